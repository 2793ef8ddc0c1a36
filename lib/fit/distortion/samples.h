/* What a model leaves over at the control points, ready to be interpolated. */
#ifndef FIT_DISTORTION_SAMPLES_H
#define FIT_DISTORTION_SAMPLES_H

#include "fit/nearest.h"
#include "fit/state.h"

#define NO_SAMPLE UINT32_MAX

/* Control points at one place are one sample, so that no mark is predicted by its own twin. */
struct sample {
    double value[2]; /* known minus transformed; for heights only the first */
    double noise;    /* its variance by the weights, where a usual point has 1 */
    double spacing;  /* the distance to its fifth nearest neighbour */
};

/* Start from {0}. */
struct samples {
    int axes, terms; /* of a value, and of the model */
    size_t count;
    struct sample *at;
    double (*places)[2];
    uint32_t *of_point; /* by a point's place in its list; NO_SAMPLE unless it is a control point */
    /* When sample i is left out of the model's fit, the value of sample j grows by rows[j]
     * pulls[i]. */
    float *rows, *pulls;
    struct place_tree tree;
    double usual_sigma;
    double width;                   /* the longer side of their box */
    double spacing, widest_spacing; /* the median; and the most, a few lone samples aside */
};

/* False if they are too few for each to be left out. */
bool samples_gather(struct samples *samples, const struct fit *fit);
void samples_free(struct samples *samples);

/* Where the model puts a point. Its residual must be that of the model alone. */
void point_place(const struct fit *fit, const struct point *point, double place[2]);

/* The same as a sample's. */
struct sample point_sample(const struct samples *samples, const struct point *point);

/* The value of sample `other` when the model is fitted without sample `left_out`. */
static inline double sample_value_without(const struct samples *samples, size_t other, int axis,
                                          size_t left_out)
{
    const size_t terms = (size_t)samples->terms;
    const float *const row = samples->rows + (other * (size_t)samples->axes + (size_t)axis) * terms,
                       *const pull = samples->pulls + left_out * terms;
    double value = samples->at[other].value[axis];
    for (size_t k = 0; k < terms; k++)
        value += (double)row[k] * pull[k];
    return value;
}

static inline struct rectangle samples_box(const struct samples *samples)
{
    return samples->tree.boxes[1];
}

#endif
