#!/usr/bin/env bats
# What a script can rely on: exit status, #ERR lines, -o, streaming and memory.
load helpers

G='geo2ecef -p 3'
MIXED="$POINT\n55.5 oops 100\n$POINT\n"
ERROR='#ERR geo2ecef: field 2 (oops) is not an angle: 55.5 oops 100'

# Waits until a command succeeds, for up to 20 seconds.
eventually() {
    for _ in $(seq 400); do
        ! "$@" || return 0
        sleep 0.05
    done
    return 1
}

has_temporary() {
    compgen -G 'out/.datumpipe-*' >/dev/null
}

@test "a bad record is kept, named and counted" {
    gives "$G" "$MIXED" "$XYZ\n$ERROR\n$XYZ" 1
    says '^geo2ecef: stdin:2: field 2'
    try "yes 91.5 0 | head -n 300 | $G" ''
    [[ $(wc -l <stdout) -eq 300 && $(wc -l <stderr) -eq 21 ]]
    says '300 bad records'
}

@test "a failure reaches the last stage without pipefail" {
    gives 'geo2ecef | helmert tx=0 | helmert tx=0 -p 3' "$MIXED" "$XYZ\n$ERROR\n$XYZ" 1
    refuses 'geo2ecef nowhere.txt | ecef2geo' '' 1 'earlier stage'
    refuses 'helmert -f nowhere.par | ecef2geo' '' 1 'nowhere.par'
    refuses "geo2ecef \$'no\\n1.5 2.5 3.5' | ecef2geo" '' 1 'earlier stage'
}

@test "an unreadable file is exit 2, and the other files are still read" {
    try "$G . -" "$POINT"
    exits 2
    [[ $(tail -n 1 stdout) == "$XYZ" ]]
}

@test "a wrong command line writes nothing" {
    refuses "$G -p 10" "$POINT" 2 '0 to 9'
    [[ ! -s stdout ]]
}

@test "--strict stops at the first bad record" {
    gives "$G --strict" "$MIXED" "$XYZ\n$ERROR" 1
    gives "$G --strict" "#ERR x\n$POINT" '#ERR x' 1
    gives 'polyxform A0=1 extent=0,0,9,9 -p 0 --strict | cut -c1-4' '1.5 1\n11.5 1\n2.5 1\noops' '2 1\n#ERR'
}

@test "-o replaces its file only on success, and leaves nothing behind" {
    mkdir out
    echo old >out/f
    gives 'geo2ecef | ecef2geo -o out/f; echo $?; cat out/f; ls -A out' "$MIXED" '1\nold\nf'
    says 'left as it was'
    gives "$G -o out/f nowhere; $G -o out/f -f nowhere; $G -o out/new -c 9; cat out/f; ls -A out" '' 'old\nf'
    gives "$G -o out/f; cat out/f; ls -A out" "$POINT" "$XYZ\nf"
}

@test "-o keeps the mode and the link, and may name the input" {
    echo "$POINT" >real
    chmod 640 real
    ln -s real link
    gives "$G -o link link; cat real; find real -perm 640; find link -type l" '' "$XYZ\nreal\nlink"
    gives "umask 077; $G -o new; find new -perm 600" "$POINT" new
    gives "$G -o /dev/null; test -c /dev/null && echo device" "$POINT" device
    refuses "$G -o no/folder" "$POINT" 2 'cannot write no/folder'
    refuses "$G real >>real" '' 2 'both input and output'
}

@test "-o leaves no temporary file after a signal" {
    mkdir out
    mkfifo feed
    for signal in TERM HUP USR1; do
        geo2ecef -o out/f <feed 3>&- &
        exec 8>feed
        eventually has_temporary
        kill -s $signal $!
        status=0
        wait $! || status=$?
        exec 8>&-
        [[ $status -gt 128 && -z $(ls -A out) ]]
    done
}

@test "a failed write is exit 2" {
    [[ -w /dev/full ]] || skip 'no /dev/full'
    for command in geo2ecef 'geo2ecef --help' 'helmert tx=1 --show' 'epsgparam 1314' "fit2d '$EXAMPLES/site-pairs.txt'"; do
        refuses "$command >/dev/full" "$POINT" 2 'cannot write.*space'
    done
    mkdir out
    gives "yes $POINT | head -n 999 | (ulimit -f 1; $G -o out/f); echo \$?; ls -A out" '' 2
}

@test "a closed pipe ends the tool quietly, even if SIGPIPE is ignored" {
    gives "yes $POINT 2>/dev/null | $G | head -n 1" '' "$XYZ"
    [[ ! -s stderr ]]
    gives "trap '' PIPE; yes $POINT 2>/dev/null | $G | head -n 1" '' "$XYZ"
    [[ ! -s stderr ]]
}

@test "output flows while the input stays open" {
    mkfifo feed
    { geo2ecef <feed | helmert tx=0 -p 3 >flow; } 3>&- &
    exec 8>feed
    printf 'name lat lon h\r\nP1 %s\r' "$POINT" >&8
    eventually grep -q "P1 $XYZ" flow
    exec 8>&-
    wait $!
}

@test "--progress speaks on standard error" {
    gives "$G --progress" "$POINT\n$POINT\n" "$XYZ\n$XYZ"
    says 'stdin: 2 lines.*done'
}

@test "memory stays under 4 MB, for 1 line and for 10 million" {
    [[ -z ${SANITIZED:-} && $(uname) == Linux ]] || skip 'the figure is for a plain Linux build'
    one=$(echo "$POINT" | stopwatch 1 geo2ecef | cut -d' ' -f2)
    many=$(yes "$POINT" | head -n 1000000 | stopwatch 1 geo2ecef | cut -d' ' -f2)
    most=$(yes "$POINT" | head -n 10000000 | stopwatch 1 geo2ecef | cut -d' ' -f2)
    echo "$one $many $most kB"
    ((one < 4000 && most < 4000 && most < many + 400))
}

@test "GNU parallel gives the bytes of a single run, and fails with a bad record" {
    parallel --version 2>/dev/null | grep -q GNU || skip 'needs GNU parallel'
    export PARALLEL_HOME=$PWD
    awk 'BEGIN { for (i = 1; i < 20000; i++) printf "%d,%d,%.5f,%d,x\n", i, i % 89, i % 170 + 0.25, i % 7 }' >big.csv
    job='geo2ecef -c 2,3,4 | helmert tx=84.87 -c 2,3,4 | ecef2geo -c 2,3,4'
    recipe="parallel --will-cite --pipepart -k -a big.csv --block 50k --halt now,fail=1 '$job'"
    gives "$recipe | cksum" '' "$(sh -c "$job" <big.csv | cksum)"
    gives "${recipe/--pipepart/--pipepart --sshlogin :} | cksum" '' "$(sh -c "$job" <big.csv | cksum)"
    echo '7,91,0,0,x' >>big.csv
    try "$recipe" ''
    exits 1
}
