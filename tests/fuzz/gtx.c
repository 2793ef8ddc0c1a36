/* Any bytes as a GTX file. */
#include "grids.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct grid_set set = {0};
    return probe_grids(gtx_read((struct bytes){data, size}, &set.main), &set);
}
