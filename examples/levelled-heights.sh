#!/bin/sh
# The workflow of Zeng, Tan and Huang (2010): seven parameters from CGCS2000 to an old datum that
# has only Gauss-Krüger coordinates and levelled heights. It writes old.xyz and city.par in the
# current folder, and prints the check points on the old grid.
set -eu

here=$(dirname "$0")
checks=C04,C09,C14,C19

# 1. The old points become geocentric, with the levelled heights as start values.
tm2geo ellps=Beijing54 gk3=36 --ne "$here/city-beijing54.txt" | geo2ecef ellps=Beijing54 >old.xyz

# 2. The fit moves those heights until they settle. The report is at the top of city.par.
fit3d ellps=Beijing54 free_height=target --check=$checks -o city.par \
    "$here/city-cgcs2000.txt" old.xyz

# 3. New GNSS points go onto the old grid. Their heights mean nothing, so they are cut off.
grep -E "^($(echo $checks | tr , '|')) " "$here/city-cgcs2000.txt" |
    helmert -f city.par | ecef2geo ellps=Beijing54 | geo2tm ellps=Beijing54 gk3=36 --ne -p 3 |
    cut -d' ' -f1-3
