/* Every filter: how its command becomes a spec, and a step becomes text. Each is defined in the
 * file of its name, or of its projection. */
#ifndef SYNTAX_FILTERS_H
#define SYNTAX_FILTERS_H

#include "cli/command.h"
#include "step/chain.h"

struct filter {
    struct tool tool;
    /* Checks the keys, and sets the spec's kind and its parameters for the way forwards. */
    void (*read)(struct command *command, struct step_spec *spec);
    /* For what only the prepared step can show of the command. It may be null. */
    void (*check)(const struct command *command, const struct step *step);
    /* With `inverse`, it writes the parameters of the way back, or refuses to. */
    void (*show)(const struct step *step, bool inverse);
    bool needs_pipeline; /* --show=proj may take several of PROJ's operations */
};

#define EACH_FILTER(DO)                                                                            \
    DO(GEO2ECEF)                                                                                   \
    DO(ECEF2GEO)                                                                                   \
    DO(HELMERT)                                                                                    \
    DO(MOLODENSKY)                                                                                 \
    DO(POLYXFORM)                                                                                  \
    DO(AFFINE2D)                                                                                   \
    DO(GEO2TM)                                                                                     \
    DO(TM2GEO)                                                                                     \
    DO(GEO2MAP)                                                                                    \
    DO(MAP2GEO)                                                                                    \
    DO(GEOSHIFT)                                                                                   \
    DO(GRIDSHIFT)                                                                                  \
    DO(VSHIFT)                                                                                     \
    DO(EPOCHSHIFT)                                                                                 \
    DO(ECEF2ENU)                                                                                   \
    DO(MAPSCALE)

#define DECLARE_FILTER(name) extern const struct filter name##_FILTER;
EACH_FILTER(DECLARE_FILTER)

/* The keys order= and control=, for the steps that take coordinates in the order of the file. */
extern const struct param_row ORDER_PARAMS[];

/* Each writes its key, if there is something to say. */
void show_order(enum axis_order order);
void show_control(struct extent source, struct extent target);

/* Ends the tool if it is one. `params` are those that the spec was read from, or null. */
void refuse_fault(const struct params *params, struct step_fault fault);

/* The command is one of that filter's. */
struct step_spec filter_read(const struct filter *filter, struct command *command);

/* Adds a step whose spec has been read from the command, or refuses that. */
void filter_add_step(const struct filter *filter, struct chain *chain,
                     const struct command *command, const struct step_spec *spec);

/* Joins the steps for a run with that command, or refuses it. */
void filter_join(struct chain *chain, const struct command *run);

/* Writes a step of the filter's kind, in the form that has been chosen. */
void filter_show(const struct filter *filter, const struct step *step);

/* The main() of a tool that is one step. Returns the exit status. */
int filter_main(const struct filter *filter, int argc, char **argv);

#endif
