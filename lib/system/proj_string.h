/* A system as a PROJ string. */
#ifndef SYSTEM_PROJ_STRING_H
#define SYSTEM_PROJ_STRING_H

#include "syntax/proj_words.h"
#include "system/definition.h"

/* Refuses the command unless every word is understood. */
struct definition definition_from_proj(struct proj_words words);

#endif
