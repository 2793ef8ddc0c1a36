/* Any bytes as a deformation model, whose components all get the grids of 3d.tif. */
#include "grid/deformation.h"
#include "grid/load.h"
#include "harness.h"

static void probe(const struct deformation_model *model, bool inverse)
{
    const struct deformation prepared = {
        model, geocentric_prepare((struct ellipsoid){GRS80_FIGURES}, 0), 0, inverse};
    struct block block = {.count = 25};
    REQUIRE(model->count > 0);
    for (size_t i = 0; i < block.count; i++) {
        const struct deformation_component *component = &model->components[i % model->count];
        const size_t row = i / 5, column = i % 5;
        block.x[i] = component->extent.south + component->extent.half_height * (double)row / 2;
        block.y[i] = component->extent.west + component->extent.half_width * (double)column / 2;
        block.t[i] = component->time.knots[i % component->time.count].year + (double)(i % 3) - 1;
    }
    GEOCENTRIC_FORWARD.portable(&prepared.ellipsoid, &block);
    DEFORMATION.portable(&prepared, &block);
    for (size_t i = 0; i < block.count; i++)
        REQUIRE(block.status[i] != POINT_OK ||
                (block.t[i] >= model->first_year && block.t[i] <= model->last_year));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct json *root;
    struct deformation_model model;
    if (json_read((struct span){(const char *)data, (const char *)data + size}, &root))
        return 0;
    if (!deformation_read(root, &model)) {
        for (size_t i = 0; i < model.count; i++) {
            char path[PATH_BYTES] = "3d.tif";
            REQUIRE(!grids_load(&model.components[i].grids, path, GRID_DISPLACEMENT));
        }
        probe(&model, false);
        probe(&model, true);
    }
    deformation_free(&model);
    free(root);
    return 0;
}
