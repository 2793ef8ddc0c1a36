/* Bytes from a file descriptor to whole lines, in a fixed buffer. */
#ifndef TEXT_LINES_H
#define TEXT_LINES_H

#include "text/encoding.h"
#include "text/line_ends.h"
#include "text/sha256.h"

enum {
    LINE_LIMIT = 1 << 20,
    READ_BYTES = 1 << 17,
    LINE_PADDING = 64 /* so many bytes before and after the lines may be read, and ignored */
};

/* Over a megabyte: give it static storage. Only the pages that are used take memory. */
struct lines {
    int fd;
    enum encoding encoding;
    bool at_end, after_cr, had_cr;
    bool holds_points;      /* and not a definition, parameters or a job */
    bool may_hold_noise;    /* zero bytes are let through */
    bool starved;           /* the chunk is only what was kept: no more can be added to it */
    bool lacks_last_end;    /* the chunk is the last, and its last LF was not in the input */
    struct line_ends *ends; /* gets each line's own end, unless it is null */
    struct sha256 *sum;     /* gets the bytes as they are read, unless it is null */
    const char *problem;    /* why reading stopped early, or null */
    unsigned long long bytes_read;
    size_t given, length; /* of `text`: handed out, and filled */
    size_t kept, raw_length;
    char margin[LINE_PADDING];
    char text[LINE_LIMIT + 2 * READ_BYTES + LINE_PADDING];
    char raw[READ_BYTES];
};

void lines_open(struct lines *lines, int fd);

/* Waits for at least one more line. Every line of `chunk` ends in LF, whatever it had. False at the
 * end of the input or, once the lines before it are out, at a problem. */
bool lines_next(struct lines *lines, struct span *chunk);

/* Has the next chunk start with `rest`, the end of this one. */
static inline void lines_keep(struct lines *lines, struct span rest)
{
    lines->kept = span_length(rest);
}

/* Whether this line of the chunk ends the input, and had no line end. */
static inline bool line_is_unended(const struct lines *lines, struct span line)
{
    return lines->lacks_last_end && line.end + 1 == lines->text + lines->given;
}

/* Takes the first line off a chunk; the line is without its LF. */
static inline struct span take_line(struct span *chunk)
{
    const struct span line = {chunk->start, memchr(chunk->start, '\n', span_length(*chunk))};
    chunk->start = line.end + 1;
    return line;
}

#endif
