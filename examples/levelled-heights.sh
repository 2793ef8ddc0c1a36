#!/bin/sh
# The workflow of Zeng, Tan and Huang (2010): seven parameters from CGCS2000 to an old datum that
# has only Gauss-Krüger coordinates and levelled heights. It writes city.par in the current
# folder, with the report at its top, and prints the GNSS points on the old grid.
set -eu
here=$(dirname "$0")

# The old points become geocentric, and the fit moves their levelled heights until they settle.
geochain -e 'tm2geo ellps=Beijing54 gk3=36 --ne | geo2ecef ellps=Beijing54' "$here/city-beijing54.txt" |
    fit3d ellps=Beijing54 free_height=target --check=C04,C09,C14,C19 -o city.par "$here/city-cgcs2000.txt" -

# The third result is neither an ellipsoidal nor a levelled height: do not use it.
geochain -p 3 "$here/city-cgcs2000.txt" \
    -e 'helmert -f city.par | ecef2geo ellps=Beijing54 | geo2tm ellps=Beijing54 gk3=36 --ne'
