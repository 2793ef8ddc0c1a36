#!/usr/bin/env bats
# crs2crs. Expected points are from PROJ's cs2cs and cct, unless a test names another source.
load helpers
load grids

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    export PROJ_DATA=$PWD XDG_DATA_HOME=$PWD
}

@test "from angles to a grid on another datum, with notes that name the way and a better grid" {
    near 'crs2crs from=EPSG:4326 to=27700' 'A 52.0 -1.0 12.50 x\nB 57.0 -4.0 3 y' \
        'A 468748.5557 233978.3388 12.50 x\nB 278609.5633 791649.7505 3 y' 0.001
    [[ $(wc -l <stderr) == *2 ]]
    says 'using EPSG 1314, OSGB36 to WGS 84 \(6\).* 2 m$'
    says 'EPSG 7710 .* uk_os_OSTN15_NTv2_OSGBtoETRS.tif is not installed'
}

@test "the grid that the note names is used once it is there, under either name" {
    { ntv2_header 1 && ntv2_subgrid A NONE 49 61 -9 2 1 3.6 -7.2; } | pack little >grid
    for name in uk_os_OSTN15_NTv2_OSGBtoETRS.tif OSTN15_NTv2_OSGBtoETRS.gsb; do
        cp grid $name
        gives 'crs2crs from=4277 to=4326 -p 0' '52.0 -1.0' '52.00100 -1.00200'
        says 'EPSG 7710'
        rm $name
    done
}

@test "heights keep their bytes unless both systems have them, and none is added" {
    gives 'crs2crs from=4979 to=4230 -p 0' '53.8 2.1 73.0\n53.8 2.1' '53.80076 2.10142 73.0\n53.80076 2.10142'
    gives 'crs2crs from=4979 to=4978 -p 3' "$POINT" "$XYZ"
    near 'crs2crs from=4978 to=4979' "$XYZ" "$POINT" 1e-8 1e-8 0.001
}

@test "a height system goes through its geoid, its offset and its unit" {
    gtx 50 2 5 7 1 '40 + lat - 50' >nlgeo2018.gtx
    gives 'crs2crs from=4937 to=28992+5709 -p 3 | cut -d" " -f3' '52.0 5.0 50' '8.000'
    gives 'crs2crs from=4258+5709 to=4937 -p 1' '52.0 5.0 8' '52.000000 5.000000 50.0'
    gives 'crs2crs from=4167+4440 to=4167+5759 -p 2 | cut -d" " -f3' '-36.85 174.76 10' '10.34'
    gives 'crs2crs from=4269+6360 to=4269+6357 -p 4 | cut -d" " -f3' '40.0 -100.0 3937' '-1200.0000'
}

@test "a levelled height passes a change of datum unchanged" {
    gives 'crs2crs from=4258+5709 to=28992+5709 -p 3 | cut -d" " -f3' '52.0 5.0 8.125' '8.125'
}

@test "lengths are in the system's unit, and longitudes from its meridian" {
    gives 'crs2crs from=4269 to=2236 -p 3' '24:20N 81:00W' '656166.667 0.000'
    gives 'crs2crs from=4807 to=4275 -p 3' '45.0 0.0' '45.00000000 2.33722917'
}

@test "the order is ours, unless a header or an option says otherwise" {
    gives 'crs2crs from=4490 to=4527 -p 3' '39.74693046 116.6429889' '39469401.163 4401491.117'
    gives 'crs2crs from=4490 to=4527 -p 3 --lonlat --ne' '116.6429889 39.74693046' '4401491.117 39469401.163'
    gives 'crs2crs from=4326 to=27700 -p 1' 'id,lon,lat\nA,-1.0,52.0' 'id,easting,northing\nA,468748.6,233978.3'
}

@test "via= takes codes in either direction, and a parameter file" {
    near 'crs2crs from=4277 to=4326 via=1314' '53.0 -1.0' '53.000322922 -1.001567328' 1e-9
    near 'crs2crs from=4326 to=4277 via=1314' '53.000322922 -1.001567328' '53 -1' 2e-8
    [[ ! -s stderr ]]
    epsgparam 1314 >"o's.par"
    near "crs2crs from=4277 to=4326 via=\"o's.par\"" '53.0 -1.0' '53.000322922 -1.001567328' 1e-9
    near 'crs2crs from=4277 to=4230 via=1314,1311' '53.0 -1.0' '53.001148318 -1.000103789' 2e-8
    refuses 'crs2crs from=4277 to=4230 via=1311,1314' '53.0 -1.0' 2 'does not lead'
    refuses 'crs2crs from=4277 to=4326 via=27700' '53.0 -1.0' 2 'transformations'
}

@test "a superseded transformation is never chosen" {
    try 'crs2crs from=4727 to=4326' '28.2 -177.37'
    says 'EPSG 15818'
    try 'crs2crs from=4727 to=4326 via=15817' '28.2 -177.37'
    exits 0
    says 'superseded'
}

@test "it never guesses" {
    refuses 'crs2crs from=4490 to=4214' '40.0 116.0' 2 'via=FILE.*fit3d'
    refuses 'crs2crs from=4326 to=27700 accuracy=1' '52.0 -1.0' 2 'cannot be met'
    refuses 'crs2crs from=4937 to=28992+5709' '52.0 5.0 50' 2 'nl_nsgi_nlgeo2018.tif'
    refuses 'crs2crs from=4277 to=4326 via=7710' '52.0 -1.0' 2 'not installed'
    refuses 'crs2crs from=1314 to=4326' '52.0 5.0' 2 'not a system'
    refuses 'crs2crs from=4326' '52.0 5.0' 2 'to=CODE'
    echo kept >out
    refuses 'crs2crs from=4326 to=4277 -o out' '-1.0 52.0' 2 --lonlat
    gives 'cat out' '' kept
}

@test "a time-dependent transformation needs a year" {
    # The GDA2020 Technical Manual's example.
    from='-4052052.6588 4212835.9938 -2545104.6946' to='-4052052.7373 4212835.9835 -2545104.5867'
    near 'crs2crs from=7789 to=7842 t=2018' "$from" "$to" 1e-4
    near 'crs2crs from=7789 to=7842' "$from 2018" "$to 2018" 1e-4
    refuses 'crs2crs from=7789 to=7842' "$from" 1 't=YEAR'
}

@test "a point outside an area is bad, and extent=none allows it" {
    spoils 'crs2crs from=4326 to=27700' '52.0 -1.0' '40.0 20.0' 'EPSG 27700.*axis order'
    spoils 'crs2crs from=4326 to=4277' '52.0 -1.0' '48.0 -1.0' 'EPSG 1314'
    try 'crs2crs from=4326 to=4277 extent=none' '52.0 -1.0\n48.0 -1.0'
    exits 0
    spoils 'crs2crs from=4720 to=3460' '-17.0 -179.5' '-17.0 0.5' 'EPSG 3460'
}

@test "--show gives a job that does the same, for the first record or for --at" {
    for ends in 'from=4326 to=23031' 'from=4979 to=4978' 'from=4326 to=2154' 'from=4326 to=4807 via=8094'; do
        echo A 48.5 2.5 7.50 >point
        try "crs2crs $ends --show point >by-file.job && crs2crs $ends --show --at 48.5,2.5 | cmp - by-file.job" ''
        exits 0
        gives 'geochain -f by-file.job point' '' "$(bash -c "crs2crs $ends point")"
    done
    crs2crs from=4326 to=27700 --show --at 52,-1 | grep -q '^# By .*EPSG 1314.* 2 m'
    refuses 'crs2crs from=4326 to=27700 --show' '' 2 --at
}

@test "crs2crs advises no key of another tool, and names no step" {
    no_foreign_advice() {
        run ! grep -E 'step [0-9]|gk[36]=|prefix=|method=|[^v]units=|geo2ecef' stderr
    }
    for route in '' via=each; do
        refuses "crs2crs from=4548 to=4490 $route" '39469401.163 4401491.117' 1 'name a system whose false easting has it'
        no_foreign_advice
    done
    # The cure: 4527 is the same zone with its prefix. The point is that of geo2tm(1).
    near 'crs2crs from=4527 to=4490' '39469401.163 4401491.117' '39.74693046 116.6429889' 1e-8
    refuses 'crs2crs from=4326 to=32632 extent=none' '0.5 99.5' 1 '^crs2crs: stdin:1: over 3,900 km'
    warns 'crs2crs from=32632 to=4326' 'easting_ft,northing_ft\n500000.5,5500000.5' 'give a system in that unit'
    no_foreign_advice
    for projection in 'lcc +lat_1=30 +lat_2=-30' 'aea +lat_1=30 +lat_2=-30' 'omerc +lat_0=90 +alpha=9'; do
        refuses "crs2crs from=4326 to='+proj=$projection +datum=WGS84'" '' 2 'check its projection'
        no_foreign_advice
    done
    refuses "crs2crs from=4326 to='+proj=lcc +datum=WGS84'" '' 2 'give \+lat_1='
    refuses "geochain -e '+proj=utm +zone=32 +inv'" '32500000.5 5500000.5' 1 'false easting'
    refuses "geochain -e 'tm2geo utm=32n | geo2ecef'" '32500000.5 5500000.5' 1 'step 1 .*prefix=yes'
}
