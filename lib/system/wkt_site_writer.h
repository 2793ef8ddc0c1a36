/* A site grid as WKT 2. */
#ifndef SYSTEM_WKT_SITE_WRITER_H
#define SYSTEM_WKT_SITE_WRITER_H

#include "system/definition.h"

/* `order` is that of the site's axes. `map` is its base, on the geographic system. */
struct span wkt_of_site_grid(const struct site_grid *site, enum axis_order order,
                             const struct map_spec *map, const struct entry *geographic);

#endif
