#include "system/frames.h"

#include "epsg/names.h"
#include "system/code.h"

struct frame frame_of_datum(long datum)
{
    struct entry system;
    if (!datum_find(datum, &system) || !entry_is_for_positions(&system))
        return (struct frame){datum, span_of("the definition's datum"), false, 0};
    const double epoch = system.traits.frame_epoch;
    return (struct frame){datum, system.name, epoch != 0 || datum == WGS84, epoch};
}

struct system system_twin_frame(const struct system *own)
{
    enum {
        WGS84_2D = 4326,
        WGS84_3D = 4979,
        WGS84_XYZ = 4978,
        ITRF_2D = 9990,
        ITRF_3D = 9989,
        ITRF_XYZ = 9988
    };
    static const long codes[2][3] = {{WGS84_2D, WGS84_3D, WGS84_XYZ}, {ITRF_2D, ITRF_3D, ITRF_XYZ}};
    const int form = own->kind == SYSTEM_GEOCENTRIC ? 2 : own->third_axis == ELLIPSOIDAL_HEIGHTS;
    const struct entry entry = catalogue_get(codes[own->datum.id == WGS84][form]);
    struct system twin = system_from_entry(&entry);
    twin.levelled = own->levelled;
    return twin;
}
