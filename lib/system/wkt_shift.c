/* The shifts that well-known text may carry: TOWGS84, a grid, or the transformation of a BOUNDCRS.
 */
#include "io/failure.h"
#include "system/wkt_parts.h"

/* A method is known by how its name starts, for EPSG has each for several domains. */
#define POSITION_VECTOR "Position Vector transformation|Geocentric translations"
#define COORDINATE_FRAME "Coordinate Frame rotation"
#define HORIZONTAL_GRIDS "NTv2|NADCON|HORIZONTAL_SHIFT_GTIFF|CTABLE2"
#define GEOIDS                                                                                     \
    "GravityRelatedHeight to Geographic3D|Geographic3D to GravityRelatedHeight|Geog3D to Geog2D"

#define HELMERT_NAMES                                                                              \
    "X-axis translation|Y-axis translation|Z-axis translation|X-axis rotation|Y-axis "             \
    "rotation|Z-axis rotation|Scale difference"

void wkt_read_towgs84(struct definition *definition, const struct item *node)
{
    const struct item list = wkt_child(node, "TOWGS84");
    const struct span grids = wkt_extension(node, "PROJ4_GRIDS");
    if (grids.start) {
        definition->shift = (struct own_shift){WGS84_SYSTEM, .grids = keep_grid_names(grids)};
    } else if (list.sort != NO_ITEM) {
        definition->shift = (struct own_shift){.hub = WGS84_SYSTEM};
        const int count = wkt_numbers(&list, definition->shift.values, 3, HELMERT_VALUES);
        if (count != 3 && count != HELMERT_VALUES)
            refuse_command("TOWGS84 has %d numbers, and needs 3 or 7; the decimal mark is a point",
                           count);
    }
}

/* Without units they are in metres and seconds, and the scale is the whole factor. */
static double read_value(const struct item *parameter, int place)
{
    const double number = wkt_number(parameter);
    const bool has_unit = wkt_child(parameter, WKT_UNITS).sort != NO_ITEM;
    if (place < HELMERT_ROTATION)
        return number * wkt_metres(parameter, 1);
    if (place < HELMERT_SCALE)
        return has_unit ? wkt_angle(parameter, &(struct item){.sort = NO_ITEM}) * 3600 : number;
    if (has_unit)
        return number * wkt_metres(parameter, 1) * 1e6;
    if (fabs(number - 1) > 0.01)
        refuse_command("the scale difference of a BOUNDCRS is a factor near 1, and not %g; for so "
                       "many ppm write %.12g",
                       number, 1 + number / 1e6);
    return round((number - 1) * 1e15) / 1e9;
}

static struct own_shift read_helmert(const struct item *transformation, long hub, double turn)
{
    struct own_shift shift = {.hub = hub};
    struct span list = transformation->list;
    for (struct item parameter; wkt_next(&list, "PARAMETER", &parameter);) {
        const int place = span_choice(wkt_name(&parameter), HELMERT_NAMES);
        if (place < 0)
            refuse_command(
                "the parameter %.*s of the shift cannot be run; give the shift with via=",
                WKT_ARGUMENTS(wkt_name(&parameter)));
        const bool is_rotation = place >= HELMERT_ROTATION && place < HELMERT_SCALE;
        shift.values[place] = read_value(&parameter, place) * (is_rotation ? turn : 1);
    }
    return shift;
}

/* NADCON has two, and either finds the other. */
static struct span first_file(const struct item *transformation)
{
    struct span list = transformation->list;
    struct item file;
    if (!wkt_next(&list, "PARAMETERFILE", &file) || span_is_empty(wkt_text(&file, 1)))
        refuse_command("the transformation names no file; the definition is incomplete");
    return wkt_text(&file, 1);
}

static struct span method_among(const struct item *transformation, const char *starts)
{
    const struct item method = wkt_required(transformation, "METHOD");
    const struct span name = wkt_name(&method);
    if (!span_prefix(name, starts) || span_prefix(name, COORDINATE_FRAME " full"))
        refuse_command("the method %.*s of a BOUNDCRS cannot be run; give its SOURCECRS alone, and "
                       "the shift with via=",
                       WKT_ARGUMENTS(name));
    return name;
}

struct own_shift wkt_read_shift(const struct item *transformation, long hub)
{
    const struct span method =
        method_among(transformation, POSITION_VECTOR "|" COORDINATE_FRAME "|" HORIZONTAL_GRIDS);
    if (span_prefix(method, HORIZONTAL_GRIDS))
        return (struct own_shift){hub, .grids = keep_grid_names(first_file(transformation))};
    return read_helmert(transformation, hub, span_prefix(method, COORDINATE_FRAME) ? -1 : 1);
}

struct span wkt_read_geoid(const struct item *transformation)
{
    method_among(transformation, GEOIDS);
    return first_file(transformation);
}
