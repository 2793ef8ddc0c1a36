#include "system/wkt_parts.h"

#include "cli/units.h"
#include "epsg/catalogue.h"
#include "geodesy/trig.h"
#include "io/failure.h"

#define DEGREES_IN_A_GRAD 0.9

bool wkt_is(const struct item *node, const char *keywords)
{
    return node->sort == NODE_ITEM && span_choice(node->text, keywords) >= 0;
}

bool wkt_next(struct span *list, const char *keywords, struct item *node)
{
    while (brackets_next(list, node))
        if (wkt_is(node, keywords))
            return true;
    return false;
}

struct item wkt_child(const struct item *node, const char *keywords)
{
    struct span list = node->list;
    struct item child, second;
    if (wkt_next(&list, keywords, &child) && wkt_next(&list, keywords, &second))
        refuse_command("%.*s has %.*s twice; give it once", WKT_ARGUMENTS(node->text),
                       WKT_ARGUMENTS(second.text));
    return child;
}

struct item wkt_required(const struct item *node, const char *keywords)
{
    const struct item child = wkt_child(node, keywords);
    if (child.sort == NO_ITEM)
        refuse_command("%.*s has no %.*s; the definition is incomplete", WKT_ARGUMENTS(node->text),
                       (int)strcspn(keywords, "|"), keywords);
    return child;
}

void wkt_allow(const struct item *node, const char *keywords)
{
    struct span list = node->list;
    for (struct item child; brackets_next(&list, &child);)
        if (child.sort == NODE_ITEM && !wkt_is(&child, keywords))
            refuse_command("%.*s in %.*s cannot be run; man datumpipe-systems lists what can",
                           WKT_ARGUMENTS(child.text), WKT_ARGUMENTS(node->text));
}

struct span wkt_text(const struct item *node, int place)
{
    struct span list = node->list;
    struct item item;
    while (brackets_next(&list, &item) && place > 0)
        place--;
    return item.sort == QUOTED_ITEM || item.sort == BARE_ITEM ? item.text : span_of("");
}

int wkt_numbers(const struct item *node, double *values, int least, int most)
{
    struct span list = node->list;
    int count = 0;
    for (struct item item; count <= most && brackets_next(&list, &item);) {
        if (item.sort == BARE_ITEM && count < most &&
            !quantity_parse(item.text, PLAIN_NUMBER, &values[count]))
            refuse_command("%.*s has %.*s where a number belongs", WKT_ARGUMENTS(node->text),
                           WKT_ARGUMENTS(item.text));
        count += item.sort == BARE_ITEM;
    }
    if (count < least || count > most)
        refuse_command("%.*s[%.*s] has too %s", WKT_ARGUMENTS(node->text),
                       WKT_ARGUMENTS(node->list),
                       count < least ? "few numbers" : "many numbers; the decimal mark is a point");
    return count;
}

double wkt_number(const struct item *node)
{
    double value = 0;
    wkt_numbers(node, &value, 1, 1);
    return value;
}

long wkt_code(const struct item *node)
{
    struct span list = node->list;
    long code;
    for (struct item id; wkt_next(&list, "AUTHORITY|ID", &id);)
        if (span_choice(wkt_name(&id), "EPSG") == 0 && code_parse(wkt_text(&id, 1), &code))
            return code;
    return 0;
}

struct datum_clues wkt_clues(const struct item *system, const struct item *datum)
{
    return (struct datum_clues){wkt_name(datum), wkt_name(system), wkt_code(datum),
                                wkt_code(system)};
}

struct span wkt_extension(const struct item *node, const char *name)
{
    struct span list = node->list;
    for (struct item extension; wkt_next(&list, "EXTENSION", &extension);)
        if (span_choice(wkt_name(&extension), name) == 0)
            return wkt_text(&extension, 1);
    return (struct span){NULL, NULL};
}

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

double wkt_degrees(const struct item *node, double fallback)
{
    const struct item unit = wkt_child(node, WKT_UNITS);
    if (unit.sort == NO_ITEM)
        return fallback;
    return snapped(snapped(factor_of(&unit) * DEGREES_PER_RADIAN, 1, 1e-5), DEGREES_IN_A_GRAD,
                   1e-5);
}

/* So that 52 grads are 46.8 degrees to the last bit. */
double wkt_angle(double value, double unit)
{
    return unit == DEGREES_IN_A_GRAD ? value * 9 / 10 : value * unit;
}
