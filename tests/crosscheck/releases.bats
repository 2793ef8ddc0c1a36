#!/usr/bin/env bats
# The catalogue beside those of the releases, and its update. CROSSCHECK_EVERY=8 takes the jobs of
# every eighth operation.
load helpers

LAST_RELEASE=9f9887e

same_tables() {
    for table in "$ROOT"/lib/*/*.tsv; do
        cmp "$table" "$1/${table#"$ROOT/lib/"}"
    done
}

@test "the tables follow from the database and those of the last release" {
    needs_history
    "$ROOT/lib/epsg/tables.sh" "$DATABASE" "$(release $LAST_RELEASE)/lib" .
    same_tables .
}

@test "nothing that the last release ran is refused, or gets a worse route or a new warning" {
    needs_history
    mkdir -p today/bin no-grids
    ln -s "$ROOT/lib" today
    ln -s "$(command -v crs2crs)" "$(command -v epsgparam)" today/bin
    for grids in "${DATABASE%/*}" "$PWD/no-grids"; do
        PROJ_DATA=$grids "$BATS_TEST_DIRNAME/compare.sh" "$(release $LAST_RELEASE)" today >report || { grep LOST report && false; }
        sed -n 's/^ *\([0-9]* job\)/# \1/p' report >&3
        grep -q 'system gained' report
    done
}

@test "update.sh reports what an edition changes, and refuses one that loses a system" {
    export CFLAGS=-O0 CROSSCHECK_EVERY=300
    "$ROOT/lib/epsg/update.sh" "$DATABASE" unchanged >report
    same_tables unchanged
    grep -q 'job same' report

    mkdir next
    cp "$DATABASE" next
    chmod u+w next/proj.db
    sqlite3 next/proj.db "DELETE FROM projected_crs WHERE auth_name = 'EPSG' AND code = 5316;
        UPDATE projected_crs SET name = 'Renamed' WHERE auth_name = 'EPSG' AND code = 27700;
        UPDATE helmert_transformation_table SET tx = tx + 3 WHERE auth_name = 'EPSG' AND code = 1024"
    run -1 "$ROOT/lib/epsg/update.sh" next/proj.db refused
    [[ $output == *'LOST  5316 '* && $output == *'system renamed  27700  OSGB36 / British National Grid  Renamed'* ]]
    [[ $output =~ LOST\ \ [23]\.[0-9]*\ \ from=[^$'\n']*via=1024 && $output != *'LOST  the name OSGB36'* && ! -e refused ]]
}

@test "the manual's via= brings back each result of release 1.1" {
    load ../grids
    needs_history
    RELEASED=$(release e2778a5)/bin/crs2crs
    stand_ins grids
    rm grids/{nl_nsgi_rdtrans2018,us_noaa_nadcon5*,us_noaa_[a-uw-z]*hpgn,us_noaa_WO,au_icsm_GDA94*}.tif
    export PROJ_DATA=$PWD/grids
    while read -r via from to point; do
        grep -q "via=$via " <(sed 's/$/ /' "$ROOT/man/datumpipe-upgrade.7")
        released=$("$RELEASED" from="$from" to="$to" t=2025 <<<"$point" 2>/dev/null)
        gives "crs2crs from=$from to=$to t=2025 via=$via" "$point" "$released"
        [[ $(crs2crs from="$from" to="$to" t=2025 <<<"$point" 2>/dev/null) != "$released" ]]
    done <<'JOBS'
9690 4326 7856 -33.9 151.2
9688 4283 4326 -33.9 151.2
9774,1901 6318 2927 47.19 -119.29
9225 4326 25832 54.5 7.5
8970,9774 7912 4326 35.0 -100.0 100
5044,5043 4284 4200 55.0 60.0
1149,9283,9281 4979 28992+5709 52.1 5.3 100
JOBS
}
