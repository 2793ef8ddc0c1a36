# With places.awk: prints seeded lines "FROM TO LAT LON LAT LON [KEY ...]" for each `every`th
# operation or compound system, `rounds` times over. Both places are in its area. One job names the operation with via=.
# The others are between systems on its own datums, on any of that place, or on a receiver's frame.
$2 == "other" { next }
{ area[$1] = first_area($5); datum[$1] = $11 }
$2 ~ /^(geographic|tm|map)$/ && $9 $13 !~ /with heights|3d/ && size(area[$1]) < 4000 || $2 == "vertical" {
    if (!(area[$1] in systems_in))
        areas[++area_count] = area[$1]
    systems_in[area[$1]] = systems_in[area[$1]] " " $1
    is_vertical[$1] = $2 == "vertical"
}
$6 != "" && $2 != "tm" && $2 != "map" && $5 != "" { row[++row_count] = $0 }

function place_in(own) {
    lat = south[own] + random() * (north[own] - south[own])
    lon = wrapped(west[own] + random() * (east[own] - west[own]))
}

function list_systems(    i, own, list) {
    for (i = 1; i <= area_count; i++)
        if (lat >= south[own = areas[i]] && lat <= north[own] && holds(own, lat, lon))
            list = list systems_in[own]
    system_count = split(list, systems, " ")
}

# One of the place's systems, for positions or for heights: on that datum if there is one, else on any.
function pick(vertical, wanted,    i, found, here, any, anywhere) {
    for (i = 1; i <= system_count; i++)
        if (is_vertical[systems[i]] == vertical) {
            anywhere[++any] = systems[i]
            if (datum[systems[i]] == wanted)
                found[++here] = systems[i]
        }
    return here ? found[1 + int(random() * here)] : any ? anywhere[1 + int(random() * any)] : 4326
}

function job(one, other, keys) {
    if (one != other)
        printf "%s %.4f %.4f %s %s\n", random() < 0.5 ? one " " other : other " " one, lat, lon, later,
            keys (other ~ /^99(89|90)$/ || one == 9989 || keys && cell[9] cell[13] ~ /time|(^| )epoch/ ? " t=2025.5" : "")
}

END {
    state = 20262
    for (r = 0; r < rounds * row_count; r += every) {
        split(row[1 + r % row_count], cell, "\t")
        place_in(first_area(cell[5]))
        later = sprintf("%.4f %.4f", lat, lon)
        place_in(first_area(cell[5]))
        list_systems()
        in_europe = holds(1298, lat, lon) && random() < 0.6
        any = pick(0)
        pinned = "via=" cell[1] (cell[4] == "" ? "" : " accuracy=" cell[4])
        if (cell[2] == "compound") {
            job(in_europe ? 4937 : 4979, cell[1])
        } else if (is_vertical[cell[7]]) {
            job(is_vertical[cell[6]] ? any "+" cell[6] : cell[6], (is_vertical[cell[6]] ? any : cell[6]) "+" cell[7], pinned)
            job((in_europe ? 4937 : random() < 0.7 ? 4979 : 9989), any "+" cell[7])
            job(pick(0, cell[11]) "+ellipsoid", pick(0, cell[11]) "+" cell[7])
            job(any "+" pick(1, cell[11]), (random() < 0.5 ? any : pick(0)) "+" cell[7])
        } else {
            job(cell[6], cell[7], pinned)
            job(pick(0, cell[11]), pick(0, cell[12]))
            job(any, in_europe ? 4258 : random() < 0.6 ? 4326 : 9990)
            job(any, pick(0))
        }
    }
}
