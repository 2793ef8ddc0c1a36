#include "route/defined.h"

#include "epsg/parts.h"
#include "epsg/realisations.h"
#include "epsg/values.h"
#include "system/code.h"

static struct operation of_definition(enum entry_kind kind, const char *name)
{
    struct operation operation = operation_of_user(kind, name);
    operation.is_defined = true;
    return operation;
}

struct operation defined_shift(const struct request *request, const struct system *system)
{
    const struct own_shift *own = &system->shift;
    const struct entry hub = catalogue_get(own->hub);
    struct operation shift =
        of_definition(own->grids ? ENTRY_GRID : ENTRY_HELMERT,
                      system == &request->from ? "the shift in the source's definition"
                                               : "the shift in the target's definition");
    shift.entry.datum[0] = system->datum.id;
    shift.entry.datum[1] = hub.datum[0];
    shift.entry.traits.has_heights = !own->grids;
    /* It is between angles from Greenwich. */
    shift.own_figures[0].ellipsoid = system->datum.figures.ellipsoid;
    shift.own_figures[1].ellipsoid = figures_of_row(hub.words).ellipsoid;
    shift.file = own->grids;
    shift.own_shift = own->values;
    return shift;
}

/* Between two frames of ETRS89 only a shift to a third can have been meant. */
long datum_beyond_shift(const struct request *request, const struct system *system)
{
    const long from = request->from.datum.id, to = request->to.datum.id, own = system->datum.id;
    const bool is_needless =
        from == to || (datums_meet(from, to) && !datums_meet(system_hub_datum(system), own));
    return is_needless ? own : system_hub_datum(system);
}

/* Adds the shift that leads on from the end of the route to the system, if the route ends short. */
static void reach(const struct request *request, const struct system *system, struct route *route,
                  long end)
{
    if (end == system->datum.id || !system->shift.hub ||
        !datums_meet(end, system_hub_datum(system)))
        return;
    struct operation shift = defined_shift(request, system);
    shift.inverse = true;
    route_add(route, &shift);
}

void route_add_defined_shifts(const struct request *request, struct route *positions)
{
    const int count = positions->count;
    const long start =
        count > 0 ? operation_from(positions->at) : datum_beyond_shift(request, &request->from);
    const long end = count > 0 ? operation_to(&positions->at[count - 1]) : start;
    route_reverse(positions);
    reach(request, &request->from, positions, start);
    route_reverse(positions);
    reach(request, &request->to, positions, end);
}

bool uses_defined_geoid(const struct request *request, const struct system *system)
{
    for (int i = 0; i < request->heights.count; i++)
        if (operation_is_geoid(&request->heights.at[i]) &&
            request->heights.at[i].entry.datum[1] == system->levelled.id)
            return false;
    return system_is_levelled(system) && system->levelled.geoid && !request->geoid;
}

static bool is_known_on(long datum, const char *geoid)
{
    for (size_t index = 0; index < catalogue_size(); index++) {
        if (catalogue_kind(index) != ENTRY_GEOID || !datums_meet(catalogue_datum(index), datum))
            continue;
        const struct entry entry = catalogue_entry(index);
        if (entry_names_file(&entry, geoid))
            return true;
    }
    return false;
}

/* As in PROJ it is looked up on WGS 84, or on the datum that the definition's shift leads to. But
 * the catalogue may know it for the system's own datum, or that datum may lead nowhere. */
struct operation defined_geoid(const struct request *request, const struct system *system)
{
    const bool is_at_home = !system_has_known_datum(system)
                                ? !system->shift.hub
                                : is_known_on(system->datum.id, system->levelled.geoid);
    const struct entry hub = catalogue_get(system->shift.hub ? system->shift.hub : WGS84_SYSTEM);
    struct operation geoid = of_definition(
        ENTRY_GEOID, system == &request->from ? "the geoid in the source's definition"
                                              : "the geoid in the target's definition");
    geoid.file = system->levelled.geoid;
    geoid.entry.datum[0] = is_at_home ? system->datum.id : hub.datum[0];
    geoid.entry.datum[1] = system->levelled.id;
    geoid.own_axis = METRES_UP;
    return geoid;
}

bool route_is_all_defined(const struct route *route)
{
    for (int i = 0; i < route->count; i++)
        if (!route->at[i].is_defined)
            return false;
    return true;
}
