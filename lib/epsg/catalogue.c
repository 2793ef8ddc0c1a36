#include "epsg/catalogue.h"

#include "epsg/row.h"
#include "io/failure.h"
#include "io/notice.h"

/* The Makefile turns each row into a string. */
static const char *const ENTRIES[] = {
#include "catalogue.inc"
};
static const char *const ADDITIONS[] = {
#include "additions.inc"
};

const char CATALOGUE_EDITION[] = {
#include "edition.inc"
};

const struct kind_names KIND_NAMES[] = {
    [ENTRY_GEOGRAPHIC] = {"geographic", "crs2crs", NULL},
    [ENTRY_GEOCENTRIC] = {"geocentric", "crs2crs", NULL},
    [ENTRY_TM] = {"tm", "geo2tm", NULL},
    [ENTRY_MAP] = {"map", "geo2map", NULL},
    [ENTRY_VERTICAL] = {"vertical", "crs2crs", NULL},
    [ENTRY_COMPOUND] = {"compound", "crs2crs", NULL},
    [ENTRY_HELMERT] = {"helmert", "helmert", NULL},
    [ENTRY_GRID] = {"grid", "gridshift", "grid"},
    [ENTRY_GEOCENTRIC_GRID] = {"geocentric-grid", "gridshift", "grid"},
    [ENTRY_VELOCITY] = {"velocity", "epochshift", "velocity"},
    [ENTRY_DEFORMATION] = {"deformation", "epochshift", "model"},
    [ENTRY_OFFSET] = {"offset", "geoshift", NULL},
    [ENTRY_PLANE] = {"plane", "affine2d", NULL},
    [ENTRY_PLANE_GRID] = {"plane-grid", "gridshift", "grid"},
    [ENTRY_CHAIN] = {"chain", "crs2crs", NULL},
    [ENTRY_MIXED_CHAIN] = {"mixed-chain", "crs2crs", NULL},
    [ENTRY_GEOID] = {"geoid", "vshift", "geoid"},
    [ENTRY_FLAT_GEOID] = {"flat-geoid", "vshift", NULL},
    [ENTRY_VERTICAL_GRID] = {"vertical-grid", "vshift", "grid"},
    [ENTRY_VERTICAL_OFFSET] = {"vertical-offset", "vshift", NULL},
    [ENTRY_VERTICAL_SLOPE] = {"vertical-slope", "vshift", NULL},
    [ENTRY_OTHER] = {"other", "-", NULL},
};

static const size_t ENTRY_COUNT = sizeof ENTRIES / sizeof *ENTRIES;

size_t catalogue_size(void)
{
    return ENTRY_COUNT + sizeof ADDITIONS / sizeof *ADDITIONS;
}

static const char *row_at(size_t index)
{
    return index < ENTRY_COUNT ? ENTRIES[index] : ADDITIONS[index - ENTRY_COUNT];
}

/* Each run asks this of every row, and span_choice() would make it a sixth slower. */
static bool is_word(struct span cell, const char *word)
{
    return *cell.start == *word && strncmp(cell.start, word, span_length(cell)) == 0 &&
           !word[span_length(cell)];
}

/* A row ends with its last cell that holds something. */
static struct span cell_at(size_t index, int column)
{
    const char *cell = row_at(index);
    for (; column > 0 && cell; column--) {
        cell = strchr(cell, '\t');
        cell = cell ? cell + 1 : NULL;
    }
    return cell ? (struct span){cell, cell + strcspn(cell, "\t")} : span_of("");
}

enum { KIND_COLUMN = 1, NAME_COLUMN = 2, DATUM_COLUMN = 10, FORMER_NAMES_COLUMN = 13 };

enum entry_kind catalogue_kind(size_t index)
{
    const struct span cell = cell_at(index, KIND_COLUMN);
    enum entry_kind kind = 0;
    while (kind < ENTRY_OTHER && !is_word(cell, KIND_NAMES[kind].word))
        kind++;
    return kind;
}

struct span catalogue_former_names(size_t index)
{
    return cell_at(index, FORMER_NAMES_COLUMN);
}

struct span catalogue_name(size_t index)
{
    return cell_at(index, NAME_COLUMN);
}

long catalogue_datum(size_t index)
{
    return code_at(cell_at(index, DATUM_COLUMN));
}

/* Takes `start` off the front of the text, if it is there. */
static bool take_start(struct span *text, const char *start)
{
    const bool found = span_starts_with(*text, start);
    text->start += found ? strlen(start) : 0;
    return found;
}

static void read_value(struct traits *traits, struct span tag)
{
    traits->is_revised |= span_starts_with(tag, "once-accurate-to=");
    traits->must_end[0] |= span_choice(tag, "ends=source|ends=both") >= 0;
    traits->must_end[1] |= span_choice(tag, "ends=target|ends=both") >= 0;
    if (take_start(&tag, "epoch="))
        traits->epoch = take_number(&tag);
    else if (take_start(&tag, "from-epoch="))
        traits->epochs[0] = take_number(&tag);
    else if (take_start(&tag, "to-epoch="))
        traits->epochs[1] = take_number(&tag);
    else if (take_start(&tag, "dynamic="))
        traits->frame_epoch = take_number(&tag);
    else if (take_start(&tag, "once-accurate-to="))
        traits->released_accuracy = take_number(&tag);
    else if (take_start(&tag, "wrong-by="))
        traits->wrong_by = take_number(&tag);
    else if (take_start(&tag, "restates="))
        traits->restates = code_at(tag);
    else if (take_start(&tag, "on="))
        traits->lookup_datum = code_at(tag);
    else if (take_start(&tag, "map="))
        traits->lookup_map = code_at(tag);
    else if (take_start(&tag, "once-on="))
        traits->former_datum = code_at(tag);
    else if (take_start(&tag, "published-to="))
        traits->wrong_target = code_at(tag);
}

static void read_traits(struct entry *entry)
{
    struct traits *traits = &entry->traits;
    const struct {
        const char *word;
        bool *flag;
    } flags[] = {{"3d", &traits->has_heights},
                 {"north-first", &traits->has_northing_first},
                 {"stands", &traits->stands},
                 {"timed", &traits->is_timed},
                 {"null", &traits->is_null},
                 {"join", &traits->is_join},
                 {"repeat", &traits->is_repeat},
                 {"reserve", &traits->is_reserve},
                 {"prescribed", &traits->is_prescribed},
                 {"gives-way", &traits->gives_way},
                 {"exact", &traits->is_exact},
                 {"district", &traits->is_for_district},
                 {"mislabelled", &traits->is_mislabelled},
                 {"padded", &traits->is_padded},
                 {"one-way", &traits->is_one_way},
                 {"has-geoid", &traits->has_geoid}};
    *traits = (struct traits){.is_deprecated = span_starts_with(entry->status, "deprecated")};
    for (struct span tags = entry->tags, tag;
         span_next_item(&tags, ' ', &tag) && !span_is_empty(tag);) {
        for (size_t i = 0; i < sizeof flags / sizeof *flags; i++)
            *flags[i].flag |= is_word(tag, flags[i].word);
        if (span_holds(tag, '='))
            read_value(traits, tag);
    }
}

struct entry catalogue_entry(size_t index)
{
    struct span row = span_of(row_at(index));
    struct entry entry;
    entry.id = take_cell(&row);
    entry.code = code_at(entry.id);
    entry.kind = catalogue_kind(index);
    take_cell(&row);
    entry.name = take_cell(&row);
    entry.accuracy = take_number(&row);
    entry.areas = take_cell(&row);
    entry.source = code_at(take_cell(&row));
    entry.target = code_at(take_cell(&row));
    entry.words = take_cell(&row);
    entry.reason = take_cell(&row);
    entry.status = take_cell(&row);
    entry.datum[0] = code_at(take_cell(&row));
    entry.datum[1] = code_at(take_cell(&row));
    entry.tags = take_cell(&row);
    entry.former_names = take_cell(&row);
    read_traits(&entry);
    return entry;
}

bool catalogue_find_code(long code, struct entry *entry)
{
    const char *const *row = find_row(ENTRIES, ENTRY_COUNT, code);
    if (row)
        *entry = catalogue_entry((size_t)(row - ENTRIES));
    return row != NULL;
}

bool catalogue_find(struct span id, struct entry *entry)
{
    long code;
    if (code_parse(id, &code))
        return catalogue_find_code(code, entry);
    for (size_t index = ENTRY_COUNT; index < catalogue_size(); index++)
        if (span_equals_ignoring_case(cell_at(index, 0), id)) {
            *entry = catalogue_entry(index);
            return true;
        }
    return false;
}

struct entry catalogue_get(long code)
{
    struct entry entry;
    if (!catalogue_find_code(code, &entry))
        fail(STATUS_TROUBLE,
             "the catalogue lacks %ld, which it names itself; build the tools again", code);
    return entry;
}

bool code_parse(struct span text, long *code)
{
    struct number number;
    text.start += span_prefix(text, "EPSG::|EPSG:|epsg:|urn:ogc:def:crs:EPSG::");
    const bool is_code = number_parse(text, &number) && number.bare;
    *code = is_code ? (long)fmin(number.value, 1e9) : 0;
    return is_code;
}

struct entry catalogue_require(struct span id)
{
    struct entry entry;
    long code;
    const bool is_found = catalogue_find(id, &entry);
    if (!is_found && !code_parse(id, &code))
        refuse_command("%.*s is not an EPSG code; to search, use -s in epsgparam",
                       SPAN_ARGUMENTS(id));
    if (!is_found)
        refuse_command("%.*s is not a system or transformation in the catalogue, EPSG %s; "
                       "to search, use -s in epsgparam",
                       SPAN_ARGUMENTS(id), CATALOGUE_EDITION);
    const struct span why = span_is_empty(entry.reason) ? entry.status : entry.reason;
    if (entry.kind == ENTRY_OTHER)
        refuse_command("%ld cannot be run (%.*s); epsgparam -s searches for another", entry.code,
                       SPAN_ARGUMENTS(why));
    if (entry.traits.wrong_by != 0)
        warning("the EPSG Dataset has wrong parameters for %ld, which put points about %g m out; "
                "use another",
                entry.code, entry.traits.wrong_by);
    /* Only a note: a warning would stop a script that a release ran with --fatal-warnings. */
    const struct span successor = entry_successors(&entry);
    if (entry.traits.is_deprecated && !entry.traits.stands)
        note("%ld is deprecated in the EPSG Dataset, which has %s%.*s in its place", entry.code,
             span_is_empty(successor) ? "nothing" : "", SPAN_ARGUMENTS(successor));
    return entry;
}

bool entry_is_for_heights(const struct entry *operation)
{
    if (operation->kind == ENTRY_CHAIN)
        return catalogue_get(operation->target).kind == ENTRY_VERTICAL;
    return kind_is_for_heights(operation->kind);
}

struct span entry_successors(const struct entry *entry)
{
    struct span codes = entry->status;
    while (!span_is_empty(codes) && !is_digit(*codes.start))
        codes.start++;
    return codes;
}

struct span words_units(struct span words)
{
    struct span last = {words.end, words.end};
    while (last.start > words.start && last.start[-1] != ' ')
        last.start--;
    return span_starts_with(last, "units=") ? last : (struct span){last.end, last.end};
}

struct span words_value(struct span words, const char *key)
{
    for (struct span word; span_next_item(&words, ' ', &word);)
        if (take_start(&word, key))
            return word;
    return span_of("");
}
