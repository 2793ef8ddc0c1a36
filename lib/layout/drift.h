/* Holds later lines against the first record. One whose fields have moved would read without error,
 * as another point. */
#ifndef LAYOUT_DRIFT_H
#define LAYOUT_DRIFT_H

#include "layout/verdict.h"

void drift_remember(struct layout *layout, const struct fields *fields, const struct record *record,
                    const struct verdict *verdict);

/* False if a record that has been read does not fit the layout, or has shown it to be wrong. */
bool drift_check(struct layout *layout, const struct fields *fields, const struct record *record,
                 struct reason *reason);

#endif
