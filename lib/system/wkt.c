/* A system as well-known text: WKT 1 (OGC 01-009) in the spelling of GDAL or Esri, or WKT 2 (OGC
 * 18-010). Both versions are read by the same code, for they differ mostly in their keywords. */
#include "epsg/names.h"
#include "epsg/realisations.h"
#include "io/failure.h"
#include "system/datums.h"
#include "system/definition.h"
#include "system/wkt_parts.h"

#define GEODETIC "GEOGCS|GEOCCS|GEOGCRS|GEOGRAPHICCRS|GEODCRS|GEODETICCRS"
#define PROJECTED "PROJCS|PROJCRS|PROJECTEDCRS"
#define VERTICAL "VERT_CS|VERTCS|VERTCRS|VERTICALCRS"
#define COMPOUND "COMPD_CS|COMPOUNDCRS|HVCOORDSYS"
#define BOUND "BOUNDCRS"
#define BASE "GEOGCS|BASEGEOGCRS|BASEGEODCRS"
#define DATUM "DATUM|GEODETICDATUM|TRF|ENSEMBLE"
#define MERIDIAN "PRIMEM|PRIMEMERIDIAN"

bool is_wkt_text(struct span text)
{
    const char *p = text.start;
    while (p < text.end && (is_letter(*p) || *p == '_'))
        p++;
    const struct span keyword = {text.start, p};
    while (p < text.end && is_one_of(*p, " \t\n"))
        p++;
    /* "NTF (Paris)" is a name. */
    return p < text.end && !span_is_empty(keyword) &&
           (*p == '[' || (*p == '(' && span_choice(keyword, GEODETIC "|" PROJECTED "|" COMPOUND
                                                                     "|" BOUND) >= 0));
}

static struct ellipsoid read_ellipsoid(const struct item *datum)
{
    const struct item node = wkt_required(datum, "SPHEROID|ELLIPSOID");
    double figures[2] = {0, 0};
    wkt_numbers(&node, figures, 2, 2);
    if (figures[0] <= 0 || (figures[1] != 0 && figures[1] < 2))
        refuse_command(
            "the ellipsoid needs an axis above 0, and an inverse flattening of 0 or from 2 up");
    return (struct ellipsoid){figures[0] * wkt_metres(&node, 1), figures[1]};
}

static bool is_named_meridian(double degrees)
{
    for (const struct named_meridian *row = NAMED_MERIDIANS; row->name; row++)
        if (meridians_agree(degrees, row->degrees))
            return true;
    return false;
}

/* WKT 1 should have it in the system's unit. But GDAL and Esri write degrees even beside grads, so
 * it is taken in that unit only if it is then a meridian that is known. Some write DD.MMSS. */
static double read_meridian(const struct item *holder, const struct item *unit)
{
    const struct item node = wkt_child(holder, MERIDIAN);
    if (node.sort == NO_ITEM)
        return 0;
    const double number = wkt_number(&node), degrees = wkt_angle(&node, unit);
    if (is_named_meridian(degrees))
        return degrees;
    if (is_named_meridian(wkt_unpacked(number)))
        return wkt_unpacked(number);
    return wkt_is(holder, "GEOGCS") && wkt_unit_degrees(unit) != 1 ? number : degrees;
}

/* The datum, the figures and any shift of WKT 1. `unit` is that of the system's angles. */
static void read_datum(struct definition *definition, const struct item *system,
                       const struct item *unit)
{
    wkt_allow(system, DATUM "|" MERIDIAN "|TOWGS84|LINUNIT|" ANY_SYSTEM_HAS);
    const struct item datum = wkt_required(system, DATUM);
    wkt_allow(&datum,
              "SPHEROID|ELLIPSOID|TOWGS84|ANCHOR|ANCHOREPOCH|MEMBER|ENSEMBLEACCURACY|" WKT_REMARKS);
    wkt_numbers(&datum, NULL, 0, 0);
    definition->datum = wkt_clues(system, &datum);
    definition->figures =
        (struct datum_figures){read_ellipsoid(&datum), read_meridian(system, unit)};
    wkt_read_towgs84(definition, system);
    wkt_read_towgs84(definition, &datum);
}

/* A third axis of the system itself is ellipsoidal. Esri gives only its unit. */
static void read_third_axis(struct definition *definition, const struct item *system,
                            const struct wkt_axes *axes)
{
    const struct item unit = wkt_child(system, "LINUNIT");
    const bool shares_unit =
        definition->kind == SYSTEM_PROJECTED || wkt_is(&axes->vertical, "AXIS");
    if (!axes->has_vertical && unit.sort == NO_ITEM)
        return;
    if (axes->is_depth)
        refuse_command("ellipsoidal depths cannot be run; give an axis that points up");
    definition->heights.sort = ELLIPSOIDAL_HEIGHTS;
    if (unit.sort != NO_ITEM)
        definition->heights.axis.unit = wkt_unit_metres(&unit);
    else if (shares_unit)
        definition->heights.axis.unit = wkt_metres(&axes->vertical, 1);
}

static void read_geodetic(struct definition *definition, const struct item *system)
{
    const struct item type = wkt_child(system, "CS");
    const struct wkt_axes axes = wkt_read_axes(system);
    const bool is_cartesian = span_choice(wkt_name(&type), "Cartesian") == 0;
    if (type.sort != NO_ITEM && !is_cartesian && span_choice(wkt_name(&type), "ellipsoidal") != 0)
        refuse_command("%.*s coordinates cannot be run", WKT_ARGUMENTS(wkt_name(&type)));
    if (wkt_is(system, "GEOCCS") || is_cartesian) {
        definition->kind = SYSTEM_GEOCENTRIC;
        read_datum(definition, system, &(struct item){.sort = NO_ITEM});
        if (wkt_metres(&axes.plane, 1) != 1)
            refuse_command("X Y Z in another unit than the metre cannot be run");
        return;
    }
    const struct item unit = wkt_child(&axes.plane, WKT_UNITS);
    if (axes.westing || axes.southing)
        refuse_command("angles that count west or south cannot be run");
    if (wkt_unit_degrees(&unit) != 1)
        definition->angle_unit =
            span_is_empty(wkt_name(&unit)) ? span_of("another unit") : wkt_name(&unit);
    read_datum(definition, system, &unit);
    read_third_axis(definition, system, &axes);
}

/* GDAL adds a PROJ string where WKT 1 cannot say it all, and then goes by that. */
static void read_extension(struct definition *definition, struct span text)
{
    static char copy[1 << 12];
    if (span_length(text) >= sizeof copy)
        refuse_command("the PROJ string of its EXTENSION is over 4 KiB long; take it out");
    memcpy(copy, text.start, span_length(text));
    copy[span_length(text)] = '\0';
    const struct proj_words words = proj_words_split(copy);
    const struct definition told = definition_from_proj(words);
    if (told.kind != SYSTEM_PROJECTED)
        refuse_command("the PROJ string of its EXTENSION has no projection; take it out");
    definition->map = told.map;
    if (proj_find(words, "towgs84|nadgrids"))
        definition->shift = told.shift;
    /* The null grid, which puts a sphere's projection on WGS 84. */
    if (proj_find(words, "nadgrids") && !told.shift.hub) {
        definition->datum = told.datum;
        definition->figures = told.figures;
    }
}

static void read_projected(struct definition *definition, const struct item *system)
{
    wkt_allow(system, BASE "|CONVERSION|PROJECTION|PARAMETER|LINUNIT|" VERTICAL "|" ANY_SYSTEM_HAS);
    const struct item base = wkt_required(system, BASE);
    const struct item holder =
        wkt_is(system, "PROJCS") ? *system : wkt_required(system, "CONVERSION");
    const struct wkt_axes axes = wkt_read_axes(system);
    const struct item unit = wkt_required(&axes.plane, WKT_UNITS);
    const struct wkt_frame frame = {.metres = wkt_unit_metres(&unit),
                                    .angle_unit = wkt_child(&base, WKT_UNITS),
                                    .has_directions = axes.count > 0,
                                    .westing = axes.westing,
                                    .southing = axes.southing};
    const struct span extension = wkt_extension(system, "PROJ4");
    definition->kind = SYSTEM_PROJECTED;
    read_datum(definition, &base, &frame.angle_unit);
    read_third_axis(definition, system, &axes);
    if (!wkt_is(system, "PROJCS"))
        wkt_allow(&holder, "METHOD|PROJECTION|PARAMETER|" WKT_REMARKS);
    if (extension.start)
        read_extension(definition, extension);
    else
        wkt_read_projection(definition, &holder, frame);
}

/* A system, and the BOUNDCRS around it if it has one. */
struct part {
    struct item system, binding;
};

static struct item system_within(const struct item *binding, const char *keyword)
{
    struct span list = wkt_required(binding, keyword).list;
    struct item system;
    brackets_next(&list, &system);
    return system;
}

static struct part unbind(struct item node)
{
    if (!wkt_is(&node, BOUND))
        return (struct part){node, {NO_ITEM, node.text, node.list}};
    return (struct part){system_within(&node, "SOURCECRS"), node};
}

static struct definition target_of(const struct item *binding)
{
    const struct item target = system_within(binding, "TARGETCRS");
    struct definition hub = definition_blank();
    if (!wkt_is(&target, GEODETIC))
        refuse_command("the TARGETCRS is not a geodetic system, and cannot be run");
    read_geodetic(&hub, &target);
    return hub;
}

static struct entry known_system(const struct definition *target)
{
    struct entry known;
    if (!datum_from_clues(&target->datum, &target->figures, &known))
        refuse_command("the TARGETCRS is not on a known datum, and cannot be run");
    return known;
}

static void read_binding(struct definition *definition, const struct item *binding)
{
    const struct definition target = target_of(binding);
    const struct item transformation = wkt_required(binding, "ABRIDGEDTRANSFORMATION");
    definition->shift = wkt_read_shift(&transformation, known_system(&target).code);
}

/* The geoid is looked up on the target. */
static void read_bound_geoid(struct definition *definition, const struct item *binding)
{
    const struct definition target = target_of(binding);
    const struct item transformation = wkt_required(binding, "ABRIDGEDTRANSFORMATION");
    struct own_geoid geoid = {keep_grid_names(wkt_read_geoid(&transformation)),
                              .lookup = ON_OWN_DATUM};
    if (!datum_names_match(target.datum.name, definition->datum.name) ||
        figures_differ(target.figures, definition->figures)) {
        geoid.datum = known_system(&target).datum[0];
        geoid.lookup = geoid.datum == WGS84 ? ON_WGS84 : ON_GIVEN_DATUM;
    }
    definition->heights.geoid = geoid;
}

static void read_horizontal(struct definition *definition, struct part part)
{
    definition->name = wkt_name(&part.system);
    definition->code = wkt_code(&part.system);
    if (wkt_is(&part.system, PROJECTED))
        read_projected(definition, &part.system);
    else if (wkt_is(&part.system, GEODETIC))
        read_geodetic(definition, &part.system);
    else if (wkt_is(&part.system, "LOCAL_CS|ENGCRS|ENGINEERINGCRS"))
        refuse_command("%.*s is a local system with no place on the Earth; fitsite finds its place "
                       "from common points",
                       WKT_ARGUMENTS(part.system.text));
    else
        refuse_command(
            "%.*s cannot be run as a system for positions; man datumpipe-systems lists what can",
            WKT_ARGUMENTS(part.system.text));
    if (part.binding.sort != NO_ITEM)
        read_binding(definition, &part.binding);
}

static void read_heights(struct definition *definition, struct part part)
{
    if (!wkt_is(&part.system, VERTICAL) || definition->kind == SYSTEM_GEOCENTRIC ||
        definition->heights.sort != NO_HEIGHTS)
        refuse_command("%.*s cannot be run as a further part of the system; give one for "
                       "positions, and one for heights",
                       WKT_ARGUMENTS(part.system.text));
    wkt_read_vertical(definition, &part.system);
    if (part.binding.sort != NO_ITEM)
        read_bound_geoid(definition, &part.binding);
}

/* The parts stand in a compound system or, from Esri, side by side. Some lidar files have the
 * heights inside the grid. */
static void read_parts(struct definition *definition, struct span list)
{
    int count = 0;
    for (struct item node; brackets_next(&list, &node);) {
        if (node.sort != NODE_ITEM || wkt_is(&node, WKT_REMARKS))
            continue;
        const struct part part = unbind(node);
        const struct item inner = wkt_child(&part.system, VERTICAL);
        (count++ == 0 ? read_horizontal : read_heights)(definition, part);
        if (inner.sort != NO_ITEM)
            read_heights(definition, unbind(inner));
    }
    if (count == 0)
        refuse_command("the WKT has no system; the definition is incomplete");
}

/* The parts of a compound system often leave their codes to the whole. */
static void share_code(struct definition *definition, long code)
{
    struct entry whole;
    if (!catalogue_find_code(code, &whole) || whole.kind != ENTRY_COMPOUND)
        return;
    if (!definition->code)
        definition->code = whole.source;
    if (!definition->heights.datum.system_code &&
        !datum_from_clues(&definition->heights.datum, NULL, &(struct entry){0}))
        definition->heights.datum.system_code = whole.target;
}

/* In the name of a compound system, that is the name of its heights. */
static struct span after_last_plus(struct span name)
{
    struct span part = name;
    while (span_next_item(&name, '+', &part))
        continue;
    return part;
}

struct definition definition_from_wkt(struct span text)
{
    struct definition definition = definition_blank();
    struct span rest = text;
    struct item first, second;
    brackets_check(text);
    brackets_next(&rest, &first);
    const struct part whole = unbind(first);
    if (!wkt_is(&whole.system, COMPOUND) || brackets_next(&rest, &second)) {
        read_parts(&definition, text);
        return definition;
    }
    definition.heights.other_name = after_last_plus(wkt_name(&whole.system));
    read_parts(&definition, whole.system.list);
    share_code(&definition, wkt_code(&whole.system));
    if (whole.binding.sort != NO_ITEM)
        read_binding(&definition, &whole.binding);
    return definition;
}
