/* A PROJ pipeline as the steps of a job. */
#ifndef SYNTAX_PIPELINE_READ_H
#define SYNTAX_PIPELINE_READ_H

#include "syntax/script.h"

/* Replaces the script's text, which is a PROJ string, by steps that give what cct gives, or what
 * cct -I gives. Refuses the command if a part cannot be run. */
void script_from_pipeline(struct script *script, bool inverse);

#endif
