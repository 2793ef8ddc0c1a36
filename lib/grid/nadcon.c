/* NADCON's pair of files, .las and .los, as GDAL documents NOAA's format.
 *
 * Little-endian records of 4 (columns + 1) bytes. The first is the header: 64 bytes of text, three
 * integers and five floats. Each later one is a row, from the south: a zero, then the shifts from
 * the west in arc-seconds. Longitude shifts are positive west. */
#include "grid/binary.h"
#include "grid/grid.h"

#include <math.h>

enum {
    COLUMNS = 64,
    ROWS = 68,
    LAYERS = 72,
    WEST = 76,
    LON_STEP = 80,
    SOUTH = 84,
    LAT_STEP = 88,
    ANGLE = 92,
    HEADER_BYTES = 96
};

/* A float cannot hold a minute in degrees; over a thousand columns that would move a node by
 * metres. */
static double whole_seconds(const unsigned char *bytes)
{
    const double degrees = binary_float(bytes, false), snapped = round(degrees * 3600) / 3600;
    return fabs(snapped - degrees) <= 1.2e-7 * fabs(degrees) ? snapped : degrees;
}

const char *nadcon_read(struct bytes latitudes, struct bytes longitudes, struct grid_list *list)
{
    if (latitudes.size < HEADER_BYTES || longitudes.size < HEADER_BYTES)
        return GRID_TRUNCATED;
    const unsigned char *const header = latitudes.start;
    const uint64_t columns = binary_unsigned(header + COLUMNS, false);
    const uint64_t rows = binary_unsigned(header + ROWS, false), record = 4 * (columns + 1);
    if (binary_unsigned(header + LAYERS, false) != 1 || binary_float(header + ANGLE, false) != 0 ||
        record < HEADER_BYTES)
        return "not a binary NADCON file, or its header is damaged";
    if (memcmp(header + COLUMNS, longitudes.start + COLUMNS, HEADER_BYTES - COLUMNS) != 0)
        return "the .las and the .los file describe different grids; use a matching pair";
    if (rows >= latitudes.size / record || rows >= longitudes.size / record)
        return GRID_TRUNCATED;
    const size_t first = rows > 0 ? (size_t)record + 4 : 0;
    struct grid grid = {
        .south = whole_seconds(header + SOUTH),
        .west = whole_seconds(header + WEST),
        .lat_step = whole_seconds(header + LAT_STEP),
        .lon_step = whole_seconds(header + LON_STEP),
        .rows = (size_t)rows,
        .columns = (size_t)columns,
        .row_bytes = (ptrdiff_t)record,
        .column_bytes = 4,
        .band_count = 2,
        .band = {{.south_west = latitudes.start + first, .scale = 1.0 / 3600},
                 {.south_west = longitudes.start + first, .scale = -1.0 / 3600}},
        .gap = GRID_USUAL_GAP,
        .largest = 1e6,
    };
    const char *const problem = grid_complete(&grid);
    return problem ? problem : grid_list_add(list, &grid);
}
