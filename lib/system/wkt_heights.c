/* A height system in well-known text, and the geoid that it names. */
#include "epsg/names.h"
#include "io/failure.h"
#include "system/geoids.h"
#include "system/wkt_parts.h"

#include <stdio.h>

#define VERTICAL_DATUM "VERT_DATUM|VDATUM|VERTICALDATUM|VRF|ENSEMBLE|DATUM"

/* The type of a VERT_DATUM that is an ellipsoid. */
#define ELLIPSOIDAL_TYPE "2002"

/* What PROJ puts before the name of a file. */
#define FILE_MARK "PROJ "

/* Esri gives the direction as a parameter. */
static bool counts_down(const struct item *system)
{
    struct span list = system->list;
    bool is_depth = false;
    for (struct item parameter; wkt_next(&list, "PARAMETER", &parameter);) {
        const bool is_direction = span_choice(wkt_name(&parameter), "Direction") == 0;
        const double value = wkt_number(&parameter);
        if (fabs(value) != is_direction)
            refuse_command("heights with %.*s = %g cannot be run; make it %d, and use vshift",
                           WKT_ARGUMENTS(wkt_name(&parameter)), value, is_direction);
        is_depth |= value < 0;
    }
    return is_depth;
}

/* Only PROJJSON can give the system on which it is looked up. */
static void read_file(struct own_geoid *geoid, const struct item *model)
{
    const struct span name = wkt_name(model);
    const struct item system = wkt_child(model, "INTERPOLATIONCRS");
    struct entry known;
    geoid->files = keep_grid_names((struct span){name.start + strlen(FILE_MARK), name.end});
    geoid->lookup = system.sort == NO_ITEM ? AS_THE_CATALOGUE_SAYS : ON_GIVEN_DATUM;
    if (system.sort == NO_ITEM)
        return;
    if (!catalogue_find_code(wkt_code(&system), &known) || !entry_is_for_positions(&known))
        refuse_command("the geoid's interpolation_crs has no known code; give it one of EPSG's");
    geoid->datum = known.datum[0];
}

/* Any of them will do, but a file comes first. */
static void read_models(struct own_geoid *geoid, const struct item *system)
{
    char models[1 << 12] = "";
    struct span list = system->list;
    struct entry coded;
    for (struct item node; wkt_next(&list, "GEOIDMODEL", &node);) {
        const struct span name = datum_true_name(wkt_name(&node));
        const bool has_code =
            catalogue_find_code(wkt_code(&node), &coded) && kind_is_geoid(coded.kind);
        const size_t length = strlen(models);
        if (span_starts_with(name, FILE_MARK) && !geoid->files) {
            read_file(geoid, &node);
        } else if (has_code || !span_is_empty(name)) {
            snprintf(models + length, sizeof models - length, "%s%.*s", length ? "|" : "",
                     WKT_ARGUMENTS(has_code ? coded.id : name));
        }
    }
    if (*models && !geoid->files)
        geoid->models = keep_grid_names(span_of(models));
}

void wkt_read_vertical(struct definition *definition, const struct item *system)
{
    wkt_allow(system, VERTICAL_DATUM "|PARAMETER|GEOIDMODEL|HEIGHT_MODEL|" ANY_SYSTEM_HAS);
    const struct item datum = wkt_required(system, VERTICAL_DATUM);
    const struct wkt_axes axes = wkt_read_axes(system);
    const struct item unit = wkt_required(&axes.vertical, WKT_UNITS);
    const struct item model = wkt_child(system, "HEIGHT_MODEL");
    const struct span files = wkt_extension(&datum, "PROJ4_GRIDS");
    const bool is_ellipsoid =
        wkt_is(&datum, "DATUM") || span_choice(wkt_text(&datum, 1), ELLIPSOIDAL_TYPE) == 0;
    definition->heights.sort = is_ellipsoid ? ELLIPSOIDAL_HEIGHTS : LEVELLED_HEIGHTS;
    definition->heights.datum = wkt_clues(system, &datum);
    definition->heights.axis.unit = wkt_unit_metres(&unit);
    definition->heights.axis.direction = counts_down(system) || axes.is_depth ? DOWNWARD : UPWARD;
    if (model.sort != NO_ITEM)
        definition->heights.other_name = wkt_name(&model);
    if (!span_is_empty(files) && !geoid_list_says_nothing(files))
        definition->heights.geoid = (struct own_geoid){keep_grid_names(files), .lookup = UNSAID};
    read_models(&definition->heights.geoid, system);
    if (is_ellipsoid && definition->heights.axis.direction == DOWNWARD)
        refuse_command("ellipsoidal depths cannot be run; give an axis that points up");
    if (wkt_is(&datum, "DATUM") && !datum_names_match(wkt_name(&datum), definition->datum.name))
        refuse_command(
            "ellipsoidal heights on another datum than the positions, %.*s, cannot be run",
            WKT_ARGUMENTS(wkt_name(&datum)));
}
