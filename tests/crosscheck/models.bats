#!/usr/bin/env bats
# Every triangulation, geocentric grid and deformation model in PROJ's data, against cct;
# and the look-up in every grid.
load helpers

# files_with TEXT ENDING: those that have the text near their start.
files_with() {
    local file
    for file in "${PROJ_DATA:-/usr/share/proj}"/*."$2"; do
        [[ $file == *.schema.json ]] || ! head -c 4000 "$file" | grep -qa "$1" || echo "$file"
    done
}

# rows FILE KEY: the rows of a table in JSON, each on a line.
rows() {
    sqlite3 :memory: "SELECT value FROM json_each(readfile('$1'), '\$.$2')" | tr '[],' '   '
}

# in_triangles FILE inside|sides: "x y h" at seeded places. Triangles that the shift turns over or flattens have no
# one inverse, and neither have their neighbours; they are only for `sides`.
in_triangles() {
    awk -v where="$2" -v moves="$(grep -c target_x "$1")" '
        function area(k) { return (v[$2, k] - v[$1, k]) * (v[$3, k + 1] - v[$1, k + 1]) - (v[$2, k + 1] - v[$1, k + 1]) * (v[$3, k] - v[$1, k]) }
        function point(a, b, c, s, t) {
            printf "%.12f %.12f 100.0\n", v[a, 1] + s * (v[b, 1] - v[a, 1]) + t * (v[c, 1] - v[a, 1]), v[a, 2] + s * (v[b, 2] - v[a, 2]) + t * (v[c, 2] - v[a, 2])
        }
        NR == FNR { for (k = 1; k <= 4; k++) v[NR - 1, k] = $k; next }
        where == "sides" { point($1, $2, $3, 0, 0); point($1, $2, $3, 0.5, 0); point($1, $2, $3, 0, 0.5); point($1, $2, $3, 0.5, 0.5); next }
        { triangle[FNR] = $0; if (moves && area(1) * area(3) <= 0.01 * area(1) ^ 2) folded[$1] = folded[$2] = folded[$3] = 1 }
        END {
            srand(1)
            for (i = 1; i in triangle; i++) {
                $0 = triangle[i]
                if (!($1 in folded || $2 in folded || $3 in folded))
                    point($1, $2, $3, 0.1 + 0.35 * rand(), 0.1 + 0.35 * rand())
            }
        }' <(rows "$1" vertices) <(rows "$1" triangles)
}

# both_ways TOOL PIPELINE UNIT: the file `points` agrees with cct both ways, and comes back. All is longitude first.
both_ways() {
    local words order=cat
    read -ra words <<<"$2"
    [[ ! $3 ]] || order=swap
    $1 -p 8 points >there
    $1 -p 8 -I there >back
    apart <($order <there) <(cct -d 14 "${words[@]}" points | $order) 1e-4 "$3"
    apart <($order <back) <(cct -d 14 -I "${words[@]}" there | $order) 1e-4 "$3"
    apart <($order <back) <($order <points) 1e-5 "$3"
}

@test "every triangulation agrees with cct, comes back, and loses no point on a side" {
    local file tool unit count=0
    for file in $(files_with triangulation_file json); do
        tool="gridshift grid=$file" unit=''
        grep -q target_x "$file" || tool="vshift grid=$file"
        [[ $(rows "$file" vertices | awk 'NR == 1 { print $1 < 360 }') == 0 ]] || tool+=' --lonlat' unit=geo
        in_triangles "$file" inside >points
        both_ways "$tool" "-t 0 $($tool --show=proj)" "$unit"
        in_triangles "$file" sides >points
        $tool --allow-odd -p 8 points | $tool --allow-odd -I >back
        [[ $(grep -vc '^#' back) == $(wc -l <points) ]]
        ((++count))
    done
    ((count >= 4))
}

@test "every geocentric grid agrees with cct, and comes back" {
    local file side count=0
    for file in $(files_with GEOCENTRIC_TRANSLATION tif); do
        # Within the nodes by more than the shift.
        read -r west north east south < <(env -u PROJ_DATA gdalinfo "$file" 2>/dev/null | tr '(,)' '   ' |
            awk '/^Upper Left/ { w = $3; n = $4 } /^Lower Right/ { x = ($3 - w) / 5; y = (n - $4) / 5; print w + x, n - y, $3 - x, $4 + y }')
        scatter 2000 "$south" "$north" "$west" "$east" 0 2000 | geo2ecef ellps=GRS80 -p 4 >points
        side=output_crs
        [[ $file != */no_kv_* ]] || side=input_crs
        both_ways "gridshift grid=$file" "-t 0 +proj=xyzgridshift +grids=$file +grid_ref=$side +ellps=GRS80" ''
        ((++count))
    done
    ((count >= 7))
}

# Half of the points lie round Christchurch and Kaikoura, or in Fiordland. None lies on the edge of a subgrid,
# where cct's inverse fails.
@test "every deformation model agrees with cct on both sides of each earthquake, and comes back" {
    local file count=0
    for file in $(files_with deformation_model_master_file json); do
        read -r west south east north < <(rows "$file" extent.parameters.bbox | xargs)
        { scatter 100 "$south" "$north" "$west" "$east" 0 2000 && scatter 100 -47 -35 166 178 0 2000 && scatter 150 -43.8 -41.3 172 174.8 0 2000 &&
            scatter 50 -46.5 -44.8 166 167.6 0 2000; } | awk '{ printf "%.10f %.10f %s\n", ($2 > 180 ? $2 - 360 : $2) + 3e-4, $1 + 3e-4, $3 }' >places
        grep -o '"[12][0-9]*-[0-9]*-[0-9]*T' "$file" | sort -u | tr '"T-' '   ' |
            awk '$1 > 1900 && $1 < 2050 { year = $1 + ($2 - 1) / 12 + ($3 - 1) / 365; print year - 0.02; print year + 0.02 } END { print 2026.5 }' >years
        awk 'NR == FNR { year[NR] = $1; next } { for (i = 1; i in year; i++) printf "%s %.3f\n", $0, year[i] }' years places >points
        echo "geo2ecef ellps=GRS80 --lonlat | epochshift model=$file | ecef2geo ellps=GRS80 --lonlat" >job
        both_ways 'geochain -q -f job' "+proj=defmodel +model=$file" geo
        ((++count))
    done
    ((count >= 7))
}

@test "from the ITRF, Latvia's older frame gets the point that cs2cs gives" {
    echo 56.95 24.1 200.0 2026.5 >point
    apart <(crs2crs -q from=9989 to=3059+7700 --ne point) <(cs2cs -d 6 EPSG:9989 EPSG:3059+7700 point) 1e-4
}

# PROJ's modified Krovak is 3 mm from EPSG's.
@test "cct runs what --show=proj writes for a route by each kind of model" {
    local from to point keys
    while read -r from to point keys; do
        read -ra keys <<<"-q from=$from to=$to $keys"
        echo "${point//,/ }" >point
        crs2crs "${keys[@]}" -p 6 point >ours
        read -ra words < <(crs2crs "${keys[@]}" --show=proj point)
        apart ours <(by_cct "${words[@]}" point) "$([[ $from == 5514 ]] && echo 0.004 || echo 1e-4)"
        apart <(by_cct "${words[@]}" point) <(geochain -q -p 6 -e "${words[*]}" point) 1e-4
    done <<'JOBS'
2392+5717 3067+3900 2552249.125,6673523.125,100.0
3067+3900 3067+8675 385590.198,6672130.484,100.0
27391 25832 -40237.875,266485.125,100.0
5514 25833 -822813.875,-1070702.875,100.0
3163 3060 282153.893,348285.123,100.0
22318 22718 445470.125,5029956.125,100.0
9988 25832+5941 3149000.0,598000.0,5495800.0 t=2026.5
3006+5613 9988 674595.503,6580710.048,176.8 t=2026.5
9988 2193+7839 -4780000.0,437000.0,-4186600.0 t=2026.5
JOBS
}

@test "in every published grid, the tuned look-up gives the bits of the plain one" {
    local file count=0
    for file in "${PROJ_DATA:-/usr/share/proj}"/*.tif; do
        THINNED=20 look_ups "$file" >counts || { cat counts && false; }
        ((++count))
    done
    ((count > 300))
}
