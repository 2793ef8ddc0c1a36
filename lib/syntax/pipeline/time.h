/* PROJ's operations that read or change the time, its fourth coordinate. */
#ifndef SYNTAX_PIPELINE_TIME_H
#define SYNTAX_PIPELINE_TIME_H

#include "syntax/pipeline/translation.h"

/* For the step just begun, which needs the points' year. */
void pass_year(struct translation *translation);

void translate_deformation(struct translation *translation, struct proj_words words, bool inverse);
void translate_defmodel(struct translation *translation, struct proj_words words, bool inverse);
void translate_set(struct translation *translation, struct proj_words words, bool inverse);

#endif
