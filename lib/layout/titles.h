/* Tells the lines of text above a file's first record from records. */
#ifndef LAYOUT_TITLES_H
#define LAYOUT_TITLES_H

#include "layout/readings.h"

enum { REMEMBERED_TITLES = 32 };

/* Exports joined by cat bring their titles with them. */
struct titles {
    int count;
    unsigned long long hash[REMEMBERED_TITLES];
};

void titles_add(struct titles *titles, struct span line);
bool titles_hold(const struct titles *titles, struct span line);

/* Nothing but separators. `separators` are the user's, or null. */
bool is_empty_row(struct span line, const char *separators);

/* A title starts with text and has no decimal number. But "P1 1000 2000" is a point that lacks a
 * coordinate, and "P1,55,,100" under a header a damaged one. `reading` may be null. */
bool is_title(const struct fields *fields, const struct reading *reading);

/* "Date: 5 3 24" and "Harbour survey 12 2024" read as points, but are more likely titles. */
bool is_dated_title(const struct fields *fields, const struct reading *reading);

#endif
