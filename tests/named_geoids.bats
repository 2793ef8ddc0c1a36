#!/usr/bin/env bats
# The geoid that a definition names. Each stand-in has one value, which tells that it was used.
load helpers
load grids

NAD83='GEOGCS["g",DATUM["D_NAD_1983_2011",SPHEROID["s",6378137,298.257222101]],UNIT["degree",0.0174532925199433]]'
WGS84='GEOGCS["g",DATUM["WGS_1984",SPHEROID["s",6378137,298.257223563]],UNIT["degree",0.0174532925199433]]'
BESSEL='GEOGCS["g",DATUM["Own",SPHEROID["s",6377397.155,299.1528128],TOWGS84[577,90,464]],UNIT["degree",0.0174532925199433]]'

# lidar NAME [NODE] [DATUM] [NAME_OF_WHOLE]: writes s.prj.
lidar() {
    echo "COMPD_CS[\"${4:-c}\",$NAD83,VERT_CS[\"$1\",VERT_DATUM[\"${3:-North American Vertical Datum 1988}\",2005],${2:+$2,}UNIT[\"metre\",1]]]" >s.prj
}

has_height() {
    near "crs2crs from=6319 to=s.prj --fatal-warnings ${2:-}" '39.1 -106.3 100' "39.1 -106.3 $1" 1e-6
    near "crs2crs from=s.prj to=6319 --fatal-warnings ${2:-}" "39.1 -106.3 $1" '39.1 -106.3 100' 1e-6
}

@test "a geoid that a definition names is the one that is used" {
    gtx 30 -110 3 3 10 12 >g2012bu0.gtx
    gtx 30 -110 3 3 10 18 >g2018u0.gtx
    while IFS='|' read -r height name node datum whole; do
        lidar "$name" "$node" "$datum" "$whole"
        has_height "$height"
    done <<'CASES'
82|NAVD88 height
88|NAVD88 height - Geoid12B (metre)
88|NAVD88 via GEOID12A
88|NAVD_1988_Geoid_2012B_Meters
82|NAVD88 - Geoid18
88|h|GEOIDMODEL["GEOID12B"]
88|h|GEOIDMODEL["GEOID03"],GEOIDMODEL["x",ID["EPSG",6326]]
88|h|GEOIDMODEL["PROJ g2012bu0.gtx"]
88|h|HEIGHT_MODEL["US Geoid Model 2012B"]
88|NAVD88 - Geoid12B||A datum of our own
88|h|||NAD83(2011) + NAVD88 height - Geoid12B (m)
CASES
    lidar 'NAVD88 - Geoid12B'
    sed -i 's/2005/&,EXTENSION["PROJ4_GRIDS","g2012a_conus.gtx,g2012a_alaska.gtx"]/' s.prj
    has_height 88
}

@test "a named geoid that is missing or unknown is refused, and each cure works" {
    gtx 30 -110 3 3 10 18 >g2018u0.gtx
    lidar 'NAVD88 height - Geoid12B'
    refuses 'crs2crs from=6319 to=s.prj' '39.1 -106.3 100' 2 'g2012bu0.tif, which is not installed'
    lidar 'NAVD88 height - Geoid96'
    refuses 'crs2crs from=6319 to=s.prj' '39.1 -106.3 100' 2 'names the geoid Geoid96.*via='
    has_height 82 via=9229
    has_height 82 geoid=g2018u0.gtx
    quiet 'crs2crs from=6318+5703 to=s.prj' '39.1 -106.3 100'
    lidar 'ODN (OSGM02)' '' 'Ordnance Datum Newlyn'
    refuses 'crs2crs from=6319 to=s.prj' '52 -1 100' 2 'names the geoid OSGM02'
}

@test "a name that tells no model leaves the choice to the catalogue" {
    gtx 40 0 3 3 10 7 >egm96_15.gtx
    for name in 'EGM96 height' 'EGM96 geoid 15' 'Quasigeoid 1996' 'egm96_15'; do
        echo "COMPD_CS[\"c\",$WGS84,VERT_CS[\"$name\",VERT_DATUM[\"EGM96 geoid\",2005],UNIT[\"metre\",1]]]" >s.prj
        near 'crs2crs from=4979 to=s.prj' '50 9 100' '50 9 93' 1e-6
    done
}

@test "between two geoids of one height system the heights stay, and the advice changes them" {
    gtx 30 -110 3 3 10 12 >g2012bu0.gtx
    gtx 30 -110 3 3 10 18 >g2018u0.gtx
    lidar 'NAVD88 - Geoid12B' && mv s.prj old.prj && lidar 'NAVD88 - Geoid18'
    near 'crs2crs -q from=old.prj to=s.prj' '39.1 -106.3 88' '39.1 -106.3 88' 1e-6
    says 'not changed.*CODE\+ellipsoid'
    near 'crs2crs from=old.prj to=6318+ellipsoid | crs2crs from=6318+ellipsoid to=s.prj' '39.1 -106.3 88' '39.1 -106.3 82' 1e-6
}

# cs2cs 9.9 gives these heights with a geoid of that one value.
@test "a geoid's file is looked up on the datum that the definition says" {
    gtx 40 0 3 3 10 2 >own.gtx
    string='+proj=longlat +ellps=bessel +towgs84=577,90,464 +geoidgrids=own.gtx'
    bound() {
        echo "COMPD_CS[\"c\",$BESSEL,BOUNDCRS[SOURCECRS[VERT_CS[\"v\",VERT_DATUM[\"v\",2005],UNIT[\"m\",1]]],TARGETCRS[$1],ABRIDGEDTRANSFORMATION[\"t\",METHOD[\"GravityRelatedHeight to Geographic3D\"],PARAMETERFILE[\"f\",\"own.gtx\"]]]]" >"$2"
    }
    bound "$BESSEL" own.wkt && bound "$WGS84" wgs.wkt
    for to in "'$string'" "'$string +geoid_crs=WGS84'" wgs.wkt; do
        near "crs2crs from=4979 to=$to | cut -d' ' -f3" '47.5 14 1000' 998 1e-4
    done
    for to in "'$string +geoid_crs=horizontal_crs'" own.wkt; do
        near "crs2crs from=4979 to=$to | cut -d' ' -f3" '47.5 14 1000' 966.71266 1e-4
    done
    # WKT 1 does not say, but the catalogue has the second file for Bessel's ellipsoid.
    echo "COMPD_CS[\"c\",$BESSEL,VERT_CS[\"v\",VERT_DATUM[\"v\",2005,EXTENSION[\"PROJ4_GRIDS\",\"own.gtx\"]],UNIT[\"m\",1]]]" >s.prj
    near "crs2crs -q from=4979 to=s.prj | cut -d' ' -f3" '47.5 14 1000' 998 1e-4
    says 'above WGS 84.*horizontal_crs'
    cp own.gtx at_bev_GEOID_BESSEL_Oesterreich.tif && sed -i s/own.gtx/at_bev_GEOID_BESSEL_Oesterreich.tif/ s.prj
    near "crs2crs from=4979 to=s.prj | cut -d' ' -f3" '47.5 14 1000' 966.71266 1e-4
    refuses "crs2crs from=4979 'to=$string +geoid_crs=ETRS89'" '' 2 'give WGS84 or horizontal_crs'
}
