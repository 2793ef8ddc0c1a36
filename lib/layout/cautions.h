/* Where the right fields may still give a wrong point: the file says something of them, such as a
 * unit or a hemisphere, that the job does not apply. */
#ifndef LAYOUT_CAUTIONS_H
#define LAYOUT_CAUTIONS_H

#include "layout/heading.h"
#include "layout/verdict.h"

/* A warning for each that holds of the chosen reading. */
void give_cautions(const struct input *input, const struct heading *heading,
                   const struct readings *all, const struct verdict *verdict);

#endif
