#include "route/defined.h"

#include "epsg/names.h"
#include "epsg/parts.h"
#include "epsg/realisations.h"
#include "epsg/values.h"
#include "io/notice.h"
#include "system/code.h"
#include "system/datums.h"
#include "system/geoids.h"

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
    shift.own_shift = own;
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
    const struct own_geoid *own = &system->levelled.geoid;
    return system_is_levelled(system) && (own->files || own->models) && !request->geoid;
}

/* The datum on which the catalogue has the file: the first of `wanted` that it has, or else any.
 * 0 if it does not know the file. */
static long datum_of_file(const char *file, const long wanted[2])
{
    long found = 0;
    for (size_t index = 0; index < catalogue_size(); index++) {
        if (catalogue_kind(index) != ENTRY_GEOID)
            continue;
        const struct entry entry = catalogue_entry(index);
        if (!entry_names_file(&entry, file))
            continue;
        if (datums_meet(entry.datum[0], wanted[0]))
            return wanted[0];
        if (!found || datums_meet(entry.datum[0], wanted[1]))
            found = entry.datum[0];
    }
    return found;
}

static const struct system *other_side(const struct request *request, const struct system *system)
{
    return system == &request->from ? &request->to : &request->from;
}

/* PROJ takes the system's own datum for a file in WKT 1, but GDAL meant WGS 84 when it wrote most
 * of them. On an old ellipsoid the two are tens of metres apart, and only the catalogue can tell.
 */
static bool is_for_own_ellipsoid(const struct request *request, const struct system *system,
                                 long known)
{
    const struct ellipsoid own = system->datum.figures.ellipsoid;
    struct entry entry;
    if (ellipsoids_apart(own, (struct ellipsoid){WGS84_FIGURES}) <= ROUNDED_ELLIPSOID)
        return false;
    if (known && datum_find(known, &entry))
        return ellipsoids_apart(own, figures_of_row(entry.words).ellipsoid) <= ROUNDED_ELLIPSOID;
    if (request_converts_heights(request))
        caution("the geoid in the definition is taken to lie above WGS 84, whereas PROJ takes the "
                "system's own ellipsoid; for that, give a PROJ string with "
                "+geoid_crs=horizontal_crs");
    return false;
}

/* PROJ writes WGS 84 wherever nothing else has been said. That stands for the datum that the
 * definition's shift leads to, unless the catalogue has the file for the system's own datum, or
 * that datum leads nowhere. */
static long datum_of_lookup(const struct request *request, const struct system *system)
{
    const struct own_geoid *geoid = &system->levelled.geoid;
    const long own = system->datum.id, other = other_side(request, system)->datum.id;
    const long known = datum_of_file(geoid->files, (const long[]){own, other});
    if (geoid->lookup == ON_GIVEN_DATUM)
        return geoid->datum;
    if (geoid->lookup == ON_OWN_DATUM || known == own ||
        (!system_has_known_datum(system) && !system->shift.hub))
        return own;
    if (geoid->lookup == UNSAID && is_for_own_ellipsoid(request, system, known))
        return own;
    if (geoid->lookup == AS_THE_CATALOGUE_SAYS)
        return known ? known : other;
    return system->shift.hub ? system_hub_datum(system) : WGS84;
}

struct operation defined_geoid(const struct request *request, const struct system *system)
{
    struct operation geoid = of_definition(
        ENTRY_GEOID, system == &request->from ? "the geoid in the source's definition"
                                              : "the geoid in the target's definition");
    geoid.file = system->levelled.geoid.files;
    geoid.entry.datum[0] = datum_of_lookup(request, system);
    geoid.entry.datum[1] = system->levelled.id;
    geoid.own_axis = METRES_UP;
    return geoid;
}

/* Another geoid, with an offset after it, must not take its place either. */
static bool side_admits(const struct request *request, const struct system *system,
                        struct entry *geoid)
{
    const char *const models = system->levelled.geoid.models;
    if (!uses_defined_geoid(request, system))
        return true;
    if (!models || !geoid_is_named(geoid, models))
        return geoid->datum[1] != system->levelled.id &&
               system_is_levelled(other_side(request, system));
    if (!named_geoid_leads_to(models, system->levelled.id))
        geoid->datum[1] = system->levelled.id;
    return true;
}

bool definitions_admit_geoid(const struct request *request, struct entry *geoid)
{
    return side_admits(request, &request->from, geoid) && side_admits(request, &request->to, geoid);
}

bool route_is_all_defined(const struct route *route)
{
    for (int i = 0; i < route->count; i++)
        if (!route->at[i].is_defined)
            return false;
    return true;
}
