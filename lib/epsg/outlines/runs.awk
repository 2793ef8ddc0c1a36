# With lattice.awk. Reads the sorted lines of crossings.awk, and prints each run of cells that belong
# to the same regions, as "ROW, FIRST COLUMN, END, REGIONS".
#
# A cell belongs to a region if it is inside or near it or, on open water, within its waters. On water
# and near a coast it also belongs to the country's sea, which has the country's letters in lower case.
# Other water is "ocean". A country stands in a set only where none of its states does, as on the
# Great Lakes.
BEGIN { OFS = "\t"; row = -1 }

# A lake is inside its country, and in none of its states.
function is_open_water(region) {
    if (region !~ /\./)
        return !countries && !near_countries
    return !states && !near_states && (depth["country", substr(region, 1, 3)] || !countries && !near_countries)
}

function belongs(region) {
    return depth["country", region] || depth["state", region] || depth["near", region] ||
        depth["waters", region] && is_open_water(region)
}

function regions_here(    region, found, is_sea, list, count, i, text) {
    for (region in active)
        if (belongs(region))
            found[region]
    for (region in active)
        if (region ~ /\./ && region in found)
            delete found[substr(region, 1, 3)]
    is_sea = !countries || "sea" in found
    delete found["sea"]
    for (region in active)
        if (is_sea && region in found)
            found[tolower(substr(region, 1, 3))]
    for (region in found) {
        for (i = ++count; i > 1 && list[i - 1] > region; i--)
            list[i] = list[i - 1]
        list[i] = region
    }
    for (i = 1; i <= count; i++)
        text = text (i > 1 ? "," : "") list[i]
    return text == "" ? "ocean" : text
}

# The cells from `column` up to `end` have the present regions.
function advance(end,    here) {
    if (end == column)
        return
    here = regions_here()
    if (here != regions && column > 0)
        print row, start, column, regions
    if (here != regions || column == 0)
        start = column
    regions = here; column = end
}

function go_to_row(wanted) {
    for (; row < wanted; row++) {
        if (row >= 0) {
            advance(COLUMNS)
            print row, start, COLUMNS, regions
        }
        column = 0
    }
}

{
    go_to_row($1)
    advance($2 + 0)
    what = $3
    change = what ~ /\+$/ || what !~ /-$/ && !depth[what, $4] ? 1 : -1
    sub(/[-+]$/, "", what)
    depth[what, $4] += change
    countries += change * (what == "country"); states += change * (what == "state")
    near_countries += change * (what == "near" && $4 ~ /^[A-Z]*$/); near_states += change * (what == "near" && $4 ~ /\./)
    active[$4]
    if (!depth["country", $4] && !depth["state", $4] && !depth["near", $4] && !depth["waters", $4])
        delete active[$4]
}

END { go_to_row(ROWS) }
