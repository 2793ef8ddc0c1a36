/* Any bytes as two files of points, parted by a form feed: pointdiff refuses them, or writes a
 * table with no NaN. The first byte picks the command. */
#include "harness.h"

tool_main pointdiff_main;

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const commands[] = {
        "first second --limit=25mm --plot=/dev/null",
        "first second --match=line --allow-empty",
        "first second --match=nearest --within=10 --plot=/dev/null",
        "first second kind=angles --match=nearest --within=1e7 --limit=1,2 --plot=/dev/null",
        "first second kind=xyz --match=line --plot=/dev/null",
        "first second --ne --skip=/1 -c 2,3/ units=ft"};
    static char output[OUTPUT_BYTES];
    if (size == 0)
        return 0;
    const uint8_t *const start = data + 1, *const end = data + size,
                         *const part = memchr(start, '\f', size - 1);
    write_file("first", start, (size_t)((part ? part : end) - start));
    write_file("second", part ? part + 1 : start, (size_t)(end - (part ? part + 1 : start)));
    const int status =
        run_tool(pointdiff_main, commands[data[0] % (sizeof commands / sizeof *commands)], output);
    /* With no n in the input, no name can hold these words. */
    if (status < 2 && !memchr(data, 'n', size))
        REQUIRE(!strstr(output, "nan") && !strstr(output, "inf"));
    return 0;
}
