/* All that is found of a distortion. */
#ifndef FIT_DISTORTION_STATE_H
#define FIT_DISTORTION_STATE_H

#include "fit/distortion/nodes.h"

/* Start from {0}, and give it static storage. */
struct distortion {
    double given_spacing, given_margin; /* 0 to choose */
    struct samples samples;
    struct surface surface;
    struct coverage coverage;
    struct lattice lattice;
    double lattice_error, tolerance; /* the RMS by which it misses the surface, and may */
    struct point_rms without, with;
    double (*left_out)[3]; /* by point: a control point's residual when it is left out */
};

#endif
