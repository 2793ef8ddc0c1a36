#include "fit/job.h"
#include "fit/diff/diff.h"
#include "fit/outputs.h"
#include "fit/report/report.h"
#include "io/failure.h"
#include "io/keep.h"
#include "io/notice.h"
#include "io/output.h"
#include "syntax/ellipsoid_keys.h"

static struct limits read_limits(const char *text, double metres)
{
    if (!text)
        return (struct limits){0};
    const char *const comma = strchr(text, ',');
    const double plan =
        length_in_units("--limit", comma ? keep_text((struct span){text, comma}) : text, metres);
    return (struct limits){plan, comma ? length_in_units("--limit", comma + 1, metres) : plan,
                           comma != NULL};
}

static void read_settings(struct diff *diff, struct command *command)
{
    const struct options *options = &command->options;
    const double metres = diff->lists.metres = param_number(&command->params, "units", 1);
    if (command->file_count != 2)
        refuse_command("give two files of points, such as the design and then the survey");
    if (strcmp(command->files[0], "-") == 0 && strcmp(command->files[1], "-") == 0)
        refuse_command("only one of the two files can be standard input");
    diff->lists.ellipsoid = geocentric_prepare(params_ellipsoid(&command->params), 0);
    diff->unit = unit_in_reports(metres);
    diff->decimals = option_precision(options);
    diff->limits = read_limits(options->value[OPT_LIMIT], metres);
    diff->matching.rule = (enum match_rule)option_choice(options, OPT_MATCH);
    if (diff->matching.rule != BY_NEARNESS)
        options_forbid(options, OPTION(WITHIN), "goes with --match=nearest");
    else if (!option_given(options, OPT_WITHIN))
        refuse_command(
            "--match=nearest needs the largest distance of a partner, as in --within=0.5");
    else
        diff->matching.within = length_in_units("--within", options->value[OPT_WITHIN], metres);
}

/* A point of the first file does not pass on its height alone, unless it has nothing else. */
unsigned diff_faults(const struct diff *diff, struct match match)
{
    const struct difference difference = match.difference;
    const bool has_position = has_place(&diff->lists.side[SOURCE].at[match.index[SOURCE]]);
    if (!diff_has_limits(diff))
        return 0;
    return (difference.plan > diff->limits.plan + ROUNDING_SLACK ? OVER_IN_PLAN : 0U) |
           (fabs(difference.height) > diff->limits.height + ROUNDING_SLACK ? OVER_IN_HEIGHT : 0U) |
           (isnan(has_position ? difference.plan : difference.height) ? NOT_COMPARED : 0U);
}

static void take_in(struct column_figures *column, double value, size_t at)
{
    if (isnan(value))
        return;
    if (column->count++ == 0 || fabs(value) > fabs(column->largest) + ROUNDING_SLACK / 10) {
        column->largest = value;
        column->largest_at = at;
    }
    column->sum += value;
    column->squares += value * value;
}

static void sum_up(struct diff *diff)
{
    for (size_t i = 0; i < diff->matching.count; i++) {
        const struct match match = diff->matching.at[i];
        const struct difference difference = match.difference;
        take_in(&diff->east, difference.east, i);
        take_in(&diff->north, difference.north, i);
        take_in(&diff->height, difference.height, i);
        take_in(&diff->plan, difference.plan, i);
        diff->misses += diff_faults(diff, match) != 0;
        if (isnan(difference.height) &&
            !isnan(diff->lists.side[SOURCE].at[match.index[SOURCE]].height))
            diff->unchecked_heights++;
    }
}

static void notice_unchecked_heights(const struct diff *diff)
{
    const size_t count = diff->unchecked_heights;
    if (diff->limits.has_own_for_heights && diff->matching.count > 0 && diff->height.count == 0)
        warning("the limit for heights has nothing to check, because no pair has two heights; name "
                "their fields with -c, or give one limit");
    else if (diff_has_limits(diff) && count > 0)
        caution("%zu point%s checked only in plan, because %s has no height there", count,
                count > 1 ? "s are" : " is", diff->lists.side[TARGET].file);
}

static void write_plot(struct sink *sink, const void *diff)
{
    plot_write(sink, chart_of_diff(diff));
}

/* As with diff, the output is whole at status 1 too. It is the evidence, so -o writes it. */
int diff_job(struct command *command)
{
    static struct diff diff;
    matching_free(&diff.matching);
    lists_free(&diff.lists);
    diff = (struct diff){0};
    read_settings(&diff, command);
    outputs_check(command);
    lists_read(&diff.lists, command, diff.matching.rule == BY_NAME);
    matching_make(&diff.matching, &diff.lists, &command->options);
    sum_up(&diff);
    notice_unchecked_heights(&diff);
    outputs_write_side_file(command->options.value[OPT_PLOT], write_plot, &diff);
    diff_write(output(), &diff);
    output_finish(STATUS_OK);
    if (!diff_fails(&diff))
        return STATUS_OK;
    diff_say_failures(&diff);
    return STATUS_BAD_RECORD;
}
