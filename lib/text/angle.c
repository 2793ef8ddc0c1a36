#include "text/angle.h"

#include "geodesy/trig.h"
#include "text/characters.h"
#include "text/fields.h"

/* For degrees, minutes and seconds: UTF-8, then GBK, then the Latin code pages. A doubled quote is
 * how CSV writes the mark of seconds. */
static const char *const MARKS[3] = {
    "°|º|˚|度|\xA1\xE3|\xB6\xC8|\xB0|\xBA",
    "'|′|’|´|分|m|\xA1\xE4|\xA1\xAF|\xB7\xD6|\x92|\xB4",
    "\"\"|\"|''|″|′′|”|’’|秒|\xA1\xE5|\xA1\xB1|\xC3\xEB|\x94",
};

size_t degree_sign_length(struct span text)
{
    return span_is_empty(text) || is_ascii(*text.start) ? 0 : span_prefix(text, MARKS[0]);
}

static bool take_blanks(struct span *text)
{
    const char *const start = text->start;
    text->start = skip_padding(*text, BLANKS);
    return text->start != start;
}

static char take_hemisphere(struct span *text)
{
    static const char *const words[] = {"北纬", "南纬", "东经", "西经"};
    if (span_is_empty(*text) || is_digit(*text->start))
        return 0;
    if (is_one_of(to_lower(*text->start), "nsew"))
        return to_lower(*text->start++);
    for (int i = 0; i < 4 && !is_ascii(*text->start); i++)
        if (span_starts_with(*text, words[i])) {
            text->start += strlen(words[i]);
            return "nsew"[i];
        }
    return 0;
}

bool has_only_angle_marks(struct span text)
{
    while (!span_is_empty(text)) {
        size_t length = is_ascii(*text.start) ? 1 : space_length(text);
        for (int part = 0; part < 3 && length == 0; part++)
            length = span_prefix(text, MARKS[part]);
        if (length == 0 && !take_hemisphere(&text))
            return false;
        text.start += length;
    }
    return true;
}

static bool take_mark(struct span *text, int part, bool after_letter_m)
{
    if (span_is_empty(*text))
        return false;
    size_t length = !is_ascii(*text->start) || is_one_of(*text->start, "'\"m")
                        ? span_prefix(*text, MARKS[part])
                        : 0;
    /* An s is seconds only in the spelling 53d48m33s; elsewhere it is south. */
    if ((part == 0 && *text->start == 'd') || (part == 2 && after_letter_m && *text->start == 's'))
        length = 1;
    text->start += length;
    return length > 0;
}

static bool at_digit(struct span text)
{
    return !span_is_empty(text) && is_digit(*text.start);
}

/* Takes what follows a part. True if another part comes, in the same style. */
static bool take_joint(struct span *text, struct angle *angle, bool *letter_m)
{
    const int part = angle->parts - 1;
    const bool may_be_marked = part == 0 || angle->style == STYLE_MARKED;
    enum angle_style style = STYLE_SPACED;
    if (may_be_marked && take_mark(text, part, *letter_m)) {
        style = angle->style = STYLE_MARKED;
        *letter_m = text->start[-1] == 'm';
        angle->loose_end = false;
    }
    struct span next = *text;
    if (style != STYLE_MARKED && span_starts_with(next, ":")) {
        style = STYLE_COLONS;
        next.start++;
    }
    const bool spaced = style != STYLE_COLONS && take_blanks(&next);
    if (part == 2 || !angle->last.bare || !at_digit(next) || (part > 0 && style != angle->style))
        return false;
    angle->style = style;
    angle->loose_end = spaced && style == STYLE_MARKED;
    *text = next;
    return true;
}

static double sexagesimal(const double part[3], const char **problem)
{
    const double degrees = sexagesimal_degrees(part[0], part[1], part[2]);
    if (!isnan(degrees))
        return degrees;
    *problem = "has minutes or seconds of 60 or more";
    return part[0];
}

/* DD.MMSSsss is split as text: in binary, 1.05 is just short of five minutes. */
static double unpack(struct span text, const struct number *number, const char **problem)
{
    char seconds[40] = "00.";
    double part[3] = {0, 0, 0};
    const char *p = text.start;
    for (; p < text.end && is_digit(*p); p++)
        part[0] = part[0] * 10 + (*p - '0');
    p += number->mark != 0;
    if (text.end - p != number->decimals)
        *problem = "has an exponent, which a packed angle cannot have";
    for (int i = 0; i < number->decimals && i < (int)sizeof seconds - 1; i++) {
        if (i < 2)
            part[1] += (p[i] - '0') * (i == 0 ? 10 : 1);
        else
            seconds[i < 4 ? i - 2 : i - 1] = p[i];
    }
    struct number parsed;
    number_parse(span_of(seconds), &parsed);
    part[2] = parsed.value;
    return sexagesimal(part, problem);
}

/* DDMM.mmmm is split as text too. */
static double from_nmea(struct span text, const struct number *number, const char **problem)
{
    const char *const point = number->mark ? text.end - number->decimals - 1 : text.end;
    struct number degrees = {0}, minutes = {0};
    if (point - text.start < 3 || !number_parse((struct span){text.start, point - 2}, &degrees) ||
        !degrees.bare || !number_parse((struct span){point - 2, text.end}, &minutes) ||
        !is_digit(point[-1]))
        *problem = "is not DDMM.mmmm";
    return sexagesimal((const double[]){degrees.value, minutes.value, 0}, problem);
}

static double plain_degrees(struct span text, enum angle_format format, struct angle *angle)
{
    if (format == ANGLES_PACKED)
        return unpack(text, &angle->last, &angle->problem);
    if (format == ANGLES_NMEA)
        return from_nmea(text, &angle->last, &angle->problem);
    if (angle->hemisphere && angle->last.mark &&
        (int)span_length(text) - angle->last.decimals > 4 && is_digit(text.start[3]))
        angle->problem = "looks like DDMM.mmmm; if it is, use --in-angles=nmea";
    return angle_in_degrees(angle->last.value, angle->last.decimals, format);
}

double angle_in_degrees(double value, int decimals, enum angle_format format)
{
    if (format == ANGLES_GRAD)
        return value * 9 / 10;
    if (format != ANGLES_RAD)
        return value;
    /* A pole written in radians may have been rounded up. */
    const double degrees = value * DEGREES_PER_RADIAN;
    return degrees > 90 && degrees < 90.001 && decimals >= 7 &&
                   degrees < 90 + 0.51 * DEGREES_PER_RADIAN * pow(10, -decimals)
               ? 90
               : degrees;
}

bool angle_parse(struct span text, enum angle_format format, struct angle *angle)
{
    *angle = (struct angle){.hemisphere = take_hemisphere(&text)};
    angle->hemisphere_first = angle->hemisphere != 0;
    take_blanks(&text);
    const size_t minus = minus_length(text), sign = minus ? minus : span_starts_with(text, "+");
    text.start += sign;
    if (!at_digit(text) && !span_starts_with(text, "."))
        return false;

    double part[3] = {0, 0, 0};
    struct span digits;
    bool letter_m = false;
    do {
        digits = (struct span){text.start, number_scan(text, &angle->last)};
        if (!digits.end)
            return false;
        text.start = digits.end;
        part[angle->parts++] = angle->last.value;
    } while (take_joint(&text, angle, &letter_m));
    take_blanks(&text);
    if (!angle->hemisphere)
        angle->hemisphere = take_hemisphere(&text);
    if (!span_is_empty(text))
        return false;

    angle->degrees = angle->style == STYLE_PLAIN ? plain_degrees(digits, format, angle)
                                                 : sexagesimal(part, &angle->problem);
    if (minus || angle->hemisphere == 's' || angle->hemisphere == 'w')
        angle->degrees = -angle->degrees;
    if (sign && angle->hemisphere)
        angle->problem = "has both a sign and a hemisphere";
    if (!isfinite(angle->degrees))
        angle->problem = "is too large";
    return true;
}
