#include "text/characters.h"

size_t utf8_length(struct span text, uint32_t *code)
{
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)text.start;
    *code = bytes[0];
    if (bytes[0] < 0x80)
        return 1;
    const size_t length = bytes[0] >= 0xF0 ? 4 : bytes[0] >= 0xE0 ? 3 : 2;
    if (bytes[0] < 0xC2 || bytes[0] > 0xF4 || span_length(text) < length)
        return 0;
    *code &= 0x7FU >> length;
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return 0;
        *code = *code << 6 | (bytes[i] & 0x3FU);
    }
    const bool surrogate = *code >= 0xD800 && *code <= 0xDFFF;
    return *code < least[length] || *code > 0x10FFFF || surrogate ? 0 : length;
}

/* Bytes of a two-byte code page may pass for UTF-8 by chance, and the count is then out of step.
 * An A0 after them is the end of a character, and no no-break space. */
size_t character_length(struct span text)
{
    uint32_t code;
    size_t length = utf8_length(text, &code);
    if (length == 0)
        length = span_length(text) > 1 && !is_ascii(text.start[1]) ? 2 : 1;
    return length + (length > 1 && span_length(text) > length && text.start[length] == '\xA0');
}

size_t space_length(struct span text)
{
    if (span_is_empty(text) || is_ascii(*text.start))
        return !span_is_empty(text) && *text.start == ' ';
    /* Before a letter, A0 may as well open a two-byte character as be Latin-1's no-break space. */
    if (*text.start == '\xA0')
        return span_length(text) == 1 || text.start[1] == '\xA0' ||
               (is_ascii(text.start[1]) && !is_letter(text.start[1])) ||
               is_one_of(text.start[1], "NSEW");
    return !is_one_of(*text.start, "\xC2\xE2\xE3\xA1")
               ? 0
               : span_prefix(text, "\u00A0|\u202F|\u3000|\xA1\xA1");
}

size_t comma_length(struct span text)
{
    if (span_is_empty(text) || is_ascii(*text.start))
        return !span_is_empty(text) && *text.start == ',';
    return !is_one_of(*text.start, "\xEF\xA3") ? 0 : span_prefix(text, "\uFF0C|\xA3\xAC");
}

size_t minus_length(struct span text)
{
    if (span_is_empty(text) || is_ascii(*text.start))
        return !span_is_empty(text) && *text.start == '-';
    return !is_one_of(*text.start, "\xE2\xEF\xA3")
               ? 0
               : span_prefix(text, "\u2212|\u2013|\uFF0D|\xA3\xAD");
}

size_t display_width(struct span text)
{
    size_t width = 0;
    while (!span_is_empty(text)) {
        uint32_t code;
        const size_t length = utf8_length(text, &code);
        const bool wide = (code >= 0x2E80 && code <= 0xD7A3) || (code >= 0xFF01 && code <= 0xFF60);
        width += length && wide ? 2 : 1;
        text.start += length ? length : 1;
    }
    return width;
}
