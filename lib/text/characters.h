/* Characters beyond ASCII. Text is never decoded; these recognise what matters in UTF-8, GBK and
 * the Latin code pages, and step over the rest. Each returns a length in bytes, or 0. */
#ifndef TEXT_CHARACTERS_H
#define TEXT_CHARACTERS_H

#include "text/span.h"

#include <stdint.h>

#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

/* A well-formed UTF-8 character, and its code. */
size_t utf8_length(struct span text, uint32_t *code);

/* Any one character, so that the second byte of a pair is not taken for a first. Never 0. */
size_t character_length(struct span text);

/* A space, a no-break space or a full-width space; not a tab. */
size_t space_length(struct span text);

/* A comma or a full-width comma. */
size_t comma_length(struct span text);

/* A hyphen, a minus sign, or the dashes that word processors put in its place. */
size_t minus_length(struct span text);

/* The columns that the text takes on a terminal. */
size_t display_width(struct span text);

#endif
