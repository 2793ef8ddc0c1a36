/* Bad records: their messages, their #ERR lines and their count. */
#include "filter/run.h"
#include "grid/raster.h"
#include "io/message.h"
#include "text/error_line.h"

enum { FAULTS_SHOWN = 20 };

/* Each line of a record is marked, or the next stage might take one for a point. */
void fault_mark(const char *reason, struct span line)
{
    for (struct span piece; span_next_item(&line, '\n', &piece);) {
        sink_write(output(), span_of(ERROR_MARK " "));
        sink_write(output(), span_of(message_tool()));
        sink_write(output(), span_of(": "));
        sink_write(output(), span_of(reason));
        sink_write(output(), span_of(": "));
        sink_write(output(), (struct span){piece.start, piece.end + 1});
    }
}

static void count_and_say(struct run *run, unsigned long long number, const char *reason)
{
    if (++run->bad <= FAULTS_SHOWN)
        message("%s:%llu: %s", run->file.input.name, number, reason);
    run->stopped = run->settings.strict;
}

void fault_report(struct run *run, unsigned long long number, const char *reason, struct span line)
{
    count_and_say(run, number, reason);
    fault_mark(reason, line);
}

/* `said` is for standard error, and `marked` for the output. */
static void reject(struct run *run, unsigned long long number, const char *said, const char *marked,
                   struct span line)
{
    run_copy_up_to(run, line.start);
    log_see_bad_line(&run->file.log, line);
    count_and_say(run, number, said);
    fault_mark(marked, line);
    run->batch.copied = line.end + 1;
}

/* In a log, to name other fields would make points of lines that hold none. */
static struct reason reason_in_log(const struct run *run, struct span line, struct span ahead)
{
    const char *const text = run->reader.reason.text;
    const char *const cure = strrchr(text, ';');
    struct reason reason = run->reader.reason;
    if (cure && strstr(cure, " -c") && !run->settings.shape.only &&
        log_is_other_kind(&run->file.log, line, ahead))
        reason_set(&reason, "%.*s; if such lines hold no point, pick the others with --only",
                   (int)(cure - text), text);
    return reason;
}

/* The reason for giving up is said even when other faults no longer are. */
static void give_up(struct run *run, unsigned long long number, const char *reason)
{
    if (run->bad > FAULTS_SHOWN)
        message("%s:%llu: %s", run->file.input.name, number, reason);
    run->troubled = run->stopped = true;
}

void fault_in_line(struct run *run, enum line_type type, struct span line)
{
    const unsigned long long number = run->file.input.line_number;
    if (type == LINE_EARLIER_ERROR) {
        run_copy_up_to(run, line.end + 1);
        run->bad_upstream++;
        run->stopped = run->settings.strict;
        return;
    }
    /* The output must not depend on how much has been read ahead. */
    const struct lines *lines = run->file.input.lines;
    const struct span ahead = {line.end + 1, lines->text + lines->given};
    const struct reason said = reason_in_log(run, line, ahead),
                        marked = reason_in_log(run, line, span_of(""));
    reject(run, number, said.text, marked.text, line);
    if (type == LINE_AMBIGUOUS)
        give_up(run, number, run->reader.reason.text);
}

static const char *const POINT_FAILURES[] = {
    [POINT_NOT_FINITE] = "the result is too large; check the point and the parameters",
    [POINT_PAST_POLE] = "the result lies past the pole; check the point and the parameters",
    [POINT_NEAR_POLE] =
        "too near the pole for Molodensky's formulas; use geo2ecef | helmert | ecef2geo",
    [POINT_NO_CONVERGENCE] =
        "the inverse does not converge; the point may be far from the area of the parameters",
    [POINT_BAD_EPOCH] = "the fourth coordinate is not a year from 1800 to 2200; give t=, or "
                        "name the fields with -c",
    [POINT_OUTSIDE_EXTENT] = "outside the extent of the parameters; check the axis order, or "
                             "extrapolate with extent=none",
    [POINT_FAR_FROM_MERIDIAN] =
        "over 3,900 km from the central meridian; check the zone and the axis order",
    [POINT_FAR_OR_PREFIXED] =
        "the easting has a zone prefix, or is too far from the central meridian; for a prefix "
        "use gk3=, gk6= or prefix=yes, and for northing first --ne",
    [POINT_PREFIX_OVERFLOW] =
        "too far from the central meridian for a zone prefix; check the zone, or use prefix=no",
    [POINT_WRONG_ZONE] = "the easting does not start with the zone number; check the zone, or "
                         "use prefix=no if it has none, or --ne for northing first",
    [POINT_OFF_MAP] =
        "outside the domain of the projection; check the parameters and the axis order",
    [POINT_OUTSIDE_GRID] =
        "outside the grid; check the axis order, or add a grid that covers the point",
    [POINT_NO_DATA] = "the grid has no data at this point; use a grid that has data here",
    [POINT_OUTSIDE_TRIANGLES] =
        "outside the triangles; check the axis order, and that the points are in the file's system",
    [POINT_OUTSIDE_MODEL] = "outside the area of the deformation model; check the axis order",
    [POINT_OUTSIDE_YEARS] = "the year is outside those of the deformation model; check it",
};

/* In their place, where the user has no keys of a step to change. */
static const char *const KEYLESS_FAILURES[sizeof POINT_FAILURES / sizeof *POINT_FAILURES] = {
    [POINT_NEAR_POLE] = "too near the pole for Molodensky's formulas; take a Helmert shift instead",
    [POINT_FAR_OR_PREFIXED] =
        ("the easting has a zone prefix, or is too far from the central meridian; for a prefix "
         "name a system whose false easting has it, and otherwise check the axis order"),
    [POINT_OFF_MAP] = "outside the domain of the projection; check the system and the axis order",
    [POINT_OUTSIDE_GRID] =
        "outside the grid; check the axis order, or take a route whose grid covers the point",
};

static const char *cause_of(enum point_status cause, enum job_form form)
{
    if (cause == POINT_GRID_DAMAGED)
        return raster_damage();
    return form != JOB_OF_STEPS && KEYLESS_FAILURES[cause] ? KEYLESS_FAILURES[cause]
                                                           : POINT_FAILURES[cause];
}

static const char *order_option_in_brackets(enum kind kind)
{
    if (kind == KIND_ECEF)
        return "";
    return kind == KIND_GEO ? " (--lonlat)" : " (--ne)";
}

/* Why a point failed and, if the user wrote several steps, at which step. */
static struct reason point_failure(const struct chain *chain, int32_t status, enum job_form form)
{
    const int culprit = chain_culprit(chain, status);
    const struct step *step = chain->step[culprit];
    const char *const cause = cause_of(chain_cause(status), form);
    struct reason reason;
    if (chain_cause(status) == POINT_OUTSIDE_AREA)
        reason_set(
            &reason,
            "outside the area of %.100s; check the axis order%s, or allow it with extent=none",
            step->spec.offset.area_name ? step->spec.offset.area_name : "geoshift's extent",
            order_option_in_brackets(chain->signature.reads.kind));
    else if (form == JOB_OF_SYSTEMS || strcmp(step_name(&step->spec), message_tool()) == 0)
        reason_set(&reason, "%s", cause);
    else
        reason_set(&reason, "at step %d (%s), %s", culprit + 1, step_name(&step->spec), cause);
    return reason;
}

static struct reason failure_at(const struct run *run, size_t at)
{
    const struct verdicts *verdicts = &run->verdicts;
    struct reason reason;
    if (verdicts->sort[at] != REFUSAL)
        return point_failure(verdicts->sort[at] == CHAINS_FAILURE ? verdicts->chain[at]
                                                                  : run->chain,
                             run->batch.block.status[at], run->settings.shape.form);
    reason_set(&reason, "%s", verdicts->text[at]);
    for (char *colon = reason.text; (colon = strchr(colon, ':'));)
        *colon = ',';
    return reason;
}

/* The block holds the results by now, so the line is read again. */
static bool is_at_zero(const struct layout *layout, struct span line)
{
    struct record record;
    struct reason unsaid;
    return record_read(layout, layout_peek(layout, line), &record, &unsaid) &&
           means_no_fix(&layout->shape, record.value);
}

void fault_in_point(struct run *run, size_t at)
{
    const struct batch_entry *entry = &run->batch.entry[at];
    const int32_t status = run->batch.block.status[at];
    const bool is_damage = chain_cause(status) == POINT_GRID_DAMAGED;
    const struct reason reason = !is_damage && is_at_zero(&run->reader.layout, entry->line)
                                     ? (struct reason){NO_FIX_REASON}
                                     : failure_at(run, at);
    reject(run, entry->line_number, reason.text, reason.text, entry->line);
    if (is_damage)
        give_up(run, entry->line_number, reason.text);
}

int faults_summarise(const struct run *run)
{
    if (run->bad > FAULTS_SHOWN)
        message("%llu bad records in all; %llu more are not shown here", run->bad,
                run->bad - FAULTS_SHOWN);
    if (run->bad_upstream > 0)
        message("%llu " ERROR_MARK " line%s from an earlier stage", run->bad_upstream,
                run->bad_upstream > 1 ? "s" : "");
    if (run->troubled)
        return STATUS_TROUBLE;
    return run->bad > 0 || run->bad_upstream > 0 ? STATUS_BAD_RECORD : STATUS_OK;
}
