/* A geodetic or a projected system in well-known text, and its datum. */
#include "io/failure.h"
#include "system/wkt_parts.h"

#define BASE "GEOGCS|BASEGEOGCRS|BASEGEODCRS"
#define DATUM "DATUM|GEODETICDATUM|TRF|ENSEMBLE"
#define MERIDIAN "PRIMEM|PRIMEMERIDIAN"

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
void wkt_read_third_axis(struct definition *definition, const struct item *system,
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

void wkt_read_geodetic(struct definition *definition, const struct item *system)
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
    wkt_read_third_axis(definition, system, &axes);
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

void wkt_read_projected(struct definition *definition, const struct item *system,
                        const struct wkt_axes *axes)
{
    wkt_allow(system, BASE "|CONVERSION|PROJECTION|PARAMETER|LINUNIT|" VERTICAL "|" ANY_SYSTEM_HAS);
    const struct item base = wkt_required(system, BASE);
    const struct item holder =
        wkt_is(system, "PROJCS") ? *system : wkt_required(system, "CONVERSION");
    const struct wkt_frame frame = {.metres = wkt_plane_unit(axes),
                                    .angle_unit = wkt_child(&base, WKT_UNITS),
                                    .has_directions = axes->count > 0,
                                    .westing = axes->westing,
                                    .southing = axes->southing};
    const struct span extension = wkt_extension(system, "PROJ4");
    definition->kind = SYSTEM_PROJECTED;
    read_datum(definition, &base, &frame.angle_unit);
    wkt_read_third_axis(definition, system, axes);
    if (!wkt_is(system, "PROJCS"))
        wkt_allow(&holder, "METHOD|PROJECTION|PARAMETER|" WKT_REMARKS);
    if (extension.start)
        read_extension(definition, extension);
    else
        wkt_read_projection(definition, &holder, frame);
}
