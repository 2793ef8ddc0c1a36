#!/usr/bin/env bats
# PROJ's pipelines, read by geochain and written by --show=proj.
load helpers
load grids

SWAP='+step +proj=axisswap +order=2,1'
RADIANS='+step +proj=unitconvert +xy_in=deg +xy_out=rad'
DEGREES='+step +proj=unitconvert +xy_in=rad +xy_out=deg'
UTM="+proj=pipeline $SWAP $RADIANS +step +proj=utm +zone=32 +ellps=WGS84"

@test "a pipeline gives what cct gives, and so does its job file" {
    while IFS='|' read -r point wanted tolerance pipeline; do
        [[ $point != '#'* ]] || continue
        near "geochain -e '$pipeline'" "$point" "$wanted" "$tolerance" "$tolerance" 1e-4
        near "geochain -e '$pipeline' --show >job && geochain -f job" "$point" "$wanted" "$tolerance" "$tolerance" 1e-4
        # PROJ's inverses of these are not the true ones.
        [[ $pipeline =~ \+inv\ \+proj=(helm|molo)|omit ]] || near "geochain -I -e '$pipeline'" "$wanted" "$point" 1e-3
        [[ $pipeline =~ v_1 ]] || near "geochain -I -f job" "$wanted" "$point" 1e-3
    done <"$DATA/pipelines.txt"
}

@test "a pipeline as projinfo and QGIS lay it out" {
    printf '# To UTM\r\n+proj=pipeline\r\n  +step +proj=axisswap +order=2, 1\r\n  %s \\\n  step proj = utm zone=32 ellps="WGS84"\r\n' "$RADIANS" >pipeline.txt
    gives 'geochain -f pipeline.txt -p 1' 'P 50.5 9.5' 'P 535460.4 5594344.8'
    silent
}

@test "heights that are pushed and popped keep their bytes, and may be absent" {
    pipeline=$(sed -n '2s/.*|//p' "$DATA/pipelines.txt")
    gives "geochain -e '$pipeline' -p 2" '53.8 2.1 73.5' '440816.64 5961857.38 73.5'
    gives "geochain -e '$pipeline' -p 2" '53.8 2.1' '440816.64 5961857.38'
}

@test "a header stays true where a pipeline exchanges the axes" {
    gives "geochain -e '+proj=pipeline $SWAP $RADIANS $DEGREES' -p 0" 'lat,lon\n50.5,9.5' 'lon,lat\n9.50000,50.50000'
    gives "geochain -e '$UTM $SWAP' -p 1" 'lon,lat\n9.5,50.5' 'northing,easting\n5594344.8,535460.4'
    gives "geochain -e '$UTM +step +proj=affine +xoff=1 $SWAP' -p 1" 'lat,lon\n50.5,9.5' 'northing,easting\n5594344.8,535461.4'
    gives "geochain -e '+proj=axisswap +order=2,1' -p 1" 'P,N,E\nA,1.5,2.5' 'P,E,N\nA,2.5,1.5'
    turn='+step +proj=axisswap +order=1,2,-3'
    for steps in "+step +proj=geogoffset $turn" "$turn +step +proj=geogoffset"; do
        gives "geochain -e '+proj=pipeline $steps' -p 0" 'lon,lat,elevation\n9.5,50.5,7' 'lon,lat,depth\n9.50000,50.50000,-7'
    done
    gives "geochain -e '+proj=pipeline $turn +step +proj=geogoffset' -p 0" 'lon,lat,depth\n9.5,50.5,7' 'lon,lat,elevation\n9.50000,50.50000,-7'
    refuses "geochain -e '+proj=pipeline +step +proj=geogoffset $turn'" 'lon,lat,depth\n9.5,50.5,7' 2 'name the fields with -c'
    gives "geochain -e '+proj=pipeline +step +proj=geogoffset $turn' -c 1,2,3 -p 0 | tail -n 1" 'lon,lat,depth\n9.5,50.5,7' '9.50000,50.50000,-7'
    refuses 'geoshift axes=swap' '' 2 'step of geochain'
}

@test "a grid of eastings and northings in a pipeline" {
    geotiff model=1 0 0 3 3 1000 "$(item TYPE HORIZONTAL_OFFSET)$(item DESCRIPTION easting_offset 0)$(item DESCRIPTION northing_offset 1)" 1 2 >planar.tif
    gives "geochain -e '+proj=gridshift +grids=planar.tif' -p 1" '500 1500' '501.0 1502.0'
    turn='+step +proj=axisswap +order=-2,-1'
    gives "geochain -e '+proj=pipeline $turn +step +proj=gridshift +grids=planar.tif $turn' -p 1" '-1500 -500' '-1502.0 -501.0'
}

@test "the advice about the other order works in a pipeline" {
    refuses "geochain -e '+proj=pipeline +step +proj=utm +zone=50 +ellps=WGS84'" '50.5 117.5' 1 'make \+proj=axisswap \+order=2,1 the first step'
    gives "geochain -e '+proj=pipeline $SWAP +step +proj=utm +zone=50 +ellps=WGS84' -p 1" '50.5 117.5' '535460.4 5594344.8'
}

@test "what cannot be run is refused, with its step" {
    while IFS='|' read -r steps cause; do
        refuses "geochain -e '+proj=pipeline +step +proj=noop $steps'" '1 2 3' 2 "$cause"
    done <<'CASES'
+step +proj=robin|step 2 of the pipeline: \+proj=robin cannot be run
+step +proj=utm +zone=32 +foo=1|step 2 of the pipeline: \+foo=1: unknown key
+step +ellps=intl|has no \+proj=
+step +proj=axisswap +order=3,2,1|only the first two axes
+step +proj=axisswap +order=1,1|only the first two axes
+step +proj=unitconvert +t_in=mjd +t_out=decimalyear|t_in cannot be run
+step +proj=unitconvert +xy_in=rad +xy_out=deg +step +proj=utm +zone=32|step 3 .*not in the units
+step +proj=utm +zone=32 +step +proj=utm +zone=33|not in the units
+step +proj=geogoffset +step +proj=axisswap +order=2,1 +step +proj=cart|exchanged or negated
+step +proj=geogoffset +step +proj=affine +xoff=1|takes lengths
+step +proj=cart +step +proj=unitconvert +xy_in=m +xy_out=km|X Y Z in another
+step +proj=cart +step +proj=affine +s11=2|unless it is a Helmert
+step +proj=push +v_3|has no pop
+step +proj=pop +v_3|has no push
+step +proj=push +v_1|only together
+step +proj=longlat +towgs84=1,2,3|towgs84 cannot be run
+step +proj=helmert +theta=5|theta
+step +proj=hgridshift +grids="a|not closed
CASES
    refuses "geochain -e '+proj=pipeline'" '' 2 '\+step before each'
    refuses "geochain -e '+proj=pipeline$(printf ' +step +proj=noop%.0s' {1..257})'" '' 2 'over 256 steps'
    refuses 'geochain -f <(echo +proj=pipeline; yes +step | head -n 5000)' '' 2 'over 4096 words'
    refuses 'geochain -f <(echo +proj=pipeline; yes +step)' '' 2 'over 1 MiB'
}

@test "--show=proj gives a pipeline in degrees, with the longitude and the easting first" {
    gives "geochain -e 'geo2tm utm=32n --ne | affine2d x0=7' --show=proj" '' \
        "+proj=pipeline $RADIANS +step +proj=tmerc +lon_0=9 +lat_0=0 +k_0=0.9996 +x_0=500000 +y_0=0 +units=m +a=6378137 +rf=298.257223563 $SWAP +step +proj=affine +xoff=7 +s11=1 +s12=0 +yoff=0 +s21=0 +s22=1 $SWAP"
    gives 'geoshift dlat=1.5 -I --show=proj' '' "+proj=pipeline $RADIANS +step +proj=geogoffset +dlat=-1.5 +dlon=0 $DEGREES"
    gives 'vshift offset=0 --show=proj' '' '+proj=pipeline +step +proj=noop'
    gtx 40 0 3 3 10 lat >'a "b".gtx'
    gives "vshift 'geoid=a \"b\".gtx' --show=proj" '' "+proj=pipeline $RADIANS +step +proj=vgridshift +grids=\"$(pwd -P)/a \"\"b\"\".gtx\" +multiplier=-1 $DEGREES"
    near "vshift 'geoid=a \"b\".gtx' --show=proj >p && geochain -f p" '9 50 80' '9 50 30' 1e-6
}

@test "a job comes back from its pipeline" {
    gtx 40 -10 3 3 10 lat >egm96_15.gtx
    for job in 'crs2crs -q from=4326 to=27700 via=1314' 'crs2crs -q from=4979 to=27700+5773 --at 52,-1' 'crs2crs -q from=4807 to=32630 via=8094' \
        "geochain -e 'geo2tm lat0=52.2 lon0=-1.1 units=ft | vshift A0=-45.8 A1=6e-6 A2=-3e-5 | affine2d x0=1500 y0=5450 theta=-51119 | vshift out=depth offset=2'"; do
        near "geochain -e \"\$($job --show=proj)\"" '-1.0 52.0 120.5' "$(bash -c "$job" <<<'52.0 -1.0 120.5')" 1e-5
    done
}

@test "what PROJ cannot do is not shown" {
    nodes 0 0 2 2 1000 'e " " n " 1 2"' >rest.txt
    refuses 'gridshift grid=rest.txt --show=proj' '' 2 'PROJ cannot read the grid'
    refuses "geochain -e 'geoshift | molodensky tx=1 to=intl -I' --show=proj" '' 2 'step 2 .*no true inverse'
    refuses 'polyxform coords=geo A0=1 --show=proj' '' 2 'only for plane'
    refuses "geochain -e 'geo2tm gk3=auto' --show=proj" '' 2 'one zone'
}

# The values are those of cct 9.9.
@test "the pipeline's own words, and its inverses, are cct's" {
    while IFS='|' read -r point wanted words; do
        near "geochain -e '+proj=pipeline $words' --fatal-warnings" "$point" "$wanted" 1e-5
    done <<'CASES'
9.5 50.5|1056352.803123 6526010.919599|+R=6371000 +step +proj=merc +ellps=GRS80 +step +proj=affine +xoff=1
9.5 50.5|1056351.803123 6493057.382635|+a=6371000 +step +proj=merc +ellps=GRS80
9.5 50.5|1057512.447076 6483992.519553|+rf=200 +step +proj=merc +a=6378000 +b=6370000
9.5 50.5|1057512.447076 6500051.891480|+ellps=intl +step +proj=merc +a=6378000 +over
50.5 9.5|35120.605508 5540049.487630|+lon_0=9 +x_0=5 +k=0.99 +step +proj=axisswap +order=2,1 +step +proj=tmerc +approx +ellps=bessel
1000.5 2000.5|505.25 2000.5|+inv +inv +step +proj=affine +xoff=5 +inv +inv +step +proj=affine +s11=2
1000.5 2000.5|500.25 2000.5|+inv +step +proj=affine +xoff=5 +omit_fwd +step +proj=affine +s11=2
CASES
    refuses "geochain -e '+proj=pipeline +x_0=5 +step +proj=merc +step +proj=affine +xoff=1'" '' 2 'step 2.*x_0'
    near "geochain -I -c 1,2,3,4 -e '+proj=helmert +x=100 +rx=10 +rz=20 +s=5 +drx=0.1 +dx=0.01 +ds=0.01 +t_epoch=2000 +convention=position_vector'" \
        '4000000 600000 4900000 2020' '3999937.177968 599894.109766 4899939.613729 2020' 5e-5
}

@test "a point far from a pipeline's origin keeps its fields" {
    warns "geochain -e '+proj=laea +ellps=GRS80'" '150 50 0' 'far from where'
    close stdout <(echo 4372597.189 10352365.461 0) 0.001
    refuses "geochain -e '+proj=tmerc'" '150 50 0' 1 'from the central meridian'
    near "geochain -I -e '$UTM'" 'A 1.35 0.52 535460.446 5594344.786' 'A 1.35 0.52 50.5 9.5' 1e-8
}
