/* Any bytes as common points: a fit is refused, or its report has no NaN. The first byte picks the
 * command. */
#include "harness.h"

tool_main fit1d_main, fit2d_main, fit3d_main, fitsite_main;

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const commands[] = {
        "input --reject --plot=/dev/null",
        "input model=affine --sigma-field=6",
        "input model=poly2 --residuals=/dev/null",
        "input --compare",
        "input model=rigid --check=1",
        "input input model=complex2",
        "input --distortion=/dev/null --plot=/dev/null",
        "input --reject --plot=/dev/null",
        "input sigma_h=0.01 sigma_v=1",
        "input free_height=source tolerance=0.01",
        "input model=translation",
        "input --reject sigma0=0.01 --plot=/dev/null",
        "input model=poly2 --limit=1",
        "input model=offset --distortion=/dev/null --reject --sigma-field=6",
        "rover input --reject --plot=/dev/null --residuals=/dev/null",
        "rover input rotation=-14 height=poly2 --allow-empty",
        "input input scale=1 height=none --plot=/dev/null"};
    static const char rover[] = "CP1 52.1974 0.1117 60.3\nCP2 52.1961 0.1181 61.7\n"
                                "CP3 52.1958 0.1245 63.1\nCP4 52.1996 0.1169 59.5\n"
                                "CP5 52.1995 0.1268 61.7\nBM1 52.2008 0.1224 61.2\n";
    static char output[OUTPUT_BYTES];
    if (size == 0)
        return 0;
    const size_t choice = data[0] % (sizeof commands / sizeof *commands);
    write_file("input", data + 1, size - 1);
    write_file("rover", (const uint8_t *)rover, sizeof rover - 1);
    const int status = run_tool(choice < 7    ? fit2d_main
                                : choice < 11 ? fit3d_main
                                : choice < 14 ? fit1d_main
                                              : fitsite_main,
                                commands[choice], output);
    /* With no n in the input, no name can hold these words. */
    if (status == 0 && !memchr(data, 'n', size))
        REQUIRE(!strstr(output, "nan") && !strstr(output, "inf"));
    return 0;
}
