#!/bin/sh
# A South CASS file from Beijing 1954 to CGCS2000, or back with -I.
# usage: cass.sh [-I] FILE
geochain -f "$(dirname "$0")/beijing54-cgcs2000.job" "$@"
