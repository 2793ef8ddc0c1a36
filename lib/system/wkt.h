/* A system as well-known text: WKT 1 (OGC 01-009) in the spelling of GDAL or Esri, or WKT 2 (OGC
 * 18-010). */
#ifndef SYSTEM_WKT_H
#define SYSTEM_WKT_H

#include "system/definition.h"

/* Whether it starts with a keyword and a bracket. */
bool is_wkt_text(struct span text);

/* Refuses the command if a part cannot be run. */
struct definition definition_from_wkt(struct span text);

#endif
