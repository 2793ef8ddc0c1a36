/* A system's words as numbers, and numbers as words. */
#ifndef SYSTEM_FIGURES_H
#define SYSTEM_FIGURES_H

#include "projection/map.h"
#include "step/step.h"
#include "system/store.h"
#include "system/system.h"

/* For the keys of geo2map, with none given yet. They last until the next call of any function here.
 */
struct params *figures_params(void);

/* Words with blanks between them. */
void figures_add(struct params *params, struct span words);

/* The words may have a projection's too. */
struct datum_figures earth_of_words(struct span words);
struct span earth_words(struct datum_figures earth, struct store *store);

/* Prepared. Refuses the command if the words make no map. */
struct map_spec map_of_words(struct span earth, struct span projection);

/* Without the earth, and with any unit last. */
struct span map_words(const struct map_spec *map, struct store *store);

/* How far the surfaces of two ellipsoids lie apart at most, in metres. */
double ellipsoids_apart(struct ellipsoid one, struct ellipsoid other);

/* To a centimetre, for programs round them in different ways. */
bool meridians_agree(double one, double other);

#endif
