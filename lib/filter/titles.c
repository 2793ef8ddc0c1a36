/* What becomes of the lines that are no records: comments, titles and headers. */
#include "filter/run.h"
#include "io/failure.h"
#include "text/characters.h"
#include "text/lookalike.h"

static void write_line(struct run *run, enum line_type type, struct span line)
{
    if (type == LINE_HEADER || heading_is(&run->reader.heading, line))
        rename_header(output(), line, &run->reader, run->settings.signature,
                      &run->settings.placement, run->writer.angles);
    else
        sink_write(output(), (struct span){line.start, line.end + 1});
}

/* Writes the byte-order mark that stood before the line, or after the last. */
static bool take_held(struct preamble *preamble, struct held_line *held)
{
    const bool is_taken = preamble_take(preamble, held);
    if (is_taken ? held->follows_mark : preamble->ends_in_mark)
        sink_write(output(), span_of(BYTE_ORDER_MARK));
    preamble->ends_in_mark &= is_taken;
    return is_taken;
}

void titles_release(struct run *run)
{
    for (struct held_line held; take_held(&run->preamble, &held);) {
        if (run->stopped)
            continue;
        if (reader_review(&run->reader, held.type, held.line, held.number) == LINE_BAD)
            fault_report(run, held.number, run->reader.reason.text, held.line);
        else
            write_line(run, held.type, held.line);
    }
}

unsigned long long titles_reject(struct run *run, const char *reason)
{
    unsigned long long marked = 0;
    for (struct held_line held; take_held(&run->preamble, &held);
         marked += held.type != LINE_COMMENT)
        if (held.type == LINE_COMMENT)
            sink_write(output(), (struct span){held.line.start, held.line.end + 1});
        else
            fault_mark(reason, held.line);
    return marked;
}

/* A comment waits only if it is the header, may be a point, or has others before it that wait. */
void titles_pass(struct run *run, enum line_type type, struct span line)
{
    const struct held_line held = {type, false, run->file.input.line_number, line};
    const bool is_header = heading_is(&run->reader.heading, line);
    const bool hold =
        !run->reader.layout.settled && held.number > run->settings.skip &&
        (type != LINE_COMMENT || is_header || run->preamble.length > 0 || holds_decimal(line));
    run->file.has_titles |= type != LINE_COMMENT;
    if (!is_header && held.number > run->settings.skip)
        old_system_look(&run->file.old_system, line, held.number, run->settings.signature);
    if ((!hold && !is_header) || !flush_up_to(run, line.start))
        return;
    if (!hold)
        write_line(run, type, line);
    while (hold && !preamble_hold(&run->preamble, held))
        titles_release(run);
    run->batch.copied = line.end + 1;
}

void titles_close(struct run *run)
{
    static const char reason[] = "no coordinates found";
    const struct file *file = &run->file;
    const char *const foreign = run->reader.foreign_title;
    if (file->has_titles && !file->has_records && !run->reader.has_empty_rows) {
        const unsigned long long marked = titles_reject(run, reason);
        /* The next stage must get an #ERR line, even if every title was passed on. */
        (marked > 0 ? message : report_failure)("%s: %s; %s", file->input.name, reason,
                                                foreign ? foreign : "name their fields with -c");
        run->bad++;
        run->stopped = run->settings.strict;
    }
    titles_release(run);
}
