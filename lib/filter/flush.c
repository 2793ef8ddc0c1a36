/* Sends the records that wait through the chain, and writes them. */
#include "filter/run.h"
#include "io/notice.h"

static void run_chain(struct run *run)
{
    const struct block_run how = {run->settings.tuned, !run->settings.shape.allow_odd,
                                  &run->verdicts};
    if (!run->runner) {
        block_run_chain(&how, run->chain, &run->batch.block);
        return;
    }
    /* A new route may have a warning that ends the run. */
    run_copy_up_to(run, run->batch.entry->line.start);
    run->runner->run_block(run->runner->state, &how, &run->batch.block);
}

static void transform(struct run *run)
{
    const struct filter_settings *settings = &run->settings;
    const struct layout *layout = &run->reader.layout;
    const bool is_guarded = !settings->shape.allow_odd;
    struct block *block = &run->batch.block;
    if (settings->shape.copies_height && run->chain->computes_height)
        kernel_run(&DROP_FALSE_HEIGHTS, settings->tuned, NULL, block);
    if (is_guarded)
        guards_see_sources(&run->file.guards, run->chain, settings->tuned, &run->batch, layout);
    run_chain(run);
    if (is_guarded)
        guards_see_results(&run->file.guards, run->chain, settings->tuned, &run->batch, layout);
    settings->writing->prepare(&run->writer, block);
    if (is_guarded)
        guards_mark(&run->file.guards, &run->batch, layout);
    verdicts_mark(&run->verdicts, block);
}

/* What belongs before the point is written first, for a warning may end the run. */
static void remark_on_point(struct run *run, size_t at)
{
    const struct input *input = &run->file.input;
    const unsigned long long line = run->batch.entry[at].line_number;
    run_copy_up_to(run, run->batch.entry[at].line.start);
    if (run->batch.block.status[at] == POINT_ODD)
        guards_warn(&run->file.guards, at, &run->reader);
    if (run->verdicts.sort[at] == WARNING)
        warning_at(input, line, "%s", run->verdicts.text[at]);
    else if (run->verdicts.sort[at] == CAUTION)
        message("%s:%llu: %s", input->name, line, run->verdicts.text[at]);
    run->batch.block.status[at] = POINT_OK;
}

void flush_batch(struct run *run)
{
    struct batch *batch = &run->batch;
    if (batch->block.count == 0)
        return;
    transform(run);
    for (size_t at = 0; at < batch->block.count && !run->stopped;) {
        if (batch->block.status[at] == POINT_OK) {
            log_see_record(&run->file.log, batch->entry[at].line);
            const size_t next = run->settings.writing->write(&run->writer, batch, at);
            run->points += next - at;
            at = next;
        } else if (batch->block.status[at] == POINT_ODD ||
                   batch->block.status[at] == POINT_REMARKED) {
            remark_on_point(run, at);
        } else {
            fault_in_point(run, at++);
        }
    }
    batch->block.count = 0;
    batch->has_gaps = false;
    verdicts_clear(&run->verdicts);
}

bool flush_up_to(struct run *run, const char *place)
{
    flush_batch(run);
    if (!run->stopped)
        run_copy_up_to(run, place);
    return !run->stopped;
}
