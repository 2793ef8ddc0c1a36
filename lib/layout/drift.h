/* Catches a line whose fields have moved. It would read without error, as another point. */
#ifndef LAYOUT_DRIFT_H
#define LAYOUT_DRIFT_H

#include "layout/record.h"

/* Remembers the first record, to hold later ones against it. */
void drift_remember(struct layout *layout, const struct fields *fields,
                    const struct record *record);

/* False if a record that has been read seems to have a field more or less than the layout. */
bool drift_check(const struct layout *layout, const struct fields *fields,
                 const struct record *record, struct reason *reason);

#endif
