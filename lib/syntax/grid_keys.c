#include "syntax/grid_keys.h"

#include "cli/show.h"
#include "grid/interpolate.h"
#include "grid/search.h"
#include "grid/tree.h"
#include "io/failure.h"
#include "io/notice.h"

#include <stdio.h>
#include <stdlib.h>

static bool next_name(const struct params *params, const char *key, struct span *list,
                      struct found_grid *found)
{
    if (!grid_next(params->folder, list, found))
        return false;
    if (span_is_empty(found->name))
        params_refuse(params, param_find(params, key), "an empty name in the list of grids");
    return true;
}

static void load(struct grid_set *grids, char path[PATH_BYTES], enum grid_kind wanted)
{
    const char *const problem = grids_load(grids, path, wanted);
    if (problem)
        fail(STATUS_TROUBLE, "%s: %s", path, problem);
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
                      param_is(params, "proj", "hgridshift|vgridshift|deformation") ? "bilinear"
                                                                                    : NULL);
}

static void set_interpolation(const struct grid_list *list, const char *method)
{
    for (size_t i = 0; i < list->count; i++)
        list->at[i].biquadratic = span_choice(span_of(method), "biquadratic") == 0;
}

struct grid_set command_grids(const struct command *command, const char *key, enum grid_kind wanted)
{
    static struct grid_set grids; /* still reachable when a fault ends the tool */
    const struct params *params = &command->params;
    const char *const method = interpolation_of(params);
    struct span list = span_of(param_text(params, key, ""));
    grids = (struct grid_set){0};
    for (struct found_grid found; next_name(params, key, &list, &found);)
        if (found.place != GRID_MISSING || !command->show)
            load(&grids, found.path, wanted);
    const char *const problem = grid_trees_build(&grids);
    if (problem)
        fail(STATUS_TROUBLE, "%s", problem);
    if (method) {
        set_interpolation(&grids.main, method);
        set_interpolation(&grids.heights, method);
    }
    return grids;
}

/* The set that a file gives, with its kind and its frame, but with no grids left in it. */
static struct grid_set glance_at(char path[PATH_BYTES], enum grid_kind wanted)
{
    static struct grid_set grids; /* still reachable when a fault ends the tool */
    grids = (struct grid_set){0};
    load(&grids, path, wanted);
    const struct grid_set summary = {.kind = grids.kind, .frame = grids.frame};
    grid_set_free(&grids);
    return summary;
}

bool grid_is_planar(const char *folder, const char *names)
{
    const struct span first = {names, names + strcspn(names, ",")};
    char path[PATH_BYTES];
    return !span_is_empty(first) && grid_search(folder, first, path) != GRID_MISSING &&
           glance_at(path, GRID_ANGULAR).kind == GRID_PLANAR;
}

long velocity_grid_system(const struct params *params, const char *key)
{
    struct span list = span_of(param_text(params, key, ""));
    struct found_grid found;
    return next_name(params, key, &list, &found) && found.place != GRID_MISSING
               ? glance_at(found.path, GRID_VELOCITY).frame
               : 0;
}

enum axis_order grids_order(const struct grid_set *grids)
{
    const enum table_axes axes = grids->main.at[0].axes;
    if (axes == AXES_EAST_FIRST)
        return EAST_FIRST;
    return axes == AXES_NORTH_FIRST ? NORTH_FIRST : ORDER_UNKNOWN;
}

bool grids_are_biquadratic(const struct grid_set *grids)
{
    for (size_t i = 0; i < grids->main.count; i++)
        if (grids->main.at[i].biquadratic)
            return true;
    return false;
}

double grids_typical_size(const struct grid_set *grids)
{
    enum { SIDE = 3, PROBES = SIDE * SIDE };
    static struct block block;
    static struct grid_values values;
    double size = 0;
    if (grids->main.count == 0)
        return size;
    const struct grid *grid = &grids->main.at[0];
    block.count = PROBES;
    for (int row = 0, i = 0; row < SIDE; row++)
        for (int column = 0; column < SIDE; column++, i++) {
            block.x[i] =
                grid->south + grid->lat_step * (double)(grid->rows - 1) * (row + 0.5) / SIDE;
            block.y[i] =
                grid->west + grid->lon_step * (double)(grid->columns - 1) * (column + 0.5) / SIDE;
            block.status[i] = POINT_OK;
        }
    grid_look_up_portable(&grids->main, block.x, block.y, &block, &values);
    for (int i = 0; i < PROBES; i++)
        size = block.status[i] == POINT_OK ? fmax(size, fabs(values.at[i][0])) : size;
    return size;
}

static void check_name_for_proj(struct span name, const char *endings)
{
    struct span ending = {name.end, name.end};
    while (ending.start > name.start && !span_starts_with(ending, "."))
        ending.start--;
    if (span_holds(name, ',') || span_choice(ending, endings) < 0)
        refuse_command("PROJ cannot read the grid %.*s here; give a file with no comma in its path "
                       "that ends in %s",
                       SPAN_ARGUMENTS(name), endings);
}

/* A job may be saved anywhere, so it gets the whole path of a grid that is not installed. With
 * `endings` the names are for PROJ. */
static const char *lasting_names(const struct params *params, const char *key, const char *endings)
{
    static char names[PARAM_TEXT_BYTES], joined[PATH_BYTES];
    struct span list = span_of(param_text(params, key, ""));
    size_t length = 0;
    for (struct found_grid found; next_name(params, key, &list, &found);) {
        char whole[PATH_BYTES];
        const char *const path = found.path;
        struct span name = found.name;
        const enum grid_place place = found.place;
        if (place == GRID_MISSING)
            warning("the grid %s is not there; install it, or give its path", path);
        if (place == GRID_IN_FOLDER && realpath(".", whole)) {
            path_from(whole, span_of(path), joined);
            name = span_of(joined);
        }
        if (endings)
            check_name_for_proj(name, endings);
        if (length + span_length(name) + 2 > sizeof names)
            refuse_command("the paths of the grids are over 64 KiB long; install the files");
        length +=
            (size_t)snprintf(names + length, sizeof names - length, ",%.*s", SPAN_ARGUMENTS(name));
    }
    return names + 1;
}

void show_grids(const struct command *command, const char *key, const char *shown)
{
    const struct params *params = &command->params;
    show_text(shown, show_form() == AS_STEP ? lasting_names(params, key, NULL)
                                            : param_text(params, key, ""));
    if (param_find(params, "interpolation") ||
        (interpolation_of(params) && strstr(param_text(params, key, ""), ".tif")))
        show_text("interpolation", interpolation_of(params));
}

void show_grids_for_proj(const struct command *command, const char *key, const char *endings)
{
    show_text("grids", lasting_names(&command->params, key, endings));
}
