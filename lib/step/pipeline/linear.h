/* PROJ's affine, helmert and molodensky, whose numbers must be rearranged for our steps. */
#ifndef STEP_PIPELINE_LINEAR_H
#define STEP_PIPELINE_LINEAR_H

#include "step/pipeline/translation.h"

void translate_affine(struct translation *translation, struct proj_words words, bool inverse);
void translate_helmert(struct translation *translation, struct proj_words words, bool inverse);
void translate_molodensky(struct translation *translation, struct proj_words words, bool inverse);

#endif
