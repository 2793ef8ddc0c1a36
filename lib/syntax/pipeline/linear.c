#include "syntax/pipeline/linear.h"

#include "geodesy/matrix.h"
#include "geodesy/trig.h"
#include "io/failure.h"
#include "syntax/pipeline/time.h"

static void add_number(struct translation *translation, const char *key, double value)
{
    script_add_word(translation->script, "%s=%s", key, decimal_exact(value).text);
}

/* The keys are `stem` and each of the three `endings`. */
static void add_three(struct translation *translation, char stem, const char endings[3],
                      const double values[3])
{
    for (int i = 0; i < 3; i++)
        add_number(translation, (const char[]){stem, endings[i], '\0'}, values[i]);
}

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
    begin_step(translation, "helmert", KIND_ECEF, KIND_ECEF);
    add_three(translation, 't', "xyz", affine->offset);
    add_three(
        translation, 'r', "xyz",
        (const double[]){m->at[2][1] * seconds, m->at[0][2] * seconds, m->at[1][0] * seconds});
    add_number(translation, "s", (m->at[0][0] - 1) * 1e6);
    script_add_word(translation->script, "convention=position_vector");
    script_add_word(translation->script, "rotation=small");
    add_direction(translation, inverse);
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
    owe_unit(&translation->debt.height, inverse ? 1 : fabs(factor), inverse ? fabs(factor) : 1);
    translation->debt.negated[2] ^= factor < 0;
}

static void add_to_height(struct translation *translation, const struct spatial_affine *affine,
                          bool inverse)
{
    const double *const row = affine->matrix.at[2];
    const bool is_tilted = row[0] != 0 || row[1] != 0;
    if (!is_tilted && affine->offset[2] == 0)
        return;
    begin_step(translation, "vshift", is_tilted ? KIND_PLANE : KIND_HEIGHT, KIND_PLANE);
    if (is_tilted)
        add_three(translation, 'A', "012", (const double[]){affine->offset[2], row[0], row[1]});
    else
        add_number(translation, "offset", affine->offset[2]);
    add_direction(translation, inverse);
    change_height(translation);
}

static void move_in_plane(struct translation *translation, const struct spatial_affine *affine,
                          bool inverse)
{
    const struct matrix *m = &affine->matrix;
    if (affine->offset[0] == 0 && affine->offset[1] == 0 && m->at[0][0] == 1 && m->at[0][1] == 0 &&
        m->at[1][0] == 0 && m->at[1][1] == 1)
        return;
    begin_step(translation, "affine2d", KIND_PLANE, KIND_PLANE);
    for (int i = 0; i < 2; i++)
        add_three(translation, "AB"[i], "012",
                  (const double[]){affine->offset[i], m->at[i][0], m->at[i][1]});
    add_direction(translation, inverse);
}

/* The height is changed while the position is still that of the source. */
void translate_affine(struct translation *translation, struct proj_words words, bool inverse)
{
    const struct spatial_affine affine = take_affine(words);
    const struct matrix *m = &affine.matrix;
    proj_take(words, "proj");
    proj_take(words, "ellps");
    proj_refuse_rest(words);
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
 * shifted. */
static void add_transposed(struct translation *translation, struct proj_words words)
{
    const bool has_pivot = strcmp(proj_take(words, "proj"), "molobadekas") == 0;
    double shift[3], rotation[3], pivot[3];
    for (int i = 0; i < 3; i++) {
        const char axis = (char)('x' + i);
        shift[i] = -proj_take_number(words, (const char[]){axis, '\0'}, 0);
        rotation[i] = -proj_take_number(words, (const char[]){'r', axis, '\0'}, 0);
        pivot[i] = (has_pivot ? proj_take_number(words, (const char[]){'p', axis, '\0'}, 0) : 0) -
                   shift[i];
    }
    const double ppm = proj_take_number(words, "s", 0);
    if (proj_find(words, "px|py|pz") && !has_pivot)
        refuse_command(
            "PROJ ignores a pivot here, because only +proj=molobadekas has one; take it out");
    add_three(translation, 't', "xyz", shift);
    add_three(translation, 'r', "xyz", rotation);
    add_three(translation, 'p', "xyz", pivot);
    add_number(translation, "s", -ppm / (1 + ppm / 1e6));
}

static bool has_rates(struct proj_words words)
{
    bool found = false;
    double rate;
    for (const struct proj_word *word = words.at; word < words.at + words.count; word++)
        found |= span_choice(span_of(word->key), "dx|dy|dz|drx|dry|drz|ds") >= 0 && word->value &&
                 !(quantity_parse(span_of(word->value), PLAIN_NUMBER, &rate) && rate == 0);
    return found;
}

void translate_helmert(struct translation *translation, struct proj_words words, bool inverse)
{
    const bool is_exact = proj_find(words, "exact");
    const bool is_transposed =
        inverse && !is_exact && proj_find(words, "rx|ry|rz") && !proj_find(words, "t_epoch");
    if (proj_find(words, "theta"))
        refuse_command(
            "a helmert in the plane, with +theta, cannot be run; write it as +proj=affine");
    begin_step(translation, "helmert", KIND_ECEF, KIND_ECEF);
    if (is_transposed) {
        add_transposed(translation, words);
        script_add_word(translation->script, "+proj=molobadekas");
    }
    pass_words(translation, words);
    if (has_rates(words) && !proj_find(words, "t|t_obs"))
        pass_year(translation);
    if (!is_exact)
        script_add_word(translation->script, "rotation=small");
    add_direction(translation, inverse && !is_transposed);
}

/* PROJ goes back by taking off what the formulas give at the target, on the source's ellipsoid. */
void translate_molodensky(struct translation *translation, struct proj_words words, bool inverse)
{
    static const char *const keys[] = {"dx", "dy", "dz", "da", "df"};
    begin_step(translation, "molodensky", KIND_GEO, KIND_GEO);
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++)
        add_number(translation, keys[i], (inverse ? -1 : 1) * proj_take_number(words, keys[i], 0));
    pass_words(translation, words);
    change_height(translation);
}
