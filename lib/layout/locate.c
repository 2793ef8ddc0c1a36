#include "layout/locate.h"

#include "layout/lookalike.h"
#include "layout/runs.h"
#include "text/pair.h"

#include <math.h>

static enum detection ambiguous(struct reason *reason, const struct fields *fields, int index,
                                const char *question)
{
    reason_about_field(reason, fields, index, question);
    return DETECTED_AMBIGUOUS;
}

static enum detection number_or_coordinate(struct reason *reason, const struct fields *fields,
                                           int index)
{
    return ambiguous(reason, fields, index,
                     "may be a point number or a coordinate; use -n for a point number, or name "
                     "the coordinate fields with -c");
}

static bool is_number(const struct fields *fields, int index)
{
    struct number number;
    return number_parse(fields_text(fields, index), &number);
}

static bool is_valid_pair(const struct fields *fields, int index, enum angle_format format,
                          struct pair *pair)
{
    return pair_read(fields, index, PAIR_ADJACENT, format, pair) && !pair->at[0].angle.problem &&
           !pair->at[1].angle.problem;
}

/* With D M S in three fields every number is whole, so only the count can show a point number. */
static enum detection judge_split_angles(const struct fields *fields, const struct shape *shape,
                                         struct location *location, struct reason *reason)
{
    struct pair pair;
    const int at = location->first;
    if (shape->named || !is_valid_pair(fields, at + 1, ANGLES_FIELDS, &pair) ||
        !run_starts_whole(fields, at))
        return DETECTED;
    if (is_valid_pair(fields, at, ANGLES_FIELDS, &pair))
        return run_length(fields, at) > 7 ? number_or_coordinate(reason, fields, at) : DETECTED;
    location->first++;
    location->point_number = true;
    return DETECTED;
}

/* With -n, "1,5,469401.1,4401491.1,48.2" has a code 5; but "1 0 0.5 1.1 1.2" has an x of 0. */
static bool is_dwarfed(const struct fields *fields, int index)
{
    struct number small, left, right;
    return number_scan(fields_text(fields, index), &small) &&
           number_scan(fields_text(fields, index + 1), &left) &&
           number_scan(fields_text(fields, index + 2), &right) &&
           fmin(fabs(left.value), fabs(right.value)) > 100 * (1 + small.value);
}

static enum detection judge_numbers(const struct fields *fields, const struct shape *shape,
                                    struct location *location, struct reason *reason)
{
    const int at = location->first;
    const enum run_start start = run_judge(fields, at, shape);
    if (start == RUN_UNMARKED_DMS)
        return ambiguous(reason, fields, at,
                         "starts what looks like degrees, minutes and seconds without marks; use "
                         "--in-angles=fields, or name the coordinate fields with -c");
    if (shape->named && at == 1)
        return start == RUN_POINT_NUMBER && is_dwarfed(fields, at)
                   ? ambiguous(reason, fields, at,
                               "may be a code or a coordinate; name the coordinate fields with -c")
                   : DETECTED;
    if (start == RUN_AMBIGUOUS)
        return number_or_coordinate(reason, fields, at);
    if (start == RUN_NUMERIC_CODE)
        return ambiguous(reason, fields, at,
                         "may be a point number before a code, or a coordinate; name the "
                         "coordinate fields with -c");
    location->point_number = start == RUN_POINT_NUMBER;
    location->first += location->point_number;
    const bool coarser = run_is_finer_than(fields, at + 1, at);
    location->doubtful = !location->point_number && (coarser || run_starts_whole(fields, at)) &&
                         run_length(fields, at) > (shape->count > 3 ? shape->count : 3);
    return DETECTED;
}

/* In a file of pairs the count of numbers shows whether the first is a name. */
static enum detection judge_pairs(const struct fields *fields, const struct shape *shape,
                                  struct location *location, struct reason *reason)
{
    const int at = location->first, other = shape->other_field - 1;
    int spare = run_length(fields, at) - shape->count;
    spare -= other >= at && other < at + shape->count + spare;
    if (spare == 1 && at == 0 && run_starts_whole(fields, at))
        location->first++;
    else if (spare > 1 || (spare == 1 && (at == 0 || run_starts_whole(fields, at))))
        return ambiguous(reason, fields, at,
                         "starts more numbers than a pair of points has; name the coordinate "
                         "fields with -c, or use -n if it is the name");
    location->first += location->first == other;
    return DETECTED;
}

/* A point number, a name such as E5 or a time stamp may pair up with the first angle. */
static enum detection judge_marked(const struct fields *fields, const struct pair *pair,
                                   struct location *location, struct reason *reason)
{
    struct pair later;
    const struct angle *angle = &pair->at[0].angle;
    /* "7 N 55.5 E 12.25" reads with the letters after the numbers too. */
    if (angle->parts == 1 && angle->last.bare && pair->at[0].last > location->first &&
        !angle->hemisphere_first &&
        pair_read(fields, location->first + 1, PAIR_ADJACENT, ANGLES_DEG, &later) &&
        later.at[0].angle.hemisphere_first) {
        if (later.at[0].angle.style == STYLE_PLAIN)
            return number_or_coordinate(reason, fields, location->first);
        location->first++;
        location->point_number = true;
        return DETECTED;
    }

    if (!pair_read(fields, pair->at[1].first, PAIR_ADJACENT, ANGLES_DEG, &later) ||
        pair_is_plain(&later))
        return DETECTED;
    if (angle->style == STYLE_PLAIN && angle->last.bare && angle->hemisphere)
        location->first = pair->at[1].first;
    else if (angle->style == STYLE_COLONS && !angle->hemisphere &&
             !resembles_coordinate(fields_text(fields, location->first)))
        return ambiguous(reason, fields, location->first,
                         "may be a time or an angle; name the coordinate fields with -c");
    return DETECTED;
}

static enum detection try_angles(const struct fields *fields, const struct shape *shape,
                                 struct location *location, struct reason *reason)
{
    struct pair pair;
    const int at = location->first;
    if (!pair_read(fields, at, PAIR_ADJACENT, shape->angles, &pair))
        return DETECTED_NOTHING;
    if (shape->angles == ANGLES_FIELDS)
        return judge_split_angles(fields, shape, location, reason);
    if (!pair_is_plain(&pair))
        return judge_marked(fields, &pair, location, reason);
    /* Whole numbers that run into "53 48 33.82 N" are point numbers and codes. */
    for (int next = at + 1; next <= at + 2 && run_starts_whole(fields, next - 1); next++)
        if (pair_read(fields, next, PAIR_ADJACENT, shape->angles, &pair) && !pair_is_plain(&pair) &&
            pair.at[0].angle.hemisphere) {
            location->first = next;
            location->point_number = true;
            return DETECTED;
        }
    if (shape->kind == KIND_HEIGHT && run_length(fields, at) == 2 && run_starts_whole(fields, at))
        return number_or_coordinate(reason, fields, at);
    return judge_numbers(fields, shape, location, reason);
}

static enum detection try_numbers(const struct fields *fields, const struct shape *shape,
                                  struct location *location, struct reason *reason)
{
    for (int i = 0; i < shape_required(shape); i++)
        if (!is_number(fields, location->first + i))
            return DETECTED_NOTHING;
    if (shape->kind == KIND_PAIRS)
        return judge_pairs(fields, shape, location, reason);
    return judge_numbers(fields, shape, location, reason);
}

/* A decimal number, or a whole one with at most a name before it: "Survey phase 2" is a title. */
static bool is_lone_height(const struct fields *fields, int index)
{
    return is_number(fields, index) && run_length(fields, index) == 1 &&
           (!run_starts_whole(fields, index) || (index <= 1 && index == fields->count - 1));
}

enum detection locate_coordinates(const struct fields *fields, const struct shape *shape, int from,
                                  struct location *location, struct reason *reason)
{
    for (int i = from; i < fields->count && i < FIELD_LIMIT; i++) {
        if (i + 1 == shape->other_field)
            continue;
        *location = (struct location){.first = i};
        const enum detection found = shape_reads_angles(shape)
                                         ? try_angles(fields, shape, location, reason)
                                         : try_numbers(fields, shape, location, reason);
        if (found != DETECTED_NOTHING)
            return found;
        location->height_alone = shape->kind == KIND_HEIGHT && is_lone_height(fields, i);
        const struct span text = fields_text(fields, i);
        /* Before just two numbers, N/A more likely stands for a coordinate than for a code. */
        const bool damaged =
            resembles_coordinate(text) || (means_no_value(text) && run_length(fields, i + 1) == 2);
        if (location->height_alone || damaged) {
            /* "55 1O0": the whole number before the damaged one belongs to the record. */
            location->first -= !location->height_alone && i > from && !is_number(fields, i) &&
                               is_number(fields, i - 1);
            return DETECTED;
        }
        if (ends_in_decimal(text) && run_length(fields, i + 1) > 0)
            return ambiguous(reason, fields, i,
                             "ends in a number, which may be a coordinate; mend the separators, or "
                             "use -n or -c if it is a name");
    }
    return DETECTED_NOTHING;
}
