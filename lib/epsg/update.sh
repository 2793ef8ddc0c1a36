#!/bin/sh
# Writes the tables of lib/, the files *.tsv, again from PROJ's database. For maintainers:
# it needs sqlite3 and proj.db (Debian: sqlite3, proj-data), and the build needs neither.
#
# usage: lib/epsg/update.sh [PROJ_DB [FOLDER IN PLACE OF lib]]
set -eu

here=$(dirname "$0")
database=${1:-/usr/share/proj/proj.db}
folder=${2:-$here/..}

# The codes that run today, which must keep running.
released=$(awk -F'\t' '!/^#/ && $2 != "other" { print $1 }' "$here/catalogue.tsv")

query() {
    {
        echo "CREATE TEMP TABLE released AS SELECT value AS code FROM json_each('[$(echo "$released" | paste -sd, -)]');"
        cat "$here/shared.sql" "$here/systems.sql" "$here/operations.sql" "$here/catalogue.sql" \
            "$here/additions.sql" "$here/names.sql" "$here/esri.sql"
        echo "$1"
    } | sqlite3 -readonly -bail -batch -noheader -separator "$(printf '\t')" "$database"
}

lost=$(query "SELECT code FROM released EXCEPT SELECT code FROM catalogue WHERE kind != 'other';")
if [ -n "$lost" ]; then
    printf 'update.sh: these codes would stop running:\n%s\n' "$lost" >&2
    exit 1
fi

# write_table FOLDER/NAME SOURCE COLUMNS
write_table() {
    rows=$(query "SELECT * FROM ${1#*/} ORDER BY 1, 2;")
    case $rows in
    *UNKNOWN*)
        echo "update.sh: the queries do not know a unit or a parameter in these rows:" >&2
        printf '%s\n' "$rows" | grep UNKNOWN >&2
        exit 1
        ;;
    esac
    mkdir -p "$folder/${1%/*}"
    {
        echo "# From $2; see epsgparam(1)"
        echo "# for its terms of use. Written by update.sh: do not edit."
        echo "# $3"
        printf '%s\n' "$rows"
    } >"$folder/$1.tsv"
}

version() {
    sqlite3 -readonly "$database" "SELECT value FROM metadata WHERE key = '$1.VERSION';"
}

epsg="the EPSG Geodetic Parameter Dataset $(version EPSG), owned by IOGP"
proj="the database of PROJ $(version PROJ)"
esri="the Projection Engine data of $(version ESRI), copyright Esri"
columns="code, kind, name, accuracy (m), areas, source, target, words, note, status, source datum, target datum, traits"
write_table epsg/catalogue "$epsg" "$columns"
write_table epsg/additions "$proj, and our own" "$columns"
write_table epsg/areas "$epsg" "code, south, north, west, east, name, description"
write_table epsg/names "$epsg, and $esri" "name, datum, a system on it, rank"
write_table epsg/esri "$esri" "code, kind, name, areas, EPSG's datum, or else the datum's name, words"
write_table grid/renamed "$proj" "name, old name"
