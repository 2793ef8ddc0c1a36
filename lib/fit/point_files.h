/* Reads the common points that a command names. */
#ifndef FIT_POINT_FILES_H
#define FIT_POINT_FILES_H

#include "cli/command.h"
#include "fit/points.h"

/* From a file of pairs, or two files matched by name; then marks --check. Any fault ends the tool.
 */
void points_read(struct points *points, const struct command *command);

#endif
