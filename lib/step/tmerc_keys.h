/* The keys of a transverse Mercator system, which geo2tm and tm2geo share. */
#ifndef STEP_TMERC_KEYS_H
#define STEP_TMERC_KEYS_H

#include "cli/command.h"
#include "projection/tmerc.h"

#define TMERC_PROJ "tmerc|etmerc|utm"

extern const struct param_row TMERC_PARAMS[];

/* PROJ's +axis=neu turns --ne on. */
struct tmerc command_tmerc(struct command *command, bool inverse);

/* Answers --show; returns the exit status. */
int show_tmerc(const struct command *command, const struct tmerc_parameters *tm, bool inverse);

#endif
