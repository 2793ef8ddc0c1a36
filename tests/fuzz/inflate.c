/* Any bytes as zlib data. */
#include "expand.h"
#include "grid/tiff.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    return probe_expander(inflate_zlib, (struct bytes){data, size});
}
