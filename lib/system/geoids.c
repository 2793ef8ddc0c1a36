#include "system/geoids.h"

#include "epsg/names.h"
#include "grid/search.h"
#include "io/keep.h"

#include <stdio.h>

/* The models of the United States are called so, with two digits of a year and perhaps a letter. */
#define OF_NGS "GEOID"

/* Takes the next geoid of the catalogue. `index` starts at 0. */
static bool next_geoid(size_t *index, struct entry *geoid)
{
    while (*index < catalogue_size() && !kind_is_geoid(catalogue_kind(*index)))
        ++*index;
    if (*index == catalogue_size())
        return false;
    *geoid = catalogue_entry((*index)++);
    return true;
}

static bool has_model(const struct entry *geoid, struct span model)
{
    struct span tags = geoid->tags;
    for (struct span tag; !span_is_empty(tags) && span_next_item(&tags, ' ', &tag);)
        if (span_starts_with(tag, "model=") &&
            names_match(model, (struct span){tag.start + strlen("model="), tag.end}))
            return true;
    return false;
}

bool geoid_is_named(const struct entry *operation, const char *models)
{
    struct span list = span_of(models);
    for (struct span model; kind_is_geoid(operation->kind) && span_next_item(&list, '|', &model);)
        if (span_has_letter(model)
                ? has_model(operation, model) || name_holds(operation->name, model) ||
                      name_holds(operation->words, model)
                : span_equals_ignoring_case(model, operation->id))
            return true;
    return false;
}

bool named_geoid_leads_to(const char *models, long heights)
{
    struct entry geoid;
    for (size_t index = 0; next_geoid(&index, &geoid);)
        if (geoid.datum[1] == heights && geoid_is_named(&geoid, models))
            return true;
    return false;
}

static bool may_have_model_of_ngs(long heights)
{
    struct entry geoid;
    for (size_t index = 0; heights > 0 && next_geoid(&index, &geoid);)
        if (geoid.datum[1] == heights &&
            span_starts_with(words_value(geoid.tags, "model="), OF_NGS))
            return true;
    return heights < 0;
}

/* As in Geoid12B, Geoid Model 2012B and AUSGeoid09. `word` is one of the name, and `rest` is what
 * follows it. */
static const char *geoid_with_year(struct span word, struct span rest, long heights)
{
    enum { COUNTRY_LETTERS = 3 };
    const size_t length = strlen(OF_NGS);
    if (span_length(word) < length ||
        span_choice((struct span){word.end - length, word.end}, OF_NGS) < 0)
        return NULL;
    struct span year = name_take_word(&rest);
    if (span_choice(year, "model") == 0)
        year = name_take_word(&rest);
    if (!span_has_digit(year) || (span_length(year) != 2 && span_length(year) != 4))
        return NULL;
    const struct span letter = name_take_word(&rest);
    const bool has_letter = letter.start == year.end && span_length(letter) == 1;
    const bool is_of_ngs =
        span_length(word) == length || span_length(word) > length + COUNTRY_LETTERS;
    char model[80];
    if (is_of_ngs) {
        word.start = word.end - length;
        year.start = year.end - 2;
    }
    snprintf(model, sizeof model, "%.*s%.*s", SPAN_ARGUMENTS(word),
             (int)span_length(year) + has_letter, year.start);
    return is_of_ngs && !may_have_model_of_ngs(heights) ? NULL : keep_text(span_of(model));
}

static bool starts_with_digit(struct span text)
{
    return skip_digits(text.start, text.end) > text.start;
}

static bool has_numbered_word(struct span files, struct span word)
{
    while (!span_is_empty(files))
        if (span_equals_ignoring_case(name_take_word(&files), word) && starts_with_digit(files))
            return true;
    return false;
}

/* As in RAF18, or OSGM02 where a file has OSGM15. A word of the operation's own name, such as
 * EGM96, tells no model. */
static const char *geoid_of_file(struct span word, struct span rest, long heights)
{
    struct entry geoid;
    if (span_length(word) < 3 || !starts_with_digit(rest))
        return NULL;
    for (size_t index = 0; next_geoid(&index, &geoid);)
        if (geoid.datum[1] == heights && has_numbered_word(geoid.words, word) &&
            !name_holds(geoid.name, word))
            return keep_text((struct span){word.start, skip_digits(rest.start, rest.end)});
    return NULL;
}

const char *geoid_in_name(struct span name, long heights)
{
    enum { LONGEST = 200 };
    const char *model = NULL;
    if (span_length(name) > LONGEST)
        name.end = name.start + LONGEST;
    while (!model && !span_is_empty(name)) {
        const struct span word = name_take_word(&name);
        model = geoid_with_year(word, name, heights);
        model = model ? model : geoid_of_file(word, name, heights);
    }
    return model;
}

bool geoid_list_says_nothing(struct span files)
{
    char path[PATH_BYTES];
    const size_t length = span_prefix(files, "g2003conus.gtx,|g2012a_conus.gtx,");
    return length > 0 && grid_search(NULL, (struct span){files.start, files.start + length - 1},
                                     path) == GRID_MISSING;
}
