#!/usr/bin/env bats
# crs2crs from one epoch to another.
load helpers
load grids

BRAZIL='-23.55 -46.63 760'
KANSAS='39.0 -98.0 370'

@test "NGS's exercises for HTDP 3.5: NAD83(2011) at 2010 to ITRF2020 at 2020" {
    local job='crs2crs from=6319 to=9989 t=2010 t_out=2020'
    # Exercises 5 and 6, with the velocities of exercise 7.
    near "$job velocity=2.21mm,0.78mm,-1.10mm" "$KANSAS" '39.0000060350 -98.0000124108 368.974' 2e-9 2e-9 6e-4
    near "$job velocity=-24.88mm,36.08mm,-1.34mm" '37.0 -122.0 30' '37.0000054840 -122.0000193357 29.452' 2e-9 2e-9 6e-4
    says 'velocity in NAD83\(2011\), from 2010 to 2020'
    near 'crs2crs from=6317 to=9988 t=2010 t_out=2020 vx=2.38mm vy=1.02mm vz=-0.09mm' \
        '-690801.675 -4915309.324 3992549.871' '-690802.570 -4915307.967 3992549.746' 1e-3
    # What datumpipe-figures(7) says of the plate: 5 mm in Kansas, and 0.4 m in California.
    near "$job plate=NOAM" "$KANSAS" '39.0000060350 -98.0000124108 368.974' 2.5e-8 5.2e-8 4e-3
    says 'plate NOAM in ITRF2020'
    try "$job plate=NOAM" '37.0 -122.0 30'
    awk '{ d = sqrt((($1 - 37.0000054840) * 111000) ^ 2 + (($2 + 122.0000193357) * 89000) ^ 2); exit !(d > 0.35 && d < 0.45) }' stdout
}

@test "Geoscience Australia's tutorial: ITRF2008 at 2007 to ITRF2020 at 2030" {
    local point='-4050762.612530 4220880.821783 -2533400.416214' wanted='-4050763.517382 4220880.704065 -2533399.182293'
    # It moves the point in ITRF2014, by a model that gives this velocity. It counts 365.25 days to a year.
    near 'crs2crs from=5332 to=7789 t=2007 -q | crs2crs from=7789 to=7789 t=2007 t_out=2030 vx=-39.2394mm vy=-5.2372mm vz=54.0158mm -q |
        crs2crs from=7789 to=9988 t=2030' "$point" "$wanted" 1e-4
    near 'crs2crs from=5332 to=9988 t=2007 t_out=2030 plate=AUST' "$point" "$wanted" 0.025
}

@test "points are moved to the epoch of an operation that holds at one, and back from it" {
    local moved
    moved=$(geochain -e "geo2ecef ellps=GRS80 | epochshift plate=SOAM t=2025.5 t_out=2000.4 |
        helmert $(epsgparam 8078 t=2000.4) -I | ecef2geo ellps=GRS80" <<<"$BRAZIL")
    gives 'crs2crs from=7912 to=4989 t=2025.5 plate=SOAM --fatal-warnings' "$BRAZIL" "$moved"
    says 'accurate to 0.02 m, plus the error of the velocity'
    says 'results are at epoch 2000.4'
    gives 'crs2crs from=7912 to=4989 plate=SOAM' "$BRAZIL 2025.5" "$moved 2000.4"
    for years in t=2025.5 t_out=2025.5 't=2000.4 t_out=2025.5'; do
        near "crs2crs from=4989 to=7912 plate=SOAM $years --fatal-warnings" "$moved" "$BRAZIL" 1e-10 1e-10 1e-5
    done
    near 'crs2crs from=4989 to=7912 plate=SOAM' "$moved 2025.5" "$BRAZIL 2025.5" 1e-10 1e-10 1e-5
}

@test "between two epochs of its own a route moves the points twice, and their years too" {
    local moved point='2845456.0813 2160954.2453 5265993.2296' velocity='vx=-21.2mm vy=12.4mm vz=7.2mm'
    moved=$(geochain -p 4 -e "epochshift $velocity dt=5 | helmert $(epsgparam -q 7960) -I | epochshift $velocity dt=3.9" <<<"$point")
    gives "crs2crs from=5332 to=7679 t=2005 t_out=2013.9 $velocity -p 4" "$point" "$moved"
    gives "crs2crs from=5332 to=7679 t_out=2013.9 $velocity -p 4" "$point 2005" "$moved 2013.9"
    try 'crs2crs from=4975 to=4989 plate=SOAM --fatal-warnings' "$BRAZIL"
    exits 0
    says 'from 1995.4 to 2000.4'
}

@test "an epoch that is missed gets a warning, whose cure ends it" {
    warns 'crs2crs from=7912 to=4989 t=2025.5' "$BRAZIL" 'give plate='
    warns 'crs2crs from=7912 to=4989 t=2025.5 t_out=2010 plate=SOAM' "$BRAZIL" 'give t_out=2000.4'
    warns 'crs2crs from=4989 to=7912 t=2010 t_out=2025.5 plate=SOAM' "$BRAZIL" 'give t=2000.4'
    warns 'crs2crs from=9989 to=5561 t=2025.5 via=9994,7817' '50.4 30.5 150' '7817 holds only .* 2005'
    quiet 'crs2crs from=7912 to=4989 t=2025.5 t_out=2000.4 plate=SOAM -q' "$BRAZIL"
    warns 'crs2crs from=9989 to=3888 t=2025.5' '33.3 44.4 40' '693[56] holds only .* t_out='
    quiet 'crs2crs from=9989 to=3888 t=2025.5 t_out=2013 plate=ARAB -q' '33.3 44.4 40'
    quiet 'crs2crs from=9989 to=5561 t=2025.5 plate=EURA -q' '50.4 30.5 150'
}

@test "a grid moves the points in the national frame, and their heights above a geoid too" {
    local wanted
    velocities 44 -78 4 5 1 2 -1 'lat / 10' system=8254 >v.tif
    gtx 44 -78 4 5 1 -30 >geoid.gtx
    wanted=$(crs2crs from=9989 to=8254 t=2025.5 -q <<<'45.4 -75.7 100' |
        geochain -e 'geo2ecef | epochshift velocity=2mm,-1mm,4.54mm dt=-15.5 | ecef2geo')
    near 'crs2crs from=9989 to=8254 t=2025.5 t_out=2010 velocity=v.tif --fatal-warnings' '45.4 -75.7 100' "$wanted" 3e-11 3e-11 3e-6
    near 'crs2crs from=9989 to=8254 t=2025.5 t_out=2010 velocity=v.tif geoid=geoid.gtx' '45.4 -75.7 100' \
        "${wanted% *} 129.92963" 2e-10 2e-10 3e-6
    spoils 'crs2crs from=8254 to=8254 t=2025.5 t_out=2010 velocity=v.tif' '45.4 -75.7 100' '55.4 -75.7 100' 'outside the grid'
    warns 'crs2crs from=9989 to=9989 t=2025.5 t_out=2010 velocity=v.tif' '45.4 -75.7 100' "velocities in NAD83.*grid's frame"
}

@test "levelled heights rise with the ground in their own unit, and heights that are kept do not" {
    near 'crs2crs from=6318+6360 to=6318+6360 t=2000 t_out=2010 velocity=0,0,0.1ft' "$KANSAS" '39.0 -98.0 371' 1e-9 1e-9 1e-5
    gives 'crs2crs from=6318 to=6318 t=2000 t_out=2010 velocity=0,0,0.1 -p 0' "$KANSAS" '39.00000 -98.00000 370'
}

@test "the job of --show does the same, and runs backwards" {
    local job='crs2crs from=9989 to=6319 t=2025.5 t_out=2010 plate=NOAM -q' moved
    moved=$($job <<<"$KANSAS")
    $job --show --at 39,-98 >saved
    grep -q '^# By .*plate NOAM' saved
    gives 'geochain -f saved' "$KANSAS" "$moved"
    near 'geochain -I -f saved' "$moved" "$KANSAS" 1e-10 1e-10 1e-5
    job='crs2crs from=9989 to=31983 t=2025.5 plate=SOAM -q'
    $job --show=proj --at -23,-46 >saved
    near 'geochain -f saved' '-46.63 -23.55 760' "$($job <<<"$BRAZIL")" 1e-5
}

@test "the note gives the epoch of the results wherever the route depends on time" {
    try 'crs2crs from=9989 to=6319 t=2025.5' "$KANSAS"
    says 'results are at epoch 2025.5'
    try 'crs2crs from=9989 to=6319' "$KANSAS 2025.5"
    says 'epoch of its own point'
    try 'crs2crs from=4326 to=6318' "$KANSAS"
    run ! grep -q epoch stderr
    quiet 'crs2crs from=9989 to=6319 t=2025.5 via=10334' "$KANSAS"
}

@test "keys for time that cannot act are refused, or get a warning" {
    refuses 'crs2crs from=9989 to=9989 t=2000 t_out=2020' "$KANSAS" 2 'give plate= or velocity='
    refuses 'crs2crs from=6319 to=6319 t=2000 t_out=2020 plate=NOAM' "$KANSAS" 2 'has none.*velocity='
    refuses 'crs2crs from=6318 to=4617 t=2000 t_out=2020 plate=NOAM' '45.0 -74.9 100' 2 'has none'
    refuses 'crs2crs from=6319 to=8244 t=2020 t_out=2010 velocity=1mm,1mm,0' '45.0 -74.9 100' 2 'either national frame'
    refuses 'crs2crs from=9989 to=9989 t=25 t_out=2020 plate=NOAM' "$KANSAS" 2 'decimal year'
    warns 'crs2crs from=9989 to=9989 t=2020' "$KANSAS" 't= has no effect.*t_out='
    warns 'crs2crs from=9989 to=6319 t=2020 plate=NOAM' "$KANSAS" 'plate= has no effect.*t_out='
    warns 'crs2crs from=9989 to=6319 t=2020 t_out=2010 plate=NOAM accuracy=0.1' "$KANSAS" 'accuracy= cannot be checked'
    warns 'crs2crs from=9989 to=6319 t=2020 t_out=2010 plate=NOAM' "lat lon h epoch\n$KANSAS 2020" 'neither uses nor changes'
}

@test "WGS 84 is not taken for a precise frame" {
    warns 'crs2crs from=4979 to=25831 t=2025.5' '48.85 2.35 100' 'give from=9989'
    warns 'crs2crs from=4326 to=25831 t=2025.5' '48.85 2.35 100' '9989.*give from=9990'
    quiet 'crs2crs from=9990 to=25831 t=2025.5 -q' '48.85 2.35 100'
}

@test "crs2crs blames the user's key, and no step" {
    refuses 'crs2crs from=9989 to=25831 t=25' '41.4 2.2 50\n' 2 '^crs2crs: t=25: expected a decimal year'
    refuses 'crs2crs from=4979 to=4326+5773 geoid=lost.gtx' '41.4 2.2 50\n' 2 '^crs2crs: geoid=: lost.gtx: No such'
    refuses 'crs2crs from=4326 to=4230 via=lost.par' '41.4 2.2\n' 2 '^crs2crs: via=: lost.par: No such'
    refuses 'crs2crs from=9989 to=9989 t=2020 t_out=2010 velocity=lost.tif' '41.4 2.2 50\n' 2 '^crs2crs: velocity=: lost.tif: No such'
    refuses "crs2crs from=4326 to='+proj=longlat +ellps=intl +nadgrids=lost.gsb'" '41.4 2.2\n' 2 \
        "^crs2crs: the shift in the target's definition: lost.gsb: No such"
}
