#include "system/wkt_parts.h"

#include "cli/units.h"
#include "epsg/catalogue.h"
#include "epsg/names.h"
#include "io/failure.h"

#include <stdio.h>

bool wkt_is(const struct item *node, const char *keywords)
{
    return node->sort == NODE_ITEM && span_choice(node->text, keywords) >= 0;
}

bool wkt_next(struct span *list, const char *keywords, struct item *node)
{
    while (brackets_next(list, node))
        if (wkt_is(node, keywords))
            return true;
    return false;
}

struct item wkt_child(const struct item *node, const char *keywords)
{
    struct span list = node->list;
    struct item child, second;
    if (wkt_next(&list, keywords, &child) && wkt_next(&list, keywords, &second))
        refuse_command("%.*s has %.*s twice; give it once", WKT_ARGUMENTS(node->text),
                       WKT_ARGUMENTS(second.text));
    return child;
}

struct item wkt_required(const struct item *node, const char *keywords)
{
    const struct item child = wkt_child(node, keywords);
    if (child.sort == NO_ITEM)
        refuse_command("%.*s has no %.*s; the definition is incomplete", WKT_ARGUMENTS(node->text),
                       (int)strcspn(keywords, "|"), keywords);
    return child;
}

void wkt_allow(const struct item *node, const char *keywords)
{
    struct span list = node->list;
    for (struct item child; brackets_next(&list, &child);)
        if (child.sort == NODE_ITEM && !wkt_is(&child, keywords))
            refuse_command("%.*s in %.*s cannot be run; man datumpipe-systems lists what can",
                           WKT_ARGUMENTS(child.text), WKT_ARGUMENTS(node->text));
}

struct span wkt_text(const struct item *node, int place)
{
    struct span list = node->list;
    struct item item;
    while (brackets_next(&list, &item) && place > 0)
        place--;
    return item.sort == QUOTED_ITEM || item.sort == BARE_ITEM ? item.text : span_of("");
}

int wkt_numbers(const struct item *node, double *values, int least, int most)
{
    struct span list = node->list;
    int count = 0;
    for (struct item item; count <= most && brackets_next(&list, &item);) {
        if (item.sort == BARE_ITEM && count < most &&
            !quantity_parse(item.text, PLAIN_NUMBER, &values[count]))
            refuse_command("%.*s has %.*s where a number belongs", WKT_ARGUMENTS(node->text),
                           WKT_ARGUMENTS(item.text));
        count += item.sort == BARE_ITEM;
    }
    if (count < least || count > most)
        refuse_command("%.*s[%.*s] has too %s", WKT_ARGUMENTS(node->text),
                       WKT_ARGUMENTS(node->list),
                       count < least ? "few numbers" : "many numbers; the decimal mark is a point");
    return count;
}

double wkt_number(const struct item *node)
{
    double value = 0;
    wkt_numbers(node, &value, 1, 1);
    return value;
}

long wkt_code(const struct item *node)
{
    struct span list = node->list;
    long code;
    for (struct item id; wkt_next(&list, "AUTHORITY|ID", &id);)
        if (span_choice(wkt_name(&id), "EPSG") == 0 && code_parse(wkt_text(&id, 1), &code))
            return code;
    return 0;
}

bool wkt_is_named(const struct item *node, const char *names)
{
    char code[24];
    snprintf(code, sizeof code, "%ld", wkt_code(node));
    return name_is_among(wkt_name(node), span_of(names)) ||
           name_is_among(span_of(code), span_of(names));
}

struct datum_clues wkt_clues(const struct item *system, const struct item *datum)
{
    return (struct datum_clues){wkt_name(datum), wkt_name(system), wkt_code(datum),
                                wkt_code(system)};
}

struct span wkt_extension(const struct item *node, const char *name)
{
    struct span list = node->list;
    for (struct item extension; wkt_next(&list, "EXTENSION", &extension);)
        if (span_choice(wkt_name(&extension), name) == 0) {
            if (!span_is_empty(wkt_text(&extension, 2)))
                refuse_command("the text of its EXTENSION has commas; put it in quotes");
            return wkt_text(&extension, 1);
        }
    return (struct span){NULL, NULL};
}
