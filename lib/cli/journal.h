/* The file of --record: a job for geochain, whose comments say what a run did. Users know it as the
 * record of the run, but in the code a record is a line of points. */
#ifndef CLI_JOURNAL_H
#define CLI_JOURNAL_H

#include "cli/tool.h"
#include "io/sink.h"

/* How its first comment starts. */
#define JOURNAL_TITLE "# Record of a run of datumpipe"

/* Starts a run, before the words of its command are put in another order. */
void journal_reset(int argc, char *const *argv);

/* If the command has --record, the file is written however the run ends from here on. Call it
 * before any other file is opened. */
void journal_open(const struct tool *tool, const struct options *options, int operand_count,
                  char *const *operands);

/* The job's lines, without the last line end. They must last, and may be empty. */
void journal_take_steps(struct span steps, const struct options *options, int file_count,
                        char *const *files);

struct tally {
    unsigned long long points, bad;
};

/* Each function is called when the run ends. */
void journal_take_tally(struct tally (*count)(const void *state), const void *state);
void journal_take_route(void (*write)(struct sink *sink, const void *state), const void *state);

/* ---- The sums ---- */

/* For each file in the ledger. `replaced` is the file that the output takes the place of, or null.
 */
void journal_write_sums(struct sink *sink, bool has_succeeded, const char *replaced);

/* For a job that may be a record: give it each comment, and check the grids once they are loaded.
 */
void journal_forget_comments(void);
void journal_read_comment(struct span line);
bool journal_has_been_read(void);
void journal_check_grids(void);

#endif
