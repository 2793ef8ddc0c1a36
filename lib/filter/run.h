/* The state of a filter's run, which the parts of the record loop share. */
#ifndef FILTER_RUN_H
#define FILTER_RUN_H

#include "filter/guards.h"
#include "filter/logs.h"
#include "filter/old_system.h"
#include "filter/preamble.h"
#include "filter/settings.h"
#include "io/output.h"

/* What is known of the file being read. */
struct file {
    struct input input;
    bool has_titles, has_records, has_heights;
    bool planned;       /* the quick plan is that of the present layout */
    unsigned unplanned; /* records that it did not take */
    unsigned long long first_without_height;
    unsigned long long points;
    struct guards guards;
    struct log_signs log;
    struct old_system old_system;
};

/* Large: give it static storage. */
struct run {
    struct batch batch;
    const struct command *command;
    struct chain *chain;           /* for the records of the batch */
    const struct chooser *chooser; /* null once the chain is final */
    struct filter_settings settings;
    struct file file;
    unsigned long long bad, bad_upstream; /* records */
    unsigned long long points;            /* of the files that are done */
    bool started;                         /* a line has been read */
    bool stopped, troubled;
    struct quick_plan plan;
    struct writer writer;
    struct reader reader;
    struct preamble preamble;
    struct line_ends ends;
};

/* Copies the input that has not been written yet. No record may wait before `end`. */
static inline void run_copy_up_to(struct run *run, const char *end)
{
    sink_write(output(), (struct span){run->batch.copied, end});
    run->batch.copied = end;
}

#endif
