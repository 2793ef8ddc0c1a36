/* The differences as a table with tabs, and the comments under it. */
#include "fit/diff/diff.h"
#include "fit/report/cells.h"
#include "io/message.h"

static const char *const FILE_WORDS[] = {[SOURCE] = "first", [TARGET] = "second"};

static void write_value(struct sink *sink, const struct diff *diff, double value)
{
    if (isnan(value))
        sink_write(sink, span_of("\t-"));
    else
        cell_after_tab(sink, value, diff->decimals);
}

static void write_name_after_tab(struct sink *sink, const char *name)
{
    sink_repeat(sink, '\t', 1);
    cell_for_spreadsheet(sink, name);
}

static const char *first_name(const struct diff *diff, size_t at)
{
    return listed_name(&diff->lists, SOURCE, diff->matching.at[at].index[SOURCE]);
}

static void write_row(struct sink *sink, const struct diff *diff, size_t at)
{
    const struct match match = diff->matching.at[at];
    const struct difference difference = match.difference;
    /* The row must not pass for a comment. */
    sink_repeat(sink, '\'', *first_name(diff, at) == '#');
    cell_for_spreadsheet(sink, first_name(diff, at));
    write_value(sink, diff, difference.east);
    write_value(sink, diff, difference.north);
    write_value(sink, diff, difference.height);
    write_value(sink, diff, difference.plan);
    if (diff->matching.rule == BY_NEARNESS)
        write_name_after_tab(sink, listed_name(&diff->lists, TARGET, match.index[TARGET]));
    sink_repeat(sink, '\n', 1);
}

static double mean_of(const struct column_figures *column)
{
    return column->count > 0 ? column->sum / (double)column->count : NAN;
}

static void write_figures(struct sink *sink, const struct diff *diff, const char *label,
                          double (*figure)(const struct column_figures *column))
{
    sink_printf(sink, "# %s", label);
    write_value(sink, diff, figure(&diff->east));
    write_value(sink, diff, figure(&diff->north));
    write_value(sink, diff, figure(&diff->height));
    write_value(sink, diff, figure(&diff->plan));
    sink_printf(sink, "\n");
}

static void write_largest(struct sink *sink, const struct diff *diff, const char *label,
                          const struct column_figures *column)
{
    if (column->count == 0)
        return;
    sink_printf(sink, "# largest in %s", label);
    write_value(sink, diff, column->largest);
    write_name_after_tab(sink, first_name(diff, column->largest_at));
    sink_printf(sink, "\n");
}

static const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}

static void write_counts(struct sink *sink, const struct diff *diff)
{
    const struct matching *matching = &diff->matching;
    for (enum side side = SOURCE; side <= TARGET; side++) {
        const struct point_list *list = &diff->lists.side[side];
        sink_printf(sink, "# The %s file, ", FILE_WORDS[side]);
        sink_write_on_one_line(sink, span_of(list->file));
        sink_printf(sink, ", has %zu point%s, %zu with no partner.\n", list->count,
                    plural(list->count), matching->unmatched[side]);
    }
    sink_printf(sink, "# %zu pair%s by %s", matching->count, plural(matching->count),
                (const char *const[]){"name", "line", "nearness"}[matching->rule]);
    if (matching->rule == BY_NEARNESS)
        sink_printf(sink, " within %g %s", matching->within, diff->unit);
    sink_printf(sink, ", %zu with heights. Differences are the second less the first, in %s.\n",
                diff->height.count, diff->unit);
}

static void write_unmatched(struct sink *sink, const struct diff *diff, enum side side)
{
    for (size_t i = 0; i < diff->lists.side[side].count; i++) {
        if (diff->matching.has_partner[side][i])
            continue;
        sink_printf(sink, "# only in the %s file", FILE_WORDS[side]);
        write_name_after_tab(sink, listed_name(&diff->lists, side, i));
        sink_printf(sink, "\n");
    }
}

/* What follows the name of a pair that does not pass; empty for one that does. A miss gets enough
 * decimals to show it, whatever -p says. */
static struct reason fault_words(const struct diff *diff, size_t at)
{
    const struct match match = diff->matching.at[at];
    const struct difference difference = match.difference;
    const unsigned faults = diff_faults(diff, match);
    const int decimals = diff->decimals > 4 ? diff->decimals : 4;
    struct reason words = {""}, plan = {""}, height = {""};
    if (faults & OVER_IN_PLAN)
        reason_set(&plan, " %.*f %s in plan%s", decimals, difference.plan, diff->unit,
                   faults & OVER_IN_HEIGHT ? " and" : "");
    if (faults & OVER_IN_HEIGHT)
        reason_set(&height, " %.*f %s in height", decimals, difference.height, diff->unit);
    if (faults & NOT_COMPARED)
        reason_set(&words, "cannot be checked, because its partner has no %s",
                   has_place(&diff->lists.side[SOURCE].at[match.index[SOURCE]]) ? "position"
                                                                                : "height");
    else if (faults)
        reason_set(&words, "is off by%s%s", plan.text, height.text);
    return words;
}

static void write_misses(struct sink *sink, const struct diff *diff)
{
    for (size_t i = 0; i < diff->matching.count && diff->misses > 0; i++) {
        const struct reason words = fault_words(diff, i);
        if (!*words.text)
            continue;
        sink_printf(sink, "# fails the limit");
        write_name_after_tab(sink, first_name(diff, i));
        sink_printf(sink, "\t%s\n", words.text);
    }
}

struct reason diff_verdict(const struct diff *diff)
{
    const size_t absent = diff->matching.unmatched[SOURCE];
    const struct limits *limits = &diff->limits;
    struct reason verdict, limit, heights = {""}, failing = {""}, lacking = {""};
    if (diff->height.count > 0 && limits->height == limits->plan)
        reason_set(&heights, " and in height");
    else if (diff->height.count > 0)
        reason_set(&heights, " and %g %s in height", limits->height, diff->unit);
    reason_set(&limit, "%g %s in plan%s", limits->plan, diff->unit, heights.text);
    if (diff->misses > 0)
        reason_set(&failing, "%zu pair%s not", diff->misses, diff->misses == 1 ? " is" : "s are");
    if (absent > 0)
        reason_set(&lacking, "%zu point%s no partner; ", absent, absent == 1 ? " has" : "s have");
    if (diff_fails(diff))
        reason_set(&verdict, "FAILED: %s%s within %s", lacking.text,
                   diff->misses > 0 ? failing.text : "every pair is", limit.text);
    else
        reason_set(&verdict, "PASSED: every point of the first file is within %s", limit.text);
    return verdict;
}

void diff_write(struct sink *sink, const struct diff *diff)
{
    sink_printf(sink, "name\tde\tdn\tdh\tplan%s\n",
                diff->matching.rule == BY_NEARNESS ? "\tpartner" : "");
    for (size_t i = 0; i < diff->matching.count; i++)
        write_row(sink, diff, i);
    write_figures(sink, diff, "mean", mean_of);
    write_figures(sink, diff, "RMS", rms_of);
    write_largest(sink, diff, "plan", &diff->plan);
    write_largest(sink, diff, "height", &diff->height);
    write_counts(sink, diff);
    write_unmatched(sink, diff, SOURCE);
    write_unmatched(sink, diff, TARGET);
    if (!diff_has_limits(diff))
        return;
    write_misses(sink, diff);
    sink_printf(sink, "# %s.\n", diff_verdict(diff).text);
}

void diff_say_failures(const struct diff *diff)
{
    for (size_t i = 0; i < diff->matching.count; i++) {
        const struct reason words = fault_words(diff, i);
        if (*words.text)
            message("point %.60s %s", first_name(diff, i), words.text);
    }
    for (size_t i = 0; i < diff->lists.side[SOURCE].count; i++)
        if (!diff->matching.has_partner[SOURCE][i])
            message("point %.60s has no partner in %s", listed_name(&diff->lists, SOURCE, i),
                    diff->lists.side[TARGET].file);
    message("%s", diff_verdict(diff).text);
}
