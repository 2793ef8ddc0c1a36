/* The common points of a fit. */
#ifndef FIT_POINTS_H
#define FIT_POINTS_H

#include "fit/names.h"
#include "layout/shape.h"
#include "layout/words.h"

#define CHECK_FEWER "--check keeps points out of the fit, so name fewer in it"

/* For a message about two files whose points do not meet. */
#define HOW_NAMES_MATCH                                                                            \
    "the names must match exactly, and are read from the header's column of names, or from the "   \
    "first fields if there is none or you run with -n"

enum role { CONTROL, CHECK, REJECTED, SOURCE_ONLY, TARGET_ONLY };

/* What the blunder test makes of a point that stays in the fit. */
enum finding {
    SOUND,
    SUSPECT,
    IN_DOUBT, /* it is one of several, of which the test cannot tell the wrong one */
    OFF_MODEL /* it misses, but so do its neighbours */
};

struct point {
    double source[3], target[3];
    double sigma;       /* 1 if none is given */
    double lift;        /* by how much a free height has been raised */
    double residual[3]; /* transformed minus known */
    double test;        /* its misfit over the largest that passes; NaN if it was not tested */
    double level_test;  /* that of its position, while its height is tested */
    uint32_t name;
    float redundancy; /* the share of its own error that shows in its residual */
    float leverage;   /* its share in the unknowns, while it is tested */
    enum role role;
    enum finding finding;
    bool is_off_grid; /* a grid of the distortion does not reach it */
};

enum side { SOURCE, TARGET };

/* What a file shows of its first two coordinates. */
struct side_facts {
    enum axis_order order;
    enum column_role first_name;
    int decimals;
};

/* Start from {.dimensions = 1, 2 or 3}. With 1, the first two coordinates only place a height. */
struct points {
    int dimensions;
    int decimals;       /* that the coordinates need, up to 9 */
    bool weighted;      /* each has its own sigma */
    bool numeric_names; /* the applying tool should be given -n */
    bool is_of_site;    /* its sides are a rover's file and a control file */
    struct side_facts side[2];
    size_t count, room;
    struct point *at;
    struct names names; /* numbered as the points are */
};

/* The name must be new. The point starts as a control point; earlier pointers become invalid. */
struct point *points_add(struct points *points, struct span name);

/* Null if there is none. */
struct point *points_find(const struct points *points, struct span name);

size_t points_count(const struct points *points, enum role role);
size_t points_found(const struct points *points, enum finding finding);
void points_free(struct points *points);

/* Returns whether there was any. */
bool points_reject_suspects(struct points *points);

static inline const char *point_name(const struct points *points, const struct point *point)
{
    return names_text(&points->names, point->name);
}

static inline bool role_is_matched(enum role role)
{
    return role != SOURCE_ONLY && role != TARGET_ONLY;
}

static inline bool is_matched(const struct point *point)
{
    return role_is_matched(point->role);
}

/* Puts a point back among the control points. One that is suspect on other axes stays so. */
static inline void point_keep(struct point *point, enum finding finding)
{
    point->role = CONTROL;
    point->finding = point->finding == SUSPECT ? SUSPECT : finding;
}

/* The order in which both sides are held, as far as their files tell. */
static inline enum axis_order points_order(const struct points *points)
{
    return points->side[points->side[SOURCE].order != ORDER_UNKNOWN ? SOURCE : TARGET].order;
}

/* The unit of the last digit of the coordinates, but no more than 0.01. */
double points_rounding_step(const struct points *points);

/* What the file of an unmatched point is called. */
const char *unmatched_side(const struct points *points, enum role role);

/* The word for a matched point's role. */
const char *role_name(enum role role);

/* `list` is the option's argument, or null. A name that is no common point's ends the tool. */
void check_points_mark(struct points *points, const char *list);

#endif
