#!/usr/bin/env bats
# Blunders that hide each other, limits, fits of heights, and the report to file.
load helpers

# pairs COUNT X Y: scattered points with 5 mm of noise; X and Y are awk expressions in x, y and i.
pairs() {
    awk -v count="$1" 'BEGIN { for (i = 1; i <= count; i++) {
        x = int(5000 + 4000 * sin(i * i)); y = int(5000 + 4000 * cos(i * i * 1.7 + i))
        printf "P%d %d %d %.3f %.3f\n", i, x, y, '"$2"' + 0.007 * sin(9 * i * i), '"$3"' + 0.007 * cos(5 * i * i) } }'
}

# levels COUNT CHANGE: CHANGE is an awk expression in u and v, the kilometres from the middle.
levels() {
    pairs "$1" x y | awk '{ u = $2 / 1000 - 5; v = $3 / 1000 - 5
        printf "%s %d.0 %d.0 %.3f %.7f\n", $1, $2 + 5e5, $3 + 4e6, 60 + NR, 60 + NR + '"$2"' }'
}

# Four corners and a centre, with a level of 15 and a blunder of 0.2 at B.
CORNERS='A 0 0 60 15.003\nB 300 0 60 15.200\nC 300 300 60 15.002\nD 0 300 60 14.996\nE 150 150 60 15.001'

rejects() {
    gives "$1 --reject --residuals=v >/dev/null && awk '\$2 == \"rejected\" { print \$1 }' v | xargs" '' "$2"
}

@test "two swapped names are both found, under any rotation" {
    pairs 8 '0.6 * x - 0.8 * y' '0.8 * x + 0.6 * y' >good
    cut -d' ' -f1-3 good >old
    cut -d' ' -f1,4,5 good | sed 's/P2/P_/; s/P5/P2/; s/P_/P5/' >new
    for model in rigid similarity affine; do
        rejects "fit2d model=$model old new" 'P2 P5'
    done
    gives "fit2d old new | awk '/suspect\$/ { print \$2 }' | xargs" '' 'P2 P5'
}

@test "a wild digit in a source coordinate is found" {
    pairs 20 'x + 10' 'y' | awk 'NR == 3 { $2 += 4e7 } NR == 9 { $3 += 9e5 } 1' >wild
    for model in similarity affine poly2; do
        rejects "fit2d model=$model wild" 'P3 P9'
    done
}

@test "a third of a large set may be blunders" {
    pairs 3000 'x + (i % 3 == 0)' y | fit2d --reject 2>/dev/null | grep -q 'Points:  2000 control, 1000 rejected'
}

@test "sigma0= is what points are tested against" {
    square='A 0 0 100.000 200.000\nB 100 0 200.000 200.000\nC 100 100 200.000 300.000\nD 0 100 100.000 300.000\nE 50 50 150.001 250.000'
    try 'fit2d sigma0=10mm --reject' "$square"
    grep -q 'Points:  5 control$' stdout
    # The squares are 0.8 square millimetres; the tables give 16.81 for 6 degrees of freedom.
    grep -q 'Global test.*passes; chi-square 0.008, limit 16.81' stdout
    pairs 9 x y >nine
    try 'fit2d sigma0=0.0001 --reject nine' ''
    grep -q 'Global test.*FAILS' stdout
    grep -q 'Points:  9 control$' stdout
    run ! grep -w pass stdout
    says 'too many points'
}

@test "the report says pass only for what was tested" {
    try fit2d 'A 0 0 1 1\nB 9 0 10 1\nC 0 9 1 10.5'
    grep -q 'Blunder test: not possible' stdout
    # Only E lies off the line, so nothing checks it.
    try 'fit2d model=affine sigma0=1cm' 'A 0 0 0.01 0\nB 10 0 10 0.01\nC 20 0 20.01 0\nD 30 0 30 0\nF 40 0 40 0.01\nE 20 30 25 30'
    grep -q '5 control points pass, and 1 cannot be tested' stdout
    warns 'fit1d --reject' "$CORNERS" 'too few for --reject.*sigma0='
    run ! grep -w pass stdout
    grep -qE 'could miss a blunder of about [1-9][0-9]*\.' stdout
    quiet 'fit1d --reject sigma0=10cm' "$CORNERS"
    # The square root of 9.55, chi-square's limit at 0.2%, over a corner's redundancy of 0.3.
    grep -A2 'control points pass' stdout | grep -q 'find a blunder of about 0.564'
}

@test "points that the test cannot tell apart are named and kept, and the cure gives the true surface" {
    warns 'fit1d sigma0=1cm --reject' "$CORNERS" 'which of B and D is wrong.*--check'
    [[ $(awk '/in doubt$/ { print $2, $3 }' stdout | xargs) == 'B control D control' ]]
    quiet 'fit1d sigma0=1cm --reject --check=B >p' "$CORNERS"
    near 'vshift -f p' '300.0 0.0 60.0' '300.0 0.0 15.00' 0.015
    warns 'fit1d sigma0=1cm --reject --check=E' "$CORNERS" 'which of A, B, C and D is wrong'
}

@test "a model that does not fit keeps its points, but not a blunder among them" {
    # The shift is nothing in the south, and 5 m in the far north.
    pairs 200 'x + 5 * (y / 9000) ^ 6' y >bent
    for words in '' sigma0=0.2; do
        rejects "fit2d $words bent" ''
        says 'warning: .*the model does not fit.*--compare'
    done
    awk 'NR == 7 { $5 += 9 } 1' bent >spoilt
    rejects 'fit2d spoilt' P7
    quiet 'fit2d --reject --allow-odd bent' ''
    quiet "fit2d --reject $(fit2d --compare bent | grep -o 'model=[a-z0-9]*') bent" ''
}

@test "--compare chooses among the models that can be judged, and can leave blunders out" {
    choice() { gives "$1 | sed -n 's/^# Choice: \([a-z0-9=]*\).*/\1/p'" "${3:-}" "$2"; }
    geo2tm lat0=52.2 lon0=0.12 "$EXAMPLES/site-gnss.txt" >grid
    choice "fit2d --compare --reject grid '$EXAMPLES/site-control.txt'" model=similarity
    says 'CP7 is rejected'
    fit2d --compare grid "$EXAMPLES/site-control.txt" | grep -q 'Too little redundancy.*poly3'
    pairs 20 'x + 2e-5 * y + (i == 5) * 3' y >sheared
    choice 'fit2d --compare --reject sheared' model=affine
    near "fit2d --compare --reject sheared | grep '^affine'" '' "$(fit2d --compare <(grep -v '^P5 ' sheared) | grep '^affine')" 0
    choice 'fit2d --compare' none 'A 0 0 0 0\nB 10 0 20 0\nC 0 10 0 20.01'
}

@test "a failed run leaves its evidence, and keeps the old parameters" {
    echo old >kept
    refuses 'fit1d --limit=2cm -o kept --plot=p.svg --residuals=v' "$CORNERS" 1 '^# Limit of 0.02 m: EXCEEDED'
    gives 'cat kept; wc -l <v | xargs; tail -n 1 p.svg' '' 'old\n6\n</svg>'
    refuses 'fit1d --limit=2cm' "$CORNERS" 1 '^# Limit'
    grep -q '^# Limit' stdout
    gives "fit1d --limit=2cm 2>&1 | grep -c '^# Limit'" "$CORNERS" 1
    refuses 'fit1d sigma0=1cm --fatal-warnings -o kept --plot=q.svg' "$CORNERS" 2 '^# Global test.*FAILS'
    gives 'cat kept; tail -n 1 q.svg' '' 'old\n</svg>'
}

@test "no output takes the place of another, or of the points, however it is named" {
    printf '%b\n' "$CORNERS" >points
    mkdir folder && ln -s r link && ln -s . here
    for words in '-o ./r --residuals=r' '-o link --plot=r' '--plot=folder/../r --residuals=here/r' '-o r --plot=./r --limit=1mm'; do
        refuses "fit1d $words points" '' 2 'two outputs'
        [[ ! -e r ]]
    done
    refuses 'fit1d --residuals=r points >r' '' 2 'two outputs'
    refuses 'fit1d --residuals=./points points' '' 2 'both input and output'
    quiet 'fit1d --residuals=/dev/null --plot=/dev/null -o folder/r points' ''
}

@test "a rejected point's arrow is longer than those that are kept, and has its value" {
    length() { grep -A1 "<title>$1<" p.svg | sed -n 's/.*d="M\([^"]*\)".*/\1/p' | tr L ' ' | awk '{ print int(sqrt(($3 - $1) ^ 2 + ($4 - $2) ^ 2)) }'; }
    for size in 0.096 960; do
        pairs 9 "x + (i == 4) * $size" y | fit2d -q --reject sigma0=5mm --plot=p.svg >/dev/null
        for name in P1 P2 P3 P5 P6 P7 P8 P9; do
            (($(length P4) > 3 * $(length $name)))
        done
    done
    grep -qE '>P4<tspan[^>]*> \[9[56][09][09][09][0-9]\]<' p.svg
}

@test "a position's blunder is found where heights are free or weak, and a height's where they count" {
    tm2geo ellps=krass gk3=36 --ne "$EXAMPLES/city-beijing54.txt" | grep -v '^#' | head -n 8 >old.geo
    grep -v '^#' "$EXAMPLES/city-cgcs2000.txt" | head -n 8 >new.xyz
    awk '{ printf "%s %.9f %s %s\n", $1, $2 + (NR == 3) * 1e-4, $3, $4 }' old.geo | geo2ecef ellps=krass >moved.xyz
    awk '{ print $1, $2, $3, $4 + (NR == 5) * 300 }' old.geo | geo2ecef ellps=krass >raised.xyz
    rejects 'fit3d free_height=target tolerance=0.001 new.xyz moved.xyz' C03
    rejects 'fit3d free_height=target tolerance=0.001 new.xyz raised.xyz' ''
    rejects 'fit3d sigma_h=0.02 sigma_v=10 new.xyz moved.xyz' C03
    rejects 'fit3d sigma_h=0.02 sigma_v=10 new.xyz raised.xyz' C05
}

@test "heights that leave no sound majority do not pass" {
    awk 'BEGIN { for (i = 1; i <= 16; i++) print "P" i, 22 + i * 7 % 11 / 11, 107 + i * 5 % 13 / 13, 100 }' >places
    geo2ecef -p 9 places >source.xyz
    awk '{ printf "%s %.9f %.9f %.9f\n", $1, $2 + NR % 3 * 1e-7, $3 + NR % 4 * 1e-7, $4 + (-0.25) ^ (16 - NR) * 1000 }' places |
        geo2ecef -p 9 >target.xyz
    try 'fit3d sigma_h=0.02 sigma_v=0.05 source.xyz target.xyz' ''
    says 'too many points'
    grep -q 'Blunder test.*FAILS' stdout
}

@test "--limit fails on a control or a check point, and writes no parameters" {
    pairs 8 'x + (i == 4) * 0.05' y >eight
    echo old >kept
    refuses 'fit2d --check=P4 --limit=30mm -o kept eight' '' 1 'check point P4 misses by 0.0[45]'
    gives 'cat kept' '' old
    refuses 'fit2d --limit=0.02 eight | affine2d -f - eight' '' 2 'control point P4'
    fit2d --check=P4 --limit=0.07 eight | grep -q 'Limit of 0.07 m: every'
    refuses 'fit2d units=ft --check=P4 --limit=9mm eight' '' 1 'misses by 0.0[45].* ft'
    refuses 'fit2d --limit=far eight' '' 2 'a length above 0'
}

@test "each model of heights finds a surface of its own kind, and vshift applies it both ways" {
    while read -r model change; do
        levels 16 "$change" >pairs.txt
        near "fit1d model=$model --check=P9 -o h.par pairs.txt && cut -d' ' -f1-4 pairs.txt | vshift -f h.par" '' \
            "$(cut -d' ' -f1-3,5 pairs.txt)" 1e-6
        near "cut -d' ' -f1-3,5 pairs.txt | vshift -f h.par -I" '' "$(cut -d' ' -f1-4 pairs.txt)" 1e-6
        near "vshift -f h.par -I --show >back.par && cut -d' ' -f1-3,5 pairs.txt | vshift -f back.par" '' "$(cut -d' ' -f1-4 pairs.txt)" 1e-6
    done <<'MODELS'
offset -47.125
plane -47 + 0.02 * u - 0.03 * v
poly2 -47 + 0.004 * u * u - 0.002 * u * v + 0.001 * v * v
poly3 0.001 * (u ^ 3 + 2 * u * u * v + 3 * u * v * v + 4 * v ^ 3)
MODELS
    gives "fit1d --compare pairs.txt | awk '!/^#/ { print \$1 }' | xargs" '' 'offset plane poly2 poly3'
}

@test "a surface is not applied far from its points, or in the other axis order" {
    levels 8 '0.02 * u' | fit1d -o h.par
    spoils 'vshift -f h.par' 'A 505000.0 4005000.0 60.0' 'B 4005000.0 505000.0 60.0' 'axis order'
    refuses 'vshift -f h.par offset=1' '' 2 'a vshift of its own'
    refuses fit1d 'A 0.0 0.0 1.0 2.0\nB 10.0 10.0 1.0 2.1\nC 20.0 20.0 1.0 2.2' 2 'line.*model=offset'
    try fit1d 'A 0.0 0.0 1.0 2.0\nB 500.0 3.0 1.0 2.1\nC 900.0 -2.0 1.0 2.2'
    says 'narrow strip'
}

@test "heights come from two files, or under a header" {
    printf 'A 0.0 0.0 60.0\nB 100.0 0.0 61.0\nC 0.0 100.0 62.0\n' >gnss
    printf 'id,E,N,level\nC,7.0,107.0,15.2\nA,7.0,7.0,13.0\nB,107.0,7.0,14.1\n' >level
    gives 'fit1d gnss level >h.par && vshift -f h.par -p 3' '50.0 50.0 60.0' '50.0 50.0 13.150'
    gives 'fit1d model=offset --residuals=v >/dev/null; cat v' 'id,x,y,code,h,H\nA,0.0,0.0,7,60.0,13.0\nB,9.0,9.0,8,60.0,13.2' \
        'name\trole\tvh\nA\tcontrol\t0.100000\nB\tcontrol\t-0.100000'
}

@test "two files with no names get advice that works" {
    printf '0.0 0.0\n100.0 0.0\n0.0 100.0\n' >old
    printf '10.0 20.0\n110.0 20.0\n10.0 120.0\n' >new
    refuses 'fit2d old new' '' 1 'no name.*paste SOURCE TARGET'
    gives 'paste old new | fit2d >a.par && affine2d -f a.par -p 1' '5.0 5.0' '15.0 25.0'
    gives 'paste -d, <(tr " " , <old) <(tr " " , <new) | fit2d >a.par && affine2d -f a.par -p 1' '5.0 5.0' '15.0 25.0'
    sed -i.bak 's/$/ 7.0/' old new
    refuses 'fit3d old new' '' 1 'paste SOURCE TARGET'
    refuses 'fit2d old new' '' 1 'paste SOURCE TARGET'
}

@test "values typed from the report give the file's results to 0.1 mm" {
    typed() { awk -v keys="^($1)\$" '$2 ~ keys { printf "%s=%s%s ", $2, $3, $5 ~ /arcsec|ppm/ ? $5 : "" }' a.par; }
    pairs 9 '0.6 * x - 0.8 * y' '0.8 * x + 0.6 * y' | awk '{ printf "%s %d.0 %d.0 %s %s\n", $1, $2 + 39.5e6, $3 + 4.4e6, $4, $5 }' >far
    fit2d -o a.par far
    near "affine2d $(typed '[AB][012]') far" '' "$(affine2d -f a.par far)" 1e-4
    near "affine2d $(typed 'x0|y0|theta|scale') far" '' "$(affine2d -f a.par far)" 1e-4
    helmert tx=80 rx=2.34567891 rz=-5.4321987 s=4.3219876 convention=position_vector "$EXAMPLES/city-cgcs2000.txt" -p 3 >new
    fit3d -o a.par "$EXAMPLES/city-cgcs2000.txt" new
    near "helmert $(typed '[tr][xyz]|s') convention=position_vector new" '' "$(helmert -f a.par new)" 1e-4
    grep -qE 'vz +point +east +north +up +redund +test' a.par
}

@test "the report has the version, the coordinates, the centroid and the other forms" {
    # A quarter turn and twice the size. In a square each point has half the redundancy.
    try 'fit2d units=us-ft --plot=p.svg' 'A 0 0 0 0\nB 100 0 0 -200\nC 100 100 200 -200\nD 0 100 200 0'
    for line in "Version: .*$(fit2d --version | awk '{ print $NF }')" 'Centroid: 50.00000 50.00000' '= 90:00:00.0000' \
        'factor 2.0000000000' 'C +100.000 +100.000 +200.000 +-200.000' 'B +control.* 0.50 +-' 'sigma0 0.0000 us-ft'; do
        grep -qE -- "$line" stdout || complain "$line"
    done
    grep -q 'class="tick".*>-100<' p.svg
    grep -q '>N<' p.svg
    grep -q 'us-ft on the map' p.svg
}
