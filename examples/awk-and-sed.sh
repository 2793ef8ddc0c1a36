#!/usr/bin/env bash
# A filter between awk and sed: keep the RTK fixes, project them, and shorten the time stamps.
# usage: awk-and-sed.sh logger.csv
set -o pipefail # the exit status of sed alone would hide a bad record

awk -F, 'NR == 1 || $2 == "RTK"' "$1" |
    geo2tm utm=31n -p 3 |
    sed -E 's/^[0-9-]+T([0-9:]+)Z/\1/'
