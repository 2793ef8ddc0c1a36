/* What the name of a column means. */
#ifndef LAYOUT_COLUMN_NAMES_H
#define LAYOUT_COLUMN_NAMES_H

#include "layout/words.h"

/* Words that state a form or a unit, as span_choice() takes them. */
#define ANGLE_FORMS                                                                                \
    "rad|radian|radians|grad|grads|gon|arcsec|semicircles|dms|dmm|mmss|ddmm|ddmmss|packed"
#define OTHER_LENGTHS                                                                              \
    "ft|feet|foot|usft|ftus|sft|pies|pieds|km|kilometers|kilometres|dm|cm|mm|fathoms|yd"
#define METRE_WORDS "m|meter|meters|metre|metres"

struct column_name {
    enum column_role role;
    /* A hash of the words that say nothing, as "stop" in stop_lat; or 0. */
    unsigned long long others;
};

/* Words end at a mark, a digit or a change of case. Those after a bracket do not count. */
struct column_name column_name_of(struct span name);

/* For words that are run together, as in xlong, STNLAT and Stationshoehe. Such a role is a guess:
 * it needs a partner whose `others` are the same. */
struct column_name column_stem_of(struct span name);

/* The first word of a name, in brackets or not, that is one of `choices` as span_choice() takes
 * them; or an empty span. */
struct span name_word(struct span name, const char *choices);

static inline bool name_has_word(struct span name, const char *choices)
{
    return !span_is_empty(name_word(name, choices));
}

/* The first word that has either role, or an empty span. */
struct span name_word_of_role(struct span name, enum column_role one, enum column_role other);

/* As name_word(), for several words, or letters and digits. `phrases` are in small letters of
 * ASCII, and a blank in them stands for any marks or none: "a s l" finds a.s.l. and ASL. */
struct span name_phrase(struct span name, const char *phrases);

/* How surely a column holds the points' names: "Code", then "No", "Point ID" and "Name". */
enum label_sort { LABEL_UNKNOWN, LABEL_MINOR, LABEL_NUMBER, LABEL_POINT, LABEL_NAME };
enum label_sort label_sort_of(struct span name);

/* Whether two names differ only by an X and a Y, as XTOP and YTOP do, and may be a point's. */
bool are_twin_names(struct span x, struct span y);

/* True of "epoch" and "t_obs", but not of "year_built" or "epoch count". */
bool names_year(struct span name);

/* ROLE_LAT or ROLE_LON if the names are those of its degrees and its minutes; else ROLE_NONE. */
enum column_role role_of_parts(struct span degrees, struct span minutes);

/* Takes text off the front up to a word for a coordinate. ROLE_NONE at the end. */
enum column_role take_coordinate_word(struct span *text);

/* Whether a line has so many words for coordinates that it may be a header. */
bool may_name_coordinates(struct span line, int wanted);

#endif
