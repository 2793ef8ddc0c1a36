/* Holds later lines against the first record. One whose fields have moved would read without error,
 * as another point. */
#include "layout/reader_state.h"
#include "text/lookalike.h"

/* So many records must bear out a choice that rested on the first one's values. */
enum { TRIAL_RECORDS = 100 };

enum {
    REMEMBERED_FIELDS = 64, /* the bits of layout.numeric */
    NAME_DECIMALS = 2,      /* as in point 12.03 */
    HEIGHT_DECIMALS = 6     /* a number with more is an angle */
};

void drift_remember(struct layout *layout, const struct fields *fields, const struct record *record,
                    const struct verdict *verdict)
{
    const int first = layout_first_column(layout);
    const struct reading *displaced = verdict->displaced;
    if (displaced && !objects(displaced, POINT_NUMBER) && objects(displaced, IMPLAUSIBLE)) {
        layout->on_trial = TRIAL_RECORDS;
        layout->passed_over = first - displaced->first;
    }
    if (layout->height == HEIGHT_MAYBE && layout->shape.optional_height &&
        record->place[2].first != NO_COLUMN)
        layout->height = HEIGHT_COLUMN;
    else if (layout->height == HEIGHT_MAYBE && layout->shape.optional_height &&
             record->height_column == NO_COLUMN && layout->separator != BLANKS)
        layout->height = HEIGHT_CODES;
    layout->settled = true;
    layout->plain = record->plain;
    layout->starts_whole = run_starts_whole(fields, first);
    layout->follows_empty =
        layout->source == FROM_RECORD && span_is_empty(fields_text(fields, first - 1));
    layout->run = run_length(fields, first);
    if (fields->count > layout->cells)
        layout->cells = fields->count;
    layout->numeric = 0;
    for (int i = 0; i < first && i < REMEMBERED_FIELDS; i++)
        layout->numeric |= (uint64_t)resembles_coordinate(fields_text(fields, i)) << i;
}

static bool is_delimited_with_header(const struct layout *layout)
{
    return layout->source == FROM_HEADER && layout->separator != BLANKS;
}

/* With a name missing, a coordinate slides into the fields before the first column. */
static bool check_names(struct layout *layout, const struct fields *fields, int first,
                        struct reason *reason)
{
    if (is_delimited_with_header(layout) && fields->count >= layout->cells)
        return true;
    for (int i = layout->shape.named; i < first && i < REMEMBERED_FIELDS; i++) {
        const struct span text = fields_text(fields, i);
        const bool has_mark =
            span_holds(text, '.') || (layout->separator != ',' && span_holds(text, ','));
        if (layout->numeric >> i & 1 || (layout->plain && (!has_mark || span_holds(text, ':'))))
            continue;
        struct number number;
        const bool could_be_name = number_parse(text, &number) &&
                                   number.decimals <= NAME_DECIMALS &&
                                   run_decimals(fields, first) >= number.decimals + 2;
        const bool short_run = layout->plain && run_length(fields, first) < layout->run;
        if (!(resembles_coordinate(text) && (short_run || !could_be_name)) &&
            !(short_run && ends_in_decimal(text)))
            continue;
        layout->disproved = layout->follows_empty && i == first - 1 && !short_run;
        return reason_about_field(
            reason, fields, i,
            layout->disproved
                ? "is a number where the records before had nothing, so they seem to have been "
                  "misread; name the fields with -c"
                : "is a number where the first record has a name; if it is the name, use -n or -c");
    }
    return true;
}

/* With a field too many, a whole number slides into the first column. */
static bool check_whole_start(struct layout *layout, const struct fields *fields, int first,
                              struct reason *reason)
{
    struct number number;
    if (!number_parse(fields_text(fields, first), &number) || number.mark)
        return true;
    const bool whole = number.bare;
    const bool longer = run_length(fields, first) > layout->run;
    if (layout->separator == ',' && whole && !layout->starts_whole && longer &&
        fields->count > layout->cells + !is_delimited_with_header(layout))
        return reason_set(reason, "too many fields; a decimal comma or an unquoted comma in a "
                                  "name would do that");
    if (is_delimited_with_header(layout))
        return true;
    const enum run_start start = run_judge(fields, first, &layout->shape);
    if (start == RUN_UNMARKED_DMS && (longer || !layout->starts_whole))
        return reason_set(reason, "degrees, minutes and seconds without marks need "
                                  "--in-angles=fields, for the whole file");
    /* "1 1000 2000" may have been a first station with round coordinates. But whole degrees are
     * common, so for angles the "height" must have the decimals of a longitude. */
    const bool numbered =
        start == RUN_POINT_NUMBER ||
        (start == RUN_AMBIGUOUS &&
         (layout->shape.kind != KIND_GEO || run_decimals(fields, first + 1) > HEIGHT_DECIMALS));
    const bool unproven =
        numbered && layout->starts_whole && !layout->shape.named && layout->source == FROM_RECORD;
    layout->disproved = unproven && !longer;
    if ((start != RUN_COORDINATE && longer) || unproven)
        return reason_about_field(reason, fields, first,
                                  "seems to be a point number, where the first record has a "
                                  "coordinate; use -n or -c");
    return true;
}

/* The fields that were passed over hold a plausible point, and those that were chosen do not. A
 * fitter finds any point plausible, so nothing speaks for the chosen ones. */
static bool favours_passed_over(const struct layout *layout, const struct fields *fields,
                                const struct record *record)
{
    const struct shape *shape = &layout->shape;
    struct layout other = *layout;
    struct record there;
    struct reason unsaid;
    for (int axis = 0; axis < shape->count; axis++)
        other.column[axis] -= other.column[axis] == NO_COLUMN ? 0 : layout->passed_over;
    return record_read(&other, fields, &there, &unsaid) &&
           (!shape->judge || (!is_plausible(shape->judge(shape->job, record->value)) &&
                              is_plausible(shape->judge(shape->job, there.value))));
}

bool drift_check(struct layout *layout, const struct fields *fields, const struct record *record,
                 struct reason *reason)
{
    if (layout->on_trial > 0 && !layout->disproved) {
        layout->on_trial--;
        layout->disproved = favours_passed_over(layout, fields, record);
    }
    if (layout->disproved)
        return reason_set(reason, "the first record seems to have been misread, and all after it; "
                                  "name the fields with -c");
    if (layout->source == FROM_USER)
        return true;
    const int first = layout_first_column(layout);
    const bool is_longer = layout->source == FROM_RECORD && run_length(fields, first) > layout->run;
    if (is_longer && layout->column[0] == NO_COLUMN)
        return reason_set(reason, "several numbers, where the first record has a height alone");
    if (is_longer && layout->shape.kind == KIND_PAIRS)
        return reason_set(reason,
                          "more numbers than the first record has; name the fields with -c");
    return check_names(layout, fields, first, reason) &&
           (!record->plain || layout->shape.kind == KIND_PAIRS ||
            check_whole_start(layout, fields, first, reason));
}
