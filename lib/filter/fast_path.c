#include "filter/fast_path.h"

/* After so many records that the plan did not take, for its example may have been an odd one. */
enum { RELEARN = 64 };

void fast_path_learn(struct run *run)
{
    const struct reader *reader = &run->reader;
    const struct quick_plan *plan = &run->plan;
    struct file *file = &run->file;
    if (!file->planned || (reader->layout.mark && reader->layout.mark != plan->mark) ||
        (!file->input.is_ended && memcmp(&plan->least, &reader->least, sizeof plan->least) != 0) ||
        (plan->lacks_height && !reader->record.lacks_height) ||
        ((plan->spelt || !plan->usable) && ++file->unplanned % RELEARN == 0)) {
        quick_prepare(&run->plan, reader, &run->settings.placement,
                      &file->guards.swallowing.fellow);
        for (int i = 0; i < MOST_AXES; i++)
            run->batch.numerals[i].whole_room = 0;
    }
    file->planned = true;
}

void fast_path_take(struct run *run, struct span *chunk)
{
    const struct layout *layout = &run->reader.layout;
    /* The reader must see the second record too, which may show that the first has slipped. */
    const bool is_proven =
        !layout->on_trial && !layout->disproved && run->file.guards.swallowing.records > 1;
    if (run->settings.quick && run->file.planned && run->plan.usable && !run->chooser &&
        is_proven && !run->file.input.lines->lacks_last_end)
        run->settings.quick(&run->plan, chunk, &run->batch, &run->file.input.line_number);
}
