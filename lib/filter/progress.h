/* --progress: a line on standard error each second, and one at the end of each file. */
#ifndef FILTER_PROGRESS_H
#define FILTER_PROGRESS_H

#include "io/input.h"

void progress_update(const struct input *input, bool finished);

#endif
