/* outlines.sh has drawn the outlines on a lattice of cells, about 3 km by 2, with a margin of 5 km.
 * So there is no geometry here: a place has the regions of its cell.
 *
 * A row of cells is a list of runs from west to east. Each is the number of a set of regions and,
 * but for the last, a count of cells. A number has five bits to a character. Its last character
 * counts from '0', and any before that from 'P'. */
#include "epsg/outlines.h"

#include "epsg/areas.h"
#include "epsg/row.h"
#include "geodesy/trig.h"
#include "io/failure.h"

#include <stdint.h>

/* The Makefile turns each row into a string. */
static const char *const ROWS[] = {
#include "outlines.inc"
};
static const char *const SETS[] = {
#include "region_sets.inc"
};
static const char *const AREAS[] = {
#include "area_regions.inc"
};

enum {
    ROWS_PER_DEGREE = 32,
    COLUMNS_PER_DEGREE = 50,
    ROW_COUNT = 180 * ROWS_PER_DEGREE,
    COLUMN_COUNT = 360 * COLUMNS_PER_DEGREE
};
_Static_assert(sizeof ROWS / sizeof *ROWS == ROW_COUNT, "outlines.tsv has another lattice");

struct row {
    uint16_t first[360]; /* the run in which each degree starts */
    struct stretch {
        uint16_t regions, end;
    } runs[];
};

static int take_packed(const char **text)
{
    int value = 0;
    for (; **text >= 'P'; ++*text)
        value = 32 * (value + **text - 'P');
    return value + *(*text)++ - '0';
}

static struct row *unpacked_row(const char *text)
{
    struct row *const row =
        resize_array(NULL, 1, sizeof *row + (strlen(text) / 2 + 1) * sizeof *row->runs);
    for (int count = 0, end = 0, degree = 0; *text; count++) {
        const int regions = take_packed(&text);
        end = *text ? end + take_packed(&text) : COLUMN_COUNT;
        row->runs[count] = (struct stretch){(uint16_t)regions, (uint16_t)end};
        for (; degree * COLUMNS_PER_DEGREE < end; degree++)
            row->first[degree] = (uint16_t)count;
    }
    return row;
}

static int cell_of(double cells, int count)
{
    return cells > 0 ? (cells < count ? (int)cells : count - 1) : 0;
}

static int row_index(double lat)
{
    return cell_of((lat + 90) * ROWS_PER_DEGREE, ROW_COUNT);
}

static int column_index(double lon)
{
    return cell_of((wrap_longitude(lon) + 180) * COLUMNS_PER_DEGREE, COLUMN_COUNT);
}

/* One at or before the cell's own. */
static inline const struct stretch *run_near(int index, int column)
{
    static struct row *rows[ROW_COUNT];
    const struct row *const row =
        rows[index] ? rows[index] : (rows[index] = unpacked_row(ROWS[index]));
    return &row->runs[row->first[column / COLUMNS_PER_DEGREE]];
}

static const struct stretch *run_at(const struct stretch *near, int column)
{
    while (near->end <= column)
        near++;
    return near;
}

struct patch patch_at(const double place[2])
{
    const int index = row_index(place[0]), column = column_index(place[1]);
    const struct stretch *const run = run_at(run_near(index, column), column);
    return (struct patch){run->regions, (index + 1.0) / ROWS_PER_DEGREE - 90,
                          (double)run->end / COLUMNS_PER_DEGREE - 180};
}

/* In two passes, so that the memory is waited for once and not for each point. */
void regions_of_block(const struct block *places, int regions[BLOCK_POINTS])
{
    const struct stretch *near[BLOCK_POINTS];
    const size_t count = places->count;
    for (size_t i = 0; i < count; i++) {
        regions[i] = column_index(places->y[i]);
        near[i] = run_near(row_index(places->x[i]), regions[i]);
        PREFETCH(near[i]);
    }
    for (size_t i = 0; i < count; i++)
        regions[i] = run_at(near[i], regions[i])->regions;
}

/* A state's name is its country's three letters, a full stop, and its own. A country's sea has
 * the three letters in lower case. */
static bool regions_meet(struct span one, struct span other)
{
    enum { COUNTRY_LETTERS = 3 };
    const size_t length = span_length(one), other_length = span_length(other);
    if (length == COUNTRY_LETTERS || other_length == COUNTRY_LETTERS)
        return memcmp(one.start, other.start, COUNTRY_LETTERS) == 0;
    return length == other_length && memcmp(one.start, other.start, length) == 0;
}

#define ALL_REGIONS (~0UL)

/* Null if it has no outline. Scattered points ask for the same few areas thousands of times. */
static struct span regions_of_area(long area)
{
    enum { REMEMBERED = 509 };
    static struct recent_area {
        long code;
        struct span regions;
    } recent[REMEMBERED];
    struct recent_area *const slot = &recent[area % REMEMBERED];
    if (slot->code != area) {
        const char *const *const row = find_row(AREAS, sizeof AREAS / sizeof *AREAS, area);
        *slot = (struct recent_area){area, row ? span_of(strchr(*row, '\t') + 1)
                                               : (struct span){NULL, NULL}};
    }
    return slot->regions;
}

/* A bit for each of the regions that the area has. */
static unsigned long regions_within(long area, struct span regions)
{
    const struct span own = regions_of_area(area);
    unsigned long found = 0, bit = 1;
    if (!own.start)
        return ALL_REGIONS;
    for (struct span region; span_next_item(&regions, ',', &region); bit <<= 1)
        for (struct span rest = own, other; span_next_item(&rest, ',', &other);)
            found |= regions_meet(region, other) ? bit : 0;
    return found;
}

/* A map grid that is used far from its area tells nothing, and none tells land from sea. */
struct locality locality_of(int set, const struct span grids[2])
{
    const struct span regions = span_of(SETS[set]);
    unsigned long home = ALL_REGIONS, sea = 0, bit = 1;
    for (struct span rest = regions, region; span_next_item(&rest, ',', &region); bit <<= 1)
        sea |= *region.start >= 'a' ? bit : 0;
    for (int i = 0; i < 2; i++) {
        unsigned long own = 0;
        for (struct span areas = grids[i], code; span_next_item(&areas, ',', &code);)
            own |= regions_within(code_at(code), regions) & ~sea;
        home &= own ? own : ALL_REGIONS;
    }
    return (struct locality){regions, home ? home | sea : ALL_REGIONS};
}

enum standing area_standing(long area, struct locality locality)
{
    const unsigned long own = regions_within(area, locality.regions);
    if (own == 0)
        return ABROAD;
    return own & locality.home ? AT_HOME : OVER_THE_BORDER;
}

enum standing areas_standing(struct span areas, const double place[2], struct locality locality)
{
    enum standing best = OUTSIDE;
    struct area area;
    for (struct span item; span_next_item(&areas, ',', &item);) {
        const long code = code_at(item);
        if (area_find(code, &area) && area_holds(&area, place))
            best = better_standing(best, area_standing(code, locality));
    }
    return best;
}

bool areas_are_abroad(struct span areas, const double place[2])
{
    return areas_standing(areas, place,
                          (struct locality){span_of(SETS[patch_at(place).regions]), ALL_REGIONS}) ==
           ABROAD;
}
