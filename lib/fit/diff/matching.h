/* Which point of the second file is compared with which of the first. */
#ifndef FIT_DIFF_MATCHING_H
#define FIT_DIFF_MATCHING_H

#include "fit/diff/lists.h"

/* In the order of --match's choices. */
enum match_rule { BY_NAME, BY_LINE, BY_NEARNESS };

struct match {
    uint32_t index[2]; /* in each list */
    struct difference difference;
};

/* It starts as zeros, but for the rule and the reach. */
struct matching {
    enum match_rule rule;
    double within;
    size_t count;
    struct match *at; /* in the order of the first file */
    bool *has_partner[2];
    size_t unmatched[2];
};

/* It may find that a file has its axes the other way round, and turn them. It warns of what is
 * amiss, and ends the tool if no name is in both files. */
void matching_make(struct matching *matching, struct point_lists *lists,
                   const struct options *options);
void matching_free(struct matching *matching);

#endif
