#include "system/wkt_names.h"

#include "io/failure.h"
#include "system/wkt_parts.h"

/* Each has EPSG's code and name, and then the names of GDAL and Esri. */
static const struct wkt_parameter PARAMETERS[] = {
    {LATITUDE, "8811|Latitude of projection centre|Latitude of center"},
    {LATITUDE, "8821|Latitude of false origin|Latitude of origin"},
    {NATURAL_LATITUDE, "8801|Latitude of natural origin"},
    {LONGITUDE, "8802|Longitude of natural origin|Central meridian"},
    {LONGITUDE, "8812|Longitude of projection centre|Longitude of center"},
    {LONGITUDE, "8822|Longitude of false origin"},
    {LONGITUDE, "8833|Longitude of origin"},
    {PARALLEL_1, "8823|Latitude of 1st standard parallel|Standard parallel 1"},
    {PARALLEL_1, "8818|Latitude of pseudo standard parallel|Pseudo standard parallel 1"},
    {PARALLEL_1, "8832|Latitude of standard parallel"},
    {PARALLEL_2, "8824|Latitude of 2nd standard parallel|Standard parallel 2"},
    {AZIMUTH, "8813|Azimuth at projection centre|Azimuth of initial line|Azimuth"},
    {AZIMUTH, "1036|Co-latitude of cone axis"},
    {GRID_ANGLE, "8814|Angle from Rectified to Skew Grid|Rectified grid angle|XY Plane Rotation"},
    {FALSE_EASTING, "8806|False easting"},
    {FALSE_EASTING, "8816|Easting at projection centre"},
    {FALSE_EASTING, "8826|Easting at false origin"},
    {FALSE_NORTHING, "8807|False northing"},
    {FALSE_NORTHING, "8817|Northing at projection centre"},
    {FALSE_NORTHING, "8827|Northing at false origin"},
    {HEIGHT, "1039|Projection plane origin height|Height"},
    {SEMI_MAJOR, "Semi major"},
    {SEMI_MINOR, "Semi minor"},
    {CENTRE_SOUTHING, "8617|Ordinate 1 of evaluation point"},
    {CENTRE_WESTING, "8618|Ordinate 2 of evaluation point"},
    {SCALE, "8805|Scale factor at natural origin|Scale factor"},
    {SCALE, "8815|Scale factor at projection centre|Scale factor on initial line"},
    {SCALE, "8819|Scale factor on pseudo standard parallel"},
    {SCALE, "1038|Ellipsoid scaling factor"},
    {X_SCALE, "X Scale"},
    {Y_SCALE, "Y Scale"},
    {SPHERE_TYPE, "Auxiliary Sphere Type"},
    {C1, "1026|C1"},
    {C1 + 1, "1027|C2"},
    {C1 + 2, "1028|C3"},
    {C1 + 3, "1029|C4"},
    {C1 + 4, "1030|C5"},
    {C1 + 5, "1031|C6"},
    {C1 + 6, "1032|C7"},
    {C1 + 7, "1033|C8"},
    {C1 + 8, "1034|C9"},
    {C1 + 9, "1035|C10"},
    {0},
};

const char *const AFFINE_TERMS[] = {"8623|A0", "8624|A1", "8625|A2", "8639|B0",
                                    "8640|B1", "8641|B2", NULL};

const struct wkt_parameter *wkt_parameter_of(struct span code)
{
    const struct wkt_parameter *row = PARAMETERS;
    while (row[1].names && span_choice(code, row->names) != 0)
        row++;
    return row;
}

double slot_neutral_value(int slot)
{
    if (slot >= C1)
        return KROVAK_CORRECTION.coefficient[slot - C1];
    if (slot == CENTRE_SOUTHING || slot == CENTRE_WESTING)
        return slot == CENTRE_SOUTHING ? KROVAK_CORRECTION.southing : KROVAK_CORRECTION.westing;
    return slot == SCALE || slot == X_SCALE || slot == Y_SCALE ? 1 : 0;
}

const struct map_method *wkt_find_method(const struct item *node, unsigned *traits)
{
    for (const struct map_method *method = MAP_METHODS; method->projection; method++)
        for (int i = 0; i < MOST_WKT_METHODS && method->wkt[i].names; i++)
            if (wkt_is_named(node, method->wkt[i].names)) {
                *traits = method->wkt[i].traits;
                return method;
            }
    refuse_command("the projection %.*s cannot be run; man geo2map lists those that can",
                   WKT_ARGUMENTS(wkt_name(node)));
}

int wkt_find_slot(const struct item *parameter)
{
    for (const struct wkt_parameter *row = PARAMETERS; row->names; row++)
        if (wkt_is_named(parameter, row->names))
            return row->slot;
    refuse_command("the parameter %.*s cannot be run; take it out if it has no effect",
                   WKT_ARGUMENTS(wkt_name(parameter)));
}
