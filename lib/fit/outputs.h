/* Where the parts of a fitter's result go, when the run succeeds and when it fails. */
#ifndef FIT_OUTPUTS_H
#define FIT_OUTPUTS_H

#include "cli/command.h"
#include "io/sink.h"

struct fit_writers {
    void (*report)(struct sink *sink, const void *result, const struct command *command);
    void (*residuals)(struct sink *sink, const void *result);
    void (*plot)(struct sink *sink, const void *result);
    void (*parameters)(void *result); /* to the main output, without the last line end */
    void (*grid)(struct sink *sink, const void *result, const struct command *command);
};

/* Claims the outputs, and refuses a command in which one would take the place of another. */
void outputs_check(const struct command *command);

/* Nothing if the path is null. The file takes its place together with the main output. */
void outputs_write_side_file(const char *path, void (*write)(struct sink *sink, const void *result),
                             const void *result);

/* Call it with the warnings held. If there are misses over the limit, or a fatal warning, all but
 * the parameters and their grid is written, for that is the evidence. Returns the exit status. */
int outputs_write(const struct command *command, const struct fit_writers *writers, void *result,
                  size_t misses);

#endif
