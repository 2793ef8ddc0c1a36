#include "route/trust.h"

static const struct source_box EMPTY_BOX = {{INFINITY, INFINITY, INFINITY},
                                            {-INFINITY, -INFINITY, -INFINITY}};

void locate(struct locator locator, bool tuned, struct block *block)
{
    chain_run(locator.to_angles, tuned, block);
    for (size_t i = 0; i < block->count; i++) {
        const bool is_placed =
            block->status[i] == POINT_OK && fabs(block->x[i]) < 91 && isfinite(block->y[i]);
        block->x[i] = is_placed ? block->x[i] : 0;
        block->y[i] = is_placed ? wrap_longitude(block->y[i] + locator.meridian) : 0;
    }
}

struct trust trust_of_point(struct locator locator, const double value[MOST_COORDINATES])
{
    return (struct trust){{{value[0], value[1], value[2]}, {value[0], value[1], value[2]}},
                          .axes = locator.to_angles->signature.reads.kind == KIND_ECEF ? 3 : 2};
}

static const double *axis_of(const struct block *block, int axis)
{
    return axis == 0 ? block->x : axis == 1 ? block->y : block->z;
}

INLINE bool holds_all(const struct trust *trust, const struct block *block)
{
    int64_t outside = 0;
    for (int axis = 0; axis < trust->axes; axis++) {
        const double *const values = axis_of(block, axis), least = trust->box.least[axis],
                            most = trust->box.most[axis];
        for (size_t i = 0, count = block->count; i < count; i++)
            outside |= !((values[i] >= least) & (values[i] <= most));
    }
    return !outside;
}

TUNED static bool holds_all_tuned(const struct trust *trust, const struct block *block)
{
    return holds_all(trust, block);
}

bool trust_holds(const struct trust *trust, bool tuned, const struct block *block)
{
    return tuned ? holds_all_tuned(trust, block) : holds_all(trust, block);
}

static struct source_box box_of(const struct block *block, int axes)
{
    struct source_box box = EMPTY_BOX;
    for (int axis = 0; axis < axes; axis++)
        for (size_t i = 0; i < block->count; i++) {
            box.least[axis] = fmin(box.least[axis], axis_of(block, axis)[i]);
            box.most[axis] = fmax(box.most[axis], axis_of(block, axis)[i]);
        }
    return box;
}

/* The box with another in it. Each side that must move goes further, by a share of the new size. */
static struct source_box grown(struct source_box box, struct source_box other, int axes,
                               double share)
{
    for (int axis = 0; axis < axes; axis++) {
        const double more = share * (fmax(box.most[axis], other.most[axis]) -
                                     fmin(box.least[axis], other.least[axis]));
        if (other.least[axis] < box.least[axis])
            box.least[axis] = other.least[axis] - more;
        if (other.most[axis] > box.most[axis])
            box.most[axis] = other.most[axis] + more;
    }
    return box;
}

/* From its corners and the middles between them. Within the limits of size and latitude, its sides
 * bulge by less than the margin. */
static bool find_places(struct source_box box, int axes, struct locator locator,
                        struct bounds *places)
{
    const double largest = 10, highest = 80, margin = 0.05;
    static struct block block;
    double *const values[] = {block.x, block.y, block.z};
    block.count = axes == 3 ? 27 : 9;
    for (size_t i = 0; i < block.count; i++)
        for (int axis = 0, digits = (int)i; axis < 3; axis++, digits /= 3)
            values[axis][i] = axis < axes ? box.least[axis] + (box.most[axis] - box.least[axis]) *
                                                                  (digits % 3) / 2
                                          : 0;
    locate(locator, false, &block);
    struct bounds all = {INFINITY, INFINITY, -INFINITY, -INFINITY};
    for (size_t i = 0; i < block.count; i++) {
        const double lat = block.x[i], lon = block.y[i];
        if (block.status[i] != POINT_OK || !(fabs(lat) < highest))
            return false;
        all = (struct bounds){fmin(all.south, lat), fmin(all.west, lon), fmax(all.north, lat),
                              fmax(all.east, lon)};
    }
    const double size = fmax(all.north - all.south, all.east - all.west), more = margin * size;
    *places = (struct bounds){all.south - more, all.west - more, all.north + more, all.east + more};
    return size < largest;
}

static bool try_box(struct trust *trust, struct source_box box, struct locator locator,
                    struct atlas *atlas, const struct ruling *ruling)
{
    struct bounds places;
    if (!find_places(box, trust->axes, locator, &places) ||
        !atlas_is_uniform(atlas, places, ruling))
        return false;
    trust->box = box;
    return true;
}

bool trust_widen(struct trust *trust, struct locator locator, struct atlas *atlas,
                 const struct ruling *ruling, const struct block *block)
{
    enum { FEWEST_POINTS = 16, LONGEST_WAIT = 1024 };
    const int axes = trust->axes;
    if (block->count < FEWEST_POINTS || (trust->wait > 0 && trust->wait--))
        return false;
    const struct source_box points = box_of(block, axes);
    if (try_box(trust, grown(trust->box, points, axes, 0.25), locator, atlas, ruling)) {
        trust->patience /= 2;
        return true;
    }
    /* A box with no room to spare may not hold the next block, and a try costs more than a block's
     * look-ups. */
    trust->wait = trust->patience =
        trust->patience < LONGEST_WAIT ? 2 * trust->patience + 1 : LONGEST_WAIT;
    /* A survey that moves on, as along a road, leaves its old box behind. */
    return try_box(trust, grown(trust->box, points, axes, 0), locator, atlas, ruling) ||
           try_box(trust, grown(EMPTY_BOX, points, axes, 0.25), locator, atlas, ruling);
}
