/* A site calibration: what is asked for, all that has been found, and the stages between. */
#ifndef FIT_SITE_SITE_H
#define FIT_SITE_SITE_H

#include "fit/site/stations.h"
#include "fit/state.h"
#include "io/sink.h"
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
    struct chain chain;   /* up to that projection, until the job is written */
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

/* What starts the messages about each part. */
#define PLAN_PLACE "in plan: "
#define HEIGHT_PLACE "in height: "

/* Needs the request and the stations. Ends the tool if the points cannot carry the models. */
void site_calibrate(struct site *site);

/* Returns the count of the misses that are over the limit. */
size_t site_notice(const struct site *site);

/* Chooses the origin, and builds site->chain. */
void frame_choose(struct site *site);

/* Takes a station through that chain, or ends the tool. */
void frame_project(const struct site *site, const struct point *station, double projected[3]);

/* How far apart a station's occupations lie, in plan and in height; in the control's unit. */
void frame_spread(const struct site *site, const struct point *station, double spread[2]);

/* Puts one more step after those that the site has. */
void frame_add_step(struct site *site, const struct step_spec *spec);

/* The comments of the job file. */
void site_report_write(struct sink *sink, const struct site *site, const struct command *command);

/* Its tables: the residuals, the repeated occupations and the coordinates. */
void site_tables_write(struct sink *sink, const struct site *site);

/* The residuals, with tabs between the cells. */
void site_residuals_write(struct sink *sink, const struct site *site);

/* Reads the two files, calibrates, and writes what the options ask for. Returns the exit status. */
int site_job(const struct command *command, const struct site_request *request);

#endif
