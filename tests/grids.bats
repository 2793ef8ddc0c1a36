#!/usr/bin/env bats
# gridshift and geoids, on grids that the tests make.
load helpers
load grids

# Shifts of 36 (lat - 50) seconds north and 18 (lon - 8) east: a hundredth and a two-hundredth.
slope() {
    ntv2_header 1 "${1:-SECONDS}"
    ntv2_subgrid A NONE 50 52 8 11 0.5 '36 * (lat - 50)' '18 * (lon - 8)' "${2:-3600}"
}

@test "NTv2 in both byte orders, in any unit, and with junk at its end" {
    slope | pack little >little.gsb
    slope MINUTES 60 | pack big >minutes.gsb
    { slope DEGREES 1 | pack little && echo 'END     junk'; } >degrees.gsb
    for grid in little minutes degrees; do
        near "gridshift grid=$grid.gsb" 'P 51.2 9.4 73\nQ 52 11' 'P 51.212 9.407 73\nQ 52.02 11.015' 2e-9
        near "gridshift grid=$grid.gsb -I" 'P 51.212 9.407' 'P 51.2 9.4' 2e-9
    done
}

# shellcheck disable=SC2016,SC2089,SC2090
@test "any name of a file is shown so that it reads back" {
    mkdir 'Smith, J' && cd 'Smith, J'
    for NAME in 'a b.gsb' "it's \"the\" grid.gsb" 'a,b.gsb' '@home.gsb' 'a b=c.gsb' '#1 $x;`y`|\.gsb' 'Grötsch.gsb' -x; do
        export NAME
        slope | pack little >"./$NAME"
        near 'gridshift "grid=$NAME" --show >p && gridshift -f p' '51.2 9.4' '51.212 9.407' 2e-9
        near 'gridshift "grid=$NAME,$NAME" --show >p && geochain -e "gridshift -f p" --show >../j && cd .. && geochain -f j' '51.2 9.4' '51.212 9.407' 2e-9
        echo tx=1 >"./$NAME"
        gives 'crs2crs from=4978 to=4936 "via=$NAME" --show >j && geochain -f j -p 0' '6378137 0 0' '6378138 0 0'
    done
}

@test "PROJ's new name for a grid finds the old file" {
    slope | pack little >ntf_r93.gsb
    near 'gridshift grid=fr_ign_ntf_r93.tif' '51.2 9.4' '51.212 9.407' 2e-9
}

@test "the finest subgrid wins, and the first file that covers the point" {
    {
        ntv2_header 2
        ntv2_subgrid A NONE 50 53 8 11 1 36 0
        ntv2_subgrid B A 51 52 9 10 0.25 72 0
    } | pack little >nested.gsb
    { ntv2_header 1 && ntv2_subgrid C NONE 40 60 0 20 5 360 0; } | pack little >wide.gsb
    near 'gridshift grid=nested.gsb,wide.gsb' '51.5 9.5\n50.5 9.5\n45.5 9.5' '51.52 9.5\n50.51 9.5\n45.6 9.5' 1e-10
    # The result lies in the parent, but the point came from the child.
    near 'gridshift grid=nested.gsb -I' '52.005 9.5' '51.985 9.5' 1e-10
}

@test "among hundreds of subgrids that overlap and cross 180, each point gets the finest and then the first" {
    awk 'BEGIN { srand(7); for (i = 1; i <= 500; i++) print int(rand() * 80) / 4, 170 + int(rand() * 80) / 4, 2 ^ int(rand() * 4) / 4, i }' >patches
    ntv2_patchwork 500 <patches | pack little >many.gsb
    # An eighth of a degree puts many points on edges and corners.
    awk 'BEGIN { srand(8); for (i = 0; i < 1000; i++) printf "%.3f %.3f\n", int(rand() * 180) / 8, 169 + int(rand() * 190) / 8 }' >points
    awk 'NR == FNR { south[NR] = $1; west[NR] = $2; size[NR] = $3; next }
        {
            best = 0
            for (i = 1; i <= 500; i++)
                if ($1 >= south[i] && $1 <= south[i] + size[i] && $2 >= west[i] && $2 <= west[i] + size[i] && (!best || size[i] < size[best])) best = i
            print best ? sprintf("%.9f", $1 + best / 3600) : "#ERR"
        }' patches points >expected_latitudes
    try "awk '{ print \$1, (\$2 > 180 ? \$2 - 360 : \$2) }' points | gridshift grid=many.gsb -c 1,2 -p 4 --allow-odd | cut -d' ' -f1" ''
    close stdout expected_latitudes 2e-9
    (($(grep -c ERR stdout) > 100 && $(grep -vc ERR stdout) > 500))
}

@test "the inverse brings back a point that went over the edge, and no other" {
    slope | pack little >a.gsb
    near 'gridshift grid=a.gsb -I' '52.02 11.015' '52 11' 1e-10
    spoils 'gridshift grid=a.gsb -I' '51.5 9.5' '52.03 9.5' 'outside the grid'
    spoils 'gridshift grid=a.gsb' '51.5 9.5' '52.001 9.5' 'outside the grid'
}

@test "a step that is not exact still gives the right count of columns" {
    { ntv2_header 1 && ntv2_subgrid A NONE 50 50.7 8 8.7 0.1 36 0 1; } | sed 's/SECONDS/DEGREES/' | pack big >a.gsb
    near 'gridshift grid=a.gsb' '50.7 8.7' '50.71 8.7' 1e-9
}

@test "a grid may cross 180" {
    { ntv2_header 1 && ntv2_subgrid A NONE -20 -15 178 182 1 0 '36 * (lon - 178)'; } | pack little >fiji.gsb
    near 'gridshift grid=fiji.gsb' '-17.5 -179.5\n-17.5 179.99' '-17.5 -179.475\n-17.5 -179.9901' 1e-9
}

@test "NADCON counts longitude shifts west" {
    nadcon 30 -100 3 30 0.25 '36 * (lat - 30)' >area.las
    nadcon 30 -100 3 30 0.25 '18 * (lon + 100)' >area.los
    near 'gridshift grid=area.las' '30.4 -98.2' '30.404 -98.209' 1e-10
    nadcon 31 -100 3 30 0.25 0 >area.los
    refuses 'gridshift grid=area.las' '' 2 'different grids'
    rm area.los
    refuses 'gridshift grid=area.las' '' 2 'area.los'
}

@test "a geoid comes off the height, and a global one wraps" {
    gtx -90 0 3 4 90 'lon / 9' >world.gtx
    gives 'vshift geoid=world.gtx -p 1' 'P 10.50 45.0 100\nQ 10.5 -45.0 100' 'P 10.50 45.0 95.0\nQ 10.5 -45.0 85.0'
    gives 'vshift geoid=world.gtx -I -p 1' '10.5 -90.0 100' '10.5 -90.0 130.0'
    gives 'vshift geoid=world.gtx out=depth offset=1 -p 1' '10.5 45.0 100' '10.5 45.0 -96.0'
    gives 'vshift +proj=vgridshift +grids=world.gtx +multiplier=1 -p 1' '10.5 45.0 100' '10.5 45.0 105.0'
}

@test "a node with no data spoils only the points that need it" {
    gtx 50 350 3 3 1 'lat == 52 ? -88.8888 : 10' >gap.gtx
    gives 'vshift geoid=gap.gtx -p 1' '51.0 -9.5 0' '51.0 -9.5 -10.0'
    spoils 'vshift geoid=gap.gtx' '50.5 -9.5 0' '51.001 -9.5 0' 'no data'
    spoils 'vshift geoid=gap.gtx' '50.5 -9.5 0' '50.5 9.5 0' 'outside the grid'
}

@test "a file cut short anywhere is refused before any point" {
    slope | pack little >whole.gsb
    gtx 50 8 3 3 1 10 >whole.gtx
    nadcon 30 -100 3 30 0.25 1 | tee whole.las >cut.los
    for bytes in 0 20 70 200 400; do
        head -c $bytes whole.gsb >cut.gsb
        head -c $bytes whole.las >cut.las
        head -c $((bytes % 75)) whole.gtx >cut.gtx
        for command in 'gridshift grid=cut.gsb' 'gridshift grid=cut.las' 'vshift geoid=cut.gtx'; do
            refuses "$command" '50.5 8.5 0' 2 'truncated'
            grep -q '^#ERR' stdout
        done
    done
}

@test "a wrong kind of file is named, with the cure" {
    slope | pack little >a.gsb
    slope | sed 's/GS_COUNT i:35/GS_COUNT i:34/' | pack little >count.gsb
    refuses 'gridshift grid=count.gsb' '' 2 'count of nodes'
    refuses 'vshift geoid=a.gsb' '' 2 'use gridshift'
    refuses 'gridshift grid=@nowhere.gsb' '' 2 'nowhere.gsb'
}

@test "a bare name is also looked for in PROJ_DATA" {
    mkdir shelf
    slope | pack little >shelf/a.gsb
    near 'PROJ_DATA=none:shelf gridshift +proj=hgridshift +grids=a.gsb' '51.2 9.4' '51.212 9.407' 1e-9
}

@test "an NGS .bin is read in either byte order, and a GTX must have its exact size" {
    for order in big little; do
        ngs_bin $order 40 260 3 4 1 'lat - 70 + (lon - 260) * 2' >g.bin
        gives 'vshift geoid=g.bin -p 2' '40.5 -98.75 100' '40.5 -98.75 127.00'
        head -c 88 g.bin >cut.bin
        refuses 'vshift geoid=cut.bin' '40.5 -98.75 100' 2 truncated
    done
    for more in x xxxx; do
        { gtx 40 260 3 4 1 lat && printf %s $more; } >long.gtx
        refuses 'vshift geoid=long.gtx' '40.5 -98.75 100' 2 'longer than its header says'
    done
}

@test "a geoid in NTv2 form is read by vshift, and never moves a point" {
    { ntv2_header 1 && ntv2_subgrid A NONE -37 -34 148 151 1 'lat == -37 ? -999 : 20 + lon - 149' 4; } >words
    sed 's/s:NEW/s:AHD_1971/' words | pack little >by-datum.gsb
    sed 's/s:A /s:AUSGEOID /' words | pack big >by-subgrid.gsb
    pack little <words | tee plain.gsb >AGQG_1.gsb
    for file in by-datum.gsb by-subgrid.gsb AGQG_1.gsb; do
        gives "vshift geoid=$file -p 2" '-35.2 149.25 600' '-35.2 149.25 579.75'
        spoils "vshift geoid=$file" '-35.2 149.25 600' '-36.5 149.25 600' 'no data'
        refuses "gridshift grid=$file" '-35.2 149.25' 2 'use vshift geoid='
    done
    refuses 'vshift geoid=plain.gsb' '-35.2 149.25 600' 2 'if it is a geoid convert it'
}

@test "a header that names the sort of a height stays true" {
    gtx 50 10 3 3 1 40 >a.gtx
    names() {
        gives "$1 | head -n 1" "id,lat,lon,$2\nA,51.5,11.5,100${4:-}" "id,lat,lon,$3"
    }
    names 'vshift geoid=a.gtx' '"Ellipsoidal height (m)"' '"elevation"'
    names 'vshift geoid=a.gtx -c 2,3,4' ellh elevation
    names 'vshift geoid=a.gtx' ellh,Elevation new_elevation,Elevation ,60
    names 'vshift geoid=a.gtx -I' ortho_h ellh
    names 'vshift geoid=a.gtx out=depth' HAE depth
    names 'vshift geoid=a.gtx' Height Height
    names 'vshift geoid=a.gtx --append' ellh ellh,new_h
    names 'vshift offset=1' ellh ellh
    names "geochain --keep-height -e 'vshift geoid=a.gtx | geoshift dlat=1'" ellh ellh
}

@test "the first step that changes a height says which column it is, and in what unit" {
    gtx 50 10 3 3 1 40 >a.gtx
    gives "geochain -p 0 -e 'geoshift extent=0,0,60,60 | vshift geoid=a.gtx -I' | tail -n 1" \
        'lat,lon,ellh,elev\n51.5,11.5,7,60' '51.50000,11.50000,7,100'
    warns 'vshift geoid=a.gtx out_units=ft' 'lat,lon,h_ft\n51.5,11.5,60' 'read as metres'
}

@test "in=ellipsoidal picks that column of a header, and changes no number" {
    both='id,lat,lon,Elevation,Ellipsoidal height\nA,50.0,8.0,100.0,148.0'
    gives 'vshift in=ellipsoidal out=ellipsoidal offset=1 -p 1 | tail -n 1' "$both" 'A,50.0,8.0,100.0,149.0'
    gives 'vshift offset=1 -p 1 | tail -n 1' "$both" 'A,50.0,8.0,101.0,148.0'
    refuses 'vshift geoid=any.gtx out=ellipsoidal' '' 2 'use -I'
}

@test "vshift --show saves a geoid that PROJ's multiplier adds" {
    gtx 40 0 3 3 10 '2 * lat' >slope.gtx
    for keys in +multiplier=1 +multiplier=0.5 '+multiplier=1 offset=3 out_units=ft out=depth'; do
        try "vshift +proj=vgridshift +grids=slope.gtx $keys --show -o saved.par" ''
        exits 0
        gives 'vshift -f saved.par' '50 10 7\n' "$(bash -c "vshift +proj=vgridshift +grids=slope.gtx $keys" <<<'50 10 7')"
    done
    vshift +proj=vgridshift +grids=slope.gtx +multiplier=1 --show -o saved.par
    gives 'vshift -f saved.par -p 1' '50 10 7\n' '50 10 107.0'
}
