#!/usr/bin/env bash
# Reads lines "CODE system" and "CODE operation", and adds whether PROJ runs that entry.
set -uo pipefail

while read -r code sort; do
    said=$(projinfo -k "${sort/system/crs}" -o PROJ "EPSG:$code" 2>&1)
    if [[ $said == *'not found on the system'* ]]; then
        echo "$code $sort whose grid PROJ lacks"
    elif [[ $said == *+proj=* ]]; then
        echo "$code $sort that PROJ runs"
    else
        echo "$code $sort that PROJ does not run either"
    fi
done
