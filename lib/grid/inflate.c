/* The zlib format (RFC 1950) around Deflate (RFC 1951). */
#include "grid/tiff.h"

enum { LONGEST_CODE = 15, QUICK_BITS = 11, LITERALS = 288, DISTANCES = 32, END_OF_BLOCK = 256 };

static const char BAD_CODE[] = "a Deflate code is invalid",
                  TOO_LONG[] = "the Deflate data are longer than their tile",
                  TOO_SHORT[] = "the Deflate data end too soon";

struct stream {
    struct bytes in;
    size_t next; /* may pass the end: zeros are read there, and noticed later */
    uint64_t bits;
    unsigned count;
    unsigned char *out;
    size_t length, room;
};

/* What a code stands for. A length or a distance has extra bits, which are added to the number. */
struct meaning {
    uint8_t bits; /* of the code and the extra ones together */
    uint8_t sort; /* one of those below; for a length or a distance, the bits of the code alone */
    uint16_t number;
};

enum { NO_CODE = LONGEST_CODE + 1, LONG_CODE, LITERAL, LAST };

enum alphabet { OF_LITERALS, OF_DISTANCES, OF_CODE_LENGTHS };

struct code {
    struct meaning quick[1 << QUICK_BITS]; /* by the next bits */
    enum alphabet alphabet;
    uint16_t of_length[LONGEST_CODE + 1];
    uint16_t symbols[LITERALS]; /* in the order of their codes */
};

enum { REFILLED_BITS = 56 }; /* at least */

INLINE void refill(struct stream *s)
{
    if (s->next + 8 <= s->in.size) {
        s->bits |= binary_long(s->in.start + s->next, false) << s->count;
        s->next += (63 - s->count) / 8;
        s->count |= REFILLED_BITS;
    }
    for (; s->count < REFILLED_BITS; s->count += 8, s->next++)
        s->bits |= (uint64_t)(s->next < s->in.size ? s->in.start[s->next] : 0) << s->count;
}

INLINE unsigned take(struct stream *s, unsigned count)
{
    const unsigned value = (unsigned)(s->bits & (((uint64_t)1 << count) - 1));
    s->bits >>= count;
    s->count -= count;
    return value;
}

INLINE size_t bytes_used(const struct stream *s)
{
    return s->next - s->count / 8;
}

/* Lengths and distances come in groups of `per_group` symbols, and each group has one extra bit
 * more. */
static struct meaning grouped(unsigned symbol, unsigned per_group, unsigned least, unsigned length)
{
    const unsigned extra = symbol < 2 * per_group ? 0 : symbol / per_group - 1;
    return (struct meaning){(uint8_t)(length + extra), (uint8_t)length,
                            (uint16_t)(least + ((symbol - extra * per_group) << extra))};
}

/* RFC 1951, section 3.2.5. */
static struct meaning meaning_of(enum alphabet alphabet, unsigned symbol, unsigned length)
{
    if (alphabet == OF_DISTANCES)
        return symbol < 30 ? grouped(symbol, 2, 1, length) : (struct meaning){0, NO_CODE, 0};
    if (symbol <= END_OF_BLOCK)
        return (struct meaning){(uint8_t)length, symbol < END_OF_BLOCK ? LITERAL : LAST,
                                (uint16_t)symbol};
    if (symbol == 285)
        return grouped(0, 4, 258, length);
    return symbol < 285 ? grouped(symbol - 257, 4, 3, length) : (struct meaning){0, NO_CODE, 0};
}

/* Codes count upwards, but their bits come in the other order. */
INLINE unsigned next_code(unsigned reversed, unsigned length)
{
    unsigned bit = 1U << (length - 1);
    for (; reversed & bit; bit >>= 1)
        reversed ^= bit;
    return reversed | bit;
}

/* The table doubles with each length, because a shorter code does not depend on the later bits. */
static void fill_quick(struct code *code)
{
    code->quick[0] = (struct meaning){0, LONG_CODE, 0};
    for (unsigned length = 1, bits = 0, place = 0; length <= QUICK_BITS; length++) {
        const size_t half = (size_t)1 << (length - 1);
        memcpy(code->quick + half, code->quick, half * sizeof *code->quick);
        for (unsigned i = 0; i < code->of_length[length]; i++, bits = next_code(bits, length))
            code->quick[bits] = meaning_of(code->alphabet, code->symbols[place++], length);
    }
}

/* False if the lengths ask for more codes than there are. */
static bool code_build(struct code *code, enum alphabet alphabet, const unsigned char *lengths,
                       unsigned count)
{
    unsigned next_place[LONGEST_CODE + 1];
    code->alphabet = alphabet;
    memset(code->of_length, 0, sizeof code->of_length);
    for (unsigned symbol = 0; symbol < count; symbol++)
        code->of_length[lengths[symbol]]++;
    for (unsigned length = 1, used = 0, place = 0; length <= LONGEST_CODE; length++, used <<= 1) {
        next_place[length] = place;
        used += code->of_length[length];
        place += code->of_length[length];
        if (used > 1U << length)
            return false;
    }
    for (unsigned symbol = 0; symbol < count; symbol++)
        if (lengths[symbol] > 0)
            code->symbols[next_place[lengths[symbol]]++] = (uint16_t)symbol;
    fill_quick(code);
    return true;
}

/* The plain way, one bit at a time. */
NOINLINE static struct meaning find_long_code(const struct code *code, uint64_t bits)
{
    for (unsigned length = 1, rank = 0, passed = 0; length <= LONGEST_CODE; length++, bits >>= 1) {
        rank = rank << 1 | (bits & 1);
        if (rank < code->of_length[length])
            return meaning_of(code->alphabet, code->symbols[passed + rank], length);
        rank -= code->of_length[length];
        passed += code->of_length[length];
    }
    return (struct meaning){0, NO_CODE, 0};
}

INLINE struct meaning peek(const struct stream *s, const struct code *code)
{
    return code->quick[s->bits & ((1U << QUICK_BITS) - 1)];
}

INLINE struct meaning decode(const struct stream *s, const struct code *code)
{
    const struct meaning quick = peek(s, code);
    return quick.sort == LONG_CODE ? find_long_code(code, s->bits) : quick;
}

INLINE size_t take_number(struct stream *s, struct meaning meaning)
{
    return meaning.number + (take(s, meaning.bits) >> meaning.sort);
}

/* Those that the quick table has, while there is room for all that one refill may hold. */
INLINE void copy_literals(struct stream *s, const struct code *literals)
{
    enum { IN_A_REFILL = 4 };
    refill(s);
    struct meaning next = peek(s, literals);
    for (; s->room - s->length >= IN_A_REFILL; refill(s))
        for (int i = 0; i < IN_A_REFILL; i++) {
            if (next.sort != LITERAL)
                return;
            take(s, next.bits);
            s->out[s->length++] = (unsigned char)next.number;
            next = peek(s, literals);
        }
}

/* For speed it copies whole words, so it may write past the match, but never past the room. */
INLINE void copy_match(struct stream *s, size_t length, size_t distance)
{
    enum { WORD = 8, TWO_WORDS = 16 };
    unsigned char *to = s->out + s->length, *const end = to + length;
    const bool has_room = s->room - s->length >= length + TWO_WORDS;
    s->length += length;
    if (has_room && distance >= WORD) {
        do {
            memcpy(to, to - distance, WORD);
            memcpy(to + WORD, to + WORD - distance, WORD);
        } while ((to += TWO_WORDS) < end);
    } else if (has_room && length > TWO_WORDS) {
        /* A short pattern repeats. */
        unsigned char word[WORD];
        for (size_t i = 0; i < WORD; i++)
            word[i] = to[i] = *(to + i - distance);
        for (const size_t step = WORD - WORD % distance; (to += step) < end;)
            memcpy(to, word, WORD);
    } else {
        for (; to < end; to++)
            *to = *(to - distance);
    }
}

static const char *copy_coded(struct stream *stream, const struct code *literals,
                              const struct code *distances)
{
    struct stream s = *stream;
    for (;;) {
        copy_literals(&s, literals);
        refill(&s);
        const struct meaning first = decode(&s, literals);
        if (first.sort > LONGEST_CODE) {
            take(&s, first.bits);
            if (first.sort == LITERAL && s.length < s.room) {
                s.out[s.length++] = (unsigned char)first.number;
                continue;
            }
            *stream = s;
            return first.sort == LAST ? NULL : first.sort == LITERAL ? TOO_LONG : BAD_CODE;
        }
        const size_t length = take_number(&s, first);
        const struct meaning second = decode(&s, distances);
        const size_t distance = take_number(&s, second);
        if (second.sort == NO_CODE || distance > s.length)
            return BAD_CODE;
        if (length > s.room - s.length)
            return TOO_LONG;
        copy_match(&s, length, distance);
    }
}

static const char *copy_stored(struct stream *s)
{
    const size_t at = bytes_used(s) + 4;
    if (at > s->in.size)
        return TOO_SHORT;
    const size_t length = binary_short(s->in.start + at - 4, false);
    if (length + binary_short(s->in.start + at - 2, false) != 0xFFFF)
        return BAD_CODE;
    if (length > s->in.size - at || length > s->room - s->length)
        return length > s->in.size - at ? TOO_SHORT : TOO_LONG;
    memcpy(s->out + s->length, s->in.start + at, length);
    s->length += length;
    s->next = at + length;
    s->bits = s->count = 0;
    return NULL;
}

/* The symbols below these are lengths. */
enum { REPEAT = 16, FEW_ZEROS = 17, MANY_ZEROS = 18 };

static unsigned take_run(struct stream *s, unsigned symbol)
{
    if (symbol < REPEAT)
        return 1;
    if (symbol == REPEAT)
        return 3 + take(s, 2);
    return symbol == FEW_ZEROS ? 3 + take(s, 3) : 11 + take(s, 7);
}

/* The lengths of the two codes are themselves coded, with symbols for runs. */
static bool read_codes(struct stream *s, struct code *literals, struct code *distances)
{
    static const unsigned char order[] = {16, 17, 18, 0, 8,  7, 9,  6, 10, 5,
                                          11, 4,  12, 3, 13, 2, 14, 1, 15};
    unsigned char lengths[LITERALS + DISTANCES] = {0};
    const unsigned literal_count = 257 + take(s, 5), count = literal_count + 1 + take(s, 5);
    for (unsigned i = 0, given = 4 + take(s, 4); i < given; i++) {
        refill(s);
        lengths[order[i]] = (unsigned char)take(s, 3);
    }
    if (!code_build(distances, OF_CODE_LENGTHS, lengths, sizeof order))
        return false;
    for (unsigned at = 0, run; at < count; at += run) {
        refill(s);
        const struct meaning meaning = decode(s, distances);
        const unsigned symbol = meaning.number;
        take(s, meaning.bits);
        run = take_run(s, symbol);
        if (meaning.sort != LITERAL || (symbol == REPEAT && at == 0) || run > count - at)
            return false;
        const unsigned length = symbol < REPEAT ? symbol : 0;
        memset(lengths + at, symbol == REPEAT ? lengths[at - 1] : (int)length, run);
    }
    return code_build(literals, OF_LITERALS, lengths, literal_count) &&
           code_build(distances, OF_DISTANCES, lengths + literal_count, count - literal_count);
}

static bool set_fixed_codes(struct code *literals, struct code *distances)
{
    unsigned char lengths[LITERALS + DISTANCES];
    /* RFC 1951, section 3.2.6. */
    memset(lengths, 8, LITERALS);
    memset(lengths + 144, 9, 256 - 144);
    memset(lengths + 256, 7, 280 - 256);
    memset(lengths + LITERALS, 5, DISTANCES);
    return code_build(literals, OF_LITERALS, lengths, LITERALS) &&
           code_build(distances, OF_DISTANCES, lengths + LITERALS, DISTANCES);
}

/* `low` sums the bytes, and `high` sums each value of `low`. So a byte counts in `high` once for
 * each place from its own on, and in that form the loop vectorises. */
static uint32_t adler32(const unsigned char *bytes, size_t size)
{
    enum { PRIME = 65521, BEFORE_OVERFLOW = 5552 };
    uint32_t low = 1, high = 0;
    for (size_t at = 0; at < size; low %= PRIME, high %= PRIME) {
        uint16_t places = (uint16_t)(size - at < BEFORE_OVERFLOW ? size - at : BEFORE_OVERFLOW);
        high += low * places;
        for (const size_t end = at + places; at < end; at++, places--) {
            low += bytes[at];
            high += (uint32_t)places * bytes[at];
        }
    }
    return high << 16 | low;
}

const char *inflate_zlib(struct bytes in, unsigned char *out, size_t room, size_t *length)
{
    struct stream s = {in, 2, 0, 0, out, 0, room};
    struct code literals, distances;
    if (in.size < 6 || (in.start[0] & 0x8F) != 8 || in.start[1] & 0x20 ||
        binary_short(in.start, true) % 31)
        return "the data do not start as zlib's do";
    for (bool last = false; !last;) {
        refill(&s);
        last = take(&s, 1);
        const unsigned type = take(&s, 2);
        if (type == 3 || (type == 1 && !set_fixed_codes(&literals, &distances)) ||
            (type == 2 && !read_codes(&s, &literals, &distances)))
            return BAD_CODE;
        const char *const problem =
            type == 0 ? copy_stored(&s) : copy_coded(&s, &literals, &distances);
        if (problem || bytes_used(&s) + 4 > in.size)
            return problem ? problem : TOO_SHORT;
    }
    *length = s.length;
    return binary_unsigned(in.start + bytes_used(&s), true) == adler32(out, s.length)
               ? NULL
               : "the zlib checksum is wrong";
}
