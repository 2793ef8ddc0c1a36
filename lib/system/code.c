#include "system/code.h"

#include "epsg/values.h"
#include "io/failure.h"
#include "io/notice.h"

#include <stdio.h>

struct system system_from_entry(const struct entry *entry)
{
    const bool projected = entry_is_projected(entry);
    const struct entry base = projected ? catalogue_get(entry->source) : *entry;
    const enum system_kind geodetic =
        entry->kind == ENTRY_GEOCENTRIC ? SYSTEM_GEOCENTRIC : SYSTEM_GEOGRAPHIC;
    const struct datum_figures figures = figures_of_row(base.words);
    return (struct system){
        .kind = projected ? SYSTEM_PROJECTED : geodetic,
        .code = entry->code,
        .name = entry->name,
        .areas = entry->areas,
        .usual_code = entry->code,
        .usual_areas = entry->areas,
        .datum = {base.datum[0], base.code, base.name, figures},
        .figures = figures,
        .map = projected ? map_of_row(entry->words, figures) : (struct map_spec){0},
        .third_axis = entry->traits.has_heights ? ELLIPSOIDAL_HEIGHTS : NO_HEIGHTS,
        .ellipsoidal.unit = 1,
    };
}

static void give_heights(struct system *system, const struct entry *heights)
{
    system->third_axis = LEVELLED_HEIGHTS;
    system->levelled.code = heights->code;
    system->levelled.id = heights->datum[0];
    system->levelled.name = heights->name;
    system->levelled.axis = axis_of_entry(heights);
}

static _Noreturn void refuse_system(struct span text, struct span heights)
{
    refuse_command(
        "%.*s%s%.*s is not a system for positions; give a geographic, geocentric or projected "
        "code, and any heights after it, as in 28992+5709 or 25832+ellipsoid",
        SPAN_ARGUMENTS(text), span_is_empty(heights) ? "" : "+", SPAN_ARGUMENTS(heights));
}

struct system system_from_code(struct span text)
{
    const struct entry entry = catalogue_require(text);
    const struct entry flat = entry.kind == ENTRY_COMPOUND ? catalogue_get(entry.source) : entry;
    if (!entry_is_for_positions(&flat))
        refuse_system(text, span_of(""));
    struct system system = system_from_entry(&flat);
    if (entry.kind == ENTRY_COMPOUND) {
        const struct entry heights = catalogue_get(entry.target);
        give_heights(&system, &heights);
    }
    return system;
}

bool says_ellipsoid(struct span heights)
{
    return span_choice(heights, "ellipsoid|ellipsoidal") >= 0;
}

void system_add_heights(struct system *system, struct span heights)
{
    if (system_is_levelled(system))
        refuse_command("+%.*s cannot be added to a system that has its heights already; add it to "
                       "the horizontal system alone",
                       SPAN_ARGUMENTS(heights));
    if (says_ellipsoid(heights)) {
        system->third_axis = ELLIPSOIDAL_HEIGHTS;
        system->ellipsoidal.is_assumed = false;
        system->ellipsoidal.is_asked_for = true;
        return;
    }
    const struct entry entry = catalogue_require(heights);
    if (entry.kind != ENTRY_VERTICAL || system->kind == SYSTEM_GEOCENTRIC)
        refuse_system(span_of(system_flat_code(system).text), heights);
    if (system->ellipsoidal.unit != 1 && system->ellipsoidal.unit != axis_of_entry(&entry).unit)
        refuse_command("%.*s is in another unit than the definition's heights; give a height "
                       "system in that unit",
                       SPAN_ARGUMENTS(entry.name));
    give_heights(system, &entry);
}

struct system_code system_flat_code(const struct system *system)
{
    enum { LONGEST = 80 };
    const struct span typed = system->spelling;
    struct system_code code = {"..."};
    bool is_plain = true;
    for (const char *p = typed.start; p != typed.end; p++)
        is_plain &= is_letter(*p) || is_digit(*p) || is_one_of(*p, "./:_-");
    if (!typed.start)
        snprintf(code.text, sizeof code.text, "%ld", system->code);
    else if (span_length(typed) <= LONGEST && !span_holds(typed, '\''))
        snprintf(code.text, sizeof code.text, is_plain ? "%.*s" : "'%.*s'", SPAN_ARGUMENTS(typed));
    return code;
}

struct system_code system_code(const struct system *system)
{
    struct system_code code = system_flat_code(system);
    const size_t length = strlen(code.text);
    if (system->levelled.code)
        snprintf(code.text + length, sizeof code.text - length, "+%ld", system->levelled.code);
    else if (system->third_axis == ELLIPSOIDAL_HEIGHTS &&
             !(system->code && catalogue_get(system->code).traits.has_heights))
        snprintf(code.text + length, sizeof code.text - length, "+ellipsoid");
    return code;
}

void system_take_likely_datum(struct system *system)
{
    struct entry likely;
    if (!catalogue_find_code(system->likely_datum, &likely))
        return;
    note("the datum (%.*s) is taken for %.*s, by the other names in the definition",
         SPAN_ARGUMENTS(system->datum.name), SPAN_ARGUMENTS(likely.name));
    system->datum = system_from_entry(&likely).datum;
}

long system_hub_datum(const struct system *system)
{
    return system->shift.hub ? catalogue_get(system->shift.hub).datum[0] : system->datum.id;
}
