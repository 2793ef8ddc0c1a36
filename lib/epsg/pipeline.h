/* An entry of the catalogue as words for a tool, or as a whole pipeline. */
#ifndef EPSG_PIPELINE_H
#define EPSG_PIPELINE_H

#include "epsg/catalogue.h"
#include "io/sink.h"

struct request {
    bool pipeline, inverse;
    double year; /* of the points, or 0 */
};

/* One line. */
void entry_write(struct sink *sink, const struct entry *entry, const struct request *request);

/* The word units=..., which is the last; empty for a system in metres. */
struct span entry_units(const struct entry *entry);

#endif
