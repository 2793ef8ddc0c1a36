/* Units in well-known text, and the numbers that are given in them. */
#include "geodesy/trig.h"
#include "io/failure.h"
#include "system/wkt_parts.h"
#include "text/angle.h"
#include "text/decimal.h"

#define DEGREES_IN_A_GRAD 0.9

/* 2.201395 is 2 degrees, 20 minutes and 13.95 seconds in the first, and 20.1395 minutes in the
 * second. The rest are only ways to print degrees. */
#define PACKED_SECONDS "9110|sexagesimal DMS"
#define PACKED_MINUTES "9111|sexagesimal DM"
#define SEXAGESIMAL                                                                                \
    PACKED_SECONDS "|" PACKED_MINUTES "|9107|9108|9115|9116|9117|9118|9119|9120|DMS|DMSH|"         \
                   "degree minute second|degree minute second hemisphere"

static double factor_of(const struct item *unit)
{
    const double factor = wkt_number(unit);
    if (factor < 1e-12 || factor > 1e12)
        refuse_command("the unit %.*s has the size %g; it must be above 0",
                       WKT_ARGUMENTS(wkt_name(unit)), factor);
    return factor;
}

/* A unit with endless decimals is written rounded, and means the true one. */
static double snapped(double written, double exact, double tolerance)
{
    return fabs(written / exact - 1) < tolerance ? exact : written;
}

double wkt_unit_metres(const struct item *unit)
{
    return snapped(factor_of(unit), 1200.0 / 3937, 1e-10);
}

double wkt_metres(const struct item *node, double fallback)
{
    const struct item unit = wkt_child(node, WKT_UNITS);
    return unit.sort == NO_ITEM ? fallback : wkt_unit_metres(&unit);
}

/* Such a unit has no size, so programs write 0, 1 or nothing; or else that of the degree. */
static bool lacks_size(const struct item *unit)
{
    double size = 0;
    if (!wkt_is_named(unit, SEXAGESIMAL))
        return false;
    wkt_numbers(unit, &size, 0, 1);
    return size == 0 || size == 1;
}

double wkt_unit_degrees(const struct item *unit)
{
    if (unit->sort == NO_ITEM || lacks_size(unit))
        return 1;
    return snapped(snapped(factor_of(unit) * DEGREES_PER_RADIAN, 1, 1e-5), DEGREES_IN_A_GRAD, 1e-5);
}

double wkt_unpacked(double number)
{
    const struct exact_text digits = decimal_exact(number);
    struct angle angle;
    return angle_parse(span_of(digits.text), ANGLES_PACKED, &angle) && !angle.problem
               ? angle.degrees
               : NAN;
}

static double unpacked_in(const struct item *unit, double number)
{
    const double size = fabs(number), whole = trunc(size);
    if (wkt_is_named(unit, PACKED_SECONDS))
        return wkt_unpacked(number);
    return copysign(sexagesimal_degrees(whole, (size - whole) * 100, 0), number);
}

/* Where a whole system has a packed unit with the size of the degree, its numbers are degrees. */
double wkt_angle(const struct item *node, const struct item *inherited)
{
    const struct item own = wkt_child(node, WKT_UNITS);
    const struct item *const unit = own.sort != NO_ITEM ? &own : inherited;
    const double number = wkt_number(node);
    if (number == 0)
        return 0;
    const double degrees = wkt_unit_degrees(unit);
    if (degrees == DEGREES_IN_A_GRAD)
        return angle_in_degrees(number, 0, ANGLES_GRAD);
    if (!wkt_is_named(unit, PACKED_SECONDS "|" PACKED_MINUTES) ||
        (unit == inherited && !lacks_size(unit)))
        return number * degrees;
    const double unpacked = unpacked_in(unit, number);
    if (isnan(unpacked) && lacks_size(unit))
        refuse_command(
            "%.*s is in %.*s, but has minutes or seconds of 60 or more; correct its unit",
            WKT_ARGUMENTS(wkt_name(node)), WKT_ARGUMENTS(wkt_name(unit)));
    return isnan(unpacked) ? number * degrees : unpacked;
}
