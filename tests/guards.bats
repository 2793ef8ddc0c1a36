#!/usr/bin/env bats
# The warnings about odd points, on any line and under any option; copied heights; and logs.
load helpers

G='geo2ecef -p 3' BACK='tm2geo utm=33n -p 0' MOVE='affine2d x0=1 y0=2 -p 1' EN='326304.7,6153869.6'
# shellcheck disable=SC2016
GGA='$GNGGA,101500.00,5530.00000,N,01215.00000,E,4,12,0.80,63.5,M,36.5,M,,*7D'
# shellcheck disable=SC2016
GSA='$GPGSA,A,3,32,31,20,14,30,16,22,,,,,,2.1,1.1,1.8*38'

# catches COMMAND GOOD ODD PATTERN: the line ODD alone gets a warning, deep in a file and on either
# path. It is still transformed, and --allow-odd ends the warning.
catches() {
    local many
    many=$(for _ in {1..200}; do printf '%s\\n' "$2"; done)
    warns "$1" "$many$3\n$2" "$4"
    says stdin:201:
    [[ $(wc -l <stderr) -eq 1 ]]
    cat stdout stderr >quick
    DATUMPIPE_PATH=careful bash -c "$1" <stdin >stdout 2>stderr
    cat stdout stderr | cmp - quick
    gives "$1 --allow-odd --fatal-warnings" "$many$3\n$2" "$(cat stdout)"
}

@test "an absurd point gets a warning with its line, under -c, -n and extent=none too" {
    catches 'ecef2geo -c 2,3,4' "A $XYZ" 'A -.0130 0.0170 0.0100' 'deep inside the Earth'
    catches 'helmert tx=1' "$XYZ" '3538.469 768.277 5233.194' 'deep inside the Earth'
    catches 'crs2crs from=4326 to=32633 extent=none' '55.5 12.25' '0 0' 'no fix'
    catches "$G -n" "7 $POINT" '8 0.000 0.000 0.0' 'no fix'
    catches "$G" "$POINT" '55.5 12.25 -9999' 'no data'
    catches 'vshift offset=1' 100.5 -9999.99 'no data'
    catches "$G" "$POINT" '55.5 12.25 -32768' 'deepest trench'
    catches 'geo2tm utm=33n' '55.5 12.25' '55.5 -12.25' 'check the zone'
    catches "$BACK -c 1,2" "$EN" '55.5,12.25' 'far from where'
}

@test "a swallowed coordinate is seen among whole numbers and decimal names, and in the first line" {
    for option in '' -n '-c 2,3'; do
        catches "$MOVE $option" 'A 1000 2000 100' 'B990 1996 99' 'field 1 .B990. seems to have swallowed'
        catches "$MOVE $option" 'A,1000.5,2000.5,100.5,X' 'B990,1996.5,99.5,X' 'swallowed'
        for first in 'B990.5 1996.5 99.5' 'B990 1996 99'; do
            warns "$MOVE $option" "$first\nA 1000.5 2000.5 100.5\nC 1010.5 2010.5 101.5" 'name in line 1 .* swallowed'
            [[ $(wc -l <stderr) -eq 1 ]]
        done
        quiet "$MOVE $option" 'P1 1000 2000 100\nP1020 1020 2020\nP2 2000 100\nBM1.2 1010.5 2010.5'
        quiet "$MOVE $option" 'BM1.2 1010.5 2010.5\nA 1000.5 2000.5 100.5'
    done
    catches "$MOVE -n" '1.1 1000.5 2000.5 100.5' '1.2990.5 1996.5 99.5' 'swallowed'
}

@test "the fitters see a swallowed coordinate too" {
    whole='A 0.5 0.5 10.5 10.5 3.1\nB 100.5 0.5 110.5 10.5 3.2' swollen='C100.5 100.5 110.5 110.5 3.3'
    warns 'fit2d -n' "$whole\n$swollen" swallowed
    says stdin:3:
    warns 'fit2d -c 2,3,4,5' "$swollen\n$whole" swallowed
    says stdin:1:
    quiet 'fit2d -n --allow-odd' "$whole\n$swollen\n"
    quiet 'fit2d -n' "$whole\n${swollen/C/C }"
}

@test "a line whose fields have slipped gets a warning under -n and -c" {
    for option in -n '-c 2,3'; do
        catches "$MOVE $option" 'A\t1000.5\t1000.5\t100.0\tX' 'B 2 990.5\t996.5\t99.5\t' 'swallowed a coordinate'
        catches "$MOVE $option" '1,1000.5,1000.5,100.0' '2990.5,996.5,99.5' 'swallowed a coordinate'
        quiet "$MOVE $option" 'A,1000.5,1000.5,100.0\nSta 10.5,990.5,996.5,99.5\nB,990,996.5,99.5\nC,990.5,996.5\n'
    done
    catches "$MOVE -c 2,3" 'A 1000.5 1000.5 100.0' 'B 2 990.5 996.5 99.5' 'more fields'
    catches "$MOVE -c 2,3" 'A,1000.5,1000.5' 'B,990,5,996,5' 'more fields'
}

@test "and a zone that is not the job's" {
    catches "$BACK" "33U,$EN" "32U,$EN" 'zone'
    catches "$BACK -c 4,5" "A,33,N,$EN" "A,33,S,$EN" 'zone'
    quiet "$BACK" "easting,northing,zone\n$EN,33U\n$EN,33V\n$EN,"
    warns "$BACK" "easting,northing,note,zone\n$EN,a,33\n$EN,\"b,c\",34" 'zone'
    warns "$BACK -c 2,3" "32U,$EN" 'zone'
    quiet "$BACK" "12A,$EN"
    quiet 'tm2geo gk6=auto' 'zone,easting,northing\n3,3326304.7,6153869.6\n4,4326304.7,6153869.6'
    warns 'crs2crs from=2264 to=4269' 'zone,E,N\n3200,1450000.2,540000.1\n3900,1450000.2,540000.1' 'zone'
    says stdin:3:
}

@test "a grid point that lies in its system's area only in the other order names --ne" {
    job='crs2crs from=2264 to=4269 -n -p 0' right='1,1450000.20,540000.10' wrong='1,540000.10,1450000.20'
    for more in '' extent=none; do
        warns "$job $more" "$wrong" 'use --ne'
    done
    catches "$job" "$right" "$wrong" 'use --ne'
    # By cs2cs.
    gives "$job --ne --fatal-warnings" "$wrong" '1,35.21973,-80.84166'
    warns "$job --ne" "$right" 'leave out --ne'
    warns "$job" "id,Easting,Northing\n$wrong" 'name the fields with -c'
    gives "$job -c 3,2 --fatal-warnings | tail -n 1" "id,Easting,Northing\n$wrong" '1,35.21973,-80.84166'
    $job --at 35.2,-80.8 --show >saved
    warns 'geochain -f saved' "$wrong" 'use --ne'
    quiet 'crs2crs from=25832 to=4258' '724000.5 6176000.5'
}

@test "odd points are counted, and those before the first ordinary one are not missed" {
    warns "$G" "0 0 0\n0 0 0\n$POINT\n0 0 0" 'no fix'
    [[ $(cut -d: -f3 stderr | paste -sd' ' -) == '1 4  warning' ]]
    says '3 points in all look odd; the last is in line 4'
    warns "{ cat; yes 0 0 0 | head -n 500; } | $G" "$POINT\n" '500 points in all'
    [[ $(wc -l <stderr) -eq 21 ]]
    warns ecef2geo '3538.469 768.277 5233.194\n1.5 2.5 3.5\n326304.7 6153869.6 100\n' 'deep inside the Earth'
    [[ $(wc -l <stderr) -eq 2 ]]
    warns "$G" '55.5 12.25 -9999' 'no data'
    warns "$BACK" '326.3047 6153.8696' 'far from where this job expects'
}

@test "a fatal warning stops at the odd point, however the bytes arrive" {
    for feed in '' 'dribble 7'; do
        gives "$feed $G --fatal-warnings | cut -d: -f1-3" "$POINT\n# a\n0 0 0\n$POINT" "$XYZ\n# a\n#ERR geo2ecef: stdin:3"
    done
    echo old >kept
    gives "$G --fatal-warnings -o kept; cat kept" "$POINT\n0 0 0" old
}

@test "satellites, local frames, earthquakes and a system's whole area are not odd" {
    quiet ecef2geo "$XYZ\n15600000.5 7540000.5 20140000.5\n"
    quiet 'helmert tx=1' '0.0 0.0 0.0\n1000.5 2000.5 30.5'
    quiet "$G" '55.5 12.25 -30000\n55.5 12.25 -600000'
    quiet 'vshift in_units=ft' '100.5\n-30000.5'
    quiet "$MOVE" '10.5 20.5\n0 0\n'
    quiet "$BACK" '500000 3000000\n500000 0'
    quiet 'geo2tm utm=31n' '0 0'
    quiet 'crs2crs from=4619 to=3006' '59.3 18.1\n69.0 24.1'
}

@test "a height that is only copied fails no point, and a false one moves none" {
    job='crs2crs from=4326 to=27700 via=1314 -p 3 -q'
    flat=$(echo '52.0;-1.0' | $job)
    for height in NA 2,5 1O0 '#DIV/0!' 500000 -9999 1e999; do
        gives "$job --fatal-warnings" "52.0;-1.0;$height\n52.0;-1.0;0\n52.0;-1.0;$height" "$flat;$height\n$flat;0\n$flat;$height"
    done
    gives "$job" '52.0;-1.0;pin\n52.0;-1.0;0' "$flat;pin\n$flat;0"
    [[ $(echo '52.0;-1.0;3000' | $job) != "$flat;3000" ]]
    refuses "$job" '7 55.5 12.2x' 1 'not a number'
    spoils "$G" "$POINT" '55.5 12.25 NA' 'not a number'
}

@test "a log gets the advice to use --only, which reads it" {
    try "$G" 'Fix,55.5,12.25\nNav,98,769\nFix,55.5,12.25'
    says 'several kinds.*--only'
    for file in 'A,55.5,12.25\nB,98,769\nC,55.5,12.25' '55.5,12.25\n98,769\n55.5,12.25'; do
        try "$G" "$file"
        [[ $(wc -l <stderr) -eq 1 ]]
    done
    for log in "$GSA\n$GGA" "$GGA\n$GSA"; do
        try 'geo2tm utm=33n' "$log"
        advice=$(grep -o -- '--only GGA.*' stderr)
        gives "geo2tm utm=33n -p 1 $advice --fatal-warnings | grep GGA | cut -d, -f3,4" "$log" "$EN"
    done
}

@test "the quality of a fix is never a height, and gga.awk gives the right one" {
    for job in 'geochain -e "vshift offset=1 | geo2ecef"' 'vshift offset=1 -c 3,5,7' "$G -c 3,5,7"; do
        refuses "$job --in-angles=nmea" "$GGA" 2 'not a height.*gga.awk'
    done
    warns "$G --in-angles=nmea" "$GGA" 'counts as 0.*gga.awk'
    warns "$G --in-angles=nmea -c 3,5,10" "$GGA" 'above sea level.*gga.awk'
    warns "$G --in-angles=nmea" '5530.0,N,01215.0,E,100' 'name the fields with -c'
    gives "$G --in-angles=nmea -c 1,3,5 --fatal-warnings" '5530.0,N,01215.0,E,100' "${XYZ// /,}"
    gives "awk -f '$EXAMPLES/gga.awk' | $G --fatal-warnings" "$GSA\r\nnoise$GGA\r\n" "10:15:00.00 $XYZ"
}

@test "gga.awk keeps back what is no position" {
    gga="awk -f '$EXAMPLES/gga.awk'"
    # shellcheck disable=SC2016
    gives "$gga" '$GPGGA,000001,0030.0,S,10015.0,W,1,4,2,-1.5,M,-2.25,M,,' '00:00:01 -0.5000000000 -100.2500000000 -3.7500'
    # shellcheck disable=SC2016
    gives "$gga | cut -c1-8" '$GPGGA,000001,0030.0,S,10015.0,W,0,0,,,M,,M,,' '# no fix'
    for damaged in "${GGA/5530/5531}" "${GGA%,M,36*}" "${GGA%36.5*},M,,"; do
        gives "$gga | $G | cut -c1-4" "$damaged" '#ERR'
    done
}

@test "a grid reference is not taken for a whole easting and northing" {
    british='crs2crs -q from=27700 to=4277' irish='crs2crs -q from=29903 to=4300 extent=none'
    catches "$british -c 3,4" 'A TP 435343 387151' 'B SK 35343 87151' 'grid reference.*whole easting'
    catches "$british" 'A,435343.5,387151.5' 'tq,05343.5,07151.5' 'grid reference'
    catches 'tm2geo utm=30n -c 3,4' '30U TP 512345 5767890' '30U WE 12345 67890' 'grid reference'
    warns 'tm2geo utm=30n' '30UWE 12345 67890\n' 'grid reference'
    warns "$irish" 'O 15904 34671\n' 'grid reference'
    for line in 'A,SK 35343 87151' 'A,SK,5343,87151' 'SK,A,35343,87151' 'A,35343,87151,SK' 'SK 90500 10500'; do
        warns "$british" "$line\n" 'grid reference'
    done
    # The Isles of Scilly, and Kerry.
    quiet "$british" 'SV 90500 10500\nBM 90500 10500\nTP 90500 10500\nST 90500 9500\nA 90500 10500 SK\n'
    quiet "$irish" 'V 85000 75000\nB 85000.125 75000.125\n'
    quiet 'crs2crs -q from=31370 to=4313 extent=none' 'TP 85000 75000\n'
}

@test "a row of zeros among plane points is odd, unless the origin is in use" {
    catches "$MOVE -n" '1,5100.5,2100.5,90.1' '0,0.000,0.000,0.000' 'is 0,0, far from'
    catches "$MOVE" 'P1 512100.5 4002100.5' 'P2 0 0' 'is 0,0, far from'
    warns "$MOVE" 'A 1000.0 2000.0\nB 1100.5 2100.5\nC 0.0 0.0\n' 'is 0,0, far from'
    warns "$MOVE" 'A 1000 2000\nB 1010 2000\nC 1020 2000\nD 1030 2000\nE 0 0\n' 'is 0,0, far from'
    catches 'helmert tx=1 control=1000,2000,1900,2900,1000,2000,1900,2900' 'A 1100.5 2100.5 9.5' 'B 0.0 0.0 0.0' 'is 0,0, far from'
    for file in 'A 0.0 0.0\nB 5100.5 2100.5' 'A 5100.5 2100.5 9.5\nB 0.0 0.0 9.5' 'A 1000 2000\nB 0 0' 'A 5100.5 2100.5\nB 35.5 900.5\nC 0.0 0.0'; do
        quiet "$MOVE" "$file\n"
    done
    quiet 'ecef2enu lat0=50 lon0=9 -I' 'A 5100.5 2100.5 1.5\nB 0.0 0.0 0.0\n'
}

@test "a point in the other order than a fit's control points is odd" {
    printf '%s\n' 'A 1000 5000 50 8000 2000 60' 'B 1900 5100 51 8900 2100 61' 'C 1500 5800 58 8500 2800 68' >space
    cut -d' ' -f1-3,5,6 space | fit2d -q -o plane.par
    fit3d -q -o space.par space
    for tool in 'affine2d -f plane.par -p 0' 'helmert -f space.par -p 0'; do
        catches "$tool" 'P 1400.0 5200.0 55' 'Q 5200.0 1400.0 55' 'control points.*other order.* -c'
        catches "$tool -I" 'P 8400.0 2200.0 65' 'Q 2200.0 8400.0 65' 'other order'
        quiet "$tool" 'far 90000.0 90000.0 55\nnear 2500.0 6500.0 55\n'
        quiet "$tool control=none" 'Q 5200.0 1400.0 55'
    done
    gives 'affine2d -f plane.par -p 0 -c 3,2' 'Q 5200.0 1400.0' 'Q 2200 8400'
    silent
    gives 'helmert -f space.par -p 0 -c 3,2,4' 'Q 5200.0 1400.0 55' 'Q 2200 8400 65'
    for back in 'affine2d -f <(affine2d -I -f plane.par --show)' 'geochain -f <(geochain -e "affine2d -I -f plane.par" --show)' \
        'helmert -f <(helmert --negate -f space.par --show)'; do
        warns "$back" 'Q 2200.0 8400.0 65' 'other order'
        quiet "$back" 'P 8400.0 2200.0 65'
    done
    refuses 'affine2d x0=1 control=1,2,3,4' '1.5 2.5' 2 'of the source and then of the target'
    fitsite -q --reject sigma_h=6mm sigma_v=8mm height=offset -o site.job "$EXAMPLES"/site-{receiver,control}.csv
    warns 'geochain -I -f site.job' 'A1,5400.000,1400.000,15.000' 'other order.*--ne'
    gives 'geochain -I -f site.job --ne' 'A1,5400.000,1400.000,15.000' "$(geochain -I -f site.job <<<A1,1400.000,5400.000,15.000)"
    silent
    quiet "geochain -I -f site.job '$EXAMPLES/site-design.csv'" ''
}

@test "a point at 0,0 that fails is called one with no fix, and does not choose the route" {
    for job in 'crs2crs -q from=4326 to=5179|37.5 127.0' 'crs2crs -q from=4326 to=4267|40.5 -100.0' 'geo2tm utm=52n|37.5 127.0' \
        'crs2crs -q from=27700 to=4326|435343.5 387151.5' 'crs2crs -q from=25832 to=4326|435343.5 5387151.5'; do
        gives "${job%|*} | tail -n 1" "0 0\n0.0 0.0\n${job#*|}\n" "$(${job%|*} <<<"${job#*|}")"
        [[ $(grep -c 'is 0,0, as from a receiver with no fix; take such lines out$' stderr) -eq 2 ]]
    done
    gives 'crs2crs -q from=4326 to=3857 -p 0' '0 0' '0 0'
}

@test "where lines of two kinds alternate, the cure is --only" {
    log="POS $POINT\nVEL 1 0.1 0.2 0.3\nPOS $POINT\nVEL 2 0.1 0.2 0.3\n"
    try "$G" "$log"
    says 'stdin:2: .*--only'
    run ! grep -e ' -c' stderr
    cp stdout whole
    gives "dribble 1 $G" "$log" "$(cat whole)" 1
    gives "$G --only ^POS --fatal-warnings" "$log" "POS $XYZ\nVEL 1 0.1 0.2 0.3\nPOS $XYZ\nVEL 2 0.1 0.2 0.3"
    try "$G" "A $POINT\nB 7 $POINT\nC $POINT\n"
    says 'use -n or -c'
}
