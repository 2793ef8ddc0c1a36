#include "grid/triangle_index.h"

enum {
    FEWEST_TO_DIVIDE = 8, /* triangles */
    /* Long thin triangles touch many cells, and no cell is small enough to part those round a
     * vertex. So one division may list each triangle only so often, and so may all together. */
    MOST_IN_DIVISION = 8,
    MOST_IN_ALL = 64,
    SPARE_IN_ALL = 1 << 18
};

/* For `more` items. `array` is the address of the pointer, which stays if memory runs out. */
static bool make_room(void *array, struct index_use *use, size_t more, size_t size)
{
    const size_t room = use->count + more + use->room / 2;
    void *items;
    if (use->count + more <= use->room)
        return true;
    memcpy(&items, array, sizeof items);
    if (room > UINT32_MAX || !(items = realloc(items, room * size)))
        return false;
    memcpy(array, &items, sizeof items);
    use->room = room;
    return true;
}

/* ---- Rows and columns ---- */

struct reach {
    double west, east;
};

/* How far a triangle reaches between two northings. `corners` run from south to north. */
static struct reach reach_between(const struct east_north corners[3], double south, double north)
{
    struct reach reach = {INFINITY, -INFINITY};
    for (int i = 0; i < 3; i++) {
        const struct east_north low = corners[i == 2], high = corners[i ? 2 : 1];
        if (high.north < south || low.north > north)
            continue;
        const double slope = (high.east - low.east) / (high.north - low.north);
        const double start = low.north >= south ? low.east : low.east + (south - low.north) * slope,
                     end = high.north <= north ? high.east : low.east + (north - low.north) * slope;
        const double west = start < end ? start : end, east = start < end ? end : start;
        reach.west = west < reach.west ? west : reach.west;
        reach.east = east > reach.east ? east : reach.east;
    }
    return reach;
}

static void sort_northwards(struct east_north corners[3])
{
    for (int i = 0; i < 3; i++) {
        struct east_north *const pair = corners + i % 2;
        const struct east_north first = pair[0];
        if (first.north > pair[1].north) {
            pair[0] = pair[1];
            pair[1] = first;
        }
    }
}

/* Counts a triangle in each cell that it touches, or nearly, and with `lists` puts it there too.
 * Returns the number of cells, and of rows. */
static size_t enter(const struct triangle_index *index, const struct index_division *division,
                    uint32_t triangle, bool lists)
{
    const double slack = 2 * edge_of_index(index), across = slack * division->cells_in_unit.east,
                 up = slack * division->cells_in_unit.north;
    struct east_north corners[3];
    size_t count = 0;
    for (int i = 0; i < 3; i++)
        corners[i] = in_cells(division, corner_of(index, triangle, i)->at[index->side]);
    sort_northwards(corners);
    const uint32_t last_row = step_at(corners[2].north + up, division->rows);
    for (uint32_t row = step_at(corners[0].north - up, division->rows); row <= last_row; row++) {
        const struct reach reach = reach_between(corners, row - up, row + 1 + up);
        struct index_cell *const cells =
            index->cells + division->first_cell + (size_t)row * division->columns;
        if (!(reach.east + across >= 0 && reach.west - across <= division->columns)) {
            count++;
            continue;
        }
        const uint32_t last = step_at(reach.east + across, division->columns);
        for (uint32_t i = step_at(reach.west - across, division->columns); i <= last;
             i++, count++) {
            if (lists)
                index->members[cells[i].first + cells[i].count] = triangle;
            cells[i].count++;
        }
    }
    return count;
}

/* The cells are about square. */
static struct index_division division_of(struct east_north corner, struct east_north size,
                                         uint32_t cells, size_t first_cell)
{
    const double columns = fmin(fmax(round(sqrt(cells * size.east / size.north)), 1), cells),
                 rows = round(cells / columns);
    return (struct index_division){corner,
                                   {columns / size.east, rows / size.north},
                                   (uint32_t)columns,
                                   (uint32_t)rows,
                                   .first_cell = (uint32_t)first_cell};
}

/* False if the triangles of `whole` take too many of its cells, or memory runs out. */
static bool fill(struct triangle_index *index, const struct index_division *division,
                 struct index_cell whole)
{
    const size_t cells = (size_t)division->columns * division->rows,
                 limit = MOST_IN_DIVISION * (size_t)whole.count;
    size_t members = 0;
    if (cells + limit > index->allowance ||
        !make_room(&index->cells, &index->cell_use, cells, sizeof *index->cells))
        return false;
    struct index_cell *const first = index->cells + division->first_cell;
    memset(first, 0, cells * sizeof *first);
    for (uint32_t i = 0; i < whole.count && members <= limit; i++)
        members += enter(index, division, index->members[whole.first + i], false);
    if (members > limit ||
        !make_room(&index->members, &index->member_use, members, sizeof *index->members))
        return false;
    for (struct index_cell *it = first; it < first + cells; it++) {
        it->first = (uint32_t)index->member_use.count;
        index->member_use.count += it->count;
        it->count = 0;
    }
    for (uint32_t i = 0; i < whole.count; i++)
        enter(index, division, index->members[whole.first + i], true);
    index->cell_use.count += cells;
    index->allowance -= cells + members;
    return true;
}

/* ---- Cuts ---- */

/* A bit for each side of the line that a triangle reaches into. A point that is near it but on the
 * other side is ON_CUT. */
static unsigned sides_reached(const struct triangle_index *index, struct cutting_line line,
                              uint32_t triangle)
{
    unsigned sides = 0;
    for (int i = 0; i < 3; i++) {
        const double left = distance_to_left(line, corner_of(index, triangle, i)->at[index->side]);
        if (fabs(left) > edge_of_index(index) / 2)
            sides |= 1U << (left > 0 ? LEFT_OF_CUT : RIGHT_OF_CUT);
    }
    return sides;
}

static struct cutting_line longest_side(const struct triangle_index *index, uint32_t triangle)
{
    struct cutting_line line = {{0, 0}, {0, 0}};
    double longest = 0;
    for (int i = 0; i < 3; i++) {
        const struct east_north start = corner_of(index, triangle, i)->at[index->side],
                                way = seen_from(
                                    start,
                                    corner_of(index, triangle, (i + 1) % 3)->at[index->side]);
        const double length = hypot(way.east, way.north);
        if (length > longest)
            line = (struct cutting_line){start, {way.east / length, way.north / length}};
        longest = fmax(longest, length);
    }
    return line;
}

/* Tries the sides of a few triangles on a few more. False if none parts them well. */
static bool choose_line(const struct triangle_index *index, struct index_cell whole,
                        struct cutting_line *best)
{
    enum { LINES = 7, SAMPLES = 32 };
    const uint32_t *const members = index->members + whole.first;
    const unsigned too_many = SAMPLES * 7 / 8;
    unsigned fewest = too_many;
    for (size_t i = 1; i <= LINES; i++) {
        const struct cutting_line line =
            longest_side(index, members[i * whole.count / (LINES + 1)]);
        unsigned left = 0, right = 0;
        for (size_t j = 0; j < SAMPLES; j++) {
            const unsigned sides = sides_reached(index, line, members[j * whole.count / SAMPLES]);
            left += sides >> LEFT_OF_CUT & 1;
            right += sides >> RIGHT_OF_CUT & 1;
        }
        if (left < fewest && right < fewest && left + right < SAMPLES * 5 / 4) {
            fewest = left > right ? left : right;
            *best = line;
        }
    }
    return fewest < too_many;
}

/* The cell on the line keeps all the triangles, and is not divided again. */
static bool cut(struct triangle_index *index, struct index_division *division,
                struct index_cell whole)
{
    const size_t most = 2 * (size_t)whole.count, before = index->member_use.count;
    if (most + CELLS_OF_CUT > index->allowance || !choose_line(index, whole, &division->line) ||
        !make_room(&index->cells, &index->cell_use, CELLS_OF_CUT, sizeof *index->cells) ||
        !make_room(&index->members, &index->member_use, most, sizeof *index->members))
        return false;
    for (int side = LEFT_OF_CUT; side <= RIGHT_OF_CUT; side++) {
        struct index_cell half = {.first = (uint32_t)index->member_use.count};
        for (uint32_t i = whole.first; i < whole.first + whole.count; i++)
            if (sides_reached(index, division->line, index->members[i]) >> side & 1)
                index->members[half.first + half.count++] = index->members[i];
        index->member_use.count += half.count;
        index->cells[index->cell_use.count++] = half;
    }
    index->cells[index->cell_use.count++] = whole;
    index->allowance -= CELLS_OF_CUT + index->member_use.count - before;
    return division->is_cut = true;
}

/* ---- The whole ---- */

static bool find_division(struct triangle_index *index, struct index_cell whole,
                          struct east_north corner, struct east_north size,
                          struct index_division *division)
{
    for (uint32_t cells = whole.count; cells >= 4; cells /= 4) {
        *division = division_of(corner, size, cells, index->cell_use.count);
        if (fill(index, division, whole))
            return true;
        *division = (struct index_division){corner,
                                            {1 / size.east, 1 / size.north},
                                            1,
                                            1,
                                            .first_cell = (uint32_t)index->cell_use.count};
        if (cells == whole.count && cut(index, division, whole))
            return true;
    }
    return false;
}

void triangle_index_divide(struct triangle_index *index, uint32_t cell, uint32_t parent)
{
    const struct index_cell whole = index->cells[cell];
    struct east_north corner = index->least, size = seen_from(index->least, index->most);
    if (cell > 0) {
        const struct index_division *division = &index->divisions[parent];
        const uint32_t place = division->is_cut ? 0 : cell - division->first_cell,
                       row = place / division->columns;
        size = (struct east_north){1 / division->cells_in_unit.east,
                                   1 / division->cells_in_unit.north};
        corner = (struct east_north){division->corner.east + place % division->columns * size.east,
                                     division->corner.north + row * size.north};
    }
    if (whole.count >= FEWEST_TO_DIVIDE &&
        fmax(size.east, size.north) >= 100 * edge_of_index(index) &&
        make_room(&index->divisions, &index->division_use, 1, sizeof *index->divisions) &&
        find_division(index, whole, corner, size, &index->divisions[index->division_use.count]))
        index->cells[cell] =
            (struct index_cell){(uint32_t)index->division_use.count++, .is_divided = true};
}

/* One that is only a micrometre wide holds no point that another lacks, and rounding could put any
 * point of its line inside it. */
static bool has_area(const struct east_north at[3], double edge)
{
    const struct east_north one = seen_from(at[0], at[1]), other = seen_from(at[0], at[2]);
    const double length = fabs(one.east) + fabs(one.north) + fabs(other.east) + fabs(other.north);
    return fabs(cross(one, other)) > length * edge / 1000;
}

static void widen(struct triangle_index *index, struct east_north point)
{
    const double edge = edge_of_index(index);
    index->least = (struct east_north){fmin(index->least.east, point.east - edge),
                                       fmin(index->least.north, point.north - edge)};
    index->most = (struct east_north){fmax(index->most.east, point.east + edge),
                                      fmax(index->most.north, point.north + edge)};
}

bool triangle_index_open(struct triangle_index *index, const struct triangulation *mesh, int side,
                         bool is_angular)
{
    *index =
        (struct triangle_index){mesh,
                                side,
                                is_angular,
                                .least = {INFINITY, INFINITY},
                                .most = {-INFINITY, -INFINITY},
                                .allowance = MOST_IN_ALL * mesh->triangle_count + SPARE_IN_ALL};
    if (!make_room(&index->cells, &index->cell_use, 1, sizeof *index->cells) ||
        !make_room(&index->members, &index->member_use, mesh->triangle_count, sizeof(uint32_t)))
        return false;
    for (size_t i = 0; i < mesh->vertex_count; i++)
        widen(index, mesh->vertices[i].at[side]);
    for (uint32_t triangle = 0; triangle < mesh->triangle_count; triangle++) {
        struct east_north at[3];
        for (int i = 0; i < 3; i++)
            at[i] = corner_of(index, triangle, i)->at[side];
        if (has_area(at, edge_of_index(index)))
            index->members[index->member_use.count++] = triangle;
    }
    index->cells[index->cell_use.count++] =
        (struct index_cell){.count = (uint32_t)index->member_use.count};
    return true;
}
