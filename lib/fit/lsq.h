/* Linear least squares by QR, one row at a time (Givens rotations). Memory does not depend on the
 * number of rows, and no normal equations are formed. */
#ifndef FIT_LSQ_H
#define FIT_LSQ_H

#include <stdbool.h>

/* Two polynomials of degree 13. */
enum { MOST_UNKNOWNS = 210 };

/* Large: give it static storage. */
struct lsq {
    int unknowns;
    double r[MOST_UNKNOWNS][MOST_UNKNOWNS]; /* upper triangle */
    double rhs[MOST_UNKNOWNS];
    double squares;             /* of the residuals */
    int row_end[MOST_UNKNOWNS]; /* past the last entry of each row that is not 0 */
};

void lsq_start(struct lsq *lsq, int unknowns);

/* Adds the equation row . x = value. Spoils `row`. */
void lsq_add(struct lsq *lsq, double *row, double value);

/* False if some column is, to rounding, a combination of the others. */
bool lsq_has_full_rank(const struct lsq *lsq);

/* x becomes inverse(R) x. From `rhs` that is the solution. */
void lsq_back_substitute(const struct lsq *lsq, double *x);

/* x becomes inverse(transpose(R)) x. For a row, its squared length is then the row's leverage. */
void lsq_forward_substitute(const struct lsq *lsq, double *x);

double lsq_dot(const struct lsq *lsq, const double *left, const double *right);

#endif
