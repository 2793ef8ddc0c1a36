-- Where we depart from the database, and on what ground.
--   target, epoch  those of one of EPSG's operations
--   wrong-by       its parameters are out by so many metres; it is run only if asked for, with a warning
--   reserve        it is run only where nothing else does its job
--   padded         its grid, for every operation that has it, has zeros, or no data, in a part of its area
--   mislabelled    its geoid's file, likewise, calls itself a grid of offsets
--   as             one of Esri's grids has the words of this one of EPSG's

CREATE TEMP TABLE corrections (code INTEGER, field TEXT, value NUMERIC, source TEXT);

INSERT INTO corrections VALUES
    (11080, 'target', 7930, 'Its name, and the remark on 11526, say ETRF2000. The database has ITRF2000.'),
    (12173, 'wrong-by', 0.23, 'Its remark derives it from 12171 and 10935, which give other rotations.'),
    (11155, 'wrong-by', 0.11, 'Its remark derives it from 11135 and 10907, which give other rotations.'),
    (9142, 'wrong-by', 1600, 'It is that far from 9495 and 11553. As centesimal seconds of the other sign, its rotations agree with 9495 within 2 m.'),
    (9143, 'wrong-by', 1600, 'It has the values of 9142.'),
    (1812, 'wrong-by', 190, 'It is that far from 1154, 1304 and 1537, which agree within 3 m. With rotations of the other sign it is within 12 m.'),
    (1764, 'reserve', NULL, 'Its remark prefers 1763, which has the meridian that defines the datum.'),
    (5891, 'padded', NULL, 'The file in PROJ-data, outside Austria.'),
    (9910, 'padded', NULL, 'The file in PROJ-data, outside Austria.'),
    (11539, 'padded', NULL, 'The file in PROJ-data, outside Hungary.'),
    (9107, 'padded', NULL, 'The file in PROJ-data, south-west of Ontario.'),
    (9109, 'padded', NULL, 'The file in PROJ-data, south-west of Ontario.'),
    (10703, 'padded', NULL, 'The file in PROJ-data has no triangles in a part of the area.'),
    (10704, 'padded', NULL, 'The file in PROJ-data has no triangles in a part of the area.'),
    (10705, 'padded', NULL, 'The file in PROJ-data has no triangles in a part of the area.'),
    (10854, 'padded', NULL, 'The file in PROJ-data has no triangles in a part of the area.'),
    (9328, 'padded', NULL, 'The file in PROJ-data ends within the area.'),
    (9330, 'padded', NULL, 'The file in PROJ-data ends within the area.'),
    (10683, 'padded', NULL, 'The file in PROJ-data covers the islands, and the area their sea too.'),
    (11566, 'mislabelled', NULL, 'The file in PROJ-data. Its own description says that it starts from ellipsoidal heights.'),
    (7817, 'epoch', 2005.0, 'Its remark: derived for epoch 2005.0.'),
    (9186, 'epoch', 2018.5, 'Its remark: derived on ITRF2008 at epoch 2018.50.'),
    (10589, 'epoch', 2022.0, 'Its remark: derived at epoch 2022.00.'),
    (11818, 'epoch', 2007.5, 'Its remark: it defines HTRS07 at epoch 2007.5.'),
    (102191, 'as', 26191, 'The database calls its latitude of 37 grads degrees, and names 26191 as its successor.'),
    (102192, 'as', 26192, 'The database calls its latitude of 33 grads degrees, and names 26192 as its successor.');
