#include "cli/command.h"
#include "epsg/areas.h"
#include "epsg/parts.h"
#include "epsg/realisations.h"
#include "epsg/search.h"
#include "grid/addresses.h"
#include "io/failure.h"
#include "io/keep.h"
#include "io/notice.h"
#include "io/output.h"
#include "route/describe.h"
#include "route/downloads.h"
#include "route/specs.h"
#include "route/steps.h"
#include "syntax/map_keys.h"
#include "system/code.h"
#include "system/identify.h"
#include "system/read.h"

static const struct param_row PARAMS[] = {
    {"t", PARAM_NUMBER, "year of the points, for a time-dependent code", NULL},
    {0},
};

static const struct tool TOOL = {
    .name = "epsgparam",
    .summary = "Prints the parameters of a code, from the EPSG Dataset (c) IOGP.",
    .operands = "CODE | FILE | FROM TO | -s WORD ...",
    .takes_systems = true,
    .example = "echo 48.85 2.35 | geo2map $(epsgparam 2154)",
    .edition = CATALOGUE_EDITION,
    .options = OPTION(INVERSE) | OPTION(PIPELINE) | OPTION(SEARCH) | OPTION(GRIDS) | OPTION(AT),
    .option_help[OPT_AT] = "what is valid there",
    .tables = {PARAMS},
};

/* The catalogue's own words are printed, for they have EPSG's units. None needs quotes. */
static void print_words(const char *before, struct span words)
{
    sink_printf(output(), "%s%.*s", before, SPAN_ARGUMENTS(words));
}

static void print_number(const char *key, double value, const char *unit)
{
    sink_printf(output(), " %s=%s%s", key, decimal_exact(value).text, unit);
}

static void print_figures(const struct system *system)
{
    const struct ellipsoid ellipsoid = system->figures.ellipsoid;
    if (system->datum.code && figures_equal(system->figures, system->datum.figures)) {
        print_words("", catalogue_get(system->datum.code).words);
        return;
    }
    sink_printf(output(), "a=%s", decimal_exact(ellipsoid.a).text);
    print_number(ellipsoid.rf == 0 ? "b" : "rf", ellipsoid.rf == 0 ? ellipsoid.a : ellipsoid.rf,
                 "");
    if (system->figures.meridian != 0)
        print_number("pm", system->figures.meridian, "");
}

/* Without its unit. */
static void print_map(const struct map_spec *map)
{
    const struct map_parameters *given = &map->given;
    struct method_key keys[MOST_METHOD_KEYS];
    if (map->projection != &TRANSVERSE_MERCATOR)
        sink_printf(output(), " method=%s%s", map->projection->name,
                    given->from_equator ? " variant=a" : "");
    print_number("lon0", given->lon0, "");
    for (int i = 0, count = map_method_keys(map, keys); i < count; i++)
        print_number(keys[i].key, keys[i].value, "");
    print_number("fe", given->false_easting, given->unit == 1 ? "" : "m");
    print_number("fn", given->false_northing, given->unit == 1 ? "" : "m");
    if (given->westing || given->southing)
        sink_printf(output(), " axis=%c%cu", given->westing ? 'w' : 'e',
                    given->southing ? 's' : 'n');
}

/* A pipeline is in metres. */
static void print_projection(const struct system *system, bool inverse, bool pipeline)
{
    const struct step_spec spec = spec_of_projection(system, inverse);
    const bool is_in_metres = spec.map.given.unit == 1;
    const struct exact_text unit = length_unit_text(spec.map.given.unit);
    if (pipeline && !is_in_metres)
        note("the pipeline is in metres; for the unit of %s, add units=%s to it",
             system_flat_code(system).text, unit.text);
    if (pipeline)
        sink_printf(output(), "%s ", step_name(&spec));
    print_figures(system);
    if (system->is_defined) {
        print_map(&spec.map);
    } else {
        const struct span words = catalogue_get(system->code).words;
        print_words(" ", (struct span){words.start, words_units(words).start - !is_in_metres});
    }
    if (!pipeline && !is_in_metres)
        sink_printf(output(), " units=%s", unit.text);
}

static void print_site_affine(const struct affine *affine, bool inverse)
{
    static const char *const keys[] = {"A0", "A1", "A2", "B0", "B1", "B2"};
    sink_printf(output(), "affine2d%s order=en", inverse ? " -I" : "");
    for (int i = 0; i < AFFINE_TERM_COUNT; i++)
        print_number(keys[i], affine_term(affine, i), "");
}

static void print_site_projection(const struct system *system, bool inverse)
{
    const struct step_spec spec = spec_of_projection(system, inverse);
    sink_printf(output(), "%s ", step_name(&spec));
    print_figures(system);
    print_map(&system->map);
    sink_printf(output(), " units=%s", length_unit_text(system->map.given.unit).text);
}

/* Its two steps, in its own unit. */
static void print_site_grid(const struct system *system, bool inverse)
{
    if (inverse) {
        print_site_affine(system->site, true);
        sink_printf(output(), " | ");
        print_site_projection(system, true);
    } else {
        print_site_projection(system, false);
        sink_printf(output(), " | ");
        print_site_affine(system->site, false);
    }
}

static void print_side(const char *name, struct height_side side)
{
    if (side.sort == DEPTHS)
        sink_printf(output(), " %s=depth", name);
    if (side.unit != 0)
        sink_printf(output(), " %s_units=%s", name, length_unit_text(side.unit).text);
}

static void print_year(const char *key, double year)
{
    if (year != 0)
        print_number(key, year, "");
}

static void print_years(const struct step_spec *spec)
{
    if (spec->kind == &STEP_HELMERT)
        print_year("t", spec->helmert.year);
    if (spec->kind == &STEP_DEFORMATION)
        print_year("t", spec->deformation.year);
    if (spec->kind == &STEP_MOTION) {
        print_year("dt", spec->motion.span);
        print_year("t_epoch", spec->motion.epoch);
        print_year("t", spec->motion.year);
    }
}

/* `entry` is null for a step that only lies between two operations. */
static void print_keys(const struct step_spec *spec, const struct entry *entry)
{
    const bool is_of_heights = spec->kind == &STEP_HEIGHT_GRID || spec->kind == &STEP_HEIGHT_OFFSET;
    if (entry && has_grid_file(entry)) {
        const struct grid_file file = grid_file_of(entry);
        sink_printf(output(), "%s=%.*s", KIND_NAMES[entry->kind].file_key,
                    SPAN_ARGUMENTS(file.name));
        if (file.multiplier != 1)
            print_number("multiplier", file.multiplier, "");
    } else if (entry) {
        print_words("", entry->words);
    } else if (spec->kind == &STEP_OFFSET) {
        const double turn = spec->offset.from_meridian - spec->offset.to_meridian;
        print_number("dlon", spec->offset.lon + 3600 * turn, "");
    }
    if (is_of_heights) {
        print_side("in", spec->height.in);
        print_side("out", spec->height.out);
    }
    print_years(spec);
    if (spec->inverse)
        sink_printf(output(), " -I");
}

/* X Y Z are made for the step after them, and angles from the one before. */
static void print_pipeline(const struct plan *plan)
{
    for (int i = 0; i < plan->count; i++) {
        const struct step_spec *spec = &plan->spec[i];
        const bool converts = spec->kind == &STEP_GEOCENTRIC;
        const int owner = !converts ? i : spec->inverse ? i - 1 : i + 1;
        struct entry entry;
        const bool has_entry =
            plan->origin[owner].id.start && catalogue_find(plan->origin[owner].id, &entry);
        sink_printf(output(), "%s", i > 0 ? " | " : "");
        if (has_entry && entry_is_projected(&entry)) {
            const struct system system = system_from_entry(&entry);
            print_projection(&system, spec->inverse, true);
            continue;
        }
        sink_printf(output(), "%s%s", step_name(spec), has_entry ? " " : "");
        if (converts && has_entry) {
            const bool is_at_target = plan->spec[owner].inverse != spec->inverse;
            print_words("", catalogue_get(is_at_target ? entry.target : entry.source).words);
        } else {
            print_keys(spec, has_entry ? &entry : NULL);
        }
    }
}

static void print_operation(const struct operation *operation, bool pipeline)
{
    static struct plan plan;
    const struct entry *entry = &operation->entry;
    const struct span missing = entry_missing_grid(entry);
    if (entry->kind == ENTRY_MIXED_CHAIN)
        refuse_command("%ld is a chain of operations with a geoid (%.*s); use via= in crs2crs",
                       entry->code, SPAN_ARGUMENTS(entry->words));
    if (!pipeline && entry->kind == ENTRY_CHAIN)
        refuse_command("%ld is a chain of operations (%.*s); use --pipeline, or via= in crs2crs",
                       entry->code, SPAN_ARGUMENTS(entry->words));
    if (entry->traits.epoch != 0)
        note("%ld is valid only at epoch %.10g", entry->code, entry->traits.epoch);
    if (!span_is_empty(missing))
        note("the grid %.*s is not installed%s", SPAN_ARGUMENTS(missing),
             grid_advice(keep_text(missing)).text);
    if (pipeline && !kind_joins_map_grids(entry->kind) && !entry->traits.lookup_map) {
        steps_of_operation(&plan, operation);
        print_pipeline(&plan);
    } else {
        const struct step_spec spec = spec_of_operation(operation);
        sink_printf(output(), "%s%s", pipeline ? step_name(&spec) : "", pipeline ? " " : "");
        print_keys(&spec, entry);
    }
}

static const char *sort_of_system(enum entry_kind kind)
{
    if (kind == ENTRY_GEOGRAPHIC)
        return "geographic";
    return kind == ENTRY_GEOCENTRIC ? "geocentric" : "vertical or compound";
}

static int print_code(const struct command *command, const double *place)
{
    const struct operation operation = {.entry = catalogue_require(span_of(command->files[0])),
                                        .inverse = command->inverse,
                                        .year = param_positive(&command->params, "t", 0)};
    const struct entry *entry = &operation.entry;
    const bool pipeline = option_given(&command->options, OPT_PIPELINE);
    if (!entry_needs_year(entry))
        params_forbid(&command->params, "t", "this code is not time-dependent");
    if (place && !areas_hold(entry->areas, place))
        refuse_with(STATUS_BAD_RECORD, "%.*s is not valid at that place; --at alone lists what is",
                    SPAN_ARGUMENTS(entry->id));
    if (place && kind_is_operation(entry->kind) && areas_are_abroad(entry->areas, place))
        note("%.*s was not made for that place, though its box holds it",
             SPAN_ARGUMENTS(entry->id));
    if (entry_is_projected(entry)) {
        const struct system system = system_from_entry(entry);
        print_projection(&system, command->inverse, pipeline);
    } else if (kind_is_operation(entry->kind)) {
        print_operation(&operation, pipeline);
    } else {
        refuse_command("%ld is a %s system, which has no parameters to print; give it to crs2crs",
                       entry->code, sort_of_system(entry->kind));
    }
    sink_printf(output(), "%s\n", pipeline && entry->traits.has_northing_first ? " --ne" : "");
    return output_finish(STATUS_OK);
}

/* On standard error, so that the words can go to a tool. */
static void say_equal(const struct system *system)
{
    struct entry equal;
    if (!catalogue_find_code(system->code, &equal) && !system_find_equal(system, &equal))
        message("no EPSG system equals it%s",
                system_has_known_datum(system) ? "" : ", because its datum is not known");
    else if (system->levelled.code)
        message("it equals EPSG %ld+%ld, %.*s + %.*s", equal.code, system->levelled.code,
                SPAN_ARGUMENTS(equal.name),
                SPAN_ARGUMENTS(catalogue_get(system->levelled.code).name));
    else
        message("it equals EPSG %ld, %.*s%s", equal.code, SPAN_ARGUMENTS(equal.name),
                system_is_levelled(system) ? "; its heights match no EPSG height system" : "");
}

static int print_definition(const struct command *command, const double *place)
{
    struct system system = system_read(command->files[0], "");
    system_take_likely_datum(&system);
    const bool pipeline = option_given(&command->options, OPT_PIPELINE);
    params_forbid(&command->params, "t", "a system is not time-dependent");
    if (place && !span_is_empty(system.areas) && !areas_hold(system.areas, place))
        refuse_with(STATUS_BAD_RECORD, "it is not valid at that place; --at alone lists what is");
    say_equal(&system);
    if (system.kind != SYSTEM_PROJECTED && pipeline)
        refuse_command("it has no projection, and so no pipeline; give it to crs2crs");
    if (system.site && !pipeline)
        refuse_command("a site grid has two steps; use --pipeline, or give it to crs2crs");
    if (system.site)
        print_site_grid(&system, command->inverse);
    else if (system.kind == SYSTEM_PROJECTED)
        print_projection(&system, command->inverse, pipeline);
    else
        print_figures(&system);
    sink_printf(output(), "\n");
    return output_finish(STATUS_OK);
}

static bool is_entry(const char *text)
{
    struct entry entry;
    return catalogue_find(span_of(text), &entry);
}

static int print_routes(const struct command *command, const double *place)
{
    static struct request request;
    request_open(&request, command->files[0], command->files[1], false);
    request_guess_datums(&request);
    if (routes_list(output(), &request, place) > 0)
        return output_finish(STATUS_OK);
    message(datums_meet(request.from.datum.id, request.to.datum.id) &&
                    request.from.levelled.id == request.to.levelled.id
                ? "the two are on one datum, and need no transformation"
                : "nothing found; crs2crs, given the two, names the nearest thing that works");
    return STATUS_BAD_RECORD;
}

static int print_downloads(const struct command *command, const double *place)
{
    static struct request request;
    options_forbid(&command->options, OPTION(INVERSE) | OPTION(PIPELINE) | OPTION(SEARCH),
                   "does not go with --grids");
    if (command->file_count != 2 || !place)
        refuse_command("--grids needs the two systems and the place of the job, as in --grids 4937 "
                       "27700+5701 --at 53.4,-1.5");
    request_open(&request, command->files[0], command->files[1], false);
    request.year = param_positive(&command->params, "t", 0);
    request_guess_datums(&request);
    return output_finish(downloads_list(output(), &request, place) ? STATUS_OK : STATUS_BAD_RECORD);
}

int main(int argc, char **argv)
{
    static struct command command;
    double given[2];
    command_parse(&command, &TOOL, argc, argv);
    const double *const place = command_place(&command, given);
    if (option_given(&command.options, OPT_GRIDS))
        return print_downloads(&command, place);
    const bool searches = option_given(&command.options, OPT_SEARCH)
                              ? command.file_count > 0 || place
                              : command.file_count == 0 && place;
    if (!searches && command.file_count == 1)
        return (is_entry(command.files[0]) ? print_code : print_definition)(&command, place);
    if (!searches && command.file_count != 2)
        refuse_command("give one EPSG code, or two systems, or -s and words to search for, or --at "
                       "and a place");
    options_forbid(&command.options, OPTION(INVERSE) | OPTION(PIPELINE),
                   "needs one code; between two systems use crs2crs");
    if (param_find(&command.params, "t"))
        warning("t= has no effect on a list; leave it out");
    if (searches && catalogue_search(output(), command.files, command.file_count, place) > 0)
        return output_finish(STATUS_OK);
    if (searches) {
        message("nothing found; try fewer words");
        return STATUS_BAD_RECORD;
    }
    return print_routes(&command, place);
}
