/* The two fits of a site: in plan, and then in height on the site's own grid. */
#include "fit/fit.h"
#include "fit/notices.h"
#include "fit/site/site.h"
#include "io/failure.h"
#include "io/notice.h"

enum { LEVELS_FOR_PLANE = 4 };

#define MIRROR_CURE                                                                                \
    "name the columns in a header of each file, or use --ne if the control has the northing "      \
    "first, or --lonlat if the rover has the longitude first"

static size_t count_parts(const struct points *points, enum role role,
                          bool (*has_part)(const struct point *))
{
    size_t count = 0;
    for (const struct point *point = points->at; point < points->at + points->count; point++)
        count += point->role == role && has_part(point);
    return count;
}

static void run_part(struct fit *fit, struct points *points, const struct fit_settings *settings)
{
    if (fit_run(fit, points, settings))
        return;
    notice_blunders(points);
    fail(STATUS_TROUBLE, "%s", fit->reason.text);
}

/* The scale and the rotation that are not left to the fit. */
static struct affine held_part(const struct site_request *request)
{
    const double scale = isnan(request->scale) ? 1 : request->scale,
                 turn = isnan(request->rotation) ? 0 : request->rotation;
    struct affine held = {.origin = {0, 0}};
    affine_set_axes(&held, (const double[]){scale, scale}, (const double[]){turn, turn});
    return held;
}

static void apply_linear(const struct affine *affine, double x, double y, double *result_x,
                         double *result_y)
{
    *result_x = affine->a[1] * x + affine->a[2] * y;
    *result_y = affine->b[1] * x + affine->b[2] * y;
}

static void list_parts(struct site *site, const struct affine *held)
{
    const struct points *stations = &site->stations.points;
    site->positions = (struct points){.dimensions = 2, .decimals = stations->decimals};
    site->levels = (struct points){.dimensions = 1, .decimals = stations->decimals};
    for (const struct point *station = stations->at; station < stations->at + stations->count;
         station++) {
        if (!is_matched(station))
            continue;
        const struct span name = span_of(point_name(stations, station));
        struct point *position = points_add(&site->positions, name),
                     *level = points_add(&site->levels, name);
        frame_project(site, station, level->source);
        apply_linear(held, level->source[0], level->source[1], &position->source[0],
                     &position->source[1]);
        position->role = has_position(station) ? station->role : SOURCE_ONLY;
        level->role = has_level(station) && site->has_height ? station->role : SOURCE_ONLY;
        if (has_position(station))
            memcpy(position->target, station->target, 2 * sizeof *station->target);
        level->target[2] = has_level(station) ? station->target[2] : 0;
    }
}

static void fit_plan(struct site *site, const struct affine *held)
{
    static const struct fit_words
        free_words = {"model", "sigma_h", "one of them alone",
                      "a smaller site, or geo2tm and a more flexible model of fit2d", MIRROR_CURE},
        held_words = {"model", "sigma_h",
                      "both scale= and rotation=", "it without scale= and rotation=", MIRROR_CURE};
    /* By whether the scale is held, and the rotation. */
    static const struct model models[2][2] = {
        {{.name = "similarity", .family = CONFORMAL},
         {.name = "shift and scale", .family = SCALING}},
        {{.name = "rigid", .family = RIGID}, {.name = "translation", .family = SHIFTS}}};
    const struct site_request *request = &site->request;
    struct fit_settings settings = request->common;
    settings.model = models[!isnan(request->scale)][!isnan(request->rotation)];
    settings.model.dimensions = 2;
    settings.model.degree = 1;
    settings.sigma0 = request->sigma_h;
    settings.words = settings.model.family == CONFORMAL ? &free_words : &held_words;
    message_set_place(PLAN_PLACE);
    run_part(&site->plan, &site->positions, &settings);
    const struct affine *fitted = &site->plan.transformation.affine;
    if (settings.model.family == SCALING && !(fitted->a[1] > 0))
        fail(STATUS_TROUBLE,
             "the rotation of the control points is far from rotation=; check it, or leave it out");
    site->to_site = *fitted;
    for (int i = 1; i <= 2; i++)
        apply_linear(fitted, held->a[i], held->b[i], &site->to_site.a[i], &site->to_site.b[i]);
}

/* A level stands where the job puts its point, which a benchmark has no other way to know. */
static void fit_height(struct site *site, const char *model)
{
    static const struct fit_words words[] = {
        {"height", "sigma_v", "height=offset", "geoid= or height=plane", ""},
        {"height", "sigma_v", "height=offset", "geoid= or height=poly2", ""},
        {"height", "sigma_v", "height=offset", "geoid=", ""}};
    struct fit_settings settings = site->request.common;
    settings.model = model_named(span_of(model), 1);
    settings.sigma0 = site->request.sigma_v;
    settings.words = &words[settings.model.degree];
    for (size_t i = 0; i < site->levels.count; i++) {
        const struct point *position = &site->positions.at[i];
        struct point *level = &site->levels.at[i];
        for (int axis = 0; axis < 2; axis++)
            level->source[axis] = level->target[axis] =
                position->target[axis] + position->residual[axis];
    }
    message_set_place(HEIGHT_PLACE);
    run_part(&site->height, &site->levels, &settings);
}

void site_calibrate(struct site *site)
{
    struct site_request *request = &site->request;
    const struct points *stations = &site->stations.points;
    const size_t positions = count_parts(stations, CONTROL, has_position),
                 levels = count_parts(stations, CONTROL, has_level);
    if (positions == 0 && count_parts(stations, CHECK, has_position) > 0)
        fail(STATUS_TROUBLE,
             "no control point with an easting and a northing is left; " CHECK_FEWER);
    if (positions == 0)
        fail(STATUS_TROUBLE,
             "no control point with an easting and a northing is in both files; " HOW_NAMES_MATCH);
    if (positions == 1 && (isnan(request->scale) || isnan(request->rotation))) {
        request->scale = isnan(request->scale) ? 1 : request->scale;
        request->rotation = isnan(request->rotation) ? 0 : request->rotation;
        note("with one point in plan, the scale is held at %.10g and the rotation at %.10g",
             request->scale, request->rotation);
    }
    const struct affine held = held_part(request);
    site->has_height = request->height_model ? !site_declines_height(request) : levels > 0;
    frame_choose(site);
    list_parts(site, &held);
    fit_plan(site, &held);
    const char *const usual_model = levels < LEVELS_FOR_PLANE ? "offset" : "plane";
    if (site->has_height)
        fit_height(site, request->height_model ? request->height_model : usual_model);
    message_set_place("%s", "");
}
