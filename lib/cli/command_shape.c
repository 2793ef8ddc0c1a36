/* The options that say where the coordinates stand. */
#include "cli/command.h"
#include "io/failure.h"
#include "text/fields.h"

#include <limits.h>
#include <math.h>

unsigned long long command_skip(const struct command *command)
{
    return (unsigned long long)option_whole(&command->options, OPT_SKIP, 0, INT_MAX, 0);
}

struct axis_orders command_orders(const struct command *command)
{
    return (struct axis_orders){
        option_given(&command->options, OPT_LONLAT) ? EAST_FIRST : ORDER_UNKNOWN,
        option_given(&command->options, OPT_NE) ? NORTH_FIRST : ORDER_UNKNOWN};
}

static void parse_columns(const char *text, struct shape *shape)
{
    struct span list = span_of(text), item;
    while (span_next_item(&list, ',', &item)) {
        struct number number;
        const bool numeric = number_parse(item, &number);
        if (span_is_empty(item) ||
            (numeric && (!number.bare || number.value < 1 || number.value > FIELD_LIMIT)))
            refuse_command("-c takes field numbers from 1 to %d, or a header's names, with commas "
                           "between them; not %s",
                           FIELD_LIMIT, text);
        if (shape->column_count == shape->count)
            refuse_command("-c %s names too many fields; this run reads %d", text, shape->count);
        const int column = numeric ? (int)number.value - 1 : NO_COLUMN;
        for (int i = 0; i < shape->column_count; i++)
            if (shape->column[i] == column &&
                (numeric || (span_length(item) == span_length(shape->column_name[i]) &&
                             !memcmp(item.start, shape->column_name[i].start, span_length(item)))))
                refuse_command("-c %s names a field twice", text);
        shape->column_name[shape->column_count] = item;
        shape->column[shape->column_count++] = column;
    }
    if (shape->column_count < shape_required(shape) &&
        !(shape->kind == KIND_HEIGHT && shape->column_count == 1))
        refuse_command(
            "-c %s names too few fields; this run needs %d%s", text, shape_required(shape),
            shape_reads_year(shape) ? ", the last for the year, unless you give t=" : "");
}

/* Marks that numbers and names are made of cannot separate them. */
static const char *parse_separators(const char *text)
{
    static char separators[128];
    memset(separators, 0, sizeof separators);
    for (const char *p = text; *p; p++) {
        const char c = (char)(span_starts_with(span_of(p), "\\t") && ++p ? '\t' : *p);
        if (!is_ascii(c) || is_digit(c) || is_letter(c) || is_one_of(c, ".+-\"") ||
            (c < ' ' && c != '\t' && c < '\x1C'))
            refuse_command(
                "-F takes ASCII marks that cannot be part of a number, and \\t for a tab; not %s",
                text);
        if (!is_one_of(c, separators))
            separators[strlen(separators)] = c;
    }
    return separators;
}

static const struct pattern *parse_pattern(const char *text)
{
    static struct pattern pattern;
    struct reason why;
    if (!pattern_compile(&pattern, text, &why))
        refuse_command("--only takes a pattern as for grep -E; %s in %s", why.text, text);
    return &pattern;
}

struct shape command_shape(const struct command *command, struct shape shape)
{
    static const enum angle_format formats[] = {
        ANGLES_DEG, ANGLES_PACKED, ANGLES_FIELDS, ANGLES_NMEA, ANGLES_GRAD, ANGLES_RAD, ANGLES_DEG};
    const struct options *options = &command->options;
    const char *const *value = options->value;
    shape.separators = value[OPT_SEPARATORS] ? parse_separators(value[OPT_SEPARATORS]) : NULL;
    shape.only = value[OPT_ONLY] ? parse_pattern(value[OPT_ONLY]) : NULL;
    shape.comments = value[OPT_COMMENTS] ? value[OPT_COMMENTS] : "#%>";
    shape.comments_given = value[OPT_COMMENTS] != NULL;
    for (const char *p = shape.comments; *p; p++)
        if (!is_ascii(*p))
            refuse_command("--comments takes ASCII characters, not %s", shape.comments);
    shape.allow_empty = option_given(options, OPT_ALLOW_EMPTY);
    shape.allow_odd = option_given(options, OPT_ALLOW_ODD);
    shape.verbose = option_given(options, OPT_VERBOSE);
    if (shape.order == ORDER_UNKNOWN)
        shape.order = order_for(command_orders(command), shape.kind);
    shape.named |= option_given(options, OPT_NAMED);
    shape.angles = formats[option_choice(options, OPT_IN_ANGLES)];
    shape.angles_given = option_given(options, OPT_IN_ANGLES);
    shape.other_field = (int)option_whole(options, OPT_SIGMA_FIELD, 1, FIELD_LIMIT, 0);
    if (option_given(options, OPT_COLUMNS))
        parse_columns(options->value[OPT_COLUMNS], &shape);
    return shape;
}

const double *command_place(const struct command *command, double place[2])
{
    const struct param at = {.text = command->options.value[OPT_AT]};
    if (at.text &&
        (param_list(&at, DEGREES, place, 2) != 2 || fabs(place[0]) > 90 || fabs(place[1]) > 360))
        refuse_command("--at takes latitude and longitude in degrees, as in 40,116; not %s",
                       at.text);
    return at.text ? place : NULL;
}
