#include "text/json.h"

#include "text/number.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* ---- Tokens. Each skip returns where one ends, or null. ---- */

static const char *skip_space(const char *p, const char *end)
{
    while (p < end && is_one_of(*p, " \n\r\t"))
        p++;
    return p;
}

/* Editors on Windows put a byte order mark first. */
static const char *skip_start(struct span text)
{
    return skip_space(text.start + (span_starts_with(text, "\xEF\xBB\xBF") ? 3 : 0), text.end);
}

static const char *skip_some_digits(const char *p, const char *end)
{
    return p < end && is_digit(*p) ? skip_digits(p, end) : NULL;
}

static const char *skip_number(const char *p, const char *end)
{
    p += *p == '-';
    p = p < end && *p == '0' ? p + 1 : skip_some_digits(p, end);
    if (p && p < end && *p == '.')
        p = skip_some_digits(p + 1, end);
    if (p && p < end && to_lower(*p) == 'e')
        p = skip_some_digits(p + 1 + (p + 1 < end && is_one_of(p[1], "+-")), end);
    return p;
}

/* What the four digits after \u stand for, or -1. */
static long code_unit_at(const char *p, const char *end)
{
    long unit = 0;
    if (end - p < 6 || p[0] != '\\' || p[1] != 'u')
        return -1;
    for (int i = 2; i < 6; i++) {
        const char digit = to_lower(p[i]);
        if (!is_digit(digit) && (digit < 'a' || digit > 'f'))
            return -1;
        unit = 16 * unit + (is_digit(digit) ? digit - '0' : digit - 'a' + 10);
    }
    return unit;
}

static const char ESCAPES[] = "\"\\/bfnrt", ESCAPED[] = "\"\\/\b\f\n\r\t";

static const char *skip_string(const char *p, const char *end)
{
    for (p++; p < end && *p != '"' && (unsigned char)*p >= ' '; p++) {
        if (*p != '\\')
            continue;
        if (code_unit_at(p, end) < 0 && !(p + 1 < end && is_one_of(p[1], ESCAPES)))
            return NULL;
        p++;
    }
    return p < end && *p == '"' ? p + 1 : NULL;
}

static const char *skip_token(const char *p, const char *end)
{
    if (is_digit(*p) || *p == '-')
        return skip_number(p, end);
    if (*p == '"')
        return skip_string(p, end);
    const size_t length = span_prefix((struct span){p, end}, "[|{|true|false|null");
    return length > 0 ? p + length : NULL;
}

/* ---- The tree ---- */

struct parser {
    const char *at, *end;
    struct json *values;
    size_t count, room;
    int depth;
    size_t open[JSON_MOST_LEVELS]; /* the containers that have not been closed */
};

static const char MALFORMED[] = "the JSON is malformed; mend it, or fetch the file again";

static bool take(struct parser *parser, char mark)
{
    parser->at = skip_space(parser->at, parser->end);
    const bool is_there = parser->at < parser->end && *parser->at == mark;
    parser->at += is_there;
    return is_there;
}

static const char *take_value(struct parser *parser)
{
    const char *const start = parser->at = skip_space(parser->at, parser->end);
    const char *const end = start < parser->end ? skip_token(start, parser->end) : NULL;
    if (!end)
        return MALFORMED;
    if (parser->count == parser->room) {
        const size_t room = 2 * parser->room + 256;
        struct json *const grown = realloc(parser->values, room * sizeof *grown);
        if (!grown)
            return "out of memory";
        parser->values = grown;
        parser->room = room;
    }
    if (is_one_of(*start, "[{")) {
        if (parser->depth == JSON_MOST_LEVELS)
            return "the JSON is nested over 32 levels deep; is this the right file?";
        parser->open[parser->depth++] = parser->count;
    }
    parser->values[parser->count++] = (struct json){start, (uint32_t)(end - start), 1};
    parser->at = end;
    return NULL;
}

static const char *take_member(struct parser *parser)
{
    if (!take(parser, '"'))
        return MALFORMED;
    parser->at--;
    const char *const problem = take_value(parser);
    if (problem)
        return problem;
    return take(parser, ':') ? take_value(parser) : MALFORMED;
}

/* The next value of the innermost container, or its end. */
static const char *go_on(struct parser *parser)
{
    const size_t place = parser->open[parser->depth - 1], size = parser->count - place;
    const bool is_object = *parser->values[place].text == '{';
    if (take(parser, is_object ? '}' : ']')) {
        parser->values[place].size = (uint32_t)size;
        parser->depth--;
        return NULL;
    }
    if (size > 1 && !take(parser, ','))
        return MALFORMED;
    return is_object ? take_member(parser) : take_value(parser);
}

/* A cut may fall within a token, and then nothing comes after that. */
static bool is_cut_at(struct span rest)
{
    const bool is_string = span_starts_with(rest, "\"");
    for (const char *p = rest.start + is_string; p < rest.end; p++) {
        if (is_one_of(*p, is_string ? "\"\n" : ",]}\n"))
            return false;
        p += is_string && *p == '\\' && p + 1 < rest.end;
    }
    return true;
}

static const char *with_place(const char *problem, struct span text, const struct parser *parser)
{
    static char complaint[160];
    size_t line = 1;
    if (problem == MALFORMED && parser->depth > 0 && is_cut_at((struct span){parser->at, text.end}))
        return "the file is cut short, for its JSON has no end; fetch it again";
    for (const char *p = text.start; p < parser->at; p++)
        line += *p == '\n';
    snprintf(complaint, sizeof complaint, "at line %zu, %s", line, problem);
    return complaint;
}

bool json_recognise(struct span text)
{
    return span_starts_with((struct span){skip_start(text), text.end}, "{");
}

const char *json_read(struct span text, struct json **root)
{
    *root = NULL;
    if (span_length(text) > JSON_MOST_BYTES)
        return "a JSON file may have at most 256 MiB; is this the right file?";
    struct parser parser = {.at = skip_start(text), .end = text.end};
    const char *problem = take_value(&parser);
    while (!problem && parser.depth > 0)
        problem = go_on(&parser);
    if (!problem && (parser.at = skip_space(parser.at, text.end)) < text.end)
        problem = MALFORMED;
    if (problem) {
        free(parser.values);
        return with_place(problem, text, &parser);
    }
    *root = parser.values;
    return NULL;
}

/* ---- Values ---- */

enum { LONGEST_NAME = 64 };

size_t json_count(const struct json *array)
{
    size_t count = 0;
    for (const struct json *it = json_first(array); it; it = json_next(array, it))
        count++;
    return count;
}

static const struct json *member_of(const struct json *object, struct span key)
{
    const struct json *found = NULL;
    char name[LONGEST_NAME];
    if (!object || *object->text != '{')
        return NULL;
    for (const struct json *it = object + 1; it < object + object->size; it += 1 + it[1].size)
        if (json_string(it, name, sizeof name) && strlen(name) == span_length(key) &&
            span_starts_with(key, name))
            found = it + 1;
    return found;
}

const struct json *json_get(const struct json *object, const char *path)
{
    for (struct span keys = span_of(path), key; span_next_item(&keys, '.', &key);)
        object = member_of(object, key);
    return object;
}

double json_number(const struct json *value)
{
    struct number number;
    return value &&
                   number_parse((struct span){value->text, value->text + value->length}, &number) &&
                   isfinite(number.value)
               ? number.value
               : NAN;
}

/* Takes one \u escape, or the two of a surrogate pair. */
static long take_code_point(const char **p, const char *end)
{
    const long high = code_unit_at(*p, end), low = code_unit_at(*p + 6, end);
    const bool is_pair = high >> 10 == 0x36 && low >= 0 && low >> 10 == 0x37;
    *p += is_pair ? 12 : 6;
    return is_pair ? 0x10000 + ((high & 0x3FF) << 10 | (low & 0x3FF)) : high;
}

static size_t write_utf8(long point, char out[4])
{
    static const long first_bits[] = {0, 0xC0, 0xE0, 0xF0};
    const int more = (point >= 0x80) + (point >= 0x800) + (point >= 0x10000);
    out[0] = (char)(first_bits[more] | point >> 6 * more);
    for (int i = 1; i <= more; i++)
        out[i] = (char)(0x80 | (point >> 6 * (more - i) & 0x3F));
    return (size_t)more + 1;
}

bool json_string(const struct json *value, char *out, size_t room)
{
    if (!value || *value->text != '"')
        return false;
    size_t length = 0;
    for (const char *p = value->text + 1, *const end = value->text + value->length - 1; p < end;) {
        char bytes[4] = {*p};
        size_t count = 1;
        if (*p != '\\') {
            p++;
        } else if (p[1] == 'u') {
            count = write_utf8(take_code_point(&p, end), bytes);
        } else {
            bytes[0] = ESCAPED[strchr(ESCAPES, p[1]) - ESCAPES];
            p += 2;
        }
        if (!bytes[0] || length + count >= room)
            return false;
        memcpy(out + length, bytes, count);
        length += count;
    }
    out[length] = '\0';
    return true;
}

int json_choice(const struct json *value, const char *choices)
{
    char name[LONGEST_NAME] = "";
    return !value || json_string(value, name, sizeof name) ? span_choice(span_of(name), choices)
                                                           : -1;
}
