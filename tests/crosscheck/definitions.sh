#!/usr/bin/env bash
# Reads rows of entries.sql for projected systems. projinfo writes each in four forms, and every code
# is taken out. Prints "CODE FORM MISS", in the system's unit, against what the code gives; or
# "CODE FORM no-peer", "CODE FORM refused ..." or "CODE FORM said ...".
set -uo pipefail

file=$(mktemp)
trap 'rm -f "$file"' EXIT

run_all() {
    local code lat lon base form point wanted text got
    while IFS='|' read -r code lat lon base _; do
        printf -v point '%.9f %.9f' "$lat" "$lon"
        wanted=$(crs2crs --allow-odd extent=none from="$base" to="$code" <<<"$point")
        for form in WKT1_ESRI WKT1_GDAL WKT2_2019 PROJJSON; do
            text=$(projinfo -q --single-line -o $form "EPSG:$code")
            sed -E 's/,(AUTHORITY|ID)\["EPSG","?[0-9]+"?\]//g; s/,"id":\{[^}]*\}//g' <<<"$text" >"$file"
            got=$([[ $text != *[A-Z]* ]] || crs2crs --allow-odd from="$base" to="$file" <<<"$point" 2>&1)
            echo "$code $form|$wanted|${got//$'\n'/ }"
        done
    done 2>/dev/null
}

run_all | awk -F'|' '{
    split($2, a, " "); count = split($3, b, " ")
    if ($3 == "") print $1, "no-peer"
    else if ($3 ~ /#ERR/) print $1, "refused", $3
    else if (count != 2 || a[1] a[2] b[1] b[2] !~ /^[-0-9.]+$/) print $1, "said", $3
    else printf "%s %.6f\n", $1, sqrt((a[1] - b[1]) ^ 2 + (a[2] - b[2]) ^ 2)
}'
