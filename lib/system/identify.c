/* One grid can be written in many ways: with one standard parallel or two, in feet or in metres,
 * from another origin. So two grids are compared by what they make of some points. */
#include "system/identify.h"

#include "epsg/areas.h"
#include "epsg/names.h"
#include "epsg/realisations.h"
#include "epsg/values.h"
#include "system/code.h"

#define SAME_METRES 0.001

/* Three by three, well inside the area. */
static void spread_points(struct span areas, double meridian, struct block *block)
{
    static const double shares[] = {0.1, 0.5, 0.9};
    struct area area = {.south = -80, .north = 80, .west = -180, .east = 180};
    areas_next(&areas, &area);
    block->count = 9;
    for (size_t i = 0; i < block->count; i++) {
        block->x[i] = area.south + shares[i / 3] * (area.north - area.south);
        block->y[i] = area.west + shares[i % 3] * (area.east - area.west) - meridian;
        block->status[i] = POINT_OK;
    }
}

/* It saves reading hundreds of zones. Belgium's Lambert has two meridians, a hundredth apart. */
static bool has_meridian_near(const struct map_spec *own, const struct entry *other)
{
    return fabs(remainder(own->given.lon0 - central_meridian_of_row(other->words), 360)) < 0.1;
}

static bool project(const struct map_spec *spec, struct block *block)
{
    struct map_system map;
    if (map_of_spec(spec, &map).text)
        return false;
    MAP_FORWARD.portable(&map, block);
    return true;
}

static bool maps_agree(const struct map_spec *own, const struct system *other)
{
    static struct block ours, theirs;
    bool has_point = false;
    spread_points(other->areas, other->figures.meridian, &ours);
    theirs = ours;
    if (!project(own, &ours) || !project(&other->map, &theirs))
        return false;
    for (size_t i = 0; i < ours.count; i++) {
        const double apart =
            other->map.given.unit * hypot(ours.x[i] - theirs.x[i], ours.y[i] - theirs.y[i]);
        if (theirs.status[i] == POINT_OK && (ours.status[i] != POINT_OK || !(apart <= SAME_METRES)))
            return false;
        has_point |= theirs.status[i] == POINT_OK;
    }
    return has_point;
}

/* An older definition has the datum that its system had then. */
static bool is_on_datum(const struct entry *entry, long datum)
{
    return entry->datum[0] == datum || entry->traits.former_datum == datum;
}

bool system_equals(const struct system *system, const struct entry *entry)
{
    const bool is_projected = system->kind == SYSTEM_PROJECTED;
    if (system->site || !entry_is_for_positions(entry) || !is_on_datum(entry, system->datum.id) ||
        entry_is_projected(entry) != is_projected ||
        (is_projected && !has_meridian_near(&system->map, entry)))
        return false;
    const struct system other = system_from_entry(entry);
    if (other.kind != system->kind ||
        !meridians_agree(system->figures.meridian, other.figures.meridian))
        return false;
    return is_projected ? maps_agree(&system->map, &other)
                        : figures_equal(system->figures, other.figures);
}

/* Programs spell a datum in their own ways, but keep the grid's name after it. */
static size_t length_of_shared_name(struct span own, struct span known)
{
    const struct span grid = span_last_item(known, '/');
    return name_holds(own, grid) ? span_length(grid) : 0;
}

/* Esri shortens some words, as in GK for Gauss-Kruger. */
static int shared_words(struct span own, struct span known)
{
    int count = 0;
    while (!span_is_empty(known)) {
        const struct span word = name_take_word(&known);
        bool is_shared = false;
        for (struct span rest = own; !span_is_empty(rest) && !span_is_empty(word);)
            is_shared |= span_equals_ignoring_case(name_take_word(&rest), word);
        count += is_shared;
    }
    return count;
}

/* Each counts only between those that are alike in all before it. */
enum { NO_SPARE_AXIS, SAME_NAME, CURRENT, SHARED_NAME, SHARED_WORDS, SAME_AXES, WIDTH, MEASURES };

struct likeness {
    double by[MEASURES];
};

static struct likeness likeness_of(const struct system *system, const struct entry *entry)
{
    const bool has_heights = system->third_axis == ELLIPSOIDAL_HEIGHTS;
    return (struct likeness){{
        [NO_SPARE_AXIS] = entry->traits.has_heights <= has_heights,
        [SAME_NAME] = name_is_or_was(system->name, entry->name, entry->former_names),
        [CURRENT] = !entry->traits.is_deprecated,
        [SHARED_NAME] = (double)length_of_shared_name(system->name, entry->name),
        [SHARED_WORDS] = shared_words(system->name, entry->name),
        [SAME_AXES] = entry->traits.has_heights == has_heights,
        [WIDTH] = areas_size(entry->areas),
    }};
}

static bool is_more_alike(const struct likeness *one, const struct likeness *other)
{
    int i = 0;
    while (i < WIDTH && one->by[i] == other->by[i])
        i++;
    return one->by[i] > other->by[i];
}

bool system_find_equal(const struct system *system, struct entry *found)
{
    struct likeness best = {{0}};
    bool is_found = false;
    for (size_t index = 0; index < catalogue_size() && system_has_known_datum(system); index++) {
        if (!datums_meet(catalogue_datum(index), system->datum.id))
            continue;
        const struct entry entry = catalogue_entry(index);
        if (!system_equals(system, &entry))
            continue;
        const struct likeness likeness = likeness_of(system, &entry);
        if (!is_found || is_more_alike(&likeness, &best)) {
            is_found = true;
            best = likeness;
            *found = entry;
        }
    }
    return is_found;
}

void system_take_usual_areas(struct system *system)
{
    struct entry equal;
    if (span_is_empty(system->areas) && system_find_equal(system, &equal)) {
        system->usual_code = equal.code;
        system->usual_areas = equal.areas;
    }
}

/* `index` starts at 0. */
static bool next_projected_namesake(struct span name, size_t *index, struct entry *found)
{
    while (*index < catalogue_size()) {
        const size_t row = (*index)++;
        if (!name_is_or_was(name, catalogue_name(row), catalogue_former_names(row)))
            continue;
        *found = catalogue_entry(row);
        if (entry_is_projected(found))
            return true;
    }
    return false;
}

bool system_find_projected(struct span name, struct entry *found)
{
    bool is_found = false;
    struct entry entry;
    for (size_t index = 0; next_projected_namesake(name, &index, &entry); is_found = true)
        if (!is_found || found->traits.is_deprecated)
            *found = entry;
    return is_found;
}

bool system_find_turned_namesake(const struct system *system, struct entry *found)
{
    for (size_t index = 0; next_projected_namesake(system->name, &index, found);) {
        const struct map_parameters map = system_from_entry(found).map.given;
        if (map.westing || map.southing)
            return true;
    }
    return false;
}
