/* PROJ has steps that only exchange axes or change units, and ours have keys and options for that.
 * So a translation defers such changes until the next real step or the end, and then settles them.
 */
#ifndef SYNTAX_PIPELINE_TRANSLATION_H
#define SYNTAX_PIPELINE_TRANSLATION_H

#include "syntax/filters.h"
#include "syntax/proj_words.h"

/* Of one step; as many again may come from the head of the pipeline. */
enum { MOST_STEP_WORDS = 128 };

#define ELLIPSOID_WORDS "ellps|R|a|rf|b|f"

enum angle_unit { NO_ANGLES, IN_RADIANS, IN_DEGREES, IN_GRADS };

/* A value in units of `from` metres becomes one in units of `to`. Kept apart, feet stay exact. */
struct unit_change {
    double from, to;
};

/* What PROJ has done to the point since our last step. */
struct pending {
    bool exchanged;
    bool negated[3]; /* by PROJ's places, as they are now */
    struct unit_change plane, height;
};

struct translation {
    struct chain *chain; /* null to check only that PROJ's steps fit together */
    bool has_steps;
    const char *folder; /* that the names of grids start from, or null */
    struct pending pending;

    enum kind input, kind; /* KIND_HEIGHT until a step reads a position */
    enum angle_unit input_angles, angles;
    enum axis_order angle_order; /* between our steps */
    bool changes_height, has_held_height;
    bool holds_position, holds_height;

    struct {
        double year;  /* that a step has set for all points; 0 while each has its own */
        bool is_read; /* a step has taken each point's own */
        bool is_held;
        double held_year;
    } time;

    /* A projection waits to see whether it is the last step, and takes the output's axes if it is.
     */
    bool has_projection;
    struct step_spec projection;
};

void translation_open(struct translation *translation, struct chain *chain, const char *folder);

/* Returns the options about records that the steps need. */
struct options translation_close(struct translation *translation);

/* `order` is as for axisswap: from 1, and below 0 for an axis that is turned. */
void defer_axes(struct translation *translation, const int order[3], bool inverse);
void defer_unit(struct unit_change *change, double from, double to);
void defer_angles(struct translation *translation, enum angle_unit from, enum angle_unit to);

static inline bool has_read_position(const struct translation *translation)
{
    return translation->kind != KIND_HEIGHT;
}

/* A step has changed the height, which lasts unless the height is held. */
static inline void change_height(struct translation *translation)
{
    translation->changes_height |= !translation->holds_height;
}

/* Settles what is pending, and adds our step. KIND_HEIGHT is for one that reads no position. */
void add_step(struct translation *translation, struct step_spec spec, enum kind reads,
              enum kind result);

/* The same in three stages, for a filter that takes PROJ's words: the first gives it those that
 * have not been taken. Between the stages, keys may be added and the spec may be changed. */
struct params *open_step(struct translation *translation, const struct filter *filter,
                         struct proj_words words, enum kind reads, enum kind result);
struct step_spec read_step(struct translation *translation);
void close_step(struct translation *translation, struct step_spec spec, bool inverse);

/* PROJ's value for a key, if none of `keys` has been given. */
void add_default(struct params *params, const char *keys, const char *key, const char *value);

void add_projection(struct translation *translation, struct proj_words words, bool inverse);

/* For a step that needs it: the year that has been set, or 0 for each point's own. */
double take_year(struct translation *translation);

/* For an operation whose own words have all been taken: refuses any that are left. */
void finish_words(struct proj_words words);

/* `words` are those of one of PROJ's steps, with +inv taken. The first is for any operation. */
typedef void translator(struct translation *translation, struct proj_words words, bool inverse);
translator translate_operation, translate_affine, translate_helmert, translate_molodensky;

#endif
