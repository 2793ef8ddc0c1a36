/* Sends the records that wait through the chain, and writes them. */
#include "filter/run.h"

static void transform(struct run *run)
{
    const struct filter_settings *settings = &run->settings;
    const struct layout *layout = &run->reader.layout;
    struct block *block = &run->batch.block;
    if (settings->shape.copies_height && run->chain->computes_height)
        kernel_run(&DROP_FALSE_HEIGHTS, settings->tuned, NULL, block);
    if (settings->shape.allow_odd)
        chain_run(run->chain, settings->tuned, block);
    else
        guards_run_chain(&run->file.guards, run->chain, settings->tuned, &run->batch, layout);
    settings->writing->prepare(&run->writer, block);
    if (!settings->shape.allow_odd)
        guards_mark(&run->file.guards, &run->batch, layout);
}

/* What belongs before the point is written first, for the warning may end the run. */
static void warn_of_point(struct run *run, size_t at)
{
    run_copy_up_to(run, run->batch.entry[at].line.start);
    guards_warn(&run->file.guards, at, &run->reader);
    run->batch.block.status[at] = POINT_OK;
}

void flush_batch(struct run *run)
{
    struct batch *batch = &run->batch;
    if (batch->block.count == 0)
        return;
    transform(run);
    run->file.points += batch->block.count;
    for (size_t at = 0; at < batch->block.count && !run->stopped;) {
        if (batch->block.status[at] == POINT_OK) {
            log_see_record(&run->file.log, batch->entry[at].line);
            at = run->settings.writing->write(&run->writer, batch, at);
        } else if (batch->block.status[at] == POINT_ODD) {
            warn_of_point(run, at);
        } else {
            fault_in_point(run, at++);
        }
    }
    batch->block.count = 0;
    batch->has_gaps = false;
}

bool flush_up_to(struct run *run, const char *place)
{
    flush_batch(run);
    if (!run->stopped)
        run_copy_up_to(run, place);
    return !run->stopped;
}
