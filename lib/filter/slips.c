#include "filter/slips.h"

#include "text/field_numbers.h"

/* "B 2 990.5" and "B990.5" do, where a separator has been lost. A time of day does not. */
static bool ends_in_fraction(struct span text)
{
    const char *p = text.end;
    while (p > text.start && is_digit(p[-1]))
        p--;
    return p < text.end && p - text.start > 1 && is_one_of(p[-1], ".,") && is_digit(p[-2]) &&
           !span_holds(text, ':');
}

bool has_slipped(const struct layout *layout, const struct fields *fields, struct reason *reason)
{
    const int first = layout_first_column(layout), run = run_length(fields, first);
    const bool by_user = layout->source == FROM_USER;
    if (!layout->plain || !(by_user || (layout->shape.named && first == 1)))
        return false;
    if (run < layout->run && first > 0 && first <= 64 && !(layout->numeric >> (first - 1) & 1) &&
        ends_in_fraction(fields_text(fields, first - 1)))
        return !reason_about_field(reason, fields, first - 1,
                                   "seems to have swallowed a coordinate");
    if (by_user && run > layout->run && fields->count > layout->cells && !layout->starts_whole &&
        run_starts_whole(fields, first))
        return !reason_about_field(
            reason, fields, first,
            "is a whole number in a line with more fields than the first record");
    return false;
}
