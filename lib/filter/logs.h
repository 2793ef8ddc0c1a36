/* Advice for a log, whose lines are of several kinds and start with a word that says which. */
#ifndef FILTER_LOGS_H
#define FILTER_LOGS_H

#include "layout/reader_state.h"

enum { MOST_LINE_KINDS = 16 };

/* It starts as zeros, for each file. */
struct log_signs {
    struct {
        unsigned long long word; /* its hash */
        bool is_good;            /* a line of this kind was a record */
    } kind[MOST_LINE_KINDS];
    int count;
    bool repeats, has_sentences;
    bool has_seen_record; /* since the last bad line; until then the next one is wanted */
    bool has_bad_lines;
};

/* For a first record, which may be an NMEA sentence. Returns what the line is, given the height
 * that has been read from it. */
enum line_type log_check_height(struct reader *reader, const struct shape *shape);

void log_see_record(struct log_signs *signs, struct span line);
void log_see_bad_line(struct log_signs *signs, struct span line);

/* Whether a bad line that has not been seen yet is of a kind that holds no points. `ahead` is whole
 * lines that follow it, if any are at hand. */
bool log_is_other_kind(const struct log_signs *signs, struct span line, struct span ahead);

/* At the end of a file that was read without --only. */
void log_advise(const struct log_signs *signs, const struct input *input, enum angle_format angles);

#endif
