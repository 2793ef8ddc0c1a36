/* Lines whose fields seem to have moved, in a way that the reader accepts. */
#include "filter/guards.h"
#include "text/field_numbers.h"

/* The fast path looks at no more names than this. */
enum { MOST_NAMES = 64 };

/* With -c, as in "7 12 5000.5 6000.5" after "7 5000.5 6000.5". */
static bool is_pushed_right(const struct layout *layout, const struct fields *fields, int first)
{
    return layout->source == FROM_USER && fields->count > layout->cells && !layout->starts_whole &&
           run_starts_whole(fields, first) && run_length(fields, first) > layout->run;
}

bool has_slipped(struct swallow_watch *watch, struct reader *reader)
{
    const struct layout *layout = &reader->layout;
    const struct fields *fields = &reader->fields;
    const int first = layout_first_column(layout);
    const unsigned long long line = reader->input->line_number;
    const unsigned long long swollen = swallow_watch_see(
        watch, (struct placed_record){fields, first, layout->column, reader->record.value, line});
    if (!layout->plain || first > MOST_NAMES)
        return false;
    /* The fast path passes a decimal name wherever the layout has one. */
    watch->reference.has_decimal_name |= first > 0 && layout->numeric >> (first - 1) & 1;
    if (swollen == line)
        reason_about_field(&reader->reason, fields, first - 1,
                           "seems to have swallowed a coordinate");
    else if (swollen != 0)
        reason_set(&reader->reason, "the name in line %llu seems to have swallowed a coordinate",
                   swollen);
    else if (is_pushed_right(layout, fields, first))
        reason_about_field(&reader->reason, fields, first,
                           "is a whole number in a line with more fields than the first record");
    else
        return false;
    return true;
}
