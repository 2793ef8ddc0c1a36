#include "epsg/realisations.h"

#include "epsg/row.h"

#include <stdint.h>

/* The Makefile turns each row into a string. ETRS89 itself has a country of its own. */
static const char *const ROWS[] = {
#include "realisations.inc"
};

enum { DATUM_CODES = 8192, COUNTRY_LETTERS = 3 };

static struct frame_of_country {
    uint32_t country; /* its letters; 0 for any other datum */
    bool is_heir;
} frames[DATUM_CODES];

static void read_rows(void)
{
    for (size_t i = 0; i < sizeof ROWS / sizeof *ROWS; i++) {
        struct frame_of_country *const frame = &frames[code_at(span_of(ROWS[i])) % DATUM_CODES];
        const char *const letters = strchr(ROWS[i], '\t') + 1;
        memcpy(&frame->country, letters, COUNTRY_LETTERS);
        frame->is_heir = letters[COUNTRY_LETTERS] != '\0';
    }
}

/* A search asks this for every edge. */
static inline struct frame_of_country frame_of(long datum)
{
    static bool is_read;
    if (!is_read)
        read_rows();
    is_read = true;
    return frames[datum > 0 && datum < DATUM_CODES ? datum : 0];
}

bool datums_meet(long one, long other)
{
    const uint32_t here = frame_of(one).country, there = here ? frame_of(other).country : 0;
    return one == other || (there && here != there);
}

long datum_family(long datum)
{
    return frame_of(datum).country ? ETRS89 : datum;
}

bool datum_is_realisation_apart(long datum)
{
    return frame_of(datum).country && !frame_of(datum).is_heir;
}
