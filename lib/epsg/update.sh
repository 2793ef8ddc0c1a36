#!/bin/sh
# Brings the catalogue to the edition in PROJ's database, and reports what changes: the entries, and
# the routes that move, with the distance. It changes nothing if a code, a name or a job would be
# lost. For maintainers: it needs sqlite3 and bash, and PROJ's grids beside the database. A new area
# is its whole box until outlines.sh has been run too.
#
# usage: lib/epsg/update.sh PROJ_DB [FOLDER IN PLACE OF lib]
set -eu

[ -f "${1:-}" ] || { echo 'usage: lib/epsg/update.sh PROJ_DB [FOLDER IN PLACE OF lib]' >&2 && exit 2; }
root=$(cd "$(dirname "$0")/../.." && pwd)
folder=${2:-$root/lib}
PROJ_DATA=$(cd "$(dirname "$1")" && pwd)
export PROJ_DATA
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The second build starts from the objects of the first.
build() {
    MAKEFLAGS='' make -s -j2 -C "$1" CFLAGS="${CFLAGS:--O1}" bin/crs2crs bin/epsgparam
}

mkdir -p "$work/old/bin"
cp -R "$root/Makefile" "$root/lib" "$work/old"
cp "$root"/bin/*.c "$work/old/bin"
build "$work/old"
cp -Rp "$work/old" "$work/new"
"$root/lib/epsg/tables.sh" "$1" "$work/old/lib" "$work/new/lib"
build "$work/new"

if ! "$root/tests/crosscheck/compare.sh" "$work/old" "$work/new"; then
    echo 'update.sh: the lines marked LOST would stop running, so no table has been changed' >&2
    exit 1
fi
for table in "$work"/new/lib/*/*.tsv; do
    name=${table#"$work/new/lib/"}
    mkdir -p "$folder/${name%/*}"
    cp "$table" "$folder/$name"
done
