/* WKT 2 has no place for the axes of a base, and PROJ before 9.4 takes them for metres whatever the
 * parameters have. So ours is in metres, points east and north, and has a name that nobody can take
 * for one of EPSG's. */
#include "system/wkt_site_writer.h"

#include "epsg/names.h"
#include "epsg/values.h"
#include "io/failure.h"
#include "system/wkt_names.h"
#include "system/wkt_writer.h"
#include "text/characters.h"

static void put_length_unit(double metres)
{
    const char *const names[] = {"metre", "foot", "US survey foot", "unit of the site"};
    const int place = span_choice(span_of(length_unit_text(metres).text), "m|ft|us-ft");
    wkt_put_unit("LENGTHUNIT", names[place < 0 ? 3 : place], metres);
}

static void put_degree(void)
{
    wkt_put_unit("ANGLEUNIT", "degree", RADIANS_IN_WKT_DEGREE);
}

/* `names` starts with EPSG's code, if it has one, and then the name. Returns the code, or 0. */
static long open_by_names(const char *keyword, const char *names)
{
    struct span list = span_of(names), name;
    long code = 0;
    span_next_item(&list, '|', &name);
    if (code_parse(name, &code))
        span_next_item(&list, '|', &name);
    wkt_open_named(keyword, name);
    return code;
}

static void close_with_code(long code)
{
    if (code > 0)
        wkt_put_code(code);
    wkt_close();
}

/* EPSG ends the name of a system with that of its meridian, as in "MGI (Ferro)". */
static struct span meridian_name(struct span system)
{
    struct span name = span_last_item(system, '(');
    return name_take_word(&name);
}

static void put_geographic(const struct entry *system)
{
    const struct datum_figures figures = figures_of_row(system->words);
    const struct span ellipsoid = words_value(system->words, "ellps=");
    wkt_open_named("BASEGEOGCRS", system->name);
    wkt_open_named("DATUM", datum_full_name(system->datum[0]));
    wkt_open_named("ELLIPSOID", span_is_empty(ellipsoid) ? span_of("unnamed") : ellipsoid);
    wkt_put_number(figures.ellipsoid.a);
    wkt_put_number(figures.ellipsoid.rf);
    put_length_unit(1);
    wkt_close();
    close_with_code(system->datum[0]);
    wkt_open_named("PRIMEM",
                   figures.meridian == 0 ? span_of("Greenwich") : meridian_name(system->name));
    wkt_put_number(figures.meridian);
    put_degree();
    wkt_close();
    close_with_code(system->code);
}

/* Lengths are in metres. */
static double value_in(int slot, const struct map_spec *map)
{
    const struct map_parameters *given = &map->given;
    const struct map_method *const method = method_of(map->projection);
    const bool has_axis = projection_takes(map->projection, "azimuth");
    const double values[SLOT_COUNT] = {
        [LATITUDE] = given->lat0,
        [NATURAL_LATITUDE] = given->lat0,
        [LONGITUDE] = given->lon0,
        [PARALLEL_1] = projection_takes(map->projection, "lat1") ? given->lat1 : given->lat_ts,
        [PARALLEL_2] = given->lat2,
        [AZIMUTH] = has_axis ? given->azimuth : method->usual.azimuth,
        [GRID_ANGLE] = has_axis ? given->gamma : method->usual.gamma,
        [FALSE_EASTING] = false_easting_for_others(method, given),
        [FALSE_NORTHING] = origin_sign(method) * given->false_northing,
        [HEIGHT] = given->height,
        [SCALE] = given->k0};
    return slot_is_in_own_unit(slot) || slot == SCALE ? values[slot] : slot_neutral_value(slot);
}

static bool has_slot(const struct wkt_method *method, int slot)
{
    struct span list = span_of(method->parameters);
    for (struct span code; span_next_item(&list, ' ', &code);)
        if (wkt_parameter_of(code)->slot == slot)
            return true;
    return false;
}

static bool can_hold(const struct wkt_method *method, const struct map_spec *map)
{
    const struct map_parameters *given = &map->given;
    const bool needs_parallel = projection_takes(map->projection, "lat1")
                                    ? given->lat1 != given->lat0 || given->lat2 != given->lat0
                                    : fabs(given->lat_ts) < 90;
    if (!method->parameters || (method->traits & POLAR && fabs(given->lat0) < 90))
        return false;
    return (has_slot(method, PARALLEL_1) || !needs_parallel) &&
           (has_slot(method, SCALE) || given->k0 == 1) &&
           (bool)(method->traits & FROM_EQUATOR) == given->from_equator;
}

static void put_parameter(const struct wkt_parameter *parameter, const struct map_spec *map)
{
    const int slot = parameter->slot;
    const long code = open_by_names("PARAMETER", parameter->names);
    wkt_put_number(value_in(slot, map));
    if (slot_is_angle(slot))
        put_degree();
    else if (slot_is_length(slot))
        put_length_unit(1);
    else
        wkt_put_unit("SCALEUNIT", "unity", 1);
    close_with_code(code);
}

static void put_projection(const struct map_spec *map)
{
    const struct wkt_method *method = method_of(map->projection)->wkt;
    for (int left = MOST_WKT_METHODS; !can_hold(method, map); method++)
        if (--left == 0)
            refuse_command("WKT has no method for this projection; write the job with --show=proj");
    wkt_open_named("CONVERSION", span_of(map->projection->title));
    close_with_code(open_by_names("METHOD", method->names));
    struct span list = span_of(method->parameters);
    for (struct span code; span_next_item(&list, ' ', &code);)
        put_parameter(wkt_parameter_of(code), map);
    wkt_close();
}

static void put_affine(const struct affine *affine, double unit)
{
    wkt_open_named("DERIVINGCONVERSION", span_of("Site calibration"));
    close_with_code(open_by_names("METHOD", AFFINE_METHOD));
    for (int i = 0; AFFINE_TERMS[i]; i++) {
        const long code = open_by_names("PARAMETER", AFFINE_TERMS[i]);
        const double value = affine_term(affine, i);
        if (!isfinite(value))
            refuse_command("the numbers of affine2d are too large; check them");
        wkt_put_number(value);
        if (i % 3 == 0)
            put_length_unit(unit);
        else
            wkt_put_unit("SCALEUNIT", "coefficient", 1);
        close_with_code(code);
    }
    wkt_close();
}

static void put_axes(const struct site_grid *site, bool has_northing_first)
{
    static const char *const names[2][2] = {{"easting (E)", "westing (W)"},
                                            {"northing (N)", "southing (S)"}};
    static const char *const directions[2][2] = {{"east", "west"}, {"north", "south"}};
    wkt_open(span_of("CS"));
    wkt_put_word(span_of("Cartesian"));
    wkt_put_number(2);
    wkt_close();
    for (int place = 0; place < 2; place++) {
        const int axis = place != has_northing_first, turn = axis ? site->southing : site->westing;
        wkt_open_named("AXIS", span_of(names[axis][turn]));
        wkt_put_word(span_of(directions[axis][turn]));
        wkt_open(span_of("ORDER"));
        wkt_put_number(place + 1);
        wkt_close();
        put_length_unit(site->unit);
        wkt_close();
    }
}

/* WKT is in UTF-8, and to some readers a word processor's quotes end a text. */
static void put_name(struct span name)
{
    char text[2 * NAME_BYTES], *end = text;
    for (uint32_t code; !span_is_empty(name);) {
        const size_t length = is_ascii(*name.start) ? 1 : utf8_length(name, &code);
        const bool is_fit = length > 0 && !span_prefix(name, OPENING_QUOTE "|" CLOSING_QUOTE);
        end = (char *)memcpy(end, is_fit ? name.start : "_", is_fit ? length : 1) +
              (is_fit ? length : 1);
        name.start += length > 0 ? length : 1;
    }
    wkt_put_text((struct span){text, end});
}

struct span wkt_of_site_grid(const struct site_grid *site, enum axis_order order,
                             const struct map_spec *map, const struct entry *geographic)
{
    struct affine affine = site->affine;
    const double per_metre = 1 / map->given.unit;
    affine_scale_source(&affine, map->given.westing ? -per_metre : per_metre,
                        map->given.southing ? -per_metre : per_metre);
    affine_exchange(&affine, false, order == NORTH_FIRST);
    wkt_begin("BASEPROJCRS|BASEGEOGCRS|DATUM|ELLIPSOID|PRIMEM|CONVERSION|METHOD|PARAMETER|"
              "DERIVINGCONVERSION|CS|AXIS");
    wkt_open(span_of("DERIVEDPROJCRS"));
    put_name(site->name);
    wkt_open_named("BASEPROJCRS", span_of("Projection under the site grid"));
    put_geographic(geographic);
    put_projection(map);
    wkt_close();
    put_affine(&affine, site->unit);
    put_axes(site, order == NORTH_FIRST);
    wkt_close();
    return wkt_end();
}
