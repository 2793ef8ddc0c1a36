#include "system/read.h"

#include "epsg/catalogue.h"
#include "epsg/esri.h"
#include "epsg/values.h"
#include "io/failure.h"
#include "io/input.h"
#include "io/notice.h"
#include "io/path.h"
#include "system/code.h"
#include "system/definition.h"
#include "system/named.h"
#include "system/system.h"
#include "text/characters.h"

#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

/* The text that is being read, which may be cut up. */
static char copy[DEFINITION_BYTES + 2];

static size_t append(size_t length, struct span text)
{
    /* The reader of lines adds a line end. */
    if (span_length(text) > DEFINITION_BYTES + 1 - length)
        refuse_command("the definition is over 1 MiB long; is this the right file?");
    memcpy(copy + length, text.start, span_length(text));
    return length + span_length(text);
}

/* Some programs end a file with a zero byte, or with the mark of DOS. */
static size_t unpadded_length(const char *text, size_t length)
{
    while (length > 0 && (unsigned char)text[length - 1] <= ' ')
        length--;
    return length;
}

static char *without_padding(char *text, size_t length)
{
    text[unpadded_length(text, length)] = '\0';
    text += span_prefix(span_of(text), BYTE_ORDER_MARK);
    return text + strspn(text, " \t\n\r");
}

static char *trimmed_copy(size_t length)
{
    if (memchr(copy, '\0', unpadded_length(copy, length)))
        refuse_command("this is not a text file; give the .prj file, or other WKT");
    return without_padding(copy, length);
}

static char *load_file(const char *path)
{
    struct input input = input_open(path);
    size_t length = 0;
    input.lines->may_hold_noise = true;
    for (struct span chunk; lines_next(input.lines, &chunk);)
        length = append(length, chunk);
    message_set_place("%s", "");
    if (!input_close(&input))
        leave(STATUS_TROUBLE);
    message_set_place("%s: ", path);
    return trimmed_copy(length);
}

static struct definition definition_of(const struct esri_entry *entry)
{
    struct definition definition = definition_blank();
    definition.name = entry->name;
    definition.datum.name = entry->datum_name;
    definition.datum.code = entry->datum;
    definition.figures = figures_of_row(entry->words);
    definition.heights.sort = entry->kind == ESRI_GEOGRAPHIC_3D ? ELLIPSOIDAL_HEIGHTS : NO_HEIGHTS;
    if (entry->kind == ESRI_PROJECTED) {
        definition.kind = SYSTEM_PROJECTED;
        definition.map = map_of_row(entry->words, definition.figures);
    }
    return definition;
}

/* Refuses the command if it cannot be run. */
static struct system system_from_esri(const struct esri_entry *entry)
{
    if (entry->kind == ESRI_OTHER)
        refuse_command("the projection %.*s cannot be run; man geo2map lists those that can",
                       SPAN_ARGUMENTS(entry->words));
    const struct definition definition =
        entry->kind == ESRI_WKT ? definition_from_wkt(entry->words) : definition_of(entry);
    struct system system = system_from_definition(&definition);
    system.areas = system.usual_areas = entry->areas;
    return system;
}

static size_t esri_prefix(struct span text)
{
    return span_prefix(text, "ESRI::|ESRI:|Esri:|esri:|urn:ogc:def:crs:ESRI::");
}

/* Esri's codes below 32768 are mostly EPSG's own. */
static struct system read_code(struct span text)
{
    struct esri_entry esri;
    struct entry entry;
    long code;
    const size_t prefix = esri_prefix(text);
    const bool says_esri = prefix > 0;
    text.start += prefix;
    code_parse(text, &code);
    const bool is_epsg = catalogue_find_code(code, &entry), is_esri = esri_find(code, &esri);
    if (is_esri && says_esri)
        return system_from_esri(&esri);
    if (is_esri && !is_epsg)
        refuse_command("%ld is an Esri code, not an EPSG code; give ESRI:%ld", code, code);
    return system_from_code(text);
}

static bool is_code(struct span text)
{
    long code;
    return code_parse((struct span){text.start + esri_prefix(text), text.end}, &code);
}

static struct system read_proj(char *text)
{
    const struct proj_words words = proj_words_split(text);
    const char *const code = proj_take(words, "init");
    if (!code) {
        const struct definition definition = definition_from_proj(words);
        return system_from_definition(&definition);
    }
    proj_take(words, "no_defs|wktext|over");
    proj_take(words, "type");
    proj_refuse_rest(words);
    if (!is_code(span_of(code)))
        refuse_command("+init=%.60s cannot be run; give an EPSG or Esri code", code);
    return read_code(span_of(code));
}

static bool find_named(struct span name, struct system *system)
{
    struct entry entry;
    struct esri_entry esri;
    if (system_find_named(name, false, &entry))
        *system = system_from_code(entry.id);
    else if (esri_find_named(name, &esri))
        *system = system_from_esri(&esri);
    else
        return false;
    return true;
}

static bool is_in_brackets(struct span text)
{
    return span_starts_with(text, "{") || is_wkt_text(text);
}

/* False if the text has none of the forms. */
static bool read_text(char *text, struct system *system)
{
    const struct span whole = span_of(text);
    if (is_code(whole)) {
        *system = read_code(whole);
    } else if (is_proj_text(text)) {
        *system = read_proj(text);
    } else if (is_in_brackets(whole)) {
        const struct definition definition = *text == '{'
                                                 ? definition_from_json(whole)
                                                 : definition_from_wkt(wkt_with_quotes(whole));
        *system = system_from_definition(&definition);
    } else {
        return span_length(whole) < PATH_BYTES && find_named(whole, system);
    }
    return true;
}

static struct system read_file(const char *path)
{
    struct system system;
    message_set_place("%s: ", path);
    char *const text = load_file(path);
    if (!read_text(text, &system))
        refuse_command("%s; give a file that holds WKT, PROJJSON, a PROJ string or a code",
                       *text ? "this is not a definition that can be read" : "the file is empty");
    return system;
}

/* Whether the text would be a system if no file had that name. A search of the names takes
 * milliseconds, so a path and a name with an ending are spared it. */
static bool has_other_meaning(struct span text)
{
    const struct span ending = span_last_item(text, '.');
    const char *const plus = memchr(text.start, '+', span_length(text));
    const struct span flat = {text.start, plus ? plus : text.end};
    if (span_prefix(text, "/|./|../") > 0 || (ending.start > text.start && !span_has_digit(ending)))
        return false;
    return is_code(flat) || is_name_of_system(flat) || (plus && is_name_of_system(text));
}

/* By the form of its start. The file is only glanced at, because it may be this run's output. */
static bool holds_definition(const char *path)
{
    static struct lines lines;
    char start[PATH_BYTES] = "";
    size_t length = 0;
    lines_open(&lines, open(path, O_RDONLY | O_CLOEXEC));
    if (lines.fd < 0)
        return true;
    lines.may_hold_noise = true;
    for (struct span chunk; length + 1 < sizeof start && lines_next(&lines, &chunk);
         length = strlen(start))
        snprintf(start + length, sizeof start - length, "%.*s", SPAN_ARGUMENTS(chunk));
    close(lines.fd);
    const char *const trimmed = without_padding(start, length);
    const struct span text = span_of(trimmed);
    return is_code(text) || is_proj_text(trimmed) || is_in_brackets(text) ||
           is_name_of_system(text);
}

/* A folder or a file of points may well be named after its system, and is then passed over. */
static bool is_file(struct span text, char path[PATH_BYTES])
{
    struct stat file;
    path_from(NULL, text, path);
    if (span_length(text) >= PATH_BYTES || strcmp(path, "-") == 0 || stat(path, &file) != 0)
        return false;
    return !(S_ISREG(file.st_mode) || S_ISDIR(file.st_mode)) || !has_other_meaning(text) ||
           holds_definition(path);
}

/* A code comes before a file of that name, and a definition's file before a system's name. */
static struct system read_flat(struct span text, const char *key)
{
    char path[PATH_BYTES];
    struct system system;
    if (is_code(text))
        return read_code(text);
    if (is_file(text, path)) {
        if (has_other_meaning(text))
            caution("%s is read from the file of that name, not from the catalogue; write ./%s if "
                    "you mean the file, and otherwise give the system's code or rename the file",
                    path, path);
        return read_file(path);
    }
    char *const word = trimmed_copy(append(0, text));
    if (is_proj_text(word) || is_in_brackets(span_of(word)))
        message_set_place("%s%s", key, *key ? ": " : "");
    if (!read_text(word, &system))
        refuse_command(
            "%.200s is not an EPSG code, a file, a definition or the whole name of a system; "
            "to search, use -s in epsgparam",
            word);
    return system;
}

/* As in +x_0=5e+05. */
static bool is_in_exponent(struct span before, const char *plus)
{
    return span_length(before) > 2 && before.end == plus && to_lower(plus[-1]) == 'e' &&
           is_digit(plus[-2]) && is_digit(plus[1]);
}

/* What follows the last plus, if that gives heights. CH1903+ and +proj=utm have other uses for it.
 */
static bool cut_heights(struct span *text, struct span *heights)
{
    const char *const plus = strrchr(text->start, '+');
    char path[PATH_BYTES];
    struct entry named;
    if (!plus || plus == text->start || !plus[1] || is_file(*text, path))
        return false;
    const struct span before = span_trimmed((struct span){text->start, plus});
    *heights = span_trimmed((struct span){plus + 1, text->end});
    const bool is_coded =
        says_ellipsoid(*heights) || (is_code(*heights) && !is_in_exponent(before, plus));
    const bool is_named = !is_coded && system_find_named(*heights, true, &named) &&
                          !system_find_named(*text, false, &named);
    if (!is_coded && !is_named && !is_code(before) && !is_file(before, path))
        return false;
    *text = before;
    return true;
}

struct system system_read(const char *text, const char *key)
{
    struct span flat = span_of(text), heights;
    struct entry named;
    const bool has_heights = cut_heights(&flat, &heights);
    struct system system = read_flat(flat, key);
    message_set_place("%s", "");
    if (!is_code(flat) || !system.code)
        system.spelling = flat;
    if (has_heights && !is_code(heights) && system_find_named(heights, true, &named))
        heights = named.id;
    if (has_heights)
        system_add_heights(&system, heights);
    return system;
}
