#!/usr/bin/env bash
# Reads the lines of pairs.awk. For each prints, with | between them: the job, our route, and the
# first that projinfo lists, by name and as a pipeline.
set -uo pipefail

while read -r from to lat lon; do
    box=$(awk -v y="$lat" -v x="$lon" 'BEGIN { OFS = ","; OFMT = "%.4f"; print x - 1e-4, y - 1e-4, x + 1e-4, y + 1e-4 }')
    ours=$(crs2crs from="$from" to="$to" t=2025.5 --show --at "$lat,$lon" 2>/dev/null |
        sed -n 's/^# By *\(EPSG \)\{0,1\}\([^,]*\),.*/\2/p; 1s/.*/none/p' | sed '1{$!d;}' | paste -sd, -)
    theirs=$(projinfo -s "EPSG:$from" -t "EPSG:$to" --bbox "$box" --spatial-test intersects -o PROJ \
        --single-line --grid-check discard_missing --hide-ballpark 2>/dev/null |
        grep ' m, \|unknown accuracy\|^+proj=' | sed -n 1,2p | paste -sd'|' -)
    echo "from=$from to=$to --at $lat,$lon|$ours|$theirs"
done
