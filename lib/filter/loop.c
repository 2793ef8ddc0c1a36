#include "filter/loop.h"

#include "cli/journal.h"
#include "filter/guards.h"
#include "filter/run.h"
#include "io/descriptor.h"
#include "io/input.h"
#include "io/message.h"
#include "io/notice.h"
#include "text/characters.h"

#include <time.h>

static void set_signature(struct run *run, const struct signature *signature)
{
    run->settings = filter_settings_of(run->command, signature);
    filter_open_writer(&run->writer, &run->command->options, signature);
    run->file.planned = false;
}

static struct choice choice_for(const struct reader *reader, const struct chooser *chooser)
{
    return chooser->chain_of_point(chooser->state, reader->record.value,
                                   reader->layout.offers_year);
}

/* For the record that has just been read. A final chain may need other fields than were foreseen,
 * and then the line is read again. Returns what the line is. */
static enum line_type ask_for_chain(struct run *run, struct span *line)
{
    const struct shape before = run->settings.shape, *after = &run->settings.shape;
    const struct choice choice = choice_for(&run->reader, run->chooser);
    if (!choice.chain) {
        run->reader.reason = choice.reason;
        return LINE_BAD;
    }
    run->chain = choice.chain;
    if (!choice.is_final)
        return LINE_RECORD;
    run->runner = run->chooser;
    run->chooser = NULL;
    set_signature(run, &choice.chain->signature);
    if (before.count == after->count && before.optional_height == after->optional_height &&
        !after->outdates_year)
        return LINE_RECORD;
    return reader_read_again(&run->reader, after, line);
}

static enum axis_order order_in_header(const struct layout *layout)
{
    const enum axis_order usual = usual_order(layout->shape.kind);
    if (layout->source != FROM_HEADER)
        return ORDER_UNKNOWN;
    return layout->column[0] > layout->column[1] ? order_exchanged(usual) : usual;
}

static void add_record(struct run *run)
{
    const struct reader *reader = &run->reader;
    struct file *file = &run->file;
    if (!file->planned) {
        chain_orient(run->chain, order_in_header(&reader->layout),
                     layout_order(&reader->layout, 0));
        zone_find(&file->guards.zones, reader, &run->settings.signature->zone);
        file->guards.swallowing = (struct swallow_watch){0};
    }
    file->has_heights |= !reader->record.lacks_height;
    if (reader->record.lacks_height && file->first_without_height == 0)
        file->first_without_height = file->input.line_number;
    batch_add(&run->batch, &run->settings.placement, &reader->layout, &reader->fields,
              &reader->record, file->input.line_number);
    fast_path_learn(run);
    /* The reader's reason does not outlast the line. */
    if (has_slipped(&file->guards.swallowing, &run->reader)) {
        file->guards.slipped_line = file->input.line_number;
        flush_batch(run);
    }
}

/* Whether reading the line may change the layout or the chain, or give a warning. What came before
 * it must then be written first. */
static bool may_be_turning_point(const struct run *run, struct span line)
{
    return !run->reader.layout.settled || run->chooser || run->reader.breaks > 0 ||
           span_starts_with(line, BYTE_ORDER_MARK) || line_is_unended(run->file.input.lines, line);
}

/* A fatal warning waits until the line has had all its warnings. */
static enum line_type classify(struct run *run, struct span *line)
{
    const char *const start = line->start;
    warnings_hold();
    enum line_type type = reader_read(&run->reader, line);
    if (line->start != start || !run->reader.layout.settled)
        run->file.planned = false;
    if (type == LINE_RECORD && run->chooser)
        type = ask_for_chain(run, line);
    if (type == LINE_RECORD && !run->file.planned)
        type = log_check_height(&run->reader, &run->settings.shape);
    if (type == LINE_RECORD && !run->file.old_system.is_settled)
        old_system_warn(&run->file.old_system, &run->file.input, run->settings.signature);
    warnings_release();
    return type;
}

static void read_line(struct run *run, struct span line)
{
    const char *const start = line.start;
    const bool keeps_mark =
        run->settings.keeps_form && (!run->started || run->file.input.line_number > 1);
    run->started = true;
    if (may_be_turning_point(run, line) && !flush_up_to(run, start))
        return;
    const enum line_type type = classify(run, &line);
    if (line.start != start) {
        const bool must_wait = run->preamble.length > 0;
        run_copy_up_to(run, keeps_mark && !must_wait ? line.start : start);
        run->preamble.ends_in_mark = keeps_mark && must_wait;
        run->batch.copied = line.start;
    }
    if (type == LINE_COMMENT || type == LINE_TITLE || type == LINE_HEADER) {
        titles_pass(run, type, line);
        return;
    }
    if (type == LINE_AMBIGUOUS)
        titles_reject(run, "the file could not be read");
    if (run->preamble.length > 0)
        titles_release(run);
    run->file.has_records = true;
    if (run->stopped)
        return;
    if (type == LINE_RECORD)
        add_record(run);
    else if (flush_up_to(run, line.start))
        fault_in_line(run, type, line);
}

static void read_chunk(struct run *run, struct span chunk)
{
    run->batch.copied = chunk.start;
    for (struct span line; !span_is_empty(chunk) && !run->stopped;) {
        fast_path_take(run, &chunk);
        if (run->batch.block.count == BLOCK_POINTS) {
            flush_batch(run);
            continue;
        }
        if (span_is_empty(chunk) || !reader_take(&run->reader, &chunk, &line))
            break;
        read_line(run, line);
        run->file.input.line_number += run->reader.breaks;
    }
    flush_up_to(run, chunk.start);
    sink_flush(output());
}

static void progress_update(const struct input *input, bool finished)
{
    static double last_said;
    struct timespec clock;
    clock_gettime(CLOCK_MONOTONIC, &clock);
    const double now = (double)clock.tv_sec + (double)clock.tv_nsec * 1e-9;
    const double bytes = (double)input->lines->bytes_read;
    if (last_said == 0)
        last_said = now;
    if (!finished && now - last_said < 1)
        return;
    last_said = now;
    if (input->size > 0 && !finished)
        message_in_passing("%s: %llu lines, %.1f MB, %.0f%%", input->name, input->line_number,
                           bytes / 1e6, 100 * bytes / (double)input->size);
    else
        message_in_passing("%s: %llu lines, %.1f MB%s", input->name, input->line_number,
                           bytes / 1e6, finished ? ", done" : "");
}

static void read_chunks(struct run *run)
{
    struct input *input = &run->file.input;
    bool widened = false;
    for (struct span chunk; !run->stopped && lines_next(input->lines, &chunk);) {
        if (!widened && span_length(chunk) > READ_BYTES / 4) {
            descriptor_widen_pipe(input->lines->fd, WIDE_PIPE);
            descriptor_widen_pipe(output()->fd, WIDE_PIPE);
            widened = true;
        }
        read_chunk(run, chunk);
        if (run->settings.progress)
            progress_update(input, false);
    }
    /* What was read ahead of a stop must not count, or the result would depend on the reads. */
    if (run->stopped)
        input->lines->problem = NULL;
}

/* Where no height is written, the 0 moves a point by millimetres at most. */
static void say_height_is_missing(const struct run *run)
{
    static const char text[] = "a missing height counts as 0, here and in any later record";
    const struct file *file = &run->file;
    if (run->settings.placement.writes & WRITES_Z)
        warning_at(&file->input, file->first_without_height, "%s; add the missing heights", text);
    else if (run->chain->computes_height)
        note("%s:%llu: %s", file->input.name, file->first_without_height, text);
}

static void read_file(struct run *run, const char *path)
{
    struct file *file = &run->file;
    const unsigned long long points_before = run->points, bad_before = run->bad;
    *file = (struct file){.input = input_open_replaceable(path)};
    reader_open(&run->reader, &run->settings.shape, &file->input, run->settings.skip);
    file->input.lines->ends = output()->ends;
    read_chunks(run);
    titles_close(run);
    reader_close(&run->reader);
    if (!run->stopped)
        guards_close(&file->guards, &file->input);
    if (!run->settings.shape.only)
        log_advise(&file->log, &file->input, run->settings.shape.angles);
    if (run->settings.shape.verbose)
        message("%s: %llu lines, %llu points transformed, %llu bad", file->input.name,
                file->input.line_number, run->points - points_before, run->bad - bad_before);
    if (!input_close(&file->input)) {
        /* As with cat, a file that cannot be opened does not stop the others. */
        run->troubled = true;
        run->stopped = run->settings.strict || file->input.lines->bytes_read > 0;
    }
    if (file->has_heights && file->first_without_height > 0)
        say_height_is_missing(run);
    if (run->settings.progress)
        progress_update(&file->input, true);
}

static bool holds_more_than_comments(const char *path, const struct filter_settings *settings)
{
    struct input old = input_open_replaceable(path);
    bool found = false;
    for (struct span chunk; !found && lines_next(old.lines, &chunk);)
        while (!found && !span_is_empty(chunk)) {
            struct span line = take_line(&chunk);
            line.start += span_prefix(line, BYTE_ORDER_MARK);
            found = ++old.line_number > settings->skip &&
                    !is_empty_row(line, settings->shape.separators) &&
                    !is_one_of(*skip_padding(line, BLANKS), settings->shape.comments);
        }
    found |= old.lines->problem != NULL;
    old.lines->problem = NULL;
    input_close(&old);
    return found;
}

/* An export that has failed may still write its comments. */
static void warn_of_lost_file(const struct run *run)
{
    const char *const old = output_replaced_file();
    if (old && run->points == 0 && !run->settings.shape.allow_empty &&
        (!run->started || holds_more_than_comments(old, &run->settings)))
        warning("the input has no points, so -o will replace %s by a file with none; check where "
                "the input comes from, or use --allow-empty if that is meant",
                old);
}

static struct tally tally_of(const void *state)
{
    const struct run *run = state;
    return (struct tally){run->points, run->bad + run->bad_upstream};
}

static int run_files(const struct command *command, struct chain *chain,
                     const struct chooser *chooser)
{
    static struct run run;
    run.command = command;
    run.chooser = chooser;
    run.runner = NULL;
    run.chain = chain;
    verdicts_clear(&run.verdicts);
    set_signature(&run, chooser ? &chooser->signature : &chain->signature);
    run.bad = run.bad_upstream = run.points = 0;
    run.stopped = run.troubled = run.started = run.preamble.ends_in_mark = false;
    run.preamble.length = run.preamble.taken = run.ends.first = run.ends.count = 0;
    run.batch.block.count = 0;
    journal_take_tally(tally_of, &run);
    output()->ends = run.settings.keeps_form ? &run.ends : NULL;
    if (command->file_count == 0)
        read_file(&run, "-");
    for (int i = 0; i < command->file_count && !run.stopped; i++)
        read_file(&run, command->files[i]);
    sink_flush(output());
    /* After a stop its counts would have points that were not written. */
    if (run.runner && !run.stopped)
        run.runner->finish(run.runner->state);
    const int status = faults_summarise(&run);
    if (status == STATUS_OK)
        warn_of_lost_file(&run);
    return output_finish(status);
}

int loop_run(const struct command *command, struct chain *chain)
{
    return run_files(command, chain, NULL);
}

int loop_run_choosing(const struct command *command, const struct chooser *chooser)
{
    return run_files(command, NULL, chooser);
}

bool loop_find_chain(const struct command *command, const struct chooser *chooser)
{
    static struct reader reader;
    const struct shape shape = command_shape(command, chooser->signature.reads);
    for (int i = 0; i < command->file_count || i == 0; i++) {
        struct input input = input_open(command->file_count > 0 ? command->files[i] : "-");
        reader_open(&reader, &shape, &input, command_skip(command));
        for (enum line_type type; reader_next(&reader, &type);)
            if (type == LINE_RECORD && choice_for(&reader, chooser).is_final)
                return true;
        if (!input_close(&input))
            leave(STATUS_TROUBLE);
    }
    return false;
}
