/* The keys of UTM and Gauss-Krüger zones. */
#include "cli/show.h"
#include "projection/tmerc.h"
#include "syntax/map_keys.h"
#include "text/number.h"

#include <stdio.h>

const struct param_row ZONE_PARAMS[] = {
    {"utm", PARAM_TEXT, "a UTM zone and hemisphere: 31n, 54s", NULL},
    {"gk3 gk6", PARAM_TEXT, "or a 3 or 6 degree Gauss-Krueger zone, or auto", NULL},
    {"prefix", PARAM_CHOICE, "yes or no: zone number before the easting", "no|yes"},
    {"zone", PARAM_NUMBER, NULL, NULL},
    {"south", PARAM_SWITCH, NULL, NULL},
    {0},
};

static int zone_number(const struct params *params, const struct param *param, struct span text,
                       int most)
{
    struct number zone;
    if (!number_parse(text, &zone) || !zone.bare || zone.value < 1 || zone.value > most)
        params_refuse(params, param, "the zone must be a whole number from 1 to %d", most);
    return (int)zone.value;
}

static void set_utm(struct map_parameters *map, int zone, bool south)
{
    map->zone = zone;
    map->lon0 = 6 * zone - 183;
    map->k0 = 0.9996;
    map->false_northing = south ? 1e7 : 0;
}

static void read_utm(const struct params *params, struct map_parameters *map)
{
    const struct param *param = param_find(params, "utm");
    struct span text = span_of(param->text);
    const char hemisphere = to_lower(*--text.end);
    if (hemisphere != 'n' && hemisphere != 's')
        params_refuse(params, param,
                      "end the zone with its hemisphere, n or s (not a band letter)");
    set_utm(map, zone_number(params, param, text, 60), hemisphere == 's');
}

/* PROJ takes the zone that holds +lon_0, and ignores every other word about the origin. */
static void read_utm_of_proj(const struct params *params, struct map_parameters *map)
{
    static const char *const keys[] = {"k0", "fe", "fn", "lat0"};
    const struct param *zone = param_find(params, "zone");
    /* -180 is in zone 1, and 180 in zone 60. */
    const double lon0 = param_number(params, "lon0", 0),
                 east = (fabs(lon0) <= 180 ? lon0 : wrap_longitude(lon0)) + 180;
    if (!zone)
        params_require(params, "lon0", "no zone; give +zone=");
    set_utm(map,
            zone ? zone_number(params, zone, span_of(zone->text), 60) : (int)fmin(east / 6 + 1, 60),
            param_find(params, "south"));
    const double own[] = {map->k0, 5e5, map->false_northing, 0};
    for (int i = 0; i < 4; i++) {
        const struct param *param = param_find(params, keys[i]);
        if (param && param->number != own[i] && param_is_of_proj(params, param))
            params_refuse(params, param,
                          "PROJ ignores this beside +proj=utm; take it out, or use +proj=tmerc "
                          "+lon_0=%g +k=0.9996 with every word",
                          map->lon0);
    }
}

static void read_gauss_kruger(const struct params *params, struct map_parameters *map)
{
    const struct param *param = param_find(params, "gk3 gk6");
    map->zone_width = param_find(params, "gk3") ? 3 : 6;
    map->prefix = true;
    if (span_choice(span_of(param->text), "auto") == 0)
        return;
    map->zone = zone_number(params, param, span_of(param->text), 360 / map->zone_width);
    map->lon0 = tmerc_zone_meridian(map->zone_width, map->zone);
    map->lon0 -= map->lon0 > 180 ? 360 : 0;
}

bool params_zone(struct params *params, struct map_parameters *map)
{
    const bool is_utm = param_is(params, "proj", "utm");
    params_exclusive(params, "lon0", ZONE_KEYS);
    params_exclusive(params, "utm", "zone south gk3 gk6");
    params_exclusive(params, "gk3", "gk6 zone");
    params_exclusive(params, "gk6", "zone");
    if (!is_utm)
        params_forbid(params, "zone", "say which kind of zone: utm=, gk3= or gk6=");
    if (!is_utm || param_find(params, "gk3 gk6"))
        params_forbid(params, "south", "goes with +proj=utm +zone=; otherwise set fn=");
    if (param_find(params, "utm"))
        read_utm(params, map);
    else if (param_find(params, "gk3 gk6"))
        read_gauss_kruger(params, map);
    else if (is_utm)
        read_utm_of_proj(params, map);
    else
        return false;
    map->false_easting = 5e5;
    return true;
}

void params_prefix(const struct params *params, struct map_parameters *map)
{
    map->prefix = param_number(params, "prefix", map->prefix) != 0;
    if (map->prefix && !map->zone && !map->zone_width)
        params_forbid(params, "prefix", "needs a zone; use gk3=, gk6= or utm=, or put it into fe=");
}

bool show_zone(const struct map_parameters *map, const char *typed)
{
    char text[16] = "auto";
    const char *const hemisphere = map->false_northing == 1e7 ? "s" : "n";
    if (map->zone)
        snprintf(text, sizeof text, "%d%s", map->zone, map->zone_width ? "" : hemisphere);
    if (map->zone_width)
        show_text(map->zone_width == 3 ? "gk3" : "gk6", typed ? typed : text);
    else if (map->zone)
        show_text("utm", text);
    return map->zone_width || map->zone;
}
