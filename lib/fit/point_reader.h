/* Reads one file of a fit's points. Unlike a filter, a fit cannot go on past a bad record. */
#ifndef FIT_POINT_READER_H
#define FIT_POINT_READER_H

#include "cli/command.h"
#include "fit/points.h"
#include "layout/reader.h"
#include "text/swallowing.h"

/* Large: give it static storage. */
struct point_reader {
    struct input input;
    struct reader lines;
    struct swallow_watch swallowing;
    size_t warnings;
};

/* The command's options complete the shape. */
void point_reader_open(struct point_reader *file, const struct command *command, const char *path,
                       struct shape shape);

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

/* From a file of pairs, or two files matched by name; then marks --check. Any fault ends the tool.
 */
void points_read(struct points *points, const struct command *command);

#endif
