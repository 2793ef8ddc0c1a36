#!/bin/sh
# Checks the layout of lib/ that the README describes. A source and its header count as one file.
#
# usage: layers.sh COMPILER FLAG...
set -eu
cd "$(dirname "$0")/.."

layers='fit route system epsg syntax filter cli step layout grid io text projection geodesy'

# forbid RULE: fails if its input, which has the places that break the rule, is not empty.
forbid() {
    ! sed "s|\$|: $1|" | grep . >&2
}

includes=$(cd lib && find . -name '*.[ch]' -exec grep -H '^#include ".*\.h"' {} + |
    sed 's/^\.\/\(.*\)\.[ch]:#include "\(.*\)\.h".*/\1 \2/')

echo "$includes" | tsort >/dev/null
echo "$includes" | awk -v layers="$layers" '
    function depth(file) { sub(/\/.*/, "", file); return index(" " layers " ", " " file " ") }
    !depth($1) || depth($2) < depth($1) { print "lib/" $1 " includes " $2 ".h" }' |
    forbid 'a folder may use only those below it'

# Every message goes through io/, and no header of step/ may bring that in either.
{
    "$@" -MM lib/step/*.c | grep -o 'lib/io/[a-z_]*\.h' | grep -v path.h || :
    grep -nE '\b(_?exit|abort|assert|[fdv]*printf|f?puts|putchar|perror|f?write)\(' lib/step/* || :
} | forbid 'step/ neither prints nor ends the tool'

{ grep -rnE '\b(params_add|params_add_line|command_parse\w*|script_\w+|job_read|pipeline_read)\(' \
    lib/route lib/system lib/fit || :; } | forbid 'make a spec, and no words for a parser'

# One meaning to a name.
find lib -name '*.h' | sort | sed 's|^lib/\(.*\)|#include "\1"|' | "$@" -Werror -fsyntax-only -xc -
