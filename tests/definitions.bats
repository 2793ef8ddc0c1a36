#!/usr/bin/env bats
# Systems as WKT, PROJ strings, Esri's codes and names. The values are cs2cs's.
load helpers
load grids

export ETRS='GEOGCS["GCS_ETRS_1989",DATUM["D_ETRS_1989",SPHEROID["GRS_1980",6378137.0,298.257222101]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]'
export UTM='PROJCS["Zone 32",'$ETRS',PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],PARAMETER["Central_Meridian",9.0],PARAMETER["Scale_Factor",0.9996],UNIT["Meter",1.0]]'
export ED50='+proj=utm +zone=31 +ellps=intl'
TOWN='48712.421 12346.984'

# edited EXPRESSION: writes s.prj, which is $UTM as sed changes it.
edited() {
    sed "$1" <<<"$UTM" >s.prj
}

@test "each method in each spelling, there and back, as a word and as a file" {
    while IFS='|' read -r from angles grid TEXT; do
        [[ $from != '#'* ]] || continue
        export TEXT
        echo "$TEXT" >s.prj
        near "crs2crs from=$from \"to=\$TEXT\" -q --fatal-warnings" "$angles" "$grid" 0.001
        near "crs2crs from=s.prj to=$from" "$grid" "$angles" 2e-8
    done <"$DATA/definitions.txt"
}

@test "a .prj as people save it" {
    sed 's/,\([A-Z]\)/,\n    \1/g' "$EXAMPLES/town.prj" >lines.prj
    sed 's/$/\r/' lines.prj >dos.prj
    { printf '\377\376' && iconv -t UTF-16LE dos.prj; } >notepad.prj
    { printf '\357\273\277\n' && tr -d '\n' <lines.prj && printf '\0'; } >marked.prj
    tr '[]' '()' <lines.prj >round.prj
    sed 's/"\([^"]*\)"/“\1”/g' lines.prj >'word, a=b + c.prj'
    tr '[:upper:]' '[:lower:]' <lines.prj | sed 's/d_etrs/etrs/' >small.prj
    for FILE in *.prj; do
        export FILE
        gives "crs2crs from=4258 \"to=\$FILE\" -p 3" '50.111 8.682' "$TOWN"
        silent
    done
}

@test "a datum is known by its code, EPSG's names or Esri's, and gets the route of the code" {
    for name in D_OSGB_1936 OSGB_1936 'Ordnance Survey of Great Britain 1936' OSGB36 'x",AUTHORITY["EPSG","6277"],REMARK["'; do
        [[ $name == *REMARK* ]] && name+='"]' || name+='"'
        echo "GEOGCS[\"g\",DATUM[\"$name,SPHEROID[\"Airy\",6377563.396,299.3249646]],PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.01745329252]]" >s.prj
        gives 'crs2crs from=4326 to=s.prj' '52 -1' "$(crs2crs -q from=4326 to=4277 <<<'52 -1')"
        says 'using EPSG 1314'
    done
    # Paris in degrees as Esri has it, and in grads as the standard has it.
    for meridian in 2.337229166666667 2.5969213; do
        echo "GEOGCS[\"g\",DATUM[\"D_NTF\",SPHEROID[\"c\",6378249.2,293.46602]],PRIMEM[\"Paris\",$meridian],UNIT[\"Grad\",0.01570796326794897]]" >s.prj
        try 'epsgparam s.prj' ''
        says 'equals EPSG 4807'
    done
    warns 'crs2crs from=s.prj to=4807' '54 0' 'unit is Grad.*--in-angles=grad'
    quiet 'crs2crs from=s.prj to=4807 --in-angles=grad' '54 0'
    close stdout <(echo 48.6 0) 1e-10
}

@test "a grid that equals one of EPSG's gets its route, but not its limits" {
    epsgparam 32038 | sed 's/ellps=clrk66 method=/+datum=NAD27 +proj=/; s/\(l[ao][tn]\)\([012]\)/+\1_\2/g; s/ fe=/ +x_0=/; s/ fn=/ +y_0=/' >texas
    stand_ins grids
    export PROJ_DATA=grids
    gives 'crs2crs from=4326 to=texas 2>&1' '33.9 -97.0' "$(crs2crs from=4326 to=32038 2>&1 <<<'33.9 -97.0')"
    refuses 'crs2crs from=4258 to=25832' '50 21' 1 'outside the area'
    near "crs2crs from=4258 \"to=\$UTM\" --allow-odd" '50 21' '1358875.9740 5607994.6004' 0.0001
    refuses "crs2crs from=4258 \"to=\$UTM\"" '0 90' 1 'from the central meridian'
}

@test "the numbers count, and a code that disagrees gets a warning" {
    edited 's/]$/,AUTHORITY["EPSG","25832"]]/'
    quiet 'crs2crs from=4258 to=s.prj' '50 9'
    refuses 'crs2crs from=4258 to=s.prj' '50 21' 1 'outside the area of EPSG 25832'
    sed -i 's/500000/400000/' s.prj
    warns 'crs2crs from=4258 to=s.prj' '50 9' 'carries the code 25832'
    close stdout <(echo 400000 5538630.7027) 0.0001
    edited 's/6378137/6378237/'
    warns 'crs2crs from=4258 to=s.prj' '50 9' 'not that of ETRS89'
    close stdout <(echo 500000 5538717.5405) 0.0001
    (($(wc -l <stderr) == 1))
    edited 's/6378137/6378237/; s/D_ETRS_1989/County/'
    quiet 'crs2crs from=4258 to=s.prj via=none' '50 9'
    close stdout <(echo 500000 5538717.5405) 0.0001
    edited 's/101]/&,AUTHORITY["EPSG","6269"]/'
    warns 'crs2crs from=4269 to=s.prj' '50 9' 'name of ETRS89 but the code of NAD83'
}

@test "a definition's shift serves only toward another datum" {
    edited 's/101]/&,TOWGS84[0,0,100]/'
    quiet 'crs2crs from=4258 to=s.prj' '50 9'
    close stdout <(echo 500000 5538630.7027) 0.0001
    gives 'crs2crs from=4326 to=s.prj -p 3' '50 9' "$(geochain -p 3 --keep-height -e 'geo2ecef | helmert tz=-100 | ecef2geo ellps=GRS80 | geo2tm utm=32n ellps=GRS80' <<<'50 9')"
    says "using the shift in the target's definition reversed"
    try 'crs2crs from=4230 to=s.prj' '53 7'
    says 'using EPSG .*ED50 to WGS 84'
    gives 'crs2crs from=4230 to=s.prj via=1133 -p 3' '53 7' "$(crs2crs from=4230 to=4326 via=1133 <<<'53 7' | crs2crs -q from=4326 to=s.prj -p 3)"
    refuses 'crs2crs from=4326 to=s.prj accuracy=5' '50 9' 2 'unknown accuracy'
    quiet "crs2crs 'from=+proj=longlat +ellps=intl +towgs84=1,2,3' \"to=\$ED50 +towgs84=1,2,3,0,0,0,0\"" '53.8 2.1'
    close stdout <(echo 440720.8490 5961773.0273) 0.0001
}

@test "an unknown datum is refused, and each cure works" {
    refuses "crs2crs from=4326 \"to=\$ED50\"" '53.8 2.1' 2 'via=CODE'
    near "crs2crs from=4326 \"to=\$ED50\" via=none" '53.8 2.1' '440720.8490 5961773.0273' 0.0001
    echo tx=87 ty=98 tz=121 >shift.par
    for via in 1133 shift.par; do
        gives "crs2crs from=4326 \"to=\$ED50\" via=$via" '53.8 2.1' "$(crs2crs from=4326 to=23031 via=1133 <<<'53.8 2.1')"
    done
    refuses "crs2crs from=4326 'to=+proj=utm +zone=31 +ellps=bessel' via=1133" '53.8 2.1' 2 'does not lead'
}

@test "the grids and the geoids of a definition" {
    { ntv2_header 1 && ntv2_subgrid A NONE 40 60 0 20 5 36 0; } | pack little >shift.gsb
    gtx 40 0 3 3 10 lat >geoid.gtx
    near "crs2crs 'from=+proj=longlat +ellps=bessel +pm=1 +nadgrids=shift.gsb' to=4326" '50 9' '50.01 10' 1e-9
    near "crs2crs from=4979 'to=+proj=longlat +ellps=bessel +nadgrids=shift.gsb +geoidgrids=geoid.gtx +vunits=ft'" '50.01 9 80.49' '50 9 100' 1e-9 1e-9 1e-5
    echo "COMPD_CS[\"c\",$UTM,VERT_CS[\"v\",VERT_DATUM[\"Own\",2005,EXTENSION[\"PROJ4_GRIDS\",\"geoid.gtx\"]],UNIT[\"metre\",1],AXIS[\"d\",DOWN]]]" >s.prj
    near 'crs2crs from=4937 to=s.prj' '50 9 80' '500000 5538630.7027 -30' 0.0001
    near 'crs2crs from=s.prj to=4937' '500000 5538630.7027 -30' '50 9 80' 1e-8 1e-8 1e-4
    gtx 40 0 3 3 10 10 >other.gtx
    near 'crs2crs from=4937 to=s.prj geoid=other.gtx' '50 9 80' '500000 5538630.7027 -70' 0.0001
}

@test "heights in a definition, and after it" {
    gtx 40 0 3 3 10 lat >egm96_15.gtx
    echo "$UTM,VERTCS[\"EGM96\",VDATUM[\"EGM96_Geoid\"],PARAMETER[\"Vertical_Shift\",0.0],PARAMETER[\"Direction\",1.0],UNIT[\"Foot\",0.3048]]" >s.prj
    near 'crs2crs from=4937 to=s.prj' '50 9 80.48' '500000 5538630.7027 100' 0.001
    echo "$UTM" >flat.prj
    for to in flat.prj+5773 "'flat.prj + EGM96 height'" "'ETRS89 / UTM zone 32N + EGM96 height'"; do
        near "crs2crs from=4937 to=$to" '50 9 80' '500000 5538630.7027 30' 0.0001
    done
    warns 'crs2crs from=s.prj to=flat.prj' '500000 5538630 30' 'give to=flat.prj\+ellipsoid'
    near 'crs2crs from=s.prj to=flat.prj+ellipsoid -q --fatal-warnings' '500000 5538630.7027 100' '500000 5538630.7027 80.48' 0.0001
    warns "crs2crs from=4979 'to=+proj=longlat +datum=WGS84 +vunits=ft'" '50 9 30.48' 'taken to be ellipsoidal'
    near "crs2crs from=4979 'to=+proj=longlat +datum=WGS84 +vunits=ft +ellipsoid' --fatal-warnings" '50 9 30.48' '50 9 100' 1e-6
    near "crs2crs 'from=+proj=longlat +datum=WGS84 +vunits=ft +ellipsoid' to=4978 -p 3" '55.5 12.25 328.08399' "$XYZ" 0.001
    near "crs2crs from=4979 'to=+proj=longlat +datum=WGS84 +vunits=m +5773' -q --fatal-warnings" '50 9 80' '50 9 30' 1e-6
    refuses "crs2crs from=4979 'to=+proj=longlat +datum=WGS84 +vunits=ft +5773'" '' 2 'another unit'
    gives "crs2crs from=4326 'to=+proj=tmerc +lon_0=9 +x_0=5e+05' -p 0" '0 9' '500000 0'
    refuses 'crs2crs from=4979 to=s.prj+5773' '' 2 'has its heights already'
}

@test "Esri's codes, and whole names" {
    near 'crs2crs from=ESRI:102719 to=4269' '2001465.3754 644117.8953' '35.519823793 -78.995075374' 1e-9
    near 'crs2crs from=4148 to=ESRI:102487' '-26.2 28.05' '94952.8724 2899340.0477' 0.0001
    near 'crs2crs from=4261 to=ESRI:102191' '34 -6' '444584.1283 377770.1810' 0.0001
    near 'crs2crs from=4156 to=ESRI:102067' '50.08 14.42' '-743101.0139 -1043898.6604' 0.0001
    for to in "'NAD83 / UTM zone 15N'" "'nad83 utm zone 15n'" esri:26915 +init=epsg:26915 "'+init=epsg:26915 +over'" urn:ogc:def:crs:EPSG::26915; do
        near "crs2crs from=nad83 to=$to" '45 -93' '500000 4982950.4001' 0.0001
    done
    try "epsgparam 'CH1903+'" ''
    says 'EPSG 4150'
    refuses 'crs2crs from=4326 to=102719' '' 2 'give ESRI:102719'
    refuses 'crs2crs from=4326 to=ESRI:54030' '' 2 'Robinson cannot be run'
    refuses 'crs2crs from=4326 to=missing.prj' '' 2 'missing.prj is not an EPSG code, a file'
    refuses 'crs2crs from=4326 to=+proj=utm +zone=31' '' 2 'whole string in quotes'
}

@test "epsgparam names the system that a definition equals, and gives its words" {
    echo "$UTM" >s.prj
    near "geo2tm \$(epsgparam s.prj)" '50 9' '500000 5538630.7027' 0.0001
    says 'it equals EPSG (25832|3044), ETRS89 / UTM zone 32N'
    gives "sh -c \"\$(epsgparam --pipeline '$EXAMPLES/town.prj') -p 3\"" '50.111 8.682' "$TOWN"
    says 'no EPSG system equals it'
    gives 'epsgparam osgb36' '' ellps=airy
    try "epsgparam \"\$ED50\"" ''
    says 'its datum is not known'
    gives "epsgparam 4230 \"\$ED50 +towgs84=0,0,0\" --at 53,2 | head -n 1 | sed 's/.*  //'" '' 'via=1311'
}

@test "where a spelling has lost something, the name tells, or it is refused" {
    echo 'PROJCS["WGS_84_Pseudo_Mercator",GEOGCS["g",DATUM["D_WGS_1984",SPHEROID["s",6378137,298.257223563]],UNIT["Degree",0.0174532925199433]],PROJECTION["Mercator"],UNIT["Meter",1]]' >s.prj
    gives 'crs2crs from=4326 to=s.prj -p 0' '50 10' '1113195 6446276'
    sphere='GEOGCS["g",DATUM["Popular_Visualisation_Datum",SPHEROID["s",6378137,0],TOWGS84[0,0,0]],UNIT["degree",0.0174532925199433]],PROJECTION["Mercator_1SP"],UNIT["metre",1]'
    echo "PROJCS[\"p\",$sphere,EXTENSION[\"PROJ4\",\"+proj=merc +a=6378137 +b=6378137 +nadgrids=@null\"]]" >s.prj
    gives 'crs2crs from=4326 to=s.prj -p 0 --fatal-warnings' '50 10' '1113195 6446276'
    echo "PROJCS[\"p\",$sphere]" >s.prj
    warns 'crs2crs from=4326 to=s.prj' '50 10' 'from a sphere.*via=none'
    gives 'crs2crs from=4326 to=s.prj via=none -p 0 --fatal-warnings' '50 10' '1113195 6446276'
    grep '^4156.*PROJECTION\["Krovak"\].*AXIS' "$DATA/definitions.txt" | cut -d'|' -f4 | sed 's/ East North//; s/,AXIS.*/]/' >s.prj
    refuses 'crs2crs from=4156 to=s.prj' '' 2 'give 5513 for that, or add AXIS'
    sed -i 's/]$/,AXIS["E",EAST],AXIS["N",NORTH]]/' s.prj
    near 'crs2crs from=4156 to=s.prj' '50.08 14.42' '-743101.0139 -1043898.6604' 0.0001
}

@test "a part that cannot be run is named" {
    while IFS='|' read -r edit cause; do
        edited "$edit"
        refuses 'crs2crs from=4258 to=s.prj' '50 9' 2 "s.prj: .*$cause"
    done <<'CASES'
s/Transverse_Mercator/Robinson/|projection Robinson
s/False_Easting/False_Westing/|parameter False_Westing
s/PARAMETER/PARAMETRE/|PARAMETRE in PROJCS
s/UNIT\["Meter/PARAMETER["Azimuth",5],&/|Azimuth = 5
s/Transverse_Mercator/Cassini/|Scale_Factor = 0.9996
s/0\.9996/0,9996/|the decimal mark is a point
s/0\.9996/O.9996/|O.9996 where a number belongs
s/0\.9996/0/|must be above 0
s/False_Easting/Longitude_Of_Center/|give the same thing
s/PARAMETER\["Central_Meridian",9.0\],//|no central meridian
s/,UNIT\["Meter",1.0\]//|has no UNIT
s/101]/&,TOWGS84[1,2,3,4]/|needs 3 or 7
s/101]/&,1,2,3/|too many numbers
s/]$/,AXIS["x",NORTHEAST]]/|points NORTHEAST
s/$/,VERTCS["v",VDATUM["v"],PARAMETER["Vertical_Shift",2],UNIT["m",1]]/|Vertical_Shift = 2
s/PROJCS/LOCAL_CS/|fitsite
s/PROJCS/FITTED_CS/|GEOGCS in FITTED_CS cannot be run
s/]$//|ends inside a bracket
s/]$/]]/|malformed at byte
s/"//|malformed|ends inside
s/.*/{"type": "ProjectedCRS"}/|PROJCRS has no GEOGCS
s/.*/{"type": "FeatureCollection"}/|type FeatureCollection
s/.*/{"name": "x"}/|no "type"
s/.*/{"type": "GeographicCRS",/|JSON
s/.*/{"type": "GeographicCRS", "datum": {"ellipsoid": {"semi_major_axis": "6378137"}}}/|"semi_major_axis" is missing or is no number
s/.*/Projection UTM/|not a definition that can be read
s/.*//|empty
s/.*/+proj=robin/|proj=robin
s/.*/+proj=utm +zone=32 +geoc/|geoc
s/.*/+proj=utm +zone=32 +zone=33/|given twice
s/.*/+proj=longlat +lon_wrap=180/|lon_wrap
s/.*/+proj=pipeline +step +proj=noop/|geochain
s/.*/+init=epsg:25832 +units=ft/|units
CASES
}

@test "a definition may have 1 MiB and 32 levels, and no more" {
    nested() { edited "s/]\$/,$(printf 'REMARK[%.0s' $(seq "$1"))1$(printf ']%.0s' $(seq "$1"))]/"; }
    nested 31
    quiet 'crs2crs from=4258 to=s.prj' '50 9'
    nested 32
    refuses 'crs2crs from=4258 to=s.prj' '50 9' 2 'over 32 levels'
    { printf '%s' "${UTM%]}" && yes ',ID[1]' | head -n 149000 && echo ']'; } >s.prj
    quiet 'crs2crs from=4258 to=s.prj' '50 9'
    refuses 'crs2crs from=4258 to=<(yes "PROJCS[")' '50 9' 2 'over 1 MiB'
}

@test "a name stays text in a message and in a job file" {
    printf 'GEOGCS["a\nhelmert tx=9 | %%s \\\n#ERR",DATUM["b\r\033[2J\n1 2 \342\200\250%%n",SPHEROID["s",6378137,298.257223563]],UNIT["degree",0.0174532925199433]]' >s.prj
    refuses 'crs2crs from=4326 to=s.prj' '50 9' 2 'to b  \[2J 1 2  %n can be run'
    near 'crs2crs from=4326 to=s.prj via=none --show >job && geochain -f job' '50 9' '50 9' 1e-12
    grep -qF '# To   a helmert tx=9 | %s \ #ERR' job
}

@test "in a PROJ string the datum comes before the name of an ellipsoid, and a number before both" {
    warns "crs2crs from=4326 'to=+proj=utm +zone=32 +ellps=intl +datum=WGS84'" '50 9' 'ellps=intl has no effect beside \+datum=WGS84'
    close stdout <(echo 500000 5538630.702867) 1e-5
    quiet "crs2crs from=4326 'to=+proj=utm +zone=32 +ellps=WGS84 +datum=WGS84'" '50 9'
    near "crs2crs from=4326 'to=+proj=merc +a=6378137 +b=6378137 +datum=WGS84'" '50 9' '1001875.417139 6446275.841017' 1e-5
    near "crs2crs from=4326 'to=+proj=merc +ellps=intl +b=6370000 +over' via=none" '50 9' '1001914.8441 6433680.2020' 1e-4
    near "crs2crs from=4979 \"to=\$ED50 +towgs84=-87,-98,-121\" | cut -d' ' -f3" '53.8 2.1 100' 100 0
    refuses 'geo2map method=merc ellps=intl b=6370000' '' 2 'does not go with'
}

@test "a shift with the signs of the other convention is corrected, where it is used" {
    wrong=-106.869,52.2978,-103.724,-0.3366,0.457,-1.8422,-1.2747 right=-106.869,52.2978,-103.724,0.3366,-0.457,1.8422,-1.2747
    echo "GEOGCS[\"g\",DATUM[\"D_Belge_1972\",SPHEROID[\"s\",6378388,297],TOWGS84[$wrong]],UNIT[\"degree\",0.0174532925199433]]" >s.prj
    for to in s.prj "'+proj=longlat +ellps=intl +towgs84=$wrong'"; do
        warns "crs2crs from=4326 to=$to" '50.85 4.35' 'EPSG 15929 with the signs of the other convention'
        close stdout <(echo 50.850544524 4.348734726) 2e-8
    done
    near "crs2crs from=4326 'to=+proj=longlat +ellps=intl +towgs84=$right' --fatal-warnings" '50.85 4.35' '50.850544524 4.348734726' 2e-8
    quiet 'crs2crs from=4313 to=s.prj' '50.85 4.35'
    try "crs2crs from=4326 'to=+proj=longlat +ellps=bessel +towgs84=$wrong' --fatal-warnings" '50.85 4.35'
    exits 0
}

@test "of equal systems epsgparam names the one that the definition calls itself, or else the widest" {
    while IFS='|' read -r wanted edit; do
        edited "$edit"
        try 'epsgparam s.prj' ''
        says "it equals EPSG $wanted,"
    done <<'CASES'
25832|s/Zone 32/ETRS_1989_UTM_Zone_32N/
3044|s/Zone 32/ETRS_1989_UTM_Zone_32N_N-E/
32635|s/Zone 32/Ours/; s/D_ETRS_1989/D_WGS_1984/; s/257222101/257223563/; s/,9\.0/,27/
4037|s/Zone 32/WGS_1984_TMzn35N/; s/D_ETRS_1989/D_WGS_1984/; s/257222101/257223563/; s/,9\.0/,27/
CASES
}

@test "a definition as other programs write it" {
    while read -r edit; do
        edited "$edit"
        near 'crs2crs from=4258 to=s.prj --fatal-warnings' '50 9' '500000 5538630.7027' 0.0001
    done <<'CASES'
s/Zone 32/ETRS89 (x) \/ UTM zone 32N/; s/"//g
s/GCS_ETRS_1989/g/; s/D_ETRS_1989/Europe [EPSG ID 6258]/
s/D_ETRS_1989/D_unknown/
s/GCS_ETRS_1989/ETRS89/; s/D_ETRS_1989/Europe/
s/"Degree",[0-9.]*/"degree minute second",0/
CASES
    gtx 40 0 3 3 10 lat >egm96_15.gtx
    edited 's/]$/,VERTCS["h",VDATUM["EGM96_Geoid"],UNIT["Meter",1]]]/'
    near 'crs2crs from=4937 to=s.prj' '50 9 80' '500000 5538630.7027 30' 0.0001
    edited 's/Meridian",9.0/Meridian",8.3036,ANGLEUNIT["sexagesimal DMS",1,ID["EPSG",9110]]/'
    near 'crs2crs from=4258 to=s.prj --fatal-warnings' '50 8.51' '500000 5538630.7027' 0.0001
    edited 's/Meridian",9.0/Meridian",8.306,ANGLEUNIT["sexagesimal DM",1]/'
    near 'crs2crs from=4258 to=s.prj --fatal-warnings' '50 8.51' '500000 5538630.7027' 0.0001
    edited 's/Meridian",9.0/Meridian",8.75,ANGLEUNIT["sexagesimal DMS",1]/'
    refuses 'crs2crs from=4258 to=s.prj' '' 2 '60 or more'
    for unit in '' ',ANGLEUNIT["sexagesimal DMS",1]'; do
        echo "GEOGCS[\"g\",DATUM[\"D_Lisbon\",SPHEROID[\"s\",6378388,297]],PRIMEM[\"Lisbon\",-9.0754862$unit],UNIT[\"degree\",0.0174532925199433]]" >s.prj
        try 'epsgparam s.prj' ''
        says 'equals EPSG 4803'
    done
    for method in 'Popular Visualisation Pseudo Mercator' Mercator_1SP; do
        edited "s/Transverse_Mercator/$method/; s/False_Easting\",500000/semi_minor\",6378137/; s/,9\.0/,0/; s/0\.9996/1/"
        near 'crs2crs from=4258 to=s.prj --fatal-warnings' '50 9' '1001875.417139 6446275.841017' 1e-5
    done
}

@test "other names tell the datum only where nothing else does" {
    edited 's/D_ETRS_1989/County/'
    try 'crs2crs from=4258 to=s.prj' '50 9'
    says 'the datum \(County\) is taken for ETRS89'
    gives 'crs2crs from=4326 to=s.prj via=1188 -p 0' '50 9' '500000 5538631'
    sed 's/GCS_ETRS_1989/g/' s.prj >other.prj
    quiet 'crs2crs from=other.prj to=s.prj' '500000 5538630'
    edited 's/D_ETRS_1989/County/; s/6378137/6378237/'
    refuses 'crs2crs from=4258 to=s.prj' '50 9' 2 'no known datum'
}

@test "a file with the name of a system never takes its place in silence" {
    local by_code
    by_code=$(crs2crs from=4258 to=25832 <<<'50.1 8.7')
    echo '+proj=longlat +ellps=intl +towgs84=-87,-98,-121' >ETRS89
    try 'crs2crs from=ETRS89 to=25832 -q --fatal-warnings' '50.1 8.7'
    exits 0
    says 'ETRS89 is read from the file of that name.*write ./ETRS89'
    cp stdout by_file
    quiet 'crs2crs from=./ETRS89 to=25832 -q' '50.1 8.7'
    cmp stdout by_file
    [[ $(<by_file) != "$by_code" ]]
    for text in '\r\n\r\nEPSG:4230\r\n\x1A' '\xEF\xBB\xBFED50' 'GEOGCS\n["ED50",DATUM["European_Datum_1950",SPHEROID["intl",6378388,297]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]]'; do
        printf '%b' "$text" >ETRS89
        gives 'crs2crs from=ETRS89 to=4230 -p 0' '50.1 8.7' '50.10000 8.70000'
        says 'is read from the file of that name'
    done
    echo EPSG:4230 >4258+5773
    try 'crs2crs from=4258+5773 to=4230 -q' '50.1 8.7'
    says 'is read from the file of that name'

    # Yesterday's results, and a folder for them.
    echo 'A 50.1 8.7' >ETRS89
    quiet 'crs2crs from=ETRS89 to=25832 -o ETRS89' '50.1 8.7'
    [[ $(<ETRS89) == "$by_code" ]]
    rm ETRS89 4258+5773
    mkdir ETRS89 25832+ellipsoid
    gives 'crs2crs from=ETRS89 to=25832' '50.1 8.7' "$by_code"
    silent
    gives 'crs2crs from=4937 to=25832+ellipsoid | cut -d" " -f1,2' '50.1 8.7 9' "$by_code"
    refuses 'crs2crs from=./ETRS89 to=25832' '' 2 'directory'
}
