#include "step/grid_keys.h"

#include "cli/show.h"
#include "grid/other_name.h"
#include "grid/search.h"
#include "io/failure.h"
#include "io/notice.h"

#include <stdio.h>
#include <stdlib.h>

static enum grid_place find_grid(const struct params *params, struct span name,
                                 char path[PATH_BYTES])
{
    const enum grid_place place = grid_search(params->folder, name, path);
    const struct span other = place == GRID_MISSING ? grid_other_name(name) : span_of("");
    if (span_is_empty(other) || grid_search(params->folder, other, path) == GRID_MISSING)
        return grid_search(params->folder, name, path);
    return GRID_INSTALLED;
}

/* A file's own name may hold commas, or start with @. So the longest run of items that names a file
 * is taken as it stands. */
static bool take_existing(const struct params *params, struct span *list, struct span *name)
{
    enum { MOST_COMMAS = 16 };
    struct span rest = *list, item;
    const char *const start = list->start;
    char path[PATH_BYTES];
    bool found = false;
    for (int i = 0; i <= MOST_COMMAS && span_next_item(&rest, ',', &item); i++) {
        const struct span run = {start, item.end};
        if (span_is_empty(run) || grid_search(params->folder, run, path) == GRID_MISSING)
            continue;
        *name = run;
        *list = rest;
        found = true;
    }
    return found;
}

static bool next_name(const struct params *params, const char *key, struct span *list,
                      struct span *name)
{
    if (take_existing(params, list, name))
        return true;
    if (!span_next_item(list, ',', name))
        return false;
    /* PROJ's @ makes a grid optional; here a missing one would change results unseen. */
    name->start += span_starts_with(*name, "@");
    if (span_is_empty(*name))
        params_refuse(params, param_find(params, key), "an empty name in the list of grids");
    return true;
}

const struct param_row INTERPOLATION_PARAMS[] = {
    {"interpolation", PARAM_CHOICE, "bilinear or biquadratic, if not the file's own",
     "bilinear|biquadratic"},
    {0},
};

/* Null for the file's own. PROJ's older operations are bilinear whatever it says. */
static const char *interpolation_of(const struct params *params)
{
    return param_text(params, "interpolation",
                      param_is(params, "proj", "hgridshift|vgridshift") ? "bilinear" : NULL);
}

struct grid_set command_grids(const struct command *command, const char *key, enum grid_kind wanted)
{
    static struct grid_set grids; /* still reachable when a fault ends the tool */
    const struct params *params = &command->params;
    const char *const method = interpolation_of(params);
    struct span list = span_of(param_text(params, key, "")), name;
    grids = (struct grid_set){0};
    for (char path[PATH_BYTES]; next_name(params, key, &list, &name);)
        if (find_grid(params, name, path) != GRID_MISSING || !command->show)
            grids_load(&grids, path, wanted);
    for (size_t i = 0; method && i < grids.main.count + grids.heights.count; i++)
        (i < grids.main.count ? &grids.main.at[i] : &grids.heights.at[i - grids.main.count])
            ->biquadratic = span_choice(span_of(method), "biquadratic") == 0;
    return grids;
}

/* A job file may be saved anywhere, so it gets the whole path of a grid that is not installed. */
void show_grids(const struct command *command, const char *key, const char *shown)
{
    static char names[PARAM_TEXT_BYTES];
    const struct params *params = &command->params;
    struct span list = span_of(param_text(params, key, "")), name;
    size_t length = 0;
    while (show_form() == AS_STEP && next_name(params, key, &list, &name)) {
        char path[PATH_BYTES], whole[PATH_BYTES];
        const enum grid_place place = find_grid(params, name, path);
        if (place == GRID_MISSING)
            warning("the grid %s is not there; install it, or give its path", path);
        if (place == GRID_IN_FOLDER && realpath(".", whole)) {
            static char joined[PATH_BYTES];
            path_from(whole, span_of(path), joined);
            name = span_of(joined);
        }
        if (length + span_length(name) + 2 > sizeof names)
            refuse_command("the paths of the grids are over 64 KiB long; install the files");
        length += (size_t)snprintf(names + length, sizeof names - length, ",%.*s",
                                   (int)span_length(name), name.start);
    }
    show_text(shown, length > 0 ? names + 1 : param_text(params, key, ""));
    if (param_find(params, "interpolation") ||
        (interpolation_of(params) && strstr(param_text(params, key, ""), ".tif")))
        show_text("interpolation", interpolation_of(params));
}
