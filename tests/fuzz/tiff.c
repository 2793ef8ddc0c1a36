/* Any bytes as a GeoTIFF grid. */
#include "grids.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct grid_set set = {0};
    const struct bytes file = {data, size};
    return tiff_recognise(file) ? probe_grids(geotiff_read(file, "input", &set), &set) : 0;
}
