#!/usr/bin/env bats
# Definitions and pipelines as PROJ writes them, and our own pipelines in PROJ and GDAL.
# CROSSCHECK_EVERY=8 takes every eighth.
load helpers
load ../grids

@test "every projected system, in four forms with no code, gives what its code gives" {
    entries | awk -F'|' '$9 == "grid"' >rows
    on_two_cores definitions.sh rows >misses
    awk '$3 == "no-peer" { unwritten++; next }
        $3 == "refused" { refused++; print "# " $0; next }
        $3 ~ /^[0-9.]+$/ && $3 <= 0.001 { ran++; if ($3 > worst) worst = $3; next }
        { print "# exception: " $0; bad = 1 }
        END {
            printf "# %d ran, at most %f m from their code; %d were refused, and PROJ could not write %d\n", ran, worst, refused, unwritten
            exit bad || ran < 100 || ran < 0.98 * (ran + refused)
        }' misses >&3
}

@test "each of Esri's codes that EPSG has replaced equals one of EPSG's" {
    sqlite3 -readonly "$DATABASE" "SELECT deprecated_code, replacement_code FROM deprecation
        WHERE (table_name, deprecated_auth_name, replacement_auth_name) = ('projected_crs', 'ESRI', 'EPSG')
        UNION SELECT superseded_code, replacement_code FROM supersession
        WHERE (superseded_table_name, superseded_auth_name, replacement_auth_name) = ('projected_crs', 'ESRI', 'EPSG')" |
        awk -v every="${CROSSCHECK_EVERY:-1}" 'NR % every == 0' | while IFS='|' read -r esri epsg; do
        ! epsgparam "$epsg" >/dev/null 2>&1 || epsgparam "ESRI:$esri" 2>&1 >/dev/null | sed "s/^/$esri /"
    done >answers
    echo "# $(grep -c 'it equals' answers) codes" >&3
    grep -q 'it equals' answers
    run ! grep -v 'it equals' answers
}

# PROJ's inverse of Lambert's azimuthal projection is out by up to 3 mm, and its modified Krovak by 4.
@test "projinfo's pipelines give cct's points in geochain, and ours give our points in both" {
    awk -v count=480 -f "$BATS_TEST_DIRNAME/places.awk" -f "$BATS_TEST_DIRNAME/pairs.awk" "$ROOT"/lib/epsg/{areas,catalogue}.tsv >pairs
    on_two_cores pipelines.sh pairs >misses
    awk 'NR == FNR { is_rough[$1] = /method=(laea|mod_krovak)/; next }
        $2 ~ /^no-/ { next }
        $2 ~ /^[0-9.]+$/ && $2 <= (is_rough[$3] || is_rough[$4] ? 0.005 : 0.001) { count[$1]++; if ($2 > worst[$1]) worst[$1] = $2; next }
        { print "# exception: " $0; bad = 1 }
        END {
            for (way in count)
                printf "# %s: %d pairs, at most %f m apart\n", way, count[way], worst[way]
            exit bad || count["theirs"] < 10 || count["ours"] < 10 || count["back"] < 10
        }' "$ROOT/lib/epsg/catalogue.tsv" misses >&3
}

# shown_agrees SCRIPT POINTS: the job reads and writes lengths.
shown_agrees() {
    read -ra words <<<"$(geochain -e "$1" --show=proj)"
    echo "# $1" >&3
    geochain --allow-odd -e "$1" -p 9 "$2" >ours
    apart ours <(by_cct "${words[@]}" "$2") 1e-4
    apart "$2" <(by_cct -I "${words[@]}" ours) 0.002
}

@test "every sort of step in cct, there and back" {
    scatter 200 490000 510000 5530000 5550000 0 500 >grid
    geotiff '' 49 8 5 5 0.5 "$(item TYPE VERTICAL_OFFSET_VERTICAL_TO_VERTICAL)" 'lat / 9' >offsets.tif
    there='tm2geo utm=32n' back='geo2tm utm=32n'
    for script in 'vshift xs0=5e5 ys0=554e4 ms=1e-4 A0=3 A1=1 A2=2 A3=0.3 A4=0.4 A5=0.5 A7=0.07' \
        "$there | $back | vshift xs0=554e4 ys0=5e5 ms=1e-4 A0=3 A1=1 A2=2 order=ne -I | affine2d x0=1" \
        'polyxform x0=5e5 y0=554e4 m=1e-4 A0=1e-3 Au2v0=1e-4 Au1v2=2e-4 Bu0v2=3e-4 Bu1v0=5e-4' 'polyxform method=complex xs0=5e5 ys0=554e4 xt0=10 yt0=20 ms=1e-4 A1=1 A2=2 A3=0.3 A4=0.4' \
        "$there | $back | affine2d x0=5 y0=7 theta=3 sx=1.1 order=ne -I" 'vshift in_units=ft out=depth out_units=us-ft offset=2 offset_after=1' \
        "$there | vshift geoid=egm96_15.gtx in_units=ft out=depth offset=1 | $back" "$there | vshift grid=offsets.tif out_units=ft offset=1 -I | $back units=us-ft axis=wsu" \
        "$there | gridshift grid=BETA2007.gsb -I | geoshift dlat=1 dlon=2 dh=3 to_pm=paris | $back" \
        "$there | geoshift to_pm=rome | geo2ecef pm=rome | helmert tx=500 rz=9 convention=position_vector -I | ecef2geo pm=bern | $back pm=bern" \
        "$there | geoshift hold=save | geoshift dlat=99 | vshift geoid=egm96_15.gtx | geoshift dlat=-99 | geoshift hold=restore | $back"; do
        shown_agrees "$script" grid
    done
    scatter 200 4e6 4.1e6 6e5 7e5 4.8e6 4.9e6 | sed 's/$/ 2025.5/' >xyz
    read -ra words <<<"$(crs2crs from=8401 to=7789 via=8366 --show=proj)"
    apart <(crs2crs from=8401 to=7789 via=8366 -p 9 xyz) <(cct -d 9 "${words[@]}" xyz) 1e-4
}

# by_ogr2ogr SYSTEM <POINTS: runs the two commands of geochain(1) on a layer in that system.
by_ogr2ogr() {
    { echo X,Y,Z && tr ' ' ,; } >in.csv
    rm -f ./*.gpkg
    ogr2ogr in.gpkg in.csv -a_srs "$1" -oo X_POSSIBLE_NAMES=X -oo Y_POSSIBLE_NAMES=Y -oo Z_POSSIBLE_NAMES=Z
    sed -n '/^ogr2ogr -ct/,/^\.Ed/{ /^\.Ed/d; s/\\e/\\/; p; }; s/^\.Dl ogr2ogr/ogr2ogr/p' "$ROOT/man/geochain.1" | bash -e
    ogr2ogr -f CSV /vsistdout/ labelled.gpkg -lco GEOMETRY=AS_XYZ | tail -n +2 | cut -d, -f1-3 | tr , ' '
}

@test "ogr2ogr applies the site calibration of the examples" {
    "$EXAMPLES/site-calibration.sh" >/dev/null 2>&1
    grep -v '^#' "$EXAMPLES/site-receiver.csv" >receiver.csv
    geochain -f site.job -p 9 receiver.csv | tail -n +2 | cut -d, -f3-5 | tr , ' ' >ours
    for system in EPSG:4326 OGC:CRS84; do
        tail -n +2 receiver.csv | cut -d, -f3-5 | tr , ' ' | by_ogr2ogr $system >theirs
        apart ours theirs 1e-6
    done
}

@test "ogr2ogr keeps the axes of systems that have the northing first" {
    scatter 50 7450000 7550000 5700000 5800000 0 500 >zone7
    crs2crs from=2178 to=2180 --at 52,21 --show >site.job
    geochain -f site.job -p 9 zone7 >ours
    by_ogr2ogr EPSG:2178 <zone7 >theirs
    apart ours theirs 1e-6
}

@test "every other system, as PROJJSON with no code, leaves its code's points as they are" {
    entries | awk -F'|' '$9 == "grid"' >grids
    awk -F'[\t|]' -v every="${CROSSCHECK_EVERY:-1}" 'FILENAME == "grids" { place[$1] = $4 " " $2 " " $3; next }
        $2 ~ /^(geographic|geocentric|compound)$/ && !/deprecated/ && ++count % every == 0 {
            print $1, $2, $2 == "compound" && $6 in place ? $6 " " place[$6] : ""
        }' grids "$ROOT/lib/epsg/catalogue.tsv" >rows
    while read -r system kind grid base lat lon; do
        point='10.5 20.5 30.5' angles=(--out-angles=deg)
        [[ $kind != geocentric ]] || point=$XYZ angles=()
        [[ -z $grid ]] || point=$(crs2crs --allow-odd from="$base" to="$grid" <<<"$lat $lon 30.5") angles=()
        projinfo -q --single-line -o PROJJSON "EPSG:$system" | sed -E 's/,"id":\{[^}]*\}//g' >s.json
        echo "$point" >>wanted
        crs2crs --allow-odd -c 1,2,3 from="$system" to=s.json "${angles[@]}" <<<"$point" 2>&1 | sed "/[a-z]/s/^/$system /" >>got
    done <rows
    echo "# $(wc -l <wanted) systems" >&3
    run ! grep '[a-z]' got
    close got wanted 0.0001
}
