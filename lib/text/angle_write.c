#include "text/angle.h"
#include "text/decimal.h"

#include <math.h>

char *angle_write_sexagesimal(char *out, double degrees, bool packed, int second_decimals,
                              char mark, const char *letters)
{
    /* One rounding, to the last place of the seconds, so that a carry reaches the degrees. */
    const uint64_t second = WHOLE_POWERS_OF_TEN[second_decimals];
    const struct rounded rounded = decimal_round(fabs(degrees), 3600 * second);
    const bool negative = degrees < 0 && (rounded.whole || rounded.parts);
    const uint64_t seconds = rounded.parts / second;
    if (negative && !letters)
        *out++ = '-';
    out = decimal_write_whole(out, rounded.whole, 1);
    *out++ = (char)(packed ? mark : ':');
    out = decimal_write_whole(out, seconds / 60, 2);
    if (!packed)
        *out++ = ':';
    out = decimal_write_whole(out, seconds % 60, 2);
    if (!packed)
        *out++ = mark;
    out = decimal_write_whole(out, rounded.parts % second, second_decimals);
    if (letters)
        *out++ = letters[negative];
    return out;
}
