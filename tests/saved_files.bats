#!/usr/bin/env bats
# Files with end marks, and records of runs, as release 1.3.0 saved them. They must never be edited:
# later releases must open them.
load helpers

# opens_only_whole FILE COMMAND INPUT OUTPUT TOLERANCE: the command reads the file as ./saved.
opens_only_whole() {
    cp "$DATA/$1" saved
    near "$2 --fatal-warnings" "${@:3}"
    sed '$d' "$DATA/$1" >saved
    refuses "$2" "$3" 2 'cut short'
}

# The expected values are the files' own numbers, the truth of the made-up data, or from cct.
RIG='53.80939444 2.12955 73' RIG_ON_ED50='442774.214 5962877.666 73'

@test "a saved parameter file opens whole, and not without its end mark" {
    opens_only_whole format1/helmert-marked.par 'helmert -f saved' '0 0 0' '84.87 96.49 116.95' 1e-6
    opens_only_whole format1/affine2d-marked.par 'affine2d -f saved' '2500.0 1500.0' '514879.915 3381454.265' 0.005
}

@test "so does a saved job" {
    opens_only_whole job1/shown-marked.job 'geochain -f saved' "$RIG" "$RIG_ON_ED50" 0.001
    opens_only_whole job1/site-marked.job 'geochain -f saved' "$(grep '^CP4 ' "$EXAMPLES/site-gnss.txt")" \
        "$(grep '^CP4 ' "$EXAMPLES/site-control.txt")" 0.015
}

@test "so does a saved table of nodes" {
    nodes() {
        awk "!/^#/ { printf $2 }" "$DATA/grid1/$1"
    }
    # shellcheck disable=SC2016
    opens_only_whole grid1/plan-marked.grid 'gridshift grid=./saved' "$(nodes plan-marked.grid '"%.1f %.1f\n", $1, $2')" \
        "$(nodes plan-marked.grid '"%.5f %.5f\n", $1 + $3, $2 + $4')" 1e-6
    # shellcheck disable=SC2016
    opens_only_whole grid1/heights-marked.grid 'vshift grid=./saved' "$(nodes heights-marked.grid '"P %.1f %.1f 0.0\n", $1, $2')" \
        "$(nodes heights-marked.grid '"P %.1f %.1f %.5f\n", $1, $2, $3')" 1e-6
}

@test "a saved record runs again, gives the files that it names, and knows its grid" {
    opens_only_whole record1/crs2crs.job 'geochain -f saved' "$RIG" "$RIG_ON_ED50" 0.001
    cp -R "$DATA"/{record1,grid1} .
    cd record1
    export PROJ_DATA=../grid1
    quiet 'geochain -f crs2crs.job points.csv | cmp - ed50.csv' ''
    quiet 'geochain -f geochain.job old.txt | cmp - new.txt' ''
    if command -v sha256sum; then
        gives "sed -n 's/^# sha256 //p' crs2crs.job geochain.job | sha256sum -c | grep -c OK" '' 5
    fi
    echo '# edited' >>../grid1/plan-marked.grid
    warns 'geochain -f geochain.job old.txt' '' 'plan-marked.grid'
}
