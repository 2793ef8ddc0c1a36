/* The field that holds a point's year. Many codes and counts look like years, so a field is taken
 * for one only if its header calls it so, -c names it, or there is no header. */
#ifndef LAYOUT_YEAR_H
#define LAYOUT_YEAR_H

#include "io/input.h"
#include "layout/heading.h"

/* Whether a first record has a year, also for a job that does not read it. */
bool year_is_offered(const struct heading *heading, const struct readings *all,
                     const struct reading *reading);

/* False, with the reason, if the job needs a year and this reading may not take one. */
bool year_may_be_read(const struct heading *heading, const struct readings *all,
                      const struct reading *reading, struct reason *reason);

/* Names the field, and warns if the year is not all that it should be. */
void year_remark(const struct input *input, const struct heading *heading,
                 const struct readings *all, const struct reading *reading);

#endif
