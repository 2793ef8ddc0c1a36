/* When the quick plan is made, and when it is used. */
#include "filter/run.h"

/* After so many records that the plan did not take, for its example may have been an odd one. */
enum { RELEARN = 64 };

/* Whether the last record has shown something that the plan does not know. */
static bool is_outdated(const struct quick_plan *plan, const struct reader *reader)
{
    const bool watches_least = !reader->input->is_ended;
    return (reader->layout.mark && reader->layout.mark != plan->mark) ||
           (plan->lacks_height && !reader->record.lacks_height) ||
           (watches_least && memcmp(&plan->least, &reader->cuts.least, sizeof plan->least) != 0);
}

void fast_path_learn(struct run *run)
{
    const struct quick_plan *plan = &run->plan;
    struct file *file = &run->file;
    if (file->planned && !is_outdated(plan, &run->reader) &&
        !((plan->spelt || !plan->usable) && ++file->unplanned % RELEARN == 0))
        return;
    quick_prepare(&run->plan, &run->reader, &run->settings.placement,
                  &file->guards.swallowing.reference);
    file->planned = true;
    /* The next numbers must be held against the new plan, even if they are like the last. */
    for (int i = 0; i < MOST_AXES; i++)
        run->batch.numerals[i].whole_room = 0;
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
