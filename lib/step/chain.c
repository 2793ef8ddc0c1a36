/* What a list of steps reads and writes as a whole. */
#include "step/chain.h"

#include "geodesy/offset.h"
#include "io/failure.h"
#include "io/notice.h"

static const char *name_of(const struct step *step)
{
    return step->filter->tool.name;
}

/* The option is for what the way forwards reads. Plane steps take the order as it comes. */
static bool reads_swapped(const struct step *step)
{
    const enum kind kind = step->signature.reads.kind;
    return command_swaps(&step->command, kind) !=
           (step->swaps_axes && step->command.inverse && kind == KIND_GEO);
}

static bool writes_swapped(const struct step *step)
{
    const enum kind kind = step->signature.result;
    return command_swaps(&step->command, kind) !=
           (step->swaps_axes && !step->command.inverse && kind == KIND_GEO);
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

static void join_kinds(struct chain *chain)
{
    struct signature *whole = &chain->signature;
    bool leading = true;
    *whole = (struct signature){.result = chain->step[0]->signature.reads.kind};
    for (int i = 0; i < chain->count; i++) {
        const struct signature *own = &chain->step[i]->signature;
        const enum kind given = whole->result;
        if (!unite(&whole->result, own->reads.kind))
            refuse_command(
                "step %d (%s) reads %s, but %s gives it %s; put a step between them that converts",
                i + 1, name_of(chain->step[i]), KINDS[own->reads.kind].phrase,
                name_of(chain->step[i - 1]), KINDS[given].phrase);
        if (leading && (i == 0 || whole->result != given)) {
            whole->reads.kind = whole->result;
            chain->steps_swapped = reads_swapped(chain->step[i]);
        }
        leading &= own->result == own->reads.kind;
        if (own->result != own->reads.kind) {
            whole->result = own->result;
            whole->turned = own->turned;
        }
    }
}

/* A height is read if any step uses it, and needed if one cannot do without. Its sort and its unit
 * are those of the first step that changes it; but a surface has no unit of its own, and a geoid
 * knows the sort better. A height that keeps its bytes needs no converting where it is absent. */
static void join_axes(struct chain *chain, bool keeps_height)
{
    struct signature *whole = &chain->signature;
    bool needed = KINDS[whole->reads.kind].is_triple, has_unit = false;
    chain->heights.happens = false;
    for (int i = 0; i < chain->count; i++) {
        const struct step *step = chain->step[i];
        const struct shape *own = &step->signature.reads;
        if (own->count >= 3 && !(whole->writes & WRITES_Z))
            whole->reads.heights = own->heights;
        if (own->count >= 3 && !has_unit)
            whole->reads.height_unit = own->height_unit;
        has_unit |= step->signature.writes & WRITES_Z && own->kind != KIND_PLANE;
        if (!chain->heights.happens && !keeps_height)
            whole->reads.geoid = own->geoid;
        if (step->heights.happens && !keeps_height)
            chain->heights = step->heights;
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

/* The first projection tells of the grid that is read, and the last of the one that is written. */
static void join_systems(struct chain *chain)
{
    struct shape *reads = &chain->signature.reads;
    chain->grid_unit = chain->height_unit = chain->new_year = 0;
    chain->changes_system = false;
    chain->result_codes = (struct result_codes){0};
    chain->zone = (struct zone){.sort = NO_ZONE};
    for (int i = 0; i < chain->count; i++) {
        const struct step *step = chain->step[i];
        if (reads->kind == KIND_GRID && reads->grid_unit == 0) {
            reads->grid_unit = step->signature.reads.grid_unit;
            reads->has_area = step->signature.reads.has_area;
            chain->zone = step->zone;
        }
        if (step->grid_unit != 0)
            chain->grid_unit = step->grid_unit;
        if (step->height_unit != 0 || step->signature.reads.height_unit != 0)
            chain->height_unit = step->height_unit;
        if (step->new_year != 0)
            chain->new_year = step->new_year;
        chain->changes_system |= !step->keeps_earth;
        reads->has_grid_in_feet |=
            step->signature.reads.has_grid_in_feet && reads->height_unit == 0;
    }
}

static void check_holds(const struct chain *chain, const char *tool, const struct kernel *save,
                        const struct kernel *restore)
{
    bool held = false;
    for (int i = 0; i <= chain->count; i++) {
        const struct kernel *kernel = i < chain->count ? chain->step[i]->kernel : save;
        if (kernel == (held ? save : restore))
            refuse_command(
                "%s hold=save and hold=restore go in pairs, around other steps of geochain", tool);
        held ^= kernel == save || kernel == restore;
    }
}

/* X Y Z may go from one ellipsoid to another, but the origin of a local frame is given in angles.
 */
static bool must_share_earth(const struct step *giver, const struct step *step)
{
    return step->signature.reads.kind == KIND_GEO || step->signature.result == KIND_LOCAL ||
           giver->signature.reads.kind == KIND_LOCAL;
}

static void notice_hand_overs(const struct chain *chain)
{
    const struct step *giver = NULL, *orderer = NULL;
    for (int i = 0; i < chain->count; i++) {
        const struct step *step = chain->step[i];
        const enum kind kind = step->signature.reads.kind;
        if (giver && must_share_earth(giver, step) && earths_differ(giver->target, step->source))
            warning("step %d (%s) has another ellipsoid or prime meridian than the angles from %s, "
                    "with no datum step between; give both the same ellps= and pm=",
                    i + 1, name_of(step), name_of(giver));
        if (orderer && kind == orderer->signature.result &&
            reads_swapped(step) != writes_swapped(orderer))
            warning(
                "step %d (%s) reads the axes in the other order than %s writes them; give %s to "
                "both or neither",
                i + 1, name_of(step), name_of(orderer), kind == KIND_GEO ? "--lonlat" : "--ne");
        giver = step->keeps_earth ? giver : step;
        orderer = kind == KIND_HEIGHT ? orderer : step;
    }
}

static enum axis_order order_of_kind(enum kind kind, bool swapped)
{
    if (!KINDS[kind].has_easting)
        return ORDER_UNKNOWN;
    return swapped ? NORTH_FIRST : EAST_FIRST;
}

/* Follows the text that a pipe would carry. `swapped` is whether it has the second axis first,
 * `turned` whether the block holds its two fields the other way round, and `order` is that of its
 * easting and northing. Returns the last `swapped`. */
static bool set_exchanges(struct chain *chain, enum naming naming, enum axis_order order)
{
    bool swapped = naming == UNNAMED ? chain->steps_swapped : naming == NAMED_SWAPPED,
         turned = swapped;
    if (KINDS[chain->signature.reads.kind].has_easting)
        order = order_of_kind(chain->signature.reads.kind, swapped);
    for (int i = 0; i < chain->count; i++) {
        const struct step *step = chain->step[i];
        const enum kind kind = step->signature.reads.kind;
        order = order == ORDER_UNKNOWN ? step->order : order;
        bool wanted = naming == UNNAMED ? reads_swapped(step) : swapped;
        if (kind == KIND_HEIGHT || kind == KIND_PLANE)
            wanted = kind == KIND_HEIGHT && turned;
        wanted ^= step->order != ORDER_UNKNOWN && step->order != order;
        chain->exchange[i] = turned != wanted;
        turned = wanted;
        if (step->signature.result != kind) {
            turned = swapped = command_swaps(&step->command, step->signature.result);
            order = order_of_kind(step->signature.result, swapped);
        } else if (step->swaps_axes) {
            turned = !turned;
            swapped = !swapped;
            order = order_exchanged(order);
        }
    }
    chain->exchange[chain->count] = turned != swapped;
    return swapped;
}

void chain_orient(struct chain *chain, enum naming naming, enum axis_order order)
{
    /* Where only the run says --ne, it means that the file and the steps differ in their order. */
    set_exchanges(chain, chain->signature.reads.swapped == chain->steps_swapped ? naming : UNNAMED,
                  order);
}

void chain_join(struct chain *chain, const struct command *run)
{
    struct signature *whole = &chain->signature;
    join_kinds(chain);
    join_axes(chain, option_given(&run->options, OPT_KEEP_HEIGHT));
    join_systems(chain);
    check_holds(chain, "vshift", &HEIGHT_SAVE, &HEIGHT_RESTORE);
    check_holds(chain, "geoshift", &POSITION_SAVE, &POSITION_RESTORE);
    notice_hand_overs(chain);
    whole->reads.judge = chain_judge_point;
    whole->reads.job = chain;
    whole->reads.swapped = chain->steps_swapped || command_swaps(run, whole->reads.kind);
    chain->result_swapped =
        set_exchanges(chain, UNNAMED, ORDER_UNKNOWN) || command_swaps(run, whole->result);
}

struct extent chain_control(const struct chain *chain)
{
    bool is_turned = false;
    for (int i = 0; i < chain->count; i++) {
        const struct step *step = chain->step[i];
        const struct extent box = step->control[step->command.inverse || step->command.negate];
        is_turned ^= chain->exchange[i];
        if (step->signature.writes & WRITES_XY)
            return (struct extent){box.limited,
                                   {box.min[is_turned], box.min[!is_turned]},
                                   {box.max[is_turned], box.max[!is_turned]}};
    }
    return (struct extent){.limited = false};
}

int chain_moves(const struct chain *chain)
{
    const struct signature *whole = &chain->signature;
    if (whole->result == whole->reads.kind)
        return whole->reads.swapped == chain->result_swapped ? 0 : 2;
    return KINDS[whole->result].is_triple || KINDS[whole->reads.kind].is_triple ? 3 : 2;
}
