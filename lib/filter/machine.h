/* What this machine offers for speed. No path changes a byte of the output. */
#ifndef FILTER_MACHINE_H
#define FILTER_MACHINE_H

enum path {
    PATH_TUNED,
    PATH_PORTABLE,
    PATH_CAREFUL /* portable, and with every line through the full reader */
};

/* The fastest that the processor runs, unless DATUMPIPE_PATH is "portable" or "careful". */
enum path machine_path(void);

#endif
