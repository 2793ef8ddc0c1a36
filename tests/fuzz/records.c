/* Any bytes as a file of records: the fast path must give the bytes of the full reader, the output
 * is no longer than the input can explain, and unless the tool gives up, as many lines go out as
 * came in. The first bytes pick the job, its options and the spacing, each apart from the others:
 * a fault may need several at once, and no new branch leads the fuzzer to such a meeting. */
#include "../random.h"
#include "harness.h"
#include "text/decimal.h"
#include "text/encoding.h"
#include "text/lookalike.h"

#define PICK(list, byte) (list)[(byte) % (sizeof(list) / sizeof *(list))]

enum { WIDEST_GAP = 3, MOST_BYTES = 4096 };

static const struct job {
    tool_main *tool;
    const char *words;
} JOBS[] = {
    {geo2ecef_main, ""},
    {geoshift_main, "dh=1"},
    {geoshift_main, ""},
    {ecef2geo_main, ""},
    {helmert_main, "dx=1 t_epoch=2000"},
    {affine2d_main, "x0=1"},
    {affine2d_main, "theta=30"},
    {geo2tm_main, "gk3=auto"},
    {geo2tm_main, "utm=33n"},
    {tm2geo_main, "utm=33n"},
    {tm2geo_main, "lon0=19 fe=5e5 fn=-53e5 box=49,14,55,24"},
    {vshift_main, "offset=1"},
    {vshift_main, "in_units=ft"},
    {molodensky_main, "tx=100 to=intl -I"},
    {epochshift_main, "plate=EURA t_out=2000.4"},
    {ecef2enu_main, "lat0=50 lon0=9 -I"},
    {mapscale_main, "utm=33n"},
    {geochain_main, "-e tm2geo\tutm=33n|geo2ecef|ecef2geo|geo2tm\tutm=32n\t--ne"},
    {geochain_main, "-e geo2ecef|ecef2geo|geo2tm\tutm=33n"},
    {crs2crs_main, "from=4326 to=32633"},
    {crs2crs_main, "from=4230 to=4258"},
    {crs2crs_main, "from=4230 to=4258 via=each"},
};

/* A byte picks one option of each row, or none if it falls past the row's end. */
static const char *const OPTIONS[][16] = {
    {"--keep-form", "--keep-form", "--keep-form", "--keep-form", "--keep-form", "--keep-form"},
    {"--append", "--append", "--append", "-p 0", "-p 9", "--keep-height"},
    {"--fatal-warnings", "--fatal-warnings", "--fatal-warnings", "--strict", "-v", "--allow-odd",
     "--allow-empty"},
    {"-n", "-n", "-c 2,3", "-c 2,1", "-c 2,3,4", "-c 3,2,5", "-c 2,5,8", "-c lat,lon"},
    {"--in-angles=fields", "--in-angles=packed", "--in-angles=nmea", "--lonlat", "--ne", "-d",
     "--out-angles=packed", "--out-angles=rad"},
    {"--skip 1", "-F |", "-F \\t,()", "--comments=", "--comments=;*", "--only ^[A-P]",
     "--only [0-9]\\."},
};

enum {
    JOB_BYTE,
    SPACING_BYTE,
    OPTION_BYTES,
    CHOICE_BYTES = OPTION_BYTES + sizeof OPTIONS / sizeof *OPTIONS
};

size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t most);
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t most, unsigned seed);

/* By itself the fuzzer would seldom touch the first few bytes of a long input. */
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t most, unsigned seed)
{
    random_state = seed;
    if (size < CHOICE_BYTES || random_below(3) > 0)
        return LLVMFuzzerMutate(data, size, most);
    for (size_t i = 0; i < CHOICE_BYTES; i++)
        data[i] = random_below(2) ? (uint8_t)random_below(256) : data[i];
    return size;
}

/* Puts another gap in the place of each blank and comma, so that any record is met in any layout.
 */
static struct span respaced(struct span text, uint8_t choice)
{
    static const char *const gaps[] = {NULL, NULL, " ", "   ", "\t", ",", ", ", ";"};
    static char room[WIDEST_GAP * MOST_BYTES + 1];
    const char *const gap = PICK(gaps, choice);
    char *end = room;
    if (!gap)
        return text;
    for (const char *p = text.start; p < text.end; p++)
        if (is_one_of(*p, " ,"))
            end = stpcpy(end, gap);
        else
            *end++ = *p;
    return (struct span){room, end};
}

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

/* UTF-16 grows by half. Each line may gain four numbers or a reason, and a short one may be filled
 * up with as many gaps as another has separators. */
static size_t longest_output(struct span input)
{
    enum { LINE_GAIN = 4 * DECIMAL_ROOM + 512 };
    size_t separators = 0;
    for (const char *p = input.start; p < input.end; p++)
        separators += is_one_of(*p, " \t,;|()") || !is_ascii(*p);
    return (2 + separators) * span_length(input) + (count_lines(input) + 2) * LINE_GAIN;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static char quick[OUTPUT_BYTES], careful[OUTPUT_BYTES];
    char command[256];
    if (size < CHOICE_BYTES || size > MOST_BYTES)
        return 0;
    const struct job job = PICK(JOBS, data[JOB_BYTE]);
    char *end = stpcpy(stpcpy(command, "input "), job.words);
    for (size_t i = OPTION_BYTES; i < CHOICE_BYTES; i++) {
        const char *const option = PICK(OPTIONS[i - OPTION_BYTES], data[i]);
        end = stpcpy(stpcpy(end, " "), option ? option : "");
    }
    const struct span input =
        respaced((struct span){(const char *)data + CHOICE_BYTES, (const char *)data + size},
                 data[SPACING_BYTE]);
    write_file("input", input.start, span_length(input));
    unsetenv("DATUMPIPE_PATH");
    const int status = run_tool(job.tool, command, quick);
    REQUIRE(strlen(quick) <= longest_output(input));
    setenv("DATUMPIPE_PATH", "careful", 1);
    REQUIRE(run_tool(job.tool, command, careful) == status);
    REQUIRE(strcmp(quick, careful) == 0);
    /* A refused command writes nothing to a file. */
    REQUIRE(status == 0 || strstr(quick, "#ERR") || (status == 2 && !*quick));
    if (status < 2 && !strstr(command, "--strict") &&
        encoding_detect(input, true, strstr(command, "--only")) == ENCODING_BYTES) {
        const size_t in = count_lines(input), out = count_lines(span_of(quick));
        REQUIRE(out <= in && in - out <= count_erasable(input));
    }
    return 0;
}
