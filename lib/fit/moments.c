#include "fit/moments.h"

#include <math.h>

/* Eigenvalues from the largest down, and the vector of the largest. */
struct eigen {
    double value[4], first[4];
};

static void rotate_columns(double m[4][4], int p, int q, double c, double s)
{
    for (int k = 0; k < 4; k++) {
        const double left = m[k][p], right = m[k][q];
        m[k][p] = c * left - s * right;
        m[k][q] = s * left + c * right;
    }
}

/* Jacobi's method, which spoils the symmetric matrix; it converges in far fewer sweeps. */
static struct eigen eigen_of(double m[4][4])
{
    double vectors[4][4] = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};
    for (int sweep = 0; sweep < 12; sweep++)
        for (int p = 0; p < 3; p++)
            for (int q = p + 1; q < 4; q++) {
                if (fabs(m[p][q]) <= 1e-20 * fmin(fabs(m[p][p]), fabs(m[q][q])))
                    continue;
                const double angle = atan(2 * m[p][q] / (m[q][q] - m[p][p])) / 2;
                const double c = cos(angle), s = sin(angle);
                rotate_columns(m, p, q, c, s);
                rotate_columns(vectors, p, q, c, s);
                for (int k = 0; k < 4; k++) {
                    const double upper = m[p][k], lower = m[q][k];
                    m[p][k] = c * upper - s * lower;
                    m[q][k] = s * upper + c * lower;
                }
            }
    struct eigen eigen = {{0}, {0}};
    for (int i = 0; i < 4; i++) {
        int rank = 0;
        for (int j = 0; j < 4; j++)
            rank += m[j][j] > m[i][i] || (m[j][j] == m[i][i] && j < i);
        eigen.value[rank] = m[i][i];
        for (int k = 0; k < 4 && rank == 0; k++)
            eigen.first[k] = vectors[k][i];
    }
    return eigen;
}

struct matrix quaternion_rotation(const double q[4])
{
    const double w = q[0], x = q[1], y = q[2], z = q[3], k = 2 / (w * w + x * x + y * y + z * z);
    return (struct matrix){{{1 - k * (y * y + z * z), k * (x * y - w * z), k * (x * z + w * y)},
                            {k * (x * y + w * z), 1 - k * (x * x + z * z), k * (y * z - w * x)},
                            {k * (x * z - w * y), k * (y * z + w * x), 1 - k * (x * x + y * y)}}};
}

/* Returns the whole scatter. Sums count from the first point, so that they lose no digits. */
static double find_spread(const struct points *points, bool of_target, size_t count,
                          struct spread *spread)
{
    double sum[3] = {0}, scatter[4][4] = {{0}};
    const double *origin = NULL;
    const int axes = points->dimensions == 3 ? 3 : 2;
    for (const struct point *point = points->at; point < points->at + points->count; point++) {
        const double *const at = of_target ? point->target : point->source;
        if (point->role != CONTROL)
            continue;
        origin = origin ? origin : at;
        for (int i = 0; i < axes; i++) {
            sum[i] += at[i] - origin[i];
            spread->min[i] = at == origin ? at[i] : fmin(spread->min[i], at[i]);
            spread->max[i] = at == origin ? at[i] : fmax(spread->max[i], at[i]);
            for (int j = 0; j < axes; j++)
                scatter[i][j] += (at[i] - origin[i]) * (at[j] - origin[j]);
        }
    }
    for (int i = 0; i < axes && origin; i++) {
        spread->centre[i] = origin[i] + sum[i] / (double)count;
        for (int j = 0; j < 3; j++)
            scatter[i][j] -= sum[i] * sum[j] / (double)count;
    }
    const struct eigen eigen = eigen_of(scatter);
    spread->along = sqrt(fmax(eigen.value[0], 0) / (double)count);
    spread->across = sqrt(fmax(eigen.value[1], 0) / (double)count);
    return eigen.value[0] + eigen.value[1] + eigen.value[2];
}

/* Sets the rotation. `gain` is the sum of target . rotated source, without and with a mirror. */
static void best_rotation(double s[3][3], int dimensions, struct matrix *rotation, double gain[2])
{
    if (dimensions < 3) {
        const double half = atan2(s[0][1] - s[1][0], s[0][0] + s[1][1]) / 2;
        *rotation = quaternion_rotation((const double[]){cos(half), 0, 0, sin(half)});
        gain[0] = hypot(s[0][1] - s[1][0], s[0][0] + s[1][1]);
        gain[1] = hypot(s[0][1] + s[1][0], s[0][0] - s[1][1]);
        return;
    }
    double horn[4][4] = {{s[0][0] + s[1][1] + s[2][2]}};
    for (int i = 0; i < 3; i++) {
        horn[0][i + 1] = horn[i + 1][0] = s[(i + 1) % 3][(i + 2) % 3] - s[(i + 2) % 3][(i + 1) % 3];
        for (int j = 0; j < 3; j++)
            horn[i + 1][j + 1] = s[i][j] + s[j][i] - (i == j ? horn[0][0] : 0);
    }
    const struct eigen eigen = eigen_of(horn);
    *rotation = quaternion_rotation(eigen.first);
    gain[0] = eigen.value[0];
    gain[1] = -eigen.value[3];
}

struct moments moments_of(const struct points *points)
{
    struct moments moments = {.count = points_count(points, CONTROL)};
    const double source = find_spread(points, false, moments.count, &moments.source);
    const double target = find_spread(points, true, moments.count, &moments.target);
    double products[3][3] = {{0}}, gain[2];
    for (const struct point *point = points->at; point < points->at + points->count; point++)
        for (int i = 0; i < 3 && point->role == CONTROL; i++)
            for (int j = 0; j < 3; j++)
                products[i][j] += (point->source[i] - moments.source.centre[i]) *
                                  (point->target[j] - moments.target.centre[j]);
    best_rotation(products, points->dimensions, &moments.rotation, gain);
    if (source > 0 && target > 0) {
        moments.scale = gain[0] / source;
        moments.unexplained = 1 - gain[0] / source * (gain[0] / target);
        moments.unexplained_if_mirrored = 1 - gain[1] / source * (gain[1] / target);
    }
    return moments;
}
