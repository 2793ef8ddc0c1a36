/* A system from the catalogue. */
#ifndef SYSTEM_CODE_H
#define SYSTEM_CODE_H

#include "epsg/catalogue.h"
#include "system/system.h"

/* From "27700" or "EPSG:7405". Refuses the command if it is no system for positions. */
struct system system_from_code(struct span text);

/* The entry is geographic, geocentric or projected. */
struct system system_from_entry(const struct entry *entry);

/* `heights` is what a user writes after the plus: a code, or "ellipsoid". */
void system_add_heights(struct system *system, struct span heights);

bool says_ellipsoid(struct span heights);

/* What a user would write for it, in advice. Dots stand for a long definition. */
struct system_code {
    char text[128];
};
struct system_code system_code(const struct system *system);

/* The same without the heights. */
struct system_code system_flat_code(const struct system *system);

/* Gives a system with an unknown datum the likely one, if it has that, and says so. */
void system_take_likely_datum(struct system *system);

/* The datum to which a definition's own shift leads; the system's own datum if it has no shift. */
long system_hub_datum(const struct system *system);

#endif
