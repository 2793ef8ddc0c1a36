/* What a list of steps reads and writes as a whole. */
#include "step/chain.h"

#include <stdlib.h>

void chain_empty(struct chain *chain, bool is_for_show)
{
    for (int i = 0; i < chain->count; i++) {
        step_free(chain->step[i]);
        free(chain->step[i]);
    }
    *chain = (struct chain){.is_for_show = is_for_show};
}

struct step_fault chain_add(struct chain *chain, const struct step_spec *spec)
{
    if (chain->count == MOST_STEPS)
        return fault_in(IN_USE, TOO_MANY_STEPS);
    struct step *const step = malloc(sizeof *step);
    if (!step)
        return fault_in(IN_USE, "out of memory");
    const struct step_fault fault = step_prepare(step, spec, chain->is_for_show);
    if (fault.text) {
        step_free(step);
        free(step);
    } else {
        chain->step[chain->count++] = step;
    }
    return fault;
}

static const char *name_of(const struct step *step)
{
    return step_name(&step->spec);
}

/* A step that exchanges angles has the order that was said where the way forwards starts. */
static enum axis_order order_at(const struct step *step, bool is_end)
{
    const enum kind kind = is_end ? step->signature.result : step->signature.reads.kind;
    const enum axis_order said = order_for(step->spec.orders, kind);
    const bool is_exchanged = step->spec.exchanges_axes && is_end != step->inverse;
    return is_exchanged && kind == KIND_GEO ? order_exchanged(said) : said;
}

static enum axis_order order_read(const struct step *step)
{
    return order_at(step, false);
}

/* Heights go with any position, and plane coordinates may be a grid's. */
static bool may_stand_for(enum kind vague, enum kind definite)
{
    return vague == definite || (vague == KIND_HEIGHT && KINDS[definite].takes_heights) ||
           (vague == KIND_PLANE && KINDS[definite].has_easting);
}

/* Makes `kind` the more definite of the two. False if they do not fit together. */
static bool unite(enum kind *kind, enum kind other)
{
    if (may_stand_for(other, *kind))
        return true;
    const bool fits = may_stand_for(*kind, other);
    *kind = other;
    return fits;
}

static struct step_fault join_kinds(struct chain *chain)
{
    struct signature *whole = &chain->signature;
    bool leading = true;
    *whole = (struct signature){.result = chain->step[0]->signature.reads.kind};
    for (int i = 0; i < chain->count; i++) {
        const struct signature *own = &chain->step[i]->signature;
        const enum kind given = whole->result;
        if (!unite(&whole->result, own->reads.kind))
            return fault_in(
                IN_USE,
                "step %d (%s) reads %s, but %s gives it %s; put a step between them that converts",
                i + 1, name_of(chain->step[i]), KINDS[own->reads.kind].phrase,
                name_of(chain->step[i - 1]), KINDS[given].phrase);
        if (leading && (i == 0 || whole->result != given)) {
            whole->reads.kind = whole->result;
            chain->order_of_steps = order_read(chain->step[i]);
        }
        leading &= own->result == own->reads.kind;
        if (own->result != own->reads.kind) {
            whole->result = own->result;
            whole->turned = own->turned;
        }
    }
    return NO_FAULT;
}

/* A height is read if any step uses it, and needed if one cannot do without. Its sort and its unit
 * are those of the first step that changes it; but a surface has no unit of its own, and a geoid
 * knows the sort better. A height that keeps its bytes needs no converting where it is absent. */
static void join_axes(struct chain *chain, bool keeps_height)
{
    struct signature *whole = &chain->signature;
    bool needed = KINDS[whole->reads.kind].is_triple, has_unit = false;
    for (int i = 0; i < chain->count; i++) {
        const struct step *step = chain->step[i];
        const struct shape *own = &step->signature.reads;
        if (own->count >= 3 && !(whole->writes & WRITES_Z))
            whole->reads.heights = own->heights;
        if (own->count >= 3 && !has_unit)
            whole->reads.height_unit = own->height_unit;
        has_unit |= step->signature.writes & WRITES_Z && own->kind != KIND_PLANE;
        if (!whole->heights.happens && !keeps_height)
            whole->reads.geoid = own->geoid;
        if (step->signature.heights.happens && !keeps_height)
            whole->heights = step->signature.heights;
        whole->writes |= step->signature.writes;
        whole->reads.outdates_year |= own->outdates_year;
        whole->reads.count = own->count > whole->reads.count ? own->count : whole->reads.count;
        const bool is_idle = keeps_height && own->kind == KIND_HEIGHT;
        needed |=
            own->count > 3 || (shape_required(own) == 3 && !KINDS[own->kind].is_triple && !is_idle);
    }
    if (whole->reads.geoid == GEOID_SUBTRACTED)
        whole->reads.heights = ELLIPSOIDAL;
    whole->reads.optional_height = whole->reads.count == 3 && !needed;
    chain->computes_height = whole->writes & WRITES_Z;
    if (keeps_height)
        whole->writes &= ~(unsigned)WRITES_Z;
    whole->reads.copies_height = whole->reads.optional_height && !(whole->writes & WRITES_Z);
}

/* Where a height keeps its bytes, it need be worked out only as far as a position depends on it. */
static void skip_idle_heights(struct chain *chain)
{
    for (int i = chain->count - 1; i >= 0; i--) {
        struct step *step = chain->step[i];
        if (step->in_plan)
            step->kernel = step->in_plan;
        else if (step->signature.reads.count >= 3 && step->signature.writes & WRITES_XY)
            return;
    }
}

/* The first projection tells of the grid that is read, and the last of the one that is written. */
static void join_systems(struct chain *chain)
{
    struct signature *whole = &chain->signature;
    struct shape *reads = &whole->reads;
    whole->keeps_system = true;
    for (int i = 0; i < chain->count; i++) {
        const struct signature *own = &chain->step[i]->signature;
        if (reads->kind == KIND_GRID && reads->grid_unit == 0) {
            reads->grid_unit = own->reads.grid_unit;
            reads->has_area = own->reads.has_area;
            whole->zone = own->zone;
        }
        if (own->grid_unit != 0)
            whole->grid_unit = own->grid_unit;
        if (own->height_unit != 0 || own->reads.height_unit != 0)
            whole->height_unit = own->height_unit;
        if (own->new_year != 0)
            whole->new_year = own->new_year;
        whole->keeps_system &= own->keeps_system;
        reads->has_grid_in_feet |= own->reads.has_grid_in_feet && reads->height_unit == 0;
    }
}

static struct step_fault check_holds(const struct chain *chain, const struct step_kind *kind)
{
    bool held = false, is_paired = true;
    for (int i = 0; i < chain->count; i++) {
        const struct step *step = chain->step[i];
        if (step->spec.kind != kind)
            continue;
        is_paired &= held == (step->spec.restores != step->inverse);
        held = !held;
    }
    if (is_paired && !held)
        return NO_FAULT;
    return fault_in(IN_USE,
                    "%s hold=save and hold=restore go in pairs, around other steps of geochain",
                    kind->name);
}

/* X Y Z may go from one ellipsoid to another, but a local frame's origin is given in angles. */
static bool must_share_figures(const struct step *giver, const struct step *step)
{
    return step->signature.reads.kind == KIND_GEO || step->signature.result == KIND_LOCAL ||
           giver->signature.reads.kind == KIND_LOCAL;
}

void chain_find_mismatches(const struct chain *chain, void (*tell)(const char *format, ...))
{
    const struct step *giver = NULL, *orderer = NULL;
    for (int i = 0; i < chain->count; i++) {
        const struct step *step = chain->step[i];
        const enum kind kind = step->signature.reads.kind;
        if (giver && must_share_figures(giver, step) && figures_differ(giver->target, step->source))
            tell("step %d (%s) has another ellipsoid or prime meridian than the angles from %s, "
                 "with no datum step between; give both the same ellps= and pm=",
                 i + 1, name_of(step), name_of(giver));
        if (orderer && kind == orderer->signature.result &&
            order_read(step) != order_at(orderer, true))
            tell("step %d (%s) reads the axes in the other order than %s writes them; give %s to "
                 "both or neither",
                 i + 1, name_of(step), name_of(orderer), kind == KIND_GEO ? "--lonlat" : "--ne");
        giver = step->signature.keeps_system ? giver : step;
        orderer = kind == KIND_HEIGHT ? orderer : step;
    }
}

/* Follows the text that a pipe would carry, and returns its last order. The block is crossed while
 * its x holds the second of that text's two fields. */
static enum axis_order set_exchanges(struct chain *chain, enum axis_order named,
                                     enum axis_order plane)
{
    enum kind kind = chain->signature.reads.kind;
    enum axis_order text = named != ORDER_UNKNOWN ? named : chain->order_of_steps;
    bool is_crossed = text != usual_order(kind);
    plane = KINDS[kind].has_easting ? text : plane;
    for (int i = 0; i < chain->count; i++) {
        const struct step *step = chain->step[i];
        const enum kind reads = step->signature.reads.kind;
        const bool was_crossed = is_crossed;
        plane = plane == ORDER_UNKNOWN ? step->order : plane;
        if (reads != KIND_HEIGHT)
            is_crossed = reads != KIND_PLANE &&
                         (named != ORDER_UNKNOWN ? text : order_read(step)) != usual_order(reads);
        is_crossed ^= step->order != ORDER_UNKNOWN && step->order != plane;
        chain->exchange[i] = is_crossed != was_crossed;
        if (step->signature.result != reads) {
            kind = step->signature.result;
            text = order_at(step, true);
            plane = KINDS[kind].has_easting ? text : ORDER_UNKNOWN;
            is_crossed = text != usual_order(kind);
        } else if (step->spec.exchanges_axes) {
            text = order_exchanged(text);
            plane = order_exchanged(plane);
            is_crossed = !is_crossed;
        }
    }
    chain->exchange[chain->count] = is_crossed != (text != usual_order(kind));
    return text;
}

void chain_orient(struct chain *chain, enum axis_order fields, enum axis_order plane)
{
    /* Where only the run has said an order, it means that the file and the steps differ in it. */
    const bool differ = chain->signature.reads.order != chain->order_of_steps;
    set_exchanges(chain, differ ? ORDER_UNKNOWN : fields, plane);
}

/* The steps' own, unless that is the usual one. */
static enum axis_order order_of_end(enum axis_order own, struct axis_orders run, enum kind kind)
{
    return own != usual_order(kind) ? own : order_for(run, kind);
}

struct step_fault chain_join(struct chain *chain, struct axis_orders orders, bool keeps_height)
{
    struct signature *whole = &chain->signature;
    struct step_fault fault = join_kinds(chain);
    fault = fault.text ? fault : check_holds(chain, &STEP_HOLD_HEIGHT);
    fault = fault.text ? fault : check_holds(chain, &STEP_HOLD_POSITION);
    if (fault.text)
        return fault;
    join_axes(chain, keeps_height);
    if (keeps_height)
        skip_idle_heights(chain);
    join_systems(chain);
    whole->reads.judge = chain_judge_point;
    whole->reads.job = chain;
    whole->reads.if_only_two = chain->step[0]->signature.reads.if_only_two;
    whole->reads.order = order_of_end(chain->order_of_steps, orders, whole->reads.kind);
    whole->result_order =
        order_of_end(set_exchanges(chain, ORDER_UNKNOWN, ORDER_UNKNOWN), orders, whole->result);
    return NO_FAULT;
}

struct extent chain_control(const struct chain *chain)
{
    bool is_crossed = false;
    for (int i = 0; i < chain->count; i++) {
        const struct step *step = chain->step[i];
        const struct extent box = step->spec.control[step->inverse];
        is_crossed ^= chain->exchange[i];
        if (step->signature.writes & WRITES_XY)
            return (struct extent){box.limited,
                                   {box.min[is_crossed], box.min[!is_crossed]},
                                   {box.max[is_crossed], box.max[!is_crossed]}};
    }
    return (struct extent){.limited = false};
}
