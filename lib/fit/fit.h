/* One model fitted to the control points. */
#ifndef FIT_FIT_H
#define FIT_FIT_H

#include "fit/publish.h"
#include "geodesy/geocentric.h"
#include "text/reason.h"

enum rotation_choice { ROTATION_BY_SIZE, ROTATION_SMALL, ROTATION_EXACT };
enum free_height { FREE_NONE, FREE_SOURCE, FREE_TARGET };

struct fit_settings {
    struct model model;
    bool reject;
    enum rotation_choice rotation;
    enum free_height free_height;
    double tolerance;        /* of the free heights */
    double sigma_h, sigma_v; /* both 0 if the axes have one weight */
    struct geocentric earth;
};

/* Large: give it static storage. */
struct fit {
    struct fit_settings settings;
    struct points *points;
    struct moments moments;
    struct solution solution;
    struct lsq lsq;
    struct transformation transformation;
    long freedom;         /* degrees of freedom */
    double squares;       /* the weighted sum of squared residuals */
    long rounds;          /* of the free heights */
    bool tested;          /* for blunders; it needs redundancy */
    double leave_one_out; /* RMS; negative if some point cannot be left out */
    struct reason reason;
};

/* Fits, flags or rejects blunders, and sets every matched point's residual. False, with `reason`,
 * if the points cannot carry the model. */
bool fit_run(struct fit *fit, struct points *points, const struct fit_settings *settings);

/* Whether residuals are east, north and up. */
static inline bool fit_is_local(const struct fit_settings *settings)
{
    return settings->free_height != FREE_NONE || settings->sigma_h > 0;
}

/* How many of a point's coordinates are observations: a free height is none. */
static inline int fit_observed(const struct fit_settings *settings)
{
    return settings->model.dimensions - (settings->free_height != FREE_NONE);
}

/* 0 with no redundancy. */
double fit_sigma0(const struct fit *fit);

#endif
