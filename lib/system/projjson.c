/* PROJJSON is the model of WKT 2 in other brackets. So it is only written out as WKT here, and what
 * it means is left to the reader of that. Members that change no coordinate are passed over. */
#include "io/failure.h"
#include "system/definition.h"
#include "system/wkt_writer.h"
#include "text/json.h"

#include <stdlib.h>

#define TYPES                                                                                      \
    "GeographicCRS|GeodeticCRS|ProjectedCRS|DerivedProjectedCRS|VerticalCRS|EngineeringCRS"

static const struct {
    const char *keyword, *as_base, *datum, *conversion;
} SYSTEMS[] = {
    {"GEOGCRS", "BASEGEOGCRS", "DATUM", "DERIVINGCONVERSION"},
    {"GEODCRS", "BASEGEODCRS", "DATUM", "DERIVINGCONVERSION"},
    {"PROJCRS", "BASEPROJCRS", "DATUM", "CONVERSION"},
    {"DERIVEDPROJCRS", "BASEDERIVEDPROJCRS", "DATUM", "DERIVINGCONVERSION"},
    {"VERTCRS", "BASEVERTCRS", "VDATUM", "DERIVINGCONVERSION"},
    {"ENGCRS", "BASEENGCRS", "EDATUM", "DERIVINGCONVERSION"},
};

typedef void writer(const struct json *value);

static bool is_string(const struct json *value)
{
    return value && *value->text == '"';
}

/* Empty if it is not there. It lasts until the next call. */
static struct span text_of(const struct json *object, const char *key)
{
    static char text[1 << 15];
    const struct json *const value = json_get(object, key);
    if (value && !json_string(value, text, sizeof text))
        refuse_command("in the PROJJSON, \"%s\" must be a text of up to 30 KiB", key);
    return span_of(value ? text : "");
}

static double number_of(const struct json *object, const char *key)
{
    const double number = json_number(json_get(object, key));
    if (isnan(number))
        refuse_command("in the PROJJSON, \"%s\" is missing or is no number", key);
    return number;
}

/* A member may hold one value, or a list of them. */
static void put_each(const struct json *object, const char *key, writer *put)
{
    const struct json *const member = json_get(object, key);
    if (!member)
        return;
    if (!json_is_array(member))
        put(member);
    for (const struct json *item = json_first(member); item; item = json_next(member, item))
        put(item);
}

static void put_id(const struct json *id)
{
    wkt_open_named("ID", text_of(id, "authority"));
    if (is_string(json_get(id, "code")))
        wkt_put_text(text_of(id, "code"));
    else
        wkt_put_number(number_of(id, "code"));
    wkt_close();
}

static void open_node(const char *keyword, const struct json *object)
{
    wkt_open_named(keyword, text_of(object, "name"));
}

static void close_node(const struct json *object)
{
    put_each(object, "id", put_id);
    put_each(object, "ids", put_id);
    wkt_close();
}

/* Only three have a bare name. One that is not given has the size 1. */
static double size_of(const struct json *unit)
{
    if (unit && !is_string(unit))
        return number_of(unit, "conversion_factor");
    const int place = json_choice(unit, "degree|metre|meter|unity|");
    if (place < 0)
        refuse_command("in the PROJJSON, a unit other than metre, degree and unity needs its "
                       "\"conversion_factor\"");
    return place == 0 ? RADIANS_IN_WKT_DEGREE : 1;
}

static void put_unit(const struct json *unit)
{
    open_node("UNIT", unit);
    wkt_put_number(size_of(unit));
    close_node(unit);
}

/* A measure is a number, or an object with a value and its unit. */
static double value_of(const struct json *object, const char *key)
{
    const struct json *const measure = json_get(object, key);
    return json_get(measure, "value") ? number_of(measure, "value") : number_of(object, key);
}

static double metres_of(const struct json *object, const char *key)
{
    return value_of(object, key) * size_of(json_get(json_get(object, key), "unit"));
}

static void put_ellipsoid(const struct json *given)
{
    const bool is_sphere = json_get(given, "radius");
    struct ellipsoid ellipsoid = {metres_of(given, is_sphere ? "radius" : "semi_major_axis"), 0};
    if (json_get(given, "semi_minor_axis"))
        ellipsoid = ellipsoid_from_axes(ellipsoid.a, metres_of(given, "semi_minor_axis"));
    else if (!is_sphere)
        ellipsoid.rf = number_of(given, "inverse_flattening");
    open_node("ELLIPSOID", given);
    wkt_put_number(ellipsoid.a);
    wkt_put_number(ellipsoid.rf);
    close_node(given);
}

static void put_meridian(const struct json *meridian)
{
    open_node("PRIMEM", meridian);
    wkt_put_number(value_of(meridian, "longitude"));
    if (json_get(meridian, "longitude.unit"))
        put_unit(json_get(meridian, "longitude.unit"));
    else
        wkt_put_unit("UNIT", "degree", RADIANS_IN_WKT_DEGREE);
    close_node(meridian);
}

static void put_datum(const char *keyword, const struct json *datum)
{
    if (!datum)
        return;
    open_node(keyword, datum);
    put_each(datum, "ellipsoid", put_ellipsoid);
    close_node(datum);
    put_each(datum, "prime_meridian", put_meridian);
}

static void put_axis(const struct json *axis)
{
    open_node("AXIS", axis);
    wkt_put_text(text_of(axis, "direction"));
    put_each(axis, "unit", put_unit);
    wkt_close();
}

static void put_axes(const struct json *axes)
{
    wkt_open_named("CS", text_of(axes, "subtype"));
    wkt_close();
    put_each(axes, "axis", put_axis);
}

static void put_parameter(const struct json *parameter)
{
    const bool is_file = is_string(json_get(parameter, "value"));
    open_node(is_file ? "PARAMETERFILE" : "PARAMETER", parameter);
    if (is_file)
        wkt_put_text(text_of(parameter, "value"));
    else
        wkt_put_number(number_of(parameter, "value"));
    put_each(parameter, "unit", put_unit);
    close_node(parameter);
}

static void put_plain(const char *keyword, const struct json *object)
{
    if (!object)
        return;
    open_node(keyword, object);
    close_node(object);
}

static void put_operation(const char *keyword, const struct json *operation)
{
    if (!operation)
        return;
    open_node(keyword, operation);
    put_plain("METHOD", json_get(operation, "method"));
    put_each(operation, "parameters", put_parameter);
    close_node(operation);
}

static void put_geoid(const struct json *model)
{
    open_node("GEOIDMODEL", model);
    put_plain("INTERPOLATIONCRS", json_get(model, "interpolation_crs"));
    close_node(model);
}

/* Older files leave out the type of a geographic system that stands within another. */
static int type_of(const struct json *system)
{
    const int place = json_get(system, "type") ? json_choice(json_get(system, "type"), TYPES) : 0;
    if (place < 0)
        refuse_command("the type %.60s cannot be run here; man datumpipe-systems lists what can",
                       text_of(system, "type").start);
    return place;
}

/* With the systems that it is based on, one within the other. */
static void put_system(const struct json *system)
{
    const struct json *nested[JSON_MOST_LEVELS];
    int count = 0;
    for (; system && count < JSON_MOST_LEVELS; system = json_get(system, "base_crs")) {
        const int type = type_of(system);
        open_node(count > 0 ? SYSTEMS[type].as_base : SYSTEMS[type].keyword, system);
        put_datum(SYSTEMS[type].datum, json_get(system, "datum"));
        put_datum("ENSEMBLE", json_get(system, "datum_ensemble"));
        put_operation(SYSTEMS[type].conversion, json_get(system, "conversion"));
        put_each(system, "coordinate_system", put_axes);
        put_each(system, "geoid_model", put_geoid);
        put_each(system, "geoid_models", put_geoid);
        nested[count++] = system;
    }
    while (count > 0)
        close_node(nested[--count]);
}

static void put_within(const char *keyword, const struct json *system, writer *put)
{
    if (!system)
        return;
    wkt_open(span_of(keyword));
    put(system);
    wkt_close();
}

/* `put` writes the system itself, whether or not it is bound. */
static void put_bound(const struct json *system, writer *put)
{
    if (json_choice(json_get(system, "type"), "BoundCRS") < 0) {
        put(system);
        return;
    }
    wkt_open(span_of("BOUNDCRS"));
    put_within("SOURCECRS", json_get(system, "source_crs"), put);
    put_within("TARGETCRS", json_get(system, "target_crs"), put_system);
    put_operation("ABRIDGEDTRANSFORMATION", json_get(system, "transformation"));
    wkt_close();
}

static void put_component(const struct json *system)
{
    put_bound(system, put_system);
}

static void put_whole(const struct json *system)
{
    if (json_choice(json_get(system, "type"), "CompoundCRS") < 0) {
        put_system(system);
        return;
    }
    open_node("COMPOUNDCRS", system);
    put_each(system, "components", put_component);
    close_node(system);
}

struct definition definition_from_json(struct span text)
{
    static struct json *root; /* still reachable after a refusal */
    free(root);
    root = NULL;
    const char *const problem = json_read(text, &root);
    if (problem)
        refuse_command("%s", problem);
    if (!json_get(root, "type"))
        refuse_command(
            "this JSON has no \"type\"; give PROJJSON, as projinfo -o PROJJSON writes it");
    wkt_begin("");
    put_bound(root, put_whole);
    return definition_from_wkt(wkt_end());
}
