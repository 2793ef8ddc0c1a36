/* Plane coordinates that are not what they seem: a row of zeros, the digits of a grid reference, or
 * a point in the other order than a fit's. The values pick the suspects, and their lines decide. */
#include "filter/oddities.h"
#include "step/signature.h"
#include "text/field_numbers.h"
#include "text/fields.h"

/* A local grid with a point as near to its origin as 500,500 or 100,2500 may have one there too. */
#define NEAR_ORIGIN (500.0 * 500.0)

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

/* A typed file has a few round points, and may well have the origin among them. */
static void see_point(struct origin_watch *origin, double x, double y)
{
    enum { MOST_TYPED = 3 };
    origin->is_in_use = is_near_origin(x, y);
    if (!origin->has_survey)
        origin->has_survey =
            fmod(x, 10) != 0 || fmod(y, 10) != 0 || ++origin->round_points > MOST_TYPED;
}

/* Zeros that come before the points of a survey are taken for the origin. */
INLINE void find_zeros(struct oddities *oddities, struct origin_watch *origin,
                       const struct batch *batch, const struct layout *layout)
{
    const struct block *block = &batch->block;
    int64_t near = !origin->has_survey;
    for (size_t i = 0, count = block->count; i < count; i++)
        near += is_near_origin(block->x[i], block->y[i]);
    for (size_t i = 0; near && i < block->count && !origin->is_in_use; i++)
        if (block->x[i] != 0 || block->y[i] != 0)
            see_point(origin, block->x[i], block->y[i]);
        else if (origin->has_survey && is_row_of_zeros(batch, i, layout))
            oddity_add(oddities, i, ZERO_ROW);
}

/* In metres. */
#define SQUARE_SIDE 100e3

static size_t leading_digits(struct span text)
{
    return (size_t)(skip_digits(text.start, text.end) - text.start);
}

/* The SK of "A,SK", in a line that is split at its blanks. */
static struct span last_word(struct span text)
{
    const char *start = text.end;
    while (start > text.start && !is_one_of(start[-1], ",;|\" \t"))
        start--;
    return (struct span){start, text.end};
}

/* The grid ends two squares into O and T. */
static bool is_british(struct span letters)
{
    const char first = to_lower(letters.start[0]), second = to_lower(letters.start[1]);
    return span_choice(letters, "SV") < 0 &&
           (is_one_of(first, "hns") || (is_one_of(first, "ot") && is_one_of(second, "abfglmqrvw")));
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
        return letters == 2 && is_british(text);
    return zone <= 2 && letters == (zone > 0 ? 3 : 2);
}

/* All else in Britain's first square is sea. */
static bool is_near_scilly(double easting, double northing)
{
    return easting > 75e3 && northing < 25e3;
}

/* For a point that lies in the square at the origin, and starts in field `first`. */
static bool is_grid_reference(const struct fields *fields, int first, enum squares squares,
                              double easting, double northing)
{
    const struct span east = fields_text(fields, first), north = fields_text(fields, first + 1);
    /* A spreadsheet drops leading zeros, and may give the letters any column. */
    if (squares == BRITISH_SQUARES && !is_near_scilly(easting, northing)) {
        for (int i = 0; i < fields->count; i++)
            if (is_square(last_word(fields_text(fields, i)), squares))
                return true;
        return false;
    }
    /* One letter is as often a name, so Ireland's references must be whole numbers. */
    return leading_digits(east) > 0 && leading_digits(east) == leading_digits(north) &&
           is_square(last_word(fields_text(fields, first - 1)), squares) &&
           (squares != IRISH_SQUARES || leading_digits(east) == span_length(east));
}

INLINE void find_references(struct oddities *oddities, enum squares squares,
                            const struct batch *batch, const struct layout *layout)
{
    const struct block *block = &batch->block;
    int64_t small = 0;
    for (size_t i = 0, count = block->count; i < count; i++)
        small += block->x[i] < SQUARE_SIDE;
    for (size_t i = 0; small && i < block->count; i++)
        if (block->x[i] < SQUARE_SIDE && block->y[i] < SQUARE_SIDE &&
            is_grid_reference(layout_peek(layout, batch->entry[i].line),
                              layout_first_column(layout), squares, block->x[i], block->y[i]))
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
    /* Only a local frame has control, and all of it lies deep inside the Earth. */
    const bool is_local_space = control.limited && kind == KIND_ECEF;
    if (is_local_space)
        screen->oddities->any = false;
    if ((kind == KIND_PLANE || kind == KIND_GRID || is_local_space) && !screen->origin->is_in_use)
        find_zeros(screen->oddities, screen->origin, screen->batch, screen->layout);
    if (chain->signature.zone.squares != NO_SQUARES && !control.limited)
        find_references(screen->oddities, chain->signature.zone.squares, screen->batch,
                        screen->layout);
    if (control.limited)
        find_exchanged(screen->oddities, control, block);
}

DEFINE_KERNEL(SCREEN_PLANE, screen_plane);
