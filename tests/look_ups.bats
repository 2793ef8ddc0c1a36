#!/usr/bin/env bats
# The tuned look-up in grids, against its plain statement. The driver is properties/look_ups.c.
load helpers
load grids

HORIZONTAL=$(item TYPE HORIZONTAL_OFFSET) GEOID=$(item TYPE VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL)
BUMPS='30 + 9 * sin(i * i)'

# agree FILE...: and sets how many points had data, had none, and lay outside.
agree() {
    look_ups "$@" >counts || { cat counts && false; }
    read -r inside lacking outside <counts
    ((inside > 1000 && outside > 100))
}

@test "in every layout and type of a GeoTIFF" {
    for layout in '' 'planar=2' 'tile=16' 'tile=16 planar=2 packing=deflate' 'tile=48' 'strip=1' 'strip=2 planar=2' 'strip=7 order=big' \
        'tile=16 type=int16' 'tile=16 planar=2 type=int32 order=big' 'type=float64' 'tile=32 model=1'; do
        geotiff "$layout" 50 8 37 53 0.25 "$HORIZONTAL" "$BUMPS" '-72 * lat' >shifts.tif
        geotiff "${layout/model=1/}" 50 8 37 53 0.25 "$GEOID" "$BUMPS" >geoid.tif
        agree shifts.tif geoid.tif || { echo "$layout" && false; }
        ((lacking == 0))
    done
}

@test "with the bands in another order, a third band, and whole numbers that no float holds" {
    geotiff tile=16 50 8 20 20 0.25 "$HORIZONTAL$(item DESCRIPTION longitude_offset 0)$(item DESCRIPTION latitude_offset 1)" "$BUMPS" lat >turned.tif
    geotiff tile=16 50 8 20 20 0.25 "$(item TYPE GEOGRAPHIC_3D_OFFSET)" "$BUMPS" lat lon >three.tif
    geotiff type=int32 50 8 20 20 0.25 "$GEOID$(item SCALE 1e-6 0)" '16777210 + i % 11' >fine.tif
    agree turned.tif three.tif fine.tif
}

@test "in NTv2, NADCON and GTX files, and in a table" {
    for order in little big; do
        { ntv2_header 1 && ntv2_subgrid A NONE 40 60 0 20 2 "$BUMPS" 'cos(lat + lon)'; } | pack $order >$order.gsb
    done
    nadcon 40 -100 9 30 1 "$BUMPS" >a.las
    nadcon 40 -100 9 30 1 lon >a.los
    gtx 40 0 2 9 1 "$BUMPS" >a.gtx
    nodes 0 0 9 9 1000 'e, n, sin(id), cos(id)' >table
    agree little.gsb big.gsb a.las a.gtx table
}

@test "in grids that go round the world" {
    gtx -90 -180 19 36 10 "$BUMPS" >a.gtx
    geotiff tile=16 -90 0 19 36 10 "$HORIZONTAL" "$BUMPS" lat >a.tif
    geotiff tile=16 -90 -180 19 37 10 "$GEOID" "$BUMPS" >b.tif
    agree a.gtx a.tif b.tif
}

@test "beside gaps with any mark, and beside zeros that pad a grid" {
    for gap in -32768 -88.8888 0 30.5 nan 1e30; do
        geotiff "tile=16 nodata=$gap" 50 8 30 30 0.25 "$HORIZONTAL" "$BUMPS" "(i % 41 ? -2 * lat : \"$gap\")" >a.tif
        agree a.tif
        ((lacking > 100)) || { echo "$gap" && false; }
    done
    gtx 40 0 20 20 1 '(i % 41 ? 5 - i / 3 : i % 2 ? -88.8888 : 9999)' >a.gtx
    geotiff tile=16 50 8 30 30 0.25 "$HORIZONTAL" '(lon < 13) * 5' '(lon < 13) * 3' >padded.tif
    for file in a.gtx padded.tif; do
        agree $file
        ((lacking > 100))
    done
    geotiff tile=16 50 8 30 30 0.25 "$HORIZONTAL" '(lon < 13) / 999' 0 >small.tif
    agree small.tif
    ((lacking == 0))
}

@test "among a few subgrids, and among hundreds that overlap and cross 180 degrees" {
    { ntv2_header 3 && ntv2_subgrid A NONE 40 60 0 20 2 "$BUMPS" 1 && ntv2_subgrid B A 44 50 4 10 0.5 "$BUMPS" 2 &&
        ntv2_subgrid C A 44 50 10 12 0.25 "$BUMPS" 3; } | pack little >few.gsb
    awk 'BEGIN { srand(1); for (i = 1; i <= 300; i++) print int(20 * rand()), 165 + int(20 * rand()), 2 ^ int(4 * rand() - 2), i }' |
        ntv2_patchwork 300 | pack little >many.gsb
    agree few.gsb
    agree many.gsb
}
