#!/usr/bin/env bats
# One test for each rule in the tables of lib/route/ranking.c, under its name, with jobs that take
# another route without it. The comment after each is what they would take.
load helpers
load grids
load routes

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    export PROJ_DATA=$ALL XDG_DATA_HOME=$PWD HOME=$PWD
}

has_no_route() {
    refuses "crs2crs $1 --show --at $2" '' 2 'no transformation of positions'
}

@test "every rule has its test here" {
    sed -n '/^static .*\(BANS\|HEIGHT_RULES\)\[\|^} POSITION_RULES/,/^};/s/^    \({[.a-z_]* = \)\{0,1\}\([a-z_]*\)}\{0,1\},.*/\2/p' \
        "$ROOT/lib/route/ranking.c" >rules
    sed -n 's/^@test "\([a-z_]*\):.*/\1/p' "$BATS_TEST_FILENAME" | cmp - rules
    [[ -s rules ]]
}

@test "runs_against_its_way: Slovakia has parameters for each direction" {
    takes 'from=4258 to=8351' 48.3,18.4 11526 # 11527 reversed
}

@test "wanders: no chain passes two rough shifts" {
    has_no_route 'from=4675 to=32255' 15.2,145.75 # 8665 1580 1238
}

@test "is_short_cut: neither WGS 84 nor an old datum lies on the way of precise points" {
    has_no_route 'from=9989 to=6677' 35.7,139.8       # WGS84_TO_ITRF2020 9936
    takes 'from=32604 to=6634' 21.4,-157.9 '1580 8661' # by Old Hawaiian
}

@test "equates_frames: two frames are not joined by their ensemble, or by one country" {
    takes 'from=9064 to=9066 t=2026.5' 50.5,4.3 '7937 9026 9027 7939' # two null shifts
    takes 'from=9066 to=4326' 42.4,20.4 'PROJ:ETRS89_TO_ETRF97 1149'  # 11195 9144
}

@test "invents_a_shift: two datums that are both WGS 84 stay together" {
    PROJ_DATA=$PWD takes 'from=6318 to=2927' 47.2,-119.3 '9774 1580' # 9774 1901
}

@test "worst_standing: the place's own comes first, unless it lacks a year" {
    takes 'from=26717 to=26917' 48.47,-81.33 1313   # 8555
    takes 'from=3763 to=4230' 41.38,-6.49 5040      # 15932, for the other side
    takes 'from=6634 to=4326' 20.6,-159.7 '8661 1580' # by ITRF2020
}

@test "is_last_resort: a reserve, and a model that the user's years overrule" {
    takes 'from=30162 to=4326' 32.06,130.62 15484                 # 15692
    takes 'from=27572 to=4275' 48.85,2.35 1763                    # 1764
    takes 'from=22417 to=8237 t=2026.5' 43.16,-80.27 '9128 9126' # 10522
}

@test "is_indirect: a direct operation comes before a chain" {
    takes 'from=22524 to=29101' -9.45,-40.25 6191 # 5526 5528
}

@test "misuses_time: a chain between national datums is not drawn through the ITRF" {
    takes 'from=10968 to=4267 t=2026.5' 49.53,-115.77 '10969 1693' # 11486 9994 8261 9115
}

@test "cost: the most accurate wins" {
    takes 'from=4312 to=4258' 47.5,14 11479 # 1024
}

@test "is_not_null: a null shift wins a tie" {
    takes 'from=4326 to=7855' -42.68,146.9 8450 # 9691
}

@test "is_second_hand: a shift for the system's own datum wins a tie" {
    takes 'from=4181 to=4258' 49.75,6.1 9938 # 11552
}

@test "size: an island's shift comes before its group's" {
    takes 'from=3063 to=32626' 38.58,-28.7 1975 # 1981
}

@test "age: the later variant wins a tie" {
    takes 'from=32638 to=31901' 29.3,47.8 1062 # 1061
}

@test "serves_as_last_resort: a detour needs no year that is not known" {
    takes 'from=9309+ellipsoid to=3111+9458' -37.8,145 '9684 8048 9692' # by 9459
}

@test "standing: the place's own geoid comes first" {
    takes 'from=4258+ellipsoid to=3045+8357' 48.62,18 11524 # 11521, the Czech one
}

@test "roundabout: offsets come before two geoids, and those before a slope" {
    takes 'from=3135+3900 to=3135+5717' 65,27 '10703 10705'                        # 10697 10693
    takes 'from=4258+7837 to=4258+8357' 50.88,14.82 '10295 11521' # 7838 5202
}

@test "remoteness: the geoid of the frame that the heights start in" {
    takes 'from=4759+ellipsoid to=7613+5703' 42.69,-87.9 '9173 8559' # 8559 9229
}

@test "is_offset: a geoid that needs no offset after it" {
    takes 'from=4937 to=3902' 61.78,28.1 10693 # 10697 10705
}

@test "own_error: the most accurate geoid" {
    takes 'from=4937 to=3034+5720' 47,3 9876 # 10001
}

@test "rough_shift_error: the height does not pass a rough shift to its geoid" {
    takes 'from=9989 to=31256+5778 t=2026.5' 47.07,15.44 '10586 PROJ:ETRS89_TO_ETRF2000 11503 9275 11479' # 9277
}

@test "geoid_age: the newer of two geoids" {
    takes 'from=4979 to=20254+5711' -36.7,142.2 '8450 8451 15786' # 5656
}

@test "cost_of_shifts: a geoid is looked up where the position passes its datum" {
    takes 'from=9989 to=2926+6360 t=2026.5' 47.6,-122.3 '10334 9229 PROJ:NAD83_HARN_TO_NAD83_2011_CONUS' # 9229 first
}

@test "is_looked_up_elsewhere: a grid of offsets is read on its own datum" {
    takes 'from=4312+5778 to=4258+9274' 47.5,14 '9275 11479' # 11479 9275
}
