#include "route/coverage.h"

#include "epsg/areas.h"
#include "io/failure.h"
#include "route/steps.h"

static struct {
    size_t count;
    struct probe {
        struct entry operation;
        double south, north; /* of all its boxes */
        struct chain chain;  /* empty if a grid cannot be read, which gets its refusal later */
    } * at;
} probes;

/* Any year has the same grids. */
static void add_probe(const struct entry *operation)
{
    static struct plan plan;
    probes.at = resize_array(probes.at, probes.count + 1, sizeof *probes.at);
    struct probe *const probe = &probes.at[probes.count++];
    bool is_ready = true;
    *probe = (struct probe){*operation, .south = 90, .north = -90};
    struct span areas = operation->areas;
    for (struct area area; areas_next(&areas, &area);) {
        probe->south = fmin(probe->south, area.south);
        probe->north = fmax(probe->north, area.north);
    }
    steps_of_operation(&plan, &(struct operation){.entry = *operation, .year = 2000});
    for (int i = 0; i < plan.count && is_ready; i++)
        is_ready = !chain_add(&probe->chain, &plan.spec[i]).text;
    if (!is_ready || chain_join(&probe->chain, (struct axis_orders){0}, false).text)
        chain_empty(&probe->chain, false);
}

size_t coverage_count(void)
{
    return probes.count;
}

bool coverage_is_for(size_t index, const double place[2])
{
    const struct probe *const probe = &probes.at[index];
    return place[0] >= probe->south && place[0] <= probe->north &&
           areas_hold(probe->operation.areas, place);
}

bool coverage_lacks_data_at(size_t index, const double place[2])
{
    static struct block block;
    block.count = 1;
    block.x[0] = place[0];
    block.y[0] = place[1];
    block.z[0] = block.t[0] = 0;
    chain_run(&probes.at[index].chain, false, &block);
    return block.status[0] != POINT_OK && chain_cause(block.status[0]) != POINT_GRID_DAMAGED;
}

bool entry_lacks_data_at(const struct entry *operation, const double place[2])
{
    size_t index = 0;
    if (!operation->traits.is_padded)
        return false;
    while (index < probes.count &&
           !span_equals_ignoring_case(probes.at[index].operation.id, operation->id))
        index++;
    if (index == probes.count)
        add_probe(operation);
    return coverage_lacks_data_at(index, place);
}
