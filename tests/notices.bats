#!/usr/bin/env bats
# Notes and warnings, -q and --fatal-warnings.
load helpers

G='geo2ecef -p 3'

# cured COMMAND CURED INPUT PATTERN: the first warns, and the second passes --fatal-warnings.
cured() {
    warns "$1" "$3" "$4"
    try "$2 --fatal-warnings" "$3"
    exits 0
}

@test "every tool offers both options" {
    for source in "$ROOT"/bin/*.c; do
        [[ $("$(basename "$source" .c)" -q --fatal-warnings --help) == *' -q '*--fatal-warnings* ]]
    done
}

@test "a warning has its word after the tool, the file and the line" {
    warns "$G" 'lat,lon,h_ft\n55.5,12.25,100' feet\|ft
    says '^geo2ecef: stdin:2: warning: '
    echo 'helmert tx=1 t=2020' >job
    warns 'geochain -f job' "$XYZ" 'no effect'
    says '^geochain: job:1: helmert: warning: '
}

@test "-q leaves out the notes, and nothing else" {
    try 'crs2crs from=4326 to=4230 --fatal-warnings' '53.8 2.1'
    exits 0
    says 'using EPSG'
    quiet 'crs2crs from=4326 to=4230 -q' '53.8 2.1'
    warns "$G -q" 'lat,lon,h_ft\n55.5,12.25,100' 'read as metres'
    spoils "$G -q" "$POINT" '55.5 12.25 1O0' 'not a number'
    try "$G -q -v" "$POINT"
    says 'latitude is field 1'
}

@test "a fatal warning writes no point from its line on, fails the next stage and keeps the old file" {
    refuses "$G --fatal-warnings" 'lat,lon,h_ft\n55.5,12.25,100' 2 'warning: '
    grep -q '^#ERR geo2ecef: stdin:2: warning: ' stdout
    refuses "$G --fatal-warnings | ecef2geo" 'lat,lon,h_ft\n55.5,12.25,100' 1 'earlier stage'
    echo old >kept
    refuses "$G --fatal-warnings -o kept" 'lat,lon,h_ft\n55.5,12.25,100' 2 'warning: '
    gives 'cat kept; ls -A | grep -c datumpipe' '' 'old\n0' 1
    gives "$G --fatal-warnings | cut -d: -f1" 'lat lon h\n55.5 12.25 100\nlat lon h_ft\n55.5 12.25 100' \
        "X Y Z\n$XYZ\n#ERR geo2ecef"
}

@test "any line of a job may make its warnings fatal, and --show keeps that" {
    refuses "geochain -e 'helmert tx=1 t=2020 | ecef2geo --fatal-warnings -q'" "$XYZ" 2 'no effect'
    gives "geochain --fatal-warnings --show -e 'vshift geoid=absent' | tail -n 1 | cut -c1-13" '' '#ERR geochain'
    geochain --fatal-warnings --show -e geo2ecef >job
    refuses 'geochain -f job' 'lat,lon,h_ft\n55.5,12.25,100' 2 'warning: '
}

@test "a fatal warning keeps back a fit's parameters, but not its report" {
    awk 'BEGIN { for (i = 1; i <= 12; i++) printf "P%d %d.5 %d.5 %.3f %.3f\n", i, i * 90, i * i * 7 % 500,
        i * 90 + 10.5 + i % 3 / 500 + (i == 5), i * i * 7 % 500 + 20.5 + i % 4 / 500 }' >pairs
    cured 'fit2d pairs' 'fit2d --reject pairs' '' 'P5 is a suspected blunder'
    refuses 'fit2d --fatal-warnings pairs' '' 2 P5
    grep -q '^#.*P5 ' stdout
}

@test "following a warning's cure ends it" {
    cured 'tm2geo utm=32n' 'tm2geo utm=33n' '33U,326304.7,6153869.6' 'a run of its own'
    cured 'helmert rx=350 convention=position_vector' 'helmert rx=350 convention=position_vector rotation=exact' "$XYZ" 'rotation=exact'
    cured 'helmert towgs84=0,0,0,0,-81,0,0' 'helmert towgs84=0,0,0,0,-81,0,0 rotation=small' "$XYZ" 'rotation=small'
    cured "$G" "$G --comments='#%>'" "A $POINT\n#B $POINT" "--comments='#%>'"
    cured "$G" "$G --comments=" "A $POINT\n#B $POINT" '--comments= with'
    cured 'affine2d x0=1' 'affine2d x0=1 --skip 1' 'P1: 1000 2000\nP2 1001.0 2002.5' '--skip 1'
    cured 'helmert tx=1 t=2020' 'helmert tx=1' "$XYZ" 't=2020 has no effect'
    cured 'helmert dx=1 t_epoch=2000 t_obs=2020' 'helmert dx=1 t_epoch=2000 t=2020' "$XYZ" 'write t=2020'
    cured 'geo2tm +proj=utm +zone=14 +datum=NAD27' 'geo2tm +proj=utm +zone=14 +ellps=clrk66' '40.5 -99.5' 'only its ellipsoid'
}

@test "a missing height is a warning only where a height is written" {
    warns "$G" "$POINT\n55.5 12.25" 'missing height'
    try 'crs2crs from=4326 to=4230 via=1311 --fatal-warnings' "$POINT\n55.5 12.25\n"
    exits 0
    says 'stdin:2: a missing height'
    quiet 'geoshift dlat=1' "$POINT\n55.5 12.25\n"
}

@test "no rotation in the catalogue gets the warning about large ones" {
    grep -aE '\br[xyz]=-?([6-9][0-9]|[0-9]{3,})(\.[0-9]*)?(urad)?\s' "$ROOT/lib/epsg/catalogue.tsv" | cut -f1 >codes
    grep -qx 1926 codes
    while read -r code; do
        quiet "helmert \$(epsgparam $code)" "$XYZ"
    done <codes
}

@test "a warning comes once" {
    warns 'crs2crs from=7912 to=7843' 'lat,lon,elev_ft,epoch\n-25.5,132.25,100,2020.5' 'says ft'
    [[ $(grep -c warning: stderr) -eq 1 ]]
    warns "$G" 'lat,lon,h_ft\n55.5,12.25,100\nlat,lon,h_ft\n55.5,12.25,100' 'says ft'
    [[ $(grep -c warning: stderr) -eq 1 ]]
}

@test "a routine run of crs2crs prints its route and nothing else" {
    while IFS='|' read -r job points; do
        try "crs2crs $job" "$points"
        exits 0
        says '^crs2crs: using '
        run ! grep -vE '^crs2crs: (using|then|in all,) ' stderr
    done <<'JOBS'
from=4326 to=23031|1 53.81 2.13 73.5 platform\n2 53.82 2.14 73.1 deck
from=4326 to=23031|1 53.81 2.13
from=4230 to=4326|101,53.81,2.13,73.5
from=4326 to=25833|101,69.649,18.955,200.5
from=4283 to=4326|1 -33.91 151.21 20.5
from=25832 to=4326|1,500000.125,5500000.125,100.125,kerb
from=9989 to=25831 t=2025.5|P1 48.85 2.35 100.5
from=9989 to=25831|name,lat,lon,h,epoch\nP1,48.85,2.35,100.5,2025.5
from=9989 to=6319 t=2025.5 t_out=2010 plate=NOAM|7 39.01 -98.01 370.5
JOBS
    says 'the results are at epoch 2010$'
}

@test "a point number still gets its note where the systems allow the other reading" {
    try 'crs2crs from=4326 to=3857' '7 55.5 12.25 100'
    says 'reading fields 2,3,4, because .* point number'
    try 'crs2crs from=4258 to=4326' '50 36.5 12.25 100'
    says 'reading fields 2,3,4, because .* point number'
    try 'crs2crs from=4326 to=23031 -v' '1 53.81 2.13 73.5'
    says 'latitude is field 2'
}
