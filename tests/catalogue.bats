#!/usr/bin/env bats
# epsgparam. Every entry is compared with PROJ in crosscheck/catalogue.bats.
load helpers

@test "a code gives the words of the EPSG Dataset" {
    gives 'epsgparam EPSG:1314' '' 'tx=446.448 ty=-125.157 tz=542.06 rx=0.15 ry=0.247 rz=0.842 s=-20.489 convention=position_vector'
    # Ordnance Survey's worked example, as in projection.bats.
    gives "geo2tm \$(epsgparam 27700) -p 3" '52:39:27.2531N 1:43:04.5177E' '651409.903 313177.270'
}

@test "a pipeline has the ellipsoids, and runs backwards" {
    # From PROJ's cct.
    near "sh -c \"\$(epsgparam --pipeline 1314)\" | cut -d' ' -f1,2" '53 -1 0' '53.000322922 -1.001567328' 1e-9
    near "sh -c \"\$(epsgparam --pipeline 1314) | \$(epsgparam --pipeline -I 1314)\"" '53 -1 9' '53 -1 9' 1e-10 1e-10 1e-5
}

@test "northing first is listed, and --pipeline adds --ne" {
    epsgparam -s cgcs2000 gauss-krüger zone 39 | grep -q '^4527 .*northing first'
    gives "sh -c \"\$(epsgparam --pipeline 4527) -p 3\"" '39.74693046 116.6429889' '4401491.117 39469401.163'
    [[ $(epsgparam --pipeline -I 4527) == 'tm2geo '*' --ne' ]]
}

@test "words keep a system's feet; a pipeline is in metres, and says so" {
    # The origin of NAD83 / Florida East is at 656166.667 US feet, which is 200 km.
    gives "geo2tm \$(epsgparam 2236) -p 3" '24:20N 81:00W' '656166.667 0.000'
    gives "sh -c \"\$(epsgparam --pipeline 2236) -p 3\"" '24:20N 81:00W' '200000.000 0.000'
    says 'add units=us-ft'
}

@test "a time-dependent code takes t=, and a time-specific one names its epoch" {
    # The GDA2020 Technical Manual's example.
    near "helmert \$(epsgparam 8049 t=2018)" '-4052052.6588 4212835.9938 -2545104.6946' '-4052052.7373 4212835.9835 -2545104.5867' 1e-4
    refuses 'epsgparam 1314 t=2018' '' 2 'not time-dependent'
    try 'epsgparam 7702' ''
    says 'only at epoch 2002'
}

@test "a search lists the most accurate first" {
    epsgparam -s osgb36 wgs84 >found
    [[ $(head -n 1 found) == '1314 '*'2 m'*'OSGB36 to WGS 84 (6)'*'Great Britain'* ]]
    awk '$2 == "helmert" { print $3 }' found | sort -c -n
    refuses 'epsgparam -s nowhere-at-all' '' 1 'nothing found'
}

@test "what is superseded or cannot be run is marked, and comes last" {
    gives 'epsgparam -s midway 1961 to | cut -c1-5' '' '15818\n15817'
    epsgparam -s midway 1961 to | grep -q '^15817 .*superseded for 15818'
    epsgparam -s equal earth | grep -q '^8857 .*cannot be run: Equal Earth'
}

@test "two systems give their transformations, the best first" {
    gives 'epsgparam 4326 27700 --at 57,-4 | cut -c1-4' '' '7710\n1314\n1198\n1195\n5339'
    refuses 'epsgparam 4490 4214' '' 1 .
}

@test "a code gives the words for each tool" {
    gives 'epsgparam 1891' '' 'dlat=-5.86 dlon=0.28'
    gives 'epsgparam 1241' '' 'grid=us_noaa_conus.tif'
    # The origin of Lambert-93.
    gives "geo2map \$(epsgparam 2154) -p 3" '46.5 3.0' '700000.000 6600000.000'
}

@test "--at keeps what is valid there, across 180 too" {
    for place in -17,178 -17,-179 17S,181E -17,180 -17,-180; do
        epsgparam -s fiji map grid --at "$place" | grep -q '^3460 '
    done
    refuses 'epsgparam -s fiji grid --at -17,0' '' 1 'nothing found'
    refuses 'epsgparam 1314 --at 40,116' '' 1 'not valid at that place'
    refuses 'epsgparam --at 116,40' '' 2 'latitude and longitude'
}

@test "a code that cannot be run is refused, with its kind" {
    refuses 'epsgparam 8857' '' 2 'Equal Earth'
    refuses 'epsgparam 8647' '' 2 'chain of operations'
    refuses 'epsgparam 4326' '' 2 'geographic'
    refuses 'epsgparam 999999' '' 2 '999999 is not'
    refuses 'epsgparam osgb' '' 2 'use -s'
}

@test "the tables are sorted, and the filters do not carry them" {
    for table in "$ROOT"/lib/epsg/{areas,catalogue}.tsv; do
        grep -v '^#' "$table" | cut -f1 | sort -c -n -u
    done
    grep -q 'OSGB36' "$(command -v epsgparam)"
    run ! grep -q 'British National Grid' "$(command -v helmert)" "$(command -v geo2tm)"
}

@test "the manual credits the version and has the counts of the catalogue" {
    table=$ROOT/lib/epsg/catalogue.tsv
    version=$(sed -n '1s/.* v\([0-9.]*\),.*/\1/p' "$table")
    grep -qF "v$version" "$ROOT/README.md"
    grep -qF "version $version" "$ROOT/man/epsgparam.1"
    tr -d , <"$ROOT/man/datumpipe-figures.7" |
        grep -q "crs2crs runs $(awk -F'\t' '($2 == "tm" || $2 == "map") && $10 == ""' "$table" | wc -l | xargs) or"
}
