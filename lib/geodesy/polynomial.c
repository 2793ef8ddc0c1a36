#include "geodesy/polynomial.h"

#include "geodesy/trig.h"

#include <string.h>

enum { NEWTON_STEPS = 50 };

void polynomial_find_degree(struct polynomial *polynomial)
{
    polynomial->degree = 0;
    for (int degree = 1; degree <= POLYNOMIAL_DEGREE; degree++)
        for (int i = polynomial_index(degree, 0); i <= polynomial_index(0, degree); i++)
            if (polynomial->coefficient[0][i] != 0 || polynomial->coefficient[1][i] != 0)
                polynomial->degree = degree;
}

void polynomial_set_complex(struct polynomial *polynomial, const double pairs[2 * COMPLEX_DEGREE])
{
    memset(polynomial->coefficient, 0, sizeof polynomial->coefficient);
    for (int degree = 1; degree <= COMPLEX_DEGREE; degree++, pairs += 2) {
        double real = pairs[0], imaginary = pairs[1], binomial = 1;
        for (int n = 0; n <= degree; n++) {
            polynomial->coefficient[0][polynomial_index(degree - n, n)] = binomial * real;
            polynomial->coefficient[1][polynomial_index(degree - n, n)] = binomial * imaginary;
            const double times_i = -imaginary;
            imaginary = real;
            real = times_i;
            binomial = binomial * (degree - n) / (n + 1);
        }
    }
    polynomial_find_degree(polynomial);
}

void extent_check(const struct extent *extent, bool geographic, struct block *block)
{
    if (!extent->limited)
        return;
    /* A point on the edge must survive the rounding of a round trip. */
    const double slack = geographic ? 1e-10 : 1e-5;
    const double middle = (extent->min[1] + extent->max[1]) / 2;
    for (size_t i = 0; i < block->count; i++) {
        const double x = block->x[i];
        const double y = geographic ? middle + longitude_from(middle, block->y[i]) : block->y[i];
        if (block->status[i] == POINT_OK &&
            (x < extent->min[0] - slack || x > extent->max[0] + slack ||
             y < extent->min[1] - slack || y > extent->max[1] + slack))
            block->status[i] = POINT_OUTSIDE_EXTENT;
    }
}

INLINE void count_from(const double origin[2], bool geographic, struct block *block)
{
    const double x0 = origin[0], y0 = origin[1];
    for (size_t i = 0, count = block->count; i < count; i++) {
        block->x[i] -= x0;
        block->y[i] = geographic ? longitude_from(y0, block->y[i]) : block->y[i] - y0;
    }
}

/* Horner's rule in V inside Horner's rule in U, with the points in the innermost loop. */
INLINE void add_sum(const struct polynomial *p, int axis, const double *u, const double *v,
                    double *restrict coordinate, size_t count)
{
    double sum[BLOCK_POINTS] = {0}, inner[BLOCK_POINTS] = {0};
    for (int m = p->degree; m >= 0; m--) {
        for (int n = p->degree - m; n > 0; n--) {
            const double c = p->coefficient[axis][polynomial_index(m, n)];
            for (size_t i = 0; i < count; i++)
                inner[i] = (inner[i] + c) * v[i];
        }
        const double c = p->coefficient[axis][polynomial_index(m, 0)];
        for (size_t i = 0; i < count; i++) {
            sum[i] = sum[i] * u[i] + (inner[i] + c);
            inner[i] = 0;
        }
    }
    for (size_t i = 0; i < count; i++)
        coordinate[i] = p->target_origin[axis] + (coordinate[i] + sum[i] / p->target_scale);
}

INLINE void forward(const struct polynomial *p, struct block *block)
{
    const size_t count = block->count;
    double u[BLOCK_POINTS], v[BLOCK_POINTS];
    extent_check(&p->extent, p->geographic, block);
    count_from(p->source_origin, p->geographic, block);
    for (size_t i = 0; i < count; i++) {
        u[i] = p->source_scale * block->x[i];
        v[i] = p->source_scale * block->y[i];
    }
    add_sum(p, 0, u, v, block->x, count);
    add_sum(p, 1, u, v, block->y, count);
}

DEFINE_KERNEL(POLYNOMIAL_FORWARD, forward);

/* One target coordinate and its derivatives by x and y, all counted from the origins. */
struct tangent {
    double value, by_x, by_y;
};

static struct tangent tangent_at(const struct polynomial *p, int axis, const double at[2])
{
    const double u = p->source_scale * at[0], v = p->source_scale * at[1];
    double sum = 0, by_u = 0, by_v = 0;
    for (int m = p->degree; m >= 0; m--) {
        double inner = 0, inner_by_v = 0;
        for (int n = p->degree - m; n >= 0; n--) {
            inner_by_v = inner_by_v * v + inner;
            inner = inner * v + p->coefficient[axis][polynomial_index(m, n)];
        }
        by_u = by_u * u + sum;
        sum = sum * u + inner;
        by_v = by_v * u + inner_by_v;
    }
    const double ratio = p->source_scale / p->target_scale;
    return (struct tangent){at[axis] + sum / p->target_scale, (axis == 0) + ratio * by_u,
                            (axis == 1) + ratio * by_v};
}

/* Starts at the origin, so that the first step undoes a linear part of any size. */
static bool solve(const struct polynomial *p, double x, double y, double at[2])
{
    const double floor = p->geographic ? 1e-5 : 1;
    at[0] = at[1] = 0;
    for (int step = 0; step < NEWTON_STEPS; step++) {
        const struct tangent f = tangent_at(p, 0, at), g = tangent_at(p, 1, at);
        const double determinant = f.by_x * g.by_y - f.by_y * g.by_x;
        const double dx = ((x - f.value) * g.by_y - (y - g.value) * f.by_y) / determinant;
        const double dy = ((y - g.value) * f.by_x - (x - f.value) * g.by_x) / determinant;
        at[0] += dx;
        at[1] += dy;
        /* Convergence is quadratic: after a step this small only rounding is left. */
        if (fabs(dx) + fabs(dy) < 1e-11 * (floor + fabs(at[0]) + fabs(at[1])))
            return true;
    }
    return false;
}

static void inverse(const void *prepared, struct block *block)
{
    const struct polynomial *p = prepared;
    count_from(p->target_origin, p->geographic, block);
    for (size_t i = 0; i < block->count; i++) {
        double at[2];
        if (!solve(p, block->x[i], block->y[i], at))
            block->status[i] = POINT_NO_CONVERGENCE;
        block->x[i] = p->source_origin[0] + at[0];
        block->y[i] = p->source_origin[1] + at[1];
    }
    extent_check(&p->extent, p->geographic, block);
}

const struct kernel POLYNOMIAL_INVERSE = {inverse, inverse};
