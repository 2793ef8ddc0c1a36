#include "projection/latitudes.h"

/* The coefficients fall by a factor of 300 each, so this many samples leave no aliasing. */
enum { SAMPLES = 8 };

#define QUARTER_TURN 1.57079632679489661923132169L

/* Conformal to geographic latitude: Krüger's series, as Engsager and Poder (2007) extend it. */
static series_table LATITUDE = {
    {2, -2.0 / 3, -2, 116.0 / 45, 26.0 / 45, -2854.0 / 675},
    {7.0 / 3, -8.0 / 5, -227.0 / 45, 2704.0 / 315, 2323.0 / 945},
    {56.0 / 15, -136.0 / 35, -1262.0 / 105, 73814.0 / 2835},
    {4279.0 / 630, -332.0 / 35, -399572.0 / 14175},
    {4174.0 / 315, -144838.0 / 6237},
    {601676.0 / 22275},
};
struct series series_from_table(series_table table, double n)
{
    struct series series;
    double power = 1;
    for (int j = 0; j < SERIES_TERMS; j++) {
        double sum = 0;
        for (int k = SERIES_TERMS - 1; k >= 0; k--)
            sum = sum * n + table[j][k];
        power *= n;
        series.c[j] = sum * power;
    }
    return series;
}

static long double sample_angle(int j)
{
    return (j + 0.5L) * QUARTER_TURN / SAMPLES;
}

/* A discrete sine transform: the series that takes these values at the sample angles. */
static struct series series_through(const long double values[SAMPLES])
{
    struct series series;
    for (int k = 0; k < SERIES_TERMS; k++) {
        long double sum = 0;
        for (int j = 0; j < SAMPLES; j++)
            sum += values[j] * sin((double)(2 * (k + 1) * sample_angle(j)));
        series.c[k] = (double)(2 * sum / SAMPLES);
    }
    return series;
}

/* If y = x + series(x), the series for which x = y + series(y). */
static struct series series_reversed(const struct series *series)
{
    long double values[SAMPLES];
    for (int j = 0; j < SAMPLES; j++) {
        double change = 0;
        for (int step = 0; step < 10; step++)
            change = -series_sum(
                series, sincos_degrees(((double)sample_angle(j) + change) * DEGREES_PER_RADIAN));
        values[j] = change;
    }
    return series_through(values);
}

long double parallel_radius(struct ellipsoid ellipsoid, double latitude)
{
    const long double sine = sinl(latitude * QUARTER_TURN / 90),
                      cosine = sinl((90 - fabsl(latitude)) * QUARTER_TURN / 90);
    return ellipsoid.a * cosine / sqrtl(1 - eccentricity_squared(ellipsoid) * sine * sine);
}

struct conformal conformal_of(struct ellipsoid ellipsoid)
{
    const double f = ellipsoid_flattening(ellipsoid);
    return (struct conformal){sqrt(eccentricity_squared(ellipsoid)),
                              series_from_table(LATITUDE, f / (2 - f))};
}

long double isometric_exactly(struct ellipsoid ellipsoid, double latitude)
{
    const long double e = sqrtl(eccentricity_squared(ellipsoid)),
                      radians = latitude * QUARTER_TURN / 90;
    return asinhl(tanl(radians)) - e * atanhl(e * sinl(radians));
}

long double zone_area(struct ellipsoid ellipsoid, double latitude)
{
    const long double e2 = eccentricity_squared(ellipsoid), e = sqrtl(e2),
                      sine = sinl(latitude * QUARTER_TURN / 90);
    return (long double)ellipsoid.a * ellipsoid.a * (1 - e2) / 2 *
           (sine / (1 - e2 * sine * sine) + (e > 0 ? atanhl(e * sine) / e : sine));
}

struct auxiliary authalic_of(struct ellipsoid ellipsoid)
{
    const long double hemisphere = zone_area(ellipsoid, 90);
    long double values[SAMPLES];
    for (int j = 0; j < SAMPLES; j++)
        values[j] =
            asinl(zone_area(ellipsoid, (j + 0.5) * 90 / SAMPLES) / hemisphere) - sample_angle(j);
    const struct series there = series_through(values);
    return (struct auxiliary){(double)sqrtl(hemisphere), there, series_reversed(&there)};
}

/* The mean and the cosine transform of the meridian's radius of curvature, integrated. */
struct auxiliary rectifying_of(struct ellipsoid ellipsoid)
{
    const long double e2 = eccentricity_squared(ellipsoid);
    long double radii[SAMPLES], mean = 0;
    struct series there;
    for (int j = 0; j < SAMPLES; j++) {
        const long double sine = sinl(sample_angle(j)), w2 = 1 - e2 * sine * sine;
        radii[j] = ellipsoid.a * (1 - e2) / (w2 * sqrtl(w2));
        mean += radii[j] / SAMPLES;
    }
    for (int k = 0; k < SERIES_TERMS; k++) {
        long double sum = 0;
        for (int j = 0; j < SAMPLES; j++)
            sum += (radii[j] / mean - 1) * cos((double)(2 * (k + 1) * sample_angle(j)));
        there.c[k] = (double)(sum / SAMPLES / (k + 1));
    }
    return (struct auxiliary){(double)mean, there, series_reversed(&there)};
}
