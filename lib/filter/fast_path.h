/* When the quick plan is made, and when it is used. */
#ifndef FILTER_FAST_PATH_H
#define FILTER_FAST_PATH_H

#include "filter/run.h"

/* For each record that the reader has taken. */
void fast_path_learn(struct run *run);

/* Moves as many lines as it can, which may be none, from `chunk` to the batch. */
void fast_path_take(struct run *run, struct span *chunk);

#endif
