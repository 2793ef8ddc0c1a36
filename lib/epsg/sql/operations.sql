-- The operations that can be run. The words are those of the tool that the kind stands for.

CREATE TEMP VIEW global_frames AS
SELECT code, name, type FROM geodetic_crs
WHERE auth_name = 'EPSG' AND NOT deprecated AND (name GLOB 'ITRF[0-9]*' OR name GLOB 'IG[Sb][0-9]*');

CREATE TEMP TABLE null_shifts AS
SELECT code FROM helmert_transformation_table
WHERE auth_name = 'EPSG' AND (tx, ty, tz) = (0, 0, 0) AND rate_tx IS NULL
    AND (ifnull(rx, 0), ifnull(ry, 0), ifnull(rz, 0), ifnull(scale_difference, 0)) = (0, 0, 0, 0);

-- Two global frames that are the same at one epoch stay so, for neither is fixed to a plate.
INSERT INTO entries
SELECT 'helmert_transformation', h.code, 'helmert', h.name, h.accuracy, source_crs_code,
    coalesce(corrected.value, horiz_crs_code, target_crs_code),
    printf('tx=%.15g%s ty=%.15g%s tz=%.15g%s', tx, t.suffix, ty, t.suffix, tz, t.suffix) ||
    iif(rx IS NULL, '',
        printf(' rx=%.15g%s ry=%.15g%s rz=%.15g%s s=%.15g%s convention=%s', rx, r.suffix,
            ry, r.suffix, rz, r.suffix, scale_difference, s.suffix,
            CASE
                WHEN method_code IN (1033, 1037, 9606, 1053, 1054, 1055, 1061, 1062, 1063, 1065)
                    THEN 'position_vector'
                WHEN method_code IN (1032, 1038, 9607, 1056, 1057, 1058, 1034, 1039, 9636, 1066, 1149)
                    THEN 'coordinate_frame'
                WHEN method_code IN (1132, 1133, 1140) THEN 'coordinate_frame rotation=exact'
                ELSE 'UNKNOWN'
            END)) ||
    iif(px IS NULL, '',
        printf(' px=%.15g%s py=%.15g%s pz=%.15g%s', px, p.suffix, py, p.suffix, pz, p.suffix)) ||
    iif(rate_tx IS NULL, '',
        printf(' dx=%.15g%s dy=%.15g%s dz=%.15g%s', rate_tx, dt.suffix, rate_ty, dt.suffix,
            rate_tz, dt.suffix) ||
        printf(' drx=%.15g%s dry=%.15g%s drz=%.15g%s ds=%.15g%s t_epoch=%.15g', rate_rx,
            dr.suffix, rate_ry, dr.suffix, rate_rz, dr.suffix, rate_scale_difference, ds.suffix,
            epoch)),
    CASE
        WHEN rate_tx IS NOT NULL THEN 'timed'
        WHEN h.code IN null_shifts AND source_crs_code IN (SELECT code FROM global_frames)
            AND target_crs_code IN (SELECT code FROM global_frames) THEN ''
        WHEN coalesce(epoch, remarked.value) IS NOT NULL THEN printf('epoch=%.15g', coalesce(epoch, remarked.value))
        WHEN method_code = 1149 THEN 'has-geoid'
        WHEN corrected.value IS NOT NULL THEN 'published-to=' || target_crs_code
        ELSE ''
    END,
    h.deprecated, NULL
FROM helmert_transformation_table h
JOIN units t ON t.code = translation_uom_code
LEFT JOIN corrections remarked ON (remarked.code, remarked.field) = (h.code, 'epoch')
LEFT JOIN corrections corrected ON (corrected.code, corrected.field) = (h.code, 'target')
LEFT JOIN compound_crs c ON (c.auth_name, c.code) = ('EPSG', target_crs_code)
LEFT JOIN units r ON r.code = rotation_uom_code
LEFT JOIN units s ON s.code = scale_difference_uom_code
LEFT JOIN units p ON p.code = pivot_uom_code
LEFT JOIN units dt ON dt.code = rate_translation_uom_code
LEFT JOIN units dr ON dr.code = rate_rotation_uom_code
LEFT JOIN units ds ON ds.code = rate_scale_difference_uom_code
WHERE h.auth_name = 'EPSG';

-- A grid's words are each name that its file may have, with | between them, and after each any words
-- that go with that file. Old names count only in the formats that the tools read.
CREATE TEMP VIEW grids AS
SELECT g.*, coalesce(c.vertical_crs_code, target_crs_code) AS target,
    CASE
        WHEN method_code IN (9613, 9614, 9615, 1074, 1075, 1145) THEN 'grid'
        WHEN method_code = 1138 THEN 'plane-grid'
        WHEN method_name LIKE 'Vertical Offset by Grid%' OR method_code = 1137 THEN 'vertical-grid'
        WHEN method_name GLOB 'Geog*3D to *' THEN 'geoid'
    END AS kind,
    ltrim(
        iif(proj_grid_format IN ('GTiff', 'JSON'), '|' || proj_grid_name || iif(inverse_direction, ' -I', ''), '') ||
        iif(old_proj_grid_name GLOB '*.g[st][bx]',
            '|' || old_proj_grid_name || iif(inverse_direction, ' -I', '') ||
            iif(method_code = 9658, ' multiplier=0.001', ''), '') ||
        iif(grid_name NOT GLOB '*[ /]*' AND (lower(grid_name) GLOB '*.[gl][sta][bxs]'
                AND method_code IN (9613, 9615, 9665, 1048, 1083, 1084, 1088, 1121, 1122)
                OR grid_name GLOB '*.bin' AND method_code IN (1134, 1135))
            AND grid_name IS NOT old_proj_grid_name, '|' || grid_name, ''), '|') AS names
FROM grid_transformation g
LEFT JOIN grid_alternatives ON original_grid_name = grid_name
LEFT JOIN compound_crs c ON (c.auth_name, c.code) = ('EPSG', target_crs_code);

INSERT INTO entries
SELECT 'grid_transformation', code, kind, name, accuracy, source_crs_code, target, names,
    iif(method_code = 1075, '3d', ''), deprecated, NULL
FROM grids
WHERE auth_name = 'EPSG' AND names != '' AND CASE kind
    WHEN 'grid' THEN source_crs_code IN (SELECT code FROM earths)
    WHEN 'plane-grid' THEN 1
    WHEN 'geoid' THEN source_crs_code IN (SELECT code FROM earths) AND target IN (SELECT code FROM heights)
    WHEN 'vertical-grid' THEN (SELECT count(*) FROM heights WHERE code IN (source_crs_code, target) AND way = 'height') = 2
END;

INSERT INTO entries
SELECT 'other_transformation', o.code, iif(method_code = 9616, 'vertical-offset', 'offset'), o.name, accuracy,
    coalesce(horiz_crs_code, source_crs_code), target_crs_code,
    CASE method_code
        WHEN 9616 THEN printf('offset_after=%.15g', param1_value * conv_factor)
        WHEN 9601 THEN 'dlon=' || text || iif(param1_uom_code = 9102 OR text NOT GLOB '*[a-z:]*', 'deg', '')
        ELSE printf('dlat=%.15g dlon=%.15g', param1_value, param2_value) ||
            iif(method_code = 9618, printf(' dh=%.15g', param3_value), '') ||
            iif((param1_uom_code, param2_uom_code) = (9104, 9104), '', ' UNKNOWN')
    END,
    CASE method_code WHEN 9601 THEN '3d' WHEN 9618 THEN 'has-geoid' ELSE '' END, o.deprecated, NULL
FROM other_transformation o
LEFT JOIN compound_crs c ON (c.auth_name, c.code) = ('EPSG', source_crs_code) AND method_code = 9618
JOIN units ON units.code = param1_uom_code
JOIN angles ON (angles.value, angles.unit) = (param1_value, param1_uom_code)
WHERE o.auth_name = 'EPSG' AND method_code IN (9601, 9616, 9618, 9619);

INSERT INTO entries
SELECT 'other_transformation', o.code, 'vertical-slope', name, accuracy, source_crs_code, target_crs_code,
    printf('lat0=%s lon0=%s offset=%.15g slope_lat=%.15g slope_lon=%.15g', lat.text, lon.text, param3_value, param4_value, param5_value) ||
        iif((param3_uom_code, param4_uom_code, param5_uom_code) = (9001, 9104, 9104), '', ' UNKNOWN'),
    '', deprecated, NULL
FROM other_transformation o
JOIN angles lat ON (lat.value, lat.unit) = (param1_value, param1_uom_code)
JOIN angles lon ON (lon.value, lon.unit) = (param2_value, param2_uom_code)
WHERE auth_name = 'EPSG' AND method_code = 1046
    AND (SELECT count(*) FROM heights WHERE code IN (source_crs_code, target_crs_code) AND (way, unit) = ('height', 'm')) = 2;

INSERT INTO entries
SELECT 'other_transformation', o.code, 'flat-geoid', o.name, accuracy, source_crs_code, coalesce(vertical_crs_code, target_crs_code),
    printf('offset=%.15g', 0 - param1_value * conv_factor), '', o.deprecated, NULL
FROM other_transformation o
JOIN units ON units.code = param1_uom_code
LEFT JOIN compound_crs c ON (c.auth_name, c.code) = ('EPSG', target_crs_code)
WHERE o.auth_name = 'EPSG' AND method_code IN (1131, 1136);

-- Between two map grids, in their own units. Only the offsets say which of them is the easting.
INSERT INTO entries
SELECT 'other_transformation', o.code, 'plane', name, accuracy, source_crs_code, target_crs_code,
    CASE method_code
        WHEN 9656 THEN printf('x0=%.15g y0=%.15g', param1_value, param2_value)
        WHEN 9621 THEN printf('x0=%.15g y0=%.15g scale=%.15g theta=%s', param1_value, param2_value, param3_value, angles.text)
        ELSE printf('A0=%.15g A1=%.15g A2=%.15g B0=%.15g B1=%.15g B2=%.15g', param1_value, param2_value, param3_value,
            param4_value, param5_value, param6_value)
    END || iif(units.conv_factor != b.metres OR method_code != 9624 AND a.metres != b.metres
        OR method_code != 9656 AND (a.north_first OR b.north_first) OR a.words || b.words GLOB '*axis=*', ' UNKNOWN', ''),
    '', deprecated, NULL
FROM other_transformation o
JOIN projections a ON (a.auth_name, a.code) = ('EPSG', source_crs_code)
JOIN projections b ON (b.auth_name, b.code) = ('EPSG', target_crs_code)
JOIN units ON units.code = param1_uom_code
LEFT JOIN angles ON (angles.value, angles.unit) = (param4_value, param4_uom_code)
WHERE o.auth_name = 'EPSG' AND method_code IN (9621, 9624, 9656);
