/* The key=value parameters of one run. They are checked as they come in and looked up during
 * set-up; kernels never see them. Where several keys are named, blanks stand between them. */
#ifndef CLI_PARAMS_H
#define CLI_PARAMS_H

#include "cli/tool.h"
#include "geodesy/boxes.h"
#include "text/reason.h"

enum { MOST_PARAMS = 512, PARAM_TEXT_BYTES = 1 << 16 };

/* Whether the text starts with the first word of a PROJ string. */
static inline bool is_proj_string(const char *text)
{
    return (text[0] == '+' && is_letter(text[1])) || strncmp(text, "proj=", strlen("proj=")) == 0;
}

struct param {
    char key[KEY_BYTES];     /* in its usual spelling */
    const char *word;        /* as it was typed */
    const char *text;        /* the value */
    double number;           /* in the row's unit; for a choice, its place */
    unsigned long long line; /* in the parameter file; 0 on the command line */
    bool overridden;
};

struct params {
    const struct tool *tool;
    const char *file;   /* of -f, or null */
    const char *folder; /* that relative paths start from; null for the current one */
    int count;
    size_t text_length;
    struct param at[MOST_PARAMS];
    char text[PARAM_TEXT_BYTES];
};

void params_open(struct params *params, const struct tool *tool, const char *file,
                 const char *folder);

/* `name` as seen from the folder. It lasts as long as the run. */
char *params_path(const struct params *params, const char *name);

/* Takes a word from line `line` of the file or, with 0, from the command line. */
void params_add(struct params *params, struct span word, unsigned long long line);

/* The same for a word that has been cut up already. `mark` is "+" or "", and a switch has a null
 * value. */
void params_add_pair(struct params *params, const char *mark, const char *key, const char *value);

/* The tool's row for the key that a word starts with; null if it has none. */
const struct param_row *params_row_of(const struct params *params, const char *word);

/* The first of `keys` that was given, from the command line if any was given there; or null. */
const struct param *param_find(const struct params *params, const char *keys);

double param_number(const struct params *params, const char *key, double fallback);
double param_positive(const struct params *params, const char *key, double fallback);
/* In degrees, and refused beyond `limit` either way. */
double param_angle(const struct params *params, const char *key, double fallback, double limit);
/* 0 if it was not given. */
double param_year(const struct params *params, const char *key);
const char *param_text(const struct params *params, const char *key, const char *fallback);

/* A copy of the value that lasts as long as the run; null if it was not given. */
const char *param_kept(const struct params *params, const char *keys);

/* Whether a choice was given and is `choice`. */
bool param_is(const struct params *params, const char *key, const char *choice);

/* One number for each key, 0 if it was not given. */
void param_numbers(const struct params *params, const char *keys, double *values);

/* Reads a list with commas; returns the count, or -1 if it is malformed or longer than `most`. */
int param_list(const struct param *param, enum quantity quantity, double *values, int most);

/* south,west,north,east for each box. There are none if the key is absent, or is "none". */
struct boxes param_boxes(const struct params *params, const char *key);

/* Whether the key was typed so, with or without PROJ's +. */
bool param_is_spelt(const struct param *param, const char *spelling);

/* Whether it is a word of a PROJ string, and not one of our own put beside it. Null is none. */
bool param_is_of_proj(const struct params *params, const struct param *param);

/* From now on they count as not given. */
void params_drop(struct params *params, const char *keys);

/* Two ways to say one thing: the command line overrides the file, and both in one place is an
 * error. */
void params_exclusive(struct params *params, const char *these, const char *those);

/* Refuses any of `keys`, saying `why`. */
void params_forbid(const struct params *params, const char *keys, const char *why);

/* Refuses a run with none of `keys`, or with no parameter at all if `keys` is null. */
void params_require(const struct params *params, const char *keys, const char *advice);

/* Exit 2, naming `param` unless it is null. A fault in the file also goes down the pipe. */
PRINTF_LIKE(3, 4)
_Noreturn void params_refuse(const struct params *params, const struct param *param,
                             const char *format, ...);

/* Adds the words of one line; `number` is 0 for a quoted string on the command line. */
void params_add_line(struct params *params, struct span line, unsigned long long number);

/* Adds the words of params->file. */
void params_add_file(struct params *params);

#endif
