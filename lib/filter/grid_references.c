#include "filter/grid_references.h"

static size_t leading_digits(struct span text)
{
    return (size_t)(skip_digits(text.start, text.end) - text.start);
}

/* The SK of "A,SK", in a line that is split at its blanks. */
static struct span last_word(struct span text)
{
    const char *start = text.end;
    while (start > text.start && !is_one_of(start[-1], ",;|\" \t"))
        start--;
    return (struct span){start, text.end};
}

/* The grid ends two squares into O and T. */
static bool is_british(struct span letters)
{
    const char first = to_lower(letters.start[0]), second = to_lower(letters.start[1]);
    return span_choice(letters, "SV") < 0 &&
           (is_one_of(first, "hns") || (is_one_of(first, "ot") && is_one_of(second, "abfglmqrvw")));
}

/* The square at the origin is left out: there the digits are the whole coordinates. */
static bool is_square(struct span text, enum squares squares)
{
    const size_t zone = squares == MILITARY_SQUARES ? leading_digits(text) : 0,
                 letters = span_length(text) - zone;
    for (const char *p = text.start + zone; p < text.end; p++)
        if (!is_letter(*p) || to_lower(*p) == 'i')
            return false;
    if (squares == IRISH_SQUARES)
        return letters == 1 && is_one_of(*text.start, "BCDFGHJLMNOQRSTWXY");
    if (squares == BRITISH_SQUARES)
        return letters == 2 && is_british(text);
    return zone <= 2 && letters == (zone > 0 ? 3 : 2);
}

/* All else in Britain's first square is sea. */
static bool is_near_scilly(double easting, double northing)
{
    return easting > 75e3 && northing < 25e3;
}

bool is_grid_reference(const struct fields *fields, int first, enum squares squares, double easting,
                       double northing)
{
    const struct span east = fields_text(fields, first), north = fields_text(fields, first + 1);
    /* A spreadsheet drops leading zeros, and may give the letters any column. */
    if (squares == BRITISH_SQUARES && !is_near_scilly(easting, northing)) {
        for (int i = 0; i < fields->count; i++)
            if (is_square(last_word(fields_text(fields, i)), squares))
                return true;
        return false;
    }
    /* One letter is as often a name, so Ireland's references must be whole numbers. */
    return leading_digits(east) > 0 && leading_digits(east) == leading_digits(north) &&
           is_square(last_word(fields_text(fields, first - 1)), squares) &&
           (squares != IRISH_SQUARES || leading_digits(east) == span_length(east));
}
