-- Every current entry that the catalogue should have, straight from proj.db, with the middle of its
-- area and what is needed to hand a point to PROJ in the entry's own axes and units.
WITH middles AS (
    SELECT object_table_name AS kind, object_code AS code, min(extent_code),
        (south_lat + north_lat) / 2 AS lat,
        (west_lon + east_lon) / 2 + iif(west_lon > east_lon, 180, 0) AS lon
    FROM usage JOIN extent ON (extent.auth_name, extent.code) = (extent_auth_name, extent_code)
    WHERE object_auth_name = 'EPSG' GROUP BY 1, 2
), systems AS (
    SELECT crs.code, crs.type, axis.orientation AS first_axis,
        iif(axis.uom_code = 9105, 0.9, 1) AS degrees,
        -- Roughly: it only keeps the point near the middle.
        pm.longitude * iif(pm.uom_code = 9105, 0.9, 1) AS meridian
    FROM geodetic_crs crs
    JOIN axis ON (axis.coordinate_system_auth_name, axis.coordinate_system_code,
        axis.coordinate_system_order) = ('EPSG', crs.coordinate_system_code, 1)
    JOIN geodetic_datum d ON (d.auth_name, d.code) = ('EPSG', datum_code)
    JOIN prime_meridian pm ON (pm.auth_name, pm.code) = ('EPSG', prime_meridian_code)
    WHERE crs.auth_name = 'EPSG'
), units AS (
    SELECT code, conv_factor AS factor FROM unit_of_measure WHERE auth_name = 'EPSG'
)
SELECT crs.code, 'tm', lat, lon - meridian, first_axis, degrees, '-', 1, systems.code
FROM projected_crs crs
JOIN conversion_table c ON (c.auth_name, c.code) = (conversion_auth_name, conversion_code)
JOIN middles ON (middles.kind, middles.code) = ('projected_crs', crs.code)
JOIN systems ON systems.code = geodetic_crs_code
WHERE crs.auth_name = 'EPSG' AND NOT crs.deprecated AND method_code IN (9807, 1111)
UNION ALL
SELECT h.code, iif(a.type = 'geocentric', 'geocentric', 'geographic'), lat, lon - a.meridian,
    a.first_axis, a.degrees, b.first_axis, b.degrees,
    iif(method_code IN (1065, 1066),
        printf('+proj=helmert +x=%.15g +y=%.15g +z=%.15g +rx=%.15g +ry=%.15g +rz=%.15g +s=%.15g',
            tx * t.factor, ty * t.factor, tz * t.factor, rx * r.factor * 206264.806247096,
            ry * r.factor * 206264.806247096, rz * r.factor * 206264.806247096,
            scale_difference * s.factor * 1e6) ||
        iif(method_code = 1065, ' +convention=position_vector', ' +convention=coordinate_frame'),
        'EPSG:' || h.code)
FROM helmert_transformation_table h
JOIN middles ON (middles.kind, middles.code) = ('helmert_transformation', h.code)
JOIN systems a ON a.code = source_crs_code
JOIN systems b ON b.code = target_crs_code
JOIN units t ON t.code = translation_uom_code
LEFT JOIN units r ON r.code = rotation_uom_code
LEFT JOIN units s ON s.code = scale_difference_uom_code
WHERE h.auth_name = 'EPSG' AND NOT h.deprecated;
