#!/usr/bin/env bats
# A point's result does not depend on the other lines in silence.
load helpers
load grids
load routes

MADRID='M 40.42 -3.70' LISBON='L 38.72 -9.14' PARIS='P 48.85 2.35'

# scatter SEED COUNT SOUTH NORTH WEST EAST
scatter() {
    awk -v state="$1" -v count="$2" -v s="$3" -v n="$4" -v w="$5" -v e="$6" '
        function random() { state = state * 16807 % 2147483647; return state / 2147483647 }
        BEGIN { for (random(); count > 0; count--) printf "P%d %.5f %.5f 100\n", count, s + (n - s) * random(), w + (e - w) * random() }'
}

# results WORD ...: the good records, by name.
results() {
    { crs2crs --allow-odd "$@" 2>notes || :; } | grep -v '^#' | sort
}

@test "under via=each a file gives the same points turned round, in pieces, and one by one" {
    install_all
    while read -r south north west east words; do
        read -ra job <<<"$words"
        scatter "${#words}" 1500 "$south" "$north" "$west" "$east" >points
        results "${job[@]}" via=each points >whole
        [[ $(grep -cE 'points? by' notes) -gt 1 && $(wc -l <whole) -gt 500 ]]
        [[ $(awk '/points? by/ { sum += $2 } END { print sum }' notes) -eq $(wc -l <whole) ]]
        sort -k3,3n points | results "${job[@]}" via=each | cmp - whole
        rm -f piece*
        split -l 400 points piece
        for piece in piece*; do results "${job[@]}" via=each "$piece"; done | sort | cmp - whole
        head -n 12 points | while read -r line; do results "${job[@]}" <<<"$line"; done | sort >alone
        head -n 12 points | cut -d' ' -f1 | sed 's/.*/^& /' | grep -f - whole | cmp - alone
    done <<'JOBS'
36 60 -9 25 from=4230 to=4326
40 52 -95 -70 from=4267 to=6318
50 59 -9 1 from=4937 to=4258+9451
54 66 8 28 from=9989 to=4937 t=2026.5
45 51 12 22 from=4326 to=4156
JOBS
}

@test "by default, the points that differ from via=each by more than the stated accuracy are counted" {
    while read -r first south north west east words; do
        read -ra job <<<"$words"
        { echo "first ${first/,/ } 100" && scatter 7 2000 "$south" "$north" "$west" "$east"; } >points
        results "${job[@]}" via=each points >each
        results "${job[@]}" points >one
        stated=$(grep -v 'warning\|would do' notes | sed -n 's/.*accurate to \([0-9.]*\) m.*/\1/p' | tail -n 1)
        # A margin for the metres that awk works out here.
        read -r least most < <(join one each | awk -v stated="$stated" '
            { apart = 111200 * sqrt(($2 - $5) ^ 2 + (($3 - $6) * cos($2 / 57.3)) ^ 2); least += apart > 1.01 * stated; most += apart > 0.99 * stated }
            END { print least, most }')
        told=$(sed -n 's/.*warning: \([0-9]*\) points in all would.*/\1/p' notes)
        ((least > 1 && least <= told && told <= most))
    done <<'JOBS'
40,-4 37 43 -9 3 from=4230 to=4258
43,-85 42 49 -90 -75 from=4267 to=4326
JOBS
}

@test "one far point among thousands from a site is noticed, in angles, on a map grid and in X Y Z" {
    install_all
    { scatter 1 3000 40.3 40.5 -3.8 -3.6 && echo "$LISBON 100" && scatter 2 300 40.3 40.5 -3.8 -3.6; } >points
    warns 'crs2crs from=4230 to=4258 points' '' 'via=5040'
    says ':3001: '
    crs2crs from=4230 to=23029 --allow-odd points >utm
    warns 'crs2crs from=23029 to=4258 --allow-odd utm' '' 'via=5040'
    says ':3001: '
    head -n 3000 points >site
    quiet 'crs2crs from=4230 to=4258 -q site' ''
    { scatter 1 3000 55.7 55.9 12.2 12.4 && echo 'S 55.7 13.5 100'; } | geo2ecef >xyz
    warns 'crs2crs from=9988 to=4936 t=2026.5 xyz' '' 'via=10872'
    says ':3001: '
}

@test "a survey that works its way over a border is noticed there" {
    install_all
    # Lines from north to south, each a little further west, from Spain into Portugal.
    awk 'BEGIN { for (i = 0; i < 30000; i++) printf "P%d %.6f %.6f 100\n", i, 40.4 + i % 200 / 4000, -5.5 - int(i / 200) / 75 }' >points
    results from=4230 to=4258 via=each points >each
    results from=4230 to=4258 points >one
    first=$(join one each | awk '$2 != $5 { print substr($1, 2) + 1 }' | sort -n | head -n 1)
    ((first > 9000))
    grep -q ":$first: warning: alone" notes
}

@test "the warning's two cures both work" {
    install es_ign_SPED2ETV2.tif
    warns 'crs2crs from=4230 to=4258' "$MADRID\n$LISBON" 'via=5040 .* via=each, .* via=15932$'
    cp stdout one
    try 'crs2crs from=4230 to=4258 via=15932 --fatal-warnings' "$MADRID\n$LISBON"
    exits 0
    cmp stdout one
    gives 'crs2crs from=4230 to=4258 via=each --fatal-warnings | tail -n 1' "$MADRID\n$LISBON" "$(crs2crs from=4230 to=4258 via=5040 <<<"$LISBON")"
    says '1 point by EPSG 15932'
    says '1 point by EPSG 5040'
    quiet 'crs2crs from=4230 to=4258 -q --at 40,-4' "$MADRID\n$LISBON"
}

@test "a fatal warning comes after the lines before it, and leaves -o's file alone" {
    install es_ign_SPED2ETV2.tif
    try 'crs2crs from=4230 to=4258 --fatal-warnings | cut -c1-2' "$MADRID\n$LISBON\n$MADRID"
    [[ $(xargs <stdout) == 'M #E' ]]
    echo old >kept
    try 'crs2crs from=4230 to=4258 --fatal-warnings -o kept' "$MADRID\n$LISBON"
    exits 2
    [[ $(<kept) == old ]]
}

@test "a point outside the route that has one of its own is bad, and the cure is via=each" {
    spoils 'crs2crs from=4230 to=4258' "$LISBON" "$PARIS" 'via=each$'
    try 'crs2crs from=4230 to=4258 via=each --fatal-warnings' "$LISBON\n$PARIS"
    exits 0
    spoils 'crs2crs from=4230 to=4258' "$LISBON" 'X -9.14 38.72' 'axis order'
}

@test "via=each may follow a part of the route" {
    install_all
    spoils 'crs2crs from=4979 to=4152+5703 via=1580' 'S 47.6 -122.3 9' 'D 39.7 -105 9' 'via=1580,each$'
    try 'crs2crs from=4979 to=4152+5703 via=1580,each --fatal-warnings' 'S 47.6 -122.3 9\nD 39.7 -105 9'
    exits 0
    [[ $(grep -c 'EPSG 1580' stderr) == 2 ]]
}

@test "under via=each a point with no route is bad wherever it stands, and so is one past a limit" {
    spoils 'crs2crs from=4230 to=4258 via=each' "$PARIS" 'X -30 20' 'no route'
    gives 'crs2crs from=4230 to=4258 via=each | cut -c1-2' "X -30 20\n$PARIS" '#E\nP '
    spoils 'crs2crs from=4230 to=4258 via=each accuracy=3' "$PARIS" "$LISBON" 'accuracy=3 cannot be met'
    spoils 'crs2crs from=4230 to=4258 via=each --only-best' "$PARIS" "$MADRID" 'only-best cannot be met'
    try 'crs2crs from=4230 to=4258 via=each -q' "$PARIS\n$MADRID\n$MADRID"
    [[ $(grep -c 'is not installed' stderr) == 1 ]]
    install us_noaa_g2018u0.tif
    spoils 'crs2crs from=6319 to=6318+5703 via=each' 'K 38 -98 9' 'A 61.2 -149.9 9' 'no route'
    says 'need the grid us_noaa_g2012ba0.tif'
}

@test "a later point that only a neighbour's route serves gets a note, and is bad under a limit" {
    try 'crs2crs from=4313 to=4258 -q --fatal-warnings' 'A 50.85 4.35\nB 49.77 4.72'
    exits 0
    says ':2: .*accuracy is unknown'
    spoils 'crs2crs from=4313 to=4258 accuracy=1' 'A 50.85 4.35' 'B 49.77 4.72' 'unknown accuracy'
}

@test "via=each is refused with an option that is for one route" {
    for option in --show --show=proj '--at 40,-4'; do
        refuses "crs2crs from=4230 to=4258 via=each $option" "$MADRID" 2 'is for one route'
    done
}

@test "the other routes follow the file's header and axis order" {
    install_all
    try 'crs2crs from=2393 to=4326 via=each --lonlat' 'name,N,E\nA,7200000,3500000\nB,6700000,3400000'
    cp stdout each
    try 'crs2crs from=2393 to=4326 --lonlat' 'name,N,E\nA,7200000,3500000\nB,6700000,3400000'
    cmp stdout each
    gives 'crs2crs from=4230 to=4258 via=each --lonlat | tail -n 1' 'P 2.35 48.85\nL -9.14 38.72' "$(crs2crs from=4230 to=4258 --lonlat <<<'L -9.14 38.72')"
}

@test "a route that needs a year, where the first one does not, is told of, and t= cures it" {
    install_all
    points='name lat lon h year\nland 21.4 -157.9 9 2025.5\nsea 20.6 -159.7 0 2025.5'
    try 'crs2crs from=6322 to=4326 -q --fatal-warnings' "$points"
    says ':3: .*needs its year; give t='
    try 'crs2crs from=6322 to=4326 via=each' "$points"
    exits 1
    says ':3: .*other fields.*give t='
    try 'crs2crs from=6322 to=4326 via=each t=2025.5 --fatal-warnings' "$points"
    exits 0
}
