/* What a tool looks for in a line, and what the user has said about where it stands. */
#ifndef LAYOUT_SHAPE_H
#define LAYOUT_SHAPE_H

#include "geodesy/boxes.h"
#include "geodesy/kernel.h"
#include "layout/kinds.h"
#include "text/angle.h"
#include "text/pattern.h"

/* Two points of three coordinates. */
enum { MOST_COORDINATES = 6, NO_COLUMN = -1 };

/* A point's year comes after its three coordinates. */
enum { YEAR_AXIS = 3, MOST_AXES = 4 };

/* Of the first two coordinates. A longitude, X and x count as east. */
enum axis_order { ORDER_UNKNOWN, EAST_FIRST, NORTH_FIRST };

static inline enum axis_order order_exchanged(enum axis_order order)
{
    if (order == ORDER_UNKNOWN)
        return order;
    return order == EAST_FIRST ? NORTH_FIRST : EAST_FIRST;
}

static inline enum axis_order usual_order(enum kind kind)
{
    return kind == KIND_GEO ? NORTH_FIRST : EAST_FIRST;
}

/* What the user has said of angles, and of eastings and northings; ORDER_UNKNOWN for nothing. */
struct axis_orders {
    enum axis_order angles, grid;
};

/* The usual one, unless another has been said. */
static inline enum axis_order order_for(struct axis_orders said, enum kind kind)
{
    if (kind == KIND_GEO && said.angles != ORDER_UNKNOWN)
        return said.angles;
    return KINDS[kind].has_easting && said.grid != ORDER_UNKNOWN ? said.grid : usual_order(kind);
}

/* Of a shape's or a step's unit, which is 0 if the job has been given none. */
static inline double metres_in(double unit)
{
    return unit != 0 ? unit : 1;
}

#define FOOT 0.3048 /* metres */

/* Of any country: they differ by less than a hundredth. */
static inline bool is_foot(double unit)
{
    return fabs(unit / FOOT - 1) < 0.01;
}

enum height_sort { ELLIPSOIDAL, LEVELLED, DEPTHS };

/* What the first geoid of a job does to the heights that it reads. */
enum geoid_use { NO_GEOID, GEOID_SUBTRACTED, GEOID_ADDED };

/* What the user wrote. Only one who wrote the steps can be told to change their keys. */
enum job_form { JOB_OF_STEPS, JOB_OF_PIPELINE, JOB_OF_SYSTEMS };

struct shape {
    enum kind kind;
    int count; /* coordinates, the optional height included */
    enum height_sort heights;
    enum geoid_use geoid;
    bool optional_height;           /* the third may be absent */
    bool lacking_height_is_unknown; /* and does not count as 0 */
    bool copies_height;             /* it is optional, and keeps its bytes */
    bool outdates_year;    /* the job takes the points to another year than a field may give */
    bool has_area;         /* the job knows where its map grid is used */
    bool has_grid_in_feet; /* and takes the height for metres all the same */
    double grid_unit, height_unit; /* in metres; 0 unless the job has been given one */
    const char *if_only_two; /* why a file that starts with two coordinates is refused; or null */
    /* Null if any point is likely. */
    enum plausibility (*judge)(const void *job, const double value[MOST_COORDINATES]);
    /* In its place for the choice of the fields; or null. */
    enum plausibility (*judge_fields)(const void *job, const double value[MOST_COORDINATES]);
    const void *job;
    enum job_form form;
    const struct boxes *area; /* of the systems that the user has named; null for the whole world */

    enum axis_order order; /* of the fields, unless a header tells */
    bool named;            /* the first field is a name */
    bool finds_names;      /* the names are in the column that a header calls so, if one does */
    bool allow_empty, allow_odd, verbose;
    bool angles_given, comments_given; /* they are the user's choice */
    enum angle_format angles;
    int column_count;             /* 0 unless the user named the fields */
    int column[MOST_COORDINATES]; /* NO_COLUMN where that was by a header's name */
    struct span column_name[MOST_COORDINATES];
    int other_field;        /* from 1: a number that is no coordinate, such as a weight; or 0 */
    const char *separators; /* null to find out */
    const char *comments;
    const struct pattern *only; /* null for every line */
};

/* Whether the longitude or the northing comes first. */
static inline bool shape_is_swapped(const struct shape *shape)
{
    return shape->order == order_exchanged(usual_order(shape->kind));
}

static inline int shape_required(const struct shape *shape)
{
    return shape->count - shape->optional_height;
}

static inline bool shape_reads_year(const struct shape *shape)
{
    return shape->count > YEAR_AXIS && shape->kind != KIND_PAIRS;
}

/* Whether the first two coordinates may be spelt as angles. */
static inline bool shape_reads_angles(const struct shape *shape)
{
    return shape->kind == KIND_GEO || shape->kind == KIND_HEIGHT;
}

/* What makes the tool read the first two coordinates in the other order. */
static inline const char *shape_order_cure(const struct shape *shape)
{
    if (shape->form == JOB_OF_PIPELINE && shape_is_swapped(shape))
        return "make +proj=axisswap +order=2,1 the first step";
    if (shape_reads_angles(shape))
        return shape_is_swapped(shape) ? "leave out --lonlat" : "use --lonlat";
    return shape_is_swapped(shape) ? "leave out --ne" : "use --ne";
}

#endif
