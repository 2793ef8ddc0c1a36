#include "io/ledger.h"

#include "io/descriptor.h"
#include "io/keep.h"

#include <errno.h>
#include <unistd.h>

static struct ledger {
    enum ledger_scope scope;
    struct ledger_entry *first, *last;
    struct ledger_entry *unfinished; /* a regular file that is being read */
    int unfinished_fd;
} ledger;

void ledger_reset(void)
{
    ledger = (struct ledger){.scope = NO_FILES};
}

void ledger_widen(enum ledger_scope scope)
{
    ledger.scope = scope > ledger.scope ? scope : ledger.scope;
}

static struct ledger_entry *add(struct ledger_entry entry)
{
    entry.name = keep_text(span_of(entry.name));
    entry.sum = sha256_start();
    struct ledger_entry *const kept = keep_copy(&entry, sizeof entry);
    if (ledger.last)
        ledger.last->next = kept;
    else
        ledger.first = kept;
    return ledger.last = kept;
}

/* A grid is mapped too, but to sum it there would bring all of it into memory. */
static void add_rest(struct ledger_entry *entry, int fd)
{
    static char bytes[1 << 16];
    ssize_t count;
    while ((count = read(fd, bytes, sizeof bytes)) > 0 || (count < 0 && errno == EINTR))
        sha256_add(&entry->sum, (struct span){bytes, bytes + (count > 0 ? count : 0)});
    entry->is_whole_file &= count == 0;
}

struct sha256 *ledger_add_input(const char *name, int fd, const struct stat *file, bool has_path)
{
    if (ledger.scope != ALL_FILES)
        return NULL;
    const bool is_regular = S_ISREG(file->st_mode);
    struct ledger_entry *const entry = add(
        (struct ledger_entry){.name = name,
                              .use = FILE_READ,
                              .is_whole_file = is_regular && has_path && descriptor_named(name) < 0,
                              .file = *file});
    ledger.unfinished = is_regular ? entry : NULL;
    ledger.unfinished_fd = fd;
    return &entry->sum;
}

void ledger_finish_input(bool was_read_whole)
{
    if (ledger.unfinished && !was_read_whole)
        add_rest(ledger.unfinished, ledger.unfinished_fd);
    ledger.unfinished = NULL;
}

void ledger_add_output(const char *name, bool is_whole_file, struct sha256 sum)
{
    add((struct ledger_entry){.name = name, .use = FILE_WRITTEN, .is_whole_file = is_whole_file})
        ->sum = sum;
}

void ledger_add_grid(const char *path, int fd, const struct stat *file)
{
    if (ledger.scope == NO_FILES)
        return;
    for (const struct ledger_entry *it = ledger.first; it; it = it->next)
        if (it->use == FILE_OF_GRID && is_same_node(&it->file, file))
            return;
    add_rest(add((struct ledger_entry){.name = path,
                                       .use = FILE_OF_GRID,
                                       .is_whole_file = descriptor_named(path) < 0,
                                       .file = *file}),
             fd);
}

const struct ledger_entry *ledger_first(void)
{
    return ledger.first;
}
