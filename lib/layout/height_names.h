/* What the name of a column says about the sort of its heights. */
#ifndef LAYOUT_HEIGHT_NAMES_H
#define LAYOUT_HEIGHT_NAMES_H

#include "text/span.h"

/* The word by which a name says that a height is levelled, as in "Elevation (MSL)", or that it is
 * ellipsoidal. Empty if the name says neither, or both. */
struct span levelled_word(struct span name);
struct span ellipsoidal_word(struct span name);

#endif
