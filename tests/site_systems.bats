#!/usr/bin/env bats
# Site grids as coordinate systems. The values are those of cs2cs 9.9, unless a test says otherwise.
load helpers
load grids

METRE='LENGTHUNIT["metre",1]' FOOT='LENGTHUNIT["US survey foot",0.304800609601219]'
DEGREE='ANGLEUNIT["degree",0.0174532925199433]'
DHDN='BASEGEOGCRS["DHDN",DATUM["Deutsches Hauptdreiecksnetz",ELLIPSOID["Bessel 1841",6377397.155,299.1528128]]]'
ZONE='CONVERSION["c",METHOD["Transverse Mercator"],PARAMETER["Latitude of natural origin",0,'$DEGREE'],PARAMETER["Longitude of natural origin",9,'$DEGREE'],PARAMETER["Scale factor at natural origin",1,SCALEUNIT["unity",1]],PARAMETER["False easting",3500000,'$METRE'],PARAMETER["False northing",0,'$METRE']]'
AFFINE='METHOD["Affine parametric transformation"],PARAMETER["A0",100,'$METRE'],PARAMETER["A1",0.8],PARAMETER["A2",0.61],PARAMETER["B0",200,'$METRE'],PARAMETER["B1",-0.6],PARAMETER["B2",0.79]'
SIMILARITY='METHOD["x",ID["EPSG",9621]],PARAMETER["a",100,'$METRE',ID["EPSG",8621]],PARAMETER["b",200,'$METRE',ID["EPSG",8622]],PARAMETER["c",1.001,SCALEUNIT["unity",1],ID["EPSG",1061]],PARAMETER["d",30,'$DEGREE',ID["EPSG",8614]]'
AXES='CS[Cartesian,2],AXIS["x",east],AXIS["y",north],'$METRE
SITE='DERIVEDPROJCRS["Site",BASEPROJCRS["Base",'$DHDN,$ZONE'],DERIVINGCONVERSION["d",'$AFFINE'],'$AXES']'
ANGLES='50.1 8.7'

# edited EXPRESSION: writes s.wkt, which is $SITE as sed changes it.
edited() {
    sed "$1" <<<"$SITE" >s.wkt
}

@test "a derived site grid, there and back" {
    while IFS='|' read -r wanted edit; do
        edited "$edit"
        near 'crs2crs from=4314 to=s.wkt --fatal-warnings' "$ANGLES" "$wanted" 0.0001
        near 'crs2crs from=s.wkt to=4314 --fatal-warnings' "$wanted" "$ANGLES" 2e-9
    done <<CASES
6169311.91907 2298717.93176|
6169311.91907 2298717.93176|s/DERIVEDPROJCRS/ENGCRS/
5794113.17426 3071691.01083|s/METHOD\["Affine.*0.79]/$SIMILARITY/
6563164.02693 -582621.17308|s#"Base"#"DHDN / 3-degree Gauss-Kruger zone 3"#
6563164.02693 -582621.17308|s/],DERIVINGC/,ID["EPSG",31467]&/
21532419.22834 -1911939.13202|s/],DERIVINGC/,CS[Cartesian,2],AXIS["x",north],AXIS["y",east],$FOOT&/
2298717.93176 6169311.91907|s/"x",east],AXIS\["y",north/"x",north],AXIS["y",east/
6169311.91907 2298717.93176|s/"x",east],AXIS\["y",north/"x",west],AXIS["y",south/
13853922.77115 12331004.24779|s/LENGTHUNIT\["metre",1]/$FOOT/g
CASES
}

@test "a base with no axes counts south and west if EPSG's system of its name does" {
    echo "DERIVEDPROJCRS[\"Site\",BASEPROJCRS[\"Gusterberg Grid (Ferro)\",BASEGEOGCRS[\"g\",DATUM[\"Gusterberg (Ferro)\",ELLIPSOID[\"e\",6376045,310]],PRIMEM[\"Ferro\",-17.6666666666667,$DEGREE]],CONVERSION[\"c\",METHOD[\"Cassini-Soldner\"],PARAMETER[\"Latitude of natural origin\",48.0384638888889,$DEGREE],PARAMETER[\"Longitude of natural origin\",31.8041805555556,$DEGREE]]],DERIVINGCONVERSION[\"d\",$AFFINE],$AXES]" >s.wkt
    near 'crs2crs from=8042 to=s.wkt' '48.1 32.1' '-18840.8449 -13069.4352' 0.0001
}

@test "a site grid follows a header, takes heights, and gets the route of its base" {
    edited ''
    near 'crs2crs from=s.wkt to=31467' 'id,N,E\nA,2298717.9,6169311.9' 'id,N,E\nA,5551444.4,3478538.6' 0.2
    near 'crs2crs from=31467 to=s.wkt --ne' 'A 5551444.4 3478538.6' 'A 2298717.9 6169311.9' 0.2
    gives "crs2crs from=4326 to=s.wkt 2>&1 >/dev/null" "$ANGLES" "$(crs2crs from=4326 to=31467 2>&1 >/dev/null <<<"$ANGLES")"
    gtx 40 0 3 3 10 5 >geoid.gtx
    near 'crs2crs from=4314+ellipsoid to=s.wkt geoid=geoid.gtx' "$ANGLES 100" '6169311.9 2298717.9 95' 0.1
}

@test "epsgparam gives a site grid's two steps, and calls it no system of EPSG's" {
    edited 's/],DERIVINGC/,ID["EPSG",31467]&/'
    refuses 'epsgparam s.wkt' '' 2 'use --pipeline'
    says 'no EPSG system equals it'
    wanted=$(crs2crs from=4314 to=s.wkt <<<"$ANGLES")
    near "sh -c \"\$(epsgparam --pipeline s.wkt)\"" "$ANGLES" "$wanted" 1e-5
    near "sh -c \"\$(epsgparam -I --pipeline s.wkt)\"" "$wanted" "$ANGLES" 1e-9
}

# PROJ does not read it. By OGC 01-009 its matrix takes the site's 100, 200 to the base's
# 500000 + 0.8 * 100 - 0.6 * 200 and 5500000 + 0.6 * 100 + 0.8 * 200.
@test "FITTED_CS" {
    base='PROJCS["b",GEOGCS["g",DATUM["WGS_1984",SPHEROID["s",6378137,298.257223563]],UNIT["degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["central_meridian",9],PARAMETER["scale_factor",0.9996],PARAMETER["false_easting",500000],UNIT["metre",1]]'
    matrix='PARAM_MT["Affine",PARAMETER["num_row",3],PARAMETER["num_col",3],PARAMETER["elt_0_0",0.8],PARAMETER["elt_0_1",-0.6],PARAMETER["elt_0_2",500000],PARAMETER["elt_1_0",0.6],PARAMETER["elt_1_1",0.8],PARAMETER["elt_1_2",5500000]]'
    echo "FITTED_CS[\"f\",$matrix,$base]" >s.wkt
    near 'crs2crs from=s.wkt to=32632' '100.0 200.0' '499960 5500220' 1e-6
    near 'crs2crs from=32632 to=s.wkt' '499960 5500220' '100 200' 1e-6
    echo "FITTED_CS[\"f\",INVERSE_MT[PARAM_MT[\"Affine\",PARAMETER[\"elt_0_2\",-499860],PARAMETER[\"elt_1_2\",-5500020]]],$base]" >t.wkt
    near 'crs2crs from=t.wkt to=32632' '100.0 200.0' '499960 5500220' 1e-6
    sed -i 's/row",3/row",4/' s.wkt
    refuses 'crs2crs from=s.wkt to=32632' '' 2 'num_row must be 3'
}

@test "a site grid that cannot be run, or is in doubt, says why" {
    while IFS='|' read -r edit cause; do
        edited "$edit"
        refuses 'crs2crs from=4314 to=s.wkt' "$ANGLES" 2 "s.wkt: .*$cause"
    done <<'CASES'
s/Affine parametric/General polynomial/|method General polynomial
s/,PARAMETER\["B2",0.79]//|has no B2
s/"B2"/"B1"/|B1 of the site grid is given twice
s/"B2"/"C2"/|C2 of the site grid cannot be run
s/0\.8]/0]/; s/0\.61/0/|onto a line
s/Transverse Mercator"/Transverse Mercator (South Orientated)"/; s/"metre",1/"foot",0.3048/g|give it the CS and the AXIS
CASES
    edited "s/LENGTHUNIT\[\"metre\",1]]\$/$FOOT]/"
    warns 'crs2crs from=4314 to=s.wkt' "$ANGLES" 'another unit than its axes'
    close stdout <(echo 6169311.9 2298717.9) 0.1
}

# comes_back JOB DATUM [OPTION]: the system gives the job's point.
comes_back() {
    geochain -e "$1" --show=wkt --datum="$2" ${3:+"$3"} >s.wkt
    near "crs2crs from=$2 to=s.wkt --allow-odd --fatal-warnings ${3:-}" "$ANGLES" "$(geochain --allow-odd -e "$1" ${3:+"$3"} <<<"$ANGLES")" 1e-5
}

@test "a job that is written as a system reads back, in any unit, order and projection" {
    turn='affine2d x0=1000 y0=-2000 theta=33 scale=1.0002'
    for job in "geo2tm utm=32n | $turn" "geo2tm gk3=3 | $turn -I" "geo2tm lon0=9 units=us-ft fe=5m axis=wsu | $turn order=ne | affine2d xs0=7 sx=2"; do
        comes_back "$job" 4326
    done
    comes_back "geo2tm utm=32n ellps=GRS80 | $turn" 4258 --ne
    grep -q 'AXIS\["northing (N)",north,ORDER\[1]' s.wkt
    comes_back "geo2tm lon0=26 ellps=bessel pm=ferro | $turn" 4805
    for words in 'lcc lat0=50' 'lcc lat0=49 lat1=50 lat2=51' 'lcc lat0=49 lat1=50 k0=1.1' 'stere lat0=50' 'stere lat0=90 k0=0.9' 'stere lat_ts=70' \
        'omerc lat0=50 azimuth=20 gamma=10' 'omerc lat0=50 azimuth=20 variant=a' 'somerc lat0=50' 'merc lat_ts=50' 'merc k0=0.9' webmerc \
        'aea lat1=40 lat2=55' 'col_urban lat0=50 h0=900' 'ortho lat0=50 azimuth=7 k0=1.1' 'labrd lat0=50 azimuth=9' {sterea,cass,poly,laea,aeqd,mod_aeqd,guam,hyp_cass}' lat0=50'; do
        comes_back "geo2map method=$words lon0=9 fe=3 fn=4 | $turn" 4326
    done
    comes_back "geo2map method=krovak fe=3 fn=4 | $turn" 4156
    comes_back "geo2map method=mod_krovak | $turn" 5228
}

@test "a calibration goes out without its heights, and an affine may change the unit" {
    fitsite -q --reject sigma_h=6mm -o site.job "$EXAMPLES"/site-{receiver,control}.csv
    try 'geochain -f site.job --show=wkt' ''
    says 'heights is left out'
    mv stdout site.wkt
    near 'crs2crs from=4326 to=site.wkt' '52.2 0.12 60' "$(geochain -f site.job --keep-height <<<'52.2 0.12 60')" 1e-5
    try "geochain -e 'geo2tm utm=32n | affine2d scale=3.2808333' --show=wkt" ''
    says 'taken to be us-ft'
    grep -q 'AXIS.*US survey foot' stdout
}

@test "a job that is no system, or has no datum, is refused" {
    while IFS='@' read -r job options cause; do
        refuses "geochain -e '$job' $options" '' 2 "$cause"
    done <<'CASES'
geo2ecef | helmert tx=1@--show=wkt@step 1 \(geo2ecef\).*--show=proj
geo2tm utm=32n@--show=wkt@too few steps.*--show=proj
geo2tm utm=32n | affine2d x0=1@--show=wkt -I@step 1 \(affine2d\)
geoshift dlat=1 | geo2tm utm=32n | affine2d x0=1@--show=wkt@step 1 \(geoshift\)
geo2tm utm=32n | affine2d x0=1 | polyxform x0=1 A0=1@--show=wkt@step 3 \(polyxform\)
geo2tm gk3=auto | affine2d x0=1@--show=wkt@only one zone
geo2tm utm=32n | affine2d A1=1 A2=1 B1=1 B2=1@--show=wkt@onto a line
geo2tm utm=32n ellps=GRS80 | affine2d x0=1@--show=wkt@--datum=4258
geo2tm utm=32n ellps=intl | affine2d x0=1@--show=wkt --datum=4258@another ellipsoid
geo2tm utm=32n | affine2d x0=1@--datum=4258@goes with --show=wkt
geo2tm utm=32n | affine2d x0=1@--show=wkt --show=proj@give one of them
CASES
}

@test "a job's name stays text in the WKT" {
    for NAME in 'a"],ID["EPSG",4326]] "' $'two\nlines' $'\342\200\234x\342\200\235 %s \344' "$(printf '"%.0s' {1..200})"; do
        echo 'geo2tm utm=32n | affine2d x0=1' >"$NAME.job"
        geochain -f "$NAME.job" --show=wkt >s.wkt
        iconv -f UTF-8 -t UTF-8 s.wkt >/dev/null
        [[ $(sed -n 2p s.wkt) == '    BASEPROJCRS['* ]]
        near 'crs2crs from=4326 to=s.wkt --fatal-warnings' '0 9' '500001 0' 1e-6
    done
}

@test "Esri's projection Local" {
    echo 'PROJCS["Mine",GEOGCS["GCS_GDA_1994",DATUM["D_GDA_1994",SPHEROID["GRS_1980",6378137.0,298.257222101]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Local"],PARAMETER["False_Easting",200000.0],PARAMETER["False_Northing",300000.0],PARAMETER["Scale_Factor",1.0001],PARAMETER["Azimuth",30.0],PARAMETER["Longitude_Of_Center",140.0],PARAMETER["Latitude_Of_Center",-20.0],UNIT["Meter",1.0]]' >s.prj
    near 'crs2crs from=4283 to=s.prj' '-20.01 140.02' '202366.2470 300087.5775' 0.0001
}
