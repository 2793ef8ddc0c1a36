#!/usr/bin/env bats
# The scripts in examples/, and every example in the README, the man pages and the help.
load helpers

# run_page FILE: runs the page's "$ " commands in one shell, in a copy of examples/, and compares
# what they print with the lines under them. A command goes on after a line that ends in | or \.
# A line of output that starts with four blanks is the rest of the one before it.
run_page() {
    rm -rf page && cp -R "$EXAMPLES" page && cd page || return
    awk '/^\.Bd -literal|^```console/ { inside = 1; shown = 0; next }
        /^\.Ed|^```/ { inside = 0 }
        !inside { next }
        FILENAME !~ /md$/ { gsub(/\\e/, "\001"); while (i = index($0, "\001")) $0 = substr($0, 1, i - 1) "\\" substr($0, i + 1) }
        goes_on || sub(/^\$ /, "") { print >"commands"; shown = 1; goes_on = /[|\\]$/; next }
        shown && $0 != "" { printf "%s", (sub(/^    /, " ") || !lines++ ? "" : "\n") $0 >"expected" }
        END { print "" >"expected" }' "$1"
    PARALLEL_HOME=$PWD bash commands </dev/null 2>&1 | diff expected - || { echo "in $1" && return 1; }
    cd ..
}

has_proj_grids() {
    [[ -f /usr/share/proj/BETA2007.gsb && -f /usr/share/proj/egm96_15.gtx ]]
}

@test "the examples in the man pages" {
    for page in "$ROOT"/man/*.[15] "$ROOT"/man/datumpipe-{routes,upgrade}.7; do
        [[ $page =~ /(gridshift.1|vshift.1|crs2crs.1)$ ]] || run_page "$page"
    done
}

@test "the examples that need PROJ's grids" {
    has_proj_grids || skip 'needs proj-data'
    for page in README.md man/{gridshift,vshift,crs2crs}.1; do
        run_page "$ROOT/$page"
    done
}

@test "the examples in the overview" {
    { has_proj_grids && command -v ogr2ogr && command -v cct && parallel --version | grep -q GNU; } || skip 'needs PROJ, GDAL and GNU parallel'
    run_page "$ROOT/man/datumpipe.7"
}

@test "each tool's help has an example that runs, and keys that its page explains" {
    for source in "$ROOT"/bin/*.c; do
        tool=$(basename "$source" .c)
        [[ $tool != gridshift ]] || has_proj_grids || continue
        try "set -o pipefail; $($tool --help | tail -n 1)" ''
        exits 0
        [[ -s stdout && ! -s stderr ]]
        for key in $($tool --help | sed -n '/^Keys/,/^Options/s/^  \(.\{24\}\).*/\1/p'); do
            grep -qE "Cm( .*)? $key( |\$)" "$ROOT/man/$tool.1" || { echo "$tool: $key" && false; }
        done
    done
}

# The expected values below are from GeographicLib and PROJ, or are the truth of the made-up data.

@test "to-ed50.sh" {
    gives "'$EXAMPLES/to-ed50.sh' '$EXAMPLES/harbour.txt' | grep -v '^#'" '' \
        'RIG1 53:48:36.565N 2:07:51.477E 28.02 platform
QUAY1 53:35:01.276N 0:04:07.700W 3.73 bolt in quay wall
QUAY2 53:35:09.636N 0:03:52.850W 3.52 bolt
LIGHT 53:34:46.878N 0:07:08.845E 36.26 lighthouse gallery'
}

@test "nightly.sh replaces its output only after a clean run" {
    "$EXAMPLES/nightly.sh" "$EXAMPLES/logger.csv" utm.csv
    near 'cut -d, -f3-5 utm.csv' '' 'easting,northing,Height\n442774.220,5962877.664,28.025\n442774.968,5962878.481,28.037
442775.751,5962879.278,28.365\n442776.481,5962880.113,28.023' 0.0005
    cp utm.csv before
    sed 's/73.340/73.34O/' "$EXAMPLES/logger.csv" >damaged.csv
    refuses "'$EXAMPLES/nightly.sh' damaged.csv utm.csv" '' 1 'damaged.csv:4'
    awk -F, -v OFS=, 'NR == 4 { $5 = -9999 } 1' "$EXAMPLES/logger.csv" >odd.csv
    refuses "'$EXAMPLES/nightly.sh' odd.csv utm.csv" '' 2 'odd.csv:4: warning'
    cmp utm.csv before
}

@test "awk-and-sed.sh" {
    gives "'$EXAMPLES/awk-and-sed.sh' '$EXAMPLES/logger.csv'" '' 'time,fix,easting,northing,Height,satellites,note
10:15:00,RTK,442682.737,5962666.529,73.000,14,start
10:15:01,RTK,442683.484,5962667.347,73.012,14,
10:15:03,RTK,442684.998,5962668.978,72.998,13,'
}

@test "cass.sh goes to CGCS2000 and back" {
    gives "'$EXAMPLES/cass.sh' '$EXAMPLES/beijing54.dat' | tee new.dat" '' '1,,39469430.591,4401438.580,48.215
2,F70,39469485.298,4401467.797,48.302
3,井,39469541.475,4401415.414,47.988
K12,,39471859.976,4399822.706,52.640'
    near "'$EXAMPLES/cass.sh' -I new.dat" '' "$(cat "$EXAMPLES/beijing54.dat")" 0.0015
}

@test "choose-model.sh finds the affine model" {
    "$EXAMPLES/choose-model.sh" >printed
    gives "awk 'NF == 6 && !/^#/ { print \$6, \$1 }' printed | sort -n | head -n 1 | cut -d' ' -f2" '' affine
    near 'tail -n 1 printed' '' 'NEW 514879.915 3381454.265' 0.005
    [[ -s site.svg ]]
}

@test "levelled-heights.sh meets its check points within the noise" {
    near "'$EXAMPLES/levelled-heights.sh' | grep -E '^C(04|09|14|19) ' | cut -d' ' -f1-3" '' \
        "$(grep -E '^C(04|09|14|19) ' "$EXAMPLES/city-beijing54.txt" | cut -d' ' -f1-3)" 0.03
}

@test "site-calibration.sh drops the two bad values, meets its check points and sets out" {
    "$EXAMPLES/site-calibration.sh" >results
    near "grep '^CP[49],' results | cut -d, -f1,3-5" '' "$(grep '^CP[49] ' "$EXAMPLES/site-control.txt")" 0.015
    gives "awk '\$3 == \"rejected\" || \$8 == \"rejected\" { print \$2 }' site.job" '' 'CP2\nCP7'
    near 'tail -n 5 results | geochain -f site.job | tail -n 1 | cut -d, -f1-4' '' 'B2,1480.0,5460.0,15.0' 0.0002
    near 'tail -n 5 results | crs2crs from=4326 to=site.wkt | tail -n 1 | cut -d, -f1-3' '' 'B2,1480.0,5460.0' 0.0002
}

@test "as-built.sh finds the pile that is off, and leaves a record that can be checked" {
    try "'$EXAMPLES/as-built.sh'" ''
    exits 0
    says 'B1 is off by 0.038'
    near "grep '^[AB]' built.tsv" '' 'A1 0.006 -0.008 0.004 0.010\nA2 -0.004 0.012 -0.002 0.013
B1 0.031 0.022 -0.007 0.038\nB2 -0.011 0.007 0.009 0.013' 0.0005
    near "geochain -f site.job set-out.csv | pointdiff '$EXAMPLES/site-design.csv' - | grep RMS" '' '# RMS 0 0 0 0' 0.0001
    [[ $(grep -c '<circle' built.svg) -eq 2 ]]
    ! command -v sha256sum || sed -n 's/^# sha256 //p' built.job | sha256sum -c
}

@test "the README's plot is the one that site-calibration.sh draws" {
    grep -qF '](examples/site-calibration.svg)' "$ROOT/README.md"
    "$EXAMPLES/site-calibration.sh" >/dev/null
    cmp site.svg "$EXAMPLES/site-calibration.svg" || { echo 'run the script, and copy site.svg over the old plot' && false; }
}

@test "no heading of the manual starts with a word that mdoc takes for a macro" {
    run -1 grep -E '^\.S[hs] (.* )?(An|At|Ad|Do|No|So|Op|Em|Ms|Va) ' "$ROOT"/man/*
}

@test "old-city.sh drops the moved mark, and brings the parcels within 15 mm of the truth" {
    near "'$EXAMPLES/old-city.sh' | tail -n 4" '' '101,418151.355,5633307.652,stone\n102,418203.009,5633321.533,pipe
103,418191.756,5633366.332,stone\n204,414941.874,5636066.647,bolt' 0.015
    says 'T042 is rejected'
    grep -q 'class="surface"' city.svg
}

@test "bash completes options, keys and their choices from the tool's own tables" {
    cp "$ROOT/lib/cli/completion.sh" ecef2geo
    touch 'pm points.txt'
    completes() {
        gives "source ./ecef2geo; complete -p ecef2geo >/dev/null && COMP_LINE='$1' COMP_POINT=${#1} COMP_WORDBREAKS=' =' &&
            _datumpipe ${1%% *}; IFS=,; echo \"\${COMPREPLY[*]}\"" '' "$2"
    }
    completes 'ecef2geo --out' '--out-angles='
    completes 'ecef2geo --out-angles=d' 'deg,dms'
    completes 'ecef2geo -d ellps=CGCS' 'CGCS2000'
    completes 'ecef2geo pm' 'pm=,pm points.txt'
    completes 'ecef2geo --reje' ''
    completes 'fit1d model=p' 'plane,poly2,poly3'
}

@test "no line of the README or of the manual is wider than 80 columns" {
    too_wide() {
        LC_ALL=C tr -d '\200-\277' | awk 'length > 80 { print; found = 1 } END { exit !found }'
    }
    run ! too_wide <"$ROOT/README.md"
    command -v mandoc || skip 'needs mandoc'
    for page in "$ROOT"/man/*; do
        mandoc -Tutf8 "$page" | LC_ALL=C sed $'s/[\x80-\xBF]//g; s/.\b//g' >shown
        grep -q '^NAME' shown
        run ! too_wide <shown
    done
}
