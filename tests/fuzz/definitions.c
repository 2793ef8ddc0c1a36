/* Any bytes as a system's definition: crs2crs refuses them, or shows a job that geochain reads. */
#include "harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static char shown[OUTPUT_BYTES], result[OUTPUT_BYTES];
    static const char point[] = "50.5 9.5 100.5\n";
    /* The path of a grid could name a device that never ends. */
    if (memchr(data, '/', size))
        return 0;
    write_file("input", data, size);
    write_file("point", point, strlen(point));
    if (run_tool(crs2crs_main, "from=input to=input --show", shown) != 0)
        return 0;
    /* The search for a route takes most of the time. */
    if (size % 4 != 0)
        return 0;
    run_tool(epsgparam_main, "input", result);
    if (run_tool(crs2crs_main, "from=4979 to=input --at 50,9 --show", shown) != 0 &&
        run_tool(crs2crs_main, "from=4979 to=input via=none --at 50,9 --show", shown) != 0)
        return 0;
    write_file("shown", shown, strlen(shown));
    REQUIRE(run_tool(geochain_main, "-f shown --show", result) == 0);
    if (run_tool(geochain_main, "-f shown point", result) == 0)
        REQUIRE(!strstr(result, "nan") && !strstr(result, "inf"));
    return 0;
}
