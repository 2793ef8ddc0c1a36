#include "filter/first_record.h"

#include "filter/run.h"
#include "io/message.h"

#include <stdlib.h>

static enum decision decision_on(const struct reader *reader, const struct chooser *chooser)
{
    return chooser->decide(chooser->state, reader->record.value, reader->layout.offers_year);
}

enum line_type first_record_offer(struct run *run, struct span *line)
{
    const struct shape before = run->settings.shape, *after = &run->settings.shape;
    const enum decision decision = decision_on(&run->reader, run->chooser);
    if (decision == HAS_NO_FIX) {
        reason_set(&run->reader.reason, NO_FIX_REASON);
        return LINE_BAD;
    }
    if (decision == FAILS_ANYWAY)
        return LINE_RECORD;
    run->chooser = NULL;
    run_set_chain(run, run->settings.chain);
    if (before.count == after->count && before.optional_height == after->optional_height &&
        !after->outdates_year)
        return LINE_RECORD;
    return reader_read_again(&run->reader, after, line);
}

bool first_record_decides(const struct command *command, const struct chain *chain,
                          const struct chooser *chooser)
{
    static struct reader reader;
    const struct shape shape = command_shape(command, chain->signature.reads);
    for (int i = 0; i < command->file_count || i == 0; i++) {
        struct input input = input_open(command->file_count > 0 ? command->files[i] : "-");
        reader_open(&reader, &shape, &input, command_skip(command));
        for (enum line_type type; reader_next(&reader, &type);)
            if (type == LINE_RECORD && decision_on(&reader, chooser) == DECIDED)
                return true;
        if (!input_close(&input))
            exit(STATUS_TROUBLE);
    }
    return false;
}
