-- What the choice of a route needs to know; epsg/catalogue.h says what each trait means.

-- EPSG gives many operations for heights twice, the second time with other systems at the ends.
CREATE TEMP TABLE twins AS
SELECT a.code, b.code AS first,
    (SELECT areas FROM area_lists WHERE code = a.code) = (SELECT areas FROM area_lists WHERE code = b.code) AS repeats
FROM operations a JOIN operations b USING (kind, source, target, words)
WHERE kind IN ('geoid', 'flat-geoid') AND a.is_compound AND NOT b.is_compound
UNION SELECT code, words, 1 FROM operations WHERE kind = 'chain' AND words NOT GLOB '*,*' AND target IN (SELECT code FROM heights);

-- Only the later of two restates the other. The codes 15000 to 15999 are an early series.
INSERT INTO twins
SELECT successor, code, 0 FROM moved JOIN operations USING (code)
WHERE (code < successor OR code BETWEEN 15000 AND 15999) AND successor NOT IN (SELECT code FROM twins);

-- The datums that systems have had in a release, where they now have another.
CREATE TEMP TABLE former_datums AS
SELECT code, ifnull((SELECT value FROM remembered r WHERE (r.code, key) = (running.code, 'once-on')), source_datum) AS former,
    (SELECT datum FROM datums WHERE code = coalesce(entries.source, entries.code)) AS datum
FROM running JOIN entries USING (code) WHERE origin GLOB '*_crs';
DELETE FROM former_datums WHERE former = datum OR former = '';

-- A realisation that has taken over systems of ETRS89 itself must serve as that did.
CREATE TEMP TABLE realisations AS
SELECT datum, country, iif(datum IN (SELECT datum FROM former_datums WHERE former = 6258), 'heir', '') AS role FROM national_frames
UNION ALL SELECT 6258, 'EUR', 'heir';

-- The operations that tie a national realisation to another frame of ETRS89, or to a global one.
CREATE TEMP TABLE ties AS
WITH modern AS (SELECT datum FROM etrs89_members UNION SELECT datum FROM dynamic_frames UNION VALUES (6258), (6326))
SELECT operations.*, datum AS national, source_datum + target_datum - datum AS other
FROM operations JOIN national_frames ON datum IN (source_datum, target_datum)
WHERE source_datum IN modern AND target_datum IN modern;

-- A realisation's shifts for parts of its country, where ETRS89 has one for all of it.
CREATE TEMP TABLE districts AS
SELECT DISTINCT part.code FROM operations part JOIN uses u USING (code) JOIN boxes a ON a.code = u.area
JOIN operations whole ON (whole.source_datum, whole.target_datum) = (part.source_datum, 6258)
JOIN successors ON successors.code = whole.code JOIN operations heir ON (heir.code, heir.target_datum) = (successor, part.target_datum)
JOIN uses w ON w.code = whole.code JOIN boxes b ON b.code = w.area
WHERE part.target_datum IN (SELECT datum FROM national_frames) AND part.kind = 'helmert'
    AND (a.north - a.south) * (a.east - a.west) < 0.8 * (b.north - b.south) * (b.east - b.west);

-- The pairs in which each direction has its own parameters, as their remarks say.
CREATE TEMP TABLE directed AS
WITH remarked AS (
    SELECT * FROM operations WHERE code IN (
        SELECT code FROM helmert_transformation_table WHERE auth_name = 'EPSG' AND description LIKE '%not %reversible%'))
SELECT a.code FROM remarked a JOIN remarked b ON (a.source, a.target, a.accuracy) = (b.target, b.source, b.accuracy);

-- A chain moves the points from the epoch of its first step to that of its last.
INSERT INTO motions
SELECT chain, (SELECT start FROM steps s LEFT JOIN motions USING (code) WHERE s.chain = steps.chain ORDER BY place LIMIT 1),
    (SELECT finish FROM steps s JOIN motions USING (code) WHERE s.chain = steps.chain ORDER BY place DESC LIMIT 1)
FROM steps JOIN motions USING (code) GROUP BY chain;

-- Those whose grid, or a grid of whose steps, has no data for a part of the area.
CREATE TEMP TABLE padded AS
SELECT DISTINCT contents.code FROM corrections JOIN operations USING (code) JOIN operations same USING (words)
JOIN contents ON part = same.code WHERE field = 'padded';

CREATE TEMP VIEW newest_deformation AS
SELECT max(code) AS code FROM operations WHERE kind = 'deformation';

CREATE TEMP TABLE all_traits AS
SELECT code, value AS trait FROM entries, json_each('["' || replace(traits, ' ', '","') || '"]') WHERE traits != ''
UNION SELECT code, 'null' FROM null_shifts JOIN operations USING (code)
UNION SELECT code, iif(max(repeats), 'repeat', 'restates=' || max(first)) FROM twins GROUP BY code
UNION SELECT code, 'exact' FROM ties WHERE code NOT IN (SELECT code FROM motions)
UNION SELECT code, 'prescribed' FROM nadcon5
UNION SELECT code, 'gives-way' FROM before_nadcon5
UNION SELECT code, printf('from-epoch=%.15g', start) FROM motions JOIN operations USING (code) WHERE start
UNION SELECT code, printf('to-epoch=%.15g', finish) FROM motions JOIN operations USING (code)
UNION SELECT contents.code, 'reserve' FROM contents JOIN operations ON operations.code = part
    WHERE kind = 'deformation' AND part NOT IN newest_deformation
-- New Zealand has its own shifts to the model's ITRF96, which differ from the IERS's by a decimetre.
UNION SELECT code, 'ends=source' FROM operations WHERE kind = 'deformation'
UNION SELECT chain.code, 'repeat' FROM operations chain JOIN operations step ON step.code = chain.words WHERE step.kind = 'plane-grid'
-- A map grid that was on ETRS89 itself keeps Europe's ties, for the country's own say the same of less.
UNION SELECT code, 'repeat' FROM ties WHERE national IN (SELECT datum FROM realisations WHERE role = 'heir') AND (
    code IN null_shifts AND (other = 6326 AND accuracy >= 1 OR other = 1186 AND accuracy >= 0.1) OR
    words = (SELECT words FROM operations WHERE code = 10586) AND accuracy >= 0.1)
UNION SELECT code, 'district' FROM districts
UNION SELECT code, 'wrong-by=' || value FROM corrections WHERE field = 'wrong-by'
UNION SELECT contents.code, 'wrong-by=' || value FROM contents JOIN operations USING (code)
    JOIN corrections ON (corrections.code, field) = (part, 'wrong-by') WHERE kind = 'chain'
UNION SELECT code, field FROM corrections WHERE field = 'reserve'
UNION SELECT code, 'padded' FROM padded
UNION SELECT same.code, field FROM corrections JOIN operations USING (code) JOIN operations same USING (words) WHERE field = 'mislabelled'
UNION SELECT code, 'one-way' FROM contents JOIN operations USING (code) WHERE part IN directed AND kind != 'mixed-chain'
UNION SELECT code, 'stands' FROM operations old WHERE is_outdated AND 6258 IN (source_datum, target_datum) AND NOT EXISTS (
    SELECT 1 FROM successors JOIN operations new ON new.code = successor
    WHERE successors.code = old.code AND 6258 IN (new.source_datum, new.target_datum))
UNION SELECT g.code, 'on=' || datum FROM grid_transformation g JOIN datums ON datums.code = interpolation_crs_code
    WHERE auth_name = 'EPSG' AND g.code IN (SELECT code FROM operations WHERE kind = 'vertical-grid')
UNION SELECT code, 'map=' || interpolation_crs_code FROM grid_transformation
    WHERE auth_name = 'EPSG' AND method_code = 1137 AND interpolation_crs_code NOT IN (SELECT code FROM earths)
UNION SELECT code, printf('dynamic=%.15g', epoch) FROM entries JOIN earths USING (code) JOIN dynamic_frames USING (datum)
    WHERE kind IN ('geographic', 'geocentric')
UNION SELECT code, 'model=' || geoid_model.name FROM geoid_model JOIN heirs ON heir = operation_code WHERE operation_auth_name = 'EPSG'
UNION SELECT code, 'once-on=' || former FROM former_datums
UNION SELECT heir, printf('once-accurate-to=%g', min(stated)) FROM heirs JOIN (
        SELECT code, accuracy + 0 AS stated FROM running WHERE accuracy != ''
        UNION ALL SELECT code, value FROM remembered WHERE key = 'once-accurate-to') USING (code)
    JOIN operations ON operations.code = heir GROUP BY heir HAVING min(stated) < ifnull(accuracy, 999);

CREATE TEMP TABLE traits AS
SELECT code, group_concat(trait, ' ') AS traits FROM (SELECT * FROM all_traits ORDER BY 1, 2) GROUP BY code;
CREATE INDEX temp.trait_keys ON traits (code);
