/* The zlib format (RFC 1950) around Deflate (RFC 1951). */
#include "grid/tiff.h"

enum { LONGEST_CODE = 15, QUICK_BITS = 10, LITERALS = 288, DISTANCES = 32, END_OF_BLOCK = 256 };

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

struct code {
    uint16_t
        quick[1 << QUICK_BITS]; /* by the next bits: 16 times the symbol, plus its length; or 0 */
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

INLINE unsigned reverse_bits(unsigned value, unsigned length)
{
    unsigned bits = 0;
    for (; length > 0; length--, value >>= 1)
        bits = bits << 1 | (value & 1);
    return bits;
}

/* False if the lengths ask for more codes than there are. */
static bool code_build(struct code *code, const unsigned char *lengths, unsigned count)
{
    unsigned next_value[LONGEST_CODE + 1], next_place[LONGEST_CODE + 1];
    memset(code, 0, sizeof *code);
    for (unsigned symbol = 0; symbol < count; symbol++)
        code->of_length[lengths[symbol]]++;
    for (unsigned length = 1, value = 0, place = 0; length <= LONGEST_CODE; length++, value <<= 1) {
        next_value[length] = value;
        next_place[length] = place;
        value += code->of_length[length];
        place += code->of_length[length];
        if (value > 1U << length)
            return false;
    }
    for (unsigned symbol = 0; symbol < count; symbol++) {
        const unsigned length = lengths[symbol];
        if (length == 0)
            continue;
        code->symbols[next_place[length]++] = (uint16_t)symbol;
        for (unsigned bits = reverse_bits(next_value[length]++, length);
             length <= QUICK_BITS && bits < 1 << QUICK_BITS; bits += 1U << length)
            code->quick[bits] = (uint16_t)(symbol << 4 | length);
    }
    return true;
}

/* Returns LITERALS, which is no symbol, for bits that are no code. */
INLINE unsigned decode(struct stream *s, const struct code *code)
{
    const unsigned quick = code->quick[s->bits & ((1 << QUICK_BITS) - 1)];
    if (quick) {
        take(s, quick & 15);
        return quick >> 4;
    }
    for (unsigned length = 1, rank = 0, passed = 0; length <= LONGEST_CODE; length++) {
        rank = rank << 1 | take(s, 1);
        if (rank < code->of_length[length])
            return code->symbols[passed + rank];
        rank -= code->of_length[length];
        passed += code->of_length[length];
    }
    return LITERALS;
}

/* Lengths and distances come in groups of `per_group` symbols, each group with one extra bit more.
 */
INLINE size_t with_extra_bits(struct stream *s, unsigned symbol, unsigned per_group)
{
    const unsigned extra = symbol < 2 * per_group ? 0 : symbol / per_group - 1;
    return ((size_t)(symbol - extra * per_group) << extra) + take(s, extra);
}

/* Returns the symbol that ends them, which is a literal only if there is no room for it. */
INLINE unsigned copy_literals(struct stream *s, const struct code *literals)
{
    for (;;) {
        refill(s);
        for (int i = 0; i < REFILLED_BITS / LONGEST_CODE; i++) {
            const unsigned symbol = decode(s, literals);
            if (symbol >= END_OF_BLOCK || s->length == s->room)
                return symbol;
            s->out[s->length++] = (unsigned char)symbol;
        }
    }
}

/* For speed it copies whole words, so it may write past the match, but never past the room. */
INLINE void copy_match(struct stream *s, size_t length, size_t distance)
{
    enum { WORD = 8 };
    size_t at = s->length;
    s->length += length;
    for (; distance >= WORD && at < s->length && at + WORD <= s->room; at += WORD)
        memcpy(s->out + at, s->out + at - distance, WORD);
    for (; at < s->length; at++)
        s->out[at] = s->out[at - distance];
}

static const char *copy_coded(struct stream *stream, const struct code *literals,
                              const struct code *distances)
{
    struct stream s = *stream;
    for (;;) {
        const unsigned symbol = copy_literals(&s, literals);
        if (symbol <= END_OF_BLOCK || symbol > 285) {
            *stream = s;
            if (symbol == END_OF_BLOCK)
                return NULL;
            return symbol < END_OF_BLOCK ? TOO_LONG : BAD_CODE;
        }
        refill(&s);
        const size_t length = symbol == 285 ? 258 : 3 + with_extra_bits(&s, symbol - 257, 4);
        const unsigned how_far = decode(&s, distances);
        const size_t distance = how_far < 30 ? 1 + with_extra_bits(&s, how_far, 2) : SIZE_MAX;
        if (distance > s.length || length > s.room - s.length)
            return distance > s.length ? BAD_CODE : TOO_LONG;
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
    if (!code_build(distances, lengths, sizeof order))
        return false;
    for (unsigned at = 0, run; at < count; at += run) {
        refill(s);
        const unsigned symbol = decode(s, distances);
        run = take_run(s, symbol);
        if (symbol > MANY_ZEROS || (symbol == REPEAT && at == 0) || run > count - at)
            return false;
        const unsigned length = symbol < REPEAT ? symbol : 0;
        memset(lengths + at, symbol == REPEAT ? lengths[at - 1] : (int)length, run);
    }
    return code_build(literals, lengths, literal_count) &&
           code_build(distances, lengths + literal_count, count - literal_count);
}

static bool set_fixed_codes(struct code *literals, struct code *distances)
{
    unsigned char lengths[LITERALS + DISTANCES];
    /* RFC 1951, section 3.2.6. */
    memset(lengths, 8, LITERALS);
    memset(lengths + 144, 9, 256 - 144);
    memset(lengths + 256, 7, 280 - 256);
    memset(lengths + LITERALS, 5, DISTANCES);
    return code_build(literals, lengths, LITERALS) &&
           code_build(distances, lengths + LITERALS, DISTANCES);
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
