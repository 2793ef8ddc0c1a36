/* A line above the points that names their system, which a job may make untrue. */
#ifndef FILTER_OLD_SYSTEM_H
#define FILTER_OLD_SYSTEM_H

#include "io/input.h"
#include "step/signature.h"

/* It starts as zeros, for each file. */
struct old_system {
    unsigned long long line; /* 0 if there is none */
    char name[32];
    bool is_settled; /* no later line counts */
};

/* For each line above the first record that is neither the header nor skipped. */
void old_system_look(struct old_system *old, struct span line, unsigned long long number,
                     const struct signature *signature);

/* At the first record. */
void old_system_warn(struct old_system *old, const struct input *input,
                     const struct signature *signature);

#endif
