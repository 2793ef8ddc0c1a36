#!/bin/sh
# Carries parcel corners from an old, distorted city grid to a new map grid.
# It writes city.par, whose comments are the report, city.grid and city.svg in the current folder.
set -eu

here=$(dirname "$0")

# A similarity alone misses by 0.1 m. The grid takes up what it leaves over.
fit2d --distortion=city.grid --reject --check=T010,T030,T050,T070,T090 --limit=30mm \
    --plot=city.svg -o city.par "$here/old-city-pairs.txt"
grep -e 'leave-one-out$' -e 'with.* the grid  ' city.par

# With -I, the same job goes back to the old grid.
geochain -p 3 -e 'affine2d -f city.par | gridshift grid=city.grid' "$here/old-city-parcels.csv"
