/* The Brauer-Picard group as the public header gives it. Its order is that of Out times the number
 * of self-dual module categories. A stabiliser chain gives the order of its action on the anyons,
 * and the quotient of the two counts the soft elements. */
#include <morita/brpic.h>

#include "equivalence/symmetries.h"

static mt_status big_order(mt_big_order *order, mt_arena *arena, const fmpz_t x)
{
    char *text;
    MT_NEW(text, arena, (int64_t)fmpz_sizeinbase(x, 10) + 2);
    *order = (mt_big_order){.value = fmpz_fits_si(x) ? (uint64_t)fmpz_get_si(x) : 0,
                            .text = fmpz_get_str(text, 10, x)};
    return MT_OK;
}

/* Keeps the generators that the chain did not hold yet. */
static mt_status act_on_anyons(mt_brpic *group, mt_permutation_group *P, mt_arena *arena,
                               const mt_symmetries *S)
{
    mt_point *generators, *leader;
    MT_NEW(generators, arena, (int64_t)S->count * group->rank);
    MT_NEW(leader, arena, group->rank);
    mt_leaders_init(leader, group->rank);
    /* The last generators are the least special, so fewer are kept if they go first. */
    for (int s = S->count - 1; s >= 0 && !mt_permutation_group_at_bound(P); s--) {
        bool grown;
        MT_TRY(mt_permutation_group_add(&grown, P, S->generators[s].anyons));
        if (!grown)
            continue;
        mt_point *kept = generators + group->generator_count++ * group->rank;
        MT_COPY(kept, S->generators[s].anyons, group->rank);
        mt_leaders_join(leader, group->rank, S->generators[s].anyons);
    }
    group->generators = generators;
    group->anyon_leader = leader;
    return mt_permutation_group_complete(P);
}

mt_status mt_category_brpic(mt_brpic *group, mt_arena *arena, const mt_category *X)
{
    MT_SCRATCH(scratch);
    mt_symmetries S;
    MT_TRY(mt_symmetries_init(&S, &scratch, X));
    mt_point *module_leader;
    MT_NEW(module_leader, arena, S.list.count);
    MT_COPY(module_leader, S.leader, S.list.count);
    *group =
        (mt_brpic){.rank = S.Z.rank, .module_count = S.list.count, .module_leader = module_leader};
    mt_permutation_group P;
    fmpz *soft;
    MT_TRY(mt_permutation_group_init(&P, &scratch, S.Z.rank, S.Z.rank - 1, S.order));
    MT_TRY(act_on_anyons(group, &P, arena, &S));
    MT_TRY(mt_big_integer(&soft, &scratch));
    fmpz_divexact(soft, S.order, P.order);
    /* A soft element fixes the object of the regular module category, which has no twin. */
    MT_ENSURE(fmpz_divisible(S.order, P.order) && fmpz_divisible(S.outer_order, soft));
    MT_TRY(big_order(&group->order, arena, S.order));
    MT_TRY(big_order(&group->soft, arena, soft));
    if (fmpz_cmp_si(S.order, MT_MAX_CATALOGUE_ORDER) > 0)
        return MT_OK;
    return fmpz_is_one(soft) ? mt_identify_by_permutations(&group->number, &P)
                             : mt_identify_by_bimodules(&group->number, &S);
}

mt_status mt_category_brpic_order(mt_big_order *order, mt_arena *arena, const mt_category *X)
{
    MT_SCRATCH(scratch);
    mt_symmetries S;
    MT_TRY(mt_symmetries_init(&S, &scratch, X));
    return big_order(order, arena, S.order);
}
