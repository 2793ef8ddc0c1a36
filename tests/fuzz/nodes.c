/* Any bytes as a table of nodes. */
#include "grid/node_table.h"
#include "grids.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct grid_set set = {0};
    const int bands = 1 + (int)(size % 2);
    return size > 0 ? probe_grids(node_table_read((struct bytes){data, size}, bands, &set), &set)
                    : 0;
}
