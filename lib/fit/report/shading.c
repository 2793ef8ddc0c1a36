/* A grid of the distortion under a plot's points: a tint for its size, and arrows for its way. */
#include "fit/distortion/distortion.h"
#include "fit/report/map.h"

#include <stdio.h>

#define ARROW_STYLE "stroke=\"#6b5b3e\" stroke-width=\"0.7\""

/* In pixels; an arrow stands in every third tint. */
enum { TINT_SIZE = 12, TINTS_AN_ARROW = 3, LONGEST_SHIFT = 30, KEY_STEPS = 10 };

/* The grid's shift at a place on the page: to the right, up, and out of the page. */
static bool shift_at(const struct map *map, struct xy at, double shift[3])
{
    const bool swaps = map->chart->has_north_first;
    const struct xy on_map = map_place_under(map, at);
    double own[3];
    const bool has_data = distortion_at(
        map->chart->distortion,
        (const double[]){swaps ? on_map.y : on_map.x, swaps ? on_map.x : on_map.y}, own);
    shift[0] = own[swaps];
    shift[1] = own[!swaps];
    shift[2] = own[2];
    return has_data;
}

static double size_of(const double shift[3])
{
    return shift[2] + hypot(shift[0], shift[1]);
}

/* From -1, which is green, through a pale tint, to 1, which is amber. */
static void draw_tint(struct sink *sink, struct xy corner, double share)
{
    static const int pale[] = {250, 248, 238}, ends[2][3] = {{110, 190, 170}, {240, 180, 80}};
    int colour[3];
    for (int i = 0; i < 3; i++)
        colour[i] = pale[i] + (int)(fabs(share) * (ends[share > 0][i] - pale[i]));
    sink_printf(sink,
                "<rect x=\"%.0f\" y=\"%.0f\" width=\"%d\" height=\"%d\" fill=\"#%02x%02x%02x\"/>\n",
                corner.x, corner.y, TINT_SIZE, TINT_SIZE, colour[0], colour[1], colour[2]);
}

struct tint {
    struct xy corner;
    double shift[3];
    bool has_arrow;
};

struct tints {
    int count;
    double largest; /* of their shifts */
    struct tint at[(PAGE_WIDTH / TINT_SIZE) * (PAGE_HEIGHT / TINT_SIZE)];
};

static struct xy middle_of(const struct tint *tint)
{
    return (struct xy){tint->corner.x + TINT_SIZE / 2.0, tint->corner.y + TINT_SIZE / 2.0};
}

/* Shifts below the report's last digit stay pale. */
static void find_tints(const struct map *map, struct tints *tints)
{
    const struct box *frame = &map->frame;
    const int columns = (int)(frame->max.x - frame->min.x) / TINT_SIZE,
              rows = (int)(frame->max.y - frame->min.y) / TINT_SIZE;
    tints->count = 0;
    tints->largest = 1e-4;
    for (int i = 0; i < rows * columns; i++) {
        const int row = i / columns, column = i % columns;
        struct tint tint = {
            .corner = {frame->min.x + column * TINT_SIZE, frame->min.y + row * TINT_SIZE},
            .has_arrow = row % TINTS_AN_ARROW == 1 && column % TINTS_AN_ARROW == 1};
        if (!shift_at(map, middle_of(&tint), tint.shift))
            continue;
        tints->largest = fmax(tints->largest, fabs(size_of(tint.shift)));
        tints->at[tints->count++] = tint;
    }
}

static void draw_arrow(struct sink *sink, const struct tint *tint, double largest)
{
    const double scale = LONGEST_SHIFT / 2.0 / largest;
    const struct xy at = middle_of(tint), half = {scale * tint->shift[0], scale * tint->shift[1]};
    svg_arrow(sink, (struct xy){at.x - half.x, at.y + half.y},
              (struct xy){at.x + half.x, at.y - half.y}, ARROW_STYLE);
}

static void draw_key(struct sink *sink, const struct chart *chart, struct xy at, double largest)
{
    const double least = chart->shows[IN_PLAN] ? 0 : -1;
    char text[CHART_TEXT];
    for (int i = 0; i <= KEY_STEPS; i++)
        draw_tint(sink, (struct xy){at.x + i * TINT_SIZE, at.y},
                  least + (1 - least) * i / KEY_STEPS);
    snprintf(text, sizeof text,
             "The tint shows the grid's shift, from %.4f to %.4f %s%s. White is outside the grid.",
             least * largest, largest, chart->unit,
             chart->shows[IN_PLAN] ? ", and thin arrows show its direction" : "");
    svg_text(sink, (struct xy){at.x + (KEY_STEPS + 2) * TINT_SIZE, at.y + TINT_SIZE - 2}, 12,
             span_of(text));
    svg_text(
        sink, (struct xy){at.x, at.y + TINT_SIZE + 16}, 12,
        span_of(
            "At a control point, the plot shows the miss when that point is left out of the fit."));
}

void shading_draw(struct sink *sink, const struct map *map, struct xy legend)
{
    static struct tints tints;
    find_tints(map, &tints);
    const struct tint *const end = tints.at + tints.count;
    sink_printf(sink, "<g class=\"surface\" shape-rendering=\"crispEdges\">\n");
    for (const struct tint *tint = tints.at; tint < end; tint++)
        draw_tint(sink, tint->corner, size_of(tint->shift) / tints.largest);
    sink_printf(sink, "</g>\n");
    for (const struct tint *tint = tints.at; tint < end; tint++)
        if (tint->has_arrow)
            draw_arrow(sink, tint, tints.largest);
    draw_key(sink, map->chart, legend, tints.largest);
}
