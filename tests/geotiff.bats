#!/usr/bin/env bats
# GeoTIFF grids and tables of nodes. The grids are polynomials that the interpolation must give back.
load helpers
load grids

HORIZONTAL=$(item TYPE HORIZONTAL_OFFSET) GEOID=$(item TYPE VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL)

# 36 arc-seconds north for each degree of longitude, and 72 west for each of latitude.
slope() {
    geotiff "$1" 50 8 37 41 0.25 "$HORIZONTAL${2:-}" '36 * lon' '-72 * lat'
}

@test "every layout, compression, predictor and type gives the same points" {
    for layout in '' 'order=big word=8' 'area=1 planar=2 strip=5' 'tile=16 type=float64' 'packing=deflate' 'packing=lzw' \
        'packing=deflate predictor=3 tile=16 planar=2' 'packing=deflate predictor=3 order=big type=float64 strip=7' 'packing=lzw predictor=3 tile=32' \
        'packing=deflate predictor=2 strip=1 type=int16' 'packing=lzw predictor=2 order=big type=int32' 'packing=deflate predictor=2 word=8'; do
        slope "$layout" >a.tif
        gives 'gridshift grid=a.tif -p 1' '53.9 11.99\n50.0 8.0\n59.0 18.0' '54.019900 10.912000\n50.080000 7.000000\n59.180000 16.820000' || { echo "$layout" && false; }
    done
    gives 'gridshift grid=a.tif -I -p 1' '54.0199 10.912' '53.900000 11.990000'
}

@test "long and noisy tiles come through both compressions" {
    for packing in none deflate lzw; do
        geotiff "packing=$packing" 0 0 200 200 0.25 "$GEOID" 'int(i / 50) % 3 ? int(900 * sin(i * i)) / 8 : 1' >$packing.tif
        awk 'BEGIN { for (i = 0; i < 40000; i += 7) printf "%.2f %.2f 0\n", int(i / 200) / 4, i % 200 / 4 }' | vshift geoid=$packing.tif >$packing.out
    done
    cmp none.out deflate.out
    cmp none.out lzw.out
}

@test "Deflate's short patterns, and its rare long codes, come through" {
    awk 'BEGIN { for (i = 0; i < 40000; i++) printf "%.3f %.3f 0\n", 1 + int(i / 200) / 4.1, 1 + i % 200 / 4.1 }' >points
    for values in 'i % 2' 'i % 3' 'i % 5' 'i % 7' 'int(i / 9 % 2) * 257' 'int(-2 * log(1e-9 + (sin(i * i) * 1e4 + 1e4) % 1))'; do
        geotiff '' 1 1 200 201 0.25 "$GEOID" "$values" >plain.tif
        vshift geoid=plain.tif points >expected
        for layout in type=int16 'type=int16 predictor=2' predictor=3; do
            geotiff "$layout packing=deflate strip=90" 1 1 200 201 0.25 "$GEOID" "$values" >a.tif
            vshift geoid=a.tif points | cmp - expected
        done
    done
}

@test "the metadata give the bands' order, sign, unit and scale" {
    geotiff '' 50 8 3 3 1 "$(item DESCRIPTION longitude_offset 0)$(item positive_value west 0)$(item UNITTYPE degree 0)$(item DESCRIPTION latitude_offset 1)" 0.5 36 >a.tif
    gives 'gridshift grid=a.tif -p 0' '51.0 9.0' '51.01000 8.50000'
    geotiff 'type=uint16 nodata=65535' 50 8 3 3 1 "$GEOID$(item SCALE 0.5 0)$(item OFFSET -5 0)" '(lat > 51 ? 65535 : 40000)' >b.tif
    gives 'vshift geoid=b.tif -p 0' '51.0 9.0 0' '51.0 9.0 -19995'
    refuses 'vshift geoid=b.tif' '51.1 9.0 0' 1 'no data'
    for gap in -32768 -88.888 9999000 nan; do
        echo "1 1 1 $gap" | make_tiff "nodata=$gap" rows=2 columns=2 >c.tif
        refuses 'vshift geoid=c.tif' '0.5 0.5 0' 1 'no data'
    done
}

@test "the finest subgrid wins, and an overview is none" {
    geotiff '' 50 8 3 3 1 "$HORIZONTAL" 36 0 >a.tif
    geotiff 'after=a.tif overview=1' 50 8 9 9 0.25 '' 999 0 >b.tif
    geotiff 'after=b.tif' 50 8 3 3 0.5 '' 72 0 >c.tif
    gives 'gridshift grid=c.tif -p 0' '50.5 8.5\n51.5 9.5' '50.52000 8.50000\n51.51000 9.50000'
}

@test "biquadratic interpolation gives a parabola back, and a 3D grid changes the height" {
    geotiff '' 0 0 6 6 1 "$(item TYPE GEOGRAPHIC_3D_OFFSET)$(item interpolation_method biquadratic)" '36 * lon * lon' 0 'lat * lat * lon' >a.tif
    gives 'gridshift grid=a.tif -p 1' '0.2 4.9 10\n2.5 2.0' '0.440100 4.900000 10.2\n2.540000 2.000000'
    gives 'gridshift grid=a.tif -I -p 1' '2.54 2.0 22.5' '2.500000 2.000000 10.0'
    gives 'gridshift +proj=hgridshift +grids=a.tif -p 1' '0.2 4.5 10' '0.405000 4.500000 10'
    geotiff '' 0 0 6 6 1 "$HORIZONTAL$(item UNITTYPE arc-second 0)" 36 0 >b.tif
    geotiff after=b.tif 0 0 3 3 3 "$(item TYPE ELLIPSOIDAL_HEIGHT_OFFSET)" lon >c.tif
    gives 'gridshift grid=c.tif -p 0' '1.0 2.0 10' '1.01000 2.00000 12'
}

@test "a height that is kept is still shifted for a later step that needs it" {
    geotiff '' 0 0 6 6 1 "$(item TYPE GEOGRAPHIC_3D_OFFSET)" 36 0 90000 >a.tif
    for rest in 'geoshift dlat=1' 'geoshift dlat=1 | geo2ecef | helmert tx=900 ty=900 | ecef2geo' 'molodensky tx=900 to=intl | gridshift grid=a.tif'; do
        gives "geochain --keep-height -e 'gridshift grid=a.tif | $rest'" '2.5 2.5 10.0' \
            "$(geochain -e "gridshift grid=a.tif | $rest" <<<'2.5 2.5 10.0' | cut -d' ' -f1,2) 10.0"
    done
    gives "geochain --keep-height -I -e 'gridshift grid=a.tif' -p 0" '2.51 2.5 10.0' '2.50000 2.50000 10.0'
}

@test "a grid in metres shifts eastings and northings" {
    geotiff model=1 -9000 1000 4 4 1000 "$(item TYPE HORIZONTAL_OFFSET)$(item constant_offset -5000000 1)" 'lat / 1000' 'lon / 1000' >a.tif
    gives 'gridshift grid=a.tif -p 2' '1500.0 -8250.0' '1491.75 -5008248.50'
    gives 'gridshift grid=a.tif -p 2 -I --ne' '-5008248.50 1491.75' '-8250.00 1500.00'
    refuses 'gridshift grid=a.tif -d' '' 2 'eastings and northings'
}

@test "vertical offsets are added, and each kind of grid is told its tool" {
    geotiff '' 50 8 3 3 1 "$(item TYPE VERTICAL_OFFSET_VERTICAL_TO_VERTICAL)" 0.25 >offset.tif
    geotiff '' 50 8 3 3 1 "$GEOID" 40 >geoid.tif
    gtx 50 8 3 3 1 1500 >mm.gtx
    slope '' >a.tif
    geotiff '' 50 8 3 3 1 "$(item TYPE DEFLECTION)" 1 2 3 >v.tif
    gives 'vshift grid=offset.tif -p 2' '51.0 9.0 10' '51.0 9.0 10.25'
    gives 'vshift grid=mm.gtx multiplier=0.001 -p 2 -I' '51.0 9.0 10' '51.0 9.0 8.50'
    gives 'vshift +proj=vgridshift +grids=mm.gtx +multiplier=-0.001 --show >p; vshift -f p -p 2' '51.0 9.0 10' '51.0 9.0 8.50'
    refuses 'vshift geoid=offset.tif' '' 2 'use vshift grid='
    refuses 'vshift grid=geoid.tif' '' 2 'use vshift geoid='
    refuses 'gridshift grid=geoid.tif' '' 2 'use vshift geoid='
    refuses 'vshift geoid=a.tif' '' 2 'use gridshift'
    refuses 'gridshift grid=v.tif' '' 2 'type DEFLECTION'
}

@test "a damaged or unsupported file is exit 2, with its cause" {
    slope 'packing=deflate tile=16' >a.tif
    head -c $(($(wc -c <a.tif) - 9)) a.tif >short.tif
    refuses 'gridshift grid=short.tif' '' 2 'short.tif: .*truncated'
    for case in 'loop=1@loop' 'compression=50000@not Deflate or LZW' 'model=3@degrees or in metres' 'packing=deflate claim=9000@too short' 'claim=90000@4 GiB'; do
        slope "${case%@*}" >b.tif
        refuses "${SANITIZED:+:} ulimit -v 100000; gridshift grid=b.tif" '' 2 "${case#*@}"
    done
    # Only the first tile is spoilt, and only a point that needs it finds out.
    printf X | dd of=a.tif bs=1 seek=40 conv=notrunc 2>/dev/null
    gives 'gridshift grid=a.tif -p 0 | cut -c1-8' '50.0 18.0 x\n59.0 8.0\n50.0 18.0' '50.18000\n#ERR gri'
    refuses 'gridshift grid=a.tif' '59.0 8.0' 2 'a.tif cannot be decoded'
}

@test "a table of nodes, with or without numbers and a header, in any order" {
    { echo 'Point_ID,E,N,dE,dN,dH,Flag' && nodes 11000 91000 3 4 1000 'id "," e "," n "," e / 1000 "," (-n / 1000) ",53.4,2\r"'; } >a.txt
    nodes 11000 91000 3 4 1000 'e " " n " " e / 1000 " " (-n / 1000) " 53.4"' | sort -r | sed 1d >b.txt
    tr '\n' '\r' <b.txt >mac.txt
    for table in a.txt b.txt mac.txt; do
        gives "gridshift grid=$table -p 3" '91500.0 11250.0' '91591.500 11238.750'
        gives "gridshift grid=$table -p 3 -I" '91591.500 11238.750' '91500.000 11250.000'
    done
    refuses 'gridshift grid=b.txt' '93500.0 12500.0' 1 'no data'
    refuses 'sed 3s/^9/8.3/ b.txt >c.txt; gridshift grid=c.txt' '' 2 'regular lattice'
    refuses 'sed "3s/ [^ ]* [^ ]* [^ ]*$//" b.txt >c.txt; gridshift grid=c.txt' '' 2 'line 3'
    refuses '{ cat b.txt; echo 91000 11000 1 1 1; } >c.txt; gridshift grid=c.txt' '' 2 'twice'
}

# shellcheck disable=SC2016
@test "grids are found in the user's own PROJ folder" {
    mkdir -p data/proj .local/share/proj
    slope '' | tee data/proj/a.tif >.local/share/proj/b.tif
    gives 'XDG_DATA_HOME=$PWD/data gridshift grid=a.tif -p 0; HOME=$PWD gridshift grid=b.tif -p 0 stdin' '50.0 8.0' '50.08000 7.00000\n50.08000 7.00000'
}

@test "a table of heights is added by vshift, and each tool refuses the other's table" {
    nodes 11000 91000 3 4 1000 'e " " n " " (e / 1000 - n / 500)' >heights.txt
    nodes 11000 91000 3 4 1000 'e " " n " 1.5 2.5"' >shifts.txt
    gives 'vshift grid=heights.txt -p 3' 'A 91500.0 11250.0 10.0' 'A 91500.0 11250.0 79.000'
    gives 'vshift grid=heights.txt -p 3 -I' 'A 91500.0 11250.0 79.0' 'A 91500.0 11250.0 10.000'
    gives "geochain -e \"\$(geochain -e 'vshift grid=heights.txt' --show)\" -p 3" '91500.0 11250.0 10.0' '91500.0 11250.0 79.000'
    spoils 'vshift grid=heights.txt' '91500.0 11250.0 10.0' '81500.0 11250.0 10.0' 'outside the grid'
    refuses 'gridshift grid=heights.txt' '' 2 'use vshift grid='
    refuses 'vshift grid=shifts.txt' '' 2 'use gridshift'
    refuses 'vshift geoid=heights.txt' '' 2 'use vshift grid='
    refuses 'vshift grid=heights.txt in_units=ft' '' 2 'a vshift grid= of its own'
}

@test "a table of nodes may have decimal commas, whatever separates its numbers" {
    nodes 11000 91000 3 4 1000 'e " " n " 1.25 -2.75"' >shifts.txt
    cut -d ' ' -f 1-3 shifts.txt >heights.txt
    for edit in 's/\./,/g' $'s/\\./,/g; s/ /\t/g' 's/\./,/g; s/ /;/g' 's/\./,/g; s/[^ ][^ ]*/"&"/g; s/ /,/g' \
        's/ /, /g' 's/ /,/; s/ -/,-/'; do
        sed "$edit" shifts.txt >a.txt
        sed "$edit" heights.txt >b.txt
        gives 'gridshift grid=a.txt -p 3' '91500.0 11250.0' '91501.250 11247.250'
        gives 'vshift grid=b.txt -p 3' '91500.0 11250.0 10.0' '91500.0 11250.0 11.250'
        refuses 'gridshift grid=b.txt' '' 2 'use vshift grid='
    done
    awk '{ print NR, $1, $2, $3 "," $4 }' shifts.txt >a.txt
    gives 'gridshift grid=a.txt -p 3' '91500.0 11250.0' '91501.250 11247.250'
}

@test "a fit's table takes the order of the fit, or follows the names of a header" {
    nodes 0 0 3 3 1000 'e " " n " " e / 1000 " 0"' >rows
    { echo '# nodes: x y dx dy' && cat rows; } >unnamed.txt
    { echo '# nodes: easting northing dE dN' && cat rows; } >en.txt
    { echo '# nodes: northing easting dN dE' && cat rows; } >ne.txt
    for table in unnamed en ne; do
        gives "gridshift grid=$table.txt -p 1" '500.0 1500.0' '500.5 1500.0'
    done
    gives 'gridshift grid=unnamed.txt -p 1' 'northing,easting\n500.0,1500.0' 'northing,easting\n500.5,1500.0'
    gives 'gridshift grid=en.txt -p 1' 'northing,easting\n500.0,1500.0' 'northing,easting\n500.0,1501.5'
    gives 'gridshift grid=ne.txt -p 1' 'easting,northing\n500.0,1500.0' 'easting,northing\n500.0,1501.5'
    gives 'gridshift grid=en.txt -p 1 --ne' '500.0 1500.0' '500.0 1501.5'
    gives 'gridshift grid=ne.txt -p 1 --ne' '500.0 1500.0' '500.5 1500.0'
    warns 'gridshift grid=unnamed.txt --ne' '500.0 1500.0' 'no effect'
    refuses 'gridshift grid=en.txt,ne.txt' '' 2 'axes are not those'
    printf %s "$(cat en.txt)" >cut.txt
    refuses 'gridshift grid=cut.txt' '' 2 'middle of a line'
}

@test "lack of memory is not called damage" {
    [[ ! ${SANITIZED:-} ]] || skip 'the sanitizers need more address space'
    slope 'packing=deflate tile=1536 type=float64' >a.tif
    refuses 'ulimit -v 32000; gridshift grid=a.tif' '53.9 11.99' 2 'out of memory; allow the tool more'
    run ! grep -E 'damage|fetch' stderr
    gives 'gridshift grid=a.tif -p 1' '53.9 11.99' '54.019900 10.912000'
}
