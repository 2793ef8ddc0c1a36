#include "system/datums.h"

#include "epsg/names.h"
#include "epsg/values.h"
#include "io/notice.h"
#include "system/code.h"

#include <limits.h>

static bool is_of_sort(const struct entry *system, const struct datum_figures *figures)
{
    return figures ? entry_is_for_positions(system) : system->kind == ENTRY_VERTICAL;
}

static bool find_by_code(const struct datum_clues *clues, const struct datum_figures *figures,
                         struct entry *system)
{
    struct entry coded;
    if (clues->code && datum_find(clues->code, system) && is_of_sort(system, figures))
        return true;
    return catalogue_find_code(clues->system_code, &coded) && is_of_sort(&coded, figures) &&
           datum_find(coded.datum[0], system);
}

/* Less is better: first the numbers, then how sure the name is, and then the name of the system. */
static int doubt_about(const struct namesake *namesake, const struct datum_clues *clues,
                       const struct datum_figures *figures)
{
    enum { OTHER_MERIDIAN = 200, OTHER_ELLIPSOID = 100, LESS_SURE_NAME = 2 };
    const struct entry *system = &namesake->system;
    int doubt = LESS_SURE_NAME * namesake->rank +
                !name_is_or_was(clues->system_name, system->name, system->former_names);
    if (figures) {
        const struct datum_figures known = figures_of_row(system->words);
        doubt += OTHER_MERIDIAN * !meridians_agree(known.meridian, figures->meridian) +
                 OTHER_ELLIPSOID *
                     (ellipsoids_apart(known.ellipsoid, figures->ellipsoid) > ROUNDED_ELLIPSOID);
    }
    return doubt;
}

/* A name that two datums have with equal right is not known. */
static bool find_by_name(const struct namesakes *namesakes, const struct datum_clues *clues,
                         const struct datum_figures *figures, struct entry *system)
{
    const struct namesake *best = NULL;
    int least = INT_MAX;
    bool has_rival = false;
    for (const struct namesake *it = namesakes->at; it < namesakes->at + namesakes->count; it++) {
        if (!is_of_sort(&it->system, figures))
            continue;
        const int doubt = doubt_about(it, clues, figures);
        if (!best || doubt < least) {
            best = it;
            least = doubt;
            has_rival = false;
        }
        has_rival |= doubt == least && it->system.datum[0] != best->system.datum[0];
    }
    if (best)
        *system = best->system;
    return best && !has_rival;
}

static bool has_datum(const struct namesakes *namesakes, long datum)
{
    for (int i = 0; i < namesakes->count; i++)
        if (namesakes->at[i].system.datum[0] == datum)
            return true;
    return false;
}

bool datum_from_clues(const struct datum_clues *clues, const struct datum_figures *figures,
                      struct entry *system)
{
    struct namesakes namesakes;
    struct entry named;
    datums_named(clues->name, &namesakes);
    if (!find_by_code(clues, figures, system))
        return find_by_name(&namesakes, clues, figures, system);
    if (!has_datum(&namesakes, system->datum[0]) &&
        find_by_name(&namesakes, clues, figures, &named))
        warning("the datum has the name of %.*s but the code of %.*s, and the code is used; "
                "correct the one that is wrong",
                SPAN_ARGUMENTS(named.name), SPAN_ARGUMENTS(system->name));
    return true;
}

/* As in "World Geodetic System 1984 [EPSG ID 6326]". */
static long code_within(struct span name)
{
    long code;
    while (!span_is_empty(name) && !span_prefix(name, "EPSG|epsg"))
        name.start++;
    name.start += span_prefix(name, "EPSG|epsg");
    while (!span_is_empty(name) && is_one_of(*name.start, " _-:ID"))
        name.start++;
    name.end = skip_digits(name.start, name.end);
    return code_parse(name, &code) ? code : 0;
}

long datum_likely(const struct datum_clues *clues, struct datum_figures figures)
{
    const long code = code_within(clues->name);
    struct datum_clues hints = {clues->system_name, clues->system_name, code, code};
    struct namesakes namesakes;
    struct entry system;
    hints.name.start += span_prefix(hints.name, "GCS_");
    datums_named(hints.name, &namesakes);
    if (!find_by_code(&hints, &figures, &system) &&
        !find_by_name(&namesakes, &hints, &figures, &system))
        return 0;
    return figures_agree(figures_of_row(system.words), figures, ROUNDED_ELLIPSOID) ? system.code
                                                                                   : 0;
}

bool figures_agree(struct datum_figures one, struct datum_figures other, double metres)
{
    return ellipsoids_apart(one.ellipsoid, other.ellipsoid) <= metres &&
           meridians_agree(one.meridian, other.meridian);
}

struct span datum_true_name(struct span name)
{
    struct span rest = name;
    rest.start += span_prefix(rest, "D_");
    return span_prefix(rest, "unknown|Unknown|UNKNOWN|unnamed|Unnamed") ? span_of("") : name;
}

/* The first few numbers below 0 have other uses. */
long datum_own_id(struct span name, struct span traits)
{
    enum { RESERVED = 16 };
    const unsigned long long hash = datum_name_hash(datum_true_name(name)) ^ span_hash(traits);
    return -RESERVED - (long)(hash % (LONG_MAX - RESERVED));
}
