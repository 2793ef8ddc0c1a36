/* The search knows three things of a place: the boxes that hold it, its regions, and which of the
 * grids that it tries have data there. So rulings are remembered by those, in `by_facts`. Many sets
 * of facts leave the areas with the same standings, and `by_standings` spares those a search.
 *
 * Most areas have no bearing on a job, and the atlas has only those that have mattered to some
 * search so far. A key of `by_standings` stays true when more come to matter: a place that gives
 * the same key now has the same standing of all that mattered then. */
#include "route/atlas.h"

#include "epsg/row.h"
#include "io/failure.h"
#include "route/coverage.h"
#include "route/memo.h"
#include "route/strips.h"

struct atlas {
    const struct graphs *world;
    bool has_years;
    struct courses *courses;
    struct graphs local;

    size_t count; /* of the areas that matter */
    long *codes;
    struct area *areas;
    size_t edges; /* that they are from */
    struct strips by_lat, by_lon;

    size_t tried, lack_words; /* grids that coverage.c has tried */
    uint64_t *lacks;          /* a bit for each that has no data at the place */

    uint64_t *key;
    struct memo by_facts, by_standings;
};

/* What by_standings holds where the place's own operations give no route. */
static struct ruling needs_neighbours;

/* ---- What matters ---- */

static void add_area(struct atlas *atlas, long code)
{
    struct area area;
    for (size_t i = 0; i < atlas->count; i++)
        if (atlas->codes[i] == code)
            return;
    if (!area_find(code, &area))
        return;
    atlas->codes = resize_array(atlas->codes, atlas->count + 1, sizeof *atlas->codes);
    atlas->areas = resize_array(atlas->areas, atlas->count + 1, sizeof *atlas->areas);
    atlas->codes[atlas->count] = code;
    atlas->areas[atlas->count++] = area;
}

static size_t count_mattering(const struct graph *local, const struct graph *whole)
{
    size_t count = 0;
    for (size_t i = 0; i < whole->count; i++)
        count += local->matters[i];
    return count;
}

static void add_areas(struct atlas *atlas, const struct graph *local, const struct graph *whole)
{
    for (size_t i = 0; i < whole->count; i++)
        for (struct span areas = whole->at[i].operation.entry.areas, code;
             local->matters[i] && span_next_item(&areas, ',', &code);)
            add_area(atlas, code_at(code));
}

/* Takes in the areas and the grids that the searches have come upon. */
static void catch_up(struct atlas *atlas)
{
    const struct graphs *world = atlas->world, *local = &atlas->local;
    const size_t known = atlas->count,
                 edges = count_mattering(&local->positions, &world->positions) +
                         count_mattering(&local->heights, &world->heights);
    if (edges > atlas->edges) {
        add_areas(atlas, &local->positions, &world->positions);
        add_areas(atlas, &local->heights, &world->heights);
    }
    atlas->edges = edges;
    if (atlas->key && atlas->count == known && atlas->tried == coverage_count())
        return;
    if (atlas->tried != coverage_count())
        memo_forget(&atlas->by_standings);
    memo_forget(&atlas->by_facts);
    strips_cut(&atlas->by_lat, atlas->areas, atlas->count, 0);
    strips_cut(&atlas->by_lon, atlas->areas, atlas->count, 1);
    atlas->tried = coverage_count();
    atlas->lack_words = (atlas->tried + WORD_BITS - 1) / WORD_BITS;
    atlas->lacks = resize_array(atlas->lacks, atlas->lack_words, sizeof *atlas->lacks);
    atlas->key = resize_array(atlas->key, atlas->count + atlas->lack_words + 2, sizeof *atlas->key);
}

struct atlas *atlas_open(const struct graphs *world, bool has_years, struct courses *courses)
{
    struct atlas *const atlas = zeroed_array(1, sizeof *atlas);
    atlas->world = world;
    atlas->has_years = has_years;
    atlas->courses = courses;
    atlas->local.positions.matters = zeroed_array(world->positions.count, sizeof(bool));
    atlas->local.heights.matters = zeroed_array(world->heights.count, sizeof(bool));
    catch_up(atlas);
    return atlas;
}

void atlas_close(struct atlas *atlas)
{
    if (!atlas)
        return;
    free(atlas->local.positions.matters);
    free(atlas->local.heights.matters);
    graphs_close(&atlas->local);
    strips_free(&atlas->by_lat);
    strips_free(&atlas->by_lon);
    memo_forget(&atlas->by_facts);
    memo_forget(&atlas->by_standings);
    free(atlas->codes);
    free(atlas->areas);
    free(atlas->lacks);
    free(atlas->key);
    free(atlas);
}

/* ---- Keys. Each function writes one, and returns its count of words ---- */

struct spot {
    double place[2]; /* the longitude is in its usual range */
    int regions;
};

/* The keys need this first. Returns whether any grid lacks data. */
static bool find_lacks(struct atlas *atlas, const struct spot *spot)
{
    bool any = false;
    for (size_t i = 0; i < atlas->tried; i++) {
        const bool lacks =
            coverage_is_for(i, spot->place) && coverage_lacks_data_at(i, spot->place);
        uint64_t *const word = &atlas->lacks[i / WORD_BITS];
        *word = (i % WORD_BITS ? *word : 0) | (uint64_t)lacks << i % WORD_BITS;
        any |= lacks;
    }
    return any;
}

static size_t start_key(struct atlas *atlas, uint64_t first)
{
    size_t count = 0;
    atlas->key[count++] = first;
    for (size_t i = 0; i < atlas->lack_words; i++)
        atlas->key[count++] = atlas->lacks[i];
    return count;
}

static inline size_t key_of_facts(struct atlas *atlas, const struct spot *spot)
{
    const uint64_t *const by_lat = boxes_across(&atlas->by_lat, spot->place[0]),
                          *const by_lon = boxes_across(&atlas->by_lon, spot->place[1]);
    size_t count = start_key(atlas, (uint64_t)spot->regions);
    for (size_t i = 0; i < atlas->by_lat.words; i++)
        atlas->key[count++] = by_lat[i] & by_lon[i];
    return count;
}

/* Of the areas that stand no worse than `worst`. */
static size_t key_of_standings(struct atlas *atlas, const struct spot *spot, enum standing worst)
{
    const struct locality locality = request_locality(atlas->world->request, spot->regions);
    size_t count = start_key(atlas, worst);
    for (size_t i = 0; i < atlas->count; i++) {
        const enum standing standing = area_holds(&atlas->areas[i], spot->place)
                                           ? area_standing(atlas->codes[i], locality)
                                           : OUTSIDE;
        if (standing <= worst)
            atlas->key[count++] = (uint64_t)atlas->codes[i] * OUTSIDE + standing;
    }
    return count;
}

/* ---- Rulings ---- */

static struct ruling *recall_by_standings(struct atlas *atlas, const struct spot *spot,
                                          enum standing worst)
{
    const size_t count = key_of_standings(atlas, spot, worst);
    return memo_recall(&atlas->by_standings, atlas->key, count);
}

static void keep_by_standings(struct atlas *atlas, const struct spot *spot, enum standing worst,
                              struct ruling *ruling)
{
    if (!recall_by_standings(atlas, spot, worst))
        memo_keep(&atlas->by_standings, atlas->key, key_of_standings(atlas, spot, worst), ruling);
}

static struct ruling *search_at(struct atlas *atlas, const struct spot *spot)
{
    static struct route route;
    graphs_narrow(&atlas->local, atlas->world, (struct whereabouts){spot->place, atlas->has_years});
    const bool is_found = route_choose(&atlas->local, INSTALLED_GRIDS, &route) == FOUND,
               is_own = is_found && route_is_own(&route, &atlas->local);
    struct ruling *const ruling =
        courses_rule(atlas->courses, &atlas->local, is_found ? &route : NULL);
    catch_up(atlas);
    find_lacks(atlas, spot);
    keep_by_standings(atlas, spot, OVER_THE_BORDER, is_own ? ruling : &needs_neighbours);
    if (!is_own)
        keep_by_standings(atlas, spot, ABROAD, ruling);
    return ruling;
}

static struct ruling *rule_on_new_facts(struct atlas *atlas, const struct spot *spot)
{
    struct ruling *ruling = recall_by_standings(atlas, spot, OVER_THE_BORDER);
    if (ruling == &needs_neighbours)
        ruling = recall_by_standings(atlas, spot, ABROAD);
    if (!ruling)
        ruling = search_at(atlas, spot);
    const size_t count = key_of_facts(atlas, spot);
    memo_keep(&atlas->by_facts, atlas->key, count, ruling);
    return ruling;
}

static inline struct ruling *ruling_at(struct atlas *atlas, const struct spot *spot)
{
    const size_t count = key_of_facts(atlas, spot);
    struct ruling *const ruling = memo_recall(&atlas->by_facts, atlas->key, count);
    return ruling ? ruling : rule_on_new_facts(atlas, spot);
}

void atlas_find_rulings(struct atlas *atlas, const struct block *places,
                        struct ruling *ruling[BLOCK_POINTS])
{
    int regions[BLOCK_POINTS];
    regions_of_block(places, regions);
    for (size_t i = 0; i < places->count; i++) {
        const struct spot spot = {{places->x[i], places->y[i]}, regions[i]};
        ruling[i] = NULL;
        if (places->status[i] != POINT_OK)
            continue;
        find_lacks(atlas, &spot);
        ruling[i] = ruling_at(atlas, &spot);
    }
}

/* The next angle at which the boxes or the regions may change. */
static double next_edge(const struct strips *strips, double angle, double end_of_patch)
{
    return fmax(fmin(strips->starts[strip_at(strips, angle) + 1], end_of_patch),
                nextafter(angle, INFINITY));
}

/* Where a grid has data is known only at the places that are tried. But a point at which the
 * route's own grid has none fails, and so is looked at anyway. */
static bool walk_box(struct atlas *atlas, struct bounds box, const struct ruling *ruling)
{
    enum { MOST_PLACES = 20000 };
    struct spot spot = {{box.south, box.west}, 0};
    double *const lat = &spot.place[0], *const lon = &spot.place[1];
    for (int places = 0; *lat <= box.north; places++) {
        const struct patch patch = patch_at(spot.place);
        spot.regions = patch.regions;
        if (places == MOST_PLACES || find_lacks(atlas, &spot) || ruling_at(atlas, &spot) != ruling)
            return false;
        *lon = next_edge(&atlas->by_lon, *lon, patch.east);
        if (*lon > box.east) {
            *lon = box.west;
            *lat = next_edge(&atlas->by_lat, *lat, patch.north);
        }
    }
    return true;
}

/* If more areas come to matter on the way, their edges may have been passed over. */
bool atlas_is_uniform(struct atlas *atlas, struct bounds box, const struct ruling *ruling)
{
    if (box.west <= -180 || box.east >= 180)
        return false;
    for (;;) {
        const size_t known = atlas->count;
        const bool is_uniform = walk_box(atlas, box, ruling);
        if (!is_uniform || atlas->count == known)
            return is_uniform;
    }
}
