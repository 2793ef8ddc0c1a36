/* A PROJ pipeline as the steps of a job. */
#ifndef SYNTAX_PIPELINE_READ_H
#define SYNTAX_PIPELINE_READ_H

#include "cli/command.h"
#include "syntax/script.h"

/* As job_read(), for a script whose text is a PROJ string, which it cuts up. The steps give what
 * cct gives, or what cct -I gives. Refuses the command if a part cannot be run. */
void pipeline_read(struct chain *chain, struct script *script, struct command *run);

#endif
