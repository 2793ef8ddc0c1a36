/* A system that has a code of Esri's. */
#ifndef SYSTEM_ESRI_CODE_H
#define SYSTEM_ESRI_CODE_H

#include "epsg/esri.h"
#include "system/system.h"

/* Refuses the command if it cannot be run. */
struct system system_from_esri(const struct esri_entry *entry);

#endif
