#include "projection/tmerc.h"

#include "geodesy/trig.h"

#define PREFIX_STEP 1e6

/* Karney's alpha and beta, equations 35 and 36. */
static series_table ALPHA = {
    {1.0 / 2, -2.0 / 3, 5.0 / 16, 41.0 / 180, -127.0 / 288, 7891.0 / 37800},
    {13.0 / 48, -3.0 / 5, 557.0 / 1440, 281.0 / 630, -1983433.0 / 1935360},
    {61.0 / 240, -103.0 / 140, 15061.0 / 26880, 167603.0 / 181440},
    {49561.0 / 161280, -179.0 / 168, 6601661.0 / 7257600},
    {34729.0 / 80640, -3418889.0 / 1995840},
    {212378941.0 / 319334400},
};
static series_table BETA = {
    {1.0 / 2, -2.0 / 3, 37.0 / 96, -1.0 / 360, -81.0 / 512, 96199.0 / 604800},
    {1.0 / 48, 1.0 / 15, -437.0 / 1440, 46.0 / 105, -1118711.0 / 3870720},
    {17.0 / 480, -37.0 / 840, -209.0 / 4480, 5569.0 / 90720},
    {4397.0 / 161280, -11.0 / 504, -830251.0 / 7257600},
    {4583.0 / 161280, -108847.0 / 3991680},
    {20648693.0 / 638668800},
};

/* Karney's xi and eta, or any function of xi + i eta. */
struct complex_pair {
    double north, east;
};

/* One step of Clenshaw's recurrence: c + factor last - before. */
INLINE struct complex_pair clenshaw_step(double c, struct complex_pair factor,
                                         struct complex_pair last, struct complex_pair before)
{
    return (struct complex_pair){
        c + (factor.north * last.north - factor.east * last.east) - before.north,
        (factor.north * last.east + factor.east * last.north) - before.east};
}

/* The sine and the cosine of 2(xi + i eta). */
struct doubled {
    struct complex_pair sin, cos;
};

INLINE struct doubled doubled_of(struct sincos xi, double sinh_eta, double cosh_eta)
{
    const double sin2 = 2 * xi.sin * xi.cos, cos2 = (xi.cos - xi.sin) * (xi.cos + xi.sin);
    const double sinh2 = 2 * sinh_eta * cosh_eta, cosh2 = 1 + 2 * sinh_eta * sinh_eta;
    return (struct doubled){{sin2 * cosh2, cos2 * sinh2}, {cos2 * cosh2, -sin2 * sinh2}};
}

/* The recurrence's last two values. */
struct clenshaw {
    struct complex_pair b0, b1;
};

INLINE struct clenshaw clenshaw_of(const double c[SERIES_TERMS], struct doubled angle)
{
    const struct complex_pair factor = {2 * angle.cos.north, 2 * angle.cos.east}, zero = {0, 0};
    const struct complex_pair b5 = {c[5], 0}, b4 = clenshaw_step(c[4], factor, b5, zero);
    const struct complex_pair b3 = clenshaw_step(c[3], factor, b4, b5);
    const struct complex_pair b2 = clenshaw_step(c[2], factor, b3, b4);
    const struct complex_pair b1 = clenshaw_step(c[1], factor, b2, b3);
    return (struct clenshaw){clenshaw_step(c[0], factor, b1, b2), b1};
}

INLINE struct complex_pair product(struct complex_pair left, struct complex_pair right)
{
    return clenshaw_step(0, left, right, (struct complex_pair){0, 0});
}

/* The sum of c[j] sin 2(j+1)(xi + i eta), in radians, from the functions of the single angles. */
INLINE struct complex_pair sum_series(const double c[SERIES_TERMS], struct sincos xi,
                                      double sinh_eta, double cosh_eta)
{
    const struct doubled angle = doubled_of(xi, sinh_eta, cosh_eta);
    return product(angle.sin, clenshaw_of(c, angle).b0);
}

/* A point on the conformal sphere is the vector (cos lat cos lon, cos lat sin lon, this). */
INLINE double conformal_north(const struct tmerc *tm, struct sincos lat)
{
    const double es = tm->eccentricity * lat.sin;
    const double stretch = tm->eccentricity * (es + es * arc_tail(es * es));
    return lat.sin + (lat.sin * cosine_tail(stretch * stretch) - sinh_small(stretch));
}

/* To xi in degrees and eta in radians. Sines and cosines stand for Karney's tangents, which are
 * infinite at the poles. Out of reach, eta is wrong but stays out of reach or is not a number. */
INLINE struct complex_pair project(const struct tmerc *tm, double latitude, double from_meridian)
{
    const struct sincos lat = sincos_degrees(latitude), lon = sincos_degrees(from_meridian);
    const double north = conformal_north(tm, lat);
    const double front = lat.cos * lon.cos, east = lat.cos * lon.sin;
    const double in_plane2 = north * north + front * front, scale = 1 / sqrt(in_plane2);
    const double length = sqrt(north * north + lat.cos * lat.cos), sine = east / length;
    const struct complex_pair sum = sum_series(
        tm->to_grid.c, (struct sincos){north * scale, front * scale}, east * scale, length * scale);
    return (struct complex_pair){atan2_degrees(north, front) + sum.north * DEGREES_PER_RADIAN,
                                 atanh_small(sine) + (fabs(sine) < 0.7 ? sum.east : 0)};
}

/* Past a pole the nearest point of the central meridian is the pole itself. */
INLINE double distance2_from_meridian(struct complex_pair at)
{
    const double past_pole = (fabs(at.north) - 90) * RADIANS_PER_DEGREE;
    return at.east * at.east + (past_pole > 0 ? past_pole * past_pole : 0);
}

struct tmerc tmerc_prepare(const struct map_parameters *parameters)
{
    const double f = ellipsoid_flattening(parameters->ellipsoid), n = f / (2 - f), n2 = n * n;
    const long double radius =
        parameters->ellipsoid.a / (1.0L + n) * (1.0L + n2 * (1.0 / 4 + n2 * (1.0 / 64 + n2 / 256)));
    struct tmerc tm = {.given = *parameters,
                       .eccentricity = sqrt(eccentricity_squared(parameters->ellipsoid))};
    tm.radius = (double)(radius * parameters->k0);
    tm.per_degree = (double)(radius * parameters->k0 * 0.01745329251994329576924L);
    /* The extra millimetre lets a rounded point at the limit come back. */
    tm.reach = fmin(3900000.001 / (double)radius, 0.62);
    tm.to_grid = series_from_table(ALPHA, n);
    tm.from_grid = series_from_table(BETA, n);
    tm.to_latitude = conformal_of(parameters->ellipsoid).back;
    tm.equator =
        parameters->false_northing - tm.per_degree * project(&tm, parameters->lat0, 0).north;
    return tm;
}

double tmerc_zone_meridian(int zone_width, double zone)
{
    return zone_width == 3 ? 3 * zone : 6 * zone - 3;
}

/* A point on a boundary belongs to the zone east of it. */
static double zone_of(int zone_width, double lon)
{
    const double zone = floor((wrap_longitude(lon) + (zone_width == 3 ? 1.5 : 6)) / zone_width);
    return zone < 1 ? zone + 360.0 / zone_width : zone;
}

INLINE void find_zones(const struct map_parameters *given, const struct block *block,
                       double zone[BLOCK_POINTS], double meridian[BLOCK_POINTS])
{
    const bool own_zones = given->zone_width && !given->zone;
    for (size_t i = 0, count = block->count; i < count; i++) {
        zone[i] = own_zones ? zone_of(given->zone_width, block->y[i]) : given->zone;
        meridian[i] = own_zones ? tmerc_zone_meridian(given->zone_width, zone[i]) : given->lon0;
    }
}

INLINE void forward(const struct tmerc *prepared, struct block *block)
{
    const struct tmerc tm = *prepared;
    const size_t count = block->count;
    double zone[BLOCK_POINTS], meridian[BLOCK_POINTS];
    find_zones(&tm.given, block, zone, meridian);
    for (size_t i = 0; i < count; i++) {
        const struct complex_pair at =
            project(&tm, block->x[i], longitude_from(meridian[i], block->y[i]));
        block->x[i] = (tm.given.false_easting + tm.radius * at.east) / tm.given.unit;
        block->y[i] = (tm.equator + tm.per_degree * at.north) / tm.given.unit;
        block->status[i] =
            distance2_from_meridian(at) <= tm.reach * tm.reach ? POINT_OK : POINT_FAR_FROM_MERIDIAN;
    }
    for (size_t i = 0; tm.given.prefix && i < count; i++) {
        /* Half a metre short, so that no rounding carries into the prefix. */
        if (block->status[i] == POINT_OK && !(block->x[i] >= 0 && block->x[i] < PREFIX_STEP - 0.5))
            block->status[i] = POINT_PREFIX_OVERFLOW;
        block->x[i] += PREFIX_STEP * zone[i];
    }
}

/* Checks the zone prefix, takes it off the easting and gives the point's central meridian. */
static enum point_status read_prefix(const struct map_parameters *given, double *easting,
                                     double *meridian)
{
    const double zone = floor(*easting / PREFIX_STEP);
    if (!given->prefix)
        return zone == given->zone ? POINT_FAR_OR_PREFIXED : POINT_OK;
    if (given->zone ? zone != given->zone : zone < 1 || zone * given->zone_width > 360)
        return POINT_WRONG_ZONE;
    *easting -= PREFIX_STEP * zone;
    if (!given->zone)
        *meridian = wrap_longitude(tmerc_zone_meridian(given->zone_width, zone));
    return POINT_OK;
}

INLINE void inverse(const struct tmerc *prepared, struct block *block)
{
    const struct tmerc tm = *prepared;
    const size_t count = block->count;
    double meridian[BLOCK_POINTS];
    for (size_t i = 0; i < count; i++)
        meridian[i] = tm.given.lon0;
    for (size_t i = 0; (tm.given.prefix || tm.given.zone_width) && i < count; i++)
        block->status[i] = (int32_t)read_prefix(&prepared->given, &block->x[i], &meridian[i]);
    for (size_t i = 0; i < count; i++) {
        const struct complex_pair at = {(block->y[i] * tm.given.unit - tm.equator) / tm.per_degree,
                                        (block->x[i] * tm.given.unit - tm.given.false_easting) /
                                            tm.radius};
        const int32_t far = at.east > tm.reach ? POINT_FAR_OR_PREFIXED : POINT_FAR_FROM_MERIDIAN;
        const int32_t status = distance2_from_meridian(at) <= tm.reach * tm.reach ? POINT_OK : far;
        block->status[i] = block->status[i] != POINT_OK ? block->status[i] : status;
        const struct complex_pair sum =
            sum_series(tm.from_grid.c, sincos_degrees(at.north), sinh_small(at.east),
                       1 + cosine_tail(at.east * at.east));
        block->x[i] = at.north - sum.north * DEGREES_PER_RADIAN;
        block->y[i] = at.east - sum.east;
    }
    for (size_t i = 0; i < count; i++) {
        const struct sincos xi = sincos_degrees(block->x[i]);
        const double east = sinh_small(block->y[i]), out = sqrt(east * east + xi.cos * xi.cos);
        const double scale = 1 / sqrt(1 + east * east);
        const struct sincos conformal = {xi.sin * scale, out * scale};
        block->x[i] = atan2_degrees(xi.sin, out) +
                      sum_series(tm.to_latitude.c, conformal, 0, 1).north * DEGREES_PER_RADIAN;
        /* Wrapping the meridian, not the sum, avoids a rounding at the size of 360. */
        const double lon = atan2_degrees(east, xi.cos);
        block->y[i] = lon + (meridian[i] - 360 * round_even((lon + meridian[i]) * (1.0 / 360)));
    }
}

/* The derivative of the sphere's own projection, times that of the series. */
INLINE void eastwards(const struct tmerc *prepared, struct block *block)
{
    const struct tmerc tm = *prepared;
    double zone[BLOCK_POINTS], meridian[BLOCK_POINTS], slopes[SERIES_TERMS];
    find_zones(&tm.given, block, zone, meridian);
    for (int j = 0; j < SERIES_TERMS; j++)
        slopes[j] = 2 * (j + 1) * tm.to_grid.c[j];
    for (size_t i = 0, count = block->count; i < count; i++) {
        const struct sincos lat = sincos_degrees(block->x[i]),
                            lon = sincos_degrees(longitude_from(meridian[i], block->y[i]));
        const double north = conformal_north(&tm, lat), front = lat.cos * lon.cos,
                     in_plane2 = north * north + front * front, scale = 1 / sqrt(in_plane2),
                     length = sqrt(north * north + lat.cos * lat.cos), size = tm.radius / in_plane2;
        const struct doubled angle = doubled_of((struct sincos){north * scale, front * scale},
                                                lat.cos * lon.sin * scale, length * scale);
        const struct clenshaw sums = clenshaw_of(slopes, angle);
        const struct complex_pair step =
            product((struct complex_pair){size * north * lon.sin, size * length * lon.cos},
                    clenshaw_step(1, angle.cos, sums.b0, sums.b1));
        block->x[i] = step.east;
        block->y[i] = step.north;
    }
}

DEFINE_STATIC_KERNEL(EASTWARDS, eastwards);
DEFINE_KERNEL(TMERC_FORWARD, forward);
DEFINE_KERNEL(TMERC_INVERSE, inverse);

static const char *prepare(const struct map_parameters *given, struct map_state *state)
{
    const struct tmerc tm = tmerc_prepare(given);
    return MAP_KEEP(state, tm);
}

const struct projection TRANSVERSE_MERCATOR = {.name = "tmerc",
                                               .title = "transverse Mercator",
                                               .keys = "lat0 k0",
                                               .reach = 7,
                                               .prepare = prepare,
                                               .forward = &TMERC_FORWARD,
                                               .inverse = &TMERC_INVERSE,
                                               .has_own_frame = true,
                                               .eastwards = &EASTWARDS};
