#include "cli/command.h"
#include "epsg/pipeline.h"
#include "epsg/search.h"
#include "io/failure.h"
#include "io/output.h"

#include <math.h>

static const struct param_row PARAMS[] = {
    {"t", PARAM_NUMBER, "year of the points, for a time-dependent code", NULL},
    {0},
};

static const struct tool TOOL = {
    .name = "epsgparam",
    .summary = "Prints the words for helmert or geo2tm from the EPSG Dataset (c) IOGP.",
    .operands = "CODE | -s WORD ...",
    .example = "echo 53.5 -1.5 | sh -c \"$(epsgparam --pipeline 1314)\"",
    .options = OPTION(INVERSE) | OPTION(PIPELINE) | OPTION(SEARCH) | OPTION(AT),
    .tables = {PARAMS},
};

/* Null without --at. */
static const double *read_place(const struct options *options, double place[2])
{
    const struct param at = {.text = options->value[OPT_AT]};
    if (at.text &&
        (param_list(&at, DEGREES, place, 2) != 2 || fabs(place[0]) > 90 || fabs(place[1]) > 360))
        refuse_command("--at takes latitude and longitude in degrees, as in 40,116; not %s",
                       at.text);
    return at.text ? place : NULL;
}

static struct entry find_entry(const char *operand)
{
    struct span text = span_of(operand);
    struct number code;
    struct entry entry;
    text.start += span_prefix(text, "EPSG::|EPSG:|epsg:");
    if (!number_parse(text, &code) || !code.bare)
        refuse_command("%s is not an EPSG code; to search, use -s", operand);
    if (code.value > 1e9 || !catalogue_find((long)code.value, &entry))
        refuse_command("%s is not a system or transformation in the catalogue; to search, use -s",
                       operand);
    if (entry_is(&entry, "other"))
        refuse_command(
            "%s cannot be run (%.*s); the catalogue has the current Helmert transformations "
            "and transverse Mercator systems, and -s searches them",
            operand, (int)span_length(entry.note), entry.note.start);
    return entry;
}

static int print_code(const struct command *command, const double *place)
{
    const char *const code = command->files[0];
    const struct entry entry = find_entry(code);
    const struct span units = entry_units(&entry);
    const struct request request = {option_given(&command->options, OPT_PIPELINE), command->inverse,
                                    param_positive(&command->params, "t", 0)};
    if (!span_starts_with(entry.note, "time-dependent"))
        params_forbid(&command->params, "t", "this code is not time-dependent");
    if (place && !entry_covers(&entry, place))
        refuse_with(STATUS_BAD_RECORD, "%s is not valid at that place; --at alone lists what is",
                    code);
    if (span_starts_with(entry.note, "only"))
        notice("%s is valid %.*s", code, (int)span_length(entry.note), entry.note.start);
    if (request.pipeline && !span_is_empty(units))
        notice("the pipeline is in metres; for the unit of %s, add %.*s to it", code,
               (int)span_length(units), units.start);
    entry_write(output(), &entry, &request);
    return STATUS_OK;
}

int main(int argc, char **argv)
{
    static struct command parsed;
    const struct command *command = &parsed;
    command_parse(&parsed, &TOOL, argc, argv);
    const struct options *options = &command->options;
    double given[2];
    const double *const place = read_place(options, given);
    if (command->file_count == 1 && !option_given(options, OPT_SEARCH))
        return output_finish(print_code(command, place));
    if (command->file_count > 0 ? !option_given(options, OPT_SEARCH) : !place)
        refuse_command("give one EPSG code, or -s and words to search for, or --at and a place");
    options_forbid(options, OPTION(INVERSE) | OPTION(PIPELINE), "needs a code, not a search");
    if (catalogue_search(output(), command->files, command->file_count, place) > 0)
        return output_finish(STATUS_OK);
    notice("nothing found; try fewer words");
    return STATUS_BAD_RECORD;
}
