#!/bin/sh
# Sets out the design of the example site, and checks what was built against it.
# In the current folder it writes site.job, set-out.csv for the rover, built.csv with its record
# built.job, and the differences as built.tsv and built.svg.
set -eu

here=$(dirname "$0")

# The calibration, as in site-calibration.sh.
fitsite -q sigma_h=6mm sigma_v=8mm --reject --check=CP4,CP9 -o site.job \
    "$here/site-receiver.csv" "$here/site-control.csv"

# The design, for the rover to set out.
geochain -I -f site.job -p 4 -o set-out.csv "$here/site-design.csv"

# The rover's survey of the piles, on the site's grid, with a record that the client can check.
geochain -f site.job -p 3 -o built.csv --record=built.job "$here/site-as-built.csv"

# The piles may be 25 mm off in plan, and 15 mm in height. B1 is farther, which gives exit status 1.
pointdiff -p 3 --limit=25mm,15mm --plot=built.svg -o built.tsv "$here/site-design.csv" built.csv ||
    [ $? -eq 1 ]
cat built.tsv
