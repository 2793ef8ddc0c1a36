/* In a country, ETRS89 means that country's realisation of it. */
#ifndef EPSG_REALISATIONS_H
#define EPSG_REALISATIONS_H

#include <stdbool.h>

/* The datums of the two ensembles for positions. */
enum { WGS84 = 6326, ETRS89 = 6258 };

/* Whether a point passes from one datum to the other with no operation. So it does between ETRS89
 * and a national realisation, and between those of two countries. Whoever names two of one country
 * wants the difference between them. */
bool datums_meet(long one, long other);

/* ETRS89 for any of its national realisations, and else the datum itself. Datums that meet have the
 * same. */
long datum_family(long datum);

/* Whether it is a national realisation with none of the systems that were once on ETRS89 itself, as
 * SWEREF 99 is. EUREF-FIN has taken over Finland's grids, and is ranked as ETRS89 is. */
bool datum_is_realisation_apart(long datum);

#endif
