/* One key=value word to a checked parameter. */
#include "cli/params.h"
#include "cli/suggest.h"
#include "io/keep.h"
#include "io/path.h"

#include <stdio.h>

/* What every tool takes, most of it so that a PROJ string can be pasted whole. */
static const struct param_row COMMON[] = {
    {"tool proj", PARAM_TEXT, NULL, NULL},
    {"type", PARAM_CHOICE, NULL, "crs"},
    {"inv no_defs wktext step", PARAM_SWITCH, NULL, NULL},
    {0},
};

/* For a word of that length, and the zero byte after it. */
static char *make_room(struct params *params, size_t length)
{
    if (length >= PARAM_TEXT_BYTES - params->text_length || params->count == MOST_PARAMS)
        params_refuse(params, NULL, "over 64 KiB of parameters; is this the right file?");
    char *const room = params->text + params->text_length;
    room[length] = '\0';
    params->text_length += length + 1;
    return room;
}

char *params_path(const struct params *params, const char *name)
{
    char path[PATH_BYTES];
    path_from(strcmp(name, "-") == 0 ? NULL : params->folder, span_of(name), path);
    return keep_text(span_of(path));
}

void params_open(struct params *params, const struct tool *tool, const char *file,
                 const char *folder)
{
    params->tool = tool;
    params->folder = folder;
    params->count = 0;
    params->text_length = 0;
    params->file = file ? params_path(params, file) : NULL;
}

static bool row_has_key(const struct param_row *row, struct span key, char usual[KEY_BYTES],
                        struct suggestion *suggestion)
{
    struct span keys = span_of(row->keys), spellings, spelling;
    while (span_next_item(&keys, ' ', &spellings)) {
        const int length = (int)strcspn(spellings.start, "| ");
        if (row->help && suggestion)
            suggest_consider(suggestion, (struct span){spellings.start, spellings.start + length});
        for (struct span rest = spellings; span_next_item(&rest, '|', &spelling);)
            if (span_equals_ignoring_case(key, spelling))
                return snprintf(usual, KEY_BYTES, "%.*s", length, spellings.start) > 0;
    }
    return false;
}

/* `suggestion` may be null. */
static const struct param_row *known_row(const struct tool *tool, struct span key,
                                         char usual[KEY_BYTES], struct suggestion *suggestion)
{
    static const struct param_row numbered = {"", PARAM_NUMBER, NULL, NULL};
    if (tool->numbered_key && tool->numbered_key(key, usual))
        return &numbered;
    for (int i = -1; i < TOOL_TABLES && (i < 0 || tool->tables[i]); i++)
        for (const struct param_row *row = i < 0 ? COMMON : tool->tables[i]; row->keys; row++)
            if (row_has_key(row, key, usual, suggestion))
                return row;
    return NULL;
}

const struct param_row *params_row_of(const struct params *params, const char *word)
{
    const struct span key = {word, word + strcspn(word, "=")};
    char usual[KEY_BYTES];
    return known_row(params->tool, key, usual, NULL);
}

/* Words that PROJ takes in any operation, and that do nothing in one that has no use for them. */
static bool is_idle_in_proj(const struct params *params, const struct param *param, struct span key)
{
    const char *const word = key.start;
    return params->tool->proj && (*param->word == '+' || param_find(params, "proj")) &&
           (span_choice(key, "ellps|R|a|b|rf|f|over|approx") >= 0 ||
            span_choice(span_of(word), "datum=WGS84|units=m|vunits=m|lon_0=0|lat_0=0|x_0=0|y_0=0|"
                                       "zoff=0|s33=1|s13=0|s23=0|s31=0|s32=0") >= 0);
}

/* Null for a word that is to be passed over. */
static const struct param_row *find_row(const struct params *params, struct span key,
                                        struct param *param)
{
    const struct tool *tool = params->tool;
    struct suggestion suggestion = {.typed = key};
    const struct param_row *row = known_row(tool, key, param->key, NULL);
    if (row || is_idle_in_proj(params, param, key))
        return row;
    known_row(tool, key, param->key, &suggestion);
    if (span_choice(key, "epsg|init") >= 0)
        params_refuse(params, param, "unknown key; for an EPSG code write $(epsgparam CODE)");
    if (*param->word == '+' && !tool->proj && param_find(params, "from to"))
        params_refuse(
            params, param,
            "unknown key; if it is part of a system's PROJ string, put the whole string in quotes");
    params_refuse(params, param, "unknown key %.*s%s; see %s --help", (int)span_length(key),
                  key.start, suggestion.text, tool->name);
}

static void read_value(const struct params *params, const struct param_row *row,
                       struct param *param)
{
    const struct span text = span_of(param->text);
    if (row->type == PARAM_SWITCH) {
        if (!span_is_empty(text))
            params_refuse(params, param, "takes no value");
        if (row->choices) {
            param->text = strchr(row->choices, '=') + 1;
            snprintf(param->key, KEY_BYTES, "%.*s", (int)strcspn(row->choices, "="), row->choices);
        }
    } else if (span_is_empty(text)) {
        params_refuse(params, param, "has no value; write key=value with no blanks");
    } else if (row->type == PARAM_CHOICE) {
        param->number = span_choice(text, row->choices);
        if (param->number < 0)
            params_refuse(params, param, "expected %s", row->choices);
    } else if (row->type == PARAM_UNIT) {
        if (!length_unit_parse(text, &param->number))
            params_refuse(params, param, "expected m, ft, us-ft, or the metres in one unit");
    } else if (row->type != PARAM_TEXT &&
               !quantity_parse(text, (enum quantity)row->type, &param->number)) {
        params_refuse(params, param, "expected %s%s",
                      quantity_description((enum quantity)row->type),
                      span_holds(text, ',') ? "; the decimal mark is a point" : "");
    }
}

static void check_destination(const struct params *params, const struct param *param)
{
    const struct tool *tool = params->tool;
    const struct span value = span_of(param->text);
    if (strcmp(param->key, "tool") == 0 && span_choice(value, tool->name) < 0)
        params_refuse(params, param, "these parameters are for %.40s, not for %s", param->text,
                      tool->name);
    if (strcmp(param->key, "proj") == 0 && (!tool->proj || span_choice(value, tool->proj) < 0))
        params_refuse(params, param, "this is another operation; %s takes %s%s", tool->name,
                      tool->proj ? "+proj=" : "no PROJ string", tool->proj ? tool->proj : "");
}

/* PROJ strings that were joined by a program often have a word twice. Two of +inv are refused. */
static bool only_repeats(const struct params *params, const struct param *param,
                         const struct param *earlier)
{
    return param_find(params, "proj") && strcmp(param->word, earlier->word) == 0 &&
           strcmp(param->key, "inv") != 0;
}

static void add_param(struct params *params, struct param param, struct span key)
{
    const struct param_row *const row = find_row(params, key, &param);
    if (!row)
        return;
    read_value(params, row, &param);
    check_destination(params, &param);
    for (const struct param *other = params->at; other < params->at + params->count; other++) {
        if (strcmp(other->key, param.key) != 0 || (other->line > 0) != (param.line > 0))
            continue;
        if (only_repeats(params, &param, other))
            return;
        params_refuse(params, &param, "%s is given twice (also as %.60s)", param.key, other->word);
    }
    params->at[params->count++] = param;
}

void params_add(struct params *params, struct span word, unsigned long long line)
{
    const char *const copy =
        memcpy(make_room(params, span_length(word)), word.start, span_length(word));
    const char *const start = copy + (*copy == '+'), *const end = start + strcspn(start, "=");
    add_param(params, (struct param){.word = copy, .text = end + (*end == '='), .line = line},
              (struct span){start, end});
}

void params_add_pair(struct params *params, const char *mark, const char *key, const char *value)
{
    char *const word =
        make_room(params, strlen(mark) + strlen(key) + (value ? 1 + strlen(value) : 0));
    char *const start = stpcpy(word, mark), *const end = stpcpy(start, key);
    if (value)
        stpcpy(stpcpy(end, "="), value);
    add_param(params, (struct param){.word = word, .text = end + (value != NULL)},
              (struct span){start, end});
}
