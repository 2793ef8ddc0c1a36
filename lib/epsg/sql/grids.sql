-- The names of grid files, and where to get them.

-- VERTCON is left out, for its old files are in millimetres and its new ones in metres.
CREATE TEMP VIEW renamed AS
SELECT proj_grid_name, old_proj_grid_name FROM grid_alternatives
WHERE proj_grid_format = 'GTiff' AND old_proj_grid_name NOT GLOB 'vertcon*'
UNION SELECT * FROM released_renamed;

CREATE TEMP VIEW grid_folder AS
SELECT rtrim(file, replace(file, '/', '')) AS folder FROM pragma_database_list WHERE name = 'main';

-- Only a model's own file names its grids. PROJ fetches them from the model's folder.
CREATE TEMP VIEW addresses AS
SELECT coalesce(nullif(proj_grid_name, ''), old_proj_grid_name), url, '' FROM grid_alternatives WHERE url != ''
UNION SELECT part.value, replace(url, proj_grid_name, part.value), proj_grid_name
FROM grid_alternatives, grid_folder,
    json_tree(CASE proj_method WHEN 'defmodel' THEN CAST(readfile(folder || proj_grid_name) AS TEXT) END) AS part
WHERE part.key = 'filename';
