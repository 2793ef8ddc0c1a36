/* Any bytes as a table of nodes. */
#include "grid/node_table.h"
#include "grids.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct grid_set set = {0};
    if (size == 0)
        return 0;
    const char *const problem =
        node_table_read((struct bytes){data, size}, 1 + (int)(size % 2), &set);
    /* The probes move points, so a table of heights stands in for one of northings. */
    set.kind = GRID_PLANAR;
    return probe_grids(problem, &set);
}
