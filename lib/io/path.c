#include "io/path.h"

#include <stdio.h>

void path_from(const char *folder, struct span name, char path[PATH_BYTES])
{
    const bool relative = folder && !span_starts_with(name, "/");
    snprintf(path, PATH_BYTES, "%s%s%.*s", relative ? folder : "", relative ? "/" : "",
             (int)span_length(name), name.start);
}
