#include "io/output.h"

#include "io/atomic.h"
#include "io/descriptor.h"
#include "io/message.h"
#include "io/signals.h"
#include "text/error_line.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <unistd.h>

static const char *chosen_path;
static struct sink sink;
static bool feeds_stage;
static struct sha256 *wanted_sum;

/* The next stage would otherwise take what it has got for the whole. */
static void tell_of_signal(void)
{
    char line[128];
    const char *const end = stpcpy(stpcpy(stpcpy(line, ERROR_MARK " "), message_tool()),
                                   ": ended by a signal, so the rest is missing\n");
    descriptor_widen_pipe(STDOUT_FILENO, WIDEST_PIPE);
    while (write(STDOUT_FILENO, line, (size_t)(end - line)) < 0 &&
           (errno == EAGAIN || errno == EINTR))
        poll(&(struct pollfd){.fd = STDOUT_FILENO, .events = POLLOUT}, 1, -1);
}

void output_choose(const char *path)
{
    chosen_path =
        path && strcmp(path, "-") != 0 && descriptor_named(path) != STDOUT_FILENO ? path : NULL;
    sink.name = NULL;
    const bool fed_stage = feeds_stage;
    feeds_stage = !chosen_path && descriptor_is_pipe(STDOUT_FILENO);
    if (feeds_stage != fed_stage)
        signals_before_end(TELL_NEXT_STAGE, feeds_stage ? tell_of_signal : NULL);
}

void output_sum_into(struct sha256 *sum)
{
    wanted_sum = sum;
}

bool output_is_open(void)
{
    return sink.name != NULL;
}

bool output_is_file(void)
{
    return chosen_path != NULL;
}

bool output_has_begun(void)
{
    return sink.name && sink.has_begun;
}

struct sink *output(void)
{
    if (sink.name)
        return &sink;
    /* A file size limit is then a failed write with a message, like a full disk. */
    signal(SIGXFSZ, SIG_IGN);
    if (chosen_path)
        sink_open(&sink, atomic_open(chosen_path), chosen_path);
    else
        sink_open(&sink, STDOUT_FILENO, "standard output");
    sink.feeds_stage = feeds_stage;
    sink.sum = wanted_sum;
    return &sink;
}

const char *output_replaced_file(void)
{
    struct stat old;
    return sink.name && atomic_is_pending(sink.fd) && stat(chosen_path, &old) == 0 &&
                   old.st_size > 0
               ? chosen_path
               : NULL;
}

int output_finish(int status)
{
    sink_flush(output());
    /* A network file system may report a failed write only on close. */
    if (!chosen_path && close(dup(STDOUT_FILENO)) != 0)
        sink_fail(sink.name);
    if (status != STATUS_OK && atomic_is_pending(sink.fd))
        message("%s is left as it was", chosen_path);
    epilogue_run(status);
    if (status == STATUS_OK)
        atomic_commit();
    return status;
}
