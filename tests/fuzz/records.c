/* Any bytes as a file of records: the fast path must give the bytes of the full reader, and unless
 * the tool gives up, as many lines go out as came in. The first byte picks the command. */
#include "harness.h"
#include "text/encoding.h"
#include "text/lookalike.h"

static const struct {
    tool_main *tool;
    const char *command;
} COMMANDS[] = {
    {geo2ecef_main, "input -p 3"},
    {geo2ecef_main, "input -n --lonlat"},
    {geo2ecef_main, "input -c 3,2,5 --strict"},
    {geo2ecef_main, "input -c 2,4 --skip 1"},
    {geo2ecef_main, "input --in-angles=fields"},
    {geoshift_main, "input dh=1 -d"},
    {geoshift_main, "input --in-angles=packed --out-angles=packed -p 9"},
    {geoshift_main, "input --out-angles=rad -c 2,1"},
    {ecef2geo_main, "input"},
    {helmert_main, "input dx=1 t_epoch=2000"},
    {affine2d_main, "input x0=1 -p 0"},
    {affine2d_main, "input theta=30 -c 4,2"},
    {geo2tm_main, "input gk3=auto --ne"},
    {tm2geo_main, "input utm=31n"},
    {vshift_main, "input offset=1"},
    {molodensky_main, "input tx=100 to=intl -I"},
    {epochshift_main, "input plate=EURA t_out=2000.4"},
    {epochshift_main, "input vx=1mm t_out=2010 --append"},
    {ecef2enu_main, "input lat0=50 lon0=9 -I --ne"},
    {mapscale_main, "input utm=33n -d"},
    {geo2tm_main, "input utm=33n -v --allow-empty"},
    {geo2tm_main, "input utm=33n -c lat,lon"},
    {geo2ecef_main, "input -F | --comments="},
    {geo2ecef_main, "input -F \\t,() --append"},
    {geoshift_main, "input dh=1 --append --comments=;*"},
    {affine2d_main, "input x0=1 --keep-form"},
    {geo2ecef_main, "input --keep-form --only ^[A-P]"},
    {geo2tm_main, "input gk6=auto --in-angles=nmea"},
    {geochain_main, "input -e tm2geo\tutm=33n|geo2ecef|ecef2geo|geo2tm\tutm=32n\t--ne"},
    {geochain_main, "input -e geo2ecef|ecef2geo|geo2tm\tutm=33n --keep-height"},
    {geo2tm_main, "input utm=33n --append --only [0-9]\\."},
    {helmert_main, "input dx=1 t_epoch=2000 --append"},
    {vshift_main, "input offset=1 --append --keep-form"},
    {ecef2geo_main, "input --append -d -c 2,3,5"},
    {geo2ecef_main, "input -c 2,3,4 --fatal-warnings"},
    {affine2d_main, "input x0=1 -n --fatal-warnings"},
    {affine2d_main, "input x0=1 -c 3,4 --fatal-warnings"},
    {tm2geo_main, "input lon0=19 fe=5e5 fn=-53e5 box=49,14,55,24 --fatal-warnings"},
    {tm2geo_main, "input utm=33n -n --fatal-warnings"},
    {vshift_main, "input in_units=ft --fatal-warnings"},
};

/* A header's new name takes the place of any line breaks in its quoted cell, but of no line with a
 * decimal number. */
static size_t count_erasable(struct span text)
{
    size_t count = 0;
    const char *const quote = memchr(text.start, '"', span_length(text));
    for (const char *start = text.start, *p = start; quote && p <= text.end; p++)
        if (p == text.end || *p == '\n' || *p == '\r') {
            count += start > quote && !holds_decimal((struct span){start, p});
            start = p + 1;
        }
    return count;
}

static size_t count_lines(struct span text)
{
    size_t count = 0;
    for (const char *p = text.start; p < text.end; p++)
        count += p + 1 == text.end || *p == '\n' || (*p == '\r' && p[1] != '\n');
    return count;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static char quick[OUTPUT_BYTES], careful[OUTPUT_BYTES];
    if (size == 0)
        return 0;
    const size_t choice = data[0] % (sizeof COMMANDS / sizeof *COMMANDS);
    const char *const command = COMMANDS[choice].command;
    const struct span input = {(const char *)data + 1, (const char *)data + size};
    write_file("input", input.start, size - 1);
    unsetenv("DATUMPIPE_PATH");
    const int status = run_tool(COMMANDS[choice].tool, command, quick);
    setenv("DATUMPIPE_PATH", "careful", 1);
    REQUIRE(run_tool(COMMANDS[choice].tool, command, careful) == status);
    REQUIRE(strcmp(quick, careful) == 0);
    REQUIRE(status == 0 || strstr(quick, "#ERR"));
    if (status < 2 && !strstr(command, "--strict") &&
        encoding_detect(input, true, strstr(command, "--only")) == ENCODING_BYTES) {
        const size_t in = count_lines(input), out = count_lines(span_of(quick));
        REQUIRE(out <= in && in - out <= count_erasable(input));
    }
    return 0;
}
