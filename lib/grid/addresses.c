#include "grid/addresses.h"

#include "grid/search.h"

/* The Makefile turns each row into a string. */
static const char *const ROWS[] = {
#include "addresses.inc"
};

enum { ROW_COUNT = sizeof ROWS / sizeof *ROWS };

struct published_file {
    struct span name, address, model;
};

static struct published_file file_in_row(size_t index)
{
    struct published_file file = {.model = span_of("")};
    struct span row = span_of(ROWS[index]);
    span_next_item(&row, '\t', &file.name);
    span_next_item(&row, '\t', &file.address);
    span_next_item(&row, '\t', &file.model);
    return file;
}

struct span grid_address(struct span name)
{
    for (size_t i = 0; i < ROW_COUNT; i++)
        if (strncmp(ROWS[i], name.start, span_length(name)) == 0 &&
            ROWS[i][span_length(name)] == '\t')
            return file_in_row(i).address;
    return span_of("");
}

bool model_next_part(struct span model, struct model_part *part)
{
    while (part->next_row < ROW_COUNT) {
        const struct published_file file = file_in_row(part->next_row++);
        part->name = file.name;
        if (span_equals_ignoring_case(file.model, model))
            return true;
    }
    return false;
}

/* Only a bare name is looked for in other folders, and by PROJ's newer name. */
struct reason grid_advice(const char *path)
{
    const bool is_bare = !strchr(path, '/');
    const struct span address = grid_address(is_bare ? grid_modern_name(span_of(path))
                                                     : span_last_item(span_of(path), '/'));
    struct reason advice = {""};
    if (!span_is_empty(address))
        reason_set(&advice, "; get it from %.*s%s", SPAN_ARGUMENTS(address),
                   is_bare ? " and put it in " GRID_FOLDERS : "");
    return advice;
}
