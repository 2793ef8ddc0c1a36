#include "grid/load.h"

#include "grid/node_table.h"
#include "io/claims.h"
#include "io/failure.h"
#include "io/path.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

static const char NO_VELOCITIES[] =
    "not a GeoTIFF grid of the type VELOCITY; PROJ's data has the agencies' grids in that form";

static struct bytes map_file(const char *path)
{
    struct stat file;
    const int fd = open(path, O_RDONLY | O_NONBLOCK);
    if (fd < 0 || fstat(fd, &file) != 0)
        fail(STATUS_TROUBLE, "%s: %s", path, strerror(errno));
    if (!S_ISREG(file.st_mode))
        fail(STATUS_TROUBLE, "%s: a grid must be a regular file, not a pipe or a folder", path);
    claim_input(&file, path, false);
    if (file.st_size == 0)
        fail(STATUS_TROUBLE, "%s: %s", path, GRID_TRUNCATED);
    const void *const start = mmap(NULL, (size_t)file.st_size, PROT_READ, MAP_PRIVATE, fd, 0);
    if (start == MAP_FAILED)
        fail(STATUS_TROUBLE, "%s: %s", path, strerror(errno));
    close(fd);
    return (struct bytes){start, (size_t)file.st_size};
}

/* Makes the last letters of a NADCON name .las or .los, in the case that they had. */
static struct bytes map_nadcon(char *path, char vowel)
{
    char *const letter = path + strlen(path) - 2;
    *letter = (char)(*letter == to_lower(*letter) ? vowel : vowel - 'a' + 'A');
    return map_file(path);
}

static const char *read_ntv2(struct bytes file, const char *path, enum grid_kind wanted,
                             struct grid_set *set)
{
    const bool is_geoid = ntv2_holds_geoid(file, path);
    if (!is_geoid && grid_kind_is_of_heights(wanted))
        return "an NTv2 file that names no geoid; if it shifts positions use gridshift, and if it "
               "is a geoid convert it with gdal_translate -b 1 -of GTX";
    const char *const problem = grid_set_kind(set, is_geoid ? GRID_GEOID : GRID_ANGULAR);
    if (problem)
        return problem;
    return is_geoid ? ntv2_read_geoid(file, &set->main) : ntv2_read(file, &set->main);
}

static const char *read_heights(struct bytes file, struct grid_set *set)
{
    const char *problem = node_table_read(file, 1, set);
    if (problem != GRID_UNKNOWN)
        return problem;
    problem = grid_set_kind(set, GRID_OF_HEIGHTS);
    return problem ? problem : gtx_read(file, &set->main);
}

static const char *read_file(char *path, enum grid_kind wanted, struct grid_set *set)
{
    const struct bytes file = map_file(path);
    const char *const dot = strrchr(path, '.');
    const bool is_nadcon = dot && span_choice(span_of(dot), ".las|.los") >= 0;
    if (tiff_recognise(file))
        return geotiff_read(file, path, set);
    if (wanted == GRID_VELOCITY)
        return *file.start == '{' ? DEFORMATION_MODEL_REFUSAL : NO_VELOCITIES;
    if (ntv2_recognise(file))
        return read_ntv2(file, path, wanted, set);
    if (!is_nadcon)
        return grid_kind_is_of_heights(wanted) ? read_heights(file, set)
                                               : node_table_read(file, 2, set);
    const char *const problem = grid_set_kind(set, GRID_ANGULAR);
    if (problem)
        return problem;
    const struct bytes longitudes = map_nadcon(path, 'o');
    return nadcon_read(map_nadcon(path, 'a'), longitudes, &set->main);
}

static const char *check_kind(enum grid_kind found, enum grid_kind wanted)
{
    static const char *const advice[] = {
        [GRID_ANGULAR] = "a horizontal grid, not one of heights; use gridshift",
        [GRID_PLANAR] = "a horizontal grid, not one of heights; use gridshift",
        [GRID_VELOCITY] = "a grid of velocities; use epochshift velocity=",
        [GRID_GEOID] = "a geoid, which is subtracted from ellipsoidal heights; use vshift geoid=",
        [GRID_VERTICAL] = "a grid of vertical offsets, which are added; use vshift grid=",
        [GRID_OF_HEIGHTS] = "a grid of heights; use vshift geoid= or vshift grid="};
    if ((found == GRID_VELOCITY) != (wanted == GRID_VELOCITY))
        return wanted == GRID_VELOCITY ? NO_VELOCITIES : advice[found];
    if (grid_kind_is_of_heights(found) != grid_kind_is_of_heights(wanted))
        return advice[found];
    const bool is_other_sort_of_heights = (found == GRID_GEOID && wanted == GRID_VERTICAL) ||
                                          (found == GRID_VERTICAL && wanted == GRID_GEOID);
    return is_other_sort_of_heights ? advice[found] : NULL;
}

static bool differ_in_axes(const struct grid *left, const struct grid *right)
{
    return left->planar != right->planar || left->axes != right->axes;
}

void grids_load(struct grid_set *set, const char *found, enum grid_kind wanted)
{
    char path[PATH_BYTES];
    const size_t before = set->main.count, heights = set->heights.count;
    path_from(NULL, span_of(found), path);
    const char *problem = read_file(path, wanted, set);
    problem = problem ? problem : check_kind(set->kind, wanted);
    if (!problem && before > 0 && (heights > 0) != (set->heights.count > heights))
        problem = "only some of these grids change heights; give each kind a step of its own";
    if (!problem && before > 0 && differ_in_axes(set->main.at, &set->main.at[set->main.count - 1]))
        problem = "its axes are not those of the grids before it; give it a step of its own";
    if (problem)
        fail(STATUS_TROUBLE, "%s: %s", path, problem);
}
