/* Says why there is no route, and names the nearest thing that works. */
#ifndef ROUTE_REFUSAL_H
#define ROUTE_REFUSAL_H

#include "route/choice.h"

/* `other_order` is the option that would exchange the axes of the place, or null. */
_Noreturn void route_refuse(const struct graphs *graphs, enum outcome outcome,
                            const char *other_order);

#endif
