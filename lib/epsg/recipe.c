#include "epsg/recipe.h"

#include "io/failure.h"
#include "text/decimal.h"

#include <math.h>
#include <stdio.h>

static const char METRES_UP[] = "height m";

PRINTF_LIKE(2, 0) static void add_list(struct recipe *recipe, const char *format, va_list arguments)
{
    const size_t room = sizeof recipe->text - recipe->length;
    const size_t length = (size_t)vsnprintf(recipe->text + recipe->length, room, format, arguments);
    if (length >= room)
        refuse_command("the steps are too long; give fewer operations");
    recipe->length += length;
}

PRINTF_LIKE(2, 3) static void add(struct recipe *recipe, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_list(recipe, format, arguments);
    va_end(arguments);
}

void recipe_step(struct recipe *recipe, const char *format, ...)
{
    va_list arguments;
    add(recipe, "%s", recipe->length > 0 ? recipe->joint : "");
    va_start(arguments, format);
    add_list(recipe, format, arguments);
    va_end(arguments);
}

void recipe_want_angles(struct recipe *recipe)
{
    if (recipe->is_geocentric)
        recipe_step(recipe, "ecef2geo %.*s", SPAN_ARGUMENTS(recipe->earth));
    recipe->is_geocentric = false;
}

void recipe_want_xyz(struct recipe *recipe)
{
    if (!recipe->is_geocentric)
        recipe_step(recipe, "geo2ecef %.*s", SPAN_ARGUMENTS(recipe->earth));
    recipe->is_geocentric = true;
}

/* vshift's words for one side, left out where they are its defaults. */
static void add_heights(struct recipe *recipe, const char *side, struct span heights)
{
    struct span way;
    span_next_item(&heights, ' ', &way);
    if (span_choice(way, "depth") == 0)
        add(recipe, " %s=depth", side);
    if (span_choice(heights, "m") != 0)
        add(recipe, " %s_units=%.*s", side, SPAN_ARGUMENTS(heights));
}

void recipe_want_heights(struct recipe *recipe, struct span heights)
{
    if (span_is_empty(recipe->heights) || span_equals_ignoring_case(recipe->heights, heights))
        return;
    recipe_step(recipe, "vshift");
    add_heights(recipe, "in", recipe->heights);
    add_heights(recipe, "out", heights);
    recipe->heights = heights;
}

void recipe_projection(struct recipe *recipe, const struct entry *system, bool inverse, bool whole)
{
    static const char *const tools[2][2] = {{"geo2map ", "map2geo "}, {"geo2tm ", "tm2geo "}};
    const struct span earth = catalogue_get(system->source).words;
    recipe_step(recipe, "%s%.*s %.*s", whole ? tools[system->kind == ENTRY_TM][inverse] : "",
                SPAN_ARGUMENTS(earth), SPAN_ARGUMENTS(system->words));
}

void recipe_words(struct recipe *recipe, const struct link *link)
{
    const struct entry *operation = &link->operation;
    const bool has_file = has_grid_file(operation);
    const struct grid_file file =
        has_file ? grid_file_of(operation) : (struct grid_file){operation->words, false, true};
    if (operation->code == 0)
        add(recipe, "-f %s", recipe->file);
    else
        add(recipe, "%s%.*s",
            !has_file                        ? ""
            : operation->kind == ENTRY_GEOID ? "geoid="
                                             : "grid=",
            SPAN_ARGUMENTS(file.words));
    if (operation->kind > ENTRY_GEOID)
        add_heights(recipe, "in", catalogue_get(operation->source).words);
    if (operation->kind >= ENTRY_GEOID)
        add_heights(recipe, "out", catalogue_get(operation->target).words);
    if (recipe->year != 0 && (operation->code == 0 || entry_notes(operation, "time-dependent")))
        add(recipe, " t=%s", decimal_exact(recipe->year).text);
    if (link->inverse != file.reversed)
        add(recipe, " -I");
}

/* Grids count from Greenwich. */
static void add_height_step(struct recipe *recipe, const struct link *link, struct span from,
                            struct span to)
{
    const double meridian =
        link->operation.kind == ENTRY_VERTICAL_OFFSET ? 0 : earth_meridian(recipe->earth);
    recipe_want_angles(recipe);
    recipe_want_heights(recipe, from);
    if (meridian != 0)
        recipe_step(recipe, "geoshift from_pm=%s", decimal_exact(meridian).text);
    recipe_step(recipe, "vshift ");
    recipe_words(recipe, link);
    if (meridian != 0)
        recipe_step(recipe, "geoshift to_pm=%s", decimal_exact(meridian).text);
    recipe->heights = link->operation.kind == ENTRY_GEOID && link->inverse ? span_of("") : to;
}

/* A levelled height stands in for the ellipsoidal one, and is then put back. */
static void add_datum_step(struct recipe *recipe, const struct link *link, struct span from,
                           struct span to)
{
    const enum entry_kind kind = link->operation.kind;
    const bool holds = !span_is_empty(recipe->heights) && kind != ENTRY_OFFSET;
    recipe->earth = recipe->is_geocentric ? recipe->earth : from;
    if (holds) {
        recipe_want_heights(recipe, span_of(METRES_UP));
        recipe_step(recipe, "vshift hold=save");
    }
    (kind == ENTRY_HELMERT ? recipe_want_xyz : recipe_want_angles)(recipe);
    recipe_step(recipe, "%s ",
                kind == ENTRY_HELMERT ? "helmert"
                : kind == ENTRY_GRID  ? "gridshift"
                                      : "geoshift");
    recipe_words(recipe, link);
    recipe->earth = to;
    if (holds) {
        recipe_want_angles(recipe);
        recipe_step(recipe, "vshift hold=restore");
    }
}

void recipe_link(struct recipe *recipe, const struct link *link)
{
    struct link parts[MOST_PARTS];
    const int count = link_parts(link, parts);
    if (count == 0)
        refuse_command("%ld cannot be run (its steps do not join); give them one by one",
                       link->operation.code);
    for (const struct link *part = parts; part < parts + count; part++) {
        const struct span ends[] = {catalogue_get(part->operation.source).words,
                                    catalogue_get(part->operation.target).words};
        (part->operation.kind >= ENTRY_GEOID ? add_height_step : add_datum_step)(
            recipe, part, ends[part->inverse], ends[!part->inverse]);
    }
}

void recipe_area(struct recipe *recipe, const struct entry *entry, double margin)
{
    const double meridian = earth_meridian(recipe->earth);
    struct span areas = entry->areas;
    struct area area, first;
    if (!catalogue_next_area(&areas, &first) ||
        (first.south - margin <= -90 && first.north + margin >= 90 &&
         first.east - first.west + 2 * margin >= 360))
        return;
    recipe_want_angles(recipe);
    recipe_step(recipe, "geoshift area=\"EPSG %ld, ", entry->code);
    for (const char *p = first.name.start; p < first.name.end; p++)
        add(recipe, "%c", is_one_of(*p, "\":") ? ' ' : *p);
    add(recipe, "\" extent");
    areas = entry->areas;
    for (char mark = '='; catalogue_next_area(&areas, &area); mark = ',')
        add(recipe, "%c%.12g,%.12g,%.12g,%.12g", mark, area.south - margin,
            area.west - margin - meridian, area.north + margin, area.east + margin - meridian);
}
