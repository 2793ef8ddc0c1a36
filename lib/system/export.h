/* A site calibration as one coordinate system, for other programs. */
#ifndef SYSTEM_EXPORT_H
#define SYSTEM_EXPORT_H

#include "step/chain.h"

/* WKT 2 for a chain that projects and then applies an affine transformation. `datum` is what the
 * user gave for the geographic system, or null. Refuses the command if the chain is no such thing.
 * The text lasts until other WKT is read or written. */
struct span export_site_grid(const struct chain *chain, struct span name, const char *datum);

#endif
