/* Each of PROJ's operations as steps of ours. */
#include "io/failure.h"
#include "syntax/ellipsoid_keys.h"
#include "syntax/grid_keys.h"
#include "syntax/map_keys.h"
#include "syntax/pipeline/translation.h"

/* EPSG's, and so ours, lies 0.2 mm further east. */
#define PARIS_IN_PROJ "2:20:14.025"

static void translate_noop(struct translation *translation, struct proj_words words, bool inverse)
{
    (void)translation;
    (void)inverse;
    finish_words(words);
}

static void read_order(const char *text, int order[3])
{
    static const char *const allowed[] = {"1|2|-1|-2", "1|2|-1|-2", "3|-3", "4"};
    struct span list = span_of(text), item;
    bool is_sound = true;
    for (int i = 0; is_sound && span_next_item(&list, ',', &item); i++) {
        is_sound = i < 4 && span_choice(item, allowed[i]) >= 0;
        if (is_sound && i < 3)
            order[i] = (*item.start == '-' ? -1 : 1) * (item.end[-1] - '0');
    }
    if (!is_sound || order[0] == order[1] || order[0] == -order[1])
        refuse_command("+order=%.40s cannot be run; only the first two axes may be exchanged",
                       text);
}

static void read_letters(const char *text, int order[3])
{
    if (span_choice((struct span){text, text + strnlen(text, 2)}, "en|ne|wn|nw|es|se|ws|sw") < 0 ||
        span_choice(span_of(text + 2), "u|d") < 0)
        refuse_command(
            "+axis=%.40s cannot be run; give e or w, and n or s, in either order, and then u or d",
            text);
    for (int i = 0; i < 3; i++) {
        const int place = span_choice((struct span){text + i, text + i + 1}, "e|n|u|w|s|d");
        order[i] = (place % 3 + 1) * (place < 3 ? 1 : -1);
    }
}

static void translate_axisswap(struct translation *translation, struct proj_words words,
                               bool inverse)
{
    const char *const numbers = proj_take(words, "order");
    const char *const letters = proj_take(words, "axis");
    int order[] = {1, 2, 3};
    if (!numbers == !letters)
        refuse_command("axisswap needs either +order or +axis");
    if (numbers)
        read_order(numbers, order);
    else
        read_letters(letters, order);
    defer_axes(translation, order, inverse);
    finish_words(words);
}

static enum angle_unit angle_unit_of(const char *name)
{
    return (enum angle_unit)(1 + span_choice(span_of(name ? name : ""), "rad|deg|grad"));
}

static void translate_unitconvert(struct translation *translation, struct proj_words words,
                                  bool inverse)
{
    static const char *const keys[2][2] = {{"xy_in", "xy_out"}, {"z_in", "z_out"}};
    const enum angle_unit from = angle_unit_of(proj_find(words, keys[0][inverse])),
                          to = angle_unit_of(proj_find(words, keys[0][!inverse]));
    if (from != NO_ANGLES && to != NO_ANGLES) {
        proj_take(words, keys[0][0]);
        proj_take(words, keys[0][1]);
        defer_angles(translation, from, to);
    } else {
        defer_unit(&translation->pending.plane, proj_take_unit(words, keys[0][inverse], 1),
                   proj_take_unit(words, keys[0][!inverse], 1));
    }
    defer_unit(&translation->pending.height, proj_take_unit(words, keys[1][inverse], 1),
               proj_take_unit(words, keys[1][!inverse], 1));
    finish_words(words);
}

static void hold(struct translation *translation, bool of_height, bool saves)
{
    const enum kind kind = of_height ? KIND_HEIGHT : KIND_GEO;
    bool *const is_held = of_height ? &translation->holds_height : &translation->holds_position;
    if (*is_held == saves)
        refuse_command(saves ? "a second push before the pop cannot be run; take it out"
                             : "this pop has no push; add it, or take the pop out");
    if (!of_height && has_read_position(translation) && translation->kind != KIND_GEO)
        refuse_command("+v_1 and +v_2 can be held only while they are angles");
    add_step(
        translation,
        (struct step_spec){of_height ? &STEP_HOLD_HEIGHT : &STEP_HOLD_POSITION, .restores = !saves},
        kind, kind);
    *is_held = saves;
    translation->has_held_height |= of_height;
}

static void hold_year(struct translation *translation, bool saves)
{
    if (saves)
        translation->time.held_year = translation->time.year;
    else if (translation->time.is_held)
        translation->time.year = translation->time.held_year;
    translation->time.is_held = saves;
}

static void translate_stack(struct translation *translation, struct proj_words words, bool inverse)
{
    const bool saves = (strcmp(proj_find(words, "proj"), "push") == 0) != inverse;
    const bool has_first = proj_take(words, "v_1"), has_second = proj_take(words, "v_2");
    if (has_first != has_second)
        refuse_command("+v_1 and +v_2 can be held only together");
    if (has_first)
        hold(translation, false, saves);
    if (proj_take(words, "v_3"))
        hold(translation, true, saves);
    if (proj_take(words, "v_4"))
        hold_year(translation, saves);
    finish_words(words);
}

/* Between PROJ's steps longitudes count from Greenwich, but within one from its +pm. */
static void turn_meridian(struct translation *translation, const char *meridian, bool to_greenwich)
{
    if (!meridian)
        return;
    params_add_pair(
        open_step(translation, &GEOSHIFT_FILTER, (struct proj_words){0}, KIND_GEO, KIND_GEO), "",
        to_greenwich ? "from_pm" : "to_pm",
        strcmp(meridian, "paris") == 0 ? PARIS_IN_PROJ : meridian);
    close_step(translation, read_step(translation), false);
}

static void translate_longlat(struct translation *translation, struct proj_words words,
                              bool inverse)
{
    const char *const meridian = proj_take(words, "pm"), *const datum = proj_find(words, "datum");
    if (datum && span_choice(span_of(datum), "WGS84|NAD83") >= 0)
        proj_take(words, "datum");
    turn_meridian(translation, meridian ? meridian : "0", inverse);
    finish_words(words);
}

/* For a step between X Y Z and another kind of coordinates. */
static void pass_conversion(struct translation *translation, const struct filter *filter,
                            enum kind from, enum kind to, struct proj_words words, bool inverse)
{
    add_default(open_step(translation, filter, words, inverse ? to : from, inverse ? from : to),
                ELLIPSOID_KEYS, "ellps", "GRS80");
    close_step(translation, read_step(translation), inverse);
    change_height(translation);
}

static void translate_cart(struct translation *translation, struct proj_words words, bool inverse)
{
    pass_conversion(translation, inverse ? &ECEF2GEO_FILTER : &GEO2ECEF_FILTER, KIND_GEO, KIND_ECEF,
                    words, inverse);
}

static void translate_topocentric(struct translation *translation, struct proj_words words,
                                  bool inverse)
{
    pass_conversion(translation, &ECEF2ENU_FILTER, KIND_ECEF, KIND_LOCAL, words, inverse);
}

/* For a step of ours that takes PROJ's words as they are. */
static void pass_step(struct translation *translation, const struct filter *filter, enum kind kind,
                      struct proj_words words, bool inverse)
{
    open_step(translation, filter, words, kind, kind);
    close_step(translation, read_step(translation), inverse);
}

static void translate_geogoffset(struct translation *translation, struct proj_words words,
                                 bool inverse)
{
    pass_step(translation, &GEOSHIFT_FILTER, KIND_GEO, words, inverse);
    if (proj_find(words, "dh"))
        change_height(translation);
}

static void translate_hgridshift(struct translation *translation, struct proj_words words,
                                 bool inverse)
{
    pass_step(translation, &GRIDSHIFT_FILTER, KIND_GEO, words, inverse);
}

static void translate_vgridshift(struct translation *translation, struct proj_words words,
                                 bool inverse)
{
    pass_step(translation, &VSHIFT_FILTER, KIND_GEO, words, inverse);
    change_height(translation);
}

/* Only its file tells what it reads. */
static void translate_gridshift(struct translation *translation, struct proj_words words,
                                bool inverse)
{
    const struct grid_files files = {proj_find(words, "grids"), .folder = translation->folder};
    const bool is_planar = files.names && grids_glance(&files, GRID_ANGULAR).kind == GRID_PLANAR;
    pass_step(translation, &GRIDSHIFT_FILTER, is_planar ? KIND_PLANE : KIND_GEO, words, inverse);
    if (!is_planar && !proj_find(words, "no_z_transform"))
        change_height(translation);
}

static void translate_xyzgridshift(struct translation *translation, struct proj_words words,
                                   bool inverse)
{
    pass_step(translation, &GRIDSHIFT_FILTER, KIND_ECEF, words, inverse);
}

/* Unlike PROJ's other steps, it takes degrees. Numbers that may be degrees are taken for them,
 * unless the pipeline has made lengths, for they then keep enough decimals. */
static void translate_tinshift(struct translation *translation, struct proj_words words,
                               bool inverse)
{
    const struct grid_files file = {proj_find(words, "file"), .folder = translation->folder};
    if (!file.names)
        refuse_command("tinshift needs +file");
    const struct triangulation *mesh = grids_glance(&file, GRID_NONE).triangulation;
    const enum vertex_units units = mesh ? mesh->units : VERTICES_UNNAMED;
    const bool is_angular =
        units == VERTICES_IN_DEGREES ||
        (units == VERTICES_UNNAMED &&
         (translation->angles != NO_ANGLES || (mesh && !has_read_position(translation))));
    if (is_angular)
        defer_angles(translation, IN_DEGREES, IN_RADIANS);
    pass_step(translation, mesh && !mesh->shifts_positions ? &VSHIFT_FILTER : &GRIDSHIFT_FILTER,
              is_angular ? KIND_GEO : KIND_PLANE, words, inverse);
    if (is_angular)
        defer_angles(translation, IN_RADIANS, IN_DEGREES);
    if (mesh && mesh->shifts_heights)
        change_height(translation);
}

/* A projection's own unit and axes are deferred as any others are. Its unit is that of the height
 * too.
 */
static void translate_projection(struct translation *translation, struct proj_words words,
                                 bool inverse)
{
    const char *const meridian = proj_take(words, "pm"), *const letters = proj_take(words, "axis");
    const double unit = proj_take_unit(words, "units|to_meter", 1),
                 height_unit = proj_take_unit(words, "vunits|vto_meter", unit);
    int order[] = {1, 2, 3};
    if (letters)
        read_letters(letters, order);
    if (!inverse) {
        turn_meridian(translation, meridian, false);
        add_projection(translation, words, false);
    }
    defer_axes(translation, order, inverse);
    defer_unit(&translation->pending.plane, inverse ? unit : 1, inverse ? 1 : unit);
    defer_unit(&translation->pending.height, inverse ? height_unit : 1, inverse ? 1 : height_unit);
    if (inverse) {
        add_projection(translation, words, true);
        turn_meridian(translation, meridian, true);
    }
}

/* The ellipsoid only finds the point in the grid, and any real one does that as well as ours. */
static void translate_deformation(struct translation *translation, struct proj_words words,
                                  bool inverse)
{
    if (proj_find(words, "xy_grids|z_grids"))
        refuse_command("+xy_grids and +z_grids cannot be run; give +grids with the model as one "
                       "GeoTIFF, as PROJ's data has it");
    const char *const grids = proj_take(words, "grids"), *const span = proj_take(words, "dt");
    const char *const epoch = proj_take(words, "t_epoch");
    if (!grids || !span == !epoch)
        refuse_command("deformation needs +grids, and either +dt or +t_epoch");
    finish_words(words);
    struct proj_word needed[] = {{"proj", "deformation", false},
                                 {"grids", grids, false},
                                 {span ? "dt" : "t_epoch", span ? span : epoch, false}};
    open_step(translation, &EPOCHSHIFT_FILTER, (struct proj_words){needed, 3}, KIND_ECEF,
              KIND_ECEF);
    struct step_spec spec = read_step(translation);
    if (epoch)
        spec.motion.year = take_year(translation);
    close_step(translation, spec, inverse);
}

/* It takes angles, and ours takes X Y Z. */
static void translate_defmodel(struct translation *translation, struct proj_words words,
                               bool inverse)
{
    struct step_spec conversion = {&STEP_GEOCENTRIC, .figures.ellipsoid = {GRS80_FIGURES}};
    struct proj_word model = {"model", proj_take(words, "model"), false};
    if (!model.value)
        refuse_command("defmodel needs +model");
    finish_words(words);
    add_step(translation, conversion, KIND_GEO, KIND_ECEF);
    open_step(translation, &EPOCHSHIFT_FILTER, (struct proj_words){&model, 1}, KIND_ECEF,
              KIND_ECEF);
    struct step_spec spec = read_step(translation);
    spec.deformation.year = take_year(translation);
    close_step(translation, spec, inverse);
    conversion.inverse = true;
    add_step(translation, conversion, KIND_ECEF, KIND_GEO);
    change_height(translation);
}

/* Later steps get the year. A field that an earlier step has read is rewritten, unless it is held.
 */
static void translate_set(struct translation *translation, struct proj_words words, bool inverse)
{
    (void)inverse;
    const double year = proj_take_number(words, "v_4", 0);
    if (proj_find(words, "v_1|v_2|v_3") || !is_epoch(year))
        refuse_command("+proj=set can only give +v_4 a year from %d to %d", EARLIEST_EPOCH,
                       LATEST_EPOCH);
    const bool rewrites = translation->time.is_read && !translation->time.is_held;
    if (rewrites && translation->kind != KIND_ECEF)
        refuse_command("the year cannot be set here; set it while the points are X Y Z");
    finish_words(words);
    translation->time.year = year;
    if (rewrites)
        add_step(translation,
                 (struct step_spec){&STEP_MOTION, .motion = {.velocity.source = GIVEN_GEOCENTRIC,
                                                             .year_out = year}},
                 KIND_ECEF, KIND_ECEF);
}

static const struct {
    const char *names;
    translator *translate;
} OPERATIONS[] = {
    {"noop", translate_noop},
    {"axisswap", translate_axisswap},
    {"unitconvert", translate_unitconvert},
    {"push|pop", translate_stack},
    {PROJ_GEOGRAPHIC_NAMES, translate_longlat},
    {"cart|geocent", translate_cart},
    {"topocentric", translate_topocentric},
    {"helmert|molobadekas", translate_helmert},
    {"molodensky", translate_molodensky},
    {"affine", translate_affine},
    {"geogoffset", translate_geogoffset},
    {"hgridshift", translate_hgridshift},
    {"vgridshift|vertoffset", translate_vgridshift},
    {"gridshift", translate_gridshift},
    {"xyzgridshift", translate_xyzgridshift},
    {"tinshift", translate_tinshift},
    {"deformation", translate_deformation},
    {"defmodel", translate_defmodel},
    {"set", translate_set},
    {PROJ_METHOD_NAMES, translate_projection},
};

void translate_operation(struct translation *translation, struct proj_words words, bool inverse)
{
    const char *const name = proj_find(words, "proj");
    if (!name)
        refuse_command("it has no +proj=; name its operation");
    for (size_t i = 0; i < sizeof OPERATIONS / sizeof *OPERATIONS; i++)
        if (span_choice(span_of(name), OPERATIONS[i].names) >= 0) {
            OPERATIONS[i].translate(translation, words, inverse);
            return;
        }
    refuse_command("+proj=%.60s cannot be run; man geochain lists the operations that can", name);
}
