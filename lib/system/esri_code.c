#include "system/esri_code.h"

#include "epsg/values.h"
#include "io/failure.h"
#include "system/wkt.h"

static struct definition definition_of(const struct esri_entry *entry)
{
    struct definition definition = definition_blank();
    definition.name = entry->name;
    definition.datum.name = entry->datum_name;
    definition.datum.code = entry->datum;
    definition.figures = figures_of_row(entry->words);
    definition.heights.sort = entry->kind == ESRI_GEOGRAPHIC_3D ? ELLIPSOIDAL_HEIGHTS : NO_HEIGHTS;
    if (entry->kind == ESRI_PROJECTED) {
        definition.kind = SYSTEM_PROJECTED;
        definition.map = map_of_row(entry->words, definition.figures);
    }
    return definition;
}

struct system system_from_esri(const struct esri_entry *entry)
{
    if (entry->kind == ESRI_OTHER)
        refuse_command("the projection %.*s cannot be run; man geo2map lists those that can",
                       SPAN_ARGUMENTS(entry->words));
    const struct definition definition =
        entry->kind == ESRI_WKT ? definition_from_wkt(entry->words) : definition_of(entry);
    struct system system = system_from_definition(&definition);
    system.areas = system.usual_areas = entry->areas;
    return system;
}
