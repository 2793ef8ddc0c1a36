#include "syntax/helmert_show.h"

#include "cli/show.h"
#include "io/failure.h"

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
