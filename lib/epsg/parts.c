#include "epsg/parts.h"

#include "epsg/realisations.h"
#include "epsg/row.h"
#include "grid/addresses.h"
#include "grid/search.h"

#include <stdio.h>

int entry_side_at(const struct entry *operation, long datum)
{
    if (operation->datum[0] == datum || operation->datum[1] == datum)
        return operation->datum[0] != datum;
    if (datums_meet(operation->datum[0], datum))
        return 0;
    return datums_meet(operation->datum[1], datum) ? 1 : -1;
}

struct entry entry_own_geoid(const struct entry *operation)
{
    char id[32];
    snprintf(id, sizeof id, "%ld:heights", operation->code);
    return catalogue_require(span_of(id));
}

void entry_parts(const struct entry *operation, struct parts *parts)
{
    struct span list = operation->words, item;
    long datum = operation->datum[0];
    if (operation->kind != ENTRY_CHAIN && operation->kind != ENTRY_MIXED_CHAIN) {
        parts->count = 1;
        parts->at[0] = (struct part){*operation, false};
        return;
    }
    parts->count = 0;
    while (parts->count < MOST_PARTS && span_next_item(&list, ',', &item)) {
        struct part *part = &parts->at[parts->count++];
        const int side =
            catalogue_find(item, &part->entry) ? entry_side_at(&part->entry, datum) : -1;
        part->inverse = side == 1;
        if (side < 0) {
            parts->count = 0;
            return;
        }
        datum = part->entry.datum[!part->inverse];
    }
    if (!datums_meet(datum, operation->datum[1]))
        parts->count = 0;
}

/* In the table | stands between the files, and each name may have -I or multiplier= after it. */
static bool next_file(struct span *list, struct grid_file *file)
{
    struct span words;
    if (!span_next_item(list, '|', &words))
        return false;
    struct span name = words, rest = words, multiplier = words_value(words, "multiplier=");
    span_next_item(&rest, ' ', &name);
    *file = (struct grid_file){name, span_is_empty(multiplier) ? 1 : take_number(&multiplier),
                               span_starts_with((struct span){name.end, words.end}, " -I"), false};
    return true;
}

struct grid_file grid_file_of(const struct entry *operation)
{
    struct span list = operation->words;
    struct grid_file file = {list, 1, false, false};
    for (char path[PATH_BYTES]; next_file(&list, &file);) {
        file.installed = grid_search(NULL, file.name, path) != GRID_MISSING;
        if (file.installed)
            return file;
    }
    list = operation->words;
    next_file(&list, &file);
    return file;
}

bool entry_names_file(const struct entry *operation, const char *path)
{
    const char *const slash = strrchr(path, '/');
    struct span list = operation->words;
    for (struct grid_file file; next_file(&list, &file);)
        if (span_equals_ignoring_case(file.name, span_of(slash ? slash + 1 : path)))
            return true;
    return false;
}

struct span entry_missing_grid(const struct entry *operation)
{
    struct parts parts;
    entry_parts(operation, &parts);
    for (int i = 0; i < parts.count; i++) {
        if (!has_grid_file(&parts.at[i].entry))
            continue;
        const struct grid_file file = grid_file_of(&parts.at[i].entry);
        if (!file.installed)
            return file.name;
    }
    return span_of("");
}

bool entry_can_be_downloaded(const struct entry *operation)
{
    struct parts parts;
    entry_parts(operation, &parts);
    for (int i = 0; i < parts.count; i++) {
        const struct span name = entry_missing_grid(&parts.at[i].entry);
        if (!span_is_empty(name) && span_is_empty(grid_address(name)))
            return false;
    }
    return true;
}
