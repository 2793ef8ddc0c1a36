#include "route/request.h"

#include "epsg/names.h"
#include "epsg/realisations.h"
#include "io/notice.h"
#include "syntax/grid_keys.h"
#include "system/code.h"
#include "system/frames.h"
#include "system/identify.h"
#include "system/read.h"

static void give_unnamed_heights(struct system *system)
{
    system->third_axis = LEVELLED_HEIGHTS;
    system->levelled.id = UNNAMED_HEIGHTS;
    system->levelled.name = span_of("the heights above geoid=");
    system->levelled.axis = (struct height_axis){UPWARD, system->ellipsoidal.unit};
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
        give_unnamed_heights(to);
    } else if (!must_be_ellipsoidal(from)) {
        give_unnamed_heights(from);
    }
}

const char *request_set_geoid(struct request *request, const char *file)
{
    struct system *from = &request->from, *to = &request->to;
    if (!system_is_levelled(from) && !system_is_levelled(to))
        choose_levelled_side(request);
    if (system_is_levelled(from) == system_is_levelled(to)) {
        if (from->levelled.id != to->levelled.id)
            return "both sides have a height system, so it could serve either; "
                   "go to CODE+ellipsoid in one run, and on from there in another";
        warning(
            "geoid= has no effect, because both sides have the same sort of heights; leave it out");
        return NULL;
    }
    (system_is_levelled(from) ? to : from)->third_axis = ELLIPSOIDAL_HEIGHTS;
    request->geoid = file;
    for (int i = 0; i < request->heights.count; i++)
        if (operation_is_geoid(&request->heights.at[i]))
            return "via= names a geoid too; give one or the other";
    return NULL;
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

/* Both give heights on one datum, and PROJ changes nothing either. */
static void caution_of_two_geoids(const struct system *from, const struct system *to)
{
    const struct span one = from->levelled.geoid.name, other = to->levelled.geoid.name;
    if (from->levelled.geoid.models && to->levelled.geoid.models &&
        from->levelled.id == to->levelled.id && !names_match(one, other))
        caution(
            "the heights are not changed, because %.*s and %.*s are geoids of one height system; "
            "to change the geoid, go to CODE+ellipsoid in one run, and on from there in another",
            SPAN_ARGUMENTS(one), SPAN_ARGUMENTS(other));
}

void request_warn_of_heights(const struct request *request)
{
    const struct system *from = &request->from, *to = &request->to;
    if (from->third_axis == NO_HEIGHTS && to->third_axis != NO_HEIGHTS)
        warn_of_source_without_heights(request);
    else if (system_is_levelled(from) && to->third_axis == NO_HEIGHTS)
        warn_of_target_without_heights(request);
    caution_of_two_geoids(from, to);
    if (request_converts_heights(request) && !request->geoid) {
        warn_of_assumed_heights(from, "from");
        warn_of_assumed_heights(to, "to");
    }
}

/* Where there is a route to choose, a definition gets the one that its code would. */
static void find_usual_areas(struct system *system, const struct request *request)
{
    const bool needs_route = !datums_meet(request->from.datum.id, request->to.datum.id) ||
                             request_converts_heights(request);
    if (needs_route && system->kind == SYSTEM_PROJECTED)
        system_take_usual_areas(system);
}

void request_guess_datums(struct request *request)
{
    struct system *from = &request->from, *to = &request->to;
    if (request->via.count > 0 || from->datum.id == to->datum.id ||
        !(from->likely_datum || to->likely_datum))
        return;
    system_take_likely_datum(from);
    system_take_likely_datum(to);
    find_usual_areas(from, request);
    find_usual_areas(to, request);
}

void request_set_velocity(struct request *request, struct velocity velocity)
{
    struct entry system;
    const bool has_datum =
        velocity.source == OF_GRID &&
        catalogue_find_code(grids_glance(&velocity.files, GRID_VELOCITY).frame, &system);
    request->velocity = velocity;
    request->velocity_datum = has_datum && system.datum[0] != WGS84 ? system.datum[0] : 0;
}

void request_open(struct request *request, const char *from, const char *to, bool has_keys)
{
    request->from = system_read(from, has_keys ? "from=" : "");
    request->to = system_read(to, has_keys ? "to=" : "");
    request->via.count = request->heights.count = 0;
    request->geoid = request->via_codes = NULL;
    request->routes_each = false;
    find_usual_areas(&request->from, request);
    find_usual_areas(&request->to, request);
}
