/* What a definition says of a system, in whatever form it came. Its texts need last only until it
 * has been made a system. */
#ifndef SYSTEM_DEFINITION_H
#define SYSTEM_DEFINITION_H

#include "syntax/proj_words.h"
#include "system/datums.h"
#include "system/system.h"

enum { DEFINITION_BYTES = 1 << 20, NAME_BYTES = 120 };

/* A grid that is laid over the projected system which the rest of the definition gives. */
struct site_grid {
    bool is_given;
    struct span name;
    struct affine affine; /* from that system; both have the easting first */
    double unit;
    bool westing, southing;
};

struct definition {
    enum system_kind kind;
    struct span name;
    long code;
    struct datum_clues datum;
    struct datum_figures figures;
    struct span angle_unit; /* its name, unless it is the degree */
    struct own_shift shift;

    struct map_spec map;   /* its ellipsoid is that of the figures, unless it has one */
    bool lacks_directions; /* east and north are only assumed */
    struct site_grid site;

    struct {
        enum third_axis sort;
        struct datum_clues datum;
        struct height_axis axis;
        bool sort_is_assumed;
        struct own_geoid geoid;
        struct span other_name; /* that may tell the geoid, beside those of the clues */
    } heights;
};

/* A geographic system that has nothing yet. */
struct definition definition_blank(void);

/* A copy of the names of its grids, for as long as the run lasts. */
const char *keep_grid_names(struct span names);

/* The same of a name that a user wrote, made fit for one line and cut to about NAME_BYTES. */
struct span keep_name(struct span name, const char *if_empty);

/* Finds the datums, and holds the numbers against the codes. */
struct system system_from_definition(const struct definition *definition);

/* Whether it starts with a keyword and a bracket. */
bool is_wkt_text(struct span text);

/* WKT with no quotes at all gets them back. Any other is returned as it is. */
struct span wkt_with_quotes(struct span text);

/* Refuses the command if a part cannot be run. */
struct definition definition_from_wkt(struct span text);

/* The same for PROJJSON. */
struct definition definition_from_json(struct span text);

/* Refuses the command unless every word is understood. */
struct definition definition_from_proj(struct proj_words words);

#endif
