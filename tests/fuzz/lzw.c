/* Any bytes as LZW data. */
#include "grid/lzw.h"
#include "expand.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    return probe_expander(lzw_expand, (struct bytes){data, size});
}
