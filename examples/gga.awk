# Turns the GGA sentences of an NMEA log into "time lat lon h", and leaves out all else. h is the
# ellipsoidal height: the sentence's height above sea level plus its geoid separation.
#
#   LC_ALL=C awk -f gga.awk receiver.log | crs2crs from=4979 to=25832+5773
#
# A sentence with no fix becomes a comment. One that is damaged, or lacks the separation, becomes
# an #ERR line, which fails the next stage.

function degrees(angle, letter,    whole) {
    whole = int(angle / 100)
    return (letter == "S" || letter == "W" ? -1 : 1) * (whole + (angle - 100 * whole) / 60)
}

# The exclusive or of the bytes, which awk has no operator for: a bit is set if an odd number have it.
function checksum(text,    i, bit, byte, odd, sum) {
    for (i = length(text); i > 0; i--) {
        byte = code[substr(text, i, 1)]
        for (bit = 1; bit < 128; bit *= 2) odd[bit] += int(byte / bit) % 2
    }
    for (bit = 1; bit < 128; bit *= 2) sum += odd[bit] % 2 * bit
    return sprintf("%02X", sum)
}

function is_number(text) { return text ~ /^-?[0-9]+(\.[0-9]+)?$/ }

function is_angle(angle, letter, letters) {
    return is_number(angle) && angle % 100 < 60 && length(letter) == 1 && index(letters, letter)
}

BEGIN { for (i = 32; i < 127; i++) code[sprintf("%c", i)] = i }

match($0, /\$[A-Z][A-Z]GGA,/) {
    sentence = substr($0, RSTART)
    sub(/\r$/, "", sentence)
    has_sum = split(substr(sentence, 2), part, "*") > 1
    count = split(part[1], field, ",")
    if (has_sum && toupper(substr(part[2], 1, 2)) != checksum(part[1]))
        print "#ERR gga.awk: the checksum is wrong: " sentence
    else if (field[7] == "0")
        print "# no fix: " sentence
    else if (count < 13 || !is_angle(field[3], field[4], "NS") || !is_angle(field[5], field[6], "EW") ||
             !is_number(field[10]) || !is_number(field[12]))
        print "#ERR gga.awk: an angle, the height or the separation is missing: " sentence
    else
        printf "%s:%s:%s %.10f %.10f %.4f\n", substr(field[2], 1, 2), substr(field[2], 3, 2), substr(field[2], 5),
            degrees(field[3], field[4]), degrees(field[5], field[6]), field[10] + field[12]
}
