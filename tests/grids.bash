# shellcheck shell=bash
# Makes small grid files. Each node's value is an awk expression in lat and lon, so a test can work
# out what bilinear interpolation must give. Shifts are in arc-seconds, north and east positive.

# ntv2_header SUBGRIDS [UNITS]
ntv2_header() {
    echo "s:NUM_OREC i:11 i:0 s:NUM_SREC i:11 i:0 s:NUM_FILE i:$1 i:0 s:GS_TYPE s:${2:-SECONDS}"
    echo "s:VERSION s:NTv2.0 s:DATUM_F s:OLD s:DATUM_T s:NEW s:MAJOR_F d:6378137 s:MINOR_F d:6356752"
    echo "s:MAJOR_T d:6378137 s:MINOR_T d:6356752"
}

# ntv2_subgrid NAME PARENT SOUTH NORTH WEST EAST STEP NORTH_SHIFT EAST_SHIFT [UNITS IN A DEGREE]
ntv2_subgrid() {
    echo "s:SUB_NAME s:$1 s:PARENT s:$2 s:CREATED s: s:UPDATED s:"
    awk -v s="$3" -v n="$4" -v w="$5" -v e="$6" -v step="$7" -v u="${10:-3600}" 'BEGIN {
        rows = int((n - s) / step + 1.5); columns = int((e - w) / step + 1.5)
        printf "s:S_LAT d:%.17g s:N_LAT d:%.17g s:E_LONG d:%.17g s:W_LONG d:%.17g\n", s * u, n * u, -e * u, -w * u
        printf "s:LAT_INC d:%.17g s:LONG_INC d:%.17g s:GS_COUNT i:%d i:0\n", step * u, step * u, rows * columns
        for (i = 0; i < rows * columns; i++) {
            lat = s + int(i / columns) * step; lon = e - i % columns * step
            printf "f:%.9g f:%.9g f:0 f:0\n", ('"$8"') * u / 3600, -('"$9"') * u / 3600
        }
    }'
}

# ntv2_patchwork COUNT: that many subgrids of one cell, from lines of "SOUTH WEST SIZE SHIFT" on standard input.
ntv2_patchwork() {
    ntv2_header "$1"
    awk '{
        print "s:SUB_NAME s:S" NR, "s:PARENT s:NONE s:CREATED s: s:UPDATED s:"
        printf "s:S_LAT d:%.17g s:N_LAT d:%.17g s:E_LONG d:%.17g s:W_LONG d:%.17g\n", $1 * 3600, ($1 + $3) * 3600, -($2 + $3) * 3600, -$2 * 3600
        printf "s:LAT_INC d:%.17g s:LONG_INC d:%.17g s:GS_COUNT i:4 i:0\n", $3 * 3600, $3 * 3600
        for (i = 0; i < 4; i++) print "f:" $4, "f:0 f:0 f:0"
    }'
}

# nadcon SOUTH WEST ROWS COLUMNS STEP VALUE
nadcon() {
    awk -v s="$1" -v w="$2" -v rows="$3" -v columns="$4" -v step="$5" 'BEGIN {
        print "s:NADCON s: s: s: s: s: s: s:NADGRD i:" columns, "i:" rows, "i:1"
        printf "f:%.9g f:%.9g f:%.9g f:%.9g f:0\n", w, step, s, step
        for (i = 24; i <= columns; i++) print "i:0"
        for (i = 0; i < rows * columns; i++) {
            lat = s + int(i / columns) * step; lon = w + i % columns * step
            printf "%sf:%.9g\n", i % columns ? "" : "i:0 ", '"$6"'
        }
    }' | pack little
}

# gtx_words SOUTH WEST ROWS COLUMNS STEP VALUE [MORE HEADER]
gtx_words() {
    awk -v s="$1" -v w="$2" -v rows="$3" -v columns="$4" -v step="$5" -v more="${7:-}" 'BEGIN {
        print "d:" s, "d:" w, "d:" step, "d:" step, "i:" rows, "i:" columns, more
        for (i = 0; i < rows * columns; i++) {
            lat = s + int(i / columns) * step; lon = w + i % columns * step
            printf "f:%.9g\n", '"$6"'
        }
    }'
}

# gtx SOUTH WEST ROWS COLUMNS STEP VALUE
gtx() {
    gtx_words "$@" | pack big
}

# ngs_bin big|little SOUTH WEST ROWS COLUMNS STEP VALUE
ngs_bin() {
    gtx_words "${@:2}" i:1 | pack "$1"
}

# item NAME VALUE [BAND]: for the metadata of a GeoTIFF.
item() {
    printf '<Item name="%s"%s>%s</Item>' "$1" "${3:+ sample=\"$3\"}" "$2"
}

# geotiff LAYOUT SOUTH WEST ROWS COLUMNS STEP ITEMS VALUE...: a band for each value. LAYOUT is words
# for make_tiff.
geotiff() {
    local values words
    values=$(IFS=, && echo "${*:8}")
    read -ra words <<<"$1"
    awk -v s="$2" -v w="$3" -v rows="$4" -v columns="$5" -v step="$6" 'BEGIN {
        OFMT = "%.17g"
        for (i = 0; i < rows * columns; i++) {
            lat = s + (rows - 1 - int(i / columns)) * step; lon = w + i % columns * step
            print '"$values"'
        }
    }' | make_tiff "${words[@]}" "south=$2" "west=$3" "rows=$4" "columns=$5" "step=$6" "bands=$(($# - 7))" "items=$7"
}

# nodes SOUTH WEST ROWS COLUMNS STEP LINE: a table, with LINE an awk expression in id, e and n.
nodes() {
    awk -v s="$1" -v w="$2" -v rows="$3" -v columns="$4" -v step="$5" 'BEGIN {
        for (id = 1; id <= rows * columns; id++) {
            n = s + int((id - 1) / columns) * step; e = w + (id - 1) % columns * step
            print '"$6"'
        }
    }'
}

# stand_ins FOLDER: a made-up grid of the whole world under the first name of every grid in the
# catalogue. Positions move by about a metre, and a geoid lies 30 to 50 m up.
stand_ins() {
    local kind
    mkdir -p "$1"
    { ntv2_header 1 && ntv2_subgrid A NONE -90 90 -180 180 30 '0.03 + lat / 9000' -0.02; } | pack little >"$1/grid"
    geotiff '' -90 -180 7 13 30 "$(item TYPE GEOGRAPHIC_3D_OFFSET)$(item DESCRIPTION latitude_offset 0)$(item DESCRIPTION longitude_offset 1)$(
        item DESCRIPTION ellipsoidal_height_offset 2)" 0.003 -0.002 0.05 >"$1/grid-3d"
    gtx -90 -180 7 13 30 '40 + lat / 9' >"$1/geoid"
    gtx -90 -180 7 13 30 '0.5 + lat / 900' >"$1/vertical-grid"
    geotiff '' -90 -180 7 13 30 "$(item TYPE GEOCENTRIC_TRANSLATION)" 0.5 '-0.5 + lat / 900' 0.25 >"$1/geocentric-grid"
    velocities -90 -180 7 13 30 2 -1 '3 + lat / 90' >"$1/velocity"
    displacements -90 -180 7 13 30 0.02 0.03 0 >"$1/secular.tif"
    deformation_model -180,-90,180,90 "$(component secular.tif 3d -180,-90,180,90 "$(steady_since 2000)")" >"$1/deformation"
    square horizontal target_x,target_y -9e6 9e6 'x - 3e6, y + 1' >"$1/plane-grid"
    geotiff model=1 -2e6 -2e6 2 2 2e6 "$(item TYPE HORIZONTAL_OFFSET)" -5e6 -5e6 >"$1/plane-grid-tif"
    square vertical offset_z -9e6 9e6 '0.25 + y / 9e7' >"$1/vertical-grid-map"
    for kind in grid grid-3d geoid vertical-grid{,-map} geocentric-grid velocity deformation plane-grid{,-tif}; do
        awk -F'\t' -v kind="$kind" '$2 ($13 ~ /3d/ ? "-3d" : $13 ~ /map=/ ? "-map" : $2 $8 ~ /^plane.*tif$/ ? "-tif" : "") == kind {
                sub(/[| ].*/, "", $8); if (!seen[$8]++) print $8 }' \
            "$ROOT"/lib/epsg/{catalogue,additions}.tsv | (cd "$1" && link_to "$kind")
    done
}

# velocities SOUTH WEST ROWS COLUMNS STEP EAST NORTH UP [MORE WORDS FOR make_tiff]: in millimetres a year.
velocities() {
    local items band ways=(east north up)
    items=$(item TYPE VELOCITY)
    for band in 0 1 2; do
        items+=$(item DESCRIPTION "${ways[band]}_velocity" $band)$(item UNITTYPE 'millimetres per year' $band)
    done
    geotiff "${9:-}" "${@:1:5}" "$items" "${@:6:3}"
}

# displacements SOUTH WEST ROWS COLUMNS STEP VALUE...: in metres; east and north, or up, or all three.
displacements() {
    geotiff '' "${@:1:5}" "$(item TYPE DEFORMATION_MODEL)" "${@:6}"
}

# quoted LIST: its items, which have commas between them, as JSON's strings.
quoted() {
    printf '"%s"' "${1//,/\",\"}"
}

# triangulation COMPONENTS COLUMNS VERTICES TRIANGLES [SYSTEM]: COLUMNS follow the two of the source.
triangulation() {
    printf '{"file_type": "triangulation_file", "format_version": "1.0", %s\n' "${5:+\"input_crs\": \"$5\",}"
    printf '"transformed_components": [%s], "vertices_columns": [%s],\n' "$(quoted "$1")" "$(quoted "source_x,source_y,$2")"
    printf '"triangles_columns": [%s],\n"vertices": [%s],\n"triangles": [%s]}\n' "$(quoted idx_vertex1,idx_vertex2,idx_vertex3)" "$3" "$4"
}

# mesh COMPONENTS COLUMNS CELLS X Y VALUES [SYSTEM]: CELLS by CELLS squares, each of two triangles. X and Y are awk
# expressions in i and j, which run from 0 to 1, and VALUES a list of them in x and y.
mesh() {
    triangulation "$1" "$2" "$(awk -v n="$3" 'BEGIN {
        OFMT = "%.15g"; OFS = ","
        for (k = 0; k < (n + 1) ^ 2; k++) {
            i = k % (n + 1) / n; j = int(k / (n + 1)) / n; x = '"$4"'; y = '"$5"'
            printf "%s[", k ? "," : ""; print x, y, '"$6"'; printf "]"
        }
    }')" "$(awk -v n="$3" 'BEGIN {
        for (k = 0; k < n * n; k++) {
            at = k + int(k / n)
            printf "%s[%d,%d,%d],[%d,%d,%d]", k ? "," : "", at, at + 1, at + n + 2, at, at + n + 2, at + n + 1
        }
    }')" "${7:-}"
}

# square COMPONENTS COLUMNS LEAST MOST VALUES [SYSTEM]: one square, from LEAST to MOST both ways.
square() {
    mesh "$1" "$2" 1 "$3 + i * ($4 - $3)" "$3 + j * ($4 - $3)" "${@:5}"
}

# extent WEST,SOUTH,EAST,NORTH
extent() {
    printf '"extent": {"type": "bbox", "parameters": {"bbox": [%s]}}' "$1"
}

# steady_since YEAR
steady_since() {
    printf '{"type": "velocity", "parameters": {"reference_epoch": "%s-01-01T00:00:00Z"}}' "$1"
}

# component FILE horizontal|vertical|3d BOX TIME_FUNCTION
component() {
    printf '{"displacement_type": "%s", "uncertainty_type": "none", %s, "time_function": %s,\n' "$2" "$(extent "$3")" "$4"
    printf '"spatial_model": {"type": "GeoTIFF", "interpolation_method": "bilinear", "filename": "%s"}}' "$1"
}

# deformation_model BOX COMPONENT...: for the years 1900 to 2050.
deformation_model() {
    printf '{"file_type": "deformation_model_master_file", "format_version": "1.0", %s,\n' "$(extent "$1")"
    printf '"source_crs": "EPSG:4959", "target_crs": "EPSG:7907", "definition_crs": "EPSG:4959",\n'
    printf '"time_extent": {"first": "1900-01-01T00:00:00Z", "last": "2050-01-01T00:00:00Z"},\n'
    printf '"horizontal_offset_unit": "metre", "vertical_offset_unit": "metre", "horizontal_offset_method": "addition",\n'
    printf '"components": [%s]}\n' "$(IFS=, && echo "${*:2}")"
}
