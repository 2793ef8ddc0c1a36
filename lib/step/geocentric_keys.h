/* The set-up that geo2ecef and ecef2geo share. */
#ifndef STEP_GEOCENTRIC_KEYS_H
#define STEP_GEOCENTRIC_KEYS_H

#include "cli/command.h"
#include "geodesy/geocentric.h"

#define GEOCENTRIC_PROJ "cart|geocent"

/* PROJ's +units=m. */
extern const struct param_row GEOCENTRIC_PARAMS[];

struct geocentric command_geocentric(struct command *command, bool inverse);

/* Answers --show; returns the exit status. */
int show_geocentric(struct command *command, bool inverse);

#endif
