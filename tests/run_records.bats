#!/usr/bin/env bats
# --record. The sums are checked by sha256sum, and the grids are stand-ins.
load helpers
load grids
load routes

JOB='crs2crs from=4937 to=27700+5701 -p 3'

setup() {
    command -v sha256sum || skip 'needs sha256sum'
    cd "$BATS_TEST_TMPDIR" || return
    mkdir grids
    cp "$ALL"/uk_os_{OSGM15_GB,OSTN15_NTv2_OSGBtoETRS}.tif grids
    export PROJ_DATA=grids XDG_DATA_HOME=$PWD HOME=$PWD
    printf 'name,lat,lon,ellh\nA,53.38,-1.47,150.0\nB,53.39,-1.46,160.0\n' >in.csv
}

has() {
    for pattern in "${@:2}"; do
        grep -qE -- "$pattern" "$1" || { cat "$1" && echo "expected: $pattern" && return 1; }
    done
}

# checks RECORD COUNT: so many files have their sums, by the manual's command.
checks() {
    gives "set -o pipefail; sed -n 's/^# sha256 //p' $1 | sha256sum -c | grep -c ': OK$'" '' "$2"
    silent
}

sum_of() {
    sha256sum <"$1" | cut -c1-64
}

@test "a record says what was run, can be checked, and runs again" {
    SOURCE_DATE_EPOCH=1700000000 TZ=JST-9 $JOB -q -o out.csv --record=run.job in.csv
    has run.job "^# Command  ${JOB/+/.} -q -o out.csv --record=run.job in.csv$" \
        "crs2crs $(crs2crs --version | sed -n '1s/.* //p'), .* v13.102$" '^# Time     2023-11-14 22:13:20 UTC' \
        'succeeded .*: 2 points, 0 bad' '^# By .*OSGB36.* 0.03 m' 'In all, .*heights .* 0.008 m' 'No warnings'
    checks run.job 4
    quiet 'geochain -f run.job --fatal-warnings in.csv | cmp - out.csv' ''
}

@test "the time is today's unless SOURCE_DATE_EPOCH gives one, and then two records are the same" {
    before=$(date -u +%F)
    env -u SOURCE_DATE_EPOCH geochain -e 'geo2tm utm=30n' --record=run.job in.csv
    has run.job "^# Time     ($before|$(date -u +%F)) [0-9:]{8} UTC$"
    for copy in one two; do
        SOURCE_DATE_EPOCH=0 $JOB --record=run.job in.csv && cp run.job $copy
    done
    cmp one two
    has one '1970-01-01 00:00:00 UTC'
    for bad in -1 1.5 x 253402300800; do
        refuses "SOURCE_DATE_EPOCH=$bad $JOB --record=run.job in.csv" '' 2 'SOURCE_DATE_EPOCH is not'
    done
}

@test "a published accuracy of 0 reads by definition, but not in --show" {
    job='crs2crs from=9989 to=9988 -q'
    $job --record=none.job <<<'50 8 100'
    has none.job 'No transformation was needed'
    job='crs2crs from=4807 to=4275'
    $job --record=run.job <<<'48 0'
    has run.job '^# By   EPSG 1763, .*exact by definition'
    run ! grep ' 0 m' run.job
    $job --show --at 48,2.3 | has - 'accurate to 0 m'
}

@test "every message is in it, also the notes that -q hides, but not the progress" {
    printf 'A 53.38 -1.47 150\nB 53.39 -1.46 -9999\nC 53.39 -1.4x 160\n' >odd.txt
    try "$JOB --progress --record=run.job odd.txt" ''
    exits 1
    has run.job 'FAILED .exit status 1.: 2 points, 1 bad' '^#   odd.txt:2: warning: ' '^#   odd.txt:3: field 3'
    run ! grep -E 'No warnings|MB, done|using' run.job
    crs2crs from=9989 to=4937 -q --record=run.job <<<'50 8 100 2025.5'
    has run.job "^#   stdin:1: reading each point's year" '^# Epoch    each result is at the epoch of its own point'
    crs2crs from=9989 to=4937 t=2025 -q --record=run.job <<<'50 8 100'
    has run.job '^# Epoch    the results are at epoch 2025'
}

@test "a pipe is read once, and has its sum apart from those that can be checked" {
    awk 'BEGIN { for (i = 0; i < 30000; i++) printf "P%d 53.%05d -1.47 150.0\r\n", i, i }' >many.txt
    dribble 4093 crs2crs from=4937 to=27700+5701 --keep-form --record=run.job <many.txt | cat >out.txt
    has run.job '30000 points, 0 bad' "standard input: $(($(wc -c <many.txt))) bytes" "^#   $(sum_of many.txt)$" "^#   $(sum_of out.txt)$"
    checks run.job 2
    cp in.csv copy.csv
    $JOB --record=run.job <(cat copy.csv) /dev/stdin <in.csv
    [[ $(grep -c "^#   $(sum_of in.csv)$" run.job) -eq 2 ]]
}

@test "definitions, parameters and jobs have their sums, as they are on the disk" {
    printf '\xff\xfet\0x\0=\0001\0\r\0\n\0' >h.par
    printf 'geo2ecef | helmert -f h.par | ecef2geo\n' >own.job
    geochain -f own.job --record=run.job -o out.csv in.csv in.csv
    checks run.job 5
    rm h.par
    quiet 'geochain -f run.job in.csv in.csv | cmp - out.csv' ''
    echo from=4258 >keys
    crs2crs -f keys to="$EXAMPLES/town.prj" --record=run.job "$EXAMPLES/rover.csv"
    checks run.job 3
}

@test "a file that is replaced by its results keeps its old sum in words" {
    cp in.csv old.csv
    $JOB -o in.csv --record=run.job in.csv
    checks run.job 3
    has run.job 'in.csv, before it was replaced' "^#   $(sum_of old.csv)$"
}

@test "a failed run has a record, however it ends, and keeps the old output" {
    echo old >out.csv
    { cat in.csv && echo 'C,53.39,-1.4x,160' && seq -f 'P%g,53.38,-1.47,150.0' 30000; } >bad.csv
    try "$JOB --strict -o out.csv --record=run.job bad.csv" ''
    has run.job 'FAILED .exit status 1.: 2 points, 1 bad' 'out.csv is left as it was' 'nothing, because -o'
    checks run.job 3
    sed '3s/160.0/-9999/' bad.csv >odd.csv
    try "$JOB --fatal-warnings -o out.csv --record=run.job odd.csv" ''
    has run.job 'FAILED .exit status 2.: 1 point, 0 bad' 'odd.csv:3: warning'
    checks run.job 3
    gives 'cat out.csv' '' old
    for failure in 'from=4937 to=99999|99999' 'from=4937 too=1|too' 'from=4267 to=4277|no transformation' 'from=4326 to=32630 lost.csv|lost.csv: No such'; do
        try "crs2crs ${failure%|*} --record=run.job in.csv" ''
        exits 2
        has run.job 'FAILED .exit status 2' "^# [^C].*${failure#*|}" '^#end-of-file$'
    done
    [[ -z $(find . -name '.datumpipe*') ]]
}

@test "a signal leaves a record that says so" {
    $JOB --record=run.job in.csv
    mkfifo pipe
    $JOB --record=run.job pipe >out.csv 3>&- &
    exec 5>pipe
    kill $!
    wait $! || true
    exec 5>&-
    has run.job '--record=run.job pipe$' 'FAILED: ended by a signal'
    refuses 'geochain -f run.job in.csv' '' 2 'this record has no steps'
    [[ -z $(find . -name '.datumpipe*') ]]
}

@test "if the record cannot be written, the output is not replaced" {
    echo old >out.csv
    refuses "$JOB -o out.csv --record=no/run.job in.csv" '' 2 'cannot write no/run.job'
    [[ ! -w /dev/full ]] || refuses "$JOB -o out.csv --record=/dev/full in.csv" '' 2 'cannot write /dev/full'
    gives 'cat out.csv' '' old
}

@test "the record never takes the place of another file of the run" {
    $JOB --record=run.job in.csv >out.csv
    cp "$EXAMPLES/town.prj" .
    echo 'geo2tm utm=30n in.csv' >own.job
    ln -s in.csv link
    files=(in.csv run.job town.prj grids/uk_os_OSGM15_GB.tif)
    sha256sum "${files[@]}" >sums
    while read -r command; do
        refuses "$command" '' 2 'its own|no record'
        sha256sum -c sums
    done <<END
$JOB --record=in.csv in.csv
$JOB --record=link <in.csv
$JOB --record=new -o ./new in.csv
$JOB --record=out.csv in.csv >out.csv
$JOB --record=- in.csv
$JOB --record=/dev/stdout in.csv
$JOB --record=grids/uk_os_OSGM15_GB.tif in.csv
crs2crs from=4258 to=town.prj --record=town.prj in.csv
crs2crs from=99999 to=town.prj --record=town.prj in.csv
geochain -f run.job --record=run.job in.csv
geochain -f own.job --record=in.csv
END
    refuses "$JOB --show --record=new in.csv" '' 2 'does not go with --record'
}

@test "names with blanks, line breaks and backslashes stay text" {
    names=('a b.csv' $'c\ngeoshift dlat=99\n.csv' 'd\n.csv' $'it\'s $(touch run)\r\\')
    for name in "${names[@]}"; do cp in.csv "$name"; done
    $JOB --record=run.job -o $'out\n\\' "${names[@]}"
    sed -n 's/^# sha256 //p' run.job | grep -Fv '\r' | sha256sum -c >checked
    [[ $(grep -c 'OK$' checked) -eq 6 ]]
    has run.job '^# sha256 \\[0-9a-f]{64}  it.s \$\(touch run\)\\r\\\\$'
    geochain -f run.job --fatal-warnings "${names[@]}" | cmp - $'out\n\\'
    mv $'out\n\\' first
    bash -c "$(sed -n 's/^# Command  //p' run.job)"
    cmp first $'out\n\\'
    [[ ! -e run ]]
}

@test "so do the names of systems, and a grid's name that a job cannot hold is refused" {
    sed 's/PROJCS\["/&x\ngeoshift dlat=99\n/' "$EXAMPLES/town.prj" >odd.prj
    crs2crs from=4258 to=odd.prj --record=run.job "$EXAMPLES/rover.csv" >out.csv
    crs2crs from=4258 to=odd.prj --show >shown.job
    run ! grep '^geoshift dlat=99' run.job shown.job
    cp "$ALL/geoid" $'a\nb'
    refuses "crs2crs from=4979 to=4979 geoid=\$'a\\nb' --record=run.job in.csv" '' 2 'rename the file'
    run ! grep -v '^#' run.job
}

@test "a command with hundreds of files still gives a job that runs" {
    mapfile -t files < <(yes "./././././././././././././././././in.csv" | head -n 300)
    $JOB --record=run.job -o out.csv "${files[@]}"
    [[ $(awk 'length > 5000' run.job) == '' ]]
    quiet 'geochain -f run.job in.csv' ''
}

@test "a grid that differs from the recorded one gets a warning, wherever it lies" {
    $JOB --record=run.job in.csv
    mv grids moved
    export PROJ_DATA=moved
    mv moved/uk_os_OSTN15_NTv2_OSGBtoETRS.tif moved/OSTN15_NTv2_OSGBtoETRS.gsb
    quiet 'geochain -f run.job in.csv' ''
    echo >>moved/OSTN15_NTv2_OSGBtoETRS.gsb
    warns 'geochain -f run.job in.csv' '' 'OSGBtoETRS.gsb differs from the recorded one'
    [[ $(grep -c warning stderr) -eq 1 ]]
    sed 's/$/\r/' run.job >dos.job
    refuses 'geochain -I -f dos.job --fatal-warnings in.csv' '' 2 'differs'
    grep -v '^# Record' run.job >own.job
    quiet 'geochain -f own.job in.csv' ''
}

@test "under via=each it lists the routes, and cannot be run" {
    printf 'L 38.72 -9.14\nP 48.85 2.35\nQ 48.86 2.35\n' | crs2crs from=4230 to=4258 via=each -q --record=run.job
    gives "grep -A1 'route of' run.job | cut -d, -f1" '' '# The route of 1 point:\n# By   EPSG 5040\n--\n# The route of 2 points:\n# By   EPSG 1650'
    echo other >failed.job
    try 'crs2crs from=4230 to=4258 via=each --record=failed.job' 'L 38.72 -9.14\nP 48.8x 2.35\n'
    has failed.job '1 point, 1 bad' 'EPSG 5040'
    refuses 'geochain -f run.job' '48.85 2.35' 2 'no steps, because its run took via=each'
}

@test "a pipeline of PROJ, and a job run backwards, are recorded as they ran" {
    geochain --record=run.job -e '+proj=pipeline +step +proj=axisswap +order=2,1 +step +proj=utm +zone=30' in.csv >out.csv
    quiet 'geochain -f run.job in.csv | cmp - out.csv' ''
    geochain -I --record=back.job -e 'geo2tm utm=30n | affine2d x0=5' out.csv >back.csv
    quiet 'geochain -f back.job out.csv | cmp - back.csv' ''
}
