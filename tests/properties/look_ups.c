/* usage: look_ups FILE ...
 *
 * The tuned look-up in each file's grids must give the bits of the plain statement: the first grid
 * that holds the point or else the nearest, and grid_interpolate() in that. It prints how many
 * points had data, had none, and lay outside. */
#include "../random.h"
#include "bound.h"
#include "grid/load.h"
#include "grid/look_up.h"

static long counts[POINT_GRID_DAMAGED + 1];

static const struct grid *plain_choice(const struct grid_list *list, double north, double east)
{
    const struct grid *best = list->at;
    double least = INFINITY;
    for (const struct grid *it = list->at; it < list->at + list->count; it++) {
        const double distance =
            fmax(offset_in(extent_of(it), it->planar, north, east).outside, edge_of(it));
        best = distance < least ? it : best;
        least = fmin(least, distance);
    }
    return best;
}

static bool have_same_bits(double one, double other)
{
    uint64_t bits[2];
    memcpy(&bits[0], &one, sizeof one);
    memcpy(&bits[1], &other, sizeof other);
    return bits[0] == bits[1] && !isnan(one);
}

static bool agrees(const struct grid_list *list, bool tuned, struct grid_points points)
{
    struct grid_values found;
    grid_look_up(list, tuned, points, &found);
    for (size_t i = 0; i < points.count; i++) {
        const double north = points.north[i], east = points.east[i];
        double values[2];
        const enum point_status status =
            grid_interpolate(plain_choice(list, north, east), north, east, values);
        counts[status]++;
        if (found.status[i] == (int32_t)status && have_same_bits(found.at[0][i], values[0]) &&
            have_same_bits(found.at[1][i], values[1]))
            continue;
        printf("at %.17g %.17g: %a %a, status %d; but plainly %a %a, status %d\n", north, east,
               found.at[0][i], found.at[1][i], found.status[i], values[0], values[1], status);
        return false;
    }
    return true;
}

/* In steps. Some lie on a node, or half way between two. */
static double near_to(double middle, double spread)
{
    const double at = middle + random_between(-spread, spread);
    return random_below(8) == 0 ? round(2 * at) / 2 : at;
}

/* From the first point to the last, so that they come in runs that share a window. */
static void line_up(double *north, double *east, size_t count)
{
    for (size_t i = 1; i + 1 < count; i++) {
        north[i] = north[0] + (north[count - 1] - north[0]) * (double)i / (double)count;
        east[i] = east[0] + (east[count - 1] - east[0]) * (double)i / (double)count;
    }
}

/* A cloud of any size, which may pass the edges of its grid. It then drifts, as a survey does. */
static bool cloud_agrees(const struct grid_list *list)
{
    const struct grid *grid = &list->at[random_below((int)list->count)];
    const double rows = (double)grid->rows, columns = (double)grid->columns;
    const double row = random_between(-1, rows), column = random_between(-1, columns),
                 spread = pow(rows + columns, random_between(-1, 1)),
                 turn = grid->planar ? 0 : 360 * (random_below(3) - 1);
    const size_t count = random_below(3) ? BLOCK_POINTS : 1 + (size_t)random_below(BLOCK_POINTS);
    double north[BLOCK_POINTS], east[BLOCK_POINTS];
    for (size_t i = 0; i < count; i++) {
        north[i] = grid->south + near_to(row, spread) * grid->lat_step;
        east[i] = grid->west + near_to(column, spread) * grid->lon_step + turn;
    }
    if (random_below(3) == 0)
        line_up(north, east, count);
    if (random_below(20) == 0)
        east[random_below((int)count)] = random_between(-1e15, 1e15);
    for (int round = 0; round < 3; round++) {
        if (!agrees(list, random_below(2) && cpu_runs_tuned(),
                    (struct grid_points){north, east, count}))
            return false;
        for (size_t i = 0; i < count; i++) {
            north[i] += random_between(0.1, 0.1 + 0.2 * round) * grid->lat_step;
            east[i] -= random_between(0.01, 0.01 + 0.2 * round) * grid->lon_step;
        }
    }
    return true;
}

static bool list_agrees(const struct grid_list *list)
{
    for (int cloud = 0; list->count > 0 && cloud < thinned(400); cloud++)
        if (!cloud_agrees(list))
            return false;
    return true;
}

static bool file_agrees(const char *name, bool is_biquadratic)
{
    char path[PATH_BYTES];
    struct grid_set set = {0};
    snprintf(path, sizeof path, "%s", name);
    const char *problem = grids_load(&set, path, strstr(name, ".gtx") ? GRID_GEOID : GRID_NONE);
    grids_set_interpolation(&set, is_biquadratic);
    problem = problem ? problem : grid_set_prepare(&set, true);
    const bool is_good = !problem && list_agrees(&set.main) && list_agrees(&set.heights);
    if (!is_good)
        printf("FAIL %s: %s\n", name, problem ? problem : "the look-ups differ");
    grid_set_free(&set);
    return is_good;
}

int main(int argc, char **argv)
{
    for (int i = 1; i < argc; i++)
        any_bound_failed |= !file_agrees(argv[i], false) || !file_agrees(argv[i], true);
    printf("%ld %ld %ld\n", counts[POINT_OK], counts[POINT_NO_DATA], counts[POINT_OUTSIDE_GRID]);
    return any_bound_failed;
}
