#!/usr/bin/env bash
# Runs the tools on COUNT files from random_layout.awk, in the current folder, and prints the share
# of each outcome. Fails if one is wrong in silence, or under 85% of those without a trap are right.
#
# usage: random_layouts.sh COUNT
set -u
right=0 noticed=0 wrong=0 refused=0 traps=0

is_right() {
    local separator fields
    { IFS= read -r separator && read -r fields; } <columns
    tail -n 3 output | cut -d"$separator" -f"$fields" | tr '\t,;' '   ' | cmp -s - <("$@" clean)
}

for ((seed = 1; seed <= $1; seed++)); do
    read -r trap words < <(awk -v seed="$seed" -f "$(dirname "$0")/random_layout.awk")
    read -ra tool <<<"$words"
    "${tool[@]}" input >output 2>said
    status=$?
    if ((status == 0)) && is_right "${tool[@]}"; then
        if [[ -s said ]]; then ((++noticed)); else ((++right)); fi
    elif [[ ! -s said ]] || ((status > 2)); then
        echo "seed $seed: $words is wrong in silence, or has crashed"
        cat input output said
        exit 1
    elif ((trap)); then ((++traps)); elif ((status == 0)); then ((++wrong)); else ((++refused)); fi
done
echo "# of $1: $right right, $noticed right with a notice, $refused refused, $wrong wrong with a notice, $traps traps noticed"
((right + noticed >= ($1 - traps) * 17 / 20))
