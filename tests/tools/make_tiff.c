/* Writes a GeoTIFF grid of the numbers on standard input: rows from the north, a number for each
 * band at each node. The words are key=value, as main() and write_directory() ask for them.
 * after=FILE adds an image to that file, and only=data writes the numbers' packed bytes alone.
 * Deflate is gzip's. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MOST_BYTES = 1 << 26, MOST_TILES = 4096, MOST_VALUES = 1 << 22 };

static char **words;
static bool big_endian;
static size_t word, length;
static unsigned char file[MOST_BYTES];

static const char *text(const char *key, const char *fallback)
{
    for (char **p = words; *p; p++)
        if (strncmp(*p, key, strlen(key)) == 0 && (*p)[strlen(key)] == '=')
            return *p + strlen(key) + 1;
    return fallback;
}

static size_t whole(const char *key, const char *fallback)
{
    return strtoul(text(key, fallback), NULL, 10);
}

static void store(unsigned char *out, uint64_t value, size_t size, bool big)
{
    for (size_t i = 0; i < size; i++, value >>= 8)
        out[big ? size - 1 - i : i] = (unsigned char)value;
}

static void put(uint64_t value, size_t size)
{
    store(file + length, value, size, big_endian);
    length += size;
}

static uint64_t bits_of(double value, size_t size, bool is_float)
{
    const union {
        float single;
        uint32_t bits;
    } narrow = {(float)value};
    const union {
        double full;
        uint64_t bits;
    } wide = {value};
    return !is_float ? (uint64_t)(int64_t)value : size == 4 ? narrow.bits : wide.bits;
}

static void put_deflated(const unsigned char *data, size_t size)
{
    char name[] = "tile-XXXXXX", command[64];
    uint32_t low = 1, high = 0;
    const int fd = mkstemp(name);
    snprintf(command, sizeof command, "gzip -n <%s | tail -c +9", name);
    if (fd < 0 || write(fd, data, size) != (ssize_t)size)
        exit(1);
    FILE *const packed = popen(command, "r"); // NOLINT(cert-env33-c)
    if (!packed)
        exit(1);
    /* zlib's head and checksum take the place of gzip's. */
    const size_t count = fread(file + length, 1, MOST_BYTES - length, packed);
    store(file + length, 0x789C, 2, true);
    for (size_t i = 0; i < size; i++)
        high = (high + (low = (low + data[i]) % 65521)) % 65521;
    store(file + length + count - 8, high << 16 | low, 4, true);
    length += count - 4;
    pclose(packed);
    close(fd);
    unlink(name);
}

static void put_code(unsigned code, unsigned next, size_t *bit)
{
    for (int i = 8 + (next >= 512) + (next >= 1024) + (next >= 2048); i >= 0; i--, ++*bit)
        file[length + *bit / 8] |= (unsigned char)((code >> i & 1) << (7 - *bit % 8));
}

static void put_lzw(const unsigned char *data, size_t size)
{
    static uint16_t longer[4096][256];
    unsigned next = 258;
    size_t bit = 0;
    for (size_t i = 0; i < size; next++) {
        if (i == 0 || next == 4094) {
            put_code(256, next, &bit);
            memset(longer, 0, sizeof longer);
            next = 258;
        }
        unsigned code = data[i++];
        for (; i < size && longer[code][data[i]]; i++)
            code = longer[code][data[i]];
        put_code(code, next, &bit);
        longer[code][i < size ? data[i] : 0] = (uint16_t)next;
    }
    put_code(257, next, &bit);
    length += (bit + 7) / 8;
}

/* A row of `count` samples, of which every `step`th is of one band. */
static void pack_row(const uint64_t *samples, size_t count, size_t step, size_t size,
                     unsigned char *out)
{
    const size_t predictor = whole("predictor", "1");
    for (size_t i = 0; i < count; i++) {
        for (size_t byte = 0; byte < size && predictor == 3; byte++)
            out[byte * count + i] = (unsigned char)(samples[i] >> 8 * (size - 1 - byte));
        if (predictor != 3)
            store(out + i * size,
                  samples[i] - (predictor == 2 && i >= step ? samples[i - step] : 0), size,
                  big_endian);
    }
    for (size_t at = count * size - 1; predictor == 3 && at >= step; at--)
        out[at] = (unsigned char)(out[at] - out[at - step]);
}

static void put_packed(const unsigned char *data, size_t size)
{
    const char packing = *text("packing", "none");
    if (packing == 'n')
        length += size, memcpy(file + length - size, data, size);
    else
        (packing == 'l' ? put_lzw : put_deflated)(data, size);
}

static struct entry {
    uint64_t tag, type, count, place;
} entries[24];
static size_t entry_count;

/* Arrays go to the file at once; one that fits in its entry is copied from there. */
static void add(unsigned tag, unsigned type, size_t count, const uint64_t *values)
{
    entries[entry_count++] = (struct entry){tag, type, count, length};
    for (size_t i = 0; i < count; i++)
        // NOLINTNEXTLINE(clang-analyzer-core.CallAndMessage): each caller sets `count` of them
        put(values[i], type == 3 ? 2 : type == 4 ? 4 : 8);
}

static void add_text(unsigned tag, const char *before, const char *value, const char *after)
{
    const size_t count = (size_t)snprintf((char *)file + length, MOST_BYTES - length, "%s%s%s",
                                          before, value, after) +
                         1;
    entries[entry_count++] = (struct entry){tag, 2, count, length};
    length += count;
}

static int by_tag(const void *left, const void *right)
{
    return (int)((const struct entry *)left)->tag - (int)((const struct entry *)right)->tag;
}

static void write_directory(size_t link, size_t size, uint64_t format)
{
    const double step = strtod(text("step", "1"), NULL), inset = whole("area", "0") ? step / 2 : 0;
    const double top =
        strtod(text("south", "0"), NULL) + step * (double)(whole("rows", "1") - 1) + inset;
    const char packing = *text("packing", "none");
    const uint64_t keys[] = {1,    1, 0, 3,
                             1024, 0, 1, whole("model", "2"),
                             1025, 0, 1, 2 - whole("area", "0"),
                             2048, 0, 1, whole("system", "4326")};
    add(254, 4, 1, (uint64_t[]){whole("overview", "0")});
    add(256, 4, 1, (uint64_t[]){whole("claim", text("columns", "1"))});
    add(257, 4, 1, (uint64_t[]){whole("claim", text("rows", "1"))});
    add(258, 3, whole("bands", "1"), (uint64_t[]){8 * size, 8 * size, 8 * size, 8 * size});
    add(259, 3, 1,
        (uint64_t[]){whole("compression", packing == 'n'   ? "1"
                                          : packing == 'l' ? "5"
                                                           : "8")});
    add(262, 3, 1, (uint64_t[]){1});
    if (whole("bands", "1") > 1)
        add(338, 3, whole("bands", "1") - 1, (uint64_t[]){0, 0, 0});
    add(277, 3, 1, (uint64_t[]){whole("bands", "1")});
    add(284, 3, 1, (uint64_t[]){whole("planar", "1")});
    add(317, 3, 1, (uint64_t[]){whole("predictor", "1")});
    add(339, 3, whole("bands", "1"), (uint64_t[]){format, format, format, format});
    add(33550, 12, 3, (uint64_t[]){bits_of(step, 8, true), bits_of(step, 8, true), 0});
    add(33922, 12, 6,
        (uint64_t[]){0, 0, 0, bits_of(strtod(text("west", "0"), NULL) - inset, 8, true),
                     bits_of(top, 8, true), 0});
    add(34735, 3, sizeof keys / sizeof *keys, keys);
    add_text(42112, "<GDALMetadata>", text("items", ""), "</GDALMetadata>");
    if (text("nodata", NULL))
        add_text(42113, "", text("nodata", ""), "");
    qsort(entries, entry_count, sizeof *entries, by_tag);
    const size_t start = length += length % 2;
    store(file + link, start, word, big_endian);
    put(entry_count, word == 8 ? 8 : 2);
    for (const struct entry *entry = entries; entry < entries + entry_count; entry++) {
        const size_t bytes = entry->count * (entry->type == 2   ? 1
                                             : entry->type == 3 ? 2
                                             : entry->type == 4 ? 4
                                                                : 8);
        put(entry->tag, 2);
        put(entry->type, 2);
        put(entry->count, word);
        put(bytes > word ? entry->place : 0, word);
        memcpy(file + length - word, file + entry->place, bytes > word ? 0 : bytes);
    }
    put(whole("loop", "0") ? start : 0, word);
}

/* One row of a tile, with zeros beyond the image's right edge. */
static void cut_row(const uint64_t *values, size_t columns, size_t bands, size_t step, size_t width,
                    uint64_t *row)
{
    for (size_t i = 0; i < width * step; i++)
        row[i] = i / step < columns ? values[i / step * bands + i % step] : 0;
}

static void write_tiles(const uint64_t *values, size_t size)
{
    static uint64_t offsets[MOST_TILES], counts[MOST_TILES], row[MOST_TILES];
    static unsigned char data[MOST_BYTES];
    const size_t rows = whole("rows", "1"), columns = whole("columns", "1"),
                 bands = whole("bands", "1"), tile = whole("tile", "0");
    const size_t width = tile ? tile : columns,
                 height = tile ? tile : whole("strip", text("rows", "1")),
                 step = whole("planar", "1") == 1 ? bands : 1;
    size_t count = 0;
    for (size_t band = 0; band < bands; band += step)
        for (size_t top = 0; top < rows; top += height)
            for (size_t left = 0; left < columns; left += width, count++) {
                size_t y = 0;
                for (; y < height && (tile || top + y < rows); y++) {
                    const bool inside = top + y < rows;
                    cut_row(values + inside * (((top + y) * columns + left) * bands + band),
                            inside * (columns - left), bands, step, width, row);
                    pack_row(row, width * step, step, size, data + y * width * step * size);
                }
                offsets[count] = length;
                put_packed(data, y * width * step * size);
                counts[count] = length - offsets[count];
            }
    add(tile ? 324 : 273, word == 8 ? 16 : 4, count, offsets);
    add(tile ? 325 : 279, 4, count, counts);
    add(tile ? 323 : 278, 4, 1,
        (uint64_t[]){whole("claim", "0") && !tile ? whole("claim", "0") : height});
    if (tile)
        add(322, 4, 1, &(uint64_t){width});
}

int main(int argc, char **argv)
{
    static uint64_t values[MOST_VALUES];
    char number[64];
    size_t count = 0;
    words = argv + (argc > 0);
    big_endian = *text("order", "little") == 'b';
    word = whole("word", "4");
    const char *const type = text("type", "float32");
    const size_t size = strtoul(type + strcspn(type, "136"), NULL, 10) / 8;
    while (count < MOST_VALUES && scanf("%63s", number) == 1)
        values[count++] = bits_of(strtod(number, NULL), size, *type == 'f');
    FILE *const before = text("after", NULL) ? fopen(text("after", ""), "rb") : NULL;
    if (text("only", NULL)) {
        put_packed((const unsigned char *)values, count * sizeof *values);
        return fwrite(file, 1, length, stdout) != length;
    }
    if (before) {
        length = fread(file, 1, MOST_BYTES, before);
        fclose(before);
    } else {
        put(big_endian ? 0x4D4D : 0x4949, 2);
        put(word == 8 ? 43 : 42, 2);
        put(8, word == 8 ? 2 : 0);
        length = 2 * word;
    }
    const size_t link = length - word;
    write_tiles(values, size);
    write_directory(link, size, *type == 'f' ? 3 : *type == 'i' ? 2 : 1);
    return fwrite(file, 1, length, stdout) != length;
}
