#include "syntax/motion_keys.h"

#include "geodesy/plates.h"
#include "io/notice.h"
#include "syntax/grid_keys.h"

/* In metres a year. The model's fastest plate moves under a third as fast. */
#define FASTER_THAN_PLATES 0.3

const struct param_row MOTION_PARAMS[] = {
    {"plate", PARAM_CHOICE, "EURA, NOAM, SOAM, AUST, ...: a plate of ITRF2020", PLATE_NAMES},
    {"velocity|grids", PARAM_TEXT, "a GeoTIFF of velocities, or E,N,U (m a year)", NULL},
    {"vx vy vz", PARAM_SPEED, "a geocentric velocity (m a year)", NULL},
    {0},
};

static bool is_bare_speed(struct span text, double *speed)
{
    return quantity_parse(text, PLAIN_NUMBER, speed) && *speed != 0;
}

/* The unit of "12,15,2mm" may have been meant for all three. */
static bool has_unit_in_part(const struct param *param, const double speeds[3])
{
    int bare = 0, moving = 0;
    struct span list = span_of(param->text), item;
    double speed;
    for (int i = 0; span_next_item(&list, ',', &item); i++) {
        bare += is_bare_speed(item, &speed);
        moving += speeds[i] != 0;
    }
    return bare > 0 && bare < moving;
}

static struct velocity read_list_or_file(const struct params *params, const struct param *param)
{
    struct velocity velocity = {.source = GIVEN_LOCAL};
    const struct span first = {param->text, param->text + strcspn(param->text, ",")};
    if (!quantity_parse(first, METRES_A_YEAR, velocity.vector))
        return (struct velocity){OF_GRID, .files = params_grid_files(params, "velocity")};
    if (param_list(param, METRES_A_YEAR, velocity.vector, 3) != 3)
        params_refuse(params, param, "expected a file, or east,north,up with each %s",
                      quantity_description(METRES_A_YEAR));
    if (has_unit_in_part(param, velocity.vector))
        params_refuse(params, param, "only some of the numbers have a unit; write it after each");
    return velocity;
}

struct velocity params_velocity(struct params *params)
{
    params_exclusive(params, "plate", "velocity vx vy vz");
    params_exclusive(params, "velocity", "vx vy vz");
    const struct param *plate = param_find(params, "plate"), *list = param_find(params, "velocity");
    struct velocity velocity = {.source = NO_VELOCITY};
    if (list)
        return read_list_or_file(params, list);
    if (plate) {
        velocity.source = OF_PLATE;
        velocity.plate = param_kept(params, "plate");
        memcpy(velocity.vector, PLATE_ROTATIONS[(int)plate->number], sizeof velocity.vector);
    } else if (param_find(params, "vx vy vz")) {
        velocity.source = GIVEN_GEOCENTRIC;
        param_numbers(params, "vx vy vz", velocity.vector);
    }
    return velocity;
}

void params_check_year(const struct params *params)
{
    param_year(params, "t");
}

void params_warn_of_speed(const struct params *params)
{
    double speed;
    static const char *const keys[] = {"velocity", "vx", "vy", "vz", NULL};
    for (const char *const *key = keys; *key; key++)
        for (struct span list = span_of(param_text(params, *key, "")), item;
             span_next_item(&list, ',', &item);)
            if (is_bare_speed(item, &speed) && fabs(speed) > FASTER_THAN_PLATES)
                warning(
                    "the velocity is read in metres a year, and no plate moves so fast; write mm "
                    "after each number if they are millimetres, or else m");
}
