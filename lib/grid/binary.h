/* Numbers in a file, of either byte order and any alignment. */
#ifndef GRID_BINARY_H
#define GRID_BINARY_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

static inline uint32_t binary_unsigned(const unsigned char *b, bool big_endian)
{
    if (big_endian)
        return (uint32_t)b[0] << 24 | (uint32_t)b[1] << 16 | (uint32_t)b[2] << 8 | b[3];
    return (uint32_t)b[3] << 24 | (uint32_t)b[2] << 16 | (uint32_t)b[1] << 8 | b[0];
}

static inline float binary_float(const unsigned char *bytes, bool big_endian)
{
    const uint32_t bits = binary_unsigned(bytes, big_endian);
    float value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

static inline double binary_double(const unsigned char *bytes, bool big_endian)
{
    const uint64_t first = binary_unsigned(bytes, big_endian);
    const uint64_t second = binary_unsigned(bytes + 4, big_endian);
    const uint64_t bits = big_endian ? first << 32 | second : second << 32 | first;
    double value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

#endif
