#!/usr/bin/env bats
# The catalogue against PROJ and its database. CROSSCHECK_EVERY=8 takes every eighth entry.
load helpers

@test "the peer has the catalogue's edition" {
    edition=$(sqlite3 -readonly "$DATABASE" "SELECT value FROM metadata WHERE key = 'EPSG.VERSION'")
    [[ $(crs2crs --version) == *" $edition" ]] || { echo "PROJ has $edition; the README says how to get the right one" && false; }
}

# PROJ leaves out the turn of Belgium's Lambert, and gives the modified Krovak the plain one's azimuth.
# tests/maps.bats holds both to the guidance note. In 9104 it leaves out NADCON 5's shifts of the height.
@test "every entry is within 1 mm of PROJ at the middle of its area" {
    entries >rows
    on_two_cores entries.sh rows >misses
    awk '$2 ~ /^[0-9.]+$/ && $2 <= 0.001 { compared++; if ($2 > worst) worst = $2; next }
        $1 == 9104 && $2 < 0.08 || $1 == 31300 && $2 > 700 && $2 < 800 || $1 ~ /^(522[45]|551[56])$/ && $2 ~ /^0.00[0-3]/ { next }
        $2 ~ /^no-/ { left[$2]++; next }
        { print "# exception: " $0; bad = 1 }
        END {
            printf "# %d entries, at most %s m apart; %d without their grid, %d with no data there, %d that PROJ cannot run\n",
                compared, worst, left["no-grid"], left["no-data"], left["no-peer"]
            exit bad || compared < 100
        }' misses >&3
}

@test "the share of EPSG's current systems and operations that we run" {
    sqlite3 -readonly "$DATABASE" "SELECT code, 'system' FROM projected_crs WHERE auth_name = 'EPSG' AND NOT deprecated;
        SELECT code, 'operation' FROM coordinate_operation_view WHERE auth_name = 'EPSG' AND NOT deprecated" >current
    awk -F'[\t|]' 'NR == FNR { runs[$1] = $2 != "other"; next } { print $1, $2, runs[$1] + 0 }' \
        "$ROOT/lib/epsg/catalogue.tsv" current >marked
    awk '{ all[$2]++; run[$2] += $3 } END { for (it in all) print "# " run[it] " of " all[it] " " it "s" }' marked >&3
    awk '!$3 { print $1, $2 }' marked >left
    on_two_cores left_out.sh left >theirs
    cut -d' ' -f2- theirs | sort | uniq -c | sed 's/^/# left out: /' >&3
    [[ $(grep -c 'system 1$' marked) -gt $(($(grep -c system marked) * 99 / 100)) && -s theirs ]]
}
