/* Where a chart's points and residuals fall on the page. */
#ifndef FIT_REPORT_MAP_H
#define FIT_REPORT_MAP_H

#include "fit/report/chart.h"
#include "fit/report/svg.h"

/* In pixels. A longer one is cut to this, which only a rejected point's can be. */
enum { LONGEST_ARROW = 100 };

/* Up to so many marks there is room for large arrows and for values. */
enum { FEW_MARKS = 40 };

struct map {
    const struct chart *chart;
    struct box frame;
    struct xy middle;               /* of the points */
    double per_metre, per_residual; /* pixels */
};

struct map map_of(const struct chart *chart, struct xy top_left, struct xy most_size);

struct xy map_place(const struct map *map, const struct mark *mark);

/* The reverse, for any place on the page. */
struct xy map_place_under(const struct map *map, struct xy at);

/* The length of one part of a residual; 0 if the mark has no such part. */
double mark_miss(const struct mark *mark, enum residual_part part);

/* Where that part's arrow or bar ends. */
struct xy map_tip(const struct map *map, const struct mark *mark, enum residual_part part);

enum { SHADING_LEGEND = 44 };

/* Draws nothing where the grid has no data. `legend` is the top left of its key. */
void shading_draw(struct sink *sink, const struct map *map, struct xy legend);

#endif
