#!/usr/bin/env bats
# The rule that finds the coordinates, and the options that steer it.
load helpers

# POINT in UTM zone 33, by GeographicLib's GeoConvert.
U='geo2tm utm=33n -p 1' EN='326304.7,6153869.6' BACK='tm2geo utm=33n -p 0'
G='geo2ecef -p 3' MOVE='affine2d x0=1 y0=2 -p 1'

# advice_gives COMMAND INPUT OUTPUT: with the first -c that the command's own message names.
advice_gives() {
    try "$1" "$2"
    gives "$1 $(grep -oE -m1 -- '-c [0-9,]*[0-9]' stderr | head -n 1)" "$2" "$3"
}

@test "on files with a known truth, every run is right or warns, and the advice cures it" {
    run "$ROOT/tests/random_layouts.sh" "$(seeds 600 | tail -n 1)"
    echo "$output" >&3
    ((status == 0))
}

@test "each line in the table of evidence is read as its comment says" {
    source=$ROOT/lib/layout/evidence.c
    while IFS='"' read -r tool line outcome; do
        try "$tool -v" "${line//|/\\n}"
        fields=$(sed -n 's/.* is field \([0-9]*\).*/\1/p' stderr | sort -n | paste -sd, -)
        if ((${code:?} == 2)); then got=refuses; elif grep -q warning: stderr; then got="doubts $fields"; else got="reads $fields"; fi
        [[ " $got" == "$outcome" ]] || complain "$tool \"$line\" $got"
    done < <(sed -n 's/^ \*   \(.*" [a-z]*\( [0-9,]*[0-9]\)*\).*/\1/p' "$source")
    # Each predicate in the table has a line.
    sed -n 's/.*\] = *{\([a-z_]*\), [0-9].*/\1/p' <(tr -d '\n' <"$source" | tr '}' '\n') >predicates
    [[ $(wc -l <predicates) -gt 20 ]]
    while read -r name; do
        grep -B2 "^static bool $name(" "$source" | grep -q '^ \*   .*"'
    done <predicates
}

@test "a header that names a coordinate past the limit is refused" {
    names=$(seq -s, -f 'v%g' 1030) values=$(seq -s, -f '%g.5' 1030)
    for start in '' '#'; do
        refuses "$G" "$start$names,lat,lon\n$values,55.5,12.25" 2 'after field 1000'
    done
    refuses "$G" "${names%,v1000*},lat,lon\n${values%,1000*},55.5,12.25" 2 'after field 1000'
    refuses "$G" "lat,lon,$names,h\n55.5,12.25,$values,100" 2 'after field 1000'
    gives "cut -d, -f1030- | $U" "$names,lat,lon\n$values,55.5,12.25" "v1030,easting,northing\n1030.5,$EN"
    gives "$U | cut -d, -f999-" "${names%,v999*},lat,lon,x\n${values%,999*},55.5,12.25,1" "easting,northing,x\n$EN,1"
}

@test "a name that starts with digits is a name in a two-byte code page too" {
    for page in EUC-KR:2째줄 GBK:74潞安 GBK:3号井 SHIFT_JIS:104ｺ SHIFT_JIS:58獺艾侠473 BIG5:958記 LATIN1:2º; do
        for angles in '55.5 12.25' '55:30:00 12:15:00'; do
            gives "iconv -f UTF-8 -t ${page%:*} | $U | iconv -f ${page%:*} -t UTF-8" "${page#*:}_ $angles\nA $angles\n${page#*:} $angles" \
                "${page#*:}_ ${EN/,/ }\nA ${EN/,/ }\n${page#*:} ${EN/,/ }"
        done
    done
}

@test "coordinate words count inside longer names, and in other languages" {
    for names in stop_lon,stop_lat DecimalLongitude,DecimalLatitude GPSLongitude,GPSLatitude le_longitude_deg,le_latitude_deg \
        'Longitude E,Latitude N' LÄNGE,Breite 'Геогр. Долгота,ШИРОТА' 起点経度,起点緯度 经度L,纬度B; do
        gives "$U | tee there | $BACK" "id,$names,n2\n2009,12.25,55.5,5" 'id,lat,lon,n2\n2009,55.50000,12.25000,5'
        gives 'cat there' '' "id,easting,northing,n2\n2009,$EN,5"
    done
    for page in SHIFT_JIS:経度,緯度 GBK:大地经度,大地纬度 CP1251:Долгота,Широта LATIN1:Länge,Breite; do
        gives "iconv -f UTF-8 -t ${page%:*} | $U" "${page#*:}\n12.25,55.5" "easting,northing\n$EN"
    done
    gives "$BACK" "Temp,Rho,RT90_N,RT90_E\n1.35,0.52,${EN#*,},${EN%,*}" 'Temp,Rho,lat,lon\n1.35,0.52,55.50000,12.25000'
}

@test "a column with another name is never a coordinate" {
    for name in depth zone_id 'Antenna height' wave_height sat_elevation; do
        gives "$G" "lat,lon,$name\n55.5,12.25,90.5" "X,Y,Z,$name\n${FLAT// /,},90.5"
    done
    gives "$U" 'lat_err,lon_err,my_lat,my_lon\n0.5,0.5,55.5,12.25' "lat_err,lon_err,easting,northing\n0.5,0.5,$EN"
    gives "$G | cut -d, -f3-" 'lat,lon,Elevation,Ellipsoidal height\n55.5,12.25,64.0,100' "Elevation,Z\n64.0,${XYZ##* }"
    gives 'vshift offset=1 -p 1' 'x,y,depth\n1.5,2.5,3.5' 'x,y,depth\n1.5,2.5,4.5'
    refuses "$G" 'lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec\n55,30,0.0,12,15,0.0' 2 'in-angles=fields'
}

@test "a comment that names the columns is a header, and one that only mentions them is not" {
    gives "$U" '#Name,Lon,Lat\nA,12.25,55.5' "#Name,easting,northing\nA,$EN"
    gives "$U" '#,lon,lat\n1,12.25,55.5' "#,easting,northing\n1,$EN"
    gives "$U" '# columns: lon lat\nA 12.25 55.5' "# columns: easting northing\nA ${EN/,/ }"
    gives "$G" "# the lat and lon of the harbour\n$POINT" "# the lat and lon of the harbour\n$XYZ"
    gives "$MOVE" '# name x y X Y\nA 1.5 2.5 3.5 4.5' '# name x y X Y\nA 2.5 4.5 3.5 4.5'
    gives 'helmert tx=0 -p 3' "# lat lon h\n$XYZ" "# lat lon h\n$XYZ"
}

@test "the names of the fields that were read are rewritten, and titles are not" {
    gives "$U -c 4,5" 'id,p,q,a,b\nA,1.35,0.52,55.5,12.25' "id,p,q,easting,northing\nA,1.35,0.52,$EN"
    gives "$U" 'id,a,b\nA,55.5,12.25\nid,a,b' "id,easting,northing\nA,$EN\nid,easting,northing"
    gives "$G" "Harbour control points\n$POINT" "Harbour control points\n$XYZ"
}

@test "a header of no use, or one that is short, gets a notice" {
    try "$MOVE" 'name,p,q,r,s\nA,1.35,0.52,10.5,20.5'
    says 'does not say where the point is; reading fields 2,3'
    gives "$U | tail -n 1" 'id,height,lat,lon\n2,44,43.5,55.5,12.25' "2,44,43.5,$EN"
    says 'reading fields 4,5'
    gives "$G | tail -n 1" 'name lat lon h code\nA 55.5 12.25 100 iron pin' "A $XYZ iron pin"
    silent
}

@test "the evidence may favour a later run, and then one notice names it" {
    gives 'ecef2geo -p 0' "ABCD 20JAN01 2020.0014 $XYZ 0.002" 'ABCD 20JAN01 2020.0014 55.50000 12.25000 100 0.002'
    says 'reading fields 4,5,6, because fields 3,4,5 start with a decimal year'
    gives 'helmert tx=1 -p 0' "A 570000.12 6130000.34 50 x $XYZ" 'A 570000.12 6130000.34 50 x 3538471 768277 5233194'
    gives "$BACK" "A,1.35,0.52,$EN" 'A,1.35,0.52,55.50000,12.25000'
    [[ $(wc -l <stderr) -eq 1 ]]
    refuses 'ecef2geo' "1.5 2.5 3.5 $XYZ $XYZ" 2 '-c 7,8,9 .*-c 4,5,6'
}

@test "what no other reading does better is read, however unlikely" {
    gives 'helmert tx=1 -p 0' 'G01 15600000.5 7540000.5 20140000.5 12.5' 'G01 15600002 7540000 20140000 12.5'
    silent
    gives "$U | cut -d' ' -f3-" '55.5123456 40.2512345 55.213 12.021' '55.213 12.021'
    gives 'helmert tx=3538469 ty=768277 tz=5233194 -p 0' "1.25 2.25 3.25 $XYZ" "3538470 768279 5233197 $XYZ"
}

@test "a damaged first record is not rescued by its next fields" {
    for bad in '95.5 12.25 14.0' '555.0 12.25 14.0' '95.512345 12.251234 14.012345' '500000.1 6000000.2 48.2 14.5'; do
        refuses "$U" "$bad" 1 'latitude beyond'
    done
    refuses "$MOVE" '1,,NaN,4401491.117,48.215' 1 'is not a number$'
}

@test "the advice in a message gives the right point" {
    advice_gives "$U" '1900 518430.000 55.5 12.25 56.5' "1900 518430.000 ${EN/,/ } 56.5"
    advice_gives "$G" "12.5 x $POINT" "12.5 x $XYZ"
    advice_gives "$G" '1.1 55.500 12.250 100.0' "1.1 $XYZ"
    advice_gives "$MOVE -n" '1200,56,386000.01,7327000.50' '1200,56,386001.0,7327002.5'
    advice_gives "$MOVE" 'A 1.35 0.52 386000.01 7327000.50' 'A 1.35 0.52 386001.0 7327002.5'
    advice_gives "$G" "X Y Z\n$POINT" "X Y Z\n$XYZ"
    advice_gives "$G --in-angles=fields" '7 55 30 0 12 15 0 100' "7 $XYZ"
}

@test "the other axis order is named, and never taken unasked" {
    try 'geo2tm utm=16n' '-85.5 44.5 150.5 a.jpg'
    says 'other order; .*use --lonlat'
    gives 'geo2tm utm=16n --lonlat -p 0' '-85.5 44.5' '619247 4928503'
    silent
    try "$BACK" "${EN#*,},${EN%,*}"
    says 'use --ne'
}

@test "once later lines disprove a layout, every row is bad" {
    gives "$MOVE | cut -c1-4 | tail -n 2" 'A,,2000.123,48.215\nB,1010.555,2020.555,48.215\nC,,2030.123,48.215' '#ERR\n#ERR'
    says 'records before had nothing'
    gives "$MOVE | cut -c1-4 | tail -n 2" '1,1000,2000\n2,1010.55,2020.55\n3,1020,2030' '#ERR\n#ERR'
    gives "$U | cut -c1-4 | tail -n 2" '45.5 50.5 x 55.5 12.25\n55.5 12.25 x 45.5 50.5\n55.5 12.25 x 55.5 12.25' '#ERR\n#ERR'
}

@test "what reads as a point is not copied in silence" {
    for first in 'P1: 1000 2000' 'Old church 12 2024'; do
        try "$MOVE" "$first\n$first.5"
        says ':1: warning: copying this line as a title'
    done
    try "$U" '#11,55.5,12.25\nA,55.5,12.25\n#12,55.5,12.25\n# 55.5 m long'
    says ':1: warning: 2 comments .*--comments='
    gives "$U --comments=" '#12,55.5,12.25' "#12,$EN"
    gives "$U --comments=';*'" '; 1.5 2.5\n%a 55.5 12.25\n*b 55.5 12.25' "; 1.5 2.5\n%a ${EN/,/ }\n*b 55.5 12.25"
}

@test "a quoted cell may hold line breaks" {
    file='id,"Longitude\n(deg)","Latitude\n(deg)",a\nA,12.25,55.5,"1 Mill Lane\n56.5,13.5"\n"B\n""2""",12.25,55.5,x\nC,12.25,95.5,"a\nb"'
    for feed in '' 'dribble 3'; do
        gives "$feed $U | cut -c1-40" "$file" "id,\"easting\",\"northing\",a\nA,$EN,\"1 Mill Lane\n56.5,13.5\"\n\"B\n\"\"2\"\"\",$EN,x
#ERR geo2tm: field 3 (95.5) is a latitud\n#ERR geo2tm: field 3 (95.5) is a latitud"
        says 'stdin:8: '
    done
}

@test "a stray quote hides no point" {
    gives "$U" 'A,55.5,12.25,"open\nB,55.5,12.25,x\nC,55.5,12.25,"y"' "A,$EN,\"open\nB,$EN,x\nC,$EN,\"y\""
    gives "$U" 'A,55.5,12.25,"\nB,55.5,12.25,"' "A,$EN,\"\nB,$EN,\""
    gives "{ cat; yes B,55.5,12.25 | head -n 200000; } | $U | grep -c $EN" 'A,55.5,12.25,"open\n' 200001
    try "$U" 'A,55.5,12.25,"pipe\nB,55.5,12.25,12"'
    says 'quoted cell holds a line'
}

@test "-c takes a header's names" {
    gives "$U -c 'b,My A'" 'id,p,my a,b\nA,1.35,12.25,55.5' "id,p,easting,northing\nA,1.35,$EN"
    refuses "$U -c b,zz" 'id,p,a,b\nA,1.35,12.25,55.5' 2 'b,zz'
}

@test "-F gives the separators" {
    gives "$U -F '|'" 'n|lon|lat\nA 1,5|12.25|55.5' "n|easting|northing\nA 1,5|${EN/,/|}"
    gives "$U -F '\\t,' -c 5,7" '1\t20000.5\t-180,N\t55.5,Lat\t12.25,Lon' '1\t20000.5\t-180,N\t326304.7,Lat\t6153869.6,Lon'
    gives "$U -F ',() ' --lonlat" 'A, POINT (12.25 55.5)\nB, (12.25, 55.5)' "A, POINT (${EN/,/ })\nB, (${EN/,/, })"
    refuses "$U -F ." '' 2 'part of a number'
}

@test "--only picks the records, and a header is still read" {
    gives "$U --only '^Fix'" '# Fix,Lon,Lat\n# Nav,Svid,Type\nNav,98.5,769\nFix,12.25,55.5' "# Fix,easting,northing\n# Nav,Svid,Type\nNav,98.5,769\nFix,$EN"
    gives "$U --only '^Fax'" 'Fix,55.5,12.25' 'Fix,55.5,12.25'
    says 'no line matches'
    refuses "$U --only '('" '' 2 'pattern'
}

@test "the lines that --only leaves out may hold any bytes" {
    noise='\xB5b\x01\x07A\0B\0\x02,"\0\nx,y,\x03\n\0",\xFF'
    gives "$U --only '^Fix'" "$noise\nFix,55.5,12.25\n$noise\nFix,55.5,12.25" "$noise\nFix,$EN\n$noise\nFix,$EN"
    gives "$U --only ^Fix" 'Fix,55.5,12.25\n\x01,"\nFix,55.5,12.25\n",' "Fix,$EN\n\x01,\"\nFix,$EN\n\","
    for pattern in Fix '\<Fix'; do
        gives "$U --only '$pattern'" 'a\0 Fix,55.5,12.25' "a\0 Fix,$EN"
    done
    gives "iconv -t UTF-16LE | $U --only ^Fix" 'Fix,55.5,12.25' "Fix,$EN"
    refuses "$U" 'ab\0\0cd' 2 'zero byte.*--only'
}

# A search that started anew at each byte would take minutes.
@test "--only goes through the longest line at once" {
    for pattern in 'a.*RTK' 'a.*RTK\>'; do
        gives "{ head -c 1000000 /dev/zero | tr '\\0' a; cat; } | $U --only '$pattern' | tail -n 1" '\na,RTK,55.5,12.25' "a,RTK,$EN"
    done
}

@test "rows with empty coordinates are bad wherever they stand, or copied" {
    for header in 'id,lat,lon\n' ''; do
        gives "$U | grep -c '^#ERR.*--allow-empty'" "${header}A,,\nB,55.5,12.25\nC,," 2
        gives "$U --allow-empty | tail -n 3" "${header}A,,\nB,55.5,12.25\nC,," "A,,\nB,$EN\nC,,"
    done
    spoils "$U --allow-empty" 'A,55.5,12.25' 'B,,12.25' 'empty'
    gives "$U --allow-empty" 'id,lat,lon\nA,,' 'id,easting,northing\nA,,'
    gives "$U" 'Harbour,,\nid,lat,lon\nB,55.5,12.25' "Harbour,,\nid,easting,northing\nB,$EN"
}

@test "--append keeps the source, and puts the results under their names" {
    gives "$U --append" 'id,lat,lon,note\nA,55.5,12.25,x\nB,55.5,12.25' "id,lat,lon,note,easting,northing\nA,55.5,12.25,x,$EN\nB,55.5,12.25,,$EN"
    gives "$G --append" 'lat lon\n55.5 12.25' "lat lon X Y Z\n55.5 12.25 $FLAT"
    gives "$MOVE --append" 'x;y\n1,5;2,5' 'x;y;new_x;new_y\n1,5;2,5;2,5;4,5'
}

@test "--keep-form keeps line ends, the mark and aligned columns" {
    for feed in '' 'dribble 1'; do
        gives "$feed $U --keep-form" '\xEF\xBB\xBFlat,lon,a\r\n55.5,12.25,"a\nb"\r55.5,12.25,c\r\n' "\xEF\xBB\xBFeasting,northing,a\r\n$EN,\"a\nb\"\r$EN,c\r"
    done
    gives "$MOVE --keep-form" 'A       999.5      20.25  x\nB 99999999.55 1.5         y' 'A      1000.5       22.2  x\nB 100000000.5 3.5         y'
    gives "$MOVE --keep-form" '  9 1   2   x\n 9.55 99   2  y' '10.0 3.0 2   x\n 10.6 101.0 2  y'
}

@test "--keep-form adds a field to aligned columns" {
    for path in tuned careful; do
        gives "DATUMPIPE_PATH=$path $G --keep-form | uniq" "$(printf 'P1  55.5  12.25  kerb\\n%.0s' 1 2 3 4)" "P1 ${FLAT% *}  ${FLAT##* }  kerb"
    done
}

@test "NMEA's angles are read when asked for, and never as degrees" {
    # shellcheck disable=SC2016
    line='$GPGGA,101500.00,5530.0000,N,01215.0000,E,4,12'
    gives "$U --in-angles=nmea | cut -d, -f2-" "$line" "101500.00,$EN,4,12"
    gives "$G --in-angles=nmea -c 3,5 | cut -d, -f3-5" "$line" "${FLAT// /,}"
    refuses "$G -c 3,5" "$line" 1 'in-angles=nmea'
    refuses "$G" '0030.5000,N,00215.0000,E' 1 'in-angles=nmea'
    spoils "$G --in-angles=nmea" '5530.0,N,01215.0,E' '5560.0,N,01215.0,E' '60 or more'
}

@test "-v gives the reasoning and the counts" {
    try "$U -v" 'id,stop_lon,stop_lat\nA,12.25,55.5\nB,x,'
    says 'separator is ,'
    says 'latitude is field 3, stop_lat'
    says '3 lines, 1 points transformed, 1 bad'
    try "$G -v" "7 $POINT"
    says 'fields 1,2,3 start with a point number .weight 40'
}

@test "the fitters read files in the same way" {
    printf 'n|a|b|c|d|note\nA|0.0|0.0|10.0|20.0|x\nB||||\nC|9.0|0.0|19.0|20.0|"x\ny"\n' >pairs
    gives "fit2d model=translation -F '|' -c a,b,c,d --allow-empty pairs >p && affine2d -f p -p 0" '1.0 1.0' '11 21'
}

@test "a header's stray quote swallows no point" {
    gives "$U" 'id,lat,"lon\nA,55.5,12.25\nB,55.5,12.25,12"' "id,easting,northing\nA,$EN\nB,$EN,12\""
    gives "$MOVE" 'id,x,y,"code\nA,55,12,a\nB,56,12,b"' 'id,x,y,"code\nA,56.0,14.0,a\nB,57.0,14.0,b"'
    gives "$U" 'id,lat,note,lon\nA,55.5,"Flat\n12,14\nYork",12.25' "id,easting,note,northing\nA,${EN%,*},\"Flat\n12,14\nYork\",${EN#*,}"
    gives 'vshift offset=1 -p 1' 'id,h,note\nA,10.5,"Flat\n12,14\nYork"' 'id,h,note\nA,11.5,"Flat\n12,14\nYork"'
    gives "$U | tail -n 1" 'lat,note,lon\nN55.5,"Flat\n12,14\nYork",E12.25' "York\",${EN#*,}"
    gives "$U" 'A,"Flat\n12,14",55.5,12.25' "A,\"Flat\n12,14\",$EN"
}

@test "names that differ only by the stems of latitude and longitude go together" {
    for names in xlong,ylat STNLON,STNLAT INTPTLONG,INTPTLAT decimallongitude,decimallatitude evlo,evla lons,lats Longtitude,Lattitude; do
        gives "$G" "$names,n\n12.25,55.5,x" "X,Y,Z,n\n${FLAT// /,},x"
        silent
    done
    gives "$U" 'a,b,latency,longevity\n55.5,12.25,1.5,2.5' "easting,northing,latency,longevity\n$EN,1.5,2.5"
}

@test "degrees and minutes in columns of their own are read whole, or refused" {
    gives "$U" 'LatD,LatM,NS,LonD,LonM,EW\n55,30.0,N,12,15.0,E' "easting,LatM,NS,northing,LonM,EW\n${EN/,/,,,},,"
    gives "$U --in-angles=fields" 'LatD,LatM,LatS,LonD,LonM,LonS\n55,30,0,12,15,0' "easting,LatM,LatS,northing,LonM,LonS\n${EN/,/,,,},,"
    for names in LatD,LatM,LonD,LonM 'Lat deg,Lat min,Lon deg,Lon min' Latitude,Minutes,Longitude,Minutes; do
        refuses "$U" "$names\n55,30.0,12,15.0" 2 'join the two columns with a colon'
        gives "sed 's/,/:/; s/,/:/2' | $U | tail -n 1" "$names\n55,30.0,12,15.0" "$EN"
    done
}

@test "a header stays above its columns when an angle of several fields becomes one" {
    gives "$G" 'lat,ns,lon,ew,code\n55.5,N,12.25,E,a' "X,ns,Y,ew,Z,code\n${FLAT// /,,},a"
    gives "$U" 'ns,lat,ew,lon\nN,55.5,E,12.25' "easting,ns,northing,ew\n${EN/,/,,},"
    gives "$G -c 1,3,5" 'lat,ns,lon,ew,h\n55.5,N,12.25,E,100' "X,Y,Z\n${XYZ// /,}"
    gives "$G" 'a,ns,b,ew,h\n55.5,N,12.25,E,100' "X,Y,Z\n${XYZ// /,}"
    gives "geoshift dh=1 | $G" 'lat ns lon ew h code\n55.5 N 12.25 E 99 a' "X Y Z code\n$XYZ a"
}

@test "numbers that share a field are refused with -F, which reads them" {
    refuses "$U" 'A|55.5|12.25' 1 'separate them with -F'
    refuses ecef2geo 'A 55.5 12.25' 1 'too few coordinates'
    refuses "$U" 'A,"55.5, 12.25"' 1 'take out any quotes'
    gives "tr -d '\"' | $U -F ', '" 'A,"55.5, 12.25"' "A,${EN/,/, }"
    refuses "$G" '12.25,55.5,0 12.26,55.6,0' 1 'is not a number$'
}

@test "a kept byte-order mark stays behind the titles before it" {
    gives "$U --keep-form" 'Old title\n\xEF\xBB\xBFlat,lon\n55.5,12.25\n' "Old title\n\xEF\xBB\xBFeasting,northing\n$EN"
    gives "$U --keep-form" 'Old title\n\xEF\xBB\xBF55.5,12.25\n' "Old title\n\xEF\xBB\xBF$EN"
}

@test "XML, JSON, DXF and a definition are called so, once, and not taken for a damaged table" {
    local gpx='<?xml version="1.0"?>\n<gpx version="1.1">\n<wpt lat="50.1" lon="8.7"><ele>100.5</ele></wpt>\n</gpx>\n'
    local land='<LandXML>\n<CgPoint name="1">5500000.123 500000.456 100.5</CgPoint>\n</LandXML>\n'
    local json='{"type":"FeatureCollection","features":[\n{"geometry":{"coordinates":[8.7, 50.1, 100.0]}}\n]}\n'
    for tool in "$U" 'affine2d x0=1' 'crs2crs from=4326 to=32632' fit2d; do
        for xml in "$gpx" "$land" "\xEF\xBB\xBF$gpx"; do
            refuses "$tool" "$xml" 2 'looks like XML, not a table of points; export the points as CSV'
            [[ $(wc -l <stderr) -eq 1 ]]
        done
        refuses "$tool" "$json" 2 'looks like JSON'
        refuses "$tool" '{\n "coordinates": [8.7, 50.1]\n}\n' 2 'looks like JSON'
        refuses "$tool" '{\n "type": "Point",\n "coordinates": [\n  8.7,\n  50.1\n ]\n}\n' 2 'looks like JSON'
        refuses "$tool '$EXAMPLES/town.prj'" '' 2 'definition of a system'
    done
    refuses "$U" '  0\nSECTION\n  2\nENTITIES\n  0\nPOINT\n 10\n500000.5\n' 2 'looks like DXF'
    refuses "$U" '<kml>\n<Document/>\n</kml>\n' 1 'looks like XML'
    awk 'BEGIN { printf "[{"; for (i = 0; i < 99999; i++) printf "\"lat\":55.5,"; print "}]" }' >long.json
    refuses "$U long.json" '' 2 'looks like JSON'
}

@test "a table is still read if its title or its names look like XML or JSON" {
    quiet "$U" '<survey>\n{"crew": "north"}\n<none> 55.5 12.25\n{3F2504E0} 55.5 12.25\n'
    try "$U" '<survey>\nA 55.5x 12.25\nB 55.5 12.25\n'
    exits 1
    says '55.5x'
    printf '<control>\nBM - - 15.4\nA 1000.0 500.0 9.0\n' >marks
    quiet 'pointdiff marks marks' ''
    quiet "$U --lonlat --only '^[0-9]'" '<kml version="2.2"><coordinates>\n12.25,55.5,0\n</coordinates></kml>\n'
}

@test "a file that holds no points is not told to put them on lines, or to pick them with --only" {
    awk 'BEGIN { printf "GEOGCS["; for (i = 0; i < 120000; i++) printf "0123456789"; print "]" }' >long
    printf 'ab\0\0cd' >binary
    for file in long binary; do
        for command in "crs2crs to=4326 from=$file" "helmert -f $file" "geochain -f $file" "fit2d --check=@$file"; do
            refuses "$command" 'A 0 0 1 1\nB 9 0 10 1\n' 2 "$file: .*; (is this the right file|give the .prj file)"
        done
    done
    refuses "tr -d G[ <long | $U" '' 2 'put one point on each line'
}
