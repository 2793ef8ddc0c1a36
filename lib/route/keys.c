#include "route/keys.h"

#include "io/notice.h"
#include "route/via.h"
#include "syntax/grid_keys.h"
#include "system/code.h"
#include "system/frames.h"
#include "system/identify.h"
#include "system/read.h"

#include <math.h>

const struct param_row REQUEST_PARAMS[] = {
    {"from to", PARAM_TEXT, "4326, 28992+5709, 25832+ellipsoid, site.prj, ...", NULL},
    {"via", PARAM_TEXT, "EPSG transformations, a file for helmert, or none", NULL},
    {"geoid", PARAM_TEXT, "the geoid's file, if not the catalogue's choice", NULL},
    {"accuracy", PARAM_METRES, "refuse a route less accurate than this (m)", NULL},
    {"extent", PARAM_CHOICE, "none allows points outside the areas", "none"},
    {"t t_out", PARAM_NUMBER, "year of the points, and year of the results", NULL},
    {0},
};

static void give_unnamed_heights(struct system *system, struct store *store)
{
    system->third_axis = LEVELLED_HEIGHTS;
    system->levelled.id = UNNAMED_HEIGHTS;
    system->levelled.name = span_of("the heights above geoid=");
    system->levelled.axis =
        store_text(store, "height %s", length_unit_text(system->ellipsoidal.unit).text);
}

static bool must_be_ellipsoidal(const struct system *system)
{
    return system->kind == SYSTEM_GEOCENTRIC || system->ellipsoidal.is_asked_for;
}

/* Where neither side has a height system the target gets the geoid's, unless it cannot. */
static void choose_levelled_side(struct request *request)
{
    struct system *from = &request->from, *to = &request->to;
    if (!must_be_ellipsoidal(to)) {
        if (from->third_axis == NO_HEIGHTS && to->third_axis != NO_HEIGHTS)
            warning("geoid= will make ellipsoidal heights into levelled ones; give "
                    "from=%s+ellipsoid if that is right, or to=%s+ellipsoid for the other way",
                    system_flat_code(from).text, system_flat_code(to).text);
        give_unnamed_heights(to, &request->texts[1]);
    } else if (!must_be_ellipsoidal(from)) {
        give_unnamed_heights(from, &request->texts[0]);
    }
}

static void read_geoid(struct request *request, const struct params *params)
{
    struct system *from = &request->from, *to = &request->to;
    if (!system_is_levelled(from) && !system_is_levelled(to))
        choose_levelled_side(request);
    if (system_is_levelled(from) == system_is_levelled(to)) {
        if (from->levelled.id != to->levelled.id)
            params_forbid(params, "geoid",
                          "both sides have a height system, so it could serve either; "
                          "go to CODE+ellipsoid in one run, and on from there in another");
        warning(
            "geoid= has no effect, because both sides have the same sort of heights; leave it out");
        return;
    }
    (system_is_levelled(from) ? to : from)->third_axis = ELLIPSOIDAL_HEIGHTS;
    request->geoid = param_text(params, "geoid", "");
    for (int i = 0; i < request->heights.count; i++)
        if (operation_is_geoid(&request->heights.at[i]))
            params_forbid(params, "geoid", "via= names a geoid too; give one or the other");
}

/* The target's height system, or else the one that EPSG pairs with the source. Its code is 0 if
 * there is neither. */
static struct entry likely_heights(const struct request *request)
{
    if (request->to.levelled.code)
        return catalogue_get(request->to.levelled.code);
    for (size_t index = 0; index < catalogue_size() && request->from.code; index++)
        if (catalogue_kind(index) == ENTRY_COMPOUND &&
            catalogue_entry(index).source == request->from.code)
            return catalogue_get(catalogue_entry(index).target);
    return (struct entry){0};
}

static void warn_of_source_without_heights(const struct request *request)
{
    const struct system_code code = system_flat_code(&request->from);
    const char *const outcome = request->to.kind == SYSTEM_GEOCENTRIC
                                    ? "any heights are taken to be ellipsoidal"
                                    : "the heights are not changed";
    const struct entry heights =
        request->from.kind == SYSTEM_PROJECTED || system_is_levelled(&request->to)
            ? likely_heights(request)
            : (struct entry){0};
    if (heights.code)
        warning("%s, because %s has no heights; give from=%s+ellipsoid if they are ellipsoidal, or "
                "from=%s+%ld for %.*s",
                outcome, code.text, code.text, code.text, heights.code,
                SPAN_ARGUMENTS(heights.name));
    else
        warning("%s, because %s has no heights; give from=%s+ellipsoid if they are ellipsoidal, or "
                "from=%s+CODE with the code of their height system",
                outcome, code.text, code.text, code.text);
}

static void warn_of_target_without_heights(const struct request *request)
{
    const struct system_code code = system_flat_code(&request->to);
    if (request->from.levelled.code)
        warning("the heights are not changed, because %s has no heights; give to=%s+ellipsoid to "
                "make them ellipsoidal, or to=%s+%ld to keep them",
                code.text, code.text, code.text, request->from.levelled.code);
    else
        warning("the heights are not changed, because %s has no heights; give to=%s+ellipsoid to "
                "make them ellipsoidal, or take them out of the definition of from= to keep them",
                code.text, code.text);
}

static void warn_of_assumed_heights(const struct system *system, const char *side)
{
    if (system->third_axis == ELLIPSOIDAL_HEIGHTS && system->ellipsoidal.is_assumed)
        warning("the heights of %s= are taken to be ellipsoidal, because +vunits names no geoid; "
                "end it with +ellipsoid if they are, or with +CODE of their height system",
                side);
}

static void warn_of_heights(const struct request *request)
{
    const struct system *from = &request->from, *to = &request->to;
    if (from->third_axis == NO_HEIGHTS && to->third_axis != NO_HEIGHTS)
        warn_of_source_without_heights(request);
    else if (system_is_levelled(from) && to->third_axis == NO_HEIGHTS)
        warn_of_target_without_heights(request);
    if (request_converts_heights(request) && !request->geoid) {
        warn_of_assumed_heights(from, "from");
        warn_of_assumed_heights(to, "to");
    }
}

/* Where there is a route to choose, a definition gets the one that its code would. */
static void find_usual_areas(struct system *system, const struct request *request)
{
    struct entry equal;
    const bool needs_route =
        request->from.datum.id != request->to.datum.id || request_converts_heights(request);
    if (needs_route && system->kind == SYSTEM_PROJECTED && span_is_empty(system->areas) &&
        system_find_equal(system, &equal))
        system->usual_areas = equal.areas;
}

static void read_time(struct request *request, struct params *params)
{
    const struct velocity velocity = params_velocity(params);
    const enum velocity_source source = velocity.source;
    const char **word = request->velocity.words;
    struct entry system;
    request->velocity.source = source;
    request->year =
        source == NO_VELOCITY ? param_positive(params, "t", 0) : param_year(params, "t");
    request->year_out = param_year(params, "t_out");
    if (source == NO_VELOCITY && request->year_out != request->year)
        params_forbid(params, "t_out",
                      "to reach another year the points need a velocity; give plate= or velocity=");
    for (const char *const *key = MOTION_KEY_LIST; *key; key++)
        if (param_find(params, *key))
            *word++ = param_find(params, *key)->word;
    *word = NULL;
    request->velocity.plate = param_text(params, "plate", NULL);
    request->velocity.grid_datum = 0;
    if (source == OF_GRID &&
        catalogue_find_code(grids_glance(&velocity.files, GRID_VELOCITY).frame, &system) &&
        system.datum[0] != WGS84)
        request->velocity.grid_datum = system.datum[0];
}

void request_open(struct request *request, const char *from, const char *to, bool has_keys)
{
    request->from = system_read(from, has_keys ? "from=" : "", &request->texts[0]);
    request->to = system_read(to, has_keys ? "to=" : "", &request->texts[1]);
    request->via.count = request->heights.count = 0;
    request->geoid = NULL;
    find_usual_areas(&request->from, request);
    find_usual_areas(&request->to, request);
}

void request_read(struct request *request, struct params *params)
{
    params_require(params, "from", "no source; give from=CODE to=CODE, which epsgparam -s finds");
    params_require(params, "to", "no target; give from=CODE to=CODE, which epsgparam -s finds");
    request_open(request, param_text(params, "from", ""), param_text(params, "to", ""), true);
    read_time(request, params);
    request->accuracy = param_number(params, "accuracy", INFINITY);
    request->checks_areas = !param_find(params, "extent");
    if (param_find(params, "via"))
        via_read(request, params);
    if (param_find(params, "geoid"))
        read_geoid(request, params);
    if (request->heights.count > 0 && !request_converts_heights(request))
        params_forbid(params, "via",
                      "an operation for heights needs heights on both sides; add a height system "
                      "or +ellipsoid to from= and to=");
    warn_of_heights(request);
}
