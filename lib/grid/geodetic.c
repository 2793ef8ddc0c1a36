#include "grid/geodetic.h"

#include "text/span.h"

#include <stdlib.h>

/* The Makefile turns each row into a string. */
static const char *const DATUMS[] = {
#include "geodetic.inc"
};

enum { DATUM_COLUMN, GEOGRAPHIC_COLUMN };

struct place_in_table {
    size_t row;
    int column; /* DATUM_COLUMN if the code is not there */
};

static struct place_in_table find_system(long code)
{
    for (size_t i = 0; i < sizeof DATUMS / sizeof *DATUMS; i++) {
        struct span row = span_of(DATUMS[i]), cell, item;
        for (int column = 0; span_next_item(&row, '\t', &cell); column++)
            while (column != DATUM_COLUMN && span_next_item(&cell, ',', &item))
                if (!span_is_empty(item) && strtol(item.start, NULL, 10) == code)
                    return (struct place_in_table){i, column};
    }
    return (struct place_in_table){0, DATUM_COLUMN};
}

bool system_code_is_geographic(long code)
{
    return find_system(code).column == GEOGRAPHIC_COLUMN;
}

bool system_codes_share_datum(long one, long other)
{
    const struct place_in_table here = find_system(one), there = find_system(other);
    return here.column != DATUM_COLUMN && there.column != DATUM_COLUMN && here.row == there.row;
}
