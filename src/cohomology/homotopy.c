/* Applies the contracting homotopy h of resolution.h to chains, and composes cochains with it. Each
 * takes one pass over the matched pairs of cells in a degree: backwards for a chain, forwards for a
 * cochain. The file also carries a cochain on G^k over to the resolution, through the chain map psi
 * from the resolution to the bar resolution. */
#include "cohomology/resolution.h"

#include <stdlib.h>

#include "arith/integer.h"

mt_status mt_homotopy_init(mt_homotopy *h, mt_arena *arena, const mt_level *level, int64_t modulus)
{
    *h = (mt_homotopy){.level = level, .modulus = modulus};
    MT_NEW(h->values, arena, level->pair_count);
    MT_NEW(h->pending, arena, level->pair_count / 64 + 1);
    MT_NEW(h->result, arena, level->pair_count);
    return MT_OK;
}

void mt_homotopy_add(mt_homotopy *h, int64_t coefficient, mt_element g, mt_chain chain)
{
    const int n = h->level->group->order;
    const mt_element *times_g = h->level->group->table + g * n;
    const int32_t *position = h->level->position;
    for (int i = 0; i < chain.count; i++) {
        const mt_term term = chain.terms[i];
        const int32_t at = position[term.generator * n + times_g[term.element]];
        if (at >= 0) {
            h->values[at] += coefficient * term.coefficient;
            h->pending[at >> 6] |= (uint64_t)1 << (at & 63);
        }
    }
    h->work += chain.count;
}

bool mt_homotopy_apply(mt_chain *result, mt_homotopy *h)
{
    const mt_level *level = h->level;
    *result = (mt_chain){0, h->result};
    for (int word = level->pair_count / 64; word >= 0; word--)
        while (h->pending[word] != 0) {
            const int bit = 63 - __builtin_clzll(h->pending[word]), at = 64 * word + bit;
            mt_term upper = level->pairs[at].upper;
            int64_t multiple = upper.coefficient * h->values[at];
            if (h->modulus != 0)
                multiple = mt_mod(multiple, h->modulus);
            if (llabs(multiple) > MT_MAX_COEFFICIENT)
                return false;
            if (multiple != 0) {
                mt_homotopy_add(h, -multiple, upper.element, level->boundaries[upper.generator]);
                upper.coefficient = (int32_t)multiple;
                h->result[result->count++] = upper;
            }
            h->values[at] = 0;
            h->pending[word] &= ~((uint64_t)1 << bit);
        }
    return true;
}

void mt_homotopy_pull(mt_residue *on_cells, const mt_level *level, const mt_residue *on_pairs,
                      int64_t modulus)
{
    const int n = level->group->order;
    for (int i = 0; i < level->pair_count; i++) {
        const mt_pair pair = level->pairs[i];
        const mt_element *times_g = level->group->table + pair.upper.element * n;
        const mt_chain boundary = level->boundaries[pair.upper.generator];
        mt_wide sum = on_pairs[i];
        for (int t = 0; t < boundary.count; t++) { /* the lower cell itself is still 0 */
            const mt_term term = boundary.terms[t];
            sum -= (mt_wide)term.coefficient * on_cells[term.generator * n + times_g[term.element]];
        }
        on_cells[pair.lower] = mt_mod_wide(pair.upper.coefficient > 0 ? sum : -sum, modulus);
    }
}

mt_residue mt_cochain_on_psi(const mt_cochain *c, mt_element *arguments, const mt_level *level,
                             int e)
{
    mt_element *next = arguments + c->degree - level->degree;
    if (level->degree == 1) {
        next[0] = level->edges[e];
        return mt_cochain_at(c, arguments);
    }
    const mt_chain boundary = level->boundaries[e];
    mt_wide sum = 0;
    for (int t = 0; t < boundary.count; t++) {
        const mt_term term = boundary.terms[t];
        if (term.element == 0) /* cochains are normalised */
            continue;
        next[0] = term.element;
        if (level->degree == 2)
            next[1] = level->edges[term.generator];
        sum += (mt_wide)term.coefficient *
               (level->degree == 2 ? mt_cochain_at(c, arguments)
                                   : mt_cochain_on_psi(c, arguments, level->below, term.generator));
    }
    return mt_mod_wide(sum, c->modulus);
}
