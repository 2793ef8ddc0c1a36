#!/usr/bin/env bats
# ecef2enu. The expected values are from GeographicLib's CartConvert -l.
load helpers

ORIGIN='lat0=46.5 lon0=11.3 h0=275'
NEAR='46.51 11.32 300.5' ENU='1535.042536 1111.858594 25.218568'
BACK="geochain -e 'ecef2enu -I $ORIGIN | ecef2geo'"

@test "east, north and up, near and far, and back" {
    near "geo2ecef | ecef2enu $ORIGIN" "$NEAR\n40.0 2.0 0.0" "$ENU\n-790680.243713 -673937.794013 -85453.998146" 2e-6
    silent
    near "$BACK" "$ENU\n-790680.243713 -673937.794013 -85453.998146" "$NEAR\n40 2 0" 1e-10 1e-10 2e-6
    silent
}

@test "the origin may be X Y Z, a pole, or on another prime meridian" {
    read -r x y z < <(echo 46.5 11.3 275 | geo2ecef -p 9)
    near "geo2ecef | ecef2enu x0=$x y0=$y z0=$z" "$NEAR" "$ENU" 2e-6
    near 'geo2ecef | ecef2enu lat0=90 lon0=30' '89.0 10.0 5.0' '-38199.642087 -104952.654064 -969.688367' 2e-6
    near 'geo2ecef | ecef2enu lat0=46.5 lon0=1.3 pm=10 h0=275' "$NEAR" "$ENU" 2e-6
}

@test "an origin that is incomplete or impossible is refused" {
    refuses 'ecef2enu lat0=46.5 h0=275' "$XYZ" 2 'no origin'
    refuses 'ecef2enu x0=4313000 y0=862000' "$XYZ" 2 'all of x0= y0= z0='
    refuses 'ecef2enu x0=46.5 y0=11.3 z0=275' "$XYZ" 2 'deep inside the Earth.*lat0='
    refuses 'ecef2enu lat0=113 lon0=46' "$XYZ" 2 'lat0=113.*within 90'
    refuses "ecef2enu $ORIGIN x0=1" "$XYZ" 2 'one or the other'
    warns "ecef2enu $ORIGIN" "$NEAR" 'deep inside the Earth'
}

@test "a header is rewritten, and up gets a field even if the height had none" {
    gives "geochain -p 1 -e 'geo2ecef | ecef2enu $ORIGIN'" 'id,lat,lon,code\nA,46.51,11.32,x' 'id,east,north,up,code\nA,1535.0,1111.8,-275.3,x'
    gives "geo2ecef | ecef2enu $ORIGIN --ne -p 1" 'id,lat,lon,h\nA,46.51,11.32,300.5' 'id,north,east,up\nA,1111.9,1535.0,25.2'
}

@test "the way back follows a header in any order, or --ne" {
    for text in 'N,E,U\n1111.858594,1535.042536,25.218568' 'up,east,north\n25.218568,1535.042536,1111.858594'; do
        gives "$BACK -p 1" "$text" 'lat,lon,h\n46.510000,11.320000,300.5'
        silent
    done
    gives "$BACK -p 1 --ne" '1111.858594 1535.042536 25.218568' '46.510000 11.320000 300.5'
    refuses "$BACK" 'north,east,down\n1.5,2.5,3.5' 2 'other coordinates'
    warns "$BACK" 'X,Y,Z\n1.5,2.5,3.5' 'which is the easting'
    warns "$BACK" 'e_ft,n_ft,u_ft\n1.5,2.5,3.5' 'says ft'
}

@test "in a chain it joins plane steps, and no step that reads X Y Z" {
    near "geochain -e 'geo2ecef | ecef2enu $ORIGIN | affine2d x0=1000 order=ne | vshift offset=100'" "$NEAR" \
        '1535.042536 2111.858594 125.218568' 2e-6
    refuses "geochain -e 'ecef2enu $ORIGIN | ecef2geo'" "$XYZ" 2 'gives it east, north and up'
    refuses "geochain --keep-height -e 'geo2ecef | ecef2enu $ORIGIN'" "$NEAR" 2 'up have none'
    for direction in '' -I; do
        warns "geochain $direction -e 'geo2ecef ellps=intl | ecef2enu $ORIGIN'" "$NEAR" 'another ellipsoid'
        quiet "geochain $direction -e 'geo2ecef ellps=intl | ecef2enu $ORIGIN ellps=intl'" "$NEAR"
    done
}

@test "PROJ's topocentric is read and written" {
    near 'geo2ecef | ecef2enu +proj=topocentric +lat_0=46.5 +lon_0=11.3 +h_0=275 +ellps=WGS84' "$NEAR" "$ENU" 2e-6
    pipeline=$(geochain -e "geo2ecef | ecef2enu $ORIGIN" --show=proj)
    near "geochain -e '$pipeline'" '11.32 46.51 300.5' "$ENU" 2e-6
    near "geochain -I -e '$pipeline'" "$ENU" '11.32 46.51 300.5' 1e-10 1e-10 2e-6
}
