/* The keys of crs2crs, made into a request. */
#ifndef ROUTE_KEYS_H
#define ROUTE_KEYS_H

#include "cli/params.h"
#include "route/request.h"

extern const struct param_row REQUEST_PARAMS[];

/* With the two systems alone. `has_keys` says that messages may call them from= and to=. */
void request_open(struct request *request, const char *from, const char *to, bool has_keys);

/* Refuses what cannot be meant, and warns of what will have no effect. */
void request_read(struct request *request, struct params *params);

#endif
