#!/usr/bin/env bats
# Grids of geocentric shifts.
load helpers
load grids

# On the equator, 100 m north is 100 / 110574.276 degrees of GRS80.
EQUATOR='6378137.0 0.0 0.0'

# shifts [LAYOUT [TARGET]]: Y grows by 10 m to a degree of latitude.
shifts() {
    geotiff "${1:-}" -1 -1 3 3 1 "$(item TYPE GEOCENTRIC_TRANSLATION)${2:+$(item target_crs_epsg_code "$2")}" -5 '10 * lat' 100
}

@test "the shift is looked up in the system that the nodes lie in" {
    shifts >source.tif
    shifts system=4171 4964 >target.tif
    shifts system=9069 7922 >other.tif
    for job in grid=source.tif grid=other.tif 'grid=target.tif grid_ref=input_crs'; do
        gives "gridshift $job -p 4" "$EQUATOR" '6378132.0000 0.0000 100.0000'
        near "gridshift $job -I" '6378132.0 0.0 100.0' "$EQUATOR" 1e-6
    done
    for job in grid=target.tif 'grid=source.tif grid_ref=output_crs'; do
        near "gridshift $job" "$EQUATOR" '6378132 0.009044 100' 1e-6
        near "gridshift $job -I" '6378132.0 0.009044 100.0' "$EQUATOR" 1e-6
        silent
    done
    # On a sphere those 100 m are 100 / 111319.4 degrees.
    near 'gridshift grid=target.tif a=6378137 b=6378137' "$EQUATOR" '6378132 0.008983 100' 1e-6
    spoils 'gridshift grid=source.tif' "$EQUATOR" '6374000.0 0.0 220000.0' 'outside the grid'
    refuses 'gridshift grid=source.tif,target.tif' '' 2 'not in the system of those before it'
}

@test "PROJ's default is kept in a PROJ string, with a warning where the file says otherwise" {
    shifts system=4171 4964 >target.tif
    near "geochain -e '+proj=xyzgridshift +grids=target.tif +ellps=GRS80'" "$EQUATOR" '6378132 0 100' 1e-6
    says 'warning: .*add \+grid_ref=output_crs'
    near "geochain -e '+proj=xyzgridshift +grids=target.tif +ellps=GRS80 +grid_ref=output_crs'" "$EQUATOR" '6378132 0.009044 100' 1e-6
    silent
    near 'gridshift grid=target.tif --show=proj -I >p; geochain -f p' '6378132.0 0.009044 100.0' "$EQUATOR" 1e-6
    near 'gridshift grid=target.tif a=6378137 b=6378137 --show >p; gridshift -f p' "$EQUATOR" '6378132 0.008983 100' 1e-6
}

@test "a geocentric grid is not taken for one of angles, nor the other way" {
    shifts >g.tif
    geotiff '' -1 -1 3 3 1 "$(item TYPE HORIZONTAL_OFFSET)" 1 2 >h.tif
    refuses 'gridshift grid=g.tif' 'P1 0.5 0.5' 2 'geocentric shifts.*put geo2ecef before it'
    near 'geo2ecef ellps=GRS80 | gridshift grid=g.tif | ecef2geo ellps=GRS80' '0.0 0.0' '0.000904370 0 -4.999' 1e-9 1e-9 1e-3
    try 'gridshift grid=g.tif' '0.5 0.5 100.0'
    exits 1
    refuses 'gridshift grid=g.tif --lonlat' '' 2 'reads X Y Z'
    refuses "geochain -e '+proj=hgridshift +grids=g.tif'" '' 2 'for \+proj=xyzgridshift'
    refuses "geochain -e '+proj=xyzgridshift +grids=h.tif'" '' 2 'not a GeoTIFF grid of geocentric shifts'
    refuses 'gridshift grid=h.tif ellps=intl' '' 2 'is for a grid of geocentric shifts'
    refuses "crs2crs from='+proj=longlat +ellps=intl +nadgrids=g.tif' to=4326" '0.5 0.5' 2 'shifts geocentric or map coordinates'
    refuses 'vshift grid=g.tif' '' 2 'use gridshift, on X Y Z'
    geotiff '' -1 -1 3 3 1 "$(item TYPE GEOCENTRIC_TRANSLATION)" 1 2 >short.tif
    refuses 'gridshift grid=short.tif' '' 2 'lacks a band'
}
