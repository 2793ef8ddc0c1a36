#include "io/claims.h"

#include "io/descriptor.h"
#include "io/failure.h"
#include "io/output.h"

#include <unistd.h>

struct claim {
    struct stat file;
    enum { INPUT, OUTPUT, STANDARD_OUTPUT } use;
};

static struct {
    size_t count, room;
    struct claim *at;
    bool have_clashed;
} claims;

/* Null if the file has none. */
static const struct claim *claim_on(const struct stat *file)
{
    for (size_t i = 0; i < claims.count; i++)
        if (is_same_node(&claims.at[i].file, file))
            return &claims.at[i];
    return NULL;
}

/* A terminal or a pipe may well be read and written. */
static void add(struct claim claim)
{
    if (!S_ISREG(claim.file.st_mode) || claim_on(&claim.file))
        return;
    if (claims.count == claims.room)
        claims.at = resize_array(claims.at, claims.room = 2 * claims.room + 8, sizeof claim);
    claims.at[claims.count++] = claim;
}

static _Noreturn void refuse(const char *name)
{
    refuse_command("%s " BOTH_INPUT_AND_OUTPUT, name);
}

void claims_reset(void)
{
    struct claim claim = {.use = STANDARD_OUTPUT};
    claims.count = 0;
    claims.have_clashed = false;
    if (fstat(STDOUT_FILENO, &claim.file) == 0)
        add(claim);
}

void claim_output(const char *path)
{
    struct claim claim = {.use = OUTPUT};
    const int fd = descriptor_named(path);
    if ((fd >= 0 ? fstat(fd, &claim.file) : stat(path, &claim.file)) != 0)
        return;
    const struct claim *const earlier = claim_on(&claim.file);
    if (earlier && earlier->use == INPUT)
        refuse(path);
    add(claim);
}

void claim_main_output(const char *path)
{
    output_choose(path);
    if (output_is_file())
        claim_output(path);
}

bool claim_for_reading(const struct stat *file)
{
    const struct claim *const earlier = claim_on(file);
    if (!earlier)
        add((struct claim){*file, INPUT});
    claims.have_clashed |= earlier && earlier->use != INPUT;
    return !earlier || earlier->use == INPUT;
}

void claim_input(const struct stat *file, const char *name, bool replaceable)
{
    const struct claim *const earlier = claim_on(file);
    if (replaceable && earlier && earlier->use == STANDARD_OUTPUT)
        refuse_command("%s is both input and output; use -o to replace a file", name);
    if (!replaceable && !claim_for_reading(file))
        refuse(name);
}

bool claims_have_clashed(void)
{
    return claims.have_clashed;
}
