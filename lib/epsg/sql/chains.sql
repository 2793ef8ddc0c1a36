-- A chain goes from positions to positions, or by offsets from heights to heights. One with a geoid
-- is mixed.

-- Steps that only change a height's unit or direction are left out, and so are the projections on
-- either side of a plane grid; the systems tell those.
CREATE TEMP TABLE steps AS
SELECT operation_code AS chain, step_number AS place, step_code AS code FROM concatenated_operation_step own
WHERE operation_auth_name = 'EPSG' AND step_code NOT IN (7812, 7813) AND NOT (
    step_code IN (SELECT code FROM conversion_table WHERE auth_name = 'EPSG') AND EXISTS (
        SELECT 1 FROM concatenated_operation_step s JOIN entries ON entries.code = s.step_code
        WHERE (s.operation_auth_name, s.operation_code, kind) = ('EPSG', own.operation_code, 'plane-grid')));

-- A step that has parts of its own is written as those.
INSERT INTO entries
SELECT 'concatenated_operation', c.code, iif(max(step.kind GLOB '*geoid'), 'mixed-chain', 'chain'), c.name, c.accuracy,
    source_crs_code, target_crs_code,
    (SELECT group_concat(words) FROM (SELECT iif(code IN (SELECT code FROM in_two_parts), code || ':frame,' || code || ':epoch', code) AS words
        FROM steps WHERE chain = c.code ORDER BY place)),
    '', c.deprecated, NULL
FROM concatenated_operation c
JOIN steps ON steps.chain = c.code
LEFT JOIN entries step ON step.code = steps.code AND step.origin LIKE '%transformation' AND step.kind != 'plane'
    AND (NOT step.deprecated OR step.code IN (SELECT code FROM running))
WHERE c.auth_name = 'EPSG'
GROUP BY c.code HAVING count(step.code) = count(*) AND (max(step.kind GLOB '*geoid')
    OR (SELECT count(*) FROM earths WHERE code IN (source_crs_code, target_crs_code)) = 2
    OR (SELECT count(*) FROM heights WHERE code IN (source_crs_code, target_crs_code)) = 2);

-- Each of EPSG's operations, with itself and with each of its steps.
CREATE TEMP TABLE contents AS
SELECT code, code AS part FROM entries WHERE origin LIKE '%transformation'
UNION SELECT chain, code FROM steps WHERE chain IN (SELECT code FROM entries WHERE origin = 'concatenated_operation');
