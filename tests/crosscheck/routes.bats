#!/usr/bin/env bats
# The choice of route beside PROJ's, and every geoid of the catalogue. CROSSCHECK_EVERY=8 takes every
# eighth job.
load helpers

TABLES=("$ROOT"/lib/epsg/{catalogue,additions}.tsv)

# jobs_of SCRIPT [AWK OPTION ...]
jobs_of() {
    awk "${@:2}" -f "$BATS_TEST_DIRNAME/places.awk" -f "$BATS_TEST_DIRNAME/$1" "$ROOT/lib/epsg/areas.tsv" "${TABLES[@]}"
}

@test "our routes differ from projinfo's only as the manual says" {
    jobs_of pairs.awk -v count=2400 >pairs
    on_two_cores choices.sh pairs >choices
    awk -f "$BATS_TEST_DIRNAME/differences.awk" "${TABLES[@]}" choices >differences
    cut -d'|' -f1 differences | sort | uniq -c | sed 's/^/# /' >&3
    grep -q '^the same' differences
    run ! grep UNEXPLAINED differences
    cut -d'|' -f1 differences | grep '^[A-Z]' | sort -u | while read -r kind; do
        grep -qx ".It Sy ${kind%%,*}" "$ROOT/man/datumpipe-routes.7" || { echo "the manual lacks: $kind" && false; }
    done
}

@test "every geoid takes a point from its own frame, and from WGS 84, to a map grid and its heights" {
    load ../grids
    stand_ins grids
    jobs_of geoid_jobs.awk >geoid_jobs
    PROJ_DATA=$PWD/grids CROSSCHECK_EVERY=1 on_two_cores geoids.sh geoid_jobs >outcomes
    echo "# $(grep -c ' runs$' outcomes) of $(wc -l <geoid_jobs) jobs run" >&3
    grep -v ' runs$' outcomes | sed 's/^/# /' >&3
    [[ $(wc -l <outcomes) -eq $(wc -l <geoid_jobs) ]]
    # datumpipe-routes(7) gives the reason.
    gives "grep -v ' runs$' outcomes | cut -d' ' -f1,2" '' '9280 from=7910\n9643 from=7910\n11273 from=4979\n11275 from=4979'
}

@test "the grids that epsgparam --grids lists are enough for the best route" {
    jobs_of pairs.awk -v count=1200 >pairs
    jobs_of geoid_jobs.awk | awk '{ print $2, $6 "+" $3, $4, $5 }' >>pairs
    on_two_cores downloads.sh pairs >outcomes
    awk '{ count[$1 ($2 ? ", with" : ", without")]++ } END { for (it in count) print "# " count[it], it " grids" }' outcomes >&3
    grep -q '^same [1-9]' outcomes
    run ! grep DIFFERENT outcomes
}
