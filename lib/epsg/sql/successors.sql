-- Which entry has taken the place of which.

CREATE TEMP TABLE successors AS
SELECT entries.code, replacement_code AS successor FROM supersession
JOIN entries ON (origin, entries.code) = (superseded_table_name, superseded_code)
WHERE superseded_auth_name = 'EPSG' AND replacement_auth_name = 'EPSG' AND same_source_target_crs AND NOT deprecated
UNION SELECT entries.code, max(replacement_code) FROM deprecation
JOIN entries ON (origin, entries.code) = (table_name, deprecated_code)
WHERE deprecated_auth_name = 'EPSG' AND replacement_auth_name = 'EPSG' GROUP BY 1;

-- A released operation keeps its successors, and gains none that is less accurate than itself.
CREATE TEMP TABLE released_successors AS
SELECT code, value AS successor FROM running, json_each('[' || substr(status, instr(status || ' for ', ' for ') + 5) || ']');

DELETE FROM successors WHERE (code, successor) NOT IN (SELECT * FROM released_successors) AND EXISTS (
    SELECT 1 FROM running JOIN entries own USING (code), entries new LEFT JOIN running was ON was.code = new.code
    WHERE (own.code, new.code) = (successors.code, successor) AND min(new.accuracy, ifnull(nullif(was.accuracy, '') + 0, 999)) > own.accuracy);

INSERT INTO successors SELECT * FROM released_successors WHERE successor IN (SELECT code FROM entries WHERE name != '')
EXCEPT SELECT * FROM successors;

CREATE TEMP TABLE operations AS
SELECT *, (SELECT datum FROM datums WHERE code = source) AS source_datum, (SELECT datum FROM datums WHERE code = target) AS target_datum,
    deprecated OR code IN (SELECT code FROM successors) AS is_outdated, name GLOB '* + *' AS is_compound
FROM entries WHERE origin NOT GLOB '*_crs' AND kind != 'other';
CREATE INDEX temp.operation_keys ON operations (code);
CREATE INDEX temp.operation_words ON operations (words);

-- EPSG has given up many operations on ETRS89 for the very same ones on a national realisation.
CREATE TEMP TABLE moved AS
SELECT old.code, new.code AS successor FROM operations old JOIN operations new USING (kind, words, is_compound)
WHERE old.is_outdated AND NOT new.deprecated AND old.code NOT IN null_shifts AND (
    old.source_datum = 6258 AND new.source_datum IN (SELECT datum FROM national_frames) AND old.target_datum = new.target_datum OR
    old.target_datum = 6258 AND new.target_datum IN (SELECT datum FROM national_frames) AND old.source_datum = new.source_datum);

INSERT INTO successors SELECT * FROM moved WHERE code NOT IN (SELECT code FROM successors);

-- Each must serve the scripts that were written for `code`.
CREATE TEMP TABLE heirs AS
SELECT code, code AS heir FROM entries UNION SELECT code, successor FROM moved
UNION SELECT running.source + 0, entries.source FROM running JOIN entries USING (code) WHERE running.kind = 'compound';

CREATE TEMP TABLE statuses AS
SELECT code, iif(deprecated, 'deprecated', 'superseded') || ifnull(' for ' || group_concat(successor), '') AS status
FROM (SELECT * FROM entries LEFT JOIN successors USING (code) WHERE deprecated OR successor IS NOT NULL ORDER BY code, successor)
GROUP BY code;
CREATE INDEX temp.status_keys ON statuses (code);
