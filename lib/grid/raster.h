/* The samples of one TIFF image. A tile or strip is decoded when it is first needed. */
#ifndef GRID_RASTER_H
#define GRID_RASTER_H

#include "grid/tiff.h"

struct raster {
    struct bytes file;
    char name[200]; /* of the file, or its end */
    uint32_t width, height, bands;
    uint32_t tile_width, tile_height, tiles_across, tiles_in_band; /* a strip is a wide tile */
    uint32_t interleaved;                                          /* the bands in a tile */
    size_t sample_bytes;
    enum sample_type type;
    bool big_endian, in_strips;
    unsigned compression, predictor;
    struct tiff_array offsets, counts;
    size_t damaged_tile; /* the last that failed, from 1, so that it is not tried for each node */
    const unsigned char *tiles[]; /* null until decoded */
};

/* Checks the layout of the present directory, and that its data lie in the file, and takes their
 * decoded size off `room`. Returns null or what is wrong. */
const char *raster_open(const struct tiff *tiff, const char *name, uint64_t *room,
                        struct raster **raster);

void raster_free(struct raster *raster);

/* Null if the tile is left out, or is damaged. */
const unsigned char *raster_decode(struct raster *raster, size_t tile);

/* Null, or the file and the cause, once a tile has turned out to be damaged. */
const char *raster_damage(void);

/* A band has tiles of its own, or else a place in each pixel. */
INLINE size_t raster_first_tile(const struct raster *raster, uint32_t band)
{
    return raster->interleaved == 1 ? (size_t)band * raster->tiles_in_band : 0;
}

INLINE ptrdiff_t raster_first_byte(const struct raster *raster, uint32_t band)
{
    return raster->interleaved == 1 ? 0 : (ptrdiff_t)(band * raster->sample_bytes);
}

/* Rows count from the top. Null as for raster_decode(). */
INLINE const unsigned char *raster_sample(struct raster *raster, uint32_t band, uint32_t row,
                                          uint32_t column)
{
    const size_t index = raster_first_tile(raster, band) +
                         (size_t)(row / raster->tile_height) * raster->tiles_across +
                         column / raster->tile_width;
    const size_t pixel =
        (size_t)(row % raster->tile_height) * raster->tile_width + column % raster->tile_width;
    const unsigned char *const tile =
        raster->tiles[index] ? raster->tiles[index] : raster_decode(raster, index);
    return tile ? tile + raster_first_byte(raster, band) +
                      pixel * raster->interleaved * raster->sample_bytes
                : NULL;
}

extern const char GRID_NO_MEMORY[];

#endif
