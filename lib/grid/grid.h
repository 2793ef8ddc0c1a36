/* A regular grid of values, in latitude and longitude or on a map. */
#ifndef GRID_GRID_H
#define GRID_GRID_H

#include "grid/raster.h"

/* What the older formats put where there are no data. */
#define GRID_USUAL_GAP (-88.8888F)

/* Others mark a gap with 999 or more, of either sign; no geoid is a kilometre high. */
enum { GEOID_LIMIT = 999 };

/* One value at each node: offset + scale times the sample, in degrees, metres or metres a year. */
struct band {
    const unsigned char *south_west; /* if the samples lie in memory as they are */
    uint32_t index;                  /* or in the raster */
    double scale, offset;
};

/* What a planar grid's x and y are. A fit's table is in the order of the fit, known or not. */
enum table_axes { AXES_OF_MAP, AXES_UNNAMED, AXES_EAST_FIRST, AXES_NORTH_FIRST };

struct grid {
    double south, west, lat_step, lon_step; /* degrees, east positive; if planar, metres */
    size_t rows, columns;
    bool planar, biquadratic;
    bool shifts_angles;
    enum table_axes axes;
    bool wraps; /* set by grid_complete(): the last column is followed by the first */
    int band_count;
    struct band band[2]; /* north and east, or up */

    enum sample_type type;
    bool big_endian, top_down;
    double gap, largest; /* a sample of the first value, or past the second, is no data */
    ptrdiff_t row_bytes, column_bytes; /* to the next node north, and east */
    struct raster *raster;
    void *owned;
    size_t order; /* in its list, before any sorting */
};

/* Grids in order of preference. */
struct grid_list {
    size_t count, room;
    struct grid *at;
    struct grid_branch *tree; /* of grid/tree.h; null for a single grid */
    struct cells *cells;      /* of grid/cells.h; may be null */
};

enum grid_kind {
    GRID_NONE,
    GRID_ANGULAR,
    GRID_PLANAR,
    GRID_GEOCENTRIC,   /* X and Y in `main`, and Z in `heights` */
    GRID_VELOCITY,     /* north and east in `main`, and up in `heights` */
    GRID_DISPLACEMENT, /* the same, but either may be empty */
    GRID_DEFORMATION,  /* a model that is made of those */
    GRID_GEOID,
    GRID_VERTICAL,
    GRID_OF_HEIGHTS /* either of the last two */
};

static inline bool grid_kind_is_of_heights(enum grid_kind kind)
{
    return kind == GRID_GEOID || kind == GRID_VERTICAL || kind == GRID_OF_HEIGHTS;
}

/* What a list of files holds: grids, or else one triangulation or model. Start from {0}. */
struct grid_set {
    enum grid_kind kind;
    struct grid_list main;
    struct grid_list heights; /* what a horizontal shift adds to ellipsoidal heights */
    /* EPSG's codes for the system that a GeoTIFF says it is in, and for the one it leads to; or 0.
     */
    long frame, target;
    const struct triangulation *triangulation;
    const struct deformation_model *model;
    size_t raster_count;
    struct raster **rasters;
};

/* These, and the readers, return null or what is wrong. */

/* Checks the geometry that a reader has filled in. */
const char *grid_complete(struct grid *grid);
const char *grid_list_add(struct grid_list *list, const struct grid *grid);
const char *grid_set_kind(struct grid_set *set, enum grid_kind kind);
const char *grid_set_own(struct grid_set *set, struct raster *raster);

/* Puts the finest first, and so a subgrid before its parent without any names. */
void grid_list_sort(struct grid_list *list);

void grids_set_interpolation(struct grid_set *set, bool biquadratic);

void grid_set_free(struct grid_set *set);

extern const char GRID_TRUNCATED[], GRID_UNKNOWN[];

/* The readers check every count against the size of the file, which must stay in memory.
 * Each starts from an empty list or set. */
const char *ntv2_read(struct bytes file, struct grid_list *list);
const char *ntv2_read_geoid(struct bytes file, struct grid_list *list);
const char *nadcon_read(struct bytes latitudes, struct bytes longitudes, struct grid_list *list);
const char *gtx_read(struct bytes file, struct grid_list *list);
const char *geotiff_read(struct bytes file, const char *name, struct grid_set *set);

bool ntv2_recognise(struct bytes file);

/* Whether the header of an NTv2 file, or its path, says that it is a geoid. */
bool ntv2_holds_geoid(struct bytes file, const char *path);

#endif
