/* Two angles in the fields of a line, where each may take several: 53 48 33.82 N. */
#ifndef TEXT_PAIR_H
#define TEXT_PAIR_H

#include "text/angle.h"
#include "text/fields.h"

struct placed_angle {
    struct angle angle;
    int first, last; /* its fields */
};

struct pair {
    struct placed_angle at[2];
};

/* Stands for the place of a second angle that starts where the first ends. */
enum { PAIR_ADJACENT = -1 };

/* Takes the longest reading in which both angles have one notation. */
bool pair_read(const struct fields *fields, int first, int second, enum angle_format format,
               struct pair *pair);

/* The longest reading of one angle. */
bool pair_read_half(const struct fields *fields, int first, enum angle_format format,
                    struct placed_angle *angle);

/* Both are numbers and nothing more. */
bool pair_is_plain(const struct pair *pair);

bool is_hemisphere_letter(struct span text);

#endif
