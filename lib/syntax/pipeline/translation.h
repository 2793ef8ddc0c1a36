/* PROJ has steps that only exchange axes or change units, and ours have keys and options for that.
 * So a translation owes such changes until the next real step or the end, and then settles them. */
#ifndef SYNTAX_PIPELINE_TRANSLATION_H
#define SYNTAX_PIPELINE_TRANSLATION_H

#include "syntax/proj_words.h"
#include "syntax/script.h"

/* Of one step; as many again may come from the head of the pipeline. */
enum { MOST_STEP_WORDS = 128 };

#define ELLIPSOID_WORDS "ellps|R|a|rf|b|f"

enum angle_unit { NO_ANGLES, IN_RADIANS, IN_DEGREES, IN_GRADS };

/* A value in units of `from` metres becomes one in units of `to`. Kept apart, feet stay exact. */
struct unit_change {
    double from, to;
};

/* What PROJ has done to the point since our last step. */
struct debt {
    bool swapped;
    bool negated[3]; /* by PROJ's places, as they are now */
    struct unit_change plane, height;
};

struct translation {
    struct script *script;
    int number; /* of PROJ's step */
    struct debt debt;

    enum kind input, kind; /* KIND_HEIGHT until a step reads a position */
    enum angle_unit input_angles, angles;
    bool lon_first; /* of the angles between our steps */
    bool changes_height, has_held_height;
    bool holds_position, holds_height;

    struct {
        double year;  /* that a step has set for all points; 0 while each has its own */
        bool is_read; /* a step has taken each point's own */
        bool is_held;
    } time;

    /* A projection waits to see whether it is the last step, and takes the output's axes if it is.
     */
    struct {
        int number;
        struct proj_words words;
        struct proj_word copy[2 * MOST_STEP_WORDS];
    } projection;
};

void translation_open(struct translation *translation, struct script *script);
void translation_close(struct translation *translation);

/* `order` is as for axisswap: from 1, and below 0 for an axis that is turned. */
void owe_axes(struct translation *translation, const int order[3], bool inverse);
void owe_unit(struct unit_change *change, double from, double to);
void owe_angles(struct translation *translation, enum angle_unit from, enum angle_unit to);

static inline bool has_read_position(const struct translation *translation)
{
    return translation->kind != KIND_HEIGHT;
}

/* A step has changed the height, which lasts unless the height is held. */
static inline void change_height(struct translation *translation)
{
    translation->changes_height |= !translation->holds_height;
}

/* Settles what is owed, and starts our step. KIND_HEIGHT is for one that reads no position. */
void begin_step(struct translation *translation, const char *filter, enum kind reads,
                enum kind result);

static inline void add_direction(struct translation *translation, bool inverse)
{
    if (inverse)
        script_add_word(translation->script, "-I");
}

/* Adds the words that have not been taken. */
void pass_words(struct translation *translation, struct proj_words words);

/* For an operation whose own words have all been taken: refuses any that are left. */
void finish_words(struct proj_words words);

void begin_projection(struct translation *translation, struct proj_words words, bool inverse);

#endif
