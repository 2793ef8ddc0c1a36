/* A system in any form that a user may give it. */
#ifndef SYSTEM_READ_H
#define SYSTEM_READ_H

#include "system/system.h"

/* From a code of EPSG's or Esri's, a name, WKT, PROJJSON or a PROJ string, or a file that holds one
 * of these; and after a plus, any heights. Refuses the command if it is none. `key` starts the
 * messages about a definition that is no file, as in "to=". The system points into the text. */
struct system system_read(const char *text, const char *key);

#endif
