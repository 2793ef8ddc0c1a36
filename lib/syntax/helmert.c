#include "syntax/helmert.h"

#include "cli/show.h"
#include "io/failure.h"
#include "io/notice.h"
#include "syntax/filters.h"

#define VALUES "tx ty tz rx ry rz s"
#define RATES "dx dy dz drx dry drz ds"

#define NO_RATES " has no effect, because the parameters have no rates; leave it out"

static const struct param_row PARAMS[] = {
    {"tx|x ty|y tz|z", PARAM_METRES, "shifts (m)", NULL},
    {"rx ry rz", PARAM_ARCSEC, "", NULL},
    {"s", PARAM_PPM, "rotations (arc-seconds), scale difference (ppm)", NULL},
    {"convention", PARAM_CHOICE, "position_vector or coordinate_frame; no default", CONVENTIONS},
    {"rotation", PARAM_CHOICE, "small (default) or exact, for the full matrix", "small|exact"},
    {"px py pz", PARAM_METRES, "the pivot of Molodensky-Badekas (m)", NULL},
    {"towgs84", PARAM_TEXT, "tx,ty,tz[,rx,ry,rz,s] in position_vector", NULL},
    {"dx dy dz", PARAM_METRES, "", NULL},
    {"drx dry drz", PARAM_ARCSEC, "", NULL},
    {"ds", PARAM_PPM, "rates per year", NULL},
    {"t_epoch t|t_obs", PARAM_NUMBER, "years of the parameters and the points (or field 4)", NULL},
    {"exact", PARAM_SWITCH, NULL, "rotation=exact"},
    {0},
};

static void read_values(struct params *params, struct helmert_parameters *helmert)
{
    params_exclusive(params, "towgs84", VALUES);
    const struct param *list = param_find(params, "towgs84");
    param_numbers(params, VALUES, helmert->value);
    const int count = list ? param_list(list, PLAIN_NUMBER, helmert->value, HELMERT_VALUES) : 3;
    if (count != 3 && count != HELMERT_VALUES)
        params_refuse(params, list, "expected 3 or 7 numbers with commas between them");
    helmert->coordinate_frame = param_is(params, "convention", "coordinate_frame");
    if (list && helmert->coordinate_frame)
        params_forbid(params, "convention", "towgs84 is always position_vector; use rx ry rz");
    if (!list && helmert_rotates(helmert))
        params_require(
            params, "convention",
            "a rotation needs convention=position_vector or convention=coordinate_frame, "
            "which differ in its sign; the source of the parameters says which");
}

static struct helmert_parameters read_parameters(struct command *command)
{
    struct params *params = &command->params;
    struct helmert_parameters helmert = {.exact = param_is(params, "rotation", "exact")};
    params_require(params, VALUES " towgs84 " RATES,
                   "no parameters; give tx= ty= tz= and so on, or -f FILE");
    if (!param_find(params, "t_epoch"))
        params_forbid(params, RATES,
                      "this is a rate per year and needs t_epoch=; the shifts are "
                      "tx ty tz, and the scale difference is s");
    const struct param *idle =
        param_find(params, param_is(params, "proj", "helmert") ? "px py pz" : RATES);
    if (param_is_of_proj(params, idle) && idle->number != 0)
        params_refuse(params, idle,
                      "PROJ ignores this here, because only +proj=molobadekas has a pivot and only "
                      "+proj=helmert has rates; to use both, leave +proj= out");
    param_numbers(params, RATES, helmert.rate);
    param_numbers(params, "px py pz", helmert.pivot);
    read_values(params, &helmert);
    refuse_fault(params, check_helmert(&helmert));
    helmert.epoch = param_number(params, "t_epoch", 0);
    if (command->negate)
        helmert_negate(&helmert);
    return helmert;
}

/* No set in the EPSG dataset turns further, and all of those are made for the small-angle matrix.
 */
enum { LARGEST_SMALL_ROTATION = 80 };

static void warn_of_large_rotation(const struct params *params, const struct helmert_spec *spec)
{
    const struct helmert_parameters helmert = helmert_of_spec(spec);
    const double *const rotation = helmert.value + HELMERT_ROTATION;
    const double largest = fmax(fabs(rotation[0]), fmax(fabs(rotation[1]), fabs(rotation[2])));
    if (largest > LARGEST_SMALL_ROTATION && !param_find(params, "rotation"))
        warning("a rotation of %.0f seconds is too large for the small-angle matrix, which is the "
                "default; "
                "give rotation=exact, or rotation=small if the parameters were made for that",
                largest);
}

static void read_helmert(struct command *command, struct step_spec *spec)
{
    const struct params *params = &command->params;
    const struct param *year = param_find(params, "t");
    if (year && !param_find(params, RATES))
        warning("%s" NO_RATES, year->word);
    else if (year && param_is_spelt(year, "t_obs"))
        warning("%s is applied to every point here, whereas PROJ 6 and later take each point's own "
                "year; if that is what you want, write t=%s",
                year->word, year->text);
    spec->kind = &STEP_HELMERT;
    spec->helmert.parameters = read_parameters(command);
    spec->helmert.year = param_year(params, "t");
    warn_of_large_rotation(params, &spec->helmert);
}

struct step_spec helmert_from_file(const char *path, double year)
{
    static struct command command;
    command_open_file(&command, &HELMERT_FILTER.tool, path);
    if (year != 0)
        params_drop(&command.params, "t");
    if (year != 0 && !param_find(&command.params, RATES))
        warning("t=%s" NO_RATES, decimal_exact(year).text);
    struct step_spec spec = filter_read(&HELMERT_FILTER, &command);
    spec.helmert.year = year != 0 ? year : spec.helmert.year;
    return spec;
}

static bool has_pivot(const struct helmert_parameters *parameters)
{
    return vector_dot(parameters->pivot, parameters->pivot) > 0;
}

static void show_all_but_shifts(const struct helmert_parameters *parameters)
{
    if (helmert_rotates(parameters) || has_pivot(parameters)) {
        show_numbers("rx ry rz", parameters->value + HELMERT_ROTATION);
        show_text("convention",
                  parameters->coordinate_frame ? "coordinate_frame" : "position_vector");
    }
    show_number("s", parameters->value[HELMERT_SCALE]);
    if (has_pivot(parameters))
        show_numbers("px py pz", parameters->pivot);
    if (helmert_has_rates(parameters)) {
        show_numbers(helmert_rotates(parameters) ? "dx dy dz drx dry drz" : "dx dy dz",
                     parameters->rate);
        show_number("ds", parameters->rate[HELMERT_SCALE]);
        show_number("t_epoch", parameters->epoch);
    }
}

void show_helmert(const struct helmert_parameters *parameters)
{
    show_numbers("tx ty tz", parameters->value);
    show_all_but_shifts(parameters);
    if (helmert_rotates(parameters))
        show_text("rotation", parameters->exact ? "exact" : "small");
}

/* PROJ's own inverse transposes the matrix, and misses by millimetres; its affine does not. */
static void show_inverse_as_affine(const struct helmert_parameters *parameters)
{
    static const char *const keys[] = {"xoff s11 s12 s13", "yoff s21 s22 s23", "zoff s31 s32 s33"};
    const struct helmert back = helmert_prepare(parameters, true);
    show_begin(NULL, "affine");
    for (int i = 0; i < 3; i++) {
        const double *change = back.change.at[i];
        double row[] = {back.shift[i] - vector_dot(change, back.pivot), change[0], change[1],
                        change[2]};
        row[1 + i] += 1;
        show_numbers(keys[i], row);
    }
}

/* So little that PROJ's inverse is within 0.05 mm, for a century on either side of the epoch. */
static bool turns_little(const struct helmert_parameters *parameters)
{
    const double *const angle = parameters->value + HELMERT_ROTATION;
    const double *const rate = parameters->rate + HELMERT_ROTATION;
    const double most_seconds = 0.55;
    return sqrt(vector_dot(angle, angle)) + 100 * sqrt(vector_dot(rate, rate)) < most_seconds;
}

void show_helmert_as_proj(const struct helmert_parameters *parameters, bool inverse)
{
    struct helmert_parameters shown = *parameters;
    const bool has_rates = helmert_has_rates(parameters);
    if (has_rates && (has_pivot(parameters) || (inverse && !turns_little(parameters))))
        refuse_command("PROJ has no such transformation with rates; fix the epoch with t=");
    if (inverse && !has_rates && !helmert_invert(&shown)) {
        show_inverse_as_affine(parameters);
        return;
    }
    show_begin(NULL, has_pivot(&shown) ? "molobadekas" : "helmert");
    show_numbers("x y z", shown.value);
    show_all_but_shifts(&shown);
    if (shown.exact && helmert_rotates(&shown))
        show_text("exact", NULL);
    if (inverse && has_rates)
        show_text("inv", NULL);
}

static void show(const struct step *step, bool inverse)
{
    struct helmert_parameters helmert = helmert_of_spec(&step->spec.helmert);
    if (show_is_for_proj()) {
        show_helmert_as_proj(&helmert, inverse);
        return;
    }
    if (inverse && !helmert_invert(&helmert))
        show_refuse_inverse();
    show_begin("helmert", NULL);
    show_helmert(&helmert);
}

const struct filter HELMERT_FILTER = {
    .tool =
        {
            .name = "helmert",
            .summary = "Shifts, rotates and scales geocentric coordinates: X Y Z [t] -> X Y Z.",
            .example = "echo 55 4 0 | geo2ecef | helmert tx=84.87 ty=96.49 tz=116.95 | ecef2geo",
            .options = FILTER_OPTIONS | OPTION(INVERSE) | OPTION(NEGATE) | OPTION(SHOW_PROJ),
            .tables = {PARAMS, ORDER_PARAMS},
            .proj = "helmert|molobadekas",
        },
    .read = read_helmert,
    .show = show,
};
