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

static const size_t ENTRY_COUNT = sizeof ENTRIES / sizeof *ENTRIES;

size_t catalogue_size(void)
{
    return ENTRY_COUNT + sizeof ADDITIONS / sizeof *ADDITIONS;
}

static const char *row_at(size_t index)
{
    return index < ENTRY_COUNT ? ENTRIES[index] : ADDITIONS[index - ENTRY_COUNT];
}

enum entry_kind catalogue_kind(size_t index)
{
    static const char *const names[] = {
        "geographic",    "geocentric",      "tm",   "map",    "vertical",
        "compound",      "helmert",         "grid", "offset", "geoid",
        "vertical-grid", "vertical-offset", "chain"};
    const char *const cell = strchr(row_at(index), '\t') + 1;
    const size_t length = (size_t)(strchr(cell, '\t') - cell);
    enum entry_kind kind = 0;
    while (kind < ENTRY_OTHER && !(*cell == *names[kind] &&
                                   strncmp(cell, names[kind], length) == 0 && !names[kind][length]))
        kind++;
    return kind;
}

/* Every row has at least the columns below. */
static struct span cell_at(size_t index, int column)
{
    const char *cell = row_at(index);
    for (; column > 0; column--)
        cell = strchr(cell, '\t') + 1;
    return (struct span){cell, cell + strcspn(cell, "\t")};
}

enum { NAME_COLUMN = 2, DATUM_COLUMN = 10 };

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

static struct traits read_traits(struct span note, struct span status, struct span tags)
{
    struct traits traits = {.is_deprecated = span_starts_with(status, "deprecated")};
    traits.has_northing_first = take_start(&note, "northing first");
    traits.has_heights = span_prefix(note, "with heights|, with heights") > 0;
    traits.is_timed = span_starts_with(note, "time-dependent");
    if (take_start(&note, "only at epoch "))
        traits.epoch = take_number(&note);
    for (struct span tag; span_next_item(&tags, ' ', &tag) && !span_is_empty(tag);) {
        traits.is_null |= span_starts_with(tag, "null");
        traits.is_join |= span_starts_with(tag, "join");
        traits.is_repeat |= span_starts_with(tag, "repeat");
        traits.must_end[0] |= span_choice(tag, "ends=source|ends=both") >= 0;
        traits.must_end[1] |= span_choice(tag, "ends=target|ends=both") >= 0;
        if (take_start(&tag, "restates="))
            traits.restates = code_at(tag);
        else if (take_start(&tag, "dynamic="))
            traits.frame_epoch = take_number(&tag);
        else if (take_start(&tag, "on="))
            traits.lookup_datum = code_at(tag);
    }
    return traits;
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
    entry.note = take_cell(&row);
    entry.status = take_cell(&row);
    entry.datum[0] = code_at(take_cell(&row));
    entry.datum[1] = code_at(take_cell(&row));
    entry.tags = take_cell(&row);
    entry.traits = read_traits(entry.note, entry.status, entry.tags);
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
    for (size_t index = ENTRY_COUNT; index < catalogue_size(); index++) {
        *entry = catalogue_entry(index);
        if (span_equals_ignoring_case(entry->id, id))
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
    if (!catalogue_find(id, &entry))
        refuse_command("%.*s is not %s; to search, use -s in epsgparam", SPAN_ARGUMENTS(id),
                       code_parse(id, &code) ? "a system or transformation in the catalogue"
                                             : "an EPSG code");
    const struct span why = span_is_empty(entry.note) ? entry.status : entry.note;
    if (entry.kind == ENTRY_OTHER)
        refuse_command("%ld cannot be run (%.*s); epsgparam -s searches for another", entry.code,
                       SPAN_ARGUMENTS(why));
    const struct span successor = entry_successors(&entry);
    if (entry.traits.is_deprecated && !span_is_empty(successor))
        warning("%ld is deprecated in the EPSG Dataset, and may be wrong; use %.*s", entry.code,
                SPAN_ARGUMENTS(successor));
    else if (entry.traits.is_deprecated)
        note("%ld is deprecated in the EPSG Dataset, which has nothing in its place", entry.code);
    return entry;
}

bool entry_is_for_heights(const struct entry *operation)
{
    if (operation->kind == ENTRY_CHAIN)
        return catalogue_get(operation->target).kind == ENTRY_VERTICAL;
    return operation->kind == ENTRY_GEOID || operation->kind == ENTRY_VERTICAL_GRID ||
           operation->kind == ENTRY_VERTICAL_OFFSET;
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
