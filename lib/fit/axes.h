/* What the coordinates of a fit mean: their order, their unit, and which way is up. */
#ifndef FIT_AXES_H
#define FIT_AXES_H

#include "fit/state.h"

/* The order that the parameters are for. */
enum axis_order axes_order(const struct fit *fit);

/* Warns where a finished fit may rest on a mistake about them. */
void axes_notice(const struct fit *fit);

/* The box round one side's control points, in whole units. */
struct extent axes_box(const struct spread *spread);

/* Writes the keys by which the applying tool can tell the axes apart. */
void axes_show(const struct fit *fit);

/* Of plane coordinates. So many decimals, or more, are taken for a sign of it. */
bool could_be_degrees(const struct spread *spread);
bool seems_in_degrees(const struct side_facts *facts, const struct spread *spread,
                      int telling_decimals);

#endif
