/* Which separator a record uses. */
#ifndef LAYOUT_SEPARATOR_H
#define LAYOUT_SEPARATOR_H

#include "text/fields.h"

/* Leaves `fields` split by the separator that best sets the numbers of the line apart. */
void fields_split_by_guess(struct fields *fields, struct span line);

/* Whether two numbers stand side by side under the best separator. Uses `fields` as room. */
bool has_two_numbers(struct fields *fields, struct span line);

#endif
