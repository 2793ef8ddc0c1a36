/* What the options and the machine make of a filter. */
#ifndef FILTER_SETTINGS_H
#define FILTER_SETTINGS_H

#include "cli/command.h"
#include "filter/quick.h"
#include "filter/writer.h"
#include "step/signature.h"

/* What stays the same for the whole run. */
struct filter_settings {
    const struct signature *signature;
    struct shape shape;
    struct placement placement;
    unsigned long long skip;
    bool strict, progress, keeps_form, tuned;
    quick_function *quick; /* null for none */
    const struct writer_functions *writing;
};

struct filter_settings filter_settings_of(const struct command *command,
                                          const struct signature *signature);

/* Also opens the output, once every option has been found sound. */
void filter_open_writer(struct writer *writer, const struct options *options,
                        const struct signature *signature);

#endif
