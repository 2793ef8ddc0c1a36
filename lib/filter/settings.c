#include "filter/settings.h"

#include "geodesy/tuning.h"
#include "io/output.h"

struct filter_settings filter_settings_of(const struct command *command,
                                          const struct signature *signature)
{
    static quick_function *const quick_on[] = {[PATH_TUNED] = quick_take_tuned,
                                               [PATH_PORTABLE] = quick_take_portable,
                                               [PATH_CAREFUL] = NULL};
    const struct options *options = &command->options;
    const enum code_path path = machine_path();
    const bool swaps = signature->result_order != usual_order(signature->result),
               tuned = path == PATH_TUNED;
    return (struct filter_settings){
        .signature = signature,
        .shape = command_shape(command, signature->reads),
        .placement = {.moved = signature_moves(signature),
                      .appends = option_given(options, OPT_APPEND),
                      .writes = signature->writes,
                      .turned = signature->turned,
                      .order = {swaps, !swaps, 2, YEAR_AXIS}},
        .skip = command_skip(command),
        .strict = option_given(options, OPT_STRICT),
        .progress = option_given(options, OPT_PROGRESS),
        .keeps_form = option_given(options, OPT_KEEP_FORM),
        .tuned = tuned,
        .quick = quick_on[path],
        .writing = tuned ? &WRITER_TUNED : &WRITER_PORTABLE,
    };
}

void filter_open_writer(struct writer *writer, const struct options *options,
                        const struct signature *signature)
{
    static const enum angle_format formats[] = {ANGLES_DEG, ANGLES_DMS, ANGLES_PACKED, ANGLES_GRAD,
                                                ANGLES_RAD};
    enum angle_format angles = formats[option_choice(options, OPT_OUT_ANGLES)];
    if (option_given(options, OPT_DMS)) {
        if (angles != ANGLES_DMS)
            options_forbid(options, OPTION(OUT_ANGLES),
                           "does not go with -d, which means --out-angles=dms");
        angles = ANGLES_DMS;
    }
    const int precision = option_precision(options);
    writer_open(writer, output(), signature->writes, signature->result, angles, precision);
    if (signature->writes & WRITES_YEAR)
        writer_set_year(writer, signature->new_year);
    writer->may_align = option_given(options, OPT_KEEP_FORM);
}
