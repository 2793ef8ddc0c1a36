-- What an agency's own converter runs, and the older ways that it has given up.

-- In the United States that is NADCON 5, from each realisation to the next (NOAA Technical Report
-- NOS NGS 63, 2017). PROJ has its chains. Their accuracy here is the sum of their steps'.
CREATE TEMP TABLE nadcon5 AS
SELECT operations.* FROM operations JOIN grid_transformation g USING (code) WHERE auth_name = 'EPSG' AND method_code IN (1074, 1075);

CREATE TEMP TABLE nadcon5_chains AS
WITH own_steps AS (
    SELECT operation_code AS code, step_code, accuracy FROM concatenated_operation_step LEFT JOIN nadcon5 ON nadcon5.code = step_code
    WHERE operation_auth_name = 'PROJ' ORDER BY operation_code, step_number)
SELECT c.code, c.name, source_crs_code AS source, target_crs_code AS target, words, total AS accuracy
FROM concatenated_operation c JOIN (
    SELECT code, group_concat(step_code) AS words, sum(accuracy) AS total FROM own_steps GROUP BY code HAVING count(accuracy) = count(*)
) USING (code) WHERE auth_name = 'PROJ';

-- Canada's operations between the same datums are its own agency's.
CREATE TEMP TABLE before_nadcon5 AS
SELECT DISTINCT o.code FROM operations o JOIN uses USING (code) JOIN extent ON (extent.auth_name, extent.code) = ('EPSG', area)
WHERE o.code NOT IN (SELECT code FROM nadcon5) AND extent.name NOT LIKE '%Canada%' AND (source_datum, target_datum) IN (
    SELECT source_datum, target_datum FROM nadcon5
    UNION SELECT a.datum, b.datum FROM nadcon5_chains JOIN datums a ON a.code = source JOIN datums b ON b.code = target);
