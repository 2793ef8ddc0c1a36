#include "syntax/filters.h"

#include "syntax/filters.h"

#include "cli/show.h"
#include "filter/loop.h"
#include "syntax/pipeline/show.h"

int filter_main(const struct filter *filter, int argc, char **argv)
{
    static struct step step;
    struct chain chain = {.count = 1, .step = {&step}};
    step.filter = filter;
    command_parse(&step.command, &filter->tool, argc, argv);
    step_prepare(&step);
    params_forbid(&step.command.params, "axes", "is for a step of geochain");
    const bool for_proj = option_given(&step.command.options, OPT_SHOW_PROJ);
    if (step.command.show)
        show_start(&step.command);
    if (for_proj && filter->needs_pipeline) {
        chain_join(&chain, &step.command);
        pipeline_show(&chain, &step.command);
        return show_end();
    }
    if (step.command.show) {
        show_choose(for_proj ? AS_PROJ : AS_FILE);
        step_show(&step, step.command.inverse);
        return show_end();
    }
    chain_join(&chain, &step.command);
    return loop_run(&step.command, &chain, NULL);
}
