/* Holds the zone that stands beside grid values against the job's. */
#include "filter/guards.h"
#include "geodesy/trig.h"
#include "text/field_numbers.h"
#include "text/pair.h"

enum { UTM_ZONES = 60, MOST_ZONES = 120 };

/* A column that is named as the zone, or 33N, 33U or "33 N" before the grid values. */
static struct place place_of_zone(const struct reader *reader)
{
    const struct fields *fields = &reader->fields;
    const int *const column = reader->layout.column;
    for (int i = 0; reader->names && i < fields->count; i++)
        if (i != column[0] && i != column[1] && field_size(fields, i) > 0 &&
            name_has_word(fields_text(reader->names, i), "zone|zona|fuseau|huso|带号"))
            return (struct place){i, i + is_hemisphere_letter(fields_text(fields, i + 1))};
    const int last = layout_first_column(&reader->layout) - 1;
    const struct span text = fields_text(fields, last);
    const int first = last - is_hemisphere_letter(text);
    const double zone = field_size(fields, first);
    const bool spelt = zone >= 1 && zone <= UTM_ZONES && field_decimals(fields, first) < 0 &&
                       span_length(text) <= strlen("33U") && to_lower(text.end[-1]) >= 'c' &&
                       to_lower(text.end[-1]) <= 'x';
    return (struct place){spelt ? first : NO_COLUMN, last};
}

void zone_find(struct zone_watch *watch, const struct reader *reader, const struct zone *job)
{
    *watch = (struct zone_watch){.place = {NO_COLUMN, NO_COLUMN}, .job = *job};
    if (reader->shape.kind == KIND_GRID && job->sort != EVERY_ZONE)
        watch->place = place_of_zone(reader);
    watch->first_number = field_size(&reader->fields, watch->place.first);
}

/* The zone's fields by a count of separators, blind to quotes. That is enough to tell that a line
 * has the zone of the one before. */
static struct span zone_text_in(struct span line, char separator, struct place place)
{
    struct span zone = line;
    int field = 0;
    for (const char *p = line.start; p < line.end; p++) {
        if (*p != separator || (separator == BLANKS && (p == line.start || p[-1] == ' ')))
            continue;
        if (field++ == place.last)
            return (struct span){zone.start, p};
        zone.start = field == place.first ? p + 1 : zone.start;
    }
    return zone;
}

/* UTM's zones, and Gauss-Krüger's of six and of three degrees. */
static bool has_meridian(double number, double meridian)
{
    return longitude_from(meridian, 6 * number - 183) == 0 ||
           longitude_from(meridian, 6 * number - 3) == 0 ||
           longitude_from(meridian, 3 * number) == 0;
}

/* UTM's bands from C to M are in the south. S may be a band in the north, but is mostly South. */
static bool is_southern(char letter)
{
    return letter < 'n' || letter == 's';
}

/* A job that has no zone of its own is taken to be in the first record's. */
static bool is_zone_of_job(const struct zone_watch *watch, const struct layout *layout,
                           struct span line)
{
    const struct zone *zone = &watch->job;
    const struct fields *fields = layout_peek(layout, line);
    const double number = field_size(fields, watch->place.first);
    const struct span last = fields_text(fields, watch->place.last);
    if (number < 0)
        return true;
    if (zone->sort == NO_ZONE || number > MOST_ZONES || fmod(zone->meridian, 3) != 0)
        return number == watch->first_number;
    const bool has_letter = !span_is_empty(last) && is_letter(last.end[-1]);
    return has_meridian(number, zone->meridian) &&
           (!has_letter || is_southern(to_lower(last.end[-1])) == zone->is_southern);
}

bool zone_agrees(struct zone_watch *watch, const struct layout *layout, struct span line)
{
    const struct span text = zone_text_in(line, layout->separator, watch->place);
    const size_t length = span_length(text);
    if (length > 0 && length == watch->length && memcmp(text.start, watch->text, length) == 0)
        return watch->agrees;
    watch->length = length <= sizeof watch->text ? length : 0;
    memcpy(watch->text, text.start, watch->length);
    watch->agrees = is_zone_of_job(watch, layout, line);
    return watch->agrees;
}
