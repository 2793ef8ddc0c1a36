/* A user's text inside a command, where it must stay text. */
#ifndef TEXT_QUOTE_H
#define TEXT_QUOTE_H

#include <stddef.h>

/* A file name as one word for the shell or a job, on one line. Returns `out`, or "FILE" if it
 * cannot be. */
const char *shell_word(const char *name, char *out, size_t size);

#endif
