#include "grid/interpolate.h"

#include "geodesy/trig.h"
#include "grid/binary.h"

/* A millimetre, in degrees: a point on the edge must survive being rounded. */
#define EDGE 1e-8
/* A node with less weight than this is not needed. */
#define NO_WEIGHT 1e-9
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
    bool complete = true;
    for (int band = 0; band < grid->band_count; band++) {
        double sum = 0;
        for (int i = 0; i < 4; i++) {
            const float node =
                binary_float(grid->band[band].south_west + offsets[i], grid->big_endian);
            /* Other writers mark a gap with NaN or a huge number; no geoid is a kilometre high. */
            if (fabsf(node - NO_DATA) > 2e-5F && fabsf(node) < (grid->band_count == 1 ? 999 : 1e6F))
                sum += weights[i] * node;
            else
                complete &= weights[i] < NO_WEIGHT;
        }
        values[band] = sum * grid->band[band].scale;
    }
    return complete;
}

/* Outside every grid, `values` is that of the nearest edge: a start for the inverse, and no more.
 */
INLINE enum point_status look_up(const struct grid_list *list, double lat, double lon,
                                 double values[2])
{
    const struct grid *nearest = list->at;
    double least = INFINITY;
    struct position position = {0, 0}, candidate;
    for (const struct grid *grid = list->at; grid < list->at + list->count && least > EDGE;
         grid++) {
        const double outside = locate(grid, lat, lon, &candidate);
        if (outside < least) {
            least = outside;
            nearest = grid;
            position = candidate;
        }
    }
    const bool complete = interpolate(nearest, position, values);
    return least > EDGE ? POINT_OUTSIDE_GRID : complete ? POINT_OK : POINT_NO_DATA;
}

INLINE void forward(const struct grid_list *list, struct block *block)
{
    for (size_t i = 0; i < block->count; i++) {
        double shift[2] = {0, 0};
        block->status[i] = (int32_t)look_up(list, block->x[i], block->y[i], shift);
        block->x[i] += shift[0];
        block->y[i] += shift[1];
    }
}

/* Only the last step's status counts, so a point that was shifted over an edge comes back. */
static void inverse(const void *list, struct block *block)
{
    for (size_t i = 0; i < block->count; i++) {
        double shift[2] = {0, 0}, change = 1;
        enum point_status status = POINT_OK;
        for (int step = 0; step < INVERSE_STEPS && change > 1e-14; step++) {
            const double before[] = {shift[0], shift[1]};
            status = look_up(list, block->x[i] - shift[0], block->y[i] - shift[1], shift);
            change = fabs(shift[0] - before[0]) + fabs(shift[1] - before[1]);
        }
        block->status[i] =
            status == POINT_OK && change > 1e-12 ? POINT_NO_CONVERGENCE : (int32_t)status;
        block->x[i] -= shift[0];
        block->y[i] -= shift[1];
    }
}

DEFINE_KERNEL(GRID_FORWARD, forward);
const struct kernel GRID_INVERSE = {inverse, inverse};

static void add_geoid(const struct grid_list *list, double factor, struct block *block)
{
    for (size_t i = 0; i < block->count; i++) {
        double undulation[2] = {0, 0};
        block->status[i] = (int32_t)look_up(list, block->x[i], block->y[i], undulation);
        block->z[i] += factor * undulation[0];
    }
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
