#include "route/steps.h"

#include "epsg/areas.h"
#include "epsg/parts.h"
#include "io/failure.h"
#include "io/keep.h"
#include "route/specs.h"
#include "system/code.h"

#include <stdio.h>

/* How far a projected system is used beyond its area, in degrees. */
enum { MARGIN = 3 };

/* The steps so far, and what the points are after them. */
struct job_so_far {
    struct plan *plan;
    bool is_geocentric;
    struct datum_figures figures; /* not known at the start of an operation alone */
    struct height_axis axis;
    bool holds_height;  /* it has been saved, and is still to be put back */
    bool reads_heights; /* where a record has one */
    bool rewrites_year; /* a step has changed each record's own */
};

static void add(struct job_so_far *job, struct step_spec spec)
{
    struct plan *plan = job->plan;
    if (plan->count == MOST_STEPS)
        refuse_command(TOO_MANY_STEPS);
    plan->origin[plan->count] = (struct origin){0};
    plan->spec[plan->count++] = spec;
    job->reads_heights |= spec.kind == &STEP_OFFSET || spec.kind == &STEP_GEOCENTRIC;
}

static void add_offset(struct job_so_far *job, struct offset_spec offset)
{
    add(job, (struct step_spec){&STEP_OFFSET, .offset = offset});
}

static void add_height_change(struct job_so_far *job, struct height_side in, struct height_side out)
{
    add(job, (struct step_spec){&STEP_HEIGHT_OFFSET, .height = {.in = in, .out = out}});
}

static void want_form(struct job_so_far *job, bool geocentric)
{
    if (job->is_geocentric != geocentric)
        add(job,
            (struct step_spec){&STEP_GEOCENTRIC, .figures = job->figures, .inverse = !geocentric});
    job->is_geocentric = geocentric;
}

/* Within one datum. Only a definition needs it. */
static void want_figures(struct job_so_far *job, struct datum_figures figures)
{
    if (figures_differ(job->figures, figures)) {
        want_form(job, false);
        add(job, spec_of_same_angles(job->figures, figures));
    }
    job->figures = figures;
}

static void hold(struct job_so_far *job, const struct step_kind *kind, bool saves)
{
    want_form(job, false);
    add(job, (struct step_spec){kind, .restores = !saves});
}

static void want_height_held(struct job_so_far *job, bool held)
{
    if (job->holds_height != held)
        hold(job, &STEP_HOLD_HEIGHT, held);
    job->holds_height = held;
}

static void want_axis(struct job_so_far *job, struct height_axis axis)
{
    if (job->axis.unit == 0 ||
        (job->axis.unit == axis.unit && job->axis.direction == axis.direction))
        return;
    want_form(job, false);
    add_height_change(job, side_of_axis(job->axis), side_of_axis(axis));
    job->axis = axis;
}

static struct boxes boxes_of(struct span areas, double margin, double meridian)
{
    struct boxes boxes = {0};
    for (struct area area; boxes.count < MOST_BOXES && areas_next(&areas, &area);)
        boxes.at[boxes.count++] =
            (struct bounds){area.south - margin, area.west - margin - meridian, area.north + margin,
                            area.east + margin - meridian};
    return boxes;
}

struct boxes request_area(const struct request *request)
{
    const struct span from = request->from.usual_areas, to = request->to.usual_areas;
    const bool is_target =
        areas_hold_all(from, 0) || (!areas_hold_all(to, 0) && areas_size(to) < areas_size(from));
    const struct span areas = is_target ? to : from;
    return areas_hold_all(areas, 0) ? (struct boxes){0}
                                    : boxes_of(areas, MARGIN, request->from.figures.meridian);
}

/* With its own area, the step knows which points are odd. */
static void add_system(struct job_so_far *job, const struct system *system, bool inverse)
{
    struct step_spec spec = spec_of_projection(system, inverse);
    if (!areas_hold_all(system->areas, 0))
        spec.map.area = boxes_of(system->areas, 0, system->figures.meridian);
    if (system->site && inverse)
        add(job, spec_of_site_grid(system, true));
    add(job, spec);
    if (system->site && !inverse)
        add(job, spec_of_site_grid(system, false));
    job->figures = system->figures;
}

/* Onto the map grid on which an operation works, or off it. */
static void add_map_of_operation(struct job_so_far *job, long code, bool inverse)
{
    const struct entry entry = catalogue_get(code);
    const struct system system = system_from_entry(&entry);
    if (!inverse)
        want_figures(job, system.figures);
    add_system(job, &system, inverse);
    job->plan->origin[job->plan->count - 1] = (struct origin){entry.id, entry.name};
}

static void add_parameters(struct job_so_far *job, const struct operation *operation)
{
    add(job, spec_of_operation(operation));
    job->plan->origin[job->plan->count - 1] =
        (struct origin){operation->entry.id, operation->entry.name};
}

/* Grids and slopes count from Greenwich. */
static void add_change_of_heights(struct job_so_far *job, const struct operation *operation)
{
    const bool needs_place =
        has_grid_file(&operation->entry) || operation->entry.kind == ENTRY_VERTICAL_SLOPE;
    const long map = operation->entry.traits.lookup_map;
    const double meridian = needs_place && !map ? job->figures.meridian : 0;
    want_height_held(job, false);
    want_form(job, false);
    want_axis(job, operation_axis(operation, operation->inverse));
    if (meridian != 0)
        add_offset(job, (struct offset_spec){.from_meridian = meridian});
    if (map)
        add_map_of_operation(job, map, false);
    add_parameters(job, operation);
    if (map)
        add_map_of_operation(job, map, true);
    if (meridian != 0)
        add_offset(job, (struct offset_spec){.to_meridian = meridian});
    job->axis = operation_axis(operation, !operation->inverse);
}

/* Any height stands in for the ellipsoidal one, in metres upward. If the shift is not to change it,
 * it is held; and each shift of X Y Z that moves the point starts from the height as it was. */
static void add_shift(struct job_so_far *job, const struct operation *operation)
{
    const bool is_geocentric = kind_is_geocentric(operation->entry.kind);
    if (operation->changes_height || (is_geocentric && operation->moves_point))
        want_height_held(job, false);
    if (!job->is_geocentric)
        want_figures(job, operation_figures(operation, operation->inverse));
    if (operation->entry.kind != ENTRY_OFFSET) {
        want_axis(job, METRES_UP);
        want_height_held(job, !operation->changes_height);
    }
    want_form(job, is_geocentric);
    add_parameters(job, operation);
    job->figures = operation_figures(operation, !operation->inverse);
}

/* The point goes onto the one map grid, and comes off the other. */
static void add_change_of_grid(struct job_so_far *job, const struct operation *operation)
{
    const long ends[] = {operation->entry.source, operation->entry.target};
    want_form(job, false);
    add_map_of_operation(job, ends[operation->inverse], false);
    add_parameters(job, operation);
    add_map_of_operation(job, ends[!operation->inverse], true);
}

/* Any height rises and sinks with the ground. A field for the year, once rewritten, is kept true.
 */
static void add_motion(struct job_so_far *job, const struct operation *operation,
                       struct velocity velocity)
{
    struct motion_spec motion = {velocity, .year_out = operation->year_out};
    want_height_held(job, false);
    want_axis(job, METRES_UP);
    want_form(job, true);
    job->rewrites_year |= operation->year == 0;
    if (!job->rewrites_year)
        *(operation->year_out != 0 ? &motion.year : &motion.epoch) = operation->year;
    add(job, (struct step_spec){&STEP_MOTION, .motion = motion});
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
        else if (kind_joins_map_grids(part.entry.kind))
            add_change_of_grid(job, &part);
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
    char name[256];
    const int start = code ? snprintf(name, sizeof name, "EPSG %ld, ", code) : 0;
    snprintf(name + start, sizeof name - (size_t)start, "%.*s", SPAN_ARGUMENTS(area.name));
    /* The reason in an #ERR line has no colon. */
    for (char *mark = name; (mark = strpbrk(mark, "\":"));)
        *mark = ' ';
    want_form(job, false);
    add_offset(job, (struct offset_spec){.only_checks = true,
                                         .area = boxes_of(areas, margin, job->figures.meridian),
                                         .area_name = keep_text(span_of(name))});
}

/* Between the steps, ellipsoidal heights are in metres. */
static void add_ellipsoidal_unit(struct job_so_far *job, const struct request *request,
                                 const struct system *system, bool is_source)
{
    const struct height_side own = {ELLIPSOIDAL, system->ellipsoidal.unit},
                             metres = {ELLIPSOIDAL, 0};
    if (request_converts_heights(request) && !system_is_levelled(system) && own.unit != 1)
        add_height_change(job, is_source ? own : metres, is_source ? metres : own);
}

static struct job_so_far start_job(struct plan *plan, const struct request *request)
{
    const struct system *from = &request->from, *to = &request->to;
    const bool is_projected = from->kind == SYSTEM_PROJECTED;
    struct job_so_far job = {plan, from->kind == SYSTEM_GEOCENTRIC, .figures = from->figures};
    if (system_is_levelled(from))
        job.axis = from->levelled.axis;
    plan->count = 0;
    if (is_projected)
        add_system(&job, from, true);
    if (!job.is_geocentric)
        want_figures(&job, from->datum.figures);
    add_ellipsoidal_unit(&job, request, from, true);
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
        add_offset(job, (struct offset_spec){0});
}

void steps_to_angles(struct plan *plan, const struct request *request)
{
    struct job_so_far job = start_job(plan, request);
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

void steps_of_route(struct plan *plan, const struct request *request, const struct route *route)
{
    struct job_so_far job = start_job(plan, request);
    int first_detour = -1, last_detour = -1;
    add_area_checks(&job, request, route);
    for (int i = 0; i < route->count; i++)
        if (operation_is_detour(&route->at[i])) {
            first_detour = first_detour < 0 ? i : first_detour;
            last_detour = i;
        }
    for (int i = 0; i < route->count; i++) {
        if (i == first_detour)
            hold(&job, &STEP_HOLD_POSITION, true);
        if (operation_is_motion(&route->at[i]))
            add_motion(&job, &route->at[i], request->velocity);
        else
            add_operation(&job, &route->at[i]);
        if (i == last_detour)
            hold(&job, &STEP_HOLD_POSITION, false);
    }
    want_height_held(&job, false);
    if (request_converts_heights(request) && system_is_levelled(&request->to))
        want_axis(&job, request->to.levelled.axis);
    if (request->to.kind == SYSTEM_GEOCENTRIC) {
        want_form(&job, true);
    } else {
        want_figures(&job, request->to.figures);
        end_in_angles(&job);
        add_ellipsoidal_unit(&job, request, &request->to, false);
    }
    if (request->to.kind == SYSTEM_PROJECTED)
        add_system(&job, &request->to, false);
    if (plan->count == 0)
        add(&job, (struct step_spec){&STEP_HELMERT, .helmert = {.year = 0}});
}

void steps_of_operation(struct plan *plan, const struct operation *operation)
{
    const bool is_for_heights = entry_is_for_heights(&operation->entry);
    struct job_so_far job = {.plan = plan};
    struct operation whole = *operation;
    whole.changes_height = true;
    plan->count = 0;
    if (is_for_heights)
        job.axis = operation_axis(operation, operation->inverse);
    add_operation(&job, &whole);
    want_form(&job, false);
    if (is_for_heights)
        want_axis(&job, operation_axis(operation, !operation->inverse));
}
