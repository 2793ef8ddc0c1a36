/* Keeps a header true: new names for the fields whose kind has changed, and for those added. */
#ifndef FILTER_RENAME_H
#define FILTER_RENAME_H

#include "filter/batch.h"
#include "io/sink.h"
#include "layout/reader.h"
#include "step/signature.h"

/* Writes `line`, which is a header, and its line end. */
void rename_header(struct sink *sink, struct span line, const struct reader *reader,
                   const struct signature *signature, const struct placement *placement,
                   enum angle_format angles);

#endif
