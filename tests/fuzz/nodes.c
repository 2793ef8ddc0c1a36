/* Any bytes as a table of nodes. */
#include "grids.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct grid_set set = {0};
    return size > 0 ? probe_grids(node_table_read((struct bytes){data, size}, &set), &set) : 0;
}
