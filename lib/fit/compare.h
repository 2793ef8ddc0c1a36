/* Every model that the points can carry, and the one to choose. */
#ifndef FIT_COMPARE_H
#define FIT_COMPARE_H

#include "fit/state.h"

enum { MOST_MODELS = 19 };

struct compared {
    struct model model;
    long freedom;
    struct point_rms rms;
};

struct comparison {
    int count;
    struct compared at[MOST_MODELS];
    const struct compared *choice; /* null if the points are too few to tell */
    /* The model that was asked for. Its freedom is 0 if it can have no grid. */
    struct compared with_grid;
    bool grid_is_best;
};

/* With less, a model's figures are mostly chance. */
bool has_redundancy_to_judge(const struct compared *row);

/* With settings.reject, all leave out the blunders of the model that is chosen. False, with the
 * reason in `fit`, if the points can carry none. */
bool compare_models(struct comparison *comparison, struct fit *fit, struct points *points,
                    struct fit_settings settings);

#endif
