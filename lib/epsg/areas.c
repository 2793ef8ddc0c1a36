#include "epsg/areas.h"

#include "epsg/row.h"
#include "geodesy/trig.h"

/* The Makefile turns each row into a string. */
static const char *const AREAS[] = {
#include "areas.inc"
};

static bool read_area(long code, struct area *area)
{
    const char *const *found = find_row(AREAS, sizeof AREAS / sizeof *AREAS, code);
    if (!found)
        return false;
    struct span row = span_of(*found);
    take_cell(&row);
    area->south = take_number(&row);
    area->north = take_number(&row);
    area->west = take_number(&row);
    area->east = take_number(&row);
    area->east += area->east < area->west ? 360 : 0;
    area->name = take_cell(&row);
    area->description = take_cell(&row);
    return true;
}

/* A search for a route asks for the same few areas thousands of times. Those that are remembered
 * lie side by side, so that they take few pages of memory. */
bool area_find(long code, struct area *area)
{
    enum { REMEMBERED = 4099 };
    static uint16_t places[REMEMBERED], used;
    static struct recent_row {
        long code;
        struct area area;
    } recent[REMEMBERED + 1];
    uint16_t *const place = &places[code % REMEMBERED];
    *place = *place ? *place : ++used;
    struct recent_row *const row = &recent[*place];
    if (code == 0 || (row->code != code && !read_area(code, &row->area)))
        return false;
    row->code = code;
    *area = row->area;
    return true;
}

bool areas_next(struct span *areas, struct area *area)
{
    struct span item;
    return span_next_item(areas, ',', &item) && area_find(code_at(item), area);
}

/* A longitude that has been turned from another meridian may miss the edge by a rounding. */
void area_meridians(const struct area *area, double meridians[2])
{
    const double slack = 1e-12;
    meridians[0] = wrap_longitude(area->west - slack);
    meridians[1] = wrap_longitude(area->east + slack);
}

bool area_holds_meridian(const struct area *area, double lon)
{
    double edge[2];
    area_meridians(area, edge);
    if (area->east - area->west >= 360)
        return true;
    return edge[0] <= edge[1] ? lon >= edge[0] && lon <= edge[1] : lon >= edge[0] || lon <= edge[1];
}

bool area_holds(const struct area *area, const double place[2])
{
    return area_holds_parallel(area, place[0]) &&
           area_holds_meridian(area, wrap_longitude(place[1]));
}

bool areas_hold(struct span areas, const double place[2])
{
    for (struct area area; areas_next(&areas, &area);)
        if (area_holds(&area, place))
            return true;
    return false;
}

bool areas_hold_all(struct span areas, double margin)
{
    struct area first;
    return !areas_next(&areas, &first) ||
           (first.south - margin <= -90 && first.north + margin >= 90 &&
            first.east - first.west + 2 * margin >= 360);
}

static double size_of_box(double south, double north, double west, double east)
{
    const double radian = asin(1) / 90;
    if (north <= south || east <= west)
        return 0;
    return (east - west) * (sin(north * radian) - sin(south * radian)) / radian;
}

double areas_size(struct span areas)
{
    double size = 0;
    for (struct area area; areas_next(&areas, &area);)
        size += size_of_box(area.south, area.north, area.west, area.east);
    return size;
}

static double overlap(const struct area *a, const struct area *b)
{
    double size = 0;
    for (int turn = -360; turn <= 360; turn += 360)
        size += size_of_box(fmax(a->south, b->south), fmin(a->north, b->north),
                            fmax(a->west, b->west + turn), fmin(a->east, b->east + turn));
    return size;
}

double areas_overlap(struct span these, struct span those)
{
    double size = 0;
    for (struct area one, other; areas_next(&these, &one);)
        for (struct span rest = those; areas_next(&rest, &other);)
            size += overlap(&one, &other);
    return size;
}
