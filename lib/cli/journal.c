#include "cli/journal.h"

#include "cli/version.h"
#include "io/atomic.h"
#include "io/claims.h"
#include "io/descriptor.h"
#include "io/failure.h"
#include "io/keep.h"
#include "io/ledger.h"
#include "io/notice.h"
#include "io/output.h"
#include "io/signals.h"
#include "text/end_mark.h"
#include "text/number.h"

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#define FIRST_WORDS START_MARK "\n" JOURNAL_TITLE
#define RESULT "# Result   "

static struct journal {
    int argc;
    char *const *argv;
    const char *path;
    int fd;
    struct span head, steps;
    struct sha256 output_sum;
    struct tally (*count)(const void *state);
    void (*write_route)(struct sink *sink, const void *state);
    const void *count_state, *route_state;
} journal;

static struct sink messages;

/* A run that fails early has not come to all its inputs, and the user may have named one of them by
 * mistake. So until the steps are known, only an earlier record is replaced. */
static volatile sig_atomic_t may_replace, is_written;

void journal_reset(int argc, char *const *argv)
{
    journal = (struct journal){.argc = argc, .argv = keep_copy(argv, (size_t)argc * sizeof *argv)};
    ledger_reset();
    epilogue_set(NULL);
    message_set_listener(NULL);
    output_sum_into(NULL);
}

/* As a shell reads it. A control character needs the quotes that POSIX has had since 2024. */
static void write_word(struct sink *sink, const char *word)
{
    bool is_plain = *word != '\0', has_control = false;
    for (const char *p = word; *p; p++) {
        is_plain &= is_letter(*p) || is_digit(*p) || is_one_of(*p, "%+,-./:=@_");
        has_control |= (unsigned char)*p < ' ';
    }
    sink_printf(sink, "%s%s", has_control ? "$" : "", is_plain ? "" : "'");
    for (const char *p = word; *p; p++)
        if (has_control && ((unsigned char)*p < ' ' || is_one_of(*p, "'\\")))
            sink_printf(sink, "\\%03o", (unsigned char)*p);
        else if (*p == '\'')
            sink_printf(sink, "'\\''");
        else
            sink_repeat(sink, *p, 1);
    sink_repeat(sink, '\'', !is_plain);
}

/* Thousands of files would make a line that geochain cannot read. */
static void write_command(struct sink *sink)
{
    enum { LONG_LINE = 4000 };
    size_t width = 0;
    sink_printf(sink, "# Command  %s", message_tool());
    for (int i = 1; i < journal.argc; i++) {
        sink_printf(sink, "%s", width > LONG_LINE ? " \\\n#          " : " ");
        width = (width > LONG_LINE ? 0 : width) + 1 + strlen(journal.argv[i]);
        write_word(sink, journal.argv[i]);
    }
    sink_printf(sink, "\n");
}

static void write_time(struct sink *sink)
{
    const double end_of_9999 = 253402300799;
    const char *const given = getenv("SOURCE_DATE_EPOCH");
    const bool is_given = given && *given;
    struct number seconds = {.value = (double)time(NULL)};
    struct tm parts;
    char text[64];
    if ((is_given && (given[strspn(given, "0123456789")] ||
                      !number_parse(span_of(given), &seconds) || seconds.value > end_of_9999)) ||
        !gmtime_r(&(time_t){(time_t)seconds.value}, &parts))
        refuse_command(
            "SOURCE_DATE_EPOCH is not a count of seconds since 1970; correct or unset it");
    strftime(text, sizeof text, "%Y-%m-%d %H:%M:%S", &parts);
    sink_printf(sink, "# Time     %s UTC%s\n", text, is_given ? ", as SOURCE_DATE_EPOCH says" : "");
}

static struct span head_of(const struct tool *tool)
{
    static struct sink head;
    sink_open_in_memory(&head);
    sink_printf(&head, FIRST_WORDS "; datumpipe-job(5) says how to check it.\n#\n");
    write_command(&head);
    sink_printf(&head, "# Program  %s %s, with the EPSG Geodetic Parameter Dataset %s\n",
                tool->name, DATUMPIPE_VERSION, tool->edition);
    write_time(&head);
    return sink_text(&head);
}

static void write_result(struct sink *sink, int status)
{
    const struct tally tally =
        journal.count ? journal.count(journal.count_state) : (struct tally){0};
    sink_printf(sink, RESULT "%s (exit status %d): %llu point%s, %llu bad\n#\n",
                status == STATUS_OK ? "succeeded" : "FAILED", status, tally.points,
                tally.points == 1 ? "" : "s", tally.bad);
}

static void write_messages(struct sink *sink)
{
    const struct span text = sink_text(&messages);
    sink_printf(sink, "#\n%s%s", warnings_were_given() ? "" : "# No warnings were given.\n",
                span_is_empty(text) ? "" : "# Messages:\n");
    sink_write(sink, text);
}

static void write_all(int status)
{
    static struct sink sink;
    sink_open(&sink, journal.fd, journal.path);
    sink_write(&sink, journal.head);
    write_result(&sink, status);
    if (journal.write_route)
        journal.write_route(&sink, journal.route_state);
    write_messages(&sink);
    journal_write_sums(&sink, status == STATUS_OK, output_replaced_file());
    if (!span_is_empty(journal.steps)) {
        sink_printf(&sink, "#\n# The steps, which geochain -f runs again:\n");
        sink_write(&sink, journal.steps);
        sink_printf(&sink, "\n");
    }
    sink_printf(&sink, END_MARK "\n");
    sink_flush(&sink);
}

/* After a success the record takes its place together with the output. */
static void finish(int status)
{
    message_set_listener(NULL);
    message_set_place("%s", "");
    if (claims_have_clashed() && status == STATUS_OK)
        refuse_command("a grid " BOTH_INPUT_AND_OUTPUT);
    if (claims_have_clashed() || (!may_replace && status != STATUS_OK)) {
        message("%s is left as it was, so this run has no record", journal.path);
        return;
    }
    ledger_finish_input(false);
    is_written = true;
    if (output_is_open())
        ledger_add_output(output()->name, atomic_is_pending(output()->fd), journal.output_sum);
    write_all(status);
    if (status != STATUS_OK)
        atomic_commit_only(journal.fd);
}

/* Little is safe in a handler, but the record of an earlier run must not pass for this one's. */
static void finish_on_signal(void)
{
    static const char rest[] = RESULT "FAILED: ended by a signal\n" END_MARK "\n";
    if (!is_written && may_replace && !claims_have_clashed() && atomic_is_pending(journal.fd) &&
        write(journal.fd, journal.head.start, span_length(journal.head)) ==
            (ssize_t)span_length(journal.head) &&
        write(journal.fd, rest, sizeof rest - 1) == sizeof rest - 1)
        atomic_commit_in_haste(journal.fd);
}

static void take_message(const char *text)
{
    sink_printf(&messages, "#   %s\n", text);
}

static void refuse_same_file(const char *other)
{
    if (!other || !atomic_same_file(journal.path, strcmp(other, "-") == 0 ? "/dev/stdin" : other))
        return;
    may_replace = false;
    epilogue_set(NULL);
    refuse_command("%s is named for --record and for another use; give the record its own file",
                   journal.path);
}

static void refuse_shared_file(const struct options *options, int count, char *const *files)
{
    refuse_same_file(output_is_file() ? options->value[OPT_OUTPUT] : "/dev/stdout");
    refuse_same_file(options->value[OPT_JOB]);
    refuse_same_file(options->value[OPT_FILE]);
    refuse_same_file("-");
    for (int i = 0; i < count; i++)
        refuse_same_file(files[i]);
}

static bool holds_something_else(const char *path)
{
    char start[sizeof FIRST_WORDS] = "";
    const int fd = open(path, O_RDONLY | O_CLOEXEC);
    if (fd < 0)
        return access(path, F_OK) == 0;
    const ssize_t count = read(fd, start, sizeof start - 1);
    close(fd);
    return count != 0 && strcmp(start, FIRST_WORDS) != 0;
}

void journal_open(const struct tool *tool, const struct options *options, int operand_count,
                  char *const *operands)
{
    journal.path = options->value[OPT_JOURNAL];
    if (!journal.path)
        return;
    options_forbid(options, SHOW_OPTIONS, "transforms no points, so it does not go with --record");
    if (strcmp(journal.path, "-") == 0 ||
        (descriptor_named(journal.path) == STDOUT_FILENO && !output_is_file()))
        refuse_command("--record needs a file of its own, as in --record=run.job");
    refuse_shared_file(options, operand_count, operands);
    claim_output(journal.path);
    journal.head = head_of(tool);
    journal.fd = atomic_open(journal.path);
    may_replace = !atomic_is_pending(journal.fd) || !holds_something_else(journal.path);
    is_written = false;
    sink_open_in_memory(&messages);
    message_set_listener(take_message);
    ledger_widen(ALL_FILES);
    journal.output_sum = sha256_start();
    output_sum_into(&journal.output_sum);
    epilogue_set(finish);
    signals_before_end(LEAVE_RECORD, finish_on_signal);
}

/* A job may name its own files. */
void journal_take_steps(struct span steps, const struct options *options, int file_count,
                        char *const *files)
{
    if (!journal.path)
        return;
    refuse_shared_file(options, file_count, files);
    journal.steps = steps;
    may_replace = true;
}

void journal_take_tally(struct tally (*count)(const void *state), const void *state)
{
    journal.count = count;
    journal.count_state = state;
}

void journal_take_route(void (*write)(struct sink *sink, const void *state), const void *state)
{
    journal.write_route = write;
    journal.route_state = state;
}
