#include "syntax/pipeline/translation.h"

#include "io/failure.h"

static const struct unit_change NO_CHANGE = {1, 1};

void translation_open(struct translation *translation, struct script *script)
{
    script_clear(script);
    script->is_pipeline = true;
    *translation = (struct translation){.script = script,
                                        .debt = {.plane = NO_CHANGE, .height = NO_CHANGE},
                                        .input = KIND_HEIGHT,
                                        .kind = KIND_HEIGHT};
}

void owe_axes(struct translation *translation, const int order[3], bool inverse)
{
    struct debt *debt = &translation->debt;
    const bool swaps = order[0] == 2 || order[0] == -2;
    const bool before[] = {debt->negated[0], debt->negated[1]};
    for (int i = 0; i < 2; i++)
        debt->negated[i] = before[i != swaps] != (order[inverse ? i != swaps : i] < 0);
    debt->negated[2] ^= order[2] < 0;
    debt->swapped ^= swaps;
}

void owe_unit(struct unit_change *change, double from, double to)
{
    if (from == change->to)
        change->to = to;
    else
        *change = (struct unit_change){change->from * from, change->to * to};
    if (fabs(change->from / change->to - 1) < 1e-15)
        *change = NO_CHANGE;
}

/* cct reads degrees where the first step wants radians. */
void owe_angles(struct translation *translation, enum angle_unit from, enum angle_unit to)
{
    if (!has_read_position(translation) && translation->angles == NO_ANGLES)
        translation->input_angles = translation->angles = from;
    if (translation->angles != from)
        refuse_command(
            "its input is not in the units that it takes; check the unitconvert steps before it");
    translation->angles = to;
    /* All that a pipeline with no real step tells of the order. */
    if (!has_read_position(translation) && to == IN_RADIANS)
        translation->lon_first = !translation->debt.swapped;
}

static void add_step(struct translation *translation, const char *filter)
{
    struct script *script = translation->script;
    script_add_step(script, filter);
    script->step[script->count - 1].line = translation->number;
}

void pass_words(struct translation *translation, struct proj_words words)
{
    for (const struct proj_word *word = words.at; word < words.at + words.count; word++) {
        if (word->is_taken)
            continue;
        if (!is_letter(*word->key))
            refuse_command("+%.60s is not a word of a PROJ string", word->key);
        script_add_word(translation->script, "+%s%s%s", word->key, word->value ? "=" : "",
                        word->value ? word->value : "");
    }
}

void finish_words(struct proj_words words)
{
    for (int i = 0; i < words.count; i++)
        words.at[i].is_taken |=
            span_choice(span_of(words.at[i].key), "proj|no_defs|" ELLIPSOID_WORDS) >= 0;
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
    struct debt *debt = &translation->debt;
    if (!debt->negated[2] && !is_change(debt->height))
        return;
    add_step(translation, "vshift");
    if (debt->negated[2])
        script_add_word(translation->script, "%s=depth",
                        is_for_step && !translation->changes_height ? "in" : "out");
    script_add_word(translation->script, "in_units=%s", length_unit_text(debt->height.from).text);
    script_add_word(translation->script, "out_units=%s", length_unit_text(debt->height.to).text);
    change_height(translation);
    debt->negated[2] = false;
    debt->height = NO_CHANGE;
}

static bool owes_sign_or_unit(const struct debt *debt)
{
    return debt->negated[0] || debt->negated[1] || is_change(debt->plane);
}

static bool owes_in_plane(const struct debt *debt)
{
    return debt->swapped || owes_sign_or_unit(debt);
}

static void forget_plane(struct debt *debt)
{
    debt->swapped = debt->negated[0] = debt->negated[1] = false;
    debt->plane = NO_CHANGE;
}

/* As keys of the projection that reads the input, or writes the output. */
static void settle_in_projection(struct translation *translation, bool inverse)
{
    struct debt *debt = &translation->debt;
    const bool turns_back = debt->swapped && !inverse;
    const double unit =
        inverse ? debt->plane.from / debt->plane.to : debt->plane.to / debt->plane.from;
    script_add_word(translation->script, "axis=%c%cu", debt->negated[turns_back] ? 'w' : 'e',
                    debt->negated[!turns_back] ? 's' : 'n');
    script_add_word(translation->script, "units=%s", length_unit_text(unit).text);
    script_add_word(translation->script, "vunits=m");
    if (debt->swapped)
        script_add_word(translation->script, "--ne");
    forget_plane(debt);
}

/* The transverse Mercator is a method of geo2map too. */
static void release_projection(struct translation *translation, bool is_last)
{
    if (!translation->projection.words.at)
        return;
    add_step(translation, "geo2map");
    translation->script->step[translation->script->count - 1].line = translation->projection.number;
    if (translation->lon_first)
        script_add_word(translation->script, "--lonlat");
    pass_words(translation, translation->projection.words);
    translation->projection.words.at = NULL;
    if (is_last)
        settle_in_projection(translation, false);
}

static void settle_in_plane(struct translation *translation)
{
    struct debt *debt = &translation->debt;
    const double scale = debt->plane.from / debt->plane.to;
    add_step(translation, "affine2d");
    script_add_word(translation->script, "A1=%s",
                    decimal_exact(debt->negated[debt->swapped] ? -scale : scale).text);
    script_add_word(translation->script, "B2=%s",
                    decimal_exact(debt->negated[!debt->swapped] ? -scale : scale).text);
    if (debt->swapped)
        script_add_word(translation->script, "axes=swap");
    forget_plane(debt);
}

static void settle_angles(struct translation *translation)
{
    struct debt *debt = &translation->debt;
    owe_angles(translation, IN_RADIANS, IN_RADIANS);
    if (!has_read_position(translation))
        debt->swapped = false;
    if (owes_in_plane(debt))
        refuse_command(
            "its input has the angles exchanged or negated; check the axisswap steps before it");
}

static void settle_position(struct translation *translation, enum kind reads)
{
    const bool is_owed = owes_in_plane(&translation->debt);
    release_projection(translation, false);
    if (reads == KIND_GEO)
        settle_angles(translation);
    else if (translation->angles != NO_ANGLES)
        refuse_command("it takes lengths, but its input is angles; check the steps before it");
    else if (reads == KIND_ECEF && is_owed)
        refuse_command("X Y Z in another order or unit cannot be run; take out the axisswap or the "
                       "unitconvert before it");
    else if (is_owed && !(reads == KIND_GRID && !has_read_position(translation)))
        settle_in_plane(translation);
}

static void arrive_at(struct translation *translation, enum kind reads, enum kind result)
{
    if (translation->input == KIND_HEIGHT)
        translation->input = reads;
    translation->kind = result;
    translation->angles = result == KIND_GEO ? IN_RADIANS : NO_ANGLES;
}

void begin_step(struct translation *translation, const char *filter, enum kind reads,
                enum kind result)
{
    if (reads != KIND_HEIGHT)
        settle_position(translation, reads);
    settle_height(translation, true);
    add_step(translation, filter);
    if (translation->lon_first && (reads == KIND_GEO || result == KIND_GEO))
        script_add_word(translation->script, "--lonlat");
    if (reads != KIND_HEIGHT)
        arrive_at(translation, reads, result);
}

void begin_projection(struct translation *translation, struct proj_words words, bool inverse)
{
    if (inverse) {
        begin_step(translation, "map2geo", KIND_GRID, KIND_GEO);
        pass_words(translation, words);
        settle_in_projection(translation, true);
        return;
    }
    settle_position(translation, KIND_GEO);
    arrive_at(translation, KIND_GEO, KIND_GRID);
    memcpy(translation->projection.copy, words.at, (size_t)words.count * sizeof *words.at);
    translation->projection.words = (struct proj_words){translation->projection.copy, words.count};
    translation->projection.number = translation->number;
}

static void close_in_angles(struct translation *translation)
{
    const struct debt *debt = &translation->debt;
    const bool has_step = has_read_position(translation);
    const bool swaps = has_step ? debt->swapped == translation->lon_first : debt->swapped;
    if (owes_sign_or_unit(debt))
        refuse_command("negated angles cannot be written; check the last axisswap");
    if (has_step && !swaps && translation->angles != IN_GRADS &&
        translation->input_angles != IN_GRADS)
        return;
    add_step(translation, "geoshift");
    if (translation->lon_first)
        script_add_word(translation->script, "--lonlat");
    if (swaps)
        script_add_word(translation->script, "axes=swap");
    arrive_at(translation, KIND_GEO, KIND_GEO);
}

/* Where no step tells what the numbers are, they get the decimals that degrees need. */
static void add_own_line(struct translation *translation, enum angle_unit output_angles,
                         bool tells_nothing)
{
    struct script *script = translation->script;
    add_step(translation, "geochain");
    if (translation->input_angles == IN_GRADS)
        script_add_word(script, "--in-angles=grad");
    if (output_angles == IN_GRADS)
        script_add_word(script, "--out-angles=grad");
    if (translation->has_held_height && !translation->changes_height &&
        !KINDS[translation->input].is_triple && !KINDS[translation->kind].is_triple &&
        has_read_position(translation))
        script_add_word(script, "--keep-height");
    if (tells_nothing)
        script_add_word(script, "-p9");
    const struct script_step own = script->step[script->count - 1];
    memmove(script->step + 1, script->step, (size_t)(script->count - 1) * sizeof own);
    script->step[0] = own;
}

void translation_close(struct translation *translation)
{
    const struct debt *debt = &translation->debt;
    const enum angle_unit angles = translation->angles;
    bool tells_nothing = false;
    if (translation->holds_position || translation->holds_height)
        refuse_command("a push has no pop; add it, or take the push out");
    settle_height(translation, false);
    release_projection(translation, true);
    if (angles != NO_ANGLES) {
        close_in_angles(translation);
    } else if (owes_in_plane(debt) || translation->script->count == 0) {
        if (translation->kind == KIND_ECEF)
            refuse_command("X Y Z in another order or unit cannot be written; take out the last "
                           "axisswap or unitconvert");
        tells_nothing = !has_read_position(translation) && !is_change(debt->plane);
        settle_in_plane(translation);
    }
    add_own_line(translation, angles, tells_nothing);
}
