-- The names by which a definition or a pasted string may know a datum or a grid.

-- The system that stands for each datum: a current one, with two axes if there is one.
CREATE TEMP TABLE datum_systems AS
SELECT 'geodetic_datum' AS origin, datum_code AS datum, crs.code AS system, crs.name, crs.deprecated,
    min(crs.deprecated * 1e7 + (type != 'geographic 2D') * 1e6 + crs.code)
FROM geodetic_crs crs JOIN catalogue USING (code)
WHERE auth_name = 'EPSG' AND kind != 'other' GROUP BY 2
UNION ALL SELECT 'vertical_datum', datum_code, crs.code, crs.name, crs.deprecated, min(crs.deprecated * 1e7 + crs.code)
FROM vertical_crs crs JOIN catalogue USING (code)
WHERE auth_name = 'EPSG' AND kind != 'other' GROUP BY 2;

-- `rank` says how sure a name is. EPSG's aliases come last, for it lists NAD83 for NAD83(HARN) too.
CREATE TEMP TABLE own_names AS
SELECT 'geodetic_datum' AS origin, code AS datum, name, 0 AS rank FROM geodetic_datum WHERE auth_name = 'EPSG'
UNION SELECT 'vertical_datum', code, name, 0 FROM vertical_datum WHERE auth_name = 'EPSG'
UNION SELECT origin, datum, name, 0 FROM datum_systems WHERE origin = 'geodetic_datum'
UNION SELECT table_name, code, alt_name, source = 'EPSG' FROM alias_name
WHERE auth_name = 'EPSG' AND table_name IN ('geodetic_datum', 'vertical_datum');

-- Esri calls NTF (Paris) D_NTF, and leaves the rest to the prime meridian.
CREATE TEMP VIEW borrowed_names AS
SELECT origin, turned.datum, own_names.name, rank + 2 AS rank
FROM other_transformation o
JOIN earths turned ON turned.code = source_crs_code AND turned.words GLOB '* pm=*'
JOIN earths plain ON plain.code = target_crs_code AND plain.words NOT GLOB '* pm=*'
JOIN own_names ON (origin, own_names.datum) = ('geodetic_datum', plain.datum)
WHERE o.auth_name = 'EPSG' AND method_code = 9601;

-- The tools compare names without case or punctuation.
CREATE TEMP TABLE claims AS
SELECT *, replace(replace(replace(replace(replace(replace(replace(replace(
    lower(iif(name GLOB 'D_*', substr(name, 3), name)), ' ', ''), '_', ''), '-', ''), '(', ''), ')', ''), '/', ''), '.', ''), ',', '') AS letters
FROM (SELECT n.name, n.datum, system, rank + 4 * deprecated AS rank, 0 AS is_released
    FROM (SELECT * FROM own_names UNION SELECT * FROM borrowed_names) n JOIN datum_systems USING (origin, datum)
    UNION ALL SELECT *, 1 FROM released_names);

-- A name keeps the meaning that it had in a release, and another datum's claim to it comes last.
-- Fourteen realisations have been given the name of ETRS89 itself.
CREATE TEMP VIEW names AS
SELECT name, datum, system, min(iif(is_released OR letters NOT IN (SELECT letters FROM claims WHERE is_released), rank, 8))
FROM claims GROUP BY 1, 2;

CREATE TEMP VIEW geodetic AS
SELECT datum, group_concat(iif(is_geocentric, NULL, code)), group_concat(iif(is_geocentric, code, NULL)) FROM (
    SELECT datum, earths.code, type = 'geocentric' AS is_geocentric
        FROM earths JOIN geodetic_crs crs ON (crs.auth_name, crs.code) = ('EPSG', earths.code) WHERE earths.code < 65536
    UNION ALL SELECT datum, c.code, 0 FROM compound_crs c JOIN earths ON earths.code = horiz_crs_code WHERE c.auth_name = 'EPSG'
    ORDER BY 1, 2)
GROUP BY datum;
