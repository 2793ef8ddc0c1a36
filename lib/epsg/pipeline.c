#include "epsg/pipeline.h"

#include "text/decimal.h"

struct span entry_units(const struct entry *entry)
{
    struct span last = {entry->words.end, entry->words.end};
    while (last.start > entry->words.start && last.start[-1] != ' ')
        last.start--;
    return span_starts_with(last, "units=") ? last : (struct span){last.end, last.end};
}

static void write_after(struct sink *sink, const char *before, struct span text)
{
    sink_write(sink, span_of(before));
    sink_write(sink, text);
}

static void write_projection(struct sink *sink, const struct entry *entry,
                             const struct request *request)
{
    struct span words = entry->words;
    if (request->pipeline && !span_is_empty(entry_units(entry)))
        words.end = entry_units(entry).start - 1;
    write_after(sink,
                !request->pipeline ? ""
                : request->inverse ? "tm2geo "
                                   : "geo2tm ",
                entry->source);
    write_after(sink, " ", words);
    if (request->pipeline && span_choice(entry->note, "northing first") == 0)
        sink_printf(sink, " --ne");
}

static void write_helmert(struct sink *sink, const struct entry *entry,
                          const struct request *request)
{
    if (request->pipeline)
        write_after(sink, "geo2ecef ", request->inverse ? entry->target : entry->source);
    write_after(sink, request->pipeline ? " | helmert " : "", entry->words);
    if (request->year != 0)
        sink_printf(sink, " t=%s", decimal_exact(request->year).text);
    if (request->inverse)
        sink_printf(sink, " -I");
    if (request->pipeline)
        write_after(sink, " | ecef2geo ", request->inverse ? entry->source : entry->target);
}

void entry_write(struct sink *sink, const struct entry *entry, const struct request *request)
{
    (entry_is(entry, "tm") ? write_projection : write_helmert)(sink, entry, request);
    sink_printf(sink, "\n");
}
