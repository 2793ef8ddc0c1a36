#include "route/strips.h"

#include "io/failure.h"

#include <math.h>
#include <stdlib.h>

static int compare_numbers(const void *one, const void *other)
{
    const double a = *(const double *)one, b = *(const double *)other;
    return (a > b) - (a < b);
}

/* Returns the count of strips. */
static size_t find_starts(double *starts, const struct area *areas, size_t count, int axis)
{
    size_t kept = 1;
    starts[0] = -INFINITY;
    for (size_t i = 0; i < count; i++) {
        double edges[] = {areas[i].south, areas[i].north};
        if (axis == 1)
            area_meridians(&areas[i], edges);
        starts[2 * i + 1] = edges[0];
        starts[2 * i + 2] = nextafter(edges[1], INFINITY);
    }
    qsort(starts, 2 * count + 1, sizeof *starts, compare_numbers);
    for (size_t i = 1; i <= 2 * count; i++)
        if (starts[i] > starts[kept - 1])
            starts[kept++] = starts[i];
    starts[kept] = INFINITY;
    return kept;
}

void strips_cut(struct strips *strips, const struct area *areas, size_t count, int axis)
{
    strips_free(strips);
    strips->starts = resize_array(NULL, 2 * count + 2, sizeof *strips->starts);
    const size_t strip_count = find_starts(strips->starts, areas, count, axis);
    strips->words = count / WORD_BITS + 1;
    strips->boxes = zeroed_array(strip_count * strips->words, sizeof *strips->boxes);
    for (size_t strip = 0; strip < strip_count; strip++)
        for (size_t i = 0; i < count; i++) {
            const bool holds = (axis == 0 ? area_holds_parallel
                                          : area_holds_meridian)(&areas[i], strips->starts[strip]);
            strips->boxes[strip * strips->words + i / WORD_BITS] |= (uint64_t)holds
                                                                    << i % WORD_BITS;
        }
    /* A mark lies a little low, for an angle may be rounded up to it. */
    for (uint32_t mark = 0, strip = 0; mark < MARKS; strips->marks[mark++] = strip)
        while (strips->starts[strip + 1] < (double)mark / MARKS_PER_DEGREE - 180 - 1e-9)
            strip++;
}

void strips_free(struct strips *strips)
{
    free(strips->starts);
    free(strips->boxes);
    strips->starts = NULL;
    strips->boxes = NULL;
}
