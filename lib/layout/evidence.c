/* Above each predicate stands a line that needs it: the tool, the line in quotes, with | after any
 * header, and what becomes of it. "Doubts" is a reading with a warning. The tests run these lines.
 */
#include "layout/evidence.h"

#include "text/lookalike.h"
#include "text/pair.h"

#include <math.h>
#include <stdlib.h>

enum {
    FAR_LARGER = 30,        /* times: an easting beside a depth or a year */
    LARGER_THAN_CODE = 100, /* times: an easting beside a numeric code */
    LARGEST_SLIP = 1000,    /* degrees: up to this, an angle may have a slip in it */

    ROUGH_DECIMALS = 3,        /* or fewer: 100 m on the ground */
    FINE_DECIMALS = 6,         /* or more: 0.1 m */
    CLEARLY_FINER = 2,         /* decimals more than another number */
    ANGLES_IN_PARTS_FIELDS = 7 /* two angles of three fields, and a height */
};

#define LARGEST_DEVIATION 0.1 /* metres */

/* Whether both of two numbers are so many times the size. */
static bool dwarfs(const double two[2], double size, double times)
{
    return fmin(two[0], two[1]) > times * (1 + size);
}

static int common_decimals(const struct reading *it)
{
    return it->decimals[0] < it->decimals[1] ? it->decimals[0] : it->decimals[1];
}

static bool are_plain_angles(const struct readings *all, const struct reading *it)
{
    return all->shape->kind == KIND_GEO && it->plain;
}

/* Under -n the second field is no point number. */
static bool follows_name(const struct readings *all, const struct reading *it)
{
    return all->shape->named && it->first == 1;
}

static bool is_before_marked_angles(const struct readings *all, const struct reading *it)
{
    return it + 1 < all->at + all->count && it[1].first == it->first + 1 && it[1].readable &&
           !it[1].record.plain;
}

/* The numbers that a pair of points leaves over in its run. */
static int spare_numbers(const struct readings *all, const struct reading *it)
{
    const int other = all->shape->other_field - 1;
    const bool has_other = other >= it->first && other < it->first + it->run;
    return all->shape->kind == KIND_PAIRS ? it->run - all->shape->count - has_other : 0;
}

/* Finds angles with letters that start a field or two after a whole number, which by itself is
 * written as an angle.
 *   geo2ecef "E5 N55.5 E12.25 100" reads 2,3,4 */
static bool runs_into_letters(const struct readings *all, const struct reading *it,
                              struct pair *later)
{
    struct pair own;
    if (!shape_reads_angles(all->shape) ||
        !pair_read(all->fields, it->first, PAIR_ADJACENT, ANGLES_DEG, &own) ||
        own.at[0].angle.parts > 1 || !own.at[0].angle.last.bare)
        return false;
    const int last = it->first + 1 + run_starts_whole(all->fields, it->first + 1);
    for (int next = it->first + 1; next <= last; next++)
        if (pair_read(all->fields, next, PAIR_ADJACENT, ANGLES_DEG, later) &&
            later->at[0].angle.hemisphere)
            return true;
    return false;
}

/* The letters may go with the numbers before them, or with those after them.
 *   geo2ecef "7 N 55.5 E 12.25" refuses */
static bool reads_both_ways(const struct readings *all, const struct reading *it)
{
    struct pair later;
    return runs_into_letters(all, it, &later) && later.at[0].angle.style == STYLE_PLAIN &&
           later.at[0].angle.hemisphere_first &&
           is_hemisphere_letter(fields_text(all->fields, it->first + 1)) &&
           run_length(all->fields, it->first + 4) > 0;
}

/* A whole number before a full point, in plain numbers, in angles of another form, or in a pair.
 *   affine2d x0=1 "7 5000.5 6000.5 48.2" reads 2,3
 *   geo2ecef --in-angles=fields "7 55 30 1.5 12 15 2.5 100" reads 2,5,8
 *   fit2d model=translation "7 10.5 20.5 110.5 120.5" reads 2,3,4,5 */
static bool is_point_number(const struct readings *all, const struct reading *it)
{
    struct pair later;
    if (follows_name(all, it))
        return false;
    if (it->start == RUN_POINT_NUMBER && all->shape->angles != ANGLES_FIELDS)
        return true;
    if (it->whole && !it->readable && is_before_marked_angles(all, it))
        return true;
    if (it->whole && it->first == 0 && spare_numbers(all, it) == 1)
        return true;
    return runs_into_letters(all, it, &later) && !reads_both_ways(all, it);
}

/* Cells with no name move the point to the right of its names, never to the left.
 *   affine2d x0=1 "sigma Easting Northing|0.021 17.6 3333.5 4155.5" doubts 2,3 */
static bool is_before_its_names(const struct readings *all, const struct reading *it)
{
    const int *const named = all->header->column;
    return it->layout.source == FROM_HEADER && it->first < named[0] && it->first < named[1];
}

/* A whole number, where the line also reads without it.
 *   affine2d x0=1 "7 5000.000 6000.000" refuses
 *   geo2ecef --in-angles=fields "7 30 20 1 12 15 2 100" refuses
 *   vshift offset=1 "7 100.5" refuses */
static bool may_be_number(const struct readings *all, const struct reading *it)
{
    if (all->shape->named || !it->whole)
        return false;
    if (all->shape->angles == ANGLES_FIELDS)
        return it->readable && it->run > ANGLES_IN_PARTS_FIELDS;
    return it->start == RUN_AMBIGUOUS || reads_both_ways(all, it) ||
           (all->shape->kind == KIND_HEIGHT && it->run == 2);
}

/* Two whole numbers before decimal ones; or under -n, one that the next two dwarf.
 *   affine2d x0=1 "7 12 5000.000 6000.000 48.2" refuses
 *   affine2d x0=1 -n "7 56 386000.01 7327000.50" refuses */
static bool may_be_code(const struct readings *all, const struct reading *it)
{
    if (!follows_name(all, it))
        return it->start == RUN_NUMERIC_CODE;
    return (it->start == RUN_POINT_NUMBER || it->start == RUN_AMBIGUOUS) &&
           dwarfs(it->size + 1, it->size[0], LARGER_THAN_CODE);
}

/* A decimal year, before an angle or before numbers that dwarf it.
 *   affine2d x0=1 "A 2020.0014 386000.01 7327000.50" reads 3,4
 *   geo2ecef "A 2020.0014 55.5 12.25" reads 3,4 */
static bool starts_with_year(const struct readings *all, const struct reading *it)
{
    if (!is_recent_year(it->size[0]) || it->decimals[0] < 0)
        return false;
    return all->shape->kind == KIND_GEO ? it->size[1] <= 360
                                        : dwarfs(it->size + 1, it->size[0], FAR_LARGER);
}

/* The header does not name the point, but it does name these.
 *   affine2d x0=1 "sigma,depth,id,a,b|0.5,12.5,P1,10.5,20.5" reads 4,5 */
static bool is_named_otherwise(const struct readings *all, const struct reading *it)
{
    for (int i = 0; i < 2 && all->names && it->layout.source == FROM_RECORD; i++) {
        const enum column_role role = column_name_of(fields_text(all->names, it->first + i)).role;
        const bool is_angle = role == ROLE_LAT || role == ROLE_LON;
        if (role == ROLE_OTHER || role == ROLE_EPOCH || role == ROLE_LABEL || role == ROLE_DEPTH ||
            (is_angle && !shape_reads_angles(all->shape)))
            return true;
    }
    return false;
}

/* The point is plausible only with its axes exchanged.
 *   geo2tm utm=33n "15.5 58.5" doubts 1,2 */
static bool fits_other_order(const struct readings *all, const struct reading *it)
{
    return it->readable && (all->shape->kind == KIND_GEO || all->shape->kind == KIND_GRID) &&
           !is_plausible(reading_plausibility(it, false)) &&
           is_plausible(reading_plausibility(it, true));
}

/* Later numbers are far larger. Where any point is plausible, nothing else speaks for them.
 *   affine2d x0=1 "A 1.35 0.52 386000.01 7327000.50" doubts 2,3 */
static bool is_dwarfed(const struct readings *all, const struct reading *it)
{
    const double size = it->readable ? fmin(it->size[0], it->size[1]) : it->size[0];
    if (all->shape->kind == KIND_PAIRS || size < 0)
        return false;
    for (const struct reading *later = it + 1; later < all->at + all->count; later++)
        if (later->readable && dwarfs(later->size, size, FAR_LARGER))
            return true;
    return false;
}

/* The job finds it implausible. Nor is a small number by itself a damaged X or easting.
 *   tm2geo utm=33n "A 1.35 0.52 326304.7 6153869.6" reads 4,5
 *   tm2geo utm=33n "19.8 x 326304.7 6153869.6" reads 3,4 */
static bool is_implausible(const struct readings *all, const struct reading *it)
{
    if (!it->readable)
        return (all->shape->kind == KIND_ECEF || all->shape->kind == KIND_GRID) &&
               is_dwarfed(all, it);
    const enum plausibility plausibility =
        all->shape->judge_fields ? all->shape->judge_fields(all->shape->job, it->record.value)
                                 : reading_plausibility(it, false);
    return it->record.plain && !is_plausible(plausibility) && !fits_other_order(all, it);
}

/* A rough number stands just before two fine angles, or is as small as a standard deviation.
 *   geo2ecef "65.0 55.594531 12.816624 400.7" reads 2,3,4
 *   geo2ecef "0.075 49.81 55.75219765 12.33228620" reads 3,4 */
static bool precedes_fine_angles(const struct readings *all, const struct reading *it)
{
    const bool is_deviation = it->size[0] > 0 && it->size[0] < LARGEST_DEVIATION;
    if (!it->readable || !are_plain_angles(all, it) || it->decimals[0] < 0 ||
        it->decimals[0] > ROUGH_DECIMALS)
        return false;
    for (const struct reading *later = it + 1; later < all->at + all->count; later++)
        if (later->readable && later->decimals[0] >= FINE_DECIMALS &&
            later->decimals[1] == later->decimals[0] &&
            (later->first == it->first + 1 || is_deviation))
            return true;
    return false;
}

/* These are no damaged angles, so the next reading may take their place.
 *   geo2ecef "A 518430.000 55.512345 12.251234" reads 3,4 */
static bool is_far_from_angles(const struct readings *all, const struct reading *it)
{
    const double size = fmax(it->size[0], it->size[1]);
    return are_plain_angles(all, it) && !it->readable && size > LARGEST_SLIP && isfinite(size);
}

/* Angles that are marked, or far finer, come before it.
 *   geo2tm utm=33n "55.5123456 40.2512345 x 55.213 12.021" doubts 1,2 */
static bool follows_finer_angles(const struct readings *all, const struct reading *it)
{
    const double finer = fmax(ROUGH_DECIMALS, common_decimals(it) + CLEARLY_FINER);
    for (const struct reading *earlier = all->at; earlier < it; earlier++)
        if (earlier->readable && (!earlier->record.plain || common_decimals(earlier) >= finer))
            return are_plain_angles(all, it);
    return false;
}

/* It starts at the second of two numbers that are alike.
 *   geo2tm utm=33n "35.5 58.5 14.5" doubts 1,2 */
static bool starts_within_point(const struct readings *all, const struct reading *it)
{
    if (it == all->at)
        return false;
    const struct reading *const before = it - 1;
    if (before->first != it->first - 1 || before->decimals[0] < 0 || objects(before, YEAR) ||
        objects(before, FAR_FROM_ANGLES))
        return false;
    return all->shape->kind == KIND_GEO ? before->decimals[0] + 1 >= it->decimals[0]
                                        : !dwarfs(it->size, before->size[0], FAR_LARGER);
}

/* A whole point that nothing speaks against comes just before, so this is a second one.
 *   tm2geo utm=33n "44.8 373714.354 274478.580 323630.477 6505135.017" refuses */
static bool is_second_point(const struct readings *all, const struct reading *it)
{
    for (const struct reading *earlier = all->at; earlier < it; earlier++)
        if (earlier->first + all->shape->count == it->first && earlier->doubt == 0)
            return all->shape->kind != KIND_GEO;
    return false;
}

/* It looks like what follows a point, and no short header says that the fields have moved.
 *   geo2ecef "55.512 12.2512 48.2531" reads 1,2,3 */
static bool follows_point(const struct readings *all, const struct reading *it)
{
    if (all->shape->kind == KIND_PAIRS || is_second_point(all, it) ||
        (it->layout.source == FROM_HEADER && header_is_short(all->header, all->fields)))
        return false;
    return follows_finer_angles(all, it) || starts_within_point(all, it);
}

/* A pair of points that leaves numbers over may start at any of them.
 *   fit2d model=translation "0.5 10.5 20.5 110.5 120.5" refuses */
static bool leaves_numbers(const struct readings *all, const struct reading *it)
{
    return spare_numbers(all, it) > 1 ||
           (spare_numbers(all, it) == 1 && (it->first == 0 || it->whole));
}

/* A time of day is written as an angle is.
 *   geo2ecef "A 10:15:08 55:30:01.5 12:15:02.5" refuses */
static bool may_be_time(const struct readings *all, const struct reading *it)
{
    const struct span text = fields_text(all->fields, it->first);
    return it->readable && span_holds(text, ':') && !resembles_coordinate(text) &&
           !is_letter(*text.start) && is_before_marked_angles(all, it);
}

/* NMEA's angles have their letters.
 *   geo2tm utm=33n --in-angles=nmea "57.03 0.085 5530.0 N 01215.0 E" reads 3,5 */
static bool lacks_hemisphere(const struct readings *all, const struct reading *it)
{
    return all->shape->angles == ANGLES_NMEA && it->plain;
}

/* Among whole numbers, one more than a point needs.
 *   geo2ecef "7 55 12 48" doubts 1,2,3 */
static bool starts_whole(const struct readings *all, const struct reading *it)
{
    return it->readable && it->record.plain && it->whole && !follows_name(all, it) &&
           all->shape->kind != KIND_PAIRS && it->run > fmax(all->shape->count, 3);
}

/* Too rough, or too near 0, for a survey's angles.
 *   geo2ecef "47.2 33.5 x 55.453029 15.024257" doubts 1,2
 *   geo2ecef "0.0123 0.0145 x 55.4530 15.0242" doubts 1,2 */
static bool is_coarse(const struct readings *all, const struct reading *it)
{
    return are_plain_angles(all, it) && (!it->readable || common_decimals(it) <= ROUGH_DECIMALS ||
                                         fmax(it->size[0], it->size[1]) < 1);
}

/* A point's number or a time, before two angles with the same decimals.
 *   geo2ecef "1.1 55.512 12.251 100.0" doubts 1,2,3 */
static bool is_uneven(const struct readings *all, const struct reading *it)
{
    const int *const decimals = it->decimals;
    return is_coarse(all, it) && decimals[0] >= 0 && decimals[1] >= decimals[0] + CLEARLY_FINER &&
           decimals[1] == decimals[2] && it->run > all->shape->count;
}

/* Degrees, minutes and seconds with nothing to mark them.
 *   geo2ecef "53 48 33.82 2 7 46.38" refuses */
static bool is_unmarked_dms(const struct readings *all, const struct reading *it)
{
    const int apart = abs(it->layout.column[0] - it->layout.column[1]);
    return it->start == RUN_UNMARKED_DMS && all->shape->angles != ANGLES_FIELDS &&
           (!all->given || apart == 3);
}

/* The header says that the next column has the minutes.
 *   geo2ecef "LatD,LatM,LonD,LonM|55,30.5,12,15.5" refuses */
static bool has_minutes_apart(const struct readings *all, const struct reading *it)
{
    if (!all->names || !it->readable || !it->record.plain || !shape_reads_angles(all->shape))
        return false;
    return role_of_parts(fields_text(all->names, it->first),
                         fields_text(all->names, it->first + 1)) &&
           it->decimals[0] < 0 && it->run > 1 && it->size[1] < 60 && !is_unmarked_dms(all, it);
}

/* A name has swallowed the first coordinate.
 *   affine2d x0=1 "P7 3057.57,2940.45,285.8" refuses */
static bool is_run_together(const struct readings *all, const struct reading *it)
{
    const struct span text = fields_text(all->fields, it->first);
    return !it->readable && ends_in_decimal(text) && !resembles_coordinate(text);
}

/* Decimal commas between commas give more numbers than the header has names.
 *   geo2ecef "lat,lon|55,5,12,25" refuses */
static bool has_decimal_commas(const struct readings *all, const struct reading *it)
{
    return it->layout.source == FROM_HEADER && all->fields->separator == ',' && it->whole &&
           run_length(all->fields, all->header->cells) > 0;
}

const struct evidence EVIDENCE[OBJECTION_COUNT] = {
    [POINT_NUMBER] = {is_point_number, 40, "start with a point number", NULL},
    [BEFORE_ITS_NAMES] = {is_before_its_names, 17, "do not line up with the header", NULL},
    [YEAR] = {starts_with_year, 12, "start with a decimal year", NULL},
    [NAMED_OTHERWISE] = {is_named_otherwise, 12, "are named as something else in the header", NULL},
    [IMPLAUSIBLE] = {is_implausible, 12, "are far from where this job expects a point", NULL},
    [BEFORE_FINE] = {precedes_fine_angles, 12,
                     "start with a rough number before two precise angles", NULL},
    [NO_HEMISPHERE] = {lacks_hemisphere, 12, "have no hemisphere letters", NULL},
    [FOLLOWS_POINT] = {follows_point, 11, "look like what follows a point", NULL},
    [FAR_FROM_ANGLES] = {is_far_from_angles, 8, "are far too large for angles", NULL},
    [MAYBE_NUMBER] = {may_be_number, 6, "may start with a point number", NULL},
    [MAYBE_CODE] = {may_be_code, 6, "may start with a point number before a code, or with a code",
                    NULL},
    [MAYBE_TIME] = {may_be_time, 6, "may start with a time of day", NULL},
    [LEFT_OVER] = {leaves_numbers, 6, "start a run of more numbers than a pair of points needs",
                   NULL},
    [OTHER_ORDER] = {fits_other_order, 6, "fit this job only in the other order", NULL},
    [WHOLE_START] = {starts_whole, 1, "start with a whole number, as a point number does", NULL},
    [COARSE] = {is_coarse, 1, "have few digits for angles", NULL},
    [UNEVEN] = {is_uneven, 1, "start with fewer decimals than the next two numbers share", NULL},
    [DWARFED] = {is_dwarfed, 1, "are far smaller than two numbers after them", NULL},
    [UNMARKED_DMS] =
        {is_unmarked_dms, 0, "start degrees, minutes and seconds without marks",
         "use --in-angles=fields or, if they are other numbers, name the point's fields with -c"},
    [MINUTES_APART] = {has_minutes_apart, 0,
                       "hold whole degrees, with their minutes in the next column",
                       "join the two columns with a colon"},
    [RUN_TOGETHER] = {is_run_together, 0, "start with text that ends in a number",
                      "give the separators with -F, or use -n or -c if it is a name"},
    [DECIMAL_COMMAS] =
        {has_decimal_commas, 0, "stand in a line with more fields than the header",
         "mend any decimal comma or unquoted comma, or name the coordinate fields with -c"},
};

void evidence_weigh(struct readings *all)
{
    /* Of a reading that was given, the form proves nothing. */
    const unsigned in_parts = 1U << UNMARKED_DMS | 1U << MINUTES_APART;
    const unsigned asked =
        !all->given ? ~0U : 1U << OTHER_ORDER | (all->shape->column_count == 0 ? in_parts : 0);
    for (struct reading *it = all->at; it < all->at + all->count; it++) {
        it->objections = 0;
        it->doubt = 0;
        for (enum objection row = 0; row < OBJECTION_COUNT; row++)
            if (asked >> row & 1 && EVIDENCE[row].holds(all, it)) {
                it->objections |= 1U << row;
                it->doubt += EVIDENCE[row].weight;
            }
    }
}
