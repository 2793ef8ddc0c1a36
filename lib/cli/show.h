/* Writes parameters to the output, as a parameter file or as a PROJ string. */
#ifndef CLI_SHOW_H
#define CLI_SHOW_H

#include "cli/command.h"
#include "io/sink.h"

/* AS_STEP is one line of a job file. AS_PROJ is one operation alone, and AS_PIPELINE any number. */
enum show_form { AS_FILE, AS_PROJ, AS_STEP, AS_PIPELINE };

/* Before anything is written, comments too. A file gets the marks that show it to be whole. */
void show_start(const struct command *command);

/* Null, the default, for the output. */
void show_into(struct sink *sink);
struct sink *show_sink(void);

/* The default is AS_FILE. */
void show_choose(enum show_form chosen);
enum show_form show_form(void);
bool show_is_for_proj(void);

/* Starts the words for `tool`, or a PROJ string for the operation `proj`. True for the latter. */
bool show_begin(const char *tool, const char *proj);

/* Since the form was chosen. */
bool show_has_begun(void);

/* Numbers read back as the same doubles. `keys` has blanks between its items. */
void show_number(const char *key, double value);
void show_numbers(const char *keys, const double *values);
void show_list(const char *key, const double *values, int count);

/* Writes `typed` if it is not null, and else any boxes, to 12 digits. */
void show_boxes(const char *key, const struct boxes *boxes, const char *typed);

/* `suffixed` adds the m, for a reader who might expect another unit. */
void show_metres(const char *key, double metres, bool suffixed);

/* A unit of length, by name if it has one. */
void show_unit(const char *key, double metres);

/* With a null `text`, a PROJ switch. */
void show_text(const char *key, const char *text);

/* Those of the set that were given, for a line of a job file. */
void show_options(const struct options *options, option_set set);

/* Finishes the output and returns the exit status. */
int show_end(void);

/* For -I --show where the inverse is iterated. */
_Noreturn void show_refuse_inverse(void);

#endif
