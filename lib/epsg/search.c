#include "epsg/search.h"

#include "io/failure.h"

#include <math.h>
#include <stdlib.h>

struct result {
    struct entry entry;
    int group; /* of the list; the first comes first */
};

/* "wgs84" finds "WGS 84", and "krüger" the catalogue's "Kruger". */
static bool starts_with_word(struct span text, const char *word)
{
    for (const char *const first = word; *word; text.start++, word++) {
        if (word > first && is_digit(*word) && is_letter(word[-1]) && span_starts_with(text, " "))
            text.start++;
        if (span_starts_with(span_of(word), "ü") && span_starts_with(text, "u"))
            word++;
        else if (span_is_empty(text) || to_lower(*text.start) != to_lower(*word))
            return false;
    }
    return true;
}

/* A number must stand whole, so that zone 39 is not found in 139 or 3900. */
static bool holds_word(struct span text, const char *word)
{
    const size_t length = strlen(word), digits = strspn(word, "0123456789");
    for (const char *p = text.start; p < text.end; p++)
        if (starts_with_word((struct span){p, text.end}, word) &&
            !(digits > 0 && p > text.start && is_digit(p[-1])) &&
            !(digits == length && p + length < text.end && is_digit(p[length])))
            return true;
    return false;
}

static bool entry_holds(const struct entry *entry, const char *word)
{
    struct span areas = entry->areas;
    long code;
    if (holds_word(entry->name, word) || (code_parse(span_of(word), &code) && code == entry->code))
        return true;
    for (struct area area; catalogue_next_area(&areas, &area);)
        if (holds_word(area.name, word) || (!is_digit(*word) && holds_word(area.description, word)))
            return true;
    return false;
}

static int compare_results(const void *left, const void *right)
{
    static const struct wish with_epoch = {.has_epoch = true};
    const struct result *a = left, *b = right;
    if (a->group != b->group)
        return a->group - b->group;
    if (a->entry.accuracy != b->entry.accuracy)
        return a->entry.accuracy < b->entry.accuracy ? -1 : 1;
    if (a->group < 0)
        return route_beats(&(struct route){1, {{a->entry, false}}},
                           &(struct route){1, {{b->entry, false}}}, &with_epoch)
                   ? -1
                   : 1;
    return (a->entry.code > b->entry.code) - (a->entry.code < b->entry.code);
}

static void write_remark(struct sink *sink, const char *before, struct span remark)
{
    if (!span_is_empty(remark))
        sink_printf(sink, "; %s%.*s", before, SPAN_ARGUMENTS(remark));
}

static void write_entry(struct sink *sink, const struct entry *entry)
{
    static const char *const tools[] = {"crs2crs", "crs2crs", "geo2tm",    "geo2map",  "crs2crs",
                                        "crs2crs", "helmert", "gridshift", "geoshift", "vshift",
                                        "vshift",  "vshift",  "crs2crs",   "-"};
    static const char *const sorts[ENTRY_OTHER + 1] = {"geographic", "geocentric", NULL,
                                                       NULL,         "vertical",   "compound"};
    struct span areas = entry->areas;
    sink_printf(sink, "%-5ld  %-7s", entry->code, tools[entry->kind]);
    if (isfinite(entry->accuracy))
        sink_printf(sink, " %*g m  ",
                    entry->kind == ENTRY_GRID     ? 4
                    : entry->kind == ENTRY_OFFSET ? 5
                                                  : 6,
                    entry->accuracy);
    else
        sink_printf(sink, " %8s  ", entry_is_operation(entry) ? "unknown" : "-");
    sink_write(sink, entry->name);
    write_remark(sink, "", span_of(sorts[entry->kind] ? sorts[entry->kind] : ""));
    write_remark(sink, entry->kind == ENTRY_OTHER ? "cannot be run: " : "", entry->note);
    write_remark(sink, "", entry_units(entry));
    write_remark(sink, "", entry->status);
    if (entry_is_operation(entry))
        write_remark(sink,
                     "not installed: ", link_needs(&(struct link){*entry, false}).missing_grid);
    sink_printf(sink, "  [");
    for (struct area area; catalogue_next_area(&areas, &area);)
        sink_printf(sink, "%.*s%s", SPAN_ARGUMENTS(area.name), areas.start ? "; " : "");
    sink_printf(sink, "]\n");
}

/* `group_of` places an entry in the list, or gives NOT_LISTED. */
enum { NOT_LISTED = 99, CANNOT_RUN = 10, OUTDATED = 11 };

static size_t list(struct sink *sink, const double *place,
                   int (*group_of)(const struct entry *entry, const void *query), const void *query)
{
    struct result *const results = resize_array(NULL, catalogue_size(), sizeof *results);
    size_t count = 0;
    for (size_t index = 0; index < catalogue_size(); index++) {
        const struct entry entry = catalogue_entry(index);
        const int group = span_is_empty(entry.name) || (place && !entry_covers(&entry, place))
                              ? NOT_LISTED
                              : group_of(&entry, query);
        if (group != NOT_LISTED)
            results[count++] = (struct result){entry, !span_is_empty(entry.status) ? OUTDATED
                                                      : entry.kind == ENTRY_OTHER  ? CANNOT_RUN
                                                                                   : group};
    }
    qsort(results, count, sizeof *results, compare_results);
    for (size_t i = 0; i < count; i++)
        write_entry(sink, &results[i].entry);
    free(results);
    return count;
}

struct words {
    char *const *at;
    int count;
};

/* Helmert transformations and projected systems come first, for they run anywhere. */
static int group_by_words(const struct entry *entry, const void *query)
{
    const struct words *words = query;
    for (int i = 0; i < words->count; i++)
        if (!entry_holds(entry, words->at[i]))
            return NOT_LISTED;
    return entry->kind == ENTRY_HELMERT ? 0
           : entry->kind == ENTRY_TM    ? 1
           : entry->kind == ENTRY_MAP   ? 2
           : entry_is_operation(entry)  ? 3
                                        : 4;
}

size_t catalogue_search(struct sink *sink, char *const *words, int word_count, const double *place)
{
    return list(sink, place, group_by_words, &(struct words){words, word_count});
}

static bool joins(const struct entry *entry, long one, long other)
{
    return one && other && one != other &&
           ((entry->datum[0] == one && entry->datum[1] == other) ||
            (entry->datum[0] == other && entry->datum[1] == one));
}

/* Groups below 0 are in the order in which crs2crs prefers them. */
static int group_by_datums(const struct entry *entry, const void *query)
{
    const struct system *ends = query;
    const long from = ends[0].vertical.datum[0], to = ends[1].vertical.datum[0];
    if (joins(entry, ends[0].base.datum[0], ends[1].base.datum[0]))
        return -2;
    return joins(entry, from, to) || (entry->kind == ENTRY_GEOID && from != to &&
                                      (entry->datum[1] == from || entry->datum[1] == to))
               ? -1
               : NOT_LISTED;
}

size_t catalogue_between(struct sink *sink, const struct system *from, const struct system *to,
                         const double *place)
{
    return list(sink, place, group_by_datums, (const struct system[]){*from, *to});
}
