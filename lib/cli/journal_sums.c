/* The checksums in the record of a run, written and read. After its first two words such a line is
 * one of sha256sum's. */
#include "cli/journal.h"
#include "io/descriptor.h"
#include "io/keep.h"
#include "io/ledger.h"
#include "io/notice.h"

#define SUM_WORDS "# sha256 "

/* A backslash before the sum says that the name has others in place of these. */
#define ESCAPED "\\\n\r"

static void write_for_sha256sum(struct sink *sink, const struct ledger_entry *entry)
{
    sink_printf(sink, SUM_WORDS "%s%s  ", strpbrk(entry->name, ESCAPED) ? "\\" : "",
                sha256_text(entry->sum).text);
    for (const char *p = entry->name; *p; p++) {
        const char *const special = strchr(ESCAPED, *p);
        sink_repeat(sink, '\\', special != NULL);
        sink_repeat(sink, (char)(*p == '\n' ? 'n' : *p == '\r' ? 'r' : *p), 1);
    }
    sink_printf(sink, "\n");
}

/* For bytes that are no longer under their name, so that a check of the rest can pass. */
static void write_in_words(struct sink *sink, const struct ledger_entry *entry, const char *remark)
{
    sink_printf(sink, "#   ");
    sink_write_on_one_line(sink, span_of(entry->name));
    sink_printf(sink, "%s: %llu bytes, whose SHA-256 sum is\n#   %s\n", remark,
                (unsigned long long)entry->sum.length, sha256_text(entry->sum).text);
}

static void write_entry(struct sink *sink, const struct ledger_entry *entry, bool has_succeeded,
                        const struct stat *replaced)
{
    if (!entry->is_whole_file)
        write_in_words(sink, entry, "");
    else if (entry->use == FILE_WRITTEN && !has_succeeded)
        sink_printf(sink, "#   nothing, because -o writes its file only after a success\n");
    else if (entry->use == FILE_READ && replaced && is_same_node(&entry->file, replaced))
        write_in_words(sink, entry, ", before it was replaced");
    else
        write_for_sha256sum(sink, entry);
}

void journal_write_sums(struct sink *sink, bool has_succeeded, const char *replaced)
{
    static const char *const headings[] = {
        [FILE_READ] = "Read", [FILE_OF_GRID] = "Grids", [FILE_WRITTEN] = "Written"};
    struct stat old;
    const bool replaces = has_succeeded && replaced && stat(replaced, &old) == 0;
    for (enum file_use use = FILE_READ; use <= FILE_WRITTEN; use++) {
        size_t count = 0;
        for (const struct ledger_entry *it = ledger_first(); it; it = it->next) {
            if (it->use != use)
                continue;
            if (count++ == 0)
                sink_printf(sink, "#\n# %s:\n", headings[use]);
            write_entry(sink, it, has_succeeded, replaces ? &old : NULL);
        }
    }
}

struct recorded_sum {
    const struct recorded_sum *next;
    struct sha256_text sum;
    const char *name; /* without its folder */
};

/* A job that is no record may have such comments of its user's own. */
static bool is_journal;
static const struct recorded_sum *recorded;

void journal_forget_comments(void)
{
    is_journal = false;
    recorded = NULL;
}

bool journal_has_been_read(void)
{
    return is_journal;
}

static const char *unescaped(struct span name, bool is_escaped)
{
    char *const text = keep_text(name), *out = text;
    for (const char *p = text; *p; p++) {
        const bool is_special = is_escaped && *p == '\\' && p[1];
        p += is_special;
        *out++ = (char)(is_special && *p == 'n' ? '\n' : is_special && *p == 'r' ? '\r' : *p);
    }
    *out = '\0';
    return text;
}

void journal_read_comment(struct span line)
{
    if (span_starts_with(line, JOURNAL_TITLE)) {
        is_journal = true;
        ledger_widen(GRIDS_ONLY);
    }
    const size_t words = span_prefix(line, SUM_WORDS "\\|" SUM_WORDS);
    if (!is_journal || words == 0 || span_length(line) < words + SHA256_DIGITS + 2)
        return;
    const struct span path = {line.start + words + SHA256_DIGITS + 2, line.end};
    struct recorded_sum it = {
        recorded, .name = unescaped(span_last_item(path, '/'), words > strlen(SUM_WORDS))};
    memcpy(it.sum.text, line.start + words, SHA256_DIGITS);
    recorded = keep_copy(&it, sizeof it);
}

/* The grid may lie in another folder by now, or have another of PROJ's names. */
static bool is_as_recorded(const struct ledger_entry *grid)
{
    const char *const name = span_last_item(span_of(grid->name), '/').start;
    const struct sha256_text sum = sha256_text(grid->sum);
    bool has_name = false, has_sum = false;
    for (const struct recorded_sum *it = recorded; it; it = it->next) {
        const bool same_name = strcmp(it->name, name) == 0,
                   same_sum = strcmp(it->sum.text, sum.text) == 0;
        if (same_name && same_sum)
            return true;
        has_name |= same_name;
        has_sum |= same_sum;
    }
    return has_sum && !has_name;
}

void journal_check_grids(void)
{
    for (const struct ledger_entry *it = ledger_first(); it && is_journal; it = it->next)
        if (it->use == FILE_OF_GRID && !is_as_recorded(it))
            warning(
                "the grid %s differs from the recorded one (its checksum has changed); install the "
                "grid that the record was made with, or run its command again for a new record",
                it->name);
}
