#!/usr/bin/env bats
# Motion between epochs against cct, within 0.1 mm.
load helpers
load ../grids

# make_grid SCALE: over the Nordic countries, under the name of their grid. With a scale of 1 it is
# far steeper than that.
make_grid() {
    velocities 50 0 89 141 0.25 "9 * sin($1 * (lat + lon))" "12 * cos($1 * 2 * lat)" "10 * sin($1 * lon) * cos($1 * lat)" \
        'packing=deflate predictor=3 tile=32 planar=2' >eur_nkg_nkgrf17vel.tif
}

# PROJ's inverse does not converge, and is within 0.1 mm only on a gentle grid.
setup() {
    cd "$BATS_TEST_TMPDIR" || return
    export PROJ_DATA=$PWD:${DATABASE%/*}
    make_grid 0.02
}

# dated LIMITS...: X Y Z and a year from 1990 to 2030.
dated() {
    scatter 1000 "$@" | geo2ecef -p 4 | awk '{ print $0, 1990 + NR / 25 }'
}

# same_as_cct FILE COMMAND PIPELINE
same_as_cct() {
    read -ra words <<<"${3//$'\n'/ }"
    apart <(sh -c "$2 -q -p 9 $1") <(cct -d 9 "${words[@]}" "$1") 1e-4
}

@test "every plate, with PROJ's figures and the height put back" {
    local there='+step +inv +proj=cart' back='+step +proj=cart'
    dated -90 90 -180 180 -100 9000 >xyzt
    grep -v '^#' "$DATA/plates.txt" >plates
    (($(wc -l <plates) == 13))
    while read -r plate string; do
        same_as_cct xyzt "epochshift plate=$plate t_out=2000.4" \
            "+proj=pipeline +ellps=GRS80 $there +step +proj=push +v_3 $back +step +inv $string +t_epoch=2000.4 $there +step +proj=pop +v_3 $back"
    done <plates
}

@test "a velocity grid, forwards and backwards" {
    local grid='+proj=deformation +grids=eur_nkg_nkgrf17vel.tif +ellps=GRS80' ours='epochshift velocity=eur_nkg_nkgrf17vel.tif'
    dated 50.1 71.9 0.1 34.9 -100 9000 >xyzt
    same_as_cct xyzt "$ours t=2025.5 t_out=2000 -I" "$grid +dt=-25.5 +inv"
    same_as_cct xyzt "$ours t_out=2000" "$grid +t_epoch=2000 +inv"
    make_grid 1
    same_as_cct xyzt "$ours t=2025.5 t_out=2000" "$grid +dt=-25.5"
    same_as_cct xyzt "$ours t_epoch=2000" "$grid +t_epoch=2000"
    # On a steep one, cct's way forwards undoes our inverse.
    apart xyzt <($ours t_epoch=2000 -I -q -p 9 xyzt | cct -d 9 "${words[@]}") 1e-5
}

@test "the Nordic transformations, as projinfo prints them" {
    dated 55 68 8 28 0 2000 >xyzt
    for country in DK EE FI LT LV SE; do
        projinfo -q -o PROJ -k operation "NKG:ITRF2014_TO_$country" >pipeline
        grep -q deformation pipeline
        same_as_cct xyzt 'geochain -f pipeline' "$(<pipeline)"
        same_as_cct xyzt 'geochain -I -f pipeline' "-I $(<pipeline)"
    done
}

@test "what --show=proj writes gives the same points and years in cct" {
    dated 55 68 8 28 0 2000 >xyzt
    for job in 'epochshift plate=EURA t_out=2000.4' 'epochshift vx=1cm vy=-2cm t_epoch=2010 -I' 'epochshift plate=PCFC dt=-30' \
        'epochshift velocity=eur_nkg_nkgrf17vel.tif t_out=2000' \
        'crs2crs from=9988 to=7930 t_out=2000 plate=EURA --at 60,20' \
        'crs2crs from=9988 to=7930 t_out=2000 velocity=eur_nkg_nkgrf17vel.tif --at 60,20'; do
        same_as_cct xyzt "$job" "$($job -q --show=proj)"
        close <(cct "${words[@]}" xyzt | awk '{ print $4 }') <($job -q xyzt | cut -d' ' -f4) 1e-4
    done
}
