/* LZW compression, as in section 13 of TIFF 6.0. */
#ifndef GRID_LZW_H
#define GRID_LZW_H

#include "grid/binary.h"

/* Fills `out` and sets `length`. Returns null, or what is wrong; more than `room` bytes is wrong.
 */
const char *lzw_expand(struct bytes in, unsigned char *out, size_t room, size_t *length);

#endif
