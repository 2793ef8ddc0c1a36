/* Any bytes as a parameter file: a tool refuses them, or shows and applies them with no NaN or
 * infinity in its output. The first byte picks the tool. */
#include "harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static tool_main *const tools[] = {
        affine2d_main,   geo2ecef_main,  geo2tm_main,     geoshift_main, helmert_main,
        molodensky_main, polyxform_main, tm2geo_main,     ecef2geo_main, vshift_main,
        geo2map_main,    map2geo_main,   epochshift_main, ecef2enu_main, mapscale_main};
    static const char point[] = "55.5 12.25 100.5 2020.0\n";
    static char shown[OUTPUT_BYTES], result[OUTPUT_BYTES];
    if (size == 0)
        return 0;
    tool_main *const tool = tools[data[0] % (sizeof tools / sizeof *tools)];
    write_file("input", data + 1, size - 1);
    write_file("point", point, strlen(point));
    run_tool(tool, "-f input --show=proj", shown);
    run_tool(tool, "-f input --show -I", shown);
    /* A geoid or a velocity would open whatever file the bytes name. */
    if (run_tool(tool, "-f input --show", shown) != 0 || strstr(shown, "geoid") ||
        strstr(shown, "velocity"))
        return 0;
    REQUIRE(!strstr(shown, "nan") && !strstr(shown, "inf"));
    if (run_tool(tool, "-f input point", result) == 0)
        REQUIRE(!strstr(result, "nan") && !strstr(result, "inf"));
    run_tool(tool, "-f input point -I", result);
    return 0;
}
