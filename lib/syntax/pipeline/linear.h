/* PROJ's affine, helmert and molodensky, whose numbers must be rearranged for our steps. */
#ifndef SYNTAX_PIPELINE_LINEAR_H
#define SYNTAX_PIPELINE_LINEAR_H

#include "syntax/pipeline/translation.h"

void translate_affine(struct translation *translation, struct proj_words words, bool inverse);
void translate_helmert(struct translation *translation, struct proj_words words, bool inverse);
void translate_molodensky(struct translation *translation, struct proj_words words, bool inverse);

#endif
