#include "epsg/esri.h"

#include "epsg/names.h"
#include "epsg/row.h"

/* The Makefile turns each row into a string. */
static const char *const ROWS[] = {
#include "esri.inc"
};

static const size_t ROW_COUNT = sizeof ROWS / sizeof *ROWS;

static struct esri_entry read_row(const char *text)
{
    struct span row = span_of(text);
    struct esri_entry entry;
    entry.code = code_at(take_cell(&row));
    entry.kind = (enum esri_kind)span_choice(take_cell(&row),
                                             "geographic|geographic-3d|projected|wkt|other");
    entry.name = take_cell(&row);
    entry.areas = take_cell(&row);
    entry.datum = code_at(take_cell(&row));
    entry.datum_name = take_cell(&row);
    entry.words = take_cell(&row);
    entry.former_names = take_cell(&row);
    return entry;
}

bool esri_find(long code, struct esri_entry *entry)
{
    const char *const *row = find_row(ROWS, ROW_COUNT, code);
    if (row)
        *entry = read_row(*row);
    return row != NULL;
}

bool esri_find_named(struct span name, struct esri_entry *entry)
{
    for (size_t i = 0; i < ROW_COUNT; i++) {
        *entry = read_row(ROWS[i]);
        if (name_is_or_was(name, entry->name, entry->former_names))
            return true;
    }
    return false;
}
