/* The tuned code for angles in parts gives what the plain code gives, and takes the usual
 * notations. */
#include "../random.h"
#include "bound.h"
#include "text/decimal.h"
#include "text/digits.h"
#include "text/spelling.h"

static void check_reading(const char *example, enum angle_format format)
{
    char text[80] = {0};
    struct spelling spelling = {0};
    struct angle angle;
    const struct span span = {text, text + snprintf(text, sizeof text, "%s", example)};
    double wrong =
        !angle_parse(span, format, &angle) || !spelling_learn(&spelling, span, &angle, format);
    for (int i = 0; i < 20000 && wrong == 0; i++) {
        double degrees = NAN;
        for (char *p = text; *p; p++)
            *p = (char)(is_digit(*p) ? '0' + random_below(10) : *p);
        wrong += !angle_parse(span, format, &angle) ||
                 spelling_scan(&spelling, text, &degrees) != span.end ||
                 (angle.problem ? !isnan(degrees) : degrees != angle.degrees);
    }
    expect_between(example, wrong, 0, 0);
}

/* Near whole seconds and near ties, where a carry or a rounding could go wrong. */
static double awkward_angle(int decimals)
{
    const double step = 1 / (3600 * POWERS_OF_TEN[decimals]), any = random_between(-180, 180);
    const double near =
        (random_below(2) ? rint(any * 60) / 60 : 0) + (random_below(5) - 2) * step / 2;
    return random_below(2) ? any : random_below(2) ? near : nextafter(near, any);
}

static void check_writing(int decimals, bool packed)
{
    static struct digits digits;
    const char *const letters = packed ? NULL : "EW";
    double degrees[BLOCK_POINTS], numbers[BLOCK_POINTS], wrong = 0, written = 0;
    for (int round = 0; round < 200; round++) {
        for (size_t i = 0; i < BLOCK_POINTS; i++)
            degrees[i] = awkward_angle(decimals);
        pack_sexagesimal(numbers, degrees, BLOCK_POINTS, decimals);
        digits_prepare(&digits, numbers, BLOCK_POINTS, 0);
        for (size_t i = 0; i < BLOCK_POINTS; i++) {
            char quick[DECIMAL_ROOM], plain[DECIMAL_ROOM];
            const char *const end =
                sexagesimal_write(quick, &digits, i, (size_t)decimals, packed, '.', letters);
            const ptrdiff_t length =
                angle_write_sexagesimal(plain, degrees[i], packed, decimals, '.', letters) - plain;
            written += end != NULL;
            wrong += end && (end - quick != length || memcmp(quick, plain, (size_t)length) != 0);
        }
    }
    expect_between("written otherwise", written > 1000 ? wrong : NAN, 0, 0);
}

int main(void)
{
    static const char *const in_degrees[] = {
        "53:48:33.82N",  "-3:48:33.123456789", "W153:48.5",     "53°48'33.82\"S",
        "53° 48′ 33″ N", "53 48 33.82 S",      "153.81234567W", "3d48'33\"e"};
    for (size_t i = 0; i < sizeof in_degrees / sizeof *in_degrees; i++)
        check_reading(in_degrees[i], ANGLES_DEG);
    check_reading("-116.38347612", ANGLES_PACKED);
    check_reading("39.4448", ANGLES_PACKED);
    check_reading("01131.0001234 W", ANGLES_NMEA);
    check_reading("-53 48 33", ANGLES_FIELDS);
    check_reading("54.123456789", ANGLES_GRAD);
    for (int decimals = 1; decimals <= 10; decimals++) {
        check_writing(decimals, false);
        check_writing(decimals, true);
    }
    return any_bound_failed;
}
