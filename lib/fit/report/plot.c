#include "fit/report/map.h"
#include "fit/report/report.h"
#include "fit/report/summary.h"

#include <math.h>
#include <stdio.h>

#define RESIDUAL_STYLE "stroke=\"#c0392b\" stroke-width=\"1.5\""
#define CUT_STYLE "stroke=\"#888\" stroke-width=\"1.5\" stroke-dasharray=\"4 2\""
#define VERTICAL_STYLE "stroke=\"#2874a6\" stroke-width=\"3\" opacity=\"0.6\""
#define RULE_STYLE "stroke=\"black\" stroke-width=\"1.5\""
#define LEADER_STYLE "stroke=\"#aaa\" stroke-width=\"0.7\""

enum {
    EDGE = 20,
    HEADING = 64,
    LEGEND = 100,
    LONGEST_ARROW = 66,
    MOST_LABELS = 300,
    LONGEST_LABEL = 40
};

static void draw_marker(struct sink *sink, struct xy at, enum role role, bool suspect)
{
    static const char *const shapes[] = {
        [CONTROL] = "m0 -5l4.5 8h-9z\" fill=\"black\"",
        [CHECK] = "m-3.5 -3.5h7v7h-7z\" fill=\"white\" stroke=\"#1e8449\" stroke-width=\"1.5\"",
        [REJECTED] = "m-4 -4l8 8m0 -8l-8 8\" stroke=\"#555\" stroke-width=\"2\"",
    };
    sink_printf(sink, "<path d=\"M%.1f %.1f%s/>\n", at.x, at.y, shapes[role]);
    if (suspect)
        sink_printf(sink,
                    "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"8\" fill=\"none\" stroke=\"#e67e22\" "
                    "stroke-width=\"2\"/>\n",
                    at.x, at.y);
}

static void draw_point(struct sink *sink, const struct map *map, const struct point *point,
                       struct ink *ink)
{
    const struct xy at = map_place(map, point);
    const double radius = point->suspect ? 8 : 4;
    double v[3];
    map_residual(map, point, v);
    const double cut = LONGEST_ARROW / fmax(LONGEST_ARROW, fmax(hypot(v[0], v[1]), fabs(v[2])));
    const struct xy tip = {at.x + cut * v[0], at.y + cut * v[1]}, top = {at.x, at.y - cut * v[2]};
    sink_printf(sink, "<g><title>");
    svg_escaped(sink, span_of(point_name(map->fit->points, point)));
    sink_printf(sink, "</title>\n");
    if (map->shows_vertical)
        svg_line(sink, at, top, VERTICAL_STYLE);
    svg_arrow(sink, at, tip, cut < 1 ? CUT_STYLE : RESIDUAL_STYLE);
    draw_marker(sink, at, point->role, point->suspect);
    sink_printf(sink, "</g>\n");
    ink_line(ink, at, tip);
    ink_line(ink, at, top);
    ink_box(ink, (struct box){{tip.x - 2, tip.y - 2}, {tip.x + 2, tip.y + 2}});
    ink_box(ink, (struct box){{at.x - radius, at.y - radius}, {at.x + radius, at.y + radius}});
}

static bool draw_label(struct sink *sink, const struct map *map, const struct point *point,
                       struct ink *ink)
{
    const double size = map->drawn <= 40 ? 13 : 11;
    const struct span name = span_of(point_name(map->fit->points, point));
    const struct xy at = map_place(map, point);
    const size_t columns = svg_text_columns(name);
    struct box box;
    if (columns > LONGEST_LABEL ||
        !ink_place(ink, at, (struct xy){0.66 * size * (double)columns, 0.85 * size}, &box))
        return false;
    const struct xy near = {fmin(fmax(at.x, box.min.x), box.max.x),
                            fmin(fmax(at.y, box.min.y), box.max.y)};
    if (fmax(fabs(near.x - at.x), fabs(near.y - at.y)) > 12)
        svg_line(sink, at, near, LEADER_STYLE);
    svg_text(sink, (struct xy){box.min.x, box.max.y - 0.05 * size}, size, name);
    return true;
}

/* Returns how many points have no label. */
static size_t draw_points(struct sink *sink, const struct map *map)
{
    static struct ink ink;
    const struct points *points = map->fit->points;
    size_t unlabelled = 0;
    ink.frame = map->frame;
    for (size_t i = 0; i < points->count; i++)
        if (map_draws(map, i))
            draw_point(sink, map, &points->at[i], &ink);
    for (size_t i = 0; i < points->count; i++) {
        const struct point *point = &points->at[i];
        const bool wanted = map->drawn <= MOST_LABELS || point->suspect || point->role == REJECTED;
        if (map_draws(map, i))
            unlabelled += !wanted || !draw_label(sink, map, point, &ink);
    }
    return unlabelled;
}

/* The largest of 1, 2 and 5 times a power of ten that fits in `most` pixels. */
static void draw_scale_bar(struct sink *sink, struct xy at, double per_metre, double most,
                           const char *what, const char *style)
{
    const double power = pow(10, floor(log10(most / per_metre))), room = most / per_metre / power;
    const double metres = power * (room >= 5   ? 5
                                   : room >= 2 ? 2
                                               : 1),
                 end = at.x + metres * per_metre;
    char text[64];
    svg_line(sink, at, (struct xy){end, at.y}, style);
    svg_line(sink, (struct xy){at.x, at.y - 4}, (struct xy){at.x, at.y + 4}, style);
    svg_line(sink, (struct xy){end, at.y - 4}, (struct xy){end, at.y + 4}, style);
    snprintf(text, sizeof text, "%g %s %s",
             metres >= 1000 ? metres / 1000
             : metres < 1   ? metres * 1000
                            : metres,
             metres >= 1000 ? "km"
             : metres < 1   ? "mm"
                            : "m",
             what);
    svg_text(sink, (struct xy){end + 8, at.y + 4}, 13, span_of(text));
}

static void draw_legend(struct sink *sink, const struct map *map, size_t unlabelled)
{
    static const char *const roles[] = {"control", "check", "rejected", "suspect"};
    const double y = map->frame.max.y + 24;
    char text[200];
    for (int i = 0; i < 4; i++) {
        draw_marker(sink, (struct xy){EDGE + 10 + 100 * i, y}, i < 3 ? (enum role)i : CONTROL,
                    i == 3);
        svg_text(sink, (struct xy){EDGE + 24 + 100 * i, y + 4}, 13, span_of(roles[i]));
    }
    svg_arrow(sink, (struct xy){430, y}, (struct xy){460, y}, RESIDUAL_STYLE);
    svg_text(sink, (struct xy){468, y + 4}, 13, span_of("transformed minus known"));
    svg_arrow(sink, (struct xy){660, y}, (struct xy){690, y}, CUT_STYLE);
    svg_text(sink, (struct xy){698, y + 4}, 13, span_of("cut short"));
    if (map->shows_vertical) {
        svg_line(sink, (struct xy){800, y - 8}, (struct xy){800, y + 8}, VERTICAL_STYLE);
        svg_text(sink, (struct xy){810, y + 4}, 13, span_of("vertical residual"));
    }
    draw_scale_bar(sink, (struct xy){EDGE + 4, y + 28}, map->per_metre, 200, "on the map",
                   RULE_STYLE);
    draw_scale_bar(sink, (struct xy){430, y + 28}, map->per_residual, 90, "of residual",
                   RESIDUAL_STYLE);
    size_t length = (size_t)snprintf(text, sizeof text, "%s.", map->orientation);
    if (map->drawn < map->matched)
        snprintf(text + length, sizeof text - length, " A sample of %zu of the %zu points.",
                 map->drawn, map->matched);
    else if (unlabelled > 0)
        snprintf(text + length, sizeof text - length,
                 " No room for %zu labels: point at a mark for its name.", unlabelled);
    svg_text(sink, (struct xy){EDGE, y + 58}, 12, span_of(text));
}

static void draw_heading(struct sink *sink, const struct map *map)
{
    const struct fit *fit = map->fit;
    const bool local = fit_is_local(&fit->settings);
    sink_printf(sink,
                "<text x=\"%d\" y=\"28\" font-size=\"18\">Residuals of model %s</text>\n"
                "<text x=\"%d\" y=\"50\" font-size=\"13\">%s RMS",
                EDGE, fit->settings.model.name, EDGE, local ? "Plan" : "Point");
    for (enum role role = CONTROL; role <= CHECK; role++) {
        const struct summary summary = summary_of(fit->points, role);
        if (summary.count > 0)
            sink_printf(sink, "%s %.4f m at %zu %s point%s", role == CHECK ? "," : "",
                        summary.rms[local ? COLUMN_PLAN : COLUMN_POINT], summary.count,
                        role_name(role), summary.count > 1 ? "s" : "");
    }
    sink_printf(sink, "</text>\n");
}

void plot_write(struct sink *sink, const struct fit *fit, bool north_first)
{
    const struct map map =
        map_of(fit, north_first, (struct xy){EDGE, HEADING},
               (struct xy){PAGE_WIDTH - 2 * EDGE, PAGE_HEIGHT - HEADING - LEGEND});
    const int height = (int)map.frame.max.y + LEGEND;
    sink_printf(
        sink,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d "
        "%d\" font-family=\"sans-serif\">\n"
        "<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>\n"
        "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%.0f\" fill=\"none\" stroke=\"#bbb\"/>\n",
        PAGE_WIDTH, height, PAGE_WIDTH, height, EDGE, HEADING, PAGE_WIDTH - 2 * EDGE,
        map.frame.max.y - HEADING);
    draw_heading(sink, &map);
    draw_legend(sink, &map, draw_points(sink, &map));
    sink_printf(sink, "</svg>\n");
}
