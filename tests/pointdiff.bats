#!/usr/bin/env bats
# pointdiff. The points are made up, so their differences are known. Metres from angles are those of
# GeographicLib's GeodSolve and CartConvert.
load helpers

ROWS="| grep -v '^#' | tail -n +2 | tr '\t' ' '"

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    printf 'Point,Northing,Easting,Level\nP1,5000.000,1000.000,10.000\nP2,5010.000,1000.000,10.000\nP3,5010.000,1010.000,10.500\n' >design.csv
    printf 'Easting;Northing;Elevation;Name\n1010,012;5010,005;10,480;P3\n1000,003;4999,996;10,002;P1\n1000,060;5010,080;10,001;P2\n1500,0;5500,0;9,0;TOPO\n' >built.csv
}

# rows OPTIONS FIRST SECOND WANTED: the rows of the table, with no warning.
rows() {
    printf '%b\n' "$2" >first
    gives "set -o pipefail; pointdiff -p 3 --fatal-warnings $1 first - $ROWS" "$3\n" "$4"
}

# warns_of OPTIONS FIRST SECOND PATTERN
warns_of() {
    printf '%b\n' "$2" >first
    warns "pointdiff $1 first -" "$3\n" "$4"
}

@test "the table and its summary, from files of two layouts" {
    gives "pointdiff design.csv built.csv -p 3 | tr '\t' '|'" '' 'name|de|dn|dh|plan
P1|0.003|-0.004|0.002|0.005
P2|0.060|0.080|0.001|0.100
P3|0.012|0.005|-0.020|0.013
# mean|0.025|0.027|-0.006|0.039
# RMS|0.035|0.046|0.012|0.058
# largest in plan|0.100|P2
# largest in height|-0.020|P3
# The first file, design.csv, has 3 points, 0 with no partner.
# The second file, built.csv, has 4 points, 1 with no partner.
# 3 pairs by name, 3 with heights. Differences are the second less the first, in m.
# only in the second file|TOPO'
    silent
}

@test "--limit names each point that fails, and a miss that equals it passes" {
    try 'pointdiff design.csv built.csv --limit=25mm,15mm' ''
    exits 1
    says 'P2 is off by 0.100000 m in plan$'
    says 'P3 is off by -0.020000 m in height$'
    [[ $(grep -c '^# fails the limit' stdout) -eq 2 && $(tail -n 1 stdout) == '# FAILED: 2 pairs are not within '* ]]
    quiet 'pointdiff design.csv built.csv --limit=0.1,20mm' ''
    grep -q '^# PASSED' stdout
    for limit in 0.0999 1,0.0199; do
        run -1 pointdiff design.csv built.csv --limit=$limit
    done
    try 'affine2d x0=0.078 design.csv | pointdiff design.csv - --limit=25mm' ''
    exits 1
    [[ $(grep -c 'off by 0.078000' stderr) -eq 3 ]]
}

@test "a point of the first file that has no partner fails, and -o still writes the evidence" {
    try 'grep -v P1 built.csv | pointdiff design.csv - --limit=1 -o table --plot=plot.svg' ''
    exits 1
    says 'P1 has no partner in stdin'
    grep -q $'^# only in the first file\tP1$' table
    grep -q 'FAILED: 1 point has no partner' plot.svg
    quiet 'grep -v P1 built.csv | pointdiff design.csv -' ''
}

@test "a point may lack its height, or its position, and does not pass on nothing" {
    rows '' 'B,,,5.0\nA,100.5,500.0,\nC,110.0,500.0,7.0' 'A 100.6 500.0 3.0\nB - - 5.1\nC 110.0 500.0 -' \
        'B - - 0.100 -\nA 0.100 0.000 - 0.100\nC 0.000 0.000 - 0.000'
    try 'pointdiff -q --limit=1 first -' 'A 100.6 500.0\nB 1.0 1.0 5.0\nC 110.0 500.0\n'
    exits 0
    says '1 point is checked only in plan'
    try 'pointdiff --limit=1 first -' 'A 100.6 500.0\nB 1.0 1.0\nC - - 7.0\n'
    exits 1
    says 'B cannot be checked, because its partner has no height'
    says 'C cannot be checked, because its partner has no position'
    warns_of --limit=1,1 'A 100.5 500.0 1.0' 'A 100.5 500.0' 'limit for heights has nothing to check'
    warns_of '' 'A 100.5 500.0 1.0' 'Name,E,N,Q\nA,100.5,500.0,1.5' 'field 4 is not read'
}

@test "a name that is repeated gets a warning, and each of its points is compared" {
    warns_of '' 'A 100.0 500.0' 'A 100.1 500.0\nA 100.2 500.0' 'name A appears again'
    says '^pointdiff: stdin:2:'
    rows --allow-odd 'A 100.0 500.0\nB 200.0 500.0\nB 201.0 500.0\nB 202.0 500.0' 'B 200.0 500.1\nA 100.1 500.0\nB 201.0 500.2\nA 100.2 500.0' \
        'A 0.100 0.000 - 0.100\nA 0.200 0.000 - 0.200\nB 0.000 0.100 - 0.100\nB 0.000 0.200 - 0.200\nB -1.000 0.200 - 1.020'
    warns "pointdiff - <(echo A 100.0 500.0)" "$(yes 'A 100.0 500.0' | head -n 30)\n" '9 more points repeat a name'
}

@test "no line that may be a point is left out in silence" {
    warns_of '' 'B 100.0 500.0' '#A 100.0 500.0\nB 100.0 500.0' 'would read as a point'
    warns_of '' 'B 100.0 500.0' 'B 100.0 500.0\n#A 100.0 500.0' 'would read as a point'
    for input in 'A,,,\nB,100.0,500.0,1.0' 'B,100.0,500.0,1.0\nA,,,'; do
        refuses 'pointdiff first -' "$input\n" 2 'fields are empty'
        try 'pointdiff first - --allow-empty' "$input\n"
        exits 0
    done
    refuses 'pointdiff first -' 'B 100.0 500.0\nC 1O0.0 500.0\n' 2 'stdin:2: field 2'
    refuses 'pointdiff first -' 'B 100.0 500.0\n#ERR helmert: x: y\n' 2 'an earlier stage'
    refuses 'pointdiff first -' '# nothing\n' 2 'stdin has no points'
    refuses 'pointdiff first lost' '' 2 'lost: No such'
    warns 'pointdiff first -' 'B 100.000 500.000\nC 100.000 500.000\nD 100.000 500.000\nE 100.000 5' 'cut short'
}

@test "by line" {
    rows --match=line '110.5 520.5\n130.5 540.5' '110.5 520.6\n130.8 540.9' '1 0.000 0.100 - 0.100\n2 0.300 0.400 - 0.500'
    rows --match=line 'A 110.5 520.5' 'X 110.5 520.6' 'A 0.000 0.100 - 0.100'
    warns_of --match=line 'A 110.5 520.5\nB 110.5 521.5' 'B 110.5 521.5\nC 110.5 522.5' 'A is paired with B'
    warns_of --match=line '110.5 520.5' '110.5 520.5\n110.5 521.5' 'out of step'
    grep -q $'^# only in the second file\t2$' stdout
}

@test "by nearness" {
    gives "sed 's/;P/;AB/' built.csv | pointdiff design.csv - --match=nearest --within=0.1 -p 3 $ROWS | cut -d' ' -f1,5,6" '' \
        'P1 0.005 AB1\nP2 0.100 AB2\nP3 0.013 AB3'
    try 'pointdiff design.csv built.csv --match=nearest --within=99mm --limit=1' ''
    exits 1
    says 'P2 has no partner'
    warns_of '--match=nearest --within=2' 'A 100.0 500.0\nB 101.0 500.0' 'X 100.0 500.1' 'X is the nearest to B and to an earlier'
    warns_of '--match=nearest --within=2' 'A 100.0 500.0' 'X 900.0 500.1' 'no point has a partner'
}

@test "the nearest point is the one that a search of all finds, on a plane and all over the Earth" {
    for side in 1 2; do
        awk -v seed=$side 'BEGIN { srand(seed); for (i = 0; i < 400; i++) printf "P%d %.6f %.6f 0.0\n", i, 180 * rand() - 90, 360 * rand() - 180 }' >geo$side
        geo2ecef geo$side >xyz$side
    done
    for job in 'plane geo' 'angles xyz'; do
        awk 'NR == FNR { x[$1] = $2; y[$1] = $3; z[$1] = $4; next }
            { least = -1; for (n in x) { d = (x[n] - $2) ^ 2 + (y[n] - $3) ^ 2 + (z[n] - $4) ^ 2; if (least < 0 || d < least) { least = d; best = n } }
              print $1, best }' "${job#* }2" "${job#* }1" >wanted
        gives "pointdiff kind=${job% *} --allow-odd --match=nearest --within=1e7 geo1 geo2 $ROWS | cut -d' ' -f1,6" '' "$(<wanted)"
    done
}

@test "files with no names, or none in common, are told how to be paired" {
    for input in '1000.5 5000.5' '1000.5 5000.5 10.5' 'Easting,Northing,Level\n1000,5000,10'; do
        refuses 'pointdiff design.csv -' "$input\n" 2 'no name; .*--match=line'
    done
    refuses "sed 's/;P/;AB/' built.csv | pointdiff design.csv -" '' 2 'P1 and AB3.*--match=nearest'
    rows -n '1.1 100.5 500.5' '1.1 100.5 500.6' '1.1 0.000 0.100 - 0.100'
    rows '' 'Name,E,N\n1.1,100.5,500.5' 'E,N,Name\n100.5,500.6,1.1' '1.1 0.000 0.100 - 0.100'
    rows '' '7 100.5 500.5' '7 100.5 500.6' '7 0.000 0.100 - 0.100'
}

@test "the order of the axes" {
    local named='Name,Northing,Easting\nA,5000.0,1000.0' row='A 0.100 0.000 - 0.100'
    rows '' "$named" 'A 1000.1 5000.0' "$row"
    rows '' "$named" 'A 5000.0 1000.1' "$row"
    says 'stdin is read with the northing first'
    rows '--match=nearest --within=1' "$named" 'A 5000.0 1000.1' "$row A"
    rows --ne 'A 5000.0 1000.0' 'Name,Easting,Northing\nA,1000.1,5000.0' "$row"
    rows '' 'Name,X,Y\nA,1000.0,5000.0' 'Name,Y,X\nA,5000.0,1000.1' "$row"
    rows --ne 'Name,X,Y\nA,5000.0,1000.0' 'Name,Y,X\nA,1000.1,5000.0' "$row"
    rows '-c 3,2/3,4 --skip /1' 'A 5000.0 1000.0' 'x 1.5 2.5\nA 7.5 1000.1 5000.0' "$row"
    warns_of '' 'A 1000.0 5000.0' 'A 5000.0 1000.1' 'agree far better'
    warns_of '' "$named" 'Name,Easting,Northing\nA,5000.0,1000.1' 'agree far better'
    grep -q $'^A\t4000.000000\t' stdout
}

@test "feet" {
    local feet='Name,Easting (ft),Northing (ft)\nA,1000.0,5000.0'
    warns_of '' "$feet" 'A 1000.0 5000.0' 'says ft.*units='
    quiet 'pointdiff units=ft --limit=25mm first -' 'A 1000.08 5000.0\n'
    run -1 pointdiff units=ft --limit=25mm first - <<<'A 1000.09 5000.0'
    [[ $output == *'0.090000 ft in plan'* ]]
}

@test "angles give metres, at the poles and across 180 degrees too" {
    while read -r lat lon azimuth distance lat2 lon2; do
        near "pointdiff kind=angles <(echo A $lat $lon) <(echo A $lat2 $lon2) $ROWS" '' \
            "$(awk -v a="$azimuth" -v s="$distance" 'BEGIN { a *= atan2(1, 1) / 45; printf "A %.6f %.6f - %.6f", s * sin(a), s * cos(a), s }')" 0.00002
    done <<END
50.0000 8.0000 30 1000 50.007785748379 8.006975040204
-33.5000 179.9999 100 1000 -33.501565166176 -179.989501651751
0.0000 -180.0000 -90 0.025 0.000000000000 179.999999775421
90.0000 0.0000 140 1000 89.991046965969 40.000000000000
-90.0000 45.0000 10 500 -89.995523482985 55.000000000000
89.9960 20.0000 1 1000 89.995045864875 -161.807392042878
END
    near "pointdiff kind=angles <(echo A 50.0 8.0) <(echo A -50.0 -172.0) $ROWS | cut -d' ' -f5" '' 20003931 200000
}

@test "with heights they are those of the local frame, and X Y Z give the same" {
    printf 'name,lat,lon,h\nA,50.0,8.0,2000.0\n' >a.csv
    printf 'name,lat,lon,h\nA,50.005,8.01,2010.0\n' >b.csv
    for files in 'a.csv b.csv' '<(geo2ecef a.csv) <(geo2ecef b.csv)' 'a.csv <(geo2ecef b.csv | tail -n 1)' '<(tail -n 1 a.csv) b.csv' \
        '<(geoshift -d a.csv | tail -n 1) <(tail -n 1 b.csv)' 'kind=xyz a.csv <(geo2ecef b.csv | tail -n 1)'; do
        near "pointdiff --fatal-warnings $files $ROWS" '' 'A 717.108647 556.368904 10 907.629423' 0.00002
    done
    near "pointdiff ellps=intl a.csv b.csv $ROWS" '' 'A 717.142834 556.388858 10 907.668665' 0.00002
}

@test "files of another kind than is taken get a word" {
    warns_of '' 'A,50.000000,8.000000,100.0' 'A,50.000010,8.000010,100.5' 'in degrees.*kind=angles'
    warns_of '' 'n,x,y\nA,8.12345,50.1\nB,18.1,40.1' 'A 8.12346 50.1' 'in degrees.*kind=angles'
    warns_of '' "A $XYZ" "A $XYZ" 'geocentric.*kind=xyz'
    printf 'name,lat,lon,h\nA,0.3,32.6,1200.0\n' | geo2ecef >kampala.csv
    gives "helmert tz=1 kampala.csv | pointdiff -p 2 kampala.csv - $ROWS" '' 'A 0.00 1.00 0.01 1.00'
    rows '' 'name,X,Y,Z\nA,6378137.0,10.0,10.0' 'A,6378137.0,10.0,11.0' 'A 0.000 0.000 1.000 0.000'
    says 'could be geocentric'
    warns_of '' 'A 53 48 33.82 2 7 46.38' 'A 53 48 33.83 2 7 46.38' 'kind=angles --in-angles=fields'
    rows 'kind=angles --in-angles=fields' 'A 53 48 33.82 2 7 46.38' 'A 53 48 33.83 2 7 46.38' 'A 0.000 0.309 - 0.309'
    rows -q 'A 10.5 20.5\nB 30.5 40.5' 'A 10.5 20.6' 'A 0.000 0.100 - 0.100'
    says 'small enough for degrees'
    quiet 'pointdiff kind=plane first first' ''
    rows '' 'name,lat,lon,Easting,Northing\nA,50.0,8.0,100.0,500.0' 'name,lat,lon\nA,50.0,8.00001' 'A 0.717 0.000 - 0.717'
    rows '' 'name,lat,lon,Easting,Northing\nA,50.0,8.0,100.0,500.0' 'A,100.1,500.0' 'A 0.100 0.000 - 0.100'
    rows '' '# from lat lon\nA 100.0 500.0 1.0' 'A 100.1 500.0' 'A 0.100 0.000 - 0.100'
    rows --match=line '10:15:00 10:15:01 100.0 500.0' '10:15:00 10:15:01 100.1 500.0' '10:15:00 0.100 0.000 - 0.100'
    refuses 'pointdiff design.csv -' 'name,lat,lon\nA,50.0,8.0\n' 2 'design.csv has plane coordinates, but stdin has latitude'
    refuses 'pointdiff design.csv -' 'P1;1 000,003;5 000,001\n' 2 'thousands separators'
    warns 'pointdiff kind=angles design.csv built.csv' '' 'kind= has no effect'
}

@test "the header is found however the input comes in" {
    { seq -f '# remark %g' 3000 && printf 'name,lat,lon\nA,50.0,8.00001\n'; } >long.csv
    echo A 50.0 8.0 >plain.txt
    gives "dribble 7 pointdiff -p 3 plain.txt - <long.csv $ROWS" '' 'A 0.717 0.000 - 0.717'
}

@test "names stay text in the table and in the plot" {
    printf '%s,100.5,500.5\n' '=1+1' '"a<b>&	c"' '#7' >$'odd\n<name>'
    pointdiff --comments= --plot=plot.svg --match=nearest --within=1 --allow-odd $'odd\n<name>' <(echo '@x,100.5,500.5') >table
    gives "grep -v '^#' table | cut -f1,6 | tr '\t' '|'" '' "name|partner\n'=1+1|'@x\na<b>& c|'@x\n'#7|'@x"
    ! command -v xmllint || xmllint --noout plot.svg
    run ! grep -F -e '<b>' -e '<name>' plot.svg
}

@test "a plot of very many points keeps those that fail" {
    awk 'BEGIN { for (i = 0; i < 9000; i++) printf "P%d %d.0 %d.0\n", i, 1000 + i % 100, 5000 + i / 100 }' >many
    awk 'NR % 1000 == 7 { $2 += 0.5 } NR != 12' many >other
    run -1 pointdiff many other --limit=0.1 --plot=plot.svg
    [[ $(grep -c '<circle' plot.svg) -eq 10 && $(grep -c '<g><title>' plot.svg) -le 2000 ]]
    grep -q '<title>P11<' plot.svg
}

@test "a wrong command is refused, and no input is overwritten" {
    while IFS='|' read -r words message; do
        refuses "pointdiff $words" '' 2 "$message"
    done <<END
design.csv|give two files
- -|only one of the two
design.csv built.csv --match=nearest|needs the largest distance
design.csv built.csv --within=1|goes with --match=nearest
design.csv built.csv --match=all|name.line.nearest
design.csv built.csv --limit=0|above 0
design.csv built.csv --limit=1,|above 0
design.csv built.csv --lonlat|kind=angles
design.csv built.csv ellps=intl|is for angles
kind=angles units=ft <(echo A 1.5 2.5) <(echo A 1.5 2.5)|is for plane
design.csv built.csv -o built.csv|both input and output
design.csv built.csv --plot=design.csv|both input and output
END
    grep -q TOPO built.csv
}
