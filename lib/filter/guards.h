/* The warnings about odd points, which hold on every line and whatever fields are read. */
#ifndef FILTER_GUARDS_H
#define FILTER_GUARDS_H

#include "filter/oddities.h"
#include "layout/reader_state.h"
#include "step/signature.h"
#include "text/swallowing.h"

struct zone_watch {
    struct place place; /* of the zone in a line */
    struct zone job;
    double first_number;
    char text[16]; /* of the last zone that was looked at */
    size_t length;
    bool agrees;
};

/* At the first record of a layout. */
void zone_find(struct zone_watch *watch, const struct reader *reader, const struct zone *job);

/* A zone must have been found. */
bool zone_agrees(struct zone_watch *watch, const struct layout *layout, struct span line);

struct odd_point {
    enum oddity oddity;
    unsigned long long line;
};

/* It starts as zeros, for each file. */
struct guards {
    struct oddities oddities;
    struct zone_watch zones;
    struct origin_watch origin;
    struct swallow_watch swallowing;
    unsigned long long slipped_line; /* the last that the reader has doubted */
    bool has_ordinary;               /* an ordinary point has come */
    struct odd_point leading;        /* the first odd one before that, if it has had no warning */
    unsigned kinds_seen, kinds_said; /* a bit for each oddity */
    unsigned long long count, warnings, last_line;
    struct odd_point due[BLOCK_POINTS]; /* the warning to give before each point of the batch */
};

/* These find the batch's odd points: the one before the chain runs, the other after it has judged.
 */
void guards_see_sources(struct guards *guards, const struct chain *chain, bool tuned,
                        struct batch *batch, const struct layout *layout);
void guards_see_results(struct guards *guards, const struct chain *chain, bool tuned,
                        const struct batch *batch, const struct layout *layout);

/* Once every status is final, makes it POINT_ODD where a warning is due. */
void guards_mark(struct guards *guards, struct batch *batch, const struct layout *layout);

/* Gives the warning that is due at this place of the batch. */
void guards_warn(struct guards *guards, size_t at, const struct reader *reader);

/* At the end of a file. */
void guards_close(const struct guards *guards, const struct input *input);

/* For the record just read. If it shows a slip, the reader's reason says which. */
bool has_slipped(struct swallow_watch *watch, struct reader *reader);

#endif
