/* Any bytes as JSON. What is read must be a tree that can be walked. */
#include "text/json.h"
#include "harness.h"

#include <math.h>

static void check_value(const struct json *value, const struct json *end, size_t size)
{
    char text[48];
    const bool is_object = *value->text == '{';
    size_t inside = 1, count = 0;
    REQUIRE(value->size >= 1 && value + value->size <= end && value->length <= size);
    for (; inside < value->size; count++) {
        REQUIRE(!is_object || count % 2 == 1 || *value[inside].text == '"');
        inside += value[inside].size;
    }
    REQUIRE(inside == value->size && (!is_object || count % 2 == 0));
    REQUIRE(json_count(value) == (json_is_array(value) ? count : 0));
    if (json_string(value, text, sizeof text))
        REQUIRE(strlen(text) + 2 <= value->length);
    if (is_object && count > 0 && json_string(value + 1, text, sizeof text) && !strchr(text, '.'))
        REQUIRE(json_get(value, text) > value);
    REQUIRE(!isfinite(json_number(value)) || is_one_of(*value->text, "-0123456789"));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const struct span text = {(const char *)data, (const char *)data + size};
    struct json *root, *shorter;
    if (json_read(text, &root))
        return 0;
    for (const struct json *it = root; it < root + root->size; it++)
        check_value(it, root + root->size, size);
    if (json_recognise(text) && root->size > 1) {
        const char *const problem =
            json_read((struct span){text.start, root[root->size - 1].text + 1}, &shorter);
        REQUIRE(problem && strstr(problem, "cut short"));
    }
    free(root);
    return 0;
}
