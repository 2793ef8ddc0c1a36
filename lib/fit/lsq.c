#include "fit/lsq.h"

#include <math.h>
#include <string.h>

void lsq_start(struct lsq *lsq, int unknowns)
{
    lsq->unknowns = unknowns;
    lsq->squares = 0;
    for (int i = 0; i < unknowns; i++) {
        memset(lsq->r[i], 0, (size_t)unknowns * sizeof **lsq->r);
        lsq->rhs[i] = 0;
        lsq->row_end[i] = 0;
    }
}

void lsq_add(struct lsq *lsq, double *row, double value)
{
    int end = lsq->unknowns;
    while (end > 0 && row[end - 1] == 0)
        end--;
    for (int i = 0; i < end; i++) {
        double *const r = lsq->r[i];
        const double length = sqrt(r[i] * r[i] + row[i] * row[i]);
        if (row[i] == 0 || length == 0)
            continue;
        const double c = r[i] / length, s = row[i] / length, rhs = lsq->rhs[i];
        end = lsq->row_end[i] = end > lsq->row_end[i] ? end : lsq->row_end[i];
        r[i] = length;
        for (int j = i + 1; j < end; j++) {
            const double above = r[j];
            r[j] = c * above + s * row[j];
            row[j] = c * row[j] - s * above;
        }
        lsq->rhs[i] = c * rhs + s * value;
        value = c * value - s * rhs;
    }
    lsq->squares += value * value;
}

bool lsq_has_full_rank(const struct lsq *lsq)
{
    for (int j = 0; j < lsq->unknowns; j++) {
        double column2 = 0;
        for (int i = 0; i <= j; i++)
            column2 += lsq->r[i][j] * lsq->r[i][j];
        if (!(lsq->r[j][j] > 1e-11 * sqrt(column2)))
            return false;
    }
    return true;
}

void lsq_back_substitute(const struct lsq *lsq, double *x)
{
    for (int i = lsq->unknowns - 1; i >= 0; i--) {
        for (int j = i + 1; j < lsq->row_end[i]; j++)
            x[i] -= lsq->r[i][j] * x[j];
        x[i] /= lsq->r[i][i];
    }
}

void lsq_forward_substitute(const struct lsq *lsq, double *x)
{
    for (int i = 0; i < lsq->unknowns; i++) {
        if (x[i] == 0)
            continue;
        const double solved = x[i] /= lsq->r[i][i];
        for (int j = i + 1; j < lsq->row_end[i]; j++)
            x[j] -= lsq->r[i][j] * solved;
    }
}

double lsq_dot(const struct lsq *lsq, const double *left, const double *right)
{
    double sum = 0;
    for (int i = 0; i < lsq->unknowns; i++)
        sum += left[i] * right[i];
    return sum;
}
