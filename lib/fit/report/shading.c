#include "fit/report/shading.h"

#include "fit/distortion/distortion.h"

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

enum layer { MEASURE, TINTS, ARROWS };

/* Returns the largest shift, or `largest` if none is larger. */
static double draw_layer(struct sink *sink, const struct map *map, enum layer layer, double largest)
{
    const struct box *frame = &map->frame;
    const int columns = (int)(frame->max.x - frame->min.x) / TINT_SIZE,
              rows = (int)(frame->max.y - frame->min.y) / TINT_SIZE;
    for (int i = 0; i < rows * columns; i++) {
        const int row = i / columns, column = i % columns;
        const struct xy corner = {frame->min.x + column * TINT_SIZE,
                                  frame->min.y + row * TINT_SIZE},
                        at = {corner.x + TINT_SIZE / 2.0, corner.y + TINT_SIZE / 2.0};
        const double scale = LONGEST_SHIFT / 2.0 / largest;
        double shift[3];
        if (!shift_at(map, at, shift))
            continue;
        largest = fmax(largest, fabs(size_of(shift)));
        if (layer == TINTS)
            draw_tint(sink, corner, size_of(shift) / largest);
        if (layer == ARROWS && row % TINTS_AN_ARROW == 1 && column % TINTS_AN_ARROW == 1)
            svg_arrow(sink, (struct xy){at.x - scale * shift[0], at.y + scale * shift[1]},
                      (struct xy){at.x + scale * shift[0], at.y - scale * shift[1]}, ARROW_STYLE);
    }
    return largest;
}

static void draw_key(struct sink *sink, const struct chart *chart, struct xy at, double largest)
{
    const double least = chart->shows[IN_PLAN] ? 0 : -1;
    char text[CHART_TEXT];
    for (int i = 0; i <= KEY_STEPS; i++)
        draw_tint(sink, (struct xy){at.x + i * TINT_SIZE, at.y},
                  least + (1 - least) * i / KEY_STEPS);
    snprintf(text, sizeof text,
             "What the grid adds, from %.4f to %.4f %s%s. Where there is no tint it has no data.",
             least * largest, largest, chart->unit,
             chart->shows[IN_PLAN] ? "; thin arrows show the way" : "");
    svg_text(sink, (struct xy){at.x + (KEY_STEPS + 2) * TINT_SIZE, at.y + TINT_SIZE - 2}, 12,
             span_of(text));
    svg_text(sink, (struct xy){at.x, at.y + TINT_SIZE + 16}, 12,
             span_of("A control point's residual here is the one that it has when it is left out "
                     "of the model and the grid."));
}

void shading_draw(struct sink *sink, const struct map *map, struct xy legend)
{
    const double unseen = 1e-4, largest = draw_layer(sink, map, MEASURE, unseen);
    sink_printf(sink, "<g class=\"surface\" shape-rendering=\"crispEdges\">\n");
    draw_layer(sink, map, TINTS, largest);
    sink_printf(sink, "</g>\n");
    draw_layer(sink, map, ARROWS, largest);
    draw_key(sink, map->chart, legend, largest);
}
