#include "layout/explain.h"

#include "layout/runs.h"

#include <stdio.h>

static void say_evidence(const struct input *input, const struct readings *all,
                         const struct reading *chosen, const struct fields *names)
{
    const char separator = all->fields->separator, own[] = {separator, '\0'};
    input_notice(input, "the separator is %s, and there %s",
                 separator == BLANKS    ? "blanks"
                 : separator == '\t'    ? "a tab"
                 : separator == SEVERAL ? "that of -F"
                                        : own,
                 !names ? "is no header"
                 : all->header->verdict == HEADER_FOUND
                     ? "is a header"
                     : "is a header with no names that are known");
    for (const struct reading *it = all->at; it < all->at + all->count; it++) {
        const struct field_list list = reading_fields(it);
        for (enum objection row = 0; row < OBJECTION_COUNT && (it->readable || it <= chosen); row++)
            if (objects(it, row))
                input_notice(input, "fields %s %s (weight %d)", list.text, EVIDENCE[row].phrase,
                             EVIDENCE[row].weight);
    }
}

static void say_fields(const struct input *input, const struct readings *all,
                       const struct reading *chosen, const struct fields *names)
{
    static const char *const axes[][4] = {[KIND_GEO] = {"latitude", "longitude", "height", "year"},
                                          [KIND_ECEF] = {"X", "Y", "Z", "year"},
                                          [KIND_GRID] = {"easting", "northing", "height", "year"},
                                          [KIND_PLANE] = {"x", "y", "height", ""},
                                          [KIND_HEIGHT] = {"x", "y", "height", ""}};
    for (int axis = 0; axis < all->shape->count; axis++) {
        const int field = chosen->record.place[axis].first;
        const bool by_header = chosen->layout.source == FROM_HEADER;
        const struct span name =
            names ? fields_text(names, by_header ? all->header->column[axis] : field) : span_of("");
        if (field != NO_COLUMN)
            input_notice(input, "%s is field %d%s%.*s",
                         all->shape->kind == KIND_PAIRS ? "the next coordinate"
                                                        : axes[all->shape->kind][axis],
                         field + 1, span_is_empty(name) ? "" : ", ", (int)span_length(name),
                         name.start);
    }
}

static void say_about_header(const struct input *input, const struct readings *all,
                             const struct reading *chosen)
{
    const struct header *header = all->header;
    const struct shape *shape = all->shape;
    const int after =
        chosen->record.place[chosen->layout.column[1] > chosen->layout.column[0]].last + 1;
    if (header->odd_unit[0] && shape->kind == KIND_GEO && shape->angles == ANGLES_DEG)
        input_notice(input, "the header says radians or grads, but the angles are read as degrees "
                            "(see --in-angles)");
    if (header->odd_unit[1] && shape->kind <= KIND_ECEF && shape->heights == ELLIPSOIDAL)
        input_notice(input, "the header says feet or kilometres, but lengths are read as metres "
                            "(vshift in_units= converts heights)");
    if (header->repeats)
        input_notice(input, "the header names a coordinate twice; reading fields %s (-c chooses)",
                     reading_fields(chosen).text);
    else if (shape->kind == KIND_GRID && header->by_position && !shape->swapped &&
             !objects(chosen, OTHER_ORDER))
        input_notice(input,
                     "the header's X and Y do not say which is the easting; taking field %d (--ne "
                     "takes the other)",
                     chosen->layout.column[0] + 1);
    else if (shape->optional_height && chosen->layout.height == HEIGHT_NONE &&
             run_length(all->fields, after) > 0)
        input_notice(
            input,
            "the header names no height, so heights count as 0 and field %d is kept (-c chooses)",
            after + 1);
}

/* The option is advice only where it would act: a header's names overrule it. */
static void say_about_order(const struct input *input, const struct readings *all,
                            const struct reading *chosen)
{
    const struct shape *shape = all->shape;
    const struct field_list list = reading_fields(chosen);
    if (chosen->layout.source == FROM_HEADER && !all->header->by_position)
        input_notice(input, "fields %s %s; if the header has them wrong, name them with -c",
                     list.text, EVIDENCE[OTHER_ORDER].phrase);
    else
        input_notice(input, "fields %s %s; if the file has them so, %s %s", list.text,
                     EVIDENCE[OTHER_ORDER].phrase, shape->swapped ? "leave out" : "use",
                     shape->kind == KIND_GEO ? "--lonlat" : "--ne");
}

void explain_reading(const struct input *input, const struct readings *all,
                     const struct verdict *verdict, const struct fields *names)
{
    const struct reading *chosen = verdict->chosen;
    struct reason notice;
    if (all->shape->verbose) {
        say_evidence(input, all, chosen, names);
        say_fields(input, all, chosen, names);
    }
    if (verdict->refused)
        return;
    if (verdict_notice(all, verdict, &notice))
        input_notice(input, "%s", notice.text);
    if (objects(chosen, OTHER_ORDER))
        say_about_order(input, all, chosen);
    if (chosen->layout.source == FROM_HEADER)
        say_about_header(input, all, chosen);
}
