/* Reads one file of points for a fit or for pointdiff. Unlike a filter, these cannot go on past a
 * bad record. */
#ifndef FIT_POINT_READER_H
#define FIT_POINT_READER_H

#include "cli/command.h"
#include "filter/preamble.h"
#include "fit/points.h"
#include "layout/reader.h"
#include "text/swallowing.h"

/* Large: give it static storage. */
struct point_reader {
    struct input input;
    struct reader lines;
    struct swallow_watch swallowing;
    struct preamble preamble;
    size_t warnings;
    bool allows_empty;
    /* As pointdiff is: it keeps status 1 for its verdict, and warns of any point that is left out.
     */
    bool is_exacting;
};

/* The command's options complete the shape. The second is for a file whose input is open. */
void point_reader_open(struct point_reader *file, const struct command *command, const char *path,
                       struct shape shape);
void point_reader_start(struct point_reader *file, const struct command *command,
                        struct shape shape);

/* For one of two files. -c and --skip may have a value for each, with a slash between them. */
const struct command *command_for_file(const struct command *command, enum side side);

/* False at the end, where it closes the file. */
bool point_reader_next(struct point_reader *file, enum line_type *type);

/* The field that the header calls the name; or else the first, unless that is a coordinate or a
 * weight. */
struct span point_reader_name(const struct point_reader *file);

/* Refuses a record that is too large. The second also warns of one that has slipped. */
void point_reader_check_size(const struct point_reader *file);
void point_reader_check(struct point_reader *file);

/* Each ends the tool, and names the line. The second gives the reason why it is no record. */
PRINTF_LIKE(3, 4)
_Noreturn void point_reader_refuse(const struct point_reader *file, int status, const char *format,
                                   ...);
_Noreturn void point_reader_refuse_line(const struct point_reader *file, enum line_type type);
_Noreturn void point_reader_refuse_twice(const struct point_reader *file, const char *name);

/* Reads the whole file, in which a point may lack its height, or its position, as a benchmark does.
 * What it lacks is NaN. The reader is at the point's line when `take` is called. */
void point_reader_take_partial(struct point_reader *file,
                               void (*take)(void *state, const double value[3]), void *state);

/* From a file of pairs, or two files matched by name; then marks --check. Any fault ends the tool.
 */
void points_read(struct points *points, const struct command *command);

#endif
