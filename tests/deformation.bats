#!/usr/bin/env bats
# Deformation models. On the equator at Greenwich, X is up, Y is east and Z is north.
load helpers
load grids

EQUATOR='6378137.0 0.0 0.0'
WHOLE=-2,-2,2,2

# at DATE
at() {
    printf '"%sT00:00:00Z"' "$1"
}

# The ground drifts 0.25 m east and 0.5 m north a year. On 2 July 2012, which is 2012.5, a patch of it rose by 3 m.
make_model() {
    displacements -2 -2 3 3 2 0.25 0.5 >drift.tif
    displacements -1 -1 3 3 1 '3 - 3 * (lat != 0 || lon != 0)' >quake.tif
    deformation_model $WHOLE "$(component drift.tif horizontal $WHOLE "$(steady_since 2000)")" \
        "$(component quake.tif vertical -1.5,-1.5,1.5,1.5 '{"type": "step", "parameters": {"step_epoch": '"$(at 2012-07-02)}}")" >m.json
}

# lifts FUNCTION YEAR FACTOR ...: with that function of time, 1 m of uplift has come so far by each year.
lifts() {
    displacements -2 -2 3 3 2 1 >one.tif
    deformation_model $WHOLE "$(component one.tif vertical $WHOLE "$1")" >f.json
    near "epochshift -q model=f.json | awk '{ printf \"%.6f\n\", \$1 - 6378137 }'" \
        "$(printf "$EQUATOR %s\n%.0s" "${@:2}")" "$(printf '%.0s%s\n' "${@:2}")" 1e-6
}

@test "a model takes points to where they are in a year, and back" {
    make_model
    near 'epochshift model=m.json t=2004' "$EQUATOR" '6378137 1 2' 1e-6
    near 'epochshift model=m.json t=2004 -I' '6378137.0 1.0 2.0' "$EQUATOR" 1e-6
    near 'epochshift model=m.json' "$EQUATOR 2012.4999\n$EQUATOR 2012.5" '6378137 3.124975 6.24995 2012.4999\n6378140 3.125 6.25 2012.5' 1e-5
    near 'epochshift model=m.json -I' '6378140.0 3.125 6.25 2012.5' "$EQUATOR 2012.5" 1e-5
    # Beyond the grid of the earthquake, and beyond its extent.
    near "geochain -e '+proj=defmodel +model=m.json' | cut -d' ' -f3" '0.5 0.0 10 2020\n1.25 0.0 10 2020\n1.75 0.0 10 2020' '11.5\n10\n10' 1e-6
    # A point that has been moved over the edge comes back.
    near "geochain -e '+proj=defmodel +model=m.json' | geochain -I -e '+proj=defmodel +model=m.json'" '2.0 2.0 10 2020' '2 2 10 2020' 1e-10 1e-10 1e-6
    spoils 'epochshift model=m.json' "$EQUATOR 2020" '6370000.0 330000.0 0.0 2020' 'outside the area of the deformation model'
    spoils 'epochshift model=m.json' "$EQUATOR 2020" "$EQUATOR 2051" 'the year is outside'
    refuses 'epochshift model=m.json t=1899' '' 2 'years 1900 to 2050'
    refuses 'epochshift model=m.json' "$EQUATOR" 1 'give t='
    refuses 'epochshift model=m.json t=2020 t_out=2010' '' 2 'go back with -I first'
    near 'epochshift model=m.json t=2008 -I | epochshift model=m.json t=2004' '6378137.0 2.0 4.0' '6378137 1 2' 1e-5
}

@test "each function of time" {
    local knots
    knots='"model": [{"epoch": '$(at 2000-01-01)', "scale_factor": 1}, {"epoch": '$(at 2004-01-01)', "scale_factor": 2},
        {"epoch": '$(at 2004-01-01)', "scale_factor": 4}, {"epoch": '$(at 2006-01-01)', "scale_factor": 3}]'
    lifts '{"type": "constant"}' 1950 1 2040 1
    lifts "$(steady_since 2000)" 1998.5 -1.5 2003 3
    lifts '{"type": "reverse_step", "parameters": {"step_epoch": "2001-07-02T12:00:00Z"}}' 2001.4999 -1 2001.5 0
    lifts '{"type": "piecewise", "parameters": {"before_first": "zero", "after_last": "constant", '"$knots}}" 1999 0 2000 1 2001 1.25 2004 4 2005 3.5 2010 3
    lifts '{"type": "piecewise", "parameters": {"before_first": "linear", "after_last": "linear", '"$knots}}" 1998 0.5 2010 1
    lifts '{"type": "piecewise", "parameters": {"before_first": "constant", "after_last": "zero", '"$knots}}" 1998 1 2006 0
    # 1 - exp(-1) is 0.632121, and 1 - exp(-2) is 0.864665.
    lifts '{"type": "exponential", "parameters": {"reference_epoch": '"$(at 2000-01-01)"', "end_epoch": '"$(at 2004-01-01)"', "relaxation_constant": 2,
        "before_scale_factor": -1, "initial_scale_factor": 1, "final_scale_factor": 2}}' 1999 -1 2000 1 2002 1.632121 2030 1.864665
}

@test "the grids are found beside the model, and --show gives the job back" {
    mkdir agency && (cd agency && make_model && mv drift.tif 'drïft 𝛿.tif' && sed 's/drift/dr\\u00efft \\ud835\\udeff/' m.json >n.json)
    near 'epochshift model=agency/n.json t=2004 --show >p; epochshift -f p' "$EQUATOR" '6378137 1 2' 1e-6
    near 'epochshift model=agency/n.json t=2004 --show=proj -I >p; geochain -f p' '6378137.0 1.0 2.0 2030' "$EQUATOR 2030" 1e-6
    near 'epochshift model=agency/n.json --show=proj >p; geochain -f p' "$EQUATOR 2004" '6378137 1 2 2004' 1e-6
}

@test "a model that lacks something, or cannot be run, is refused" {
    local edit pattern
    make_model
    velocities -2 -2 3 3 2 1 1 1 >v.tif
    while IFS='|' read -r edit pattern; do
        sed "$edit" m.json >bad.json
        refuses 'epochshift model=bad.json t=2020' "$EQUATOR" 2 "$pattern"
    done <<'EDITS'
$d|cut short
s/quake.tif/gone.tif/|gone.tif: the deformation model needs this grid, which is not there
s/quake.tif/v.tif/|v.tif: not a GeoTIFF grid of the type DEFORMATION_MODEL
s/quake.tif/bad.json/|not a GeoTIFF grid of the type DEFORMATION_MODEL
s/quake.tif/drift.tif/|lacks a band
s/"vertical", "unc/"up", "unc/|component 2 needs a displacement_type
s/"step"/"leap"/|component 2 has a time_function
s/07-02/02-30/|component 2 has a time_function
s/bilinear/geocentric_bilinear/|interpolation_method
s/addition/geocentric/|method of addition
s/"metre"/"degree"/|offsets in metres
s/-2,-2,2,2/1e6,4e6,2e6,5e6/|map projection
s/time_extent/years/|needs a time_extent
s/components/parts/|1 to 1,000 components
EDITS
    refuses 'epochshift velocity=m.json dt=1' '' 2 'use epochshift model='
    refuses 'epochshift model=v.tif t=2020' '' 2 'use epochshift velocity='
    refuses 'gridshift grid=drift.tif' '' 2 'JSON file to epochshift model='
}
