#include "filter/machine.h"

#include "geodesy/tuning.h"

#include <stdlib.h>
#include <string.h>

enum path machine_path(void)
{
    const char *const chosen = getenv("DATUMPIPE_PATH");
    if (chosen && strcmp(chosen, "careful") == 0)
        return PATH_CAREFUL;
    return (chosen && strcmp(chosen, "portable") == 0) || !cpu_runs_tuned() ? PATH_PORTABLE
                                                                            : PATH_TUNED;
}
