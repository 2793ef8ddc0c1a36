/* Tuned code: a batch of results to text. */
#ifndef FILTER_WRITER_H
#define FILTER_WRITER_H

#include "filter/batch.h"
#include "io/sink.h"
#include "text/digits.h"

struct writer {
    struct sink *sink;
    unsigned writes;
    bool geographic;     /* x and y are latitude and longitude */
    unsigned angle_axes; /* a bit for each */
    enum angle_format angles;
    bool may_align, aligns; /* --keep-form; and the file has shown aligned columns */
    int decimals[3];        /* for sexagesimal angles, those of the seconds */
    double per_degree;      /* units of the output */
    double west_edge;       /* a longitude below this would round to -180 */
    struct digits digits[MOST_AXES];
    double packed[BLOCK_POINTS], years[BLOCK_POINTS];
};

void writer_open(struct writer *writer, struct sink *sink, unsigned writes, enum kind kind,
                 enum angle_format angles, int precision);

/* Every record gets this year, with as many decimals as it has. It is spelt once. */
void writer_set_year(struct writer *writer, double year);

struct writer_functions {
    /* Fails the results that are not finite or lie past a pole, and rounds the rest. */
    void (*prepare)(struct writer *writer, struct block *block);
    /* Writes the records from `at` on. Returns the place of the first that failed, or the count. */
    size_t (*write)(struct writer *writer, struct batch *batch, size_t at);
};

extern const struct writer_functions WRITER_PORTABLE, WRITER_TUNED;

#endif
