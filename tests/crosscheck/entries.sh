#!/usr/bin/env bash
# Reads rows of entries.sql, runs each entry's point through our tools and through PROJ, and prints
# "CODE MISS", the miss in metres (or feet, for a system in feet), or "CODE failed ...".
set -uo pipefail

# The input of each kind: ours, then PROJ's.
points() {
    awk '{
        lon = $4 > 180 ? $4 - 360 : $4 < -180 ? $4 + 360 : $4
        ours = sprintf("%.9f %.9f 0.0", $3, lon)
        theirs = sprintf("%.12f %.12f 0", ($5 == "north" ? $3 : lon) / $6, ($5 == "north" ? lon : $3) / $6)
        operation = $0
        for (i = 1; i <= 8; i++) sub(/^[^ ]* /, "", operation)
        print $1 "|" $2 "|" ours "|" theirs "|" $7 "|" $8 "|" operation
    }'
}

run_both() {
    local code kind ours theirs axis degrees operation words
    while IFS='|' read -r code kind ours theirs axis degrees operation; do
        read -ra words <<<"$operation"
        case $kind in
        tm)
            # The pipeline is in metres; the words say which unit the system has.
            [[ $(epsgparam "$code") =~ (units=.*)?$ ]]
            ours=$(sh -c "$(epsgparam --pipeline "$code") ${BASH_REMATCH[0]}" <<<"$ours")
            theirs=$(cs2cs -d 6 "EPSG:$operation" "EPSG:$code" <<<"$theirs")
            ;;
        geographic)
            ours=$(sh -c "$(epsgparam --pipeline "$code")" <<<"$ours")
            theirs=$(cct -d 12 "${words[@]}" <<<"$theirs")
            ;;
        geocentric)
            theirs="$(geo2ecef <<<"$ours") 2026.5"
            ours=$(helmert "$(epsgparam "$code")" <<<"$theirs")
            theirs=$(cct -d 6 "${words[@]}" <<<"$theirs")
            ;;
        esac
        echo "$code|$kind|$axis|$degrees|$ours|${theirs//$'\n'/ }"
    done 2>/dev/null
}

points | run_both | awk -F'|' '{
    split($5, a, /[ \t]+/); sub(/^ +/, "", $6); split($6, b, /[ \t]+/)
    if (a[1] a[2] a[3] !~ /^[-0-9.]+$/ || b[1] b[2] b[3] !~ /^[-0-9.]+$/) { print $1, "failed:", $5, "|", $6; next }
    if ($2 == "geographic") {
        turn = a[2] - b[$3 == "north" ? 2 : 1] * $4
        turn = (turn > 180 ? turn - 360 : turn < -180 ? turn + 360 : turn) * cos(a[1] / 57.29578)
        miss = 111700 * sqrt((a[1] - b[$3 == "north" ? 1 : 2] * $4) ^ 2 + turn ^ 2)
    } else {
        miss = sqrt((a[1] - b[1]) ^ 2 + (a[2] - b[2]) ^ 2 + (a[3] - b[3]) ^ 2)
    }
    printf "%s %.6f\n", $1, miss
}'
