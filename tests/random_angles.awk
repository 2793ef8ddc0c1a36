# A file in one of many notations, with some lines damaged: awk -v seed=N -f random_angles.awk.
# The first line of the output has the options to read it with.
function pick(list,    items) { return items[1 + int(rand() * split(list, items, "|"))] }

function digits(count,    text) {
    for (text = ""; count > 0; count--) text = text int(rand() * 10)
    return text
}

function angle(most, letters,    text, negative, letter) {
    negative = rand() < 0.5
    letter = substr(letters, 1 + negative, 1)
    text = form
    sub(/D/, sprintf(padding, rand() * (most + 1.5)), text)
    sub(/M/, sprintf("%02d", rand() * 60.5), text)
    sub(/S/, sprintf("%02d", rand() * 60.5), text)
    sub(/F/, digits(rand() < 0.9 ? decimals : rand() * 20), text)
    sub(/G/, int(rand() * 10), text)
    sub(/X/, pick("+00|+01|-01|-07|1|+400"), text)
    sub(/~/, negative ? "-" : "", text)
    sub(/H/, lower ? tolower(letter) : letter, text)
    gsub(/_/, gap, text)
    gsub(/\./, mark, text)
    return text
}

function damage(line,    at) {
    at = 1 + int(rand() * length(line))
    return substr(line, 1, at - 1) pick("||0|7|.|,|;|:|-|+| |\t|\"|'|N|s|E|W|e|d|#|\302\260|" gap) substr(line, at + int(rand() * 2))
}

BEGIN {
    srand(seed)
    count = split("~D:M:S.F|D:M:S.FH|D:M:SH|~D:M:S|HD:M.F|D:M.F_H|D\302\260M'S.F\"H|~D\302\260M\342\200\262S.F\342\200\263|" \
        "D\302\260 M' S.F\" H|DdMmS.Fs|D_M_S.F_H|H_D_M_S.F|D M.F H|D.FH|D.F_H|HD.F|~D.F\302\260|\"D\302\260M'S.F\"\"H\"|\"~D:M:S.F\"|" \
        "~G.FeX|~G.FEX|packed ~D.MSF|packed D.MSFH|nmea DM.F_H|fields ~D_M_S.F|fields ~D_M_S|grad ~D.F|rad ~G.F", forms, "|")
    form = forms[1 + seed % count]
    options = match(form, /^[a-z]+ /) ? "--in-angles=" substr(form, 1, RLENGTH) : ""
    sub(/^[a-z]+ /, "", form)
    gap = pick(" | |,|,|;|\t")
    mark = gap == ";" && rand() < 0.5 ? "," : "."
    padding = options ~ /nmea/ ? "%02d" : pick("%d|%d|%02d|%3d")
    decimals = pick("1|3|5|8|12|18")
    lower = rand() < 0.1
    named = rand() < 0.6; high = rand() < 0.7; turned = form ~ /H/ && rand() < 0.2
    print options (named && rand() < 0.2 ? " -n" : "")
    if (form ~ /^[^_]*_H$/ && gap != " " && rand() < 0.5)
        print (named ? "id" gap : "") (turned ? "lon" gap "ew" gap "lat" gap "ns" : "lat" gap "ns" gap "lon" gap "ew") (high ? gap "h" : "")
    for (i = 0; i < 1500; i++) {
        lat = angle(i ? 90 : 80, "NS"); lon = angle(i ? 180 : 80, "EW")
        line = turned ? lon gap lat : lat gap lon
        if (named) line = (i && rand() < 0.03 ? pick("7|N|S|1.5|53:48:33|12:30:00|5\302\260|\"a b\"|\346\265\213") : "P" i) gap line
        if (high && (!i || rand() < 0.98)) line = line gap int(rand() * 200 - 20) mark digits(2)
        if (i && rand() < 0.1) line = line gap pick("N|W|pin|12|3.5|30 N|\"x\"|\345\214\227\347\272\254|")
        print i && rand() < 0.1 ? damage(line) : line
    }
}
