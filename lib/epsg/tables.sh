#!/bin/sh
# Writes the tables of lib/, the files *.tsv, from PROJ's database and from their last state. It is
# the first half of update.sh, and needs sqlite3, and PROJ's grids beside the database.
#
# usage: tables.sh PROJ_DB LIB_TO_READ LIB_TO_WRITE
set -eu

here=$(dirname "$0")
database=$1 old=$2 new=$3
tab=$(printf '\t')
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

version() {
    sqlite3 -readonly "$database" "SELECT value FROM metadata WHERE key = '$1.VERSION';"
}

epsg="the EPSG Geodetic Parameter Dataset $(version EPSG), owned by IOGP"
proj="the database of PROJ $(version PROJ)"
esri="the Projection Engine data of $(version ESRI), copyright Esri"
columns='code, kind, name, accuracy (m), areas, source, target, words, why it cannot run, status, source datum, target datum, traits, former names'

# The table, the one in released.sql that takes its last state, its source and its columns.
cat >"$work/tables" <<TABLES
epsg/catalogue|released|$epsg|$columns
epsg/additions|released_additions|$proj, and our own|$columns
epsg/areas|released_areas|$epsg|code, south, north, west, east, name, description
epsg/names|released_names|$epsg, and $esri|name, datum, a system on it, rank
epsg/esri|released_esri|$esri|code, kind, name, areas, EPSG's datum, else the datum's name, words, former names
epsg/realisations||$epsg|datum, country, heir if it has systems that were on ETRS89 itself
epsg/edition||$epsg|version
grid/geodetic||$epsg|datum, its geographic systems and their compounds, its geocentric systems
grid/renamed|released_renamed|$proj|name, old name
grid/addresses||$proj|name, address, the model of which it is a part
TABLES

# inserts FILE TABLE COLUMNS
inserts() {
    awk -F"$tab" -v table="$2" -v columns="$3" -v quote="'" '!/^#/ {
        gsub(quote, quote quote)
        row = ""
        for (i = split(columns, unused, ","); i > 0; i--)
            row = "," quote $i quote row
        print "INSERT INTO " table " VALUES (" substr(row, 2) ");"
    }' "$1"
}

{
    cat "$here/sql/released.sql"
    while IFS='|' read -r table released _ names; do
        [ -z "$released" ] || inserts "$old/$table.tsv" "$released" "$names"
    done <"$work/tables"
    for part in corrections shared ensemble systems operations models chains others successors areas prescribed traits catalogue additions names grids esri; do
        cat "$here/sql/$part.sql"
    done
    while IFS='|' read -r table _; do
        printf ".once '%s'\nSELECT * FROM %s ORDER BY 1, 2;\n" "$work/${table#*/}" "${table#*/}"
    done <"$work/tables"
} | sqlite3 -readonly -bail -batch -noheader -separator "$tab" "$database"

if grep -rh UNKNOWN "$work" >&2; then
    echo 'tables.sh: the queries do not know a unit or a parameter in these rows' >&2
    exit 1
fi

while IFS='|' read -r table _ source names; do
    mkdir -p "$new/${table%/*}"
    {
        echo "# From $source; see epsgparam(1)"
        echo '# for its terms of use. Written by update.sh: do not edit.'
        echo "# $names"
        sed "s/$tab*\$//" "$work/${table#*/}"
    } >"$new/$table.tsv"
done <"$work/tables"
