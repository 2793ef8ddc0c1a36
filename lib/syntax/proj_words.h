/* The words of a PROJ string, before any has a meaning. */
#ifndef SYNTAX_PROJ_WORDS_H
#define SYNTAX_PROJ_WORDS_H

#include "cli/params.h"

enum { MOST_PROJ_WORDS = 4096 };

struct proj_word {
    const char *key;
    const char *value; /* null for a switch, such as +inv */
    bool is_taken;     /* its reader has dealt with it */
};

/* A stretch of words, such as one step of a pipeline. */
struct proj_words {
    struct proj_word *at;
    int count;
};

/* Whether the text starts as a PROJ string does, after any blanks and comments. */
bool is_proj_text(const char *text);

/* Cuts the text up where it stands. The words last until the next call. Refuses the command if they
 * are malformed or too many. */
struct proj_words proj_words_split(char *text);

/* The value of the first of `keys` that is there, which have | between them; "" for a switch, and
 * null for none. */
const char *proj_find(struct proj_words words, const char *keys);

/* The same, and marks them as taken. Refuses a key that has two values. */
const char *proj_take(struct proj_words words, const char *keys);

/* These take a key too, and refuse a value that is not of their sort. */
double proj_take_number(struct proj_words words, const char *key, double fallback);

/* Metres in a unit: one of PROJ's names, a number, or a fraction such as 1200/3937. */
double proj_take_unit(struct proj_words words, const char *keys, double fallback);

/* Gives the words that have not been taken to the keys of one of our filters. */
void proj_pass_rest(struct proj_words words, struct params *params);

/* Refuses the first word that has not been taken. */
void proj_refuse_rest(struct proj_words words);

#endif
