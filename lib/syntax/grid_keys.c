#include "syntax/grid_keys.h"

#include "cli/show.h"
#include "grid/addresses.h"
#include "io/failure.h"
#include "io/notice.h"
#include "syntax/filters.h"
#include "syntax/pipeline/show.h"

#include <stdio.h>
#include <stdlib.h>

const struct param_row INTERPOLATION_PARAMS[] = {
    {"interpolation", PARAM_CHOICE, "bilinear or biquadratic, if not the file's own",
     "bilinear|biquadratic"},
    {0},
};

/* PROJ's older operations are bilinear whatever the file says. */
struct grid_files params_grid_files(const struct params *params, const char *keys)
{
    struct grid_files files = {param_kept(params, keys), params->folder, AS_THE_FILE_SAYS};
    if (param_is(params, "interpolation", "biquadratic"))
        files.interpolation = ALWAYS_BIQUADRATIC;
    else if (param_find(params, "interpolation") ||
             param_is(params, "proj", "hgridshift|vgridshift|xyzgridshift|deformation"))
        files.interpolation = ALWAYS_BILINEAR;
    return files;
}

struct grid_set grids_glance(const struct grid_files *files, enum grid_kind wanted)
{
    struct span names = span_of(files->names);
    struct found_grid first;
    struct grid_set grids = {0};
    if (!grid_next(files->folder, &names, &first) || span_is_empty(first.name) ||
        first.place == GRID_MISSING)
        return grids;
    const struct step_fault fault = load_grid(&grids, first.path, wanted);
    const struct grid_set summary = {
        .kind = grids.kind, .frame = grids.frame, .triangulation = grids.triangulation};
    grid_set_free(&grids);
    refuse_fault(NULL, fault);
    return summary;
}

bool grids_are_biquadratic(const struct grid_set *grids)
{
    for (size_t i = 0; i < grids->main.count; i++)
        if (grids->main.at[i].biquadratic)
            return true;
    return false;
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

static void warn_of_missing_grid(const char *path)
{
    const struct reason advice = grid_advice(path);
    warning("the grid %s is not there%s", path,
            *advice.text ? advice.text : "; install it, or give its path");
}

/* A job may be saved anywhere, so it gets the whole path of a grid that is not installed. With
 * `endings` the names are for PROJ. */
static const char *lasting_names(const struct grid_files *files, const char *endings)
{
    static char names[PARAM_TEXT_BYTES];
    struct span list = span_of(files->names);
    size_t length = 0;
    for (struct found_grid found; grid_next(files->folder, &list, &found);) {
        char here[PATH_BYTES], whole[PATH_BYTES];
        struct span name = found.name;
        if (found.place == GRID_MISSING)
            warn_of_missing_grid(found.path);
        if (found.place == GRID_IN_FOLDER && realpath(".", here)) {
            path_from(here, span_of(found.path), whole);
            name = span_of(whole);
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

/* Only a GeoTIFF may ask for another interpolation than bilinear. */
void show_grids(const char *key, const struct step_spec *spec, const struct grid_files *files)
{
    show_text(key, show_form() == AS_STEP ? lasting_names(files, NULL) : files->names);
    if (spec->typed.interpolation)
        show_text("interpolation", spec->typed.interpolation);
    else if (files->interpolation == ALWAYS_BIQUADRATIC)
        show_text("interpolation", "biquadratic");
    else if (files->interpolation == ALWAYS_BILINEAR && strstr(files->names, ".tif"))
        show_text("interpolation", "bilinear");
}

void show_grids_for_proj(const struct grid_files *files, const char *endings)
{
    show_text("grids", lasting_names(files, endings));
}

void show_model_for_proj(const char *key, const struct grid_files *file)
{
    show_text(key, lasting_names(file, NULL));
}

/* Unlike PROJ's other steps, it takes degrees. */
void show_triangles_for_proj(const struct step *step, const struct grid_files *file, bool inverse)
{
    if (step->triangles.is_angular)
        pipeline_show_angle_units("rad", "deg");
    show_begin(NULL, "tinshift");
    show_model_for_proj("file", file);
    if (inverse)
        show_text("inv", NULL);
    if (step->triangles.is_angular)
        pipeline_show_angle_units("deg", "rad");
}

void check_triangles(const struct command *command, const struct step *step)
{
    const struct params *params = &command->params;
    const struct triangulation *mesh = step->grids.triangulation;
    if (!mesh && step->grids.kind != GRID_NONE && param_is(params, "proj", "tinshift"))
        params_refuse(params, param_find(params, "grid"), "expected a triangulation, in JSON");
    if (!mesh)
        return;
    params_forbid(params, "interpolation", "is for a grid, and this file has triangles");
    if (mesh->units == VERTICES_UNNAMED && !step->triangles.is_angular)
        note("the triangulation names no EPSG code as its input_crs, so it is taken to be on a map "
             "grid; if it is in degrees, give --lonlat");
}
