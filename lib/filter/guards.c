#include "filter/guards.h"

#include "io/notice.h"

static const struct {
    const char *cause, *cure; /* the second is null if it is the other axis order */
    bool needs_contrast; /* a file may well have no other points: a local frame, or earthquakes */
} ODDITIES[ODDITY_COUNT] = {
    [SLIPPED] = {NULL, "mend such lines", false},
    [GRID_REFERENCE] = {"the point seems to be a grid reference, whose letters are not read",
                        "write its whole easting and northing, in metres", false},
    [OTHER_ZONE] = {"the zone in this line is not the job's", "give each zone a run of its own",
                    false},
    [NO_FIX] = {NO_FIX_CAUSE, LEAVE_OUT, true},
    [ZERO_ROW] = {"the point is 0,0, far from those before it", LEAVE_OUT, false},
    [EXCHANGED_IN_CONTROL] =
        {"the point lies far from the fit's control points, but would lie among them with its "
         "coordinates in the other order",
         NULL, false},
    [NO_HEIGHT] = {"the height is -9999, which stands for no data", LEAVE_OUT, false},
    [TOO_LOW] = {"the height is below the deepest trench", LEAVE_OUT, true},
    [UNDERGROUND] = {"the point is deep inside the Earth",
                     "pick the lines that hold geocentric X Y Z in metres, for example with --only",
                     true},
    [FAR_AWAY] = {"the point is far from where this job expects it",
                  "check the zone, the axis order, the signs and the units", false},
    [OTHER_ORDER_FITS] =
        {"the point lies outside its system's area, and inside it in the other order", NULL, false},
};

void guards_see_sources(struct guards *guards, const struct chain *chain, bool tuned,
                        struct batch *batch, const struct layout *layout)
{
    struct oddities *oddities = &guards->oddities;
    oddities_in_sources(oddities, &chain->signature.reads, &batch->block, tuned);
    kernel_run(&SCREEN_PLANE, tuned,
               &(struct plane_screen){oddities, &guards->origin, chain, batch, layout},
               &batch->block);
}

void guards_see_results(struct guards *guards, const struct chain *chain, bool tuned,
                        const struct batch *batch, const struct layout *layout)
{
    struct oddities *oddities = &guards->oddities;
    const struct block *block = &batch->block;
    const bool has_zones = guards->zones.place.first != NO_COLUMN;
    oddities_in_results(oddities, chain, block, tuned);
    for (size_t i = 0; has_zones && i < block->count; i++)
        if (!zone_agrees(&guards->zones, layout, batch->entry[i].line))
            oddity_add(oddities, i, OTHER_ZONE);
    if (batch->entry[block->count - 1].line_number == guards->slipped_line)
        oddity_add(oddities, block->count - 1, SLIPPED);
}

/* Returns the warning that is due before this point, whose oddity is ORDINARY if none is. While all
 * points are odd, each kind gets one warning at most. */
static struct odd_point warning_due(struct guards *guards, struct odd_point point, bool is_absurd,
                                    bool is_disputed)
{
    const struct odd_point none = {ORDINARY, 0}, leading = guards->leading;
    const bool is_new = !(guards->kinds_seen >> point.oddity & 1);
    if (point.oddity == UNPROVEN)
        return none;
    if (point.oddity == ORDINARY) {
        guards->has_ordinary = true;
        guards->leading = none;
        return leading;
    }
    guards->count++;
    guards->last_line = point.line;
    guards->kinds_seen |= 1U << point.oddity;
    if (guards->has_ordinary || point.oddity == SLIPPED)
        return point;
    if (!is_new || is_disputed)
        return none;
    if (is_absurd || !ODDITIES[point.oddity].needs_contrast)
        return point;
    guards->leading = leading.oddity == ORDINARY ? point : leading;
    return none;
}

void guards_mark(struct guards *guards, struct batch *batch, const struct layout *layout)
{
    const struct oddities *oddities = &guards->oddities;
    struct block *block = &batch->block;
    for (size_t i = 0; i < block->count && (oddities->any || !guards->has_ordinary); i++) {
        if (block->status[i] != POINT_OK)
            continue;
        const struct odd_point point = {oddities->any ? (enum oddity)oddities->of[i] : ORDINARY,
                                        batch->entry[i].line_number};
        guards->due[i] =
            warning_due(guards, point, block->plausibility[i] == ABSURD, layout->is_disputed);
        if (guards->due[i].oddity != ORDINARY && guards->warnings++ < WARNINGS_SHOWN)
            block->status[i] = POINT_ODD;
    }
}

/* A header's names overrule --ne. */
static const char *order_cure(const struct reader *reader)
{
    if (!KINDS[reader->shape.kind].has_easting)
        return layout_order(&reader->layout, 0) == ORDER_UNKNOWN
                   ? "if the file has the other order, name its fields the other way round with -c"
                   : "check that the header and the key order= name the axes rightly";
    if (reader->layout.source == FROM_HEADER && !reader->heading.header.by_position)
        return "if the header has them wrong, name the fields with -c, and use --ne if the "
               "northing is first";
    return shape_is_swapped(&reader->shape) ? "if the easting is first, leave out --ne"
                                            : "if the northing is first, use --ne";
}

void guards_warn(struct guards *guards, size_t at, const struct reader *reader)
{
    const struct odd_point point = guards->due[at];
    const char *const cause =
        point.oddity == SLIPPED ? reader->reason.text : ODDITIES[point.oddity].cause;
    const char *const cure =
        ODDITIES[point.oddity].cure ? ODDITIES[point.oddity].cure : order_cure(reader);
    if (guards->kinds_said >> point.oddity & 1)
        warning_at(reader->input, point.line, "%s", cause);
    else
        warning_at(reader->input, point.line, "%s; %s" OR_ALLOW, cause, cure);
    guards->kinds_said |= 1U << point.oddity;
}

void guards_close(const struct guards *guards, const struct input *input)
{
    if (guards->warnings > 0 && guards->count > 1)
        warning_at(input, 0, "%llu points in all look odd; the last is in line %llu", guards->count,
                   guards->last_line);
}
