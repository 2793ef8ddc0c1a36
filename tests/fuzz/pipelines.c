/* Any bytes as the steps of a PROJ pipeline: geochain refuses them, or shows a job file that it
 * reads back to the same text. */
#include "harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static char text[4096] = "+proj=pipeline ", shown[OUTPUT_BYTES], result[OUTPUT_BYTES];
    static const char point[] = "50.5 9.5 100.5 2020.0\n";
    const size_t start = strlen("+proj=pipeline ");
    /* The path of a grid could name a device that never ends. */
    if (memchr(data, '/', size) || size > sizeof text - start)
        return 0;
    memcpy(text + start, data, size);
    write_file("input", text, start + size);
    write_file("point", point, strlen(point));
    run_tool(geochain_main, "-f input -I point", result);
    run_tool(geochain_main, "-f input --show=proj", shown);
    if (run_tool(geochain_main, "-f input point", result) != 0)
        return 0;
    REQUIRE(!strstr(result, "nan") && !strstr(result, "inf"));
    REQUIRE(run_tool(geochain_main, "-f input --show", shown) == 0);
    write_file("shown", shown, strlen(shown));
    REQUIRE(run_tool(geochain_main, "-f shown --show", result) == 0);
    REQUIRE(strcmp(shown, result) == 0);
    return 0;
}
