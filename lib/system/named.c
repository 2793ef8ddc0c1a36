#include "system/named.h"

#include "epsg/esri.h"
#include "epsg/names.h"
#include "io/failure.h"

/* Each outweighs all those before it together. */
enum { TWO_AXES = 1, NOT_GEOCENTRIC = 2, SAME_SPELLING = 4, CURRENT = 8, ONCE_SO_NAMED = 16 };

/* "WGS 84" is the name of three systems, and means the one with two axes. A name that EPSG has
 * given to another system keeps the meaning that it had in a release. */
static int right_to_name(const struct entry *entry, struct span name)
{
    const bool is_former = !names_match(name, entry->name);
    return ONCE_SO_NAMED * is_former + CURRENT * !entry->traits.is_deprecated +
           SAME_SPELLING *
               span_equals_ignoring_case(is_former ? entry->former_names : entry->name, name) +
           NOT_GEOCENTRIC * (entry->kind != ENTRY_GEOCENTRIC) +
           TWO_AXES * !entry->traits.has_heights;
}

/* `rival` gets the code of another that has the name with equal right, or 0. */
static bool find_best(struct span name, bool for_heights, struct entry *found, long *rival)
{
    int best = -1;
    *rival = 0;
    *found = (struct entry){0};
    for (size_t index = 0; index < catalogue_size(); index++) {
        const enum entry_kind kind = catalogue_kind(index);
        if (kind_is_operation(kind) || (kind == ENTRY_VERTICAL) != for_heights)
            continue;
        const struct span known = catalogue_name(index);
        if (span_is_empty(known) || !name_is_or_was(name, known, catalogue_former_names(index)))
            continue;
        const struct entry entry = catalogue_entry(index);
        const int right = right_to_name(&entry, name);
        if (right > best) {
            *found = entry;
            best = right;
            *rival = 0;
        } else if (right == best &&
                   (entry_is_projected(&entry) || entry.datum[0] != found->datum[0])) {
            *rival = entry.code;
        }
    }
    return best >= 0;
}

bool system_find_named(struct span name, bool for_heights, struct entry *found)
{
    long rival;
    const bool is_found = find_best(name, for_heights, found, &rival);
    if (rival)
        refuse_command("%.*s is the name of both %ld and %ld; give the code",
                       SPAN_ARGUMENTS(found->name), found->code, rival);
    return is_found;
}

bool is_name_of_system(struct span name)
{
    struct entry entry;
    struct esri_entry esri;
    long rival;
    return find_best(name, false, &entry, &rival) || esri_find_named(name, &esri);
}
