/* The keys of UTM and Gauss-Krüger zones. */
#ifndef SYNTAX_ZONE_KEYS_H
#define SYNTAX_ZONE_KEYS_H

#include "cli/params.h"
#include "projection/projection.h"

#define ZONE_KEYS "utm zone gk3 gk6"

extern const struct param_row ZONE_PARAMS[];

/* A zone sets the defaults; only its central meridian cannot be changed. False if none is given. */
bool params_zone(struct params *params, struct map_parameters *map);

void params_prefix(const struct params *params, struct map_parameters *map);

/* False, with nothing written, if there is no zone. `typed` may be null. */
bool show_zone(const struct map_parameters *map, const char *typed);

#endif
