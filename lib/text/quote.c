#include "text/quote.h"

#include "text/span.h"

const char *shell_word(const char *name, char *out, size_t size)
{
    bool plain = true;
    for (const char *p = name; *p; p++) {
        if ((unsigned char)*p < ' ')
            return "FILE";
        plain &= is_letter(*p) || is_digit(*p) || is_one_of(*p, "/._-");
    }
    if (5 * strlen(name) + 5 > size)
        return "FILE";
    char *end = stpcpy(out, *name == '-' ? "./" : "");
    end = stpcpy(end, plain ? "" : "'");
    for (const char *p = name; *p; p++)
        end = stpcpy(end, *p == '\'' ? "'\"'\"'" : (const char[]){*p, '\0'});
    stpcpy(end, plain ? "" : "'");
    return out;
}
