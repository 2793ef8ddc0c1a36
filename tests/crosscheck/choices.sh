#!/usr/bin/env bash
# Reads rows of entries.sql, and for the two ends of each, at the middle of its area, compares our
# choice of transformation with projinfo's first. Prints the kind of difference, then the case.
set -uo pipefail

while IFS='|' read -r _ lat lon from _ _ _ to _; do
    box=$(awk -v y="$lat" -v x="$lon" 'BEGIN { x -= 360 * (x > 180); print x - 1e-4 "," y - 1e-4 "," x + 1e-4 "," y + 1e-4 }')
    ours=$(crs2crs from="$from" to="$to" t=2026.5 --show --at "$lat,$lon" 2>/dev/null | grep '^# By' | xargs -d'\n')
    theirs=$(projinfo -s "EPSG:$from" -t "EPSG:$to" --bbox "$box" --spatial-test intersects --summary \
        --grid-check discard_missing --hide-ballpark 2>/dev/null | grep -m 1 ' m, \|unknown accuracy')
    [[ $theirs =~ EPSG.?:([0-9]+), ]] && epsgparam "$from" "$to" | grep -q "^${BASH_REMATCH[1]} .*superseded" &&
        theirs="superseded $theirs"
    echo "$from $to $lat,$lon|$ours|$theirs"
done | awk -F'|' '{
    legs = split($2, leg, "# By") - 1
    ours = 0
    for (i = 2; i <= legs + 1; i++) ours += match(leg[i], /accurate to [0-9.]+/) ? substr(leg[i], RSTART + 12) : 1e9
    theirs = match($3, /, [0-9.]+ m, /) ? substr($3, RSTART + 2) + 0 : 1e9
    code = match($2, /EPSG [0-9]+/) ? substr($2, RSTART + 5, RLENGTH - 5) : ""
    if ($2 $3 == "") kind = "neither has a way"
    else if (legs == 1 && $3 ~ "EPSG\\)?:" code ",") kind = "the same"
    else if ($3 == "") kind = "PROJ has only a ballpark"
    else if ($3 ~ /^superseded/) kind = "PROJ takes a superseded one, as the grid of its successor is missing"
    else if (legs > 1 && $3 ~ /^unknown id/ && ours == theirs) kind = "as accurate, through another datum"
    else if ($2 == "") kind = "UNEXPLAINED: we have no way"
    else if (ours < theirs - 1e-6) kind = "ours is more accurate"
    else if (ours <= theirs + 1e-6) kind = "as accurate, and we take the smaller area"
    else kind = "UNEXPLAINED: theirs is more accurate"
    print kind "|" $0
}'
