#!/usr/bin/env bash
# Reads the lines of pairs.awk. For each prints, with | between them: the job, our route, projinfo's
# first, the route of the crs2crs in RELEASED, its route for the way back, and whether via= with its
# codes gives its job again.
set -uo pipefail

# job PROGRAM FROM TO [KEY]
job() {
    "$1" from="$2" to="$3" t=2025.5 --show --at "$lat,$lon" "${@:4}" 2>/dev/null
}

codes() {
    sed -n 's/^# By *\(EPSG \)\{0,1\}\([^,]*\),.*/\2/p' | paste -sd, -
}

# What a job computes. A box only tells which points are odd.
steps() {
    sed '/^#/d; s/ box=[^ ]*//'
}

while read -r from to lat lon; do
    box=$(awk -v y="$lat" -v x="$lon" 'BEGIN { OFS = ","; OFMT = "%.4f"; print x - 1e-4, y - 1e-4, x + 1e-4, y + 1e-4 }')
    ours=$(job crs2crs "$from" "$to" | codes)
    theirs=$(projinfo -s "EPSG:$from" -t "EPSG:$to" --bbox "$box" --spatial-test intersects --summary \
        --grid-check discard_missing --hide-ballpark 2>/dev/null) || theirs=unknown
    theirs=$(grep -m 1 ' m, \|unknown' <<<"$theirs")
    before=$(job "$RELEASED" "$from" "$to" | codes)
    back='' pinned=''
    if [[ $before && $before != "$ours" ]]; then
        back=$(job "$RELEASED" "$to" "$from" | codes)
        cmp -s <(job "$RELEASED" "$from" "$to" via="$before" | steps) \
            <(job crs2crs "$from" "$to" via="$before" | steps) && pinned=yes
    fi
    echo "from=$from to=$to --at $lat,$lon|$ours|$theirs|$before|$back|$pinned"
done
