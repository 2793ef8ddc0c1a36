/* Finds free places for labels on a page, by a map of the cells that are inked. */
#include "fit/report/svg.h"
#include "geodesy/trig.h"

enum { NEAREST = 6, FARTHEST = 46, RING_STEP = 4, DIRECTIONS = 16 };

static int cell_of(double pixel, int size)
{
    return (int)fmin(fmax(pixel, 0), size - 1) / CELL;
}

/* Whether any cell of the box was inked; with `paint`, all are afterwards. */
static bool visit(struct ink *ink, struct box box, bool paint)
{
    bool inked = false;
    for (int row = cell_of(box.min.y, PAGE_HEIGHT); row <= cell_of(box.max.y, PAGE_HEIGHT); row++)
        for (int column = cell_of(box.min.x, PAGE_WIDTH); column <= cell_of(box.max.x, PAGE_WIDTH);
             column++) {
            inked |= ink->cell[row][column];
            ink->cell[row][column] |= paint;
        }
    return inked;
}

void ink_box(struct ink *ink, struct box box)
{
    visit(ink, box, true);
}

void ink_line(struct ink *ink, struct xy from, struct xy to)
{
    const int steps = 1 + (int)hypot(to.x - from.x, to.y - from.y);
    for (int i = 0; i <= steps; i++) {
        const struct xy at = {from.x + (to.x - from.x) * i / steps,
                              from.y + (to.y - from.y) * i / steps};
        ink_box(ink, (struct box){{at.x - 1, at.y - 1}, {at.x + 1, at.y + 1}});
    }
}

bool ink_place(struct ink *ink, struct xy anchor, struct xy size, struct box *placed)
{
    for (int gap = NEAREST; gap <= FARTHEST; gap += RING_STEP)
        for (int i = 0; i < DIRECTIONS; i++) {
            /* Push the box out along the direction until its near side is `gap` away. */
            const struct sincos way = sincos_degrees(-360.0 * i / DIRECTIONS);
            const double reach = fmax(fabs(way.cos), fabs(way.sin));
            const struct xy min = {anchor.x + way.cos / reach * (gap + size.x / 2) - size.x / 2,
                                   anchor.y + way.sin / reach * (gap + size.y / 2) - size.y / 2};
            *placed = (struct box){min, {min.x + size.x, min.y + size.y}};
            if (min.x < ink->frame.min.x || min.y < ink->frame.min.y ||
                placed->max.x > ink->frame.max.x || placed->max.y > ink->frame.max.y ||
                visit(ink, *placed, false))
                continue;
            ink_box(ink,
                    (struct box){{min.x - 2, min.y - 1}, {placed->max.x + 2, placed->max.y + 1}});
            return true;
        }
    return false;
}
