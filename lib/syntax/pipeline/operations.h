/* Each of PROJ's operations as steps of ours. */
#ifndef SYNTAX_PIPELINE_OPERATIONS_H
#define SYNTAX_PIPELINE_OPERATIONS_H

#include "syntax/pipeline/translation.h"

/* `words` are those of one step, with +inv taken. */
void translate_operation(struct translation *translation, struct proj_words words, bool inverse);

#endif
