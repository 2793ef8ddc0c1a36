/* Every filter. Each is defined in the file of its name, or of its projection. */
#ifndef SYNTAX_FILTERS_H
#define SYNTAX_FILTERS_H

#include "step/step.h"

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

/* The main() of a tool that is one step. Returns the exit status. */
int filter_main(const struct filter *filter, int argc, char **argv);

#endif
