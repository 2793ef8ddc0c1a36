-- The operations that the EPSG Dataset lacks. They have names for codes.

CREATE TEMP TABLE added (id TEXT, kind TEXT, name TEXT, accuracy REAL, areas TEXT, source INTEGER,
    target INTEGER, words TEXT, traits TEXT);

CREATE TEMP VIEW proj_areas AS
SELECT object_code AS code, group_concat(extent_code) AS areas FROM usage
WHERE object_auth_name = 'PROJ' AND extent_auth_name = 'EPSG' GROUP BY 1;

-- PROJ's geoids, but for those that only restate one of EPSG's.
INSERT INTO added
SELECT 'PROJ:' || code, kind, name, accuracy, areas, source_crs_code, target, names,
    (SELECT group_concat('model=' || m.name, ' ') FROM geoid_model m WHERE operation_code = grids.code)
FROM grids JOIN proj_areas USING (code)
WHERE auth_name = 'PROJ' AND kind = 'geoid' AND names != '' AND code NOT GLOB '*RESTRICTED*';

-- PROJ's null shifts from an ensemble to each member. `ends` names the sides of a join that must be
-- ends of the route. So WGS 84 is never a short cut, ETRS89 is reached through ETRF2000 as EUREF
-- advises, and two members of a height ensemble are not taken for the same. A national
-- realisation of ETRS89 needs no join.
INSERT INTO added
SELECT 'PROJ:' || o.code, iif(source_crs_code IN (SELECT code FROM heights), 'vertical-offset', 'helmert'),
    replace(o.name, '  ', ' '), accuracy, areas, source_crs_code, target_crs_code,
    iif(source_crs_code IN (SELECT code FROM heights), 'offset_after=0', 'tx=0 ty=0 tz=0'),
    'join null' || CASE
        WHEN source_crs_code = 4326 THEN ' ends=both'
        WHEN source_crs_code != 4258 THEN ' ends=source'
        WHEN target_crs_code != 9067 THEN ' ends=target'
        ELSE ''
    END
FROM coordinate_operation_view v
JOIN (SELECT code, name FROM helmert_transformation_table WHERE auth_name = 'PROJ'
    UNION ALL SELECT code, name FROM other_transformation WHERE auth_name = 'PROJ') o ON o.code = v.code
JOIN proj_areas ON proj_areas.code = v.code
JOIN datums ensemble ON ensemble.code = source_crs_code
JOIN datums member ON member.code = target_crs_code
WHERE v.auth_name = 'PROJ' AND (source_crs_auth_name, target_crs_auth_name) = ('EPSG', 'EPSG')
    AND member.datum NOT IN (SELECT datum FROM national_frames)
    AND (ensemble.datum, member.datum) IN (
        SELECT ensemble_code, member_code FROM geodetic_datum_ensemble_member
        UNION ALL SELECT ensemble_code, member_code FROM vertical_datum_ensemble_member);

-- Our own joins. WGS 84 follows the ITRF within its ensemble's accuracy. EPSG's remark on
-- NAD83(CSRS) says that it stands for any version from v2 on, within about 1 m.
INSERT INTO added
SELECT 'WGS84_TO_' || upper(name), 'helmert', 'WGS 84 to ' || name,
    (SELECT ensemble_accuracy FROM geodetic_datum WHERE (auth_name, code) = ('EPSG', 6326)),
    '1262', 4326, code, 'tx=0 ty=0 tz=0', 'join null ends=both'
FROM global_frames WHERE type = 'geographic 2D';

INSERT INTO added
SELECT 'CSRS_TO_CSRS' || upper(substr(name, 12)), 'helmert', 'NAD83(CSRS) to ' || name, 1, '1061', 4617,
    code, 'tx=0 ty=0 tz=0', 'join null ends=both'
FROM geodetic_crs
WHERE auth_name = 'EPSG' AND type = 'geographic 2D' AND NOT deprecated AND name GLOB 'NAD83(CSRS)v[0-9]*';

-- What an operation on positions does to the heights, where it does both.
INSERT INTO added
SELECT e.code || ':heights', 'flat-geoid', e.name || ', its heights', e.accuracy, areas, e.target, vertical_crs_code,
    printf('offset=%.15g', 0 - ifnull(param3_value, 0)), NULL
FROM entries e JOIN area_lists USING (code)
JOIN coordinate_operation_view v ON (v.auth_name, v.code) = ('EPSG', e.code)
JOIN compound_crs c ON c.auth_name = 'EPSG' AND c.code IN (v.source_crs_code, v.target_crs_code)
LEFT JOIN other_transformation o ON (o.auth_name, o.code) = ('EPSG', e.code)
WHERE e.traits = 'has-geoid';

-- The two parts of each Nordic operation. Only their chains are routes.
INSERT INTO added
SELECT code || ':frame', frame_kind, name || ', its change of frame', NULL, areas, source, target, frame_words, 'repeat'
FROM in_two_parts JOIN area_lists USING (code) WHERE NOT deprecated
UNION ALL SELECT code || ':epoch', 'velocity', name || ', its change of epoch', NULL, areas, target, target, proj_grid_name,
    printf('from-epoch=%.15g repeat to-epoch=%.15g', start, finish)
FROM in_two_parts JOIN area_lists USING (code) JOIN motions USING (code) JOIN grid_alternatives ON original_grid_name = velocities
WHERE NOT deprecated;

-- The Nordic Geodetic Commission's way to Latvia's LKS-92, of the same form. EPSG has only LKS-2020.
CREATE TEMP VIEW latvia AS
SELECT 'NKG:' || c.code AS id, 'ITRF2014 to ETRS89-LVA [LKS-92], by NKG2020' AS name, c.accuracy, extent_code AS areas,
    c.source_crs_code AS source, c.target_crs_code AS target,
    printf('tx=%.15g ty=%.15g tz=%.15g rx=%.15g ry=%.15g rz=%.15g s=%.15g convention=position_vector', tx, ty, tz, rx, ry, rz, scale_difference) ||
        iif((h.method_code, translation_uom_code, rotation_uom_code, scale_difference_uom_code) = (1033, 9001, 9104, 9202), '', ' UNKNOWN') AS frame_words,
    substr(o.method_name, instr(o.method_name, '+grids=') + 7) AS velocities,
    2000 + substr(o.method_name, instr(o.method_name, '+dt=') + 4) AS finish
FROM concatenated_operation c, usage, helmert_transformation_table h, other_transformation o
WHERE (c.code, object_code, h.code, o.code) = ('ITRF2014_TO_LV', c.code, 'PAR_2020_LV', 'LV_2020_INTRAPLATE');

INSERT INTO added
SELECT id, 'chain', name, accuracy, areas, source, target, printf('8880,10809,%s:frame,%s:epoch', id, id), printf('to-epoch=%.15g', finish) FROM latvia
UNION ALL SELECT id || ':frame', 'helmert', name || ', its change of frame', NULL, areas, 10805, target, frame_words, 'repeat' FROM latvia
UNION ALL SELECT id || ':epoch', 'velocity', name || ', its change of epoch', NULL, areas, target, target, velocities,
    printf('from-epoch=2000 repeat to-epoch=%.15g', finish) FROM latvia;

-- EPSG joins the older ITRFs only to New Zealand's first model, which knows of no earthquake.
INSERT INTO added
SELECT replace(upper(substr(shift.name, 1, instr(shift.name, ' (') - 1)), ' TO ITRF96', '_TO_NZGD2000'), 'chain',
    replace(substr(shift.name, 1, instr(shift.name, ' (') - 1), 'ITRF96', 'NZGD2000, by the newest model'),
    shift.accuracy + model.accuracy, areas, shift.source, model.target, shift.code || ',' || model.code, 'to-epoch=2000'
FROM operations model JOIN area_lists USING (code), operations shift
WHERE model.code IN newest_deformation AND shift.code IN (
    SELECT first.code FROM steps first JOIN steps second USING (chain) JOIN operations o ON o.code = second.code
    WHERE first.place = 1 AND kind = 'deformation'
    GROUP BY first.code HAVING max(second.code) NOT IN newest_deformation);

-- The Czech office's table from S-JTSK to S-JTSK/05, the same from Ferro, and with EPSG 11530 its
-- whole way to ETRS89. It is no way from S-JTSK/05 to Slovakia's datum.
INSERT INTO added
SELECT 'PROJ:' || code, 'plane-grid', 'S-JTSK to S-JTSK/05, by the Czech table', accuracy, areas, source_crs_code, target_crs_code,
    substr(method_name, instr(method_name, '+grids=') + 7), 'ends=source padded'
FROM other_transformation JOIN proj_areas USING (code) WHERE code = 'S_JTSK_E_N_TO_S_JTSK05_E_N';

INSERT INTO added
SELECT 'SJTSK_TO_ETRS89', 'chain', 'S-JTSK to ETRS89-CZE [2007], by the Czech table', added.accuracy + key.accuracy, areas, 4156,
    key.target, id || ',' || key.code, 'padded'
FROM added, operations key WHERE added.kind = 'plane-grid' AND key.code = 11530
UNION ALL SELECT 'SJTSK_FERRO_TO_SJTSK05', 'chain', 'S-JTSK (Ferro) to S-JTSK/05, by the Czech table', accuracy, areas, 4818,
    5228, '1884,' || id, 'ends=source padded'
FROM added WHERE kind = 'plane-grid';

-- NADCON 5's chains. A datum from before NAD83 is no way between two others.
INSERT INTO added
SELECT 'PROJ:' || code, 'chain', name, accuracy, areas, source, target, words, iif(name GLOB 'NAD83*', '', 'ends=source ') || 'prescribed'
FROM nadcon5_chains JOIN proj_areas USING (code);

-- PROJ drops a geoid when EPSG takes it up. A search then finds EPSG's.
INSERT INTO added
SELECT code, kind, name, nullif(accuracy, ''), areas, source, target, words,
    iif(traits GLOB '*repeat*' OR NOT EXISTS (SELECT 1 FROM operations o WHERE (o.words, o.target) = (r.words, r.target + 0)),
        traits, trim(traits || ' repeat'))
FROM released_additions r WHERE code NOT IN (SELECT id FROM added);

CREATE TEMP VIEW additions AS
SELECT id AS code, kind, name, iif(accuracy IS NULL, '', printf('%g', accuracy)), areas, source, target, words,
    '', '', (SELECT datum FROM datums WHERE code = source), (SELECT datum FROM datums WHERE code = target), traits
FROM added;

-- A description that has lost its list of states keeps it, for the search and the choice of a route.
CREATE TEMP TABLE areas AS
SELECT code, b.south, b.north, b.west, iif(b.east > 180, round(b.east - 360, 9), b.east), coalesce(e.name, r.name),
    replace(replace(replace(iif(ifnull(length(e.description), 0) < 0.8 * length(r.description), r.description, e.description), char(9), ' '), char(10), ' '), char(13), '')
FROM boxes b LEFT JOIN (SELECT * FROM extent WHERE auth_name = 'EPSG') e USING (code) LEFT JOIN released_areas r USING (code)
WHERE code IN (SELECT value FROM (SELECT areas FROM catalogue UNION SELECT areas FROM added UNION SELECT areas FROM released_esri),
    json_each('[' || coalesce(areas, '') || ']'));
