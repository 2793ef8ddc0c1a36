#include "grid/triangulation.h"

#include "grid/geodetic.h"
#include "grid/raster.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { SOURCE_X, SOURCE_Y, TARGET_X, TARGET_Y, SOURCE_Z, TARGET_Z, OFFSET_Z, MOST_CELLS };
#define VERTEX_COLUMNS "source_x|source_y|target_x|target_y|source_z|target_z|offset_z"
#define TRIANGLE_COLUMNS "idx_vertex1|idx_vertex2|idx_vertex3"

/* As for a planar grid. Their products then stay finite. */
#define FARTHEST 1e10

/* The place in a row of each column that we know, or -1. A file may have others. */
struct columns {
    ptrdiff_t count, of[MOST_CELLS];
};

static struct columns find_columns(const struct json *names, const char *known)
{
    struct columns columns = {0, {-1, -1, -1, -1, -1, -1, -1}};
    for (const struct json *it = json_first(names); it; it = json_next(names, it)) {
        const int cell = json_choice(it, known);
        if (cell >= 0)
            columns.of[cell] = columns.count;
        columns.count++;
    }
    return columns;
}

/* A cell that the row lacks is NaN, and so are all of a row that is too long or too short. */
static void read_row(const struct json *row, const struct columns *columns,
                     double cells[MOST_CELLS])
{
    const bool is_whole = (ptrdiff_t)json_count(row) == columns->count;
    ptrdiff_t place = 0;
    for (int i = 0; i < MOST_CELLS; i++)
        cells[i] = NAN;
    for (const struct json *it = json_first(row); it && is_whole; it = json_next(row, it), place++)
        for (int i = 0; i < MOST_CELLS; i++)
            if (columns->of[i] == place)
                cells[i] = json_number(it);
}

static const char *about_row(const char *what, size_t index, const char *complaint)
{
    static char text[200];
    snprintf(text, sizeof text, "%s %zu, counting from 0, %s; mend the file, or fetch it again",
             what, index, complaint);
    return text;
}

static struct vertex vertex_of(const struct triangulation *mesh, const struct columns *columns,
                               const double cells[MOST_CELLS])
{
    const struct east_north source = {cells[SOURCE_X], cells[SOURCE_Y]},
                            target = {cells[TARGET_X], cells[TARGET_Y]};
    const double rise =
        columns->of[OFFSET_Z] >= 0 ? cells[OFFSET_Z] : cells[TARGET_Z] - cells[SOURCE_Z];
    return (struct vertex){{source, mesh->shifts_positions ? target : source},
                           mesh->shifts_heights ? rise : 0};
}

static bool is_within(const struct vertex *vertex, double east, double north)
{
    return fabs(vertex->at[0].east) <= east && fabs(vertex->at[0].north) <= north &&
           fabs(vertex->at[1].east) <= east && fabs(vertex->at[1].north) <= north;
}

static const char *read_vertices(const struct json *file, struct triangulation *mesh)
{
    const struct columns columns = find_columns(json_get(file, "vertices_columns"), VERTEX_COLUMNS);
    const struct json *const rows = json_get(file, "vertices");
    if (!(mesh->vertices = calloc(json_count(rows) + 1, sizeof *mesh->vertices)))
        return GRID_NO_MEMORY;
    for (const struct json *row = json_first(rows); row; row = json_next(rows, row)) {
        double cells[MOST_CELLS];
        read_row(row, &columns, cells);
        const struct vertex vertex = vertex_of(mesh, &columns, cells);
        if (!is_within(&vertex, FARTHEST, FARTHEST) || !(fabs(vertex.rise) < FARTHEST))
            return about_row("vertex", mesh->vertex_count,
                             "lacks a coordinate that the transformation needs, or does not match "
                             "vertices_columns");
        mesh->vertices[mesh->vertex_count++] = vertex;
    }
    return NULL;
}

static const char *read_triangles(const struct json *file, struct triangulation *mesh)
{
    const struct columns columns =
        find_columns(json_get(file, "triangles_columns"), TRIANGLE_COLUMNS);
    const struct json *const rows = json_get(file, "triangles");
    if (!json_first(rows))
        return "the triangulation has no triangles";
    if (!(mesh->triangles = calloc(json_count(rows), sizeof *mesh->triangles)))
        return GRID_NO_MEMORY;
    for (const struct json *row = json_first(rows); row; row = json_next(rows, row)) {
        double cells[MOST_CELLS];
        read_row(row, &columns, cells);
        for (int i = 0; i < 3; i++) {
            if (cells[i] != floor(cells[i]))
                return about_row("triangle", mesh->triangle_count,
                                 "lacks the three whole numbers of triangles_columns");
            if (cells[i] < 0 || cells[i] >= (double)mesh->vertex_count)
                return about_row("triangle", mesh->triangle_count,
                                 "refers to a vertex that is not there");
            mesh->triangles[mesh->triangle_count].corner[i] = (uint32_t)cells[i];
        }
        mesh->triangle_count++;
    }
    return NULL;
}

static bool read_components(const struct json *names, struct triangulation *mesh)
{
    for (const struct json *it = json_first(names); it; it = json_next(names, it)) {
        const int component = json_choice(it, "horizontal|vertical");
        if (component < 0)
            return false;
        *(component ? &mesh->shifts_heights : &mesh->shifts_positions) = true;
    }
    return mesh->shifts_positions || mesh->shifts_heights;
}

/* The system is written as EPSG:2393 or EPSG:2393+5717, if by a code at all. */
static enum vertex_units units_of(const struct json *system, const struct triangulation *mesh)
{
    char name[32];
    for (size_t i = 0; i < mesh->vertex_count; i++)
        if (!is_within(&mesh->vertices[i], 360, 90))
            return VERTICES_ON_MAP;
    if (!json_string(system, name, sizeof name) || !span_prefix(span_of(name), "EPSG:|epsg:"))
        return VERTICES_UNNAMED;
    return system_code_is_geographic(strtol(strrchr(name, ':') + 1, NULL, 10)) ? VERTICES_IN_DEGREES
                                                                               : VERTICES_ON_MAP;
}

const char *triangulation_read(const struct json *file, struct triangulation *mesh)
{
    *mesh = (struct triangulation){0};
    if (json_choice(json_get(file, "format_version"), "1.0|1.1") < 0)
        return "a triangulation whose format_version is not 1.0 or 1.1, which cannot be read";
    if (!read_components(json_get(file, "transformed_components"), mesh))
        return "the triangulation's transformed_components must list horizontal, vertical or both";
    const char *problem = read_vertices(file, mesh);
    problem = problem ? problem : read_triangles(file, mesh);
    mesh->units = units_of(json_get(file, "input_crs"), mesh);
    return problem;
}

void triangulation_free(struct triangulation *mesh)
{
    free(mesh->vertices);
    free(mesh->triangles);
    *mesh = (struct triangulation){0};
}
