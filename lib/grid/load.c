#include "grid/load.h"

#include "grid/deformation.h"
#include "grid/geodetic.h"
#include "grid/look_up.h"
#include "grid/node_table.h"
#include "grid/search.h"
#include "grid/triangulation.h"
#include "io/claims.h"
#include "io/descriptor.h"
#include "io/ledger.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

const char GRID_IS_OUTPUT[] = BOTH_INPUT_AND_OUTPUT;

static const struct {
    const char *advice; /* to whoever gives it for another kind */
    const char *lack;   /* if it is wanted and has only one format: what any other file is not */
} KINDS_OF_GRID[] = {
    [GRID_ANGULAR] = {"a horizontal grid, not one of heights; use gridshift", NULL},
    [GRID_PLANAR] = {"a horizontal grid, not one of heights; use gridshift", NULL},
    [GRID_GEOCENTRIC] = {"a grid of geocentric shifts; use gridshift, on X Y Z",
                         "not a GeoTIFF grid of geocentric shifts, which grid_ref= is for"},
    [GRID_VELOCITY] = {"a grid of velocities; use epochshift velocity=",
                       "not a GeoTIFF grid of the type VELOCITY; PROJ's data has the agencies' "
                       "grids in that form"},
    [GRID_DISPLACEMENT] =
        {"one grid of a deformation model; give the model's JSON file to "
         "epochshift model=",
         "not a GeoTIFF grid of the type DEFORMATION_MODEL, which the model needs"},
    [GRID_DEFORMATION] = {"a deformation model; use epochshift model=",
                          "not a deformation model; give its master file, in PROJ's JSON"},
    [GRID_GEOID] = {"a geoid, which is subtracted from ellipsoidal heights; use vshift geoid=",
                    NULL},
    [GRID_VERTICAL] = {"a grid of vertical offsets, which are added; use vshift grid=", NULL},
    [GRID_OF_HEIGHTS] = {"a grid of heights; use vshift geoid= or vshift grid=", NULL},
};

/* A file that has been read. Some formats are read in another way where heights are wanted. */
struct loaded {
    struct stat file;
    bool is_for_heights;
    struct grid_set set;
    struct triangulation triangulation;
    struct deformation_model model;
    size_t components_loaded;
    struct loaded *next;
};

static const char *map_descriptor(const char *path, int fd, struct bytes *bytes)
{
    struct stat file;
    if (fstat(fd, &file) != 0)
        return strerror(errno);
    if (!S_ISREG(file.st_mode))
        return "a grid must be a regular file, not a pipe or a folder";
    if (!claim_for_reading(&file))
        return GRID_IS_OUTPUT;
    ledger_add_grid(path, fd, &file);
    if (file.st_size == 0)
        return GRID_TRUNCATED;
    const void *const start = mmap(NULL, (size_t)file.st_size, PROT_READ, MAP_PRIVATE, fd, 0);
    *bytes = (struct bytes){start, (size_t)file.st_size};
    return start == MAP_FAILED ? strerror(errno) : NULL;
}

static const char *map_file(const char *path, struct bytes *bytes)
{
    const int fd = open(path, O_RDONLY | O_NONBLOCK);
    if (fd < 0)
        return strerror(errno);
    const char *const problem = map_descriptor(path, fd, bytes);
    close(fd);
    return problem;
}

/* Makes the last letters of a NADCON name .las or .los, in the case that they had. */
static const char *map_nadcon(char *path, char vowel, struct bytes *bytes)
{
    char *const letter = path + strlen(path) - 2;
    *letter = (char)(*letter == to_lower(*letter) ? vowel : vowel - 'a' + 'A');
    return map_file(path, bytes);
}

static const char *read_nadcon(char *path, struct grid_set *set)
{
    struct bytes latitudes = {0}, longitudes = {0};
    const char *problem = map_nadcon(path, 'o', &longitudes);
    problem = problem ? problem : map_nadcon(path, 'a', &latitudes);
    set->kind = GRID_ANGULAR;
    return problem ? problem : nadcon_read(latitudes, longitudes, &set->main);
}

static const char *read_ntv2(struct bytes file, const char *path, enum grid_kind wanted,
                             struct grid_set *set)
{
    const bool is_geoid = ntv2_holds_geoid(file, path);
    if (!is_geoid && grid_kind_is_of_heights(wanted))
        return "an NTv2 file that names no geoid; if it shifts positions use gridshift, and if it "
               "is a geoid convert it with gdal_translate -b 1 -of GTX";
    set->kind = is_geoid ? GRID_GEOID : GRID_ANGULAR;
    return is_geoid ? ntv2_read_geoid(file, &set->main) : ntv2_read(file, &set->main);
}

static const char *read_heights(struct bytes file, struct grid_set *set)
{
    const char *const problem = node_table_read(file, 1, set);
    if (problem != GRID_UNKNOWN)
        return problem;
    set->kind = GRID_OF_HEIGHTS;
    return gtx_read(file, &set->main);
}

static const char *read_triangulation(const struct json *root, struct loaded *file)
{
    const struct triangulation *mesh = file->set.triangulation = &file->triangulation;
    const char *const problem = triangulation_read(root, &file->triangulation);
    file->set.kind = mesh->units == VERTICES_IN_DEGREES ? GRID_ANGULAR : GRID_PLANAR;
    file->set.kind = mesh->shifts_positions ? file->set.kind : GRID_VERTICAL;
    return problem;
}

static const char *read_json(struct span text, struct loaded *file)
{
    enum { TRIANGULATION, DEFORMATION_MODEL };
    struct json *root;
    const char *problem = json_read(text, &root);
    const int type = json_choice(json_get(root, "file_type"),
                                 "triangulation_file|deformation_model_master_file");
    if (type == TRIANGULATION) {
        problem = read_triangulation(root, file);
    } else if (type == DEFORMATION_MODEL) {
        file->set = (struct grid_set){GRID_DEFORMATION, .model = &file->model};
        problem = deformation_read(root, &file->model);
    } else if (!problem) {
        problem = "a JSON file whose file_type is neither a triangulation nor a deformation model";
    }
    free(root);
    return problem;
}

static const char *read_file(char *path, enum grid_kind wanted, struct loaded *loaded)
{
    struct grid_set *set = &loaded->set;
    struct bytes file = {0};
    const char *const problem = map_file(path, &file), *const dot = strrchr(path, '.');
    if (problem || !file.start) /* the analyser thinks that strerror() may give null */
        return problem;
    const struct span text = {(const char *)file.start, (const char *)file.start + file.size};
    if (tiff_recognise(file))
        return geotiff_read(file, path, set);
    if (json_recognise(text))
        return read_json(text, loaded);
    if (KINDS_OF_GRID[wanted].lack)
        return KINDS_OF_GRID[wanted].lack;
    if (ntv2_recognise(file))
        return read_ntv2(file, path, wanted, set);
    if (dot && span_choice(span_of(dot), ".las|.los") >= 0)
        return read_nadcon(path, set);
    return grid_kind_is_of_heights(wanted) ? read_heights(file, set)
                                           : node_table_read(file, 2, set);
}

static const char *load_once(char *path, enum grid_kind wanted, struct loaded **found)
{
    static struct loaded *all;
    struct loaded fresh = {.is_for_heights = grid_kind_is_of_heights(wanted), .next = all};
    if (stat(path, &fresh.file) != 0)
        return strerror(errno);
    for (*found = all; *found; *found = (*found)->next)
        if (is_same_node(&(*found)->file, &fresh.file) &&
            ((*found)->is_for_heights == fresh.is_for_heights || (*found)->set.triangulation))
            return NULL;
    struct loaded *const file = malloc(sizeof fresh);
    if (!file)
        return GRID_NO_MEMORY;
    *file = fresh;
    const char *const problem = read_file(path, wanted, file);
    if (problem) {
        grid_set_free(&file->set);
        triangulation_free(&file->triangulation);
        deformation_free(&file->model);
        free(file);
        return problem;
    }
    *found = all = file;
    return NULL;
}

static bool may_serve(enum grid_kind found, enum grid_kind wanted)
{
    if (wanted == GRID_ANGULAR)
        return found == GRID_ANGULAR || found == GRID_PLANAR || found == GRID_GEOCENTRIC;
    if (found == GRID_OF_HEIGHTS || wanted == GRID_OF_HEIGHTS)
        return grid_kind_is_of_heights(found) && grid_kind_is_of_heights(wanted);
    return found == wanted || wanted == GRID_NONE;
}

static const char *check_kind(enum grid_kind found, enum grid_kind wanted)
{
    const bool is_mix_up = (found == GRID_DEFORMATION && wanted == GRID_VELOCITY) ||
                           (found == GRID_VELOCITY && wanted == GRID_DEFORMATION);
    if (may_serve(found, wanted))
        return NULL;
    return KINDS_OF_GRID[wanted].lack && !is_mix_up ? KINDS_OF_GRID[wanted].lack
                                                    : KINDS_OF_GRID[found].advice;
}

static bool differ_in_axes(const struct grid *left, const struct grid *right)
{
    return left->planar != right->planar || left->axes != right->axes;
}

static const char *borrow(struct grid_list *list, const struct grid_list *own, bool shifts_angles)
{
    const char *problem = NULL;
    for (size_t i = 0; i < own->count && !problem; i++) {
        struct grid grid = own->at[i];
        grid.owned = NULL;
        grid.shifts_angles = shifts_angles;
        problem = grid_list_add(list, &grid);
    }
    return problem;
}

static const char *add_file(struct grid_set *set, char path[PATH_BYTES], enum grid_kind wanted,
                            struct loaded **loaded)
{
    const bool is_first = set->kind == GRID_NONE;
    const char *problem = load_once(path, wanted, loaded);
    if (problem || !*loaded)
        return problem;
    const struct grid_set *file = &(*loaded)->set;
    if (!is_first && (set->triangulation || set->model || file->triangulation || file->model))
        return "a triangulation or a model cannot be one of a list; give it a step of its own";
    if ((problem = grid_set_kind(set, file->kind)) || (problem = check_kind(set->kind, wanted)))
        return problem;
    if (set->main.count > 0 && (set->heights.count > 0) != (file->heights.count > 0))
        return "only some of these grids change heights; give each kind a step of its own";
    if (set->main.count > 0 && differ_in_axes(set->main.at, &file->main.at[file->main.count - 1]))
        return "its axes are not those of the grids before it; give it a step of its own";
    if (!is_first && file->kind == GRID_GEOCENTRIC &&
        grids_lie_in_target(set) != grids_lie_in_target(file))
        return "its nodes are not in the system of those before it; give it a step of its own";
    set->frame = file->frame;
    set->target = file->target;
    set->triangulation = file->triangulation;
    set->model = file->model;
    problem = borrow(&set->main, &file->main, file->kind == GRID_ANGULAR);
    return problem ? problem : borrow(&set->heights, &file->heights, false);
}

/* `folder` is the model's, where its grids are sought first. */
static const char *load_component(struct deformation_component *component, const char *folder,
                                  char path[PATH_BYTES])
{
    struct grid_set *grids = &component->grids;
    struct loaded *file = NULL;
    grid_set_free(grids);
    if (grid_search(folder, span_of(component->file), path) == GRID_MISSING)
        return "the deformation model needs this grid, which is not there; put it beside the model";
    const char *const problem = add_file(grids, path, GRID_DISPLACEMENT, &file);
    if (problem)
        return problem;
    if ((component->is_horizontal && grids->main.count == 0) ||
        (component->is_vertical && grids->heights.count == 0))
        return "the grid lacks a band that the model's displacement_type needs";
    grids_set_interpolation(grids, false);
    return grid_set_prepare(grids, false);
}

const char *grids_load(struct grid_set *set, char path[PATH_BYTES], enum grid_kind wanted)
{
    struct loaded *file = NULL;
    char folder[PATH_BYTES];
    const char *problem = add_file(set, path, wanted, &file);
    if (problem || !file || wanted != GRID_DEFORMATION)
        return problem;
    const char *const slash = strrchr(path, '/');
    snprintf(folder, sizeof folder, "%.*s", slash ? (int)(slash - path) : 0, path);
    while (!problem && file->components_loaded < file->model.count) {
        problem = load_component(&file->model.components[file->components_loaded],
                                 slash ? folder : NULL, path);
        file->components_loaded += !problem;
    }
    return problem;
}

bool grids_lie_in_target(const struct grid_set *set)
{
    return system_codes_share_datum(set->frame, set->target);
}
