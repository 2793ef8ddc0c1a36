/* What a fit is asked for, and all that it has found. */
#ifndef FIT_STATE_H
#define FIT_STATE_H

#include "fit/publish.h"
#include "geodesy/geocentric.h"
#include "text/reason.h"

#include <math.h>

enum rotation_choice { ROTATION_BY_SIZE, ROTATION_SMALL, ROTATION_EXACT };
enum free_height { FREE_NONE, FREE_SOURCE, FREE_TARGET };

/* The words in which messages give their advice. */
struct fit_words {
    const char *model_key, *sigma_key;
    const char *simplest, *richer; /* what to use in place of the model */
    const char *mirror_cure;
};

struct fit_settings {
    const struct fit_words *words; /* null for those of fit1d, fit2d and fit3d */
    struct model model;
    bool reject, skips_test, allows_odd;
    double sigma0;    /* the expected one; 0 if none is */
    double limit;     /* of a point's miss; 0 for none */
    const char *unit; /* of length */
    double metres;    /* in that unit */
    enum rotation_choice rotation;
    enum free_height free_height;
    double tolerance;        /* of the free heights */
    double sigma_h, sigma_v; /* both 0 if the axes have one weight */
    struct geocentric ellipsoid;
};

/* What the blunder test could do. */
struct testing {
    size_t most_at_once;
    double least_found;        /* the blunder that would fail any point that passes */
    double least_found_weakly; /* the same for any point that is checked too weakly to pass */
    bool is_by_neighbours;     /* it was against a surface through the other points */
    bool no_majority;          /* too many points fail to say which are wrong */
};

/* Below the report's last digit all lengths are equal. */
#define UNSEEN 0.00005

/* Point RMS; negative where there is none. */
struct point_rms {
    double control, check, leave_one_out;
};

/* Large: give it static storage. */
struct fit {
    struct fit_settings settings;
    struct points *points;
    struct moments moments;
    struct solution solution;
    struct lsq lsq;
    struct transformation transformation;
    long freedom;                                /* degrees of freedom */
    double squares;                              /* the weighted sum of squared residuals */
    double errors[MOST_UNKNOWNS][MOST_UNKNOWNS]; /* independent ones of the unknowns, by rows */
    long rounds;                                 /* of the free heights */
    struct testing testing;
    double leave_one_out;                /* RMS; negative if some point cannot be left out */
    const struct distortion *distortion; /* null unless the residuals are those after a grid */
    struct reason reason;
};

const struct fit_words *fit_words_of(const struct fit_settings *settings);

/* Whether residuals are east, north and up. */
static inline bool fit_is_local(const struct fit_settings *settings)
{
    return settings->free_height != FREE_NONE || settings->sigma_h > 0;
}

/* Whether points lie as far from 0 as the Earth's surface does from its centre. */
static inline bool fit_is_geocentric(const struct fit_settings *settings,
                                     const struct spread *spread)
{
    const double radius = sqrt(vector_dot(spread->centre, spread->centre)) * settings->metres;
    return fabs(radius / settings->ellipsoid.a - 1) < 0.1;
}

/* How many of a point's coordinates are observations: a free height is none. */
static inline int fit_observed(const struct fit_settings *settings)
{
    return settings->model.dimensions - (settings->free_height != FREE_NONE);
}

/* 0 with no redundancy. */
static inline double fit_sigma0(const struct fit *fit)
{
    return fit->freedom > 0 ? sqrt(fit->squares / (double)fit->freedom) : 0;
}

#endif
