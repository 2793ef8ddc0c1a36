#!/usr/bin/env bats
# The command line, parameter files and --show.
load helpers

@test "options and operands come in any order, and keys in any case" {
    echo '1 2 3' | tee ./-x >a=b
    gives 'helmert ./a=b TX=1 -np0 -c1,2,3 Ty=2 -- -x' '' '2 4 3\n2 4 3'
}

@test "a mistake names the key or option, and the nearest one" {
    refuses 'helmert tx=1 tyy=2' '' 2 'unknown key tyy .did you mean ty'
    refuses 'helmert conv=position_vector' '' 2 'did you mean convention'
    refuses 'geo2tm +init=epsg:27700' '' 2 'epsgparam CODE'
    refuses 'helmert tx=1 --negat' '' 2 'did you mean --negate'
    refuses 'helmert tx=1 X=2' '' 2 'tx is given twice'
    refuses 'helmert tx=1 --lonlat' '' 2 'not an option of this tool'
    refuses 'helmert tx=1 -p' '' 2 'needs a value'
    refuses 'helmert rz=1 convention=pv' '' 2 'position_vector.coordinate_frame'
    for value in 100,5 nan inf 1e999 '' 5deg 1.2.3 0x10; do
        refuses "helmert tx=$value" '' 2 "tx=$value"
    done
    for tool in helmert molodensky polyxform affine2d vshift gridshift epochshift ecef2enu; do
        refuses $tool '1 2 3' 2 ': no [a-z]+; give'
    done
}

@test "values take units" {
    gives 'helmert tx=2km ty=30mm tz=100ft s=2000ppb --show' '' \
        '#this-file-has-an-end-mark\ntool=helmert\ntx=2000\nty=0.03\ntz=30.48\ns=2\n#end-of-file'
    for angle in 0.5deg 1800 1800arcsec 1800000mas 0:30 "0d30\\'" 0.5555555555555556grad 8726.646259971648urad; do
        gives "geoshift dlat=$angle" '0 0' '0.50000000000 0.00000000000'
    done
}

@test "a PROJ string works pasted or quoted, and another operation is refused" {
    words='+proj=helmert +x=1 +rz=324000 +exact +convention=position_vector'
    gives "helmert $words -p 0" '1 0 0' '1 1 0'
    gives "helmert '$words +inv' -p 0" '1 1 0' '1 0 0'
    gives 'affine2d +proj=affine +xoff=1 +s12=2 -p 0' '1 1' '4 1'
    refuses 'helmert +proj=utm +zone=1' '' 2 'another operation'
    refuses 'geo2ecef +proj=cart +inv' '' 2 'ecef2geo'
}

@test "a file may have comments, blanks, a mark and any encoding" {
    printf '\xEF\xBB\xBF# a=b\r\ntool=helmert\r\ntx = 1  ty=2# two\r\n\r\ntz="3"' >a.par
    iconv -f UTF-8 -t UTF-16LE a.par >b.par
    gives 'helmert -f a.par -p 0' '0 0 0' '1 2 3'
    gives 'helmert -f b.par -p 0' '0 0 0' '1 2 3'
    echo '0 0 0' >zero
    gives 'helmert -f - zero -p 0' 'tx=1' '1 0 0'
    refuses 'helmert -f -' 'tx=1' 2 'name a file'
}

@test "the command line overrides the file, even in another form" {
    echo 'tx=1 ty=2' >a.par
    gives 'helmert ty=5 -f a.par -p 0' '0 0 0' '1 5 0'
    echo 'a=1000 rf=300' >b.par
    gives 'geo2ecef -f b.par ellps=intl -p 0' '0 0 0' '6378388 0 0'
    refuses 'geo2ecef a=1000 rf=300 ellps=intl' '' 2 'one or the other'
}

@test "a faulty file names its line, and the fault goes down the pipe" {
    for text in 'tx=1\ntx=2' '\ntool=affine2d' '\ntq=1' '\n#ERR fit3d: too few'; do
        printf '%b\n' "$text" >a.par
        refuses 'helmert -f a.par' '' 2 'a.par:2: '
        grep -q '^#ERR' stdout
    done
    : >a.par
    refuses 'helmert -f a.par' '' 2 'no parameters'
}

@test "--show gives a file that does the same" {
    while read -r tool words; do
        $tool "$words" --show >shown.par
        gives "$tool -f shown.par -p 9" '55.5 12.25 100.5 2020.5' "$(echo '55.5 12.25 100.5 2020.5' | $tool "$words" -p 9)"
    done <<'CASES'
geo2ecef ellps=clrk66 pm=paris
ecef2geo ellps=sphere
helmert tx=1 rx=5 s=2 px=100 convention=coordinate_frame rotation=exact dx=0.1 drz=0.2 t_epoch=2000
epochshift plate=AUST t_out=2000.25
epochshift velocity=1mm,-2cm,400m t=2020 t_epoch=2000
epochshift vx=1mm vz=2mm dt=-5
ecef2enu lat0=46:30 lon0=9 h0=275 pm=paris ellps=intl
ecef2enu x0=4313000 y0=862000 z0=4603800
molodensky tx=1 from=airy to=GRS80 method=abridged
polyxform coords=geo x0=50 y0=10 A3=0.001 B104=1e-12 extent=0,0,60,60
geo2tm +proj=tmerc +lon_0=28 +pm=ferro +x_0=5 +units=us-ft +axis=neu
geo2tm utm=33s prefix=yes
mapscale +proj=lcc +lat_1=49 +lat_2=44 +lon_0=3 +axis=neu
tm2geo lon0=3 k0=0.9996 lat0=49
geoshift dlat=1 dlon=2 dh=3 from_pm=ferro to_pm=paris
vshift in=depth in_units=ft offset=1 offset_after=2
CASES
}

@test "-I --show gives the inverse where it has a closed form" {
    for command in 'affine2d x0=10 sx=2 sy=3 theta=30 xs0=5' 'helmert tx=5 s=3' 'geoshift dlat=9 dh=1 to_pm=oslo' \
        'helmert tx=5 rx=9000 ry=90deg rz=-70 s=3 px=7 convention=coordinate_frame rotation=exact' \
        'vshift in=depth in_units=ft offset=1 offset_after=2'; do
        near "$command -I --show >back.par; $command -p 9 | ${command%% *} -f back.par" '55.5 12.25 100' '55.5 12.25 100' 1e-6
    done
    refuses 'helmert rz=1 convention=position_vector -I --show' '' 2 'apply them with -I'
    refuses 'polyxform A3=1 -I --show' '' 2 'apply them with -I'
}

@test "--show=proj gives one line" {
    gives 'geo2tm gk3=39 ellps=krass --ne --show=proj' '' \
        '+proj=tmerc +lon_0=117 +lat_0=0 +k_0=1 +x_0=39500000 +y_0=0 +units=m +axis=neu +a=6378245 +rf=298.3'
    gives 'helmert towgs84=1,2,3 --negate --show=proj' '' '+proj=helmert +x=-1 +y=-2 +z=-3 +s=0'
    refuses 'geo2tm gk3=auto --show=proj' '' 2 'one zone'
}

# These files were saved by releases 1.0.0 and 1.2.0. They must never be edited: later releases must open them.
@test "every saved file of format 1 opens whole" {
    for file in "$DATA"/format1/*.par; do
        name=${file##*/}
        "${name%%[-.]*}" -f "$file" --show | grep -v '^#' >shown
        [[ $name == helmert-typed.par ]] || grep -v '^#' "$file" | diff - shown
    done
    gives "helmert -f '$DATA/format1/helmert-typed.par' -p 1" '0 0 0' '15.8 -154.4 -82.3'
}

@test "each tool has one screen of help, and a version" {
    for source in "$ROOT"/bin/*.c; do
        tool=$(basename "$source" .c)
        $tool --help >screen
        $tool -h | cmp - screen
        [[ $(wc -l <screen) -le 24 && $(awk 'length > 80' screen) == '' ]]
        [[ $($tool --version) == "$tool (datumpipe) "[0-9]* ]]
    done
}
