#include "epsg/link.h"

#include "grid/search.h"

bool link_from(const struct entry *operation, long datum, struct link *link)
{
    *link = (struct link){*operation, operation->datum[0] != datum};
    return link_start(link) == datum && link_end(link) != 0;
}

int link_parts(const struct link *link, struct link parts[MOST_PARTS])
{
    struct span list = link->operation.words, item;
    long datum = link->operation.datum[0], code;
    int count = 0;
    parts[0] = *link;
    if (link->operation.kind != ENTRY_CHAIN)
        return 1;
    while (count < MOST_PARTS && span_next_item(&list, ',', &item) && code_parse(item, &code)) {
        const struct entry step = catalogue_get(code);
        if (!link_from(&step, datum, &parts[count]))
            return 0;
        datum = link_end(&parts[count++]);
    }
    for (int i = 0, j = count - 1; link->inverse && i <= j; i++, j--) {
        const struct link first = {parts[i].operation, !parts[i].inverse};
        parts[i] = (struct link){parts[j].operation, !parts[j].inverse};
        parts[j] = first;
    }
    return datum == link->operation.datum[1] ? count : 0;
}

static struct span first_word(struct span words)
{
    struct span word = words;
    span_next_item(&words, ' ', &word);
    return word;
}

struct grid_file grid_file_of(const struct entry *operation)
{
    struct grid_file first = {{NULL, NULL}, false, false};
    for (struct span list = operation->words, words; span_next_item(&list, '|', &words);) {
        char path[PATH_BYTES];
        const bool reversed =
            span_starts_with((struct span){first_word(words).end, words.end}, " -I");
        const struct grid_file file = {reversed ? first_word(words) : words, reversed,
                                       grid_search(NULL, first_word(words), path) != GRID_MISSING};
        if (file.installed)
            return file;
        first = first.words.start ? first : file;
    }
    return first;
}

struct needs link_needs(const struct link *link)
{
    struct link parts[MOST_PARTS];
    struct needs needs = {span_of(""), false, false};
    for (int i = link_parts(link, parts) - 1; i >= 0; i--) {
        const struct entry *part = &parts[i].operation;
        if (has_grid_file(part)) {
            const struct grid_file file = grid_file_of(part);
            needs.missing_grid = file.installed ? needs.missing_grid : first_word(file.words);
        }
        needs.epoch |= entry_notes(part, "time-dependent");
        needs.drops_heights |= (part->kind == ENTRY_GRID || part->kind == ENTRY_OFFSET) &&
                               !entry_notes(part, "with heights");
    }
    return needs;
}
