# Writes a file with a known truth. Set seed with -v.
#   input     three records with shuffled columns and decoys, under some header or none
#   clean     the same points alone, in the tool's order
# Prints TRAP:SEPARATOR:FIELDS:COMMAND. A trap is what only an option or a change to the file can get
# round, and the fields are those of the point, in the tool's order.
function pick(list,    items) { return items[1 + int(rand() * split(list, items, "|"))] }
function between(low, high) { return low + (high - low) * rand() }

function decoy(kind, row) {
    if (kind == "year") return sprintf("%.4f", 2019.2 + row / 365)
    if (kind == "zone") return 33
    if (kind == "depth") return sprintf("%.2f", between(2, 80))
    if (kind == "sigma") return sprintf("%.3f", between(0.004, 0.09))
    if (kind == "counter") return row + 100 * (seed % 3)
    if (kind == "date") return "2024-03-0" row
    return "P" row
}

function coordinate(axis) {
    if (tool ~ /^geo2/) return sprintf(axis == 3 ? "%.3f" : "%.8f", axis == 1 ? between(50, 60) : axis == 2 ? between(12, 18) : between(5, 900))
    if (tool ~ /^(tm2geo|affine2d)/) return sprintf("%.3f", axis == 1 ? between(3e5, 7e5) : between(5.6e6, 6.6e6))
    return sprintf("%.4f", (axis == 1 ? 3538469 : axis == 2 ? 768277 : 5233194) + between(-900, 900))
}

BEGIN {
    srand(seed)
    tool = pick("geo2ecef|geo2tm utm=33n|tm2geo utm=33n|ecef2geo|helmert tx=1|affine2d x0=1")
    axes = tool ~ /ecef|helmert/ ? 3 : 2
    separator = pick(" |\t|,|;")
    header = pick("known|known|comment|unknown|none|none")
    if (tool ~ /^geo2/) split(pick("lat lon h|stop_lat stop_lon stop_alt|DecimalLatitude DecimalLongitude Elevation|STNLAT STNLON ELEV|Breite Länge Höhe|緯度 経度 標高"), names, " ")
    else if (axes == 2) split(pick("Easting Northing|RT90_E RT90_N|Rechtswert Hochwert|utm_east utm_north"), names, " ")
    else split(pick("X Y Z|x_ecef y_ecef z_ecef|ITRF_X ITRF_Y ITRF_Z"), names, " ")

    trap = tool !~ /^geo2/ || rand() < 0.7 ? "" : header == "unknown" ? "order" : header != "known" ? "" : axes == 3 ? pick("south|feet") : "south"
    if (trap == "south") names[1] = names[1] "(S)"
    if (trap == "feet") names[3] = names[3] "(ft)"

    # Without names the coordinates stand together and in order, as in any real export.
    named = header == "known" || header == "comment"
    for (i = 1; i <= axes; i++) { what[i] = i; title[i] = names[i] }
    count = axes
    for (decoys = int(rand() * 5); decoys > 0; decoys--) {
        for (i = 1; what[i] != 1; i++) continue
        at = named ? 1 + int(rand() * (count + 1)) : rand() < 0.5 ? 1 : count + 1
        for (i = ++count; i > at; i--) { what[i] = what[i - 1]; title[i] = title[i - 1] }
        what[at] = pick("year|zone|depth|sigma|sigma|counter|date|name")
        title[at] = what[at] == "sigma" ? pick("sigma|sd_north|Easting_RMS|lat_err") : what[at]
    }
    for (i = 1; i <= count; i++) place[what[i]] = i
    if (trap == "order" || (named && tool ~ /^(geo2|tm2geo)/ && rand() < 0.5)) {
        what[place[1]] = 2; what[place[2]] = 1
        title[place[1]] = names[2]; title[place[2]] = names[1]
        i = place[1]; place[1] = place[2]; place[2] = i
    }

    for (i = 1; i <= count && header != "none"; i++)
        printf "%s%s%s", i == 1 && header == "comment" ? "#" : "", header == "unknown" ? "col_" substr("pqrsuvwk", i, 1) : title[i], i < count ? separator : "\n" >"input"
    for (row = 1; row <= 3; row++) {
        for (i = 1; i <= axes; i++) {
            value[i] = coordinate(i)
            truth = trap == "south" && i == 1 ? "-" value[i] : trap == "feet" && i == 3 ? sprintf("%.7f", value[i] * 0.3048) : value[i]
            printf "%s%s", truth, i < axes ? " " : "\n" >"clean"
        }
        for (i = 1; i <= count; i++) printf "%s%s", what[i] in value ? value[what[i]] : decoy(what[i], row), i < count ? separator : "\n" >"input"
    }
    for (i = 1; i <= axes; i++) fields = fields (i > 1 ? "," : "") place[i]
    print trap ":" separator ":" fields ":" tool
}
