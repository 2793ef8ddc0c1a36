/* usage: checksum PIECE
 * Prints the SHA-256 sum of standard input, which it adds in pieces of so many bytes. */
#include "text/sha256.h"

#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv)
{
    static char bytes[1 << 16];
    const size_t piece = argc == 2 ? strtoul(argv[1], NULL, 10) : 0;
    if (piece == 0 || piece > sizeof bytes)
        return 2;
    struct sha256 sum = sha256_start();
    for (size_t count; (count = fread(bytes, 1, piece, stdin)) > 0;)
        sha256_add(&sum, (struct span){bytes, bytes + count});
    return puts(sha256_text(sum).text) < 0;
}
