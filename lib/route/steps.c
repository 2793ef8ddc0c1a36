#include "route/steps.h"

#include "epsg/areas.h"
#include "epsg/parts.h"
#include "io/failure.h"
#include "system/figures.h"
#include "text/decimal.h"

#include <math.h>

/* How far a projected system is used beyond its area, in degrees. */
enum { MARGIN = 3 };

/* The steps so far, and what the points are after them. */
struct job_so_far {
    struct script *script;
    const struct request *request; /* null for an operation alone */
    bool is_geocentric;
    struct span earth;  /* the words for their ellipsoid and prime meridian */
    struct span axis;   /* of levelled heights; empty for others */
    bool holds_height;  /* it has been saved, and is still to be put back */
    bool reads_heights; /* where a record has one */
    bool rewrites_year; /* a step has changed each record's own */
};

static void add_words(struct script *script, struct span words)
{
    for (struct span word; span_next_item(&words, ' ', &word);)
        if (!span_is_empty(word))
            script_add_word(script, "%.*s", SPAN_ARGUMENTS(word));
}

static void add_step(struct job_so_far *job, const char *filter, struct span words)
{
    script_add_step(job->script, filter);
    add_words(job->script, words);
}

static void add_geoshift(struct job_so_far *job)
{
    script_add_step(job->script, "geoshift");
    job->reads_heights = true;
}

static void want_form(struct job_so_far *job, bool geocentric)
{
    if (job->is_geocentric == geocentric)
        return;
    add_step(job, geocentric ? "geo2ecef" : "ecef2geo", job->earth);
    job->is_geocentric = geocentric;
    job->reads_heights = true;
}

/* Within one datum: the angles stay, but for the prime meridian. Only a definition needs it. */
static void want_earth(struct job_so_far *job, struct span earth)
{
    if (!span_is_empty(job->earth) && !span_equals_ignoring_case(job->earth, earth) &&
        figures_differ(earth_of_words(job->earth), earth_of_words(earth))) {
        want_form(job, false);
        add_geoshift(job);
        script_add_word(job->script, "dlon=%sdeg",
                        decimal_exact(earth_meridian(job->earth) - earth_meridian(earth)).text);
    }
    job->earth = earth;
}

static void want_height_held(struct job_so_far *job, bool held)
{
    if (job->holds_height == held)
        return;
    want_form(job, false);
    add_step(job, "vshift", span_of(held ? "hold=save" : "hold=restore"));
    job->holds_height = held;
}

/* vshift's words for one side, left out where they are its defaults. */
static void add_axis(struct script *script, const char *side, struct span axis)
{
    if (axis_is_depth(axis))
        script_add_word(script, "%s=depth", side);
    if (!axis_is_in_metres(axis))
        script_add_word(script, "%s_units=%.*s", side, SPAN_ARGUMENTS(axis_unit(axis)));
}

static void want_axis(struct job_so_far *job, struct span axis)
{
    if (span_is_empty(job->axis) || span_equals_ignoring_case(job->axis, axis))
        return;
    want_form(job, false);
    script_add_step(job->script, "vshift");
    add_axis(job->script, "in", job->axis);
    add_axis(job->script, "out", axis);
    job->axis = axis;
}

static void add_boxes(struct job_so_far *job, const char *key, struct span areas, double margin)
{
    const double meridian = earth_meridian(job->earth);
    struct area area;
    script_add_word(job->script, "%s", key);
    for (char mark = '='; areas_next(&areas, &area); mark = ',')
        script_extend_word(job->script, "%c%.12g,%.12g,%.12g,%.12g", mark, area.south - margin,
                           area.west - margin - meridian, area.north + margin,
                           area.east + margin - meridian);
}

static void add_projection(struct job_so_far *job, const struct system *system, bool inverse)
{
    static const char *const filters[2][2] = {{"geo2map", "map2geo"}, {"geo2tm", "tm2geo"}};
    add_step(job, filters[system->projection.is_transverse_mercator][inverse], system->earth);
    add_words(job->script, system->projection.words);
}

/* With its own area, the step knows which points are odd. */
static void add_system(struct job_so_far *job, const struct system *system, bool inverse)
{
    add_projection(job, system, inverse);
    job->earth = system->earth;
    if (!areas_hold_all(system->areas, 0))
        add_boxes(job, "box", system->areas, 0);
}

/* Returns whether the file runs the other way than the operation. */
static bool add_grid(struct script *script, const struct operation *operation)
{
    const char *const key = operation_is_geoid(operation) ? "geoid" : "grid";
    if (operation->file) {
        script_add_word(script, "%s=%s", key, operation->file);
        return false;
    }
    const struct grid_file file = grid_file_of(&operation->entry);
    script_add_word(script, "%s=%.*s", key, SPAN_ARGUMENTS(file.name));
    add_words(script, file.more_words);
    return file.reversed;
}

static void add_parameters(struct job_so_far *job, const struct operation *operation)
{
    static const char *const filters[] = {
        [ENTRY_HELMERT] = "helmert",      [ENTRY_GRID] = "gridshift",
        [ENTRY_OFFSET] = "geoshift",      [ENTRY_GEOID] = "vshift",
        [ENTRY_VERTICAL_GRID] = "vshift", [ENTRY_VERTICAL_OFFSET] = "vshift"};
    const struct entry *entry = &operation->entry;
    struct script *script = job->script;
    bool inverse = operation->inverse;
    script_add_step(script, filters[entry->kind]);
    job->reads_heights |= entry->kind == ENTRY_OFFSET;
    if (has_grid_file(entry))
        inverse ^= add_grid(script, operation);
    else if (operation->file)
        script_add_word(script, "-f%s", operation->file);
    else
        add_words(script, entry->words);
    if (entry_is_for_heights(entry) && !operation_is_geoid(operation))
        add_axis(script, "in", operation_end(operation, 0));
    if (entry_is_for_heights(entry))
        add_axis(script, "out", operation_end(operation, 1));
    if (operation->year != 0 && operation_takes_year(operation))
        script_add_word(script, "t=%s", decimal_exact(operation->year).text);
    if (inverse)
        script_add_word(script, "-I");
}

static void add_meridian(struct job_so_far *job, const char *key, double meridian)
{
    if (meridian == 0)
        return;
    add_geoshift(job);
    script_add_word(job->script, "%s=%s", key, decimal_exact(meridian).text);
}

/* Grids count from Greenwich. */
static void add_change_of_heights(struct job_so_far *job, const struct operation *operation)
{
    const double meridian = has_grid_file(&operation->entry) ? earth_meridian(job->earth) : 0;
    const bool to_ellipsoid = operation_is_geoid(operation) && operation->inverse;
    want_height_held(job, false);
    want_form(job, false);
    want_axis(job, operation_end(operation, operation->inverse));
    add_meridian(job, "from_pm", meridian);
    add_parameters(job, operation);
    add_meridian(job, "to_pm", meridian);
    job->axis = to_ellipsoid ? span_of("") : operation_end(operation, !operation->inverse);
}

/* Any height stands in for the ellipsoidal one, in metres upward. If the shift is not to change it,
 * it is held; and each Helmert shift of the position starts from the height as it was. */
static void add_shift(struct job_so_far *job, const struct operation *operation)
{
    const bool is_helmert = operation->entry.kind == ENTRY_HELMERT;
    if (operation->changes_height || (is_helmert && operation->moves_point))
        want_height_held(job, false);
    if (!job->is_geocentric)
        want_earth(job, operation_end(operation, operation->inverse));
    if (operation->entry.kind != ENTRY_OFFSET) {
        want_axis(job, span_of(METRES_UP));
        want_height_held(job, !operation->changes_height);
    }
    want_form(job, is_helmert);
    add_parameters(job, operation);
    job->earth = operation_end(operation, !operation->inverse);
}

/* Any height rises and sinks with the ground. A field for the year, once rewritten, is kept true.
 */
static void add_motion(struct job_so_far *job, const struct operation *motion)
{
    struct script *script = job->script;
    want_height_held(job, false);
    want_axis(job, span_of(METRES_UP));
    want_form(job, true);
    script_add_step(script, "epochshift");
    for (const char *const *word = job->request->velocity.words; *word; word++)
        script_add_word(script, "%s", *word);
    job->rewrites_year |= motion->year == 0;
    if (!job->rewrites_year)
        script_add_word(script, "%s=%s", motion->year_out != 0 ? "t" : "t_epoch",
                        decimal_exact(motion->year).text);
    if (motion->year_out != 0)
        script_add_word(script, "t_out=%s", decimal_exact(motion->year_out).text);
}

static void add_operation(struct job_so_far *job, const struct operation *operation)
{
    struct parts parts;
    entry_parts(&operation->entry, &parts);
    if (parts.count == 0)
        refuse_command("%ld cannot be run (its steps do not join); give them one by one",
                       operation->entry.code);
    for (int i = 0; i < parts.count; i++) {
        const struct part *next = &parts.at[operation->inverse ? parts.count - 1 - i : i];
        struct operation part = *operation;
        part.entry = next->entry;
        part.inverse ^= next->inverse;
        if (entry_is_for_heights(&part.entry))
            add_change_of_heights(job, &part);
        else
            add_shift(job, &part);
    }
}

/* A step that fails the points more than `margin` degrees outside the areas. */
static void add_area_check(struct job_so_far *job, long code, struct span areas, double margin)
{
    struct span list = areas;
    struct area area;
    if (areas_hold_all(areas, margin) || !areas_next(&list, &area))
        return;
    want_form(job, false);
    add_geoshift(job);
    script_add_word(job->script, "area=");
    if (code)
        script_extend_word(job->script, "EPSG %ld, ", code);
    /* The reason in an #ERR line has no colon. */
    for (const char *p = area.name.start; p < area.name.end; p++)
        script_extend_word(job->script, "%c", is_one_of(*p, "\":") ? ' ' : *p);
    add_boxes(job, "extent", areas, margin);
}

/* Between the steps, ellipsoidal heights are in metres. */
static void add_ellipsoidal_unit(struct job_so_far *job, const struct request *request,
                                 const struct system *system, const char *side)
{
    if (!request_converts_heights(request) || system_is_levelled(system) ||
        system->ellipsoidal.unit == 1)
        return;
    add_step(job, "vshift", span_of("in=ellipsoidal out=ellipsoidal"));
    script_add_word(job->script, "%s_units=%s", side,
                    length_unit_text(system->ellipsoidal.unit).text);
}

static struct job_so_far start_job(struct script *script, const struct request *request)
{
    const struct system *from = &request->from, *to = &request->to;
    const bool is_projected = from->kind == SYSTEM_PROJECTED;
    struct job_so_far job = {.script = script,
                             .request = request,
                             .is_geocentric = from->kind == SYSTEM_GEOCENTRIC,
                             .earth = from->earth,
                             .axis = system_is_levelled(from) ? from->levelled.axis : span_of("")};
    script_clear(script);
    if (is_projected)
        add_system(&job, from, true);
    if (!job.is_geocentric)
        want_earth(&job, from->datum.earth);
    add_ellipsoidal_unit(&job, request, from, "in");
    if (request->checks_areas && is_projected)
        add_area_check(&job, from->code, from->areas, MARGIN);
    if (request->checks_areas && to->kind == SYSTEM_PROJECTED &&
        !(is_projected && span_equals_ignoring_case(from->areas, to->areas)))
        add_area_check(&job, to->code, to->areas, MARGIN);
    return job;
}

/* Every job reads a height where there is one, so that the fields do not depend on the route. */
static void end_in_angles(struct job_so_far *job)
{
    want_form(job, false);
    if (!job->reads_heights)
        add_geoshift(job);
}

void steps_to_angles(struct script *script, const struct request *request)
{
    struct job_so_far job = start_job(script, request);
    end_in_angles(&job);
}

/* What the user gives is taken on trust, unless accuracy= is to be held against it. */
bool request_checks_area_of(const struct request *request, const struct operation *operation)
{
    return request->checks_areas && (!operation->is_given || isfinite(request->accuracy));
}

static void add_area_checks(struct job_so_far *job, const struct request *request,
                            const struct route *route)
{
    for (const struct operation *it = route->at; it < route->at + route->count; it++) {
        bool is_new = request_checks_area_of(request, it);
        for (const struct operation *earlier = route->at; earlier < it && is_new; earlier++)
            is_new = !request_checks_area_of(request, earlier) ||
                     !span_equals_ignoring_case(earlier->entry.areas, it->entry.areas);
        if (is_new)
            add_area_check(job, it->entry.code, it->entry.areas, 0);
    }
}

static void hold_position(struct job_so_far *job, const char *word)
{
    want_form(job, false);
    add_step(job, "geoshift", span_of(word));
}

void steps_of_route(struct script *script, const struct request *request, const struct route *route)
{
    struct job_so_far job = start_job(script, request);
    int first_detour = -1, last_detour = -1;
    add_area_checks(&job, request, route);
    for (int i = 0; i < route->count; i++)
        if (operation_is_detour(&route->at[i])) {
            first_detour = first_detour < 0 ? i : first_detour;
            last_detour = i;
        }
    for (int i = 0; i < route->count; i++) {
        if (i == first_detour)
            hold_position(&job, "hold=save");
        if (operation_is_motion(&route->at[i]))
            add_motion(&job, &route->at[i]);
        else
            add_operation(&job, &route->at[i]);
        if (i == last_detour)
            hold_position(&job, "hold=restore");
    }
    want_height_held(&job, false);
    if (request_converts_heights(request) && system_is_levelled(&request->to))
        want_axis(&job, request->to.levelled.axis);
    if (request->to.kind == SYSTEM_GEOCENTRIC) {
        want_form(&job, true);
    } else {
        want_earth(&job, request->to.earth);
        end_in_angles(&job);
        add_ellipsoidal_unit(&job, request, &request->to, "out");
    }
    if (request->to.kind == SYSTEM_PROJECTED)
        add_system(&job, &request->to, false);
    if (script->count == 0)
        add_step(&job, "helmert", span_of("tx=0"));
}

void steps_of_projection(struct script *script, const struct system *system, bool inverse)
{
    script_clear(script);
    add_projection(&(struct job_so_far){.script = script}, system, inverse);
}

void steps_of_operation(struct script *script, const struct operation *operation)
{
    const bool is_for_heights = entry_is_for_heights(&operation->entry),
               is_geoid = operation_is_geoid(operation);
    struct job_so_far job = {.script = script, .earth = span_of(""), .axis = span_of("")};
    struct operation whole = *operation;
    whole.changes_height = true;
    script_clear(script);
    if (is_for_heights && (!is_geoid || operation->inverse))
        job.axis = operation_end(operation, operation->inverse);
    add_operation(&job, &whole);
    want_form(&job, false);
    if (is_for_heights)
        want_axis(&job, operation_end(operation, !operation->inverse));
}

void step_of_operation(struct script *script, const struct operation *operation)
{
    script_clear(script);
    add_parameters(&(struct job_so_far){.script = script}, operation);
}
