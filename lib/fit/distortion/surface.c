#include "fit/distortion/surface.h"

#include "geodesy/trig.h"
#include "io/failure.h"

#include <stdlib.h>

/* A tile's samples reach this many times as far from its centre as its corners do. */
#define LEAST_REACH 1.8
/* It fades out over this share of its size, on either side of each edge. */
#define FADE 0.2

/* Of a tile's samples, so many are not the nearest, but lie on two rings beyond them. */
enum { ANCHORS = 24 };

enum { DEEPEST = 128 };

struct cell {
    struct rectangle box;
    size_t halves; /* the place of the first; 0 if the cell is a tile */
    size_t tile;
};

struct tile {
    struct rectangle box;
    int count;
    uint32_t sample[MOST_NEIGHBOURS];
    double x[MOST_NEIGHBOURS], y[MOST_NEIGHBOURS], weight[2][MOST_NEIGHBOURS];
};

/* The arrays double in size whenever their count is a power of two. */
static void *with_room(void *array, size_t count, size_t size)
{
    return count & (count - 1) ? array : resize_array(array, count ? 2 * count : 1, size);
}

static void add_cell(struct surface *surface, struct rectangle box)
{
    surface->cells = with_room(surface->cells, surface->cell_count, sizeof *surface->cells);
    surface->cells[surface->cell_count++] = (struct cell){.box = box};
}

static void add_tile(struct surface *surface, struct cell *cell, const struct neighbours *near)
{
    surface->tiles = with_room(surface->tiles, surface->tile_count, sizeof *surface->tiles);
    struct tile *tile = &surface->tiles[surface->tile_count];
    cell->tile = surface->tile_count++;
    tile->box = cell->box;
    tile->count = near->count;
    for (int i = 0; i < near->count; i++) {
        /* The tile's own samples come last, where leaving them out costs least. */
        tile->sample[i] = near->index[near->count - 1 - i];
        tile->x[i] = surface->samples->places[tile->sample[i]][0];
        tile->y[i] = surface->samples->places[tile->sample[i]][1];
    }
}

/* Beside a dense cluster all the nearest samples lie on one side, and the surface would be free to
 * run wild on the other. */
static void add_anchors(const struct samples *samples, const double centre[2], double reach,
                        struct neighbours *near)
{
    for (int i = 0; i < ANCHORS; i++) {
        const struct sincos way = sincos_degrees(360.0 * i / ANCHORS);
        const double radius = (i % 2 ? 3 : 1.5) * reach;
        struct neighbours anchor;
        int at = 0;
        nearest_find(&samples->tree,
                     (const double[]){centre[0] + radius * way.cos, centre[1] + radius * way.sin},
                     1, &anchor);
        while (at < near->count && near->index[at] != anchor.index[0])
            at++;
        if (at == near->count)
            near->index[near->count++] = anchor.index[0];
    }
}

/* The distance to the last neighbour changes no faster than the place does. So tiles that touch are
 * of like size, however the density of the samples varies. */
static void tile_or_halve(struct surface *surface, size_t at)
{
    const struct rectangle box = surface->cells[at].box;
    const double size[] = {box.max[0] - box.min[0], box.max[1] - box.min[1]},
                 centre[] = {box.min[0] + size[0] / 2, box.min[1] + size[1] / 2};
    const int longer = size[1] > size[0];
    struct neighbours near;
    const bool takes_all = surface->samples->count <= MOST_NEIGHBOURS;
    nearest_find(&surface->samples->tree, centre, MOST_NEIGHBOURS - (takes_all ? 0 : ANCHORS),
                 &near);
    const double reach = sqrt(near.distance2[near.count - 1]);
    if (takes_all || centre[longer] == box.min[longer] ||
        reach >= LEAST_REACH * hypot(size[0], size[1]) / 2) {
        add_anchors(surface->samples, centre, reach, &near);
        add_tile(surface, &surface->cells[at], &near);
        return;
    }
    struct rectangle low = box, high = box;
    low.max[longer] = high.min[longer] = centre[longer];
    surface->cells[at].halves = surface->cell_count;
    add_cell(surface, low);
    add_cell(surface, high);
}

void surface_open(struct surface *surface, const struct samples *samples, double margin)
{
    surface->samples = samples;
    surface->cell_count = surface->tile_count = 0;
    surface->misses = resize_array(surface->misses, samples->count, sizeof *surface->misses);
    memset(surface->misses, 0, samples->count * sizeof *surface->misses);
    add_cell(surface, rectangle_grown(samples_box(samples), margin));
    for (size_t at = 0; at < surface->cell_count; at++)
        tile_or_halve(surface, at);
}

void surface_free(struct surface *surface)
{
    free(surface->cells);
    free(surface->tiles);
    free(surface->misses);
    *surface = (struct surface){0};
}

/* A poor point's miss says little about the signal. */
static double weighted_square(const struct surface *surface, size_t sample)
{
    const double *const miss = surface->misses[sample];
    return (miss[0] * miss[0] + miss[1] * miss[1]) / (1 + surface->samples->at[sample].noise);
}

/* Dubrule's formula: a row of inverse(C), scaled to 1 on the diagonal, turns the values into that
 * sample's miss. */
static void leave_out(struct surface *surface, const struct tile *tile,
                      const struct collocation *collocation, int member)
{
    const struct samples *samples = surface->samples;
    const uint32_t own = tile->sample[member];
    double row[MOST_NEIGHBOURS] = {0};
    row[member] = 1;
    collocation_solve(collocation, row);
    for (int axis = 0; axis < samples->axes; axis++) {
        double sum = 0;
        for (int i = 0; i < tile->count; i++)
            sum += row[i] * sample_value_without(samples, tile->sample[i], axis, own);
        surface->misses[own][axis] = sum / row[member];
    }
}

static bool is_own(const struct tile *tile, int member)
{
    return tile->x[member] >= tile->box.min[0] && tile->x[member] < tile->box.max[0] &&
           tile->y[member] >= tile->box.min[1] && tile->y[member] < tile->box.max[1];
}

static double solve_tile(struct surface *surface, struct tile *tile)
{
    static struct collocation collocation;
    const struct samples *samples = surface->samples;
    double squares = 0;
    collocation.count = 0;
    for (int i = 0; i < tile->count; i++) {
        const struct sample *sample = &samples->at[tile->sample[i]];
        collocation_add(&collocation, samples->places[tile->sample[i]], sample->noise);
        tile->weight[0][i] = sample->value[0];
        tile->weight[1][i] = sample->value[1];
    }
    if (!collocation_factor(&collocation, &surface->covariance))
        return INFINITY;
    for (int axis = 0; axis < samples->axes; axis++)
        collocation_solve(&collocation, tile->weight[axis]);
    for (int i = 0; i < tile->count; i++)
        if (is_own(tile, i)) {
            leave_out(surface, tile, &collocation, i);
            squares += weighted_square(surface, tile->sample[i]);
        }
    return squares;
}

double surface_solve(struct surface *surface, const struct covariance *covariance, size_t stride)
{
    double squares = 0;
    surface->covariance = *covariance;
    for (size_t i = 0; i < surface->tile_count && isfinite(squares); i += stride)
        squares += solve_tile(surface, &surface->tiles[i]);
    return isfinite(squares) ? squares : INFINITY;
}

double surface_flatten(struct surface *surface)
{
    const struct samples *samples = surface->samples;
    double squares = 0;
    surface->covariance = (struct covariance){0};
    for (size_t i = 0; i < samples->count; i++) {
        for (int axis = 0; axis < samples->axes; axis++)
            surface->misses[i][axis] = sample_value_without(samples, i, axis, i);
        squares += weighted_square(surface, i);
    }
    return squares;
}

bool surface_is_flat(const struct surface *surface)
{
    return surface->covariance.range == 0;
}

/* 1 well inside the box, a half on its edge and 0 beyond the fade, with no step in its slope. */
static double share_of(const struct rectangle *box, const double place[2])
{
    double share = 1;
    for (int axis = 0; axis < 2; axis++) {
        const double from_min = place[axis] - box->min[axis],
                     from_max = box->max[axis] - place[axis],
                     inside = (from_min < from_max ? from_min : from_max) /
                                  (2 * FADE * (from_min + from_max)) +
                              0.5;
        share *= inside >= 1 ? 1 : inside > 0 ? inside * inside * (3 - 2 * inside) : 0;
    }
    return share;
}

static void add_signal(const struct surface *surface, const struct tile *tile,
                       const double place[2], double share, double sum[2])
{
    double covariances[MOST_NEIGHBOURS], first = 0, second = 0;
    covariances_with(&surface->covariance, place, tile->x, tile->y, tile->count, covariances);
    for (int i = 0; i < tile->count; i++) {
        first += covariances[i] * tile->weight[0][i];
        second += covariances[i] * tile->weight[1][i];
    }
    sum[0] += share * first;
    sum[1] += share * second;
}

void surface_at(const struct surface *surface, const double place[2], double value[2])
{
    const struct rectangle *all = &surface->cells[0].box;
    const double inside[] = {fmin(fmax(place[0], all->min[0]), all->max[0]),
                             fmin(fmax(place[1], all->min[1]), all->max[1])};
    size_t waiting[DEEPEST] = {0};
    double sum[2] = {0, 0}, shares = 0;
    for (int count = !surface_is_flat(surface); count > 0;) {
        const struct cell *cell = &surface->cells[waiting[--count]];
        const double share = share_of(&cell->box, inside);
        if (share > 0 && cell->halves) {
            waiting[count++] = cell->halves;
            waiting[count++] = cell->halves + 1;
        } else if (share > 0) {
            add_signal(surface, &surface->tiles[cell->tile], place, share, sum);
            shares += share;
        }
    }
    for (int axis = 0; axis < 2; axis++)
        value[axis] = shares > 0 ? sum[axis] / shares : 0;
}
