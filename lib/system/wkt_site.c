/* A site grid in well-known text: a projected system, and an affine transformation from it. That
 * joins the first and the second axis of the one to those of the other, whatever their directions
 * and units. */
#include "io/failure.h"
#include "io/notice.h"
#include "system/code.h"
#include "system/identify.h"
#include "system/wkt_names.h"
#include "system/wkt_parts.h"

static const char *const SIMILARITY_TERMS[] = {"8621|Ordinate 1 of evaluation point in target CRS",
                                               "8622|Ordinate 2 of evaluation point in target CRS",
                                               "1061|Scale factor for source CRS axes",
                                               "8614|Rotation angle of source CRS axes", NULL};

/* OGC's matrix, by rows, and then what must be as it is for two axes. */
static const char *const MATRIX_TERMS[] = {"elt_0_2", "elt_0_0", "elt_0_1", "elt_1_2",
                                           "elt_1_0", "elt_1_1", "elt_2_0", "elt_2_1",
                                           "elt_2_2", "num_row", "num_col", NULL};
static const double UNIT_MATRIX[] = {0, 1, 0, 0, 0, 1, 0, 0, 1, 3, 3};

enum { MOST_TERMS = sizeof UNIT_MATRIX / sizeof *UNIT_MATRIX };

/* `terms` gets the node of each of `names`, or NO_ITEM. */
static void find_terms(const struct item *node, const char *const *names,
                       struct item terms[MOST_TERMS])
{
    struct span list = node->list;
    for (int i = 0; i < MOST_TERMS; i++)
        terms[i].sort = NO_ITEM;
    for (struct item parameter; wkt_next(&list, "PARAMETER", &parameter);) {
        int place = 0;
        while (names[place] && !wkt_is_named(&parameter, names[place]))
            place++;
        if (!names[place] || terms[place].sort != NO_ITEM)
            refuse_command("the parameter %.*s of the site grid %s",
                           WKT_ARGUMENTS(wkt_name(&parameter)),
                           names[place] ? "is given twice; give it once"
                                        : "cannot be run; man datumpipe-systems lists what can");
        terms[place] = parameter;
    }
}

static void require_terms(const struct item *node, const char *const *names,
                          struct item terms[MOST_TERMS])
{
    find_terms(node, names, terms);
    for (int i = 0; names[i]; i++)
        if (terms[i].sort == NO_ITEM)
            refuse_command("the site grid has no %s; the definition is incomplete",
                           strchr(names[i], '|') + 1);
}

/* PROJ ignores its unit, and whoever wrote it will have tried it there. */
static double read_offset(const struct item *term, double unit)
{
    const double number = wkt_number(term);
    if (number != 0 && fabs(wkt_metres(term, unit) / unit - 1) > 1e-9)
        warning("the offsets of the site grid have another unit than its axes, and are taken in "
                "that of the axes, as in PROJ; give them the same unit");
    return number;
}

static double read_factor(const struct item *term)
{
    return wkt_number(term) * wkt_metres(term, 1);
}

static struct affine read_parametric(const struct item *conversion, double unit)
{
    struct item terms[MOST_TERMS];
    double values[AFFINE_TERM_COUNT];
    require_terms(conversion, AFFINE_TERMS, terms);
    for (int i = 0; i < AFFINE_TERM_COUNT; i++)
        values[i] = i % 3 == 0 ? read_offset(&terms[i], unit) : read_factor(&terms[i]);
    return affine_of_terms(values);
}

static struct affine read_similarity(const struct item *conversion, double unit)
{
    struct item terms[MOST_TERMS];
    require_terms(conversion, SIMILARITY_TERMS, terms);
    const double scale = read_factor(&terms[2]),
                 turn = wkt_angle(&terms[3], &(struct item){.sort = NO_ITEM});
    struct affine affine = {.a[0] = read_offset(&terms[0], unit),
                            .b[0] = read_offset(&terms[1], unit)};
    affine_set_axes(&affine, (const double[]){scale, scale}, (const double[]){turn, turn});
    return affine;
}

static struct affine read_conversion(const struct item *conversion, double unit)
{
    const struct item method = wkt_required(conversion, "METHOD");
    wkt_allow(conversion, "METHOD|PARAMETER|" WKT_REMARKS);
    if (wkt_is_named(&method, AFFINE_METHOD))
        return read_parametric(conversion, unit);
    if (wkt_is_named(&method, "9621|Similarity transformation"))
        return read_similarity(conversion, unit);
    refuse_command("a site grid with the method %.*s cannot be run; give it an affine parametric "
                   "or a similarity transformation",
                   WKT_ARGUMENTS(wkt_name(&method)));
}

static struct affine read_matrix(const struct item *node)
{
    struct item terms[MOST_TERMS];
    double values[MOST_TERMS];
    if (!wkt_is_named(node, "Affine"))
        refuse_command(
            "a site grid with the method %.*s cannot be run; give it PARAM_MT[\"Affine\"]",
            WKT_ARGUMENTS(wkt_name(node)));
    wkt_allow(node, "PARAMETER");
    find_terms(node, MATRIX_TERMS, terms);
    for (int i = 0; i < MOST_TERMS; i++) {
        values[i] = terms[i].sort == NO_ITEM ? UNIT_MATRIX[i] : wkt_number(&terms[i]);
        if (i >= AFFINE_TERM_COUNT && values[i] != UNIT_MATRIX[i])
            refuse_command("%s must be %g, because a site grid has two axes", MATRIX_TERMS[i],
                           UNIT_MATRIX[i]);
    }
    return affine_of_terms(values);
}

/* That which its lengths share, or else the metre. */
static double unit_of_parameters(const struct item *conversion)
{
    struct span list = conversion->list;
    double shared = 0;
    for (struct item parameter; wkt_next(&list, "PARAMETER", &parameter);) {
        const double unit =
            slot_is_length(wkt_find_slot(&parameter)) ? wkt_metres(&parameter, 1) : 0;
        if (unit != 0)
            shared = shared == 0 || shared == unit ? unit : 1;
    }
    return shared == 0 ? 1 : shared;
}

/* WKT 2 leaves out the axes of a base. As in PROJ, they are then those of EPSG's system of that
 * code or name, or else the method's own. PROJ loses a northing first at a pole, and the unit of a
 * westing, so nobody can tell what the writer of those meant. */
static struct wkt_axes axes_of_base(const struct item *base)
{
    struct wkt_axes axes = wkt_read_axes(base);
    if (axes.count > 0 || !wkt_is(base, "BASEPROJCRS"))
        return axes;
    const struct item conversion = wkt_required(base, "CONVERSION"),
                      method = wkt_required(&conversion, "PROJECTION|METHOD");
    struct entry known;
    unsigned traits;
    wkt_find_method(&method, &traits);
    axes.count = 2;
    axes.has_northing_first = axes.westing = axes.southing = traits & SOUTHING_FIRST;
    axes.metres = wkt_metres(base, unit_of_parameters(&conversion));
    if ((catalogue_find_code(wkt_code(base), &known) && entry_is_projected(&known)) ||
        system_find_projected(wkt_name(base), &known)) {
        const struct map_parameters map = system_from_entry(&known).map.given;
        axes.metres = map.unit;
        axes.westing |= map.westing;
        axes.southing |= map.southing;
        axes.has_northing_first |= known.traits.has_northing_first;
    }
    if ((traits & POLAR && axes.has_northing_first) || (traits & WESTWARDS && axes.metres != 1))
        refuse_command("programs differ on the axes of this BASEPROJCRS; give it the CS and the "
                       "AXIS of the whole system");
    return axes;
}

/* The rest of the definition is that of the base. */
static struct wkt_axes read_base(struct definition *definition, const struct item *base)
{
    const struct wkt_axes axes = axes_of_base(base);
    if (wkt_child(base, VERTICAL).sort != NO_ITEM)
        refuse_command("the base of a site grid has no heights; put them beside the site grid");
    definition->site.name = definition->name;
    definition->name = wkt_name(base);
    definition->code = wkt_code(base);
    wkt_read_projected(definition, base, &axes);
    return axes;
}

static void set_site(struct definition *definition, struct affine affine,
                     const struct wkt_axes *base, const struct wkt_axes *own)
{
    affine_exchange(&affine, base->has_northing_first, own->has_northing_first);
    if (affine_is_singular(affine))
        refuse_command("the site grid maps the plane onto a line; check its parameters");
    definition->site = (struct site_grid){.is_given = true,
                                          .name = definition->site.name,
                                          .affine = affine,
                                          .unit = own->metres,
                                          .westing = own->westing,
                                          .southing = own->southing};
}

void wkt_read_derived(struct definition *definition, const struct item *system)
{
    wkt_allow(system, "BASEPROJCRS|DERIVINGCONVERSION|" ANY_SYSTEM_HAS);
    const struct item base = wkt_required(system, "BASEPROJCRS"),
                      conversion = wkt_required(system, "DERIVINGCONVERSION");
    const struct wkt_axes base_axes = read_base(definition, &base);
    struct wkt_axes own = wkt_read_axes(system);
    own.metres = wkt_plane_unit(&own);
    definition->heights.sort = NO_HEIGHTS;
    wkt_read_third_axis(definition, system, &own);
    set_site(definition, read_conversion(&conversion, own.metres), &base_axes, &own);
}

/* Its matrix leads to the base, and it has no axes of its own. */
void wkt_read_fitted(struct definition *definition, const struct item *system)
{
    wkt_allow(system, "PARAM_MT|INVERSE_MT|" PROJECTED "|" WKT_REMARKS);
    const struct item base = wkt_required(system, PROJECTED),
                      way = wkt_required(system, "PARAM_MT|INVERSE_MT");
    const bool is_turned = wkt_is(&way, "INVERSE_MT");
    const struct item matrix = is_turned ? wkt_required(&way, "PARAM_MT") : way;
    struct wkt_axes axes = read_base(definition, &base);
    struct affine affine = read_matrix(&matrix);
    if (!is_turned && affine_invert(&affine))
        affine = affine_without_origin(&affine);
    axes.metres = definition->map.given.unit;
    axes.westing = definition->map.given.westing;
    axes.southing = definition->map.given.southing;
    set_site(definition, affine, &axes, &axes);
}
