#!/bin/sh
# A site calibration: from a receiver's positions to a local grid and its levels, and back.
# It writes site.job, whose comments are the report, site.svg and site.wkt in the current folder.
# It fails if any control or check point misses by over 20 mm.
set -eu

here=$(dirname "$0")

# CP7 has been knocked, and the level of CP2 was booked wrongly.
fitsite sigma_h=6mm sigma_v=8mm --reject --check=CP4,CP9 --limit=20mm --plot=site.svg -o site.job \
    "$here/site-receiver.csv" "$here/site-control.csv"

# The survey on the site's grid.
geochain -f site.job -p 3 "$here/site-receiver.csv"

# The design, for the receiver to set out.
geochain -I -f site.job -p 4 "$here/site-design.csv"

# The site's grid as a coordinate system, for QGIS.
geochain -q -f site.job --show=wkt >site.wkt
