/* A regular grid of values in latitude and longitude, read where it lies in a mapped file. */
#ifndef GRID_GRID_H
#define GRID_GRID_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* One value at each node, as 4-byte floats. */
struct band {
    const unsigned char *south_west;
    double scale; /* to degrees north or east, or to metres */
};

struct grid {
    double south, west, lat_step, lon_step; /* degrees, east positive */
    size_t rows, columns;
    ptrdiff_t row_bytes, column_bytes; /* to the next node north, and east */
    bool big_endian;
    int band_count;
    struct band band[2];
    bool wraps; /* set by grid_complete(): the last column is followed by the first */
};

/* Grids in order of preference. */
struct grid_list {
    size_t count;
    struct grid *at;
};

struct bytes {
    const unsigned char *start;
    size_t size;
};

/* Checks the geometry that a reader has filled in. Like the readers, it returns null or what is
 * wrong. */
const char *grid_complete(struct grid *grid);

/* Null if memory has run out. */
struct grid *grid_list_grow(struct grid_list *list, size_t more);

extern const char GRID_TRUNCATED[], GRID_NO_MEMORY[];

/* The readers check every count against the size of the file, and append to `list`. */
const char *ntv2_read(struct bytes file, struct grid_list *list);
const char *nadcon_read(struct bytes latitudes, struct bytes longitudes, struct grid_list *list);
const char *gtx_read(struct bytes file, struct grid_list *list);

bool ntv2_recognise(struct bytes file);

#endif
