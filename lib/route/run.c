#include "route/run.h"

#include "cli/journal.h"
#include "cli/show.h"
#include "filter/loop.h"
#include "io/failure.h"
#include "io/notice.h"
#include "io/output.h"
#include "layout/record.h"
#include "route/describe.h"
#include "route/later.h"
#include "route/specs.h"
#include "route/steps.h"
#include "syntax/job.h"
#include "syntax/motion_keys.h"

struct crs_run {
    struct later later;
    const struct request *request;
    struct command *command;
    struct graphs world, local;
    struct route route;
    bool has_route;         /* and its steps */
    bool zero_has_no_route; /* a log may start with many such points */
    struct plan plan;
    struct boxes area;
    struct chain to_angles; /* finds the place of a point, for the choice of the route */
    struct chain whole;
};

static bool is_compound(long code, long positions, long heights)
{
    struct entry entry;
    return catalogue_find_code(code, &entry) && entry.kind == ENTRY_COMPOUND &&
           entry.source == positions && entry.target == heights;
}

static struct result_codes codes_of(const struct system *system)
{
    const long heights = system_is_levelled(system) ? system->levelled.code : 0;
    return (struct result_codes){system->code, heights, is_compound};
}

/* The user has written no steps, so a message starts with what they gave for this one. */
static void point_at(const struct step_spec *spec, struct origin origin, const char *geoid)
{
    if (spec->kind == &STEP_HEIGHT_GRID && geoid && strcmp(spec->height.files.names, geoid) == 0)
        message_set_place("geoid=: ");
    else if (origin.name.start && span_is_empty(origin.id))
        message_set_place("%.*s: ", SPAN_ARGUMENTS(origin.name));
    else
        message_set_place("%s",
                          spec->kind == &STEP_MOTION && !origin.name.start ? "velocity=: " : "");
}

static void prepare(struct chain *chain, const struct crs_run *run)
{
    const struct plan *plan = &run->plan;
    chain_empty(chain, run->command->show);
    for (int i = 0; i < plan->count; i++) {
        point_at(&plan->spec[i], plan->origin[i], run->request->geoid);
        refuse_fault(NULL, chain_add(chain, &plan->spec[i]));
        if (plan->spec[i].kind == &STEP_GRID && span_is_empty(plan->origin[i].id) &&
            chain->step[i]->signature.reads.kind != KIND_GEO)
            refuse_command("its grid shifts geocentric or map coordinates, and not angles; run it "
                           "with gridshift, or give the system's EPSG code");
    }
    message_set_place("%s", "");
}

/* What the user has said of time counts only on a route that uses it. */
static void check_time(const struct route *route, const struct params *params)
{
    if (route_has(route, operation_takes_year))
        params_check_year(params);
    if (route_has(route, operation_is_motion))
        params_warn_of_speed(params);
}

static void tell_of_systems(struct signature *job, const struct crs_run *run)
{
    job->reads.form = JOB_OF_SYSTEMS;
    job->reads.area = run->area.count > 0 ? &run->area : NULL;
    job->result_codes = codes_of(&run->request->to);
}

static void prepare_whole(struct crs_run *run)
{
    check_time(&run->route, &run->command->params);
    steps_of_route(&run->plan, run->request, &run->route);
    prepare(&run->whole, run);
    if (request_keeps_height(run->request))
        run->command->options.value[OPT_KEEP_HEIGHT] = "";
    filter_join(&run->whole, run->command);
    record_options_check(&run->command->options, &run->whole.signature);
    tell_of_systems(&run->whole.signature, run);
}

static void take_route(struct crs_run *run, const struct graphs *graphs)
{
    const char *const problem = route_set_epochs(run->request, &run->route);
    if (problem)
        refuse_command("%s", problem);
    route_announce(graphs, &run->route);
    prepare_whole(run);
    run->has_route = true;
    if (!run->request->routes_each)
        job_put_in_journal(&run->whole, run->command);
}

static struct height_side heights_of(const struct system *system)
{
    if (system_is_levelled(system))
        return side_of_axis(system->levelled.axis);
    return (struct height_side){ELLIPSOIDAL,
                                system->ellipsoidal.unit == 1 ? 0 : system->ellipsoidal.unit};
}

static enum geoid_use geoid_use_of(const struct system *from, const struct system *to)
{
    if (system_is_levelled(from) == system_is_levelled(to))
        return system_is_levelled(to) && from->levelled.id != to->levelled.id ? GEOID_ADDED
                                                                              : NO_GEOID;
    return system_is_levelled(to) ? GEOID_SUBTRACTED : GEOID_ADDED;
}

static bool columns_name_year(const struct options *options)
{
    int columns = 1;
    for (const char *p = options->value[OPT_COLUMNS]; p && *p; p++)
        columns += *p == ',';
    return columns == MOST_AXES;
}

/* The header is read, and may be written, before the route is known. So the two systems must tell
 * what the job will do to a record. */
static struct signature foresee(const struct crs_run *run)
{
    static const enum kind kinds[] = {[SYSTEM_GEOGRAPHIC] = KIND_GEO,
                                      [SYSTEM_GEOCENTRIC] = KIND_ECEF,
                                      [SYSTEM_PROJECTED] = KIND_GRID};
    const struct system *from = &run->request->from, *to = &run->request->to;
    const struct signature *start = &run->to_angles.signature;
    const bool converts = request_converts_heights(run->request);
    const struct height_side in = heights_of(from), out = heights_of(to);
    struct signature job = {start->reads,
                            kinds[to->kind],
                            start->writes,
                            .result_order =
                                order_for(command_orders(run->command), kinds[to->kind]),
                            .zone = start->zone,
                            .heights = {converts && in.sort != out.sort, out.sort},
                            .grid_unit = metres_in(to->map.given.unit),
                            .height_unit = converts ? out.unit : in.unit};
    tell_of_systems(&job, run);
    job.reads.count += columns_name_year(&run->command->options);
    job.reads.heights = in.sort;
    job.reads.height_unit = in.unit;
    job.reads.geoid = converts ? geoid_use_of(from, to) : NO_GEOID;
    job.reads.copies_height = request_keeps_height(run->request);
    return job;
}

static void choose_at(struct crs_run *run, struct whereabouts where, const char *other_order)
{
    graphs_narrow(&run->local, &run->world, where);
    const enum outcome outcome = route_choose(&run->local, INSTALLED_GRIDS, &run->route);
    if (outcome != FOUND)
        route_refuse(&run->local, outcome, other_order);
    take_route(run, &run->local);
}

static bool has_route_at(struct crs_run *run, struct whereabouts where)
{
    graphs_narrow(&run->local, &run->world, where);
    return route_choose(&run->local, INSTALLED_GRIDS, &run->route) == FOUND;
}

/* Under via=each a point with no route is only a bad record. False for such a one. */
static bool take_first_of_each(struct crs_run *run, const double value[MOST_COORDINATES],
                               struct reason *reason)
{
    run->later.source =
        (struct block){.x = {value[0]}, .y = {value[1]}, .z = {value[2]}, .count = 1};
    later_find_groups(&run->later, false);
    struct ruling *const ruling = run->later.groups->ruling;
    if (!each_chain(&run->later, ruling, reason))
        return false;
    run->later.first = ruling;
    run->route = ruling->course->route;
    if (!run->later.has_years && route_reads_years(&run->route))
        note_lack_of_year();
    prepare_whole(run);
    /* A reading of a line is not unlikely for lying outside this one route. */
    run->whole.signature.reads.job = &run->to_angles;
    return true;
}

static struct choice chain_of_point(void *state, const double value[MOST_COORDINATES],
                                    bool has_year)
{
    struct crs_run *run = state;
    struct later *later = &run->later;
    struct block block = {.x = {value[0]}, .y = {value[1]}, .z = {value[2]}, .count = 1};
    struct choice none = {NULL, .reason = {NO_FIX_REASON}};
    const struct shape *reads = &run->to_angles.signature.reads;
    locate(later->locator, false, &block);
    if (block.status[0] != POINT_OK)
        return (struct choice){&run->to_angles, .is_final = false};
    const double place[] = {block.x[0], block.y[0]};
    const struct whereabouts where = {place, has_year};
    if (means_no_fix(reads, value) && (run->zero_has_no_route || !has_route_at(run, where))) {
        run->zero_has_no_route = true;
        return none;
    }
    later->has_years = has_year;
    if (!run->request->routes_each) {
        choose_at(run, where,
                  reads->kind == KIND_GEO && !shape_is_swapped(reads) ? "--lonlat" : NULL);
        later->first = courses_rule(&later->courses, &run->local, &run->route);
    } else if (!take_first_of_each(run, value, &none.reason)) {
        return none;
    }
    later->chain = &run->whole;
    later->trust = trust_of_point(later->locator, value);
    return (struct choice){&run->whole, .is_final = true};
}

static void run_block(void *state, const struct block_run *how, struct block *block)
{
    struct crs_run *run = state;
    (run->request->routes_each ? each_run_block : watch_run_block)(&run->later, how, block);
}

static void finish(void *state)
{
    struct crs_run *run = state;
    if (run->request->routes_each)
        each_finish(&run->later);
    else
        watch_finish(&run->later);
}

/* False if the user has left a choice open. The catalogue may have offsets that put a misapplied
 * geoid right. */
static bool route_is_given(struct crs_run *run)
{
    bool is_given = route_choose(&run->world, INSTALLED_GRIDS, &run->route) == FOUND;
    for (int i = 0; is_given && i < run->route.count; i++)
        is_given = !run->route.at[i].is_misapplied;
    return is_given;
}

/* Prepares the whole job. True if it must wait for a record instead. */
static bool choose_or_wait(struct crs_run *run)
{
    double given[2];
    const double *const place = command_place(run->command, given);
    graphs_open(&run->world, run->request);
    if (route_is_given(run)) {
        take_route(run, &run->world);
        return false;
    }
    graphs_add_catalogue(&run->world);
    if (place) {
        choose_at(run, (struct whereabouts){place, false}, NULL);
        return false;
    }
    const enum outcome outcome = route_may_exist(&run->world);
    if (outcome != FOUND)
        route_refuse(&run->world, outcome, NULL);
    steps_to_angles(&run->plan, run->request);
    prepare(&run->to_angles, run);
    refuse_fault(NULL, chain_join(&run->to_angles, command_orders(run->command), false));
    return true;
}

/* A code's angles are in degrees too, whatever EPSG's unit. But a file that comes with its
 * definition may well be in that unit. */
static void warn_of_angle_unit(const struct system *system, const struct options *options,
                               enum option option)
{
    const bool writes_dms = option == OPT_OUT_ANGLES && option_given(options, OPT_DMS);
    if (!span_is_empty(system->angle_unit) && !option_given(options, option) && !writes_dms)
        warning("the definition's unit is %.*s, but angles are in degrees; say which you want with "
                "%s=grad or %s=deg",
                SPAN_ARGUMENTS(system->angle_unit), OPTION_ROWS[option].name,
                OPTION_ROWS[option].name);
}

static int show_job(struct crs_run *run, const struct chooser *chooser)
{
    const struct command *command = run->command;
    if (chooser && !loop_find_chain(command, chooser))
        refuse_command(
            "the route depends on the place; give it with --at LAT,LON, or give a file of points");
    show_start(command);
    if (!option_given(&command->options, OPT_SHOW_PROJ)) {
        route_write_ends(output(), run->request);
        route_write_operations(output(), run->request, &run->route, AS_PUBLISHED);
    }
    job_show(&run->whole, command, false);
    return show_end();
}

static void write_route_in_journal(struct sink *sink, const void *state)
{
    const struct crs_run *run = state;
    route_write_ends(sink, run->request);
    if (run->has_route)
        route_write_operations(sink, run->request, &run->route, FOR_RECORD);
    else if (run->request->routes_each)
        each_write_routes(sink, &run->later);
    else
        sink_printf(sink, "# No route was run.\n");
}

/* A fuzzer makes many runs in one process, and any of them may be cut short. */
static void start_run(struct crs_run *run, const struct request *request, struct command *command)
{
    later_close(&run->later);
    graphs_close(&run->world);
    run->request = run->later.request = request;
    run->command = command;
    run->area = request_area(request);
    run->has_route = run->zero_has_no_route = run->later.is_finished = false;
    run->later.world = &run->world;
    run->later.locator = (struct locator){&run->to_angles, request->from.datum.figures.meridian};
    run->later.courses.orders = command_orders(command);
    journal_take_route(write_route_in_journal, run);
    if (request->routes_each)
        journal_take_steps(span_of(""), &command->options, command->file_count, command->files);
}

int request_run(const struct request *request, struct command *command)
{
    static struct crs_run run;
    start_run(&run, request, command);
    warn_of_angle_unit(&request->from, &command->options, OPT_IN_ANGLES);
    warn_of_angle_unit(&request->to, &command->options, OPT_OUT_ANGLES);
    if (!choose_or_wait(&run))
        return command->show ? show_job(&run, NULL) : loop_run(command, &run.whole);
    const struct chooser chooser = {foresee(&run), chain_of_point, run_block, finish, &run};
    record_options_check(&command->options, &chooser.signature);
    return command->show ? show_job(&run, &chooser) : loop_run_choosing(command, &chooser);
}
