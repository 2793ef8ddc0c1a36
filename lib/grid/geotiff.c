/* What the tags of a grid mean: GeoTIFF 1.1 for its place, and PROJ's "Geodetic TIFF Grids" for the
 * metadata that say what its bands hold. */
#include "grid/grid.h"
#include "text/number.h"

#include <math.h>
#include <stdio.h>

enum {
    SUBFILE_TYPE = 254,
    PIXEL_SCALE = 33550,
    TIE_POINT = 33922,
    TRANSFORMATION = 34264,
    GEO_KEYS = 34735,
    METADATA = 42112,
    NO_DATA = 42113
};
enum {
    MODEL_KEY = 1024,
    RASTER_KEY,
    SYSTEM_KEY = 2048,
    ANGLE_UNIT_KEY = 2054,
    LENGTH_UNIT_KEY = 3076
};
/* EPSG's codes for units. */
enum { METRE = 9001, DEGREE = 9102, DEGREE_IN_ANY_FORM = 9122 };
enum { PROJECTED = 1, GEOGRAPHIC = 2, PIXEL_IS_AREA = 1, WHOLE_IMAGE = -1, NAMED_BANDS = 8 };

/* Where an image's metadata say nothing, those of earlier images of its type hold, as in PROJ. */
struct metadata {
    struct span own, latest, first;
};

static struct span text_of(const struct tiff *tiff, unsigned tag)
{
    const struct tiff_array array = tiff_find(tiff, tag);
    const char *const start = (const char *)array.start;
    return (struct span){start, start + strnlen(start, array.count)};
}

/* Moves past the next `mark`, and returns what came before it. */
static struct span pass(struct span *text, const char *mark)
{
    struct span before = {text->start, text->start};
    while ((before.end = memchr(before.end, *mark, (size_t)(text->end - before.end))) &&
           !span_starts_with((struct span){before.end, text->end}, mark))
        before.end++;
    text->start = before.end = before.end ? before.end : text->end;
    text->start += span_is_empty(*text) ? 0 : strlen(mark);
    return before;
}

static struct span attribute(struct span tag, const char *name)
{
    pass(&tag, name);
    return pass(&tag, "\"");
}

/* The text of <Item name="..." sample="...">; empty if there is none. */
static struct span item(struct span xml, const char *name, int band)
{
    for (pass(&xml, "<Item"); !span_is_empty(xml); pass(&xml, "<Item")) {
        const struct span tag = pass(&xml, ">");
        struct number sample;
        if (span_choice(attribute(tag, " name=\""), name) == 0 &&
            (number_parse(attribute(tag, " sample=\""), &sample) ? sample.value : WHOLE_IMAGE) ==
                band)
            return pass(&xml, "<");
    }
    return xml;
}

static struct span inherited(const struct metadata *metadata, const char *name, int band)
{
    struct span text = item(metadata->own, name, band);
    text = span_is_empty(text) ? item(metadata->latest, name, band) : text;
    return span_is_empty(text) ? item(metadata->first, name, band) : text;
}

static void metadata_advance(struct metadata *metadata, struct span own)
{
    const struct span type = item(own, "TYPE", WHOLE_IMAGE);
    if (!span_is_empty(item(metadata->own, "positive_value", 1)) ||
        !span_is_empty(item(metadata->own, "UNITTYPE", 0)))
        metadata->latest = metadata->own;
    if (!metadata->first.start ||
        (!span_is_empty(type) &&
         !span_equals_ignoring_case(type, item(metadata->first, "TYPE", WHOLE_IMAGE))))
        metadata->first = metadata->latest = own;
    metadata->own = own;
}

/* NaN if it is there and is no number. */
static double number_or(struct span text, double fallback)
{
    struct number number;
    if (span_is_empty(text))
        return fallback;
    return number_parse(text, &number) ? number.value : NAN;
}

static uint64_t geo_key(const struct tiff *tiff, unsigned key, uint64_t fallback)
{
    const struct tiff_array keys = tiff_find(tiff, GEO_KEYS);
    for (size_t i = 4; i + 3 < keys.count; i += 4)
        if (tiff_whole(keys, i) == key)
            return tiff_whole(keys, i + 3);
    return fallback;
}

static const char *read_place(const struct tiff *tiff, struct grid *grid)
{
    const struct tiff_array scale = tiff_find(tiff, PIXEL_SCALE), tie = tiff_find(tiff, TIE_POINT),
                            matrix = tiff_find(tiff, TRANSFORMATION);
    const bool by_matrix = tiff_real(matrix, 1) == 0 && tiff_real(matrix, 4) == 0;
    const uint64_t model = geo_key(tiff, MODEL_KEY, GEOGRAPHIC),
                   angles = geo_key(tiff, ANGLE_UNIT_KEY, DEGREE);
    const double across = tiff_real(by_matrix ? matrix : scale, 0),
                 down = by_matrix ? -tiff_real(matrix, 5) : tiff_real(scale, 1);
    const double inset = geo_key(tiff, RASTER_KEY, 0) == PIXEL_IS_AREA ? 0.5 : 0;
    const double top = by_matrix ? tiff_real(matrix, 7) - inset * down
                                 : tiff_real(tie, 4) + (tiff_real(tie, 1) - inset) * down;
    grid->west = by_matrix ? tiff_real(matrix, 3) + inset * across
                           : tiff_real(tie, 3) - (tiff_real(tie, 0) - inset) * across;
    grid->top_down = down > 0;
    grid->south = grid->top_down ? top - down * ((double)grid->rows - 1) : top;
    grid->lon_step = across;
    grid->lat_step = fabs(down);
    grid->planar = model == PROJECTED;
    if (isnan(grid->west + grid->south))
        return "a TIFF image that does not say where it lies, or lies askew; not a geodetic grid";
    if (grid->planar ? geo_key(tiff, LENGTH_UNIT_KEY, METRE) != METRE
                     : model != GEOGRAPHIC || (angles != DEGREE && angles != DEGREE_IN_ANY_FORM))
        return "the grid's nodes are not placed in degrees or in metres";
    return grid_complete(grid);
}

/* The units that a band may have. The first is that of a band that names none. */
struct units {
    const char *names;
    double size[8];
};

static const struct units ANGLES = {"|arc-second|degree|radian",
                                    {1.0 / 3600, 1.0 / 3600, 1, 57.295779513082320877}};
static const struct units LENGTHS = {"|metre|meter|m|millimetre|US survey foot|foot",
                                     {1, 1, 1, 1, 0.001, 1200.0 / 3937, 0.3048}};
static const struct units SPEEDS = {
    "|millimetres per year|millimetre per year|mm/year|mm/yr|metres per year|metre per year",
    {0.001, 0.001, 0.001, 0.001, 0.001, 1, 1}};

/* `names` are the descriptions that the band may have; without any, it is band `usual`. */
static const char *read_band(const struct metadata *metadata, const struct grid *grid,
                             const char *names, int usual, const struct units *units,
                             struct band *band)
{
    int index = span_is_empty(inherited(metadata, "DESCRIPTION", usual)) ? usual : -1;
    for (int i = 0; i < NAMED_BANDS; i++)
        index = span_choice(inherited(metadata, "DESCRIPTION", i), names) >= 0 ? i : index;
    if (index < 0 || (uint32_t)index >= grid->raster->bands)
        return "the grid lacks a band that its type needs, or calls it by another name";
    const int unit = span_choice(inherited(metadata, "UNITTYPE", index), units->names);
    const struct span way = inherited(metadata, "positive_value", index);
    const bool is_reversed = span_choice(way, "west|south|down") >= 0;
    if (unit < 0 || (!is_reversed && span_choice(way, "|east|north|up") < 0))
        return "the grid's values have an unknown unit or direction";
    const double factor = units->size[unit] * (is_reversed ? -1 : 1);
    *band = (struct band){.index = (uint32_t)index,
                          .scale = factor * number_or(item(metadata->own, "SCALE", index), 1),
                          .offset = factor * number_or(item(metadata->own, "OFFSET", index), 0) +
                                    number_or(inherited(metadata, "constant_offset", index), 0)};
    return isfinite(band->scale + band->offset) &&
                   (units == &LENGTHS ||
                    span_is_empty(inherited(metadata, "constant_offset", index)))
               ? NULL
               : "the grid's scale or offset cannot be read";
}

static const char *read_shifts(const struct metadata *metadata, struct grid *grid)
{
    const struct units *units = grid->planar ? &LENGTHS : &ANGLES;
    const char *const problem =
        read_band(metadata, grid, grid->planar ? "northing_offset" : "latitude_offset",
                  grid->planar, units, &grid->band[0]);
    grid->band_count = 2;
    return problem ? problem
                   : read_band(metadata, grid, grid->planar ? "easting_offset" : "longitude_offset",
                               !grid->planar, units, &grid->band[1]);
}

static const char *add_heights(const struct metadata *metadata, struct grid grid, int usual,
                               struct grid_list *list)
{
    const char *const problem =
        read_band(metadata, &grid,
                  "geoid_undulation|hydroid_height|vertical_offset|ellipsoidal_height_offset",
                  usual, &LENGTHS, &grid.band[0]);
    grid.band_count = 1;
    if (grid.planar)
        return "a grid of heights on a map projection, where one in latitude and longitude is "
               "needed";
    return problem ? problem : grid_list_add(list, &grid);
}

/* What three bands are called, and their usual places: the two for `main`, and that for `heights`.
 */
static const struct vector_bands {
    const char *names[3];
    int usual[3];
    const struct units *units;
} VECTORS[] = {
    [GRID_GEOCENTRIC] = {{"x_translation", "y_translation", "z_translation"}, {0, 1, 2}, &LENGTHS},
    [GRID_VELOCITY] = {{"north_velocity", "east_velocity", "up_velocity"}, {1, 0, 2}, &SPEEDS},
    [GRID_DISPLACEMENT] = {{"north_offset", "east_offset", "vertical_offset"}, {1, 0, 2}, &LENGTHS},
};

/* A displacement may lack its horizontal part, or its vertical one. */
static const char *add_vectors(const struct metadata *metadata, struct grid grid,
                               struct grid_set *set)
{
    const struct vector_bands *bands = &VECTORS[set->kind];
    const struct span parts = inherited(metadata, "DISPLACEMENT_TYPE", WHOLE_IMAGE);
    const bool may_lack = set->kind == GRID_DISPLACEMENT,
               has_pair =
                   !may_lack || (grid.raster->bands > 1 && span_choice(parts, "VERTICAL") < 0),
               has_third =
                   !may_lack || (grid.raster->bands != 2 && span_choice(parts, "HORIZONTAL") < 0);
    const char *problem = NULL;
    if (grid.planar)
        return "a grid on a map projection, where one in latitude and longitude is needed";
    grid.band_count = 2;
    for (int i = 0; i < 2 && has_pair && !problem; i++)
        problem = read_band(metadata, &grid, bands->names[i], bands->usual[i], bands->units,
                            &grid.band[i]);
    if (has_pair && !problem)
        problem = grid_list_add(&set->main, &grid);
    grid.band_count = 1;
    if (has_third && !problem)
        problem = read_band(metadata, &grid, bands->names[2], has_pair ? bands->usual[2] : 0,
                            bands->units, &grid.band[0]);
    return has_third && !problem ? grid_list_add(&set->heights, &grid) : problem;
}

enum image_type {
    UNTYPED,
    HORIZONTAL,
    IN_3D,
    ELLIPSOIDAL,
    GEOID,
    VERTICAL,
    VELOCITY,
    GEOCENTRIC,
    DISPLACEMENT
};

#define IMAGE_TYPES                                                                                \
    "|HORIZONTAL_OFFSET|GEOGRAPHIC_3D_OFFSET|ELLIPSOIDAL_HEIGHT_OFFSET|"                           \
    "VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL|VERTICAL_OFFSET_VERTICAL_TO_VERTICAL|VELOCITY|"        \
    "GEOCENTRIC_TRANSLATION|DEFORMATION_MODEL"

/* For an image that names none. */
static enum image_type type_by_bands(const struct metadata *metadata, const struct grid *grid)
{
    if (span_choice(inherited(metadata, "DESCRIPTION", 0), "east_velocity") == 0)
        return VELOCITY;
    return grid->raster->bands > 1 && !grid->planar ? HORIZONTAL : UNTYPED;
}

/* A later image with no type has that of the first. */
static const char *add_image(const struct metadata *metadata, struct grid *grid,
                             struct grid_set *set)
{
    static const enum grid_kind kinds[] = {
        [UNTYPED] = GRID_OF_HEIGHTS,    [HORIZONTAL] = GRID_ANGULAR,
        [IN_3D] = GRID_ANGULAR,         [GEOID] = GRID_GEOID,
        [VERTICAL] = GRID_VERTICAL,     [VELOCITY] = GRID_VELOCITY,
        [GEOCENTRIC] = GRID_GEOCENTRIC, [DISPLACEMENT] = GRID_DISPLACEMENT};
    static char complaint[200];
    const struct span name = inherited(metadata, "TYPE", WHOLE_IMAGE);
    const int named = span_choice(name, IMAGE_TYPES);
    if (named < 0) {
        snprintf(complaint, sizeof complaint, "a grid of the type %.*s, which no tool here applies",
                 span_length(name) < 60 ? (int)span_length(name) : 60, name.start);
        return complaint;
    }
    const enum image_type type =
        named == UNTYPED ? type_by_bands(metadata, grid) : (enum image_type)named;
    if (type == ELLIPSOIDAL)
        return add_heights(metadata, *grid, 0, &set->heights);
    const char *problem =
        grid_set_kind(set, kinds[type] == GRID_ANGULAR && grid->planar ? GRID_PLANAR : kinds[type]);
    if (problem)
        return problem;
    if (type >= VELOCITY)
        return add_vectors(metadata, *grid, set);
    if (grid_kind_is_of_heights(kinds[type]))
        return add_heights(metadata, *grid, 0, &set->main);
    if ((problem = read_shifts(metadata, grid)) || (problem = grid_list_add(&set->main, grid)))
        return problem;
    return type == IN_3D ? add_heights(metadata, *grid, 2, &set->heights) : NULL;
}

static const char *read_image(const struct tiff *tiff, const struct metadata *metadata,
                              struct raster *raster, struct grid_set *set)
{
    enum { UNSTATED, BILINEAR, BIQUADRATIC };
    const int method = span_choice(inherited(metadata, "interpolation_method", WHOLE_IMAGE),
                                   "|bilinear|biquadratic");
    const struct span no_data = text_of(tiff, NO_DATA);
    const double gap = number_or(no_data, raster->type == FLOAT32 ? GRID_USUAL_GAP : NAN);
    struct grid grid = {.rows = raster->height,
                        .columns = raster->width,
                        .raster = raster,
                        .type = raster->type,
                        .big_endian = raster->big_endian,
                        .biquadratic = method == BIQUADRATIC,
                        .gap =
                            raster->type == FLOAT32 && fabs(gap) < 3.4028235e38 ? (float)gap : gap,
                        .largest = 1e12};
    const char *const problem = read_place(tiff, &grid);
    const double target = number_or(inherited(metadata, "target_crs_epsg_code", WHOLE_IMAGE), 0);
    set->frame = (long)(geo_key(tiff, SYSTEM_KEY, 0) & UINT16_MAX);
    set->target = target > 0 && target <= UINT16_MAX ? (long)target : 0;
    if (method < 0)
        return "the grid asks for another interpolation than bilinear or biquadratic";
    return problem ? problem : add_image(metadata, &grid, set);
}

const char *geotiff_read(struct bytes file, const char *name, struct grid_set *set)
{
    enum { MOST_IMAGES = 2000, MOST_METADATA = 1 << 14 };
    struct metadata metadata = {span_of(""), span_of(""), {NULL, NULL}};
    uint64_t room = (uint64_t)4 << 30;
    struct tiff tiff;
    const char *problem = tiff_open(&tiff, file);
    while (!problem && tiff.next && !(problem = tiff_next_directory(&tiff))) {
        struct raster *raster;
        /* Overviews and masks. */
        if (tiff_number(&tiff, SUBFILE_TYPE, 0) & 5)
            continue;
        metadata_advance(&metadata, text_of(&tiff, METADATA));
        if (set->raster_count == MOST_IMAGES || span_length(metadata.own) > MOST_METADATA)
            return "over 2,000 subgrids, or over 16 KiB of metadata in one; is this the right "
                   "file?";
        if (!(problem = raster_open(&tiff, name, &room, &raster)) &&
            !(problem = grid_set_own(set, raster)))
            problem = read_image(&tiff, &metadata, raster, set);
    }
    if (!problem && set->kind == GRID_NONE)
        return set->heights.count > 0
                   ? "a grid of ellipsoidal height offsets alone, which no tool here applies"
                   : "the TIFF file holds no grid";
    grid_list_sort(&set->main);
    grid_list_sort(&set->heights);
    return problem;
}
