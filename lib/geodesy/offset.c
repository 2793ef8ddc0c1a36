#include "geodesy/offset.h"

static void geographic(const void *prepared, struct block *block)
{
    const struct geographic_offset offset = *(const struct geographic_offset *)prepared;
    for (size_t i = 0; i < block->count; i++) {
        block->x[i] += offset.lat;
        block->y[i] += offset.lon;
        block->z[i] += offset.height;
    }
}

struct vertical_offset vertical_offset_inverse(struct vertical_offset offset)
{
    return (struct vertical_offset){offset.out_unit, -offset.after, offset.direction,
                                    -offset.before, offset.in_unit};
}

static void vertical(const void *prepared, struct block *block)
{
    const struct vertical_offset v = *(const struct vertical_offset *)prepared;
    for (size_t i = 0; i < block->count; i++)
        block->z[i] = ((block->z[i] * v.in_unit + v.before) * v.direction + v.after) / v.out_unit;
}

const struct kernel GEOGRAPHIC_OFFSET = {geographic, geographic};
const struct kernel VERTICAL_OFFSET = {vertical, vertical};
