/* The keys of a map projection. */
#ifndef SYNTAX_MAP_KEYS_H
#define SYNTAX_MAP_KEYS_H

#include "cli/params.h"
#include "step/spec.h"

#define SHARED_METHOD_NAMES                                                                        \
    "tmerc|lcc|sterea|stere|omerc|somerc|krovak|cass|poly|col_urban|aea|laea|merc|webmerc|"        \
    "mod_krovak|nzmg|labrd|aeqd|ortho"
#define METHOD_NAMES SHARED_METHOD_NAMES "|guam|hyp_cass|mod_aeqd"

/* What +proj= may say, for a projection and for none. */
#define PROJ_METHOD_NAMES SHARED_METHOD_NAMES "|etmerc|utm"
#define PROJ_GEOGRAPHIC_NAMES "longlat|latlong|lonlat|latlon"

/* What every projection takes, and what the others add to transverse Mercator. */
extern const struct param_row MAP_PARAMS[], METHOD_PARAMS[];

/* With no area. The keys give the ellipsoid too, unless one is `known`. */
struct map_spec params_map(struct params *params, const struct ellipsoid *known);

/* Refuses the command if PROJ cannot run it, and notes how PROJ's points differ from ours. */
void map_check_for_proj(const struct map_spec *map);

enum { MOST_METHOD_KEYS = 8 };

struct method_key {
    const char *key, *word; /* ours, and PROJ's */
    double value;
    double limit; /* of an angle, either way; 0 for any other number */
};

/* The numbers that are the method's own. Returns how many. */
int map_method_keys(const struct map_spec *map, struct method_key keys[MOST_METHOD_KEYS]);

#define ZONE_KEYS "utm zone gk3 gk6"

extern const struct param_row ZONE_PARAMS[];

/* A zone sets the defaults; only its central meridian cannot be changed. False if none is given. */
bool params_zone(struct params *params, struct map_parameters *map);

void params_prefix(const struct params *params, struct map_parameters *map);

/* False, with nothing written, if there is no zone. `typed` may be null. */
bool show_zone(const struct map_parameters *map, const char *typed);

#endif
