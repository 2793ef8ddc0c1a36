/* Searches the catalogue. */
#ifndef EPSG_SEARCH_H
#define EPSG_SEARCH_H

#include "io/sink.h"

/* Lists what has all the words in its code, name or area, and covers `place` unless that is null:
 * transformations first, the most accurate at the top. Returns how many. */
size_t catalogue_search(struct sink *sink, char *const *words, int word_count, const double *place);

#endif
