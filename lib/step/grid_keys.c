#include "step/grid_keys.h"

#include "cli/show.h"

struct grid_list command_grids(const struct command *command, const char *key,
                               enum grid_purpose purpose)
{
    if (command->show)
        return (struct grid_list){0};
    return grids_load(param_text(&command->params, key, ""), purpose);
}

void show_grids(const struct command *command, const char *key)
{
    show_text(key, param_text(&command->params, key, ""));
}
