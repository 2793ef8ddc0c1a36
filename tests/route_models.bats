#!/usr/bin/env bats
# Routes by the agencies' own models, with stand-ins for their files.
load helpers
load grids
load routes

UMEA='63.826 20.263 200.0'
EUROPE='10586 PROJ:ETRS89_TO_ETRF2000'

@test "a triangulation, a table or a geocentric grid is taken if it is installed" {
    takes 'from=2393 to=3067' 65,27 10098
    says 'EPSG 10703 .* would do better'
    install_all
    takes 'from=2393 to=3067' 65,27 10703
    takes 'from=27391 to=25832' 60.4,5.3 '1762 11555'
    takes 'from=5514 to=25833' 50,14 SJTSK_TO_ETRS89
    takes 'from=5513 to=5515' 50,14 PROJ:S_JTSK_E_N_TO_S_JTSK05_E_N
    takes 'from=2065 to=5515' 50,14 SJTSK_FERRO_TO_SJTSK05
    takes 'from=5516 to=8352' 49.2,18 '11530 11526'
    takes 'from=3163 to=10314' -21,164.9 10322
    gives 'crs2crs from=2393 to=3067 -p 3' '3500000.0 7700000.0' '500000.000 7700001.000'
    gives 'crs2crs from=3067 to=2393 -p 3' '500000.0 7700001.0' '3500000.000 7700000.000'
}

@test "an accuracy= that release 1.2 met without the Czech table gets the table and a note" {
    install_all
    try 'crs2crs from=4258 to=4818 accuracy=0 --show --at 49,16' ''
    exits 0
    says 'accuracy=0 is met only by'
    grep -q '^gridshift grid=.*cz_cuzk_table' stdout
}

@test "a height that a geocentric grid carries takes the same geoid both ways" {
    install_all
    takes 'from=4807+ellipsoid to=7919+5720 t=2025.5' 43.8,-0.26 '1763 9889 9876 7811 PROJ:ETRS89_TO_ETRF91'
    takes 'to=4807+ellipsoid from=7919+5720 t=2025.5' 43.8,-0.26 'PROJ:ETRS89_TO_ETRF91 7811 9876 9889 1763'
}

@test "where the triangles end within the area, another operation serves" {
    mesh horizontal target_x,target_y 1 '3.4e6 + 2e5 * i' '7e6 + 5e5 * j' 'x - 3e6, y' >fi_nls_ykj_etrs35fin.json
    takes 'from=2393 to=3067' 65,27 10703
    takes 'from=2393 to=3067' 61,22 10098
}

@test "a triangulation of heights is looked up on its own map grid" {
    install_all
    takes 'from=2392+5717 to=3067+3900' 60.2,25 '10705 10703'
    # The stand-in adds 0.25 m, and a 90,000,000th of the northing in KKJ.
    gives 'crs2crs from=2393+5717 to=2393+3900 -p 4' '3500000.0 7200000.0 10' '3500000.0000 7200000.0000 10.3300'
    near 'crs2crs from=3067+3900 to=3067+5717' '500000.0 7200001.0 10.33' '500000 7200001 10' 1e-6
    says '10703.*for the height alone'
}

@test "the Nordic frames come from the ITRF by their own models, at their own epochs" {
    install_all
    takes 'from=9989 to=3006 t=2026.5' 63.8,20.3 10872
    says 'results are at epoch 1999.5$'
    takes 'from=3067 to=9990 t=2026.5' 63.8,23 10869
    says 'reversed, accurate to 0.004 m, from epoch 1997'
    says 'results are at epoch 2026.5$'
    takes 'from=9989 to=25832 t=2026.5' 59.9,10.75 10870
    takes 'from=9989 to=25832 t=2026.5' 56.2,10.2 10895
    takes 'from=9989 to=3059 t=2026.5' 56.9,24.1 '9991 NKG:ITRF2014_TO_LV'
    takes 'from=9989 to=3301 t=2026.5' 59.4,24.8 10868
    takes 'from=9989 to=3346 t=2026.5' 54.7,25.3 10871
    takes 'from=9989 to=25833 t=2026.5' 59.3,18.1 10872
    takes 'from=9989 to=4937 t=2026.5' 63.8,20.3 10872
    takes 'from=9989 to=4937 t=2026.5' 54.3,10.1 "$EUROPE"
    takes 'from=9989 to=4937 t=2026.5' 60.4,5.3 10870
    # The stand-in rises by 3 + 63.826 / 90 mm a year.
    try 'crs2crs from=9989 to=4977' "$UMEA 2016.5\n$UMEA 2026.5"
    awk 'NR == 1 { h = $3 } NR == 2 { d = h - $3 - 0.0371; is_near = d < 0.0015 && d > -0.0015 } END { exit !is_near }' stdout
    near 'crs2crs from=9989 to=4977 | crs2crs from=4977 to=9989' "$UMEA 2026.5" "$UMEA 2026.5" 1e-10 1e-10 1e-5
}

@test "New Zealand is reached by its own shifts, and its newest model" {
    refuses 'crs2crs from=9989 to=2193 t=2025.5' '-41.3 174.8 100' 2 'needs the grid nz_linz_nzgd2000-20180701.json'
    install_all
    takes 'from=9989 to=2193 t=2025.5' -41.3,174.8 '9991 9102'
    takes 'from=7911 to=2193 t=2025.5' -41.3,174.8 ITRF2008_TO_NZGD2000
    takes 'from=7908 to=2193 t=2025.5' -41.3,174.8 ITRF97_TO_NZGD2000
    takes 'from=2193 to=7907 t=2025.5' -41.3,174.8 9090
    takes 'from=4326 to=2193' -41.3,174.8 1565
}

@test "Canada's velocities join two versions, unless the year of the points is known" {
    install_all
    takes 'from=22318 to=22718' 45.4,-75.7 10534
    says 'from epoch 1997'
    says 'results are at epoch 2010$'
    takes 'from=22318 to=22718 t=2020' 45.4,-75.7 '8260 8077 8265'
    try 'crs2crs from=26917 to=6346 --show --at 42.3,-83 | grep CSRS' ''
    exits 1
    warns 'crs2crs from=7912 to=8239 via=8265,10534 t=2025' '45.4 -75.7 100' 'does not leave the points in the year'
    warns 'crs2crs to=7912 from=8239 via=10534,8265 t=2025' '45.4 -75.7 100' 'does not leave the points in the year'
    quiet 'crs2crs from=7912 to=8239 via=8265,10534 t=2025 velocity=1mm,0,0 -q' '45.4 -75.7 100'
}

@test "with a plate or a velocity, no motion is counted twice" {
    local model
    install_all
    takes 'from=9989 to=3006 t=2026.5 t_out=1999.5 plate=EURA' 63.8,20.3 "the motion of the plate EURA in ITRF2020 $EUROPE"
    says "EPSG 10872 .* is the agency's own model.*leave out plate= and t_out="
    model=$(echo "$UMEA" | crs2crs from=9989 to=4977 t=2026.5 -q)
    near 'crs2crs from=9989 to=4977 via=10872 t=2026.5 t_out=1999.5 plate=EURA' "$UMEA" "$model" 0
    says 'warning: plate= has no effect'
    near 'crs2crs from=4977 to=9989 via=10872 t=1999.5 t_out=2026.5 velocity=0,0,1mm' "$model" "$UMEA" 1e-10 1e-10 1e-5
    # Only the ten years after the model's epoch are the user's.
    model=$(echo "$model" | vshift offset=0.01)
    near 'crs2crs from=9989 to=4977 via=10872 t=2026.5 t_out=2009.5 velocity=0,0,1mm' "$UMEA" "$model" 1e-10 1e-10 1e-5
    near 'crs2crs from=4977 to=9989 via=10872 t=2009.5 t_out=2026.5 velocity=0,0,1mm' "$model" "$UMEA" 1e-10 1e-10 1e-5
    model=$(echo "$UMEA" | crs2crs from=8403 to=4977 via=10809,10813 t=2026.5 -q)
    near 'crs2crs from=8403 to=4977 via=10809,10813 t=2026.5 velocity=0,0,1mm' "$UMEA" "$model" 0
    refuses 'crs2crs from=9989 to=2193 t=2026.5 t_out=2010 plate=AUST' '-41.3 174.8 100' 2 'give velocity='
}

@test "epsgparam prints each model as the steps that crs2crs runs" {
    local code from to point year
    install_all
    gives 'epsgparam 10703' '' 'grid=fi_nls_ykj_etrs35fin.json'
    gives 'epsgparam 10534' '' 'velocity=ca_nrc_NAD83v70VG.tif dt=13'
    gives 'epsgparam 9090 t=2020' '' 'model=nz_linz_nzgd2000-20180701.json t=2020 -I'
    while read -r code from to point year; do
        point=${point//,/ }
        near "bash -c \"\$(epsgparam --pipeline $code $year)\" | cut -d' ' -f1,2" "$point" \
            "$(echo "$point" | crs2crs -q from="$from" to="$to" via="$code" ${year:+"$year"} | cut -d' ' -f1,2)" 1e-10
    done <<'JOBS'
10778 4123 10690 65.0,27.0
SJTSK_TO_ETRS89 4156 4258 50.0,14.0
9337 4807 4171 48.0,1.0
10870 9989 10874 60.0,10.0 t=2026.5
9102 7912 4959 -41.0,174.0 t=2026.5
JOBS
}
