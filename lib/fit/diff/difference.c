/* How far one point lies from another. */
#include "fit/diff/lists.h"
#include "geodesy/matrix.h"

static struct matrix axes_at(const struct geocentric *ellipsoid, const struct listed_point *point)
{
    const double out = hypot(point->place[0], point->place[1]) * (1 - ellipsoid->e2),
                 length = hypot(out, point->place[2]);
    struct matrix axes;
    geocentric_axes_at((struct sincos){.sin = point->place[2] / length, .cos = out / length},
                       sincos_degrees(point->longitude), axes.at);
    return axes;
}

/* East and north are those of the local frame at the first point. Heights count only if both points
 * have one. */
static struct difference on_earth(const struct geocentric *ellipsoid,
                                  const struct listed_point *first,
                                  const struct listed_point *second)
{
    const struct matrix axes = axes_at(ellipsoid, first), others = axes_at(ellipsoid, second);
    const double height = isnan(first->height) || isnan(second->height) ? 0 : second->height;
    double chord[3], local[3], tilt[3];
    for (int i = 0; i < 3; i++)
        chord[i] = second->place[i] + height * others.at[2][i] - first->place[i];
    matrix_apply(&axes, chord, local);
    matrix_apply(&axes, others.at[2], tilt);
    /* Seen from above, the far side of the Earth lies near. So the length is stretched to the arc,
     * by 4 micrometres at a kilometre. */
    const double sine = hypot(tilt[0], tilt[1]), angle = atan2(sine, tilt[2]),
                 seen = hypot(local[0], local[1]);
    const double plan = angle > 1  ? angle * (2 * ellipsoid->a + ellipsoid->b) / 3
                        : sine > 0 ? seen * angle / sine
                                   : seen;
    if (seen == 0)
        return (struct difference){.north = plan, .plan = plan};
    return (struct difference){local[0] * plan / seen, local[1] * plan / seen, .plan = plan};
}

struct difference difference_of(const struct point_lists *lists, const struct listed_point *first,
                                const struct listed_point *second)
{
    struct difference difference = {second->place[0] - first->place[0],
                                    second->place[1] - first->place[1], 0, 0};
    if (lists_are_on_earth(lists) && has_place(first) && has_place(second))
        difference = on_earth(&lists->ellipsoid, first, second);
    else
        difference.plan = hypot(difference.east, difference.north);
    difference.height = second->height - first->height;
    return difference;
}
