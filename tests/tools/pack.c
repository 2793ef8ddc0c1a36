/* usage: pack big|little
 *
 * Turns words on standard input into the bytes of a grid file: i:7 is a 4-byte integer, f:1.5 a
 * float, d:1.5 a double, and s:TEXT eight characters. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void put_bits(uint64_t bits, int bytes, bool big_endian)
{
    for (int i = 0; i < bytes; i++)
        putchar((int)(bits >> 8 * (big_endian ? bytes - 1 - i : i) & 0xFF));
}

int main(int argc, char **argv)
{
    const bool big_endian = argc > 1 && strcmp(argv[1], "big") == 0;
    for (char word[64] = ""; scanf("%63s", word) == 1;) {
        const union {
            double number;
            uint64_t bits;
        } wide = {strtod(word + 2, NULL)};
        const union {
            float number;
            uint32_t bits;
        } narrow = {(float)wide.number};
        if (word[0] == 's')
            printf("%-8.8s", word + 2);
        else if (word[0] == 'd')
            put_bits(wide.bits, 8, big_endian);
        else
            put_bits(word[0] == 'f' ? narrow.bits : (uint64_t)strtoll(word + 2, NULL, 10), 4,
                     big_endian);
    }
    return fclose(stdout) != 0;
}
