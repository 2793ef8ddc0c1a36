/* PROJ's affine, helmert and molodensky, whose numbers must be rearranged for our steps. */
#include "io/failure.h"
#include "io/keep.h"
#include "syntax/ellipsoid_keys.h"
#include "syntax/pipeline/translation.h"

struct spatial_affine {
    struct matrix matrix;
    double offset[3];
};

static struct spatial_affine take_affine(struct proj_words words)
{
    struct spatial_affine affine;
    for (int i = 0; i < 3; i++) {
        affine.offset[i] =
            proj_take_number(words, (const char[]){(char)('x' + i), 'o', 'f', 'f', '\0'}, 0);
        for (int j = 0; j < 3; j++)
            affine.matrix.at[i][j] = proj_take_number(
                words, (const char[]){'s', (char)('1' + i), (char)('1' + j), '\0'}, i == j);
    }
    return affine;
}

static struct spatial_affine inverse_of(const struct spatial_affine *affine)
{
    struct spatial_affine back = {.matrix = matrix_inverse(affine->matrix)};
    const struct matrix negated = matrix_scaled(back.matrix, -1);
    matrix_apply(&negated, affine->offset, back.offset);
    return back;
}

/* Whether it is a scale near 1 times the matrix of small rotations, to 0.01 mm on the Earth. */
static bool is_helmert(const struct spatial_affine *affine)
{
    const struct matrix *m = &affine->matrix;
    bool fits = fabs(m->at[0][0] - 1) < 0.01;
    for (int i = 0; i < 3; i++) {
        const int next = (i + 1) % 3;
        fits &=
            fabs(m->at[i][i] - m->at[next][next]) + fabs(m->at[i][next] + m->at[next][i]) < 1e-12;
    }
    return fits;
}

static void add_helmert(struct translation *translation, const struct spatial_affine *affine,
                        bool inverse)
{
    const struct matrix *m = &affine->matrix;
    const double seconds = ARCSEC_PER_RADIAN / m->at[0][0];
    const double *const shift = affine->offset;
    const struct helmert_parameters helmert = {
        .value = {shift[0], shift[1], shift[2], m->at[2][1] * seconds, m->at[0][2] * seconds,
                  m->at[1][0] * seconds, (m->at[0][0] - 1) * 1e6}};
    add_step(translation,
             (struct step_spec){&STEP_HELMERT, .helmert.parameters = helmert, .inverse = inverse},
             KIND_ECEF, KIND_ECEF);
}

/* That is how --show=proj writes the true inverse of a Helmert transformation. */
static void translate_spatial(struct translation *translation, const struct spatial_affine *affine,
                              bool inverse)
{
    const struct spatial_affine back = inverse_of(affine);
    if (is_helmert(&back))
        add_helmert(translation, &back, !inverse);
    else if (is_helmert(affine))
        add_helmert(translation, affine, inverse);
    else
        refuse_command("an affine of X Y Z cannot be run unless it is a Helmert transformation");
}

static void scale_height(struct translation *translation, double factor, bool inverse)
{
    defer_unit(&translation->pending.height, inverse ? 1 : fabs(factor),
               inverse ? fabs(factor) : 1);
    translation->pending.negated[2] ^= factor < 0;
}

static void add_to_height(struct translation *translation, const struct spatial_affine *affine,
                          bool inverse)
{
    const double *const row = affine->matrix.at[2];
    const bool is_tilted = row[0] != 0 || row[1] != 0;
    if (!is_tilted && affine->offset[2] == 0)
        return;
    const struct polynomial plane = {.source_scale = 1,
                                     .coefficient = {{affine->offset[2], row[0], row[1]}}};
    struct step_spec spec = {is_tilted ? &STEP_HEIGHT_SURFACE : &STEP_HEIGHT_OFFSET,
                             .inverse = inverse};
    if (is_tilted)
        spec.surface = keep_copy(&plane, sizeof plane);
    else
        spec.height =
            (struct height_spec){{LEVELLED, 0}, {LEVELLED, 0}, .before = affine->offset[2]};
    add_step(translation, spec, is_tilted ? KIND_PLANE : KIND_HEIGHT, KIND_PLANE);
    change_height(translation);
}

static void move_in_plane(struct translation *translation, const struct spatial_affine *affine,
                          bool inverse)
{
    const struct matrix *m = &affine->matrix;
    if (affine->offset[0] == 0 && affine->offset[1] == 0 && m->at[0][0] == 1 && m->at[0][1] == 0 &&
        m->at[1][0] == 0 && m->at[1][1] == 1)
        return;
    const struct affine plane = {.a = {affine->offset[0], m->at[0][0], m->at[0][1]},
                                 .b = {affine->offset[1], m->at[1][0], m->at[1][1]}};
    add_step(translation, (struct step_spec){&STEP_AFFINE, .affine = plane, .inverse = inverse},
             KIND_PLANE, KIND_PLANE);
}

/* The height is changed while the position is still that of the source. */
void translate_affine(struct translation *translation, struct proj_words words, bool inverse)
{
    const struct spatial_affine affine = take_affine(words);
    const struct matrix *m = &affine.matrix;
    finish_words(words);
    if (translation->kind == KIND_ECEF || m->at[0][2] != 0 || m->at[1][2] != 0) {
        translate_spatial(translation, &affine, inverse);
    } else if (m->at[2][2] == 0) {
        refuse_command("+s33=0 would lose the height; take it out");
    } else if (inverse) {
        move_in_plane(translation, &affine, true);
        add_to_height(translation, &affine, true);
        scale_height(translation, m->at[2][2], true);
    } else {
        scale_height(translation, m->at[2][2], false);
        add_to_height(translation, &affine, false);
        move_in_plane(translation, &affine, false);
    }
}

/* PROJ goes back by the transposed matrix, which misses the true inverse by up to centimetres. That
 * is the transformation with every sign turned, about the point to which the pivot has been
 * shifted. With rates that holds to the first order in what they add. */
static void transpose(struct helmert_parameters *helmert)
{
    const double ppm = helmert->value[HELMERT_SCALE];
    for (int i = 0; i < 3; i++)
        helmert->pivot[i] += helmert->value[HELMERT_SHIFT + i];
    helmert_negate(helmert);
    helmert->value[HELMERT_SCALE] = -ppm / (1 + ppm / 1e6);
    helmert->rate[HELMERT_SCALE] /= pow(1 + ppm / 1e6, 2);
}

void translate_helmert(struct translation *translation, struct proj_words words, bool inverse)
{
    const bool is_transposed =
        inverse && proj_find(words, "rx|ry|rz|drx|dry|drz") && !proj_find(words, "exact");
    if (proj_find(words, "theta"))
        refuse_command(
            "a helmert in the plane, with +theta, cannot be run; write it as +proj=affine");
    struct params *params = open_step(translation, &HELMERT_FILTER, words, KIND_ECEF, KIND_ECEF);
    if (is_transposed && proj_find(words, "px|py|pz") &&
        strcmp(proj_find(words, "proj"), "molobadekas") != 0)
        refuse_command(
            "PROJ ignores a pivot here, because only +proj=molobadekas has one; take it out");
    if (!proj_find(words, "exact"))
        params_add_pair(params, "", "rotation", "small");
    struct step_spec spec = read_step(translation);
    if (is_transposed)
        transpose(&spec.helmert.parameters);
    if (helmert_has_rates(&spec.helmert.parameters) && spec.helmert.year == 0)
        spec.helmert.year = take_year(translation);
    close_step(translation, spec, inverse && !is_transposed);
}

/* PROJ goes back by taking off what the formulas give at the target, on the source's ellipsoid. */
void translate_molodensky(struct translation *translation, struct proj_words words, bool inverse)
{
    struct params *params = open_step(translation, &MOLODENSKY_FILTER, words, KIND_GEO, KIND_GEO);
    add_default(params, "tx", "dx", "0");
    add_default(params, "da", "da", "0");
    add_default(params, ELLIPSOID_KEYS, "ellps", "GRS80");
    struct step_spec spec = read_step(translation);
    const struct ellipsoid source = spec.molodensky.source;
    if (inverse)
        molodensky_negate(&spec.molodensky);
    spec.molodensky.source = source;
    close_step(translation, spec, false);
    change_height(translation);
}
