/* The state of a filter's run, and the parts of the record loop that share it. */
#ifndef FILTER_RUN_H
#define FILTER_RUN_H

#include "filter/batch.h"
#include "filter/chooser.h"
#include "filter/guards.h"
#include "filter/logs.h"
#include "filter/old_system.h"
#include "filter/preamble.h"
#include "filter/settings.h"
#include "io/output.h"
#include "io/sink.h"
#include "layout/reader.h"
#include "step/signature.h"

/* What is known of the file being read. */
struct file {
    struct input input;
    bool has_titles, has_records, has_heights;
    bool planned;       /* the quick plan is that of the present layout */
    unsigned unplanned; /* records that it did not take */
    unsigned long long first_without_height;
    struct guards guards;
    struct log_signs log;
    struct old_system old_system;
};

/* Large: give it static storage. */
struct run {
    struct batch batch;
    struct file file;
    const struct command *command;
    const struct chooser *chooser; /* null once the chain is final */
    const struct chooser *runner;  /* the same, from then on */
    struct filter_settings settings;
    unsigned long long bad, bad_upstream; /* records */
    unsigned long long points;            /* that have been written */
    bool started;                         /* a line has been read */
    bool stopped, troubled;
    struct quick_plan plan;
    struct writer writer;
    struct reader reader;
    struct preamble preamble;
    struct line_ends ends;
    struct chain *chain; /* for the records of the batch */
    struct verdicts verdicts;
};

/* Copies the input that has not been written yet. No record may wait before `end`. */
static inline void run_copy_up_to(struct run *run, const char *end)
{
    sink_write(output(), (struct span){run->batch.copied, end});
    run->batch.copied = end;
}

/* For each record that the reader has taken. */
void fast_path_learn(struct run *run);

/* Moves as many lines as it can, which may be none, from `chunk` to the batch. */
void fast_path_take(struct run *run, struct span *chunk);

void flush_batch(struct run *run);

/* Writes everything before this place in the input. False if the run has stopped on the way. */
bool flush_up_to(struct run *run, const char *place);

/* Copies the line, or holds it back until the first record comes. */
void titles_pass(struct run *run, enum line_type type, struct span line);

/* Writes the lines that were held back. */
void titles_release(struct run *run);

/* Marks them as bad instead, all but the comments. Returns how many it has marked. */
unsigned long long titles_reject(struct run *run, const char *reason);

/* At the end of a file. One of titles alone is an error. */
void titles_close(struct run *run);

/* Writes the #ERR line, and neither says nor counts anything. */
void fault_mark(const char *reason, struct span line);

/* For a line that is not in its place in the input, for it was held back. */
void fault_report(struct run *run, unsigned long long number, const char *reason, struct span line);

/* For the line that the reader has refused, or one that an earlier stage has. */
void fault_in_line(struct run *run, enum line_type type, struct span line);

/* For the point at this place of the batch, which the chain has failed. */
void fault_in_point(struct run *run, size_t at);

/* Says what has not been said yet, and returns the exit status. */
int faults_summarise(const struct run *run);

/* Writes `line`, which is a header, and its line end. */
void rename_header(struct sink *sink, struct span line, const struct reader *reader,
                   const struct signature *signature, const struct placement *placement,
                   enum angle_format angles);

#endif
