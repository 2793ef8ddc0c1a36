-- The operations on X Y Z that take a file: geocentric grids, velocities and deformation models.

-- The epochs from and to which an operation moves the points; null for their own year. Those of
-- Canada's versions are their datums' own. New Zealand's datum is for 2000.0.
CREATE TEMP TABLE motions AS
WITH anchors AS (SELECT earths.code, anchor_epoch FROM earths JOIN geodetic_datum d ON (d.auth_name, d.code) = ('EPSG', datum))
SELECT code,
    CASE method_code WHEN 1114 THEN (SELECT anchor_epoch FROM anchors WHERE code = source_crs_code) WHEN 1142 THEN param1_value END AS start,
    CASE method_code WHEN 1114 THEN (SELECT anchor_epoch FROM anchors WHERE code = target_crs_code) WHEN 1142 THEN param2_value
        WHEN 1144 THEN param1_value ELSE 2000 END AS finish
FROM grid_transformation WHERE auth_name = 'EPSG' AND method_code IN (1079, 1114, 1142, 1144)
UNION ALL SELECT code, param8_value, param9_value FROM other_transformation WHERE auth_name = 'EPSG' AND method_code = 1143;

-- A deformation model's file leads from the national frame, and EPSG's operation to it.
INSERT INTO entries
SELECT 'grid_transformation', code, CASE method_code WHEN 1087 THEN 'geocentric-grid' WHEN 1079 THEN 'deformation' ELSE 'velocity' END,
    name, accuracy, source_crs_code, target_crs_code, names || iif(method_code = 1079, ' -I', ''),
    iif(method_code IN (1079, 1144), 'timed', ''), deprecated, NULL
FROM grids WHERE auth_name = 'EPSG' AND names != '' AND method_code IN (1079, 1087, 1114, 1144);

-- The Nordic operations change the frame, and then move the points to the country's epoch. Each is a
-- chain of two additions.
CREATE TEMP TABLE in_two_parts AS
SELECT 'grid_transformation' AS origin, code, name, accuracy, source_crs_code AS source, target_crs_code AS target, deprecated,
    'geocentric-grid' AS frame_kind, names AS frame_words, grid2_name AS velocities
FROM grids WHERE auth_name = 'EPSG' AND method_code = 1142
UNION ALL SELECT 'other_transformation', o.code, name, accuracy, source_crs_code, target_crs_code, deprecated, 'helmert',
    printf('tx=%.15g%s ty=%.15g%s tz=%.15g%s rx=%.15g%s ry=%.15g%s rz=%.15g%s s=%.15g%s convention=position_vector',
        param1_value, t.suffix, param2_value, t.suffix, param3_value, t.suffix,
        param4_value, r.suffix, param5_value, r.suffix, param6_value, r.suffix, param7_value, s.suffix),
    grid_name
FROM other_transformation o
JOIN units t ON t.code = param1_uom_code JOIN units r ON r.code = param4_uom_code JOIN units s ON s.code = param7_uom_code
WHERE auth_name = 'EPSG' AND method_code = 1143;

INSERT INTO entries
SELECT origin, code, 'chain', name, accuracy, source, target, code || ':frame,' || code || ':epoch', '', deprecated, NULL
FROM in_two_parts;
