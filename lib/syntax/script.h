/* A job as steps and words, cut from its text. It knows no tool. */
#ifndef SYNTAX_SCRIPT_H
#define SYNTAX_SCRIPT_H

#include "io/path.h"
#include "step/chain.h"

enum { SCRIPT_BYTES = 1 << 20, SCRIPT_WORDS = 1 << 15 };

struct script_step {
    char **words; /* the name first */
    int count;
    int line; /* in the file */
};

/* Large: give it static storage. */
struct script {
    const char *file;        /* for messages; null for a script from the command line */
    char folder[PATH_BYTES]; /* of that file; empty if it has none */
    int lines_above;         /* the comments before the text, which are not kept */
    int count;
    struct script_step step[MOST_STEPS + 1]; /* the first may give geochain's own options */
    size_t length;
    char *words[SCRIPT_WORDS];
    char text[SCRIPT_BYTES + 2];
};

/* Each ends the tool if the text is too large, or has been cut short. */
void script_load_text(struct script *script, const char *text);
void script_load_file(struct script *script, const char *path);

/* As it was loaded. It starts at the second byte, which leaves room for the end of each word in
 * turn. */
static inline char *script_text(struct script *script)
{
    return script->text + 1;
}

/* Where its relative paths start; null for the current folder. */
static inline const char *script_folder(const struct script *script)
{
    return script->file && *script->folder ? script->folder : NULL;
}

/* Cuts that text into steps and words, and ends the tool if it is malformed. */
void script_split(struct script *script);

/* Starts the messages that follow with the place of a step. */
void script_point_at(const struct script *script, const struct script_step *step);

#endif
