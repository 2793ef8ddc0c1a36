/* The two files of points that pointdiff compares. */
#ifndef FIT_DIFF_LISTS_H
#define FIT_DIFF_LISTS_H

#include "fit/point_reader.h"
#include "geodesy/geocentric.h"

/* What a file does not give is NaN. */
struct listed_point {
    double place[3]; /* east, north and 0; or on the Earth, X Y Z of its foot on the ellipsoid */
    double height;
    double longitude; /* on the Earth. At a pole it alone says where east is */
    uint32_t name;
};

struct point_list {
    const char *file; /* for messages */
    enum kind kind;   /* KIND_PLANE, KIND_GEO or KIND_ECEF */
    /* Of a plane file, as its header names the columns. The points are held east first. */
    enum axis_order named_order;
    bool has_names;
    size_t count, room;
    struct listed_point *at;
};

struct point_lists {
    struct point_list side[2];
    struct names names; /* of both; a point that has none is called by its number in its file */
    struct geocentric ellipsoid;
    double metres; /* in the unit of plane coordinates */
};

/* Fill in the ellipsoid and the unit first. Any fault ends the tool. */
void lists_read(struct point_lists *lists, const struct command *command, bool needs_names);
void lists_free(struct point_lists *lists);

/* Looks at the top of two files that are open, and leaves it to be read. A shape is `named` if its
 * first field could be a name. */
void shapes_choose(const struct command *command, struct point_reader files[2],
                   struct shape shapes[2]);

static inline bool lists_are_on_earth(const struct point_lists *lists)
{
    return lists->side[SOURCE].kind != KIND_PLANE;
}

static inline bool has_place(const struct listed_point *point)
{
    return !isnan(point->place[0]);
}

static inline const char *listed_name(const struct point_lists *lists, enum side side, size_t index)
{
    return names_text(&lists->names, lists->side[side].at[index].name);
}

/* Doubles hold no decimal exactly, and a length that equals a limit must be within it. */
#define ROUNDING_SLACK 1e-7

/* What cannot be compared is NaN. */
struct difference {
    double east, north, height, plan;
};

/* The second point less the first. */
struct difference difference_of(const struct point_lists *lists, const struct listed_point *first,
                                const struct listed_point *second);

#endif
