/* The files that a run reads and writes, with their checksums. A sum is made of the bytes as they
 * pass, so that a pipe has one too. */
#ifndef IO_LEDGER_H
#define IO_LEDGER_H

#include "text/sha256.h"

#include <sys/stat.h>

enum file_use { FILE_READ, FILE_OF_GRID, FILE_WRITTEN };

struct ledger_entry {
    const struct ledger_entry *next;
    const char *name;
    enum file_use use;
    bool is_whole_file; /* the name leads to just these bytes, which is not so for a stream */
    struct stat file;   /* unless it is written */
    struct sha256 sum;
};

enum ledger_scope { NO_FILES, GRIDS_ONLY, ALL_FILES };

/* Starts a run with an empty ledger; and has it take more files from now on. */
void ledger_reset(void);
void ledger_widen(enum ledger_scope scope);

/* Returns the sum to which the caller adds every byte, or null if none is wanted. */
struct sha256 *ledger_add_input(const char *name, int fd, const struct stat *file, bool has_path);

/* Before the last input is closed. If it is a regular file that was left early, sums the rest. */
void ledger_finish_input(bool was_read_whole);

void ledger_add_grid(const char *path, int fd, const struct stat *file);
void ledger_add_output(const char *name, bool is_whole_file, struct sha256 sum);

/* In the order in which they were opened; null if there is none. */
const struct ledger_entry *ledger_first(void);

#endif
