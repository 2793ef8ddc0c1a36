#include "text/field_numbers.h"

#include "text/lookalike.h"
#include "text/number.h"

#include <math.h>

/* Longer runs tell no more. */
enum { LONGEST_RUN = 12 };

int run_length(const struct fields *fields, int start)
{
    int length = 0;
    for (struct number number; length < LONGEST_RUN; length++) {
        const struct span text = fields_text(fields, start + length);
        if (!number_parse(text, &number) && !resembles_coordinate(text))
            break;
    }
    return length;
}

bool run_starts_whole(const struct fields *fields, int start)
{
    struct number number;
    return number_parse(fields_text(fields, start), &number) && number.bare;
}

double field_size(const struct fields *fields, int index)
{
    struct number number;
    return number_scan(fields_text(fields, index), &number) ? fabs(number.value) : -1;
}

int field_decimals(const struct fields *fields, int index)
{
    struct number number;
    return number_scan(fields_text(fields, index), &number) && number.mark ? number.decimals : -1;
}

int run_decimals(const struct fields *fields, int start)
{
    const int left = field_decimals(fields, start), right = field_decimals(fields, start + 1);
    return left < right ? left : right;
}
