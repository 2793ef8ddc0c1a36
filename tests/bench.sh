#!/usr/bin/env bash
# The benchmark: `make bench`. In each round ours and the peer run in turn on the same points, so
# that both meet the same load. A time is the median of the rounds, and so is a ratio. The last
# column is the first time as a multiple of that of `wc -l` on the same file, which varies less from
# host to host than a peer's.
#
# ROUNDS (5) and POINTS (1000000) change the size, and ROWS picks rows by a pattern. The peers are
# PROJ with its grids, GeographicLib and GMT; rows whose peer is missing are left out.
set -euo pipefail
export LC_ALL=C

rounds=${ROUNDS:-5}
points=${POINTS:-1000000}
examples=$(cd "$(dirname "$0")/../examples" && pwd)
# shellcheck source=tests/grids.bash
source "$(dirname "$0")/grids.bash"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

median() {
    sort -g | awk '{ v[NR] = $1 } END { print (v[int((NR + 1) / 2)] + v[int(NR / 2) + 1]) / 2 }'
}

# A pipeline needs a shell; a single command does not get one, so start-up is measured bare.
time_of() {
    local words
    read -ra words <<<"$2"
    [[ $2 != *'|'* ]] || words=(sh -c "$2")
    stopwatch "$1" "${words[@]}" | cut -d' ' -f1
}

# input_of COMMAND: the last file that its first stage names.
input_of() {
    local words word file
    read -ra words <<<"${1%%|*}"
    for word in "${words[@]}"; do
        [[ ! -f $word ]] || file=$word
    done
    echo "$file"
}

# row LABEL OURS PEER [RUNS OF OURS] [RUNS OF THE PEER]
row() {
    local round ours peer count
    [[ $1 =~ ${ROWS:-.} ]] && command -v "${3%% *}" >/dev/null || return 0
    for ((round = 0; round < rounds; round++)); do
        ours=$(time_of "${4:-5}" "$2")
        count=$(time_of 5 "wc -l $(input_of "$2")")
        peer=$(time_of "${5:-1}" "$3")
        echo "$ours $peer $count"
    done >times.txt
    printf '%-42s %9.1f %9.1f %8.2f %8.1f\n' "$1" "$(cut -d' ' -f1 times.txt | median)" \
        "$(cut -d' ' -f2 times.txt | median)" "$(awk '{ print $2 / $1 }' times.txt | median)" \
        "$(awk '{ print $1 / $3 }' times.txt | median)"
}

# national LABEL FROM TO DECIMALS FILE: crs2crs, cs2cs and geo2tm on the same points.
national() {
    local round zone
    zone=$(awk '{ print int($2 / 6 + 31) "n"; exit }' "$5")
    for ((round = 0; round < rounds; round++)); do
        echo "$(time_of 5 "geo2tm utm=$zone $5") $(time_of 5 "crs2crs -q from=$2 to=$3 $5")" \
            "$(time_of 1 "cs2cs -d $4 EPSG:$2 EPSG:$3 $5")"
    done >times.txt
    printf '%-42s %9.1f %9.1f %8.2f %8.2f\n' "$1" "$(cut -d' ' -f2 times.txt | median)" \
        "$(cut -d' ' -f3 times.txt | median)" "$(awk '{ print $3 / $2 }' times.txt | median)" \
        "$(awk '{ print $2 / $1 }' times.txt | median)"
}

# heading TITLE FIRST SECOND [THE MEASURE OF THE LAST COLUMN]
heading() {
    printf '\n%-42s %9s %9s %8s %8s\n' "$1" "$2 ms" "$3 ms" ratio "x ${4:-wc -l}"
}

# scatter NAME SOUTH NORTH WEST EAST: NAME.txt is latitude first, and NAME.lonlat is for PROJ.
scatter() {
    awk -v n="$points" -v s="$2" -v t="$3" -v w="$4" -v e="$5" 'BEGIN {
        srand(1)
        for (i = 0; i < n; i++)
            printf "%.9f %.9f %.3f\n", s + rand() * (t - s), w + rand() * (e - w), rand() * 3000
    }' >"$1.txt"
    awk '{ print $2, $1, $3 }' "$1.txt" >"$1.lonlat"
}

# survey NAME SOUTH NORTH WEST EAST: NAME.txt covers the same box in a thousand lines, to and fro.
survey() {
    awk -v n="$points" -v s="$2" -v t="$3" -v w="$4" -v e="$5" 'BEGIN {
        srand(1)
        for (i = 0; i < n; i++) {
            along = i * 1000 / n; line = int(along); along = line % 2 ? 1 - along + line : along - line
            printf "%.9f %.9f %.3f\n", s + (line + rand() / 9) * (t - s) / 1000, w + along * (e - w), rand() * 3000
        }
    }' >"$1.txt"
}

scatter world -80 80 -180 180
scatter zone 47.5 55 6 12
geo2ecef -p 4 world.txt >world.xyz
geo2tm utm=32n -p 4 zone.txt >zone.grid
awk '{ printf "P%d,%s,%s,%s,FENCE,iron pin\n", NR, $1, $2, $3 }' world.txt >named.csv
awk '{ printf "%d,F%d,%.3f,%.3f,%s\n", NR, NR % 90, 39.5e6 + ($2 - 9) * 3e4, $1 * 8.5e4, $3 }' zone.txt >cass.dat
cut -d, -f3- cass.dat | tr , ' ' >cass.txt
: >empty.txt

# One polynomial of degree 6, for polyxform and for PROJ's horner, which lists the terms by rows.
awk 'function c(m, n) { return 1e-3 / (1 + m + 2 * n) }
    function terms(   i, j, list) {
        for (i = 0; i <= 6; i++)
            for (j = 0; i + j <= 6; j++)
                list = list (list ? "," : "") (c(j, i) * 1e-6 ^ (i + j) + (i == 0 && j == 1))
        return list
    }
    BEGIN {
        print "xs0=500000 ys0=5700000 ms=1e-6" >"poly.par"
        for (m = 0; m <= 6; m++)
            for (n = 0; m + n <= 6; n++)
                print "Au" m "v" n "=" c(m, n), "Bu" m "v" n "=" c(n, m) >"poly.par"
        print "+proj=horner +ellps=GRS80 +deg=6 +range=1e7 +fwd_origin=500000,5700000",
            "+fwd_u=" terms(), "+fwd_v=" terms() >"poly.proj"
    }'

seven='+proj=helmert +x=446.448 +y=-125.157 +z=542.06 +rx=0.15 +ry=0.247 +rz=0.842 +s=-20.489'
seven+=' +convention=position_vector'
affine='+proj=affine +xoff=12.5 +yoff=-7.25 +s11=0.9999 +s12=0.001 +s21=-0.001 +s22=0.9999'
shifts='+proj=molodensky +ellps=WGS84 +dx=84.87 +dy=96.49 +dz=116.95 +da=251 +df=1.41927e-5'
cart='+proj=cart +ellps=WGS84'
utm='+proj=utm +zone=32 +ellps=WGS84'
gauss='+proj=tmerc +lon_0=117 +x_0=39500000'
grid='+proj=hgridshift +grids=BETA2007.gsb'

echo "$points lines, $rounds rounds;$(grep -m1 'model name' /proc/cpuinfo 2>/dev/null | cut -d: -f2)"
heading 'Against cct' ours cct
row geo2ecef 'geo2ecef world.txt' "cct -d 6 $cart world.lonlat"
row ecef2geo 'ecef2geo world.xyz' "cct -d 11 -I $cart world.xyz"
row helmert "helmert $seven world.xyz" "cct -d 6 $seven world.xyz"
row affine2d "affine2d $affine zone.grid" "cct -d 6 $affine zone.grid"
row molodensky "molodensky $shifts world.txt" "cct -d 11 $shifts world.lonlat"
row geo2tm "geo2tm $utm zone.txt" "cct -d 6 $utm zone.lonlat"
row tm2geo "tm2geo $utm zone.grid" "cct -d 11 -I $utm zone.grid"
row ecef2enu 'ecef2enu lat0=50 lon0=10 world.xyz' 'cct -d 6 +proj=topocentric +lat_0=50 +lon_0=10 world.xyz'
row 'mapscale, against proj -S' "mapscale $utm zone.txt" "proj -S $utm zone.lonlat"
row gridshift "gridshift $grid zone.txt" "cct -d 11 $grid zone.lonlat"
row 'polyxform, degree 6' 'polyxform -f poly.par zone.grid' "cct -d 6 $(cat poly.proj) zone.grid"
row 'geo2ecef | helmert | ecef2geo' "geo2ecef world.txt | helmert $seven | ecef2geo" \
    "cct -d 11 +proj=pipeline +step $cart +step $seven +step +inv $cart world.lonlat"

echo "geo2ecef | helmert $seven | ecef2geo" >datum.job
row 'the same three in geochain' 'geochain -f datum.job world.txt' \
    "cct -d 11 +proj=pipeline +step $cart +step $seven +step +inv $cart world.lonlat"
row 'the CASS job, five steps in geochain' "geochain -f $examples/beijing54-cgcs2000.job cass.dat" \
    "cct -d 3 +proj=pipeline +step +inv $gauss +ellps=krass +step +proj=cart +ellps=krass +step $seven \
    +step +inv +proj=cart +ellps=GRS80 +step $gauss +ellps=GRS80 cass.txt"

# The zone is wider than some of these methods are meant for, so its points get warnings.
while read -r name words; do
    [[ $name =~ ${ROWS:-.} ]] || continue
    geo2map "$words +ellps=bessel" -p 4 zone.txt >zone.map
    row "geo2map, $name" "geo2map $words +ellps=bessel zone.txt" "cct -d 6 $words +ellps=bessel zone.lonlat"
    row "map2geo, $name" "map2geo $words +ellps=bessel zone.map" "cct -d 11 -I $words +ellps=bessel zone.map"
done 2> >(grep -v ': warning: ' >&2) <<'METHODS'
lcc +proj=lcc +lat_0=51 +lon_0=10 +lat_1=48 +lat_2=54
sterea +proj=sterea +lat_0=52 +lon_0=5
stere +proj=stere +lat_0=90 +lat_ts=70
omerc +proj=omerc +lat_0=51 +lonc=9 +alpha=30
krovak +proj=krovak +lon_0=15
cass +proj=cass +lat_0=51 +lon_0=9
hyp_cass +proj=cass +hyperbolic +lat_0=51 +lon_0=9
guam +proj=aeqd +guam +lat_0=51 +lon_0=9
labrd +proj=labrd +lat_0=51 +lon_0=9 +azi=19
ortho +proj=ortho +lat_0=51 +lon_0=9 +alpha=27
poly +proj=poly +lon_0=9
col_urban +proj=col_urban +lat_0=51 +lon_0=9 +h_0=500
aea +proj=aea +lon_0=10 +lat_1=48 +lat_2=54
laea +proj=laea +lat_0=52 +lon_0=10
merc +proj=merc
METHODS

scatter zealand -47 -35 167 178
geo2map method=nzmg -p 4 zealand.txt >zealand.map
row 'geo2map, nzmg' 'geo2map method=nzmg zealand.txt' 'cct -d 6 +proj=nzmg zealand.lonlat'
row 'map2geo, nzmg' 'map2geo method=nzmg zealand.map' 'cct -d 11 -I +proj=nzmg zealand.map'
scatter czech 48.5 51 12 19
geo2map method=mod_krovak fe=0 fn=0 -p 4 czech.txt >czech.map
row 'geo2map, mod_krovak' 'geo2map method=mod_krovak czech.txt' 'cct -d 6 +proj=mod_krovak czech.lonlat'
row 'map2geo, mod_krovak' 'map2geo method=mod_krovak fe=0 fn=0 czech.map' 'cct -d 11 -I +proj=mod_krovak czech.map'

# The size and the layout of OSTN15 as PROJ hands it out.
geotiff 'packing=deflate predictor=3 tile=256 planar=2' 47 0 1441 661 0.02 "$(item TYPE HORIZONTAL_OFFSET)" \
    '2 * sin(lat) + rand() / 999' '5 * cos(lon) + rand() / 999' >tiled.tif
scatter all 47.1 75.7 0.1 13.1
scatter site 52.1 52.2 5.1 5.2
head -n 1 site.txt >one.txt && head -n 1 site.lonlat >one.lonlat
# All over the grid cct decodes a tile for nearly every point, so it always gets the site.
for place in site all one; do
    row "gridshift, tiled GeoTIFF, points: $place" "gridshift grid=./tiled.tif $place.txt" \
        "cct -d 11 +proj=hgridshift +grids=./tiled.tif ${place/all/site}.lonlat"
done

# The size and the layout of the Nordic velocity grid.
velocities 47 0 313 301 0.1 'sin(lat)' 'cos(lon)' '9 * sin(lat + lon)' 'packing=deflate strip=6 planar=2' >velocities.tif
geo2ecef -p 4 zone.txt >zone.xyz
awk '{ printf "%s %.3f\n", $0, 2020 + NR % 1000 / 200 }' zone.xyz >zone.xyzt
while IFS='|' read -r label keys file; do
    row "epochshift, $label" "epochshift -q $keys $file" "cct -d 6 $(epochshift "$keys" --show=proj) $file"
done <<'MOTIONS'
a plate|plate=EURA t=2025.5 t_out=2010|zone.xyz
a plate and own years|plate=EURA t_out=2010|zone.xyzt
a grid|velocity=./velocities.tif t=2025.5 t_out=2010|zone.xyz
a grid and own years|velocity=./velocities.tif t_out=2010|zone.xyzt
MOTIONS

# Points all over each country. Before 2016 most of New Zealand's earthquakes have a share in them.
scatter finland 6750000 7600000 3300000 3550000
scatter norway 59 63 5.5 11.5
scatter france 44 49 -2 7
geo2ecef -p 4 france.txt >france.xyz
geo2ecef -p 4 zealand.txt >zealand.xyz
while IFS='|' read -r label ours theirs file; do
    [[ -f ${PROJ_DATA:-}/no_kv_ETRS89NO_NGO48_TIN.json ]] || break
    row "model: $label" "$ours $file" "cct -d 6 $theirs ${file/zealand.xyz/zealand.lonlat}"
    [[ $file != finland.* ]] || { $ours "$file" >finland.back && file=finland.back; }
    row "model: $label, back" "$ours -I $file" "cct -d 6 -I $theirs ${file/zealand.xyz/zealand.lonlat}"
done <<'MODELS'
Finland's triangles|gridshift grid=fi_nls_ykj_etrs35fin.json|+proj=tinshift +file=fi_nls_ykj_etrs35fin.json|finland.lonlat
Norway's triangles|gridshift --lonlat grid=no_kv_ETRS89NO_NGO48_TIN.json|+proj=tinshift +file=no_kv_ETRS89NO_NGO48_TIN.json|norway.lonlat
Norway's, no points|gridshift grid=no_kv_ETRS89NO_NGO48_TIN.json|+proj=tinshift +file=no_kv_ETRS89NO_NGO48_TIN.json|empty.txt
France's geocentric grid|gridshift grid=fr_ign_gr3df97a.tif|+proj=xyzgridshift +grids=fr_ign_gr3df97a.tif +grid_ref=output_crs +ellps=GRS80|france.xyz
New Zealand in 2026|epochshift model=nz_linz_nzgd2000-20180701.json t=2026.5|-t 2026.5 +proj=defmodel +model=nz_linz_nzgd2000-20180701.json|zealand.xyz
New Zealand in 2005|epochshift model=nz_linz_nzgd2000-20180701.json t=2005|-t 2005 +proj=defmodel +model=nz_linz_nzgd2000-20180701.json|zealand.xyz
MODELS

heading 'Against cs2cs' ours cs2cs
scatter britain 51 55 -3 0
crs2crs from=4277 to=27700 -p 4 britain.txt >britain.grid
head -n 1 britain.grid >one.grid
row 'crs2crs, grid to grid with a datum shift' 'crs2crs -q from=27700 to=32630 via=1314 britain.grid' \
    'cs2cs -d 6 EPSG:27700 EPSG:32630 britain.grid'
row 'crs2crs, choosing for a single point' 'crs2crs from=27700 to=32630 one.grid' \
    'cs2cs -d 6 EPSG:27700 EPSG:32630 one.grid' 20 20 2>/dev/null
echo 48.85 2.35 100 >one.geo
row 'crs2crs, a single point with a geoid' 'crs2crs -q from=4979 to=25831+5773 one.geo' \
    'cs2cs -d 6 EPSG:4979 EPSG:25831+5773 one.geo' 20 20

echo 51.5 -0.13 100 >one.london
row 'crs2crs, a single point by OSTN15' 'crs2crs -q from=4937 to=27700+5701 one.london' \
    'cs2cs -d 6 EPSG:4937 EPSG:27700+5701 one.london' 20 5
row 'crs2crs, a single point on one datum' 'crs2crs -q from=4326 to=32630 one.london' \
    'cs2cs -d 6 EPSG:4326 EPSG:32630 one.london' 20 20
echo 52.23 21.01 >one.warsaw
row 'crs2crs, a single point by way of ETRS89' 'crs2crs -q from=4179 to=2178 one.warsaw' \
    'cs2cs -d 6 EPSG:4179 EPSG:2178 one.warsaw' 20 10
echo 40 -100 >one.kansas
row 'crs2crs, a single point by five grids' 'crs2crs -q from=4267 to=6318 one.kansas' \
    'cs2cs -d 6 EPSG:4267 EPSG:6318 one.kansas' 20 10

# Less the few at sea that lie in the box of Spain's grid, but beyond its nodes.
scatter europe 36 60 -9 28
{ crs2crs -q from=4230 to=4326 via=each --append europe.txt 2>/dev/null || :; } | grep -v '^#' | cut -d' ' -f1-3 >europe.ed50
row 'crs2crs, all over Europe, via=each' 'crs2crs -q from=4230 to=4326 via=each europe.ed50' \
    'cs2cs -d 11 EPSG:4230 EPSG:4326 europe.ed50' 2>/dev/null

# Each county is about 60 km across. The last lies on a border between the tiles of all its grids,
# which is the slowest case.
heading 'National jobs, against cs2cs' ours cs2cs geo2tm
while IFS='|' read -r label from to decimals county; do
    read -ra box <<<"$county"
    for order in survey scatter; do
        [[ "national: $label, $order" =~ ${ROWS:-.} && -f ${PROJ_DATA:-}/uk_os_OSGM15_GB.tif ]] || continue
        $order county "${box[@]}"
        national "national: $label, $order" "$from" "$to" "$decimals" county.txt
    done
done <<'JOBS'
OSTN15 and OSGM15|4937|27700+5701|6|52 52.6 -1.9 -1
the Dutch grids|4937|28992+5709|6|51.9 52.5 5.2 6.1
NADCON 5|4269|6318|11|38.2 38.8 -99.1 -98.4
NADCON 5 on a border|4269|6318|11|38.6 39.2 -99.7 -99
JOBS

heading 'Against other tools' ours peer
row 'geo2ecef, against CartConvert' 'geo2ecef world.txt' 'CartConvert -p 6 --input-file world.txt'
row 'geo2ecef, against GMT mapproject' 'geo2ecef world.txt' \
    'gmt mapproject -E --FORMAT_FLOAT_OUT=%.6f world.lonlat'

heading 'Costs: the second over the first' first second
scatter site 40.3 40.5 -3.8 -3.6
row 'watching the later points of a site' 'crs2crs -q from=4230 to=25830 --at 40.4,-3.7 site.txt' \
    'crs2crs -q from=4230 to=25830 site.txt' 15 15
row 'watching those of half of Britain' 'crs2crs -q from=4326 to=27700 --at 53,-1.5 britain.txt' \
    'crs2crs -q from=4326 to=27700 britain.txt' 15 15
row '--record: without, then with' 'crs2crs -q from=4937 to=27700+5701 --at 53,-1.5 britain.txt' \
    'crs2crs -q from=4937 to=27700+5701 --at 53,-1.5 --record=/dev/null britain.txt' 5 5
row '--record: the same, on the portable path' 'env DATUMPIPE_PATH=portable crs2crs -q from=4937 to=27700+5701 --at 53,-1.5 britain.txt' \
    'env DATUMPIPE_PATH=portable crs2crs -q from=4937 to=27700+5701 --at 53,-1.5 --record=/dev/null britain.txt' 5 5
row '--record: the same, for a single point' 'crs2crs -q from=4937 to=27700+5701 one.london' \
    'crs2crs -q from=4937 to=27700+5701 --record=/dev/null one.london' 20 20
if command -v projinfo >/dev/null; then
    projinfo -q -o WKT1_ESRI EPSG:27700 >britain.prj
    for file in britain.grid one.grid; do
        row "definitions: a code, then a .prj, $file" "crs2crs -q from=27700 to=32630 $file" \
            "crs2crs -q from=britain.prj to=32630 $file" 15 15
    done
fi
for side in 1 100; do
    awk -v n="$side" 'BEGIN { for (i = 0; i < n * n; i++) print 47 + int(i / n) * 8 / n, 5 + i % n * 8 / n, 8 / n, 1 }' |
        ntv2_patchwork $((side * side)) | pack little >"patches$side.gsb"
done
row 'subgrids: one, then 10,000' 'gridshift grid=./patches1.gsb zone.txt' 'gridshift grid=./patches100.gsb zone.txt'
for side in 10 500; do
    mesh horizontal target_x,target_y $side '6 + 6 * i ^ 2' '47.5 + 7.5 * j ^ 2' 'x + 0.001, y' EPSG:4258 >"mesh$side.json"
done
row 'triangles: 200, then 500,000' 'gridshift grid=./mesh10.json zone.txt' 'gridshift grid=./mesh500.json zone.txt'
row 'triangles: 500,000 read, then run' 'gridshift grid=./mesh500.json empty.txt' 'gridshift grid=./mesh500.json zone.txt'
row 'plain input, then named CSV' 'geo2ecef world.txt' 'geo2ecef named.csv' 5 5
awk '{ print "Fix," $0; print "Raw," NR ",98.5,769,1,5" }' named.csv >log.csv
row 'options: named CSV, then --append' 'geo2ecef named.csv' 'geo2ecef --append named.csv' 5 5
row 'options: plain input, then --append' 'geo2ecef world.txt' 'geo2ecef --append world.txt' 5 5
row 'options: named CSV, then --only ^P' 'geo2ecef named.csv' 'geo2ecef --only ^P named.csv' 5 5
row 'options: named CSV, then --only F.*pin' 'geo2ecef named.csv' 'geo2ecef --only F.*pin named.csv' 5 5
row 'options: the same, --only [A-Z]{5},' 'geo2ecef named.csv' 'geo2ecef --only [A-Z]{5}, named.csv' 5 5
row 'options: then as many lines left out' 'geo2ecef named.csv' 'geo2ecef --only ^Fix log.csv' 5 5
for job in 'geo2ecef world.txt' 'ecef2geo world.xyz' 'helmert tx=1 world.xyz' 'geo2tm utm=32n zone.txt' \
    'tm2geo utm=32n zone.grid' 'crs2crs -q from=27700 to=32630 via=1314 britain.grid'; do
    row "guards: off, then on, in ${job%% *}" "$job --allow-odd" "$job" 15 15
done
geoshift -d -p 4 world.txt >dms.txt
sed "s/:/°/; s/:/'/; s/\([NS]\) \([0-9]*\):\([0-9]*\):/\"\1 \2°\3'/; s/[EW]/\"&/" dms.txt >marked.txt
geoshift --out-angles=packed -p 4 world.txt >packed.txt
awk '{ printf "%.18e %.18e %.18e\n", $1, $2, $3 }' world.txt >numpy.txt
awk 'function nmea(a, form, letters) { s = a < 0; a = s ? -a : a
        return sprintf(form "%010.7f,%s", a, int((a - int(a)) * 6e8) / 1e7, substr(letters, 1 + s, 1)) }
    { print nmea($1, "%02d", "NS") "," nmea($2, "%03d", "EW") "," $3 }' world.txt >nmea.txt
row 'notation: plain, then 53:48:33.82N' 'geo2ecef world.txt' 'geo2ecef dms.txt' 5 5
row 'notation: plain, then DMS with its signs' 'geo2ecef world.txt' 'geo2ecef marked.txt' 5 5
row 'notation: plain, then packed' 'geo2ecef world.txt' 'geo2ecef --in-angles=packed packed.txt' 5 5
row 'notation: plain, then NMEA' 'geo2ecef world.txt' 'geo2ecef --in-angles=nmea -c 1,3,5 nmea.txt' 5 5
row 'notation: plain, then %.18e' 'geo2ecef world.txt' 'geo2ecef numpy.txt' 5 5
row 'notation: plain output, then DMS' 'ecef2geo world.xyz' 'ecef2geo -d world.xyz' 5 5
for job in 'geo2ecef world.txt' 'geo2tm utm=32n zone.txt' 'tm2geo utm=32n zone.grid' \
    'crs2crs -q from=4937 to=27700+5701 --at 53,-1.5 britain.txt'; do
    row "tuned path, then portable, in ${job%% *}" "$job" "env DATUMPIPE_PATH=portable $job" 5 5
done
row 'geo2tm, then EGM2008 all over the world' 'geo2tm utm=32n zone.txt' 'crs2crs -q from=4979 to=4326+3855 world.txt'
row 'empty input: cat, then geo2ecef' 'cat empty.txt' 'geo2ecef empty.txt' 300 300
for _ in 1 2 3 4 5 6 7 8 9 10; do cat world.txt; done >tenfold.txt
row 'the lines, then ten times as many' 'geo2ecef world.txt' 'geo2ecef tenfold.txt' 10 1

echo
for file in world.txt tenfold.txt; do
    echo "Peak memory of geo2ecef on $(wc -l <$file) lines: $(stopwatch 1 geo2ecef $file | cut -d' ' -f2) kB"
done
echo "Peak memory of the CASS job: $(stopwatch 1 geochain -f "$examples/beijing54-cgcs2000.job" cass.dat | cut -d' ' -f2) kB"
echo "Peak memory of crs2crs: $(stopwatch 1 crs2crs from=27700 to=32630 britain.grid 2>/dev/null | cut -d' ' -f2) kB"
if [[ -f ${PROJ_DATA:-}/us_nga_egm08_25.tif ]]; then
    echo "Peak memory of via=each all over Europe: $(stopwatch 1 crs2crs -q from=4230 to=4326 via=each europe.ed50 2>/dev/null | cut -d' ' -f2) kB"
    echo "Peak memory of EGM2008 all over the world: $(stopwatch 1 crs2crs -q from=4979 to=4326+3855 world.txt | cut -d' ' -f2) kB"
fi
nodes 0 0 1251 701 1000 'sprintf("%d,%d,%d,%.3f,%.3f,53.484,2", id, e, n, 90 + rand() * 9, rand() * 30 - 80)' >nodes.txt
stopwatch 5 gridshift grid=nodes.txt empty.txt | awk '{ printf "A table of 876,951 nodes is read in %.2f s, %.0f MB\n", $1 / 1000, $2 / 1024 }'
for place in one all; do
    echo "Peak memory with the tiled GeoTIFF, points: $place: $(stopwatch 1 gridshift grid=./tiled.tif $place.txt | cut -d' ' -f2) kB"
done
for count in $((points / 10)) "$points"; do
    head -n "$count" zone.grid | awk '{
        printf "P%d %s %s %.4f %.4f\n", NR, $1, $2, $1 * 1.00001 + rand() / 50, $2 + rand() / 50 }' >pairs.txt
    awk 'NR % 100 == 0 { $5 = sprintf("%.4f", $5 + 1) } 1' pairs.txt >blunders.txt
    stopwatch 3 fit2d model=affine --reject blunders.txt 2>/dev/null |
        awk -v n="$count" '{ printf "fit2d model=affine --reject, 1%% blunders, on %d pairs: %.2f s, %.0f MB\n", n, $1 / 1000, $2 / 1024 }'
done
for count in $((points / 100)) $((points / 10)); do
    awk -v n="$count" 'BEGIN { for (i = 0; i < n; i++) { x = 300 * sqrt(n) * rand(); y = 300 * sqrt(n) * rand()
        printf "P%d %.3f %.3f %.3f %.3f\n", i, x, y, x + 0.3 * sin(x / 2500) * cos(y / 1900) + 0.03 * sin(x / 310 + y / 170) + rand() / 60,
            y + 0.2 * sin((x + y) / 2100) + 0.03 * cos(x / 210 - y / 270) + rand() / 60 } }' >bent.txt
    stopwatch 1 fit2d --distortion=bent.grid bent.txt |
        awk -v n="$count" '{ printf "fit2d --distortion on %d pairs: %.2f s, %.0f MB\n", n, $1 / 1000, $2 / 1024 }'
done
for count in $((points / 10)) "$points"; do
    awk -v n="$count" 'BEGIN { for (i = 0; i < n; i++) printf "P%d,%.3f,%.3f,%.3f\n", i, 4e5 + 5 * sqrt(n) * rand(), 5e6 + 5 * sqrt(n) * rand(), 99 * rand() }' >design.csv
    affine2d x0=0.01 -p 3 design.csv | sort -t, -k4,4 >built.csv
    for rule in name 'nearest --within=0.05 --allow-odd'; do
        read -ra words <<<"--match=$rule"
        stopwatch 3 pointdiff "${words[@]}" design.csv built.csv |
            awk -v n="$count" -v rule="${words[0]}" '{ printf "pointdiff %s on %d points in two orders: %.2f s, %.0f MB\n", rule, n, $1 / 1000, $2 / 1024 }'
    done
done
