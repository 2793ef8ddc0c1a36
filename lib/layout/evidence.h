/* What may speak against a reading, and by how much. */
#ifndef LAYOUT_EVIDENCE_H
#define LAYOUT_EVIDENCE_H

#include "layout/readings.h"

/* A reading with less doubt than another by HINT is worth a warning, by UNSURE a refusal, and by
 * CLEAR it is read instead. */
enum { HINT = 1, UNSURE = 4, CLEAR = 9 };

enum objection {
    POINT_NUMBER,
    BEFORE_ITS_NAMES,
    MAYBE_NUMBER,
    MAYBE_CODE,
    YEAR,
    NAMED_OTHERWISE,
    IMPLAUSIBLE,
    BEFORE_FINE,
    OTHER_ORDER,
    FAR_FROM_ANGLES,
    FOLLOWS_POINT,
    LEFT_OVER,
    MAYBE_TIME,
    NO_HEMISPHERE,
    WHOLE_START,
    COARSE,
    UNEVEN,
    DWARFED,
    UNMARKED_DMS,
    MINUTES_APART,
    RUN_TOGETHER,
    DECIMAL_COMMAS,
    OBJECTION_COUNT
};

struct evidence {
    bool (*holds)(const struct readings *all, const struct reading *reading);
    int weight;
    const char *phrase; /* goes on from "fields 2,3" */
    const char *cure;   /* if not null, such a reading is never read */
};

extern const struct evidence EVIDENCE[OBJECTION_COUNT];

/* Sets the objections and the doubt of each reading. */
void evidence_weigh(struct readings *all);

static inline bool objects(const struct reading *reading, enum objection objection)
{
    return reading->objections >> objection & 1;
}

#endif
