#!/usr/bin/env bats
# Which field is taken for a point's year.
load helpers

# X grows by a metre for each year after 2000.
RATE='helmert dx=1 t_epoch=2000 -p 1'
AT='4201575.8,189856.3,4779066.0'
MOVED='4201600.8,189856.3,4779066.0'

@test "a field is the year if its header calls it so, wherever it stands" {
    for name in epoch Year yr t t_obs 'Epoch (yr)' decimal_year SurveyYear; do
        gives "$RATE" "X,Y,Z,$name\n$AT,2025" "X,Y,Z,$name\n$MOVED,2025"
        silent
    done
    gives "$RATE" "epoch,X,Y,Z,code\n2025,$AT,1850" "epoch,X,Y,Z,code\n2025,$MOVED,1850"
    silent
    gives "$RATE" "a,b,c,epoch\n$AT,2025" "a,b,c,epoch\n$MOVED,2025"
    warns "$RATE" "X,Y,Z,epoch,year\n$AT,2025,2020" 'twice'
}

@test "under any other name it is not, and the cure reads it" {
    for header in X,Y,Z,code X,Y,Z,time X,Y,Z,year_built X,Y,Z,epoch_count X,Y,Z,ref_epoch X,Y,Z a,b,c,d '# X,Y,Z,code'; do
        refuses "$RATE" "$header\n$AT,2025" 2 'with t=, or use -c 1,2,3,4 if'
        try "$RATE -c 1,2,3,4 | tail -n 1" "$header\n$AT,2025"
        silent
        [[ $(<stdout) == "$MOVED,2025" ]]
    done
    refuses "$RATE" "# X Y Z code\nP1 ${AT//,/ } 2025" 2 'names no field'
    gives "$RATE t=2025" "X,Y,Z,code\n$AT,1850" "X,Y,Z,code\n$MOVED,1850"
}

@test "with no header the field after the point is the year, and a title is no header" {
    for above in '' 'Harbour survey second order\n' '# from the office\n'; do
        gives "$RATE" "$above${AT//,/ } 2025" "$above${MOVED//,/ } 2025"
        says 'year from field 4'
    done
}

@test "a year that is missing, or is only part of a date, is not passed over" {
    refuses "$RATE" "$AT" 1 'field 4 is missing.*give t='
    refuses "$RATE" '4201575 189856 4779066' 1 'give t='
    refuses "$RATE" "$AT,2025-07-02" 1 'not a decimal year'
    refuses "$RATE -c 1,2,3" "$AT" 2 'the last for the year'
    warns "$RATE" "X,Y,Z,year,month,day\n$AT,2025,7,2" '1 January.*-c 1,2,3,4'
    quiet "$RATE -c 1,2,3,4" "X,Y,Z,year,month,day\n$AT,2025,7,2"
}

@test "crs2crs keeps to the same rule" {
    local job='crs2crs from=7912 to=7855 -p 3' point=-35.1,149.1,600.5
    refuses "$job" "lat,lon,h,code\n$point,1850" 2 'with t='
    refuses "$job" 'lat,lon,epoch\n-35.1,149.1,2025.5' 2 'no height.*t='
    gives "$job" "epoch,lat,lon,h\n2025.5,$point" "epoch,easting,northing,h\n2025.5,$($job -q t=2025.5 <<<$point)"
    run ! grep -q 'needs t=' stderr
    try "$job" "lat,lon,h,code\n$point,2025"
    says 'route depends on time'
}
