#include "filter/batch.h"

/* The axes that have a field, from left to right. Returns their count. */
static int sort_axes(const struct record *record, int axes[MOST_AXES])
{
    int count = 0;
    for (int axis = 0; axis < MOST_AXES; axis++) {
        if (record->place[axis].first == NO_COLUMN)
            continue;
        int i = count++;
        for (; i > 0 && record->place[axes[i - 1]].first > record->place[axis].first; i--)
            axes[i] = axes[i - 1];
        axes[i] = axis;
    }
    return count;
}

static struct span replace_fields(const struct layout *layout, const struct fields *fields,
                                  struct place place, char mark, struct trim *trim)
{
    const struct field *first = &fields->at[place.first], *last = &fields->at[place.last];
    const bool needs_quotes = mark == ',' && layout->separator == ',';
    trim->separators_after = cells_left_empty(layout, place);
    if (first == last && (field_is_quoted(first) || !needs_quotes))
        return first->text;
    trim->quoted = needs_quotes || field_is_quoted(first);
    return (struct span){first->outer.start, last->outer.end};
}

/* A result that has no field gets one in the style of the last coordinate's. */
static struct span append_field(const struct fields *fields, const struct record *record,
                                struct place last, struct trim *trim)
{
    const struct field *model = &fields->at[last.first];
    const bool has_column = fields->separator != BLANKS && record->height_column >= fields->count;
    const char *const end = fields->at[has_column ? fields->count - 1 : last.last].outer.end;
    trim->gap = fields_gap(fields, last.first);
    trim->gaps_before = has_column ? record->height_column - fields->count + 1 : 1;
    trim->quoted = field_is_quoted(model) || (record->mark == ',' && fields->separator == ',');
    return (struct span){end, end};
}

/* A short row is filled up first, so that the results stand in columns. */
static void append_results(struct batch_entry *entry, struct trim *trim,
                           const struct placement *placement, const struct layout *layout,
                           const struct fields *fields, const struct record *record, int model)
{
    int gaps = fields->separator != BLANKS && layout->cells > fields->count
                   ? 1 + layout->cells - fields->count
                   : 1;
    for (int i = 0; i < MOST_AXES; i++) {
        if (!is_appended(placement, record, i))
            continue;
        *trim++ = (struct trim){.gap = fields_gap(fields, model),
                                .gaps_before = gaps,
                                .quoted = entry->mark == ',' && fields->separator == ','};
        entry->edit[entry->edit_count++] =
            (struct edit){{fields->line.end, fields->line.end}, placement->order[i]};
        gaps = 1;
    }
}

void batch_add(struct batch *batch, const struct placement *placement, const struct layout *layout,
               const struct fields *fields, const struct record *record,
               unsigned long long line_number)
{
    const size_t at = batch->block.count++;
    struct batch_entry *entry = &batch->entry[at];
    struct trim *trim = batch->trim[at];
    int axes[MOST_AXES] = {0};
    const int count = sort_axes(record, axes);
    batch->block.x[at] = record->value[0];
    batch->block.y[at] = record->value[1];
    batch->block.z[at] = record->value[2];
    batch->block.t[at] = record->value[3];
    batch->separator = (char)(layout->separator == SEVERAL ? *fields->several : layout->separator);
    *entry = (struct batch_entry){.line = fields->line,
                                  .line_number = line_number,
                                  .mark = (char)(layout->mark ? layout->mark : '.'),
                                  .trimmed = true,
                                  .lettered = is_lettered(placement, record)};
    memset(trim, 0, sizeof batch->trim[at]);
    if (placement->appends) {
        /* The results are spaced as the last coordinate is. A year may stand anywhere. */
        int last = count > 0 ? count - 1 : 0;
        if (axes[last] == YEAR_AXIS)
            last--;
        append_results(entry, trim, placement, layout, fields, record,
                       record->place[axes[last]].first);
        return;
    }
    for (int i = 0, next = 0; i < count; i++) {
        const int axis = axes[i] < placement->moved ? placement->order[next++] : axes[i];
        if (!(placement->writes >> axis & 1) ||
            (placement->moved < 3 && axis == 2 && record->lacks_height))
            continue;
        entry->edit[entry->edit_count++] = (struct edit){
            replace_fields(layout, fields, record->place[axes[i]], entry->mark, trim++), axis};
    }
    if (placement->moved == 3 && count == 2)
        entry->edit[entry->edit_count++] =
            (struct edit){append_field(fields, record, record->place[axes[1]], trim), 2};
}
