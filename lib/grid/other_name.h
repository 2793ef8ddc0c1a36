/* PROJ 7 gave its grids new names when it made them GeoTIFF, and PROJ still takes either name for
 * either file. So a pasted string may say us_nga_egm96_15.tif where egm96_15.gtx is installed. */
#ifndef GRID_OTHER_NAME_H
#define GRID_OTHER_NAME_H

#include "text/span.h"

/* Empty if it has none. */
struct span grid_other_name(struct span name);

#endif
