/* NTv2, Canada's National Transformation format, as Esri's NTv2 file routines document it.
 *
 * Records of 16 bytes: an 8-byte label and a value. An overview of 11 comes first; then, for each
 * subgrid, a header of 11 and one for each node, in rows from the south, each from the east. A node
 * holds four floats: the two shifts and their accuracies. Longitudes are positive west.
 *
 * Geoscience Australia publishes its geoids in the same form. The first float is then the geoid's
 * height in metres, or -999 for no data, and the next two are deflections of the vertical. */
#include "grid/binary.h"
#include "grid/grid.h"
#include "text/span.h"

#include <math.h>

enum { RECORD_BYTES = 16, LABEL_BYTES = 8, HEADER_RECORDS = 11, HEADER_BYTES = 176 };
enum { NUM_OREC, NUM_SREC, NUM_FILE, GS_TYPE, VERSION, SYSTEM_F, SYSTEM_T };
enum { S_LAT = 4, N_LAT, E_LONG, W_LONG, LAT_INC, LONG_INC, GS_COUNT };

static const unsigned char *value_of(const unsigned char *header, size_t record)
{
    return header + record * RECORD_BYTES + LABEL_BYTES;
}

bool ntv2_recognise(struct bytes file)
{
    return file.size >= LABEL_BYTES && memcmp(file.start, "NUM_OREC", LABEL_BYTES) == 0;
}

static bool names_geoid(struct span name)
{
    for (const char *p = name.start; name.end - p >= 5; p++)
        if (span_choice((struct span){p, p + 5}, "geoid") == 0)
            return true;
    return span_prefix(name, "AHD|AVWS|AGQG") > 0;
}

bool ntv2_holds_geoid(struct bytes file, const char *path)
{
    /* The last is the first subgrid's name. */
    static const size_t records[] = {VERSION, SYSTEM_F, SYSTEM_T, HEADER_RECORDS};
    const char *const slash = strrchr(path, '/');
    for (size_t i = 0;
         i < sizeof records / sizeof *records && file.size >= HEADER_BYTES + RECORD_BYTES; i++) {
        const char *const name = (const char *)value_of(file.start, records[i]);
        if (names_geoid((struct span){name, name + LABEL_BYTES}))
            return true;
    }
    return span_prefix(span_of(slash ? slash + 1 : path), "AUSGeoid|AUSGEOID|ausgeoid|AGQG") > 0;
}

static double units_per_degree(const unsigned char *name)
{
    if (memcmp(name, "SECONDS", 7) == 0)
        return 3600;
    if (memcmp(name, "MINUTES", 7) == 0)
        return 60;
    return memcmp(name, "DEGREES", 7) == 0 ? 1 : 0;
}

/* Takes one subgrid off the front of `rest`. */
static const char *read_subgrid(struct bytes *rest, bool big_endian, double units,
                                struct grid *grid)
{
    if (rest->size < HEADER_BYTES)
        return GRID_TRUNCATED;
    double value[GS_COUNT];
    for (size_t record = S_LAT; record < GS_COUNT; record++)
        value[record] = binary_double(value_of(rest->start, record), big_endian);
    const size_t count = binary_unsigned(value_of(rest->start, GS_COUNT), big_endian);
    /* The steps are often rounded, so these quotients are only near whole numbers. */
    const double rows = round((value[N_LAT] - value[S_LAT]) / value[LAT_INC]) + 1;
    const double columns = round((value[W_LONG] - value[E_LONG]) / value[LONG_INC]) + 1;
    if (memcmp(rest->start, "SUB_NAME", LABEL_BYTES) != 0 ||
        !(rows >= 1 && columns >= 1 && rows * columns == (double)count))
        return "an NTv2 subgrid's header is damaged: its limits do not agree with its count of "
               "nodes";
    if (count > (rest->size - HEADER_BYTES) / RECORD_BYTES)
        return GRID_TRUNCATED;

    const unsigned char *const south_west =
        rest->start + HEADER_BYTES + ((size_t)columns - 1) * RECORD_BYTES;
    *grid = (struct grid){
        .south = value[S_LAT] / units,
        .west = -value[W_LONG] / units,
        .lat_step = (value[N_LAT] - value[S_LAT]) / (rows - 1) / units,
        .lon_step = (value[W_LONG] - value[E_LONG]) / (columns - 1) / units,
        .rows = (size_t)rows,
        .columns = (size_t)columns,
        .row_bytes = (ptrdiff_t)columns * RECORD_BYTES,
        .column_bytes = -RECORD_BYTES,
        .big_endian = big_endian,
        .band_count = 2,
        .band = {{.south_west = south_west, .scale = 1 / units},
                 {.south_west = south_west + sizeof(float), .scale = -1 / units}},
        .gap = GRID_USUAL_GAP,
        .largest = 1e6,
    };
    rest->start += HEADER_BYTES + count * RECORD_BYTES;
    rest->size -= HEADER_BYTES + count * RECORD_BYTES;
    return grid_complete(grid);
}

const char *ntv2_read(struct bytes file, struct grid_list *list)
{
    if (file.size < HEADER_BYTES)
        return GRID_TRUNCATED;
    const bool big_endian = binary_unsigned(value_of(file.start, NUM_OREC), true) == HEADER_RECORDS;
    const size_t count = binary_unsigned(value_of(file.start, NUM_FILE), big_endian);
    const double units = units_per_degree(value_of(file.start, GS_TYPE));
    if (binary_unsigned(value_of(file.start, NUM_OREC), big_endian) != HEADER_RECORDS ||
        binary_unsigned(value_of(file.start, NUM_SREC), big_endian) != HEADER_RECORDS || count == 0)
        return "not a binary NTv2 file, or its header is damaged; a text one (.gsa) must be "
               "converted";
    if (units == 0)
        return "the NTv2 header is damaged: GS_TYPE is not SECONDS, MINUTES or DEGREES";
    if (count > file.size / HEADER_BYTES)
        return GRID_TRUNCATED;
    struct bytes rest = {file.start + HEADER_BYTES, file.size - HEADER_BYTES};
    for (size_t i = 0; i < count; i++) {
        struct grid grid;
        const char *problem = read_subgrid(&rest, big_endian, units, &grid);
        if (problem || (problem = grid_list_add(list, &grid)))
            return problem;
    }
    grid_list_sort(list);
    return NULL;
}

const char *ntv2_read_geoid(struct bytes file, struct grid_list *list)
{
    const char *const problem = ntv2_read(file, list);
    for (size_t i = 0; i < list->count; i++) {
        list->at[i].band_count = 1;
        list->at[i].band[0].scale = 1;
        list->at[i].largest = GEOID_LIMIT;
    }
    return problem;
}
