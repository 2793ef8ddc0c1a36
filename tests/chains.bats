#!/usr/bin/env bats
# geochain and job files.
load helpers
load grids

SHIFT='geo2ecef | helmert tx=84.87 ty=96.49 tz=116.95 | ecef2geo ellps=intl'
# By PROJ's cct.
OLD='2,F70,39469455.870,4401520.334,48.302' NEW='2,F70,39469485.298,4401467.797,48.302'

@test "the guidance note's North Sea example, there and back" {
    gives "geochain -d -p 2 -e '$SHIFT'" 'RIG1 53:48:33.82N 2:07:46.38E 73 deck' 'RIG1 53:48:36.565N 2:07:51.477E 28.02 deck'
    gives "geochain -e '$SHIFT' | geochain -I -p 2 -e '$SHIFT'" "$POINT" '55.5000000 12.2500000 100.00'
}

@test "random chains give what the shell's pipe gives, and so do their job files" {
    { ntv2_header 1 && ntv2_subgrid A NONE 40 60 0 20 2 'sin(lat * lon)' 'cos(lat + lon)'; } | pack big >a.gsb
    gtx 40 0 11 11 2 'lat + lon / 7' >a.gtx
    for seed in $(seeds 60); do
        script=$(awk -v seed="$seed" -f "$ROOT/tests/random_chain.awk")
        echo "seed $seed: $script"
        sh -c "${script//|/-p 9 |} -p 9" <points >piped
        geochain -p 9 -e "$script" points >chained
        close chained piped 2e-7
        geochain --show -e "$script" >shown.job
        geochain -p 9 -f shown.job points | cmp - chained
        geochain -p 9 -I -f shown.job chained | sed 1d >back
        close back <(sed 1d points) 1e-6
    done
}

@test "the fields are chosen once, and none is invented" {
    gives "geochain -c 4,5 -p 1 -e '$SHIFT'" 'A,20.5,1.5,53.809394444,2.12955,9.5' 'A,20.5,1.5,53.810157,2.130966,9.5'
    gives "geochain -p 1 -e '$SHIFT'" 'id,lat,lon,note\n7,53.809394444,2.12955,pin' 'id,lat,lon,note\n7,53.810157,2.130966,pin'
    gives "geochain -p 3 -e 'geoshift | geo2ecef'" 'lat,lon\n55.5,12.25' "X,Y,Z\n${FLAT// /,}"
    gives "geochain -p 0 -e 'ecef2geo | geo2tm utm=33n'" "X Y Z\n$XYZ" 'easting northing h\n326305 6153870 100'
    gives "geochain -p 0 -e 'geo2ecef | ecef2geo | geo2tm utm=33n'" 'Alt,lon,lat\n7.2,12.25,55.5' 'Alt,easting,northing\n7,326305,6153870'
    refuses "geochain -e 'geoshift | vshift offset=1'" '55.5 12.25' 1 'missing'
}

@test "--ne and --lonlat are about the file, or about one step" {
    gives "geochain -p 0 --ne --lonlat -e 'geo2tm utm=33n | affine2d x0=1000'" '12.25 55.5' '6153870 327305'
    gives "geochain -p 0 -e 'geo2tm utm=33n --ne | affine2d x0=1000'" 'lat lon\n55.5 12.25' 'northing easting\n6154870 326305'
    gives "geochain -p 0 -e 'tm2geo utm=33n --ne | geo2tm utm=33n'" 'N E\n6153870.0 326305.0' 'easting northing\n326305 6153870'
    try "geochain -e 'ecef2geo --lonlat | geo2ecef'" "$XYZ"
    says 'other order'
}

@test "a year after the height reaches a step with rates" {
    gives "geochain -p 3 -e 'geo2ecef | helmert dx=1 t_epoch=2000'" "$POINT 2010.0" "${XYZ/3538469/3538479} 2010.0"
}

@test "the steps are checked before any input is read" {
    while IFS=@ read -r script complaint; do
        refuses "geochain -e '$script'" "$POINT" 2 "$complaint"
    done <<'CASES'
geo2ecef | geo2tm utm=33n@step 2 .geo2tm. reads latitude
geo2tm utm=33n | helmert tx=1@reads geocentric
geo2ecef | vshift offset=1@reads heights
geo2ecef | tee copy@tee.: not a filter
geo2ecef | helmrt tx=1@did you mean helmert
geo2ecef | helmert rx=1@step 2 .helmert.: .*convention
geo2ecef > out@no shell
geo2ecef || ecef2geo@missing before
geo2ecef |@missing after
geo2ecef "ellps=intl@not closed
# nothing@1 to 64 steps
geo2ecef -p 3 | ecef2geo@about writing
geo2ecef | ecef2geo -c 1,2,3@about reading
geo2ecef | ecef2geo points@first step alone
geo2ecef -d@nothing to act on
geo2ecef --keep-height@X Y Z have none
CASES
    refuses "geochain -e geo2ecef -f job" '' 2 'either'
    refuses "yes geoshift | head -n 65 >job; geochain -f job" '' 2 '64 steps'
    refuses "yes geoshift | geochain -f - points" '' 2 '1 MiB'
}

@test "a forgotten ellipsoid gets a notice, and a datum step none" {
    try "geochain -e 'tm2geo ellps=krass gk3=39 | vshift offset=1 | geo2ecef'" "$OLD"
    says 'step 3 .geo2ecef. has another ellipsoid'
    try "geochain -e 'tm2geo ellps=krass gk3=39 | molodensky tx=1 from=krass to=GRS80 | geo2ecef'" "$OLD"
    exits 0
    [[ ! -s stderr ]]
}

@test "a bad point names its step, and the others go on" {
    spoils "geochain -e 'geoshift dlat=1deg | geo2tm utm=33n | affine2d x0=1'" "$POINT" '89.5 12.25 1' 'step 1 .geoshift.*pole'
    spoils "geochain -e 'geoshift | geo2tm utm=33n | affine2d x0=1'" "$POINT" '5.5 95.5 1' 'step 2 .geo2tm.*meridian'
}

@test "a pipeline pastes in with its files, which count from a job's folder" {
    mkdir jobs
    gtx 40 0 11 11 2 10 >'jobs/a b.gtx'
    echo 'geoid="a b.gtx"' >jobs/h.par
    echo '55.3 12.15 100' >jobs/in
    printf '\xEF\xBB\xBFgeoshift in --in-angles=packed |\r\n vshift -f h.par -p 0 -o out\r\n' >jobs/a.job
    gives 'geochain -f jobs/a.job; cat jobs/out' '' '55.50000 12.25000 90'
    gives 'geochain -f jobs/a.job --show >b.job; cd /; geochain -f ~-/b.job' '55.3 12.15 100' '55.50000 12.25000 90'
    gives 'geochain -f b.job -I' '55.5 12.25 90' '55.30000 12.15000 100'
    refuses 'geochain -f jobs/a.job -I' '' 2 'runs forwards'
}

# These files were saved by releases 1.1.0 and 1.2.0. They must never be edited: later releases must open them.
@test "every saved job of format 1 opens whole" {
    gives "geochain -f '$DATA/job1/typed.job'" "$OLD" "$NEW"
    gives "geochain -f '$DATA/job1/shown.job'" "$OLD" "$NEW"
    near "geochain -f '$DATA/job1/site.job' '$EXAMPLES/site-gnss.txt' | grep '^CP[49] '" '' \
        "$(grep '^CP[49] ' "$EXAMPLES/site-control.txt")" 0.015
    for file in "$DATA"/job1/{shown*,site}.job; do
        geochain -f "$file" --show 2>/dev/null | grep -v '^#' | diff - <(grep -v '^#' "$file")
    done
}

@test "a held position comes back, in both directions" {
    load grids
    gtx 50 10 11 11 1 lat >a.gtx
    job='geoshift hold=save | geoshift dlat=1deg | vshift geoid=a.gtx | geoshift dlat=-0.99deg | geoshift hold=restore'
    gives "geochain --show -e '$job' >job && geochain -f job -p 1" "$POINT" '55.500000 12.250000 43.5'
    gives 'geochain -I -f job -p 1' '55.5 12.25 43.5' '55.500000 12.250000 100.0'
    refuses "geochain -e 'geoshift hold=save | geo2ecef'" "$POINT" 2 'go in pairs'
    refuses "geochain -e 'geoshift hold=save dh=1'" "$POINT" 2 'a step of its own'
}

@test "an offset of 0 says that two ellipsoids share their angles" {
    quiet "geochain -e 'tm2geo ellps=krass gk3=39 | geoshift dlat=0 dlon=0 | geo2ecef'" "$OLD"
}
