#include "cli/params.h"

#include "geodesy/kernel.h"
#include "io/failure.h"
#include "io/keep.h"

#include <stdarg.h>
#include <stdio.h>

void params_refuse(const struct params *params, const struct param *param, const char *format, ...)
{
    char text[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    if (param && param->line > 0)
        fail(STATUS_TROUBLE, "%s:%llu: %.200s: %s", params->file, param->line, param->word, text);
    if (param)
        refuse_command("%.200s: %s", param->word, text);
    if (params->file)
        fail(STATUS_TROUBLE, "%s: %s", params->file, text);
    refuse_command("%s", text);
}

static bool is_among(const struct param *param, const char *keys)
{
    struct span list = span_of(keys), key;
    while (span_next_item(&list, ' ', &key))
        if (span_equals_ignoring_case(key, span_of(param->key)))
            return !param->overridden;
    return false;
}

const struct param *param_find(const struct params *params, const char *keys)
{
    const struct param *found = NULL;
    for (const struct param *param = params->at; param < params->at + params->count; param++)
        if (is_among(param, keys) && (!found || (found->line > 0 && param->line == 0)))
            found = param;
    return found;
}

double param_number(const struct params *params, const char *key, double fallback)
{
    const struct param *param = param_find(params, key);
    return param ? param->number : fallback;
}

double param_positive(const struct params *params, const char *key, double fallback)
{
    const struct param *param = param_find(params, key);
    if (param && param->number <= 0)
        params_refuse(params, param, "must be above 0");
    return param ? param->number : fallback;
}

const char *param_text(const struct params *params, const char *key, const char *fallback)
{
    const struct param *param = param_find(params, key);
    return param ? param->text : fallback;
}

const char *param_kept(const struct params *params, const char *keys)
{
    const struct param *param = param_find(params, keys);
    return param ? keep_text(span_of(param->text)) : NULL;
}

bool param_is(const struct params *params, const char *key, const char *choice)
{
    return span_choice(span_of(param_text(params, key, "")), choice) >= 0;
}

void param_numbers(const struct params *params, const char *keys, double *values)
{
    struct span list = span_of(keys), key;
    while (span_next_item(&list, ' ', &key)) {
        char name[KEY_BYTES];
        snprintf(name, sizeof name, "%.*s", (int)span_length(key), key.start);
        *values++ = param_number(params, name, 0);
    }
}

double param_angle(const struct params *params, const char *key, double fallback, double limit)
{
    const double degrees = param_number(params, key, fallback);
    if (fabs(degrees) > limit)
        params_refuse(params, param_find(params, key), "must be within %.0f degrees of 0", limit);
    return degrees;
}

double param_year(const struct params *params, const char *key)
{
    const struct param *year = param_find(params, key);
    if (year && !is_epoch(year->number))
        params_refuse(params, year, "expected a decimal year from %d to %d", EARLIEST_EPOCH,
                      LATEST_EPOCH);
    return year ? year->number : 0;
}

int param_list(const struct param *param, enum quantity quantity, double *values, int most)
{
    struct span list = span_of(param->text), item;
    int count = 0;
    while (span_next_item(&list, ',', &item))
        if (count == most || !quantity_parse(item, quantity, &values[count++]))
            return -1;
    return count;
}

struct boxes param_boxes(const struct params *params, const char *key)
{
    const struct param *param = param_find(params, key);
    double corners[4 * MOST_BOXES];
    const int count = param && !param_is(params, key, "none")
                          ? param_list(param, DEGREES, corners, 4 * MOST_BOXES)
                          : 0;
    struct boxes boxes = {.count = count / 4};
    if (count % 4 != 0 || (count > 0 && corners[0] > corners[2]))
        params_refuse(params, param, "expected south,west,north,east for up to %d boxes, or none",
                      MOST_BOXES);
    for (size_t i = 0; i < (size_t)boxes.count; i++) {
        const double *const it = corners + 4 * i;
        boxes.at[i] = (struct bounds){it[0], it[1], it[2], it[3] < it[1] ? it[3] + 360 : it[3]};
    }
    return boxes;
}

bool param_is_spelt(const struct param *param, const char *spelling)
{
    const char *const start = param->word + (*param->word == '+');
    return span_equals_ignoring_case((struct span){start, start + strcspn(start, "=")},
                                     span_of(spelling));
}

bool param_is_of_proj(const struct params *params, const struct param *param)
{
    return param && param_find(params, "proj") &&
           (*param->word == '+' || !param_is_spelt(param, param->key) ||
            is_among(param, "units lat_ts gamma"));
}

void params_drop(struct params *params, const char *keys)
{
    for (int i = 0; i < params->count; i++)
        params->at[i].overridden |= is_among(&params->at[i], keys);
}

void params_exclusive(struct params *params, const char *these, const char *those)
{
    const struct param *one = param_find(params, these), *other = param_find(params, those);
    if (!one || !other)
        return;
    if ((one->line > 0) == (other->line > 0))
        params_refuse(params, other, "does not go with %s; give one or the other", one->word);
    params_drop(params, one->line > 0 ? these : those);
}

void params_forbid(const struct params *params, const char *keys, const char *why)
{
    const struct param *param = param_find(params, keys);
    if (param)
        params_refuse(params, param, "%s", why);
}

void params_require(const struct params *params, const char *keys, const char *advice)
{
    bool found = keys && param_find(params, keys);
    for (int i = 0; i < params->count && !keys; i++)
        found |= !is_among(&params->at[i], "tool proj type inv no_defs wktext step");
    if (!found)
        params_refuse(params, NULL, "%s", advice);
}
