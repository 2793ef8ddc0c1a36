#include "fit/report/map.h"

enum { MARGIN = LONGEST_ARROW + 10, LEAST_HEIGHT = 260 };

double mark_miss(const struct mark *mark, enum residual_part part)
{
    if (!mark_has(mark, part))
        return 0;
    return part == IN_PLAN ? hypot(mark->residual[0], mark->residual[1]) : fabs(mark->residual[2]);
}

/* To make room for the rejected points' arrows, the others shrink to half at most. */
static double scale_of_residuals(const struct chart *chart)
{
    /* Residuals below the report's last digit stay invisible. */
    double kept = 1e-4, any = kept;
    for (const struct mark *mark = chart->marks; mark < chart->marks + chart->count; mark++)
        for (enum residual_part part = IN_PLAN; part <= IN_HEIGHT; part++) {
            any = fmax(any, mark_miss(mark, part));
            kept = fmax(kept, mark->role[part] == REJECTED ? 0 : mark_miss(mark, part));
        }
    const double usual = (chart->count <= FEW_MARKS ? 60 : 36) / kept;
    return fmax(fmin(usual, LONGEST_ARROW / any), usual / 2);
}

struct map map_of(const struct chart *chart, struct xy top_left, struct xy most_size)
{
    struct map map = {.chart = chart, .per_residual = scale_of_residuals(chart)};
    struct box bounds = {{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
    for (const struct mark *mark = chart->marks; mark < chart->marks + chart->count; mark++)
        bounds =
            (struct box){{fmin(bounds.min.x, mark->place.x), fmin(bounds.min.y, mark->place.y)},
                         {fmax(bounds.max.x, mark->place.x), fmax(bounds.max.y, mark->place.y)}};
    /* A single point gets a map of one unit. */
    const double least = chart->count > 1 ? 1e-6 : 1;
    const struct xy size = {fmax(bounds.max.x - bounds.min.x, least),
                            fmax(bounds.max.y - bounds.min.y, least)};
    map.middle = (struct xy){(bounds.min.x + bounds.max.x) / 2, (bounds.min.y + bounds.max.y) / 2};
    map.per_metre = fmin((most_size.x - 2 * MARGIN) / size.x, (most_size.y - 2 * MARGIN) / size.y);
    map.frame =
        (struct box){top_left,
                     {top_left.x + most_size.x,
                      top_left.y + fmax(LEAST_HEIGHT, size.y * map.per_metre + 2 * MARGIN)}};
    return map;
}

struct xy map_place(const struct map *map, const struct mark *mark)
{
    return (struct xy){(map->frame.min.x + map->frame.max.x) / 2 +
                           (mark->place.x - map->middle.x) * map->per_metre,
                       (map->frame.min.y + map->frame.max.y) / 2 -
                           (mark->place.y - map->middle.y) * map->per_metre};
}

struct xy map_place_under(const struct map *map, struct xy at)
{
    return (struct xy){
        map->middle.x + (at.x - (map->frame.min.x + map->frame.max.x) / 2) / map->per_metre,
        map->middle.y - (at.y - (map->frame.min.y + map->frame.max.y) / 2) / map->per_metre};
}

struct xy map_tip(const struct map *map, const struct mark *mark, enum residual_part part)
{
    const struct xy at = map_place(map, mark);
    const double *const v = mark->residual, miss = mark_miss(mark, part),
                        scale = miss > 0 ? fmin(map->per_residual, LONGEST_ARROW / miss) : 0;
    return part == IN_PLAN ? (struct xy){at.x + scale * v[0], at.y - scale * v[1]}
                           : (struct xy){at.x, at.y - scale * v[2]};
}
