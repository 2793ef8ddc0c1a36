/* A system as well-known text: WKT 1 (OGC 01-009) in the spelling of GDAL or Esri, or WKT 2 (OGC
 * 18-010). Both versions are read by the same code, for they differ mostly in their keywords. */
#include "epsg/names.h"
#include "epsg/realisations.h"
#include "io/failure.h"
#include "system/datums.h"
#include "system/definition.h"
#include "system/wkt_parts.h"

#define GEODETIC "GEOGCS|GEOCCS|GEOGCRS|GEOGRAPHICCRS|GEODCRS|GEODETICCRS"
#define COMPOUND "COMPD_CS|COMPOUNDCRS|HVCOORDSYS"
#define BOUND "BOUNDCRS"
#define ENGINEERING "ENGCRS|ENGINEERINGCRS"
#define SITE_GRID "DERIVEDPROJCRS|FITTED_CS"

bool is_wkt_text(struct span text)
{
    const char *p = text.start;
    while (p < text.end && (is_letter(*p) || *p == '_'))
        p++;
    const struct span keyword = {text.start, p};
    while (p < text.end && is_one_of(*p, " \t\n"))
        p++;
    /* "NTF (Paris)" is a name. */
    const char *const systems = GEODETIC "|" PROJECTED "|" SITE_GRID "|" COMPOUND "|" BOUND;
    return p < text.end && !span_is_empty(keyword) &&
           (*p == '[' || (*p == '(' && span_choice(keyword, systems) >= 0));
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
    wkt_read_geodetic(&hub, &target);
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

/* The edition of 2015 has a site grid as an engineering system. */
static bool is_based_on_grid(const struct item *system)
{
    return wkt_is(system, ENGINEERING) && wkt_child(system, "BASEPROJCRS").sort != NO_ITEM;
}

static void read_horizontal(struct definition *definition, struct part part)
{
    definition->name = wkt_name(&part.system);
    definition->code = wkt_code(&part.system);
    if (wkt_is(&part.system, PROJECTED))
        wkt_read_projected(definition, &part.system,
                           (const struct wkt_axes[]){wkt_read_axes(&part.system)});
    else if (wkt_is(&part.system, "FITTED_CS"))
        wkt_read_fitted(definition, &part.system);
    else if (wkt_is(&part.system, "DERIVEDPROJCRS") || is_based_on_grid(&part.system))
        wkt_read_derived(definition, &part.system);
    else if (wkt_is(&part.system, GEODETIC))
        wkt_read_geodetic(definition, &part.system);
    else if (wkt_is(&part.system, "LOCAL_CS|" ENGINEERING))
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
    definition.heights.other_name = span_last_item(wkt_name(&whole.system), '+');
    read_parts(&definition, whole.system.list);
    share_code(&definition, wkt_code(&whole.system));
    if (whole.binding.sort != NO_ITEM)
        read_binding(&definition, &whole.binding);
    return definition;
}
