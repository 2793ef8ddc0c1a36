#!/usr/bin/env bash
# Reads rows of entries.sql, runs each entry's point through crs2crs and through PROJ, and prints
# "CODE MISS", in metres (or feet, for a system in feet); or "CODE no-grid", "CODE no-data",
# "CODE no-peer" or "CODE failed ...".
set -uo pipefail

# Adds the point as we take it, and as PROJ does.
points() {
    awk -F'|' -v OFS='|' '{
        lon = $3 > 180 ? $3 - 360 : $3 < -180 ? $3 + 360 : $3
        unit = $7
        theirs = sprintf("%.12f %.12f 0", ($6 ? $2 : lon) / unit, ($6 ? lon : $2) / unit)
        print sprintf("%.9f %.9f 0.0", $2, lon), $5 == "height" ? lon " " $2 " 0" : theirs, $0
    }'
}

run_both() {
    local ours theirs code from from_sort north_first to to_sort order degrees operation words
    while IFS='|' read -r ours theirs code _ _ from from_sort north_first _ to to_sort order degrees operation; do
        read -ra words <<<"$operation"
        [[ $from_sort != xyz ]] || { ours=$(geo2ecef <<<"$ours") && theirs=$ours; }
        if [[ $from_sort == grid ]]; then
            ours=$(crs2crs from=4326 to="$from" via=none extent=none <<<"$ours")
            theirs=$(awk -v swap="$north_first" '{ print $(1 + swap), $(2 - swap), $3 }' <<<"$ours")
        fi
        if [[ $code == "$to" ]]; then
            ours=$(crs2crs -q --allow-odd extent=none from="$from" to="$to" <<<"$ours" 2>&1)
            theirs=$(cs2cs -d 6 "EPSG:$from" "EPSG:$to" <<<"$theirs")
        else
            [[ $from_sort != height ]] || from=4326+$from
            [[ $to_sort != height ]] || to=${from%+*}+$to
            ours=$(crs2crs from="$from" to="$to" via="$code" t=2026.5 -c 1,2,3 <<<"$ours" 2>&1)
            [[ $ours == *'not installed'* ]] || ours=${ours##*$'\n'}
            [[ $ours == *'not installed'* ]] || theirs=$(cct -d 12 -t 2026.5 "${words[@]}" <<<"$theirs")
        fi
        echo "$code|$to_sort|$order|$degrees|${ours//$'\n'/ }|${theirs//$'\n'/ }"
    done 2>/dev/null
}

points | run_both | awk -F'|' '{
    split($5, a, /[ \t]+/); sub(/^ +/, "", $6); split($6, b, /[ \t]+/)
    if ($5 ~ /not installed/) { print $1, "no-grid"; next }
    if ($5 ~ /no data|outside the (grid|triangles)/ && $6 ~ /ERROR/) { print $1, "no-data"; next }
    if (a[1] a[2] a[3] !~ /^[-0-9.]+$/) { print $1, "failed:", $5, "|", $6; next }
    if (b[1] b[2] b[3] !~ /^[-0-9.]+$/) { print $1, "no-peer"; next }
    if ($2 == "angles" || $2 == "both") {
        turn = a[2] - b[1 + $3] * $4
        turn = (turn > 180 ? turn - 360 : turn < -180 ? turn + 360 : turn) * cos(a[1] / 57.29578)
        miss = 111700 * sqrt((a[1] - b[2 - $3] * $4) ^ 2 + turn ^ 2)
        miss = sqrt(miss ^ 2 + ($2 == "both") * (a[3] - b[3]) ^ 2)
    } else {
        miss = sqrt(($2 != "height") * ((a[1] - b[1 + $3]) ^ 2 + (a[2] - b[2 - $3]) ^ 2) + (a[3] - b[3]) ^ 2)
    }
    printf "%s %.6f\n", $1, miss
}'
