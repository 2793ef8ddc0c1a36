/* via=, which pins a route: POSITIONS[+HEIGHTS], each a list of codes with commas between them.
 * Geoids and height offsets may stand in either list. The first may also be none, or the whole may
 * be a file of Helmert parameters. The item each has whatever is left open chosen for each point.
 */
#ifndef ROUTE_VIA_H
#define ROUTE_VIA_H

#include "io/message.h"
#include "route/request.h"

/* The request has its systems already. Returns null, or what is wrong with the text. */
const char *via_read(struct request *request, const char *text);

/* The value that pins a route of the catalogue's operations. */
struct via_text {
    char text[MESSAGE_BYTES / 4];
};
struct via_text via_text(const struct route *route);

_Noreturn void via_refuse(struct span from, struct span to);

#endif
