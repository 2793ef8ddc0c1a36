/* The tables of a site's report, with a row for each station that is in both files. */
#include "fit/report/cells.h"
#include "fit/report/summary.h"
#include "fit/site/site.h"

enum { ANGLE_WIDTH = 15 };

static const char *role_or_dash(const struct point *part)
{
    return is_matched(part) ? role_name(part->role) : "-";
}

static void write_part(struct sink *sink, const struct point *part, const double *values, int count)
{
    sink_printf(sink, "  %-*s", ROLE_WIDTH - 1, role_or_dash(part));
    for (int i = 0; i < count; i++)
        cell_or_dash(sink, is_matched(part) ? values[i] : NAN, 4, NUMBER_WIDTH - 1);
    cell_share(sink, is_matched(part) ? part->test : NAN);
}

static void write_remark(struct sink *sink, const struct fit *fit, const struct point *part,
                         const char *where)
{
    if (is_matched(part) && remark_on(fit, part))
        sink_printf(sink, "  %s %s", where, remark_on(fit, part));
}

static void write_residuals(struct sink *sink, const struct site *site, size_t width)
{
    const int number = NUMBER_WIDTH - 1;
    sink_printf(sink,
                "#\n# RESIDUALS, calibrated minus known (%s)\n# test: the misfit divided by the "
                "largest that would pass; a value over 1 fails\n",
                site->request.common.unit);
    cell_row_name(sink, "name", width);
    sink_printf(sink, "  %-*s%*s%*s%*s%*s  %-*s%*s%*s\n", ROLE_WIDTH - 1, "in plan", number, "east",
                number, "north", number, "plan", TEST_WIDTH, "test", ROLE_WIDTH - 1, "level",
                number, "height", TEST_WIDTH, "test");
    for (size_t i = 0; i < site->positions.count; i++) {
        const struct point *position = &site->positions.at[i], *level = &site->levels.at[i];
        const double *const v = position->residual;
        cell_row_name(sink, point_name(&site->positions, position), width);
        write_part(sink, position, (const double[]){v[0], v[1], hypot(v[0], v[1])}, 3);
        write_part(sink, level, level->residual + 2, 1);
        write_remark(sink, &site->plan, position, "position");
        write_remark(sink, &site->height, level, "level");
        sink_printf(sink, "\n");
    }
}

static void write_repeats(struct sink *sink, const struct site *site, size_t width)
{
    const struct points *points = &site->stations.points;
    bool any = false;
    for (size_t i = 0; i < points->count; i++) {
        double spread[2];
        if (!is_matched(&points->at[i]) || site->stations.occupations[i].count < 2)
            continue;
        if (!any) {
            sink_printf(sink,
                        "#\n# REPEATED OCCUPATIONS, which are averaged, and their spread (%s)\n",
                        site->request.common.unit);
            cell_row_name(sink, "name", width);
            sink_printf(sink, "%*s%*s%*s\n", NUMBER_WIDTH, "count", NUMBER_WIDTH, "plan",
                        NUMBER_WIDTH, "height");
        }
        any = true;
        frame_spread(site, &points->at[i], spread);
        cell_row_name(sink, point_name(points, &points->at[i]), width);
        sink_printf(sink, "%*zu", NUMBER_WIDTH, site->stations.occupations[i].count);
        cell_or_dash(sink, spread[0], 4, NUMBER_WIDTH);
        cell_or_dash(sink, spread[1], 4, NUMBER_WIDTH);
        sink_printf(sink, "\n");
    }
}

static void write_coordinates(struct sink *sink, const struct site *site, size_t width)
{
    const struct points *points = &site->stations.points;
    const int decimals = points->decimals > 3 ? points->decimals : 3, length = decimals + 10,
              height = decimals + 7;
    sink_printf(sink, "#\n# COORDINATES, from the rover (degrees and m) and the control (%s)\n",
                site->request.common.unit);
    cell_row_name(sink, "name", width);
    sink_printf(sink, "%*s%*s%*s%*s%*s%*s\n", ANGLE_WIDTH, "latitude", ANGLE_WIDTH, "longitude",
                NUMBER_WIDTH, "height", length, "easting", length, "northing", height, "level");
    for (const struct point *point = points->at; point < points->at + points->count; point++) {
        if (!is_matched(point))
            continue;
        cell_row_name(sink, point_name(points, point), width);
        for (int i = 0; i < 3; i++)
            cell_or_dash(sink, point->source[i], i < 2 ? 9 : 4, i < 2 ? ANGLE_WIDTH : NUMBER_WIDTH);
        for (int i = 0; i < 3; i++)
            cell_or_dash(sink, point->target[i], decimals, i < 2 ? length : height);
        sink_printf(sink, "\n");
    }
}

void site_tables_write(struct sink *sink, const struct site *site)
{
    const size_t width = name_column_width(&site->stations.points);
    write_residuals(sink, site, width);
    write_repeats(sink, site, width);
    write_coordinates(sink, site, width);
}

static void write_cells(struct sink *sink, const struct point *part, int first, int end)
{
    sink_printf(sink, "\t%s", is_matched(part) ? role_name(part->role) : "none");
    for (int axis = first; axis < end; axis++)
        if (is_matched(part))
            cell_after_tab(sink, part->residual[axis], 6);
        else
            sink_printf(sink, "\t");
}

void site_residuals_write(struct sink *sink, const struct site *site)
{
    sink_printf(sink, "name\tplan\tve\tvn\theight\tvh\n");
    for (size_t i = 0; i < site->positions.count; i++) {
        cell_for_spreadsheet(sink, point_name(&site->positions, &site->positions.at[i]));
        write_cells(sink, &site->positions.at[i], 0, 2);
        write_cells(sink, &site->levels.at[i], 2, 3);
        sink_printf(sink, "\n");
    }
}
