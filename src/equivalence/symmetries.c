/* Collects generators of the Brauer-Picard group. A generator moves a module category as it moves
 * the object of its Lagrangian algebra. For twins that does not decide, and the relative tensor
 * product does. */
#include "equivalence/symmetries.h"

#include <morita/brpic.h>

#include "base/parallel.h"
#include "equivalence/dual_bimodule.h"
#include "equivalence/outer.h"
#include "module/anyon_action.h"

typedef struct {
    mt_symmetries *S;
    mt_arena *arena;
    mt_anyon_probe probe;
    int64_t capacity;
    mt_symmetry *generators;
    mt_point *leader;
} builder;

static mt_status resolve_twins(mt_point *modules, const mt_symmetries *S, const mt_bimodule *B)
{
    const mt_fusion *objects = S->lagrangians.objects;
    for (int i = 0; i < S->list.count; i++) {
        if (!S->lagrangians.twin[i])
            continue;
        int image;
        MT_TRY(mt_bimodule_carry(&image, &S->list, B, &S->list.modules[i]));
        MT_ENSURE(
            objects[image].count == objects[modules[i]].count &&
            MT_SAME(objects[image].summands, objects[modules[i]].summands, objects[image].count));
        modules[i] = image;
    }
    return MT_OK;
}

static mt_status add_generator(builder *b, const mt_bimodule *B)
{
    mt_symmetries *S = b->S;
    mt_point *anyons, *modules;
    MT_NEW(anyons, b->arena, S->Z.rank);
    MT_NEW(modules, b->arena, S->list.count);
    MT_TRY(mt_bimodule_on_anyons(anyons, &b->probe, B));
    MT_TRY(mt_lagrangians_permute(modules, &S->lagrangians, anyons));
    MT_TRY(resolve_twins(modules, S, B));
    mt_leaders_join(b->leader, S->list.count, modules);
    MT_RESERVE(b->generators, b->capacity, b->arena, S->count + 1);
    b->generators[S->count++] = (mt_symmetry){.bimodule = *B, .anyons = anyons, .modules = modules};
    return MT_OK;
}

/* A module category that is not the first of its orbit so far has the dual of an earlier one. */
static mt_status add_self_duals(builder *b)
{
    const mt_symmetries *S = b->S;
    for (int i = 1; i < S->list.count; i++) {
        if (b->leader[i] != i || !mt_symmetries_pointed(S, i))
            continue;
        bool found;
        mt_bimodule B;
        MT_TRY(mt_bimodule_from_self_dual(&found, &B, b->arena, S->X, &S->list.modules[i]));
        if (!found)
            continue;
        MT_TRY(add_generator(b, &B));
        MT_ENSURE(b->generators[S->count - 1].modules[0] == i);
    }
    return MT_OK;
}

static mt_status add_outer(builder *b)
{
    mt_outer out;
    MT_TRY(mt_outer_init(&out, b->arena, &b->S->X->omega, &b->S->Z));
    b->S->outer_order = out.order;
    mt_status status = MT_OK;
    for (int k = 0; k < out.count && status == MT_OK; k++) {
        mt_progress("autoequivalences", k, out.count);
        status = add_generator(b, &out.generators[k]);
    }
    mt_progress("autoequivalences", out.count, out.count);
    return status;
}

mt_status mt_symmetries_from_list(mt_symmetries *S, mt_arena *arena, const mt_category *X,
                                  const mt_module_list *list)
{
    MT_SCRATCH(scratch);
    *S = (mt_symmetries){.X = X, .list = *list};
    builder b = {.S = S, .arena = arena};
    MT_TRY(mt_category_centre(&S->Z, arena, X));
    if (S->Z.rank > MT_MAX_BRPIC_RANK)
        return MT_FAIL(MT_LIMIT,
                       "the centre has rank %d, past the limit of %d for Brauer-Picard groups",
                       S->Z.rank, MT_MAX_BRPIC_RANK);
    MT_TRY(mt_anyon_probe_init(&b.probe, &scratch, &S->Z));
    MT_TRY(mt_lagrangians_init(&S->lagrangians, arena, list, &S->Z));
    MT_NEW(b.leader, arena, list->count);
    mt_leaders_init(b.leader, list->count);
    MT_TRY(add_outer(&b));
    MT_TRY(add_self_duals(&b));
    int self_dual = 0;
    for (int i = 0; i < list->count; i++)
        self_dual += b.leader[i] == 0;
    fmpz *order;
    MT_TRY(mt_big_integer(&order, arena));
    fmpz_mul_si(order, S->outer_order, self_dual);
    S->order = order;
    S->generators = b.generators;
    S->leader = b.leader;
    return MT_OK;
}

mt_status mt_symmetries_init(mt_symmetries *S, mt_arena *arena, const mt_category *X)
{
    mt_module_list list;
    MT_TRY(mt_category_modules(&list, arena, X));
    return mt_symmetries_from_list(S, arena, X, &list);
}
