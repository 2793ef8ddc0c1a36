#include "grid/load.h"

#include "grid/search.h"
#include "io/failure.h"
#include "text/quote.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

static struct bytes map_file(const char *path)
{
    struct stat file;
    const int fd = open(path, O_RDONLY | O_NONBLOCK);
    if (fd < 0 || fstat(fd, &file) != 0)
        fail(STATUS_TROUBLE, "%s: %s", path, strerror(errno));
    if (!S_ISREG(file.st_mode))
        fail(STATUS_TROUBLE, "%s: a grid must be a regular file, not a pipe or a folder", path);
    if (file.st_size == 0)
        fail(STATUS_TROUBLE, "%s: %s", path, GRID_TRUNCATED);
    const void *const start = mmap(NULL, (size_t)file.st_size, PROT_READ, MAP_PRIVATE, fd, 0);
    if (start == MAP_FAILED)
        fail(STATUS_TROUBLE, "%s: %s", path, strerror(errno));
    close(fd);
    return (struct bytes){start, (size_t)file.st_size};
}

static void refuse_geotiff(const char *path, struct bytes file, enum grid_purpose purpose)
{
    char word[4 * PATH_BYTES];
    if (file.size < 4 ||
        (memcmp(file.start, "II*", 4) != 0 && memcmp(file.start, "II+", 4) != 0 &&
         memcmp(file.start, "MM\0*", 4) != 0 && memcmp(file.start, "MM\0+", 4) != 0))
        return;
    fail(STATUS_TROUBLE, "%s: a GeoTIFF grid; convert it first: gdal_translate -of %s %s %s", path,
         purpose == FOR_GEOID ? "GTX" : "NTv2", shell_word(path, word, sizeof word),
         purpose == FOR_GEOID ? "geoid.gtx" : "grid.gsb");
}

/* Makes the last letters of a NADCON name .las or .los, in the case that they had. */
static struct bytes map_nadcon(char *path, char vowel)
{
    char *const letter = path + strlen(path) - 2;
    *letter = (char)(*letter == to_lower(*letter) ? vowel : vowel - 'a' + 'A');
    return map_file(path);
}

static const char *read_file(char *path, enum grid_purpose purpose, struct grid_list *list)
{
    const struct bytes file = map_file(path);
    const char *const dot = strrchr(path, '.');
    const bool is_nadcon = dot && span_choice(span_of(dot), ".las|.los") >= 0;
    refuse_geotiff(path, file, purpose);
    if (purpose == FOR_GEOID)
        return ntv2_recognise(file) || is_nadcon
                   ? "a horizontal grid, not a GTX geoid; use gridshift"
                   : gtx_read(file, list);
    if (ntv2_recognise(file))
        return ntv2_read(file, list);
    if (!is_nadcon)
        return "not an NTv2 (.gsb) or NADCON (.las) grid; for a GTX geoid use vshift geoid=";
    const struct bytes longitudes = map_nadcon(path, 'o');
    return nadcon_read(map_nadcon(path, 'a'), longitudes, list);
}

void grids_load(struct grid_list *list, const char *folder, struct span name,
                enum grid_purpose purpose)
{
    char path[PATH_BYTES];
    grid_search(folder, name, path);
    const char *const problem = read_file(path, purpose, list);
    if (problem)
        fail(STATUS_TROUBLE, "%s: %s", path, problem);
}
