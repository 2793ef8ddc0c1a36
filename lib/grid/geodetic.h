/* What the codes in a model's file stand for. The filters carry no catalogue, so this has a small
 * table of its own. */
#ifndef GRID_GEODETIC_H
#define GRID_GEODETIC_H

#include <stdbool.h>

/* A compound system is, if its positions are. */
bool system_code_is_geographic(long code);

/* False unless both are geographic or geocentric systems. */
bool system_codes_share_datum(long one, long other);

#endif
