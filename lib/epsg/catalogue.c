#include "epsg/catalogue.h"

#include "geodesy/trig.h"
#include "text/number.h"

#include <stdlib.h>

/* The Makefile turns each row into a string. Both tables are sorted by their first cell. */
static const char *const ENTRIES[] = {
#include "catalogue.inc"
};
static const char *const AREAS[] = {
#include "areas.inc"
};

static int compare_code(const void *code, const void *row)
{
    const long wanted = *(const long *)code, found = strtol(*(const char *const *)row, NULL, 10);
    return (wanted > found) - (wanted < found);
}

static struct span take_cell(struct span *row)
{
    struct span cell = span_of("");
    span_next_item(row, '\t', &cell);
    return cell;
}

static double take_number(struct span *row)
{
    struct number number;
    number_parse(take_cell(row), &number);
    return number.value;
}

size_t catalogue_size(void)
{
    return sizeof ENTRIES / sizeof *ENTRIES;
}

struct entry catalogue_entry(size_t index)
{
    struct span row = span_of(ENTRIES[index]);
    struct entry entry;
    struct span *const cells[] = {&entry.code,     &entry.kind,  &entry.name,
                                  &entry.accuracy, &entry.areas, &entry.source,
                                  &entry.target,   &entry.words, &entry.note};
    for (size_t i = 0; i < sizeof entry / sizeof entry.code; i++)
        *cells[i] = take_cell(&row);
    return entry;
}

bool catalogue_find(long code, struct entry *entry)
{
    const char *const *row =
        bsearch(&code, ENTRIES, catalogue_size(), sizeof *ENTRIES, compare_code);
    if (row)
        *entry = catalogue_entry((size_t)(row - ENTRIES));
    return row != NULL;
}

bool catalogue_next_area(struct span *areas, struct area *area)
{
    struct span item;
    if (!span_next_item(areas, ',', &item) || span_is_empty(item))
        return false;
    const long code = strtol(item.start, NULL, 10);
    const char *const *found =
        bsearch(&code, AREAS, sizeof AREAS / sizeof *AREAS, sizeof *AREAS, compare_code);
    if (!found)
        return false;
    struct span row = span_of(*found);
    take_cell(&row);
    area->south = take_number(&row);
    area->north = take_number(&row);
    area->west = take_number(&row);
    area->east = take_number(&row);
    area->name = take_cell(&row);
    area->description = take_cell(&row);
    return true;
}

bool entry_is(const struct entry *entry, const char *kind)
{
    return span_choice(entry->kind, kind) >= 0;
}

static bool area_holds(const struct area *area, double lon)
{
    if (area->west <= area->east)
        return (lon >= area->west && lon <= area->east) || lon - 360 >= area->west;
    return lon >= area->west || lon <= area->east;
}

bool entry_covers(const struct entry *entry, const double place[2])
{
    struct span areas = entry->areas;
    for (struct area area; catalogue_next_area(&areas, &area);)
        if (place[0] >= area.south && place[0] <= area.north &&
            area_holds(&area, wrap_longitude(place[1])))
            return true;
    return false;
}
