#!/usr/bin/env bats
# geo2map and map2geo, and what a pasted PROJ string means.
load helpers

FRANCE='method=lcc ellps=GRS80 lat0=46.5 lon0=3 lat1=49 lat2=44 fe=700000 fn=6600000'
EXAMPLES_OF_METHODS=$DATA/maps.txt

@test "each method's published example, there and back, and through its saved forms" {
    while IFS='|' read -r words angles grid tolerance; do
        [[ $words != '#'* ]] || continue
        near "geo2map $words" "$angles" "$grid" "$tolerance"
        near "map2geo $words" "$grid" "$(echo "$angles" | geoshift)" "$(awk -v m="$tolerance" 'BEGIN { print m / 2e4 }')"
        near "geo2map $words --show >p; geo2map -f p" "$angles" "$grid" "$tolerance"
        near "geo2map \$(geo2map $words --show=proj)" "$angles" "$grid" "$tolerance"
    done <"$EXAMPLES_OF_METHODS"
}

@test "every point of the globe comes back, or is refused" {
    awk 'BEGIN { for (lat = -90; lat <= 90; lat += 7.5) for (lon = -180; lon <= 180; lon += 15) printf "%.1f %.1f\n", lat, lon }' >globe
    while IFS='|' read -r words angles _; do
        [[ $words != '#'* ]] || continue
        read -ra keys <<<"$words"
        { cat globe && echo "$angles" | geoshift && echo "$angles" | geoshift | awk '{ printf "%.9f %.9f\n", -$1, $2 - 180 }'; } >start
        geo2map "${keys[@]}" -p 9 start 2>/dev/null | paste -d' ' - start | grep -v '^#ERR' >mapped
        # Albers squeezes the meridians to nothing at the poles, where a nanometre is a metre.
        map2geo "${keys[@]}" -c 1,2 -p 9 mapped | geo2ecef -c 1,2 | cut -d' ' -f1-3 >back
        close back <(cut -d' ' -f3,4 mapped | geo2ecef) "$([[ $words == *aea* ]] && echo 1 || echo 1e-5)" || { echo "$words" && false; }
    done <"$EXAMPLES_OF_METHODS"
}

@test "the apex of a cone is one point, and what lies outside a map is bad" {
    gives "geo2map $FRANCE -p 3 | uniq" '90 0\n90 123' '700000.000 12655612.050'
    near "map2geo $FRANCE | cut -d' ' -f1" '700000.0 12655612.0499' 90 1e-6
    for job in "geo2map $FRANCE@-90 3" "map2geo $FRANCE@700000.0 13000000.0" 'geo2map method=merc@90 0' 'map2geo method=merc@21000000.0 0.0' \
        'geo2map method=laea lat0=52 lon0=10@-52 -170' 'map2geo method=laea lon0=0@13000000.0 0.0' 'geo2map method=stere lat0=90@-90 0' \
        'geo2map method=sterea lat0=52 lon0=0@52 179.99' 'geo2map method=cass lon0=0@10 31' 'map2geo method=cass lon0=0@9000000.0 0.0' \
        'map2geo method=poly lon0=0@0.0 30000000.0' 'geo2map method=nzmg@-20 173' 'map2geo method=nzmg@0.0 9000000.0' 'geo2map method=mod_krovak@30 15' \
        'geo2map method=aeqd lon0=0@1 0' 'map2geo method=mod_aeqd lon0=0@900000.0 0.0' 'geo2map method=ortho lon0=0@0 179' \
        'map2geo method=ortho lon0=0@7000000.0 0.0' 'map2geo method=labrd lon0=0 azimuth=19@9000000.0 0.0' 'geo2map method=hyp_cass lon0=0@11 0' \
        'geo2map method=somerc lat0=47 lon0=7@-43 7.5' 'map2geo method=aea lon0=0 lat1=40@0.0 9000000.0'; do
        refuses "${job%@*}" "${job#*@}" 1 'outside the domain'
    done
}

@test "parameters that make no map are refused" {
    refuses 'geo2map method=lcc lon0=0 lat1=30 lat2=-30' '' 2 'no cone'
    refuses 'geo2map method=labrd lon0=46' '' 2 'no azimuth'
    refuses 'geo2map +proj=labrd +lat_0=-19 +alpha=19' '' 2 'PROJ ignores this in labrd'
    refuses 'geo2map +proj=tmerc +guam' '' 2 'not the method of'
    refuses 'geo2map method=lcc lon0=0' '' 2 'no standard parallel'
    refuses 'geo2map lon0=0 lat1=30' '' 2 'not a key of method=tmerc'
    refuses 'geo2map method=aea lon0=0 lat1=30 k0=0.9' '' 2 'not a key of method=aea'
    refuses 'geo2map method=lcc lat1=30 utm=31n' '' 2 'zones belong'
    refuses 'geo2map method=merc lat_ts=30 k0=0.9' '' 2 'sets the scale too'
    refuses 'geo2map method=omerc lon0=0 lat0=4 azimuth=120' '' 2 'within 90 degrees'
    refuses 'geo2map method=nzmg ellps=GRS80' '' 2 'ellps=intl'
    refuses 'geo2map method=merc variant=belgium' '' 2 'not a key of method=merc'
    refuses 'geo2tm +proj=lcc' '' 2 'another operation'
}

@test "a header says so where the axes point west and south" {
    gives 'geo2map lon0=29 axis=wsu -p 0 | tee grid | map2geo lon0=29 axis=wsu -p 0 >/dev/null; cat grid' \
        'lat lon\n25:43:55.302S 28:16:57.479E' 'westing southing\n71984 2847343'
}

# The values are cct's.
@test "a PROJ word means what it means there, or is refused" {
    gives 'geo2tm +proj=utm +lon_0=9 +ellps=WGS84 -p 1' '50.5 9.5' '535460.4 5594344.8'
    gives 'geo2tm proj=utm zone=32 south ellps=WGS84 -p 1' '50.5 9.5' '535460.4 15594344.8'
    gives 'helmert proj=helmert rz=324000 convention=position_vector exact -p 0' '1 0 0' '0 1 0'
    gives 'helmert +proj=helmert +x=1 +ellps=GRS80 +units=m -p 0' '1 0 0' '2 0 0'
    gives 'geo2map +proj=merc +a=6378137 +b=6378137 +lat_ts=0 +lon_0=0 +x_0=0 +y_0=0 +k=1 +units=m +nadgrids=@null +wktext +no_defs -p 0' \
        '50 10' '1113195 6446276'
    for words in '+proj=utm +zone=32 +k=1' '+proj=utm +zone=32 +x_0=0' '+proj=omerc +lon_0=5 +lat_0=4 +alpha=5' '+proj=krovak +ellps=WGS84' '+proj=nzmg +x_0=0'; do
        refuses "geo2map $words" '' 2 'ignores'
    done
    refuses 'helmert +proj=helmert +x=1 +px=5' '' 2 'ignores'
    refuses 'geo2map +proj=utm +zone=32 +nadgrids=a.gsb' '' 2 'gridshift'
}

@test "PROJ's words at their edges: a doubled word, the date line, and an azimuth to the south" {
    gives 'geo2tm +proj=utm +zone=32 +ellps=WGS84 +no_defs +no_defs -p 1' '50.5 9.5' '535460.4 5594344.8'
    refuses 'geo2tm +proj=utm +zone=32 +zone=33' '' 2 'given twice'
    refuses 'tm2geo +proj=utm +zone=32 +inv +inv' '' 2 'given twice'
    gives 'geo2tm +proj=utm +lon_0=-180 +ellps=WGS84 -p 1' '50.5 -176.5' '535460.4 5594344.8'
    gives 'geo2tm +proj=utm +lon_0=180 +ellps=WGS84 -p 1' '50.5 177.5' '535460.4 5594344.8'
    gives 'geo2map +proj=omerc +lat_0=40 +lonc=10 +alpha=200 -p 3' '45 11' '-417701.636 -375410.783'
    refuses 'geo2map method=omerc ellps=GRS80 lat0=40 lon0=10 azimuth=200' '' 2 'give azimuth=-20 gamma=200$'
    gives 'geo2map method=omerc ellps=GRS80 lat0=40 lon0=10 azimuth=-20 gamma=200 -p 3' '45 11' '-417701.636 -375410.783'
    gives 'geo2map +proj=mod_krovak +x_0=100 +y_0=200 -p 3' '45 11' '-1087123.865 -1561451.077'
    warns 'geo2map +proj=krovak +x_0=1000 +y_0=2000' '50.08 14.42' 'older versions add it'
    close stdout <(echo -744101.013895 -1045898.660356) 1e-5
    near 'geo2map method=krovak fe=-1000 fn=-2000 --fatal-warnings' '50.08 14.42' '-744101.013895 -1045898.660356' 1e-5
}

# The point is from cct 9.1.1 and 9.9.0, which agree on this string.
@test "a Krovak's false origin is written for PROJ with +czech, which 9.1 and 9.9 read alike" {
    try 'geo2map method=krovak fe=100 fn=200 --show=proj' ''
    words=$(cat stdout)
    [[ $words == '+proj=krovak +czech '*' +x_0=-100 +y_0=-200 +units=m +axis=wsu '* ]]
    gives "geo2map $words -p 4" '50 15' '-703005.6899 -1058019.6008'
    silent
}

@test "what PROJ would do beside the projection gets a notice" {
    for command in 'geo2tm +proj=utm +zone=11 +datum=NAD27' 'geo2map +proj=utm +zone=11 +ellps=clrk66 +towgs84=0,0,0' 'geo2ecef +proj=cart +datum=potsdam'; do
        try "$command" '33.9 -117.6'
        exits 0
        says 'datum, which is not applied'
    done
    try 'geo2tm +proj=tmerc +units=us-ft' '1.5 1.5 100'
    says 'heights keep their unit'
    try 'geo2tm +proj=utm +zone=11 +ellps=GRS80 +towgs84=0,0,0 +units=ft +vunits=m' '33.9 -117.6'
    exits 0
    [[ ! -s stderr ]]
}
