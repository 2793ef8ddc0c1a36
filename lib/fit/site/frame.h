/* The projection at a site, and the steps of the job that lead to it. */
#ifndef FIT_SITE_FRAME_H
#define FIT_SITE_FRAME_H

#include "fit/site/site.h"

/* Chooses the origin, and builds site->job. */
void frame_choose(struct site *site);

/* Takes a station through that job, or ends the tool. */
void frame_project(const struct site *site, const struct point *station, double projected[3]);

/* How far apart a station's occupations lie, in plan and in height; in the control's unit. */
void frame_spread(const struct site *site, const struct point *station, double spread[2]);

/* Puts one more step after those that the site has. */
void frame_add_step(struct site *site, const struct step_spec *spec);

#endif
