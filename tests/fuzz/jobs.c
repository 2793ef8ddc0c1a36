/* Any bytes as a job file: geochain refuses them, or shows a job that it reads back to the same
 * text. One that it writes as a system, crs2crs reads. The job itself is never run, for it may name
 * any file to write. */
#include "harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static char shown[OUTPUT_BYTES], again[OUTPUT_BYTES];
    /* A path could name a device that never ends. */
    if (memchr(data, '/', size))
        return 0;
    write_file("input", data, size);
    write_file("h.par", "tx=1", 4);
    run_tool(geochain_main, "-f input --show -I", shown);
    if (run_tool(geochain_main, "-f input --show=wkt", shown) == 0) {
        write_file("system", shown, strlen(shown));
        REQUIRE(run_tool(crs2crs_main, "from=4326 to=system --show", shown) == 0);
    }
    if (run_tool(geochain_main, "-f input --show", shown) != 0)
        return 0;
    write_file("shown", shown, strlen(shown));
    REQUIRE(run_tool(geochain_main, "-f shown --show", again) == 0);
    REQUIRE(strcmp(shown, again) == 0);
    return 0;
}
