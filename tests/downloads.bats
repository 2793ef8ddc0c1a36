#!/usr/bin/env bats
# Where to get a grid. The addresses are those of the table grid_alternatives in PROJ's database.
load helpers
load grids
load routes

SERVER=https://cdn.proj.org
OSTN15=$SERVER/uk_os_OSTN15_NTv2_OSGBtoETRS.tif OSGM15=$SERVER/uk_os_OSGM15_GB.tif

# Stands in for wget: takes each address in the files to the folder that the messages name.
download() {
    mkdir -p .local/share/proj
    grep -oh 'https://[^ ]*' "$@" | sort -u | while read -r address; do
        ln -s "$ALL/${address##*/}" .local/share/proj
    done
}

@test "one refusal tells all that the rover's job in Britain lacks, and where it goes" {
    refuses 'crs2crs from=4979 to=27700+5701' 'A 53.38 -1.47 150' 2 "$OSGM15"
    says "$OSTN15"
    says 'put grids in ~/.local/share/proj'
    download stderr
    unset PROJ_DATA XDG_DATA_HOME
    quiet 'crs2crs from=4979 to=27700+5701 -q --only-best' 'A 53.38 -1.47 150'
}

@test "the note on a better route has every address, for one route and under via=each" {
    for via in '' via=each; do
        rm -rf .local
        try "crs2crs from=4267 to=6318 -q $via" '40 -100'
        exits 0
        [[ $(grep -o "$SERVER/us_noaa_nadcon5[a-z0-9_]*.tif " stderr | sort -u | wc -l) -eq 5 ]]
        download stderr
        quiet "crs2crs from=4267 to=6318 -q --only-best $via" '40 -100'
    done
}

@test "so has the refusal of a pinned route, of --only-best, and of a point under via=each" {
    refuses 'crs2crs from=4277 to=4326 via=7710' '52 -1' 2 "get it from $OSTN15\$"
    refuses 'crs2crs from=4277 to=4326 --only-best' '52 -1' 2 "get it from $OSTN15\$"
    refuses 'crs2crs from=4937 to=4258+5701 via=each' '52 -1 100' 1 "get it from $OSGM15 and put it in"
}

@test "epsgparam --grids lists what is still missing, and nothing else" {
    job='epsgparam --grids 4937 27700+5701 --at 53.38,-1.47'
    gives "$job | sort" '' "$OSGM15\n$OSTN15"
    says 'put these grids in ~/.local/share/proj'
    install uk_os_OSGM15_GB.tif
    gives "$job" '' "$OSTN15"
    download stdout
    quiet "$job" ''
    [[ ! -s stdout ]]
    quiet 'epsgparam --grids 4326 32633 --at 55,12.5' ''
    [[ ! -s stdout ]]
}

@test "a model's grids are listed with it, and still when only its own file is there" {
    job='epsgparam --grids 7912 4959 t=2020 --at -41,174'
    refuses 'crs2crs from=7912 to=4959 t=2020' '-41 174 0' 2 'with its grids, which epsgparam --grids lists'
    gives "$job | grep -c ^$SERVER/nz_linz_nzgd2000-" '' 33
    install nz_linz_nzgd2000-20180701.json
    gives "$job | grep -c '\\.tif$'; $job | wc -l | xargs" '' '32\n32'
}

@test "a grid with no address is named, and the next best route is offered" {
    gives 'epsgparam --grids 23029 9060 --at 43.02,-7.92' '' "$SERVER/es_ign_SPED2ETV2.tif"
    says 'PENR2009.gsb has no address; get it from the agency'
    try 'crs2crs from=4230 to=9060 -q' '43.02 -7.92'
    says "get PENR2009.gsb from the agency .* or the next best from $SERVER/es_ign_SPED2ETV2.tif "
    refuses 'epsgparam --grids 4258 9299 --at 52,-1' '' 1 'HS2TN15_NTv2.gsb has no address'
}

@test "--grids needs two systems and a place, and fails where there is no route" {
    refuses 'epsgparam --grids 4937 27700' '' 2 'needs the two systems and the place'
    refuses 'epsgparam --grids 7709 --at 53,-1' '' 2 'needs the two systems and the place'
    refuses 'epsgparam --grids -I 4937 27700 --at 53,-1' '' 2 'does not go with --grids'
    refuses 'epsgparam --grids 4277 4267 --at -60,100' '' 1 'no grid would give a route'
}

@test "the filters give the address of a missing file, by either of its names" {
    refuses 'gridshift grid=OSTN15_NTv2_OSGBtoETRS.gsb' '52 -1' 2 "get it from $OSTN15 and put it in ~/"
    download stderr
    quiet 'gridshift grid=OSTN15_NTv2_OSGBtoETRS.gsb' '52 -1'
    refuses 'vshift geoid=here/uk_os_OSGM15_GB.tif' '52 -1 100' 2 "get it from $OSGM15\$"
    warns "geochain --show -e 'vshift geoid=uk_os_OSGM15_GB.tif'" '' "get it from $OSGM15 "
    refuses 'gridshift grid=uk_os' '52 -1' 2 'No such file or directory$'
    try 'epsgparam 7711' ''
    says "get it from $OSGM15 "
}
