#include "text/encoding.h"

#include <stdint.h>

enum { HEAD_BYTES = 64, REPLACEMENT = 0xFFFD };

static bool is_text_byte(char c)
{
    return (c >= ' ' && c <= '~') || is_one_of(c, "\t\r\n");
}

/* With no mark, UTF-16 shows as ASCII characters with a zero byte each. Noise may have a few. */
static enum encoding unmarked(struct span head, size_t first_zero, bool whole, bool may_be_noise)
{
    const size_t unit = first_zero - first_zero % 2, low = 1 - first_zero % 2;
    const size_t wanted = may_be_noise ? 4 : unit > 0 ? 2 : 1;
    if (span_length(head) < unit + 2 * (wanted > 2 ? wanted : 2))
        return whole ? ENCODING_BYTES : ENCODING_UNDECIDED;
    for (const char *p = head.start + unit; p < head.start + unit + 2 * wanted; p += 2)
        if (!is_text_byte(p[low]) || p[1 - low])
            return ENCODING_BYTES;
    return low ? ENCODING_UTF16_BE : ENCODING_UTF16_LE;
}

enum encoding encoding_detect(struct span head, bool whole, bool may_be_noise)
{
    if (span_starts_with(head, "\xFF\xFE"))
        return ENCODING_UTF16_LE;
    if (span_starts_with(head, "\xFE\xFF"))
        return ENCODING_UTF16_BE;
    for (size_t i = 0; i < span_length(head); i++) {
        if (head.start[i] == '\0')
            return unmarked(head, i, whole, may_be_noise);
        if (i == HEAD_BYTES || (i > 0 && is_one_of(head.start[i], "\r\n")))
            return ENCODING_BYTES;
    }
    return whole ? ENCODING_BYTES : ENCODING_UNDECIDED;
}

bool is_noise(struct span text)
{
    bool found = false;
    for (const char *p = text.start; p < text.end; p++)
        found |= (unsigned char)*p < '\t' || (*p > '\r' && *p < '\x1A');
    return found;
}

const char *encoding_foreign_format(struct span head)
{
    if (span_prefix(head, "PK\x03\x04|\xD0\xCF\x11\xE0"))
        return "this is a spreadsheet workbook (xlsx, xls, ods) or an archive; save it as CSV";
    if (span_prefix(head, "\x1F\x8B|\xFD\x37zXZ|\x28\xB5\x2F\xFD"))
        return "this is a compressed file; unpack it into the pipe, for example with gzip -dc";
    if (span_starts_with(head, "LASF"))
        return "this is a binary LAS point cloud; export it as text first";
    if (span_starts_with(head, "%PDF-"))
        return "this is a PDF document; export the points as text";
    return NULL;
}

static uint32_t unit_at(enum encoding encoding, const char *p)
{
    const uint32_t first = (unsigned char)p[0], second = (unsigned char)p[1];
    return encoding == ENCODING_UTF16_LE ? second << 8 | first : first << 8 | second;
}

static char *put_utf8(char *out, uint32_t code)
{
    static const uint32_t lead[] = {0, 0xC0, 0xE0, 0xF0};
    const int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    *out++ = (char)(lead[more] | code >> 6 * more);
    for (int i = more - 1; i >= 0; i--)
        *out++ = (char)(0x80 | (code >> 6 * i & 0x3F));
    return out;
}

char *utf16_decode(enum encoding *encoding, struct span *raw, bool last, char *out)
{
    while (span_length(*raw) >= 2) {
        uint32_t code = unit_at(*encoding, raw->start);
        if (code >= 0xD800 && code < 0xDC00) {
            if (span_length(*raw) < 4)
                break;
            const uint32_t low = unit_at(*encoding, raw->start + 2);
            if (low >= 0xDC00 && low < 0xE000) {
                code = 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
                raw->start += 2;
            }
        } else if (code == 0xFFFE) {
            /* The mark of a joined file in the other byte order. */
            *encoding = *encoding == ENCODING_UTF16_LE ? ENCODING_UTF16_BE : ENCODING_UTF16_LE;
            code = 0xFEFF;
        }
        raw->start += 2;
        out = put_utf8(out, code >= 0xD800 && code < 0xE000 ? REPLACEMENT : code);
    }
    if (last && !span_is_empty(*raw)) {
        raw->start = raw->end;
        out = put_utf8(out, REPLACEMENT);
    }
    return out;
}
