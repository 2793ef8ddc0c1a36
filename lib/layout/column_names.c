#include "layout/column_names.h"

/* The escaped names are the Chinese ones again, in GBK. */
static const char *const NAMES[ROLE_COUNT] = {
    [ROLE_LAT] =
        "lat|latitude|latitud|latitudine|breite|breitengrad|phi|широта|"
        "纬度|大地纬度|緯度|北纬|"
        "\xCE\xB3\xB6\xC8|\xB4\xF3\xB5\xD8\xCE\xB3\xB6\xC8|\xBE\x95\xB6\xC8|\xB1\xB1\xCE\xB3",
    [ROLE_LON] =
        "lon|long|lng|longitude|longitud|longitudine|laenge|länge|längengrad|"
        "lambda|долгота|"
        "经度|大地经度|經度|东经|"
        "\xBE\xAD\xB6\xC8|\xB4\xF3\xB5\xD8\xBE\xAD\xB6\xC8|\xBD\x9B\xB6\xC8|\xB6\xAB\xBE\xAD",
    [ROLE_EASTING] = "easting|eastings|east|este|est|ost|rechts|rechtswert|ostwert|"
                     "东坐标|横坐标|东|"
                     "\xB6\xAB\xD7\xF8\xB1\xEA|\xBA\xE1\xD7\xF8\xB1\xEA|\xB6\xAB",
    [ROLE_NORTHING] = "northing|northings|north|norte|nord|hoch|hochwert|nordwert|"
                      "北坐标|纵坐标|北|"
                      "\xB1\xB1\xD7\xF8\xB1\xEA|\xD7\xDD\xD7\xF8\xB1\xEA|\xB1\xB1",
    [ROLE_ELLIPSOIDAL] = "hae|hell|"
                         "大地高|椭球高|"
                         "\xB4\xF3\xB5\xD8\xB8\xDF|\xCD\xD6\xC7\xF2\xB8\xDF",
    [ROLE_HEIGHT] =
        "h|height|heights|ht|hgt|alt|altitude|altitud|altura|elev|elevation|ele|"
        "el|rl|level|depth|cota|hoehe|höhe|h\xF6he|"
        "ortho|"
        "高程|高度|海拔|正常高|高|"
        "\xB8\xDF\xB3\xCC|\xB8\xDF\xB6\xC8|\xBA\xA3\xB0\xCE|\xD5\xFD\xB3\xA3\xB8\xDF|\xB8\xDF",
    [ROLE_X] = "x",
    [ROLE_Y] = "y",
    [ROLE_Z] = "z",
    [ROLE_E] = "e",
    [ROLE_N] = "n",
    [ROLE_B] = "b",
    [ROLE_L] = "l",
    [ROLE_EPOCH] = "t|epoch|year|decimalyear|历元",
};

/* Words that may stand beside a name without changing what it names. */
static const char QUALIFIERS[] =
    "m|meter|meters|metre|metres|ft|feet|usft|deg|degree|degrees|dd|dms|rad|grad|gon|dec|decimal|"
    "gps|gnss|wgs|etrs|itrf|nad|cgcs|utm|gk|msl|ecef|geocentric|geodetic|grid|local|global|"
    "coord|coordinate|point|pos|position|old|new|src|dst|source|target|from|to";

static bool is_name_byte(char c)
{
    return is_letter(c) || !is_ascii(c);
}

static enum column_role role_of(struct span core)
{
    for (int role = ROLE_NONE + 1; role < ROLE_COUNT; role++)
        if (span_choice(core, NAMES[role]) >= 0)
            return (enum column_role)role;
    /* "Ellip. Hgt." and "Orth. Height" are spelt in many ways; an antenna's height is none. */
    for (const char *p = core.start; p < core.end; p++) {
        const struct span kind = {core.start, p}, rest = {p, core.end};
        if (span_choice(rest, "h|ht|hgt|height|alt|altitude|elevation") < 0)
            continue;
        if (span_choice(kind, "ell|ellip|ellips|ellipsoid|ellipsoidal") >= 0)
            return ROLE_ELLIPSOIDAL;
        if (span_choice(kind, "orth|ortho|orthom|orthometric|normal") >= 0)
            return ROLE_HEIGHT;
    }
    return ROLE_NONE;
}

/* "X坐标" and "纬度B" hold a letter and a word; the word decides, unless it is just "coordinate".
 */
static enum column_role role_of_mixed(struct span core)
{
    if (span_length(core) < 3 || is_ascii(*core.start) == is_ascii(core.end[-1]))
        return ROLE_NONE;
    const bool letter_first = is_ascii(*core.start);
    const char *const letter = letter_first ? core.start : core.end - 1;
    const struct span word = {core.start + letter_first, core.end - !letter_first};
    const bool is_coordinate = span_choice(word, "坐标|\xD7\xF8\xB1\xEA") >= 0;
    return role_of(is_coordinate ? (struct span){letter, letter + 1} : word);
}

enum column_role column_role(struct span name)
{
    char core[48];
    size_t length = 0;
    while (!span_is_empty(name) && !span_prefix(name, "(|[|（|°|\xA3\xA8")) {
        struct span word = {name.start, name.start};
        while (word.end < name.end && is_name_byte(*word.end) &&
               !span_prefix((struct span){word.end, name.end}, "（|°|\xA3\xA8"))
            word.end++;
        name.start = word.end + span_is_empty(word);
        if (span_is_empty(word) || span_choice(word, QUALIFIERS) >= 0)
            continue;
        if (length + span_length(word) > sizeof core)
            return ROLE_NONE;
        memcpy(core + length, word.start, span_length(word));
        length += span_length(word);
    }
    if (length == 0)
        return ROLE_NONE;
    const struct span text = {core, core + length};
    const enum column_role role = role_of(text);
    return role != ROLE_NONE ? role : role_of_mixed(text);
}

bool column_mentions(struct span name, const char *words)
{
    for (struct span word = {name.start, name.start}; word.start < name.end;
         word.start = word.end) {
        while (word.end < name.end && is_letter(*word.end))
            word.end++;
        if (span_choice(word, words) >= 0)
            return true;
        word.end += word.end < name.end;
    }
    return false;
}
