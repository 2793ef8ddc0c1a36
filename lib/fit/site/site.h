/* A site calibration: what is asked for, and all that has been found. */
#ifndef FIT_SITE_SITE_H
#define FIT_SITE_SITE_H

#include "fit/site/stations.h"
#include "fit/state.h"
#include "step/chain.h"

/* The choices of height=. */
#define SITE_HEIGHT_MODELS "offset|plane|poly2|none"

/* A number that is left to the fit is NaN, and a text null. */
struct site_request {
    struct fit_settings common; /* to the two fits */
    double sigma_h, sigma_v;    /* 0 if none is expected */
    double scale, rotation;     /* the second in degrees */
    double origin[3];
    const char *height_model, *geoid;
};

/* Large: give it static storage. */
struct site {
    struct site_request request;
    struct stations stations;
    double origin[3], k0; /* of the projection */
    struct chain chain;   /* the steps up to that projection */
    struct affine to_site;
    /* Both lists have every matched station, in one order. A part that it lacks is unmatched. */
    struct points positions, levels;
    struct fit plan, height;
    bool has_height;
};

static inline bool site_declines_height(const struct site_request *request)
{
    return request->height_model && span_choice(span_of(request->height_model), "none") == 0;
}

/* Whether the job reads ellipsoidal heights, and changes them. */
static inline bool site_uses_heights(const struct site_request *request)
{
    return !site_declines_height(request) || request->geoid;
}

#endif
