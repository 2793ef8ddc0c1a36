#include "filter/plane_oddities.h"

#include "text/field_numbers.h"

/* A local grid with a point as near to its origin as 500,500 or 100,2500 may have one there too. */
#define NEAR_ORIGIN (500.0 * 500.0)

/* The side of a lettered square, in metres. */
#define SQUARE 100e3

INLINE bool is_near_origin(double x, double y)
{
    return fabs(x * y) < NEAR_ORIGIN;
}

/* A height makes it a point, whether or not the job reads that. */
static bool is_row_of_zeros(const struct batch *batch, size_t at, const struct layout *layout)
{
    const int after = layout->column[layout->column[1] > layout->column[0]] + 1;
    return batch->block.z[at] == 0 &&
           field_size(layout_peek(layout, batch->entry[at].line), after) <= 0;
}

/* Zeros before the first other point are taken for the origin. So are all, if that point is a round
 * one, as in a file that has been typed. */
INLINE void find_zeros(struct oddities *oddities, struct origin_watch *origin,
                       const struct batch *batch, const struct layout *layout)
{
    const struct block *block = &batch->block;
    int64_t near = !origin->has_point;
    for (size_t i = 0, count = block->count; i < count; i++)
        near += is_near_origin(block->x[i], block->y[i]);
    for (size_t i = 0; near && i < block->count && !origin->is_in_use; i++) {
        const double x = block->x[i], y = block->y[i];
        if (x != 0 || y != 0) {
            origin->is_in_use = is_near_origin(x, y) ||
                                (!origin->has_point && fmod(x, 10) == 0 && fmod(y, 10) == 0);
            origin->has_point = true;
        } else if (origin->has_point && is_row_of_zeros(batch, i, layout)) {
            oddity_add(oddities, i, ZERO_ROW);
        }
    }
}

static size_t leading_digits(struct span text)
{
    return (size_t)(skip_digits(text.start, text.end) - text.start);
}

/* The square at the origin is left out: there the digits are the whole coordinates. */
static bool is_square(struct span text, enum squares squares)
{
    const size_t zone = squares == MILITARY_SQUARES ? leading_digits(text) : 0,
                 letters = span_length(text) - zone;
    for (const char *p = text.start + zone; p < text.end; p++)
        if (!is_letter(*p) || to_lower(*p) == 'i')
            return false;
    if (squares == IRISH_SQUARES)
        return letters == 1 && is_one_of(*text.start, "BCDFGHJLMNOQRSTWXY");
    if (squares == BRITISH_SQUARES)
        return letters == 2 && is_one_of(to_lower(*text.start), "hnost") &&
               span_choice(text, "SV") < 0;
    return zone <= 2 && letters == (zone > 0 ? 3 : 2);
}

/* One letter is as often a name, so Ireland's references must be whole numbers. */
static bool is_reference(const struct fields *fields, int first, enum squares squares)
{
    const struct span east = fields_text(fields, first), north = fields_text(fields, first + 1);
    return leading_digits(east) > 0 && leading_digits(east) == leading_digits(north) &&
           is_square(fields_text(fields, first - 1), squares) &&
           (squares != IRISH_SQUARES || leading_digits(east) == span_length(east));
}

INLINE void find_references(struct oddities *oddities, enum squares squares,
                            const struct batch *batch, const struct layout *layout)
{
    const struct block *block = &batch->block;
    int64_t small = 0;
    for (size_t i = 0, count = block->count; i < count; i++)
        small += block->x[i] < SQUARE;
    for (size_t i = 0; small && i < block->count; i++)
        if (block->x[i] < SQUARE && block->y[i] < SQUARE &&
            is_reference(layout_peek(layout, batch->entry[i].line), layout_first_column(layout),
                         squares))
            oddity_add(oddities, i, GRID_REFERENCE);
}

static struct extent widened(struct extent box, double sizes)
{
    const double margin = sizes * fmax(box.max[0] - box.min[0], box.max[1] - box.min[1]);
    return (struct extent){true,
                           {box.min[0] - margin, box.min[1] - margin},
                           {box.max[0] + margin, box.max[1] + margin}};
}

INLINE bool holds(const struct extent *box, double x, double y)
{
    return (x >= box->min[0]) & (x <= box->max[0]) & (y >= box->min[1]) & (y <= box->max[1]);
}

INLINE void find_exchanged(struct oddities *oddities, struct extent control,
                           const struct block *block)
{
    const struct extent among = widened(control, 0.25), near = widened(control, 1);
    int64_t suspects = 0;
    for (size_t i = 0, count = block->count; i < count; i++)
        suspects += (block->y[i] >= among.min[0]) & (block->y[i] <= among.max[0]);
    for (size_t i = 0; suspects && i < block->count; i++)
        if (holds(&among, block->y[i], block->x[i]) && !holds(&near, block->x[i], block->y[i]))
            oddity_add(oddities, i, EXCHANGED_IN_CONTROL);
}

/* In each search the first loop is all that a clean block costs. */
INLINE void screen_plane(const struct plane_screen *screen, struct block *block)
{
    const struct chain *chain = screen->chain;
    const enum kind kind = chain->signature.reads.kind;
    const struct extent control = chain_control(chain);
    if ((kind == KIND_PLANE || kind == KIND_GRID) && !screen->origin->is_in_use)
        find_zeros(screen->oddities, screen->origin, screen->batch, screen->layout);
    if (chain->zone.squares != NO_SQUARES && !control.limited)
        find_references(screen->oddities, chain->zone.squares, screen->batch, screen->layout);
    /* Only a local frame has control, and all of it lies deep inside the Earth. */
    if (control.limited && kind == KIND_ECEF)
        screen->oddities->any = false;
    if (control.limited)
        find_exchanged(screen->oddities, control, block);
}

DEFINE_KERNEL(SCREEN_PLANE, screen_plane);
