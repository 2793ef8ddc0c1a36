#include "geodesy/matrix.h"

struct matrix matrix_identity(void)
{
    return (struct matrix){{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
}

struct matrix matrix_transpose(struct matrix m)
{
    struct matrix result;
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            result.at[i][j] = m.at[j][i];
    return result;
}

struct matrix matrix_product(struct matrix left, struct matrix right)
{
    const struct matrix columns = matrix_transpose(right);
    struct matrix result;
    for (int i = 0; i < 3; i++)
        matrix_apply(&columns, left.at[i], result.at[i]);
    return result;
}

struct matrix matrix_scaled(struct matrix m, double factor)
{
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            m.at[i][j] *= factor;
    return m;
}

static long double cofactor(const struct matrix *m, int row, int column)
{
    const int r1 = (row + 1) % 3, r2 = (row + 2) % 3, c1 = (column + 1) % 3, c2 = (column + 2) % 3;
    return (long double)m->at[r1][c1] * m->at[r2][c2] - (long double)m->at[r1][c2] * m->at[r2][c1];
}

struct matrix matrix_inverse(struct matrix m)
{
    long double determinant = 0;
    for (int j = 0; j < 3; j++)
        determinant += m.at[0][j] * cofactor(&m, 0, j);
    struct matrix result;
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            result.at[i][j] = (double)(cofactor(&m, j, i) / determinant);
    return result;
}

void matrix_apply(const struct matrix *m, const double vector[3], double result[3])
{
    for (int i = 0; i < 3; i++)
        result[i] = vector_dot(m->at[i], vector);
}

double vector_dot(const double left[3], const double right[3])
{
    return left[0] * right[0] + left[1] * right[1] + left[2] * right[2];
}
