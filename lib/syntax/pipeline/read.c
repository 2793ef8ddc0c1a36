/* A PROJ pipeline as the steps of a job. */
#include "io/failure.h"
#include "syntax/job.h"
#include "syntax/map_keys.h"
#include "syntax/pipeline/translation.h"

enum { MOST_PROJ_STEPS = 256 };

/* The words before the first +step, and then those of each step. */
struct pipeline {
    int count;
    struct proj_words part[1 + MOST_PROJ_STEPS];
};

static void cut_into_steps(struct proj_words words, struct pipeline *pipeline)
{
    pipeline->count = 1;
    pipeline->part[0] = (struct proj_words){words.at, 0};
    for (int i = 0; i < words.count; i++) {
        if (strcmp(words.at[i].key, "step") != 0) {
            if (++pipeline->part[pipeline->count - 1].count > MOST_STEP_WORDS)
                refuse_command("a step of the pipeline has over %d words; is this the right text?",
                               MOST_STEP_WORDS);
            continue;
        }
        if (pipeline->count > MOST_PROJ_STEPS)
            refuse_command("the pipeline has over %d steps; split it", MOST_PROJ_STEPS);
        pipeline->part[pipeline->count++] = (struct proj_words){words.at + i + 1, 0};
    }
}

/* A string of one operation is a pipeline of one step. */
static void read_pipeline(struct proj_words words, struct pipeline *pipeline)
{
    cut_into_steps(words, pipeline);
    const char *const name = proj_find(pipeline->part[0], "proj");
    const bool is_pipeline = name && strcmp(name, "pipeline") == 0;
    if (is_pipeline != (pipeline->count > 1))
        refuse_command("a pipeline is +proj=pipeline, and then +step before each operation");
    if (is_pipeline) {
        proj_take(pipeline->part[0], "proj");
        return;
    }
    pipeline->part[pipeline->count++] = pipeline->part[0];
    pipeline->part[0].count = 0;
}

#define SHIFTS "cart|molodensky|hgridshift|vgridshift|gridshift"
#define ARITHMETIC "axisswap|unitconvert|affine|push|pop"

/* Words that cct passes over in these operations, and that we would refuse there. In affine and
 * unitconvert it does apply a false origin and a unit, a second time. */
static const struct {
    const char *words, *operations;
} IDLE_WORDS[] = {
    {"lat_0|lat_1|lat_2|lat_ts|k|k_0|zone|south", ARITHMETIC "|helmert|molobadekas|" SHIFTS},
    {"x_0|y_0", "axisswap|helmert|molobadekas|" SHIFTS},
    {"lon_0|units|to_meter|vunits|vto_meter", "axisswap"},
    {"convention|exact", ARITHMETIC "|" SHIFTS "|" PROJ_METHOD_NAMES},
};

static bool is_idle_in(struct proj_words step, const char *key)
{
    const char *const name = proj_find(step, "proj");
    for (size_t i = 0; name && i < sizeof IDLE_WORDS / sizeof *IDLE_WORDS; i++)
        if (span_choice(span_of(key), IDLE_WORDS[i].words) >= 0 &&
            span_choice(span_of(name), IDLE_WORDS[i].operations) >= 0)
            return true;
    return false;
}

/* The pipeline's own words go to each step that has none of that key, and has a use for it. The
 * copy lasts until the next call. */
static struct proj_words with_shared_words(struct proj_words step, struct proj_words shared)
{
    static struct proj_word words[2 * MOST_STEP_WORDS];
    struct proj_words all = {words, step.count};
    memcpy(words, step.at, (size_t)step.count * sizeof *words);
    for (const struct proj_word *word = shared.at; word < shared.at + shared.count; word++)
        if (!word->is_taken && !proj_find(step, word->key) && !is_idle_in(step, word->key))
            words[all.count++] = *word;
    return all;
}

/* As in cct, a repeated +inv counts once, and only -I tells which of +omit_fwd and +omit_inv holds.
 */
static struct options translate(const struct pipeline *pipeline, bool runs_back,
                                struct chain *chain, const char *folder)
{
    const bool inverse = runs_back != (proj_take(pipeline->part[0], "inv") != NULL);
    struct translation translation;
    translation_open(&translation, chain, folder);
    for (int i = 1; i < pipeline->count; i++) {
        const int number = inverse ? pipeline->count - i : i;
        const struct proj_words step = with_shared_words(pipeline->part[number], pipeline->part[0]);
        message_set_place("step %d of the pipeline: ", number);
        proj_take(step, runs_back ? "omit_fwd" : "omit_inv");
        if (!proj_take(step, runs_back ? "omit_inv" : "omit_fwd"))
            translate_operation(&translation, step, inverse != (proj_take(step, "inv") != NULL));
    }
    return translation_close(&translation);
}

void pipeline_read(struct chain *chain, struct script *script, struct command *run)
{
    static struct pipeline pipeline;
    read_pipeline(proj_words_split(script_text(script)), &pipeline);
    /* Nobody should fetch a grid, or mend a word, for a pipeline that cannot be run at all. */
    translate(&pipeline, run->inverse, NULL, script_folder(script));
    chain_empty(chain, run->show);
    struct options options = translate(&pipeline, run->inverse, chain, script_folder(script));
    message_set_place("%s", "");
    run->inverse = false; /* the steps and their options have been turned already */
    record_options_settle(run, &options, chain);
    chain->signature.reads.form = JOB_OF_PIPELINE;
    chain->signature.reads.judge_fields = chain_judge_at_any_distance;
}
