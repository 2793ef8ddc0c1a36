#include "grid/load.h"

#include "io/failure.h"
#include "text/quote.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

enum { PATH_BYTES = 4096 };

/* A bare name that is not here is looked for where PROJ keeps its grids. */
static void find_file(struct span name, char path[PATH_BYTES])
{
    const char *const lists[] = {getenv("PROJ_DATA"), getenv("PROJ_LIB"),
                                 "/usr/local/share/proj:/usr/share/proj"};
    const int length = (int)span_length(name);
    if (snprintf(path, PATH_BYTES, "%.*s", length, name.start) >= PATH_BYTES)
        refuse_command("a grid's name is over %d bytes long", PATH_BYTES);
    if (span_holds(name, '/') || access(path, F_OK) == 0)
        return;
    for (size_t i = 0; i < sizeof lists / sizeof *lists; i++) {
        struct span list = span_of(lists[i] ? lists[i] : ""), folder;
        while (span_next_item(&list, ':', &folder)) {
            snprintf(path, PATH_BYTES, "%.*s/%.*s", (int)span_length(folder), folder.start, length,
                     name.start);
            if (!span_is_empty(folder) && access(path, F_OK) == 0)
                return;
        }
    }
    snprintf(path, PATH_BYTES, "%.*s", length, name.start);
}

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

struct grid_list grids_load(const char *names, enum grid_purpose purpose)
{
    static struct grid_list list;
    struct span rest = span_of(names), name;
    while (span_next_item(&rest, ',', &name)) {
        char path[PATH_BYTES];
        /* PROJ's @ makes a grid optional; here a missing one would change results unseen. */
        name.start += span_starts_with(name, "@");
        if (span_is_empty(name))
            refuse_command("an empty name in the list of grids %s", names);
        find_file(name, path);
        const char *const problem = read_file(path, purpose, &list);
        if (problem)
            fail(STATUS_TROUBLE, "%s: %s", path, problem);
    }
    return list;
}
