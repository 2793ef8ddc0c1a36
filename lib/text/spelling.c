#include "text/spelling.h"

/* Takes the text up to the next digit, or the end. With `letter`, the first or the last byte that
 * is that letter is the hemisphere. */
static bool take_literal(struct span *text, char letter, struct literal *literal)
{
    const char *const start = text->start;
    while (!span_is_empty(*text) && !is_digit(*text->start))
        text->start++;
    size_t length = (size_t)(text->start - start);
    *literal =
        (struct literal){.padded = length > 0 && !span_is_empty(*text) && text->start[-1] == ' '};
    while (literal->padded && length > 1 && start[length - 2] == ' ')
        length--;
    if (length > sizeof literal->bytes)
        return false;
    const uint64_t flip = is_latitude_letter(letter) ? 'n' ^ 's' : 'e' ^ 'w';
    for (size_t i = 0; i < length; i++) {
        literal->bytes |= (uint64_t)(unsigned char)start[i] << 8 * i;
        literal->mask |= (uint64_t)0xFF << 8 * i;
        literal->opposite =
            letter && to_lower(start[i]) == letter ? flip << 8 * i : literal->opposite;
    }
    literal->bytes ^= letter == 's' || letter == 'w' ? literal->opposite : 0;
    literal->length = length;
    return !letter || literal->opposite;
}

bool spelling_learn(struct spelling *spelling, struct span text, const struct angle *angle,
                    enum angle_format format)
{
    const bool ends_in_letter = angle->hemisphere && !angle->hemisphere_first;
    struct span rest = text;
    double degrees = NAN;
    *spelling = (struct spelling){.format = angle->style == STYLE_PLAIN ? format : ANGLES_DMS,
                                  .parts = angle->parts,
                                  .mark = angle->last.mark,
                                  .takes_sign = !angle->hemisphere};
    /* Else the next field might go on with the angle. In 33s, s is the seconds or south. */
    if (!(angle->last.mark || ends_in_letter || angle->parts == 3) ||
        (ends_in_letter && span_holds(text, 'm')))
        return false;
    for (int i = 0; i <= angle->parts; i++) {
        const bool has_letter = i == (ends_in_letter ? angle->parts : 0);
        if (!take_literal(&rest, (char)(has_letter ? angle->hemisphere : 0), &spelling->literal[i]))
            return false;
        rest.start = span_is_empty(rest) ? rest.start : pass_digits(rest.start);
        if (i == angle->parts - 1 && spelling->mark && !span_is_empty(rest))
            rest.start = pass_digits(rest.start + 1);
    }
    if (!angle->hemisphere) {
        const size_t quotes = *text.start == '"';
        spelling->literal[0] = (struct literal){quotes * '"', quotes * 0xFF, 0, quotes, false};
    }
    return spelling_scan(spelling, text.start, &degrees) == text.end && degrees == angle->degrees;
}
