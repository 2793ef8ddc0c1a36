#include "fit/report/map.h"

#include "fit/report/summary.h"

enum { MOST_DRAWN = 2000, MARGIN = 70, LEAST_HEIGHT = 260 };

static void orient(struct map *map, bool north_first)
{
    const struct fit *fit = map->fit;
    const double *const centre = fit->moments.target.centre;
    map->axes =
        north_first ? (struct matrix){{{0, 1, 0}, {1, 0, 0}, {0, 0, 1}}} : matrix_identity();
    map->orientation = north_first ? "First coordinate up, second to the right"
                                   : "First coordinate to the right, second up";
    if (is_on_earth(fit)) {
        geocentric_local_axes(&fit->settings.earth, centre, map->axes.at);
        map->orientation =
            "North up, on the plane that touches the centroid; the ticks count from there";
        map->origin =
            (struct xy){vector_dot(map->axes.at[0], centre), vector_dot(map->axes.at[1], centre)};
    }
    /* Heights that were free or had little weight would dwarf what matters. */
    map->shows_level = fit->points->dimensions > 1;
    map->shows_vertical = fit->points->dimensions != 2 && !fit_is_local(&fit->settings);
}

static struct xy project(const struct map *map, const struct point *point)
{
    return (struct xy){vector_dot(map->axes.at[0], point->target),
                       vector_dot(map->axes.at[1], point->target)};
}

bool map_draws(const struct map *map, size_t index)
{
    return is_matched(&map->fit->points->at[index]) && index % map->stride == 0;
}

struct map map_of(const struct fit *fit, bool north_first, struct xy top_left, struct xy most_size)
{
    const struct points *points = fit->points;
    struct map map = {.fit = fit, .per_residual = 1};
    struct box bounds = {{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
    double longest = 0;
    orient(&map, north_first);
    map.matched =
        points->count - points_count(points, SOURCE_ONLY) - points_count(points, TARGET_ONLY);
    map.stride = (map.matched - 1) / MOST_DRAWN + 1;
    for (size_t i = 0; i < points->count; i++) {
        const struct point *point = &points->at[i];
        const struct xy at = project(&map, point);
        double v[3];
        if (!is_matched(point))
            continue;
        map.drawn += map_draws(&map, i);
        bounds = (struct box){{fmin(bounds.min.x, at.x), fmin(bounds.min.y, at.y)},
                              {fmax(bounds.max.x, at.x), fmax(bounds.max.y, at.y)}};
        map_residual(&map, point, v);
        if (point->role != REJECTED)
            longest = fmax(longest, fmax(hypot(v[0], v[1]), fabs(v[2])));
    }
    const struct xy size = {fmax(bounds.max.x - bounds.min.x, 1e-6),
                            fmax(bounds.max.y - bounds.min.y, 1e-6)};
    map.middle = (struct xy){(bounds.min.x + bounds.max.x) / 2, (bounds.min.y + bounds.max.y) / 2};
    map.per_metre = fmin((most_size.x - 2 * MARGIN) / size.x, (most_size.y - 2 * MARGIN) / size.y);
    map.frame =
        (struct box){top_left,
                     {top_left.x + most_size.x,
                      top_left.y + fmax(LEAST_HEIGHT, size.y * map.per_metre + 2 * MARGIN)}};
    /* Residuals below the report's last digit stay invisible. */
    map.per_residual = (map.drawn <= 40 ? 60 : 36) / fmax(longest, 1e-4);
    return map;
}

struct xy map_place(const struct map *map, const struct point *point)
{
    const struct xy at = project(map, point);
    return (struct xy){
        (map->frame.min.x + map->frame.max.x) / 2 + (at.x - map->middle.x) * map->per_metre,
        (map->frame.min.y + map->frame.max.y) / 2 - (at.y - map->middle.y) * map->per_metre};
}

void map_residual(const struct map *map, const struct point *point, double pixels[3])
{
    const struct matrix axes = fit_is_local(&map->fit->settings) ? matrix_identity() : map->axes;
    matrix_apply(&axes, point->residual, pixels);
    pixels[0] *= map->per_residual;
    pixels[1] *= -map->per_residual;
    pixels[2] *= map->shows_vertical ? map->per_residual : 0;
}
