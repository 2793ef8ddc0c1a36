#include "cli/show.h"
#include "io/failure.h"
#include "io/notice.h"
#include "projection/scale.h"
#include "syntax/ellipsoid_keys.h"
#include "syntax/filters.h"
#include "syntax/map.h"
#include "syntax/map_keys.h"
#include "syntax/zone_keys.h"

static void prepare(struct step *step)
{
    if (step->command.inverse)
        refuse_command("there is no way back from a scale factor; take mapscale out of the job");
    const struct map_system map = map_step_open(step);
    if (!map.projection->eastwards)
        refuse_command("the %s projection is not conformal, so its scale differs with the "
                       "direction; for one factor use a conformal grid, such as utm=",
                       map.projection->title);
    if (map.projection == &MODIFIED_KROVAK)
        note("this grid's scale differs with the direction by up to 1 ppm, so the mean is given");
    struct shape reads = LAT_LON_HEIGHT;
    reads.has_grid_in_feet = is_foot(map.given.unit);
    step_set(step, (struct signature){reads, KIND_FACTORS, WRITES_XYZ, .turned = 0}, &MAP_SCALE,
             &map, sizeof map);
}

static void show(struct step *step, bool inverse)
{
    if (show_is_for_proj())
        refuse_command("a PROJ pipeline cannot give scale factors; take mapscale out of the job");
    map_step_show(step, inverse);
}

const struct filter MAPSCALE_FILTER = {
    .tool =
        {
            .name = "mapscale",
            .summary = "A map grid's scale factor, convergence and combined factor at lat lon [h].",
            .example = "echo P1 55.5 12.25 100 | mapscale utm=33n --append",
            .options = FILTER_OPTIONS | ANGLES_OPTIONS,
            .tables = {METHOD_PARAMS, MAP_PARAMS, ELLIPSOID_PARAMS, ZONE_PARAMS, MERIDIAN_PARAMS},
            .tables_in_help = 3,
            .proj = PROJ_METHOD_NAMES,
        },
    .prepare = prepare,
    .show = show,
};
