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
