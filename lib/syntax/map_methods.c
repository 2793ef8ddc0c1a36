#include "syntax/map_methods.h"

#include <math.h>

/* The parameters that several methods share. */
#define NATURAL_ORIGIN "8801 8802 8806 8807"
#define SCALED_ORIGIN "8801 8802 8805 8806 8807"
#define TWO_PARALLELS "8821 8822 8823 8824 8826 8827"
#define SKEW_CENTRE "8811 8812 8813 8814 8815"
#define SLANTED_CONE "8811 8833 1036 8818 8819 8806 8807"

#define S_JTSK                                                                                     \
    .ellipsoid = {6377397.155, 299.1528128}, .lat0 = 49.5, .lon0 = 24 + 50.0 / 60, .k0 = 0.9999,   \
    .lat1 = 78.5, .azimuth = 30 + (17 * 60 + 17.30311) / 3600
#define KROVAK_TRAITS (HAS_USUAL_MERIDIAN | ORIGIN_COUNTS_BACK | TURNS_BY_X_SCALE | FIXED_CONE)

/* In a name, case and punctuation do not count. A name that is read means the first method that has
 * it, and a projection is written as the first of its methods that can hold its numbers. */
const struct map_method MAP_METHODS[] = {
    {&TRANSVERSE_MERCATOR, HAS_ZONES | TURNS_BY_SCALE,
     .wkt = {{"9807|Transverse Mercator|Gauss Kruger|Transverse Mercator Complex",
              .parameters = SCALED_ORIGIN},
             {.names = "1111|Transverse Mercator 3D"},
             {"9808|Transverse Mercator (South Orientated)", .traits = WESTWARDS | SOUTHWARDS}}},

    {&LAMBERT_CONIC, ORIGIN_ON_PARALLEL, .variants = "belgium",
     .wkt = {{"9801|Lambert Conic Conformal (1SP)|Lambert Conformal Conic 1SP",
              .parameters = SCALED_ORIGIN},
             {"9802|Lambert Conic Conformal (2SP)|Lambert Conformal Conic 2SP|"
              "Lambert Conformal Conic",
              .parameters = TWO_PARALLELS},
             {"1051|Lambert Conic Conformal (2SP Michigan)", .parameters = TWO_PARALLELS " 1038"},
             {.names = "1102|Lambert Conic Conformal (1SP variant B)"},
             {"9803|Lambert Conic Conformal (2SP Belgium)|Lambert Conformal Conic 2SP Belgium",
              .traits = BELGIAN},
             {"9826|Lambert Conic Conformal (West Orientated)", .traits = WESTWARDS}}},

    {&OBLIQUE_STEREOGRAPHIC,
     .wkt = {{"9809|Oblique Stereographic|Double Stereographic", .parameters = SCALED_ORIGIN}}},

    {&STEREOGRAPHIC, HAS_USUAL_MERIDIAN,
     .wkt = {{"9810|Polar Stereographic (variant A)|Polar Stereographic",
              .parameters = SCALED_ORIGIN, .traits = POLAR},
             {"9829|Polar Stereographic (variant B)|Stereographic North Pole|"
              "Stereographic South Pole",
              .parameters = "8832 8833 8806 8807", .traits = POLAR},
             {"Stereographic", .parameters = SCALED_ORIGIN}}},

    {&HOTINE, NEEDS_AZIMUTH, .variants = "a|b", .proj.meridian = "lonc",
     .wkt = {{"9812|Hotine Oblique Mercator (variant A)|Hotine Oblique Mercator|"
              "Hotine Oblique Mercator Azimuth Natural Origin|"
              "Rectified Skew Orthomorphic Natural Origin",
              .parameters = SKEW_CENTRE " 8806 8807", .traits = FROM_EQUATOR},
             {"9815|Hotine Oblique Mercator (variant B)|Oblique Mercator|"
              "Hotine Oblique Mercator Azimuth Center|Rectified Skew Orthomorphic Center",
              .parameters = SKEW_CENTRE " 8816 8817"}}},

    {&SWISS, .usual = {.azimuth = 90, .gamma = 90},
     .wkt = {{"9815|Hotine Oblique Mercator (variant B)", .parameters = SKEW_CENTRE " 8816 8817"},
             {.names = "Swiss Oblique Cylindrical|Swiss Oblique Mercator"}}},

    {&KROVAK, KROVAK_TRAITS | SIGN_HAS_CHANGED, .usual = {S_JTSK},
     .proj.built_in = "the ellipsoid and the cone of S-JTSK",
     .wkt = {{"1041|Krovak (North Orientated)", .parameters = SLANTED_CONE},
             {"9819|Krovak|Krovak Oblique Conic Conformal", .traits = SOUTHING_FIRST}}},

    {&MODIFIED_KROVAK, KROVAK_TRAITS,
     .usual = {S_JTSK, .false_easting = -5e6, .false_northing = -5e6},
     .proj.built_in = "the ellipsoid and the cone of S-JTSK",
     .wkt = {{"1043|Krovak Modified (North Orientated)",
              .parameters =
                  SLANTED_CONE " 8617 8618 1026 1027 1028 1029 1030 1031 1032 1033 1034 1035"},
             {"1042|Krovak Modified", .traits = WESTWARDS | SOUTHWARDS | SOUTHING_FIRST}}},

    {&NEW_ZEALAND, HAS_USUAL_MERIDIAN | FIXED_ORIGIN,
     .usual = {{6378388, 297}, -41, 173, .false_easting = 2510000, .false_northing = 6023150},
     .proj.built_in = "the origin of the New Zealand Map Grid",
     .wkt = {{"9811|New Zealand Map Grid", .parameters = NATURAL_ORIGIN}}},

    {&LABORDE, NEEDS_AZIMUTH, .proj.azimuth = "azi",
     .proj.difference = "PROJ's labrd is a short series, which is out by up to 15 mm in Madagascar",
     .wkt = {{"9813|Laborde Oblique Mercator", .parameters = "8811 8812 8813 8815 8806 8807"}}},

    {&MODIFIED_EQUIDISTANT,
     .proj.difference =
         "PROJ has only the plain aeqd, which differs by 1 mm at 40 km and by 14 mm at 100 km",
     .wkt = {{"9832|Modified Azimuthal Equidistant", .parameters = NATURAL_ORIGIN}}},

    {&MERCATOR, HAS_USUAL_MERIDIAN,
     .wkt = {{"9804|Mercator (variant A)|Mercator 1SP|Mercator", .parameters = SCALED_ORIGIN},
             {"9805|Mercator (variant B)|Mercator 2SP", .parameters = "8823 8802 8806 8807"}}},

    {&WEB_MERCATOR, HAS_USUAL_MERIDIAN,
     .wkt = {{"1024|Popular Visualisation Pseudo Mercator|Mercator Auxiliary Sphere",
              .parameters = NATURAL_ORIGIN}}},

    {&LAMBERT_AZIMUTHAL,
     .wkt = {{"9820|Lambert Azimuthal Equal Area", .parameters = NATURAL_ORIGIN},
             {"1027|Lambert Azimuthal Equal Area (Spherical)", .traits = SPHERICAL}}},

    {&ALBERS, .wkt = {{"9822|Albers Equal Area|Albers Conic Equal Area|Albers",
                       .parameters = TWO_PARALLELS}}},
    {&CASSINI, .wkt = {{"9806|Cassini-Soldner|Cassini", .parameters = NATURAL_ORIGIN}}},
    {&HYPERBOLIC_CASSINI,
     .wkt = {{"9833|Hyperbolic Cassini-Soldner", .parameters = NATURAL_ORIGIN}}},
    {&GUAM, .wkt = {{"9831|Guam Projection", .parameters = NATURAL_ORIGIN}}},
    {&EQUIDISTANT, .wkt = {{"1125|Azimuthal Equidistant", .parameters = NATURAL_ORIGIN}}},
    {&ORTHOGRAPHIC,
     .wkt = {{"1130|Local Orthographic|Local", .parameters = "8811 8812 8813 8815 8816 8817"}}},
    {&POLYCONIC, .wkt = {{"9818|American Polyconic|Polyconic", .parameters = NATURAL_ORIGIN}}},
    {&COLOMBIA_URBAN,
     .wkt = {{"1052|Colombia Urban|IGAC Plano Cartesiano", .parameters = NATURAL_ORIGIN " 1039"}}},
    {0},
};

const struct map_method *method_of(const struct projection *projection)
{
    const struct map_method *method = MAP_METHODS;
    while (method->projection && method->projection != projection)
        method++;
    return method;
}

static bool has_usual_cone(const struct map_parameters *map, const struct map_parameters *usual)
{
    const struct ellipsoid own = map->ellipsoid;
    return fabs(map->azimuth - usual->azimuth) < 1e-6 && map->lat1 == usual->lat1 &&
           fabs(own.a - usual->ellipsoid.a) + fabs(own.rf - usual->ellipsoid.rf) < 1e-3;
}

static bool has_usual_origin(const struct map_parameters *map, const struct map_parameters *usual)
{
    return map->lon0 == usual->lon0 && map->false_easting == usual->false_easting &&
           map->false_northing == usual->false_northing;
}

bool proj_can_run(const struct map_method *method, const struct map_parameters *map)
{
    return (!(method->traits & FIXED_CONE) || has_usual_cone(map, &method->usual)) &&
           (!(method->traits & FIXED_ORIGIN) || has_usual_origin(map, &method->usual));
}
