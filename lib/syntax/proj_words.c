#include "syntax/proj_words.h"

#include "io/failure.h"
#include "text/fields.h"

#include <math.h>

/* A line may end in a backslash, as for a shell. */
static size_t gap_length(const char *text)
{
    const struct span ahead = {text, text + strnlen(text, 4)};
    if (is_one_of(*text, "\n\r") || span_starts_with(ahead, "\\\n"))
        return 1;
    return (size_t)(skip_padding(ahead, BLANKS) - text);
}

static size_t gaps_length(const char *text)
{
    const char *p = text;
    while (*p == '#' || gap_length(p) > 0)
        p += *p == '#' ? strcspn(p, "\n") : gap_length(p);
    return (size_t)(p - text);
}

bool is_proj_text(const char *text)
{
    return is_proj_string(text + gaps_length(text));
}

/* Within quotes, two quotes stand for one. Returns what follows the value. */
static char *cut_quoted(char *value)
{
    char *out = value, *p = value + 1;
    for (; *p && (*p != '"' || p[1] == '"'); p++) {
        p += *p == '"';
        *out++ = *p;
    }
    if (!*p)
        refuse_command("a quote in the PROJ string is not closed");
    *out = '\0';
    return p + 1;
}

/* A list may have blanks after its commas. */
static char *cut_bare(char *value)
{
    char *out = value, *p = value;
    while (*p && gap_length(p) == 0) {
        *out++ = *p++;
        p += out[-1] == ',' ? gaps_length(p) : 0;
    }
    p += gap_length(p);
    *out = '\0';
    return p;
}

static char *cut_word(char *p, struct proj_word *word)
{
    *word = (struct proj_word){.key = p + (*p == '+')};
    while (*p && *p != '=' && gap_length(p) == 0)
        p++;
    char *const key_end = p;
    p += gaps_length(p);
    const bool has_value = *p == '=';
    *key_end = '\0';
    if (!has_value)
        return p;
    p++;
    /* In "+x= +y=1" the first has no value. */
    const size_t gap = gaps_length(p);
    p += p[gap] == '+' && gap > 0 ? 0 : gap;
    word->value = p;
    return *p == '"' ? cut_quoted(p) : cut_bare(p);
}

struct proj_words proj_words_split(char *text)
{
    static struct proj_word all[MOST_PROJ_WORDS];
    struct proj_words words = {all, 0};
    while (*(text += gaps_length(text))) {
        if (words.count == MOST_PROJ_WORDS)
            refuse_command("the PROJ string has over %d words; is this the right text?",
                           MOST_PROJ_WORDS);
        text = cut_word(text, &all[words.count++]);
    }
    return words;
}

static const char *value_of(const struct proj_word *word)
{
    return word->value ? word->value : "";
}

const char *proj_find(struct proj_words words, const char *keys)
{
    for (int i = 0; i < words.count; i++)
        if (span_choice(span_of(words.at[i].key), keys) >= 0)
            return value_of(&words.at[i]);
    return NULL;
}

const char *proj_take(struct proj_words words, const char *keys)
{
    const char *const value = proj_find(words, keys);
    for (struct proj_word *word = words.at; value && word < words.at + words.count; word++) {
        if (span_choice(span_of(word->key), keys) < 0)
            continue;
        if (strcmp(value, value_of(word)) != 0)
            refuse_command("+%s is given twice, as %.60s and as %.60s; give it once", word->key,
                           value, value_of(word));
        word->is_taken = true;
    }
    return value;
}

double proj_take_number(struct proj_words words, const char *key, double fallback)
{
    const char *const text = proj_take(words, key);
    if (text && !quantity_parse(span_of(text), PLAIN_NUMBER, &fallback))
        refuse_command("+%s=%.60s: expected a number", key, text);
    return fallback;
}

/* Those that our own keys lack, with the figures of PROJ. */
static const struct {
    const char *name;
    double metres;
} UNITS[] = {
    {"dm", 0.1},
    {"in", 0.0254},
    {"yd", 0.9144},
    {"mi", 1609.344},
    {"kmi", 1852},
    {"fath", 1.8288},
    {"ch", 20.1168},
    {"link", 0.201168},
    {"us-in", 100.0 / 3937},
    {"us-yd", 3600.0 / 3937},
    {"us-ch", 79200.0 / 3937},
    {"us-mi", 6336000.0 / 3937},
    {"ind-ft", 0.30479841},
    {"ind-yd", 0.91439523},
    {"ind-ch", 20.11669506},
};

double proj_take_unit(struct proj_words words, const char *keys, double fallback)
{
    const char *const text = proj_take(words, keys);
    double metres, per = 1;
    if (!text)
        return fallback;
    for (size_t i = 0; i < sizeof UNITS / sizeof *UNITS; i++)
        if (strcmp(text, UNITS[i].name) == 0)
            return UNITS[i].metres;
    const char *const slash = text + strcspn(text, "/");
    if (!length_unit_parse((struct span){text, slash}, &metres) ||
        (*slash && !quantity_parse(span_of(slash + 1), PLAIN_NUMBER, &per)) ||
        !isnormal(metres / per) || per < 0)
        refuse_command(
            "%.60s is not a unit of length; give m, ft, us-ft, or the metres in one unit", text);
    return metres / per;
}

void proj_pass_rest(struct proj_words words, struct params *params)
{
    for (int i = 0; i < words.count; i++) {
        const struct proj_word *word = &words.at[i];
        if (!word->is_taken && !is_letter(*word->key))
            refuse_command("+%.60s is not a word of a PROJ string", word->key);
        if (!word->is_taken)
            params_add_pair(params, "+", word->key, word->value);
    }
}

void proj_refuse_rest(struct proj_words words)
{
    for (int i = 0; i < words.count; i++)
        if (!words.at[i].is_taken)
            refuse_command("+%.60s cannot be run here; take it out if it has no effect",
                           words.at[i].key);
}
