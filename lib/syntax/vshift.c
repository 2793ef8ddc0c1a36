#include "cli/show.h"
#include "geodesy/polynomial.h"
#include "io/failure.h"
#include "io/keep.h"
#include "io/notice.h"
#include "syntax/filters.h"
#include "syntax/grid_keys.h"
#include "syntax/pipeline/show.h"
#include "syntax/polynomial_keys.h"

static const struct param_row PARAMS[] = {
    {"offset|dh offset_after", PARAM_METRES, "added before, and after, a change of direction (m)",
     NULL},
    {"in out", PARAM_CHOICE, "height (default), depth or ellipsoidal", "height|depth|ellipsoidal"},
    {"in_units out_units", PARAM_UNIT, "m (default), ft, us-ft", NULL},
    {"geoid|grids", PARAM_TEXT, "a GeoTIFF or GTX file: ellipsoidal to levelled", NULL},
    {"grid|file", PARAM_TEXT, "", NULL},
    {"multiplier", PARAM_NUMBER, "or offsets to add; 0.001 for a file in mm", NULL},
    {"lat0|lat_0 lon0|lon_0", PARAM_DEGREES, "or where the offset holds (deg),", NULL},
    {"slope_lat slope_lon", PARAM_ARCSEC, "and how it rises north and east (arc-seconds)", NULL},
    {"A0 A1 A9", PARAM_NUMBER, "", NULL},
    {"xs0 ys0 ms", PARAM_NUMBER, "or a surface to add, as fit1d writes it", NULL},
    {"extent", PARAM_TEXT, NULL, NULL},
    {"hold", PARAM_CHOICE, NULL, "save|restore"},
    {0},
};

#define SLOPE_KEYS "lat0 lon0 slope_lat slope_lon"
#define KEYS_BESIDE_OFFSET "offset_after in out in_units out_units geoid grid multiplier"
#define OFFSET_KEYS "offset " KEYS_BESIDE_OFFSET " " SLOPE_KEYS

static const char *const SORT_NAMES[] = {
    [ELLIPSOIDAL] = "ellipsoidal", [LEVELLED] = "height", [DEPTHS] = "depth"};

static const struct polynomial *read_surface(const struct command *command)
{
    static const char only[] = "a surface has the coefficients A0 to A9";
    const struct params *params = &command->params;
    struct polynomial surface = {.source_scale = param_positive(params, "ms", 1),
                                 .extent = param_extent(params)};
    param_numbers(params, "xs0 ys0", surface.source_origin);
    param_coefficients(params, 'A', 0, SURFACE_TERMS - 1, surface.coefficient[0], only);
    param_coefficients(params, 'B', 0, -1, NULL, only);
    params_forbid(params, OFFSET_KEYS " hold interpolation",
                  "does not go with a surface; give it a vshift of its own");
    options_forbid(&command->options, ANGLES_IN_OPTIONS,
                   "does not go with a surface, which reads x y as they were fitted");
    return keep_copy(&surface, sizeof surface);
}

static struct vertical_slope read_slope(const struct params *params)
{
    params_forbid(params, KEYS_BESIDE_OFFSET " interpolation",
                  "does not go with a slope; give it a vshift of its own");
    if (!param_find(params, "proj")) {
        params_require(params, "lat0", "a slope needs its origin; give lat0= and lon0=");
        params_require(params, "lon0", "a slope needs its origin; give lat0= and lon0=");
    }
    return (struct vertical_slope){
        param_angle(params, "lat0", 0, 90), param_angle(params, "lon0", 0, 360),
        param_number(params, "offset", 0), param_number(params, "slope_lat", 0),
        param_number(params, "slope_lon", 0)};
}

static struct height_side read_side(const struct params *params, const char *sort, const char *unit)
{
    struct height_side side = {LEVELLED, param_number(params, unit, 0)};
    for (enum height_sort named = ELLIPSOIDAL; named <= DEPTHS; named++)
        side.sort = param_is(params, sort, SORT_NAMES[named]) ? named : side.sort;
    return side;
}

/* PROJ's +grids is of either kind, and adds +multiplier times the value: above 0 that is the
 * inverse of a geoid. */
static void read_grid(const struct params *params, struct height_spec *height)
{
    const struct param *geoid = param_find(params, "geoid");
    const double multiplier = param_number(params, "multiplier", geoid ? -1 : 1);
    height->files = params_grid_files(params, "geoid grid");
    height->content = GRID_VERTICAL;
    if (geoid)
        height->content = param_is_spelt(geoid, "grids") ? GRID_OF_HEIGHTS : GRID_GEOID;
    height->factor = geoid ? -fabs(multiplier) : multiplier;
    height->adds_geoid = geoid && multiplier > 0;
    if (multiplier == 0 || (height->content == GRID_GEOID && height->factor != -1))
        params_forbid(params, "multiplier",
                      "a geoid is subtracted as it is; for another factor use grid=, which "
                      "multiplies its values by any number but 0 and adds them");
    if (geoid && height->out.sort == ELLIPSOIDAL)
        params_forbid(params, "out", "a geoid gives levelled heights; for the way back use -I");
}

static void read_keys(struct command *command, struct step_spec *spec)
{
    struct params *params = &command->params;
    params_require(params, NULL, "no parameters; give offset=, geoid=, grid= or units, or -f FILE");
    params_exclusive(params, "geoid", "grid");
    if (params_have_coefficients(params)) {
        spec->kind = &STEP_HEIGHT_SURFACE;
        spec->surface = read_surface(command);
        return;
    }
    params_forbid(params, "xs0 ys0 ms extent", "needs the coefficients of a surface");
    if (param_find(params, "hold")) {
        params_forbid(params, OFFSET_KEYS, "does not go with hold=; give it a step of its own");
        spec->kind = &STEP_HOLD_HEIGHT;
        spec->restores = param_is(params, "hold", "restore");
        return;
    }
    if (param_find(params, "slope_lat slope_lon")) {
        spec->kind = &STEP_HEIGHT_SLOPE;
        spec->slope = read_slope(params);
        return;
    }
    if (!param_find(params, "proj"))
        params_forbid(params, "lat0 lon0",
                      "is the origin of a slope; give slope_lat= or slope_lon=");
    spec->kind = param_find(params, "geoid grid") ? &STEP_HEIGHT_GRID : &STEP_HEIGHT_OFFSET;
    spec->typed.in = param_kept(params, "in");
    spec->typed.out = param_kept(params, "out");
    spec->height = (struct height_spec){read_side(params, "in", "in_units"),
                                        read_side(params, "out", "out_units"),
                                        .before = param_number(params, "offset", 0),
                                        .after = param_number(params, "offset_after", 0)};
    if (spec->kind == &STEP_HEIGHT_GRID)
        read_grid(params, &spec->height);
    else
        params_forbid(params, "multiplier interpolation", "needs a geoid or a grid");
}

static bool is_table(const struct step *step)
{
    return step->spec.kind == &STEP_HEIGHT_GRID && step->signature.reads.kind == KIND_PLANE;
}

static void check(const struct command *command, const struct step *step)
{
    check_triangles(command, step);
    if (step->grids.triangulation)
        params_forbid(&command->params, "geoid", "a triangulation adds offsets; use grid=");
    if (step->signature.reads.kind == KIND_GRID)
        options_forbid(&command->options, ANGLES_IN_OPTIONS,
                       "is for angles, and this triangulation is in eastings and northings");
    else
        options_forbid(&command->options, OPTION(NE), "is for a triangulation on a map grid");
    if (!is_table(step))
        return;
    params_forbid(&command->params, "geoid in out in_units out_units",
                  "does not go with a table of nodes; give the table a vshift grid= of its own");
    options_forbid(&command->options, ANGLES_IN_OPTIONS,
                   "does not go with a table of nodes, which reads x y as they were fitted");
}

/* The inverse of a geoid is written as PROJ writes it, with a multiplier above 0. */
static void show_grid(const struct step *step, bool inverse)
{
    const struct height_spec *height = &step->spec.height;
    const bool is_geoid = height->content != GRID_VERTICAL,
               is_plain = height->factor == (is_geoid ? -1 : 1);
    const char *const geoid_key = is_plain && step->grids.kind != GRID_VERTICAL ? "geoid" : "grids";
    show_grids(is_geoid ? geoid_key : "grid", &step->spec, &height->files);
    if (!is_plain || inverse)
        show_number("multiplier", inverse ? -height->factor : height->factor);
}

static void show_grid_for_proj(const struct step *step, bool inverse)
{
    const struct height_spec *height = &step->spec.height;
    if (step->grids.triangulation && height->factor != 1)
        refuse_command("PROJ's tinshift has no multiplier; leave it out");
    if (step->grids.triangulation) {
        show_triangles_for_proj(step, &height->files, inverse);
        return;
    }
    if (grids_are_biquadratic(&step->grids))
        warning("PROJ's vgridshift is bilinear, and this grid is read as biquadratic, which may "
                "differ by centimetres; give interpolation=bilinear to its step");
    show_begin(NULL, "vgridshift");
    show_grids_for_proj(&height->files, ".tif|.tiff|.gtx");
    show_number("multiplier", inverse ? -height->factor : height->factor);
}

/* The grid is added in metres: forwards before the offsets, and backwards after them. */
static void show_for_proj(const struct step *step, bool inverse)
{
    const struct vertical_offset v = offset_of_spec(&step->spec.height, inverse);
    const double offset = v.before * v.direction + v.after;
    if (step->spec.kind == &STEP_HEIGHT_OFFSET) {
        pipeline_show_height(v.in_unit * v.direction / v.out_unit, offset / v.out_unit);
    } else if (inverse) {
        pipeline_show_height(v.in_unit * v.direction, offset);
        show_grid_for_proj(step, true);
        pipeline_show_height(1 / v.out_unit, 0);
    } else {
        pipeline_show_height(v.in_unit, 0);
        show_grid_for_proj(step, false);
        pipeline_show_height(v.direction / v.out_unit, offset / v.out_unit);
    }
}

static void show_offset(const struct step *step, bool inverse)
{
    const struct step_spec *spec = &step->spec;
    const struct vertical_offset offset = offset_of_spec(&spec->height, inverse);
    const char *const sorts[] = {spec->typed.in ? spec->typed.in : SORT_NAMES[spec->height.in.sort],
                                 spec->typed.out ? spec->typed.out
                                                 : SORT_NAMES[spec->height.out.sort]};
    if (!is_table(step)) {
        show_text("in", sorts[inverse]);
        show_text("out", sorts[!inverse]);
        show_unit("in_units", offset.in_unit);
        show_unit("out_units", offset.out_unit);
    }
    show_numbers("offset offset_after", (const double[]){offset.before, offset.after});
}

static void show_slope(const struct vertical_slope *slope)
{
    const bool as_proj = show_begin("vshift", "vertoffset");
    show_numbers(as_proj ? "lat_0 lon_0 dh slope_lat slope_lon"
                         : "lat0 lon0 offset slope_lat slope_lon",
                 (const double[]){slope->lat0, slope->lon0, slope->offset, slope->northwards,
                                  slope->eastwards});
}

static void show(const struct step *step, bool inverse)
{
    const struct step_spec *spec = &step->spec;
    if (spec->kind == &STEP_HEIGHT_SLOPE) {
        show_slope(inverse ? step->prepared : &spec->slope);
    } else if (spec->kind == &STEP_HEIGHT_SURFACE && show_is_for_proj()) {
        pipeline_show_surface(step->prepared);
    } else if (spec->kind == &STEP_HEIGHT_SURFACE) {
        show_begin("vshift", NULL);
        show_surface(inverse ? step->prepared : spec->surface);
    } else if (show_is_for_proj()) {
        show_for_proj(step, inverse);
    } else {
        const bool has_grid = spec->kind == &STEP_HEIGHT_GRID;
        if (has_grid && inverse && !spec->height.adds_geoid)
            show_refuse_inverse();
        show_begin("vshift", NULL);
        show_offset(step, inverse && !has_grid);
        if (has_grid)
            show_grid(step, inverse);
    }
}

const struct filter VSHIFT_FILTER = {
    .tool =
        {
            .name = "vshift",
            .summary = "Changes heights or depths: a b h -> a b h, or one column.",
            .example = "echo BM7 100.00 | vshift in_units=ft out=depth offset=2m -p 2",
            .options = FILTER_OPTIONS | ANGLES_IN_OPTIONS | OPTION(NE) | OPTION(INVERSE) |
                       OPTION(SHOW_PROJ),
            .tables = {PARAMS, INTERPOLATION_PARAMS, ORDER_PARAMS},
            .proj = "vgridshift|vertoffset|tinshift",
            .numbered_key = coefficient_key,
        },
    .read = read_keys,
    .check = check,
    .show = show,
    .needs_pipeline = true,
};
