/* Lists entries of the catalogue, one to a line. Each returns how many. */
#ifndef EPSG_SEARCH_H
#define EPSG_SEARCH_H

#include "epsg/plan.h"
#include "io/sink.h"

/* What has all the words in its code, name or area, and covers `place` unless that is null. */
size_t catalogue_search(struct sink *sink, char *const *words, int word_count, const double *place);

/* The transformations between the datums of two systems, and between their heights, best first. */
size_t catalogue_between(struct sink *sink, const struct system *from, const struct system *to,
                         const double *place);

#endif
