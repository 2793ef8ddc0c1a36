-- Views of proj.db for update.sh. A value keeps EPSG's digits and gets its unit as a suffix,
-- wherever the tools have one. A unit that is not handled here shows as UNKNOWN.

CREATE TEMP VIEW units AS
SELECT code, conv_factor,
    CASE
        WHEN code IN (9001, 1042, 9104, 1043, 9202, 1041) THEN ''
        WHEN code IN (1025, 1027) THEN 'mm'
        WHEN code IN (1033, 1034) THEN 'cm'
        WHEN code IN (1031, 1032) THEN 'mas'
        WHEN code IN (1028, 1030) THEN 'ppb'
        WHEN code = 9101 THEN 'rad'
        WHEN code = 9109 THEN 'urad'
        WHEN code = 9113 THEN 'e-4grad' -- centesimal seconds
        ELSE 'UNKNOWN'
    END AS suffix,
    CASE code WHEN 9001 THEN 'm' WHEN 9002 THEN 'ft' WHEN 9003 THEN 'us-ft' END AS length_name
FROM unit_of_measure WHERE auth_name = 'EPSG';

-- Sexagesimal DMS (9110) is DD.MMSSsss, and is split as text.
CREATE TEMP VIEW angles AS
SELECT value, unit,
    CASE
        WHEN unit = 9102 OR (unit = 9110 AND value = round(value)) THEN printf('%.15g', value)
        WHEN unit = 9105 THEN printf('%.15ggrad', value)
        WHEN unit = 9110 THEN
            substr(digits, 1, length(digits) - 12) || ':' || substr(digits, -11, 2) || ':' ||
            substr(digits, -9, 2) || rtrim('.' || substr(digits, -7), '.0')
        ELSE 'UNKNOWN'
    END AS text
FROM (SELECT value, unit, printf('%.11f', value) AS digits FROM (
    SELECT param1_value AS value, param1_uom_code AS unit FROM conversion_table
    UNION SELECT param2_value, param2_uom_code FROM conversion_table
    UNION SELECT longitude, uom_code FROM prime_meridian));

-- The ellipsoid and prime meridian of each geodetic system, as words.
CREATE TEMP VIEW earths AS
SELECT crs.code,
    CASE e.code
        WHEN 1024 THEN 'ellps=CGCS2000' WHEN 7001 THEN 'ellps=airy' WHEN 7004 THEN 'ellps=bessel'
        WHEN 7008 THEN 'ellps=clrk66' WHEN 7019 THEN 'ellps=GRS80' WHEN 7022 THEN 'ellps=intl'
        WHEN 7024 THEN 'ellps=krass' WHEN 7030 THEN 'ellps=WGS84' WHEN 7043 THEN 'ellps=WGS72'
        WHEN 7049 THEN 'ellps=IAG75'
        ELSE printf('a=%.15g ', e.semi_major_axis * u.conv_factor) ||
            iif(e.inv_flattening IS NULL, printf('b=%.15g', e.semi_minor_axis * u.conv_factor),
                printf('rf=%.15g', e.inv_flattening))
    END || iif(pm.longitude = 0, '', ' pm=' || angles.text) AS words
FROM geodetic_crs crs
JOIN geodetic_datum d ON (d.auth_name, d.code) = (crs.datum_auth_name, crs.datum_code)
JOIN ellipsoid e ON (e.auth_name, e.code) = (d.ellipsoid_auth_name, d.ellipsoid_code)
JOIN units u ON u.code = e.uom_code
JOIN prime_meridian pm
    ON (pm.auth_name, pm.code) = (d.prime_meridian_auth_name, d.prime_meridian_code)
JOIN angles ON (angles.value, angles.unit) = (pm.longitude, pm.uom_code)
WHERE crs.auth_name = 'EPSG';

CREATE TEMP VIEW uses AS
SELECT object_table_name AS kind, object_code AS code, group_concat(extent_code) AS areas
FROM (SELECT DISTINCT object_table_name, object_code, extent_code FROM usage
      WHERE object_auth_name = 'EPSG' AND extent_auth_name = 'EPSG' ORDER BY extent_code)
GROUP BY 1, 2;

CREATE TEMP VIEW helmerts AS
SELECT h.code, 'helmert' AS kind, h.name, iif(h.accuracy IS NULL, '', printf('%g', h.accuracy)),
    uses.areas, source.words, target.words,
    printf('tx=%.15g%s ty=%.15g%s tz=%.15g%s', tx, t.suffix, ty, t.suffix, tz, t.suffix) ||
    iif(rx IS NULL, '',
        printf(' rx=%.15g%s ry=%.15g%s rz=%.15g%s s=%.15g%s convention=%s', rx, r.suffix,
            ry, r.suffix, rz, r.suffix, scale_difference, s.suffix,
            CASE
                WHEN method_code IN (1033, 1037, 9606, 1053, 1054, 1055, 1061, 1062, 1063, 1065)
                    THEN 'position_vector'
                WHEN method_code IN (1032, 1038, 9607, 1056, 1057, 1058, 1034, 1039, 9636, 1066)
                    THEN 'coordinate_frame'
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
        WHEN rate_tx IS NOT NULL THEN 'time-dependent'
        WHEN epoch IS NOT NULL THEN printf('only at epoch %.15g', epoch)
        ELSE ''
    END
FROM helmert_transformation_table h
JOIN uses ON (uses.kind, uses.code) = ('helmert_transformation', h.code)
JOIN earths source ON source.code = h.source_crs_code
JOIN earths target ON target.code = h.target_crs_code
JOIN units t ON t.code = translation_uom_code
LEFT JOIN units r ON r.code = rotation_uom_code
LEFT JOIN units s ON s.code = scale_difference_uom_code
LEFT JOIN units p ON p.code = pivot_uom_code
LEFT JOIN units dt ON dt.code = rate_translation_uom_code
LEFT JOIN units dr ON dr.code = rate_rotation_uom_code
LEFT JOIN units ds ON ds.code = rate_scale_difference_uom_code
WHERE h.auth_name = 'EPSG' AND NOT h.deprecated;

-- The scale is always a plain factor, though a few rows give it another unit.
CREATE TEMP VIEW projections AS
SELECT crs.code, 'tm' AS kind, crs.name, '', uses.areas, earths.words, '',
    printf('lat0=%s lon0=%s k0=%.15g ', lat0.text, lon0.text, param3_value) ||
    CASE
        WHEN origin.code = 9001 AND axis_unit.code = 9001
            THEN printf('fe=%.15g fn=%.15g', param4_value, param5_value)
        WHEN origin.length_name IS NOT NULL
            THEN printf('fe=%.15g%s fn=%.15g%s', param4_value, origin.length_name,
                param5_value, origin.length_name)
        ELSE printf('fe=%.15gm fn=%.15gm', param4_value * origin.conv_factor,
            param5_value * origin.conv_factor)
    END ||
    iif(axis_unit.code = 9001, '',
        ' units=' || coalesce(axis_unit.length_name, printf('%.15g', axis_unit.conv_factor))) ||
    iif((param1_code, param2_code, param3_code, param4_code, param5_code, param5_uom_code) =
        (8801, 8802, 8805, 8806, 8807, param4_uom_code) AND abs(param3_value - 1) < 0.1,
        '', ' UNKNOWN'),
    CASE axis.orientation WHEN 'east' THEN '' WHEN 'north' THEN 'northing first' ELSE 'UNKNOWN' END
FROM projected_crs crs
JOIN conversion_table c ON (c.auth_name, c.code) = (conversion_auth_name, conversion_code)
JOIN uses ON (uses.kind, uses.code) = ('projected_crs', crs.code)
JOIN earths ON earths.code = crs.geodetic_crs_code
JOIN angles lat0 ON (lat0.value, lat0.unit) = (param1_value, param1_uom_code)
JOIN angles lon0 ON (lon0.value, lon0.unit) = (param2_value, param2_uom_code)
JOIN units origin ON origin.code = param4_uom_code
JOIN axis ON (axis.coordinate_system_auth_name, axis.coordinate_system_code,
    axis.coordinate_system_order) = ('EPSG', crs.coordinate_system_code, 1)
JOIN units axis_unit ON axis_unit.code = axis.uom_code
WHERE crs.auth_name = 'EPSG' AND NOT crs.deprecated AND c.method_code IN (9807, 1111);

CREATE TEMP TABLE runnable AS SELECT * FROM helmerts UNION ALL SELECT * FROM projections;

-- The other systems and operations are listed by their kind alone, so that a refusal can say why.
CREATE TEMP VIEW others AS
SELECT code, min(iif(deprecated, 'deprecated', what)) AS what FROM (
    SELECT crs.auth_name, crs.code, crs.deprecated, c.method_name AS what
        FROM projected_crs crs JOIN conversion c
        ON (c.auth_name, c.code) = (conversion_auth_name, conversion_code)
    UNION ALL SELECT auth_name, code, deprecated, type || ' system' FROM geodetic_crs
    UNION ALL SELECT auth_name, code, deprecated, 'vertical system' FROM vertical_crs
    UNION ALL SELECT auth_name, code, deprecated, 'compound system' FROM compound_crs
    UNION ALL SELECT auth_name, code, deprecated, 'UNKNOWN' FROM helmert_transformation_table
    UNION ALL SELECT auth_name, code, deprecated, 'grid transformation' FROM grid_transformation
    UNION ALL SELECT auth_name, code, deprecated, method_name FROM other_transformation
    UNION ALL SELECT auth_name, code, deprecated, 'chain of operations' FROM concatenated_operation)
WHERE auth_name = 'EPSG' AND code NOT IN (SELECT code FROM runnable)
GROUP BY code;

CREATE TEMP VIEW catalogue AS
SELECT * FROM runnable UNION ALL SELECT code, 'other', '', '', '', '', '', '', what FROM others;

CREATE TEMP VIEW areas AS
SELECT code, south_lat, north_lat, west_lon, east_lon, name,
    replace(replace(replace(description, char(9), ' '), char(10), ' '), char(13), '')
FROM extent
WHERE auth_name = 'EPSG' AND code IN (
    SELECT extent_code FROM usage JOIN runnable ON runnable.code = object_code
    WHERE object_auth_name = 'EPSG'
        AND object_table_name = iif(kind = 'tm', 'projected_crs', 'helmert_transformation'));
