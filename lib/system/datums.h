/* Which datum a definition means. */
#ifndef SYSTEM_DATUMS_H
#define SYSTEM_DATUMS_H

#include "epsg/catalogue.h"
#include "geodesy/ellipsoid.h"

/* All that may tell which datum it is. Codes are EPSG's, or 0. */
struct datum_clues {
    struct span name, system_name; /* the second is that of the geodetic or vertical system */
    long code, system_code;
};

/* Programs give some old ellipsoids with other figures, up to so many metres apart. */
#define ROUNDED_ELLIPSOID 0.05

/* Ellipsoids nearer than this are the same. */
#define SAME_ELLIPSOID 0.0005

bool figures_agree(struct datum_figures one, struct datum_figures other, double metres);

/* The catalogue's system that stands for the datum of the clues. `figures` tells between datums of
 * one name, and is null for a vertical datum. False if it is not known. */
bool datum_from_clues(const struct datum_clues *clues, const struct datum_figures *figures,
                      struct entry *system);

/* For a datum that is not known by its clues: the code of a system with the same figures, whose
 * code stands within the datum's name, or that has the name of the definition's own. Or 0. */
long datum_likely(const struct datum_clues *clues, struct datum_figures figures);

/* The name, or nothing if it only says that the datum is not known. */
struct span datum_true_name(struct span name);

/* For a datum that the catalogue lacks. Two have the same id if they have the same true name and
 * the same `traits`, which are whatever else tells them apart. */
long datum_own_id(struct span name, struct span traits);

#endif
