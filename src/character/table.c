/* The characters and the representations of a whole group, as cyclotomic numbers and in a canonical
 * order: by degree, and then by the eigenvalues on each class. */
#include <morita/representation.h>

#include <stdlib.h>

#include "character/representation.h"

typedef struct {
    mt_irreducibles set;
    const mt_conjugacy *classes;
    int *order; /* the characters of the set, sorted */
} sorted_characters;

static int by_exponent(const void *a, const void *b)
{
    return MT_COMPARE(((const mt_root_term *)a)->exponent, ((const mt_root_term *)b)->exponent);
}

static int eigenvalues(mt_root_term *terms, const sorted_characters *s, int i, int k)
{
    const int count =
        mt_characters_value(terms, &s->set.characters, i, s->classes->representative[k]);
    if (count > 1)
        qsort(terms, (size_t)count, sizeof *terms, by_exponent);
    return count;
}

/* Class by class: small angles first, then high multiplicities, and the value 0 last. */
static int by_eigenvalues(const void *left, const void *right, void *data)
{
    const sorted_characters *s = data;
    const int i = *(const int *)left, j = *(const int *)right;
    int order = MT_COMPARE(s->set.characters.degrees[i], s->set.characters.degrees[j]);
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

static mt_status sort_characters(sorted_characters *s, mt_arena *arena, const mt_group *G,
                                 const mt_cochain *alpha)
{
    if (alpha != NULL && (alpha->degree != 2 || alpha->group != G))
        return MT_FAIL(MT_INVALID, "projective characters need a 2-cocycle on the same group");
    if (alpha != NULL && alpha->modulus > MT_MAX_CHARACTER_MODULUS)
        return MT_FAIL(MT_LIMIT, "the modulus of the 2-cocycle is past the limit of 2^40");
    *s = (sorted_characters){.set = {.arena = arena, .alpha = alpha}};
    MT_TRY(mt_group_conjugacy(&s->classes, G));
    MT_TRY(mt_subgroup_centralizer(&s->set.H, arena, G, 0));
    MT_TRY(mt_subgroup_characters(&s->set.characters, arena, &s->set.H, alpha));
    const int count = s->set.characters.count;
    MT_NEW(s->order, arena, count);
    for (int i = 0; i < count; i++)
        s->order[i] = i;
    mt_sort(s->order, (size_t)count, sizeof *s->order, by_eigenvalues, s);
    return MT_OK;
}

static mt_status fill_values(mt_character_table *table, mt_arena *arena, const sorted_characters *s)
{
    MT_SCRATCH(scratch);
    const int classes = s->classes->count;
    const mt_cyclotomic **values;
    MT_NEW(values, arena, table->count * classes);
    mt_root_values distinct = {.order = s->set.characters.root_order};
    for (int i = 0; i < table->count; i++) {
        MT_POLL();
        for (int k = 0; k < classes; k++) {
            mt_root_term terms[MT_MAX_CHARACTER_DEGREE];
            const int length = eigenvalues(terms, s, s->order[i], k);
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
    MT_SCRATCH(scratch);
    sorted_characters s;
    MT_TRY(sort_characters(&s, &scratch, G, alpha));
    const mt_characters *chi = &s.set.characters;
    int *degrees;
    bool *regular;
    MT_NEW(degrees, arena, chi->count);
    MT_NEW(regular, arena, s.classes->count);
    MT_COPY(degrees, chi->degrees, chi->count);
    for (int k = 0; k < s.classes->count; k++)
        regular[k] = mt_characters_regular(chi, s.classes->representative[k]);
    *table = (mt_character_table){.group = G,
                                  .classes = s.classes,
                                  .regular = regular,
                                  .count = chi->count,
                                  .degrees = degrees};
    return fill_values(table, arena, &s);
}

/* The numbers stay in the pool, whose arena also gets the result. */
static mt_status find_representation(mt_representation *result, mt_pool *pool, mt_irreducibles *set,
                                     int i)
{
    MT_SCRATCH(scratch);
    mt_irreducible rho;
    MT_TRY(mt_irreducible_init(&rho, &scratch, pool, set, i));
    const int n = set->H.order, degree = rho.degree;
    const mt_cyclotomic **norms, **entries;
    MT_NEW(norms, pool->arena, degree);
    MT_NEW(entries, pool->arena, n * degree * degree);
    int nonzero = 0;
    bool unitary = true;
    for (int column = 0; column < degree; column++) {
        norms[column] = mt_pool_value(pool, rho.norms[column]);
        unitary = unitary && mt_pooled_is_one(rho.norms[column]);
        for (mt_element x = 0; x < n; x++)
            for (int row = 0; row < degree; row++) {
                const mt_pooled entry = mt_irreducible_column(&rho, x, column)[row];
                entries[(x * degree + row) * degree + column] = mt_pool_value(pool, entry);
                nonzero += !mt_pooled_is_zero(entry);
            }
    }
    *result = (mt_representation){.degree = degree,
                                  .monomial = nonzero == n * degree,
                                  .unitary = unitary,
                                  .norms = norms,
                                  .entries = entries};
    return pool->status;
}

mt_status mt_group_representations(mt_representation_list *list, mt_arena *arena, const mt_group *G,
                                   const mt_cochain *alpha)
{
    MT_SCRATCH(scratch);
    sorted_characters s;
    mt_pool pool;
    mt_representation *representations;
    MT_TRY(sort_characters(&s, &scratch, G, alpha));
    MT_TRY(mt_pool_init(&pool, arena, mt_representation_root_order(G, alpha ? alpha->modulus : 1)));
    const int count = s.set.characters.count;
    MT_NEW(representations, arena, count);
    for (int i = 0; i < count; i++)
        MT_TRY(find_representation(&representations[i], &pool, &s.set, s.order[i]));
    *list = (mt_representation_list){.count = count, .representations = representations};
    return MT_OK;
}
