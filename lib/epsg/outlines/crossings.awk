# With lattice.awk. Reads lines of "country|state|coast, REGION, WKT", and prints what changes along
# each row of cells, as "ROW COLUMN WHAT REGION". WHAT is "country" or "state" where the row crosses
# an outline, and "near+", "near-", "waters+" or "waters-" where it comes within reach and leaves it.
BEGIN {
    FS = "\t"; KM_PER_DEGREE = 111.2; RADIAN = atan2(1, 1) / 45
    reach["near"] = 5
    # Twelve nautical miles, within which lie the islets that the map lacks.
    reach["waters"] = 22.2
}

function cross(lat1, lon1, lat2, lon2,    row, end) {
    end = row_from(lat1 > lat2 ? lat1 : lat2)
    for (row = row_from(lat1 < lat2 ? lat1 : lat2); row < end; row++)
        print row, column_from(lon1 + (lat_of(row) - lat1) * (lon2 - lon1) / (lat2 - lat1)), $1, region
}

function close_stretch(key,    part) {
    split(key, part, SUBSEP)
    print part[1], first[key], part[2] "+", region
    print part[1], last[key], part[2] "-", region
}

# Most discs overlap the one before, so a row keeps one stretch open.
function add_stretch(key, from, to) {
    if (key in first && from <= last[key] && to >= first[key]) {
        from = from < first[key] ? from : first[key]
        to = to > last[key] ? to : last[key]
    } else if (key in first)
        close_stretch(key)
    first[key] = from; last[key] = to
}

function km_apart(lat1, lon1, lat2, lon2) {
    return KM_PER_DEGREE * sqrt((lat1 - lat2) ^ 2 + ((lon1 - lon2) * cos(lat1 * RADIAN)) ^ 2)
}

function add_disc(what, lat, lon,    radius, row, end, half) {
    if (what in disc_lat && km_apart(lat, lon, disc_lat[what], disc_lon[what]) < reach[what] / 5)
        return
    disc_lat[what] = lat; disc_lon[what] = lon
    radius = reach[what] / KM_PER_DEGREE
    end = row_from(lat + radius)
    for (row = row_from(lat - radius); row < end; row++) {
        half = sqrt(clamped(radius ^ 2 - (lat_of(row) - lat) ^ 2, 1)) / cos(lat_of(row) * RADIAN)
        add_stretch(row SUBSEP what, column_from(lon - half), column_from(lon + half))
    }
}

function add_side(lat1, lon1, lat2, lon2,    steps, i, lat, lon) {
    steps = 1 + int(km_apart(lat1, lon1, lat2, lon2))
    for (i = 0; i < steps; i++) {
        lat = lat1 + (lat2 - lat1) * i / steps; lon = lon1 + (lon2 - lon1) * i / steps
        add_disc("near", lat, lon)
        if ($1 != "coast")
            add_disc("waters", lat, lon)
    }
    if ($1 != "coast")
        cross(lat1, lon1, lat2, lon2)
}

{
    region = unaccented($2)
    gsub(/ /, "_", region)
    for (ring = split($3, rings, /\)[), (]*/); ring > 0; ring--) {
        sub(/^[A-Z (]*/, "", rings[ring])
        count = split(rings[ring], number, /[, ]+/)
        for (at = 1; at + 3 <= count; at += 2)
            add_side(number[at + 1] + 0, number[at] + 0, number[at + 3] + 0, number[at + 2] + 0)
    }
    for (key in first)
        close_stretch(key)
    split("", first); split("", disc_lat)
}
