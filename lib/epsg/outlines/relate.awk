# With lattice.awk. Reads Natural Earth's countries, the lines of runs.awk, aliases.txt, and the
# catalogue's tables with areas.tsv last. Prints the regions of each area that an operation has, and
# of each other area of a map grid if they are in one country.
#
# The regions are those that the area's description names, and that have land in its box. They must
# fill the box, or the description has been misread. An area for the sea alone has the seas of
# its countries. Any area has the "ocean" too, unless it is said to be onshore.
BEGIN { FS = OFS = "\t" }
/^#/ { next }

function words_of(text) {
    text = tolower(unaccented(text))
    gsub(/[^a-z0-9]+/, " ", text)
    return " " text " "
}

# Longer names are tried first, so that Virginia is not found in West Virginia. Of two Georgias the
# later is, which is the state.
function add_name(country, name, regions,    i) {
    name = words_of(name)
    if (!((country, name) in named)) {
        for (i = ++name_count; i > 1 && length(names[i - 1]) <= length(name); i--) {
            names[i] = names[i - 1]; owner[i] = owner[i - 1]
        }
        names[i] = name; owner[i] = country
    }
    named[country, name] = regions
}

FILENAME ~ /countries$/ {
    add_name("", $3, $1); add_name("", $4, $1)
    sovereign[$1] = $2; is_sovereign[$1] = $2 == $3
    next
}

FILENAME ~ /runs$/ {
    if (!($1 in first_run))
        first_run[$1] = FNR
    run_start[FNR] = $2 + 0; run_end[FNR] = $3 + 0; run_regions[FNR] = $4
    first_run[ROWS] = FNR + 1
    for (count = split($4, list, ","); count > 0; count--)
        if (list[count] ~ /\./ && list[count] !~ /^NOR|other$/)
            add_name(substr(list[count], 1, 3), substr(list[count], 5), list[count])
    next
}

FILENAME ~ /aliases/ {
    split($0, part, "|")
    if (part[1] ~ /^[0-9]+$/)
        given[part[1]] = part[2]
    else if (part[1] ~ /^[A-Z][A-Z][A-Z]\./)
        add_name(substr(part[1], 1, 3), substr(part[1], 5), part[2])
    else
        add_name("", part[1], part[2])
    next
}

FILENAME !~ /areas\.tsv$/ {
    for (count = split($5, list, ","); count > 0; count--)
        if ($2 ~ /^(tm|map)$/)
            has_grid[list[count]]
        else if ($2 !~ /^(geographic|geocentric|vertical|compound|other)$/)
            has_operation[list[count]]
    next
}

# Sets in_box[REGION], and the edges in cells of what each region has within the area's box.
function survey_box(    row, run, turn, from, to, count, list, region) {
    split("", in_box)
    south = row_from($2 - 0.02); north = row_from($3 + 0.02)
    west = column_from($4 - 0.02); east = column_from($5 + 0.02) + COLUMNS * ($5 < $4)
    for (row = south; row < north; row++)
        for (run = first_run[row]; run < first_run[row + 1]; run++)
            for (turn = 0; turn < east; turn += COLUMNS) {
                from = run_start[run] + turn; to = run_end[run] + turn
                for (count = from < east && to > west ? split(run_regions[run], list, ",") : 0; count > 0; count--) {
                    region = list[count]
                    if (!(region in in_box)) {
                        in_box[region]
                        lowest[region] = row; leftmost[region] = from; rightmost[region] = to
                    }
                    highest[region] = row + 1
                    leftmost[region] = from < leftmost[region] ? from : leftmost[region]
                    rightmost[region] = to > rightmost[region] ? to : rightmost[region]
                }
            }
}

# Sets said[REGION] for each that the text names. A state's name counts if its country is in `known`.
function read_names(text, known,    i, at, count, list) {
    split("", said)
    for (i = 1; i <= name_count; i++)
        while ((owner[i] == "" || owner[i] in known) && (at = index(text, names[i]))) {
            text = substr(text, 1, at) "-" substr(text, at + length(names[i]) - 1)
            for (count = split(named[owner[i], names[i]], list, ","); count > 0; count--)
                said[list[count]]
        }
}

function read_countries_and_states(text,    known, country) {
    split("", known)
    read_names(text, known)
    for (country in said)
        known[country]
    read_names(text, known)
}

function has_named_state(country,    region) {
    for (region in said)
        if (index(region, country ".") == 1 && region in in_box && region !~ /^NOR/)
            return 1
    return 0
}

# A country that is named whole takes along what depends on it.
function is_meant(region, by_states,    country, other) {
    country = substr(region, 1, 3)
    if (by_states && has_named_state(country))
        return region in said || region == country
    for (other in said)
        if (other == country || other == region ||
            is_sovereign[other] && sovereign[other] == sovereign[country] && !has_named_state(other))
            return 1
    return 0
}

# Sets meant[REGION]. True if they come within `slack` degrees of each side of the box.
function fills_box(by_states, slack,    region, bottom, top, left, right, across) {
    split("", meant)
    bottom = ROWS; left = 2 * COLUMNS
    for (region in in_box)
        if (region !~ /^[a-z]/ && is_meant(region, by_states)) {
            meant[region]
            bottom = lowest[region] < bottom ? lowest[region] : bottom; top = highest[region] > top ? highest[region] : top
            left = leftmost[region] < left ? leftmost[region] : left; right = rightmost[region] > right ? rightmost[region] : right
        }
    across = slack * COLUMNS_PER_DEGREE / cos(lat_of((south + north) / 2) * atan2(1, 1) / 45)
    return top && bottom - south <= slack * ROWS_PER_DEGREE && north - top <= slack * ROWS_PER_DEGREE &&
        left - west <= across && east - right <= across
}

# Sets `countries` to their number. A country of which all in the box is meant stands for its states.
function meant_as_text(    region, is_split, name, chosen, list, count, i, text, seen) {
    for (region in in_box)
        if (!(region in meant))
            is_split[substr(region, 1, 3)]
    countries = 0
    for (region in meant) {
        name = substr(region, 1, 3) in is_split ? region : substr(region, 1, 3)
        countries += !seen[sovereign[substr(region, 1, 3)]]++
        if (name in chosen || name in is_split)
            continue
        chosen[name]
        for (i = ++count; i > 1 && list[i - 1] > name; i--)
            list[i] = list[i - 1]
        list[i] = name
    }
    for (i = 1; i <= count; i++)
        text = text (i > 1 ? "," : "") list[i]
    return text
}

function report(what) {
    if ($1 in has_operation)
        print what ": " $1 ", " $6 >"/dev/stderr"
}

function regions_of_area(    text, is_sea, has_sea, slack) {
    text = words_of($7)
    countries = 1
    if ($1 in given)
        return given[$1]
    is_sea = text ~ / offshore / && text !~ / onshore /
    has_sea = (words_of($6) text) !~ / (onshore|mainland) / || text ~ / (offshore|nearshore|eez) /
    # An economic zone is 200 nautical miles wide, and a shelf may be 350.
    slack = text ~ / (offshore|eez) / ? 6 : 1.5
    sub(/ (counties of|parishes of|protraction areas|note) .*/, " ", text)
    survey_box()
    read_countries_and_states(text)
    if (is_sea)
        return fills_box(0, 360) ? tolower(meant_as_text()) ",ocean" : "ocean"
    if (!fills_box(1, slack)) {
        if (!fills_box(0, slack))
            return ""
        report("has the whole country")
    }
    return meant_as_text() (has_sea && "ocean" in in_box ? ",ocean" : "")
}

$1 in has_operation || $1 in has_grid {
    regions = regions_of_area()
    if (regions != "" && ($1 in has_operation || countries == 1))
        print $1, regions
    else
        report("keeps its box")
}
