/* What the report says of sigma0 and the tests. It claims no more than was tested. */
#include "fit/report/cells.h"
#include "fit/report/report.h"
#include "fit/report/summary.h"

static void write_reach(struct sink *sink, const struct fit *fit)
{
    const struct testing *testing = &fit->testing;
    sink_printf(sink, "#   It tests against %s, for one blunder",
                fit->settings.sigma0 > 0    ? "the expected sigma0"
                : fit->settings.sigma_h > 0 ? "the scatter of positions and of heights apart"
                                            : "the points' own scatter");
    if (testing->most_at_once > 1)
        sink_printf(sink, " or up to %zu together", testing->most_at_once);
    sink_printf(sink, ".\n");
    if (testing->least_found < 0.00005)
        return;
    sink_printf(sink, "#   At the point that is checked worst, it finds one of about");
    cell_number(sink, testing->least_found, 4, 0);
    sink_printf(sink, " %s.\n", fit->settings.unit);
}

static void write_blunder_test(struct sink *sink, const struct fit *fit)
{
    const struct points *points = fit->points;
    const size_t rejected = points_count(points, REJECTED);
    size_t suspects = 0, tested = 0;
    for (const struct point *point = points->at; point < points->at + points->count; point++) {
        suspects += point->suspect;
        tested += point->role == CONTROL && !isnan(point->test);
    }
    if (tested + rejected == 0) {
        sink_printf(sink, "# Blunder test: not possible with so little redundancy\n");
        return;
    }
    sink_printf(sink, "# Blunder test (1%% for the set): ");
    if (fit->testing.no_majority) {
        sink_printf(sink, "FAILS at too many points to say which are wrong\n");
        return;
    }
    if (suspects > 0)
        sink_printf(sink, "%zu marked below; --reject drops %s\n", suspects,
                    suspects > 1 ? "them" : "it");
    else if (tested == 0)
        sink_printf(sink, "%zu rejected; the others are too few to test\n", rejected);
    else if (tested < fit->moments.count)
        sink_printf(sink, "%zu control points pass, and %zu cannot be tested\n", tested,
                    fit->moments.count - tested);
    else
        sink_printf(sink, "the control points pass%s\n",
                    rejected ? ", without those rejected" : "");
    write_reach(sink, fit);
}

static void write_limit(struct sink *sink, const struct fit *fit)
{
    size_t over = 0;
    for (size_t i = 0; i < fit->points->count; i++)
        over += is_over_limit(fit, &fit->points->at[i]);
    sink_printf(sink, "# Limit of %g %s: ", fit->settings.limit, fit->settings.unit);
    if (over > 0)
        sink_printf(sink, "EXCEEDED at %zu point%s\n", over, over > 1 ? "s" : "");
    else
        sink_printf(sink, "every control and check point is within it\n");
}

static void write_sigma0(struct sink *sink, const struct fit *fit)
{
    const bool weighted = fit->points->weighted || fit->settings.sigma_h > 0;
    sink_printf(sink, "#\n# sigma0");
    cell_number(sink, fit_sigma0(fit), 4, 0);
    sink_printf(sink, " %s, %ld degree%s of freedom\n",
                weighted ? "(1 if the weights are right)" : fit->settings.unit, fit->freedom,
                fit->freedom > 1 ? "s" : "");
    if (fit->settings.sigma0 > 0)
        sink_printf(
            sink,
            "# Global test (1%%) against sigma0=%g: %s; chi-square is %.4g, and may be %.4g\n",
            fit->settings.sigma0, passes_global_test(fit) ? "passes" : "FAILS", chi_square(fit),
            chi_square_limit(fit));
}

void report_tests(struct sink *sink, const struct fit *fit)
{
    if (fit->freedom == 0) {
        sink_printf(
            sink,
            "#\n# No redundancy (0 degrees of freedom): the model passes through every control\n"
            "# point, so nothing checks them. Add points for sigma0 and standard deviations.\n");
    } else {
        write_sigma0(sink, fit);
        write_blunder_test(sink, fit);
    }
    if (fit->settings.limit > 0)
        write_limit(sink, fit);
}
