/* Where a record ends, given that quoted cells may hold line breaks (RFC 4180). */
#ifndef TEXT_QUOTED_CELLS_H
#define TEXT_QUOTED_CELLS_H

#include "text/span.h"

struct joined {
    const char *end; /* the record's last LF; null if the text ends inside a quoted cell */
    size_t breaks;   /* the line ends before that */
    size_t in_vain;  /* the lines that were searched before a quote turned out to be a stray one */
};

/* `text` is whole lines. A quote that is not closed as CSV closes them, within the limit of a line,
 * is an ordinary character; so is one that is still open when no more may come. */
struct joined cells_join(struct span text, const char *separators, bool more_may_come);

#endif
