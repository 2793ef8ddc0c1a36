#!/usr/bin/env bats
# Files as instruments and spreadsheets save them. Each gives the numbers of a clean file, and
# keeps every other byte.
load helpers

MOVE='affine2d x0=1 y0=2 -p 3'
read -r X Y Z <<<"$XYZ"

# becomes COMMAND FILE SCRIPT: the output is the file with LF line ends, edited by the sed script.
becomes() {
    try "$1 '$DATA/surveys/$2'" ''
    LC_ALL=C tr -d '\r' <"$DATA/surveys/$2" | LC_ALL=C sed -E "$3" >expected
    exits 0
    cmp stdout expected || complain "$1" "$(cat expected)"
}

@test "PNEZD with numeric point numbers" {
    becomes "$MOVE" pnezd.csv 's/5000.000,6000/5001.000,6002/; s/5012.340,6003/5013.340,6005/; s/4990,6020/4991.000,6022.000/'
    [[ $(grep -c 'point number' stderr) == 1 ]]
}

@test "PENZD between blanks, with remarks" {
    becomes "$MOVE" penzd.txt 's/6000.000 5000/6001.000 5002/; s/6003.210 5012/6004.210 5014/'
}

@test "South CASS, with an empty code" {
    becomes "$MOVE" cass.dat 's/469401.100,4401491/469402.100,4401493/; s/469410.000,4401420/469411.000,4401422/'
}

@test "a Leica export, with a title, a header and spaced DMS" {
    becomes 'geo2ecef -p 3' leica.txt "s/WGS84 Latitude/X/; s/WGS84 Longitude/Y/; s/Ellip. Hgt./Z/; s/55[^N]*N/$X/; s/12[^E3]*E/$Y/; s/100.0000/$Z/"
}

@test "a Trimble export: plane tools take file order, and tm2geo the names" {
    becomes "$MOVE" trimble.csv 's/5000.000,6000/5001.000,6002/'
    becomes 'tm2geo lon0=9 fe=6000 fn=5000 -p 0' trimble.csv 's/Northing,Easting/lat,lon/; s/5000.000,6000.000/0.00000,9.00000/'
}

@test "RTKLIB, with a date and time or with a week and seconds" {
    becomes 'geo2ecef -p 3' rtklib.pos "s/latitude.deg./X/; s/longitude.deg./Y/; s/height.m./Z/; s/55.500000000/$X/; s/12.250000000/$Y/; s/100.0000/$Z/"
    becomes 'helmert tx=1 -p 4' rtklib-week.pos 's/3538469/3538470/'
}

@test "a logger's thirty columns, down a pipe" {
    becomes 'geo2ecef -p 3' logger.csv "s/GPS Lon[^,]*,GPS Lat[^,]*/X,Y/; s/alt_msl/Z/; s/12.25,55.5,0.9,100/$X,$Y,0.9,$Z/"
    gives "geo2ecef '$DATA/surveys/logger.csv' | ecef2geo -p 0 | cut -d, -f5,25-28" '' \
        'x,lat,lon,hdop,h\n1.5,55.50000,12.25000,0.9,100'
}

@test "lidar XYZ" {
    becomes "$MOVE" lidar.xyz 's/469401.12 4401491.25/469402.120 4401493.250/; s/469402.00 4401492.50/469403.000 4401494.500/'
}

@test "a spreadsheet with a mark, semicolons and decimal commas" {
    becomes 'geo2ecef -p 3' semicolons.csv "1s/.*/Punkt;X;Y;Z/; 2s/.*/P1;${X/./,};${Y/./,};${Z/./,}/"
}

@test "a spreadsheet with every cell quoted" {
    becomes 'geo2ecef -p 3' quoted.csv "s/lat/X/; s/lon/Y/; s/\"h\"/\"Z\"/; s/55.5/$X/; s/12.25/$Y/; s/\"100\"/\"$Z\"/"
    gives 'geo2ecef -p 3' '"lat","lon"\n"55.5","12.25"' "\"X\",\"Y\",\"Z\"\n\"${FLAT// /\",\"}\""
    gives 'geo2ecef -p 3' 'P1,"55,5","12,25",100' "P1,\"${X/./,}\",\"${Y/./,}\",\"${Z/./,}\""
}

@test "UTF-16, in either byte order, with or without a mark" {
    wanted="name\tX\tY\tZ\n东山𠀀\t$X\t$Y\t$Z"
    gives "geo2ecef -p 3 '$DATA/surveys/utf16.txt'" '' "$wanted"
    for order in LE BE; do
        gives "iconv -f UTF-16 -t UTF-16$order '$DATA/surveys/utf16.txt' | geo2ecef -p 3" '' "$wanted"
        gives "iconv -f UTF-8 -t UTF-16$order | geo2ecef -p 3" "东山 $POINT" "东山 $XYZ"
    done
}

@test "Chinese names, headers and marks in GBK" {
    gives "geo2ecef -p 3 '$DATA/surveys/gbk.csv' | iconv -f GBK -t UTF-8" '' "点号,X,Y,Z,备注\n东山,$X,$Y,$Z,控制点"
    gives 'iconv -f UTF-8 -t GBK | geo2ecef -p 3 | iconv -f GBK -t UTF-8' '东山，55.5，12.25，100' "东山，$X，$Y，$Z"
}

@test "exports joined by cat, each with its own header, order and separator" {
    one='Harbour\r\nid,lat,lon,h\r\n1,55.5,12.25,100\r\n'
    gives 'geo2ecef -p 3' "$one$one\xEF\xBB\xBFQuay\nlon;lat;h\n12,25;55,5;100" \
        "Harbour\nid,X,Y,Z\n1,$X,$Y,$Z\nHarbour\nid,X,Y,Z\n1,$X,$Y,$Z\nQuay\nX;Y;Z\n${X/./,};${Y/./,};${Z/./,}"
    gives "cat '$DATA/surveys/utf16.txt' '$DATA/surveys/utf16.txt' | geo2ecef -p 3 | grep -c $X" '' 2
}

@test "each file has its own layout" {
    printf 'P1 %s' "$POINT" >a
    printf 'lon,lat,h\n12.25,55.5,100' >b
    gives 'geo2ecef -p 3 a - b' "$POINT" "P1 $XYZ\n$XYZ\nX,Y,Z\n$X,$Y,$Z"
}

@test "the result does not depend on how the bytes arrive" {
    for file in "$DATA"/surveys/*; do
        try "affine2d x0=1 <'$file'; geo2ecef <'$file'" ''
        mv stdout whole
        for bytes in 1 2 3 7; do
            try "dribble $bytes affine2d x0=1 <'$file'; dribble $bytes geo2ecef <'$file'" ''
            cmp stdout whole
        done
    done
}
