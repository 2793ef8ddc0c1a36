#!/usr/bin/env bats
# fit2d and fit3d. The statistics are tested by simulation in properties/statistics.bats.
load helpers

SITE=$EXAMPLES/site-pairs.txt
# A square whose targets are shifted by 10, 20, with A 0.04 m off in X.
SQUARE='A 0 0 10.04 20\nB 100 0 110 20\nC 100 100 110 120\nD 0 100 10 120\n'

# pairs COUNT X Y: scattered points; X and Y are awk expressions in x, y and i.
pairs() {
    awk -v count="$1" 'BEGIN { for (i = 1; i <= count; i++) {
        x = int(5000 + 4000 * sin(i * i)); y = int(5000 + 4000 * cos(i * i * 1.7 + i))
        printf "P%d %d %d %.7f %.7f\n", i, x, y, '"$2, $3"' } }'
}

@test "a translation's report can be worked by hand" {
    # The mean shift is 10.01; sigma0 is sqrt(0.0012 / 6), and half of that for a mean of four.
    try 'fit2d model=translation --residuals=v.tsv' "$SQUARE"
    for line in 'A0 +10.0100 +0.0071  m' 'sigma0 0.0141 m, 6 degrees' 'A +control +-0.0300 +0.0000 +0.0300' \
        'RMS +control +0.0173 +0.0000 +0.0173' 'Apply: +affine2d -f'; do
        grep -qE "$line" stdout || complain "$line"
    done
    gives 'head -n 3 v.tsv' '' 'name\trole\tvx\tvy\nA\tcontrol\t-0.030000\t0.000000\nB\tcontrol\t0.010000\t0.000000'
}

@test "each plane model finds a transformation of its own kind" {
    while IFS='|' read -r model tool x y; do
        pairs 150 "$x" "$y" >pairs.txt
        near "fit2d model=$model --check=P9 pairs.txt >a.par && cut -d' ' -f1-3 pairs.txt | $tool -f a.par" '' \
            "$(cut -d' ' -f1,4,5 pairs.txt)" 1e-5
    done <<'MODELS'
translation|affine2d|x + 3e6|y - 7
rigid|affine2d|3e6 - 0.6 * x + 0.8 * y|-0.8 * x - 0.6 * y
similarity|affine2d|0.3048 * y|4e6 - 0.3048 * x
affine|affine2d|y + 0.1 * x|2 * x
complex2|polyxform|x + 1e-6 * (x * x - y * y)|9 + y + 2e-6 * x * y
poly3|polyxform|y + 1e-10 * x * x * y|x + 1e-6 * x * y
poly9|polyxform|x + (y / 5000 - 1) ^ 9|y
MODELS
}

@test "the residuals are those that the applying tool gives" {
    grep -v '^#' "$SITE" >pairs.txt
    for fit in affine2d:rigid affine2d:affine polyxform:poly2 polyxform:complex3; do
        fit2d "model=${fit#*:}" --check=S08 --residuals=v.tsv pairs.txt >a.par
        near "${fit%:*} -f a.par -p 7 pairs.txt | awk '{ printf \"%.7f %.7f\\n\", \$2 - \$4, \$3 - \$5 }'" '' \
            "$(tail -n +2 v.tsv | cut -f3,4)" 7e-7
    done
}

@test "a polynomial's extent is a quarter wider on each side" {
    try "fit2d model=complex2 --check=E" "${SQUARE}E 130 50 140 70"
    grep -q '^extent=-25,-25,125,125$' stdout
    grep -q ' E .*outside the extent' stdout
}

@test "the count of fields tells a point number from a coordinate" {
    gives "fit2d --residuals=v >/dev/null; cut -f1 v" '7 0 0 1 1\n9 5 0 6 1' 'name\n7\n9'
    gives "fit2d --residuals=v >/dev/null; cut -f1 v" '0 0 1 1\n5 0 6 1' 'name\n1\n2'
    gives "fit2d --residuals=v >/dev/null; cut -f1 v" 'id;x1;y1;h1;x2;y2\r\nOld mill;0,0;0,0;9;1,0;1,0\r\nB;5;0;9;6;1' 'name\nOld mill\nB'
    refuses fit2d 'A 0.5 0.5 9.5 1.5 1.5 9.5' 2 '-c'
    refuses fit2d '0 0 1 1\n7 5 0 6 1' 1 ':2: more numbers'
}

@test "two files are matched by name, and the rest are listed" {
    printf 'id,E,N\n1,0,0\n2,100,0\n3,0,100\n4,9,9\n' >a
    printf '3 10 120\n1 10 20\nX 5 5\n2 110 20\n' >b
    near "fit2d a b | tee report | affine2d -f - a -n | tail -n 1" '' '4,19,29' 1e-6
    says 'point 4 is unmatched'
    grep -A1 'only in the target' report | grep -q ' X$'
    refuses 'fit2d a b --check=4' '' 2 'no common point is named 4'
    refuses 'fit2d a /dev/null' '' 2 'must match'
}

@test "a bad record or a repeated name stops the fit" {
    refuses fit2d "${SQUARE}E 1O0 5 5 5" 1 ':5: field 2'
    refuses fit2d "${SQUARE}B 5 5 5 5" 1 ':5: the name B appears twice'
    refuses fit2d "${SQUARE}#ERR tm2geo: x" 1 'earlier stage'
    refuses 'fit2d --sigma-field=6' 'A 0 0 1 1 0' 1 'standard deviation'
    echo old >kept.svg
    gives 'fit2d model=poly5 --plot=kept.svg -o kept.svg; cat kept.svg' "$SQUARE" old
}

@test "check points may come from a file" {
    printf '# kept out\r\nS03\r\nS08, S13\r\n' >checks
    gives "fit2d --check=@checks --residuals=v '$SITE' >/dev/null; awk '\$2 == \"check\" { print \$1 }' v" '' 'S03\nS08\nS13'
}

@test "weights count as inverse variances" {
    # (1 * 100 + 2 * 25) / 125
    near "fit2d model=translation --sigma-field=6 | sed -n 's/^A0=//p'" 'A 0 0 1 0 0.1\nB 9 9 11 9 0.2' 1.2 1e-9
}

@test "with no redundancy the report says so" {
    try fit2d 'A 0 0 1 1\nB 9 0 10 1'
    grep -q 'No redundancy' stdout
    run ! grep -qiE 'nan|inf' stdout
}

@test "a blunder among seven is flagged, or rejected and still listed" {
    pairs 7 'x + 10 + 0.004 * sin(9 * i)' 'y + (i == 4) * 0.3 + 0.004 * cos(5 * i)' >seven.txt
    gives "fit2d seven.txt | awk '/suspect\$/ { print \$2 }'" '' P4
    says 'P4 is a suspected blunder'
    near "fit2d --reject seven.txt | awk '\$3 == \"rejected\" { print \$2, \$5 }'" '' 'P4 -0.3' 0.01
}

@test "exact data has no blunders, and many blunders in a large set all go" {
    pairs 50 'x + 10' 'y + 20' | fit2d --reject | grep -q 'Points:  50 control$'
    pairs 20000 'x + 0.01 * sin(i) + (i % 100 == 0) * (1 + i / 1000)' 'y + 0.01 * cos(i)' | fit2d --reject 2>/dev/null |
        grep -q 'Points:  19800 control, 200 rejected'
}

@test "degenerate geometry is refused with advice" {
    refuses 'fit2d model=affine' 'A 0 0 1 1\nB 9 0 10 1' 2 'at least 3.*simpler model'
    refuses fit2d '' 2 'at least 2'
    refuses fit2d 'A 5 5 1 1\nB 5 5 2 2' 2 'coincide'
    refuses 'fit2d model=affine' 'A 0 0 1 1\nB 100 33.333 101 34.333\nC 200 66.667 201 67.667' 2 'on a line'
    refuses 'fit2d model=affine' 'A 0 0.01 1 0\nB 20 -0.01 21 0.01\nC 40 0 41.01 -0.01\nD 60 0.01 61 0.01\nE 80 0 81 0' 2 'on a line'
    refuses fit3d 'A 0 0 0 1 1 1\nB 1 1 1 2 2 2\nC 5 5 5 6 6 6' 2 'on a line'
    refuses 'fit3d free_height=target' 'A 0 0 0 1 1 1\nB 9 0 0 9 1 1\nC 0 9 0 1 9 1\nD 0 0 9 1 1 9' 2 'geocentric'
    awk 'BEGIN { for (i = 0; i < 12; i++) printf "P%d %.3f %.3f %.3f %.3f\n", i, 500 * cos(i), 500 * sin(i), 500 * cos(i) + 7, 500 * sin(i) }' >ring
    refuses 'fit2d model=poly2 ring' '' 2 'do not determine a polynomial of degree 2'
}

@test "mirrored axes are refused, unless the model can mirror" {
    for model in translation rigid similarity complex2; do
        refuses "fit2d model=$model -c 2,3,5,4 '$SITE'" '' 2 'mirrored'
    done
    fit2d model=affine -c 2,3,5,4 "$SITE" | grep -q 'mirrors'
    awk '!/^#/ { print $1, $3, $2, $4 }' "$EXAMPLES/city-cgcs2000.txt" >swapped
    refuses "fit3d '$EXAMPLES/city-cgcs2000.txt' swapped" '' 2 'mirrored'
}

@test "--compare's leave-one-out figure is that of real refits" {
    for name in $(seq -f 'S%02g' 15); do
        fit2d model=affine "--check=$name" --residuals=v "$SITE" >/dev/null
        grep check v
    done >left-out
    near "fit2d --compare '$SITE' | awk '\$1 == \"affine\" { print \$6 }'" '' \
        "$(awk '{ sum += $3 ^ 2 + $4 ^ 2 } END { printf "%.6f", sqrt(sum / NR) }' left-out)" 6e-5
    gives "fit2d --compare | awk '!/^#/ { print \$1 }'" "$SQUARE" 'translation\nrigid\nsimilarity\naffine\ncomplex2\ncomplex3'
}

@test "fit3d finds rotations of any size, in either convention" {
    for rotation in 'rx=2 ry=-3 rz=5' 'rx=100deg ry=-35deg rz=170deg rotation=exact' 'rx=10deg ry=90deg rz=20deg rotation=exact'; do
        helmert "tx=80 ty=-90 s=4 $rotation convention=coordinate_frame" -p 9 "$EXAMPLES/city-cgcs2000.txt" >target
        for words in '' convention=coordinate_frame model=badekas; do
            near "fit3d $words '$EXAMPLES/city-cgcs2000.txt' target >a.par && helmert -f a.par '$EXAMPLES/city-cgcs2000.txt'" '' "$(cat target)" 2e-6
            grep -qx "rotation=$([[ $rotation == *exact ]] && echo exact || echo small)" a.par
        done
    done
}

@test "free heights go the way of Zeng's iteration, done round by round with the filters" {
    new=$EXAMPLES/city-cgcs2000.txt
    tm2geo ellps=krass gk3=36 --ne -p 9 "$EXAMPLES/city-beijing54.txt" | grep -v '^#' >old.geo
    geo2ecef ellps=krass -p 9 old.geo | tee first.xyz >old.xyz
    fit3d ellps=krass free_height=target tolerance=0.0000669 "$new" first.xyz >quick.par
    rounds=$(sed -n 's/.*after \([0-9]*\) rounds.*/\1/p' quick.par)
    ((rounds > 2 && rounds < 400))
    for ((round = 1; round < rounds; round++)); do
        fit3d "$new" old.xyz | helmert -f - -p 9 "$new" | ecef2geo ellps=krass -p 9 | grep -v '^#' |
            paste -d' ' old.geo - | cut -d' ' -f1-3,8 | geo2ecef ellps=krass -p 9 >next.xyz
        mv next.xyz old.xyz
    done
    near "helmert -f quick.par '$new'" '' "$(fit3d "$new" old.xyz | helmert -f - "$new")" 2e-5
    grep -q 'not ellipsoidal heights' quick.par
}

@test "free source heights and separate weights give east, north and up" {
    tm2geo ellps=krass gk3=36 --ne "$EXAMPLES/city-beijing54.txt" | geo2ecef ellps=krass >old.xyz
    for words in free_height=source 'sigma_h=0.01 sigma_v=10'; do
        # The file has 1 cm of noise on each axis.
        near "fit3d ellps=krass $words old.xyz '$EXAMPLES/city-cgcs2000.txt' | tee report | awk '\$2 == \"RMS\" { print \$4, \$5 }'" '' '0.01 0.01' 0.005
        grep -qE 'east +north +up' report
        grep -q 'not ellipsoidal heights' report
    done
    refuses "fit3d free_height=source tolerance=1e-13 old.xyz '$EXAMPLES/city-cgcs2000.txt'" '' 2 'not settled'
    refuses 'fit3d sigma_h=1' '' 2 'both'
}

@test "names stay text in the plot, the table and the command" {
    try "fit2d --plot=p.svg --residuals=v -o \"it's.par\"" 'a<b&c,0,0,1,1\n=1+1,100,0,101,1\n"x\ty",0,100,1,101.01\n\xB6\xAB,9,9,10,10'
    grep -qF 'a&#60;b&#38;c' p.svg
    grep -qF '\xB6\xAB' p.svg
    near "$(grep -o 'affine2d -f .*' "it's.par" | sed 's/ POINTS//')" '0 0' '1 1' 0.01
    gives 'cut -f1 v | head -n 4' '' "name\na<b&c\n'=1+1\nx y"
    ! command -v xmllint >/dev/null || xmllint --noout p.svg
}

@test "the plot labels each of 100 points, and has scale bars" {
    pairs 100 'x + 0.01 * sin(3 * i)' 'y + 0.01 * cos(i)' | fit2d --plot=p.svg >/dev/null
    [[ $(grep -cE '<text.*>P[0-9]+<' p.svg) == 100 ]]
    grep -q 'km on the map' p.svg
    grep -q 'mm of residual' p.svg
}

@test "a first point whose name makes it a comment is not left out in silence" {
    printf '#1 100.0 200.0\nA 110.0 200.0\nB 100.0 230.0\nC 150.0 230.0\n' >points.txt
    try 'fit2d -q --fatal-warnings points.txt points.txt' ''
    exits 0
    says 'points.txt: a comment above the first point would read as a point'
    gives "fit2d --comments= points.txt points.txt | grep Points:" '' '# Points:  4 control'
    quiet "fit2d --comments='#%>' points.txt points.txt" ''
}

@test "if --check leaves too few points, the message blames it and not the names" {
    printf 'A 0.0 0.0 5.0\nB 90.0 0.0 6.0\nC 0.0 80.0 7.0\nD 50.0 50.0 9.0\n' >target
    { cat target && echo 'LONE 9.0 9.0 9.0'; } >source
    for tool in fit1d fit2d fit3d 'fit2d --compare'; do
        refuses "$tool --check=A,B,C,D source target" '' 2 'there are 0; --check .* name fewer'
        try "$tool --check=D source target" ''
        exits 0
    done
    refuses 'fit2d model=poly2 --check=A source target' '' 2 'there are 3; add points'
    printf 'A 52.2 0.12 60.0\nB 52.201 0.12 61.0\n' >rover
    refuses 'fitsite --check=A,B rover target' '' 2 '--check .* name fewer'
}
