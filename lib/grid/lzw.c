/* LZW compression, as in section 13 of TIFF 6.0. */
#include "grid/tiff.h"

enum { CLEAR = 256, END = 257, FIRST_FREE = 258, CODES = 4096 };

/* The string of a code is always somewhere in the output already. */
struct string {
    size_t start, length;
};

const char *lzw_expand(struct bytes in, unsigned char *out, size_t room, size_t *length)
{
    static struct string strings[CODES];
    struct string last = {0, 0};
    unsigned bits = 0, count = 0, free_code = FIRST_FREE;
    size_t next = 0;
    for (*length = 0;; *length += last.length) {
        /* The last string and the next byte get a code, and the width grows one code early. */
        if (last.length > 0 && free_code < CODES)
            strings[free_code++] = (struct string){last.start, last.length + 1};
        const unsigned width = 9U + (free_code >= 512) + (free_code >= 1024) + (free_code >= 2048);
        for (; count < width && next < in.size; count += 8)
            bits = (bits & 0xFFFF) << 8 | in.start[next++];
        /* Some writers leave the last code out. */
        const unsigned code = count < width ? END : bits >> (count -= width) & ((1U << width) - 1);
        if (code == END)
            return NULL;
        if (code >= free_code || (next == 2 && code != CLEAR))
            return "an LZW code is invalid";
        last = (struct string){*length, code == CLEAR  ? 0
                                        : code < CLEAR ? 1
                                                       : strings[code].length};
        free_code = code == CLEAR ? FIRST_FREE : free_code;
        if (last.length > room - *length)
            return "the LZW data are longer than their tile";
        for (size_t i = 0; i < last.length; i++)
            out[last.start + i] = code < CLEAR ? (unsigned char)code : out[strings[code].start + i];
    }
}
