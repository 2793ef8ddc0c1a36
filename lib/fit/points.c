#include "fit/points.h"

#include "io/failure.h"

#include <math.h>
#include <stdlib.h>

struct point *points_add(struct points *points, struct span name)
{
    if (points->count == points->room) {
        points->room = points->room ? 2 * points->room : 64;
        points->at = resize_array(points->at, points->room, sizeof *points->at);
    }
    struct point *point = &points->at[points->count++];
    *point = (struct point){.sigma = 1, .name = names_add(&points->names, name), .role = CONTROL};
    return point;
}

struct point *points_find(const struct points *points, struct span name)
{
    const uint32_t number = names_find(&points->names, name);
    return number != NO_SUCH_NAME ? &points->at[number] : NULL;
}

size_t points_count(const struct points *points, enum role role)
{
    size_t count = 0;
    for (size_t i = 0; i < points->count; i++)
        count += points->at[i].role == role;
    return count;
}

size_t points_found(const struct points *points, enum finding finding)
{
    size_t count = 0;
    for (size_t i = 0; i < points->count; i++)
        count += points->at[i].finding == finding;
    return count;
}

bool points_reject_suspects(struct points *points)
{
    bool any = false;
    for (struct point *point = points->at; point < points->at + points->count; point++) {
        if (point->finding != SUSPECT)
            continue;
        point->role = REJECTED;
        point->finding = SOUND;
        any = true;
    }
    return any;
}

void points_free(struct points *points)
{
    free(points->at);
    names_free(&points->names);
}

double points_rounding_step(const struct points *points)
{
    return fmin(0.01, pow(10, -points->decimals));
}

const char *role_name(enum role role)
{
    if (role == CONTROL)
        return "control";
    return role == CHECK ? "check" : "rejected";
}

const char *unmatched_side(const struct points *points, enum role role)
{
    static const char *const names[2][2] = {{"source", "target"}, {"rover's file", "control file"}};
    return names[points->is_of_site][role == TARGET_ONLY];
}
