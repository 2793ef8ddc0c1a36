/* What the first bytes of a file say about it, and UTF-16 to UTF-8. */
#ifndef TEXT_ENCODING_H
#define TEXT_ENCODING_H

#include "text/span.h"

enum encoding { ENCODING_UNDECIDED, ENCODING_BYTES, ENCODING_UTF16_LE, ENCODING_UTF16_BE };

/* The answer depends on the file alone, not on how much of it has come: it is ENCODING_UNDECIDED
 * until the first line has ended, 64 bytes are there, or `head` is the whole file. */
enum encoding encoding_detect(struct span head, bool whole, bool may_be_noise);

/* Whether the text has one of the control characters that only binary data has. */
bool is_noise(struct span text);

/* If the file starts like a known binary format, says which and what to do; else null. */
const char *encoding_foreign_format(struct span head);

/* Decodes the whole characters of `raw`, moves its start past them and returns the end of the
 * output, which may be half as long again. With `last`, a broken end becomes U+FFFD. */
char *utf16_decode(enum encoding *encoding, struct span *raw, bool last, char *out);

#endif
