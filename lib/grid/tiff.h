/* The container of TIFF 6.0 and BigTIFF: a chain of directories of tagged arrays. It knows no tag.
 * Every array that it hands out lies inside the file. */
#ifndef GRID_TIFF_H
#define GRID_TIFF_H

#include "grid/binary.h"

struct tiff {
    struct bytes file;
    bool big_endian;
    size_t word;   /* the size of an offset */
    uint64_t next; /* directory; 0 after the last */
    struct bytes entries;
    uint64_t budget; /* of bytes to look at, which ends a chain that loops or shares its arrays */
};

struct tiff_array {
    const unsigned char *start;
    size_t count, size; /* `count` is 0 if the tag is not there */
    bool big_endian, of_doubles;
};

bool tiff_recognise(struct bytes file);

/* Each returns null, or what is wrong. */
const char *tiff_open(struct tiff *tiff, struct bytes file);
const char *tiff_next_directory(struct tiff *tiff);

struct tiff_array tiff_find(const struct tiff *tiff, unsigned tag);

/* Past the array's end, 0 and NaN. */
uint64_t tiff_whole(struct tiff_array array, size_t index);
double tiff_real(struct tiff_array array, size_t index);

/* The first number of a tag. */
uint64_t tiff_number(const struct tiff *tiff, unsigned tag, uint64_t fallback);

/* The two ways in which its data are packed. Each fills `out` and sets `length`, and returns null
 * or what is wrong; more than `room` bytes is wrong. */
const char *inflate_zlib(struct bytes in, unsigned char *out, size_t room, size_t *length);
const char *lzw_expand(struct bytes in, unsigned char *out, size_t room, size_t *length);

#endif
