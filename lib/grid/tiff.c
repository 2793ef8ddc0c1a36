#include "grid/tiff.h"

#include <math.h>

enum { CLASSIC = 42, BIG = 43, DOUBLE = 12 };

static const char OUTSIDE[] =
    "the TIFF file is truncated or damaged (it points past its end); fetch it again";

bool tiff_recognise(struct bytes file)
{
    if (file.size < 4 || file.start[0] != file.start[1] ||
        (*file.start != 'I' && *file.start != 'M'))
        return false;
    const uint32_t version = binary_short(file.start + 2, *file.start == 'M');
    return version == CLASSIC || version == BIG;
}

const char *tiff_open(struct tiff *tiff, struct bytes file)
{
    *tiff = (struct tiff){
        .file = file, .big_endian = *file.start == 'M', .budget = 2 * (uint64_t)file.size};
    tiff->word = binary_short(file.start + 2, tiff->big_endian) == BIG ? 8 : 4;
    if (file.size < 2 * tiff->word)
        return OUTSIDE;
    tiff->next = binary_whole(file.start + tiff->word, tiff->word, tiff->big_endian);
    return NULL;
}

static bool is_inside(const struct tiff *tiff, uint64_t offset, uint64_t count, size_t size)
{
    return offset <= tiff->file.size && count <= (tiff->file.size - offset) / size;
}

/* An entry is a tag, a type, a count, and the values or, if they do not fit, their offset. `start`
 * is null if they lie outside the file. */
static struct tiff_array array_of(const struct tiff *tiff, const unsigned char *entry)
{
    static const unsigned char sizes[] = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};
    const uint32_t type = binary_short(entry + 2, tiff->big_endian);
    const uint64_t count = binary_whole(entry + 4, tiff->word, tiff->big_endian);
    const uint64_t offset = binary_whole(entry + 4 + tiff->word, tiff->word, tiff->big_endian);
    struct tiff_array array = {entry + 4 + tiff->word, 0, type < sizeof sizes ? sizes[type] : 0,
                               tiff->big_endian, type == DOUBLE};
    if (array.size > 0 && count > tiff->word / array.size)
        array.start = is_inside(tiff, offset, count, array.size) ? tiff->file.start + offset : NULL;
    array.count = array.size > 0 && array.start ? (size_t)count : 0;
    return array;
}

const char *tiff_next_directory(struct tiff *tiff)
{
    const size_t head = tiff->word == 8 ? 8 : 2, entry = 4 + 2 * tiff->word;
    if (!is_inside(tiff, tiff->next, head + tiff->word, 1))
        return OUTSIDE;
    const uint64_t count = binary_whole(tiff->file.start + tiff->next, head, tiff->big_endian);
    if (!is_inside(tiff, tiff->next + head + tiff->word, count, entry))
        return OUTSIDE;
    tiff->entries = (struct bytes){tiff->file.start + tiff->next + head, (size_t)count * entry};
    tiff->next =
        binary_whole(tiff->entries.start + tiff->entries.size, tiff->word, tiff->big_endian);
    uint64_t cost = head + tiff->entries.size;
    for (size_t at = 0; at < tiff->entries.size && cost <= tiff->budget; at += entry) {
        const struct tiff_array array = array_of(tiff, tiff->entries.start + at);
        if (!array.start)
            return OUTSIDE;
        cost += array.count * array.size;
    }
    if (cost > tiff->budget)
        return "the TIFF file is damaged (its directories form a loop, or overlap); fetch it again";
    tiff->budget -= cost;
    return NULL;
}

struct tiff_array tiff_find(const struct tiff *tiff, unsigned tag)
{
    for (size_t at = 0; at < tiff->entries.size; at += 4 + 2 * tiff->word)
        if (binary_short(tiff->entries.start + at, tiff->big_endian) == tag)
            return array_of(tiff, tiff->entries.start + at);
    return (struct tiff_array){.start = tiff->file.start};
}

uint64_t tiff_whole(struct tiff_array array, size_t index)
{
    return index < array.count
               ? binary_whole(array.start + index * array.size, array.size, array.big_endian)
               : 0;
}

double tiff_real(struct tiff_array array, size_t index)
{
    return index < array.count && array.of_doubles
               ? binary_double(array.start + index * array.size, array.big_endian)
               : NAN;
}

uint64_t tiff_number(const struct tiff *tiff, unsigned tag, uint64_t fallback)
{
    const struct tiff_array array = tiff_find(tiff, tag);
    return array.count > 0 ? tiff_whole(array, 0) : fallback;
}
