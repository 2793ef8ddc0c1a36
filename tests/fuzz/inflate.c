/* Any bytes as zlib data. */
#include "grid/inflate.h"
#include "expand.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    return probe_expander(inflate_zlib, (struct bytes){data, size});
}
