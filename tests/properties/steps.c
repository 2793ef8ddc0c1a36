/* usage: steps GEOID
 *
 * Steps as values: they are made with no command, tried, and dropped. GEOID is a file with the
 * value 30 at 50 N, 10 E. */
#include "bound.h"
#include "step/chain.h"

static struct chain chain;

static struct step_spec geoid_in(const char *file, bool inverse)
{
    const struct height_spec height = {
        {LEVELLED, 0}, {LEVELLED, 0}, .files.names = file, .content = GRID_GEOID, .factor = -1};
    return (struct step_spec){&STEP_HEIGHT_GRID, .height = height, .inverse = inverse};
}

static void drop_unsound_steps(void)
{
    const struct map_parameters flat = {.ellipsoid = {6378137, 3}, .k0 = 1, .unit = 1};
    const struct {
        const char *what;
        struct step_spec spec;
        enum fault_subject subject;
    } cases[] = {
        {"a singular affine", {&STEP_AFFINE, .affine.a = {0}, .inverse = true}, IN_PARAMETERS},
        {"a scale below nothing",
         {&STEP_HELMERT, .helmert.parameters.value[HELMERT_SCALE] = -2e6},
         IN_SCALE},
        {"an endless shift",
         {&STEP_HELMERT, .helmert.parameters.value = {INFINITY}},
         IN_PARAMETERS},
        {"a flat ellipsoid",
         {&STEP_MAP, .map = {&TRANSVERSE_MERCATOR, .given = flat}},
         IN_ELLIPSOID},
        {"a missing grid", geoid_in("./no such file", false), IN_GRID_FILE},
        {"a folder for a grid", geoid_in(".", false), IN_GRID_FILE},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const int before = chain.count;
        const struct step_fault fault = chain_add(&chain, &cases[i].spec);
        expect_between(cases[i].what,
                       fault.text && fault.subject == cases[i].subject && chain.count == before, 1,
                       1);
    }
}

static double height_after_chain(void)
{
    static struct block block;
    block = (struct block){.x = {50}, .y = {10}, .z = {100}, .count = 1};
    if (chain_join(&chain, (struct axis_orders){0}, false).text)
        return NAN;
    chain_run(&chain, false, &block);
    return block.status[0] == POINT_OK ? block.z[0] : NAN;
}

int main(int argc, char **argv)
{
    if (argc != 2)
        return 2;
    const struct step_spec down = geoid_in(argv[1], false), up = geoid_in(argv[1], true);
    if (chain_add(&chain, &down).text)
        return 1;
    drop_unsound_steps();
    expect_between("the height after steps have been dropped", height_after_chain(), 70, 70);
    if (chain_add(&chain, &up).text)
        return 1;
    expect_between("the height there and back", height_after_chain(), 100, 100);
    expect_between("two steps share a grid's values",
                   chain.step[0]->grids.main.at->band->south_west ==
                       chain.step[1]->grids.main.at->band->south_west,
                   1, 1);
    expect_between("bytes in the longest chain, beside its kernels' data",
                   sizeof chain + MOST_STEPS * sizeof(struct step), 0, 110e3);
    chain_empty(&chain, false);
    return any_bound_failed;
}
