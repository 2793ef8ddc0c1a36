/* Any bytes as LZW data. */
#include "expand.h"
#include "grid/tiff.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    return probe_expander(lzw_expand, (struct bytes){data, size});
}
