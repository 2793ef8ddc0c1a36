/* The projection of a system in well-known text. */
#include "epsg/names.h"
#include "io/failure.h"
#include "io/notice.h"
#include "system/wkt_names.h"
#include "system/wkt_parts.h"

/* A definition's parameters, in degrees and metres. Each must be used, or have no effect. */
struct values {
    struct span method_name;
    const struct map_method *method;
    unsigned traits; /* of WKT's own method */
    struct value {
        bool is_given, is_used;
        double number;
        struct span name;
    } at[SLOT_COUNT];
};

/* The standard takes a bare number of WKT 2 for metres or degrees. But PROJ writes such numbers in
 * the system's own units, as WKT 1 has them, and that is where they come from. */
static double read_value(const struct item *parameter, int slot, struct wkt_frame frame,
                         bool is_wkt2)
{
    const double number = wkt_number(parameter);
    const bool is_angle = slot_is_angle(slot);
    const double own_unit = is_angle ? wkt_unit_degrees(&frame.angle_unit) : frame.metres;
    const double unit = slot_is_in_own_unit(slot) ? own_unit : 1;
    if (is_wkt2 && unit != 1 && number != 0 && wkt_child(parameter, WKT_UNITS).sort == NO_ITEM)
        warning(
            "parameters with no unit are taken in the system's own units, and not in metres and "
            "degrees; write the WKT with its units");
    return is_angle ? wkt_angle(parameter, &frame.angle_unit)
                    : number * wkt_metres(parameter, unit);
}

static void read_values(struct values *values, const struct item *node, struct wkt_frame frame)
{
    struct span list = node->list;
    for (struct item parameter; wkt_next(&list, "PARAMETER", &parameter);) {
        const int slot = wkt_find_slot(&parameter);
        struct value *value = &values->at[slot];
        if (value->is_given)
            refuse_command("the parameters %.*s and %.*s give the same thing; give it once",
                           WKT_ARGUMENTS(value->name), WKT_ARGUMENTS(wkt_name(&parameter)));
        *value = (struct value){.is_given = true,
                                .number =
                                    read_value(&parameter, slot, frame, wkt_is(node, "CONVERSION")),
                                .name = wkt_name(&parameter)};
    }
}

static double take(struct values *values, int slot, double fallback)
{
    values->at[slot].is_used = true;
    return values->at[slot].is_given ? values->at[slot].number : fallback;
}

static double require(struct values *values, int slot, const char *what)
{
    if (!values->at[slot].is_given)
        refuse_command("%.*s has no %s; the definition is incomplete",
                       WKT_ARGUMENTS(values->method_name), what);
    return take(values, slot, 0);
}

static void refuse_unused(const struct values *values)
{
    for (int slot = 0; slot < SLOT_COUNT; slot++) {
        const struct value *value = &values->at[slot];
        const double neutral = slot_neutral_value(slot);
        if (value->is_given && !value->is_used &&
            !(fabs(value->number - neutral) <= 1e-12 * fabs(neutral)))
            refuse_command("%.*s cannot be run with %.*s = %.12g; man geo2map lists its parameters",
                           WKT_ARGUMENTS(values->method_name), WKT_ARGUMENTS(value->name),
                           value->number);
    }
}

static bool takes(const struct values *values, const char *key)
{
    return projection_takes(values->method->projection, key);
}

/* GeoTools gives only an axis that is not the datum's. */
static void read_own_ellipsoid(struct values *values, struct map_parameters *map)
{
    const struct ellipsoid usual = map->ellipsoid;
    if (values->at[SEMI_MAJOR].is_given || values->at[SEMI_MINOR].is_given)
        map->ellipsoid = ellipsoid_from_axes(
            take(values, SEMI_MAJOR, usual.a),
            take(values, SEMI_MINOR, usual.a * (1 - ellipsoid_flattening(usual))));
}

/* A projection with no latitude of origin is for the whole world, and may leave its meridian out.
 */
static void read_origin(struct values *values, struct map_parameters *map)
{
    const bool is_local = takes(values, "lat0");
    map->lon0 =
        is_local ? require(values, LONGITUDE, "central meridian") : take(values, LONGITUDE, 0);
    if (is_local)
        map->lat0 = take(values, values->at[LATITUDE].is_given ? LATITUDE : NATURAL_LATITUDE, 0);
    map->k0 = takes(values, "k0") ? take(values, SCALE, 1) : 1;
    map->height = takes(values, "h0") ? take(values, HEIGHT, 0) : 0;
}

/* It leaves no room for a scale. */
static void read_true_scale(struct values *values, struct map_parameters *map)
{
    const bool is_polar = values->traits & POLAR;
    if (!is_polar && takes(values, "lat0"))
        return;
    const double lat = take(values, PARALLEL_1, map->lat0);
    if (is_polar && lat == 0)
        refuse_command("%.*s has no latitude that tells its pole; the definition is incomplete",
                       WKT_ARGUMENTS(values->method_name));
    if (is_polar)
        map->lat0 = copysign(90, lat);
    if (is_polar ? fabs(lat) < 90 : lat != 0)
        map->lat_ts = lat;
    values->at[SCALE].is_used &= isnan(map->lat_ts);
}

/* With one parallel, that is the natural origin's, which need not be the false origin. */
static void read_parallels(struct values *values, struct map_parameters *map)
{
    const double usual = values->method->usual.lat1;
    map->lat1 = values->at[PARALLEL_1].is_given || usual != 0
                    ? take(values, PARALLEL_1, usual)
                    : take(values, NATURAL_LATITUDE, map->lat0);
    map->lat2 = takes(values, "lat2") ? take(values, PARALLEL_2, map->lat1) : 0;
    if (values->traits & BELGIAN)
        map->lon0 += lambert_turn_of_belgium(map);
}

/* Older programs write the Swiss grid as variant A, and PROJ reads it as they meant it. */
static void read_grid_angle(struct values *values, struct map_parameters *map)
{
    map->gamma = take(values, GRID_ANGLE, map->azimuth);
    map->azimuth = hotine_azimuth_by_sine(map->azimuth);
    map->from_equator = values->traits & FROM_EQUATOR && !(map->azimuth == 90 && map->gamma == 90);
}

/* Esri has no AXIS. Its scale of -1 does what EPSG's methods for the south do. Its X_Scale leaves
 * the axes south and west, or mirrors one and turns both to east and north. */
static void read_directions(struct values *values, struct definition *definition)
{
    struct map_parameters *map = &definition->map.given;
    if (values->method->traits & TURNS_BY_SCALE && map->k0 < 0 && !values->traits) {
        values->traits = WESTWARDS | SOUTHWARDS;
        map->k0 = -map->k0;
    }
    map->westing |= (values->traits & WESTWARDS) != 0;
    map->southing |= (values->traits & SOUTHWARDS) != 0;
    definition->lacks_directions &= !(values->traits & WESTWARDS);
    if (values->method->traits & TURNS_BY_X_SCALE && values->at[X_SCALE].is_given) {
        const bool is_turned =
            values->at[X_SCALE].number == -1 && values->at[GRID_ANGLE].number == 90;
        values->at[X_SCALE].is_used = values->at[GRID_ANGLE].is_used = is_turned;
        map->westing = map->southing = !is_turned;
        definition->lacks_directions = false;
    }
}

/* Where its sign has changed, WKT 1 does not tell which was meant, and so it is left unused. */
static void read_false_origin(struct values *values, struct map_parameters *map, bool is_wkt2)
{
    const double sign = origin_sign(values->method);
    if (values->method->traits & SIGN_HAS_CHANGED && !is_wkt2)
        return;
    map->false_easting = (values->traits & WESTWARDS ? -1 : sign) * take(values, FALSE_EASTING, 0);
    map->false_northing =
        (values->traits & SOUTHWARDS ? -1 : sign) * take(values, FALSE_NORTHING, 0);
}

/* Many programs write the web's Mercator as the true one, 20 km away, and only its name tells. */
static const struct map_method *method_meant(const struct map_method *method,
                                             const struct definition *definition)
{
    if (method->projection != &MERCATOR || definition->figures.ellipsoid.rf == 0 ||
        !(name_holds(definition->name, span_of("Pseudo Mercator")) ||
          name_holds(definition->name, span_of("Web Mercator"))))
        return method;
    note("by its name this is the pseudo-Mercator of web maps, and it is run as that");
    return method_of(&WEB_MERCATOR);
}

void wkt_read_projection(struct definition *definition, const struct item *node,
                         struct wkt_frame frame)
{
    const struct item method_node = wkt_required(node, "PROJECTION|METHOD");
    struct map_parameters *map = &definition->map.given;
    struct values values = {.method_name = wkt_name(&method_node)};
    values.method = method_meant(wkt_find_method(&method_node, &values.traits), definition);
    read_values(&values, node, frame);
    definition->map.projection = values.method->projection;
    definition->lacks_directions = !frame.has_directions;
    *map = (struct map_parameters){.ellipsoid = definition->figures.ellipsoid,
                                   .lat_ts = NAN,
                                   .unit = frame.metres,
                                   .westing = frame.westing,
                                   .southing = frame.southing};
    read_own_ellipsoid(&values, map);
    if (values.traits & SPHERICAL && map->ellipsoid.rf != 0)
        refuse_command("%.*s can be run only on a sphere", WKT_ARGUMENTS(values.method_name));
    read_origin(&values, map);
    if (takes(&values, "lat_ts"))
        read_true_scale(&values, map);
    if (takes(&values, "lat1"))
        read_parallels(&values, map);
    if (takes(&values, "azimuth"))
        map->azimuth = require(&values, AZIMUTH, "azimuth");
    if (takes(&values, "gamma"))
        read_grid_angle(&values, map);
    read_directions(&values, definition);
    read_false_origin(&values, map, wkt_is(node, "CONVERSION"));
    refuse_unused(&values);
}
