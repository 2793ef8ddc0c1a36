/* Map projections, their inverses and their scale factors. */
#include "projection/map.h"
#include "projection/latitudes.h"
#include "step/step.h"

struct step_fault map_of_spec(const struct map_spec *spec, struct map_system *map)
{
    const struct map_parameters *given = &spec->given;
    *map = (struct map_system){.projection = spec->projection, .given = *given};
    if (given->prefix && (given->unit != 1 || given->westing))
        return fault_in(given->westing ? IN_AXES : IN_UNIT,
                        "a zone prefix needs eastings in metres; add prefix=no");
    if (given->ellipsoid.rf != 0 && given->ellipsoid.rf < LEAST_RF)
        return fault_in(IN_ELLIPSOID, "too flat for this projection; rf must be %d or more",
                        LEAST_RF);
    const char *const problem = map->projection->prepare(given, &map->state);
    return problem ? fault_in(IN_PARAMETERS, "%s", problem) : NO_FAULT;
}

static struct judges judges_of(const struct map_spec *map, bool inverse)
{
    /* Where the false easting is this large, no point lies so near the corner of the grid. */
    const double large_easting = 1e5, corner = 1e4;
    const struct map_parameters *given = &map->given;
    const struct projection *method = map->projection;
    return (struct judges){
        .before = inverse ? &JUDGE_GRID_VALUES : &JUDGE_ANGLES,
        .after = inverse ? &JUDGE_PLACES : NULL,
        .reach = {.lat0 = projection_takes(method, "lat2") ? (given->lat1 + given->lat2) / 2
                                                           : given->lat0,
                  .lon0 = given->lon0,
                  .degrees = method->reach,
                  .along_meridian =
                      method == &TRANSVERSE_MERCATOR || method == &POLYCONIC || method == &CASSINI,
                  .in_any_zone = given->zone_width && !given->zone,
                  .boxes = map->area,
                  .corner = given->false_easting >= large_easting ? corner / given->unit : 0}};
}

/* Each of these grids is known by its false origin. */
static enum squares squares_of(const struct map_parameters *given)
{
    if (given->unit != 1)
        return NO_SQUARES;
    if (given->false_easting == 400e3 && given->false_northing == -100e3)
        return BRITISH_SQUARES;
    if (given->false_easting == 200e3 && given->false_northing == 250e3)
        return IRISH_SQUARES;
    return given->false_easting == 500e3 && given->k0 == 0.9996 ? MILITARY_SQUARES : NO_SQUARES;
}

static struct zone zone_of(const struct map_spec *map)
{
    const struct map_parameters *given = &map->given;
    if (map->projection != &TRANSVERSE_MERCATOR)
        return (struct zone){.sort = NO_ZONE};
    return (struct zone){given->zone_width && !given->zone ? EVERY_ZONE : ONE_ZONE, given->lon0,
                         given->false_northing >= 1e7, squares_of(given)};
}

static struct step_fault set_map(struct step *step, const struct kernel *kernel)
{
    const struct map_spec *spec = &step->spec.map;
    struct map_system map;
    const struct step_fault fault = map_of_spec(spec, &map);
    step->judges = judges_of(spec, step->inverse);
    step->source = step->target = (struct datum_figures){spec->given.ellipsoid, spec->meridian};
    return fault.text ? fault : step_set_kernel(step, kernel, &map, sizeof map);
}

static struct step_fault prepare_map(struct step *step)
{
    const struct map_spec *spec = &step->spec.map;
    const struct map_parameters *given = &spec->given;
    if (!step->inverse) {
        step->signature = (struct signature){
            LAT_LON, KIND_GRID, WRITES_XY,
            .turned = given->westing | (unsigned)given->southing << 1, .grid_unit = given->unit};
        return set_map(step, &MAP_FORWARD);
    }
    if (given->zone_width && !given->zone && !given->prefix)
        return fault_in(IN_PREFIX, "without a prefix the zone is unknown; give its number");
    step->signature = (struct signature){EAST_NORTH, KIND_GEO, WRITES_XY, .zone = zone_of(spec)};
    step->signature.reads.grid_unit = given->unit;
    step->signature.reads.has_area = spec->area.count > 0;
    return set_map(step, &MAP_INVERSE);
}

static struct step_fault prepare_map_scale(struct step *step)
{
    const struct map_spec *spec = &step->spec.map;
    if (step->inverse)
        return fault_in(IN_USE,
                        "there is no way back from a scale factor; take mapscale out of the job");
    const struct step_fault fault = set_map(step, &MAP_SCALE);
    if (fault.text)
        return fault;
    if (!spec->projection->eastwards)
        return fault_in(IN_USE,
                        "the %s projection is not conformal, so its scale differs with the "
                        "direction; for one factor use a conformal grid, such as utm=",
                        spec->projection->title);
    step->signature = (struct signature){LAT_LON_HEIGHT, KIND_FACTORS, .writes = WRITES_XYZ};
    step->signature.reads.has_grid_in_feet = is_foot(spec->given.unit);
    return NO_FAULT;
}

const struct step_kind STEP_TRANSVERSE_MERCATOR = {prepare_map, "geo2tm", "tm2geo"};
const struct step_kind STEP_MAP = {prepare_map, "geo2map", "map2geo"};
const struct step_kind STEP_MAP_SCALE = {prepare_map_scale, "mapscale", NULL};
