/* Counts the simple objects of the centre of Vec_G^omega as the pairs (g, x) of commuting elements,
 * up to conjugation, for which x is alpha_g-regular:
 *
 *   alpha_g(x, y) = alpha_g(y, x) for the generators y of the centraliser of g and x.
 *
 * These equations are linear in the class of omega. So they are found once for each group, on a
 * basis of H^3, and pairs with the same equations are counted together. */
#include "centre/rank.h"

#include "base/dictionary.h"
#include "category/pi_table.h"
#include "centre/centre.h"
#include "group/group.h"

/* A key of `systems` holds equations one after the other, each as its coefficients mod |G|. */
typedef struct {
    mt_dictionary systems;
    int *pairs; /* how many pairs have each system */
    int64_t capacity;
} regularity;

typedef struct {
    const mt_cohomology *H;
    mt_cochain *basis;
    int *equations; /* room for one system */
    regularity *result;
    mt_arena *arena;
} builder;

/* False if the equation is 0 = 0. The class of a basis element is killed by |G|, and so is the
 * value. */
static bool find_equation(int *coefficients, const builder *b, mt_element g, mt_element x,
                          mt_element y)
{
    const int n = b->H->group->order;
    bool any = false;
    for (int j = 0; j < b->H->rank; j++) {
        const mt_cochain *omega = &b->basis[j];
        const mt_residue difference =
            mt_alpha(omega, g, x, y) - mt_alpha(omega, g, y, x) + omega->modulus;
        coefficients[j] = (int)(difference * n / omega->modulus % n);
        any |= coefficients[j] != 0;
    }
    return any;
}

static mt_status add_pair(builder *b, mt_element g, mt_element x, int generator_count,
                          const mt_element *generators)
{
    int length = 0, number;
    for (int i = 0; i < generator_count && g != 0 && x != 0 && x != g; i++)
        if (generators[i] != g && generators[i] != x &&
            find_equation(b->equations + length, b, g, x, generators[i]))
            length += b->H->rank;
    regularity *r = b->result;
    MT_TRY(mt_dictionary_add(&number, b->arena, &r->systems, b->equations,
                             (size_t)length * sizeof *b->equations));
    MT_RESERVE(r->pairs, r->capacity, b->arena, number + 1);
    r->pairs[number]++;
    return MT_OK;
}

/* The pairs (g, x), for one x from each conjugacy class of C(g). */
static mt_status add_pairs(builder *b, mt_element g)
{
    MT_SCRATCH(scratch);
    const mt_group *G = b->H->group;
    mt_subgroup C, D;
    bool *seen;
    mt_element *commuting;
    MT_TRY(mt_subgroup_centralizer(&C, &scratch, G, g));
    MT_NEW(seen, &scratch, G->order);
    MT_NEW(commuting, &scratch, C.order);
    for (int i = 0; i < C.order; i++) {
        MT_POLL();
        const mt_element x = C.elements[i];
        if (seen[x])
            continue;
        int count = 0;
        for (int k = 0; k < C.order; k++) {
            const mt_element conjugate = mt_group_conjugate(G, C.elements[k], x);
            seen[conjugate] = true;
            if (conjugate == x)
                commuting[count++] = C.elements[k];
        }
        D = C;
        if (count < C.order)
            MT_TRY(mt_subgroup_generate(&D, &scratch, G, count, commuting));
        MT_ENSURE(D.generator_count <= MT_MAX_FEW_GENERATORS);
        MT_TRY(add_pair(b, g, x, D.generator_count, D.generators));
    }
    return MT_OK;
}

static mt_status build_regularity(const void **value, mt_arena *arena, const void *owner,
                                  int64_t key)
{
    (void)key;
    MT_SCRATCH(scratch);
    const mt_group *G = owner;
    const mt_conjugacy *classes;
    builder b = {.arena = arena};
    MT_TRY(mt_group_cohomology(&b.H, G, 3));
    MT_TRY(mt_group_conjugacy(&classes, G));
    MT_NEW(b.result, arena, 1);
    MT_NEW(b.basis, &scratch, b.H->rank);
    MT_NEW(b.equations, &scratch, MT_MAX_FEW_GENERATORS * b.H->rank + 1);
    for (int j = 0; j < b.H->rank; j++)
        MT_TRY(mt_basis_cocycle(&b.basis[j], &scratch, b.H, j));
    for (int k = 0; k < classes->count; k++)
        MT_TRY(add_pairs(&b, classes->representative[k]));
    *value = b.result;
    return MT_OK;
}

static bool solves(const mt_class *omega, const mt_dictionary_key *system)
{
    const mt_cohomology *H = omega->cohomology;
    const int *equation = system->bytes, *end = equation + system->size / sizeof *equation;
    for (; equation < end; equation += H->rank) {
        int64_t sum = 0;
        for (int j = 0; j < H->rank; j++)
            sum += equation[j] * omega->coordinates[j];
        if (sum % H->group->order != 0)
            return false;
    }
    return true;
}

mt_status mt_centre_rank(int *rank, const mt_category *X)
{
    const regularity *r;
    MT_TRY(mt_group_memo((const void **)&r, mt_category_group(X), build_regularity, 0));
    *rank = 0;
    for (int k = 0; k < r->systems.count; k++)
        if (solves(&X->omega, &r->systems.keys[k]))
            *rank += r->pairs[k];
    return MT_OK;
}
