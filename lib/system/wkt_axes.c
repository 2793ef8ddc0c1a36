/* The axes of a system in well-known text. */
#include "epsg/names.h"
#include "io/failure.h"
#include "system/wkt_parts.h"

enum direction { EAST, WEST, NORTH, SOUTH, UP, DOWN, UNTOLD };

/* Some programs write "North along 90 deg East" at a pole. */
static enum direction direction_of(const struct item *axis)
{
    struct span text = wkt_text(axis, 1), word = text;
    span_next_item(&text, ' ', &word);
    const int place = span_choice(word, "east|west|north|south|up|down|other|unknown|unspecified|"
                                        "geocentricX|geocentricY|geocentricZ");
    if (place < 0)
        refuse_command("an axis that points %.*s cannot be run; give one that points east, west, "
                       "north or south",
                       WKT_ARGUMENTS(word));
    return place < UNTOLD ? (enum direction)place : UNTOLD;
}

/* As it is written, for it may be a length or an angle. */
static double size_of_unit(const struct item *axis)
{
    const struct item unit = wkt_child(axis, WKT_UNITS);
    double size = 0;
    wkt_numbers(&unit, &size, 0, 1);
    return size;
}

static void take_unit(struct item *holder, const struct item *axis)
{
    if (wkt_child(axis, WKT_UNITS).sort == NO_ITEM)
        return;
    if (wkt_is(holder, "AXIS") &&
        fabs(size_of_unit(holder) - size_of_unit(axis)) > 1e-10 * size_of_unit(axis))
        refuse_command("axes in two different units cannot be run; give both the same");
    *holder = *axis;
}

static bool is_called_northing(const struct item *axis)
{
    const struct span name = wkt_name(axis);
    return name_holds(name, span_of("northing")) || names_match(name, span_of("N"));
}

/* Around a pole both axes point north, or both south, and they are an easting and a northing. */
struct wkt_axes wkt_read_axes(const struct item *system)
{
    struct wkt_axes axes = {.plane = *system, .vertical = *system};
    int counts[UNTOLD + 1] = {0};
    enum direction first = UNTOLD;
    struct span list = system->list;
    for (struct item axis; wkt_next(&list, "AXIS", &axis); axes.count++) {
        const enum direction direction = direction_of(&axis);
        if (axes.count == 3)
            refuse_command("%.*s has over three axes, and cannot be run",
                           WKT_ARGUMENTS(system->text));
        if (axes.count == 0) {
            first = direction;
            axes.has_northing_first = is_called_northing(&axis);
        }
        counts[direction]++;
        take_unit(direction == UP || direction == DOWN ? &axes.vertical : &axes.plane, &axis);
    }
    if (first != UNTOLD && counts[first] == 1)
        axes.has_northing_first = first == NORTH || first == SOUTH;
    axes.westing = counts[WEST] > 0;
    axes.southing = counts[SOUTH] == 1 && counts[NORTH] == 0;
    axes.has_vertical = counts[UP] + counts[DOWN] > 0;
    axes.is_depth = counts[DOWN] > 0;
    return axes;
}

double wkt_plane_unit(const struct wkt_axes *axes)
{
    if (axes->metres != 0)
        return axes->metres;
    const struct item unit = wkt_required(&axes->plane, WKT_UNITS);
    return wkt_unit_metres(&unit);
}
