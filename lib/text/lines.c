#include "text/lines.h"

#include "text/foreign.h"

#include <errno.h>
#include <poll.h>
#include <unistd.h>

void lines_open(struct lines *lines, int fd)
{
    lines->fd = fd;
    lines->encoding = ENCODING_UNDECIDED;
    lines->at_end = lines->after_cr = lines->had_cr = false;
    lines->holds_points = lines->may_hold_noise = lines->starved = lines->lacks_last_end = false;
    lines->ends = NULL;
    lines->sum = NULL;
    lines->kept = 0;
    lines->problem = NULL;
    lines->bytes_read = lines->given = lines->length = lines->raw_length = 0;
}

static size_t read_some(struct lines *lines, char *buffer, size_t size)
{
    ssize_t count;
    /* A parent may have left the descriptor non-blocking. */
    while ((count = read(lines->fd, buffer, size)) < 0 && (errno == EINTR || errno == EAGAIN))
        poll(&(struct pollfd){.fd = lines->fd, .events = POLLIN}, 1, -1);
    if (count < 0)
        lines->problem = strerror(errno);
    if (count > 0 && lines->sum)
        sha256_add(lines->sum, (struct span){buffer, buffer + count});
    lines->at_end = count <= 0;
    lines->bytes_read += count > 0 ? (size_t)count : 0;
    return count > 0 ? (size_t)count : 0;
}

static char *decode_raw(struct lines *lines, char *out)
{
    struct span raw = {lines->raw, lines->raw + lines->raw_length};
    out = utf16_decode(&lines->encoding, &raw, lines->at_end, out);
    lines->raw_length = span_length(raw);
    memmove(lines->raw, raw.start, lines->raw_length);
    return out;
}

static char *read_head(struct lines *lines)
{
    size_t length = 0;
    while (lines->encoding == ENCODING_UNDECIDED) {
        length += read_some(lines, lines->text + length, READ_BYTES - length);
        lines->encoding = encoding_detect((struct span){lines->text, lines->text + length},
                                          lines->at_end, lines->may_hold_noise);
    }
    const char *foreign = encoding_foreign_format((struct span){lines->text, lines->text + length});
    if (foreign) {
        lines->problem = foreign;
        return lines->text;
    }
    if (lines->encoding == ENCODING_BYTES)
        return lines->text + length;
    memcpy(lines->raw, lines->text, length);
    lines->raw_length = length;
    return decode_raw(lines, lines->text);
}

/* Appends at `out` and returns the new end. */
static char *read_text(struct lines *lines, char *out)
{
    if (lines->encoding == ENCODING_UNDECIDED)
        return read_head(lines);
    if (lines->encoding == ENCODING_BYTES)
        return out + read_some(lines, out, READ_BYTES);
    lines->raw_length +=
        read_some(lines, lines->raw + lines->raw_length, READ_BYTES - lines->raw_length);
    return decode_raw(lines, out);
}

static enum line_end end_of(char c, bool after_cr)
{
    if (c == '\r')
        return END_CR;
    return after_cr ? END_LF_AFTER_CR : END_LF;
}

static void note_line_ends(struct lines *lines, const char *p, const char *end)
{
    for (bool after_cr = lines->after_cr; p < end; after_cr = *p++ == '\r')
        if (*p == '\r' || *p == '\n') {
            line_ends_add(lines->ends, end_of(*p, after_cr));
            lines->had_cr = *p == '\n' && after_cr;
        }
}

/* A CR ends its line at once; an LF after it is dropped, even if it comes with the next read. */
static char *unify_line_ends(struct lines *lines, char *start, const char *end)
{
    char *out = start;
    if (lines->ends)
        note_line_ends(lines, start, end);
    for (const char *p = start; p < end;) {
        p += lines->after_cr && *p == '\n';
        const char *cr = memchr(p, '\r', (size_t)(end - p));
        const size_t length = (size_t)((cr ? cr : end) - p);
        if (out != p)
            memmove(out, p, length);
        out += length;
        p += length;
        lines->after_cr = cr != NULL;
        if (cr) {
            *out++ = '\n';
            p++;
        }
    }
    return out;
}

#define BINARY "binary data (a zero byte) where text is expected; "
#define TOO_LONG "a line is longer than 1 MiB; "
#define WRONG_FILE "is this the right file?"

static const char *binary_problem(const struct lines *lines)
{
    if (!lines->holds_points)
        return BINARY WRONG_FILE;
    return BINARY "export it as text or, if it is a log, pick the lines of points with --only";
}

static const char *long_line_problem(const struct lines *lines, struct span line)
{
    if (!lines->holds_points)
        return TOO_LONG WRONG_FILE;
    const char *const foreign = foreign_format_of(line);
    return foreign ? foreign : TOO_LONG "put one point on each line";
}

/* Reads once, and sets `given` to the end of the last whole line. */
static void fill(struct lines *lines)
{
    char *const fresh = lines->text + lines->length;
    char *end = unify_line_ends(lines, fresh, read_text(lines, fresh));
    char *const zero = lines->may_hold_noise ? NULL : memchr(fresh, '\0', (size_t)(end - fresh));
    if (zero) {
        lines->problem = binary_problem(lines);
        end = zero;
    }
    if (lines->at_end && !lines->problem && end > lines->text && end[-1] != '\n') {
        *end++ = '\n';
        lines->lacks_last_end = true;
        if (lines->had_cr)
            line_ends_add(lines->ends, END_CR);
        line_ends_add(lines->ends, lines->had_cr ? END_LF_AFTER_CR : END_LF);
    }
    const char *const first_end = memchr(fresh, '\n', (size_t)(end - fresh));
    const struct span first = {lines->text + lines->given, first_end ? first_end : end};
    if (span_length(first) > LINE_LIMIT) {
        lines->problem = long_line_problem(lines, first);
        return;
    }
    lines->length = (size_t)(end - lines->text);
    if (first_end) {
        while (end[-1] != '\n')
            end--;
        lines->given = (size_t)(end - lines->text);
    }
}

bool lines_next(struct lines *lines, struct span *chunk)
{
    const size_t kept = lines->kept, done = lines->given - kept;
    lines->length -= done;
    memmove(lines->text, lines->text + done, lines->length);
    lines->given = kept;
    lines->kept = 0;
    while (lines->given == kept && !lines->at_end && !lines->problem &&
           (kept == 0 || lines->length <= LINE_LIMIT))
        fill(lines);
    lines->starved = lines->given == kept;
    *chunk = (struct span){lines->text, lines->text + lines->given};
    return lines->given > 0;
}
