#!/usr/bin/env bats
# geo2tm, tm2geo, geoshift and vshift.
load helpers

# From PROJ's cct.
BEIJING='39.74693046 116.6429889' GRID='39469401.163 4401491.117'

@test "the British grid gives Ordnance Survey's worked example" {
    # A guide to coordinate systems in Great Britain, annex C.
    british='ellps=airy lat0=49 lon0=-2 k0=0.9996012717 fe=400000 fn=-100000'
    gives "geo2tm $british -p 3" '52:39:27.2531N 1:43:04.5177E' '651409.903 313177.270'
    gives "tm2geo $british -d -p 3" '651409.903 313177.270' '52:39:27.2531N 1:43:04.5177E'
}

@test "the projection is within 10 nm of the exact one" {
    # From GeographicLib's TransverseMercatorProj, which uses Lee's exact formulas.
    near 'geo2tm lon0=0 k0=0.9996 -p 9' '10.25 23.5\n70.5 45.75' \
        '2644206.848722913 1233823.369993064\n1559177.385168674 8448903.724457975' 1e-8
}

@test "UTM has a hemisphere, and a PROJ string works unchanged" {
    gives 'geo2tm utm=31S -p 1' '0 3' '500000.0 10000000.0'
    gives 'geo2tm +proj=utm +zone=32 +datum=WGS84 +units=m +no_defs +type=crs -p 3' '55 12.5' '723842.260 6100394.757'
    gives 'geo2tm +proj=utm +zone=31 +south -p 1' '0 3' '500000.0 10000000.0'
    refuses 'geo2tm utm=31' '' 2 'hemisphere'
    refuses 'geo2tm utm=61n' '' 2 '1 to 60'
    refuses 'geo2tm' '' 2 'no central meridian'
    refuses 'geo2tm utm=31n +towgs84=1,2,3' '' 2 'does not change the datum'
}

@test "a Gauss-Krüger prefix is written, read and checked" {
    for zone in 39 auto; do
        gives "geo2tm ellps=CGCS2000 gk3=$zone -p 3" "$BEIJING" "$GRID"
        near "tm2geo ellps=CGCS2000 gk3=$zone" "$GRID" "$BEIJING" 1e-8
    done
    refuses 'tm2geo gk3=38' "$GRID" 1 'zone number'
    refuses 'tm2geo gk3=auto' '469401.163 4401491.117' 1 'zone number'
    refuses 'tm2geo lon0=117 fe=500000' "$GRID" 1 'zone prefix'
    refuses 'tm2geo gk3=3 prefix=no' '3469401.163 4401491.117' 1 'zone prefix'
    refuses 'geo2tm gk3=39' '39.7 124.0' 1 'prefix=no'
    refuses 'tm2geo gk3=auto prefix=no' '' 2 'zone is unknown'
}

@test "auto gives each point its zone, on both sides of Greenwich" {
    gives 'geo2tm gk3=auto -p 0' '0 117\n0 0\n0 -3' '39500000 0\n120500000 0\n119500000 0'
    gives 'geo2tm gk6=auto -p 0' '0 117\n0 3\n0 -3' '20500000 0\n1500000 0\n60500000 0'
    gives 'tm2geo gk6=auto -p 0' '60500000 0' '0.00000 -3.00000'
}

@test "a change of zone keeps names and heights" {
    gives 'tm2geo ellps=CGCS2000 gk3=39 | geo2tm ellps=CGCS2000 gk6=20 prefix=no --ne -p 3' \
        "K1 $GRID 48.2" 'K1 4401491.117 469401.163 48.2'
}

@test "feet are for the grid, and a bare false easting is in metres" {
    gives 'geo2tm lon0=0 fe=1000ft units=ft -p 1' '0 0' '1000.0 0.0'
    gives 'geo2tm lon0=0 fe=1200 units=us-ft -p 1' '0 0' '3937.0 0.0'
    says 'fe=1200 is in metres'
}

@test "pm= cancels, except in a PROJ string" {
    gives 'geo2tm lon0=28 pm=ferro -p 1' '0 28' '0.0 0.0'
    gives 'geo2tm +proj=tmerc +lon_0=28 +pm=ferro -p 1' '0:00N 10:20E' '0.0 0.0'
}

@test "a point far from the central meridian is bad" {
    for far in '0.5 93.5' '0.5 40.5' '0.5 -177.5'; do
        spoils 'geo2tm utm=31n' '1.5 3.5' "$far" 'central meridian'
    done
    spoils 'tm2geo utm=31n' '500000.5 0.5' '500000.5 40000000.5' 'central meridian'
}

@test "geoshift adds offsets" {
    gives 'geoshift dlat=-5.86 dlon=0.28 -d -p 2' '38:08:36.565N 23:48:16.235E' '38:08:30.705N 23:48:16.515E'
    gives 'geoshift dlon=1deg dh=2 -I -p 0' '10 -179.5 7' '10.00000 179.50000 5'
    gives 'geoshift from_pm=paris --in-angles=grad -p 3' '50 0 12.50' '45.00000000 2.33722917 12.50'
    spoils 'geoshift dlat=1' '1.5 2.5' '90.0 2.5' 'past the pole'
}

@test "vshift adds before or after the change of direction" {
    gives 'vshift in=depth offset=28 -p 0' '10' '-38'
    gives 'vshift in=depth offset_after=28 -p 0' '10' '18'
    gives 'vshift out_units=us-ft -p 0' '1200' '3937'
}

@test "vshift changes the height alone, wherever it stands" {
    shift='vshift offset=1 -p 1'
    gives "$shift" 'A 53:48:33N 2:07:46E 73 x' 'A 53:48:33N 2:07:46E 74.0 x'
    gives "$shift" '1,,469401.10,4401491.10,48.2' '1,,469401.10,4401491.10,49.2'
    gives "$shift" 'Name;Depth;Sigma\nBM1;100,5;0,1' 'Name;Depth;Sigma\nBM1;101,5;0,1'
    gives "$shift -c 2" '7 100.5 3' '7 101.5 3'
    refuses "$shift" '7 100.5' 2 'use -n'
    refuses "$shift" '55.5 12.25' 1 'missing'
    spoils "$shift" '100.5' '55.5 12.25 100' 'height alone'
}
