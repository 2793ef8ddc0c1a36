#include "text/decimal.h"

#include "text/number.h"

#include <math.h>
#include <stdio.h>

struct rounded decimal_round(double magnitude, uint64_t per_unit)
{
    struct rounded result = {(uint64_t)magnitude, 0};
    const double fraction = magnitude - (double)result.whole, scale = (double)per_unit;
    /* product + error is exact, so comparing the parts of it decides every near tie. */
    const double product = fraction * scale;
    double error = fma(fraction, scale, -product);
    result.parts = (uint64_t)product;
    double to_half = 0.5 - (product - (double)result.parts);
    if (error <= -0.5) {
        result.parts--;
        error += 1;
        to_half = 0.5;
    }
    const uint64_t last_digits = per_unit == 1 ? result.whole : result.parts;
    result.parts += error > to_half || (error == to_half && last_digits % 2);
    if (result.parts == per_unit)
        return (struct rounded){result.whole + 1, 0};
    return result;
}

char *decimal_write_whole(char *out, uint64_t value, int width)
{
    int length = 1;
    for (uint64_t rest = value / 10; rest; rest /= 10)
        length++;
    length = length > width ? length : width;
    for (int i = length - 1; i >= 0; i--, value /= 10)
        out[i] = (char)('0' + value % 10);
    return out + length;
}

char *decimal_write(char *out, double value, int decimals, char mark)
{
    struct rounded rounded = {0, 0};
    if (fabs(value) < 0x1p63) {
        rounded = decimal_round(fabs(value), WHOLE_POWERS_OF_TEN[decimals]);
        if (value < 0 && (rounded.whole || rounded.parts))
            *out++ = '-';
        out = decimal_write_whole(out, rounded.whole, 1);
    } else {
        out += snprintf(out, DECIMAL_ROOM, "%.0f", value);
    }
    if (decimals == 0)
        return out;
    *out++ = mark;
    return decimal_write_whole(out, rounded.parts, decimals);
}

struct exact_text decimal_exact(double value)
{
    struct exact_text result = {"0"};
    for (int digits = 15; digits <= 17 && value != 0; digits++) {
        struct number back;
        snprintf(result.text, sizeof result.text, "%.*g", digits, value);
        if (number_parse(span_of(result.text), &back) && back.value == value)
            break;
    }
    return result;
}

int decimals_needed(double value, int least)
{
    while (least < 9 && rint(value * POWERS_OF_TEN[least]) / POWERS_OF_TEN[least] != value)
        least++;
    return least;
}
