#include "fit/distortion/nodes.h"

#include "io/failure.h"

/* So that the cells at the edge add little to the margin. */
#define WIDEST_IN_MARGINS 0.1

/* At least so many probes, and one for so many samples. */
enum { LEAST_PROBES = 1000, SAMPLES_A_PROBE = 16 };

enum { STEPS_A_DECADE = 9 };

/* Round lengths, from FINEST_SPACING upwards. */
static double round_length_at(int step)
{
    static const double grains[STEPS_A_DECADE] = {10, 15, 20, 25, 30, 40, 50, 60, 80};
    const int decade = step / STEPS_A_DECADE;
    return grains[step % STEPS_A_DECADE] * pow(10, decade) / 1000;
}

static int step_not_under(double length)
{
    int step = 0;
    while (round_length_at(step) < length)
        step++;
    return step;
}

/* In steps from 0. */
static void find_ends(const struct coverage *coverage, double spacing, int axis, double ends[2])
{
    const struct rectangle box = rectangle_grown(samples_box(coverage->samples), coverage->most);
    ends[0] = floor(box.min[axis] / spacing);
    ends[1] = fmax(ceil(box.max[axis] / spacing), ends[0] + 1);
}

double nodes_count(const struct coverage *coverage, double spacing)
{
    double x[2], y[2];
    find_ends(coverage, spacing, 0, x);
    find_ends(coverage, spacing, 1, y);
    return (x[1] - x[0] + 1) * (y[1] - y[0] + 1);
}

double nodes_finest_spacing(const struct coverage *coverage)
{
    int step = 0;
    while (nodes_count(coverage, round_length_at(step)) > MOST_NODES)
        step++;
    return round_length_at(step);
}

/* A place between a sample and its neighbours. The offsets are multiples of two irrational numbers,
 * which spread evenly. */
static void probe_at(const struct samples *samples, size_t number, size_t probes, double place[2])
{
    static const double strides[] = {0.7548776662, 0.5698402910};
    const double *const sample = samples->places[(uint64_t)number * samples->count / probes];
    struct neighbours near;
    nearest_find(&samples->tree, sample, 3, &near);
    for (int axis = 0; axis < 2; axis++)
        place[axis] = sample[axis] +
                      sqrt(near.distance2[2]) * remainder(strides[axis] * (double)(number + 1), 1);
}

static double squared_error_at(const struct surface *surface, const double place[2], double spacing)
{
    const double cell[] = {floor(place[0] / spacing), floor(place[1] / spacing)},
                 u = place[0] / spacing - cell[0], v = place[1] / spacing - cell[1];
    double error[2], node[2];
    surface_at(surface, place, error);
    for (int corner = 0; corner < 4; corner++) {
        const int right = corner & 1, up = corner >> 1;
        surface_at(surface, (const double[]){(cell[0] + right) * spacing, (cell[1] + up) * spacing},
                   node);
        for (int axis = 0; axis < 2; axis++)
            error[axis] -= (right ? u : 1 - u) * (up ? v : 1 - v) * node[axis];
    }
    return error[0] * error[0] + error[1] * error[1];
}

double nodes_error(const struct surface *surface, double spacing)
{
    const size_t share = surface->samples->count / SAMPLES_A_PROBE,
                 probes = share > LEAST_PROBES ? share : LEAST_PROBES;
    double squares = 0, place[2];
    for (size_t i = 0; i < probes && !surface_is_flat(surface); i++) {
        probe_at(surface->samples, i, probes, place);
        squares += squared_error_at(surface, place, spacing);
    }
    return sqrt(squares / (double)probes);
}

/* The error falls no faster than the square of the spacing, so some steps can be passed over. */
double nodes_spacing(const struct surface *surface, const struct coverage *coverage,
                     double tolerance)
{
    const int finest = step_not_under(nodes_finest_spacing(coverage));
    int step = step_not_under(WIDEST_IN_MARGINS * coverage->most);
    while (step > finest) {
        const double spacing = round_length_at(step), error = nodes_error(surface, spacing);
        if (error <= tolerance)
            return spacing;
        const int next = step_not_under(spacing * sqrt(tolerance / error));
        step = next < step ? next : step - 1;
    }
    return round_length_at(finest);
}

static struct lattice_axis axis_of(const struct coverage *coverage, double spacing, int axis)
{
    double ends[2];
    find_ends(coverage, spacing, axis, ends);
    return (struct lattice_axis){ends[0] * spacing, spacing, (size_t)(ends[1] - ends[0]) + 1};
}

/* The values are rounded as the table will have them. */
struct lattice nodes_of(const struct surface *surface, const struct coverage *coverage,
                        double spacing)
{
    const struct samples *samples = surface->samples;
    const struct lattice_axis x = axis_of(coverage, spacing, 0), y = axis_of(coverage, spacing, 1);
    const struct lattice lattice = {x, y, samples->axes,
                                    resize_array(NULL, x.count * y.count, sizeof *lattice.nodes),
                                    AXES_UNNAMED};
    const double diagonal = hypot(spacing, spacing), per_unit = pow(10, TABLE_DECIMALS);
    for (size_t row = 0; row < y.count; row++)
        for (size_t column = 0; column < x.count; column++) {
            const double place[] = {x.least + spacing * (double)column,
                                    y.least + spacing * (double)row};
            double *const node = lattice.nodes[row * x.count + column], value[] = {NAN, NAN};
            if (coverage_holds(coverage, place, diagonal))
                surface_at(surface, place, value);
            node[0] = round(value[samples->axes - 1] * per_unit) / per_unit;
            node[1] = round(value[0] * per_unit) / per_unit;
        }
    return lattice;
}
