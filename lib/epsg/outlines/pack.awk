# With lattice.awk. Reads the sets of regions and then the lines of runs.awk, and prints a line for
# each row, as outlines.c reads it.
BEGIN { FS = "\t" }
NR == FNR { number[$0] = NR - 1; next }

function packed(value,    text) {
    for (text = sprintf("%c", 48 + value % 32); value = int(value / 32);)
        text = sprintf("%c", 80 + value % 32) text
    return text
}

{ printf "%s%s", packed(number[$4]), $3 == COLUMNS ? "\n" : packed($3 - $2) }
