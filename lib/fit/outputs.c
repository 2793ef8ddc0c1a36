#include "fit/outputs.h"

#include "cli/show.h"
#include "io/atomic.h"
#include "io/claims.h"
#include "io/descriptor.h"
#include "io/failure.h"
#include "io/notice.h"
#include "io/output.h"

#include <unistd.h>

void outputs_check(const struct command *command)
{
    const char *const *value = command->options.value;
    const char *const paths[] = {output_is_file() ? value[OPT_OUTPUT] : "/dev/stdout",
                                 value[OPT_RESIDUALS], value[OPT_PLOT], value[OPT_DISTORTION]};
    for (size_t i = 0; i < sizeof paths / sizeof *paths; i++) {
        if (!paths[i])
            continue;
        if (strcmp(paths[i], "-") == 0)
            refuse_command("- cannot be the file of a plot, a table of residuals or a grid, "
                           "because standard output has the main result; give a file's name");
        for (size_t j = 0; j < i; j++)
            if (paths[j] && atomic_same_file(paths[i], paths[j]))
                refuse_command("%s is named for two outputs; give each its own file", paths[i]);
        claim_output(paths[i]);
    }
}

static struct sink side_sink;

void outputs_write_side_file(const char *path, void (*write)(struct sink *sink, const void *result),
                             const void *result)
{
    if (!path)
        return;
    sink_open(&side_sink, atomic_open(path), path);
    write(&side_sink, result);
    sink_flush(&side_sink);
}

static void write_grid(const struct command *command, const struct fit_writers *writers,
                       const void *result)
{
    const char *const path = command->options.value[OPT_DISTORTION];
    if (!path)
        return;
    sink_open(&side_sink, atomic_open(path), path);
    writers->grid(&side_sink, result, command);
    sink_flush(&side_sink);
}

int outputs_write(const struct command *command, const struct fit_writers *writers, void *result,
                  size_t misses)
{
    outputs_write_side_file(command->options.value[OPT_RESIDUALS], writers->residuals, result);
    outputs_write_side_file(command->options.value[OPT_PLOT], writers->plot, result);
    if (misses == 0 && !fatal_warning_waits()) {
        write_grid(command, writers, result);
        show_start(command);
        writers->report(output(), result, command);
        writers->parameters(result);
        return show_end();
    }
    atomic_commit();
    if (!output_is_file())
        writers->report(output(), result, command);
    if (output_is_file() || (misses > 0 && !descriptors_share_file(STDOUT_FILENO, STDERR_FILENO))) {
        sink_open(&side_sink, STDERR_FILENO, "standard error");
        writers->report(&side_sink, result, command);
        sink_flush(&side_sink);
    }
    sink_flush(output());
    warnings_release();
    report_failure("%zu point%s over --limit, so no parameters are written; check the points, "
                   "or the model",
                   misses, misses > 1 ? "s are" : " is");
    return output_finish(STATUS_BAD_RECORD);
}
