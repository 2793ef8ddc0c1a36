/* Forward then inverse returns within 10 nm in every method, before any rounding to text; the
 * portable and the tuned kernels give the same bits; and the geocentric conversion agrees with its
 * defining formula in long double. */
#include "../random.h"
#include "bound.h"
#include "geodesy/affine.h"
#include "geodesy/geocentric.h"
#include "geodesy/helmert.h"
#include "geodesy/molodensky.h"
#include "geodesy/polynomial.h"
#include "grid/shift.h"
#include "projection/tmerc.h"

#include <string.h>

enum { BLOCKS = 1500 };
#define NANOMETRES 1e9

static const struct ellipsoid WGS84 = {6378137, 298.257223563};

struct step {
    const struct kernel *kernel;
    const void *prepared;
};

struct region {
    bool geographic;
    double min[3], max[3];
};

static const struct region SPACE = {false, {-6.4e6, -6.4e6, -6.4e6}, {6.4e6, 6.4e6, 6.4e6}};
static const struct region GRID = {false, {2e5, 3e6, 0}, {8e5, 4e6, 0}};
static const struct region IBERIA = {true, {36, -10, 0}, {44, 4, 3000}};

static double paths_apart;

static void run(struct step step, struct block *block)
{
    struct block tuned = *block;
    step.kernel->portable(step.prepared, block);
    (cpu_runs_tuned() ? step.kernel->tuned : step.kernel->portable)(step.prepared, &tuned);
    for (size_t i = 0; i < block->count; i++) {
        keep_worst(&paths_apart, fabs(tuned.x[i] - block->x[i]) + fabs(tuned.y[i] - block->y[i]) +
                                     fabs(tuned.z[i] - block->z[i]));
        if (block->status[i] != POINT_OK)
            block->x[i] = NAN;
    }
}

static struct block scatter(const struct region *region)
{
    struct block block = {.count = 1 + (size_t)random_below(BLOCK_POINTS)};
    for (size_t i = 0; i < block.count; i++) {
        block.x[i] = random_between(region->min[0], region->max[0]);
        block.y[i] = random_between(region->min[1], region->max[1]);
        block.z[i] = random_between(region->min[2], region->max[2]);
        block.t[i] = 2000 + random_below(30);
    }
    return block;
}

static long double apart(const struct block *a, const struct block *b, size_t i, bool geographic)
{
    const long double degree = (WGS84.a + a->z[i]) * LONG_DEGREE;
    long double dx = (long double)a->x[i] - b->x[i], dy = (long double)a->y[i] - b->y[i];
    if (geographic) {
        dx *= degree;
        dy = remainderl(dy, 360) * degree * cosl(a->x[i] * LONG_DEGREE);
    }
    return hypotl(hypotl(dx, dy), a->z[i] - b->z[i]);
}

static void round_trip(const char *what, struct region region, struct step there, struct step back)
{
    double worst = 0;
    for (int n = 0; n < thinned(BLOCKS); n++) {
        const struct block start = scatter(&region);
        struct block block = start;
        run(there, &block);
        run(back, &block);
        for (size_t i = 0; i < block.count; i++)
            keep_worst(&worst, apart(&start, &block, i, region.geographic) * NANOMETRES);
    }
    expect_between(what, worst, 0, 10);
}

/* From point i of `geo`, placed by the textbook formula, to point i of `xyz`. */
static long double miss(const struct block *geo, const struct block *xyz, size_t i)
{
    const long double f = 1.0L / WGS84.rf, e2 = f * (2 - f), h = geo->z[i];
    const long double lat = geo->x[i] * LONG_DEGREE, lon = geo->y[i] * LONG_DEGREE;
    const long double n = WGS84.a / sqrtl(1 - e2 * sinl(lat) * sinl(lat));
    return hypotl(hypotl((n + h) * cosl(lat) * cosl(lon) - xyz->x[i],
                         (n + h) * cosl(lat) * sinl(lon) - xyz->y[i]),
                  (n * (1 - e2) + h) * sinl(lat) - xyz->z[i]);
}

static void against_formula(const char *what, double lowest, double highest, double bound)
{
    const struct geocentric ellipsoid = geocentric_prepare(WGS84, 0);
    const struct region region = {true, {-90, -180, lowest}, {90, 180, highest}};
    double worst = 0;
    for (int n = 0; n < thinned(BLOCKS / 3); n++) {
        const struct block start = scatter(&region);
        struct block xyz = start;
        run((struct step){&GEOCENTRIC_FORWARD, &ellipsoid}, &xyz);
        struct block geo = xyz;
        run((struct step){&GEOCENTRIC_INVERSE, &ellipsoid}, &geo);
        for (size_t i = 0; i < xyz.count; i++) {
            keep_worst(&worst, miss(&start, &xyz, i) * NANOMETRES);
            keep_worst(&worst, miss(&geo, &xyz, i) * NANOMETRES);
        }
    }
    expect_between(what, worst, 0, bound);
}

static void check_geocentric(void)
{
    const struct geocentric ellipsoid = geocentric_prepare(WGS84, 0);
    round_trip("geocentric, nm", (struct region){true, {-90, -180, -5e6}, {90, 180, 5e6}},
               (struct step){&GEOCENTRIC_FORWARD, &ellipsoid},
               (struct step){&GEOCENTRIC_INVERSE, &ellipsoid});
    against_formula("geocentric formula within 5,000 km, nm", -5e6, 5e6, 10);
    against_formula("geocentric formula where the quick method ends, nm", -1.1e6, -0.9e6, 10);
    against_formula("geocentric formula near the centre, nm", -6.4e6, -6.3e6, 10);
    against_formula("geocentric formula at the Moon (an ulp is 60 nm), nm", 3e8, 4e8, 300);
}

static void check_helmert(const char *what, struct helmert_parameters parameters)
{
    const struct helmert there = helmert_prepare(&parameters, false),
                         back = helmert_prepare(&parameters, true);
    const struct helmert_timed then = {parameters, false}, again = {parameters, true};
    if (helmert_has_rates(&parameters))
        round_trip(what, SPACE, (struct step){&HELMERT_TIMED, &then},
                   (struct step){&HELMERT_TIMED, &again});
    else
        round_trip(what, SPACE, (struct step){&HELMERT, &there}, (struct step){&HELMERT, &back});
}

static void check_plane(void)
{
    struct affine affine = {{2610200.48}, {4905282.73}, {1000, 2000}};
    affine_set_axes(&affine, (const double[]){1.2, 0.9}, (const double[]){271.1, 262});
    struct affine back = affine;
    affine_invert(&back);
    round_trip("affine, nm", GRID, (struct step){&AFFINE, &affine}, (struct step){&AFFINE, &back});

    struct polynomial p = {.source_origin = {5e5, 3.5e6},
                           .target_origin = {6e5, 5e6},
                           .source_scale = 2e-6,
                           .target_scale = 1};
    const struct step forward = {&POLYNOMIAL_FORWARD, &p}, inverse = {&POLYNOMIAL_INVERSE, &p};
    for (int i = 0; i < 2 * POLYNOMIAL_TERMS; i++)
        p.coefficient[i % 2][i / 2] = random_between(-50, 50);
    polynomial_find_degree(&p);
    round_trip("polynomial of degree 13, nm", GRID, forward, inverse);
    polynomial_set_complex(&p, (const double[]){-9e5, 3e5, 20, 1.1, 2, 0.25, 0.07, -0.01});
    round_trip("complex polynomial with a large rotation, nm", GRID, forward, inverse);
}

static void check_geographic(void)
{
    const struct madrid madrid = {.a = {11.3, -0.167, -0.0385, 3.8e-5},
                                  .b = {2.5, 0.0835, -0.0086, -3.8e-6},
                                  .b00 = -13276.58};
    round_trip("Madrid, nm", IBERIA, (struct step){&MADRID_FORWARD, &madrid},
               (struct step){&MADRID_INVERSE, &madrid});
    for (int abridged = 0; abridged < 2; abridged++) {
        const struct molodensky m = {WGS84, 251, 1.41927e-5, {371, -112, 434}, abridged};
        round_trip(abridged ? "abridged Molodensky, nm" : "Molodensky, nm",
                   (struct region){true, {-89.8, -180, -100}, {89.8, 180, 9000}},
                   (struct step){&MOLODENSKY_FORWARD, &m}, (struct step){&MOLODENSKY_INVERSE, &m});
    }
    const struct tmerc tm = tmerc_prepare(&(struct map_parameters){
        .ellipsoid = WGS84, .lon0 = 171, .k0 = 0.9996, .false_easting = 5e5, .unit = 1});
    round_trip("transverse Mercator, nm", (struct region){true, {-90, 139, 0}, {90, 203, 0}},
               (struct step){&TMERC_FORWARD, &tm}, (struct step){&TMERC_INVERSE, &tm});
    const struct geographic_offset there = {.lat = 0.01, .lon = -2.337, .height = 36},
                                   back = {.lat = -0.01, .lon = 2.337, .height = -36};
    round_trip("geographic offsets, nm", IBERIA, (struct step){&GEOGRAPHIC_OFFSET, &there},
               (struct step){&GEOGRAPHIC_OFFSET, &back});
}

static void check_grids(void)
{
    enum { SIDE = 16 };
    static float nodes[2][SIDE * SIDE];
    for (int i = 0; i < 2 * SIDE * SIDE; i++)
        nodes[i % 2][i / 2] = (float)random_between(-30, 30);
    struct grid grid = {
        .south = 35,
        .west = -11,
        .lat_step = 1,
        .lon_step = 1,
        .rows = SIDE,
        .columns = SIDE,
        .row_bytes = sizeof(float[SIDE]),
        .column_bytes = sizeof(float),
        .big_endian = !is_little_endian(),
        .gap = NAN,
        .largest = INFINITY,
        .band_count = 2,
        .band = {{.south_west = (const unsigned char *)nodes[0], .scale = 1.0 / 3600},
                 {.south_west = (const unsigned char *)nodes[1], .scale = 1.0 / 3600}}};
    const struct grid_set list = {.kind = GRID_ANGULAR, .main = {.count = 1, .at = &grid}};
    round_trip("grid shift, nm", IBERIA, (struct step){&GRID_FORWARD, &list},
               (struct step){&GRID_INVERSE, &list});
    grid.band_count = 1;
    grid.band[0].scale = 1;
    const struct vertical_offset offset = {0.3048, 2, -1, 28, 1200.0 / 3937};
    const struct height_shift off = {list, -1, offset, NULL},
                              on = {list, -1, vertical_offset_inverse(offset), NULL};
    round_trip("geoid and vertical offset, nm", IBERIA, (struct step){&HEIGHT_GRID_FORWARD, &off},
               (struct step){&HEIGHT_GRID_INVERSE, &on});
}

int main(void)
{
    check_geocentric();
    check_helmert("Helmert, nm",
                  (struct helmert_parameters){.value = {-1243, 400, 12, 16, -18.7, 3.3, 48.8}});
    check_helmert("Badekas, nm",
                  (struct helmert_parameters){.value = {593, 26, 478, 0.4, -0.35, 1.87, 4},
                                              .pivot = {3.9e6, 3.7e5, 5e6},
                                              .coordinate_frame = true});
    check_helmert(
        "full matrix, nm",
        (struct helmert_parameters){.value = {1, 2, 3, 90000, -200000, 486000, 30}, .exact = true});
    check_helmert("rates, nm",
                  (struct helmert_parameters){
                      .rate = {0.01, 0.02, -0.01, 0.001, 0.002, 0.001, 0.001}, .epoch = 2020});
    check_plane();
    check_geographic();
    check_grids();
    expect_between("portable and tuned kernels apart", paths_apart, 0, 0);
    return any_bound_failed;
}
