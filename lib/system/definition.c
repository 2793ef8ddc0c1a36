#include "system/definition.h"

#include "epsg/names.h"
#include "io/failure.h"
#include "io/notice.h"
#include "system/code.h"
#include "system/datums.h"
#include "system/figures.h"
#include "system/identify.h"

/* Ellipsoids nearer than this, in metres, are the same. */
#define SAME_ELLIPSOID 0.0005

struct definition definition_blank(void)
{
    const struct span nothing = span_of("");
    const struct datum_clues no_clues = {.name = nothing, .system_name = nothing};
    return (struct definition){
        .name = nothing,
        .datum = no_clues,
        .angle_unit = nothing,
        .shift.words = nothing,
        .heights = {.datum = no_clues, .unit = 1, .geoid = nothing},
    };
}

/* The code of the whole tells the datum only where nothing else does. */
static bool find_datum(const struct definition *definition, struct entry *known)
{
    struct datum_clues clues = definition->datum;
    if (datum_from_clues(&clues, &definition->earth, known))
        return true;
    clues.system_code = definition->code;
    return definition->code && datum_from_clues(&clues, &definition->earth, known);
}

static bool earths_agree(struct datum_figures one, struct datum_figures other, double metres)
{
    return ellipsoids_apart(one.ellipsoid, other.ellipsoid) <= metres &&
           meridians_agree(one.meridian, other.meridian);
}

/* One with no name is told from others by its shift, and so PROJ strings that have the same
 * ellipsoid and the same shift are on the same datum. */
static void set_own_datum(struct system *system, const struct definition *definition,
                          struct store *store)
{
    const struct ellipsoid ellipsoid = definition->earth.ellipsoid;
    const struct span name = datum_true_name(definition->datum.name);
    const struct span shift = span_is_empty(name) ? definition->shift.words : span_of("");
    const struct span traits =
        store_text(store, "%.3f %.3f %.*s", ellipsoid.a,
                   ellipsoid.a * (1 - ellipsoid_flattening(ellipsoid)), SPAN_ARGUMENTS(shift));
    system->datum.id = datum_own_id(name, traits);
    system->datum.name =
        span_is_empty(name) ? span_of("a datum with no name") : store_name(store, name);
    system->datum.earth = earth_words(definition->earth, store);
}

/* A datum that needs a shift to reach the datum of its own name is another one. */
static bool is_known_datum(const struct definition *definition, struct entry *known)
{
    const struct own_shift *shift = &definition->shift;
    if (!find_datum(definition, known))
        return false;
    return !shift->hub || shift->is_null || catalogue_get(shift->hub).datum[0] != known->datum[0];
}

static void set_datum(struct system *system, const struct definition *definition,
                      struct store *store)
{
    struct entry known;
    system->shift = definition->shift;
    system->shift.words = store_text(store, "%.*s", SPAN_ARGUMENTS(definition->shift.words));
    if (!is_known_datum(definition, &known)) {
        set_own_datum(system, definition, store);
        return;
    }
    system->datum = system_from_entry(&known).datum;
    if (system->shift.hub && catalogue_get(system->shift.hub).datum[0] == system->datum.id)
        system->shift.hub = 0;
    if (!earths_agree(definition->earth, earth_of_words(known.words), ROUNDED_ELLIPSOID))
        warning(
            "the ellipsoid or the prime meridian is not that of %.*s (%.*s); the points are still "
            "taken to be on that datum, so if yours is another, rename it and remove its code",
            SPAN_ARGUMENTS(known.name), SPAN_ARGUMENTS(known.words));
}

static void set_earth(struct system *system, const struct definition *definition,
                      struct store *store)
{
    const struct datum_figures datum = earth_of_words(system->datum.earth);
    struct datum_figures own = definition->earth;
    if (definition->map.given.ellipsoid.a != 0)
        own.ellipsoid = definition->map.given.ellipsoid;
    if (meridians_agree(own.meridian, datum.meridian))
        own.meridian = datum.meridian;
    system->earth =
        earths_agree(own, datum, SAME_ELLIPSOID) ? system->datum.earth : earth_words(own, store);
    earth_of_words(system->earth); /* refuses bad figures now */
}

static void set_projection(struct system *system, const struct definition *definition,
                           struct store *store)
{
    struct entry turned;
    system->projection.is_transverse_mercator = definition->map.projection == &TRANSVERSE_MERCATOR;
    system->projection.words = map_words(&definition->map, store);
    map_of_words(system->earth, system->projection.words); /* refuses bad figures now */
    if (definition->lacks_directions && system_find_turned_namesake(system, &turned))
        refuse_command(
            "it does not say which way its axes point, and EPSG's system of that name counts "
            "west or south; give %ld for that, or add AXIS[\"E\",EAST],AXIS[\"N\",NORTH] after its "
            "last UNIT",
            turned.code);
}

static void check_code(struct system *system, long code)
{
    struct entry entry;
    if (!catalogue_find_code(code, &entry) || entry.kind == ENTRY_OTHER)
        return;
    if (!system_equals(system, &entry)) {
        warning("it carries the code %ld, but its numbers are not those of %.*s, and its own "
                "numbers are used; take the code out, or give %ld in its place",
                code, SPAN_ARGUMENTS(entry.name), code);
        return;
    }
    system->code = code;
    system->areas = system->usual_areas = entry.areas;
}

static bool axes_agree(struct span one, struct span other)
{
    return axis_is_depth(one) == axis_is_depth(other) &&
           fabs(axis_metres(one) / axis_metres(other) - 1) < 1e-7;
}

static long find_height_code(const struct system *system, long carried)
{
    long found = 0;
    for (size_t index = 0; index < catalogue_size(); index++) {
        if (catalogue_kind(index) != ENTRY_VERTICAL)
            continue;
        const struct entry entry = catalogue_entry(index);
        if (entry.datum[0] == system->levelled.id &&
            axes_agree(entry.words, system->levelled.axis) &&
            (entry.code == carried || (!found && !entry.traits.is_deprecated)))
            found = entry.code;
    }
    return found;
}

static void set_levelled(struct system *system, const struct definition *definition,
                         struct store *store)
{
    const struct datum_clues *clues = &definition->heights.datum;
    const struct span geoid = definition->heights.geoid, name = datum_true_name(clues->system_name);
    struct entry known;
    system->levelled.axis =
        store_text(store, "%s %s", definition->heights.is_depth ? "depth" : "height",
                   length_unit_text(definition->heights.unit).text);
    system->levelled.name =
        span_is_empty(name) ? span_of("heights with no name") : store_name(store, name);
    system->levelled.geoid =
        span_is_empty(geoid) ? NULL : store_text(store, "%.*s", SPAN_ARGUMENTS(geoid)).start;
    if (!datum_from_clues(clues, NULL, &known)) {
        system->levelled.id = datum_own_id(clues->name, geoid);
        return;
    }
    system->levelled.id = known.datum[0];
    system->levelled.code = find_height_code(system, clues->system_code);
    if (clues->system_code != system->levelled.code &&
        catalogue_find_code(clues->system_code, &known) && known.kind == ENTRY_VERTICAL)
        warning("its heights carry the code %ld, but not the datum, the unit or the direction of "
                "%.*s, and the values in the definition are used; take the code out",
                known.code, SPAN_ARGUMENTS(known.name));
}

struct system system_from_definition(const struct definition *definition, struct store *store)
{
    const struct span nothing = span_of(""), name = datum_true_name(definition->name);
    struct system system = {
        .kind = definition->kind,
        .name = span_is_empty(name) ? span_of("a system with no name") : store_name(store, name),
        .areas = nothing,
        .usual_areas = nothing,
        .angle_unit = store_name(store, definition->angle_unit),
        .projection.words = nothing,
        .third_axis =
            definition->kind == SYSTEM_GEOCENTRIC ? ELLIPSOIDAL_HEIGHTS : definition->heights.sort,
        .ellipsoidal = {.unit = 1, .is_assumed = definition->heights.sort_is_assumed},
    };
    set_datum(&system, definition, store);
    set_earth(&system, definition, store);
    if (system.kind == SYSTEM_PROJECTED)
        set_projection(&system, definition, store);
    check_code(&system, definition->code);
    if (system_is_levelled(&system))
        set_levelled(&system, definition, store);
    else
        system.ellipsoidal.unit = definition->heights.unit;
    return system;
}
