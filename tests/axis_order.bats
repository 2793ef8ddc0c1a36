#!/usr/bin/env bats
# Easting and northing in either order: in the files of a fit, and in those that it is applied to.
load helpers

@test "a step that knows its order follows a header in the other" {
    while IFS='|' read -r step east north height; do
        gives "$step order=en -p 0" 'id,Northing,Easting,h\nA,20,10,5' "id,Northing,Easting,h\nA,$north,$east,$height"
        gives "$step order=en -p 0" 'id,E,N,h\nA,10,20,5' "id,E,N,h\nA,$east,$north,$height"
        gives "$step order=ne -p 0" '# id e n h\nA 20 10 5' "# id e n h\nA $north $east $height"
        gives "$step order=ne -p 0" 'A 10 20 5' "A $east $north $height"
        gives "$step order=en -p 0 -c 3,2$([[ $step == [hv]* ]] && echo ,4)" 'id,N,E,h\nA,20,10,5' "id,N,E,h\nA,$north,$east,$height"
        gives "$step order=en --show >p && ${step%% *} -f p -I -p 0" "id,N,E,h\nA,$north,$east,$height" 'id,N,E,h\nA,20,10,5'
    done <<'STEPS'
affine2d A0=100|110|20|5
polyxform B1=2|10|40|5
helmert tx=100 tz=1|110|20|6
vshift A1=1|10|20|15
STEPS
    refuses 'vshift offset=1 order=en' '' 2 'for plane coordinates'
}

@test "each file of a stream has its own order" {
    gives 'affine2d A0=100 order=en -p 0' 'id,E,N\nA,1,2\nid,N,E\nB,2,1\nid,E,N\nC,1,2' 'id,E,N\nA,101,2\nid,N,E\nB,2,101\nid,E,N\nC,101,2'
}

@test "in a job the order follows the projection's" {
    job='geo2tm lon0=0 | affine2d A0=100 B0=7 order=en'
    gives "geochain -p 0 -e '$job'" 'A 0.0 0.0' 'A 100 7'
    gives "geochain -p 0 --ne -e '$job'" 'A 0.0 0.0' 'A 7 100'
    gives "geochain -p 0 -e '${job/ |/ --ne |}'" 'A 0.0 0.0' 'A 7 100'
    gives "geochain -p 0 -e '${job/=en/=ne}'" 'A 0.0 0.0' 'A 7 100'
    near "geochain -I -e '$job'" 'id,Northing,Easting\nA,7.0,100.0' 'id,lat,lon\nA,0,0' 1e-10
    near "geochain -I --ne -e '$job'" 'id,Northing,Easting\nA,7.0,100.0' 'id,lat,lon\nA,0,0' 1e-10
    near "geochain -I --ne -e '$job'" 'A 7.0 100.0' 'A 0 0' 1e-10
}

# Three points, and the same moved by 1000 east, 5000 north and 45 down.
make_lists() {
    printf 'id,Easting,Northing,h\nA,0,0,60.0\nB,300,100,61.1\nC,100,400,57.9\n' >en
    printf 'id,Northing,Easting,h\nA,5000,1000,15.0\nB,5100,1300,16.1\nC,5400,1100,12.9\n' >ne
    tail -n +2 en >en.bare
    tail -n +2 ne >ne.bare
    head -n 3 ne >ne.two
}

@test "a target in the other order is read in the source's, and the fit applies to either" {
    make_lists
    while IFS='|' read -r fit tool east north height; do
        quiet "$fit -q -o p" ''
        gives "$tool -f p -p 1" 'id,E,N,h\nD,10.0,20.0,60.0' "id,E,N,h\nD,$east,$north,$height"
        gives "$tool -f p -p 1" 'id,N,E,h\nD,20.0,10.0,60.0' "id,N,E,h\nD,$north,$east,$height"
    done <<'FITS'
fit2d en ne.two|affine2d|1010.0|5020.0|60.0
fit2d model=affine en ne|affine2d|1010.0|5020.0|60.0
fit2d model=complex2 en ne|polyxform|1010.0|5020.0|60.0
fit2d --ne en ne.bare|affine2d|1010.0|5020.0|60.0
fit3d en ne|helmert|1010.0|5020.0|15.0
fit1d en ne|vshift|10.0|20.0|15.0
FITS
    gives 'fit2d >p && affine2d -f p -p 0 <<<"20.0 10.0" && grep ^order= p' 'id,N1,E1,E2,N2\nA,0,0,1000,5000\nB,100,300,1300,5100' '5020 1010\norder=ne'
    says 'easting first; it is read in the order of the source'
    run ! grep order= <(fit2d en.bare en.bare)
}

@test "an order that only one list names is doubted where the points cannot confirm it" {
    make_lists
    warns 'fit2d en.bare ne.two' '' 'cannot show.*header of each'
    warns 'fit2d model=affine en ne.bare' '' 'wrong column names.*header of each'
    warns 'fit2d model=affine <(sed 1s/.*/id,X,Y,h/ en) <(sed 1s/.*/id,Y,X,h/ ne)' '' 'wrong column names'
    refuses 'fit2d en ne.bare' '' 2 'mirrored.*header of each'
    quiet 'fit2d en en.bare' ''
    quiet 'fit2d model=affine --allow-odd en ne.bare' ''
}

@test "fit3d warns when it turns a flat site over" {
    make_lists
    warns 'fit3d --limit=1 en.bare ne.bare' '' 'upside down'
    quiet 'fit3d --allow-odd en.bare ne.bare' ''
    quiet 'fit3d en.bare <(helmert rz=170deg rotation=exact convention=position_vector en.bare)' ''
    tm2geo lat0=50 lon0=10 en.bare | geo2ecef >xyz
    warns 'fit3d ne xyz' '' 'upside down'
    quiet 'fit3d en xyz' ''
}

@test "degrees where lengths belong get a warning" {
    printf 'A 52.2011 0.1203 60.0\nB 52.2042 0.1251 61.0\nC 52.1983 0.1262 62.0\n' >degrees
    geo2tm utm=31n degrees >metres
    warns 'fit1d degrees metres' '' 'source seems to be in degrees.*geo2tm'
    warns 'fit2d model=affine metres degrees' '' 'target seems to be in degrees'
    warns 'fit3d degrees degrees' '' 'in degrees.*geo2ecef'
    warns 'fit2d model=translation' 'A 40.1234567 8.1234567 40.1244567 8.1244567\nB 55.1234567 15.1234567 55.1244567 15.1244567' 'degrees'
    warns 'fit2d model=translation <(echo id,lat,lon; echo A,40.5,8.5) <(echo A,40.6,8.6)' '' 'degrees'
    quiet 'fit1d metres degrees' ''
    quiet 'fit1d model=offset degrees metres' ''
    quiet 'fit2d' 'A 0.100 0.100 1.1 1.1\nB 0.900 0.100 1.9 1.1\nC 50.123456 60.123456 51.123456 61.123456'
}
