#!/usr/bin/env bats
# The right fields, of which the file says something that the job does not apply.
load helpers

G='geo2ecef -p 3' BACK='tm2geo utm=33n -p 0'

@test "a hemisphere in the header gets a warning, unless the angles have signs or letters" {
    for names in 'Latitude (N),Longitude (W)' 'Lat (°N),Lon (°W)' Lat_N,Long_W 'Latitud Sur,Longitud' 南纬,东经 'lat,lon\ndegrees_north,degrees_west'; do
        warns "$G" "$names\n55.5,12.25" 'has no minus'
        warns "$G -c 1,2" "$names\n55:30:00,12:15:00" 'has no minus'
        quiet "$G" "$names\n-55.5,-12.25"
        quiet "$G" "$names\n55.5S,12.25W"
    done
    quiet "$G" 'Lat (N/S),Lon (E/W)\n55.5,12.25'
    gives "$G | tail -n 1" 'Lat,Lon (W)\n55.5,12.25W' '3538414.541,-768265.107,5233111.755'
}

@test "hemispheres in other columns get a warning" {
    for file in 'lat,lon,ns,ew\n55.5,12.25,S,W' A,S,W,55.5,12.25 'lon_ref,lat,lon\nWest,55.5,12.25' 'lat,lon,h,NS\n55.5,12.25,0,N'; do
        warns "$G" "$file" 'looks like the hemisphere'
    done
    quiet "$G -F '\\t,' -c 7,9,11" '1\t20000.5\t-180,N\t12,E\t55.5,Lat\t12.25,Lon\t100.0,Ellh'
    warns "$G -c 1,2" '55.5,12.25,100,S,W' 'looks like the hemisphere'
    quiet "$G --allow-odd" '55.5,12.25,100,S,W'
    quiet "$G -c 1,2" 'col_s,col_w\n55.5,12.25'
    quiet "$G" 'lat,lon,h,wind\n55.5,12.25,100,S'
    gives "awk -F, '{ print \$1 \$3, \$2 \$4 }' | $G" '55.5,12.25,S,W' '3538414.541 -768265.107 -5233111.755'
}

@test "a header that gives another form of angles gets a warning" {
    for names in lat_ddmmss,lon_ddmmss 'lat (dd.mmss),lon (dd.mmss)' lat_radian,lon_radian 'lat,lon\nrad,rad' '#lat,lon\n#gon,gon' '# lat(rad) lon(rad) h' '# coordinates in radians'; do
        warns "$G" "$names\n55.3,12.15" 'give --in-angles'
    done
    gives "$G --in-angles=packed" 'lat_dms lon_dms\n55.3 12.15' "X Y Z\n$FLAT"
    silent
    quiet "$G" 'lat_dms lon_dms\n55:30:00 12:15:00'
    quiet "$G --in-angles=deg" 'lat_dms lon_dms\n55.5 12.25'
}

@test "a unit that the job does not have gets a warning, wherever the file gives it" {
    for file in 'lat,lon,elev_mm\n55.5,12.25,100' 'lat,lon,h\ndeg,deg,km\n55.5,12.25,100' "$POINT ft" "# heights in feet\n$POINT" 'lat,lon,h,id,unit\n55.5,12.25,100,a,FT'; do
        warns "$G" "$file" 'field 3 is read as metres'
        warns "$G -c 1,2,3" "$file" 'field 3 is read as metres'
    done
    gives "vshift in_units=ft -p 9 | $G" '55.5 12.25 328.083989501' "$XYZ"
    quiet "$G" "# the heights of a hill 5 km north\n$POINT CM"
    warns "$BACK" 'Units: US Survey Feet\n326304.7 6153869.6' 'says Feet'
    quiet "$BACK" 'Units of height: feet\n326304.7 6153869.6'
    quiet 'vshift in_units=ft' 'x,y,elev_ft\n1.5,2.5,3.5'
    warns "$BACK" 'Easting (ft),Northing (ft)\n326304.7,6153869.6' 'says ft.*grid is in metres'
    warns "$BACK units=ft" 'Easting (m),Northing (m)\n1326304.7,6153869.6' 'not in metres'
    quiet "$BACK units=ft" 'Easting (ft),Northing (ft)\n1326304.7,6153869.6'
    quiet 'affine2d x0=1' 'x_ft,y_ft\n1.5,2.5'
}

@test "-c is obeyed against the header, with a warning" {
    warns "$G -c 2,3" 'id,lon,lat\nA,12.25,55.5' 'the other way round'
    gives "$G -c 3,2" 'id,lon,lat\nA,12.25,55.5' "id,X,Y,Z\nA,${FLAT// /,}"
    silent
    warns "$G -c 1,2,3" 'lat,lon,depth\n55.5,12.25,-100' 'named as a depth'
    gives "vshift in=depth | $G -c 1,2,3" 'lat lon depth\n55.5 12.25 -100' "X Y Z\n$XYZ"
}

@test "where either order is believable, text above that leaves it in doubt gets a warning" {
    for above in centroid_x,centroid_y E,N '# x y' lon/lat '# Column 1: longitude\n# Column 2: latitude'; do
        warns "$G" "$above\n12.25,55.5" '--lonlat'
        gives "$G --lonlat | tail -n 1" "$above\n12.25,55.5" "${FLAT// /,}"
    done
    warns "$G -F ',() '" 'A,POINT (12.25 55.5 0)' 'well-known text.*--lonlat'
    quiet "$G" 'a,b\n55.5,112.25'
    quiet "$G" "# latitude and longitude\nHarbour survey\n$POINT"
    quiet 'geo2tm utm=33n' 'a,b\n55.5,12.25'
}

@test "a height or a point that was passed over gets a warning" {
    warns "$G" 'Stationshoehe,geoBreite,geoLaenge\n100,55.5,12.25' 'names no height.*field 1'
    warns "$G" '1,"POINT (12.25 55.5)",1.5,2.5' 'field 2 holds two numbers'
    quiet "$G" '55.5,12.25,100,01.02.2020 10.30,1.5-2.5'
}

@test "a header is made true when the job changes a unit, so that the next stage is quiet" {
    gives "vshift in_units=ft -p 9 | tee there | $G" 'lat,lon,elev_ft\n55.5,12.25,328.083989501' "X,Y,Z\n${XYZ// /,}"
    silent
    gives 'head -n 1 there' '' 'lat,lon,elev_m'
    gives 'vshift out_units=us-ft | head -n 1' '"Height (m)"\n1.5' '"Height_usft"'
    gives 'vshift offset=1 | head -n 1' 'elev_ft\n1.5' 'elev_ft'
    gives "geoshift --in-angles=packed | tee there | $G" 'lat (dd.mmss),lon (dd.mmss)\n55.3,12.15' "X,Y,Z\n${FLAT// /,}"
    silent
    gives 'head -n 1 there' '' 'lat_deg,lon_deg'
    for first in '' '1.5,2.5\n'; do
        gives 'crs2crs from=2264 to=32119 | head -n 1' "Easting (US Survey Feet),Northing_ft\n${first}1450000.2,540000.1" 'Easting_m,Northing_m'
        gives 'crs2crs from=2264 to=2273 | head -n 1' "Easting_ft,Northing_ft\n${first}1450000.2,540000.1" 'Easting_ft,Northing_ft'
    done
    quiet "geochain -e 'vshift in_units=ft | geo2ecef'" "# heights in feet\n$POINT"
}

@test "nothing is said of a height that the job only copies, nor of columns that are no rivals" {
    for file in 'lat,lon,elev_ft' 'lat,lon,routes' 'lat,lon,depth' 'lat,lon,ellh,elevation'; do
        quiet 'crs2crs from=4326 to=32633' "$file,n\n55.5,12.25,32,33"
    done
    gives "$G" 'Omega,Phi,Kappa,Lat,Lon,AbsAlt,RelAlt,X_Pitch,StdLat\n1.5,2.5,3.5,55.5,12.25,100,9,0,1.2' \
        "Omega,Phi,Kappa,X,Y,Z,RelAlt,X_Pitch,StdLat\n1.5,2.5,3.5,${XYZ// /,},9,0,1.2"
    silent
    gives "$G" 'lambda,phi\n12.25,55.5' "X,Y,Z\n${FLAT// /,}"
}

@test "X and Y get a warning only where either order fits" {
    quiet 'crs2crs from=32613 to=4326' 'id,X,Y\nA,446000.5,4434000.5'
    quiet "$BACK" 'X,Y\n326304.7,6153869.6'
    warns 'crs2crs from=2180 to=4258' 'X,Y\n350000,590000' 'use -c 1,2 if it is first, else --ne'
    quiet 'crs2crs from=2180 to=4258 -q -c 1,2' 'X,Y\n350000,590000'
    quiet 'crs2crs from=2180 to=4258 -q --ne' 'X,Y\n350000,590000'
    try 'crs2crs from=2180 to=4258 --fatal-warnings' '350000 590000'
    exits 0
    says 'fits in either order; reading the easting first'
}

@test "a line above the points that names their old system gets a warning" {
    for line in EPSG:4326 '# CRS: epsg:4326' '+proj=longlat +ellps=WGS84'; do
        warns 'crs2crs from=4326 to=32633' "$line\n$POINT" 'the results are in EPSG:32633'
        says stdin:1:
        warns "$G" "$line\n$POINT" 'take the line out'
        quiet "$G --skip 1" "$line\n$POINT"
        quiet 'vshift offset=1' "$line\n$POINT"
    done
    warns "$BACK" 'WGS84 UTM 33N\n326304.7 6153869.6' 'says WGS84 UTM 33N'
    quiet 'crs2crs from=4326 to=32633' "EPSG:32633\n$POINT"
    quiet "$G" "$POINT\n# EPSG:4326\n$POINT"
}

@test "a height that the header calls what the geoid would make it gets a warning" {
    load grids
    gtx 50 10 11 11 1 lat >g.gtx
    for command in 'vshift geoid=g.gtx' 'crs2crs -q from=4979 to=4326+5773 geoid=g.gtx' "geochain -e 'vshift in_units=m | vshift geoid=g.gtx | geo2tm utm=33n'"; do
        for name in 'Orthometric Height' 'Elevation (MSL)' H_NAVD88 'Height [m a.s.l. AOD]' 'H (N2000)' 'Höhe NHN' 正常高 'h\n,,AMSL'; do
            warns "$command" "lat,lon,$name\n55.5,12.25,100" 'field 3 gets a geoid to make it levelled'
            quiet "$command --allow-odd" "lat,lon,$name\n55.5,12.25,100"
        done
        for name in Elevation Height Z 'Ellipsoidal height' 'Elevation (HAE)' 'Ellipsoidal height,Orthometric height'; do
            quiet "$command" "lat,lon,$name\n55.5,12.25,100"
        done
    done
    for command in 'vshift -I geoid=g.gtx' 'crs2crs -q to=4979 from=4326+5773 geoid=g.gtx'; do
        for name in 'Ellipsoidal height' 'Height (HAE)' h_ell; do
            warns "$command" "lat,lon,$name\n55.5,12.25,100" 'to make it ellipsoidal'
            quiet "vshift geoid=g.gtx | $command" "lat,lon,$name\n55.5,12.25,100"
        done
        gives "$command | vshift geoid=g.gtx -p 1 | cut -d, -f3" 'lat,lon,Orthometric Height\n55.5,12.25,100' 'elevation\n100.0'
        silent
    done
    gives 'crs2crs -q from=4326+5773 to=32633+5773 -p 1 | cut -d, -f3' 'lat,lon,H_MSL\n55.5,12.25,100.0' 'H_MSL\n100.0'
    silent
    quiet 'vshift grid=g.gtx' 'lat,lon,H_NGVD29\n55.5,12.25,100'
    gtx 50 10 11 11 1 0.5 >small.gtx
    warns 'vshift +proj=vgridshift +grids=g.gtx' 'lat,lon,H_MSL\n55.5,12.25,100' 'to make it levelled'
    warns 'geochain -e "+proj=vgridshift +grids=g.gtx +multiplier=1"' 'lon,lat,h_ell\n12.25,55.5,100' 'to make it ellipsoidal'
    for keys in +grids=small.gtx '+grids=g.gtx +multiplier=-0.001'; do
        quiet "vshift +proj=vgridshift $keys" 'lat,lon,H_NGVD29\n55.5,12.25,100'
    done
    quiet 'crs2crs -q from=4326 to=32633' 'lat,lon,Orthometric Height\n55.5,12.25,100'
    printf 'name,E,N,Z\nA,1000,2000,45\n' >control.csv
    warns 'fitsite geoid=g.gtx - control.csv' 'name,lat,lon,Ortho height\nA,55.5,12.25,100' 'says Ortho'
}

@test "the name of any height datum in the catalogue says levelled" {
    load grids
    gtx 50 10 11 11 1 lat >g.gtx
    # Left out are those whose names have other meanings.
    awk -F'\t' '$2 == "vertical" && $3 !~ /^(LAT|HAT|JGD|EPSG|Instantaneous)/ { sub(/ (height|depth).*/, "", $3); print $3 }' \
        "$BATS_TEST_DIRNAME/../lib/epsg/catalogue.tsv" | sort -u >names
    (($(wc -l <names) > 200))
    printf '%s\n' 'm a.s.l.' hN2000 chart_datum 'above sea level' >>names
    while read -r name; do
        vshift geoid=g.gtx <<<"lat,lon,H ($name)"$'\n55.5,12.25,100' 2>&1 | grep -c 'to make it levelled' || echo "$name"
    done <names | sort -u >missed
    diff missed - <<<1
    for name in 'Z (LAS)' 'H (N600)' 'H (Hortable)' 'Height (EH)' 'Sea surface height'; do
        quiet 'vshift geoid=g.gtx' "lat,lon,$name\n55.5,12.25,100"
    done
}

@test "mapscale says that heights are metres beside a grid in feet" {
    map='mapscale utm=33n units=us-ft'
    try "$map" '55.5 12.25 3937'
    says 'heights are read as metres.*in_units=us-ft'
    gives "geochain -e 'vshift in_units=us-ft | $map'" '55.5 12.25 3937' "$(mapscale utm=33n <<<'55.5 12.25 1200')"
    silent
    quiet "$map" 'lat lon h_m\n55.5 12.25 1200'
    quiet "$map --allow-odd -q" '55.5 12.25 1200'
}

@test "fitsite names feet where the heights of its files differ by that ratio" {
    cp "$EXAMPLES/site-gnss.txt" rover && cp "$EXAMPLES/site-control.txt" control
    fit='fitsite --reject sigma_h=6mm sigma_v=8mm -o job'
    for file in rover control; do vshift out_units=ft $file >$file.ft; done
    warns "$fit rover.ft control" '' "0.30 times.*rover's may be in feet"
    warns "$fit rover control.ft" '' '3.28 times.*levels may be in feet'
    for files in '<(vshift in_units=ft rover.ft) control' 'rover <(vshift in_units=ft control.ft)'; do
        near "$fit --fatal-warnings $files && geochain -f job rover | grep '^CP4 '" '' "$(grep '^CP4 ' control)" 0.015
        run ! grep feet stderr
    done
    try 'fitsite -o job <(echo A 55.5 12.25 1000.0) <(echo A 100.5 200.5 304.8)' ''
    says "the levels are 0.30 times the rover's heights"
}

@test "-c on the degrees of an angle in several fields gets a warning, and the cure takes the header along" {
    for names in 'STN LATDD LATMN LATSS LONDD LONMN LONSS HGT' 'STN NGRAD NMIN NSEK EGRAD EMIN ESEK HGT' 'P d m s d m s h'; do
        warns "$G -c 2,5,8" "$names\nA 55 30 0.0 12 15 0.0 100" 'minutes and seconds after them are not read; add --in-angles=fields'
        gives "$G -c 2,5,8 --in-angles=fields" "$names\nA 55 30 0.0 12 15 0.0 100" "${names%% *} X Y Z\nA $XYZ"
        silent
    done
    warns "$G -c 4,1" '-75,40,20,-45,30,10' 'fields 4 and 1 are whole degrees'
    for line in 45.0,30.0,10.5,12.0,15.0,1.5 45°,30,10.5,12°,15,1.5 45,30,10.5,-75,-40,-20.5 45,30,10.5,-75,0,-20.5; do
        warns "$G -c 1,4" "$line" 'not read; write each angle in the form -75 40 20.5, and add --in-angles=fields'
    done
    gives "$G -c 1,4 --in-angles=fields" '45 30 10.5 -75 40 20.5' "$($G <<<'45:30:10.5N 75:40:20.5W')"
    quiet "$G -c 1,3" '55.0 3 12.0 4'
    warns "$G -c 1,3" '55 30.0 12 15.0' 'join the two columns with a colon'
    gives "sed -E 's/([0-9]+) ([0-9.]+)/\\1:\\2/g' | $G" '55 30.0 12 15.0' "$FLAT"
    quiet "$G -c 1,2,3" '55 12 30 15'
    quiet "$G -c 1,3" '55.5 3 12.25 4'
    quiet "$G -c 1,4 --in-angles=deg" '55 30 0 12 15 0'
    gives "$G --in-angles=fields | head -n 1" 'North field survey done last June\n55 30 0.0 12 15 0.0' 'North field survey done last June'
}

@test "names like XTOP and YTOP above other fields than those that are read get a warning" {
    for names in XTOP,YTOP ycollar,xcollar TOPX,TOPY; do
        warns 'affine2d x0=1 y0=2' "HOLE,DIP,BRG,$names\nH3,-55.5,45.0,110.5,220.5" "has ${names/,/ and } above fields 4 and 5.*-c"
        gives 'affine2d x0=1 y0=2 -p 1 -c 4,5 | tail -n 1' "HOLE,DIP,BRG,$names\nH3,-55.5,45.0,110.5,220.5" H3,-55.5,45.0,111.5,222.5
        silent
    done
    for names in XTOP,YTOP,XTOE,YTOE AA,BB,XERR,YERR; do
        try 'affine2d x0=1 y0=2' "HOLE,$names\nH3,110.5,220.5,111.5,221.5"
        run ! grep 'above fields' stderr
    done
}

@test "other kinds of coordinates, normals and surplus fields are no cause for a warning" {
    for names in Lat,Lon,Height,X,Y,Z lat,lon,alt_m,x_m,y_m,z_m; do
        gives "$G | tail -n 1" "$names\n${POINT// /,},${XYZ// /,}" "${XYZ// /,},${XYZ// /,}"
        silent
        gives 'ecef2geo -p 0 | tail -n 1' "$names\n1.5,2.5,3.5,${XYZ// /,}" 1.5,2.5,3.5,55.50000,12.25000,100
        silent
    done
    warns "$G" "Lat,Lon,X,Y,Z\n55.5,12.25,${XYZ// /,}" 'geocentric Z'
    quiet "$G" 'Lat,Lon,X,Y,Z\n55.5,12.25,326304.7,6353869.6,100'
    quiet 'helmert tx=1' 'NormalX,NormalY,NormalZ,X,Y,Z\n0.1,0.2,0.9,1.5,2.5,3.5'
    [[ $(tail -n 1 stdout) == 0.1,0.2,0.9,2.5* ]]
    quiet "$G" 'Id,Lat,Lon,Alt,Debug\n1,50.1,9.1,90.5,err=0,1,1'
    quiet 'affine2d x0=1' 'Id,X,Y,Z,Note\nA,50.125,9.125,90.125,one, two'
    quiet "$G" 'Id,Lat,Lon,Alt\nA,50.123456,9.123456,90.5,0.012,0.015'
    warns "$G" 'Id,Lat,Lon,Alt\nA,1.25,50.12,9.12,90.5' 'does not say where'
}

@test "a title may name the compound system of the results" {
    for title in EPSG:7415 EPSG:28992+5709 EPSG:28992; do
        quiet 'crs2crs -q from=7415 to=7415' "# $title\n155000.5 463000.5 10.5"
        quiet 'crs2crs -q from=7415 to=28992+5709' "# $title\n155000.5 463000.5 10.5"
    done
    for title in EPSG:7423 EPSG:28992+3855; do
        warns 'crs2crs -q from=7415 to=7415' "# $title\n155000.5 463000.5 10.5" "says ${title/+/.}, but the results are in EPSG:28992.5709"
    done
}

@test "the fitters take the names from the column that the header calls so" {
    printf 'No,Name,x,y\n1,A,0.5,0.5\n2,B,100.5,0.5\n' >source
    for target in 'No,Name,x,y\n1,B,110.5,20.5\n2,A,10.5,20.5' 'B 110.5 20.5\nA 10.5 20.5' 'x,y,Point name\n110.5,20.5,B\n10.5,20.5,A' \
        'Description,x,y,Point\nnail,110.5,20.5,B\nnail,10.5,20.5,A' 'Nr;Punkt;x;y\n1;B;110,5;20,5\n2;A;10,5;20,5' 'Point,Name,x,y\nB,nail,110.5,20.5\nA,nail,10.5,20.5' 'Tag,File name,Site,x,y\nB,f,s,110.5,20.5\nA,f,s,10.5,20.5'; do
        gives "fit2d -q -o p source - && affine2d -f p -p 1 <<<'50.5 50.5'" "$target\n" '60.5 70.5'
    done
    for names in 'Sl No,Point ID' Count,Point 'No,Control Point' No,GCP ID,Label No,Benchmark S/N,Station; do
        gives "fit2d -q -o p source - && affine2d -f p -p 1 <<<'50.5 50.5'" "$names,x,y\n1,B,110.5,20.5\n2,A,10.5,20.5\n" '60.5 70.5'
    done
    gives "fit2d -q -o p source - && affine2d -f p -p 1 <<<'50.5 50.5'" 'ID,Name,x,y\nB,Church spire,110.5,20.5\nA,Mast,10.5,20.5\n' '60.5 70.5'
    silent
    refuses 'fit2d source -' 'No,Name,x,y\n1,A,10.5,20.5\n2,A,110.5,20.5\n' 1 'appears twice.*use -n'
    refuses 'fit2d source -' 'No,x,y\n1,10.5,20.5\n2,110.5,20.5\n' 2 'with -n'
    gives "fit2d -n -q -o p source - && affine2d -f p -p 1 <<<'50.5 50.5'" 'No,x,y\n1,10.5,20.5\n2,110.5,20.5\n' '60.5 70.5'
}
