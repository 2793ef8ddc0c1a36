#include "layout/column_names.h"

static size_t bracket_length(struct span text)
{
    return is_one_of(*text.start, "([\xEF\xC2\xA3") ? span_prefix(text, "(|[|（|°|\xA3\xA8") : 0;
}

/* The end of the characters beyond ASCII at the start. */
static const char *pass_foreign(struct span text)
{
    while (!span_is_empty(text) && !is_ascii(*text.start) && !bracket_length(text))
        text.start++;
    return text.start;
}

/* A letter of ASCII, or one with an accent in Latin-1 or UTF-8. */
static size_t letter_length(struct span text)
{
    if (is_ascii(*text.start))
        return is_letter(*text.start);
    const size_t foreign = (size_t)(pass_foreign(text) - text.start);
    return foreign == 1 || *text.start == '\xC3' ? foreign : 0;
}

static bool is_capital(char c)
{
    return c >= 'A' && c <= 'Z';
}

/* At a capital that starts a word, as in decimalLatitude and GPSLatitude. */
static bool starts_new_word(struct span rest)
{
    const char previous = rest.start[-1];
    const bool before_small = span_length(rest) > 1 && rest.start[1] >= 'a' && rest.start[1] <= 'z';
    return is_capital(*rest.start) && is_letter(previous) &&
           (!is_capital(previous) || before_small);
}

/* Takes a word or, where none starts, one mark; then the word is empty. */
static struct span take_word(struct span *text)
{
    struct span word = {text->start, text->start};
    while (word.end < text->end) {
        const struct span rest = {word.end, text->end};
        const size_t length = letter_length(rest);
        if (length == 0 || (word.end > word.start && starts_new_word(rest)))
            break;
        word.end += length;
    }
    if (span_is_empty(word))
        word.end = pass_foreign(*text);
    if (!span_is_empty(word))
        text->start = word.end;
    else
        text->start += is_ascii(*word.start) ? 1 : bracket_length(*text);
    return word;
}

/* Chinese and Japanese have no marks between words, so two characters at either end count too. */
static enum column_role role_within(struct span word, bool *whole)
{
    enum column_role role = span_is_empty(word) ? ROLE_QUALIFIER : word_role(word);
    *whole = role != ROLE_NONE;
    for (size_t bytes = 4;
         role == ROLE_NONE && !is_ascii(*word.start) && bytes <= 6 && bytes < span_length(word);
         bytes += 2)
        role = word_role((struct span){word.end - bytes, word.end});
    return role;
}

static struct span before_bracket(struct span name)
{
    struct span head = {name.start, name.start};
    while (head.end < name.end && !bracket_length((struct span){head.end, name.end}))
        head.end++;
    return head;
}

/* `seen` has a bit for each role that the words of a name have. */
static bool has_role(unsigned seen, enum column_role role)
{
    return seen >> role & 1;
}

static enum column_role leading_role(unsigned seen)
{
    for (enum column_role role = ROLE_OTHER; role < ROLE_ELLIPSOID; role++) {
        if (!has_role(seen, role))
            continue;
        /* "lat/lon" is neither. */
        if ((role == ROLE_LAT || role == ROLE_EASTING || role == ROLE_X) &&
            has_role(seen, partner_of(role)))
            return ROLE_NONE;
        if ((role == ROLE_ALTITUDE || role == ROLE_HEIGHT) && has_role(seen, ROLE_ELLIPSOID))
            return ROLE_ELLIPSOIDAL;
        return role;
    }
    return ROLE_NONE;
}

struct column_name column_name_of(struct span name)
{
    struct span rest = name, head = before_bracket(name);
    struct column_name result = {ROLE_NONE, 0};
    unsigned seen = 0;
    while (!span_is_empty(rest)) {
        bool whole;
        const struct span word = take_word(&rest);
        const enum column_role role = role_within(word, &whole);
        if (word.start < head.end && role < ROLE_QUALIFIER)
            seen |= 1U << role;
        if (word.start < head.end && (!whole || role == ROLE_LABEL))
            result.others = result.others * 31 + (whole || role == ROLE_NONE ? span_hash(word) : 1);
    }

    /* Shift JIS hides letters in its characters, so the name as a whole comes first. */
    if (!span_is_empty(head) && word_role(head) != ROLE_NONE && word_role(head) < ROLE_ELLIPSOID)
        return (struct column_name){word_role(head), 0};
    result.role = leading_role(seen);
    return result;
}

struct column_name column_stem_of(struct span name)
{
    name = before_bracket(name);
    struct span stem = name;
    const enum column_role role = word_stem(name, &stem);
    struct column_name result = {role, 1};
    /* In xlong and ylat, the letter repeats the stem. */
    for (const char *p = name.start; p < name.end && role != ROLE_NONE; p++)
        if ((p < stem.start || p >= stem.end) && !is_one_of(to_lower(*p), "xy"))
            result.others = result.others * 31 + (unsigned char)to_lower(*p);
    return result;
}

struct span name_word(struct span name, const char *choices)
{
    while (!span_is_empty(name)) {
        const struct span word = take_word(&name);
        if (!span_is_empty(word) && span_choice(word, choices) >= 0)
            return word;
    }
    return name;
}

struct span name_word_of_role(struct span name, enum column_role one, enum column_role other)
{
    for (bool whole; !span_is_empty(name);) {
        const struct span word = take_word(&name);
        const enum column_role role = role_within(word, &whole);
        if (role == one || role == other)
            return word;
    }
    return name;
}

/* The end of `phrase` at the start of `text`, or null. */
static const char *pass_phrase(struct span text, struct span phrase)
{
    for (; !span_is_empty(phrase); phrase.start++) {
        while (*phrase.start == ' ' && !span_is_empty(text) && is_one_of(*text.start, " ._-"))
            text.start++;
        if (*phrase.start != ' ' &&
            (span_is_empty(text) || to_lower(*text.start++) != *phrase.start))
            return NULL;
    }
    const bool goes_on =
        !span_is_empty(text) &&
        (is_digit(text.start[-1]) ? is_digit(*text.start)
                                  : letter_length(text) > 0 && !starts_new_word(text));
    return goes_on ? NULL : text.start;
}

struct span name_phrase(struct span name, const char *phrases)
{
    for (; !span_is_empty(name); take_word(&name))
        for (struct span list = span_of(phrases), phrase;
             is_letter(*name.start) && span_next_item(&list, '|', &phrase);) {
            const char *const end = pass_phrase(name, phrase);
            if (end)
                return (struct span){name.start, end};
        }
    return name;
}

enum label_sort label_sort_of(struct span name)
{
    static const char *const words[] = {
        [LABEL_MINOR] = "fid|oid|objectid|code|description|desc|remark|remarks|comment|note|layer|"
                        "type|date|time",
        [LABEL_NUMBER] = "no|nr|num|number|nummer|id|row|index|idx|seq|lfd|序号|s|sl|sr|sno|slno|"
                         "serial|count|counter|item|record|rec|control|survey",
        [LABEL_POINT] =
            "point|pt|pnt|pointid|ptid|ptno|station|stn|sta|mark|site|gcp|benchmark|"
            "label|punkt|pkt|pktnr|punktnummer|punktnr|punto|ponto|точка|пункт|点号|点番",
        [LABEL_NAME] = "name|pointname|ptname|stationname|punktname|nom|nombre|nome|имя|название|"
                       "点名|点名称"};
    enum label_sort sort = LABEL_MINOR;
    while (!span_is_empty(name)) {
        const struct span word = take_word(&name);
        enum label_sort own = LABEL_NAME;
        if (span_is_empty(word))
            continue;
        while (own > LABEL_UNKNOWN && span_choice(word, words[own]) < 0)
            own--;
        if (own == LABEL_UNKNOWN)
            return own;
        sort = own > sort ? own : sort;
    }
    return sort;
}

bool are_twin_names(struct span x, struct span y)
{
    enum { SHORTEST = 4 };
    if (span_length(x) < SHORTEST || span_length(x) != span_length(y))
        return false;
    const bool leads = to_lower(*x.start) == 'x' && to_lower(*y.start) == 'y',
               trails = to_lower(x.end[-1]) == 'x' && to_lower(y.end[-1]) == 'y';
    const struct span stem = {x.start + leads, x.end - !leads};
    return (leads || trails) &&
           span_equals_ignoring_case(stem, (struct span){y.start + leads, y.end - !leads}) &&
           column_name_of(stem).role != ROLE_OTHER && !name_has_word(stem, "normal|norm");
}

bool names_year(struct span name)
{
    const struct column_name whole = column_name_of(name);
    bool has_other_word = false;
    for (struct span rest = before_bracket(name); whole.others && !span_is_empty(rest);) {
        const struct span word = take_word(&rest);
        has_other_word |= !span_is_empty(word) && word_role(word) != ROLE_EPOCH &&
                          word_role(word) != ROLE_QUALIFIER &&
                          span_choice(word, "obs|observation|observed|survey|yr") < 0;
    }
    return (whole.role == ROLE_EPOCH && !has_other_word) || span_choice(name, "yr") == 0;
}

enum column_role take_coordinate_word(struct span *text)
{
    for (bool whole; !span_is_empty(*text);) {
        const enum column_role role = role_within(take_word(text), &whole);
        if (is_coordinate_role(role))
            return role;
    }
    return ROLE_NONE;
}

enum column_role role_of_parts(struct span degrees, struct span minutes)
{
    if (!name_has_word(minutes, "m|min|mins|minute|minutes|minuten|minutos"))
        return ROLE_NONE;
    const enum column_role role = take_coordinate_word(&degrees),
                           next = take_coordinate_word(&minutes);
    return (role == ROLE_LAT || role == ROLE_LON) && (next == role || next == ROLE_NONE)
               ? role
               : ROLE_NONE;
}

static bool starts_shift_jis(char c)
{
    return (unsigned char)c >= 0x88 && (unsigned char)c <= 0x9F;
}

bool may_name_coordinates(struct span line, int wanted)
{
    while (wanted > 0 && !span_is_empty(line)) {
        if (is_ascii(*line.start) && !is_letter(*line.start)) {
            line.start++;
            continue;
        }
        bool whole;
        const struct span word = take_word(&line);
        const enum column_role role = role_within(word, &whole);
        struct span stem;
        wanted -= is_coordinate_role(role) || (role == ROLE_NONE && word_stem(word, &stem)) ||
                  (role == ROLE_NONE && starts_shift_jis(*word.start));
    }
    return wanted == 0;
}
