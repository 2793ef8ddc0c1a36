/* A step: one filter with its keys, ready to move blocks of points. It is written once, and
 * serves its own tool and every chain. */
#ifndef STEP_STEP_H
#define STEP_STEP_H

#include "cli/command.h"
#include "geodesy/ellipsoid.h"
#include "geodesy/plausibility.h"
#include "geodesy/polynomial.h"
#include "step/signature.h"

/* The kernels that say what a step thinks of its sources and of its results. Either may be null. */
struct judges {
    const struct kernel *before, *after;
    struct map_reach reach; /* for those that take it */
};

struct step {
    const struct filter *filter;
    struct signature signature;
    const struct kernel *kernel;
    void *prepared;
    struct datum_figures source, target; /* of the angles that it reads, and writes */
    enum axis_order order;               /* that its parameters were made for */
    struct extent control[2]; /* of the points that they were fitted to: source, and target */
    bool swaps_axes;          /* it writes the first two in the other order than it reads them */
    struct judges judges;
    struct command command;
};

struct filter {
    struct tool tool;
    /* Checks the keys, and calls step_set(). */
    void (*prepare)(struct step *step);
    /* For step_show(). */
    void (*show)(struct step *step, bool inverse);
    bool needs_pipeline; /* --show=proj may take several of PROJ's operations */
};

/* Keeps a copy of `prepared` for the kernel. */
void step_set(struct step *step, struct signature signature, const struct kernel *kernel,
              const void *prepared, size_t size);

/* Call it once the command is complete. */
void step_prepare(struct step *step);

/* Writes the parameters of a prepared step, or those of its inverse. */
void step_show(struct step *step, bool inverse);

/* The keys order= and control=, for the steps that take coordinates in the order of the file. */
extern const struct param_row ORDER_PARAMS[];

/* Each writes its key, if there is something to say. */
void show_order(enum axis_order order);
void show_control(struct extent source, struct extent target);

/* The shapes that several steps read. */
extern const struct shape LAT_LON, LAT_LON_HEIGHT, EAST_NORTH, PLANE_XY, GEOCENTRIC_XYZ,
    XYZ_AND_YEAR;

#endif
