/* Points that are moved by a deformation model. */
#include "grid/deformation.h"

#include "grid/look_up.h"

/* Each round of the inverse gains three digits, even beside a fault. Where a finer grid or a
 * component ends there is a step, and a point within it has no source, but swings across it. */
enum { INVERSE_ROUNDS = 10 };
#define SETTLED 1e-9
#define WIDEST_STEP 1e-8

enum { NORTH, EAST, UP };

/* For a block's points: in metres at first, and then with the first two in degrees. */
struct displacements {
    double along[3][BLOCK_POINTS];
};

/* The points that one component moves. */
struct moved_points {
    size_t count, place[BLOCK_POINTS];
    double north[BLOCK_POINTS], east[BLOCK_POINTS], factor[BLOCK_POINTS];
};

INLINE void find_moved(const struct deformation_component *component, const struct block *points,
                       bool has_one_year, struct moved_points *moved)
{
    const struct grid_extent extent = component->extent;
    double outside[BLOCK_POINTS], year = points->t[0],
                                  factor = time_function_at(&component->time, year);
    size_t count = 0;
    moved->count = 0;
    if (has_one_year && factor == 0)
        return;
    for (size_t i = 0; i < points->count; i++)
        outside[i] = offset_in(extent, false, points->x[i], points->y[i]).outside;
    for (size_t i = 0; i < points->count; i++) {
        if (points->t[i] != year && outside[i] <= edge_tolerance(false))
            factor = time_function_at(&component->time, year = points->t[i]);
        moved->north[count] = points->x[i];
        moved->east[count] = points->y[i];
        moved->place[count] = i;
        moved->factor[count] = factor;
        count += (outside[i] <= edge_tolerance(false)) & (factor != 0);
    }
    moved->count = count;
}

/* A component's grids need not fill its extent, and add nothing where they do not. */
INLINE void add_grids(const struct grid_list *grids, int first_axis, bool tuned,
                      const struct moved_points *moved, struct block *points,
                      struct displacements *sum)
{
    struct grid_values values;
    grid_look_up(grids, tuned, (struct grid_points){moved->north, moved->east, moved->count},
                 &values);
    for (size_t i = 0; i < moved->count; i++) {
        const size_t place = moved->place[i];
        if (values.status[i] == POINT_OUTSIDE_GRID)
            continue;
        if (values.status[i] != POINT_OK)
            points->status[place] = values.status[i];
        sum->along[first_axis][place] += moved->factor[i] * values.at[0][i];
        if (first_axis == NORTH)
            sum->along[EAST][place] += moved->factor[i] * values.at[1][i];
    }
}

/* A point outside the model is looked up at its edge, so that one which was moved over it comes
 * back. */
INLINE void clamp_to(struct grid_extent extent, struct block *points)
{
    for (size_t i = 0; i < points->count; i++) {
        const struct offset_in_extent at = offset_in(extent, false, points->x[i], points->y[i]);
        points->status[i] = at.outside <= edge_tolerance(false) ? POINT_OK : POINT_OUTSIDE_MODEL;
        if (at.outside <= 0)
            continue;
        points->x[i] = extent.south + fmin(fmax(at.north, 0), 2 * extent.half_height);
        points->y[i] = extent.west + fmin(fmax(at.east, 0), 2 * extent.half_width);
    }
}

/* The metres are measured on the ellipsoid, whatever the height. */
INLINE void convert_to_degrees(struct geocentric ellipsoid, const struct block *points,
                               struct displacements *sum)
{
    for (size_t i = 0; i < points->count; i++) {
        const struct sincos lat = sincos_degrees(points->x[i]);
        const double w2 = 1 - ellipsoid.e2 * lat.sin * lat.sin,
                     per_metre = DEGREES_PER_RADIAN * sqrt(w2) / ellipsoid.a;
        sum->along[NORTH][i] *= per_metre * w2 / (1 - ellipsoid.e2);
        sum->along[EAST][i] *= per_metre / (lat.cos + DBL_MIN);
    }
}

/* Sets each status. */
INLINE void find_displacements(const struct deformation *prepared, bool tuned, struct block *block,
                               struct displacements *sum)
{
    const struct deformation_model *model = prepared->model;
    struct block points = *block;
    struct moved_points moved = {.count = 0};
    bool has_one_year = true;
    *sum = (struct displacements){0};
    clamp_to(model->extent, &points);
    for (size_t i = 0; i < points.count; i++) {
        points.t[i] = prepared->year != 0 ? prepared->year : points.t[i];
        has_one_year &= points.t[i] == points.t[0];
    }
    for (const struct deformation_component *it = model->components;
         it < model->components + model->count; it++) {
        find_moved(it, &points, has_one_year, &moved);
        if (moved.count > 0 && it->is_horizontal)
            add_grids(&it->grids.main, NORTH, tuned, &moved, &points, sum);
        if (moved.count > 0 && it->is_vertical)
            add_grids(&it->grids.heights, UP, tuned, &moved, &points, sum);
    }
    convert_to_degrees(prepared->ellipsoid, &points, sum);
    memcpy(block->status, points.status, sizeof points.status);
}

INLINE void displace(const struct deformation *prepared, bool tuned, struct block *block)
{
    struct displacements sum;
    find_displacements(prepared, tuned, block, &sum);
    for (size_t i = 0; i < block->count; i++) {
        block->x[i] += sum.along[NORTH][i];
        block->y[i] += sum.along[EAST][i];
        block->z[i] += sum.along[UP][i];
    }
}

/* `open` holds the points that have not settled, so a later round costs little. */
INLINE void displace_back(const struct deformation *prepared, bool tuned, struct block *block)
{
    const struct block end = *block;
    struct block open = *block;
    struct displacements sum;
    size_t place[BLOCK_POINTS];
    for (size_t i = 0; i < open.count; i++)
        place[i] = i;
    for (int round = 1; round <= INVERSE_ROUNDS && open.count > 0; round++) {
        const size_t count = open.count;
        find_displacements(prepared, tuned, &open, &sum);
        open.count = 0;
        for (size_t i = 0; i < count; i++) {
            const size_t at = place[i];
            block->x[at] = end.x[at] - sum.along[NORTH][i];
            block->y[at] = end.y[at] - sum.along[EAST][i];
            block->z[at] = end.z[at] - sum.along[UP][i];
            const double step = fabs(block->x[at] - open.x[i]) + fabs(block->y[at] - open.y[i]);
            block->status[at] = step > WIDEST_STEP && open.status[i] == POINT_OK
                                    ? POINT_NO_CONVERGENCE
                                    : open.status[i];
            open.x[open.count] = block->x[at];
            open.y[open.count] = block->y[at];
            open.t[open.count] = end.t[at];
            place[open.count] = at;
            open.count += step > SETTLED;
        }
    }
}

INLINE void deform(const struct deformation *prepared, bool tuned, struct block *block)
{
    const struct deformation_model *model = prepared->model;
    if (block->count == 0)
        return;
    kernel_run(&GEOCENTRIC_INVERSE, tuned, &prepared->ellipsoid, block);
    if (prepared->inverse)
        displace_back(prepared, tuned, block);
    else
        displace(prepared, tuned, block);
    kernel_run(&GEOCENTRIC_FORWARD, tuned, &prepared->ellipsoid, block);
    for (size_t i = 0; prepared->year == 0 && i < block->count; i++)
        if (!is_epoch(block->t[i]))
            block->status[i] = POINT_BAD_EPOCH;
        else if (block->t[i] < model->first_year || block->t[i] > model->last_year)
            block->status[i] = POINT_OUTSIDE_YEARS;
}

DEFINE_OUTER_KERNEL(DEFORMATION, deform);
