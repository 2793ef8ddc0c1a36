#include "syntax/polynomial_keys.h"

#include "cli/show.h"
#include "geodesy/polynomial.h"

#include <stdio.h>

/* Up to three digits; -1 if there are none. */
static int take_index(struct span *text)
{
    int index = -1;
    for (int i = 0; i < 3 && !span_is_empty(*text) && is_digit(*text->start); i++)
        index = (index < 0 ? 0 : 10 * index) + (*text->start++ - '0');
    return index;
}

static int take_power(struct span *text, char variable)
{
    if (span_is_empty(*text) || to_lower(*text->start) != variable)
        return -1;
    text->start++;
    return take_index(text);
}

bool coefficient_key(struct span key, char usual[KEY_BYTES])
{
    if (span_length(key) < 2 || !is_one_of(*key.start, "ABab") || span_choice(key, "B00") == 0)
        return false;
    const char letter = to_lower(*key.start++) == 'a' ? 'A' : 'B';
    int index = take_index(&key);
    if (index < 0) {
        const int m = take_power(&key, 'u'), n = take_power(&key, 'v');
        index = m < 0 || n < 0 ? -1 : polynomial_index(m, n);
    }
    snprintf(usual, KEY_BYTES, "%c%d", letter, index);
    return span_is_empty(key) && index >= 0 && index < POLYNOMIAL_TERMS;
}

void param_coefficients(const struct params *params, char letter, int first, int last,
                        double *values, const char *why)
{
    for (int index = 0; index < POLYNOMIAL_TERMS; index++) {
        char key[KEY_BYTES];
        snprintf(key, sizeof key, "%c%d", letter, index);
        if (index >= first && index <= last)
            values[index - first] = param_number(params, key, 0);
        else
            params_forbid(params, key, why);
    }
}

bool params_have_coefficients(const struct params *params)
{
    for (int i = 0; i < params->count; i++)
        if (is_one_of(params->at[i].key[0], "AB"))
            return true;
    return false;
}

struct extent param_extent(const struct params *params)
{
    const struct param *param = param_find(params, "extent");
    double corners[4];
    if (!param || param_is(params, "extent", "none"))
        return (struct extent){.limited = false};
    if (param_list(param, COORDINATE, corners, 4) != 4 || corners[0] > corners[2] ||
        corners[1] > corners[3])
        params_refuse(params, param, "expected xmin,ymin,xmax,ymax or none");
    return (struct extent){true, {corners[0], corners[1]}, {corners[2], corners[3]}};
}

void show_coefficients(char letter, int first, int last, const double *values)
{
    for (int index = first; index <= last; index++) {
        char key[KEY_BYTES];
        snprintf(key, sizeof key, "%c%d", letter, index);
        if (index == first || values[index - first] != 0)
            show_number(key, values[index - first]);
    }
}

void show_extent(const struct extent *extent)
{
    if (extent->limited)
        show_list("extent",
                  (const double[]){extent->min[0], extent->min[1], extent->max[0], extent->max[1]},
                  4);
}

void show_surface(const struct polynomial *surface)
{
    show_numbers("xs0 ys0", surface->source_origin);
    show_number("ms", surface->source_scale);
    show_coefficients('A', 0, SURFACE_TERMS - 1, surface->coefficient[0]);
    show_extent(&surface->extent);
}

void show_polynomial(const struct polynomial *polynomial, const double *pairs)
{
    show_text("method", pairs ? "complex" : "general");
    if (polynomial->geographic)
        show_text("coords", "geo");
    show_numbers("xs0 ys0", polynomial->source_origin);
    show_numbers("xt0 yt0", polynomial->target_origin);
    show_number("ms", polynomial->source_scale);
    show_number("mt", polynomial->target_scale);
    if (pairs) {
        show_coefficients('A', 1, 2 * COMPLEX_DEGREE, pairs);
    } else {
        show_coefficients('A', 0, POLYNOMIAL_TERMS - 1, polynomial->coefficient[0]);
        show_coefficients('B', 0, POLYNOMIAL_TERMS - 1, polynomial->coefficient[1]);
    }
    show_extent(&polynomial->extent);
}
