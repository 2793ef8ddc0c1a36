/* The checksum SHA-256, of FIPS 180-4. */
#ifndef TEXT_SHA256_H
#define TEXT_SHA256_H

#include "text/span.h"

#include <stdint.h>

enum { SHA256_BLOCK = 64, SHA256_DIGITS = 64 };

struct sha256 {
    uint32_t state[8];
    uint64_t length; /* in bytes */
    unsigned char waiting[SHA256_BLOCK];
    bool is_tuned;
};

struct sha256_text {
    char text[SHA256_DIGITS + 1];
};

struct sha256 sha256_start(void);
void sha256_add(struct sha256 *sum, struct span bytes);

/* Of the bytes so far, in small hexadecimal digits. */
struct sha256_text sha256_text(struct sha256 sum);

#endif
