/* The signals that end a process. Those that the caller of the tool ignores stay ignored. */
#ifndef IO_SIGNALS_H
#define IO_SIGNALS_H

#include <stdbool.h>

/* What is done before the process dies of its signal, in this order. */
enum last_act { LEAVE_RECORD, REMOVE_FILES, TELL_NEXT_STAGE, LAST_ACTS };

/* `act` may call only what is safe in a handler. All the acts together get a second. */
void signals_before_end(enum last_act which, void (*act)(void));

/* While the end is put off, a signal only waits. When that stops, one that has come ends the
 * process. */
void signals_put_off(bool waits);

bool signal_waits(void);

#endif
