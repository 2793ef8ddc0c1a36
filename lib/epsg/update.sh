#!/bin/sh
# Writes catalogue.tsv and areas.tsv again from PROJ's database. For maintainers: it needs
# sqlite3 and proj.db (Debian: sqlite3, proj-data), and the build needs neither.
#
# usage: lib/epsg/update.sh [PROJ_DB [FOLDER]]
set -eu

here=$(dirname "$0")
database=${1:-/usr/share/proj/proj.db}
folder=${2:-$here}

query() {
    { cat "$here/catalogue.sql" && echo "$1"; } |
        sqlite3 -readonly -bail -batch -noheader -separator "$(printf '\t')" "$database"
}

write_table() {
    rows=$(query "SELECT * FROM $1 ORDER BY code;")
    case $rows in
    *UNKNOWN*)
        echo "update.sh: catalogue.sql does not know a unit in these rows:" >&2
        printf '%s\n' "$rows" | grep UNKNOWN >&2
        exit 1
        ;;
    esac
    {
        echo "# From the EPSG Geodetic Parameter Dataset $version, owned by IOGP; see epsgparam(1)"
        echo "# for its terms of use. Written by update.sh: do not edit."
        echo "# $2"
        printf '%s\n' "$rows"
    } >"$folder/$1.tsv"
}

version=$(query "SELECT value FROM metadata WHERE key = 'EPSG.VERSION';")
write_table catalogue "code, kind, name, accuracy (m), areas, source, target, words, note"
write_table areas "code, south, north, west, east, name, description"
