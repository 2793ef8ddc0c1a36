/* The points that --check keeps out of a fit. */
#include "fit/points.h"
#include "io/failure.h"
#include "io/input.h"
#include "text/characters.h"
#include "text/fields.h"

static bool mark_one(struct points *points, struct span name)
{
    struct point *point = points_find(points, name);
    if (point && is_matched(point))
        point->role = CHECK;
    return point && is_matched(point);
}

/* A name may hold blanks or commas, so the whole list is tried as one name first. */
static void mark_checks(struct points *points, struct span list)
{
    static struct fields names;
    if (mark_one(points, list))
        return;
    for (struct span item; span_next_item(&list, ',', &item);) {
        if (mark_one(points, item))
            continue;
        fields_split(&names, item, BLANKS);
        if (names.count == FIELD_ROOM)
            refuse_command(
                "--check: too many names in a line; put commas or line ends between them");
        for (int i = 0; i < names.count; i++)
            if (!mark_one(points, names.at[i].text))
                refuse_command("--check: no common point is named %.*s",
                               (int)span_length(names.at[i].text), names.at[i].text.start);
    }
}

static void read_checks(struct points *points, const char *path)
{
    struct input input = input_open(path);
    for (struct span chunk; lines_next(input.lines, &chunk);)
        while (!span_is_empty(chunk)) {
            struct span line = take_line(&chunk);
            line.start += span_prefix(line, BYTE_ORDER_MARK);
            if (!span_starts_with(line, "#"))
                mark_checks(points, line);
        }
    if (!input_close(&input))
        leave(STATUS_TROUBLE);
}

void check_points_mark(struct points *points, const char *list)
{
    if (list && *list == '@')
        read_checks(points, list + 1);
    else if (list)
        mark_checks(points, span_of(list));
}
