#!/usr/bin/env bats
# Files that have been cut short. The expected result is always that of the whole file.
load helpers

# cut_anywhere FILE COUNT COMMAND: cuts the file at seeded bytes, and runs the command on each piece,
# which it finds as `piece`. A run that neither fails nor warns must give the first lines of what the
# whole file gives. With SAME=1, it must give all of them.
cut_anywhere() {
    local LC_ALL=C text whole got sizes size from=${FROM:-1} noticed=0
    set -o pipefail
    IFS= read -rd '' text <"$1" || true
    cp "$1" piece
    whole=$(eval "$3" 2>said)$'\n'
    [[ $whole == *[0-9]* && $(<said) != *warning* ]] || { cat said && return 1; }
    sizes=$(awk -v count="$(seeds "$2" | wc -l)" -v from="$from" -v size=${#text} \
        'BEGIN { srand(size); while (count--) print from + int(rand() * (size - from)); print size - 15 }')
    for size in $sizes; do
        printf %s "${text:0:size}" >piece
        if ! got=$(eval "$3" 2>said)$'\n' || [[ $(<said) == *warning* ]]; then
            ((++noticed))
        elif [[ $whole != "$got"* || (${SAME:-} && $whole != "$got") ]]; then
            echo "$3: $1, cut to $size bytes, gives:" && tail -n 2 <<<"$got" && return 1
        fi
    done
    ((noticed > 0))
}

@test "a parameter file that is cut anywhere is refused, or gives the same point" {
    fit2d -q model=affine -o fit.par "$EXAMPLES/site-pairs.txt"
    SAME=1 cut_anywhere fit.par 60 "affine2d -f piece <<<'1000.5 2000.5'"
    helmert tx=84.87 ty=96.49 tz=116.95 rz=0.554 s=1.25 convention=position_vector --show >shown.par
    SAME=1 cut_anywhere shown.par 60 "helmert -f piece <<<'$XYZ'"
    geoshift dlat=1.5 dlon=2.5 --show >shift.par
    SAME=1 cut_anywhere shift.par 40 "geoshift -f piece <<<'$POINT'"
    refuses 'head -n -2 fit.par >p && affine2d -f p' '1.5 2.5' 2 'p: the file has been cut short.*write it again'
}

@test "so is a job" {
    fitsite -q --reject sigma_h=6mm sigma_v=8mm -o site.job "$EXAMPLES"/site-{receiver,control}.csv
    SAME=1 cut_anywhere site.job 30 "geochain -f piece <<<'52.2 0.12 60'"
    SAME=1 FROM=$(grep -b -m 1 '^[^#]' site.job | cut -d: -f1) cut_anywhere site.job 50 "geochain -f piece <<<'52.2 0.12 60'"
    crs2crs -q from=4326 to=23031 --at 53,2 --show >route.job
    SAME=1 cut_anywhere route.job 50 "geochain -f piece <<<'53.5 2.5 60'"
    refuses 'head -n -2 site.job >j && geochain -f j' '52.2 0.12 60' 2 'j: the file has been cut short'
}

@test "so is a table of nodes" {
    awk 'BEGIN { for (i = 1; i <= 40; i++) { x = 4000 * (i * 0.7548776662 % 1); y = 3000 * (i * 0.569840291 % 1)
        printf "P%d %.3f %.3f %.4f %.4f\n", i, x, y, x + 0.3 * sin(x / 900), y + 0.2 * sin((x + y) / 1200) } }' |
        fit2d -q --distortion=nodes >/dev/null
    SAME=1 cut_anywhere nodes 60 "gridshift grid=./piece <<<'300.5 200.5'"
    row=$(awk '!/^#/ && !seen[$1]++ { x++ } !/^#/ && !other[$2]++ { y++ } END { print x, y }' nodes)
    for count in $row; do
        refuses "head -n -$((count + 1)) nodes >g && gridshift grid=./g" '300.5 200.5' 2 'cut short'
    done
}

# shellcheck disable=SC2016
@test "a marked file may be edited, joined or made words of" {
    geoshift dlat=1deg --show >a.par
    geochain -e 'geoshift dlat=1deg' --show >a.job
    for command in 'geoshift $(<a.par)' 'geoshift "$(xargs <a.par)"' 'geochain -e "$(<a.job)"' "geoshift -f <(sed 's/\$/\\r/' a.par)" \
        "geoshift -f <(grep -v '^#' a.par)" 'geoshift -f <(head -c -1 a.par)' 'geochain -f <(head -c -1 a.job)'; do
        gives "$command -p 0" '1.5 2.5' '2.50000 2.50000'
    done
    for command in 'geochain -f <(cat a.job a.job)' 'geochain -e "$(<a.job) | geoshift dlat=1deg"' \
        'geochain -f <(cat a.job && echo geoshift dlat=1deg)'; do
        gives "$command -p 0" '1.5 2.5' '3.50000 2.50000'
    done
    for command in 'geoshift $(head -n 3 a.par)' 'geochain -e "$(head -n -1 a.job)"' 'geochain -f <(head -n -1 a.job && cat a.job)'; do
        refuses "$command" '1.5 2.5' 2 'cut short'
    done
}

@test "a fit's file opens however long its report is" {
    awk 'BEGIN { for (i = 0; i < 120000; i++) printf "TOPO%d,g,0.12,52.2,60.0,2.000,FIX\n", i }' | cat "$EXAMPLES/site-receiver.csv" - >all.csv
    fitsite -q --reject sigma_h=6mm sigma_v=8mm -o site.job "$EXAMPLES"/site-{receiver,control}.csv
    fitsite -q --reject sigma_h=6mm sigma_v=8mm -o all.job all.csv "$EXAMPLES/site-control.csv"
    (($(wc -c <all.job) > 1048576))
    gives 'geochain -f all.job' '52.2 0.12 60' "$(geochain -f site.job <<<'52.2 0.12 60')"
    { head -c 1048550 /dev/zero | tr '\0' x && printf ' 0.0 0.0 1.0 1.0\nB 5.0 0.0 6.0 1.0\n'; } >pairs
    gives 'fit2d -q -o p pairs && affine2d -f p -p 1' '1.5 2.5' '2.5 3.5'
}

@test "a file of points that is cut anywhere gives the points so far, a warning or a bad record" {
    # awk's format for each line, and the command.
    while IFS='|' read -r format command; do
        awk -v format="$format" 'BEGIN { for (i = 1; i <= 8; i++)
            printf format "\n", "P" i, 50 + i / 7, 8 + i / 11, (i % 3 - 1) * 100 / 3 + i, i * 7, 10 + i * 53 / 11 }' >points
        FROM=$(head -n 1 points | wc -c) cut_anywhere points 36 "$command"
    done <<'END'
%s %.7f %.7f|geo2tm utm=32n <piece
%s %.7f %.7f %.3f|geo2tm utm=32n <piece
%s,%.7f,%.7f,%.3f|cat piece | geo2ecef
%s;%.7f;%.7f;%.3f\r|crs2crs -q from=4258 to=25832 piece
%s\t%.7f\t%.7f\t%.3f\tkerb|geo2ecef piece | cut -f 1-4
%s %.8e %.8e %.4e|geo2ecef piece
%s %d:30:15 %d:%.0s%02d:%02d|cat piece | geo2tm utm=32n
%s,N%.6f,E%.6f|geo2tm utm=32n piece
"%s","%.7f","%.7f"|geo2tm utm=32n piece | grep ,
END
}

@test "so does one of whole numbers, or one whose heights have the most decimals" {
    while IFS='|' read -r format command; do
        awk -v format="$format" 'BEGIN { for (i = 1; i <= 8; i++)
            printf format "\n", 499980 + i * 5, 5499990 + i * 3, 120 + i * 0.37 }' >points
        FROM=$(head -n 3 points | wc -c) cut_anywhere points 36 "$command"
    done <<'END'
%d %d %.2f|cat piece | vshift offset=1
%d,%d,%.2f|tm2geo utm=32n piece
%.1f %.1f %.3f|vshift offset=1 piece
P %d %d|tm2geo utm=32n piece
END
    many=$(printf '500000 5500000 120.25\n%.0s' {1..9})
    warns 'vshift offset=1' "500000.5 5500000.5 120.125\n$many\n500000 5500000 12" 'fewer decimals'
    quiet 'vshift offset=1' '500000 5500000 120.25\n500005 5500000 120.75\n500010 5500000 120.5'
    for last in '500000 99990' '500000 5000' '100 1000' '500000 0'; do
        quiet 'affine2d x0=1' "500000 100010\n$last"
    done
}

@test "a cut line is one with fewer fields or decimals than every line before it" {
    for path in tuned portable careful; do
        export DATUMPIPE_PATH=$path
        for tail in '' ' 12.500' ' 12.500 kerb' ' 12.500 "a b" c d e f g h'; do
            many=$(yes "P 50.1250 8.1250$tail" | head -n 40)
            warns 'cat | geo2tm utm=32n' "$many\nP 50.1250 8.12" 'cut short.*add a line end'
            quiet 'cat | geo2tm utm=32n' "$many\nP 50.1250 8.12\n"
            quiet 'cat | geo2tm utm=32n' "$many\nP 50.12 8.1250$tail"
            quiet 'cat | geo2tm utm=32n' "$many\nP 50.1250 8.12\n$many\nP 50.1250 8.12"
            quiet 'cat | geo2tm utm=32n' "$many\nP 50.1250 8.1250 1.5\n$many\nP 50.1250 8.1250 2.5"
        done
        many=$(yes 'P,50:07:30.125,8:07:30.125,"a,b",c' | head -n 40)
        warns 'cat | geo2tm utm=32n' "$many\nP,50:07:30.125,8:07:30.125,a" 'fewer fields'
        quiet 'cat | geo2tm utm=32n' "$many\nP,50:07:30.125,8:07:30.125,\"a,b\"\n$many\nP,50:07:30.125,8:07:30.125,a"
        many=$(yes 'P,50:07:30.125,8:07:30.125' | head -n 40)
        quiet 'cat | geo2tm utm=32n' "$many\nP,50:07:30.125,8:07:30.1\n$many\nP,50:07:30.125,8:07:30.2"
    done
    quiet 'geo2tm utm=32n' 'A 50.125 8.12\nB 50.2 8.223\nC 50.32 8.3'
    quiet 'geo2tm utm=32n' 'A 50.1 8.1 10.25\nB 50.2 8.2 9.5'
    quiet geo2ecef '50.125 8.125 12.500\n50.125 8.125 12.5 '
    quiet 'geo2tm utm=32n' 'lat,lon,sigma\n50.125,8.125,0.015\n50.125,8.125,0.01'
    warns 'geo2ecef --allow-odd' '50.125 8.125 12.500\n50.125 8.125 12.5' 'cut short'
    gives 'echo OLD >out; geo2ecef --fatal-warnings -o out; cat out' '50.125 8.125 12.500\n50.125 8.125 12.5' OLD
}

@test "the fitters see a cut line too" {
    warns "head -c -3 '$EXAMPLES/site-pairs.txt' | fit2d model=affine" '' 'cut short'
    { grep -v '^BM1' "$EXAMPLES/site-control.csv" && grep '^BM1' "$EXAMPLES/site-control.csv"; } | cut -d, -f1-4 | head -c -3 >control.csv
    warns "fitsite --reject sigma_h=6mm sigma_v=8mm '$EXAMPLES/site-receiver.csv' control.csv" '' 'cut short'
}
