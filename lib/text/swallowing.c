#include "text/swallowing.h"

#include "text/field_numbers.h"
#include "text/number.h"

/* "B 2 990.5" and "B990.5" end in a fraction. A time of day does not. */
static struct name_end name_end_of(struct span name)
{
    const char *p = name.end;
    while (p > name.start && is_digit(p[-1]))
        p--;
    const bool has_fraction =
        p < name.end && p - name.start > 1 && is_one_of(p[-1], ".,") && is_digit(p[-2]);
    for (p -= has_fraction; p > name.start && is_digit(p[-1]);)
        p--;
    return span_holds(name, ':') ? (struct name_end){0, false}
                                 : (struct name_end){(int)(name.end - p), has_fraction};
}

static struct outline outline_of(struct placed_record record)
{
    const struct span name = fields_text(record.fields, record.first - 1);
    struct outline outline = {.run = run_length(record.fields, record.first),
                              .leftmost = field_size(record.fields, record.first),
                              .has_decimal_name = name_end_of(name).has_fraction};
    for (int axis = 0; axis < 2; axis++) {
        struct number number;
        const bool is_there =
            record.first > 0 && record.column[axis] >= 0 &&
            number_parse(fields_text(record.fields, record.column[axis] + 1), &number);
        outline.own[axis] = record.value[axis];
        outline.beside[axis] = is_there ? number.value : NAN;
    }
    return outline;
}

/* A fraction is enough among names that have none, unless the point is where it belongs. Other
 * digits, which many names end in, need a point that has slid and room for the lost number. */
static bool looks_swollen(struct name_end name, const double point[2],
                          const struct outline *reference)
{
    if (name.has_fraction && !reference->has_decimal_name)
        return !is_clearly_nearer(point[0], point[1], reference->own, reference->beside);
    return name.length > 0 && has_slid(reference, point[0], point[1]) &&
           pow(10, name.length + 1) > reference->leftmost;
}

unsigned long long swallow_watch_see(struct swallow_watch *watch, struct placed_record record)
{
    const struct name_end name = name_end_of(fields_text(record.fields, record.first - 1));
    if (watch->records == 0) {
        *watch = (struct swallow_watch){1, outline_of(record), name, record.line};
        return 0;
    }
    if (watch->records == 1) {
        const struct outline second = outline_of(record);
        watch->records = 2;
        if (watch->reference.run < second.run &&
            looks_swollen(watch->first_name, watch->reference.own, &second)) {
            watch->reference = second;
            return watch->first_line;
        }
    }
    return looks_swollen(name, record.value, &watch->reference) &&
                   run_length(record.fields, record.first) < watch->reference.run
               ? record.line
               : 0;
}
