#include "filter/flush.h"

#include "filter/faults.h"

void flush_batch(struct run *run)
{
    const struct filter_settings *settings = &run->settings;
    struct batch *batch = &run->batch;
    if (batch->block.count == 0)
        return;
    chain_run(settings->chain, settings->tuned, &batch->block);
    run->file.points += batch->block.count;
    settings->writing->prepare(&run->writer, &batch->block);
    for (size_t at = 0; !run->stopped; at++) {
        at = settings->writing->write(&run->writer, batch, at);
        if (at == batch->block.count)
            break;
        fault_in_point(run, at);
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
