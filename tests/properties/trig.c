/* The error bounds of geodesy/trig.h and exponential.h, against libm in long double. */
#include "../random.h"
#include "bound.h"
#include "geodesy/exponential.h"

static double ulp(long double value)
{
    return nextafter(fabs((double)value), INFINITY) - fabs((double)value);
}

int main(void)
{
    double sine = 0, arc = 0, sinh_ulps = 0, atanh_ulps = 0, quarters = 0;
    for (int i = 0; i < 1000000; i++) {
        const double degrees = random_between(-720, 720), x = random_between(-0.7, 0.7);
        const long double radians = remainder(degrees, 360) * LONG_DEGREE;
        keep_worst(&sine, sincos_degrees(degrees).sin - sinl(radians));
        keep_worst(&sine, sincos_degrees(degrees).cos - cosl(radians));
        const double y = ldexp(random_between(-1, 1), random_below(8) - 4);
        const long double angle = atan2l(y, x) / LONG_DEGREE;
        keep_worst(&arc, fmaxl(0, fabsl(atan2_degrees(y, x) - angle) - ulp(angle) / 2));
        keep_worst(&sinh_ulps, (sinh_small(x) - sinhl(x)) / ulp(sinhl(x)));
        keep_worst(&atanh_ulps, (atanh_small(x) - atanhl(x)) / ulp(atanhl(x)));
    }
    double exp_ulps = 0, log_ulps = 0;
    for (int i = 0; i < 1000000; i++) {
        const double x = ldexp(random_between(-1, 1), random_below(30) - 20), grown = exp(x),
                     less_one = expm1(x);
        const long double exact = grown > 0.7 && grown < 1.42 ? log1pl(less_one) : logl(grown);
        keep_worst(&exp_ulps, (exponential(x).value - expl(x)) / ulp(expl(x)));
        keep_worst(&exp_ulps, (exponential(x).less_one - expm1l(x)) / ulp(expm1l(x)));
        keep_worst(&log_ulps, (logarithm((struct ratio){grown, less_one}) - exact) / ulp(exact));
    }
    expect_between("exponential, ulp", exp_ulps, 0, 3);
    expect_between("logarithm, ulp", log_ulps, 0, 3);
    for (int quarter = -8; quarter <= 8; quarter++) {
        const struct sincos at = sincos_degrees(90.0 * quarter);
        keep_worst(&quarters, at.sin - roundl(sinl(90 * quarter * LONG_DEGREE)));
        keep_worst(&quarters, at.cos - roundl(cosl(90 * quarter * LONG_DEGREE)));
        keep_worst(&quarters, remainder(atan2_degrees(at.sin, at.cos) - 90 * quarter, 360));
    }
    expect_between("sine and cosine", sine, 0, 2e-16);
    expect_between("arctangent past half an ulp, degrees", arc, 0, 1.2e-14);
    expect_between("sinh, ulp", sinh_ulps, 0, 2);
    expect_between("atanh, ulp", atanh_ulps, 0, 3);
    expect_between("multiples of 90 degrees", quarters, 0, 0);
    return any_bound_failed;
}
