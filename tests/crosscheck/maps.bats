#!/usr/bin/env bats
# Each projection against PROJ, on random points in the area of a real system.
load helpers

# agrees WORDS SOUTH NORTH WEST EAST [BOUND OF PROJ'S INVERSE]. BOUND is that of ours, if not 0.01 mm.
agrees() {
    read -ra words <<<"$(geo2map "$1" --show=proj)"
    scatter 2000 "${@:2:4}" 0 0 >geo
    swap <geo | by_cct "${words[@]}" >grid
    echo "# $1" >&3
    apart <(geo2map "$1" -p 9 geo) grid "${BOUND:-1e-5}"
    apart <(map2geo "${words[@]}" -p 9 grid) geo "${BOUND:-1e-5}" geo
    # PROJ does not always return to its own start: this shows by how much.
    [[ -z ${6:-} ]] || apart <(by_cct -I "${words[@]}" grid | swap) geo "$6" geo
}

@test "the conics" {
    agrees 'method=lcc ellps=GRS80 lat0=46.5 lon0=3 lat1=49 lat2=44 fe=700000 fn=6600000' 41 52 -10 11
    agrees 'method=lcc ellps=intl lat0=90 lon0=4.367 lat1=51.1667 lat2=49.8333 fe=150000 fn=5400088' 49 52 2 7
    agrees 'method=lcc ellps=clrk66 lat1=-14.27 lat0=-15 lon0=-170 k0=0.9999 units=us-ft' -15 -14 -171 -169
    agrees 'method=lcc ellps=intl lat1=65 lon0=-19 fe=-500000 fn=500000 axis=wnu' 63 67 -25 -13
    agrees 'method=lcc variant=belgium ellps=intl lat0=90 lon0=4.357 lat1=51.1667 lat2=49.8333' 49 52 2 7
    agrees 'method=aea ellps=GRS80 lat0=50 lon0=-154 lat1=55 lat2=65' 51 72 -180 -130
    agrees 'method=aea ellps=GRS80 lon0=132 lat1=-18 lat2=-36' -44 -9 112 154
    agrees 'method=krovak' 47 52 12 23
    agrees '+proj=krovak +czech' 47 52 12 23
    agrees '+proj=krovak +czech +x_0=100 +y_0=200' 47 52 12 23
    agrees 'method=krovak fe=100 fn=200' 47 52 12 23
    agrees 'method=krovak fe=100m fn=200m axis=wnu units=ft' 47 52 12 23
}

# Unlike agrees, this gives PROJ the words as typed, so a misreading cannot hide in our own string.
@test "a Krovak with +czech and a false origin is read as PROJ reads it" {
    words=(+proj=krovak +czech +x_0=100 +y_0=200 +ellps=bessel)
    scatter 2000 47 52 12 23 0 0 >geo
    swap <geo | by_cct "${words[@]}" >grid
    apart <(geo2map "${words[@]}" -p 9 geo) grid 1e-5
    apart <(map2geo "${words[@]}" -p 9 grid) geo 1e-5 geo
}

@test "the modified Krovak" {
    agrees 'method=mod_krovak' 47 52 12 23
}

@test "the azimuthal projections" {
    agrees 'method=sterea ellps=bessel lat0=52.156 lon0=5.388 k0=0.9999079 fe=155000 fn=463000' 50 54 3 8
    agrees 'method=stere lat_ts=-71 lon0=70 fe=6e6 fn=6e6' -89.9 -60 -180 180
    agrees 'method=stere lat0=90 k0=0.994' 60 89.9 -180 180
    agrees 'method=stere lat0=40 lon0=-100 k0=0.9999' 25 50 -125 -67
    agrees 'method=laea ellps=GRS80 lat0=52 lon0=10 fe=4321000 fn=3210000' 24 85 -36 45 0.003
    agrees 'method=laea lat0=90 lon0=0' 0 89 -180 180 0.003
}

@test "the cylindrical projections" {
    agrees 'method=merc ellps=bessel lon0=110 k0=0.997' -11 6 95 141
    agrees 'method=merc ellps=krass lat_ts=42 lon0=51' 36 48 46 55
    agrees 'method=webmerc' -85 85 -179 179
    agrees 'method=omerc ellps=evrstSS lat0=4 lon0=115 azimuth=53.3158 gamma=53.1301 k0=0.99984' 0 8 109 120
    agrees 'method=omerc variant=a ellps=GRS80 lat0=57 lon0=-133.667 azimuth=323.13 k0=0.9999 fe=5e6 fn=-5e6' 54 61 -141 -129
    agrees 'method=omerc variant=a ellps=intl lat0=-18.9 lon0=46.4 azimuth=18.9' -26 -11 43 51
    agrees 'method=somerc ellps=bessel lat0=46.952 lon0=7.4396 fe=2600000 fn=1200000' 45 48 5 11
    agrees 'method=tmerc lon0=29 axis=wsu' -33 -22 28 30
}

@test "Cassini, the polyconic, New Zealand's and Colombia's" {
    agrees 'method=nzmg' -47.7 -33.8 165.8 179.3 0.01
    agrees 'method=cass ellps=bessel lat0=52.4186 lon0=13.6272 fe=40000 fn=10000' 52.3 52.7 13.1 13.8
    agrees 'method=cass ellps=clrk80 lat0=31.734 lon0=35.212 fe=170251 fn=126867' 29.2 33.4 34.2 39.3
    agrees 'method=poly ellps=GRS80 lon0=-54 fe=5e6 fn=1e7' -36 8 -74 -25
    agrees 'method=col_urban ellps=GRS80 lat0=4.68 lon0=-74.147 fe=92334 fn=109320 h0=2550' 4.4 4.9 -74.3 -73.9 0.01
}

@test "the islands' and the airports' projections" {
    agrees 'method=guam ellps=clrk66 lat0=13.47 lon0=144.75 fe=50000 fn=50000' 13 14 144 145.5
    agrees 'method=hyp_cass ellps=clrk80 lat0=-16.25 lon0=179.33' -17.1 -16.1 178.4 179.99
    agrees 'method=ortho ellps=GRS80 lat0=37.63 lon0=-122.39 azimuth=27.79 k0=0.9999968' 35 40 -125 -120
    BOUND=1e-4 agrees 'method=aeqd lat0=9.55 lon0=138.17' 8.95 10.15 137.55 138.75
    BOUND=1e-3 agrees 'method=mod_aeqd ellps=clrk66 lat0=9.55 lon0=138.17' 9.3 9.8 137.92 138.42
    BOUND=0.016 agrees 'method=labrd ellps=intl lat0=-18.9 lon0=46.44 azimuth=18.9 k0=0.9995' -25.6 -11.9 43.2 50.5
}
