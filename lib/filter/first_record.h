/* For a chain that is chosen by where the points are. */
#ifndef FILTER_FIRST_RECORD_H
#define FILTER_FIRST_RECORD_H

#include "layout/reader.h"
#include "step/chain.h"

struct run;

/* `decide` gets each record until it returns true, and has then made the chain anew. `has_year` is
 * whether the records have years of their own. */
struct chooser {
    bool (*decide)(void *state, const double value[MOST_COORDINATES], bool has_year);
    void *state;
};

/* Offers the record that has just been read to the run's chooser. The chain that it chooses may
 * need other fields, and then the line is read again. Returns what the line is. */
enum line_type first_record_offer(struct run *run, struct span *line);

/* Reads the command's files for no other purpose. False if no record decides. */
bool first_record_decides(const struct command *command, const struct chain *chain,
                          const struct chooser *chooser);

#endif
