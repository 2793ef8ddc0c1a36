/* Any bytes as a system's definition: crs2crs refuses them, or shows a job that geochain reads.
 * If geochain writes that job as a system, under any name, crs2crs reads it. */
#include "harness.h"

/* The name of the job's file comes from the end of the bytes. */
static void write_as_system(const char *job, const uint8_t *data, size_t size)
{
    enum { NAME_BYTES = 24 };
    static char wkt[OUTPUT_BYTES];
    char command[64] = "--show=wkt -f n", *const name = command + strlen(command) - 1;
    for (size_t i = 0; i < NAME_BYTES && i < size; i++)
        name[1 + i] = (char)(data[size - 1 - i] == ' ' ? '"' : data[size - 1 - i]);
    write_file(name, job, strlen(job));
    const int status = run_tool(geochain_main, command, wkt);
    unlink(name);
    if (status != 0)
        return;
    write_file("system", wkt, strlen(wkt));
    REQUIRE(run_tool(crs2crs_main, "from=4326 to=system --show", wkt) == 0);
}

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
    write_as_system(shown, data, size);
    if (run_tool(geochain_main, "-f shown point", result) == 0)
        REQUIRE(!strstr(result, "nan") && !strstr(result, "inf"));
    return 0;
}
