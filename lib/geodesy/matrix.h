/* 3 by 3 matrices, passed by value. */
#ifndef GEODESY_MATRIX_H
#define GEODESY_MATRIX_H

struct matrix {
    double at[3][3];
};

struct matrix matrix_identity(void);
struct matrix matrix_transpose(struct matrix m);
struct matrix matrix_product(struct matrix left, struct matrix right);
struct matrix matrix_scaled(struct matrix m, double factor);

/* By cofactors, in long double. A singular matrix gives values that are not finite. */
struct matrix matrix_inverse(struct matrix m);

/* `result` must not be `vector`. */
void matrix_apply(const struct matrix *m, const double vector[3], double result[3]);

double vector_dot(const double left[3], const double right[3]);

#endif
