#!/usr/bin/env bats
# --distortion of fit2d and fit1d. The expected values are the truth of made-up points, or refits.
load helpers

# places COUNT FIRST: "name x y", spread evenly over 4 km by 3 km.
places() {
    awk -v count="$1" -v first="${2:-1}" 'BEGIN { for (i = first; i < first + count; i++)
        printf "P%d %.3f %.3f\n", i, 1000 + 4000 * (i * 0.7548776662 % 1), 1000 + 3000 * (i * 0.569840291 % 1) }'
}

# in_plan NOISE and in_height NOISE add the other system to such lines.
in_plan() {
    awk -v noise="$1" '{ printf "%s %.4f %.4f\n", $0, $2 + 200 + 0.3 * sin($2 / 900) * cos($3 / 1100) + noise * sin(9 * NR * NR),
        $3 - 100 + 0.2 * sin(($2 + $3) / 1200) + noise * cos(5 * NR * NR) }'
}

in_height() {
    awk -v noise="$1" '{ printf "%s 60.000 %.4f\n", $0, 15 + $2 / 1e4 + 0.2 * sin($2 / 900) * cos($3 / 1100) + noise * sin(9 * NR * NR) }'
}

# Four places well inside those.
NEW='N1 2000.0 2000.0\nN2 3100.5 2700.5\nN3 4200.0 1600.0\nN4 2500.0 3300.0'
APPLY='affine2d -f p | gridshift grid=g'

setup() {
    cd "$BATS_TEST_TMPDIR" && places 60 | in_plan 0.004 >pairs && printf '%b\n' "$NEW" | in_plan 0 >truth
}

# figure ROW COLUMN: from the report's table of RMS.
figure() {
    awk -v row="$1" -v column="$2" '$2 == row && $4 == "grid" { print $(4 + column) }' p
}

@test "the report's own command brings new points to the truth, and the grid inverts" {
    quiet 'fit2d --distortion=g -o p pairs' ''
    cut -d' ' -f1-3 truth >POINTS
    near "$(sed -n 's/^# Apply: *//p' p)" '' "$(cut -d' ' -f1,4,5 truth)" 0.012
    places 500 1000 | cut -d' ' -f2,3 >many
    near "$APPLY | gridshift -I grid=g | affine2d -I -f p" "$(cat many)" "$(cat many)" 0.00001
    near "geochain -e '$APPLY' | geochain -I -e '$APPLY'" "$(cat many)" "$(cat many)" 0.00001
}

@test "more points than one tile holds" {
    places 160 | in_plan 0.004 | fit2d --distortion=g --fatal-warnings -o p
    near "$APPLY" "$NEW" "$(cut -d' ' -f1,4,5 truth)" 0.006
}

@test "heights, there and back" {
    places 60 | in_height 0.003 >levels
    printf '%b\n' "$NEW" | in_height 0 >truth
    cut -d' ' -f1-4 truth >POINTS
    for model in offset plane; do
        quiet "fit1d model=$model --distortion=g -o p levels" ''
        near "$(sed -n 's/^# Apply: *//p' p) | tee new" '' "$(cut -d' ' -f1-3,5 truth)" 0.008
        near "geochain -I -e 'vshift -f p | vshift grid=g' new" '' "$(cat POINTS)" 0.00001
    done
}

@test "the residuals are those of the two tools, at control and at check points" {
    fit2d --distortion=g --check=P7,P8 --residuals=v -o p pairs
    near "$APPLY | awk '{ printf \"%s %.6f %.6f\\n\", \$1, \$2 - \$4, \$3 - \$5 }'" "$(cat pairs)" "$(tail -n +2 v | cut -f1,3,4)" 3e-6
    near "grep check v | awk '{ sum += \$3 ^ 2 + \$4 ^ 2 } END { print sqrt(sum / NR) }'" '' "$(figure with 2)" 0.0001
}

@test "a point's left-out miss is that of a fit without it, and the model's figure that of --compare" {
    fit2d model=affine --distortion=g -o p pairs
    near "fit2d --compare pairs | awk '\$1 == \"affine\" { print \$6 }'" '' "$(figure without 3)" 0
    near "fit2d model=affine --compare pairs | awk '\$3 == \"--distortion\" { print \$6 }'" '' "$(figure with 3)" 0.0001
    for name in P3 P17; do
        near "fit2d model=affine --distortion=g spacing=40 --check=$name pairs | awk '\$2 == \"$name\" && \$3 == \"check\" { print \$6 }'" '' \
            "$(awk -v name=$name '$2 == name && $3 == "control" { print $7 }' p)" 0.001
    done
}

@test "a point far from all control is bad, also between two groups of it, and margin= sets how far" {
    awk '{ print; printf "F%s %.3f %s %.4f %s\n", $1, $2 + 20000, $3, $4 + 20000, $5 }' pairs >two
    fit2d --distortion=g -o p two
    spoils "$APPLY" '3000.0 2500.0' '13000.0 2500.0' 'no data'
    spoils "$APPLY" '23000.0 2500.0' '3000.0 9000.0' 'outside the grid'
    warns 'fit2d --distortion=g --check=X -o p' "$(cat pairs)\nX 3000.0 7000.0 3200.0 6900.0" 'check point X is outside the grid.*margin='
    grep -q ' X .*outside the grid' p
    quiet 'fit2d --distortion=g --check=X margin=3.5km -o p' "$(cat pairs)\nX 3000.0 7000.0 3200.0 6900.0\n"
    fit2d --distortion=g margin=400 -o p pairs
    spoils "$APPLY" '3000.0 2500.0' '3000.0 4600.0' '(no data|outside the grid)'
}

@test "noise alone gives a grid of zeros, and so do exact points" {
    for noise in 0.01 0; do
        places 40 | awk -v k=$noise '{ printf "%s %.3f %.3f\n", $0, $2 + 5 + k * sin(9 * NR * NR), $3 + k * cos(5 * NR * NR) }' >plain
        try 'fit2d --distortion=g --fatal-warnings -o p plain' ''
        says 'no distortion was found'
        gives "awk '!/^#/ { print \$3, \$4 }' g | sort -u" '' '0.00000 0.00000'
    done
}

@test "a blunder that hides in the distortion is found, and so is a gross one" {
    awk 'NR == 20 { $4 = sprintf("%.4f", $4 + 0.2) } NR == 33 { $2 = sprintf("%.3f", $2 + 9000) } 1' pairs >spoilt
    gives "fit2d --distortion=g --reject --residuals=v -o p spoilt && awk '\$2 == \"rejected\" { print \$1 }' v" '' 'P20\nP33'
    near "$APPLY" "$NEW" "$(cut -d' ' -f1,4,5 truth)" 0.012
    warns 'fit2d --distortion=g -o p' "$(grep -v '^P33 ' spoilt)" 'P20 is a suspected blunder'
    quiet 'fit2d --distortion=g sigma0=5cm -o p' "$(grep -v '^P33 ' spoilt)"
}

@test "blunders side by side do not hide each other" {
    places 120 | awk '{ printf "%s %.4f %.4f\n", $0, $2 + 0.5 * sin($2 / 1500) + 0.004 * sin(9 * NR * NR), $3 + 0.004 * cos(5 * NR * NR) }' >spoilt
    printf '%s\n' 'B1 3000.0 2500.0 3000.955 2500.000' 'B2 3100.0 2500.0 3100.440 2500.500' >>spoilt
    gives "fit2d --distortion=g --reject --residuals=v -o p spoilt && awk '\$2 == \"rejected\" { print \$1 }' v" '' 'B1\nB2'
}

@test "a point with little weight hardly bends the grid" {
    awk 'NR == 20 { $4 = sprintf("%.4f", $4 + 0.2) } { print $0, NR == 20 ? 0.5 : 0.004 }' pairs >weighted
    quiet 'fit2d --distortion=g --sigma-field=6 --residuals=v -o p weighted' ''
    near "grep ^P20 v | cut -f3" '' -0.2 0.015
}

@test "a mark that stands twice does not vouch for itself" {
    fit2d --distortion=g -o p pairs
    once=$(figure with 3)
    sed 'p; s/^P/Q/' pairs | fit2d --distortion=g -o p
    near "echo $(figure with 3)" '' "$once" 0.001
}

@test "a fit with the northing first applies to a file in either order" {
    { echo 'name northing easting northing easting' && awk '{ print $1, $3, $2, $5, $4 }' pairs; } >turned
    fit2d -q --distortion=g -o p turned
    for job in "$APPLY" "geochain -e '$APPLY'"; do
        near "$job" "name easting northing\n$NEW" "name easting northing\n$(cut -d' ' -f1,4,5 truth)" 0.012
        near "$job" "$(awk '{ print $1, $3, $2 }' truth)" "$(awk '{ print $1, $5, $4 }' truth)" 0.012
    done
    { echo 'name northing easting h H' && places 60 | in_height 0.003 | awk '{ print $1, $3, $2, $4, $5 }'; } | fit1d --distortion=g -o p
    printf '%b\n' "$NEW" | in_height 0 >truth
    near 'vshift -f p | vshift grid=g' "name easting northing h\n$(cut -d' ' -f1-4 truth)" "name easting northing h\n$(cut -d' ' -f1-3,5 truth)" 0.008
}

@test "spacing= sets the lattice, and one with too many nodes is refused with one that fits" {
    fit2d --distortion=g spacing=250ft -o p pairs
    gives "awk '!/^#/ && ++n <= 2 { x[n] = \$1 } END { print x[2] - x[1] }' g" '' 76.2
    near "$APPLY" "$NEW" "$(cut -d' ' -f1,4,5 truth)" 0.012
    refuses 'fit2d --distortion=g spacing=0.5 pairs' '' 2 'a grid may have 4000000; give spacing=4 or more'
    refuses 'fit2d --distortion=g spacing=0.001 pairs' '' 2 '0.01 or more'
    refuses 'fit2d --distortion=g margin=1e12 pairs' '' 2 'would reach past'
    refuses 'fit2d spacing=50 pairs' '' 2 'add --distortion'
    try 'fit2d --distortion=g spacing=1500 pairs' ''
    says 'at this spacing the grid misses the surface'
    cp stdout coarse
    near "awk '\$2 == \"with\" { print \$7 / \$5 }' coarse" '' 1 0.3
}

@test "where no lattice is fine enough there is a warning, which its own spacing= ends" {
    places 60 | in_height 0.003 | awk '{ print $1, $2 / 40000, $3 / 40000, $4, $5 }' >tiny
    warns 'fit1d --allow-odd --distortion=g -o p tiny' '' 'cannot be finer.*spacing=0.01$'
    try 'fit1d --allow-odd --distortion=g --fatal-warnings spacing=0.01 -o p tiny' ''
    exits 0
}

@test "the grid is replaced only with its parameters, and needs a file of its own and enough points" {
    echo old >g
    refuses 'fit2d --distortion=g --limit=1mm --plot=a.svg -o p pairs' '' 1 'over --limit'
    [[ $(cat g) == old && ! -e p && -s a.svg ]]
    refuses 'fit2d --distortion=p -o p pairs' '' 2 'two outputs'
    refuses 'fit2d --distortion=pairs pairs' '' 2 'both input and output'
    refuses 'fit2d --distortion=g --compare pairs' '' 2 'does not go with --compare'
    refuses 'fit2d --distortion=g' "$(head -n 4 pairs)" 2 'five places or more'
    refuses 'fit2d --distortion=g model=poly2' "$(head -n 6 pairs)" 2 'simpler model'
    quiet 'fit2d --distortion=g --plot=a.svg --residuals=v -o p pairs' ''
}

@test "the warning about the model and --compare both lead to a grid that ends the warning" {
    warns 'fit2d sigma0=5mm -o p pairs' '' 'does not fit.*--distortion=FILE'
    quiet 'fit2d sigma0=5mm --distortion=g -o p pairs' ''
    fit2d --compare pairs | grep -q '^# Better still.*--distortion'
    places 20 | awk '{ print $0, $2 + 0.01 * sin(9 * NR * NR), $3 + 0.01 * cos(5 * NR * NR) }' | fit2d --compare >table
    gives "grep -c -e '^# similarity --distortion' -e Better table" '' 1
}

@test "the plot tints the grid where it has data, and stays well formed" {
    fit2d --distortion=g --plot=wide.svg -o p pairs
    fit2d --distortion=g --plot=narrow.svg margin=200 -o p pairs
    (($(grep -c '<rect' narrow.svg) > 1000 && $(grep -c '<rect' wide.svg) > $(grep -c '<rect' narrow.svg) + 500))
    grep -q "Leave-one-out RMS $(figure with 3) m with the grid" wide.svg
    command -v xmllint >/dev/null || skip 'needs xmllint'
    xmllint --noout wide.svg
}

# These files were written for release 1.2.0. They must never be edited: later releases must open them.
@test "saved grids of format 1 give the values of their nodes" {
    for file in plan:gridshift heights:vshift; do
        grid=$DATA/grid1/${file%:*}.grid
        near "${file#*:} grid='$grid'" \
            "northing easting h\n$(awk '!/^#/ { print $1 ".0", $2 ".0", "0.0" }' "$grid")" \
            "northing easting h\n$(awk '!/^#/ { if (NF == 4) printf "%.5f %.5f 0\n", $1 + $3, $2 + $4; else print }' "$grid")" 1e-6
    done
}
