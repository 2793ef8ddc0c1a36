#include "syntax/script.h"

#include "cli/journal.h"
#include "io/failure.h"
#include "io/input.h"
#include "text/characters.h"
#include "text/end_mark.h"
#include "text/error_line.h"
#include "text/fields.h"

#include <limits.h>

#define WRITER_FAILED "the tool that wrote this job failed; run it again"

/* Words are cut out where they stand: `out` never passes the start of `rest`. */
struct scanner {
    struct script *script;
    struct span rest;
    char *out;
    int line, word_count;
    bool in_step, after_bar;
};

static void point_at_line(const struct script *script, int line)
{
    if (script->file)
        message_set_place("%s:%d: ", script->file, line);
}

void script_point_at(const struct script *script, const struct script_step *step)
{
    if (script->file)
        message_set_place("%s:%d: %.40s: ", script->file, step->line, step->words[0]);
    else
        message_set_place("step %d (%.40s): ", (int)(step - script->step) + 1, step->words[0]);
}

static _Noreturn void refuse(const struct scanner *scanner, const char *complaint)
{
    point_at_line(scanner->script, scanner->line);
    refuse_command("%s", complaint);
}

static bool ends_word(struct span rest)
{
    return is_one_of(*rest.start, "|\n\r") || span_starts_with(rest, "\\\n") ||
           skip_padding(rest, BLANKS) != rest.start;
}

static void copy(struct scanner *scanner, size_t length)
{
    memmove(scanner->out, scanner->rest.start, length);
    scanner->out += length;
    scanner->rest.start += length;
}

static void take_quoted(struct scanner *scanner)
{
    const char ends[] = {*scanner->rest.start++, '\n', '\0'};
    copy(scanner, strcspn(scanner->rest.start, ends));
    if (*scanner->rest.start == '\n')
        refuse(scanner, "a quote is not closed in its line");
    scanner->rest.start++;
}

static void take_word(struct scanner *scanner)
{
    struct script *script = scanner->script;
    if (!scanner->in_step) {
        if (script->count > MOST_STEPS)
            refuse(scanner, "more than 64 steps; split the job");
        script->step[script->count++] =
            (struct script_step){script->words + scanner->word_count, 0, scanner->line};
    }
    if (scanner->word_count == SCRIPT_WORDS)
        refuse(scanner, "more than 32,768 words; is this the right file?");
    scanner->in_step = true;
    scanner->after_bar = false;
    script->words[scanner->word_count++] = scanner->out;
    script->step[script->count - 1].count++;
    while (!ends_word(scanner->rest)) {
        if (is_one_of(*scanner->rest.start, "<>&;$`"))
            refuse(scanner, "no shell runs the script, so < > & ; $ and ` mean nothing; write the "
                            "value out, or put it in quotes");
        if (is_one_of(*scanner->rest.start, "\"'"))
            take_quoted(scanner);
        else
            copy(scanner, character_length(scanner->rest));
    }
    *scanner->out++ = '\0';
}

/* Takes what stands between words. */
static void take_gap(struct scanner *scanner)
{
    const char c = *scanner->rest.start;
    if (c == '#' && is_error_line(scanner->rest))
        refuse(scanner, WRITER_FAILED);
    if (c == '|' && (scanner->after_bar || scanner->script->count == 0))
        refuse(scanner, "a step is missing before a |");
    scanner->after_bar |= c == '|';
    scanner->in_step &= c != '|' && c != '\n';
    scanner->line += c == '\n' || c == '\\';
    if (c == '#')
        scanner->rest.start += strcspn(scanner->rest.start, "\n");
    else
        scanner->rest.start += c == '\\' ? strlen("\\\n") : character_length(scanner->rest);
}

void script_split(struct script *script)
{
    const char *const start = script_text(script);
    struct scanner scanner = {
        script, {start, start + script->length}, script->text, .line = 1 + script->lines_above};
    script->count = 0;
    while (!span_is_empty(scanner.rest))
        if (*scanner.rest.start == '#' || ends_word(scanner.rest))
            take_gap(&scanner);
        else
            take_word(&scanner);
    scanner.line--;
    if (scanner.after_bar)
        refuse(&scanner, "a step is missing after the last |");
}

static void append(struct script *script, struct span text)
{
    if (span_length(text) > SCRIPT_BYTES - script->length)
        refuse_command("the job is over 1 MiB long; is this the right file?");
    memcpy(script->text + 1 + script->length, text.start, span_length(text));
    script->length += span_length(text);
    script->text[1 + script->length] = '\0';
}

static void start_text(struct script *script, const char *file)
{
    script->file = file;
    script->length = 0;
    script->lines_above = 0;
    journal_forget_comments();
    append(script, span_of(""));
}

/* Comments take no room, for a fitter's report may be of any length. The end mark goes with the
 * line end before it, so that a shell can add words to the last step of a job. */
static void load_line(struct script *script, struct span line, struct end_marks *marks)
{
    const bool is_end = span_starts_with(line, END_MARK);
    line = end_marks_take(marks, line);
    const struct span text = {skip_padding(line, BLANKS), line.end};
    const bool is_comment = span_is_empty(text) || *text.start == '#';
    if (is_error_line(text))
        refuse_command("%s: " WRITER_FAILED, script->file ? script->file : "-e");
    if (is_comment)
        journal_read_comment(text);
    if (is_comment && script->length == 0) {
        script->lines_above += script->lines_above < INT_MAX / 2;
        return;
    }
    if (is_end && !is_comment && script->length > 0)
        script->length--;
    append(script, is_comment ? span_of("") : line);
    append(script, span_of("\n"));
}

void script_load_text(struct script *script, const char *text)
{
    struct end_marks marks = {0};
    start_text(script, NULL);
    for (struct span rest = span_of(text), line; span_next_item(&rest, '\n', &line);)
        load_line(script, line, &marks);
    if (end_mark_is_missing(&marks))
        refuse_command("the job is from a file, but " CUT_SHORT);
}

/* A job from <(...) or /dev/stdin has no folder of its own. */
static void find_folder(struct script *script)
{
    const char *const file = script->file, *const slash = strrchr(file, '/');
    *script->folder = '\0';
    if (slash && !span_prefix(span_of(file), "/dev/fd/|/dev/stdin|/proc/self/fd/"))
        path_from(NULL, (struct span){file, slash + (slash == file)}, script->folder);
}

void script_load_file(struct script *script, const char *path)
{
    struct input input = input_open(path);
    struct end_marks marks = {0};
    start_text(script, input.name);
    find_folder(script);
    for (struct span chunk; lines_next(input.lines, &chunk);)
        while (!span_is_empty(chunk)) {
            struct span line = take_line(&chunk);
            line.start += span_prefix(line, BYTE_ORDER_MARK);
            load_line(script, line, &marks);
        }
    if (!input_close(&input))
        leave(STATUS_TROUBLE);
    if (end_mark_is_missing(&marks))
        refuse_command("%s: " CUT_SHORT, input.name);
}
