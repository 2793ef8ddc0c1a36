/* A chain as one PROJ pipeline. It takes and gives degrees, with the longitude or the easting
 * first, whatever the options about records say. It checks no areas or extents. */
#ifndef SYNTAX_PIPELINE_SHOW_H
#define SYNTAX_PIPELINE_SHOW_H

#include "syntax/filters.h"

/* Writes it up to the line's end, each step by its own filter. Refuses the command if PROJ lacks
 * one of the steps. With `numbers_steps`, messages say which. */
void pipeline_show(struct chain *chain, const struct filter *const *filters,
                   const struct command *run, bool numbers_steps);

/* For the steps' own show(). Those that would change nothing write nothing. */

void pipeline_show_angle_units(const char *in, const char *out);

/* Adds degrees to the angles, and metres to the height. */
void pipeline_show_offset(double lat, double lon, double height);

/* The height times `factor`, plus `offset`. */
void pipeline_show_height(double factor, double offset);

/* Of the height, or else of the position. */
void pipeline_show_hold(bool saves, bool of_height);

void pipeline_show_surface(const struct polynomial *surface);
void pipeline_show_polynomial(const struct polynomial *polynomial);

/* Whether the pipeline being written puts the height back at its end. */
bool pipeline_show_keeps_height(void);

#endif
