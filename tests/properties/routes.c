/* usage: routes SEED PLACES
 *
 * The properties of a route, for ten pairs of systems at each of many places, with whatever grids
 * are installed. Of the sixth this has the atlas, and later_points.bats the tool. The notes and
 * warnings of the routes go to standard error. */
#include "../random.h"
#include "bound.h"
#include "epsg/areas.h"
#include "epsg/parts.h"
#include "epsg/realisations.h"
#include "geodesy/plates.h"
#include "io/notice.h"
#include "route/atlas.h"
#include "route/describe.h"
#include "route/request.h"
#include "route/steps.h"
#include "route/via.h"
#include "system/code.h"
#include "system/read.h"

#include <stdlib.h>

enum { PAIRS_AT_A_PLACE = 10, MOST_CANDIDATES = 2000 };

#define HEIGHT 100.0

struct candidates {
    int count;
    size_t index[MOST_CANDIDATES];
};

static struct request request; /* that of the graphs; each trial rewrites it */
static struct graphs graphs;
static double place[2];
static struct candidates flats, verticals;

static struct {
    double routes, with_heights, with_detours, with_warnings, with_motions, with_rivals,
        uniform_boxes, faults;
    double back_position, back_height, back_height_apart, by_heights, by_axis, back_in_time;
} tally;

static struct via_text pinned_codes(void)
{
    struct route pinned = request.via;
    for (int i = 0; i < pinned.count; i++)
        pinned.at[i].moves_point = true;
    return via_text(&pinned);
}

static void require(bool holds, const char *what)
{
    if (!holds && ++tally.faults <= 10)
        printf("FAIL %s: from=%s to=%s t=%g --at %.4f,%.4f%s%s\n", what,
               system_code(&request.from).text, system_code(&request.to).text, request.year,
               place[0], place[1], request.via.count ? " via=" : "", pinned_codes().text);
}

/* In the area of some operation, for there the routes are. */
static void choose_place(void)
{
    struct entry entry;
    struct area area;
    do
        entry = catalogue_entry((size_t)random_below((int)catalogue_size()));
    while (!kind_is_operation(entry.kind) || !areas_next(&entry.areas, &area) ||
           area.north - area.south > 100);
    place[0] = random_between(fmax(area.south, -80), fmin(area.north, 80));
    place[1] = remainder(random_between(area.west, area.east), 360);
    flats.count = verticals.count = 0;
    for (size_t index = 0; index < catalogue_size(); index++) {
        const enum entry_kind kind = catalogue_kind(index);
        struct candidates *list = kind == ENTRY_VERTICAL ? &verticals : &flats;
        if (kind != ENTRY_VERTICAL && kind != ENTRY_GEOGRAPHIC && kind != ENTRY_TM &&
            kind != ENTRY_MAP)
            continue;
        entry = catalogue_entry(index);
        /* The global frames would crowd out the national systems. */
        const bool is_kept = !areas_hold_all(entry.areas, 0) || kind == ENTRY_VERTICAL ||
                             entry.code == 4326 || random_below(15) == 0;
        if (is_kept && areas_hold(entry.areas, place) && list->count < MOST_CANDIDATES)
            list->index[list->count++] = index;
    }
}

static struct system random_system(void)
{
    const struct entry flat = catalogue_entry(flats.index[random_below(flats.count)]);
    const struct entry vertical = catalogue_entry(verticals.index[random_below(verticals.count)]);
    char text[40];
    const int heights = random_below(5);
    snprintf(text, sizeof text,
             heights == 0  ? "%ld"
             : heights < 3 ? "%ld+ellipsoid"
                           : "%ld+%ld",
             flat.code, vertical.code);
    return system_read(text, "");
}

/* Runs the route's job on angles, with no check of areas. */
static void run(struct request job_request, const struct route *chosen, double point[3])
{
    static struct route dated;
    const struct route *const route = &dated;
    static struct plan plan;
    static struct chain chain;
    static struct block block;
    dated = *chosen;
    require(!route_set_epochs(&job_request, &dated), "the years cannot be set");
    job_request.from.kind = job_request.to.kind = SYSTEM_GEOGRAPHIC;
    steps_of_route(&plan, &job_request, route); /* with the checks, it must fit a job too */
    job_request.checks_areas = false;
    steps_of_route(&plan, &job_request, route);
    chain_empty(&chain, false);
    for (int i = 0; i < plan.count; i++)
        require(!chain_add(&chain, &plan.spec[i]).text, "a step cannot be prepared");
    require(!chain_join(&chain, (struct axis_orders){0}, false).text, "the steps do not join");
    block =
        (struct block){.x = {point[0]}, .y = {point[1]}, .z = {point[2]}, .t = {2020}, .count = 1};
    chain_run(&chain, false, &block);
    point[0] = block.status[0] == POINT_OK ? block.x[0] : NAN;
    point[1] = block.y[0];
    point[2] = request_converts_heights(&job_request) ? block.z[0] : point[2];
}

static void result_of(const struct request *job_request, const struct route *route, double height,
                      double point[3])
{
    point[0] = place[0];
    point[1] = remainder(place[1] - job_request->from.datum.figures.meridian, 360);
    point[2] = height;
    run(*job_request, route, point);
}

static double metres_apart(const double a[3], const double b[3])
{
    return 111700 *
           hypot(a[0] - b[0], remainder(a[1] - b[1], 360) * cos(a[0] * (double)LONG_DEGREE));
}

static struct route part_of(const struct route *route, bool heights)
{
    struct route part = {0};
    for (int i = 0; i < route->count; i++)
        if (heights ? route->at[i].changes_height : route->at[i].moves_point)
            route_add(&part, &route->at[i]);
    return part;
}

/* The sets that an agency gives for each direction, of which one has been turned round. */
static bool are_the_two_ways(const struct operation *one, const struct operation *other)
{
    return one->entry.traits.is_one_way && other->entry.traits.is_one_way &&
           one->inverse != other->inverse && operation_from(one) == operation_from(other) &&
           operation_to(one) == operation_to(other);
}

static bool is_one_way(const struct operation *operation)
{
    return operation->entry.traits.is_one_way;
}

static bool have_same_part(const struct route *one, const struct route *other, bool heights)
{
    const struct route a = part_of(one, heights), b = part_of(other, heights);
    bool same = a.count == b.count;
    for (int i = 0; i < a.count && same; i++)
        same = (operations_match(&a.at[i], &b.at[i]) && a.at[i].inverse == b.at[i].inverse) ||
               are_the_two_ways(&a.at[i], &b.at[i]);
    return same;
}

static void turn_round(void)
{
    const struct system from = request.from;
    request.from = request.to;
    request.to = from;
    route_reverse(&request.via);
}

static void check_way_back(enum outcome outcome, const struct route *route)
{
    static struct route back;
    double start[3], point[3];
    turn_round();
    const bool agrees = route_choose(&graphs, INSTALLED_GRIDS, &back) == outcome;
    const struct request way_back = request;
    turn_round();
    require(agrees, "only one direction has a route");
    if (!agrees || outcome != FOUND)
        return;
    result_of(&request, route, HEIGHT, point);
    if (request_converts_heights(&request) && !route_has(route, is_one_way)) {
        run(way_back, &back, point);
        start[0] = place[0];
        start[1] = place[1] - request.from.datum.figures.meridian;
        keep_worst(&tally.back_position, metres_apart(start, point));
        /* A stand-in grid leaves the point hundreds of metres from where the shift that carries
         * its height would put it. */
        const bool goes_apart = !system_is_levelled(&request.from) &&
                                !system_is_levelled(&request.to) &&
                                part_of(route, false).count < route->count;
        keep_worst(goes_apart ? &tally.back_height_apart : &tally.back_height, point[2] - HEIGHT);
    }
    route_reverse(&back);
    require(have_same_part(route, &back, false) && have_same_part(route, &back, true),
            "the way back is another route");
}

static void check_position_without_heights(enum outcome outcome, const struct route *route)
{
    static struct route flat;
    const struct request whole = request;
    double with[3], without[3];
    request.from.third_axis = request.to.third_axis = NO_HEIGHTS;
    const bool found = route_choose(&graphs, INSTALLED_GRIDS, &flat) == FOUND;
    const struct request flat_request = request;
    request = whole;
    require(found == (outcome != NO_ROUTE_FOR_POSITIONS),
            "heights decide whether positions have a route");
    if (!found || outcome != FOUND)
        return;
    require(have_same_part(route, &flat, false), "heights change the route of the position");
    result_of(&request, route, 0, with);
    result_of(&flat_request, &flat, 0, without);
    keep_worst(&tally.by_heights, metres_apart(with, without));
}

/* What changes the height must lead without a gap from the one surface to the other. */
static void check_heights_arrive(const struct route *route)
{
    const struct route heights = part_of(route, true);
    long surface =
        system_is_levelled(&request.from) ? request.from.levelled.id : request.from.datum.id;
    for (const struct operation *it = heights.at; it < heights.at + heights.count; it++) {
        require(datums_meet(operation_from(it), surface) && entry_carries_heights(&it->entry),
                "a height is left behind");
        surface = operation_to(it);
    }
    require(datums_meet(surface, system_is_levelled(&request.to) ? request.to.levelled.id
                                                                 : request.to.datum.id),
            "a height does not arrive");
}

static void check_depths_in_feet(const struct route *route)
{
    struct request upward = request, downward = request;
    double up[3], down[3];
    upward.from.levelled.axis = METRES_UP;
    downward.from.levelled.axis = (struct height_axis){DOWNWARD, FOOT};
    result_of(&upward, route, 3000, up);
    result_of(&downward, route, -3000 / FOOT, down);
    keep_worst(&tally.by_axis, metres_apart(up, down));
    keep_worst(&tally.by_axis, request_converts_heights(&request) ? up[2] - down[2] : 0);
}

/* Returns whether some operation holds for one epoch. */
static bool check_accuracy(const struct route *route)
{
    const struct accuracy stated = route_accuracy(route);
    bool has_epoch = false;
    for (const struct operation *it = route->at; it < route->at + route->count; it++) {
        const struct entry *entry = &it->entry;
        const bool is_off =
            entry->traits.epoch != 0 && fabs(request.year - entry->traits.epoch) > 1;
        const double own =
            is_off || areas_are_abroad(entry->areas, place) ? INFINITY : entry->accuracy;
        require(areas_hold(entry->areas, place) && span_is_empty(entry_missing_grid(entry)),
                "an operation is not valid here");
        require((!it->moves_point || stated.position >= own) &&
                    (!it->changes_height || stated.height >= own),
                "the stated accuracy is too good");
        has_epoch |= entry->traits.epoch != 0;
    }
    return has_epoch;
}

static bool gets_warning(const struct route *route)
{
    notices_reset();
    warnings_make_fatal();
    warnings_hold();
    route_announce(&graphs, route);
    const bool warned = fatal_warning_waits();
    notices_reset();
    return warned;
}

/* Iraq's, which has a warning of its own. */
static bool is_undated_shift(const struct operation *operation)
{
    return operation->entry.code == 6935 || operation->entry.code == 6936;
}

/* t= has an effect if another year gives another point. */
static void check_year(const struct route *route)
{
    struct request earlier = request;
    double now[3], then[3];
    earlier.year -= 30;
    result_of(&request, route, HEIGHT, now);
    result_of(&earlier, route, HEIGHT, then);
    const bool has_effect = metres_apart(now, then) + fabs(now[2] - then[2]) > 0,
               warned = gets_warning(route);
    tally.with_warnings += warned;
    const bool is_from_wgs84 =
        request.from.datum.id == WGS84 && request.from.kind != SYSTEM_PROJECTED;
    require(has_effect ? warned == (is_from_wgs84 || route_has(route, is_undated_shift))
                       : warned || route_needs_year(route),
            "t= and its warning disagree");
}

/* False if there is no route, or no frame in it for the motion. */
static bool choose_with_motion(struct route *route)
{
    static struct route dated;
    if (route_choose(&graphs, INSTALLED_GRIDS, route) != FOUND)
        return false;
    dated = *route;
    return !route_set_epochs(&request, &dated);
}

/* With the systems and the years exchanged, a motion is undone in the frame that it was made in. */
static void check_motion(void)
{
    static struct route there, back;
    const bool by_plate = random_below(2);
    double start[3], point[3];
    request.velocity = (struct velocity){GIVEN_LOCAL, .vector = {0.03, -0.04, 0.01}};
    if (by_plate) {
        request.velocity = (struct velocity){OF_PLATE, .plate = "PCFC"};
        memcpy(request.velocity.vector, PLATE_ROTATIONS[span_choice(span_of("PCFC"), PLATE_NAMES)],
               sizeof request.velocity.vector);
    }
    request.year = 2025.5;
    request.year_out = 1995;
    const struct request forwards = request;
    const bool found = choose_with_motion(&there);
    turn_round();
    request.year = forwards.year_out;
    request.year_out = forwards.year;
    const bool found_back = choose_with_motion(&back);
    require(found_back == found, "only one direction can move the points");
    if (!found || !found_back || !request_converts_heights(&request) ||
        route_has(&there, is_one_way))
        return;
    result_of(&forwards, &there, HEIGHT, point);
    run(request, &back, point);
    start[0] = place[0];
    start[1] = place[1] - forwards.from.datum.figures.meridian;
    tally.with_motions++;
    keep_worst(&tally.back_in_time, metres_apart(start, point));
}

/* As a user might, it pins the second-best way for the position. */
static void pin_another_way(void)
{
    struct search search;
    search_open(&search, &graphs.positions, position_query(&graphs, INSTALLED_GRIDS), 2);
    for (int i = 0; i < 2 && search_next(&search, &request.via); i++)
        continue;
    search_close(&search);
}

static void check_quick_search(const struct graph *graph, struct query query)
{
    static struct route best;
    require(search_finds_any(graph, query) == search_best(graph, query, &best),
            "the search for any way and that for the best disagree");
}

/* The atlas must give each place what the search gives there, whatever it has been asked before. */
static void check_places_in(struct atlas *atlas, const struct graphs *world, struct bounds box)
{
    enum { PLACES = 16 };
    static struct block places = {.count = PLACES};
    static struct graphs local;
    static struct route alone;
    struct ruling *ruling[BLOCK_POINTS];
    bool all_agree = true;
    for (int i = 0; i < PLACES; i++) {
        places.x[i] = random_between(box.south, box.north);
        places.y[i] = wrap_longitude(random_between(box.west, box.east));
    }
    atlas_find_rulings(atlas, &places, ruling);
    for (int i = 0; i < PLACES; i++) {
        graphs_narrow(&local, world,
                      (struct whereabouts){(const double[]){places.x[i], places.y[i]}, false});
        const bool is_found = route_choose(&local, INSTALLED_GRIDS, &alone) == FOUND;
        require(is_found ? ruling[i]->course && routes_match(&ruling[i]->course->route, &alone)
                         : !ruling[i]->course,
                "a place has another route in the atlas than alone");
        all_agree &= ruling[i] == ruling[0];
    }
    tally.with_rivals += !all_agree;
    if (box.north - box.south > 1 || !atlas_is_uniform(atlas, box, ruling[0]))
        return;
    tally.uniform_boxes++;
    require(all_agree, "a box that is called uniform has two rulings");
}

static void check_other_places(void)
{
    struct graphs world;
    struct courses courses = {0};
    graphs_open_at(&world, &request, (struct whereabouts){NULL, false});
    struct atlas *const atlas = atlas_open(&world, false, &courses);
    for (int round = 0; round < 3; round++) {
        const double half = round == 2 ? 0.3 : 4;
        check_places_in(
            atlas, &world,
            (struct bounds){place[0] - half, place[1] - half, place[0] + half, place[1] + half});
    }
    atlas_close(atlas);
    courses_close(&courses);
    graphs_close(&world);
}

static void try_pair(void)
{
    static struct route route;
    request = (struct request){.from = random_system(), .accuracy = INFINITY, .checks_areas = true};
    request.to = random_system();
    request.year = random_below(2) ? 2025.5 : 0;
    if (random_below(4) == 0)
        pin_another_way();
    const enum outcome outcome = route_choose(&graphs, INSTALLED_GRIDS, &route);
    check_quick_search(&graphs.positions, position_query(&graphs, INSTALLED_GRIDS));
    check_quick_search(&graphs.heights, height_query(&graphs, INSTALLED_GRIDS));
    check_way_back(outcome, &route);
    check_position_without_heights(outcome, &route);
    if (outcome != FOUND)
        return;
    tally.routes++;
    tally.with_heights += request_converts_heights(&request);
    tally.with_detours += part_of(&route, false).count + 1 < route.count;
    if (request_converts_heights(&request))
        check_heights_arrive(&route);
    if (system_is_levelled(&request.from))
        check_depths_in_feet(&route);
    if (request.via.count == 0 && route.count > 0 && random_below(4) == 0)
        check_other_places();
    route_set_epochs(&request, &route);
    if (!check_accuracy(&route) && request.year != 0)
        check_year(&route);
    if (random_below(3) == 0)
        check_motion();
}

int main(int argc, char **argv)
{
    const long places = argc == 3 ? strtol(argv[2], NULL, 10) : 0;
    const double pairs = (double)places * PAIRS_AT_A_PLACE;
    if (places <= 0)
        return 2;
    random_state = strtoull(argv[1], NULL, 10);
    for (long i = 0; i < places; i++) {
        choose_place();
        request = (struct request){.from.third_axis = ELLIPSOIDAL_HEIGHTS,
                                   .to.third_axis = ELLIPSOIDAL_HEIGHTS};
        graphs_open_at(&graphs, &request, (struct whereabouts){place, false});
        for (int pair = 0; pair < PAIRS_AT_A_PLACE; pair++)
            try_pair();
        graphs_close(&graphs);
    }
    expect_between("faults", tally.faults, 0, 0);
    expect_between("pairs with a route", tally.routes, pairs / 5, pairs);
    expect_between("of those, with heights", tally.with_heights, pairs / 20, pairs);
    /* Without grids these are rare, and a thinned run may have none. */
    expect_between("with a detour or an offset", tally.with_detours, floor(pairs / 1000), pairs);
    expect_between("with a needless t=", tally.with_warnings, 1, pairs);
    expect_between("there and back, in position (m)", tally.back_position, 0, 0.02);
    expect_between("there and back, in height (m)", tally.back_height, 0, 1e-5);
    expect_between("the same, beside a flat grid (m)", tally.back_height_apart, 0, 0.1);
    expect_between("the position's change with the height systems (m)", tally.by_heights, 0, 0.01);
    expect_between("depths in feet against heights in metres (m)", tally.by_axis, 0, 1e-6);
    expect_between("boxes with several routes", tally.with_rivals, floor(pairs / 200), pairs);
    expect_between("boxes with one", tally.uniform_boxes, floor(pairs / 200), pairs);
    expect_between("pairs with a motion", tally.with_motions, 1, pairs);
    expect_between("there and back with it, in position (m)", tally.back_in_time, 0, 0.02);
    return any_bound_failed;
}
