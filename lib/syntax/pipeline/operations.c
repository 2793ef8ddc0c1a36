#include "syntax/pipeline/operations.h"

#include "io/failure.h"
#include "syntax/grid_keys.h"
#include "syntax/map_keys.h"
#include "syntax/pipeline/linear.h"
#include "syntax/pipeline/time.h"

/* EPSG's, and so ours, lies 0.2 mm further east. */
#define PARIS_IN_PROJ "2:20:14.025"

typedef void translator(struct translation *translation, struct proj_words words, bool inverse);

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
    owe_axes(translation, order, inverse);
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
        owe_angles(translation, from, to);
    } else {
        owe_unit(&translation->debt.plane, proj_take_unit(words, keys[0][inverse], 1),
                 proj_take_unit(words, keys[0][!inverse], 1));
    }
    owe_unit(&translation->debt.height, proj_take_unit(words, keys[1][inverse], 1),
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
    begin_step(translation, of_height ? "vshift" : "geoshift", kind, kind);
    script_add_word(translation->script, "hold=%s", saves ? "save" : "restore");
    *is_held = saves;
    translation->has_held_height |= of_height;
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
        translation->time.is_held = saves;
    finish_words(words);
}

/* Between PROJ's steps longitudes count from Greenwich, but within one from its +pm. */
static void turn_meridian(struct translation *translation, const char *meridian, bool to_greenwich)
{
    if (!meridian)
        return;
    begin_step(translation, "geoshift", KIND_GEO, KIND_GEO);
    script_add_word(translation->script, "%s=%s", to_greenwich ? "from_pm" : "to_pm",
                    strcmp(meridian, "paris") == 0 ? PARIS_IN_PROJ : meridian);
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

static void add_default_ellipsoid(struct translation *translation, struct proj_words words)
{
    if (!proj_find(words, ELLIPSOID_WORDS "|datum"))
        script_add_word(translation->script, "ellps=GRS80");
}

static void translate_cart(struct translation *translation, struct proj_words words, bool inverse)
{
    begin_step(translation, inverse ? "ecef2geo" : "geo2ecef", inverse ? KIND_ECEF : KIND_GEO,
               inverse ? KIND_GEO : KIND_ECEF);
    pass_words(translation, words);
    add_default_ellipsoid(translation, words);
    change_height(translation);
}

static void translate_topocentric(struct translation *translation, struct proj_words words,
                                  bool inverse)
{
    begin_step(translation, "ecef2enu", inverse ? KIND_LOCAL : KIND_ECEF,
               inverse ? KIND_ECEF : KIND_LOCAL);
    pass_words(translation, words);
    add_default_ellipsoid(translation, words);
    add_direction(translation, inverse);
    change_height(translation);
}

static void translate_default_molodensky(struct translation *translation, struct proj_words words,
                                         bool inverse)
{
    translate_molodensky(translation, words, inverse);
    add_default_ellipsoid(translation, words);
}

/* For a step of ours that takes PROJ's words as they are. */
static void pass_step(struct translation *translation, const char *filter, enum kind kind,
                      struct proj_words words, bool inverse)
{
    begin_step(translation, filter, kind, kind);
    pass_words(translation, words);
    add_direction(translation, inverse);
}

static void translate_geogoffset(struct translation *translation, struct proj_words words,
                                 bool inverse)
{
    pass_step(translation, "geoshift", KIND_GEO, words, inverse);
    if (proj_find(words, "dh"))
        change_height(translation);
}

static void translate_hgridshift(struct translation *translation, struct proj_words words,
                                 bool inverse)
{
    pass_step(translation, "gridshift", KIND_GEO, words, inverse);
}

static void translate_vgridshift(struct translation *translation, struct proj_words words,
                                 bool inverse)
{
    pass_step(translation, "vshift", KIND_GEO, words, inverse);
    change_height(translation);
}

/* Only its file tells what it reads. */
static void translate_gridshift(struct translation *translation, struct proj_words words,
                                bool inverse)
{
    const char *const names = proj_find(words, "grids");
    const bool is_planar =
        names &&
        grids_glance(&(struct grid_files){names, .folder = script_folder(translation->script)},
                     GRID_ANGULAR)
                .kind == GRID_PLANAR;
    pass_step(translation, "gridshift", is_planar ? KIND_PLANE : KIND_GEO, words, inverse);
    if (!is_planar && !proj_find(words, "no_z_transform"))
        change_height(translation);
}

/* A projection's own unit and axes are owed as any others are. Its unit is that of the height too.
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
        begin_projection(translation, words, false);
    }
    owe_axes(translation, order, inverse);
    owe_unit(&translation->debt.plane, inverse ? unit : 1, inverse ? 1 : unit);
    owe_unit(&translation->debt.height, inverse ? height_unit : 1, inverse ? 1 : height_unit);
    if (inverse) {
        begin_projection(translation, words, true);
        turn_meridian(translation, meridian, true);
    }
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
    {"molodensky", translate_default_molodensky},
    {"affine", translate_affine},
    {"geogoffset", translate_geogoffset},
    {"hgridshift", translate_hgridshift},
    {"vgridshift", translate_vgridshift},
    {"gridshift", translate_gridshift},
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
