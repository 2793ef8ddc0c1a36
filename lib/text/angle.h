/* The spellings of one angle. */
#ifndef TEXT_ANGLE_H
#define TEXT_ANGLE_H

#include "text/number.h"

#include <math.h>

/* ANGLES_DEG reads decimal degrees and marked DMS; ANGLES_DMS is for output, ANGLES_FIELDS input.
 */
enum angle_format {
    ANGLES_DEG,
    ANGLES_DMS,
    ANGLES_PACKED,
    ANGLES_FIELDS,
    ANGLES_NMEA,
    ANGLES_GRAD,
    ANGLES_RAD
};

/* 53.81; 53:48:33; 53d48'33"; 53 48 33 */
enum angle_style { STYLE_PLAIN, STYLE_COLONS, STYLE_MARKED, STYLE_SPACED };

struct angle {
    double degrees;
    enum angle_style style;
    int parts;
    char hemisphere; /* n, s, e, w or 0 */
    bool hemisphere_first;
    bool loose_end;      /* a last part, after a blank, that has no mark though the others do */
    struct number last;  /* the last part as it was written */
    const char *problem; /* why it has no value, though it is spelt as an angle; or null */
};

/* False if the text is not spelt as an angle. `format` gives the meaning of a plain number. */
bool angle_parse(struct span text, enum angle_format format, struct angle *angle);

/* NaN if the minutes or the seconds reach 60. */
static inline double sexagesimal_degrees(double degrees, double minutes, double seconds)
{
    return minutes < 60 && seconds < 60 ? degrees + (minutes * 60 + seconds) / 3600 : NAN;
}

/* A plain number of degrees, grads or radians, as degrees. */
double angle_in_degrees(double value, int decimals, enum angle_format format);

/* A degree sign in any of the known encodings: its length, or 0. */
size_t degree_sign_length(struct span text);

/* Whether all that is beyond ASCII in the text is the marks of an angle, its hemisphere, or spaces.
 */
bool has_only_angle_marks(struct span text);

static inline bool is_latitude_letter(char hemisphere)
{
    return hemisphere == 'n' || hemisphere == 's';
}

/* Writes degrees as 53:48:36.565 or, packed, as 53.4836565, correctly rounded; returns the end.
 * `letters` is "NS" or "EW", or null for a minus sign. */
char *angle_write_sexagesimal(char *out, double degrees, bool packed, int second_decimals,
                              char mark, const char *letters);

#endif
