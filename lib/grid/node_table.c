/* A text table of nodes, "[id] E N dE dN ...", as Ordnance Survey publishes OSTN15. The nodes lie
 * on a regular lattice, in any order, and one that is not listed has no data. */
#include "grid/grid.h"
#include "text/characters.h"
#include "text/number.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* A lattice may have so many nodes for each that is listed, and so many more. */
enum { NUMBERS = 5, NODES_PER_ROW = 16, SPARE_NODES = 1 << 22 };

struct table {
    size_t count, room;
    double (*rows)[NUMBERS]; /* NaN where a field is no number */
    int first;               /* the field of the easting */
};

struct axis {
    double least, step;
    size_t count;
};

static bool is_separator(char c)
{
    return is_one_of(c, " \t,;\"\r");
}

/* A comma that is not the separator is a decimal mark. Returns how many fields are numbers. */
static int read_row(struct span line, double row[NUMBERS])
{
    const bool decimal_commas = span_holds(line, ';');
    int numbers = 0;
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
        numbers += !isnan(row[i]);
        line.start = field.end;
    }
    return numbers;
}

static const char *read_rows(struct span text, struct table *table)
{
    static char complaint[120];
    size_t number = 0;
    text.start += span_prefix(text, BYTE_ORDER_MARK);
    for (struct span line; span_next_item(&text, '\n', &line);) {
        if (table->count == table->room) {
            void *const rows =
                realloc(table->rows, (table->room = 2 * table->room + 64) * sizeof *table->rows);
            if (!rows)
                return GRID_NO_MEMORY;
            table->rows = rows;
        }
        const int numbers =
            span_prefix(line, "#|%") ? 0 : read_row(line, table->rows[table->count]);
        number++;
        table->count += numbers >= 4;
        if (numbers < 4 && (table->count > 0 ? numbers > 0 : number > 100)) {
            snprintf(complaint, sizeof complaint,
                     "line %zu of the table of nodes is not [id] E N dE dN; mend it, or fetch the "
                     "file again",
                     number);
            return table->count > 0 ? complaint : GRID_UNKNOWN;
        }
    }
    return table->count >= 4 ? NULL : GRID_UNKNOWN;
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
static struct axis axis_of(const struct table *table, int field)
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
    return (struct axis){least, (most - least) / steps, steps < 1e9 ? (size_t)steps + 1 : 0};
}

static const char *fill(const struct table *table, struct axis east, struct axis north,
                        double (*nodes)[2])
{
    for (size_t i = 0; i < east.count * north.count; i++)
        nodes[i][0] = nodes[i][1] = NAN;
    for (size_t i = 0; i < table->count; i++) {
        const double *const row = table->rows[i] + table->first;
        if (isnan(row[0] + row[1] + row[2] + row[3]))
            return "a row of the table of nodes lacks a number; each needs [id] E N dE dN";
        double *const node =
            nodes[(size_t)((row[1] - north.least) / north.step + 0.5) * east.count +
                  (size_t)((row[0] - east.least) / east.step + 0.5)];
        if (!isnan(node[0]) && (node[0] != row[3] || node[1] != row[2]))
            return "the table lists a node twice, with different shifts; take one out";
        node[0] = row[3];
        node[1] = row[2];
    }
    // NOLINTBEGIN(clang-analyzer-core.UndefinedBinaryOperatorResult): the first loop set them all
    for (size_t i = 0; i + east.count + 1 < east.count * north.count; i++)
        if ((i + 1) % east.count && !isnan(nodes[i][0] + nodes[i + 1][0] +
                                           nodes[i + east.count][0] + nodes[i + east.count + 1][0]))
            return NULL;
    // NOLINTEND(clang-analyzer-core.UndefinedBinaryOperatorResult)
    return "the table's nodes do not lie on a regular lattice, for they enclose no cell; check "
           "their E and N";
}

static const char *add_lattice(struct table *table, struct grid_set *set)
{
    table->first = has_ids(table);
    const struct axis east = axis_of(table, table->first), north = axis_of(table, table->first + 1);
    if (east.count < 2 || north.count < 2 ||
        (double)east.count * (double)north.count >
            (double)table->count * NODES_PER_ROW + SPARE_NODES)
        return "the table's nodes do not lie on a regular lattice; check their E and N";
    double(*const nodes)[2] = malloc(east.count * north.count * sizeof *nodes);
    const char *problem = nodes ? fill(table, east, north, nodes) : GRID_NO_MEMORY;
    struct grid grid = {.south = north.least,
                        .west = east.least,
                        .lat_step = north.step,
                        .lon_step = east.step,
                        .rows = north.count,
                        .columns = east.count,
                        .planar = true,
                        .type = FLOAT64,
                        .big_endian = !is_little_endian(),
                        .row_bytes = (ptrdiff_t)(east.count * sizeof *nodes),
                        .column_bytes = sizeof *nodes,
                        .gap = NAN,
                        .largest = INFINITY,
                        .owned = nodes,
                        .band_count = 2};
    for (int i = 0; i < 2 && nodes; i++)
        grid.band[i] = (struct band){.south_west = (const unsigned char *)&nodes[0][i], .scale = 1};
    if (problem || (problem = grid_complete(&grid)) ||
        (problem = grid_set_kind(set, GRID_PLANAR)) || (problem = grid_list_add(&set->main, &grid)))
        free(nodes);
    return problem;
}

const char *node_table_read(struct bytes file, struct grid_set *set)
{
    struct table table = {0};
    const char *const text = (const char *)file.start;
    const char *problem = memchr(text, '\0', file.size < 4096 ? file.size : 4096)
                              ? GRID_UNKNOWN
                              : read_rows((struct span){text, text + file.size}, &table);
    problem = problem ? problem : add_lattice(&table, set);
    free(table.rows);
    return problem;
}
