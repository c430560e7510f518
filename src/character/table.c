/* The character table of a whole group, as cyclotomic numbers and in a canonical order. */
#include <stdlib.h>

#include "character/character.h"

typedef struct {
    mt_characters chi;
    const mt_conjugacy *classes;
} sorter;

static int by_exponent(const void *a, const void *b)
{
    return MT_COMPARE(((const mt_root_term *)a)->exponent, ((const mt_root_term *)b)->exponent);
}

static int eigenvalues(mt_root_term *terms, const sorter *s, int i, int k)
{
    const int count = mt_characters_value(terms, &s->chi, i, s->classes->representative[k]);
    if (count > 1)
        qsort(terms, (size_t)count, sizeof *terms, by_exponent);
    return count;
}

/* Class by class: small angles first, then high multiplicities, and the value 0 last. */
static int by_eigenvalues(const void *left, const void *right, void *data)
{
    const sorter *s = data;
    const int i = *(const int *)left, j = *(const int *)right;
    int order = MT_COMPARE(s->chi.degrees[i], s->chi.degrees[j]);
    for (int k = 1; order == 0 && k < s->classes->count; k++) {
        mt_root_term a[MT_MAX_CHARACTER_DEGREE], b[MT_MAX_CHARACTER_DEGREE];
        const int a_count = eigenvalues(a, s, i, k), b_count = eigenvalues(b, s, j, k);
        for (int t = 0; order == 0 && t < MT_MIN(a_count, b_count); t++)
            order = a[t].exponent != b[t].exponent ? by_exponent(&a[t], &b[t])
                                                   : MT_COMPARE(b[t].coefficient, a[t].coefficient);
        if (order == 0)
            order = MT_COMPARE(b_count, a_count);
    }
    return order;
}

static mt_status fill_values(mt_character_table *table, mt_arena *arena, sorter *s)
{
    MT_SCRATCH(scratch);
    const int count = s->chi.count, classes = s->classes->count;
    int *order;
    MT_NEW(order, &scratch, count);
    for (int i = 0; i < count; i++)
        order[i] = i;
    qsort_r(order, (size_t)count, sizeof *order, by_eigenvalues, s);

    const mt_cyclotomic **values;
    MT_NEW(values, arena, count * classes);
    mt_root_values distinct = {.order = s->chi.root_order};
    for (int i = 0; i < count; i++) {
        MT_POLL();
        for (int k = 0; k < classes; k++) {
            mt_root_term terms[MT_MAX_CHARACTER_DEGREE];
            const int length = eigenvalues(terms, s, order[i], k);
            int number;
            MT_TRY(mt_root_values_add(&number, &distinct, arena, &scratch, length, terms));
            values[i * classes + k] = distinct.values[number];
        }
    }
    table->values = values;
    return MT_OK;
}

mt_status mt_group_characters(mt_character_table *table, mt_arena *arena, const mt_group *G,
                              const mt_cochain *alpha)
{
    if (alpha != NULL && (alpha->degree != 2 || alpha->group != G))
        return MT_FAIL(MT_INVALID, "projective characters need a 2-cocycle on the same group");
    if (alpha != NULL && alpha->modulus > MT_MAX_CHARACTER_MODULUS)
        return MT_FAIL(MT_LIMIT, "the modulus of the 2-cocycle is past the limit of 2^40");
    MT_SCRATCH(scratch);
    sorter s;
    mt_subgroup whole;
    MT_TRY(mt_group_conjugacy(&s.classes, G));
    MT_TRY(mt_subgroup_centralizer(&whole, &scratch, G, 0));
    MT_TRY(mt_subgroup_characters(&s.chi, &scratch, &whole, alpha));
    int *degrees;
    bool *regular;
    MT_NEW(degrees, arena, s.chi.count);
    MT_NEW(regular, arena, s.classes->count);
    MT_COPY(degrees, s.chi.degrees, s.chi.count);
    for (int k = 0; k < s.classes->count; k++)
        regular[k] = mt_characters_regular(&s.chi, s.classes->representative[k]);
    *table = (mt_character_table){G, s.classes, regular, s.chi.count, degrees, NULL};
    return fill_values(table, arena, &s);
}
