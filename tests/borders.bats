#!/usr/bin/env bats
# The route for the place, and the agency's own way. The towns' positions are rounded to a kilometre.
load helpers
load grids
load routes

@test "a town takes its own country's or state's operation, though a neighbour's box holds it" {
    install es_ign_SPED2ETV2.tif us_noaa_{cn,nv,wt,ok}hpgn.tif us_noaa_conus.tif ca_nrc_ntv2_0.tif
    takes 'from=4267 to=4269' 43.65,-79.38 1313 # Toronto
    takes 'from=4267 to=4269' 42.73,-84.55 1241 # Lansing
    takes 'from=4269 to=4152' 36.74,-119.78 1476 # Fresno
    takes 'from=4269 to=4152' 35.2,-101.8 1499 # Amarillo
    takes 'from=4267 to=4326' 31.2,-110.97 1187 # 15 km south of Nogales
    takes 'from=4230 to=4258' 38.72,-9.14 5040 # Lisbon
    takes 'from=4284 to=4326' 53.9,27.56 15865 # Minsk
    takes 'from=4265 to=4258' 38.91,16.59 1659 # Catanzaro, on the mainland
    takes 'from=4265 to=4258' 37.57,14.28 1663 # Enna, on Sicily
}

@test "an operation for the sea is not for the land, nor for another country's sea" {
    takes 'from=4269 to=6318' 29.76,-95.37 '1188 9774' # Houston
    takes 'from=4269 to=6318' 27.5,-92 8971
    takes 'from=4230 to=4326' 63.03,7.08 1612
    takes 'from=4230 to=4326' 56,2 1311
}

@test "near a border the place is on both sides, and a map grid tells which" {
    install us_noaa_{MD,vahpgn}.tif us_noaa_conus.tif ca_nrc_ntv2_0.tif
    takes 'from=2283 to=2924' 38.88,-77.07 1500
    takes 'from=2248 to=2893' 38.88,-77.07 1485
    takes 'from=4267 to=4269' 42.31,-83.02 1241 # Windsor
    takes 'from=4267 to=3161' 42.31,-83.02 '1313'
    try 'crs2crs from=4267 to=3161 accuracy=0.2 --fatal-warnings' '42.31 -83.02'
    exits 0
    epsgparam 4267 3161 --at 42.31,-83.02 | grep -q 'other side of a border  via=1241$'
}

@test "a neighbour's operation runs where there is no other, with unknown accuracy" {
    try 'crs2crs from=4313 to=4258 -q --fatal-warnings' '49.77 4.72'
    exits 0
    says 'was made for another area .* accuracy is unknown'
    run ! grep -i france stderr
    cp stdout chosen
    quiet "crs2crs from=4313 to=4258 via=$(grep -o -m 1 '[0-9]* was made' stderr | cut -d' ' -f1)" '49.77 4.72'
    cmp stdout chosen
    refuses 'crs2crs from=4313 to=4258 accuracy=5' '49.77 4.72' 2 'unknown accuracy'
    refuses 'crs2crs from=4313 to=4258 --only-best' '49.77 4.72' 2 'no route was made for this place'
    install us_noaa_conus.tif
    takes 'from=4267 to=4269' 43.65,-79.38 '1180 1188'
    says 'ca_nrc_ntv2_0.tif is not installed'
    epsgparam 4267 4269 --at 43.65,-79.38 | grep -q 'not for this place  via=8555$'
    try 'epsgparam 1241 --at 43.65,-79.38' ''
    says 'not made for that place'
    quiet 'epsgparam 1241 --at 42.73,-84.55' ''
}

@test "the outlines go round the Earth, and to the poles" {
    takes 'from=4284 to=4326' 67,-175 5044
    takes 'from=4284 to=4326' 67,185 5044
    for place in 90,0 -90,0 0,180 0,-180 -16.5,179.99; do
        takes 'from=4322 to=4326' $place 1238
    done
}

@test "the table of the areas' regions names only regions that the outlines have" {
    cut -f2 "$ROOT/lib/epsg/outlines/area_regions.tsv" | grep -v '^#' | tr , '\n' | sort -u >named
    grep -v '^#' "$ROOT/lib/epsg/outlines/region_sets.tsv" | tr , '\n' | sed 'p; s/\..*//' | sort -u >drawn
    [[ -s named && ! $(comm -23 named drawn) ]]
}

@test "NADCON 5 comes first, realisation by realisation, once its grids are installed" {
    install us_noaa_{cs,pv}hpgn.tif us_noaa_prvi.tif us_noaa_nadcon5_nad83_2007_nad83_2011_conus.tif
    takes 'from=4152 to=6318' 32.72,-117.1 '4461 8559'
    says 'us_noaa_nadcon5_nad83_harn_nad83_fbn_conus.tif and 1 more would do better'
    takes 'from=4139 to=4269' 18.2,-66.3 1461
    rm ./*.tif
    install_all
    takes 'from=4152 to=6318' 32.72,-117.1 PROJ:NAD83_HARN_TO_NAD83_2011_CONUS
    gives "crs2crs from=4267 to=6318 --show --at 32.72,-117.1 | sed -n 's/.*nadcon5_\(.*\)_conus.*/\1/p' | xargs" '' \
        'nad27_nad83_1986 nad83_1986_nad83_harn nad83_harn_nad83_fbn nad83_fbn_nad83_2007 nad83_2007_nad83_2011'
    takes 'from=4269 to=4152' 32.72,-117.1 8556
    takes 'from=4139 to=4269' 18.2,-66.3 8668
    takes 'from=4135 to=6322' 21.4,-157.9 PROJ:OLD_HAWAIIAN_TO_NAD83_PA11_HAWAII
    try 'crs2crs from=4139 to=6566 accuracy=0.28 --fatal-warnings' '18.2 -66.3'
    exits 0
    quiet 'crs2crs from=4152 to=6318 via=4461,8559' '32.72 -117.1'
}

@test "in Europe a job on WGS 84 takes the national model that ETRS89 takes" {
    takes 'from=4326 to=31256' 47.07,15.44 1194
    says 'at_bev_AT_GIS_GRID_2021_09_28.tif is not installed'
    install_all
    takes 'from=4326 to=31256' 47.07,15.44 '1149 11479'
    takes 'from=4979 to=31256+5778' 47.07,15.44 '1149 11503 9275 11479'
    takes 'from=28992 to=32631' 52.1,5.3 '11481 1149'
    takes 'from=4326 to=8353' 48.3,18.4 '1149 11526'
    takes 'from=4326 to=27700' 52,-1 7710
    takes 'from=4326 to=23030' 55.98,-3.18 1311
    try 'crs2crs from=4326 to=31256 accuracy=0.5 --fatal-warnings' '47.07 15.44'
    exits 0
}

@test "a geoid on WGS 84 is looked up in the global frame that the position passes" {
    install_all
    takes 'from=6319 to=9057+5773 t=1997' 32,-81.5 '7807 WGS84_TO_ITRF2008 10084 7666'
}

@test "-q does not hide a missing grid, and --only-best refuses to do without it" {
    try 'crs2crs from=4258 to=27700 -q --fatal-warnings' '53.38 -1.47'
    exits 0
    says 'OSTN15.* is not installed'
    refuses 'crs2crs from=4258 to=27700 --only-best' '53.38 -1.47' 2 'needs the grid uk_os_OSTN15'
    quiet 'crs2crs from=4326 to=27700 via=1314 --only-best' '53.38 -1.47'
    install uk_os_OSTN15_NTv2_OSGBtoETRS.tif es_ign_SPED2ETV2.tif
    quiet 'crs2crs from=4258 to=27700 -q --only-best' '53.38 -1.47'
    # EPSG's successor has another file, and is no better.
    quiet 'crs2crs from=4230 to=4326 -q --only-best' '40.4 -3.7'
}
