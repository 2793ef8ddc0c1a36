/* The zlib format (RFC 1950) around Deflate (RFC 1951). */
#ifndef GRID_INFLATE_H
#define GRID_INFLATE_H

#include "grid/binary.h"

/* Fills `out` and sets `length`. Returns null, or what is wrong; more than `room` bytes is wrong.
 */
const char *inflate_zlib(struct bytes in, unsigned char *out, size_t room, size_t *length);

#endif
