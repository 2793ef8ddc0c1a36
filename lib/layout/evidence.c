#include "layout/evidence.h"

#include "layout/runs.h"
#include "text/lookalike.h"
#include "text/pair.h"

#include <math.h>
#include <stdlib.h>

/* A marked angle is longer or other than the number that it starts with. */
static bool is_plain(const struct readings *all, const struct reading *it)
{
    struct pair pair;
    return !shape_reads_angles(all->shape) ||
           !pair_read(all->fields, it->first, PAIR_ADJACENT, all->shape->angles, &pair) ||
           pair_is_plain(&pair);
}

static bool is_plain_angles(const struct readings *all, const struct reading *it)
{
    return all->shape->kind == KIND_GEO && is_plain(all, it);
}

static enum run_start start_of(const struct readings *all, const struct reading *it)
{
    return all->shape->kind != KIND_PAIRS && is_plain(all, it)
               ? run_judge(all->fields, it->first, all->shape)
               : RUN_COORDINATE;
}

/* Whether the two numbers from `field` on are both so many times the size. */
static bool dwarfs(const struct fields *fields, int field, double size, double times)
{
    return fmin(field_size(fields, field), field_size(fields, field + 1)) > times * (1 + size);
}

/* The numbers that a pair of points leaves over in its run. */
static int spare(const struct readings *all, const struct reading *it)
{
    const int run = run_length(all->fields, it->first), other = all->shape->other_field - 1;
    return all->shape->kind != KIND_PAIRS
               ? 0
               : run - all->shape->count - (other >= it->first && other < it->first + run);
}

/* The marked angles that start one or two fields later, if this starts with a whole number that is
 * written as an angle by itself: 7 in "7 53 48 33.8 N", or the name in "E5 N55.5 E12.25". */
static bool runs_into_marks(const struct readings *all, const struct reading *it,
                            struct pair *later)
{
    struct pair own;
    if (!shape_reads_angles(all->shape) ||
        !pair_read(all->fields, it->first, PAIR_ADJACENT, ANGLES_DEG, &own) ||
        own.at[0].angle.parts > 1 || !own.at[0].angle.last.bare)
        return false;
    for (int next = it->first + 1;
         next <= it->first + 1 + run_starts_whole(all->fields, it->first + 1); next++)
        if (pair_read(all->fields, next, PAIR_ADJACENT, ANGLES_DEG, later) &&
            later->at[0].angle.hemisphere)
            return true;
    return false;
}

/* "7 N 55.5 E 12.25" reads with the letters after the numbers too. */
static bool reads_both_ways(const struct readings *all, const struct reading *it)
{
    struct pair later;
    return runs_into_marks(all, it, &later) && later.at[0].angle.style == STYLE_PLAIN &&
           later.at[0].angle.hemisphere_first &&
           is_hemisphere_letter(fields_text(all->fields, it->first + 1)) &&
           run_length(all->fields, it->first + 4) > 0;
}

static bool is_point_number(const struct readings *all, const struct reading *it)
{
    struct pair later;
    const bool whole = run_starts_whole(all->fields, it->first);
    if (all->shape->named && it->first == 1)
        return false;
    /* It does not go with the angles after it, which are not mere numbers. */
    if (whole && !it->readable && it + 1 < all->at + all->count && it[1].first == it->first + 1 &&
        it[1].readable && !it[1].record.plain)
        return true;
    return (start_of(all, it) == RUN_POINT_NUMBER && all->shape->angles != ANGLES_FIELDS) ||
           (whole && it->first == 0 && spare(all, it) == 1) ||
           (runs_into_marks(all, it, &later) && !reads_both_ways(all, it));
}

static bool is_before_its_names(const struct readings *all, const struct reading *it)
{
    const int *const named = all->header->column;
    return it->layout.source == FROM_HEADER &&
           it->first < (named[0] < named[1] ? named[0] : named[1]);
}

static bool may_be_number(const struct readings *all, const struct reading *it)
{
    const int run = run_length(all->fields, it->first);
    if (all->shape->named || !run_starts_whole(all->fields, it->first))
        return false;
    if (all->shape->angles == ANGLES_FIELDS)
        return it->readable && run > 7;
    return start_of(all, it) == RUN_AMBIGUOUS || reads_both_ways(all, it) ||
           (all->shape->kind == KIND_HEIGHT && run == 2);
}

static bool may_be_code(const struct readings *all, const struct reading *it)
{
    const enum run_start start = start_of(all, it);
    if (!all->shape->named || it->first != 1)
        return start == RUN_NUMERIC_CODE;
    return (start == RUN_POINT_NUMBER || start == RUN_AMBIGUOUS) &&
           dwarfs(all->fields, 2, field_size(all->fields, 1), 100);
}

static bool starts_with_year(const struct readings *all, const struct reading *it)
{
    const double year = field_size(all->fields, it->first);
    return year >= 1900 && year < 2100 && field_decimals(all->fields, it->first) >= 0 &&
           (all->shape->kind == KIND_GEO ? field_size(all->fields, it->first + 1) <= 360
                                         : dwarfs(all->fields, it->first + 1, year, 30));
}

static bool is_named_otherwise(const struct readings *all, const struct reading *it)
{
    for (int i = 0; i < 2 && all->names && it->layout.source == FROM_RECORD; i++) {
        const enum column_role role = column_name_of(fields_text(all->names, it->first + i)).role;
        if (role == ROLE_OTHER || role >= ROLE_EPOCH || role == ROLE_DEPTH ||
            (role >= ROLE_LAT && role <= ROLE_LON && !shape_reads_angles(all->shape)))
            return true;
    }
    return false;
}

static bool fits_other_order(const struct readings *all, const struct reading *it)
{
    return it->readable && (all->shape->kind == KIND_GEO || all->shape->kind == KIND_GRID) &&
           !is_believable(reading_belief(it, false)) && is_believable(reading_belief(it, true));
}

static bool is_dwarfed(const struct readings *all, const struct reading *it)
{
    const double own = field_size(all->fields, it->first),
                 size = it->readable ? fmin(own, field_size(all->fields, it->first + 1)) : own;
    for (const struct reading *later = it + 1;
         later < all->at + all->count && all->shape->kind != KIND_PAIRS && size >= 0; later++)
        if (later->readable && dwarfs(all->fields, later->first, size, 30))
            return true;
    return false;
}

/* A small number by itself is no damaged X or easting. */
static bool is_unbelievable(const struct readings *all, const struct reading *it)
{
    if (!it->readable)
        return (all->shape->kind == KIND_ECEF || all->shape->kind == KIND_GRID) &&
               is_dwarfed(all, it);
    return it->record.plain && !is_believable(reading_belief(it, false)) &&
           !fits_other_order(all, it);
}

/* Two numbers with the same six decimals or more come after its first, which has few, and is next
 * to them or as small as a standard deviation. */
static bool precedes_fine_angles(const struct readings *all, const struct reading *it)
{
    const int own = field_decimals(all->fields, it->first);
    const double size = field_size(all->fields, it->first);
    for (const struct reading *later = it + 1;
         later < all->at + all->count && is_plain_angles(all, it) && own >= 0 && own <= 3; later++)
        if (later->readable && run_decimals(all->fields, later->first) >= 6 &&
            field_decimals(all->fields, later->first) ==
                field_decimals(all->fields, later->first + 1) &&
            (later->first == it->first + 1 || (size > 0 && size < 0.1)))
            return it->readable;
    return false;
}

/* Up to 1,000 it may be an angle with a slip in it. */
static bool is_far_from_angles(const struct readings *all, const struct reading *it)
{
    const double size =
        fmax(field_size(all->fields, it->first), field_size(all->fields, it->first + 1));
    return is_plain_angles(all, it) && !it->readable && size > 1000 && isfinite(size);
}

/* It starts at the second of two numbers that are alike, or is far coarser than angles before it.
 */
static bool follows_point(const struct readings *all, const struct reading *it)
{
    const struct fields *fields = all->fields;
    const int before = field_decimals(fields, it->first - 1),
              own = field_decimals(fields, it->first);
    if (all->shape->kind == KIND_PAIRS ||
        (it->layout.source == FROM_HEADER && header_is_short(all->header, fields)))
        return false;
    for (const struct reading *earlier = all->at; earlier < it; earlier++)
        if (earlier->first + all->shape->count == it->first && earlier->doubt == 0 &&
            all->shape->kind != KIND_GEO)
            return false;
    for (const struct reading *earlier = all->at; earlier < it && is_plain_angles(all, it);
         earlier++)
        if (earlier->readable &&
            (!earlier->record.plain ||
             run_decimals(fields, earlier->first) >= fmax(3, run_decimals(fields, it->first) + 2)))
            return true;
    return it > all->at && it[-1].first == it->first - 1 && !objects(it - 1, YEAR) &&
           !objects(it - 1, FAR_FROM_ANGLES) && before >= 0 &&
           (all->shape->kind == KIND_GEO
                ? before + 1 >= own
                : !dwarfs(fields, it->first, field_size(fields, it->first - 1), 30));
}

static bool leaves_numbers(const struct readings *all, const struct reading *it)
{
    return spare(all, it) > 1 ||
           (spare(all, it) == 1 && (it->first == 0 || run_starts_whole(all->fields, it->first)));
}

static bool may_be_time(const struct readings *all, const struct reading *it)
{
    const struct span text = fields_text(all->fields, it->first);
    return it->readable && span_holds(text, ':') && !resembles_coordinate(text) &&
           !is_letter(*text.start) && it + 1 < all->at + all->count &&
           it[1].first == it->first + 1 && it[1].readable && !it[1].record.plain;
}

static bool lacks_hemisphere(const struct readings *all, const struct reading *it)
{
    return all->shape->angles == ANGLES_NMEA && is_plain(all, it);
}

static bool starts_whole(const struct readings *all, const struct reading *it)
{
    return it->readable && it->record.plain && !(all->shape->named && it->first == 1) &&
           all->shape->kind != KIND_PAIRS && run_starts_whole(all->fields, it->first) &&
           run_length(all->fields, it->first) > (all->shape->count > 3 ? all->shape->count : 3);
}

static bool is_coarse(const struct readings *all, const struct reading *it)
{
    const struct fields *fields = all->fields;
    return is_plain_angles(all, it) &&
           (!it->readable || run_decimals(fields, it->first) < 4 ||
            fmax(field_size(fields, it->first), field_size(fields, it->first + 1)) < 1);
}

/* As in "1.1 55.512 12.251 100.0", after a point's number or a time. */
static bool is_uneven(const struct readings *all, const struct reading *it)
{
    const int own = field_decimals(all->fields, it->first),
              next = field_decimals(all->fields, it->first + 1);
    return is_coarse(all, it) && own >= 0 && next >= own + 2 &&
           next == field_decimals(all->fields, it->first + 2) &&
           run_length(all->fields, it->first) > all->shape->count;
}

static bool is_unmarked_dms(const struct readings *all, const struct reading *it)
{
    const int apart = abs(it->layout.column[0] - it->layout.column[1]);
    return start_of(all, it) == RUN_UNMARKED_DMS && all->shape->angles != ANGLES_FIELDS &&
           (!all->given || apart == 3);
}

static bool has_minutes_apart(const struct readings *all, const struct reading *it)
{
    const struct fields *fields = all->fields;
    return all->names && it->readable && it->record.plain && shape_reads_angles(all->shape) &&
           role_of_parts(fields_text(all->names, it->first),
                         fields_text(all->names, it->first + 1)) &&
           field_decimals(fields, it->first) < 0 && run_length(fields, it->first) > 1 &&
           field_size(fields, it->first + 1) < 60 && !is_unmarked_dms(all, it);
}

static bool is_run_together(const struct readings *all, const struct reading *it)
{
    const struct span text = fields_text(all->fields, it->first);
    return !it->readable && ends_in_decimal(text) && !resembles_coordinate(text);
}

static bool has_decimal_commas(const struct readings *all, const struct reading *it)
{
    return it->layout.source == FROM_HEADER && all->fields->separator == ',' &&
           run_starts_whole(all->fields, it->first) &&
           run_length(all->fields, all->header->cells) > 0;
}

const struct evidence EVIDENCE[OBJECTION_COUNT] = {
    [POINT_NUMBER] = {is_point_number, 40, "start with a point number", NULL},
    [BEFORE_ITS_NAMES] = {is_before_its_names, 17, "do not line up with the header", NULL},
    [YEAR] = {starts_with_year, 12, "start with a decimal year", NULL},
    [NAMED_OTHERWISE] = {is_named_otherwise, 12, "have the names of other things", NULL},
    [UNBELIEVABLE] = {is_unbelievable, 12, "are far from where this job expects a point", NULL},
    [BEFORE_FINE] = {precedes_fine_angles, 12,
                     "start with a rough number before two precise angles", NULL},
    [NO_HEMISPHERE] = {lacks_hemisphere, 12, "have no hemisphere letters", NULL},
    [FOLLOWS_POINT] = {follows_point, 11, "look like what follows a point", NULL},
    [FAR_FROM_ANGLES] = {is_far_from_angles, 8, "are far too large for angles", NULL},
    [MAYBE_NUMBER] = {may_be_number, 6, "may start with a point number", NULL},
    [MAYBE_CODE] = {may_be_code, 6, "may start with a point number before a code, or with a code",
                    NULL},
    [MAYBE_TIME] = {may_be_time, 6, "may start with a time of day", NULL},
    [LEFT_OVER] = {leaves_numbers, 6, "start more numbers than a pair of points has", NULL},
    [OTHER_ORDER] = {fits_other_order, 6, "fit this job only in the other order", NULL},
    [WHOLE_START] = {starts_whole, 1, "start with a whole number, as a point number does", NULL},
    [COARSE] = {is_coarse, 1, "have few digits for angles", NULL},
    [UNEVEN] = {is_uneven, 1, "start with fewer decimals than the next two numbers share", NULL},
    [DWARFED] = {is_dwarfed, 1, "are far smaller than two numbers after them", NULL},
    [UNMARKED_DMS] = {is_unmarked_dms, 0, "start degrees, minutes and seconds without marks",
                      "use --in-angles=fields, or name the coordinate fields with -c"},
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
