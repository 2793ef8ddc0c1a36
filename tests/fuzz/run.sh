#!/usr/bin/env bash
# Runs one fuzz target from seeds made here; `make fuzz` calls it. The corpus is kept in
# BUILD/corpus, and a failing input is saved as BUILD/TARGET-crash-*.
#
# usage: run.sh BUILD TARGET SECONDS
set -euo pipefail

tests=$(cd "$(dirname "$0")/.." && pwd)
build=$(cd "$1" && pwd)
target=$2
corpus=$build/corpus/$target
# shellcheck source=tests/grids.bash
source "$tests/grids.bash"

# Each file once for each command, which its first byte picks. The bytes of $after follow that.
seed() {
    local count=$1 file byte
    shift
    for file; do
        for ((byte = 0; byte < count; byte++)); do
            { printf '%b' "\\0$(printf %o $byte)${after:-}" && cat "$file"; } >"$corpus/$byte-${file##*/}"
        done
    done
}

work=$(mktemp -d "$([[ -w /dev/shm ]] && echo /dev/shm || echo "${TMPDIR:-/tmp}")/fuzz.XXXXXX")
trap 'rm -rf "$work"' EXIT
mkdir -p "$corpus"
cd "$work"

case $target in
records)
    printf '# lon/lat, heights in feet\nzone,STNLAT (S),"STNLON\n(W)",h,unit\n,rad,rad,km,\n32U,55.5,12.25,1,ft\n' >said.csv
    printf 'ns,LatD,LatM,ew,LonD,LonM,wkt\nN,55,30.5,E,12,15.0,"POINT (1.5 2.5)"\n' >parts.csv
    printf 'EPSG:2180\nid,zone,E,N,h_ft\n1,33U,350000.5,590000.5,1.5\n2,33U,350000.5,590000.5,-9999\n' >odd.csv
    printf 'id,X,Y,Z,epoch\n' >years.csv && printf '%s,4201575.8,189856.3,4779066.0,2025.5\n' A B C D >>years.csv
    printf 'A 1000 2000 100 7\nP1 1010 2010 101 7\nB990 1996 99 7\nC990.5 1996.5 99.5\n' >slid.txt
    printf 'P%s 55.5 12.25 kerb\n' 1 2 3 4 >flat.txt
    printf 'A 40.4 -3.7\nB 38.72 -9.14\nC 48.85 2.35\nD 56 3\nE 0 0\n' >europe.txt
    after='\0??????' seed 22 europe.txt flat.txt odd.csv slid.txt years.csv "$tests"/../examples/receiver.nmea "$tests"/data/surveys/* "$tests"/../examples/{harbour.txt,logger.csv,beijing54.dat} said.csv parts.csv
    ;;
params)
    echo velocity=1mm,2mm/yr,0 t_out=2010.5 >motion.par
    echo vx=1mm vz=-0.02 t_epoch=2010 >steady.par
    echo lat0=46.5 lon0=11.3 h0=275 >origin.par
    seed 15 origin.par motion.par steady.par "$tests"/data/format1/*.par
    ;;
jobs)
    cp "$tests"/data/job1/shown* "$corpus" && sed 's,[^ ]*/.*par,h.par,' "$tests"/data/job1/typed.job >"$corpus/typed"
    echo 'geo2map method=lcc lat1=40 lat2=50 lon0=9 k0=1.1 units=ft axis=wsu | affine2d x0=1 theta=3 order=ne | affine2d sx=2 -I' >"$corpus/site"
    # A job may name installed grids, and keeps them until its process ends.
    export ASAN_OPTIONS=detect_leaks=0
    ;;
definitions | pipelines)
    awk -F'|' -v corpus="$corpus" '!/^#/ { sub(/^\+proj=pipeline /, "", $4); gsub("/", "-", $4); print $4 >(corpus "/seed" NR) }' "$tests/data/$target.txt"
    echo "$(<"$tests"/../examples/town.prj)"',VERTCS["v",VDATUM["EGM96_Geoid"],PARAMETER["Direction",-1],UNIT["ft",0.3048]]' >"$corpus/heights"
    # Their lengths are multiples of 4, for only those get a route.
    [[ $target == pipelines ]] || awk -v corpus="$corpus" '{ printf "%s%s", $0, substr("   ", 1, 3 - (length + 3) % 4) >(corpus "/form" NR) }' "$tests/fuzz/forms.txt"
    export ASAN_OPTIONS=detect_leaks=0
    ;;
fits)
    paste -d' ' "$tests"/../examples/city-cgcs2000.txt <(
        helmert tx=5 s=2 -p 2 "$tests"/../examples/city-cgcs2000.txt | cut -d' ' -f2-
    ) | head -n 9 >space.txt
    head -n 40 "$tests"/../examples/old-city-pairs.txt >bent.txt
    seed 17 "$tests"/../examples/site-{pairs.txt,gnss.txt,control.csv} space.txt bent.txt
    ;;
differences)
    { cat "$tests"/../examples/site-control.csv && printf '\f' && cat "$tests"/../examples/site-control.txt; } >plane.txt
    { cat "$tests"/../examples/rover.csv && printf '\f' && geo2ecef "$tests"/../examples/rover.csv; } >earth.txt
    seed 6 plane.txt earth.txt "$tests"/../examples/{harbour.txt,beijing54.dat,site-receiver.csv}
    ;;
ntv2)
    for order in big little; do
        {
            ntv2_header 2
            ntv2_subgrid A NONE 50 52 8 10 1 lat lon
            ntv2_subgrid B A 50 51 8 9 0.5 1 2
        } | pack $order >"$corpus/$order"
    done
    ;;
tiff)
    for layout in 'packing=none' 'packing=deflate predictor=3 tile=4 order=big' 'packing=lzw predictor=2 type=int16 planar=2 word=8'; do
        geotiff "$layout" 50 8 5 6 0.5 "$(item TYPE GEOGRAPHIC_3D_OFFSET)$(item interpolation_method biquadratic)$(item SCALE 2 0)" lat lon 1 >"$corpus/${layout// /}"
    done
    velocities 50 8 3 3 1 lat lon 1 >"$corpus/velocities"
    displacements 50 8 3 3 1 lat >"$corpus/displacements"
    geotiff tile=2 50 8 3 3 1 "$(item TYPE GEOCENTRIC_TRANSLATION)$(item target_crs_epsg_code 4964)" lat lon 1 >"$corpus/geocentric"
    geotiff 'model=1 nodata=-9' 0 0 3 3 1000 "$(item TYPE HORIZONTAL_OFFSET)$(item constant_offset 5 0)" 1 2 >"$corpus/planar"
    ;;
json | triangulation)
    mesh horizontal,vertical target_x,target_y,offset_z 3 '900 * i * i' '700 * j + 50 * i' 'x + 1, y * 1.01, 2' EPSG:2393 >"$corpus/map"
    mesh horizontal target_x,target_y 4 '900 * i + 500 * j' '900 * i + 501 * j' 'x + 1, y' >"$corpus/thin"
    square vertical source_z,target_z 10 20 '1, x' EPSG:4258+5941 >"$corpus/angles"
    printf '%s' '{"a\u00e9\ud835\udeff\n": [true, false, null, -1.5e+3, {"": {}}]}' >"$corpus/tokens"
    ;;
deformation)
    displacements -2 -2 3 3 2 lat lon 1 >3d.tif
    day='"2010-01-31T12:00:00Z"'
    while read -r type keys; do
        deformation_model -3,-3,3,3 "$(component a 3d -2,-2,2,2 "$(steady_since 2000)")" \
            "$(component b vertical -1,-1,3,3 "{\"type\": \"$type\", \"parameters\": {$keys}}")" >"$corpus/$type"
    done <<FUNCTIONS
constant
reverse_step "step_epoch": $day
piecewise "before_first": "linear", "after_last": "zero", "model": [{"epoch": $day, "scale_factor": 1}, {"epoch": ${day/0-/2-}, "scale_factor": 2}]
exponential "reference_epoch": $day, "end_epoch": $day, "relaxation_constant": 2, "before_scale_factor": 0, "initial_scale_factor": 1, "final_scale_factor": 2
FUNCTIONS
    ;;
inflate | lzw)
    for count in 3 40 600; do
        seq $count | make_tiff packing="${target/inflate/deflate}" only=data >"$corpus/$count"
    done
    ;;
nodes)
    nodes 0 0 3 4 1000 'id "," e "," n "," e / 9 ",2.5,7"' >"$corpus/a" && nodes 5 5 2 2 10 'e " " n " 1 2"' >"$corpus/b"
    cp "$tests"/data/grid1/* "$corpus"
    ;;
nadcon) nadcon 30 -100 3 24 0.25 lat >"$corpus/seed" ;;
gtx) gtx -90 0 3 4 90 lat >"$corpus/seed" ;;
esac

"$build/fuzz-$target" -max_total_time="$3" -max_len="$([[ $target == definitions ]] && echo 4096 || echo 2048)" -timeout=20 -close_fd_mask=2 \
    -verbosity=0 -print_final_stats=1 -artifact_prefix="$build/$target-" "$corpus" 2>&1 |
    sed -e '/Recommended dictionary/,/End of recommended/d' -e "s/^/$target: /"
