/* Which geoid a definition means by a name. */
#ifndef SYSTEM_GEOIDS_H
#define SYSTEM_GEOIDS_H

#include "epsg/catalogue.h"

/* The model that the name of a height system holds, as in "NAVD88 height - Geoid12B"; or null. It
 * lasts as long as the run. `heights` is the id of the system's datum. */
const char *geoid_in_name(struct span name, long heights);

/* Whether the operation is a geoid that one of `models` means. They have | between them, and each
 * is a name or a code. */
bool geoid_is_named(const struct entry *operation, const char *models);

/* Whether one of the catalogue's that `models` mean leads to that height datum. */
bool named_geoid_leads_to(const char *models, long heights);

/* Old versions of GDAL gave every NAVD88 the same list of files, whatever its geoid was. True for
 * that list, unless its files are there. */
bool geoid_list_says_nothing(struct span files);

#endif
