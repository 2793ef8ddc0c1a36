#!/usr/bin/env bats
# Angles, in and out.
load helpers

@test "every spelling gives the same point" {
    while IFS= read -r angles; do
        gives 'geo2ecef -p 3' "P1 $angles 100 x" "P1 $XYZ x"
        gives 'geo2ecef -p 3' "7 $angles 100" "7 $XYZ"
    done <<'ANGLES'
55.5N 12.25E
N55.5 E12.25
12.25E 55.5N
55.5 N 12.25 E
55:30:00 12:15:00
55:30 12:15
55d30'00"N 12d15'00"E
55d30m00s 12d15m00s
55°30′00″N 12°15′00″E
55°30'00'' 12°15'00''
55° 30' 00" N 12° 15' 00" E
N 55° 30' E 12° 15'
55º30.0' 12º15.0'
55.5° 12.25°
55 30 00.0 N 12 15 00.0 E
55 30.0 N 12 15.0 E
55度30分00秒 12度15分00秒
北纬55°30′ 东经12°15′
ANGLES
}

@test "marks in legacy code pages and in CSV" {
    gives 'geo2ecef -p 3' "55\xB030'00\"N 12\xB015'00\"E 100" "$XYZ"
    gives 'geoshift -p 0' "\"55°30'00\"\"N\",\"12°15'00\"\"E\"" '"55.50000","12.25000"'
    gives 'geoshift -p 0' '55 30 00;12 15 00,0' '55,50000;12,25000'
}

@test "a minus covers the whole angle" {
    gives 'geoshift -p 0' '-0:30 −0:15:00\n0:30S 0:15W' '-0.50000 -0.25000\n-0.50000 -0.25000'
    gives 'geoshift -p 0 --in-angles=fields' '-0 30 0 -0 15 0' '-0.50000 -0.25000'
}

@test "hemispheres in cells of their own count, and a header's columns stay true" {
    gives 'geoshift -p 0' 'lat,ns,lon,ew,h\n33.5,S,70.6,W,10' 'lat,ns,lon,ew,h\n-33.50000,,-70.60000,,10'
    gives 'geoshift -p 0' 'ns,lat,ew,lon\nS,33.5,W,70.6' 'lat,ns,lon,ew\n-33.50000,,-70.60000,'
}

@test "letters that put the longitude first stay on the results" {
    gives 'geoshift -p 0' '12.25W 55.5N' '12.25000W 55.50000N'
    gives 'geoshift | geo2ecef -p 3' '12.25E 55.5N 100' "$XYZ"
}

@test "packed angles are split as text" {
    gives 'geoshift --in-angles=packed -d -p 2' '1.05 -20.02\n55.3 12.1459999\n0.0001 179' \
        '1:05:00.000N 20:02:00.000W\n55:30:00.000N 12:14:59.999E\n0:00:01.000N 179:00:00.000E'
    gives 'geoshift --out-angles=packed -p 0' '1.08333333333333 -0.0333333333333' '1.05000 -0.02000'
    spoils 'geoshift --in-angles=packed' '55.3 12.15' '55.6 12.15' '60 or more'
}

@test "three fields need --in-angles=fields" {
    refuses geo2ecef '53 48 33.82 2 7 46.38 73.0' 2 'in-angles=fields'
    refuses geo2ecef '7,53,48,33.82,2,7,46.38' 2 'in-angles=fields'
    gives 'geo2ecef -p 3 --in-angles=fields' 'P 55 30 0 12 15 0 100' "P $XYZ"
    gives 'geo2ecef -p 3 --in-angles=fields -c 2,5,8' '7 55 30 0 12 15 0 100' "7 $XYZ"
    gives 'geo2ecef -p 3 --in-angles=fields' '701 55 30 0.0 12 15 0.0 100' "701 $XYZ"
    refuses 'geo2ecef --in-angles=fields' '7 55 30 0 12 15 0 100' 2 'use -n'
}

@test "grads and radians" {
    gives 'geoshift --out-angles=grad -p 0' '45 -90' '50.00000 -100.00000'
    gives 'geoshift --out-angles=rad -p 0' '90 180' '1.5707963 3.1415927'
    gives 'geoshift --out-angles=rad -p 1 | geoshift --in-angles=rad -p 0' '90 45' '90.00000 45.00000'
}

@test "rounding carries, and never gives 60, -0 or -180" {
    gives 'geoshift -d -p 0' '10.999999999 -0.00000001\n0 -179.99999999' '11:00:00.0N 0:00:00.0E\n0:00:00.0N 180:00:00.0E'
    gives 'geoshift -p 0' '-0.000001 -179.999996\n0 -179.999994\n0 359' '0.00000 180.00000\n0.00000 -179.99999\n0.00000 -1.00000'
}

@test "impossible angles are bad" {
    spoils geoshift '55:30 12:15' '55:60 12:15' '60 or more'
    spoils geoshift '55:30 12:15' '55:30:60 12:15:00' '60 or more'
    spoils geoshift '55.5 12.25' '90.001 12.25' 'beyond 90'
    spoils geoshift '55.5 12.25' '55.5 361.5' 'beyond 360'
    spoils geoshift '55.5N 12.25E' '55.5N 12.25S' 'same axis'
    spoils geoshift '55.5N 12.25E' '-55.5N 12.25E' 'sign and a hemisphere'
    spoils geoshift '55.5 12.25' '55.5 12.25 W' 'may be a hemisphere'
    spoils geoshift '55 30 1.5 N 12 15 1.5 E' '55 30 1.5 N' 'may be a hemisphere'
    spoils geoshift '55.5 12.25' '10:15:00 55.5 12.25' 'notation'
}

@test "what may be minutes and a hemisphere after whole degrees is bad on every path" {
    for path in tuned portable careful; do
        spoils "DATUMPIPE_PATH=$path geo2tm utm=33n --lonlat" '12.25,55.5,x' '12.25,55,"30.5n"' 'may be a hemisphere'
    done
}
