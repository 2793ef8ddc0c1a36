#include "layout/kinds.h"

const struct kind_facts KINDS[KIND_COUNT] = {
    [KIND_GEO] = {"latitude and longitude",
                  {"latitude", "longitude", "height"},
                  {"lat", "lon", "h"},
                  .takes_heights = true,
                  .angles = 1 << 0 | 1 << 1},
    [KIND_ECEF] = {"geocentric X Y Z", {"X", "Y", "Z"}, {"X", "Y", "Z"}, .is_triple = true},
    [KIND_GRID] = {"easting and northing",
                   {"easting", "northing", "height"},
                   {"easting", "northing", "h"},
                   .has_easting = true,
                   .takes_heights = true},
    [KIND_PLANE] = {"plane coordinates",
                    {"x", "y", "height"},
                    {"x", "y", "h"},
                    .takes_heights = true},
    [KIND_HEIGHT] = {"heights", {"x", "y", "height"}, {"x", "y", "h"}, .takes_heights = true},
    [KIND_PAIRS] = {.phrase = "pairs of points"},
};
