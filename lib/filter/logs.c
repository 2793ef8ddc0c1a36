#include "filter/logs.h"

#include "io/notice.h"
#include "text/span.h"

/* Fields of a GGA sentence of NMEA 0183, from 0. */
enum { GGA_QUALITY = 6, GGA_ALTITUDE = 9 };

#define GGA_CURE "use the example gga.awk to get latitude, longitude and height"

/* The three letters of its type, if the first field ends as in $GPGGA; else an empty span. */
static inline struct span sentence_type(struct span line)
{
    enum { ADDRESS = sizeof "$GPGGA" - 1, TYPE = 3 };
    const char *const comma = memchr(line.start, ',', span_length(line));
    bool found = comma && comma - line.start >= ADDRESS && comma[-ADDRESS] == '$';
    for (int i = 1; found && i < ADDRESS; i++)
        found = comma[-i] >= 'A' && comma[-i] <= 'Z';
    return found ? (struct span){comma - TYPE, comma} : span_of("");
}

static inline bool is_sentence(struct span line)
{
    return !span_is_empty(sentence_type(line));
}

static inline bool is_gga_sentence(struct span line)
{
    return span_starts_with(sentence_type(line), "GGA");
}

/* After the angles of a sentence come the quality of the fix, a speed or a time. */
enum line_type log_check_height(struct reader *reader, const struct shape *shape)
{
    const struct record *record = &reader->record;
    const int field = record->place[2].first,
              after = record->place[record->place[1].first > record->place[0].first].last + 1;
    const bool is_gga = is_gga_sentence(reader->fields.line);
    const bool is_guessed = reader->layout.source == FROM_RECORD && shape->angles == ANGLES_NMEA;
    if (shape->count < 3 || shape->copies_height)
        return LINE_RECORD;
    if ((is_gga && field == GGA_QUALITY) ||
        (is_guessed && field != NO_COLUMN && is_sentence(reader->fields.line))) {
        reason_about_field(&reader->reason, &reader->fields, field,
                           "of this sentence is not a height; " GGA_CURE);
        return LINE_AMBIGUOUS;
    }
    if (is_gga && field == GGA_ALTITUDE && shape->heights == ELLIPSOIDAL)
        input_warning(
            reader->input,
            "field %d is the height above sea level, but is read as ellipsoidal; " GGA_CURE,
            field + 1);
    else if (is_guessed && field == NO_COLUMN && run_length(&reader->fields, after) > 0)
        input_warning(reader->input,
                      "no height is read beside NMEA's angles, so it counts as 0; %s",
                      is_gga ? GGA_CURE : "name the fields with -c");
    return LINE_RECORD;
}

/* The hash of a line's first word; 0 if that has no letter. */
static unsigned long long kind_of(struct span line)
{
    struct span word = {line.start, line.start};
    while (word.end < line.end && !is_one_of(*word.end, " \t,;|"))
        word.end++;
    return span_has_letter(word) ? span_hash(word) : 0;
}

static int place_of_kind(const struct log_signs *signs, unsigned long long kind)
{
    int at = 0;
    while (at < signs->count && signs->kind[at].word != kind)
        at++;
    return at;
}

static void see_line(struct log_signs *signs, struct span line, bool is_good)
{
    const unsigned long long hash = kind_of(line);
    const int at = place_of_kind(signs, hash);
    signs->has_sentences |= is_sentence(line);
    signs->repeats |= at < signs->count;
    if (at == MOST_LINE_KINDS || hash == 0)
        return;
    signs->count += at == signs->count;
    signs->kind[at].word = hash;
    signs->kind[at].is_good |= is_good;
}

void log_see_record(struct log_signs *signs, struct span line)
{
    if (!signs->has_seen_record)
        see_line(signs, line, true);
    signs->has_seen_record = true;
}

void log_see_bad_line(struct log_signs *signs, struct span line)
{
    see_line(signs, line, false);
    signs->has_seen_record = false;
    signs->has_bad_lines = true;
}

bool log_is_other_kind(const struct log_signs *signs, struct span line, struct span ahead)
{
    enum { LINES_AHEAD = 8 };
    const unsigned long long own = kind_of(line);
    const int at = place_of_kind(signs, own);
    bool has_good_kind = false, repeats = signs->repeats || at < signs->count;
    if (own == 0 || (at < signs->count && signs->kind[at].is_good))
        return false;
    for (int i = 0; i < signs->count; i++)
        has_good_kind |= signs->kind[i].is_good;
    for (int i = 0; i < LINES_AHEAD && has_good_kind && !repeats && !span_is_empty(ahead); i++) {
        const unsigned long long next = kind_of(take_line(&ahead));
        repeats = next == own || place_of_kind(signs, next) < signs->count;
    }
    return has_good_kind && repeats;
}

void log_advise(const struct log_signs *signs, const struct input *input, enum angle_format angles)
{
    bool has_bad_kind = false;
    for (int i = 0; i < signs->count; i++)
        has_bad_kind |= !signs->kind[i].is_good;
    if (signs->has_sentences && signs->has_bad_lines && (signs->count > 1 || angles != ANGLES_NMEA))
        message("%s: this is a log of NMEA sentences; read its positions with --only GGA "
                "--in-angles=nmea",
                input->name);
    else if (signs->count > 1 && signs->repeats && has_bad_kind)
        message("%s: the lines seem to be of several kinds; pick those with points with --only",
                input->name);
}
