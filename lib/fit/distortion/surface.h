/* Collocation over any number of samples. The area is cut into tiles, each of which is solved from
 * the samples nearest to it. Tiles overlap and fade into each other, so the surface has no seams.
 */
#ifndef FIT_DISTORTION_SURFACE_H
#define FIT_DISTORTION_SURFACE_H

#include "fit/distortion/collocation.h"
#include "fit/distortion/samples.h"

/* Start from {0}. */
struct surface {
    const struct samples *samples;
    struct covariance covariance;
    size_t cell_count, tile_count;
    struct cell *cells;
    struct tile *tiles;
    double (*misses)[2]; /* by sample: its value minus what the others predict */
};

/* Lays the tiles over the samples and a margin around them. */
void surface_open(struct surface *surface, const struct samples *samples, double margin);
void surface_free(struct surface *surface);

/* Solves every `stride`th tile, and finds the misses of its samples, each left out of the model's
 * fit too. Returns their weighted sum of squares, or infinity if the covariance cannot be used. */
double surface_solve(struct surface *surface, const struct covariance *covariance, size_t stride);

/* The same for no signal at all. */
double surface_flatten(struct surface *surface);

bool surface_is_flat(const struct surface *surface);

/* Once every tile is solved. */
void surface_at(const struct surface *surface, const double place[2], double value[2]);

/* Leaves the surface solved; or flat, unless the best gains more than chance would. */
void covariance_choose(struct surface *surface);

/* Solves it with this covariance or, where rounding forbids that, with more noise. */
void covariance_apply(struct surface *surface, struct covariance covariance);

#endif
