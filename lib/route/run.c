/* Until the first record has shown the place, the chain only goes as far as the source's angles. */
#include "route/run.h"

#include "cli/show.h"
#include "epsg/catalogue.h"
#include "filter/loop.h"
#include "io/failure.h"
#include "io/notice.h"
#include "io/output.h"
#include "route/describe.h"
#include "route/epochs.h"
#include "route/refusal.h"
#include "route/steps.h"
#include "syntax/record_options.h"

static bool keeps_height(const struct request *request)
{
    return !request_converts_heights(request) && request->from.kind != SYSTEM_GEOCENTRIC &&
           request->to.kind != SYSTEM_GEOCENTRIC;
}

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

static void build_whole_job(struct crs_run *run)
{
    const struct request *request = &run->request;
    steps_of_route(&run->job.script, request, &run->route);
    if (keeps_height(request))
        run->command.options.value[OPT_KEEP_HEIGHT] = "";
    job_read(&run->job.chain, &run->job.script, &run->command);
    run->job.chain.signature.result_codes = codes_of(&request->to);
}

static enum height_sort sort_of(const struct system *system)
{
    if (!system_is_levelled(system))
        return ELLIPSOIDAL;
    return axis_is_depth(system->levelled.axis) ? DEPTHS : LEVELLED;
}

static double height_unit_of(const struct system *system)
{
    const double metres =
        system_is_levelled(system) ? axis_metres(system->levelled.axis) : system->ellipsoidal.unit;
    return metres == 1 ? 0 : metres;
}

static double grid_unit_of(const struct system *system)
{
    double metres;
    return length_unit_parse(words_value(system->projection.words, "units="), &metres) ? metres : 1;
}

static enum geoid_use geoid_use_of(const struct system *from, const struct system *to)
{
    if (system_is_levelled(from) == system_is_levelled(to))
        return system_is_levelled(to) && from->levelled.id != to->levelled.id ? GEOID_ADDED
                                                                              : NO_GEOID;
    return system_is_levelled(to) ? GEOID_SUBTRACTED : GEOID_ADDED;
}

/* The header is read, and may be written, before the route is known. */
static void foresee_ends(struct chain *chain, const struct request *request)
{
    const struct system *from = &request->from, *to = &request->to;
    const bool converts = request_converts_heights(request);
    struct shape *reads = &chain->signature.reads;
    reads->heights = sort_of(from);
    reads->geoid = converts ? geoid_use_of(from, to) : NO_GEOID;
    reads->height_unit = height_unit_of(from);
    reads->copies_height = keeps_height(request);
    chain->signature.heights =
        (struct height_change){converts && sort_of(from) != sort_of(to), sort_of(to)};
    chain->signature.height_unit = height_unit_of(converts ? to : from);
    chain->signature.grid_unit = grid_unit_of(to);
    chain->signature.keeps_system = false;
    chain->signature.result_codes = codes_of(to);
}

static bool columns_name_year(const struct options *options)
{
    int columns = 1;
    for (const char *p = options->value[OPT_COLUMNS]; p && *p; p++)
        columns += *p == ',';
    return columns == MOST_AXES;
}

/* The options are held against the job's real ends at once, not when its first record comes. */
static void build_start_of_job(struct crs_run *run)
{
    static const enum kind kinds[] = {[SYSTEM_GEOGRAPHIC] = KIND_GEO,
                                      [SYSTEM_GEOCENTRIC] = KIND_ECEF,
                                      [SYSTEM_PROJECTED] = KIND_GRID};
    static struct command start;
    const struct options *options = &run->command.options;
    struct signature *whole = &run->job.chain.signature;

    start.show = run->command.show;
    steps_to_angles(&run->job.script, &run->request);
    job_read(&run->job.chain, &run->job.script, &start);
    whole->reads.order = order_for(command_orders(&run->command), whole->reads.kind);
    whole->result = kinds[run->request.to.kind];
    foresee_ends(&run->job.chain, &run->request);
    whole->result_order = order_for(command_orders(&run->command), whole->result);
    whole->reads.count += columns_name_year(options);
    record_options_check(options, whole);
}

static void take_route(struct crs_run *run)
{
    const char *const problem = route_set_epochs(&run->request, &run->route);
    if (problem)
        refuse_command("%s", problem);
    route_announce(&run->graphs, &run->route);
    graphs_close(&run->graphs);
    build_whole_job(run);
}

static void choose_at(struct crs_run *run, struct whereabouts where, const char *other_order)
{
    graphs_narrow(&run->graphs, where);
    const enum outcome outcome = route_choose(&run->graphs, INSTALLED_GRIDS, &run->route);
    if (outcome != FOUND)
        route_refuse(&run->graphs, outcome, other_order);
    take_route(run);
}

static bool has_route_at(const struct request *request, struct whereabouts where)
{
    static struct graphs graphs;
    static struct route route;
    graphs_open_at(&graphs, request, where);
    const bool is_found = route_choose(&graphs, INSTALLED_GRIDS, &route) == FOUND;
    graphs_close(&graphs);
    return is_found;
}

static enum decision choose_at_record(void *state, const double value[MOST_COORDINATES],
                                      bool has_year)
{
    struct crs_run *run = state;
    struct block block = {.x = {value[0]}, .y = {value[1]}, .z = {value[2]}, .count = 1};
    const struct shape *reads = &run->job.chain.signature.reads;
    chain_run(&run->job.chain, false, &block);
    if (block.status[0] != POINT_OK)
        return FAILS_ANYWAY;
    const double place[] = {block.x[0], block.y[0] + earth_meridian(run->request.from.datum.earth)};
    const struct whereabouts where = {place, has_year};
    if (means_no_fix(reads, value) &&
        (run->zero_has_no_route || !has_route_at(&run->request, where))) {
        run->zero_has_no_route = true;
        return HAS_NO_FIX;
    }
    choose_at(run, where, reads->kind == KIND_GEO && !shape_is_swapped(reads) ? "--lonlat" : NULL);
    return DECIDED;
}

/* False if the user has left a choice open. The catalogue may have offsets that put a misapplied
 * geoid right. */
static bool route_is_given(struct crs_run *run)
{
    bool is_given = route_choose(&run->graphs, INSTALLED_GRIDS, &run->route) == FOUND;
    for (int i = 0; is_given && i < run->route.count; i++)
        is_given = !run->route.at[i].is_misapplied;
    return is_given;
}

/* Builds the whole job, or else its start. True if it must wait for a record. */
static bool choose_or_wait(struct crs_run *run)
{
    double given[2];
    const double *const place = command_place(&run->command, given);
    graphs_open(&run->graphs, &run->request);
    if (route_is_given(run)) {
        take_route(run);
        return false;
    }
    graphs_add_catalogue(&run->graphs);
    if (place) {
        choose_at(run, (struct whereabouts){place, false}, NULL);
        return false;
    }
    const enum outcome outcome = route_may_exist(&run->graphs);
    if (outcome != FOUND)
        route_refuse(&run->graphs, outcome, NULL);
    build_start_of_job(run);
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

int crs_run(struct crs_run *run)
{
    const struct chooser chooser = {choose_at_record, run};
    const struct command *command = &run->command;
    warn_of_angle_unit(&run->request.from, &command->options, OPT_IN_ANGLES);
    warn_of_angle_unit(&run->request.to, &command->options, OPT_OUT_ANGLES);
    run->zero_has_no_route = false;
    const bool waits = choose_or_wait(run);
    if (!command->show)
        return loop_run(command, &run->job.chain, waits ? &chooser : NULL);
    if (waits && !first_record_decides(command, &run->job.chain, &chooser))
        refuse_command(
            "the route depends on the place; give it with --at LAT,LON, or give a file of points");
    show_start(command);
    if (!option_given(&command->options, OPT_SHOW_PROJ))
        route_write_comments(output(), &run->request, &run->route);
    job_show(&run->job.chain, command, true);
    return show_end();
}
