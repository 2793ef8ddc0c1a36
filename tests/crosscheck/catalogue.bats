#!/usr/bin/env bats
# The catalogue against PROJ and its database.
load helpers

DATABASE=${PROJ_DATA:-/usr/share/proj}/proj.db

setup_file() {
    version=$(sqlite3 -readonly "$DATABASE" "SELECT value FROM metadata WHERE key = 'EPSG.VERSION'")
    head -n 1 "$ROOT/lib/epsg/catalogue.tsv" | grep -qF " $version," ||
        skip "PROJ has EPSG $version here, and the catalogue another"
}

@test "the tables are what update.sh writes" {
    "$ROOT/lib/epsg/update.sh" "$DATABASE" .
    cmp catalogue.tsv "$ROOT/lib/epsg/catalogue.tsv"
    cmp areas.tsv "$ROOT/lib/epsg/areas.tsv"
}

@test "every entry is within 1 mm of PROJ at the middle of its area" {
    sqlite3 -readonly -separator ' ' "$DATABASE" <"$BATS_TEST_DIRNAME/entries.sql" >entries
    for half in 0 1; do
        awk -v half=$half 'NR % 2 == half' entries | "$BATS_TEST_DIRNAME/entries.sh" >misses$half &
        jobs[half]=$!
    done
    wait "${jobs[@]}"
    sort -n misses0 misses1 >misses
    diff <(cut -d' ' -f1 misses) <(awk -F'\t' '$2 == "tm" || $2 == "helmert" { print $1 }' "$ROOT/lib/epsg/catalogue.tsv")
    echo "# PROJ 9.1 cannot run the $(grep -c '+proj' entries) time-specific codes; it got their values as +proj=helmert" >&3
    awk '$2 ~ /^[0-9.]+$/ && $2 <= 0.001 { if ($2 > worst) worst = $2; next }
        { print "# exception: " $0; bad = 1 }
        END { print "# " NR " entries, at most " worst " m apart"; exit bad || NR == 0 }' misses >&3
}
