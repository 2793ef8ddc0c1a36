#include "syntax/pipeline/show.h"

#include "cli/show.h"
#include "io/notice.h"

static bool keeps_height;

void pipeline_show_angle_units(const char *in, const char *out)
{
    show_begin(NULL, "unitconvert");
    show_text("xy_in", in);
    show_text("xy_out", out);
}

static void show_exchange(bool happens)
{
    if (!happens)
        return;
    show_begin(NULL, "axisswap");
    show_text("order", "2,1");
}

bool pipeline_show_keeps_height(void)
{
    return keeps_height;
}

void pipeline_show(struct chain *chain, const struct filter *const *filters,
                   const struct command *run, bool numbers_steps)
{
    keeps_height = option_given(&run->options, OPT_KEEP_HEIGHT) && chain->computes_height;
    chain_orient(chain, ORDER_UNKNOWN, EAST_FIRST);
    show_choose(AS_PIPELINE);
    warnings_hold(); /* until show_end() has ended the line */
    sink_printf(show_sink(), "+proj=pipeline");
    if (chain->signature.reads.kind == KIND_GEO)
        pipeline_show_angle_units("deg", "rad");
    if (keeps_height)
        pipeline_show_hold(true, true);
    for (int i = 0; i < chain->count; i++) {
        if (numbers_steps && chain->count > 1)
            message_set_place("step %d (%s): ", i + 1, step_name(&chain->step[i]->spec));
        show_exchange(chain->exchange[i]);
        filter_show(filters[i], chain->step[i]);
    }
    message_set_place("%s", "");
    show_exchange(chain->exchange[chain->count]);
    if (keeps_height)
        pipeline_show_hold(false, true);
    if (chain->signature.result == KIND_GEO)
        pipeline_show_angle_units("rad", "deg");
    if (!show_has_begun())
        show_begin(NULL, "noop");
}

void pipeline_show_offset(double lat, double lon, double height)
{
    if (lat == 0 && lon == 0 && height == 0)
        return;
    show_begin(NULL, "geogoffset");
    show_numbers(height == 0 ? "dlat dlon" : "dlat dlon dh",
                 (const double[]){lat * 3600, lon * 3600, height});
}

void pipeline_show_height(double factor, double offset)
{
    if (factor == 1 && offset == 0)
        return;
    show_begin(NULL, "affine");
    show_numbers("s33 zoff", (const double[]){factor, offset});
}

void pipeline_show_hold(bool saves, bool of_height)
{
    show_begin(NULL, saves ? "push" : "pop");
    show_text(of_height ? "v_3" : "v_1", NULL);
    if (!of_height)
        show_text("v_2", NULL);
}

/* PROJ's horner gives the results themselves, from the plain differences to its origin. It lists
 * the terms of the first by rows of V, and those of the second by rows of U. */
static void show_horner(const struct polynomial *polynomial, bool adds_source)
{
    const int degree = polynomial->degree < 1 ? 1 : polynomial->degree;
    show_begin(NULL, "horner");
    show_text("ellps", "GRS80");
    show_numbers("deg range", (const double[]){degree, 1e9});
    show_list("fwd_origin", polynomial->source_origin, 2);
    for (int axis = 0; axis < 2; axis++) {
        double terms[POLYNOMIAL_TERMS];
        int count = 0;
        for (int row = 0; row <= degree; row++)
            for (int own = 0; own + row <= degree; own++)
                terms[count++] = polynomial->coefficient[axis][axis ? polynomial_index(row, own)
                                                                    : polynomial_index(own, row)] *
                                 pow(polynomial->source_scale, own + row) /
                                 polynomial->target_scale;
        terms[0] += polynomial->target_origin[axis];
        terms[1] += adds_source;
        show_list(axis ? "fwd_v" : "fwd_u", terms, count);
    }
}

void pipeline_show_polynomial(const struct polynomial *polynomial)
{
    show_horner(polynomial, true);
}

/* PROJ has no polynomial for heights. So a curved surface is worked out in the place of the
 * easting, before that is added to the height, in either direction. */
void pipeline_show_surface(const struct polynomial *surface)
{
    const double *const a = surface->coefficient[0], *const origin = surface->source_origin;
    const double slopes[] = {a[1] * surface->source_scale, a[2] * surface->source_scale};
    struct polynomial curved = *surface;
    curved.target_scale = 1;
    polynomial_find_degree(&curved);
    if (curved.degree <= 1) {
        show_begin(NULL, "affine");
        show_numbers("s31 s32 zoff",
                     (const double[]){slopes[0], slopes[1],
                                      a[0] - slopes[0] * origin[0] - slopes[1] * origin[1]});
        return;
    }
    pipeline_show_hold(true, false);
    show_horner(&curved, false);
    show_text("omit_inv", NULL);
    show_begin(NULL, "affine");
    show_number("s31", 1);
    show_horner(&curved, false);
    show_text("inv", NULL);
    show_text("omit_fwd", NULL);
    pipeline_show_hold(false, false);
}
