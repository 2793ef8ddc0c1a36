#!/usr/bin/env bats
# epochshift, and time in PROJ's pipelines.
load helpers
load grids

PARIS='4201575.8 189856.3 4779066.0'

# moves KEYS POINT WANTED TOLERANCE...: of latitude, longitude and height.
moves() {
    near "geochain -p 6 -e 'geo2ecef ellps=GRS80 | epochshift $1 | ecef2geo ellps=GRS80'" "${@:2}"
}

# Each velocity is linear in the place, and is 10, 20 and 30 mm a year at 50 N, 10 E.
make_grid() {
    velocities 48 8 5 5 1 'lon' '2 * lat - 80' 'lat - 2 * lon' "${1:-}" >v.tif
}

@test "EPSG's examples of point motion, methods 1064 and 1067" {
    gives 'epochshift vx=-0.0212 vy=0.0124 vz=0.0072 t=2005 t_out=2010 -p 4' \
        '2845456.0813 2160954.2453 5265993.2296' '2845455.9753 2160954.3073 5265993.2656'
    gives "geochain -d -p 2 -e 'geo2ecef | epochshift velocity=-2.86mm,15.12mm,1.10mm t=2017.55 t_out=1997 | ecef2geo' | cut -d' ' -f1,2" \
        '51.0 -141.0 1000' '50:59:59.990N 140:59:59.997W'
}

@test "a plate, as cct moves it with PROJ's ITRF2020:EURA_T and the height put back" {
    near 'epochshift plate=EURA t=2000 t_out=2020' "$PARIS" '4201575.541681 189856.652644 4779066.211669' 1e-5
    moves 'plate=aust dt=100' '-23.7 133.9 603.5' '-23.7 133.9 603.5' 1e-4 1e-4 1e-5
}

@test "the Australian plate, near Geoscience Australia's own model of it" {
    # GeodePy's tutorial on time-dependent transformations. The two models differ by 1 mm a year.
    near 'epochshift plate=AUST t=2007 t_out=2030' '-4050762.614575 4220880.820347 -2533400.419192' \
        '-4050763.517081 4220880.699892 -2533399.176829' 0.025
}

@test "a grid gives its velocity at the point, in any layout, order of bands and unit" {
    local bands wanted
    wanted=$(echo 50.5 10.25 100 | geo2ecef | epochshift velocity=10.25mm,21mm,30mm dt=25 | ecef2geo)
    for layout in '' 'packing=deflate predictor=3 tile=4 planar=2'; do
        make_grid "$layout"
        moves 'velocity=v.tif t=2000 t_out=2025' '50.5 10.25 100' "$wanted" 2e-11 2e-11 2e-6
    done
    bands=$(item DESCRIPTION up_velocity 0)$(item DESCRIPTION east_velocity 1)$(item DESCRIPTION north_velocity 2)
    geotiff '' 48 8 5 5 1 "$(item TYPE VELOCITY)$bands$(item UNITTYPE 'metres per year' 0)" 0.03 10.25 21 >v.tif
    moves 'velocity=v.tif dt=25' '50.5 10.25 100' "$wanted" 2e-11 2e-11 2e-6
    geotiff '' 48 8 5 5 1 "$(item TYPE VELOCITY)$(item UNITTYPE metre 0)" 1 2 3 >v.tif
    refuses 'epochshift velocity=v.tif dt=1' "$PARIS" 2 'unknown unit'
}

@test "a point with no velocity is bad, and one that was moved over the edge comes back" {
    local inside edge
    inside=$(echo 50.5 10.5 0 | geo2ecef) edge=$(echo 52 12 0 | geo2ecef)
    make_grid
    spoils 'epochshift velocity=v.tif dt=25' "$inside" "$PARIS" 'outside the grid'
    near 'epochshift velocity=v.tif dt=25 | epochshift velocity=v.tif dt=25 -I' "$edge" "$edge" 2e-6
    velocities 48 8 5 5 1 1 2 'lat == 52 ? -9 : 3' nodata=-9 >v.tif
    spoils 'epochshift velocity=v.tif dt=25' "$inside" "$edge" 'no data'
}

@test "there and back is within 0.01 mm, by -I and by exchanged years" {
    make_grid
    awk 'BEGIN { srand(3); for (i = 0; i < 500; i++) printf "%.6f %.6f %.2f\n", 48.1 + 3.8 * rand(), 8.1 + 3.8 * rand(), 4000 * rand() }' |
        geo2ecef >start
    for velocity in plate=PCFC velocity=v.tif velocity=50mm,-60mm,20mm vx=0.1; do
        for back in 't=1990 t_out=2030 -I' 't=2030 t_out=1990'; do
            close <(epochshift $velocity t=1990 t_out=2030 -p 9 start | sh -c "epochshift $velocity $back") start 1e-5
        done
    done
    close <(epochshift velocity=900m,-700m,0 dt=40 -p 9 start | epochshift velocity=900m,-700m,0 dt=40 -I) start 1e-5
}

@test "a record's own year is used and rewritten, in the file's own style" {
    local job='epochshift vx=1m -q -p 1'
    gives "$job t_out=2010" "$PARIS 2000.0\n$PARIS 2025.5 kerb" '4201585.8 189856.3 4779066.0 2010\n4201560.3 189856.3 4779066.0 2010 kerb'
    gives "$job t_out=2000.25" 'epoch;X;Y;Z\n"2001,25";4201575,8;189856,3;4779066,0' 'epoch;X;Y;Z\n"2000,25";4201574,8;189856,3;4779066,0'
    gives "$job t_out=2001 --append" "X Y Z t\n$PARIS 2000" "X Y Z t new_X new_Y new_Z new_epoch\n$PARIS 2000 4201576.8 189856.3 4779066.0 2001"
    gives "$job t_epoch=2000" "$PARIS 2003.00" '4201578.8 189856.3 4779066.0 2003.00'
    gives "geochain -q -p 1 -e 'epochshift vx=1m t_out=2010 | helmert dy=1 t_epoch=2000'" "$PARIS 2009" '4201576.8 189866.3 4779066.0 2010'
    spoils "$job t_out=2010" "$PARIS 2000" "$PARIS 12" 'not a year'
    refuses "$job t_out=2010 -I" "$PARIS 2010" 2 'no way back.*t='
}

@test "the three paths rewrite years alike" {
    awk 'BEGIN { srand(5); for (i = 0; i < 3000; i++)
        printf "P%d,%.3f,189856.3,4779066.0,%.*f,c\n", i, 4201575 + rand(), i % 41 ? 2 : i % 3, i % 500 ? 1990 + 40 * rand() : 7 }' >points
    for options in '' --append --keep-form; do
        for path in tuned portable careful; do
            DATUMPIPE_PATH=$path epochshift plate=EURA t_out=2000.4 $options points >$path.out 2>/dev/null || true
        done
        [[ $(grep -c ',2000\.4\(,c\)*$' careful.out) == 2994 ]]
        cmp tuned.out careful.out
        cmp portable.out careful.out
    done
}

@test "a column of years that t= would make untrue gets a warning" {
    warns 'epochshift vx=1m t=2000 t_out=2010' "X Y Z epoch\n$PARIS 2000" 'leave out any t=, or use -c 1,2,3'
    quiet 'epochshift vx=1m t=2000 t_out=2010 -c 1,2,3' "X Y Z epoch\n$PARIS 2000"
    quiet 'epochshift vx=1m t=2000 t_out=2010' "X Y Z code\n$PARIS 2000"
}

@test "millimetres are not taken for metres, nor angles for X Y Z" {
    warns 'epochshift velocity=17.9,15.6,0 dt=1' "$PARIS" 'write mm'
    warns 'epochshift vz=-14 dt=1' "$PARIS" 'write mm'
    quiet 'epochshift velocity=17.9m,15.6m/a,0 dt=1' "$PARIS"
    refuses 'epochshift velocity=0.1,0.2,3mm dt=1' "$PARIS" 2 'only some'
    refuses 'epochshift velocity=1mm,2mm dt=1' "$PARIS" 2 'east,north,up'
    warns 'epochshift plate=EURA dt=1' "$POINT" 'deep inside'
}

@test "keys that are missing or clash are refused" {
    while IFS='|' read -r keys pattern; do
        refuses "epochshift $keys" "$PARIS" 2 "$pattern"
    done <<'KEYS'
t=2000 t_out=2020|plate=
plate=EURA t=2000|t_out=
plate=EUR dt=1|AMUR
plate=EURA vx=1mm dt=1|vx
plate=EURA t=25 t_out=2020|decimal year
plate=EURA t_out=2020 dt=1|dt
plate=EURA dt=2020|t_out=
plate=EURA dt=1 interpolation=bilinear|for a grid
KEYS
}

@test "other grids are refused by name" {
    make_grid
    gtx 48 0 3 3 2 1 >a.gtx
    geotiff '' 48 0 3 3 2 "$(item TYPE HORIZONTAL_OFFSET)" 1 2 >h.tif
    refuses 'epochshift velocity=a.gtx dt=1' '' 2 'type VELOCITY'
    refuses 'epochshift velocity=h.tif dt=1' '' 2 'type VELOCITY'
    refuses 'gridshift grid=v.tif' '' 2 'use epochshift'
    refuses 'vshift geoid=v.tif' '' 2 'use epochshift'
    refuses "geochain -e '+proj=deformation +xy_grids=a.ct2 +z_grids=a.gtx +dt=1'" '' 2 'one GeoTIFF'
}

@test "a pipeline's deformation runs either way, and takes the year that is set" {
    local start wanted grid='+proj=deformation +grids=v.tif +ellps=GRS80'
    make_grid
    start=$(echo 50.5 10.25 100 | geo2ecef)
    wanted=$(echo "$start" | epochshift velocity=10.25mm,21mm,30mm dt=25)
    near "geochain -e '$grid +dt=25'" "$start" "$wanted" 2e-6
    near "epochshift '$grid +dt=25'" "$start" "$wanted" 2e-6
    near "geochain -e '$grid +t_epoch=2000'" "$start 2025" "$wanted 2025" 2e-6
    near "geochain -e '+proj=pipeline +step +inv $grid +t_epoch=2000 +step +proj=set +v_4=2000'" "$wanted 2025" "$start 2000" 2e-6
    near "geochain -e '+proj=pipeline +step +proj=set +v_4=2025 +step $grid +t_epoch=2000'" "$start" "$wanted" 2e-6
    gives "geochain -p 1 -e '+proj=pipeline +step +proj=set +v_4=2025 +step +proj=helmert +dx=1 +t_epoch=2000'" "$PARIS" '4201600.8 189856.3 4779066.0'
    gives "geochain -p 1 -e '+proj=pipeline +step +proj=push +v_4 +step +proj=set +v_4=2025 +step +proj=helmert +dx=1 +t_epoch=2000
        +step +proj=pop +v_4 +step +proj=helmert +dy=1 +t_epoch=2000'" "$PARIS 2010" '4201600.8 189866.3 4779066.0 2010'
    refuses "geochain -e '+proj=set +v_3=0'" '' 2 'only give'
}

@test "what --show=proj writes is read back as the same motion" {
    local start
    make_grid
    start="$(echo 50.5 10.25 100 | geo2ecef) 2025.5"
    for velocity in plate=EURA velocity=v.tif 'vx=1cm vz=2cm'; do
        for years in t_out=2000.4 't_epoch=2000 -I' 'dt=-9'; do
            near "geochain -e \"\$(epochshift $velocity $years --show=proj)\"" "$start" "$(sh -c "epochshift -q $velocity $years" <<<"$start")" 3e-6
        done
    done
    refuses 'epochshift velocity=1mm,2mm,0 dt=1 --show=proj' '' 2 'vx='
}
