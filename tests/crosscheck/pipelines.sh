#!/usr/bin/env bash
# Reads the lines of pairs.awk. For each pair it runs projinfo's pipeline in geochain, and our own
# --show=proj in cct and in geochain. Prints "WAY MISS FROM TO", with the miss in metres or feet; or
# no-peer, no-route or "failed ..." in its place.
set -uo pipefail

pipeline_between() {
    projinfo -q --single-line -o PROJ -s "EPSG:$1" -t "EPSG:$2" --grid-check discard_missing \
        --bbox "$4,$3,$4,$3" --spatial-test intersects | grep -m 1 '^+proj='
}

by_cct() {
    local words
    read -ra words <<<"$1"
    cct -d 12 -t 2020 "${words[@]}" | awk '{ print $1, $2, $3 }'
}

# A time-dependent step reads the year, and any other copies it.
by_geochain() {
    awk '{ print $0, "2020.0" }' | geochain -q -p 9 --allow-odd -e "$1" 2>&1 | grep -v '^geochain: .*warning' | cut -d' ' -f1-3
}

# PROJ does not iterate the inverse of a biquadratic grid. For such a pipeline, cct takes our result
# back to the start.
inverts_nadcon5() {
    grep -qE '\+inv \+proj=gridshift( \+no_z_transform)? \+grids=us_noaa_nadcon5|=biquadratic( \+no_z_transform)? \+inv' <<<"$1"
}

try_theirs() {
    local pipeline point result
    pipeline=$(pipeline_between "$@")
    point=$(by_cct "$(pipeline_between 4326 "$1" "$3" "$4")" <<<"$3 $4 100")
    result=$(by_geochain "$pipeline" <<<"$point")
    if inverts_nadcon5 "$pipeline"; then
        echo "theirs|$1 $2|$point|$(by_cct "-I $pipeline" <<<"$result")"
    else
        echo "theirs|$1 $2|$(by_cct "$pipeline" <<<"$point")|$result"
    fi
}

is_geographic() {
    grep -q "^$1	geographic" "$(dirname "$0")/../../lib/epsg/catalogue.tsv"
}

# in_order CODE: with the longitude first, if it has one.
in_order() {
    if is_geographic "$1"; then awk '{ print $2, $1, $3 }'; else cat; fi
}

try_ours() {
    local job=(crs2crs -q from="$1" to="$2" t=2020 extent=none --at "$3,$4") pipeline point wanted
    pipeline=$("${job[@]}" --show=proj) || { echo "ours|$1 $2|no-route|" && return; }
    point=$(crs2crs from=4326 to="$1" via=none extent=none <<<"$3 $4 100.0")
    wanted=$("${job[@]}" -p 9 <<<"$point" | in_order "$2")
    if inverts_nadcon5 "$pipeline"; then
        echo "ours|$1 $2|$(in_order "$1" <<<"$point")|$(by_cct "-I $pipeline" <<<"$wanted")"
    else
        echo "ours|$1 $2|$wanted|$(in_order "$1" <<<"$point" | by_cct "$pipeline")"
    fi
    echo "back|$1 $2|$wanted|$(in_order "$1" <<<"$point" | by_geochain "$pipeline")"
}

while read -r from to lat lon; do
    try_theirs "$from" "$to" "$lat" "$lon"
    try_ours "$from" "$to" "$lat" "$lon"
done 2>/dev/null | awk -F'|' '/^(theirs|ours|back)\|/ {
    split($3, a, " "); split($4, b, " ")
    if ($3 == "no-route") { print $1, $3, $2; next }
    if (a[1] a[2] a[3] !~ /^[-0-9.]+$/) { print $1, "no-peer", $2; next }
    if (b[1] b[2] b[3] !~ /^[-0-9.]+$/) { print $1, "failed:", $2, $4; next }
    metres = a[1] ^ 2 + a[2] ^ 2 < 250 ^ 2 ? 111700 : 1
    printf "%s %.6f %s\n", $1, sqrt(metres ^ 2 * ((a[1] - b[1]) ^ 2 + (a[2] - b[2]) ^ 2) + (a[3] - b[3]) ^ 2), $2
}'
