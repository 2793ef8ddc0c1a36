/* The options that say where the coordinates stand. */
#include "cli/command.h"
#include "io/failure.h"
#include "text/fields.h"

#include <limits.h>

unsigned long long command_skip(const struct command *command)
{
    return (unsigned long long)option_whole(&command->options, OPT_SKIP, 0, INT_MAX, 0);
}

bool command_swaps(const struct command *command, enum kind kind)
{
    return (kind == KIND_GEO && option_given(&command->options, OPT_LONLAT)) ||
           (kind == KIND_GRID && option_given(&command->options, OPT_NE));
}

static void parse_columns(const char *text, struct shape *shape)
{
    struct span list = span_of(text), item;
    while (span_next_item(&list, ',', &item)) {
        struct number number;
        if (!number_parse(item, &number) || !number.bare || number.value < 1 ||
            number.value > FIELD_LIMIT)
            refuse_command("-c takes field numbers from 1 to %d with commas between them, not %s",
                           FIELD_LIMIT, text);
        if (shape->column_count == shape->count)
            refuse_command("-c %s names too many fields; this run reads %d", text, shape->count);
        for (int i = 0; i < shape->column_count; i++)
            if (shape->column[i] == (int)number.value - 1)
                refuse_command("-c %s names a field twice", text);
        shape->column[shape->column_count++] = (int)number.value - 1;
    }
    if (shape->column_count < shape_required(shape) &&
        !(shape->kind == KIND_HEIGHT && shape->column_count == 1))
        refuse_command("-c %s names too few fields; this run needs %d", text,
                       shape_required(shape));
}

struct shape command_shape(const struct command *command, struct shape shape)
{
    static const enum angle_format formats[] = {ANGLES_DEG,  ANGLES_PACKED, ANGLES_FIELDS,
                                                ANGLES_GRAD, ANGLES_RAD,    ANGLES_DEG};
    const struct options *options = &command->options;
    shape.swapped |= command_swaps(command, shape.kind);
    shape.named |= option_given(options, OPT_NAMED);
    shape.angles = formats[option_choice(options, OPT_IN_ANGLES, "deg|packed|fields|grad|rad|dms")];
    shape.other_field = (int)option_whole(options, OPT_SIGMA_FIELD, 1, FIELD_LIMIT, 0);
    if (option_given(options, OPT_COLUMNS))
        parse_columns(options->value[OPT_COLUMNS], &shape);
    return shape;
}
