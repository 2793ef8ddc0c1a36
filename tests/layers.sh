#!/bin/sh
# Checks that a folder of lib/ includes only from those below it, and that no files include each
# other in a circle. A source and its header count as one file.
set -eu
cd "$(dirname "$0")/../lib"

layers='fit route system epsg syntax filter step cli layout grid io text projection geodesy'

includes=$(find . -name '*.[ch]' -exec grep -H '^#include ".*\.h"' {} + |
    sed 's/^\.\/\(.*\)\.[ch]:#include "\(.*\)\.h".*/\1 \2/')

echo "$includes" | tsort >/dev/null
echo "$includes" | awk -v layers="$layers" '
    function depth(file) { sub(/\/.*/, "", file); return index(" " layers " ", " " file " ") }
    !depth($1) || depth($2) < depth($1) { print "lib/" $1 " may not include " $2 ".h"; bad = 1 }
    END { exit bad }'
