#include "syntax/pipeline/time.h"

#include "grid/load.h"
#include "io/failure.h"

void pass_year(struct translation *translation)
{
    if (translation->time.year != 0)
        script_add_word(translation->script, "t=%s", decimal_exact(translation->time.year).text);
    else
        translation->time.is_read = true;
}

/* The ellipsoid only finds the point in the grid, and any real one does that as well as ours. */
void translate_deformation(struct translation *translation, struct proj_words words, bool inverse)
{
    if (proj_find(words, "xy_grids|z_grids"))
        refuse_command("+xy_grids and +z_grids cannot be run; give +grids with the model as one "
                       "GeoTIFF, as PROJ's data has it");
    const char *const grids = proj_take(words, "grids"), *const span = proj_take(words, "dt");
    const char *const epoch = proj_take(words, "t_epoch");
    if (!grids || !span == !epoch)
        refuse_command("deformation needs +grids, and either +dt or +t_epoch");
    finish_words(words);
    begin_step(translation, "epochshift", KIND_ECEF, KIND_ECEF);
    script_add_word(translation->script, "+proj=deformation");
    script_add_word(translation->script, "+grids=%s", grids);
    script_add_word(translation->script, "+%s=%s", span ? "dt" : "t_epoch", span ? span : epoch);
    if (epoch)
        pass_year(translation);
    add_direction(translation, inverse);
}

void translate_defmodel(struct translation *translation, struct proj_words words, bool inverse)
{
    (void)translation;
    (void)words;
    (void)inverse;
    refuse_command("+proj=defmodel: " DEFORMATION_MODEL_REFUSAL);
}

/* Later steps get the year as a key. A field that an earlier step has read is rewritten. */
void translate_set(struct translation *translation, struct proj_words words, bool inverse)
{
    (void)inverse;
    const double year = proj_take_number(words, "v_4", 0);
    if (proj_find(words, "v_1|v_2|v_3") || !is_epoch(year))
        refuse_command("+proj=set can only give +v_4 a year from %d to %d", EARLIEST_EPOCH,
                       LATEST_EPOCH);
    if (translation->time.is_held || (translation->time.is_read && translation->kind != KIND_ECEF))
        refuse_command("the year cannot be set here; set it while the points are X Y Z, and take "
                       "+v_4 out of any push");
    finish_words(words);
    translation->time.year = year;
    if (!translation->time.is_read)
        return;
    begin_step(translation, "epochshift", KIND_ECEF, KIND_ECEF);
    script_add_word(translation->script, "vx=0");
    script_add_word(translation->script, "t_out=%s", decimal_exact(year).text);
}
