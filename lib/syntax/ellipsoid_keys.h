/* The keys that give an ellipsoid or a prime meridian. */
#ifndef SYNTAX_ELLIPSOID_KEYS_H
#define SYNTAX_ELLIPSOID_KEYS_H

#include "cli/params.h"
#include "step/spec.h"

#define ELLIPSOID_KEYS "ellps datum R a rf b f"

#define FLATTENING_RULE "the flattening must be from 0 to 1/2 (rf= is its inverse)"
#define MERIDIAN_RULE "give a name or an angle east of Greenwich"

extern const struct param_row ELLIPSOID_PARAMS[], MERIDIAN_PARAMS[];

/* From ELLIPSOID_PARAMS; WGS84 if none is given. */
struct ellipsoid params_ellipsoid(struct params *params);

/* Refuses a pasted datum shift, or gives a warning where only a datum is named. */
void params_check_datum(struct params *params);

/* The ellipsoid that a parameter names. */
struct ellipsoid param_ellipsoid(const struct params *params, const struct param *param);

/* Degrees east of Greenwich, from a name or an angle; 0 if the key is not given. */
double param_meridian(const struct params *params, const char *key);

/* The ellipsoid, and pm=. */
struct datum_figures params_figures(struct params *params);

void show_ellipsoid(struct ellipsoid ellipsoid);

/* Greenwich only if the user has named it. */
void show_meridian(const struct step_spec *spec, double meridian);

#endif
