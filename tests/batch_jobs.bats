#!/usr/bin/env bats
# What a script can rely on: exit status, #ERR lines, -o, streaming and memory.
load helpers
load grids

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

@test "a wrong command line fails the last stage, and writes to nothing but a pipe" {
    refuses "$G -p 10" "$POINT" 2 '0 to 9'
    [[ ! -s stdout ]]
    for middle in 'helmert rx=1' 'helmert --nonsense' 'helmert tx=1 -p x' 'helmert -o other tx=x'; do
        gives "echo old >f; geo2ecef | $middle | ecef2geo -o f; echo \$?; cat f" "$POINT" '1\nold'
    done
    gives 'helmert tx=x | wc -l | tr -d " "; helmert tx=x --show | wc -l | tr -d " "' '' '1\n0'
}

# shellcheck disable=SC2016
@test "a refused EPSG code fails the last stage" {
    gives 'echo old >f; sh -c "$(epsgparam --pipeline 999999)" | geo2tm utm=33n -o f; echo $?; cat f' "$POINT" '1\nold'
    refuses 'sh -c "$(epsgparam --pipeline 999999) -p 1"' "$POINT" 2 999999
    refuses 'sh -c "$(epsgparam --pipeline --at 40,116 1314)"' "$POINT" 2 'not valid'
    refuses 'sh -c "$(epsgparam --pipeline "x; touch gotcha")"' "$POINT" 2 'not an EPSG code'
    [[ ! -e gotcha ]]
    refuses 'geoshift $(epsgparam 999999)' "$POINT" 2 'has failed'
}

# ends_refused COMMAND STATUS: all the remarks come out, and then the #ERR line.
ends_refused() {
    refuses "$1" '' "$2" 'no transformation'
    sed '$d' stdout | cmp - remarks
    tail -n 1 stdout | grep -q '^#ERR crs2crs: no transformation'
}

@test "a job that is refused after its output has begun ends that with a whole #ERR line" {
    seq -f '# remark %g of a long preamble, which does not fit into one buffer' 20000 >remarks
    { cat remarks && echo 12.25 55.5; } >points
    ends_refused 'crs2crs from=4230 to=4258 points' 2
    ends_refused 'crs2crs from=4230 to=4258 points | geoshift' 1
}

@test "-o to a descriptor's name writes to that descriptor" {
    ln -s /dev/stdout link
    for name in /dev/stdout /dev/fd/1 /dev/../dev/stdout link; do
        gives "echo earlier >log; $G -o $name >>log; cat log" "$POINT" "earlier\n$XYZ"
    done
    gives "echo earlier >log; $G -o /dev/stderr 2>>log; $G -o /dev/fd/7 stdin 7>>log; cat log" "$POINT" "earlier\n$XYZ\n$XYZ"
    gives "$G -o /dev/stdout nowhere | cut -c1-4" '' '#ERR'
    refuses "$G -o /dev/fd/3 stdin 3>&-" "$POINT" 2 'cannot write'
    [[ $(cat stdin) == "$POINT" ]]
}

@test "no file takes the place of a closed descriptor" {
    gives "$G -o f 2>&-; cat f" "7 $POINT" "7 $XYZ"
    gives "echo old >f; $G -o f <&-; echo \$?; cat f" '' '2\nold'
    gives "$G stdin >&-; echo \$?; cat stdin; echo" "$POINT" "2\n$POINT"
    gives "$G -o f stdin <&- >&- 2>&-; cat f" "7 $POINT" "7 $XYZ"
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

@test "no output may be an input, whichever is named first" {
    cp "$EXAMPLES"/{town.prj,site-pairs.txt,site-receiver.csv,site-control.csv} "$DATA"/grid1/plan.grid .
    echo tx=1 >p && echo 'helmert -f p' >j && echo 'helmert -f p -o p' >own && echo S03 >list && echo "$POINT" >points
    gtx 50 0 3 4 5 lat >geoid.gtx
    ln -s p link
    before=$(cksum town.prj site-* plan.grid p j list points geoid.gtx)
    for command in 'helmert -f p -o p' 'helmert -f p -o link' 'helmert -f p --show -o p' 'helmert -f p >>p' \
        'geochain -f j -o j' 'geochain -f j -o p' 'geochain -f own' 'crs2crs from=4258 to=town.prj -o town.prj' \
        'crs2crs from=4326 to=4230 via=p -o p' 'crs2crs from=4326 to=4230 --show points -o points' \
        'geo2ecef --show points -o points' 'gridshift grid=plan.grid -o plan.grid' \
        'crs2crs from=4979 to=25833+5773 geoid=geoid.gtx -o geoid.gtx' 'fit2d -o site-pairs.txt <site-pairs.txt' \
        'fit2d --plot=site-pairs.txt site-pairs.txt' 'fit2d --check=@list --residuals=list site-pairs.txt' \
        'fitsite geoid=geoid.gtx -o geoid.gtx site-receiver.csv site-control.csv'; do
        refuses "$command" "$POINT\n" 2 'both input and output; give the output its own file'
    done
    [[ $(cksum town.prj site-* plan.grid p j list points geoid.gtx) == "$before" ]]
    gives "$G -o points <points; cat points" '' "$XYZ"
}

@test "-o warns before it replaces points with none" {
    for input in '' '\n' '# exported today\n'; do
        gives "echo old >f; $G -o f --fatal-warnings; echo \$?; cat f" "$input" '2\nold'
        says 'no points.*--allow-empty'
        quiet "$G -o f --allow-empty && cmp f stdin && $G -o f stdin && $G -o new stdin && $G -o /dev/null stdin" "$input"
    done
    warns "echo old >f; $G -o f && test ! -s f" '' 'no points'
    quiet "seq 9 >f; $G -o f - /dev/null" "$POINT"
}

needs_acls() {
    mkdir out && touch out/f
    setfacl -m u:nobody:rw,g::-,o::- out/f 2>/dev/null || skip 'needs setfacl, and a file system with ACLs'
}

@test "-o keeps a file's ACL, or its lack of one, whatever the folder's default" {
    needs_acls
    touch out/plain out/shut && chmod 640 out/plain && chmod 644 out/shut && setfacl -m u:nobody:- out/shut
    for default in '' u:daemon:rw; do
        [[ ! $default ]] || setfacl -d -m $default out
        for file in out/{f,plain,shut}; do
            gives "umask 077; $G -o $file; getfacl -c $file | xargs" "$POINT" "$(getfacl -c "$file" | xargs)"
            silent
        done
    done
}

@test "-o gives a new file what > gives it under a folder's default ACL" {
    needs_acls
    for default in u:nobody:rw,g::-,o::- g::-,o::- g::rw,o::r; do
        setfacl -k out && setfacl -d -m $default out && rm -f out/{new,shell} && : >out/shell
        gives "umask 022; $G -o out/new; getfacl -c out/new | xargs" "$POINT" "$(getfacl -c out/shell | xargs)"
    done
}

@test "-o does not pass a lost group's rights to the new group" {
    without_chown='setpriv --bounding-set=-chown --clear-groups'
    { ((EUID == 0)) && $without_chown true; } || skip 'needs root and setpriv'
    for modes in 660:600 664:644 606:600 4664:644; do
        touch f && chown 12345:12345 f && chmod ${modes%:*} f
        gives "$without_chown $G -o f; find f -perm ${modes#*:}" "$POINT" f
        says 'f has lost its group'
    done
    chown 12345:12345 f && chmod 660 f
    gives "$G -o f; find f -perm 660 -user 12345 -group 12345" "$POINT" f
    setfacl -m u:nobody:rw,g::rw,o::r f 2>/dev/null || return 0
    gives "$without_chown $G -o f; getfacl -c f | xargs" "$POINT" 'user::rw- user:nobody:rw- group::r-- mask::rw- other::r--'
}

@test "-o outlives the signals that do not end a process" {
    mkdir out
    mkfifo feed
    $G -o out/f <feed 3>&- &
    exec 8>feed
    eventually has_temporary
    for signal in WINCH URG CHLD CONT; do kill -s $signal $!; done
    echo "$POINT" >&8
    exec 8>&-
    wait $!
    [[ $(cat out/f) == "$XYZ" ]]
}

# A signal that is ignored from the start stays so, as HUP is under nohup and ALRM under GNU parallel.
is_ignored() {
    bash -c "kill -s $1 \$\$; true" 2>/dev/null
}

@test "-o leaves no temporary file after a signal" {
    mkdir out
    mkfifo feed
    ulimit -c 0
    # musl keeps the first of glibc's real-time signals for itself.
    for signal in TERM HUP USR1 USR2 ALRM PIPE XCPU VTALRM PROF SYS TRAP ABRT ILL FPE SEGV BUS IO PWR STKFLT RTMIN+1 RTMAX; do
        # A sanitizer keeps the faults for itself.
        [[ -z ${SANITIZED:-} || ! $signal =~ SEGV|BUS|FPE ]] || continue
        [[ $(uname) == Linux || ! $signal =~ IO|PWR|STKFLT|RT ]] || continue
        ! is_ignored $signal || continue
        geo2ecef -o out/f <feed 3>&- &
        exec 8>feed
        eventually has_temporary
        kill -s $signal $!
        exec 8>&-
        status=0
        wait $! || status=$?
        [[ $status -gt 128 && -z $(ls -A out) ]]
    done
}

# ends SIGNAL COMMAND: the command, which must be one that execs, gets the signal once it has written
# to a pipe. The pipe is read only after its death, into the file "got".
ends() {
    local status=0 first
    rm -f pipe && mkfifo pipe
    bash -c "exec $2" >pipe 3>&- 8>&- &
    exec 9<pipe
    read -r first <&9
    kill -s "$1" $!
    [[ $(uname) == Linux ]] || { echo "$first" && cat <&9; } >got
    wait $! || status=$?
    [[ $(uname) != Linux ]] || { echo "$first" && cat <&9; } >got
    exec 9<&-
    [[ $(kill -l $status) == "$1" ]]
}

@test "a stage that is ended writes whole lines and then #ERR, so the next keeps its file" {
    yes "$POINT" | head -n 200000 >many
    mkfifo feed
    exec 8<>feed
    for signal in TERM HUP USR1; do
        ! is_ignored $signal || continue
        for command in "$G many" "$G feed" "$G --keep-form --append many"; do
            [[ $command != *feed ]] || echo "$POINT" >&8
            ends $signal "$command"
            gives "sed 's/^$POINT //' got | uniq" '' "$XYZ\n#ERR geo2ecef: ended by a signal, so the rest is missing"
        done
    done
    gives 'echo old >f; ecef2geo -c 4,5,6 -o f got; echo $?; cat f' '' '1\nold'
}

@test "a signal does not cut a line that is longer than the buffers" {
    awk -v point="$POINT" 'BEGIN { for (remark = "x"; length(remark) < 3e5;) remark = remark remark; for (i = 0; i < 9; i++) print point, substr(remark, 1, 3e5) }' >long
    ends TERM "$G long"
    gives "awk '{ print /^#ERR/ ? \$1 : length(\$4) }' got | uniq" '' '300000\n#ERR'
}

@test "a stage that is ended does not wait for ever for a pipe that nobody reads" {
    # Each stage has its own feed, for one that has not stopped yet would take the next one's point.
    mkfifo pipe feed7 feed8
    exec 9<>pipe 8<>feed8 7<>feed7
    stages=()
    for feed in 7 8; do
        $G feed$feed >pipe 3>&- &
        stages+=($!)
        echo "$POINT" >&$feed
        read -r <&9
        kill -s STOP $!
    done
    # The first to end makes the pipe as wide as it can be, and yes then fills it.
    yes >pipe 3>&- 9>&- &
    for stage in "${stages[@]}"; do
        kill -s TERM "$stage" && kill -s CONT "$stage"
        status=0
        wait "$stage" || status=$?
        [[ $(kill -l $status) == TERM ]]
        sleep 0.2
    done
    kill $!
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
