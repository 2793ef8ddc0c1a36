# Prints a random script that joins, and writes points for it to the file "points". Each kind of
# coordinates keeps one axis order, so that the chain stays in its zone. Set seed with -v.
function pick(list,    items) { return items[1 + int(rand() * split(list, items, ";"))] }
function maybe(word) { return rand() < 0.5 ? " " word : "" }
function small(size) { return sprintf("%.4f", size * (rand() - 0.5)) }

function next_step(    choice) {
    if (kind == "ecef") {
        if (rand() < 0.5) { kind = "geo"; return "ecef2geo" lonlat }
        return "helmert tx=" small(200) " rz=" small(9) " s=" small(20) " convention=position_vector" pick("; -I; --negate")
    }
    if (kind == "grid") {
        choice = rand()
        if (choice < 0.4) { kind = "geo"; return "tm2geo utm=32n" lonlat ne }
        if (choice < 0.7) return "affine2d x0=" small(900) " theta=" small(0.1) maybe("-I")
        return pick("polyxform ms=1e-6 A4=" small(1) " B3=" small(1) ";vshift offset=" small(9)) maybe("-I")
    }
    choice = rand()
    if (choice < 0.25) { kind = "ecef"; return "geo2ecef" lonlat }
    if (choice < 0.5) { kind = "grid"; return "geo2tm utm=32n" lonlat ne }
    return pick("gridshift grid=a.gsb;vshift geoid=a.gtx;geoshift dlat=" small(9) " dh=2;molodensky da=0 tx=" small(99)) maybe("-I") lonlat
}

BEGIN {
    srand(seed)
    kind = pick("geo;ecef;grid")
    lonlat = maybe("--lonlat")
    ne = maybe("--ne")
    names = kind == "ecef" ? "X Y Z" : kind == "geo" ? (lonlat ? "lon lat h" : "lat lon h") : (ne ? "northing easting h" : "easting northing h")
    print (rand() < 0.5 ? "name " names : "# no header") >"points"
    for (i = 0; i < 150; i++) {
        a = kind == "ecef" ? 4050000 + small(9000) : kind == "geo" ? 50 + small(4) : 500000 + small(90000)
        b = kind == "ecef" ? 700000 + small(9000) : kind == "geo" ? 9 + small(4) : 5500000 + small(90000)
        swap = kind == "geo" ? lonlat : kind == "grid" ? ne : ""
        printf "P%d %.4f %.4f %.4f\n", i, swap ? b : a, swap ? a : b, (kind == "ecef" ? 4860000 : 300) + small(500) >"points"
    }
    script = next_step()
    for (count = int(rand() * 7); count > 0; count--)
        script = script " | " next_step()
    print script
}
