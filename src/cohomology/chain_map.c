/* Extends a map in degree 0 to a chain map between resolutions, degree by degree, by the rule
 * A(e) = h(A(boundary(e))). Induced maps and cup products are compositions with such maps. */
#include "cohomology/chain_map.h"

#include "arith/integer.h"
#include "group/normal.h"

static mt_status in_degree_0(mt_chain **images, mt_arena *arena, const mt_chain_map *A, int count)
{
    mt_term *terms;
    MT_NEW(terms, arena, count);
    MT_NEW(*images, arena, count);
    for (int e = 0; e < count; e++) {
        terms[e].coefficient = A->start != NULL ? (int32_t)A->start[e] : 1;
        (*images)[e] = (mt_chain){.count = 1, .terms = &terms[e]};
    }
    return MT_OK;
}

mt_status mt_chain_map_lift(mt_chain **images, mt_arena *arena, const mt_chain_map *A,
                            const mt_level *from, const mt_level *to, const bool *wanted)
{
    MT_SCRATCH(scratch);
    mt_chain *below;
    if (to->degree > 1)
        MT_TRY(mt_chain_map_lift(&below, &scratch, A, from->below, to->below, NULL));
    else
        MT_TRY(in_degree_0(&below, &scratch, A, mt_level_rank(from->below)));
    mt_homotopy h;
    MT_TRY(mt_homotopy_init(&h, &scratch, to, A->modulus));
    MT_NEW(*images, arena, from->rank);
    for (int e = 0; e < from->rank; e++) {
        if (wanted != NULL && !wanted[e])
            continue;
        MT_POLL();
        for (int t = 0; t < from->boundaries[e].count; t++) {
            const mt_term term = from->boundaries[e].terms[t];
            mt_homotopy_add(&h, (int64_t)mt_sign(A->unitary, term.element) * term.coefficient,
                            A->image != NULL ? A->image[term.element] : term.element,
                            below[term.generator]);
        }
        mt_chain chain;
        MT_ENSURE(mt_homotopy_apply(&chain, &h));
        mt_term *terms;
        MT_NEW(terms, arena, chain.count);
        MT_COPY(terms, chain.terms, chain.count);
        (*images)[e] = (mt_chain){.count = chain.count, .terms = terms};
    }
    return MT_OK;
}

void mt_chains_evaluate(mt_residue *values, int count, const mt_chain *chains, const mt_residue *f,
                        const mt_subgroup *unitary, int64_t modulus)
{
    for (int i = 0; i < count; i++) {
        int64_t sum = 0; /* of at most 2^21 products below 2^41 */
        for (int t = 0; t < chains[i].count; t++) {
            const mt_term term = chains[i].terms[t];
            sum += f[term.generator] * term.coefficient * mt_sign(unitary, term.element);
        }
        values[i] = mt_mod(sum, modulus);
    }
}
