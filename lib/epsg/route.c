#include "epsg/route.h"

#include "io/failure.h"

#include <math.h>
#include <stdlib.h>

double route_accuracy(const struct route *route)
{
    double sum = 0;
    for (int i = 0; i < route->count; i++)
        sum += route->link[i].operation.accuracy;
    return sum;
}

bool route_add(struct route *route, const struct link *link)
{
    if (route->count == MOST_LINKS)
        return false;
    route->link[route->count++] = *link;
    return true;
}

bool link_serves(const struct link *link, const struct wish *wish)
{
    struct link parts[MOST_PARTS];
    if (!span_is_empty(link->operation.status) ||
        (wish->place && !entry_covers(&link->operation, wish->place)) ||
        link_parts(link, parts) == 0)
        return false;
    const struct needs needs = link_needs(link);
    return (wish->any_grid || span_is_empty(needs.missing_grid)) &&
           !(wish->carries_heights && needs.drops_heights);
}

/* In square degrees at the equator. */
static double size_of_areas(const struct entry *entry)
{
    const double radian = asin(1) / 90;
    struct span areas = entry->areas;
    double size = 0;
    for (struct area area; catalogue_next_area(&areas, &area);)
        size += (area.east - area.west) * (sin(area.north * radian) - sin(area.south * radian)) /
                radian;
    return size;
}

/* A name ends in its variant, which counts up with time, as codes do not. */
static double variant_of(const struct entry *operation)
{
    long variant = 0;
    for (struct span rest = operation->name, part; span_next_item(&rest, '(', &part);)
        variant = strtol(part.start, NULL, 10);
    return (double)variant;
}

/* EPSG calls an old value of a prime meridian as exact as the one that defines the datum. */
static bool turns_by_another_meridian(const struct entry *operation)
{
    const double meridian = earth_meridian(catalogue_get(operation->source).words);
    return operation->kind == ENTRY_OFFSET && meridian != 0 &&
           fabs(words_angle(operation->words, "dlon=") - meridian) > 1e-7;
}

/* What decides between routes, in order; less is better. */
enum { LACKS_EPOCH, ACCURACY, OTHER_MERIDIAN, SIZE, REVERSED, AGE, CRITERIA };

static void rate(const struct route *route, const struct wish *wish, double marks[CRITERIA])
{
    memset(marks, 0, CRITERIA * sizeof *marks);
    marks[ACCURACY] = (float)route_accuracy(route);
    for (const struct link *link = route->link; link < route->link + route->count; link++) {
        marks[LACKS_EPOCH] = marks[LACKS_EPOCH] > 0 || (!wish->has_epoch && link_needs(link).epoch);
        marks[SIZE] += size_of_areas(&link->operation);
        marks[OTHER_MERIDIAN] += turns_by_another_meridian(&link->operation);
        marks[REVERSED] += link->inverse;
        marks[AGE] -= variant_of(&link->operation) + (double)link->operation.code * 1e-6;
    }
}

bool route_beats(const struct route *route, const struct route *other, const struct wish *wish)
{
    double own[CRITERIA], others[CRITERIA];
    rate(route, wish, own);
    rate(other, wish, others);
    for (int i = 0; i < CRITERIA; i++)
        if (own[i] != others[i])
            return own[i] < others[i];
    return false;
}

struct link *links_from(long datum, size_t *count)
{
    struct link *links = NULL;
    *count = 0;
    for (size_t i = 0; i < catalogue_size(); i++) {
        struct link link;
        if (!catalogue_may_touch(i, datum))
            continue;
        const struct entry entry = catalogue_entry(i);
        if (!entry_is_operation(&entry) || !link_from(&entry, datum, &link))
            continue;
        if (*count % 64 == 0)
            links = resize_array(links, *count + 64, sizeof *links);
        links[(*count)++] = link;
    }
    return links;
}

/* A geoid joins datums of two sorts, and is no way from one to another of the same sort. */
static void consider(struct route route, const struct wish *wish, struct route *best)
{
    for (int i = 0; i < route.count; i++)
        if (route.link[i].operation.kind == ENTRY_GEOID || !link_serves(&route.link[i], wish))
            return;
    if (best->count == 0 || route_beats(&route, best, wish))
        *best = route;
}

bool route_find(long from, long to, const struct wish *wish, struct route *best)
{
    size_t out_count, in_count = 0;
    best->count = 0;
    if (from == to)
        return true;
    struct link *const out = links_from(from, &out_count);
    for (size_t i = 0; i < out_count; i++)
        if (link_end(&out[i]) == to)
            consider((struct route){1, {out[i]}}, wish, best);
    struct link *const in = best->count == 0 ? links_from(to, &in_count) : NULL;
    for (size_t i = 0; i < out_count; i++)
        for (size_t j = 0; j < in_count; j++)
            if (link_end(&out[i]) == link_end(&in[j]))
                consider((struct route){2, {out[i], {in[j].operation, !in[j].inverse}}}, wish,
                         best);
    free(out);
    free(in);
    return best->count > 0;
}
