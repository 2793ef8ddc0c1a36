# The cells into which the Earth is cut, as outlines.c has them, and the spelling of a region.
BEGIN { ROWS_PER_DEGREE = 32; COLUMNS_PER_DEGREE = 50; ROWS = 180 * ROWS_PER_DEGREE; COLUMNS = 360 * COLUMNS_PER_DEGREE }

function ceiling(x) {
    return int(x) + (x > int(x))
}

function clamped(x, most) {
    return x < 0 ? 0 : x > most ? most : x
}

# The first row, or column, whose middle is at or beyond the angle.
function row_from(lat) {
    return clamped(ceiling((lat + 90) * ROWS_PER_DEGREE - 0.5), ROWS)
}

function column_from(lon) {
    return clamped(ceiling((lon + 180) * COLUMNS_PER_DEGREE - 0.5), COLUMNS)
}

function lat_of(row) {
    return (row + 0.5) / ROWS_PER_DEGREE - 90
}

function unaccented(text) {
    gsub(/á|à|ã/, "a", text); gsub(/é|è/, "e", text); gsub(/í/, "i", text); gsub(/ô|ó/, "o", text)
    gsub(/ü|ú/, "u", text); gsub(/ñ/, "n", text); gsub(/ç/, "c", text)
    return text
}
