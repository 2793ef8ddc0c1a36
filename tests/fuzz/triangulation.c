/* Any bytes as a triangulation. A point's result must not depend on how far the index has grown. */
#include "grid/triangle_shift.h"
#include "harness.h"

/* Corners, the middles of sides, and points a little way off them. */
static struct block probes_of(const struct triangulation *mesh, int side)
{
    struct block block = {.count = BLOCK_POINTS};
    for (size_t i = 0; i < block.count; i++) {
        const uint32_t *const corner = mesh->triangles[i / 4 % mesh->triangle_count].corner;
        const struct east_north one = mesh->vertices[corner[i % 3]].at[side],
                                other = mesh->vertices[corner[(i + 1) % 3]].at[side];
        const double share = (double)(i % 4) / 2, off = i % 5 == 4 ? 0.0007 * (double)i : 0;
        block.x[i] = one.east + share * (other.east - one.east) + off;
        block.y[i] = one.north + share * (other.north - one.north);
    }
    return block;
}

static void probe(const struct triangulation *mesh, int side)
{
    struct triangle_index growing, whole;
    REQUIRE(triangle_index_open(&growing, mesh, side, false) &&
            triangle_index_open(&whole, mesh, side, false));
    whole.allowance = 0;
    struct block wanted = probes_of(mesh, side);
    TRIANGLE_SHIFT.portable(&(struct triangle_shift){&whole, 1, 1}, &wanted);
    for (int round = 0; round < 6; round++) {
        struct block got = probes_of(mesh, side);
        TRIANGLE_SHIFT.portable(&(struct triangle_shift){&growing, 1, 1}, &got);
        for (size_t i = 0; i < got.count; i++)
            REQUIRE(got.status[i] == wanted.status[i] && got.x[i] == wanted.x[i] &&
                    got.y[i] == wanted.y[i] && got.z[i] == wanted.z[i]);
    }
    triangle_index_free(&growing);
    triangle_index_free(&whole);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct json *root;
    struct triangulation mesh;
    if (json_read((struct span){(const char *)data, (const char *)data + size}, &root))
        return 0;
    if (!triangulation_read(root, &mesh))
        for (int side = 0; side < 2; side++)
            probe(&mesh, side);
    triangulation_free(&mesh);
    free(root);
    return 0;
}
