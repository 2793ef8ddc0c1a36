#!/usr/bin/env bats
# Triangulations, and the JSON that they are written in.
load helpers
load grids

# Only the corner at 1000,1000 moves: by 4 east, -2 north and 1 up. The diagonal runs to it.
VERTICES='[0,0,0,0,0], [1000,0,1000,0,0], [1000,1000,1004,998,1], [0,1000,0,1000,0]'
TRIANGLES='[0,1,2], [0,3,2]'

# tent COMPONENTS [VERTICES [TRIANGLES]]
tent() {
    triangulation "$1" target_x,target_y,offset_z "${2:-$VERTICES}" "${3:-$TRIANGLES}"
}

@test "a point gets the shifts of its triangle's corners, by its shares" {
    tent horizontal >t.json
    gives 'gridshift grid=t.json -p 3' 'A 750.0 250.0 7\nB 100.0 500.0 7' 'A 751.000 249.500 7\nB 100.400 499.800 7'
    gives 'gridshift grid=t.json -p 3 -I' '751.0 249.5' '750.000 250.000'
    gives 'gridshift grid=t.json -p 3 --ne' '250.0 750.0' '249.500 751.000'
    gives 'gridshift grid=t.json -p 3' 'N,E\n250.0,750.0' 'N,E\n249.500,751.000'
    silent
    spoils 'gridshift grid=t.json' '750.0 250.0' '1003.0 990.0' 'outside the triangles'
    near 'gridshift grid=t.json -I' '1003.96 988.02' '1000 990' 1e-6
    refuses 'gridshift grid=t.json --lonlat' '' 2 'is for angles'
    refuses 'gridshift grid=t.json interpolation=bilinear' '' 2 'has triangles'
    refuses 'gridshift grid=t.json,t.json' '' 2 'cannot be one of a list'
}

@test "heights are shifted by vshift, or with the position by gridshift" {
    tent vertical >v.json
    tent horizontal,vertical >both.json
    triangulation vertical target_z,note,source_z '[0,0,5,"a",5], [1000,0,6,null,6], [1000,1000,8,[],7]' '[0,1,2]' >ends.json
    for file in v.json ends.json; do
        gives "vshift grid=$file -p 3" '750.0 250.0 10' '750.0 250.0 10.250'
    done
    gives 'vshift grid=v.json -p 3 -I --ne' '500.0 750.0 10' '500.0 750.0 9.500'
    gives 'vshift grid=v.json -p 3 in_units=ft out_units=ft multiplier=0.3048' '750.0 250.0 10' '750.0 250.0 10.250'
    gives 'gridshift grid=both.json -p 3' '750.0 250.0 10' '751.000 249.500 10.250'
    gives 'gridshift grid=both.json -p 3 -I' '751.0 249.5 10.25' '750.000 250.000 10.000'
    refuses 'gridshift grid=v.json' '' 2 'use vshift grid='
    refuses 'vshift geoid=v.json' '' 2 'use vshift grid='
    refuses 'vshift grid=both.json' '' 2 'use gridshift'
    refuses 'vshift offset=1 --ne' '' 2 'for a triangulation'
}

@test "the file's system says whether the vertices are angles" {
    local system
    for system in EPSG:4258 EPSG:4258+5941 EPSG:9518; do
        square horizontal target_x,target_y 10 20 'x + 0.001, y + x / 1e4' $system >t.json
        gives 'gridshift grid=t.json -p 3' '12.0 15.0' '12.00150000 15.00100000'
    done
    gives 'gridshift grid=t.json -p 3 --lonlat -I' '15.001 12.0015' '15.00000000 12.00000000'
    mesh horizontal target_x,target_y 2 '170 + 20 * i' '10 * j' 'x + 0.001, y' EPSG:4326 >dateline.json
    gives 'gridshift grid=dateline.json -p 3' '5.0 -175.0' '5.00000000 -174.99900000'
    square horizontal target_x,target_y 10 20 'x + 0.001, y' EPSG:2393 >map.json
    gives 'gridshift grid=map.json -p 3' '12.0 15.0' '12.001 15.000'
    square horizontal target_x,target_y 10 20 'x + 0.001, y' >unnamed.json
    gives 'gridshift grid=unnamed.json -p 3' '12.0 15.0' '12.001 15.000'
    says 'if it is in degrees, give --lonlat'
    gives 'gridshift grid=unnamed.json -p 3 --lonlat' '12.0 15.0' '12.00100000 15.00000000'
    near "geochain -e '+proj=tinshift +file=unnamed.json'" '12.0000001 15.0' '12.0010001 15' 1e-9
}

@test "no point on a side or a corner is lost, however the triangles are spread" {
    # Crowded towards one corner, skew, and far from the origin. The shift is the same plane everywhere.
    mesh horizontal target_x,target_y 30 '3e6 + 1e5 * i ^ 3 + 777 * j' '7e6 + 1e5 * j ^ 3 - 333 * i' 'x + (y - 7e6) / 1e4, y + 5' >t.json
    awk 'BEGIN { for (k = 0; k < 31 * 31 * 6; k++) {
            i = k % 31; j = int(k / 31) % 31; way = int(k / 961) % 3
            a = (i + (way > 0 && i < 30)) / 30; b = (j + (way != 1 && way > 0 && j < 30)) / 30; i /= 30; j /= 30
            printf "%.3f %.3f\n", 3e6 + 5e4 * (i ^ 3 + a ^ 3) + 388.5 * (j + b), 7e6 + 5e4 * (j ^ 3 + b ^ 3) - 166.5 * (i + a) } }' >points
    awk '{ printf "%.7f %.7f\n", $1 + ($2 - 7e6) / 1e4, $2 + 5 }' points >wanted
    gridshift grid=t.json points >there
    close there wanted 2e-6
    gridshift grid=t.json -I there >back
    close back points 2e-6
    tent horizontal "$VERTICES, [500,0,500,0,0]" "[0,4,1], [1,1,2], $TRIANGLES" >flat.json
    gives 'gridshift grid=flat.json -p 3' '500.0 -0.0009' '500.000 -0.001'
    spoils 'gridshift grid=flat.json' '500.0 0.0' '500.0 -0.0011' outside
}

@test "long thin triangles round one corner keep their own shifts" {
    # The rim moves east by the number of its vertex. A point at a share of a spoke gets that share.
    spokes() {
        awk 'BEGIN { for (k = 1; k <= 600; k++) { x = int(1e4 * cos(k / 100)); y = int(1e4 * sin(k / 100)); '"$1"' } }'
    }
    tent horizontal "[0,0,0,0,0]$(spokes 'printf ",[%d,%d,%d,%d,0]", x, y, x + k, y')" \
        "$(spokes 'if (k > 1) printf "%s[0,%d,%d]", (k > 2 ? "," : ""), k - 1, k')" >fan.json
    spokes 'for (s = 1; s < 10; s++) printf "%.3f %.3f\n", x * s / 10, y * s / 10' >points
    spokes 'for (s = 1; s < 10; s++) printf "%.3f %.3f\n", (x + k) * s / 10, y * s / 10' >wanted
    gridshift grid=fan.json --allow-odd points >there
    close there wanted 1e-6
}

@test "a pipeline runs a triangulation, and --show writes one" {
    tent horizontal >t.json
    tent vertical >v.json
    square horizontal target_x,target_y 10 20 'x + 0.001, y' EPSG:4258 >a.json
    gives "geochain -p 3 -e '+proj=pipeline +step +proj=tinshift +file=v.json +step +proj=tinshift +file=t.json'" '750.0 250.0 10' '751.000 249.500 10.250'
    gives "geochain -p 3 -e '+proj=pipeline +step +proj=axisswap +order=2,1 +step +inv +proj=tinshift +file=a.json +step +proj=axisswap +order=2,1'" \
        '12.0 15.001' '12.00000000 15.00000000'
    gives 'gridshift +proj=tinshift +file=t.json --show >p; gridshift -f p -p 3' '750.0 250.0' '751.000 249.500'
    gives 'gridshift grid=a.json -I --show=proj >p; geochain -f p -p 3' '15.001 12.0' '15.00000000 12.00000000'
    gives 'vshift grid=v.json -I --show=proj >p; geochain -f p -p 3' '750.0 250.0 10' '750.0 250.0 9.750'
    geotiff '' 50 8 3 3 1 "$(item TYPE HORIZONTAL_OFFSET)" 1 2 >h.tif
    refuses "geochain -e '+proj=tinshift +file=h.tif'" '' 2 'expected a triangulation'
}

@test "JSON is read however it is laid out" {
    tent horizontal '[0,-0,0e0,0.0,0], [1E3,0,1.0e+3,0,0], [1000,1000,10040e-1,998,1], [0,1000,0,1000,0]' >t.json
    sed 's/"file_type"/"links": [{"a\\"]": {}}, true, false], "vertices": 1, "file\\u005ftype"/; s/$/\r/; s/,/\t,\n/2; 1s/^/\xef\xbb\xbf /' t.json >odd.json
    gives 'gridshift grid=odd.json -p 3' '750.0 250.0' '751.000 249.500'
}

@test "a file that is cut, too deep, too large or malformed is refused" {
    local edit size
    tent horizontal >t.json
    for size in 1 5 14 20 150 250 300 $(($(wc -c <t.json) - 2)); do
        head -c "$size" t.json >cut.json
        refuses 'gridshift grid=cut.json' '750.0 250.0' 2 'cut.json: the file is cut short'
    done
    for edit in 's/1004/1004./' 's/1004/01004/' 's/1004/NaN/' 's/1004,/1004 /' 's/,1]/,1,]/' 's/"vertices"/vertices/' 's/"vertices"/"\\q"/'; do
        sed "$edit" t.json >bad.json
        refuses 'gridshift grid=bad.json' '' 2 'at line 4, the JSON is malformed'
    done
    cat t.json t.json >bad.json
    refuses 'gridshift grid=bad.json' '' 2 'at line 6, the JSON is malformed'
    sed "1s/{/{\"deep\": $(printf '[%.0s' {1..31})$(printf ']%.0s' {1..31}),/" t.json >deep.json
    quiet 'gridshift grid=deep.json' '750.0 250.0'
    sed '1s/\[\]/[[]]/' deep.json >deeper.json
    refuses 'gridshift grid=deeper.json' '' 2 'over 32 levels'
    dd if=/dev/null of=t.json bs=1048576 seek=257 2>/dev/null
    refuses 'gridshift grid=t.json' '' 2 'at most 256 MiB'
}

@test "a triangulation that lacks something is refused, with its row" {
    local edit pattern
    tent horizontal >t.json
    while IFS='|' read -r edit pattern; do
        sed "$edit" t.json >bad.json
        refuses 'gridshift grid=bad.json' '750.0 250.0' 2 "$pattern"
    done <<'EDITS'
s/0,3,2/0,4,2/|triangle 1, counting from 0, refers to a vertex that is not there
s/0,3,2/0,-1,2/|refers to a vertex that is not there
s/0,3,2/0,2.5,2/|three whole numbers
s/0,3,2/0,3/|three whole numbers
s/1004,998,1/1004,998/|vertex 2, counting from 0, lacks a coordinate
s/1004/"1004"/|vertex 2, .*lacks a coordinate
s/1004/1e999/|vertex 2, .*lacks a coordinate
s/target_y/target_north/|vertex 0, .*lacks a coordinate
s/"triangles"/"faces"/|no triangles
s/horizontal/level/|transformed_components
s/"1.0"/"2.0"/|format_version
s/triangulation_file/FeatureCollection/|neither a triangulation nor
EDITS
}
