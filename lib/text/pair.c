#include "text/pair.h"

/* Three parts and a hemisphere. */
enum { ANGLE_FIELDS = 4, JOINED_BYTES = 160 };

struct candidates {
    int count;
    struct placed_angle at[ANGLE_FIELDS]; /* the shortest first */
};

bool is_hemisphere_letter(struct span text)
{
    return span_length(text) == 1 && is_one_of(to_lower(*text.start), "nsew");
}

/* Adjacent numbers are separate values unless marks, a hemisphere or the user joins them. */
static bool is_one_angle(const struct angle *angle, int field_count, enum angle_format format)
{
    if (format == ANGLES_FIELDS)
        return angle->parts == 3;
    if (angle->loose_end)
        return field_count == 1 || (angle->hemisphere && !angle->hemisphere_first);
    return field_count == 1 || angle->hemisphere || angle->style == STYLE_MARKED;
}

static void find_readings(const struct fields *fields, int first, enum angle_format format,
                          struct candidates *readings)
{
    char joined[JOINED_BYTES];
    size_t length = 0;
    const struct span start = fields_text(fields, first);
    readings->count = 0;
    /* Most fields that are tried are words. In Chinese a hemisphere has six bytes. */
    if (!span_has_digit(start) && !is_hemisphere_letter(start) &&
        (span_length(start) != 6 || is_ascii(*start.start)))
        return;
    for (int last = first; last < first + ANGLE_FIELDS; last++) {
        struct span text = fields_text(fields, last);
        if (span_is_empty(text))
            return;
        const bool fits = length + span_length(text) < sizeof joined;
        if (fits) {
            memcpy(joined + length, text.start, span_length(text));
            length += span_length(text);
            text = (struct span){joined, joined + length};
            joined[length++] = ' ';
        } else if (last > first) {
            return;
        }
        struct placed_angle *reading = &readings->at[readings->count];
        if (!angle_parse(text, format, &reading->angle)) {
            if (is_hemisphere_letter(text))
                continue;
            return;
        }
        reading->first = first;
        reading->last = last;
        const bool has_fraction = reading->angle.last.mark != 0;
        readings->count += is_one_angle(&reading->angle, last - first + 1, format);
        /* After a fraction only a hemisphere can follow. */
        if (!fits || (has_fraction && !is_hemisphere_letter(fields_text(fields, last + 1))))
            return;
    }
}

static bool same_notation(const struct angle *left, const struct angle *right)
{
    if (!left->hemisphere != !right->hemisphere ||
        left->hemisphere_first != right->hemisphere_first)
        return false;
    if (left->style == STYLE_SPACED || right->style == STYLE_SPACED)
        return left->style == right->style && left->parts == right->parts;
    return left->hemisphere || left->style == right->style;
}

bool pair_read(const struct fields *fields, int first, int second, enum angle_format format,
               struct pair *pair)
{
    struct candidates left, right;
    find_readings(fields, first, format, &left);
    for (int i = left.count - 1; i >= 0; i--) {
        const int next = second == PAIR_ADJACENT ? left.at[i].last + 1 : second;
        if (next <= left.at[i].last)
            continue;
        find_readings(fields, next, format, &right);
        for (int j = right.count - 1; j >= 0; j--)
            if (same_notation(&left.at[i].angle, &right.at[j].angle)) {
                *pair = (struct pair){{left.at[i], right.at[j]}};
                return true;
            }
    }
    return false;
}

bool pair_read_half(const struct fields *fields, int first, enum angle_format format,
                    struct placed_angle *angle)
{
    struct candidates readings;
    find_readings(fields, first, format, &readings);
    if (readings.count > 0)
        *angle = readings.at[readings.count - 1];
    return readings.count > 0;
}

bool pair_is_plain(const struct pair *pair)
{
    return pair->at[0].angle.style == STYLE_PLAIN && !pair->at[0].angle.hemisphere &&
           pair->at[1].angle.style == STYLE_PLAIN && !pair->at[1].angle.hemisphere;
}
