#!/usr/bin/env bash
# Reads the lines of released_jobs.awk, and runs each with the crs2crs in BEFORE and that in AFTER.
# Prints "VERDICT|METRES|JOB|OLD ROUTE|NEW ROUTE|REMARK". The verdicts are:
#   same, gained, neither
#   moved     to a route that is at least as accurate, and the old one is still to be had with via=
#   narrower  to a route that is at least as accurate, and refuses the job's second place
#   bordered  the old route was made for another place, or for the other side of a border than the map
#             grid. The job still runs, but not always with accuracy=
#   agency    to the agency's own way, whose stated accuracy may be worse, or whose area smaller
#   mended    the old route read a grid where it has no data, had an operation known to be wrong, or
#             left out the motion between two epochs
#   LOST      anything else
set -uo pipefail

notes=$(mktemp)
trap 'rm -f "$notes"' EXIT

# run PROGRAM POINTS [KEY ...]: sets result, warnings, route as via= takes it, and the accuracies
# that the last note gives.
run() {
    local line moving='' detours=''
    result=$("$1" "${job[@]}" -p 5 --allow-odd "${@:3}" <<<"$2" 2>"$notes") || result=''
    warnings=0 accuracies='accurate to 0 m'
    while read -r line; do
        [[ $line != *warning:* ]] || ((++warnings))
        [[ $line != 'crs2crs: in all'* ]] || accuracies=$line
        [[ $line =~ ^crs2crs:\ (using|then)\ (EPSG\ )?([^,]*), ]] || continue
        accuracies=$line
        if [[ $line == *'height alone' ]]; then detours+=,${BASH_REMATCH[3]}; else moving+=,${BASH_REMATCH[3]}; fi
    done <"$notes"
    route=${moving#,}${detours:++${detours#,}}
}

# Sets `limit` to the least accuracy= that the last run would meet; to nothing if none.
set_limit() {
    limit=''
    [[ $accuracies != *'unknown accuracy'* ]] || return 0
    while [[ $accuracies =~ accurate\ to\ ([0-9.e-]*)\ m(.*) ]]; do
        accuracies=${BASH_REMATCH[2]}
        [[ $limit ]] && is_at_most "${BASH_REMATCH[1]}" "$limit" || limit=${BASH_REMATCH[1]}
    done
}

is_at_most() {
    awk -v one="${1:-1e9}" -v other="${2:-1e9}" 'BEGIN { exit !(one <= other + 1e-9) }'
}

# accuracy_today [KEY]: no route meets -1, and the refusal gives its figure.
accuracy_today() {
    "$AFTER" "${job[@]}" --allow-odd accuracy=-1 "$@" <<<"$point" 2>&1 >/dev/null | sed -n 's/.*because the route is accurate to \(.*\) m$/\1/p'
}

# point_at LAT LON
point_at() {
    "$BEFORE" from=4326 to="${from%+*}" via=none extent=none --allow-odd -p 4 <<<"$1 $2 100.0" 2>/dev/null
}

# metres_apart POINT POINT, in the target system. A height counts in its own unit.
metres_apart() {
    printf '%s\n' "$@" | "$AFTER" from="${to%+*}" to=4326 via=none extent=none --allow-odd -p 5 2>/dev/null | paste -sd' ' - |
        awk '{ printf "%.4f", NF != 6 ? 1e9 : sqrt(111200 ^ 2 * (($1 - $4) ^ 2 + (($2 - $5) * cos($1 / 57.29578)) ^ 2) + ($3 - $6) ^ 2) }'
}

# say VERDICT [REMARK]
say() {
    local metres=0
    [[ ! $old || ! $new || $new == "$old" ]] || metres=$(metres_apart "$old" "$new")
    echo "$1|$metres|${job[*]} --at $lat,$lon|$old_route|$new_route|${2:-}"
}

# Whether the last run was refused or warned of for a cause that is in the data.
was_wrong() {
    grep -q 'no data\|has wrong parameters' "$notes"
}

was_abroad() {
    local code
    for code in ${old_route//[,+]/ }; do
        [[ $("${AFTER%/*}/epsgparam" "$code" --at "$lat,$lon" 2>&1) != *'not made for that place'* ]] || return 0
    done
    return 1
}

# The system with its datum's angles in place of a map grid.
base_of() {
    awk -F'\t' -v code="${1%+*}" -v rest="${1#"${1%+*}"}" '$1 == code { print ($2 == "tm" || $2 == "map" ? $6 : code) rest }' \
        "${AFTER%/bin/*}/lib/epsg/catalogue.tsv"
}

# Near a border a map grid chooses its own side. Without it the job keeps the old route.
is_for_own_side() {
    local job=("from=$(base_of "$from")" "to=$(base_of "$to")" "${job[@]:2}")
    run "$AFTER" '' --show --at "$lat,$lon"
    [[ $route == "$old_route" ]]
}

# NADCON 5; a national model for WGS 84; or the position's way to a geoid on WGS 84.
is_agencys_way() {
    [[ $new_notes == *NADCON5* || ,${new_route/+/,}, =~ ,(1149|8668|8669|8556|8660|[A-Z:]*WGS84_TO_[A-Z0-9_]*), && ,${old_route/+/,}, != *,${BASH_REMATCH[1]},* ]]
}

# EPSG may have revised its figures, so both routes are compared at today's.
judge_change() {
    local pinned=(${old_route:+"via=$old_route"}) both now earlier
    run "$AFTER" "$point" "${pinned[@]}"
    ! was_wrong || { say mended && return; }
    [[ $result == "$old" || ! $old_route ]] || is_at_most "$(metres_apart "$old" "$result")" 0.0001 ||
        { say LOST 'via= with the old route does not give the old result' && return; }
    ((warnings <= old_warnings)) || { say LOST 'via= with the old route has a new warning' && return; }
    if was_abroad; then
        run "$AFTER" "$point"
        new=$result new_route=$route
        say "$([[ $new ]] && echo bordered || echo LOST)"
        return
    fi
    [[ $new ]] || { say LOST "it is refused${old_limit:+, with accuracy=$old_limit}" && return; }
    ! is_agencys_way || { say agency && return; }
    now=$(accuracy_today) earlier=$(accuracy_today "${pinned[@]}")
    [[ $new_notes != *'from epoch'* ]] || { say mended && return; }
    is_at_most "$now" "$earlier" || ! is_for_own_side || { say bordered && return; }
    is_at_most "$now" "$earlier" || { say LOST "the route is accurate to ${now:-no stated figure}, and was to $earlier" && return; }
    both=$point$'\n'$(point_at "$later_lat" "$later_lon")
    if run "$AFTER" "$both" && [[ ! $result ]] && run "$AFTER" "$both" "${pinned[@]}" && ! was_wrong && run "$BEFORE" "$both" && [[ $result ]]; then
        say narrower "a later point at $later_lat,$later_lon is refused"
    else
        say "$([[ $new == "$old" ]] && echo same || echo moved)"
    fi
}

while read -r from to lat lon later_lat later_lon words; do
    read -ra job <<<"from=$from to=$to $words"
    point=$(point_at "$lat" "$lon")
    run "$BEFORE" "$point"
    set_limit
    [[ $words != *via=* ]] || limit=''
    old=$result old_route=$route old_warnings=$warnings old_limit=${result:+$limit}
    run "$AFTER" "$point" ${old_limit:+"accuracy=$old_limit"}
    new=$result new_route=$route new_notes=$(<"$notes")
    if [[ ! $old && $new ]]; then
        say gained
    elif [[ ! $old ]]; then
        say neither
    elif [[ $new == "$old" && ($new_route == "$old_route" || $words == *via=*) ]] && ((warnings <= old_warnings)); then
        say same
    elif [[ $words == *via=* ]]; then
        say "$(was_wrong && echo mended || echo LOST)" 'its result or its warnings are not the same'
    elif [[ $new ]] && ((warnings > old_warnings)); then
        say LOST 'it has a new warning'
    else
        judge_change
    fi
done
