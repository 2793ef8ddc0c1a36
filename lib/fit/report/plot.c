#include "fit/report/map.h"
#include "fit/report/report.h"

#include <math.h>
#include <stdio.h>

#define TICK_STYLE "stroke=\"#555\" stroke-width=\"1\""
#define NORTH_STYLE "stroke=\"black\" stroke-width=\"1.5\""

enum { TICK = 6, MOST_GAP = 220, TEXT_ROOM = 40 };

/* The largest of 1, 2 and 5 times a power of ten that is not over `most`. */
static double round_length(double most)
{
    const double power = pow(10, floor(log10(most)));
    if (most >= 5 * power)
        return 5 * power;
    return most >= 2 * power ? 2 * power : power;
}

/* Values stand outside the frame: those of x above it, and those of y to its left, upright. */
static void draw_ticks(struct sink *sink, const struct map *map, bool of_y)
{
    const struct box *frame = &map->frame;
    const double gap = round_length(MOST_GAP / map->per_metre),
                 middle = of_y ? map->middle.y : map->middle.x,
                 half = (of_y ? frame->max.y - frame->min.y : frame->max.x - frame->min.x) / 2,
                 first = ceil((middle - (half - TEXT_ROOM) / map->per_metre) / gap);
    for (int i = 0; i < 20; i++) {
        const double value = (first + i) * gap + 0, offset = (value - middle) * map->per_metre;
        if (!(fabs(offset) <= half))
            return;
        const struct xy at = of_y ? (struct xy){frame->min.x, frame->min.y + half - offset}
                                  : (struct xy){frame->min.x + half + offset, frame->min.y},
                        far = of_y ? (struct xy){frame->max.x, at.y}
                                   : (struct xy){at.x, frame->max.y},
                        in = {of_y ? TICK : 0, of_y ? 0 : TICK};
        svg_line(sink, at, (struct xy){at.x + in.x, at.y + in.y}, TICK_STYLE);
        svg_line(sink, far, (struct xy){far.x - in.x, far.y - in.y}, TICK_STYLE);
        sink_printf(sink,
                    "<text class=\"tick\" transform=\"translate(%.1f %.1f) rotate(%d)\" y=\"-4\" "
                    "font-size=\"11\" text-anchor=\"middle\" fill=\"#555\">%.*f</text>\n",
                    at.x, at.y, of_y ? -90 : 0, (int)fmax(0, ceil(-log10(gap) - 1e-9)), value);
    }
}

/* Inks what it draws inside the frame, so that labels keep clear of it. */
static void frame_draw(struct sink *sink, const struct map *map, struct ink *ink)
{
    const struct box *frame = &map->frame;
    const struct xy tip = {frame->max.x - 24, frame->min.y + 28}, foot = {tip.x, tip.y + 32};
    sink_printf(sink,
                "<rect x=\"%.0f\" y=\"%.0f\" width=\"%.0f\" height=\"%.0f\" fill=\"none\" "
                "stroke=\"#bbb\"/>\n",
                frame->min.x, frame->min.y, frame->max.x - frame->min.x,
                frame->max.y - frame->min.y);
    draw_ticks(sink, map, false);
    draw_ticks(sink, map, true);
    svg_arrow(sink, foot, tip, NORTH_STYLE);
    svg_text(sink, (struct xy){tip.x - 5, tip.y - 5}, 14, span_of("N"));
    ink->frame = *frame;
    ink_box(ink, (struct box){{tip.x - 8, tip.y - 18}, {foot.x + 8, foot.y}});
}

#define RULE_STYLE "stroke=\"black\" stroke-width=\"1.5\""
#define LEADER_STYLE "stroke=\"#aaa\" stroke-width=\"0.7\""

/* By part, and by whether it is rejected. */
static const char *const STYLES[2][2] = {
    {"stroke=\"#c0392b\" stroke-width=\"1.5\"",
     "stroke=\"#c0392b\" stroke-width=\"1.5\" stroke-dasharray=\"7 2\""},
    {"stroke=\"#2874a6\" stroke-width=\"3\" opacity=\"0.6\"",
     "stroke=\"#2874a6\" stroke-width=\"3\" opacity=\"0.6\" stroke-dasharray=\"7 2\""},
};

enum {
    EDGE = 20,
    HEADING = 92,
    LEGEND = 112,
    MOST_LABELS = 300,
    LONGEST_LABEL = 40,
    VALUES_BYTES = 64
};

static void draw_marker(struct sink *sink, struct xy at, enum role role, bool is_flagged)
{
    static const char *const shapes[] = {
        [CONTROL] = "m0 -5l4.5 8h-9z\" fill=\"black\"",
        [CHECK] = "m-3.5 -3.5h7v7h-7z\" fill=\"white\" stroke=\"#1e8449\" stroke-width=\"1.5\"",
        [REJECTED] = "m-4 -4l8 8m0 -8l-8 8\" stroke=\"#555\" stroke-width=\"2\"",
    };
    sink_printf(sink, "<path d=\"M%.1f %.1f%s/>\n", at.x, at.y, shapes[role]);
    if (is_flagged)
        sink_printf(sink,
                    "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"8\" fill=\"none\" stroke=\"#e67e22\" "
                    "stroke-width=\"2\"/>\n",
                    at.x, at.y);
}

static bool is_rejected(const struct mark *mark)
{
    return mark->role[IN_PLAN] == REJECTED || mark->role[IN_HEIGHT] == REJECTED;
}

static enum role marker_role(const struct mark *mark)
{
    if (is_rejected(mark) || (!mark_has(mark, IN_PLAN) && !mark_has(mark, IN_HEIGHT)))
        return REJECTED;
    return mark->role[mark_has(mark, IN_PLAN) ? IN_PLAN : IN_HEIGHT] == CHECK ? CHECK : CONTROL;
}

static void draw_point(struct sink *sink, const struct map *map, const struct mark *mark,
                       struct ink *ink)
{
    const struct xy at = map_place(map, mark), tip = map_tip(map, mark, IN_PLAN),
                    top = map_tip(map, mark, IN_HEIGHT);
    const double radius = mark->is_flagged ? 8 : 4;
    sink_printf(sink, "<g><title>");
    svg_escaped(sink, span_of(mark->name));
    sink_printf(sink, "</title>\n");
    if (mark_has(mark, IN_HEIGHT))
        svg_line(sink, at, top, STYLES[IN_HEIGHT][mark->role[IN_HEIGHT] == REJECTED]);
    svg_arrow(sink, at, tip, STYLES[IN_PLAN][mark->role[IN_PLAN] == REJECTED]);
    draw_marker(sink, at, marker_role(mark), mark->is_flagged);
    sink_printf(sink, "</g>\n");
    ink_line(ink, at, tip);
    ink_line(ink, at, top);
    ink_box(ink, (struct box){{tip.x - 2, tip.y - 2}, {tip.x + 2, tip.y + 2}});
    ink_box(ink, (struct box){{at.x - radius, at.y - radius}, {at.x + radius, at.y + radius}});
}

/* In millimetres, or in the unit itself if that is not the metre. Empty where there is no room. */
static void spell_value(const struct chart *chart, const struct mark *mark, enum residual_part part,
                        char text[VALUES_BYTES])
{
    const bool rejected = mark->role[part] == REJECTED;
    const char *const sign_of_height = mark->residual[2] <= -0.0005 ? "-" : "+";
    const char *const sign = part == IN_HEIGHT ? sign_of_height : "";
    text[0] = '\0';
    if (mark_has(mark, part) && (chart->count <= FEW_MARKS || rejected))
        snprintf(
            text, VALUES_BYTES, " %s%s%.*f%s", rejected ? "[" : "", sign, chart->in_metres ? 0 : 3,
            fmin(mark_miss(mark, part), 1e15) * (chart->in_metres ? 1000 : 1), rejected ? "]" : "");
}

static bool draw_label(struct sink *sink, const struct map *map, const struct mark *mark,
                       struct ink *ink)
{
    const double size = map->chart->count <= FEW_MARKS ? 13 : 11;
    const struct span name = span_of(mark->name);
    const struct xy at = map_place(map, mark);
    char values[2][VALUES_BYTES];
    struct box box;
    spell_value(map->chart, mark, IN_PLAN, values[IN_PLAN]);
    spell_value(map->chart, mark, IN_HEIGHT, values[IN_HEIGHT]);
    const size_t columns =
        svg_text_columns(name) + strlen(values[IN_PLAN]) + strlen(values[IN_HEIGHT]);
    if (svg_text_columns(name) > LONGEST_LABEL ||
        !ink_place(ink, at, (struct xy){0.66 * size * (double)columns, 0.85 * size}, &box))
        return false;
    const struct xy near = {fmin(fmax(at.x, box.min.x), box.max.x),
                            fmin(fmax(at.y, box.min.y), box.max.y)};
    if (fmax(fabs(near.x - at.x), fabs(near.y - at.y)) > 12)
        svg_line(sink, at, near, LEADER_STYLE);
    /* The width is a guess, so a label to the left of its mark is set from its right end. */
    const bool to_left = box.max.x < at.x;
    sink_printf(sink, "<text x=\"%.1f\" y=\"%.1f\" font-size=\"%g\"%s>",
                to_left ? box.max.x : box.min.x, box.max.y - 0.05 * size, size,
                to_left ? " text-anchor=\"end\"" : "");
    svg_escaped(sink, name);
    /* Some viewers drop a leading blank, and CP1 with 1 mm must not read as CP11. */
    for (enum residual_part part = IN_PLAN; part <= IN_HEIGHT; part++)
        if (values[part][0])
            sink_printf(sink, "<tspan dx=\"5\" font-style=\"italic\" fill=\"%s\">%s</tspan>",
                        part == IN_PLAN ? "#c0392b" : "#2874a6", values[part]);
    sink_printf(sink, "</text>\n");
    return true;
}

/* Returns how many points have no label. */
static size_t draw_points(struct sink *sink, const struct map *map)
{
    static struct ink ink;
    const struct mark *const first = map->chart->marks, *const end = first + map->chart->count;
    size_t unlabelled = 0;
    frame_draw(sink, map, &ink);
    for (const struct mark *mark = first; mark < end; mark++)
        draw_point(sink, map, mark, &ink);
    for (const struct mark *mark = first; mark < end; mark++) {
        const bool wanted =
            map->chart->count <= MOST_LABELS || mark->is_flagged || marker_role(mark) == REJECTED;
        unlabelled += !wanted || !draw_label(sink, map, mark, &ink);
    }
    return unlabelled;
}

static void draw_scale_bar(struct sink *sink, const struct map *map, struct xy at, bool of_residual)
{
    const char *const style = of_residual ? STYLES[!map->chart->shows[IN_PLAN]][false] : RULE_STYLE;
    const double per_unit = of_residual ? map->per_residual : map->per_metre,
                 length = round_length((of_residual ? 90 : 200) / per_unit),
                 end = at.x + length * per_unit;
    const int prefix = !map->chart->in_metres ? 0 : (length >= 1000) - (length < 1);
    char text[64];
    svg_line(sink, at, (struct xy){end, at.y}, style);
    svg_line(sink, (struct xy){at.x, at.y - 4}, (struct xy){at.x, at.y + 4}, style);
    svg_line(sink, (struct xy){end, at.y - 4}, (struct xy){end, at.y + 4}, style);
    snprintf(text, sizeof text, "%g %s%s %s%s", length * pow(1000, -prefix),
             (const char *const[]){"m", "", "k"}[prefix + 1], map->chart->unit,
             of_residual ? "of " : "on the map", of_residual ? map->chart->words->quantity : "");
    svg_text(sink, (struct xy){end + 8, at.y + 4}, 13, span_of(text));
}

static void draw_notes(struct sink *sink, const struct chart *chart, double y, size_t unlabelled)
{
    char text[300];
    snprintf(text, sizeof text, "%s, with values in %s. %s", chart->words->meaning,
             chart->in_metres ? "mm" : chart->unit, chart->words->remark);
    svg_text(sink, (struct xy){EDGE, y}, 12, span_of(text));
    size_t length = (size_t)snprintf(text, sizeof text, "%s.", chart->orientation);
    if (chart->shows[IN_HEIGHT])
        length += (size_t)snprintf(text + length, sizeof text - length, " A bar upwards is %s.",
                                   chart->words->upward_bar);
    if (chart->matched > MOST_MARKS)
        snprintf(text + length, sizeof text - length, " A sample of %zu of the %zu points.",
                 chart->count, chart->matched);
    else if (unlabelled > 0)
        snprintf(text + length, sizeof text - length,
                 " No room for %zu labels: point at a mark for its name.", unlabelled);
    svg_text(sink, (struct xy){EDGE, y + 17}, 12, span_of(text));
}

static void draw_legend(struct sink *sink, const struct map *map, size_t unlabelled)
{
    const struct chart_words *words = map->chart->words;
    const double y = map->frame.max.y + 24;
    double x = 480;
    char text[64];
    for (int i = 0, drawn = 0; i <= FLAGGED_KEY; i++) {
        if (!words->key[i])
            continue;
        const double left = EDGE + 100 * drawn++;
        draw_marker(sink, (struct xy){left + 10, y}, i < FLAGGED_KEY ? (enum role)i : CONTROL,
                    i == FLAGGED_KEY);
        svg_text(sink, (struct xy){left + 24, y + 4}, 13, span_of(words->key[i]));
    }
    draw_scale_bar(sink, map, (struct xy){EDGE + 4, y + 28}, false);
    draw_scale_bar(sink, map, (struct xy){x, y + 28}, true);
    if (map->chart->shows[IN_PLAN]) {
        svg_arrow(sink, (struct xy){x, y}, (struct xy){x + 30, y}, STYLES[IN_PLAN][false]);
        snprintf(text, sizeof text, "%s in plan", words->quantity);
        svg_text(sink, (struct xy){x + 38, y + 4}, 13, span_of(text));
        x += 190;
    }
    if (map->chart->shows[IN_HEIGHT]) {
        svg_line(sink, (struct xy){x, y - 8}, (struct xy){x, y + 8}, STYLES[IN_HEIGHT][false]);
        snprintf(text, sizeof text, "%s in height", words->quantity);
        svg_text(sink, (struct xy){x + 10, y + 4}, 13, span_of(text));
    }
    draw_notes(sink, map->chart, y + 56, unlabelled);
}

void plot_write(struct sink *sink, const struct chart *chart)
{
    const struct map map =
        map_of(chart, (struct xy){EDGE, HEADING},
               (struct xy){PAGE_WIDTH - 2 * EDGE, PAGE_HEIGHT - HEADING - LEGEND});
    const int height = (int)map.frame.max.y + LEGEND + (chart->distortion ? SHADING_LEGEND : 0);
    sink_printf(
        sink,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d "
        "%d\" font-family=\"sans-serif\">\n"
        "<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>\n",
        PAGE_WIDTH, height, PAGE_WIDTH, height);
    svg_text(sink, (struct xy){EDGE, 28}, 18, span_of(chart->title));
    for (int i = 0; i < 2 && chart->summary[i][0]; i++)
        svg_text(sink, (struct xy){EDGE, 50 + 17 * i}, 13, span_of(chart->summary[i]));
    if (chart->distortion)
        shading_draw(sink, &map, (struct xy){EDGE, map.frame.max.y + LEGEND - 4});
    draw_legend(sink, &map, draw_points(sink, &map));
    sink_printf(sink, "</svg>\n");
}
