#include "geodesy/plausibility.h"

INLINE void lower(struct block *block, size_t i, bool condition, int32_t plausibility)
{
    const int32_t most = condition ? plausibility : LIKELY;
    block->plausibility[i] = most < block->plausibility[i] ? most : block->plausibility[i];
}

/* The way along the centre's parallel and then along a meridian is never shorter than the direct
 * one, so most blocks need no trigonometry. */
INLINE bool are_surely_within(const struct map_reach *reach, const struct block *block)
{
    const double lat0 = reach->lat0, lon0 = reach->lon0, degrees = reach->degrees;
    const double parallel = reach->along_meridian ? 1 : sincos_degrees(lat0).cos;
    const double per_lat = reach->along_meridian ? 0 : 1,
                 per_lon = reach->in_any_zone ? 0 : parallel;
    int64_t beyond = 0;
    if (degrees >= 180)
        return true;
    for (size_t i = 0, count = block->count; i < count; i++)
        beyond +=
            per_lat * fabs(block->x[i] - lat0) + per_lon * fabs(longitude_from(lon0, block->y[i])) >
            degrees;
    return beyond == 0;
}

INLINE void mark_boxes(const struct boxes *boxes, const struct block *block,
                       int32_t inside[restrict BLOCK_POINTS])
{
    for (int b = 0; b < boxes->count; b++) {
        const struct bounds box = boxes->at[b];
        for (size_t i = 0, count = block->count; i < count; i++)
            inside[i] |= box_holds(box, block->x[i], block->y[i]);
    }
}

/* A point in the system's own area is within reach, however far from the centre. */
INLINE void judge_distances(const struct map_reach *reach, struct block *block,
                            const int32_t inside[BLOCK_POINTS])
{
    const double widest = 45; /* in longitude, even where the meridians meet */
    const struct sincos centre = sincos_degrees(reach->lat0);
    const double lon0 = reach->lon0, degrees = reach->degrees, per_lon = !reach->in_any_zone,
                 least_cosine = sincos_degrees(degrees).cos;
    for (size_t i = 0, count = block->count; reach->along_meridian && i < count; i++) {
        const double off = per_lon * fabs(longitude_from(lon0, block->y[i]));
        const bool near = (off <= widest) & (off * sincos_degrees(block->x[i]).cos <= degrees);
        lower(block, i, !(near | inside[i]), ABSURD);
    }
    for (size_t i = 0, count = block->count; !reach->along_meridian && i < count; i++) {
        const struct sincos lat = sincos_degrees(block->x[i]),
                            off = sincos_degrees(block->y[i] - lon0);
        const bool near = lat.sin * centre.sin + lat.cos * centre.cos * off.cos >= least_cosine;
        lower(block, i, !(near | inside[i]), ABSURD);
    }
}

/* Standard deviations would be on the map too, as angles near 0. */
INLINE void judge_angles(const struct map_reach *reach, struct block *block)
{
    for (size_t i = 0, count = block->count; i < count; i++)
        lower(block, i, (fabs(block->x[i]) < 1) & (fabs(block->y[i]) < 1), UNLIKELY);
    if (are_surely_within(reach, block))
        return;
    int32_t inside[BLOCK_POINTS] = {0};
    mark_boxes(&reach->boxes, block, inside);
    judge_distances(reach, block, inside);
}

/* So would heights and angles, as grid values near a corner. */
INLINE void judge_grid_values(const struct map_reach *reach, struct block *block)
{
    const double corner = reach->corner;
    for (size_t i = 0, count = block->count; i < count; i++) {
        const bool small_x = fabs(block->x[i]) < corner, small_y = fabs(block->y[i]) < corner;
        lower(block, i, small_x | small_y, (small_x & small_y) ? ABSURD : UNLIKELY);
    }
}

INLINE void judge_places(const struct map_reach *reach, struct block *block)
{
    int32_t inside[BLOCK_POINTS] = {0}, astray = reach->boxes.count == 0;
    mark_boxes(&reach->boxes, block, inside);
    for (size_t i = 0, count = block->count; reach->boxes.count > 0 && i < count; i++) {
        lower(block, i, !inside[i], ASTRAY);
        astray |= !inside[i];
    }
    if (astray && !are_surely_within(reach, block))
        judge_distances(reach, block, inside);
}

INLINE void judge_radii(struct block *block, enum plausibility if_buried)
{
    const double a = 6378137, b = 6356752, low = a + LOWEST_HEIGHT, high = a + HIGHEST_HEIGHT;
    for (size_t i = 0, count = block->count; i < count; i++) {
        const double x = block->x[i], y = block->y[i], z = block->z[i] * (a / b);
        const double squared = x * x + y * y + z * z;
        lower(block, i, !((squared > low * low) & (squared < high * high)),
              squared < low * low ? (int32_t)if_buried : UNLIKELY);
    }
}

INLINE void judge_surface(const void *nothing, struct block *block)
{
    (void)nothing;
    judge_radii(block, UNLIKELY);
}

/* For a method that has no use in a local frame. */
INLINE void judge_on_earth(const void *nothing, struct block *block)
{
    (void)nothing;
    judge_radii(block, ABSURD);
}

/* Above the surface there are satellites. Far below it are kilometres, angles and grid values. */
INLINE void judge_heights(const void *nothing, struct block *block)
{
    (void)nothing;
    for (size_t i = 0, count = block->count; i < count; i++)
        lower(block, i, block->z[i] < LOWEST_HEIGHT, ABSURD);
}

DEFINE_KERNEL(JUDGE_ANGLES, judge_angles);
DEFINE_KERNEL(JUDGE_GRID_VALUES, judge_grid_values);
DEFINE_KERNEL(JUDGE_PLACES, judge_places);
DEFINE_KERNEL(JUDGE_SURFACE, judge_surface);
DEFINE_KERNEL(JUDGE_ON_EARTH, judge_on_earth);
DEFINE_KERNEL(JUDGE_HEIGHTS, judge_heights);
