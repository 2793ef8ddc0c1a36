/* Files of other sorts that people take for tables of points: KML, GPX, GeoJSON, DXF, a .prj. */
#ifndef TEXT_FOREIGN_H
#define TEXT_FOREIGN_H

#include "text/span.h"

/* Why a file with this line cannot be read, and the cure; null if the line gives no sign. */
const char *foreign_format_of(struct span line);

#endif
