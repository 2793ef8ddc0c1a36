#!/usr/bin/env bash
# A South CASS file (name,code,E,N,H) from Beijing 1954 to CGCS2000, or back with -I, in
# 3-degree Gauss-Krüger zones. The parameters are made up.
# usage: cass.sh [-I] FILE
set -euo pipefail

from=Beijing54 to=CGCS2000 direction=()
if [[ $1 == -I ]]; then
    from=CGCS2000 to=Beijing54 direction=(-I)
    shift
fi

# H is a levelled height, which a change of datum must not alter. A copy of it stands in for the
# ellipsoidal height on the way through, and is dropped at the end.
tm2geo ellps=$from gk3=auto -c 3,4 "$1" |
    sed -E '/^#/!s/^(([^,]*,){4})([^,]*)/\1\3,\3/' |
    geo2ecef ellps=$from -c 3,4,5 |
    helmert -f "$(dirname "$0")/beijing54-cgcs2000.par" ${direction[@]+"${direction[@]}"} -c 3,4,5 |
    ecef2geo ellps=$to -c 3,4,5 |
    geo2tm ellps=$to gk3=auto -c 3,4 -p 3 |
    sed -E '/^#/!s/^(([^,]*,){4})[^,]*,/\1/'
