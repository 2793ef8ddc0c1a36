/* via=, which pins a route: POSITIONS[+HEIGHTS], each a list of codes with commas between them.
 * Geoids and height offsets may stand in either list. The first may also be none, or the whole may
 * be a file of Helmert parameters. */
#ifndef ROUTE_VIA_H
#define ROUTE_VIA_H

#include "io/sink.h"
#include "route/request.h"

/* The request has its systems already. Returns null, or what is wrong with the text. */
const char *via_read(struct request *request, const char *text);

/* The value that pins a route of the catalogue's operations. */
void via_write(struct sink *sink, const struct route *route);

_Noreturn void via_refuse(struct span from, struct span to);

#endif
