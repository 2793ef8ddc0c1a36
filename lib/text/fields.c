#include "text/fields.h"

#include "text/characters.h"

static size_t padding_length(struct span text, char separator)
{
    if (span_is_empty(text) || (*text.start > ' ' && is_ascii(*text.start)))
        return 0;
    return *text.start == '\t' ? separator != '\t' && separator != SEVERAL : space_length(text);
}

void fields_open(struct fields *fields, const char *separators)
{
    fields->several = separators;
    fields->forced = '\0';
    if (separators)
        fields->forced = (char)(separators[1] ? SEVERAL : separators[0]);
}

static size_t separator_length(struct span text, char separator, const char *several)
{
    if (separator == SEVERAL)
        return !span_is_empty(text) && is_one_of(*text.start, several);
    if (separator == BLANKS)
        return padding_length(text, separator);
    if (separator == ',')
        return comma_length(text);
    return !span_is_empty(text) && *text.start == separator;
}

const char *skip_padding(struct span text, char separator)
{
    for (size_t length; (length = padding_length(text, separator)) > 0;)
        text.start += length;
    return text.start;
}

/* Moves `rest` to the next separator, and returns what it passed less the padding at its end. */
static struct span scan_text(struct span *rest, char separator, const char *several)
{
    struct span text = {rest->start, rest->start};
    while (!span_is_empty(*rest)) {
        const char c = *rest->start;
        if (c > ' ' && is_ascii(c) && c != separator && separator != SEVERAL) {
            text.end = ++rest->start;
            continue;
        }
        if (separator_length(*rest, separator, several))
            break;
        const size_t padding = padding_length(*rest, separator);
        rest->start += padding ? padding : character_length(*rest);
        if (!padding)
            text.end = rest->start;
    }
    return text;
}

static bool scan_quoted(struct span *rest, char separator, const char *several, struct field *field)
{
    if (span_is_empty(*rest) || *rest->start != '"')
        return false;
    const char *quote = rest->start + 1;
    while ((quote = memchr(quote, '"', (size_t)(rest->end - quote))) != NULL &&
           quote + 1 < rest->end && quote[1] == '"')
        quote += 2;
    if (!quote)
        return false;
    struct span after = {quote + 1, rest->end}, inside = {rest->start + 1, quote};
    if (separator != BLANKS && !separator_length(after, separator, several))
        after.start = skip_padding(after, separator);
    if (!span_is_empty(after) && !separator_length(after, separator, several))
        return false;
    inside.start = skip_padding(inside, '\n');
    *field = (struct field){scan_text(&inside, '\0', NULL), {rest->start, quote + 1}};
    *rest = after;
    return true;
}

void fields_split(struct fields *fields, struct span line, char separator)
{
    fields->line = line;
    fields->separator = separator;
    fields->count = 0;
    for (struct span rest = line; fields->count < FIELD_ROOM;) {
        rest.start = skip_padding(rest, separator);
        if (separator == BLANKS && span_is_empty(rest))
            return;
        struct field *field = &fields->at[fields->count++];
        if (!scan_quoted(&rest, separator, fields->several, field))
            field->text = field->outer = scan_text(&rest, separator, fields->several);
        /* Blanks beside another separator are padding. */
        const struct span next = {skip_padding(rest, separator), rest.end};
        if (separator == SEVERAL &&
            (span_is_empty(next) || separator_length(next, separator, fields->several)))
            rest = next;
        if (span_is_empty(rest))
            return;
        rest.start += separator_length(rest, separator, fields->several);
    }
}

const struct fields *fields_peek(struct span line, char separator, const char *separators)
{
    static struct fields fields;
    fields_open(&fields, separators);
    fields_split(&fields, line, separator);
    return &fields;
}

struct span fields_text(const struct fields *fields, int index)
{
    if (index < 0 || index >= fields->count)
        return (struct span){fields->line.end, fields->line.end};
    return fields->at[index].text;
}

struct span fields_gap(const struct fields *fields, int index)
{
    const char *const own =
        fields->several ? fields->several : strchr(SEPARATORS, fields->separator);
    if (index < 1 || fields->separator == SEVERAL || span_is_empty(fields->at[index].outer) ||
        fields->at[index].outer.start < fields->at[index - 1].outer.end)
        return (struct span){own, own + 1};
    return (struct span){fields->at[index - 1].outer.end, fields->at[index].outer.start};
}
