#!/bin/sh
# A site calibration: from GNSS positions to a local grid and its levels.
# It writes two reports, their plots and a job file in the current folder, and fails if any control
# or check point misses by over 20 mm.
set -eu

here=$(dirname "$0")
checks=CP4,CP9

# A projection of the site's own, so that it bends nothing.
projection='geo2tm lat0=52.2 lon0=0.12'
geochain -e "$projection" -o gnss.grid "$here/site-gnss.txt"

# The files have the same names. CP7 has been knocked, and the level of CP2 was booked wrongly.
fit2d sigma0=6mm --reject --check=$checks --limit=20mm --plot=site-plan.svg -o site-plan.par \
    gnss.grid "$here/site-control.txt"
fit1d sigma0=8mm --reject --check=$checks --limit=20mm --plot=site-level.svg -o site-level.par \
    gnss.grid "$here/site-control.txt"

# The surface was fitted at the projected positions, so it comes before the change of grid.
geochain -e "$projection | vshift -f site-level.par | affine2d -f site-plan.par" --show >site.job
geochain -f site.job -p 3 "$here/site-gnss.txt"
