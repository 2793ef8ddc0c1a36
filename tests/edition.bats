#!/usr/bin/env bats
# The realisations of ETRS89, the newer kinds of operation, and what an update of the catalogue must
# keep. Expected points are from PROJ 9.9's cs2cs and cct, or follow from the made-up grids.
load helpers
load grids
load routes

@test "the edition is in --version, and in the refusal of an unknown code" {
    for tool in crs2crs epsgparam; do
        [[ $($tool --version | sed -n 2p) == *'Dataset v13.102' ]]
    done
    [[ $(helmert --version | wc -l) -eq 1 ]]
    refuses 'crs2crs from=4326 to=32599' '50 8' 2 'v13.102'
}

@test "ETRS89 is a country's realisation at no cost, and in silence" {
    for job in 'from=4258 to=3067' 'from=4619 to=3067' 'from=10690 to=25835 extent=none'; do
        near "crs2crs $job --fatal-warnings" '62.0 25.0' '395257.320 6875794.505' 0.001
        [[ ! -s stderr ]]
    done
    quiet 'crs2crs from=4258 to=3006 accuracy=0' '59.33 18.07'
    install uk_os_OSTN15_NTv2_OSGBtoETRS.tif uk_os_OSGM15_GB.tif hu_bme_hd72corr.tif
    takes 'from=4937 to=27700+5701' 51.5,-0.1 '11879 11509'
    takes 'from=4258 to=23700' 47.5,19 11539
    takes 'from=2393 to=25835' 62,25 10098
    takes 'from=9989 to=3006 t=2025' 59.3,18.1 '10586 PROJ:ETRS89_TO_ETRF2000'
}

@test "two realisations of one country are not the same" {
    takes 'from=4171 to=9782' 47,2 '9882 9788'
    install fr_ign_RAF18.tif fr_ign_RAF20.tif
    takes 'from=4937 to=2154+5720' 47,2 10001
    takes 'from=2154+5720 to=4937' 47,2 10001
    takes 'from=4937 to=9794+5720' 47,2 9876
    install lv_lgia_lks92to2020.tif
    takes 'from=4661 to=10305' 57,24 10838
}

@test "a job on ETRS89 is not held within the country or the district of its first point" {
    for job in 'from=4326 to=4258' 'from=9990 to=25833 t=2025' 'from=4326 to=9067' 'from=4326 to=3416' 'from=9990 to=3416 t=2025'; do
        try "crs2crs $job" '47.8 13.0\n50.1 14.4'
        exits 0
    done
    for to in 3912 4805; do
        try "crs2crs from=4258 to=$to" '46.16 14.52\n45.79 15.52'
        exits 0
    done
}

@test "a country's own shift comes before a neighbour's" {
    takes 'from=3906 to=8685' 45.3,19.3 9495
    takes 'from=4284 to=4669' 55.5,24 1274
    takes 'from=4284 to=4661' 55.9,26.7 '1290 1958'
    takes 'from=4258 to=8686' 46.06,15.24 8689
    takes 'from=10571 to=8686 accuracy=0.4' 46.06,15.24 'PROJ:ETRS89_TO_ETRF2020 15977 3928'
    near 'crs2crs from=8677 to=3765' '5576685.125 5075001.125' '459743.9718 5075146.5078' 0.001
}

@test "each direction has its own parameters where the agency gives two sets" {
    takes 'from=4937 to=8353' 48.1,17.1 11526
    takes 'from=8353 to=4937' 48.1,17.1 11527
    takes 'from=3727 to=2975' -21,55.4 1926
    takes 'from=2975 to=3727' -21,55.4 1964
    takes 'from=4937 to=8353 via=8367' 48.1,17.1 8367
    near 'crs2crs from=4258 to=8353' '48.149 17.108' '-573659.9111 -1280280.1274' 0.005
}

@test "old names, codes and definitions run as they did, with no warning" {
    gives "epsgparam 'RGF93 v1 / Lambert-93'" '' "$(epsgparam 2154)"
    gives "epsgparam 'ETRS89 / TM35FIN(E,N)'" '' "$(epsgparam 3067)"
    epsgparam -s etrs89 / tm35fin | grep -q '^3067 '
    epsgparam -s sweref99 tm | grep -q '^3006 '
    install uk_os_OSTN15_NTv2_OSGBtoETRS.tif uk_os_OSGM15_GB.tif jp_gsi_gsigeo2011.tif fi_nls_fin2005n00.tif
    quiet 'crs2crs from=4937 to=27700+5701 via=7711,7709' '51.5 -0.13 200'
    [[ ! -s stderr ]]
    quiet 'crs2crs from=6667 to=6677+6695 via=PROJ:EPSG_6667_TO_EPSG_6695' '35.68 139.77 200'
    quiet 'crs2crs from=2393 to=25835 via=10098 -c 1,2' '3435000.5 6904000.5'
    quiet 'crs2crs from=4258 to=2180 via=none' '52 19'
    try 'crs2crs from=4326 to=8950 --fatal-warnings' '-35 -72.5'
    exits 0
    says 'deprecated'
    quiet "crs2crs from='+proj=longlat +ellps=GRS80'+ellipsoid to='+proj=utm +zone=35 +ellps=GRS80' geoid=fi_nls_fin2005n00.tif" '62 25 100'
    echo 'PROJCS["ETRS89 / TM35FIN(E,N)",GEOGCS["ETRS89",DATUM["European_Terrestrial_Reference_System_1989",SPHEROID["GRS 1980",6378137,298.257222101],TOWGS84[0,0,0,0,0,0,0]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["central_meridian",27],PARAMETER["scale_factor",0.9996],PARAMETER["false_easting",500000],UNIT["metre",1],AUTHORITY["EPSG","3067"]]' >old.prj
    near 'crs2crs from=10690 to=old.prj accuracy=0 --fatal-warnings' '62.0 25.0' '395257.320 6875794.505' 0.001
}

@test "a datum's name keeps its meaning, though EPSG has given it to others too" {
    for datum in European_Terrestrial_Reference_System_1989,25832 European_Terrestrial_Reference_Frame_2000,9067 DGN95,4755; do
        echo "GEOGCS[\"mine\",DATUM[\"${datum%,*}\",SPHEROID[\"GRS 1980\",6378137,298.257222101]],PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433]]" >old.prj
        quiet "crs2crs from=old.prj to=${datum#*,}" '50.0 9.0'
    done
}

@test "a given detour is taken even where ETRS89 makes it needless" {
    install se_lantmateriet_SWEN17_RH2000.tif
    takes 'from=4937 to=25833+5613' 59,15 PROJ:EPSG_4977_TO_EPSG_5613
    takes 'from=4937 to=25833+5613 via=PROJ:EPSG_4977_TO_EPSG_5613+1878' 59,15 '1878 PROJ:EPSG_4977_TO_EPSG_5613'
}

@test "an accuracy= that EPSG's earlier figures met is met still, and -q does not hide that" {
    try 'crs2crs -q from=9990 to=25831 t=2025.5 accuracy=0.1 --fatal-warnings' '48.85 2.35 100'
    exits 0
    says "figures or route; today's route is accurate to 0.11 m"
    try 'crs2crs from=4195 to=4747 accuracy=1 --fatal-warnings' '70.5 -22'
    exits 0
    refuses 'crs2crs from=9990 to=25831 t=2025.5 accuracy=0.09' '48.85 2.35 100' 2 'cannot be met'
}

@test "an area that EPSG has cut down still holds its old points" {
    install uk_os_OSTN15_NTv2_OSGBtoETRS.tif
    takes 'from=4258 to=27700' 52.5,1.98 11509
    quiet 'crs2crs from=4269 to=32199' '32.9 -93'
}

@test "operations between two map grids, there and back" {
    while read -r via from to x y easting northing; do
        near "crs2crs from=$from to=$to via=$via -c 1,2" "$x $y" "$easting $northing" 0.0001
        near "crs2crs from=$to to=$from via=$via -c 1,2" "$easting $northing" "$x $y" 0.0005
        near "affine2d \$(epsgparam $via)" "$x $y" "$easting $northing" 0.0001
        near "sh -c \"\$(epsgparam --pipeline -I $via)\"" "$easting $northing" "$x $y" 0.0005
    done <<'JOBS'
1072 28193 2039 141548.9 1091504.145 191548.9000 591504.1450
3929 3912 3794 393655.062 132580.591 393283.5790 133068.9014
10087 24100 24200 435629.778 444479.996 215141.8130 163559.6076
11381 29188 9698 577085.815 4589542.602 576997.4950 4589516.4820
JOBS
}

@test "an operation between two map grids is chosen for them, and for others only if nothing else runs" {
    takes 'from=23031 to=25831' 41.4,2.2 5166
    takes 'from=4230 to=4258' 41.4,2.2 1632
    takes 'from=4700 to=4702' 18.1,-15.9 15857
}

@test "a slope to the EVRF runs, but two geoids come first" {
    near 'crs2crs from=4258+5728 to=4258+5621' '46.836 8.16585 120' '46.836 8.16585 119.7848' 0.0001
    near 'crs2crs from=4258+5621 to=4258+5728 via=5207' '46.836 8.16585 119.7848' '46.836 8.16585 120' 0.0001
    near "sh -c \"\$(epsgparam --pipeline 5207)\"" '46.836 8.16585 120' '46.836 8.16585 119.7848' 0.0001
    takes 'from=4258+5720 to=4258+5782' 42.87,-1.7 '5419 5429'
    install fr_ign_RAF20.tif es_ign_egm08-rednap.tif
    [[ $(crs2crs from=4258+5720 to=4258+5782 --show --at 42.87,-1.7) != *5429* ]]
}

@test "the full rotation matrix, a geoid of one value, and the codes that stand for both" {
    saba='17.63695 -63.23695 120.0'
    near 'crs2crs from=10635 to=10638 via=10646' "$saba" '17.6377298221 -63.2363410761 77.5170' 1e-9 1e-9 1e-4
    near 'crs2crs from=10638 to=10639+10642 via=10675' "$saba" '17.63695 -63.23695 162.4925' 1e-9 1e-9 1e-4
    near 'crs2crs from=10643 to=10638 via=10755' '17.6361713995 -63.2375612947 162.4925' "$saba" 1e-9 1e-9 1e-4
    near 'crs2crs from=10638 to=10643' "$saba" '17.6361713995 -63.2375612947 162.4925' 1e-9 1e-9 1e-4
    near 'crs2crs from=10283 to=10904' '52.13565 10.6487 120.0' '52.1370297216 10.6500151347 76.7346' 1e-9 1e-9 1e-4
    refuses 'epsgparam 10675' '' 2 'use via= in crs2crs'
}

@test "an offset of the angles brings its height with it, if both sides have heights" {
    for via in 15596 15596,15596:heights; do
        near "crs2crs from=7414 to=4979 via=$via" '45.43773 142.13149 120.0' '45.4399355556 142.1276094444 146.9' 1e-9 1e-9 1e-6
    done
    near 'crs2crs from=4979 to=7414 via=15596' '45.4399355556 142.1276094444 146.9' '45.43773 142.13149 120.0' 1e-9 1e-9 1e-6
    near 'crs2crs from=4301 to=4326 via=15596' '45.43773 142.13149 120.0' '45.4399355556 142.1276094444 120.0' 1e-9 1e-9 1e-6
    takes 'from=4301 to=4326' 45.43,142.13 15484
}

@test "the Dataset's mistakes are never chosen, and get a warning if they are asked for" {
    near 'crs2crs from=9989 to=11075 t=2026.5' '48.149 17.108 200' "$(crs2crs -q from=9989 to=4937 t=2026.5 <<<'48.149 17.108 200')" 1e-9
    quiet 'crs2crs from=11076 to=9067 via=11080' '48.149 17.108'
    warns 'crs2crs from=11076 to=8997 via=11080' '48.149 17.108' 'by mistake'
    takes 'from=9990 to=2056 t=2025' 46.95,7.44 '10586 PROJ:ETRS89_TO_ETRF2000 1509'
    takes 'from=3906 to=4326' 42,21.4 6206
    takes 'from=3906 to=9141' 42.6,21 '3962 9144'
    takes 'from=4240 to=4326' 13.75,100.5 1304
    warns 'crs2crs from=4240 to=4326 via=1812' '13.75 100.5' 'about 190 m out'
    warns 'crs2crs from=9990 to=4151 via=12172 t=2025' '46.95 7.44' 'about 0.23 m out'
}

@test "the zeros that fill a grid beyond a border are no data, and the route goes round them" {
    { ntv2_header 1 && ntv2_subgrid A NONE 45 49 16 23 0.5 'lon < 21.7 ? -1 : 0' 'lon < 21.7 ? -4 : 0'; } | pack little >hu_bme_hd72corr.tif
    near 'gridshift grid=hu_bme_hd72corr.tif' '47 21.5' '46.9997222222 21.4988888889' 1e-9
    spoils 'gridshift grid=hu_bme_hd72corr.tif' '47.0 21.5' '47.0 21.6' 'no data'
    spoils 'gridshift -I grid=hu_bme_hd72corr.tif' '47.0 21.4' '47.0 22.6' 'no data'
    takes 'from=4237 to=4258' 47,19 11539
    takes 'from=4237 to=4258' 46.2,22.2 1449
    # Where the shifts are centimetres, a zero is a shift like any other.
    { ntv2_header 1 && ntv2_subgrid A NONE 45 49 16 23 0.5 'lon < 21.7 ? 0.001 : 0' 0; } | pack little >small.gsb
    near 'gridshift grid=small.gsb' '47 22.5' '47 22.5' 1e-12
}

@test "a grid is found by PROJ's old name for it" {
    install us_noaa_conus.tif
    gives 'gridshift grid=conus' '39.5 -98.5' "$(gridshift grid=us_noaa_conus.tif <<<'39.5 -98.5')"
}
