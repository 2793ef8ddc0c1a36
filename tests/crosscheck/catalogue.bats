#!/usr/bin/env bats
# The catalogue against PROJ and its database. With an older database than the catalogue's, only the
# entries in both are compared. CROSSCHECK_EVERY=8 takes every eighth.
load helpers

has_our_version() {
    head -n 1 "$ROOT/lib/epsg/catalogue.tsv" |
        grep -qF " $(sqlite3 -readonly "$DATABASE" "SELECT value FROM metadata WHERE key = 'EPSG.VERSION'"),"
}

@test "the tables are what update.sh writes" {
    has_our_version || skip 'PROJ has another version of the EPSG Dataset here'
    "$ROOT/lib/epsg/update.sh" "$DATABASE" .
    for table in "$ROOT"/lib/*/*.tsv; do
        cmp "$table" "${table#"$ROOT/lib/"}"
    done
}

# PROJ leaves out the turn of Belgium's Lambert, and gives the modified Krovak the plain one's azimuth.
# tests/maps.bats holds both to the guidance note.
@test "every entry is within 1 mm of PROJ at the middle of its area" {
    entries >rows
    on_two_cores entries.sh rows >misses
    awk '$2 ~ /^[0-9.]+$/ && $2 <= 0.001 { compared++; if ($2 > worst) worst = $2; next }
        $1 == 31300 && $2 > 700 && $2 < 800 || $1 ~ /^(522[45]|551[56])$/ && $2 ~ /^0.00[0-3]/ { next }
        $2 ~ /^no-/ { left[$2]++; next }
        { print "# exception: " $0; bad = 1 }
        END {
            printf "# %d entries, at most %s m apart; %d without their grid, %d that PROJ cannot run\n",
                compared, worst, left["no-grid"], left["no-peer"]
            exit bad || compared < 100
        }' misses >&3
}
