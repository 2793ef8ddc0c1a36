# Give it the catalogue's tables, then the lines of choices.sh. It puts the kind of difference before
# each. Those with a capital are headings of datumpipe-routes(7). A route that is stated to be worse
# than PROJ's must meet the very rule that the manual gives for it.
FILENAME ~ /tsv$/ {
    split($0, cell, "\t")
    id = cell[1]; is_null[id] = cell[13] ~ /null/; is_join[id] = cell[13] ~ /join/
    is_unfit[id] = cell[13] ~ /wrong-by|(^| )epoch=/
    accuracy[id] = cell[4] == "" || is_unfit[id] ? 1e4 : cell[4]
    is_unknown[id] = cell[2] == "other"; is_padded[id] = cell[13] ~ /padded/; is_district[id] = cell[13] ~ /district/
    is_prescribed[id] = cell[13] ~ /prescribed/
    touches_wgs84[id] = cell[11] == 6326 || cell[12] == 6326
    first_of[id] = match(cell[13], /restates=[0-9]+/) ? substr(cell[13], RSTART + 9, RLENGTH - 9) : id
    touches_etrs89[id] = cell[3] ~ /ETRS89/
    if (cell[11] != "" && cell[12] != "" && cell[2] !~ /geoid|vertical/)
        code_named[cell[3]] = id
    if (cell[2] == "chain")
        parts_of[id] = cell[8]
    next
}

function sum(route, values,    ids, count, total) {
    for (count = split(route, ids, ","); count > 0; count--)
        total += values[ids[count]]
    return total
}

function links(route,    ids) {
    return split(route, ids, ",")
}

# Whether both have the same operations, once the concatenated ones are taken apart.
function have_same_parts(one, other,    routes, side, ids, count, parts, n, balance, id) {
    split(one "|" other, routes, "|")
    for (side = 1; side <= 2; side++)
        for (count = split(routes[side], ids, ","); count > 0; count--)
            for (n = split(ids[count] in parts_of ? parts_of[ids[count]] : ids[count], parts, ","); n > 0; n--)
                balance[first_of[parts[n]]] += side == 1 ? 1 : -1
    for (id in balance)
        if (balance[id])
            return 0
    return 1
}

# PROJ names the parts of a route, conversions among them, with + between them.
function codes_in(summary,    parts, count, i, route) {
    sub(/^[^,]*, /, "", summary)
    sub(/, ([0-9.e-]+ m|unknown accuracy), .*/, "", summary)
    count = split(summary, parts, / \+ /)
    for (i = 1; i <= count; i++) {
        sub(/^Inverse of /, "", parts[i])
        if (parts[i] in code_named)
            route = route (route == "" ? "" : ",") code_named[parts[i]]
    }
    return route
}

# The manual's expected error, for a route of that accuracy.
function expected_error(route, metres) {
    metres += 0.02 * links(route) + 2 * (sum(route, touches_wgs84) > 1) + 0.1 * (sum(route, touches_etrs89) > 1)
    return metres * (links(route) > 2 ? 2 : 1)
}

function output_of(command,    line, text) {
    command = command " 2>&1"
    while ((command | getline line) > 0)
        text = text line "\n"
    close(command)
    return text
}

# Whether some operation of the route is not for the job's place, or is for the other side of a border.
function is_for_elsewhere(route,    words, ids, count) {
    split(job, words, /[ =]/)
    for (count = split(route, ids, ","); count > 0; count--)
        if (output_of("epsgparam " ids[count] " --at " words[6]) ~ /not made for that place/)
            return 1
    return index(output_of("epsgparam " words[2] " " words[4] " --at " words[6]), "other side of a border  via=" route "\n")
}

function why_worse(ours, own, theirs, other) {
    if (is_for_elsewhere(theirs) || theirs == "" && pipeline ~ /nadcon5/ && is_for_elsewhere("8556")) return "Borders"
    if (sum(ours, is_prescribed) || ours ~ /(^|,)1149(,|$)/ && links(ours) > 1 && links(theirs) == 1) return "The agency's own way"
    if (sum(theirs, is_unfit)) return "Operations for one epoch, and wrong ones"
    if (sum(theirs, is_unknown)) return "Operations that are not run"
    if (pipeline ~ /\+proj=(deformation|defmodel) /) return "Models of the ground's motion"
    if (sum(theirs, is_padded) || sum(theirs, is_district) || pipeline ~ /cz_cuzk_table/) return "Operations for part of an area"
    if (links(ours) == 2 && sum(ours, touches_wgs84) == 2 && sum(ours, is_null) > sum(theirs, is_null)) return "Null shifts"
    if (sum(ours, is_join) && own <= other + 0.1 + 1e-6) return "Ensembles"
    if (links(ours) == 1 && links(theirs) > 1 || expected_error(ours, own) <= expected_error(theirs, other)) return "Chains"
    return "UNEXPLAINED"
}

function kind_of(ours,    theirs, own, other) {
    theirs = codes_in(summary)
    if (summary == "") return ours == "" ? "neither has a route" : "only we have a route"
    if (ours == "") return sum(theirs, is_unknown) ? "Operations that are not run" : links(theirs) > 2 || sum(theirs, is_join) ? "Jobs that are refused" : "UNEXPLAINED"
    if (have_same_parts(ours == "none" ? "" : ours, theirs)) return "the same"
    own = sum(ours, accuracy)
    if (own > 1e4) own = 1e4 # one unknown part makes the whole unknown
    other = match(summary, /, [0-9.]+ m, /) ? substr(summary, RSTART + 2) + 0 : 1e4
    if (own > other + 1e-6) return why_worse(ours, own, theirs, other)
    return own < other - 1e-6 ? "more accurate" : "Equally accurate operations"
}

{
    split($0, field, "|")
    job = field[1]
    summary = field[3]
    pipeline = field[4]
    print kind_of(field[2]) "|" $0
}
