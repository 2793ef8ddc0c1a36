#include "grid/interpolate.h"

#include "geodesy/trig.h"
#include "grid/binary.h"

/* A millimetre, in degrees: a point on the edge must survive being rounded. */
#define EDGE 1e-8
/* A node with less weight than this is not needed. */
#define NO_WEIGHT 1e-9
/* In degrees: a few ulp of a longitude. What a step this small leaves is far smaller still. */
#define SETTLED 2e-13
#define NO_DATA (-88.8888F)

enum { INVERSE_STEPS = 30 };

/* In steps from the south-west node. */
struct position {
    double row, column;
};

/* Returns how far outside the grid the point is, in degrees; `position` is the nearest inside. */
INLINE double locate(const struct grid *grid, double lat, double lon, struct position *position)
{
    const double last_row = (double)(ptrdiff_t)grid->rows - 1;
    const double last_column = (double)(ptrdiff_t)grid->columns - !grid->wraps;
    const double half_height = last_row * grid->lat_step / 2,
                 half_width = last_column * grid->lon_step / 2;
    const double turns = round_even((lon - grid->west - half_width) * (1.0 / 360));
    const double north = lat - grid->south, east = lon - (grid->west + 360 * turns);
    const double row = north / grid->lat_step, column = east / grid->lon_step;
    position->row = row < 0 ? 0 : row < last_row ? row : last_row;
    position->column = column < 0 ? 0 : column < last_column ? column : last_column;
    const double past_rows = fabs(north - half_height) - half_height;
    const double past_columns = fabs(east - half_width) - half_width;
    return past_rows > past_columns ? past_rows : past_columns;
}

/* Returns false if a node that has weight has no data. Then `values` is from the other nodes. */
INLINE bool interpolate(const struct grid *grid, struct position at, double values[2])
{
    const ptrdiff_t last_column = (ptrdiff_t)grid->columns - 1;
    const ptrdiff_t row = (ptrdiff_t)at.row - ((ptrdiff_t)at.row == (ptrdiff_t)grid->rows - 1);
    const ptrdiff_t column =
        (ptrdiff_t)at.column - ((ptrdiff_t)at.column == last_column + grid->wraps);
    const double north = at.row - (double)row, east = at.column - (double)column;
    const ptrdiff_t first = row * grid->row_bytes + column * grid->column_bytes;
    const ptrdiff_t across = (column == last_column ? -last_column : 1) * grid->column_bytes;
    const ptrdiff_t offsets[] = {first, first + across, first + grid->row_bytes,
                                 first + across + grid->row_bytes};
    const double weights[] = {(1 - north) * (1 - east), (1 - north) * east, north * (1 - east),
                              north * east};
    const float largest = grid->band_count == 1 ? 999 : 1e6F;
    bool complete = true;
    values[0] = values[1] = 0;
    for (int band = 0; band < grid->band_count; band++) {
        double sum = 0;
        for (int i = 0; i < 4; i++) {
            const float node =
                binary_float(grid->band[band].south_west + offsets[i], grid->big_endian);
            /* Other writers mark a gap with NaN or a huge number; no geoid is a kilometre high. */
            if (fabsf(node - NO_DATA) > 2e-5F && fabsf(node) < largest)
                sum += weights[i] * node;
            else
                complete &= weights[i] < NO_WEIGHT;
        }
        values[band] = sum * grid->band[band].scale;
    }
    return complete;
}

/* A block's places in the grids, and what is found there. */
struct samples {
    double outside[BLOCK_POINTS], row[BLOCK_POINTS], column[BLOCK_POINTS];
    double values[BLOCK_POINTS][2];
};

/* Goes on from the first grid, which does not hold the point, to the one that does or is nearest.
 */
static const struct grid *search(const struct grid_list *list, double lat, double lon,
                                 struct position *position, double *outside)
{
    const struct grid *nearest = list->at;
    for (size_t i = 1; i<list->count && * outside> EDGE; i++) {
        struct position candidate;
        const double distance = locate(&list->at[i], lat, lon, &candidate);
        if (distance < *outside) {
            *outside = distance;
            *position = candidate;
            nearest = &list->at[i];
        }
    }
    return nearest;
}

/* Sets each status. Outside every grid the values are those of the nearest edge: a start for the
 * inverse, and no more. The first grid, often the only one, is tried in a loop that vectorises. */
INLINE void look_up(const struct grid_list *list, struct block *restrict block,
                    struct samples *restrict samples)
{
    const struct grid first = list->at[0];
    for (size_t i = 0, count = block->count; i < count; i++) {
        struct position position;
        samples->outside[i] = locate(&first, block->x[i], block->y[i], &position);
        samples->row[i] = position.row;
        samples->column[i] = position.column;
    }
    for (size_t i = 0; i < block->count; i++) {
        struct position position = {samples->row[i], samples->column[i]};
        double *const outside = &samples->outside[i];
        const struct grid *grid =
            *outside > EDGE ? search(list, block->x[i], block->y[i], &position, outside) : list->at;
        const bool complete = interpolate(grid, position, samples->values[i]);
        block->status[i] = *outside > EDGE ? POINT_OUTSIDE_GRID
                           : complete      ? POINT_OK
                                           : POINT_NO_DATA;
    }
}

INLINE void forward(const struct grid_list *list, struct block *block)
{
    struct samples shifts;
    look_up(list, block, &shifts);
    for (size_t i = 0; i < block->count; i++) {
        block->x[i] += shifts.values[i][0];
        block->y[i] += shifts.values[i][1];
    }
}

/* Only the last step's status counts, so a point that was shifted over an edge comes back. A point
 * that has settled stays as it is, however long the others take. */
INLINE void inverse(const struct grid_list *list, struct block *block)
{
    struct block target = *block;
    struct samples shifts;
    bool moving = true;
    double change[BLOCK_POINTS] = {0};
    for (int step = 0; step < INVERSE_STEPS && moving; step++) {
        look_up(list, block, &shifts);
        moving = false;
        for (size_t i = 0; i < target.count; i++) {
            if (step > 0 && change[i] <= SETTLED)
                continue;
            const double lat = target.x[i] - shifts.values[i][0],
                         lon = target.y[i] - shifts.values[i][1];
            change[i] = fabs(lat - block->x[i]) + fabs(lon - block->y[i]);
            block->x[i] = lat;
            block->y[i] = lon;
            target.status[i] = block->status[i];
            moving |= change[i] > SETTLED;
        }
    }
    for (size_t i = 0; i < target.count; i++)
        block->status[i] = target.status[i] == POINT_OK && change[i] > SETTLED
                               ? POINT_NO_CONVERGENCE
                               : target.status[i];
}

DEFINE_KERNEL(GRID_FORWARD, forward);
DEFINE_KERNEL(GRID_INVERSE, inverse);

static void add_geoid(const struct grid_list *list, double factor, struct block *block)
{
    struct samples undulations;
    look_up(list, block, &undulations);
    for (size_t i = 0; i < block->count; i++)
        block->z[i] += factor * undulations.values[i][0];
}

static void take_geoid_off(const void *prepared, struct block *block)
{
    const struct geoid_shift *geoid = prepared;
    add_geoid(&geoid->grids, -1 / geoid->offset.in_unit, block);
    VERTICAL_OFFSET.portable(&geoid->offset, block);
}

static void put_geoid_on(const void *prepared, struct block *block)
{
    const struct geoid_shift *geoid = prepared;
    VERTICAL_OFFSET.portable(&geoid->offset, block);
    add_geoid(&geoid->grids, 1 / geoid->offset.out_unit, block);
}

const struct kernel GEOID_FORWARD = {take_geoid_off, take_geoid_off};
const struct kernel GEOID_INVERSE = {put_geoid_on, put_geoid_on};
