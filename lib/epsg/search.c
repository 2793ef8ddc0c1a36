#include "epsg/search.h"

#include "epsg/catalogue.h"
#include "epsg/pipeline.h"
#include "io/failure.h"
#include "text/number.h"

#include <math.h>
#include <stdlib.h>

/* EPSG's figure for an accuracy that is not known. */
#define UNKNOWN_ACCURACY 999

struct result {
    size_t index;
    double accuracy;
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
    if (holds_word(entry->name, word) || span_equals_ignoring_case(entry->code, span_of(word)))
        return true;
    for (struct area area; catalogue_next_area(&areas, &area);)
        if (holds_word(area.name, word) || (!is_digit(*word) && holds_word(area.description, word)))
            return true;
    return false;
}

static int compare_results(const void *left, const void *right)
{
    const struct result *a = left, *b = right;
    if (a->accuracy != b->accuracy)
        return a->accuracy < b->accuracy ? -1 : 1;
    return (a->index > b->index) - (a->index < b->index);
}

static void write_result(struct sink *sink, const struct result *result)
{
    const struct entry entry = catalogue_entry(result->index);
    const struct span units = entry_units(&entry);
    struct span areas = entry.areas;
    sink_printf(sink, "%-5.*s  %-7s", (int)span_length(entry.code), entry.code.start,
                entry_is(&entry, "tm") ? "geo2tm" : "helmert");
    if (result->accuracy < UNKNOWN_ACCURACY)
        sink_printf(sink, " %6g m  ", result->accuracy);
    else
        sink_printf(sink, " %8s  ", entry_is(&entry, "tm") ? "-" : "unknown");
    sink_write(sink, entry.name);
    if (!span_is_empty(entry.note))
        sink_printf(sink, "; %.*s", (int)span_length(entry.note), entry.note.start);
    sink_printf(sink, "%s%.*s  [", span_is_empty(units) ? "" : "; ", (int)span_length(units),
                units.start);
    for (struct area area; catalogue_next_area(&areas, &area);)
        sink_printf(sink, "%.*s%s", (int)span_length(area.name), area.name.start,
                    areas.start ? "; " : "");
    sink_printf(sink, "]\n");
}

size_t catalogue_search(struct sink *sink, char *const *words, int word_count, const double *place)
{
    struct result *const results = resize_array(NULL, catalogue_size(), sizeof *results);
    size_t count = 0;
    for (size_t index = 0; index < catalogue_size(); index++) {
        const struct entry entry = catalogue_entry(index);
        bool wanted = !entry_is(&entry, "other") && (!place || entry_covers(&entry, place));
        struct number accuracy;
        for (int i = 0; i < word_count && wanted; i++)
            wanted = entry_holds(&entry, words[i]);
        if (wanted)
            results[count++] = (struct result){
                index, number_parse(entry.accuracy, &accuracy) ? accuracy.value : INFINITY};
    }
    qsort(results, count, sizeof *results, compare_results);
    for (size_t i = 0; i < count; i++)
        write_result(sink, &results[i]);
    free(results);
    return count;
}
