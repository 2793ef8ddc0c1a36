/* Writes systems and operations as the steps of a pipe or a job. */
#ifndef EPSG_RECIPE_H
#define EPSG_RECIPE_H

#include "epsg/link.h"
#include "text/reason.h"

/* Set `joint`, and whatever else is known, and leave the rest 0. */
struct recipe {
    const char *joint;   /* between steps */
    double year;         /* of the points, or 0 */
    const char *file;    /* of the link of code 0, as one word */
    bool is_geocentric;  /* the points are X Y Z now */
    struct span earth;   /* the words for their datum's ellipsoid and prime meridian */
    struct span heights; /* "height m" and the like while they are levelled; else empty */
    size_t length;
    char text[1 << 15];
};

PRINTF_LIKE(2, 3) void recipe_step(struct recipe *recipe, const char *format, ...);

/* Each adds a step unless the points are so already. */
void recipe_want_angles(struct recipe *recipe);
void recipe_want_xyz(struct recipe *recipe);
void recipe_want_heights(struct recipe *recipe, struct span heights);

/* The words for a projected system's tool. `whole` puts the tool's name before them. */
void recipe_projection(struct recipe *recipe, const struct entry *system, bool inverse, bool whole);

/* The words for a single operation's tool. */
void recipe_words(struct recipe *recipe, const struct link *link);

void recipe_link(struct recipe *recipe, const struct link *link);

/* A step that fails the points more than `margin` degrees outside the entry's areas; none if that
 * is the whole world. */
void recipe_area(struct recipe *recipe, const struct entry *entry, double margin);

#endif
