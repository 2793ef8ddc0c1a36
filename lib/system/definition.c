#include "system/definition.h"

#include "epsg/values.h"
#include "io/failure.h"
#include "io/keep.h"
#include "io/notice.h"
#include "syntax/ellipsoid_keys.h"
#include "syntax/filters.h"
#include "syntax/map_keys.h"
#include "system/code.h"
#include "system/geoids.h"
#include "system/identify.h"
#include "system/shifts.h"
#include "text/characters.h"

#include <stdio.h>

enum { GRID_NAMES_BYTES = 1 << 15 };

struct definition definition_blank(void)
{
    const struct span nothing = span_of("");
    const struct datum_clues no_clues = {.name = nothing, .system_name = nothing};
    return (struct definition){
        .name = nothing,
        .datum = no_clues,
        .angle_unit = nothing,
        .heights = {.datum = no_clues, .axis = METRES_UP, .other_name = nothing},
    };
}

const char *keep_grid_names(struct span names)
{
    if (span_length(names) >= GRID_NAMES_BYTES)
        refuse_command(
            "the names of its grids are over 30 KiB long; is this the right definition?");
    return keep_text(names);
}

/* C1's controls, and the two separators of Unicode, end a line in some programs. */
static bool is_control(struct span text)
{
    uint32_t code = (unsigned char)*text.start;
    if (!is_ascii(*text.start) && utf8_length(text, &code) == 0)
        return false;
    return code < ' ' || (code >= 0x7F && code < 0xA0) || code == 0x2028 || code == 0x2029;
}

struct span keep_name(struct span name, const char *if_empty)
{
    enum { LONGEST_CHARACTER = 4 };
    char text[NAME_BYTES + LONGEST_CHARACTER], *end = text;
    for (; !span_is_empty(name) && end < text + NAME_BYTES; name.start += character_length(name)) {
        const size_t length = is_control(name) ? 1 : character_length(name);
        end = (char *)memcpy(end, is_control(name) ? " " : name.start, length) + length;
    }
    return span_of(end == text ? if_empty : keep_text((struct span){text, end}));
}

/* The code of the whole tells the datum only where nothing else does. */
static bool find_datum(const struct definition *definition, struct entry *known)
{
    struct datum_clues clues = definition->datum;
    if (datum_from_clues(&clues, &definition->figures, known))
        return true;
    clues.system_code = definition->code;
    return definition->code && datum_from_clues(&clues, &definition->figures, known);
}

/* One with no name is told from others by its shift, and so PROJ strings that have the same
 * ellipsoid and the same shift are on the same datum. The order of two ids can decide which way a
 * route is built, so what is hashed here must stay as it is. */
static long own_datum_id(const struct system *system, struct span name)
{
    static const char *const labels[] = {
        "convention=position_vector rotation=small tx", " ty", " tz", " rx", " ry", " rz", " s"};
    static char traits[2 * DECIMAL_ROOM + GRID_NAMES_BYTES];
    const struct ellipsoid ellipsoid = system->datum.figures.ellipsoid;
    const struct own_shift shift = span_is_empty(name) ? system->shift : (struct own_shift){0};
    char *end = traits + snprintf(traits, sizeof traits, "%.3f %.3f %s", ellipsoid.a,
                                  ellipsoid.a * (1 - ellipsoid_flattening(ellipsoid)),
                                  shift.grids ? shift.grids : "");
    for (int i = 0; i < HELMERT_VALUES && shift.hub && !shift.grids; i++)
        end = stpcpy(stpcpy(stpcpy(end, labels[i]), "="), decimal_exact(shift.values[i]).text);
    return datum_own_id(name, span_of(traits));
}

static void set_own_datum(struct system *system, const struct definition *definition)
{
    const struct span name = datum_true_name(definition->datum.name);
    system->datum.figures = definition->figures;
    system->datum.id = own_datum_id(system, name);
    system->datum.name = keep_name(name, "a datum with no name");
    if (!system->shift.hub)
        system->likely_datum = datum_likely(&definition->datum, definition->figures);
}

static bool is_null_shift(const struct own_shift *shift)
{
    bool is_null = !shift->grids;
    for (int i = 0; i < HELMERT_VALUES; i++)
        is_null &= shift->values[i] == 0;
    return is_null;
}

/* A datum that needs a shift to reach the datum of its own name is another one. */
static bool is_known_datum(const struct definition *definition, struct entry *known)
{
    const struct own_shift *shift = &definition->shift;
    if (!find_datum(definition, known))
        return false;
    return is_null_shift(shift) || catalogue_get(shift->hub).datum[0] != known->datum[0];
}

static void set_datum(struct system *system, const struct definition *definition)
{
    struct entry known;
    const bool is_known = is_known_datum(definition, &known);
    system->shift = definition->shift;
    shift_mend_signs(&system->shift, is_known ? known.datum[0] : 0, definition->figures.ellipsoid);
    if (!is_known) {
        set_own_datum(system, definition);
        return;
    }
    system->datum = system_from_entry(&known).datum;
    if (system_hub_datum(system) == system->datum.id)
        system->shift.hub = 0;
    if (!figures_agree(definition->figures, system->datum.figures, ROUNDED_ELLIPSOID))
        warning(
            "the ellipsoid or the prime meridian is not that of %.*s (%.*s); the points are still "
            "taken to be on that datum, so if yours is another, rename it and remove its code",
            SPAN_ARGUMENTS(known.name), SPAN_ARGUMENTS(known.words));
}

/* The message has the key of geo2map for the number. */
static void require(bool holds, const char *key, double number, const char *rule)
{
    if (!holds)
        refuse_command("%s=%s: %s", key, decimal_exact(number).text, rule);
}

static void check_figures(struct datum_figures figures)
{
    const double a = figures.ellipsoid.a, rf = figures.ellipsoid.rf;
    require(a > 0 && isfinite(a), "a", a, "must be above 0");
    require(rf == 0 || (rf >= 2 && isfinite(rf)), "rf", rf, FLATTENING_RULE);
    require(fabs(figures.meridian) <= 360, "pm", figures.meridian,
            "unknown prime meridian; " MERIDIAN_RULE);
}

static void check_map(const struct map_spec *map)
{
    const struct map_parameters *given = &map->given;
    struct method_key keys[MOST_METHOD_KEYS];
    struct map_system trial;
    require(fabs(given->lon0) <= 360, "lon0", given->lon0, "must be within 360 degrees of 0");
    require(given->k0 > 0, "k0", given->k0, "must be above 0");
    for (int i = 0, count = map_method_keys(map, keys); i < count; i++)
        if (keys[i].limit > 0 && !(fabs(keys[i].value) <= keys[i].limit))
            refuse_command("%s=%s: must be within %.0f degrees of 0", keys[i].key,
                           decimal_exact(keys[i].value).text, keys[i].limit);
    if (!isfinite(given->k0 + given->height + given->false_easting + given->false_northing) ||
        !isnormal(given->unit))
        refuse_command("a number of its projection is too large; check them");
    const struct step_fault fault = map_of_spec(map, &trial);
    require(fault.subject != IN_ELLIPSOID, "a", given->ellipsoid.a, fault.text);
    /* The fault's own cure is a key of geo2map. */
    if (fault.text)
        refuse_command("%.*s; check its projection and parameters", (int)strcspn(fault.text, ";"),
                       fault.text);
}

static void set_figures(struct system *system, const struct definition *definition)
{
    const struct datum_figures datum = system->datum.figures;
    struct datum_figures own = definition->figures;
    if (definition->map.given.ellipsoid.a != 0)
        own.ellipsoid = definition->map.given.ellipsoid;
    if (meridians_agree(own.meridian, datum.meridian))
        own.meridian = datum.meridian;
    system->figures = figures_agree(own, datum, SAME_ELLIPSOID) ? datum : own;
    check_figures(datum);
    check_figures(system->figures);
}

static void set_projection(struct system *system, const struct definition *definition)
{
    struct entry turned;
    system->map = definition->map;
    system->map.given.ellipsoid = system->figures.ellipsoid;
    system->map.meridian = system->figures.meridian;
    check_map(&system->map);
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
    system->code = system->usual_code = code;
    system->areas = system->usual_areas = entry.areas;
}

static void set_site_grid(struct system *system, const struct site_grid *site)
{
    struct map_parameters *map = &system->map.given;
    struct affine affine = site->affine;
    system_take_usual_areas(system);
    const double ratio = site->unit / map->unit;
    affine_scale_source(&affine, map->westing == site->westing ? ratio : -ratio,
                        map->southing == site->southing ? ratio : -ratio);
    for (int i = 0; i < 3; i++)
        if (!isfinite(affine.a[i] + affine.b[i]))
            refuse_command("a number of its site grid is too large; check them");
    map->unit = site->unit;
    map->westing = site->westing;
    map->southing = site->southing;
    system->site = keep_copy(&affine, sizeof affine);
    system->code = 0;
    system->name = keep_name(datum_true_name(site->name), "a site grid with no name");
}

static bool axes_agree(struct height_axis one, struct height_axis other)
{
    return one.direction == other.direction && fabs(one.unit / other.unit - 1) < 1e-7;
}

static long find_height_code(const struct system *system, long carried)
{
    long found = 0;
    for (size_t index = 0; index < catalogue_size(); index++) {
        if (catalogue_kind(index) != ENTRY_VERTICAL)
            continue;
        const struct entry entry = catalogue_entry(index);
        if (entry.datum[0] == system->levelled.id &&
            axes_agree(axis_of_entry(&entry), system->levelled.axis) &&
            (entry.code == carried || (!found && !entry.traits.is_deprecated)))
            found = entry.code;
    }
    return found;
}

static void set_height_datum(struct system *system, const struct definition *definition)
{
    const struct datum_clues *clues = &definition->heights.datum;
    const char *const files = definition->heights.geoid.files;
    struct entry known;
    if (!datum_from_clues(clues, NULL, &known)) {
        system->levelled.id = datum_own_id(clues->name, span_of(files ? files : ""));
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

static void set_levelled(struct system *system, const struct definition *definition)
{
    const struct datum_clues *clues = &definition->heights.datum;
    const struct span names[] = {clues->system_name, definition->heights.other_name, clues->name};
    struct own_geoid *geoid = &system->levelled.geoid;
    system->levelled.axis = definition->heights.axis;
    system->levelled.name = keep_name(datum_true_name(clues->system_name), "heights with no name");
    set_height_datum(system, definition);
    *geoid = definition->heights.geoid;
    for (size_t i = 0; i < sizeof names / sizeof *names && !geoid->files && !geoid->models; i++)
        geoid->models = geoid_in_name(names[i], system->levelled.id);
    geoid->name = keep_name(span_of(geoid->models ? geoid->models : ""), "");
}

struct system system_from_definition(const struct definition *definition)
{
    const struct span nothing = span_of(""), name = datum_true_name(definition->name);
    struct system system = {
        .kind = definition->kind,
        .is_defined = true,
        .name = keep_name(name, "a system with no name"),
        .areas = nothing,
        .usual_areas = nothing,
        .angle_unit = keep_name(definition->angle_unit, ""),
        .third_axis =
            definition->kind == SYSTEM_GEOCENTRIC ? ELLIPSOIDAL_HEIGHTS : definition->heights.sort,
        .ellipsoidal = {.unit = 1, .is_assumed = definition->heights.sort_is_assumed},
    };
    set_datum(&system, definition);
    set_figures(&system, definition);
    if (system.kind == SYSTEM_PROJECTED)
        set_projection(&system, definition);
    check_code(&system, definition->code);
    if (definition->site.is_given)
        set_site_grid(&system, &definition->site);
    if (system_is_levelled(&system))
        set_levelled(&system, definition);
    else
        system.ellipsoidal.unit = definition->heights.axis.unit;
    return system;
}
