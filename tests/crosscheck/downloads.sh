#!/usr/bin/env bash
# Reads lines of FROM TO LAT LON. For each it starts with no grids, installs those whose addresses
# epsgparam --grids prints, and says whether the route is then the one that all of PROJ's data gives.
# A grid may be newer than that data.
set -uo pipefail

all=$PROJ_DATA
own=$(mktemp -d)
trap 'rm -rf "$own"' EXIT

# with FOLDER COMMAND ...
with() {
    PROJ_DATA=$1 XDG_DATA_HOME=$1 HOME=$1 "${@:2}" 2>/dev/null
}

while read -r from to lat lon; do
    rm -f "$own"/*
    job=(from="$from" to="$to" t=2025.5 --show --at "$lat,$lon")
    count=0 verdict=same
    for address in $(with "$own" epsgparam --grids "$from" "$to" t=2025.5 --at "$lat,$lon"); do
        [[ -f $all/${address##*/} ]] || verdict=newer
        ln -s "$all/${address##*/}" "$own"
        ((count += 1))
    done
    ours=$(with "$own" crs2crs "${job[@]}" | grep '^# By')
    best=$(with "$all" crs2crs "${job[@]}" | grep '^# By')
    [[ $verdict == newer || $ours == "$best" ]] || verdict=DIFFERENT
    echo "$verdict $count ${job[*]}"
done
