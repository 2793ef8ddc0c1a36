#include "grid/node_table.h"

#include "text/characters.h"
#include "text/decimal.h"
#include "text/end_mark.h"
#include "text/number.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* A lattice may have so many more nodes for each that is listed. */
enum { NUMBERS = 5, LEAST_NUMBERS = 3, NODES_PER_ROW = 16, MOST_TITLES = 101, CELL_NODES = 4 };

/* The headers of a fit's table, by its axes and its bands. */
static const char *const HEADERS[][2] = {
    [AXES_UNNAMED] = {"# nodes: x y dh", "# nodes: x y dx dy"},
    [AXES_EAST_FIRST] = {"# nodes: easting northing dh", "# nodes: easting northing dE dN"},
    [AXES_NORTH_FIRST] = {"# nodes: northing easting dh", "# nodes: northing easting dN dE"},
};

struct table {
    size_t count, room;
    double (*rows)[NUMBERS]; /* NaN where a field is no number */
    int first;               /* the field of x */
    int bands;
    enum table_axes axes;
};

static bool is_separator(char c)
{
    return is_one_of(c, " \t,;\"\r");
}

struct row_count {
    int numbers, with_decimal_comma;
};

static struct row_count read_fields(struct span line, bool decimal_commas, double row[NUMBERS])
{
    struct row_count count = {0, 0};
    for (int i = 0; i < NUMBERS; i++) {
        struct number number;
        for (bool parted = false; !span_is_empty(line) && is_separator(*line.start) &&
                                  !(is_one_of(*line.start, ",;") && (parted || i == 0));
             line.start++)
            parted |= is_one_of(*line.start, ",;");
        struct span field = {line.start, line.start};
        while (field.end < line.end &&
               (!is_separator(*field.end) || (decimal_commas && *field.end == ',')))
            field.end++;
        row[i] = number_parse(field, &number) && isfinite(number.value) ? number.value : NAN;
        count.numbers += !isnan(row[i]);
        count.with_decimal_comma += !isnan(row[i]) && number.mark == ',';
        line.start = field.end;
    }
    return count;
}

/* Returns how many fields are numbers. Commas are decimal marks if that gives a node with such a
 * number in it, as in "1000 2000 0,12 0,34". */
static int read_row(struct span line, double row[NUMBERS])
{
    if (span_holds(line, ';'))
        return read_fields(line, true, row).numbers;
    if (span_holds(line, ',') &&
        (span_holds(line, ' ') || span_holds(line, '\t') || span_holds(line, '"'))) {
        const struct row_count count = read_fields(line, true, row);
        if (count.numbers >= LEAST_NUMBERS && count.with_decimal_comma > 0)
            return count.numbers;
    }
    return read_fields(line, false, row).numbers;
}

static void read_header(struct span line, struct table *table)
{
    for (enum table_axes axes = AXES_UNNAMED; axes <= AXES_NORTH_FIRST; axes++)
        for (int bands = 1; bands <= 2; bands++)
            if (span_starts_with(line, HEADERS[axes][bands - 1]))
                table->axes = axes;
}

static bool make_room(struct table *table)
{
    if (table->count < table->room)
        return true;
    table->room = 2 * table->room + 64;
    void *const rows = realloc(table->rows, table->room * sizeof *table->rows);
    table->rows = rows ? rows : table->rows;
    return rows;
}

static const char *complain_of_line(size_t number, const struct table *table)
{
    static char complaint[120];
    snprintf(complaint, sizeof complaint,
             "line %zu of the table of nodes is not %s; mend it, or fetch the file again", number,
             table->bands == 1 ? "x y dh" : "[id] E N dE dN");
    return complaint;
}

/* Some spreadsheets on a Mac end lines with a CR alone. */
static char line_end_of(struct span text)
{
    return span_holds(text, '\n') ? '\n' : '\r';
}

/* A table may have a million lines, so this goes from one # to the next. */
static bool lacks_end_mark(struct span text)
{
    const char line_end = line_end_of(text);
    struct end_marks marks = {0};
    for (const char *p = text.start; (p = memchr(p, '#', (size_t)(text.end - p))) != NULL; p++) {
        struct span rest = {p, text.end}, line;
        if ((p == text.start || p[-1] == line_end) && span_next_item(&rest, line_end, &line))
            end_marks_take(&marks, line);
    }
    return end_mark_is_missing(&marks);
}

/* Before the first node stand titles, which may hold a few numbers too. */
static const char *read_rows(struct span text, struct table *table)
{
    const char line_end = line_end_of(text);
    size_t number = 0, others = 0;
    text.start += span_prefix(text, BYTE_ORDER_MARK);
    if (lacks_end_mark(text))
        return CUT_SHORT;
    for (struct span line;
         span_next_item(&text, line_end, &line) && (table->count > 0 || number < MOST_TITLES);) {
        const bool is_comment = span_prefix(line, "#|%");
        if (!make_room(table))
            return GRID_NO_MEMORY;
        if (is_comment && table->count == 0)
            read_header(line, table);
        const int numbers = is_comment ? 0 : read_row(line, table->rows[table->count]);
        const bool is_node = table->bands == 1 ? numbers == 3 : numbers >= 4;
        number++;
        if (!is_node && numbers > 0 && table->count > 0)
            return complain_of_line(number, table);
        table->count += is_node;
        others += !is_node && numbers >= LEAST_NUMBERS;
    }
    if (table->count >= CELL_NODES)
        return NULL;
    if (others < CELL_NODES)
        return GRID_UNKNOWN;
    return table->bands == 1 ? "a table of heights has just x y dh in each line; for one that "
                               "shifts positions use gridshift"
                             : "a table of heights, not of horizontal shifts; use vshift grid=";
}

/* On a lattice the eastings repeat, and names do not. */
static bool has_ids(const struct table *table)
{
    for (size_t probe = 0; probe < 4; probe++)
        for (size_t i = probe + 1; i < table->count; i++)
            if (table->rows[i][0] == table->rows[probe][0])
                return false;
    return !isnan(table->rows[0][NUMBERS - 1]);
}

/* The step is the greatest common divisor of the distances, to a millimetre. */
static struct lattice_axis axis_of(const struct table *table, int field)
{
    double least = INFINITY, most = -INFINITY, step = 0;
    for (size_t i = 0; i < table->count; i++) {
        least = table->rows[i][field] < least ? table->rows[i][field] : least;
        most = table->rows[i][field] > most ? table->rows[i][field] : most;
    }
    for (size_t i = 0; i < table->count && most - least < 1e9; i++) {
        const double distance = table->rows[i][field] - least;
        if (step > 0 &&
            fabs(distance - step * (double)(int64_t)(distance > 0 ? distance / step + 0.5 : 0)) <
                1e-3)
            continue;
        for (double rest = distance; rest >= 1e-3;) {
            const double next = fabs(remainder(step, rest));
            step = rest;
            rest = next;
        }
    }
    const double steps = step > 0 ? round((most - least) / step) : 0;
    return (struct lattice_axis){least, (most - least) / steps,
                                 steps < 1e9 ? (size_t)steps + 1 : 0};
}

static bool encloses_cell(const struct lattice *lattice)
{
    double(*const nodes)[2] = lattice->nodes;
    const size_t width = lattice->x.count;
    // NOLINTBEGIN(clang-analyzer-core.UndefinedBinaryOperatorResult): fill() has set them all
    for (size_t i = 0; i + width + 1 < width * lattice->y.count; i++)
        if ((i + 1) % width &&
            !isnan(nodes[i][0] + nodes[i + 1][0] + nodes[i + width][0] + nodes[i + width + 1][0]))
            return true;
    // NOLINTEND(clang-analyzer-core.UndefinedBinaryOperatorResult)
    return false;
}

static const char *fill(const struct table *table, const struct lattice *lattice)
{
    const struct lattice_axis x = lattice->x, y = lattice->y;
    for (size_t i = 0; i < x.count * y.count; i++)
        lattice->nodes[i][0] = lattice->nodes[i][1] = NAN;
    for (size_t i = 0; i < table->count; i++) {
        const double *const row = table->rows[i] + table->first, last = row[1 + table->bands];
        if (isnan(row[0] + row[1] + row[2] + last))
            return "a row of the table of nodes lacks a number; each needs [id] E N dE dN, or x y "
                   "dh";
        double *const node = lattice->nodes[(size_t)((row[1] - y.least) / y.step + 0.5) * x.count +
                                            (size_t)((row[0] - x.least) / x.step + 0.5)];
        if (!isnan(node[0]) && (node[0] != last || node[1] != row[2]))
            return "the table lists a node twice, with different shifts; take one out";
        node[0] = last;
        node[1] = row[2];
    }
    return encloses_cell(lattice) ? NULL
                                  : "the table's nodes do not lie on a regular lattice, because "
                                    "they enclose no cell; check their E and N";
}

struct grid lattice_grid(const struct lattice *lattice)
{
    struct grid grid = {.south = lattice->y.least,
                        .west = lattice->x.least,
                        .lat_step = lattice->y.step,
                        .lon_step = lattice->x.step,
                        .rows = lattice->y.count,
                        .columns = lattice->x.count,
                        .planar = true,
                        .type = FLOAT64,
                        .big_endian = !is_little_endian(),
                        .row_bytes = (ptrdiff_t)(lattice->x.count * sizeof *lattice->nodes),
                        .column_bytes = sizeof *lattice->nodes,
                        .gap = NAN,
                        .largest = INFINITY,
                        .band_count = lattice->bands};
    for (int i = 0; i < lattice->bands; i++)
        grid.band[i] =
            (struct band){.south_west = (const unsigned char *)&lattice->nodes[0][i], .scale = 1};
    return grid;
}

static const char *add_grid(const struct lattice *lattice, struct grid_set *set)
{
    struct grid grid = lattice_grid(lattice);
    const char *problem = grid_complete(&grid);
    grid.owned = lattice->nodes;
    grid.axes = lattice->axes;
    problem =
        problem ? problem : grid_set_kind(set, lattice->bands == 1 ? GRID_VERTICAL : GRID_PLANAR);
    return problem ? problem : grid_list_add(&set->main, &grid);
}

static const char *add_lattice(struct table *table, struct grid_set *set)
{
    table->first = has_ids(table);
    struct lattice lattice = {axis_of(table, table->first), axis_of(table, table->first + 1),
                              table->bands, NULL, table->axes};
    const double nodes = (double)lattice.x.count * (double)lattice.y.count;
    if (lattice.x.count < 2 || lattice.y.count < 2 ||
        nodes > (double)table->count * NODES_PER_ROW + TABLE_NODES)
        return "the table's nodes do not lie on a regular lattice; check their E and N";
    lattice.nodes = malloc(lattice.x.count * lattice.y.count * sizeof *lattice.nodes);
    const char *problem = lattice.nodes ? fill(table, &lattice) : GRID_NO_MEMORY;
    problem = problem ? problem : add_grid(&lattice, set);
    if (problem)
        free(lattice.nodes);
    return problem;
}

const char *node_table_read(struct bytes file, int bands, struct grid_set *set)
{
    struct table table = {.bands = bands};
    const char *const text = (const char *)file.start;
    const char *problem = memchr(text, '\0', file.size < 4096 ? file.size : 4096)
                              ? GRID_UNKNOWN
                              : read_rows((struct span){text, text + file.size}, &table);
    /* For a fit's table that has no marks: a fit ends every line. */
    if (!problem && table.axes != AXES_OF_MAP && !is_letter(text[file.size - 1]) &&
        !is_one_of(text[file.size - 1], "\r\n"))
        problem = "the table of nodes ends in the middle of a line; copy it again";
    problem = problem ? problem : add_lattice(&table, set);
    free(table.rows);
    return problem;
}

void node_table_write(struct sink *sink, const struct lattice *lattice)
{
    const struct lattice_axis x = lattice->x, y = lattice->y;
    const int decimals[] = {decimals_needed(x.step, 0), decimals_needed(y.step, 0)};
    sink_printf(sink, "%s\n", HEADERS[lattice->axes][lattice->bands - 1]);
    for (size_t i = 0; i < x.count * y.count; i++) {
        const size_t row = i / x.count, column = i % x.count;
        if (isnan(lattice->nodes[i][0]))
            continue;
        char *out = sink_reserve(sink, (size_t)NUMBERS * DECIMAL_ROOM);
        out = decimal_write(out, x.least + x.step * (double)column, decimals[0], '.');
        *out++ = ' ';
        out = decimal_write(out, y.least + y.step * (double)row, decimals[1], '.');
        for (int band = lattice->bands - 1; band >= 0; band--) {
            *out++ = ' ';
            out = decimal_write(out, lattice->nodes[i][band], TABLE_DECIMALS, '.');
        }
        *out++ = '\n';
        sink_advance(sink, out);
    }
}
