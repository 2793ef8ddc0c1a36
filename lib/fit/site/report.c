/* The report of a site calibration, in the terms of field controllers. */
#include "fit/report/report.h"
#include "cli/version.h"
#include "fit/report/cells.h"
#include "fit/report/summary.h"
#include "fit/site/site.h"
#include "text/quote.h"

enum { LABEL_WIDTH = 22, VALUE_WIDTH = 20, DEVIATION_WIDTH = 14 };

static void write_file_name(struct sink *sink, const char *label, const char *name)
{
    sink_printf(sink, "# %-9s", label);
    cell_text(sink, name, 0);
    sink_printf(sink, "\n");
}

/* The options that the two files needed belong to those files, and not to the job. */
static void write_commands(struct sink *sink, const struct site *site,
                           const struct command *command)
{
    const struct options *options = &command->options;
    const char *const file = options->value[OPT_OUTPUT], *const angles =
                                                             options->value[OPT_IN_ANGLES];
    char word[1024];
    for (int back = 0; back < 2; back++) {
        sink_printf(sink, "# %s%s", back ? "Set out: geochain -I" : "Apply:   geochain",
                    site->stations.points.numeric_names ? " -n" : "");
        for (enum option option = OPT_LONLAT; option <= OPT_NE; option++)
            if (option_given(options, option))
                sink_printf(sink, " %s", OPTION_ROWS[option].name);
        if (angles && !back)
            sink_printf(sink, " %s=%s", OPTION_ROWS[OPT_IN_ANGLES].name, angles);
        sink_printf(sink, " -f %s %s\n",
                    file && strcmp(file, "-") != 0 ? shell_word(file, word, sizeof word)
                                                   : "THIS_FILE",
                    back ? "DESIGN_POINTS" : "ROVER_POINTS");
    }
}

static void write_label(struct sink *sink, const char *label)
{
    sink_printf(sink, "#   %-*s", LABEL_WIDTH, label);
}

/* With no deviation. */
static void write_figure(struct sink *sink, const char *label, double value, int decimals,
                         const char *unit)
{
    write_label(sink, label);
    cell_number(sink, value, decimals, VALUE_WIDTH);
    sink_printf(sink, "%*s%s\n", *unit ? DEVIATION_WIDTH + 2 : 0, "", unit);
}

static void write_projection(struct sink *sink, const struct site *site)
{
    sink_printf(sink, "#\n# PROJECTION: transverse Mercator on WGS84, with 0 0 at its origin\n");
    for (int i = 0; i < 2; i++) {
        write_label(sink, i ? "Origin longitude" : "Origin latitude");
        cell_number(sink, site->origin[i], 9, VALUE_WIDTH);
        sink_printf(sink, "  =");
        cell_angle(sink, site->origin[i], 5, i ? "EW" : "NS", 0);
        sink_printf(sink, "\n");
    }
    write_label(sink, "Project height");
    cell_number(sink, isnan(site->origin[2]) ? 0 : site->origin[2], 3, VALUE_WIDTH);
    sink_printf(sink, "  m above the ellipsoid\n");
    write_label(sink, "Scale at the origin");
    cell_number(sink, site->k0, 12, VALUE_WIDTH);
    sink_printf(sink, "  for ground distances at that height\n");
}

/* The estimates of the part that is being written. */
static struct estimates estimates;

static void write_heading(struct sink *sink, const struct fit *fit, const char *title)
{
    estimates_of(&fit->solution, fit->errors, &estimates);
    sink_printf(sink, "#\n# %s ADJUSTMENT: %s; ", title, fit->settings.model.name);
    report_counts(sink, fit->points);
    sink_printf(sink, "\n#   %*s%*s\n", LABEL_WIDTH + VALUE_WIDTH, "value", DEVIATION_WIDTH,
                "std dev");
}

/* That of the estimate `key`, times `factor`. */
static void write_deviation(struct sink *sink, const struct fit *fit, const char *key,
                            double factor, int decimals)
{
    for (int i = 0; i < estimates.count; i++)
        if (strcmp(estimates.at[i].key, key) == 0 &&
            (fit->freedom > 0 || fit->settings.sigma0 > 0)) {
            cell_number(sink, estimates.at[i].deviation * factor, decimals, DEVIATION_WIDTH);
            return;
        }
    sink_printf(sink, "%*s", DEVIATION_WIDTH, *key ? "-" : "held");
}

static void write_estimate(struct sink *sink, const struct fit *fit, const char *label,
                           struct estimate estimate)
{
    write_label(sink, label);
    cell_number(sink, estimate.value, estimate.decimals, VALUE_WIDTH);
    write_deviation(sink, fit, estimate.key, 1, estimate.decimals);
    sink_printf(sink, "  %s\n", estimate.unit ? estimate.unit : fit->settings.unit);
}

static void write_misses(struct sink *sink, const struct fit *fit)
{
    for (enum role role = CONTROL; role <= CHECK; role++) {
        const struct point *worst = worst_of(fit, role);
        if (!worst)
            continue;
        sink_printf(sink, "# Residuals at the %s points: RMS", role_name(role));
        cell_number(sink, summary_of(fit, role).rms[COLUMN_POINT], 4, 0);
        sink_printf(sink, " %s, largest", fit->settings.unit);
        cell_number(sink, miss_of(fit, worst), 4, 0);
        sink_printf(sink, " %s at ", fit->settings.unit);
        cell_text(sink, point_name(fit->points, worst), 0);
        sink_printf(sink, "\n");
    }
}

static void write_horizontal(struct sink *sink, const struct site *site)
{
    const struct fit *fit = &site->plan;
    const bool holds_scale = !isnan(site->request.scale),
               holds_turn = !isnan(site->request.rotation);
    double scale[2], turn[2];
    affine_get_axes(&site->to_site, scale, turn);
    write_heading(sink, fit, "HORIZONTAL");
    write_estimate(sink, fit, "Translation east",
                   (struct estimate){"A0", .decimals = 4, .value = site->to_site.a[0]});
    write_estimate(sink, fit, "Translation north",
                   (struct estimate){"B0", .decimals = 4, .value = site->to_site.b[0]});
    write_label(sink, "Rotation");
    cell_angle(sink, turn[0], 3, NULL, VALUE_WIDTH);
    write_deviation(sink, fit, holds_turn ? "" : "theta", 1, 3);
    sink_printf(sink, "%s\n", holds_turn ? "" : "  arcsec");
    write_label(sink, "Scale factor");
    cell_number(sink, scale[0], 9, VALUE_WIDTH);
    write_deviation(sink, fit, holds_scale ? "" : "scale", 1e-6, 9);
    sink_printf(sink, "  =");
    cell_number(sink, (scale[0] - 1) * 1e6, 3, 0);
    sink_printf(
        sink, " ppm\n"
              "# The translations are the site's coordinates of the origin. There, a site bearing\n"
              "# is the true one plus the rotation, and a site distance is that on the ground\n"
              "# times the scale factor.\n");
    report_tests(sink, fit);
    write_misses(sink, fit);
}

static void write_vertical(struct sink *sink, const struct site *site)
{
    const struct fit *fit = &site->height;
    const struct solution *solution = &fit->solution;
    const double *const a = solution->unknown, ppm = 1e6 * solution->per_metre;
    const int degree = solution->model.degree;
    write_heading(sink, fit, "VERTICAL");
    if (degree == 0) {
        write_estimate(sink, fit, "Vertical shift",
                       (struct estimate){"offset", .decimals = 4, .value = a[0]});
    } else {
        write_figure(sink, "Origin easting", solution->source_centre[0], 4, fit->settings.unit);
        write_figure(sink, "Origin northing", solution->source_centre[1], 4, fit->settings.unit);
        write_estimate(sink, fit, "Shift at that origin",
                       (struct estimate){"A0", .decimals = 4, .value = a[0]});
        write_estimate(sink, fit, "Slope east",
                       (struct estimate){"along_x", "ppm", .decimals = 3, .value = a[1] * ppm});
        write_estimate(sink, fit, "Slope north",
                       (struct estimate){"along_y", "ppm", .decimals = 3, .value = a[2] * ppm});
        write_figure(sink, "Maximum inclination", hypot(a[1], a[2]) * ppm, 3, "ppm");
    }
    static const char *const further_terms[] = {
        "", " and the slopes", ", the slopes\n# and the curvature, A3 to A5 in the last line"};
    sink_printf(sink, "# A level is the %s plus the shift%s.\n",
                site->request.geoid ? "height above the geoid" : "ellipsoidal height",
                further_terms[degree]);
    report_tests(sink, fit);
    write_misses(sink, fit);
}

void site_report_write(struct sink *sink, const struct site *site, const struct command *command)
{
    sink_printf(sink, "# Site calibration from %s\n# Version: datumpipe " DATUMPIPE_VERSION "\n",
                command->tool->name);
    write_file_name(sink, "Rover:", command->files[0]);
    write_file_name(sink, "Control:", command->files[1]);
    write_file_name(sink, "Geoid:", site->request.geoid ? site->request.geoid : "none");
    write_commands(sink, site, command);
    write_projection(sink, site);
    write_horizontal(sink, site);
    if (site->has_height)
        write_vertical(sink, site);
    else
        sink_printf(sink, "#\n# VERTICAL ADJUSTMENT: none; the heights %s\n",
                    site->request.geoid ? "are those above the geoid"
                                        : "stay ellipsoidal, in metres");
    site_tables_write(sink, site);
    report_unmatched(sink, &site->stations.points);
}
