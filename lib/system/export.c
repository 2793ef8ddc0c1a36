#include "system/export.h"

#include "epsg/names.h"
#include "io/failure.h"
#include "io/notice.h"
#include "syntax/map_keys.h"
#include "system/definition.h"
#include "system/read.h"
#include "system/wkt_site_writer.h"

#define NO_SYSTEM "only a projection followed by affine2d is a coordinate system; try --show=proj"

static bool changes_heights(const struct step *step)
{
    if (step->spec.kind != &STEP_HEIGHT_OFFSET)
        return step->signature.writes & WRITES_Z && step->spec.kind != &STEP_HOLD_HEIGHT;
    const struct vertical_offset change = offset_of_spec(&step->spec.height, false);
    return change.in_unit != change.out_unit || change.direction != 1 || change.before != 0 ||
           change.after != 0;
}

/* crs2crs writes offsets of 0 to check an area. */
static bool moves_points(const struct step *step)
{
    const struct offset_spec *offset = &step->spec.offset;
    if (step->spec.kind == &STEP_OFFSET)
        return offset->lat != 0 || offset->lon != 0 || offset->from_meridian != offset->to_meridian;
    return step->signature.writes & WRITES_XY;
}

static bool projects(const struct step *step)
{
    const struct step_kind *const kind = step->spec.kind;
    return (kind == &STEP_MAP || kind == &STEP_TRANSVERSE_MERCATOR) && !step->inverse;
}

/* The site's coordinates are those that the job writes, in its order. */
static void follow_steps(const struct chain *chain, struct map_spec *map, struct site_grid *site)
{
    bool loses_heights = false;
    for (int i = 0; i < chain->count; i++) {
        const struct step *step = chain->step[i];
        affine_exchange(&site->affine, false, map->projection && chain->exchange[i]);
        loses_heights |= changes_heights(step);
        if (projects(step) && !map->projection) {
            *map = step->spec.map;
        } else if (step->spec.kind == &STEP_AFFINE && map->projection) {
            site->affine = affine_after(step->prepared, &site->affine);
            site->is_given = true;
        } else if (moves_points(step)) {
            refuse_command("step %d (%s) cannot be written as WKT, because " NO_SYSTEM, i + 1,
                           step_name(&step->spec));
        }
    }
    if (!site->is_given)
        refuse_command("the job has too few steps, because " NO_SYSTEM);
    affine_exchange(&site->affine, false, chain->exchange[chain->count]);
    if (loses_heights)
        note("what the job does to the heights is left out, because the system has only two axes");
}

/* The job does not say if its affine changes the unit, but then its scale tells. */
static double unit_of_site(const struct affine *affine, double base)
{
    const double own = base / sqrt(fabs(affine->a[1] * affine->b[2] - affine->a[2] * affine->b[1]));
    const double units[] = {1, FOOT, 1200.0 / 3937};
    double nearest = units[0];
    for (size_t i = 1; i < sizeof units / sizeof *units; i++)
        nearest = fabs(units[i] - own) < fabs(nearest - own) ? units[i] : nearest;
    if (fabs(own / base - 1) < 0.01 || !(fabs(own / nearest - 1) < 0.01))
        return base;
    note("by the scale of affine2d, the site's unit is taken to be %s", length_unit_name(nearest));
    return nearest;
}

/* A system with two angles, on the datum that was given. */
static struct entry geographic_system(const char *given, const struct map_spec *map)
{
    const struct system system = system_read(given ? given : "4326", "--datum");
    const struct datum_figures own = {map->given.ellipsoid, map->meridian};
    struct entry geographic;
    if (!datum_find(system.datum.id, &geographic) || system.shift.hub)
        refuse_command("--datum needs a datum that the catalogue knows; give an EPSG code");
    if (!given && !figures_equal(own, system.datum.figures))
        refuse_command("the job is not on the ellipsoid of WGS 84; name the system of its angles, "
                       "as in --datum=4258");
    if (!figures_agree(own, system.datum.figures, SAME_ELLIPSOID))
        refuse_command("the job has another ellipsoid or prime meridian than %.*s (%.*s); give "
                       "--datum the system of its angles",
                       SPAN_ARGUMENTS(geographic.name), SPAN_ARGUMENTS(geographic.words));
    return system.code && system.kind == SYSTEM_GEOGRAPHIC && system.third_axis == NO_HEIGHTS
               ? catalogue_get(system.code)
               : geographic;
}

struct span export_site_grid(const struct chain *chain, struct span name, const char *datum)
{
    struct map_spec map = {0};
    struct site_grid site = {.name = keep_name(name, "Site grid"),
                             .affine = {.a[1] = 1, .b[2] = 1}};
    follow_steps(chain, &map, &site);
    map_check_for_proj(&map);
    if (affine_is_singular(site.affine))
        refuse_command("affine2d maps the plane onto a line, and that is no system; check it");
    site.unit = unit_of_site(&site.affine, map.given.unit);
    site.westing = map.given.westing;
    site.southing = map.given.southing;
    const struct entry geographic = geographic_system(datum, &map);
    return wkt_of_site_grid(&site, chain->signature.result_order, &map, &geographic);
}
