/* Puts well-known text together in memory, one text at a time. It sees to the commas and the
 * quotes. */
#ifndef SYSTEM_WKT_WRITER_H
#define SYSTEM_WKT_WRITER_H

#include "text/span.h"

/* Nodes with those keywords start a line of their own. They have | between them. */
void wkt_begin(const char *on_lines);

/* The text lasts until the next is begun. */
struct span wkt_end(void);

void wkt_open(struct span keyword);
void wkt_close(void);

/* A node that starts with its name. */
void wkt_open_named(const char *keyword, struct span name);

/* Whatever it holds, it stays one quoted text. */
void wkt_put_text(struct span text);

void wkt_put_word(struct span word);
void wkt_put_number(double value);

/* A whole node: a unit and its size, or EPSG's code. */
void wkt_put_unit(const char *keyword, const char *name, double size);
void wkt_put_code(long code);

#define RADIANS_IN_WKT_DEGREE 0.0174532925199433

#endif
