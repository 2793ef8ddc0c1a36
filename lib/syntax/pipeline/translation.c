#include "syntax/pipeline/translation.h"

#include "io/failure.h"

static const struct unit_change NO_CHANGE = {1, 1};

/* Of the step that is being read from PROJ's words. */
static struct command command;
static const struct filter *its_filter;

void translation_open(struct translation *translation, struct chain *chain, const char *folder)
{
    *translation = (struct translation){.chain = chain,
                                        .folder = folder,
                                        .pending = {.plane = NO_CHANGE, .height = NO_CHANGE},
                                        .input = KIND_HEIGHT,
                                        .kind = KIND_HEIGHT};
}

void defer_axes(struct translation *translation, const int order[3], bool inverse)
{
    struct pending *pending = &translation->pending;
    const bool exchanges = order[0] == 2 || order[0] == -2;
    const bool before[] = {pending->negated[0], pending->negated[1]};
    for (int i = 0; i < 2; i++)
        pending->negated[i] = before[i != exchanges] != (order[inverse ? i != exchanges : i] < 0);
    pending->negated[2] ^= order[2] < 0;
    pending->exchanged ^= exchanges;
}

void defer_unit(struct unit_change *change, double from, double to)
{
    if (from == change->to)
        change->to = to;
    else
        *change = (struct unit_change){change->from * from, change->to * to};
    if (!isnormal(change->from / change->to) || !isnormal(change->to / change->from))
        refuse_command("its units are too far apart; check them");
    if (fabs(change->from / change->to - 1) < 1e-15)
        *change = NO_CHANGE;
}

/* cct reads degrees where the first step wants radians. */
void defer_angles(struct translation *translation, enum angle_unit from, enum angle_unit to)
{
    if (!has_read_position(translation) && translation->angles == NO_ANGLES)
        translation->input_angles = translation->angles = from;
    if (translation->angles != from)
        refuse_command(
            "its input is not in the units that it takes; check the unitconvert steps before it");
    translation->angles = to;
    /* All that a pipeline with no real step tells of the order. */
    if (!has_read_position(translation) && to == IN_RADIANS)
        translation->angle_order = translation->pending.exchanged ? NORTH_FIRST : EAST_FIRST;
}

static void append(struct translation *translation, const struct step_spec *spec)
{
    translation->has_steps = true;
    if (translation->chain)
        refuse_fault(NULL, chain_add(translation->chain, spec));
}

double take_year(struct translation *translation)
{
    translation->time.is_read |= translation->time.year == 0;
    return translation->time.year;
}

void finish_words(struct proj_words words)
{
    for (int i = 0; i < words.count; i++)
        words.at[i].is_taken |=
            span_choice(span_of(words.at[i].key), "proj|no_defs|over|approx|" ELLIPSOID_WORDS) >= 0;
    proj_refuse_rest(words);
}

static bool is_change(struct unit_change change)
{
    return change.from != change.to;
}

/* PROJ's steps take heights upward. So one that is turned before its first use was a depth, and any
 * other becomes one. */
static void settle_height(struct translation *translation, bool is_for_step)
{
    struct pending *pending = &translation->pending;
    if (!pending->negated[2] && !is_change(pending->height))
        return;
    struct height_spec height = {.in = {LEVELLED, pending->height.from},
                                 .out = {LEVELLED, pending->height.to}};
    if (pending->negated[2])
        (is_for_step && !translation->changes_height ? &height.in : &height.out)->sort = DEPTHS;
    append(translation, &(struct step_spec){&STEP_HEIGHT_OFFSET, .height = height});
    change_height(translation);
    pending->negated[2] = false;
    pending->height = NO_CHANGE;
}

static bool has_sign_or_unit(const struct pending *pending)
{
    return pending->negated[0] || pending->negated[1] || is_change(pending->plane);
}

static bool has_plane_change(const struct pending *pending)
{
    return pending->exchanged || has_sign_or_unit(pending);
}

static void forget_plane(struct pending *pending)
{
    pending->exchanged = pending->negated[0] = pending->negated[1] = false;
    pending->plane = NO_CHANGE;
}

/* In the projection that reads the input, or writes the output. */
static void settle_in_projection(struct pending *pending, struct step_spec *spec)
{
    struct map_parameters *map = &spec->map.given;
    const struct unit_change unit = pending->plane;
    const bool turns_back = pending->exchanged && !spec->inverse;
    map->westing ^= pending->negated[turns_back];
    map->southing ^= pending->negated[!turns_back];
    map->unit = spec->inverse ? unit.from / unit.to : unit.to / unit.from;
    spec->orders.grid = pending->exchanged ? NORTH_FIRST : ORDER_UNKNOWN;
    forget_plane(pending);
}

static void release_projection(struct translation *translation, bool is_last)
{
    if (!translation->has_projection)
        return;
    if (is_last)
        settle_in_projection(&translation->pending, &translation->projection);
    append(translation, &translation->projection);
    translation->has_projection = false;
}

static void settle_in_plane(struct translation *translation)
{
    struct pending *pending = &translation->pending;
    const double scale = pending->plane.from / pending->plane.to;
    const struct affine affine = {.a[1] = pending->negated[pending->exchanged] ? -scale : scale,
                                  .b[2] = pending->negated[!pending->exchanged] ? -scale : scale};
    append(translation, &(struct step_spec){&STEP_AFFINE, .affine = affine,
                                            .exchanges_axes = pending->exchanged});
    forget_plane(pending);
}

static void settle_angles(struct translation *translation)
{
    struct pending *pending = &translation->pending;
    defer_angles(translation, IN_RADIANS, IN_RADIANS);
    if (!has_read_position(translation))
        pending->exchanged = false;
    if (has_plane_change(pending))
        refuse_command(
            "its input has the angles exchanged or negated; check the axisswap steps before it");
}

static void settle_position(struct translation *translation, enum kind reads)
{
    const bool is_pending = has_plane_change(&translation->pending);
    release_projection(translation, false);
    if (reads == KIND_GEO)
        settle_angles(translation);
    else if (translation->angles != NO_ANGLES)
        refuse_command("it takes lengths, but its input is angles; check the steps before it");
    else if (reads == KIND_ECEF && is_pending)
        refuse_command("X Y Z in another order or unit cannot be run; take out the axisswap or the "
                       "unitconvert before it");
    else if (is_pending && !(reads == KIND_GRID && !has_read_position(translation)))
        settle_in_plane(translation);
}

static void arrive_at(struct translation *translation, enum kind reads, enum kind result)
{
    if (translation->input == KIND_HEIGHT)
        translation->input = reads;
    translation->kind = result;
    translation->angles = result == KIND_GEO ? IN_RADIANS : NO_ANGLES;
}

/* Returns the order of the angles that the next step reads or writes. */
static enum axis_order settle(struct translation *translation, enum kind reads, enum kind result)
{
    if (reads != KIND_HEIGHT)
        settle_position(translation, reads);
    settle_height(translation, true);
    if (reads != KIND_HEIGHT)
        arrive_at(translation, reads, result);
    return reads == KIND_GEO || result == KIND_GEO ? translation->angle_order : ORDER_UNKNOWN;
}

void add_step(struct translation *translation, struct step_spec spec, enum kind reads,
              enum kind result)
{
    spec.orders.angles = settle(translation, reads, result);
    append(translation, &spec);
}

static struct params *open_command(struct translation *translation, const struct filter *filter,
                                   struct proj_words words, enum axis_order angles)
{
    its_filter = filter;
    command_open(&command, &filter->tool, translation->folder);
    command.options.value[OPT_LONLAT] = angles == EAST_FIRST ? "" : NULL;
    if (translation->chain)
        proj_pass_rest(words, &command.params);
    return &command.params;
}

struct params *open_step(struct translation *translation, const struct filter *filter,
                         struct proj_words words, enum kind reads, enum kind result)
{
    return open_command(translation, filter, words, settle(translation, reads, result));
}

void add_default(struct params *params, const char *keys, const char *key, const char *value)
{
    if (!param_find(params, keys))
        params_add_pair(params, "", key, value);
}

struct step_spec read_step(struct translation *translation)
{
    return translation->chain ? filter_read(its_filter, &command) : (struct step_spec){.map = {0}};
}

void close_step(struct translation *translation, struct step_spec spec, bool inverse)
{
    spec.inverse = inverse;
    translation->has_steps = true;
    if (translation->chain)
        filter_add_step(its_filter, translation->chain, &command, &spec);
}

/* The transverse Mercator is a method of geo2map too. */
void add_projection(struct translation *translation, struct proj_words words, bool inverse)
{
    if (inverse) {
        open_step(translation, &MAP2GEO_FILTER, words, KIND_GRID, KIND_GEO);
        struct step_spec spec = read_step(translation);
        settle_in_projection(&translation->pending, &spec);
        close_step(translation, spec, true);
        return;
    }
    settle_position(translation, KIND_GEO);
    arrive_at(translation, KIND_GEO, KIND_GRID);
    open_command(translation, &GEO2MAP_FILTER, words, translation->angle_order);
    translation->projection = read_step(translation);
    translation->has_projection = true;
    struct map_system trial; /* while a message can still name a word of its step */
    if (translation->chain)
        refuse_fault(&command.params, map_of_spec(&translation->projection.map, &trial));
}

static void close_in_angles(struct translation *translation)
{
    const struct pending *pending = &translation->pending;
    const bool has_step = has_read_position(translation);
    const bool exchanges = has_step ? pending->exchanged == (translation->angle_order == EAST_FIRST)
                                    : pending->exchanged;
    if (has_sign_or_unit(pending))
        refuse_command("negated angles cannot be written; check the last axisswap");
    if (has_step && !exchanges && translation->angles != IN_GRADS &&
        translation->input_angles != IN_GRADS)
        return;
    append(translation, &(struct step_spec){&STEP_OFFSET, .offset = {0},
                                            .orders.angles = translation->angle_order,
                                            .exchanges_axes = exchanges});
    arrive_at(translation, KIND_GEO, KIND_GEO);
}

static bool keeps_height(const struct translation *translation)
{
    return translation->has_held_height && !translation->changes_height &&
           !KINDS[translation->input].is_triple && !KINDS[translation->kind].is_triple &&
           has_read_position(translation);
}

struct options translation_close(struct translation *translation)
{
    struct options options = {0};
    const struct pending *pending = &translation->pending;
    const enum angle_unit angles = translation->angles;
    if (translation->holds_position || translation->holds_height)
        refuse_command("a push has no pop; add it, or take the push out");
    settle_height(translation, false);
    release_projection(translation, true);
    if (angles != NO_ANGLES) {
        close_in_angles(translation);
    } else if (has_plane_change(pending) || !translation->has_steps) {
        if (translation->kind == KIND_ECEF)
            refuse_command("X Y Z in another order or unit cannot be written; take out the last "
                           "axisswap or unitconvert");
        /* Where no step tells what the numbers are, they get the decimals that degrees need. */
        if (!has_read_position(translation) && !is_change(pending->plane))
            options.value[OPT_PRECISION] = "9";
        settle_in_plane(translation);
    }
    options.value[OPT_IN_ANGLES] = translation->input_angles == IN_GRADS ? "grad" : NULL;
    options.value[OPT_OUT_ANGLES] = angles == IN_GRADS ? "grad" : NULL;
    options.value[OPT_KEEP_HEIGHT] = keeps_height(translation) ? "" : NULL;
    return options;
}
