/* Any bytes as an NTv2 file. */
#include "grids.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct grid_set set = {0};
    return probe_grids(ntv2_read((struct bytes){data, size}, &set.main), &set);
}
