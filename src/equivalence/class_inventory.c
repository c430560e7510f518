/* Lists the fusion categories and Hopf algebras of one Morita class, as orbits of its Brauer-Picard
 * group.
 *
 * The fusion categories are its orbits on module categories M. A module category N is a fiber
 * functor of the dual by M when their Lagrangian objects have the scalar product 1. The Hopf
 * algebras are the orbits on such pairs (M,N), that is the orbits of the stabiliser of M on its
 * fiber functors, and (N,M) gives the dual Hopf algebra. */
#include "equivalence/inventory.h"

#include "equivalence/symmetries.h"
#include "module/modules.h"

/* An orbit on module categories. */
typedef struct {
    int module, fiber_functors;
    /* The rest is set if there are fiber functors. The points of the chain are the module
     * categories and then the anyons, and its first base point is `module`. */
    mt_permutation_group chain;
    int *algebra; /* for each module category: 1 + the Hopf algebra that it gives, or 0 */
    mt_hopf_side side;
} orbit;

typedef struct {
    mt_arena *arena, *scratch;
    mt_label label;
    mt_symmetries S;
    orbit *orbits;
    int *orbit_of; /* for each leader */
    mt_inventory *result;
} builder;

/* The scalar product of two Lagrangian objects is at least the number of double cosets of their
 * subgroups H and K. So it can be 1 only if G = HK, which needs |H| |K| >= |G|. */
static bool is_fiber_functor(const mt_symmetries *S, int M, int N)
{
    const int orders = S->list.modules[M].subgroup->order * S->list.modules[N].subgroup->order;
    return orders >= S->Z.group->order && mt_lagrangians_product(&S->lagrangians, M, N) == 1;
}

/* ---- Counting ---- */

/* The anyons are among the points so that the action is faithful, as a rule, which spares the chain
 * its final test. */
static mt_status build_chain(mt_permutation_group *chain, mt_arena *arena, const mt_symmetries *S,
                             int first)
{
    const int modules = S->list.count, degree = modules + S->Z.rank;
    mt_point *points;
    MT_NEW(points, arena, degree);
    MT_TRY(mt_permutation_group_init(chain, arena, degree, first, S->order));
    for (int s = S->count - 1; s >= 0 && !mt_permutation_group_at_bound(chain); s--) {
        MT_COPY(points, S->generators[s].modules, modules);
        for (int i = 0; i < S->Z.rank; i++)
            points[modules + i] = modules + S->generators[s].anyons[i];
        bool grown;
        MT_TRY(mt_permutation_group_add(&grown, chain, points));
    }
    return mt_permutation_group_complete(chain);
}

static mt_status number_algebras(orbit *o, builder *b)
{
    MT_SCRATCH(scratch);
    const int modules = b->S.list.count;
    mt_point *leader;
    MT_NEW(leader, &scratch, modules);
    MT_NEW(o->algebra, b->scratch, modules);
    MT_TRY(build_chain(&o->chain, b->scratch, &b->S, o->module));
    mt_leaders_init(leader, modules);
    for (int s = 0; s < o->chain.generator_count; s++)
        if (o->chain.generators[s].level > 0)
            mt_leaders_join(leader, modules, o->chain.generators[s].image);
    for (int N = 0; N < modules; N++)
        if (leader[N] != N)
            o->algebra[N] = o->algebra[leader[N]];
        else if (is_fiber_functor(&b->S, o->module, N))
            o->algebra[N] = ++b->result->algebra_count;
    return MT_OK;
}

static mt_status find_orbits(builder *b)
{
    const int modules = b->S.list.count;
    MT_NEW(b->orbit_of, b->scratch, modules);
    for (int M = 0; M < modules; M++)
        if (b->S.leader[M] == M)
            b->orbit_of[M] = b->result->category_count++;
    MT_NEW(b->orbits, b->scratch, b->result->category_count);
    for (int M = 0; M < modules; M++) {
        if (b->S.leader[M] != M)
            continue;
        MT_POLL();
        orbit *o = &b->orbits[b->orbit_of[M]];
        o->module = M;
        for (int N = 0; N < modules; N++)
            o->fiber_functors += is_fiber_functor(&b->S, M, N);
        if (o->fiber_functors > 0)
            MT_TRY(number_algebras(o, b));
    }
    return MT_OK;
}

/* ---- Listing ---- */

static mt_status describe(mt_fusion_name *name, mt_dimensions *simples, const builder *b, int M)
{
    const mt_module *module = &b->S.list.modules[M];
    *name = (mt_fusion_name){.label = b->label, .module = M + 1};
    MT_TRY(mt_module_dimensions(simples, b->arena, module));
    MT_ENSURE(simples->count == mt_lagrangians_product(&b->S.lagrangians, M, M));
    if (!mt_symmetries_pointed(&b->S, M))
        return MT_OK;
    mt_dual_summary dual;
    MT_TRY(mt_module_summarize_dual(&dual, module, simples->count));
    MT_ENSURE(dual.label.order != 0);
    *name = (mt_fusion_name){.label = dual.label, .module = 1};
    return MT_OK;
}

static mt_status list_categories(const builder *b)
{
    mt_listed_category *categories;
    MT_NEW(categories, b->arena, b->result->category_count);
    b->result->categories = categories;
    for (int k = 0; k < b->result->category_count; k++) {
        mt_listed_category *C = &categories[k];
        C->morita_class = b->label;
        C->fiber_functors = b->orbits[k].fiber_functors;
        MT_TRY(describe(&C->name, &C->simples, b, b->orbits[k].module));
    }
    return MT_OK;
}

static mt_status describe_side(orbit *o, const builder *b)
{
    MT_SCRATCH(scratch);
    mt_hopf_side *side = &o->side;
    MT_TRY(describe(&side->category, &side->irreducibles, b, o->module));
    if (side->category.module == 1) {
        side->unit_count = side->category.label.order;
        side->unit_group = side->category.label.group;
        return MT_OK;
    }
    mt_fusion_ring ring;
    const mt_group *units;
    const mt_identification *id;
    MT_TRY(mt_fusion_ring_init(&ring, &scratch, &b->S.list.modules[o->module]));
    MT_TRY(mt_fusion_ring_units(&units, &scratch, &ring));
    MT_TRY(mt_group_identify(&id, units));
    side->unit_count = units->order;
    side->unit_group = id->number;
    return MT_OK;
}

static mt_listed_hopf_algebra hopf_algebra(const builder *b, const orbit *o, int N)
{
    const orbit *other = &b->orbits[b->orbit_of[b->S.leader[N]]];
    const mt_point swapped = mt_permutation_group_carry(&other->chain, N, o->module);
    mt_listed_hopf_algebra H = {.morita_class = b->label,
                                .algebra = o->side,
                                .dual = other->side,
                                .dual_index = other->algebra[swapped] - 1};
    H.algebra.module = o->module + 1;
    H.dual.module = N + 1;
    return H;
}

static mt_status list_algebras(const builder *b)
{
    orbit *end = b->orbits + b->result->category_count;
    mt_listed_hopf_algebra *algebras;
    MT_NEW(algebras, b->arena, b->result->algebra_count);
    b->result->algebras = algebras;
    for (orbit *o = b->orbits; o < end; o++)
        if (o->fiber_functors > 0)
            MT_TRY(describe_side(o, b));
    int count = 0;
    for (const orbit *o = b->orbits; o < end; o++)
        for (int N = 0; o->fiber_functors > 0 && N < b->S.list.count; N++)
            if (o->algebra[N] > count)
                algebras[count++] = hopf_algebra(b, o, N);
    for (int i = 0; i < count; i++)
        MT_ENSURE(algebras[i].dual_index >= 0 && algebras[algebras[i].dual_index].dual_index == i);
    return MT_OK;
}

mt_status mt_member_inventory(mt_inventory *result, mt_arena *arena, mt_label label,
                              const mt_homomorphism *embeddings, mt_listing listing)
{
    MT_SCRATCH(scratch);
    *result = (mt_inventory){.dimension = label.order, .class_count = 1};
    builder b = {.arena = arena, .scratch = &scratch, .label = label, .result = result};
    mt_category X;
    mt_module_list list;
    MT_TRY(mt_category_from_label(&X, label));
    MT_TRY(mt_category_modules_with(&list, &scratch, &X, embeddings));
    MT_TRY(mt_symmetries_from_list(&b.S, &scratch, &X, &list));
    MT_TRY(find_orbits(&b));
    if (listing == MT_LIST_CATEGORIES)
        return list_categories(&b);
    return listing == MT_LIST_HOPF_ALGEBRAS ? list_algebras(&b) : MT_OK;
}
