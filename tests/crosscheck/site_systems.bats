#!/usr/bin/env bats
# Site grids as coordinate systems, in PROJ and GDAL. CROSSCHECK_EVERY=8 takes every eighth.
load helpers

# calibrate SEED UNIT METRES [--ne]: fits site.job to a site somewhere on the Earth, whose grid is
# turned and scaled. Writes its points to `angles`.
calibrate() {
    awk -v seed="$1" -v metres="$3" -v north_first="${4:+1}" 'BEGIN {
        srand(seed); lat = 150 * rand() - 75; lon = 358 * rand() - 179
        turn = 6.283 * rand(); scale = (0.9995 + 0.001 * rand()) / metres; e0 = 1e6 * rand(); n0 = 1e6 * rand()
        for (i = 1; i <= 8; i++) {
            x = 2000 * rand(); y = 2000 * rand()
            e = e0 + scale * (x * cos(turn) + y * sin(turn)); n = n0 + scale * (y * cos(turn) - x * sin(turn))
            printf "P%d %.9f %.9f 50\n", i, lat + y / 111200, lon + x / 111400 / cos(lat * 0.01745329) >"rover"
            printf "P%d %.3f %.3f 10\n", i, north_first ? n : e, north_first ? e : n >"control"
        }
    }'
    fitsite -q --allow-odd units="$2" ${4:+"$4"} height=offset -o site.job rover control 2>/dev/null
    cut -d' ' -f2-4 rover >angles
}

@test "seeded calibrations give our points in cs2cs, and when we read them back" {
    units=(m ft us-ft) metres=(1 0.3048 0.3048006096) orders=('' --ne)
    for ((seed = 0; seed < 6 + 294 / ${CROSSCHECK_EVERY:-1}; seed++)); do
        order=${orders[seed % 2]}
        calibrate $seed "${units[seed % 3]}" "${metres[seed % 3]}" "$order"
        geochain -q -f site.job ${order:+"$order"} --show=wkt >site.wkt
        geochain -f site.job ${order:+"$order"} --keep-height -p 9 angles >>ours
        cs2cs -d 9 EPSG:4326 "$(<site.wkt)" <angles >>theirs
        crs2crs from=4326 to=site.wkt ${order:+"$order"} -p 9 angles >>back
    done
    apart ours theirs 1e-4
    apart ours back 1e-4
}

# The bound is that of the modified Krovak, whose azimuth PROJ has built in.
@test "a site grid on each sort of projection and datum gives our points in cs2cs" {
    entries | awk -F'|' '$9 == "grid"' | awk -F'[\t|]' -v every="${CROSSCHECK_EVERY:-1}" '
        NR == FNR { sort[$1] = $6 " " ($8 ~ /method=/ ? substr($8, 1, index($8, " ")) : ""); is_plain[$1] = $2 ~ /^(tm|map|geog.*)$/ && $8 !~ /pm=/; next }
        is_plain[$1] && is_plain[$4] && !seen[sort[$1]]++ && ++count % every == 0' "$ROOT/lib/epsg/catalogue.tsv" - >rows
    while IFS='|' read -r system lat lon base _; do
        job="geo2map $(epsgparam "$system") | affine2d x0=1000 y0=-2000 theta=33 scale=1.0002"
        geochain --allow-odd -p 9 -e "$job" <<<"$lat $lon 0" >>ours
        cs2cs -d 9 "EPSG:$base" "$(geochain -q -e "$job" --show=wkt --datum="$base")" <<<"$lat $lon 0" >>theirs
    done <rows
    apart ours theirs 0.004
}

@test "ogr2ogr takes the example's calibration as a system, and keeps it in a GeoPackage" {
    "$EXAMPLES/site-calibration.sh" >/dev/null 2>&1
    grep -v '^#' "$EXAMPLES/site-receiver.csv" | tail -n +2 | cut -d, -f3-5 >lonlat
    { echo X,Y,Z && cat lonlat; } >in.csv
    ogr2ogr out.gpkg in.csv -oo X_POSSIBLE_NAMES=X -oo Y_POSSIBLE_NAMES=Y -s_srs EPSG:4326 -t_srs site.wkt
    ogrinfo -al -so out.gpkg | grep -q '^DERIVEDPROJCRS\["site"'
    apart <(tr , ' ' <lonlat | geochain -f site.job --lonlat --keep-height -p 9) \
        <(ogr2ogr -f CSV /vsistdout/ out.gpkg -lco GEOMETRY=AS_XY | tail -n +2 | cut -d, -f1,2,5 | tr -d '"' | tr , ' ') 1e-6
}
