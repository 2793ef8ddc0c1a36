#include "geodesy/helmert.h"

#include "geodesy/trig.h"

#include <string.h>

static struct matrix axis_rotation(int axis, double arcsec)
{
    const struct sincos angle = sincos_degrees(arcsec / 3600);
    const int i = (axis + 1) % 3, j = (axis + 2) % 3;
    struct matrix m = matrix_identity();
    m.at[i][i] = m.at[j][j] = angle.cos;
    m.at[j][i] = angle.sin;
    m.at[i][j] = -angle.sin;
    return m;
}

static struct matrix rotation_matrix(const struct helmert_parameters *parameters)
{
    const double *r = parameters->value + HELMERT_ROTATION;
    const double x = r[0] / ARCSEC_PER_RADIAN, y = r[1] / ARCSEC_PER_RADIAN;
    const double z = r[2] / ARCSEC_PER_RADIAN;
    struct matrix m = {{{1, -z, y}, {z, 1, -x}, {-y, x, 1}}};
    if (parameters->exact)
        m = matrix_product(axis_rotation(0, r[0]),
                           matrix_product(axis_rotation(1, r[1]), axis_rotation(2, r[2])));
    return parameters->coordinate_frame ? matrix_transpose(m) : m;
}

struct helmert helmert_prepare(const struct helmert_parameters *parameters, bool inverse)
{
    const struct matrix rotation = rotation_matrix(parameters);
    const double growth = parameters->value[HELMERT_SCALE] / 1e6;
    struct helmert result;
    struct matrix whole;
    for (int i = 0; i < 3; i++) {
        result.shift[i] = parameters->value[HELMERT_SHIFT + i];
        result.pivot[i] = parameters->pivot[i];
        for (int j = 0; j < 3; j++) {
            result.change.at[i][j] = (rotation.at[i][j] - (i == j)) + growth * rotation.at[i][j];
            whole.at[i][j] = result.change.at[i][j] + (i == j);
        }
    }
    if (inverse) {
        /* With M = I + C, the inverse's change is -inverse(M) C and its shift -inverse(M) T. */
        const struct matrix back = matrix_scaled(matrix_inverse(whole), -1);
        result.change = matrix_product(back, result.change);
        matrix_apply(&back, parameters->value + HELMERT_SHIFT, result.shift);
    }
    return result;
}

struct helmert_parameters helmert_at_epoch(const struct helmert_parameters *parameters, double year)
{
    struct helmert_parameters result = *parameters;
    for (int i = 0; i < HELMERT_VALUES; i++) {
        result.value[i] += parameters->rate[i] * (year - parameters->epoch);
        result.rate[i] = 0;
    }
    return result;
}

void helmert_negate(struct helmert_parameters *parameters)
{
    for (int i = 0; i < HELMERT_VALUES; i++) {
        parameters->value[i] = -parameters->value[i];
        parameters->rate[i] = -parameters->rate[i];
    }
}

bool helmert_has_rates(const struct helmert_parameters *parameters)
{
    for (int i = 0; i < HELMERT_VALUES; i++)
        if (parameters->rate[i] != 0)
            return true;
    return false;
}

bool helmert_rotates(const struct helmert_parameters *parameters)
{
    for (int i = HELMERT_ROTATION; i < HELMERT_SCALE; i++)
        if (parameters->value[i] != 0 || parameters->rate[i] != 0)
            return true;
    return false;
}

void helmert_set_rotation(struct helmert_parameters *parameters, struct matrix rotation)
{
    struct matrix m = parameters->coordinate_frame ? matrix_transpose(rotation) : rotation;
    double *r = parameters->value + HELMERT_ROTATION;
    /* Near ry = 90 degrees rx is arbitrary; taking it out first makes the other two fit it. */
    r[0] = atan2(-m.at[1][2], m.at[2][2]) * ARCSEC_PER_RADIAN;
    m = matrix_product(axis_rotation(0, -r[0]), m);
    r[1] = atan2(m.at[0][2], m.at[2][2]) * ARCSEC_PER_RADIAN;
    r[2] = atan2(m.at[1][0], m.at[1][1]) * ARCSEC_PER_RADIAN;
}

bool helmert_invert(struct helmert_parameters *parameters)
{
    if (helmert_has_rates(parameters) || (!parameters->exact && helmert_rotates(parameters)))
        return false;
    const struct helmert back = helmert_prepare(parameters, true);
    memcpy(parameters->value + HELMERT_SHIFT, back.shift, sizeof back.shift);
    helmert_set_rotation(parameters, matrix_transpose(rotation_matrix(parameters)));
    parameters->value[HELMERT_SCALE] /= -(1 + parameters->value[HELMERT_SCALE] / 1e6);
    return true;
}

INLINE void move_point(const struct helmert *h, struct block *block, size_t i)
{
    const double x = block->x[i] - h->pivot[0], y = block->y[i] - h->pivot[1];
    const double z = block->z[i] - h->pivot[2];
    const double(*c)[3] = h->change.at;
    block->x[i] += h->shift[0] + (c[0][0] * x + c[0][1] * y + c[0][2] * z);
    block->y[i] += h->shift[1] + (c[1][0] * x + c[1][1] * y + c[1][2] * z);
    block->z[i] += h->shift[2] + (c[2][0] * x + c[2][1] * y + c[2][2] * z);
}

INLINE void fixed(const struct helmert *prepared, struct block *block)
{
    const struct helmert helmert = *prepared;
    for (size_t i = 0, count = block->count; i < count; i++)
        move_point(&helmert, block, i);
}

DEFINE_KERNEL(HELMERT, fixed);

static void timed(const void *prepared, struct block *block)
{
    const struct helmert_timed *timed = prepared;
    struct helmert helmert = {0};
    double year = 0;
    for (size_t i = 0; i < block->count; i++) {
        if (!is_epoch(block->t[i])) {
            block->status[i] = POINT_BAD_EPOCH;
            continue;
        }
        if (block->t[i] != year) {
            year = block->t[i];
            const struct helmert_parameters now = helmert_at_epoch(&timed->parameters, year);
            helmert = helmert_prepare(&now, timed->inverse);
        }
        move_point(&helmert, block, i);
    }
}

const struct kernel HELMERT_TIMED = {timed, timed};
