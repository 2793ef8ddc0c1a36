/* JSON (RFC 8259) as a tree of values, with no thought of what they mean. */
#ifndef TEXT_JSON_H
#define TEXT_JSON_H

#include "text/span.h"

#include <stdint.h>

enum { JSON_MOST_BYTES = 256 << 20, JSON_MOST_LEVELS = 32 };

/* Each value is followed by those inside it. An object holds a key before each of its values. */
struct json {
    const char *text; /* a string's is in its quotes, and a container's is its first bracket */
    uint32_t length;
    uint32_t size; /* how many values it takes up, with itself */
};

/* Whether the text starts as an object does. */
bool json_recognise(struct span text);

/* Returns null, or what is wrong, which lasts until the next call. The text must outlast `root`,
 * which the caller frees. */
const char *json_read(struct span text, struct json **root);

/* The rest take null, or a value of another type, for one that is not there. */

static inline bool json_is_array(const struct json *value)
{
    return value && *value->text == '[';
}

static inline const struct json *json_first(const struct json *array)
{
    return json_is_array(array) && array->size > 1 ? array + 1 : NULL;
}

static inline const struct json *json_next(const struct json *array, const struct json *item)
{
    return item + item->size < array + array->size ? item + item->size : NULL;
}

size_t json_count(const struct json *array);

/* `path` has full stops between the keys of nested objects. Of two equal keys the last counts. */
const struct json *json_get(const struct json *object, const char *path);

/* NaN unless it is a number that a double can hold. */
double json_number(const struct json *value);

/* Writes a string as UTF-8. False if it does not fit, or holds a null character. */
bool json_string(const struct json *value, char *out, size_t room);

/* span_choice() for a string. An empty choice stands for a value that is not there. */
int json_choice(const struct json *value, const char *choices);

#endif
