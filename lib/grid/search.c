#include "grid/search.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

/* `list` has colons between its folders, and may be null. */
static bool is_under(const char *list, const char *suffix, struct span name, char path[PATH_BYTES])
{
    struct span folders = span_of(list ? list : ""), folder;
    while (span_next_item(&folders, ':', &folder)) {
        snprintf(path, PATH_BYTES, "%.*s%s/%.*s", (int)span_length(folder), folder.start, suffix,
                 (int)span_length(name), name.start);
        if (!span_is_empty(folder) && access(path, F_OK) == 0)
            return true;
    }
    return false;
}

enum grid_place grid_search(const char *folder, struct span name, char path[PATH_BYTES])
{
    path_from(folder, name, path);
    if (access(path, F_OK) == 0)
        return GRID_IN_FOLDER;
    if (!span_holds(name, '/') && (is_under(getenv("PROJ_DATA"), "", name, path) ||
                                   is_under(getenv("PROJ_LIB"), "", name, path) ||
                                   is_under(getenv("XDG_DATA_HOME"), "/proj", name, path) ||
                                   is_under(getenv("HOME"), "/.local/share/proj", name, path) ||
                                   is_under("/usr/local/share:/usr/share", "/proj", name, path)))
        return GRID_INSTALLED;
    path_from(folder, name, path);
    return GRID_MISSING;
}

/* PROJ 7 gave its grids new names when it made them GeoTIFF, and PROJ still takes either name for
 * either file. Each row has the new name and an old one. */
static const char *const RENAMED[] = {
#include "renamed.inc"
};

enum { RENAMED_COUNT = sizeof RENAMED / sizeof *RENAMED };

struct span grid_modern_name(struct span name)
{
    for (size_t i = 0; i < RENAMED_COUNT; i++) {
        struct span old = span_of(RENAMED[i]), modern;
        span_next_item(&old, '\t', &modern);
        if (span_equals_ignoring_case(name, old))
            return modern;
    }
    return name;
}

/* An old name with no ending, such as conus, was a format that is not read here. */
static enum grid_place search_other_names(const char *folder, struct span name,
                                          char path[PATH_BYTES])
{
    enum grid_place place = GRID_MISSING;
    for (size_t i = 0; i < RENAMED_COUNT && place == GRID_MISSING; i++) {
        struct span old = span_of(RENAMED[i]), modern;
        span_next_item(&old, '\t', &modern);
        if (span_equals_ignoring_case(name, old))
            place = grid_search(folder, modern, path);
        else if (span_equals_ignoring_case(name, modern) && span_holds(old, '.'))
            place = grid_search(folder, old, path);
    }
    return place;
}

/* A file's own name may hold commas, or start with @. So the longest run of items that names a file
 * is taken as it stands. */
static bool take_existing(const char *folder, struct span *list, struct found_grid *found)
{
    enum { MOST_COMMAS = 16 };
    struct span rest = *list, item;
    const char *const start = list->start;
    bool exists = false;
    for (int i = 0; i <= MOST_COMMAS && span_next_item(&rest, ',', &item); i++) {
        const struct span run = {start, item.end};
        if (span_is_empty(run) || grid_search(folder, run, found->path) == GRID_MISSING)
            continue;
        found->name = run;
        *list = rest;
        exists = true;
    }
    return exists;
}

bool grid_next(const char *folder, struct span *names, struct found_grid *found)
{
    if (!take_existing(folder, names, found)) {
        if (!span_next_item(names, ',', &found->name))
            return false;
        /* PROJ's @ makes a grid optional; here a missing one would change results unseen. */
        found->name.start += span_starts_with(found->name, "@");
    }
    found->place = grid_search(folder, found->name, found->path);
    if (found->place == GRID_MISSING)
        found->place = search_other_names(folder, found->name, found->path);
    if (found->place == GRID_MISSING)
        path_from(folder, found->name, found->path);
    return true;
}
