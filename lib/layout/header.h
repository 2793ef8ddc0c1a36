/* The line that names a file's columns. */
#ifndef LAYOUT_HEADER_H
#define LAYOUT_HEADER_H

#include "layout/column_names.h"
#include "layout/shape.h"
#include "text/fields.h"

enum header_verdict { HEADER_NONE, HEADER_UNKNOWN, HEADER_OTHER_KIND, HEADER_FOUND };

struct header {
    enum header_verdict verdict;
    char separator;
    int cells;
    int column[MOST_COORDINATES]; /* by axis; NO_COLUMN if it is not named */
    int run_end;                  /* the last of the cells in a row that name coordinates */
    bool commented;
    bool weak;        /* a comment, or words that a title may hold: it counts only if it lines up */
    bool repeats;     /* another column could have been taken */
    bool by_position; /* X and Y, which do not say which is the easting */
};

/* False, sooner than header_read() could tell, for most lines that are none. */
bool may_be_header(struct span line, const struct shape *shape);

/* Looks for the names of the shape's coordinates. Leaves the cells in `fields` unless it finds
 * none. */
struct header header_read(struct fields *fields, struct span line, const struct shape *shape);

/* False if the cells cannot be names. Between blanks, "Point ID" and "Height (m)" are one cell. */
bool header_split(struct fields *fields, struct span line, char separator,
                  const struct shape *shape);

/* The cell that names the points. That is the first, unless it may only count or describe them and
 * another is called a name. An ID such as CP1 in the first record is no count. */
int header_name_cell(const struct fields *cells, const struct fields *record);

/* The first cell that names the points' year, or NO_COLUMN. Sets `repeats` if there is another. */
int header_year_cell(const struct fields *cells, bool *repeats);

#endif
