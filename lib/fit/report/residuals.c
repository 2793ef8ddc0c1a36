/* The residuals, for a person and for a program. */
#include "fit/report/cells.h"
#include "fit/report/report.h"
#include "fit/report/summary.h"
#include "text/characters.h"
#include "text/decimal.h"

enum { NUMBER_WIDTH = 10, ROLE_WIDTH = 9, LEAST_NAME_WIDTH = 9, MOST_NAME_WIDTH = 24 };

struct table {
    struct sink *sink;
    size_t name_width;
    const char *const *title; /* by column; null for one that is not shown */
};

static void write_row(const struct table *table, const char *name, const char *role,
                      const double columns[RESIDUAL_COLUMNS], const char *remark)
{
    sink_write(table->sink, span_of("#   "));
    cell_text(table->sink, name, table->name_width);
    sink_repeat(table->sink, ' ', 1);
    cell_text(table->sink, role, ROLE_WIDTH);
    for (int i = 0; i < RESIDUAL_COLUMNS; i++)
        if (table->title[i] && columns)
            cell_number(table->sink, columns[i], 4, NUMBER_WIDTH);
        else if (table->title[i])
            sink_printf(table->sink, "%*s", NUMBER_WIDTH, table->title[i]);
    sink_write(table->sink, span_of(remark));
    sink_repeat(table->sink, '\n', 1);
}

static void write_summary(const struct table *table, const struct points *points, enum role role)
{
    const struct summary summary = summary_of(points, role);
    if (summary.count == 0)
        return;
    sink_printf(table->sink, "#\n# %s accuracy, from %zu %s point%s (m)\n",
                role == CONTROL ? "Internal" : "External", summary.count, role_name(role),
                summary.count > 1 ? "s" : "");
    write_row(table, "maximum", role_name(role), summary.max, "");
    write_row(table, "minimum", role_name(role), summary.min, "");
    write_row(table, "RMS", role_name(role), summary.rms, "");
}

static const char *remark_on(const struct fit *fit, const struct point *point)
{
    const struct extent *extent = &fit->transformation.polynomial.extent;
    for (int i = 0; i < 2 && extent->limited; i++)
        if (point->source[i] < extent->min[i] || point->source[i] > extent->max[i])
            return "  outside the extent";
    return point->suspect ? "  suspect" : "";
}

void report_residuals(struct sink *sink, const struct fit *fit)
{
    static const char *const plane[] = {"vx", "vy", NULL, NULL, "point"};
    static const char *const space[] = {"vx", "vy", "vz", NULL, "point"};
    static const char *const local[] = {"east", "north", "up", "plan", "point"};
    const struct points *points = fit->points;
    const struct point *const end = points->at + points->count;
    struct table table = {sink, LEAST_NAME_WIDTH,
                          points->dimensions == 2        ? plane
                          : fit_is_local(&fit->settings) ? local
                                                         : space};
    for (const struct point *point = points->at; point < end; point++) {
        const size_t width = display_width(span_of(point_name(points, point)));
        if (width > table.name_width && width <= MOST_NAME_WIDTH)
            table.name_width = width;
    }
    sink_printf(sink, "#\n# Residuals, transformed minus known (m)\n");
    write_row(&table, "name", "role", NULL, "");
    for (const struct point *point = points->at; point < end; point++) {
        double columns[RESIDUAL_COLUMNS];
        residual_columns(point, columns);
        if (is_matched(point))
            write_row(&table, point_name(points, point), role_name(point->role), columns,
                      remark_on(fit, point));
    }
    write_summary(&table, points, CONTROL);
    write_summary(&table, points, CHECK);
}

/* A spreadsheet would run =1+1, and would let an opening quote swallow the next cells. */
static void write_name_cell(struct sink *sink, const char *name)
{
    struct number number;
    sink_repeat(sink, '\'', is_one_of(*name, "=+-@\"") && !number_parse(span_of(name), &number));
    cell_text(sink, name, 0);
}

void residual_table_write(struct sink *sink, const struct points *points)
{
    sink_printf(sink, "name\trole\tvx\tvy%s\n", points->dimensions == 3 ? "\tvz" : "");
    for (const struct point *point = points->at; point < points->at + points->count; point++) {
        if (!is_matched(point))
            continue;
        write_name_cell(sink, point_name(points, point));
        sink_printf(sink, "\t%s", role_name(point->role));
        for (int i = 0; i < points->dimensions; i++) {
            sink_repeat(sink, '\t', 1);
            sink_advance(
                sink, decimal_write(sink_reserve(sink, DECIMAL_ROOM), point->residual[i], 6, '.'));
        }
        sink_repeat(sink, '\n', 1);
    }
}
