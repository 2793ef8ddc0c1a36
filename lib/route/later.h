/* The points after the first. Under via=each every one takes its own route. Otherwise all take the
 * first one's, and are watched for any that would fare differently alone. */
#ifndef ROUTE_LATER_H
#define ROUTE_LATER_H

#include "filter/chooser.h"
#include "io/sink.h"
#include "route/trust.h"

/* The points of a block that have one ruling. */
struct group {
    struct ruling *ruling;
    size_t count;
    unsigned char member[BLOCK_POINTS];
};

/* Large: give it static storage. */
struct later {
    struct block source, places, gathered;
    size_t group_count;
    struct group groups[BLOCK_POINTS];
    const struct request *request;
    const struct graphs *world;
    struct locator locator;
    struct courses courses;
    bool has_years;
    bool is_finished;    /* else the counts of the routes may have points that were not written */
    struct atlas *atlas; /* null until a second place comes */

    /* Of the first point that has a route. */
    struct ruling *first;
    const struct chain *chain;
    struct trust trust;

    unsigned long long differing, warnings; /* of points that would be elsewhere alone */
};

/* Sorts the points of `source` into groups. One whose place cannot be found is in none, and
 * `places` tells why. */
void later_find_groups(struct later *later, bool tuned);

/* Copies a group's points from `source` to `gathered`. */
void later_gather(struct later *later, const struct group *group);

/* Whether the block's points are known to have the first one's ruling, unless they fail. */
bool later_is_trusted(struct later *later, bool tuned, const struct block *block);

void later_close(struct later *later);

/* ---- For a chooser ---- */

void each_run_block(struct later *later, const struct block_run *how, struct block *block);
void watch_run_block(struct later *later, const struct block_run *how, struct block *block);

void each_finish(struct later *later);
void watch_finish(const struct later *later);

/* As comments, for the record of the run. */
void each_write_routes(struct sink *sink, const struct later *later);

/* Under via=each: the chain for the points of a ruling, or null and the reason. It gives what notes
 * and warnings are due when the ruling is first used. */
const struct chain *each_chain(struct later *later, struct ruling *ruling, struct reason *reason);

#endif
