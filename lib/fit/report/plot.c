#include "fit/report/frame.h"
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
    HEADING = 78,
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
        svg_line(sink, at, top, cut < 1 && !map->shows_level ? CUT_STYLE : VERTICAL_STYLE);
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
    frame_draw(sink, map, &ink);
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

static void draw_scale_bar(struct sink *sink, const struct map *map, struct xy at, bool of_residual)
{
    const char *const style = !of_residual       ? RULE_STYLE
                              : map->shows_level ? RESIDUAL_STYLE
                                                 : VERTICAL_STYLE;
    const double per_unit = of_residual ? map->per_residual : map->per_metre,
                 length = round_length((of_residual ? 90 : 200) / per_unit),
                 end = at.x + length * per_unit;
    const int prefix = map->fit->settings.metres != 1 ? 0 : (length >= 1000) - (length < 1);
    char text[64];
    svg_line(sink, at, (struct xy){end, at.y}, style);
    svg_line(sink, (struct xy){at.x, at.y - 4}, (struct xy){at.x, at.y + 4}, style);
    svg_line(sink, (struct xy){end, at.y - 4}, (struct xy){end, at.y + 4}, style);
    snprintf(text, sizeof text, "%g %s%s %s", length * pow(1000, -prefix),
             (const char *const[]){"m", "", "k"}[prefix + 1], map->fit->settings.unit,
             of_residual ? "of residual" : "on the map");
    svg_text(sink, (struct xy){end + 8, at.y + 4}, 13, span_of(text));
}

static void draw_legend(struct sink *sink, const struct map *map, size_t unlabelled)
{
    static const char *const roles[] = {"control", "check", "rejected", "suspect"};
    const double y = map->frame.max.y + 24;
    char text[300];
    for (int i = 0; i < 4; i++) {
        draw_marker(sink, (struct xy){EDGE + 10 + 100 * i, y}, i < 3 ? (enum role)i : CONTROL,
                    i == 3);
        svg_text(sink, (struct xy){EDGE + 24 + 100 * i, y + 4}, 13, span_of(roles[i]));
    }
    if (map->shows_level) {
        svg_arrow(sink, (struct xy){430, y}, (struct xy){460, y}, RESIDUAL_STYLE);
        svg_arrow(sink, (struct xy){660, y}, (struct xy){690, y}, CUT_STYLE);
    } else {
        svg_line(sink, (struct xy){455, y - 8}, (struct xy){455, y + 8}, VERTICAL_STYLE);
        svg_line(sink, (struct xy){685, y - 8}, (struct xy){685, y + 8}, CUT_STYLE);
    }
    svg_text(sink, (struct xy){468, y + 4}, 13, span_of("transformed minus known"));
    svg_text(sink, (struct xy){698, y + 4}, 13, span_of("cut short"));
    if (map->shows_vertical && map->shows_level) {
        svg_line(sink, (struct xy){800, y - 8}, (struct xy){800, y + 8}, VERTICAL_STYLE);
        svg_text(sink, (struct xy){810, y + 4}, 13, span_of("vertical residual"));
    }
    draw_scale_bar(sink, map, (struct xy){EDGE + 4, y + 28}, false);
    draw_scale_bar(sink, map, (struct xy){430, y + 28}, true);
    size_t length =
        (size_t)snprintf(text, sizeof text, "%s.%s", map->orientation,
                         map->shows_vertical ? " A bar upwards is a result that is too high." : "");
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
                EDGE, fit->settings.model.name, EDGE,
                local              ? "Plan"
                : map->shows_level ? "Point"
                                   : "Height");
    for (enum role role = CONTROL; role <= CHECK; role++) {
        const struct summary summary = summary_of(fit, role);
        if (summary.count > 0)
            sink_printf(sink, "%s %.4f %s at %zu %s point%s", role == CHECK ? "," : "",
                        summary.rms[local ? COLUMN_PLAN : COLUMN_POINT], fit->settings.unit,
                        summary.count, role_name(role), summary.count > 1 ? "s" : "");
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
        "<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>\n",
        PAGE_WIDTH, height, PAGE_WIDTH, height);
    draw_heading(sink, &map);
    draw_legend(sink, &map, draw_points(sink, &map));
    sink_printf(sink, "</svg>\n");
}
