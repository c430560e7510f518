/* Builds H^k(G, A) from the groups T^k and T^(k-1) of general.h. Their cyclic summands are cut into
 * parts of prime power order, which are then regrouped into invariants that divide each other. */
#include "cohomology/general/general.h"

#include "arith/integer.h"

/* The key of a cohomology group in the memo has the digits modulus, action, kind and degree. */
enum { KINDS = 3, ACTIONS = 1 << MT_MAX_FEW_GENERATORS };

/* The order of the summand that a summand of T^k or T^(k-1) contributes. */
static int contributed_order(const mt_general_cohomology *H, const mt_cohomology *T, int j)
{
    const int64_t m = H->coefficients.modulus;
    return m == 0 ? T->invariants[j] : (int)mt_gcd(T->invariants[j], m);
}

/* Appends the summands whose order is the power q of the prime p. */
static void list_summands(mt_primary_summand *summands, int *count, const mt_general_cohomology *H,
                          int p, int q)
{
    for (int upper = 1; upper >= 0; upper--) {
        const mt_cohomology *T = upper ? H->private_data->upper : H->private_data->lower;
        for (int j = 0; T != NULL && j < T->rank; j++)
            if (mt_prime_part(contributed_order(H, T, j), p) == q)
                summands[(*count)++] =
                    (mt_primary_summand){.upper = upper,
                                         .source = j,
                                         .order = q,
                                         .source_order = contributed_order(H, T, j)};
    }
}

/* For each prime, the summands in ascending order go to the last coordinates. */
static mt_status regroup(mt_general_cohomology *H, struct mt_general_cohomology_private *data,
                         mt_arena *arena)
{
    enum { MAX_PRIMES = 4 }; /* in an order up to 2048 */
    const int sources =
        (data->upper ? data->upper->rank : 0) + (data->lower ? data->lower->rank : 0);
    mt_primary_summand *summands;
    MT_NEW(summands, arena, MAX_PRIMES * sources);
    int count = 0;
    for (int64_t rest = H->group->order; rest > 1;) {
        const int p = (int)mt_least_prime(rest), first = count;
        for (int q = p; rest % p == 0; q *= p, rest /= p)
            list_summands(summands, &count, H, p, q);
        for (int i = first; i < count; i++)
            summands[i].coordinate = i - count; /* from the end, until the rank is known */
        H->rank = MT_MAX(H->rank, count - first);
    }
    int *invariants;
    MT_NEW(invariants, arena, H->rank);
    for (int j = 0; j < H->rank; j++)
        invariants[j] = 1;
    for (int i = 0; i < count; i++) {
        summands[i].coordinate += H->rank;
        invariants[summands[i].coordinate] *= summands[i].order;
    }
    H->invariants = invariants;
    data->summand_count = count;
    data->summands = summands;
    return MT_OK;
}

static mt_status build_cohomology(const void **value, mt_arena *arena, const void *owner,
                                  int64_t key)
{
    const mt_group *G = owner;
    mt_general_cohomology *H;
    struct mt_general_cohomology_private *data;
    MT_NEW(H, arena, 1);
    MT_NEW(data, arena, 1);
    *H = (mt_general_cohomology){
        .group = G, .degree = (int)(key % MT_DEGREES), .private_data = data};
    mt_coefficients *A = &H->coefficients;
    A->kind = (mt_coefficient_kind)(key / MT_DEGREES % KINDS);
    A->modulus = key / MT_DEGREES / KINDS / ACTIONS;
    const int action = (int)(key / MT_DEGREES / KINDS % ACTIONS);
    MT_TRY(mt_group_sign_kernel(&A->unitary, G, action));
    if (A->modulus != 2) {
        data->action = action;
        data->unitary = A->unitary;
    }
    if (A->kind != MT_COEFFICIENTS_INTEGERS)
        MT_TRY(mt_twisted_cohomology(&data->upper, G, H->degree, data->action));
    if (A->kind != MT_COEFFICIENTS_CIRCLE)
        MT_TRY(mt_twisted_cohomology(&data->lower, G, H->degree - 1, data->action));
    *value = H;
    return regroup(H, data, arena);
}

mt_status mt_group_general_cohomology(const mt_general_cohomology **H, const mt_group *G,
                                      int degree, const mt_coefficients *A)
{
    MT_TRY(mt_check_degree(degree));
    MT_TRY(mt_coefficients_check(A));
    if (A->unitary != NULL && A->unitary->parent != G)
        return MT_FAIL(MT_INVALID, "the unitary subgroup lies in another group");
    int action;
    MT_TRY(mt_sign_number(&action, A->unitary));
    const int64_t key = ((A->modulus * ACTIONS + action) * KINDS + A->kind) * MT_DEGREES + degree;
    return mt_group_memo((const void **)H, G, build_cohomology, key);
}

/* H_k(G, A) is finite, and dual to H^k(G, Hom(A, C^x)). */
mt_status mt_group_homology(int *rank, const int **invariants, const mt_group *G, int degree,
                            const mt_coefficients *A)
{
    mt_coefficients dual = *A;
    if (A->kind == MT_COEFFICIENTS_INTEGERS)
        dual.kind = MT_COEFFICIENTS_CIRCLE;
    if (A->kind == MT_COEFFICIENTS_CIRCLE)
        dual.kind = MT_COEFFICIENTS_INTEGERS;
    const mt_general_cohomology *H;
    MT_TRY(mt_group_general_cohomology(&H, G, degree, &dual));
    *rank = H->rank;
    *invariants = H->invariants;
    return MT_OK;
}

uint64_t mt_general_cohomology_size(const mt_general_cohomology *H)
{
    return mt_cohomology_size(&(mt_cohomology){.rank = H->rank, .invariants = H->invariants});
}

bool mt_general_cohomology_equal(const mt_general_cohomology *H, const mt_general_cohomology *K)
{
    return H->private_data->upper == K->private_data->upper &&
           H->private_data->lower == K->private_data->lower &&
           H->coefficients.modulus == K->coefficients.modulus;
}

/* Adds to x mod n the residue that is y mod the prime power q, and 0 mod n/q. */
static mt_residue add_primary(mt_residue x, int n, mt_residue y, int q)
{
    return mt_mod(x + mt_mod(y, q) * (n / q) * mt_inverse_mod(n / q, q), n);
}

/* In Z/s, the classes that m kills are the multiples of this. */
static int upper_step(const mt_general_cohomology *H, int j)
{
    const mt_cohomology *T = H->private_data->upper;
    return T->invariants[j] / contributed_order(H, T, j);
}

mt_status mt_general_class_split(mt_class *upper, mt_class *lower, mt_arena *arena,
                                 const mt_general_class *c)
{
    const mt_general_cohomology *H = c->cohomology;
    const struct mt_general_cohomology_private *data = H->private_data;
    const int upper_rank = data->upper != NULL ? data->upper->rank : 0;
    mt_residue *of_upper, *of_lower;
    MT_NEW(of_upper, arena, upper_rank);
    MT_NEW(of_lower, arena, data->lower != NULL ? data->lower->rank : 0);
    *upper = (mt_class){.cohomology = data->upper, .coordinates = of_upper};
    *lower = (mt_class){.cohomology = data->lower, .coordinates = of_lower};
    for (int i = 0; i < data->summand_count; i++) {
        const mt_primary_summand s = data->summands[i];
        mt_residue *x = &(s.upper ? of_upper : of_lower)[s.source];
        *x = add_primary(*x, s.source_order, c->coordinates[s.coordinate], s.order);
    }
    for (int j = 0; j < upper_rank; j++)
        of_upper[j] *= upper_step(H, j);
    return MT_OK;
}

void mt_general_class_join(mt_residue *coordinates, const mt_general_cohomology *H,
                           const mt_residue *upper, const mt_residue *lower)
{
    MT_ZERO(coordinates, H->rank);
    for (int i = 0; i < H->private_data->summand_count; i++) {
        const mt_primary_summand s = H->private_data->summands[i];
        const mt_residue y = s.upper ? upper[s.source] / upper_step(H, s.source) : lower[s.source];
        coordinates[s.coordinate] =
            add_primary(coordinates[s.coordinate], H->invariants[s.coordinate], y, s.order);
    }
}
