#include "geodesy/ellipsoid.h"

#include <math.h>
#include <stddef.h>

/* The figures of PROJ 9.1 for the names that it has, and of the EPSG Dataset for the rest. */
const struct named_ellipsoid NAMED_ELLIPSOIDS[] = {
    {"airy|Airy1830", 6377563.396, 299.3249646, 0},
    {"andrae", 6377104.43, 300, 0},
    {"APL4.9", 6378137, 298.25, 0},
    {"aust_SA|ANS|SAD69", 6378160, 298.25, 0},
    {"bess_nam", 6377483.865, 299.1528128, 0},
    {"bessel|Bessel1841", 6377397.155, 299.1528128, 0},
    {"CGCS2000", 6378137, 298.257222101, 0},
    {"Clarke1880|Clarke1880RGS", 6378249.145, 293.465, 0},
    {"clrk66|Clarke1866", 6378206.4, 0, 6356583.8},
    {"clrk80", 6378249.145, 293.4663, 0},
    {"clrk80ign", 6378249.2, 293.4660212936269, 0},
    {"CPM", 6375738.7, 334.29, 0},
    {"danish", 6377019.2563, 300, 0},
    {"delmbr", 6376428, 311.5, 0},
    {"engelis", 6378136.05, 298.2566, 0},
    {"evrst30|Everest1830", 6377276.345, 300.8017, 0},
    {"evrst48", 6377304.063, 300.8017, 0},
    {"evrst56", 6377301.243, 300.8017, 0},
    {"evrst69", 6377295.664, 300.8017, 0},
    {"evrstSS", 6377298.556, 300.8017, 0},
    {"fschr60", 6378166, 298.3, 0},
    {"fschr60m", 6378155, 298.3, 0},
    {"fschr68", 6378150, 298.3, 0},
    {"GRS67|GRS1967", 6378160, 298.247167427, 0},
    {"GRS80|GRS1980", GRS80_FIGURES, 0},
    {"GSK2011", 6378136.5, 298.2564151, 0},
    {"helmert|Helmert1906", 6378200, 298.3, 0},
    {"hough", 6378270, 297, 0},
    {"IAG75|IAG1975|Xian80|Xian1980", 6378140, 298.257, 0},
    {"IAU76", 6378140, 298.257, 0},
    {"intl|International|International1924|Intl1924|Hayford", 6378388, 297, 0},
    {"kaula", 6378163, 298.24, 0},
    {"krass|Beijing54|Beijing1954|BJ54|Krassovsky|Krassowsky|Krasovsky|Krassovsky1940|"
     "Krassowsky1940",
     6378245, 298.3, 0},
    {"lerch", 6378139, 298.257, 0},
    {"MERIT", 6378137, 298.257, 0},
    {"mod_airy|AiryModified", 6377340.189, 0, 6356034.446},
    {"mprts", 6397300, 191, 0},
    {"new_intl", 6378157.5, 0, 6356772.2},
    {"NWL9D", 6378145, 298.25, 0},
    {"plessis", 6376523, 0, 6355863},
    {"PZ90", 6378136, 298.25784, 0},
    {"SEasia", 6378155, 0, 6356773.3205},
    {"SGS85", 6378136, 298.257, 0},
    {"sphere", 6370997, 0, 6370997},
    {"Struve1860|Struve", 6378298.3, 294.73, 0},
    {"walbeck", 6376896, 0, 6355834.8467},
    {"WarOffice", 6378300, 296, 0},
    {"WGS60", 6378165, 298.3, 0},
    {"WGS66", 6378145, 298.25, 0},
    {"WGS72|WGS1972", 6378135, 298.26, 0},
    {"WGS84|WGS1984", 6378137, 298.257223563, 0},
    {NULL, 0, 0, 0},
};

#define DMS(d, m, s) ((d) + ((m)*60 + (s)) / 3600.0)

/* From the EPSG Dataset, which defines Paris in grads; Copenhagen is from PROJ. Madrid is the
 * value of the Madrid formula's B00 and of PROJ 9.1; the Dataset now has 3:41:14.55W. */
const struct named_meridian NAMED_MERIDIANS[] = {
    {"greenwich", 0},
    {"athens", DMS(23, 42, 58.815)},
    {"bern", DMS(7, 26, 22.5)},
    {"bogota", -DMS(74, 4, 51.3)},
    {"brussels", DMS(4, 22, 4.71)},
    {"copenhagen", DMS(12, 34, 40.35)},
    {"ferro", -DMS(17, 40, 0)},
    {"jakarta", DMS(106, 48, 27.79)},
    {"lisbon", -DMS(9, 7, 54.862)},
    {"madrid", -DMS(3, 41, 16.58)},
    {"oslo", DMS(10, 43, 22.5)},
    {"paris", 2.33722917},
    {"rome", DMS(12, 27, 8.4)},
    {"stockholm", DMS(18, 3, 29.8)},
    {NULL, 0},
};

struct ellipsoid ellipsoid_from_axes(double a, double b)
{
    return (struct ellipsoid){a, a == b ? 0 : a / (a - b)};
}

struct ellipsoid ellipsoid_from_flattening(double a, double f)
{
    return (struct ellipsoid){a, f == 0 ? 0 : 1 / f};
}

double ellipsoid_flattening(struct ellipsoid ellipsoid)
{
    return ellipsoid.rf == 0 ? 0 : 1 / ellipsoid.rf;
}

double eccentricity_squared(struct ellipsoid ellipsoid)
{
    const double f = ellipsoid_flattening(ellipsoid);
    return f * (2 - f);
}

bool figures_differ(struct datum_figures one, struct datum_figures other)
{
    const struct ellipsoid a = one.ellipsoid, b = other.ellipsoid;
    const double apart =
        fabs(a.a - b.a) + a.a * fabs(ellipsoid_flattening(a) - ellipsoid_flattening(b));
    return a.a != 0 && b.a != 0 && (apart > 0.001 || one.meridian != other.meridian);
}

double ellipsoids_apart(struct ellipsoid one, struct ellipsoid other)
{
    return fmax(fabs(one.a - other.a), fabs(one.a * (1 - ellipsoid_flattening(one)) -
                                            other.a * (1 - ellipsoid_flattening(other))));
}

bool meridians_agree(double one, double other)
{
    return fabs(one - other) < 1e-7;
}
