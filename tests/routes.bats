#!/usr/bin/env bats
# The choice of a route. Expected points are from PROJ's cs2cs and cct, or follow from the formulas
# of the made-up grids.
load helpers
load grids
load routes

@test "the properties hold for thousands of pairs, with all grids and with few" {
    places=$(seeds 200 | tail -n 1)
    PROJ_DATA=$ALL routes 1 "$places" 2>notes
    routes 2 "$places" 2>notes
}

@test "a null shift wins a tie, in both directions" {
    near 'crs2crs from=4326 to=7856' '-33.9 151.2' '333568.941 6247473.337' 0.001
    near 'crs2crs from=7856 to=4326' '333568.941 6247473.337' '-33.9 151.2' 1e-8
    takes 'from=6318 to=2927' 47.2,-119.3 '9774 1580'
    PROJ_DATA=$ALL takes 'from=6668 to=5179' 35.4,129.4 '9936 15831'
}

@test "a chain may be long if it is precise, and much better than a short one" {
    PROJ_DATA=$ALL takes 'from=4267 to=6335' 61.2,-149.9 PROJ:NAD27_TO_NAD83_2011_ALASKA
    PROJ_DATA=$ALL takes 'from=4137 to=6318' 57.15,-170.25 '8548 PROJ:NAD83_TO_NAD83_2011_ALASKA'
    takes 'from=4171 to=5681' 49.4,8.1 5826
    PROJ_DATA=$ALL takes 'from=6318 to=3174 t=2025' 46.9,-93.1 PROJ:NAD83_TO_NAD83_2011_CONUS
}

@test "a district's operation stays" {
    takes 'from=23032 to=4326' 54.9,9.4 1627
    takes 'from=20255 to=4326' -35.3,149.1 1665
}

@test "a superseded operation serves until its successor can be run" {
    install es_ign_SPED2ETV2.tif
    takes 'from=23030 to=25830' 40.4,-3.7 15932
    ln -s "$ALL/grid" PENR2009.gsb
    takes 'from=23030 to=25830' 40.4,-3.7 11582
}

@test "a grid beats a rougher shift where EPSG has moved both to a realisation" {
    takes 'from=11219 to=31370' 50.4,5.3 11515
    install be_ign_bd72lb72_etrs89lb08.tif
    takes 'from=11219 to=31370' 50.4,5.3 11517
    takes 'from=31370 to=11219' 50.4,5.3 11517
}

@test "NADCON 5 succeeds the old grids of Guam and American Samoa" {
    install us_noaa_{gu,ws,es}hpgn.tif
    takes 'from=4675 to=4152' 13.4,144.8 1068
    takes 'from=4169 to=4152' -14.28,-170.7 1578
    install us_noaa_nadcon5_{gu63_nad83_1993_guamcnmi,as62_nad83_1993_as}.tif
    takes 'from=4675 to=4152' 13.4,144.8 8665
    takes 'from=4169 to=4152' -14.28,-170.7 8662
    takes 'from=4169 to=4152' -14.23,-169.46 8662
    takes 'from=4169 to=4152 via=1579' -14.23,-169.46 1579
}

@test "ensembles are joined to their realisations, and are no short cut" {
    takes 'from=9989 to=4326' 50,9 WGS84_TO_ITRF2020
    takes 'from=10178 to=25831 t=2025' 48.8,2.3 '10179 10586 PROJ:ETRS89_TO_ETRF2000'
    takes 'from=9069 to=9067' 50,9 10888
    install dk_sdfi_dvr90_2002.tif dk_sdfi_dvr90_2013.tif
    takes 'from=4937 to=7416' 56.2,10.2 '10491 PROJ:DVR90_HEIGHT_TO_DVR90_2013_HEIGHT'
    takes 'from=4258+10483 to=4258+10484' 56.2,10.2 '10489 10491'
}

@test "an operation for one epoch is of unknown accuracy in other years" {
    takes 'from=4326 to=25832' 54.5,7.5 1149
    takes 'from=4326 to=25832 t=2015' 54.5,7.5 9225
    warns 'crs2crs from=7912 to=31983 t=2025.5' '-23.55 -46.63 760' 't=2000.4'
    says 'unknown accuracy'
    refuses 'crs2crs from=7912 to=31983 t=2025.5 accuracy=5' '-23.55 -46.63 760' 2 'cannot be met'
    try 'crs2crs from=7912 to=31983 t=2000.4 accuracy=0.02 --fatal-warnings' '-23.55 -46.63 760'
    exits 0
}

@test "accuracy= is held against the worse of position and height, and only within the areas" {
    install nl_nsgi_nlgeo2018.tif
    try 'crs2crs from=4979 to=28992+5709 accuracy=1.5' '52.1 5.3 100'
    exits 0
    says 'positions are accurate to 1.5 m, and heights are accurate to 1.01 m'
    refuses 'crs2crs from=4979 to=28992+5709 accuracy=1' '52.1 5.3 100' 2 'cannot be met'
    spoils 'crs2crs from=4326 to=4277 via=1314 accuracy=2' '52.0 -1.0' '48.0 -1.0' 'EPSG 1314'
    warns 'crs2crs from=4326 to=4277 accuracy=2 extent=none' '52.0 -1.0' 'only within'
    says 'accurate to 2 m within its area'
}

@test "a key with no effect gets a warning" {
    warns 'crs2crs from=4277 to=27700 t=2020' '52.0 -1.0' 't= has no effect'
    warns 'crs2crs from=4277 to=27700 via=none' '52.0 -1.0' 'via=none has no effect'
    warns 'crs2crs from=4326+5773 to=32630+5773 geoid=x' '52.0 -1.0 5' 'geoid= has no effect'
    echo tx=1 >own.par
    warns 'crs2crs from=4277 to=4326 via=own.par t=2020' '52.0 -1.0' 't=2020 has no effect'
    echo dx=1 t_epoch=2000 >own.par
    quiet 'crs2crs from=4277 to=4326 via=own.par t=2020' '52.0 -1.0'
}

@test "a geoid on an end's own datum comes first, then the most accurate, then the newest" {
    install_all
    takes 'from=4979 to=6344+5703' 37,-95.5 '9774 9229'
    takes 'from=4893 to=4893+5703' 37,-95.5 9173
    takes 'from=4979 to=4326+5703' 37,-95.5 '9774 9229'
    takes 'from=7843 to=28356+5711' -33.9,151.2 '8451 8048'
    takes 'from=4937 to=25833+5778' 48.2,16.4 '11503 9275'
    takes 'from=4955 to=2959+6647' 45.4,-75.7 'CSRS_TO_CSRSV6 9246'
    takes 'from=6667 to=6677+6695' 35.7,139.8 11438
}

@test "a detour looks the geoid up on its own datum, and moves no point" {
    gtx 50 0 5 5 1 '100 * (lat - 52)' >us_nga_egm96_15.tif
    # By EPSG 1311 this point is at 51.999177879 on WGS 84, and 47.887857 m higher.
    near 'crs2crs from=4230+ellipsoid to=4230+5773 -p 9' '52 2 0' '52 2 47.970069' 1e-13 1e-13 1e-5
    crs2crs from=4230+ellipsoid to=4230+5773 --show --at 52,2 >job
    near 'geochain -I -f job' '52 2 47.970069' '52 2 0' 1e-11 1e-11 1e-5
}

@test "beside a flat grid, an ellipsoidal height goes by a Helmert shift" {
    install nl_nsgi_rdtrans2018.tif
    for via in '' via=9282 via=9282+9281; do
        near "crs2crs from=4937 to=4289+ellipsoid $via" '52.1 5.3 100' '52.09999006 5.30000556 56.5618' 1e-8 1e-8 0.001
    done
    refuses 'crs2crs from=4937 to=4289+ellipsoid via=9282+1149' '52.1 5.3 100' 2 'does not lead'
}

@test "depths and feet enter a datum shift as metres upward, and an absent one does no harm" {
    near 'crs2crs from=23031+5715 to=32631 via=1311' '500000 6200000 3000' '499908.300 6199787.494 3000' 0.001
    try 'crs2crs from=2264+6360 to=4326' '2001465.3754 644117.8953'
    exits 0
}

@test "heights that are not converted get a warning, whose cure converts or keeps them" {
    gtx 50 0 5 7 1 40 >us_nga_egm96_15.tif
    height() {
        gives "crs2crs $1 -p 1 --fatal-warnings | cut -d' ' -f3" '52.1 5.1 50' "$2"
    }
    warns 'crs2crs from=4326 to=32631+5773' '52.1 5.1 50' 'from=4326.ellipsoid .* from=4326.5773 '
    height 'from=4326+ellipsoid to=32631+5773' 10.0
    height 'from=4326+5773 to=32631+5773' 50
    warns 'crs2crs from=4326+5773 to=32631' '52.1 5.1 50' 'to=32631.ellipsoid .* to=32631.5773 '
    height 'from=4326+5773 to=32631+ellipsoid' 90.0
    warns 'crs2crs from=27700 to=4978' '545000 257000 10' 'taken to be ellipsoidal.* from=27700.5701 '
    quiet 'crs2crs from=4979 to=32631' '52.1 5.1 50'
}

@test "the header is rewritten even if the first record is bad" {
    install us_nga_egm96_15.tif
    gives 'crs2crs from=4979 to=25832+5773 | head -n 1' 'lat,lon,ellh\n-50.1,8.7,150\n50.1,8.7,150' 'easting,northing,elevation'
}

@test "geoid= names the geoid, and says which side is ellipsoidal" {
    gtx 59 23 3 4 1 18 >'my geoid.gtx'
    height() {
        gives "crs2crs $1 geoid='my geoid.gtx' -p 1 --fatal-warnings | cut -d, -f3" "lat,lon,$2\n60.2,24.9,50" "$3"
    }
    height 'from=4937 to=3067+3900' ellh 'elevation\n32.0'
    height 'from=4258 to=3067' h 'h\n32.0'
    height 'from=4258+3900 to=3067' elev 'ellh\n68.0'
    height 'from=4258 to=3067+ellipsoid' h 'h\n68.0'
    height 'from=4937 to=4258+6357' h 'h\n-32.0'
    warns "crs2crs from=4258 to=4937 geoid='my geoid.gtx'" '60.2 24.9 50' 'to=4937.ellipsoid'
    refuses "crs2crs from=4258+5717 to=3067+3900 geoid='my geoid.gtx'" '60.2 24.9 50' 2 'either'
}

@test "a geoid that the catalogue knows keeps its datum and its height system" {
    install us_nga_egm96_15.tif at_bev_GEOID_GRS80_Oesterreich.tif at_bev_GV_Hoehengrid_V1.tif
    takes 'from=4230 to=23031 geoid=./us_nga_egm96_15.tif' 52,2 '1311 10084'
    takes 'from=4937 to=25833+5778 geoid=at_bev_GEOID_GRS80_Oesterreich.tif' 48.2,16.4 '11503 9275'
    warns 'crs2crs from=4937 to=3067+3900 geoid=us_nga_egm96_15.tif' '60.2 24.9 50' 'EGM96 height, not N2000'
    try 'crs2crs from=4937 to=3067 geoid=us_nga_egm96_15.tif --fatal-warnings' '60.2 24.9 50'
    exits 0
}

@test "a geoid is found under its agency's name" {
    ngs_bin little 36 263 3 3 1 -30 >g2018u0.bin
    gives "crs2crs from=6319 to=6344+5703 -p 1 | cut -d' ' -f3" '37.0 -95.5 100' 130.0
}

@test "via=none keeps the angles and the heights, but for the prime meridian" {
    near 'crs2crs from=4326 to=4545 via=none --fatal-warnings' '30.5 108.2' '519199.805 3375558.741' 0.001
    gives 'crs2crs from=4979 to=4230+ellipsoid via=none -p 1' '52.5 2.5 70' '52.500000 2.500000 70'
    gives 'crs2crs from=4807 to=4326 via=none -p 3' '45.0 0.0' '45.00000000 2.33722917'
    crs2crs from=23031 to=32631 via=none --show >job
    quiet 'geochain -f job' '500000 6200000'
}

@test "a refusal names the nearest thing that works, and that works" {
    # advises WORDS INPUT PATTERN CURED
    advises() {
        refuses "crs2crs $1" "$2" 2 "$3"
        try "crs2crs $4 --fatal-warnings" "$2"
        exits 0
    }
    advises 'from=9989 to=2959 t=2025' '45.4 -75.7 100' 'v8 .* give to=22818$' 'from=9989 to=22818 t=2025'
    advises 'from=9989 to=6677' '35.7 139.8 100' 'give from=4979$' 'from=4979 to=6677'
    advises 'from=4326 to=4545' '30.5 108.2' 'via=none .* out by' 'from=4326 to=4545 via=none'
    refuses 'crs2crs from=4937 to=3067+3900' '60.2 24.9 50' 2 'geoid=FILE'
    refuses 'crs2crs from=4979 to=6424+6360' '34 -118 10' 2 'us_noaa_g2018u0.tif'
    [[ $(grep -c 'needs the grid' stderr) == 1 ]]
    install us_noaa_g2018u0.tif
    try 'crs2crs from=4979 to=6424+6360' '34 -118 10'
    exits 0
}

@test "epsgparam lists crs2crs's own route first, and each via= pins its route" {
    install_all
    while read -r from to place; do
        epsgparam "$from" "$to" --at "$place" | sed 's/.*  via=//' >pins
        crs2crs from="$from" to="$to" t=2025 --show --at "$place" 2>/dev/null | grep '^# By' | cut -d, -f1 >chosen
        while read -r via; do
            crs2crs from="$from" to="$to" t=2025 via="$via" --show 2>/dev/null | grep '^# By' | cut -d, -f1 >"pinned-$via"
            gives "sed 's/.* //' 'pinned-$via' | sort -u" '' "$(tr ',+' '\n' <<<"$via" | sort -u)"
        done <pins
        cmp chosen "pinned-$(head -n 1 pins)"
    done <<'JOBS'
9989 25832+7837 50.1,8.7
28992+5709 4979 52.1,5.3
4937 4289+ellipsoid 52.1,5.3
4267+5702 6344+5703 37,-95.5
4979 27700+5701 52,-1
JOBS
}

@test "a search finds an operation by its grid's name" {
    epsgparam -s geoid18 | grep -q '^9229 '
    gives 'epsgparam -s ostn15 | cut -c1-5 | xargs' '' '11509 7710 7709'
    gives 'epsgparam proj:epsg_6667_to_epsg_6695' '' 'geoid=jp_gsi_gsigeo2011.tif'
}
