#include "system/shifts.h"

#include "cli/units.h"
#include "epsg/realisations.h"
#include "epsg/values.h"
#include "system/datums.h"

/* Programs round the values, mostly to six digits. These are metres, and seconds or ppm. */
#define SAME_SHIFT 0.01
#define SAME_TURN 0.001

static bool is_rotation(int place)
{
    return place >= HELMERT_ROTATION && place < HELMERT_SCALE;
}

/* `sign` is for the operation's rotations. */
static bool values_agree(const double own[HELMERT_VALUES], const double known[HELMERT_VALUES],
                         double sign)
{
    for (int i = 0; i < HELMERT_VALUES; i++)
        if (!(fabs(own[i] - (is_rotation(i) ? sign : 1) * known[i]) <=
              (i < HELMERT_ROTATION ? SAME_SHIFT : SAME_TURN)))
            return false;
    return true;
}

/* Its first value is quick to read, and rules out nearly all. */
static bool may_be_meant(const struct entry *operation, const struct own_shift *shift, long datum,
                         struct ellipsoid ellipsoid)
{
    double first;
    if (operation->traits.is_deprecated || !entry_is_from_epsg(operation) ||
        !quantity_parse(words_value(operation->words, "tx="), METRES, &first) ||
        fabs(first - shift->values[0]) > SAME_SHIFT)
        return false;
    const struct datum_figures source = figures_of_row(catalogue_get(operation->source).words);
    return datum || ellipsoids_apart(source.ellipsoid, ellipsoid) <= ROUNDED_ELLIPSOID;
}

void shift_mend_signs(struct own_shift *shift, long datum, struct ellipsoid ellipsoid)
{
    long turned = 0;
    if (values_agree(shift->values, shift->values, -1))
        return;
    for (size_t index = 0; index < catalogue_size(); index++) {
        if (catalogue_kind(index) != ENTRY_HELMERT ||
            (datum && !datums_meet(catalogue_datum(index), datum)))
            continue;
        const struct entry entry = catalogue_entry(index);
        if (!may_be_meant(&entry, shift, datum, ellipsoid))
            continue;
        const struct helmert_parameters known = spec_of_entry(&entry).helmert.parameters;
        const double sign = known.coordinate_frame ? -1 : 1;
        if (values_agree(shift->values, known.value, sign))
            return;
        if (values_agree(shift->values, known.value, -sign) &&
            (!turned || entry.target == shift->hub))
            turned = entry.code;
    }
    shift->mended_by = turned;
    for (int i = HELMERT_ROTATION; turned && i < HELMERT_SCALE; i++)
        shift->values[i] = -shift->values[i];
}
