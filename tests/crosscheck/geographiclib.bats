#!/usr/bin/env bats
# Random points against GeographicLib.
load helpers

@test "geo2ecef and ecef2geo are within 10 nm of CartConvert, within 5,000 km of the surface" {
    scatter 100000 -90 90 -180 180 -5000000 5000000 >geo
    CartConvert -p 9 <geo >xyz
    apart <(geo2ecef -p 9 geo) xyz 1e-8
    apart <(ecef2geo -p 9 xyz) <(CartConvert -r -p 10 <xyz) 1e-8 geo
}

@test "so they are at the poles, on the axis and around the centre" {
    {
        printf '%s\n' '0.0 0.0 0.0' '0.0 0.0 1.0' '0.0 0.0 -1.0' '0.0 0.0 6356752.0' '0.0 0.0 -7000000.0' '30000.0 0.0 0.0'
        scatter 1000 -1 1 -1 1 6356000 6357000
        scatter 1000 -20000 20000 -20000 20000 -50000 50000
    } >xyz
    apart <(ecef2geo -p 9 xyz) <(CartConvert -r -p 10 <xyz) 1e-8 geo
    # Near the centre a degree is short, so the latitudes are compared as angles too.
    close <(ecef2geo -p 9 xyz | cut -d' ' -f1) <(CartConvert -r -p 10 <xyz | cut -d' ' -f1) 1e-12
}

@test "and within a few ulp at orbit height" {
    scatter 10000 -90 90 -180 180 20000000 36000000 >geo
    CartConvert -p 9 <geo >xyz
    apart <(geo2ecef -p 9 geo) xyz 3e-8
    apart <(ecef2geo -p 9 xyz) <(CartConvert -r -p 10 <xyz) 4e-8 geo
}

@test "geo2tm and tm2geo are within 10 nm of the exact projection, out to 3,900 km" {
    scatter 100000 -90 90 -89 89 0 0 >all
    cut -d' ' -f1,2 all | TransverseMercatorProj -k 1 -p 10 | paste -d' ' all - |
        awk '$4 ^ 2 < 3900000 ^ 2 { print $1, $2, 0 >"geo"; print $4, $5, 0 >"grid" }'
    apart <(geo2tm lon0=0 -p 9 geo) grid 1e-8
    apart <(tm2geo lon0=0 -p 9 grid) geo 1e-8 geo
}

@test "ecef2enu is within 10 nm of CartConvert, about origins all over the Earth" {
    scatter 5000 -90 90 -180 180 -500 9000 >geo
    CartConvert -p 9 <geo >xyz
    for origin in '46.5 11.25 275' '-33.875 151.25 -20' '0 -180 0' '90 30 2500' '-78.5 -106.75 3488'; do
        read -r lat lon h <<<"$origin"
        CartConvert -l "$lat" "$lon" "$h" -p 9 <geo >enu
        apart <(ecef2enu lat0="$lat" lon0="$lon" h0="$h" -p 9 xyz) enu 1e-8
        apart <(ecef2enu lat0="$lat" lon0="$lon" h0="$h" -p 9 -I enu) xyz 1e-8
    done
}

# Each place of the first list gets a partner up to a kilometre away, by GeodSolve.
@test "pointdiff is within 0.01 mm of GeodSolve and CartConvert, also at the poles and across 180 degrees" {
    {
        scatter 100 90 90 -180 180 -180 180
        scatter 100 -90 -90 -180 180 -180 180
        scatter 6000 -90 90 -180 180 -180 180
        scatter 1000 89.99 90 -180 180 -180 180
        scatter 1000 -90 -89.99 -180 180 -180 180
        scatter 1000 -80 80 179.995 180 0 180
        scatter 1000 -80 80 -180 -179.995 -180 0
    } | awk '{ print $0, (NR % 3 ? 1000 * rand() : 1000) }' >lines
    cut -d' ' -f1,2 lines >first
    GeodSolve -p 9 <lines | cut -d' ' -f1,2 >second
    awk '{ a = $3 * atan2(1, 1) / 45; printf "%.8f %.8f %.8f\n", $4 * sin(a), $4 * cos(a), $4 }' lines >wanted
    apart <(pointdiff kind=angles --match=line -p 8 first second | awk '/^[0-9]/ { print $2, $3, $5 }') wanted 1e-5

    paste -d' ' first second | awk 'NR % 25 == 0 { h = int(9000 * rand()); print $1, $2, h ".0", $3, $4, h + int(200 * rand()) - 100 ".0" }' >high
    while read -r lat lon h lat2 lon2 h2; do
        echo "$(CartConvert -p 9 -l "$lat" "$lon" "$h" <<<"$lat2 $lon2 $h2" | cut -d' ' -f1,2) $((${h2%.*} - ${h%.*})).0"
    done <high >wanted
    apart <(pointdiff kind=angles --match=line -p 8 -c 1,2,3/4,5,6 high high | awk '/^[0-9]/ { print $2, $3, $4 }') wanted 1e-5

    # On the axis, X Y Z cannot tell where east is.
    paste -d' ' high wanted | grep -v '^-\{0,1\}90\.' >off_axis
    apart <(pointdiff kind=xyz --match=line -p 8 <(cut -d' ' -f1-3 off_axis | CartConvert -p 9) \
        <(cut -d' ' -f4-6 off_axis | CartConvert -p 9) | awk '/^[0-9]/ { print $2, $3, $4 }') <(cut -d' ' -f7-9 off_axis) 1e-5
}
