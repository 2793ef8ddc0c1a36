/* Any bytes as a pair of NADCON files. The last byte says how much shorter the second is. */
#include "grids.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct grid_set set = {0};
    const size_t shorter = size > 0 && data[size - 1] < size ? size - data[size - 1] : size;
    uint8_t *const second = malloc(shorter + (shorter == 0));
    REQUIRE(second);
    memcpy(second, data, shorter);
    probe_grids(nadcon_read((struct bytes){data, size}, (struct bytes){second, shorter}, &set.main),
                &set);
    free(second);
    return 0;
}
