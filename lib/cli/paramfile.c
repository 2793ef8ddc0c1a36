/* Parameter files: key=value words, with # comments. */
#include "cli/params.h"
#include "io/failure.h"
#include "io/input.h"
#include "text/characters.h"
#include "text/end_mark.h"
#include "text/error_line.h"

enum { WORD_BYTES = 8192 };

static bool ends_word(struct span rest)
{
    return span_is_empty(rest) || *rest.start == '#' || skip_padding(rest, BLANKS) != rest.start;
}

/* A word as it is put together. Its length may pass its room. */
struct word {
    size_t length;
    char text[WORD_BYTES];
};

static void append(struct word *word, struct span part)
{
    if (word->length + span_length(part) < sizeof word->text)
        memcpy(word->text + word->length, part.start, span_length(part));
    word->length += span_length(part);
}

static void take_bare(struct span *rest, bool is_key, struct word *word)
{
    const char *const start = rest->start;
    while (!ends_word(*rest) && !(is_key && *rest->start == '='))
        rest->start += character_length(*rest);
    append(word, (struct span){start, rest->start});
}

static bool take_quoted(struct span *rest, struct word *word)
{
    const char *const start = rest->start;
    const char *const quote =
        span_prefix(*rest, "\"|'") ? memchr(start + 1, *start, span_length(*rest) - 1) : NULL;
    if (!quote)
        return false;
    append(word, (struct span){start + 1, quote});
    rest->start = quote + 1;
    return true;
}

/* Quotes let a value hold blanks and #. Quoted pieces that touch are joined. */
static void take_value(struct span *rest, struct word *word)
{
    if (!take_quoted(rest, word)) {
        take_bare(rest, false, word);
        return;
    }
    while (take_quoted(rest, word))
        continue;
}

void params_add_line(struct params *params, struct span line, unsigned long long number)
{
    struct word word;
    for (line.start = skip_padding(line, BLANKS); !ends_word(line);) {
        word.length = 0;
        take_bare(&line, true, &word);
        line.start = skip_padding(line, BLANKS);
        if (span_starts_with(line, "=")) {
            append(&word, span_of("="));
            line.start++;
            line.start = skip_padding(line, BLANKS);
            take_value(&line, &word);
            line.start = skip_padding(line, BLANKS);
        }
        if (word.length >= sizeof word.text)
            params_refuse(params, NULL, "a word is over 8 KiB long; is this the right file?");
        params_add(params, (struct span){word.text, word.text + word.length}, number);
    }
}

void params_add_file(struct params *params)
{
    struct input input = input_open(params->file);
    struct end_marks marks = {0};
    for (struct span chunk; lines_next(input.lines, &chunk);)
        while (!span_is_empty(chunk)) {
            struct span line = take_line(&chunk);
            line.start += span_prefix(line, BYTE_ORDER_MARK);
            input.line_number++;
            if (is_error_line(line))
                fail(STATUS_TROUBLE, "%s:%llu: the tool that wrote this file failed; run it again",
                     input.name, input.line_number);
            line = end_marks_take(&marks, line);
            /* A word that has been cut would get a message about its form. */
            if (!end_mark_is_missing(&marks) || !line_is_unended(input.lines, line))
                params_add_line(params, line, input.line_number);
        }
    if (!input_close(&input))
        leave(STATUS_TROUBLE);
    if (end_mark_is_missing(&marks))
        fail(STATUS_TROUBLE, "%s: " CUT_SHORT, input.name);
}
