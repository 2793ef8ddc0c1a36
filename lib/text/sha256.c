#include "text/sha256.h"

#include "geodesy/tuning.h"

/* The first 32 bits of the fractions of the cube roots of the first primes. */
static const uint32_t ROUND_CONSTANTS[64] = {
    0x428a2f98, 0x71374491, 0xb5c0fbcf, 0xe9b5dba5, 0x3956c25b, 0x59f111f1, 0x923f82a4, 0xab1c5ed5,
    0xd807aa98, 0x12835b01, 0x243185be, 0x550c7dc3, 0x72be5d74, 0x80deb1fe, 0x9bdc06a7, 0xc19bf174,
    0xe49b69c1, 0xefbe4786, 0x0fc19dc6, 0x240ca1cc, 0x2de92c6f, 0x4a7484aa, 0x5cb0a9dc, 0x76f988da,
    0x983e5152, 0xa831c66d, 0xb00327c8, 0xbf597fc7, 0xc6e00bf3, 0xd5a79147, 0x06ca6351, 0x14292967,
    0x27b70a85, 0x2e1b2138, 0x4d2c6dfc, 0x53380d13, 0x650a7354, 0x766a0abb, 0x81c2c92e, 0x92722c85,
    0xa2bfe8a1, 0xa81a664b, 0xc24b8b70, 0xc76c51a3, 0xd192e819, 0xd6990624, 0xf40e3585, 0x106aa070,
    0x19a4c116, 0x1e376c08, 0x2748774c, 0x34b0bcb5, 0x391c0cb3, 0x4ed8aa4a, 0x5b9cca4f, 0x682e6ff3,
    0x748f82ee, 0x78a5636f, 0x84c87814, 0x8cc70208, 0x90befffa, 0xa4506ceb, 0xbef9a3f7, 0xc67178f2};

INLINE uint32_t rotate(uint32_t word, int by)
{
    return word >> by | word << (32 - by);
}

static void add_block(uint32_t state[8], const unsigned char *block)
{
    uint32_t w[64];
    uint32_t a = state[0], b = state[1], c = state[2], d = state[3], e = state[4], f = state[5],
             g = state[6], h = state[7];
    for (int t = 0; t < 16; t++, block += 4)
        w[t] = (uint32_t)block[0] << 24 | (uint32_t)block[1] << 16 | (uint32_t)block[2] << 8 |
               block[3];
    for (int t = 16; t < 64; t++)
        w[t] = w[t - 16] + (rotate(w[t - 15], 7) ^ rotate(w[t - 15], 18) ^ w[t - 15] >> 3) +
               w[t - 7] + (rotate(w[t - 2], 17) ^ rotate(w[t - 2], 19) ^ w[t - 2] >> 10);
    for (int t = 0; t < 64; t++) {
        const uint32_t choice = (e & f) ^ (~e & g), majority = (a & b) ^ (a & c) ^ (b & c);
        const uint32_t t1 =
            h + (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + choice + ROUND_CONSTANTS[t] + w[t];
        const uint32_t t2 = (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + majority;
        h = g, g = f, f = e, e = d + t1, d = c, c = b, b = a, a = t1 + t2;
    }
    const uint32_t worked[] = {a, b, c, d, e, f, g, h};
    for (int i = 0; i < 8; i++)
        state[i] += worked[i];
}

#if defined(__GNUC__) && defined(__x86_64__)
#include <immintrin.h>

/* The same by the processor's own instructions. They hold the state as a b e f and c d g h, and
 * `w` has the last 16 words of the schedule. */
__attribute__((target("sha,ssse3"))) static void
add_blocks_tuned(uint32_t state[8], const unsigned char *block, size_t count)
{
    const __m128i big_endian = _mm_set_epi8(12, 13, 14, 15, 8, 9, 10, 11, 4, 5, 6, 7, 0, 1, 2, 3);
    uint32_t halves[2][4] = {{state[5], state[4], state[1], state[0]},
                             {state[7], state[6], state[3], state[2]}};
    __m128i abef, cdgh, w[4], constants;
    memcpy(&abef, halves[0], sizeof abef);
    memcpy(&cdgh, halves[1], sizeof cdgh);
    for (; count > 0; count--, block += SHA256_BLOCK) {
        const __m128i abef_before = abef, cdgh_before = cdgh;
        memcpy(w, block, sizeof w);
#pragma GCC unroll 16
        for (size_t i = 0; i < 16; i++) {
            if (i < 4) {
                w[i] = _mm_shuffle_epi8(w[i], big_endian);
            } else {
                const __m128i latest = w[(i + 3) % 4],
                              older = _mm_add_epi32(_mm_sha256msg1_epu32(w[i % 4], w[(i + 1) % 4]),
                                                    _mm_alignr_epi8(latest, w[(i + 2) % 4], 4));
                w[i % 4] = _mm_sha256msg2_epu32(older, latest);
            }
            memcpy(&constants, ROUND_CONSTANTS + 4 * i, sizeof constants);
            const __m128i four_words = _mm_add_epi32(w[i % 4], constants);
            cdgh = _mm_sha256rnds2_epu32(cdgh, abef, four_words);
            abef = _mm_sha256rnds2_epu32(abef, cdgh, _mm_srli_si128(four_words, 8));
        }
        abef = _mm_add_epi32(abef, abef_before);
        cdgh = _mm_add_epi32(cdgh, cdgh_before);
    }
    memcpy(halves[0], &abef, sizeof abef);
    memcpy(halves[1], &cdgh, sizeof cdgh);
    for (int i = 0; i < 8; i++)
        state[i] = halves[i / 2 % 2][3 - i % 2 - i / 4 * 2];
}
#endif

static void add_blocks(struct sha256 *sum, const unsigned char *blocks, size_t count)
{
#if defined(__GNUC__) && defined(__x86_64__)
    if (sum->is_tuned) {
        add_blocks_tuned(sum->state, blocks, count);
        return;
    }
#endif
    for (size_t i = 0; i < count; i++)
        add_block(sum->state, blocks + i * SHA256_BLOCK);
}

/* The state starts as the fractions of the square roots of the first primes. */
struct sha256 sha256_start(void)
{
    return (struct sha256){{0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a, 0x510e527f, 0x9b05688c,
                            0x1f83d9ab, 0x5be0cd19},
                           .is_tuned = machine_path() == PATH_TUNED && cpu_has_sha256()};
}

void sha256_add(struct sha256 *sum, struct span bytes)
{
    while (!span_is_empty(bytes)) {
        const size_t held = sum->length % SHA256_BLOCK, left = span_length(bytes);
        size_t taken = left - left % SHA256_BLOCK;
        if (held == 0 && taken > 0) {
            add_blocks(sum, (const unsigned char *)bytes.start, taken / SHA256_BLOCK);
        } else {
            taken = left < SHA256_BLOCK - held ? left : SHA256_BLOCK - held;
            memcpy(sum->waiting + held, bytes.start, taken);
            add_blocks(sum, sum->waiting, (held + taken) / SHA256_BLOCK);
        }
        sum->length += taken;
        bytes.start += taken;
    }
}

/* A set bit, zeros, and the length in bits fill the last block. */
struct sha256_text sha256_text(struct sha256 sum)
{
    unsigned char end[SHA256_BLOCK + 8] = {0x80};
    const size_t count = SHA256_BLOCK - (sum.length + 8) % SHA256_BLOCK + 8;
    struct sha256_text digits = {""};
    for (size_t i = 0; i < 8; i++)
        end[count - 1 - i] = (unsigned char)(sum.length * 8 >> 8 * i);
    sha256_add(&sum, (struct span){(const char *)end, (const char *)end + count});
    for (int i = 0; i < SHA256_DIGITS; i++)
        digits.text[i] = "0123456789abcdef"[sum.state[i / 8] >> (28 - i % 8 * 4) & 15];
    return digits;
}
