/* For a chain that is chosen by where the points are. */
#ifndef FILTER_FIRST_RECORD_H
#define FILTER_FIRST_RECORD_H

#include "cli/command.h"
#include "layout/reader.h"
#include "step/chain.h"

struct run;

/* Why a record may not decide: the chain fails it as it is, or it is a 0,0 that has no route. */
enum decision { DECIDED, FAILS_ANYWAY, HAS_NO_FIX };

/* `decide` gets each record until one decides, and has then made the chain anew. `has_year` is
 * whether the records have years of their own. */
struct chooser {
    enum decision (*decide)(void *state, const double value[MOST_COORDINATES], bool has_year);
    void *state;
};

/* Offers the record that has just been read to the run's chooser. The chain that it chooses may
 * need other fields, and then the line is read again. Returns what the line is. */
enum line_type first_record_offer(struct run *run, struct span *line);

/* Reads the command's files for no other purpose. False if no record decides. */
bool first_record_decides(const struct command *command, const struct chain *chain,
                          const struct chooser *chooser);

#endif
