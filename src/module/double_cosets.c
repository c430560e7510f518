/* Finds the double cosets of a module category, with the characters of their stabilisers. */
#include "module/double_cosets.h"

#include <morita/fusion_category.h>

typedef struct {
    const mt_module_cochain *m;
    int y;
} multiplier;

static mt_residue multiplier_rule(const mt_cochain *cochain, const mt_element *arguments)
{
    const multiplier *at = cochain->data;
    return mt_module_cochain_between(at->m, arguments[0], arguments[1], 0, at->y);
}

static mt_status find_characters(mt_double_coset *d, mt_arena *arena, const mt_module_cochain *m)
{
    const mt_cosets *X = m->cosets;
    mt_element fixing[MT_MAX_GROUP_ORDER];
    int count = 0;
    for (int i = 0; i < X->size; i++)
        if (mt_cosets_act(X, X->elements[i], d->y) == d->y)
            fixing[count++] = X->elements[i];
    MT_TRY(mt_subgroup_generate(&d->stabilizer, arena, X->group, count, fixing));
    const mt_cochain alpha = {.group = X->group,
                              .degree = 2,
                              .modulus = m->modulus,
                              .rule = multiplier_rule,
                              .data = &(multiplier){.m = m, .y = d->y}};
    return mt_subgroup_characters(&d->characters, arena, &d->stabilizer, &alpha);
}

mt_status mt_double_cosets_init(mt_double_cosets *D, mt_arena *arena, const mt_module *M)
{
    *D = (mt_double_cosets){0};
    MT_TRY(mt_module_associativity(&D->m, arena, M));
    const mt_cosets *X = D->m.cosets;
    mt_double_coset *double_cosets;
    int *double_coset_of;
    mt_element *carrier;
    MT_NEW(double_cosets, arena, X->count);
    MT_NEW(double_coset_of, arena, X->count);
    MT_NEW(carrier, arena, X->count);
    for (int y = 0; y < X->count; y++) {
        if (double_coset_of[y] != 0) /* in an earlier one */
            continue;
        MT_POLL();
        for (int i = X->size - 1; i >= 0; i--) {
            const int x = mt_cosets_act(X, X->elements[i], y);
            double_coset_of[x] = D->count;
            carrier[x] = X->elements[i];
        }
        mt_double_coset *d = &double_cosets[D->count++];
        *d = (mt_double_coset){.y = y, .first = D->rank};
        MT_TRY(find_characters(d, arena, &D->m));
        D->rank += d->characters.count;
    }
    D->double_cosets = double_cosets;
    D->double_coset_of = double_coset_of;
    D->carrier = carrier;
    return MT_OK;
}

mt_status mt_module_dimensions(mt_dimensions *simples, mt_arena *arena, const mt_module *M)
{
    MT_SCRATCH(scratch);
    mt_double_cosets D;
    MT_TRY(mt_double_cosets_init(&D, &scratch, M));
    int *sorted;
    MT_NEW(sorted, arena, D.rank);
    for (const mt_double_coset *d = D.double_cosets; d < D.double_cosets + D.count; d++)
        for (int i = 0; i < d->characters.count; i++)
            sorted[d->first + i] = mt_double_coset_dimension(&D, d, i);
    mt_sort_ints(sorted, D.rank);
    *simples = (mt_dimensions){.count = D.rank, .dimensions = sorted};
    return MT_OK;
}
