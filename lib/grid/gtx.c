/* GTX, the format of NOAA's VDatum.
 *
 * Big-endian. Four doubles (south, west, and the steps in latitude and longitude, in degrees) and
 * two integers (rows, columns); then floats in metres, in rows from the south, each from the west.
 */
#include "grid/binary.h"
#include "grid/grid.h"

enum {
    SOUTH = 0,
    WEST = 8,
    LAT_STEP = 16,
    LON_STEP = 24,
    ROWS = 32,
    COLUMNS = 36,
    HEADER_BYTES = 40
};

const char *gtx_read(struct bytes file, struct grid_list *list)
{
    if (file.size < HEADER_BYTES)
        return GRID_TRUNCATED;
    struct grid grid = {
        .south = binary_double(file.start + SOUTH, true),
        .west = binary_double(file.start + WEST, true),
        .lat_step = binary_double(file.start + LAT_STEP, true),
        .lon_step = binary_double(file.start + LON_STEP, true),
        .rows = binary_unsigned(file.start + ROWS, true),
        .columns = binary_unsigned(file.start + COLUMNS, true),
        .column_bytes = 4,
        .big_endian = true,
        .band_count = 1,
        .band = {{.south_west = file.start + HEADER_BYTES, .scale = 1}},
        .gap = GRID_USUAL_GAP,
        .largest = 999, /* other writers mark a gap so, and no geoid is a kilometre high */
    };
    if (grid_complete(&grid))
        return "not a GeoTIFF or a GTX geoid, or its header is damaged";
    const uint64_t nodes = (uint64_t)grid.rows * grid.columns,
                   room = (file.size - HEADER_BYTES) / 4;
    if (nodes > room)
        return GRID_TRUNCATED;
    if (room >= 2 * nodes)
        return "the GTX file is twice as long as its header says; it may hold doubles, not floats";
    grid.row_bytes = 4 * (ptrdiff_t)grid.columns;
    return grid_list_add(list, &grid);
}
