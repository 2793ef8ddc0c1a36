#include "cli/paramfile.h"

#include "io/failure.h"
#include "io/input.h"
#include "text/characters.h"
#include "text/error_line.h"

#include <stdlib.h>

enum { WORD_BYTES = 8192 };

static bool ends_word(struct span rest)
{
    return span_is_empty(rest) || *rest.start == '#' || skip_padding(rest, BLANKS) != rest.start;
}

/* Copies a key or a value. Quotes around a value let it hold blanks and #. */
static size_t take_part(struct span *rest, bool is_key, char *out, size_t room)
{
    const char *const start = rest->start;
    const char *const quote = !is_key && span_prefix(*rest, "\"|'")
                                  ? memchr(start + 1, *start, span_length(*rest) - 1)
                                  : NULL;
    struct span part = {start + 1, quote};
    if (quote) {
        rest->start = quote + 1;
    } else {
        while (!ends_word(*rest) && !(is_key && *rest->start == '='))
            rest->start += character_length(*rest);
        part = (struct span){start, rest->start};
    }
    if (span_length(part) < room)
        memcpy(out, part.start, span_length(part));
    return span_length(part);
}

void params_add_line(struct params *params, struct span line, unsigned long long number)
{
    char word[WORD_BYTES];
    for (line.start = skip_padding(line, BLANKS); !ends_word(line);) {
        size_t length = take_part(&line, true, word, sizeof word);
        line.start = skip_padding(line, BLANKS);
        if (length < sizeof word && span_starts_with(line, "=")) {
            word[length++] = *line.start++;
            line.start = skip_padding(line, BLANKS);
            length += take_part(&line, false, word + length, sizeof word - length);
            line.start = skip_padding(line, BLANKS);
        }
        if (length >= sizeof word)
            params_refuse(params, NULL, "a word is over 8 KiB long; is this the right file?");
        params_add(params, (struct span){word, word + length}, number);
    }
}

void params_add_file(struct params *params)
{
    struct input input = input_open(params->file);
    for (struct span chunk; lines_next(input.lines, &chunk);)
        while (!span_is_empty(chunk)) {
            struct span line = take_line(&chunk);
            line.start += span_prefix(line, BYTE_ORDER_MARK);
            input.line_number++;
            if (is_error_line(line))
                fail(STATUS_TROUBLE, "%s:%llu: the tool that wrote this file failed; run it again",
                     input.name, input.line_number);
            params_add_line(params, line, input.line_number);
        }
    if (!input_close(&input))
        exit(STATUS_TROUBLE);
}
