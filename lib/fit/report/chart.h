/* What a plot shows: the points, their residuals and the words around them. */
#ifndef FIT_REPORT_CHART_H
#define FIT_REPORT_CHART_H

#include "fit/report/svg.h"
#include "fit/state.h"

enum { MOST_MARKS = 2000, CHART_TEXT = 200 };

/* A point has an arrow for its residual in plan, and a bar for that in height. */
enum residual_part { IN_PLAN, IN_HEIGHT };

struct mark {
    const char *name;
    struct xy place;    /* to the right, and up */
    double residual[3]; /* the same, and out of the page */
    enum role role[2];  /* by part; not a matched point's where it has no such part */
    bool is_flagged;
};

static inline bool mark_has(const struct mark *mark, enum residual_part part)
{
    return role_is_matched(mark->role[part]);
}

enum { FLAGGED_KEY = REJECTED + 1 };

struct chart_words {
    const char *quantity;
    const char *meaning, *remark; /* the start of a sentence, and a whole one */
    const char *upward_bar;
    const char *key[FLAGGED_KEY + 1]; /* for the marker of each role, and for a flag; or null */
};

struct chart {
    const struct chart_words *words;
    char title[CHART_TEXT], summary[2][CHART_TEXT];
    const char *orientation; /* in words */
    const char *unit;
    bool in_metres;
    bool shows[2];                       /* by part */
    const struct distortion *distortion; /* or null */
    bool has_north_first;                /* so the page has the two axes exchanged */
    size_t matched, count;
    struct mark marks[MOST_MARKS];
};

/* The chart lasts until the next call. */
const struct chart *chart_of_fit(const struct fit *fit);

/* One chart for two fits to the same list of points; `height` may be null. */
const struct chart *chart_of_site(const struct fit *plan, const struct fit *height);

#endif
