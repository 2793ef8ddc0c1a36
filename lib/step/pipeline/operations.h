/* Each of PROJ's operations as steps of ours. */
#ifndef STEP_PIPELINE_OPERATIONS_H
#define STEP_PIPELINE_OPERATIONS_H

#include "step/pipeline/translation.h"

/* `words` are those of one step, with +inv taken. */
void translate_operation(struct translation *translation, struct proj_words words, bool inverse);

#endif
