/* The residuals, for a person and for a program. */
#include "fit/distortion/distortion.h"
#include "fit/report/cells.h"
#include "fit/report/report.h"
#include "fit/report/summary.h"

struct table {
    struct sink *sink;
    const struct fit *fit;
    size_t name_width;
    const char *const *title; /* by column; null for one that is not shown */
};

/* Leaves the line open. */
static void write_row(const struct table *table, const char *name, const char *role,
                      const double columns[RESIDUAL_COLUMNS])
{
    cell_row_name(table->sink, name, table->name_width);
    sink_repeat(table->sink, ' ', 1);
    cell_text(table->sink, role, ROLE_WIDTH);
    for (int i = 0; i < RESIDUAL_COLUMNS; i++)
        if (table->title[i] && columns)
            cell_number(table->sink, columns[i], 4, NUMBER_WIDTH);
        else if (table->title[i])
            sink_printf(table->sink, "%*s", NUMBER_WIDTH, table->title[i]);
}

static void write_summary(const struct table *table, enum role role)
{
    const struct summary summary = summary_of(table->fit, role);
    const double *const rows[] = {summary.max, summary.min, summary.rms};
    if (summary.count == 0)
        return;
    sink_printf(table->sink, "#\n# %s accuracy, from %zu %s point%s (%s)\n",
                role == CONTROL ? "Internal" : "External", summary.count, role_name(role),
                summary.count > 1 ? "s" : "", table->fit->settings.unit);
    for (int i = 0; i < 3; i++) {
        write_row(table, (const char *const[]){"maximum", "minimum", "RMS"}[i], role_name(role),
                  rows[i]);
        sink_repeat(table->sink, '\n', 1);
    }
}

/* A grid bends to each control point, so there the residual says little. */
static void write_redundancy(const struct table *table, const struct point *point)
{
    const struct fit *fit = table->fit;
    if (!fit->distortion) {
        cell_share(table->sink, point->role == CONTROL ? point->redundancy : NAN);
        return;
    }
    const double *const miss = fit->distortion->left_out[point - fit->points->at];
    cell_or_dash(table->sink, sqrt(vector_dot(miss, miss)), 4, NUMBER_WIDTH);
}

static void write_residuals(const struct table *table)
{
    const struct fit *fit = table->fit;
    const struct points *points = fit->points;
    struct sink *sink = table->sink;
    sink_printf(sink,
                "#\n"
                "# Residuals%s, transformed minus known (%s)\n"
                "# %s; test: a value over 1 fails\n",
                fit->distortion ? " with the grid" : "", fit->settings.unit,
                fit->distortion ? "left-out: the miss when the point is left out of the fit"
                                : "redund: the share of a point's error that its residual shows");
    write_row(table, "name", "role", NULL);
    sink_printf(sink, "%*s%*s\n", fit->distortion ? NUMBER_WIDTH : TEST_WIDTH,
                fit->distortion ? "left-out" : "redund", TEST_WIDTH, "test");
    for (const struct point *point = points->at; point < points->at + points->count; point++) {
        double columns[RESIDUAL_COLUMNS];
        if (!is_matched(point))
            continue;
        residual_columns(fit, point, columns);
        write_row(table, point_name(points, point), role_name(point->role), columns);
        write_redundancy(table, point);
        cell_share(sink, point->test);
        if (remark_on(fit, point))
            sink_printf(sink, "  %s", remark_on(fit, point));
        sink_repeat(sink, '\n', 1);
    }
}

static void write_coordinates(const struct table *table)
{
    static const char *const titles[][6] = {{"x", "y", "h", NULL, NULL, "H"},
                                            {"x", "y", NULL, "X", "Y", NULL},
                                            {"x", "y", "z", "X", "Y", "Z"}};
    const struct points *points = table->fit->points;
    const char *const *const title = titles[points->dimensions - 1];
    const int decimals = points->decimals > 3 ? points->decimals : 3, width = decimals + 11;
    sink_printf(table->sink, "#\n# Coordinates, source then target\n");
    cell_row_name(table->sink, "point", table->name_width);
    for (int i = 0; i < 6; i++)
        if (title[i])
            sink_printf(table->sink, "%*s", width, title[i]);
    for (const struct point *point = points->at; point < points->at + points->count; point++) {
        if (!is_matched(point))
            continue;
        sink_repeat(table->sink, '\n', 1);
        cell_row_name(table->sink, point_name(points, point), table->name_width);
        for (int i = 0; i < 6; i++)
            if (title[i])
                cell_number(table->sink, (i < 3 ? point->source : point->target)[i % 3], decimals,
                            width);
    }
    sink_repeat(table->sink, '\n', 1);
}

void report_residuals(struct sink *sink, const struct fit *fit)
{
    static const char *const titles[][RESIDUAL_COLUMNS] = {
        {NULL, NULL, "vh"},
        {"vx", "vy", NULL, NULL, "point"},
        {"vx", "vy", "vz", NULL, "point"},
        {"vx", "vy", "vz", NULL, "point", "east", "north", "up"},
        {"east", "north", "up", "plan", "point"}};
    const struct points *points = fit->points;
    struct table table = {
        sink, fit, name_column_width(points),
        titles[fit_is_local(&fit->settings) ? 4 : points->dimensions - 1 + is_on_earth(fit)]};
    write_residuals(&table);
    write_summary(&table, CONTROL);
    write_summary(&table, CHECK);
    write_coordinates(&table);
}

void residual_table_write(struct sink *sink, const struct points *points)
{
    const int first = points->dimensions == 1 ? 2 : 0;
    sink_printf(sink, "name\trole\t%s\n",
                (const char *const[]){"vh", "vx\tvy", "vx\tvy\tvz"}[points->dimensions - 1]);
    for (const struct point *point = points->at; point < points->at + points->count; point++) {
        if (!is_matched(point))
            continue;
        cell_for_spreadsheet(sink, point_name(points, point));
        sink_printf(sink, "\t%s", role_name(point->role));
        for (int i = first; i < first + points->dimensions; i++)
            cell_after_tab(sink, point->residual[i], 6);
        sink_repeat(sink, '\n', 1);
    }
}
