#!/bin/sh
# Writes the tables of outlines/ from Natural Earth's maps at 1:10 million, and relates the areas of
# the catalogue to them. It lists the areas of operations that it cannot relate; those keep their
# box. Run it after update.sh. For maintainers: it needs GDAL's ogr2ogr.
#
# usage: lib/epsg/outlines.sh NATURAL_EARTH [FOLDER IN PLACE OF outlines]
# NATURAL_EARTH holds the folders cultural and physical, as in cartopy's offline data.
set -eu

[ -d "${1:-}/cultural" ] || { echo 'usage: lib/epsg/outlines.sh NATURAL_EARTH [FOLDER]' >&2 && exit 2; }
here=$(dirname "$0")
maps=$1 folder=${2:-$here/outlines}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export LC_ALL=C

# rows FOLDER MAP COLUMNS [CONDITION]
rows() {
    ogr2ogr -f CSV /vsistdout/ -lco SEPARATOR=TAB -lco STRING_QUOTING=IF_NEEDED -dialect sqlite \
        -sql "SELECT $3 FROM ne_10m_$2 WHERE ${4:-1}" "$maps/$1/ne_10m_$2.shp" | sed 1d | tr -d '"\r'
}

# The states and provinces that the areas of operations name. The others of a country are one.
# Natural Earth draws Crimea in Russia, and EPSG has it in Ukraine, so it serves both.
state="CASE
    WHEN name IN ('Crimea', 'Sevastopol') THEN 'UKR'
    WHEN name IN ('Jervis Bay Territory', 'Lord Howe Island') THEN 'AUS.New South Wales'
    WHEN name = 'Macquarie Island' THEN 'AUS.Tasmania'
    WHEN name = 'District of Columbia' THEN 'USA.Maryland'
    WHEN adm0_a3 IN ('AUS', 'CAN', 'DEU', 'USA') THEN adm0_a3 || '.' || name
    WHEN adm0_a3 = 'GBR' THEN 'GBR.' || geonunit
    WHEN region IN ('Sicily', 'Sardegna', 'Cataluña', 'Islas Baleares') THEN adm0_a3 || '.' || region
    WHEN adm0_a3 || name IN ('AREAbu Dhabi', 'AREDubay', 'ARGChubut', 'ARGMendoza', 'ARGNeuquén',
        'ARGSanta Cruz', 'ARGTierra del Fuego', 'NORSvalbard') THEN adm0_a3 || '.' || name
    WHEN adm0_a3 IN ('ARE', 'ARG', 'ESP', 'ITA', 'NOR') THEN adm0_a3 || '.other'
END"

{
    rows cultural admin_0_countries "'country', ADM0_A3, ST_AsText(geometry)"
    rows cultural admin_1_states_provinces_lakes "'state', $state, ST_AsText(geometry)" "$state IS NOT NULL"
    rows physical coastline "'coast', 'sea', ST_AsText(geometry)"
} | awk -f "$here/outlines/lattice.awk" -f "$here/outlines/crossings.awk" | sort -k1,1n -k2,2n |
    awk -f "$here/outlines/lattice.awk" -f "$here/outlines/runs.awk" >"$work/runs"

rows cultural admin_0_countries "ADM0_A3, SOVEREIGNT, ADMIN, NAME_LONG" >"$work/countries"

# write TABLE COLUMNS
write() {
    echo '# Made with Natural Earth, 1:10 million, which is in the public domain. Written by outlines.sh: do not edit.'
    echo "# $2"
    cat "$work/$1"
} >"$folder/$1.tsv"

# The commonest sets get the shortest numbers.
cut -f4 "$work/runs" | sort | uniq -c | sort -k1,1nr -k2 | sed 's/^ *[0-9]* //' >"$work/region_sets"
awk -f "$here/outlines/lattice.awk" -f "$here/outlines/pack.awk" "$work/region_sets" "$work/runs" >"$work/outlines"
awk -f "$here/outlines/lattice.awk" -f "$here/outlines/relate.awk" "$work/countries" "$work/runs" \
    "$here/outlines/aliases.txt" "$here/catalogue.tsv" "$here/additions.tsv" "$here/areas.tsv" >"$work/area_regions"

write outlines 'a row of cells, from the south pole; outlines.c says how it is packed'
write region_sets 'the regions of a cell; the first set has the number 0'
write area_regions 'area, its regions'
