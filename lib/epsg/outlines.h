/* The countries, states and seas that a place belongs to, and the areas that are for them. */
#ifndef EPSG_OUTLINES_H
#define EPSG_OUTLINES_H

#include "geodesy/kernel.h"
#include "text/span.h"

/* Places side by side that belong to the same regions. */
struct patch {
    int regions;        /* the number of their set */
    double north, east; /* where it ends */
};

/* The place is a latitude, and a longitude from Greenwich. */
struct patch patch_at(const double place[2]);

/* The same numbers for the places in x and y. */
void regions_of_block(const struct block *places, int regions[BLOCK_POINTS]);

/* How an area stands to a place. Less is better. */
enum standing {
    AT_HOME,
    OVER_THE_BORDER, /* it is for the place, but not for the side that the job's map grid is for */
    ABROAD,          /* only its box holds the place */
    OUTSIDE
};

static inline enum standing better_standing(enum standing one, enum standing other)
{
    return one < other ? one : other;
}

struct locality {
    struct span regions;
    unsigned long home; /* a bit for each of them that the map grids are for */
};

/* For the number of a set of regions. `grids` are the areas of the job's two map grids; either list
 * may be empty. */
struct locality locality_of(int set, const struct span grids[2]);

/* For an area whose box holds the place. One that has no outline is at home in all of its box. */
enum standing area_standing(long area, struct locality locality);

/* That of the best of a list, at the place of the locality. */
enum standing areas_standing(struct span areas, const double place[2], struct locality locality);

/* Whether a box of the list holds the place, but none of its areas is for it. */
bool areas_are_abroad(struct span areas, const double place[2]);

#endif
