#!/usr/bin/env bats
# Seeded property tests. The drivers are in properties/.
load helpers

@test "numbers are read as by strtod and written as by printf" {
    numbers
}

@test "--only finds the lines that the C library finds" {
    patterns
}

@test "the elementary functions keep their bounds" {
    trig
}

@test "forward then inverse returns within 10 nm in every method" {
    round_trips
}

@test "every projection returns within 20 nm, and has the scale that its points show" {
    maps
}

@test "a step can be made from values, tried and dropped, in silence" {
    load grids
    gtx 40 0 3 3 10 30 >flat.gtx
    try 'steps flat.gtx' ''
    exits 0
    silent
}

@test "in any layout, each line comes out with only its coordinates changed" {
    for seed in $(seeds 120); do
        random_records "$seed" 400 input expected
        for path in tuned portable careful; do
            DATUMPIPE_PATH=$path helmert tx=1 ty=2 tz=3 -p 3 input | cmp - expected || { echo "seed $seed, $path" && false; }
        done
        dribble $((seed % 50 + 1)) helmert tx=1 ty=2 tz=3 -p 3 <input | cmp - expected
    done
}

@test "under --append and --only the fast path gives the bytes of the full reader" {
    for seed in $(seeds 30); do
        random_records "$seed" 300 input expected
        helmert tx=1 --append --only '[0-7].?$|pin' input >quick 2>&1 || true
        DATUMPIPE_PATH=careful helmert tx=1 --append --only '[0-7].?$|pin' input 2>&1 | cmp - quick
        [[ $(wc -c <quick) -gt $(wc -c <input) ]]
    done
}

@test "files of many buffers keep every line" {
    for seed in 1 2 3 4; do
        random_records $seed 30000 input expected
        helmert tx=1 ty=2 tz=3 -p 3 input | cmp - expected
    done
}

@test "the tuned, the portable and the careful path give the same bytes" {
    load grids
    { ntv2_header 1 && ntv2_subgrid A NONE 40 60 0 20 2 'sin(lat * lon)' 'cos(lat + lon)'; } | pack big >a.gsb
    count=$(seeds 20000 | tail -n 1)
    awk -v count="$count" 'BEGIN { srand(7); for (i = 0; i < count; i++)
        printf "P%d %.9f %.*f %.3f\n", i, i % 97 ? 35 + 30 * rand() : 95.5, i % 13 + 1, 25 * rand() - 2, 9000 * rand() }' |
        cat <(echo "P $POINT") - >points
    while read -r job; do
        for path in tuned portable careful; do
            DATUMPIPE_PATH=$path sh -c "${job// |/ -p 9 |} -p 9" <points >$path.out 2>/dev/null || true
        done
        [[ $(grep -vc '^#' tuned.out) -gt $((count * 9 / 20)) ]]
        cmp tuned.out portable.out
        cmp tuned.out careful.out
    done <<'JOBS'
geo2ecef | helmert towgs84=446,-125,542,0.15,0.247,0.842,-20.5 | ecef2geo ellps=airy
geo2ecef | epochshift plate=PCFC dt=25 | epochshift velocity=1m,2m,3m dt=9 -I
molodensky tx=84 ty=96 tz=116 to=intl | molodensky tx=84 ty=96 tz=116 to=intl method=abridged -I
geo2tm gk6=auto | tm2geo gk6=auto --out-angles=rad
geo2tm utm=32n | affine2d x0=5 theta=33 | polyxform m=1e-6 A27=1e-9 B14=1e-8
geo2ecef | ecef2enu lat0=50 lon0=10 --ne
mapscale gk6=auto -d
mapscale method=omerc lat0=50 lon0=10 azimuth=30 --append
gridshift grid=a.gsb | geoshift dlat=1 dh=2 -d
JOBS
}

@test "angles in parts are read and written as by the plain code" {
    angles
}

@test "in every notation, damaged or not, the three paths give the same bytes and messages" {
    jobs=('geoshift dlat=1 -p 9' 'geo2ecef -p 9' 'geoshift dh=1 -d' 'vshift offset=1' 'geoshift --out-angles=packed')
    good=0
    for seed in $(seeds 84); do
        LC_ALL=C awk -v seed="$seed" -f "$BATS_TEST_DIRNAME/random_angles.awk" >file
        read -ra words <<<"${jobs[seed % 5]} $(head -n 1 file)"
        for path in tuned portable careful; do
            tail -n +2 file | DATUMPIPE_PATH=$path "${words[@]}" >$path.out 2>$path.err || echo $? >>$path.err
        done
        for path in tuned portable; do
            { cmp $path.out careful.out && cmp $path.err careful.err; } || { echo "seed $seed, $path" && false; }
        done
        good=$((good + ($(grep -avc '^#' tuned.out || true) > 700)))
    done
    ((good > seed * 2 / 3))
}
