/* Any bytes as common points: a fit is refused, or its report has no NaN. The first byte picks the
 * command. */
#include "harness.h"

tool_main fit1d_main, fit2d_main, fit3d_main;

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const commands[] = {"input --reject --plot=/dev/null",
                                           "input model=affine --sigma-field=6",
                                           "input model=poly2 --residuals=/dev/null",
                                           "input --compare",
                                           "input model=rigid --check=1",
                                           "input input model=complex2",
                                           "input --reject --plot=/dev/null",
                                           "input sigma_h=0.01 sigma_v=1",
                                           "input free_height=source tolerance=0.01",
                                           "input model=translation",
                                           "input --reject sigma0=0.01 --plot=/dev/null",
                                           "input model=poly2 --limit=1"};
    static char output[OUTPUT_BYTES];
    if (size == 0)
        return 0;
    const size_t choice = data[0] % (sizeof commands / sizeof *commands);
    write_file("input", data + 1, size - 1);
    const int status = run_tool(choice < 6    ? fit2d_main
                                : choice < 10 ? fit3d_main
                                              : fit1d_main,
                                commands[choice], output);
    /* With no n in the input, no name can hold these words. */
    if (status == 0 && !memchr(data, 'n', size))
        REQUIRE(!strstr(output, "nan") && !strstr(output, "inf"));
    return 0;
}
