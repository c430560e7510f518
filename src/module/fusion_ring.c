/* The fusion ring of the dual of a module category, from characters.
 *
 * An object V is a family of spaces V(x,y), for pairs of cosets, on which G acts projectively with
 * the cocycle m(.,.,x) - m(.,.,y). The product is that of matrices, so for an a that fixes x and z
 *
 *     chi_VW(x,z; a) = sum over the y that a fixes of  chi_V(x,y; a) chi_W(y,z; a).
 *
 * The sums are taken in a prime field that has all the roots of unity. Its prime is above the order
 * of the group, which bounds the multiplicities, so their residues give them exactly. */
#include <morita/fusion_category.h>

#include <flint/ulong_extras.h>

#include "cohomology/cochain.h"
#include "module/double_cosets.h"

typedef struct {
    ulong p, inverse; /* the prime, and FLINT's precomputed inverse of it */
    int64_t order;
    ulong root; /* the image of e(1 / order) */
} field;

typedef struct mt_fusion_ring_private {
    mt_double_cosets D;
    field F;
    const int *double_coset; /* of each simple object */
    /* For simple object i, chi_i(x0,y; a) at [i * |H| + the place of a in H], and its conjugate at
     * [i * |H| + the place of a in the stabiliser]. */
    const ulong *values, *conjugates;
} mt_fusion_ring_private;

/* ---- The field ---- */

static ulong power(const field *F, ulong x, int64_t exponent)
{
    return n_powmod2_ui_preinv(x, (ulong)exponent, F->p, F->inverse);
}

/* The prime leaves room in an mt_wide for a sum of products over a whole group. FLINT's search for
 * primes and primitive roots is avoided, since it leaves a cache behind in each thread. */
static mt_status field_init(field *F, int64_t order)
{
    int64_t p = (MT_MAX_GROUP_ORDER / order + 1) * order + 1;
    for (; mt_least_prime(p) != p; p += order)
        if (p + order > (int64_t)1 << 57)
            return MT_FAIL(MT_LIMIT, "the fusion rules would need a prime past the limit of 2^57");
    *F = (field){.p = (ulong)p, .inverse = n_preinvert_limb((ulong)p), .order = order, .root = 1};
    /* The root is a product of one root for each prime power in its order. */
    for (int64_t rest = order; rest > 1;) {
        const int64_t q = mt_least_prime(rest), part = mt_prime_part(rest, q);
        ulong x = 2;
        while (power(F, x, (p - 1) / q) == 1)
            x++;
        F->root = n_mulmod2_preinv(F->root, power(F, x, (p - 1) / part), F->p, F->inverse);
        rest /= part;
    }
    return MT_OK;
}

/* a b + c. */
static ulong mul_add(const field *F, ulong a, ulong b, ulong c)
{
    return n_addmod(n_mulmod2_preinv(a, b, F->p, F->inverse), c, F->p);
}

/* e(k / modulus). */
static ulong root_of_unity(const field *F, int64_t k, int64_t modulus)
{
    return power(F, F->root, mt_mod(k, modulus) * (F->order / modulus));
}

/* ---- The characters ---- */

static void tabulate_character(ulong *values, ulong *conjugates, const mt_fusion_ring_private *R,
                               const mt_double_coset *d, int character)
{
    const int64_t order = d->characters.root_order;
    for (int e = 0; e < d->stabilizer.order; e++) {
        const mt_element a = d->stabilizer.elements[e], place = R->D.m.cosets->place[a];
        mt_root_term terms[MT_MAX_CHARACTER_DEGREE];
        const int count = mt_characters_value(terms, &d->characters, character, a);
        for (const mt_root_term *t = terms; t < terms + count; t++) {
            const ulong times = (ulong)t->coefficient;
            values[place] =
                mul_add(&R->F, times, root_of_unity(&R->F, t->exponent, order), values[place]);
            conjugates[e] =
                mul_add(&R->F, times, root_of_unity(&R->F, -t->exponent, order), conjugates[e]);
        }
    }
}

mt_status mt_fusion_ring_init(mt_fusion_ring *ring, mt_arena *arena, const mt_module *M)
{
    mt_fusion_ring_private *R;
    MT_NEW(R, arena, 1);
    MT_TRY(mt_double_cosets_init(&R->D, arena, M));
    const int rank = R->D.rank, size = M->subgroup->order;
    int64_t order = R->D.m.modulus;
    for (int k = 0; k < R->D.count; k++)
        MT_TRY(mt_modulus_lcm(&order, order, R->D.double_cosets[k].characters.root_order));
    MT_TRY(field_init(&R->F, order));
    int *double_coset, *dimensions;
    mt_element *elements;
    ulong *values, *conjugates;
    MT_NEW(double_coset, arena, rank);
    MT_NEW(dimensions, arena, rank);
    MT_NEW(elements, arena, rank);
    MT_NEW(values, arena, rank * size);
    MT_NEW(conjugates, arena, rank * size);
    for (int k = 0; k < R->D.count; k++) {
        const mt_double_coset *d = &R->D.double_cosets[k];
        for (int i = d->first; i < d->first + d->characters.count; i++) {
            MT_POLL();
            double_coset[i] = k;
            dimensions[i] = mt_double_coset_dimension(&R->D, d, i - d->first);
            elements[i] = R->D.m.cosets->representative[d->y];
            tabulate_character(values + i * size, conjugates + i * size, R, d, i - d->first);
        }
    }
    R->double_coset = double_coset;
    R->values = values;
    R->conjugates = conjugates;
    *ring = (mt_fusion_ring){
        .rank = rank, .dimensions = dimensions, .elements = elements, .private_data = R};
    return MT_OK;
}

/* The coset w with r(x) w = y. */
static int seen_from(const mt_cosets *X, int x, int y)
{
    return mt_cosets_act(X, X->group->inverse[X->representative[x]], y);
}

/* chi_i(x,y; a), for an a that fixes both cosets. If t carries (x0,y0) to (x,y), and tau is the
 * cocycle at (x0,y0), it is chi_i(x0,y0; b) e(tau(a,t) - tau(t,b)) for b = t^-1 a t. */
static ulong character_at(const mt_fusion_ring_private *R, int i, int x, int y, mt_element a)
{
    const mt_module_cochain *m = &R->D.m;
    const mt_cosets *X = m->cosets;
    const int y0 = R->D.double_cosets[R->double_coset[i]].y;
    const mt_element t =
        mt_group_mul(X->group, X->representative[x], R->D.carrier[seen_from(X, x, y)]);
    const mt_element b = mt_group_conjugate(X->group, X->group->inverse[t], a);
    const ulong value = R->values[i * X->size + X->place[b]];
    if (t == 0 || value == 0)
        return value;
    const int64_t angle =
        mt_module_cochain_between(m, a, t, 0, y0) - mt_module_cochain_between(m, t, b, 0, y0);
    return mul_add(&R->F, value, root_of_unity(&R->F, angle, m->modulus), 0);
}

/* ---- Products ---- */

/* Adds the terms of the coset y to the character of the product of i and j on the double coset. */
static void add_terms(ulong *chi, const mt_fusion_ring_private *R, const mt_double_coset *d, int i,
                      int y, int j)
{
    const mt_cosets *X = R->D.m.cosets;
    for (int e = 0; e < d->stabilizer.order; e++) {
        const mt_element a = d->stabilizer.elements[e];
        if (mt_cosets_act(X, a, y) == y)
            chi[e] =
                mul_add(&R->F, character_at(R, i, 0, y, a), character_at(R, j, y, d->y, a), chi[e]);
    }
}

/* A product, as far as it is known. */
typedef struct {
    int count, missing; /* the dimension that the summands have still to make up */
    bool simple;        /* as it is if a factor is invertible */
    mt_summand summands[MT_MAX_GROUP_ORDER];
} partial_sum;

static bool has_character(const mt_fusion_ring_private *R, const mt_double_coset *d, int k,
                          const ulong *chi)
{
    const mt_cosets *X = R->D.m.cosets;
    for (int e = 0; e < d->stabilizer.order; e++)
        if (R->values[k * X->size + X->place[d->stabilizer.elements[e]]] != chi[e])
            return false;
    return true;
}

static ulong scalar_product(const mt_fusion_ring_private *R, const mt_double_coset *d, int k,
                            const ulong *chi)
{
    const ulong *conjugates = R->conjugates + k * R->D.m.cosets->size;
    mt_wide sum = 0;
    for (int e = 0; e < d->stabilizer.order; e++)
        sum += (mt_wide)(int64_t)chi[e] * (int64_t)conjugates[e];
    const ulong total = (ulong)mt_mod_wide(sum, (int64_t)R->F.p);
    return total == 0 ? 0 : mul_add(&R->F, total, n_invmod((ulong)d->stabilizer.order, R->F.p), 0);
}

/* Appends the summands on one double coset. */
static mt_status decompose(partial_sum *sum, const mt_fusion_ring *ring, const mt_double_coset *d,
                           const ulong *chi)
{
    const mt_fusion_ring_private *R = ring->private_data;
    for (int k = d->first; k < d->first + d->characters.count && sum->missing > 0; k++) {
        const ulong times =
            sum->simple ? has_character(R, d, k, chi) : scalar_product(R, d, k, chi);
        MT_ENSURE(times <= MT_MAX_GROUP_ORDER);
        if (times != 0)
            sum->summands[sum->count++] = (mt_summand){.simple = k, .multiplicity = (int)times};
        sum->missing -= (int)times * ring->dimensions[k];
    }
    return MT_OK;
}

mt_status mt_fusion_ring_product(mt_fusion *product, mt_arena *arena, const mt_fusion_ring *ring,
                                 int i, int j)
{
    if (i < 0 || i >= ring->rank || j < 0 || j >= ring->rank)
        return MT_FAIL(MT_INVALID, "the simple objects are 0 to %d", ring->rank - 1);
    MT_POLL();
    const mt_fusion_ring_private *R = ring->private_data;
    const mt_cosets *X = R->D.m.cosets;
    partial_sum sum; /* too large to clear for each product */
    sum.count = 0;
    sum.missing = ring->dimensions[i] * ring->dimensions[j];
    sum.simple = ring->dimensions[i] == 1 || ring->dimensions[j] == 1;
    int support[MT_MAX_GROUP_ORDER], size = 0;
    for (int y = 0; y < X->count; y++)
        if (R->D.double_coset_of[y] == R->double_coset[i])
            support[size++] = y;
    for (const mt_double_coset *d = R->D.double_cosets; d < R->D.double_cosets + R->D.count; d++) {
        ulong chi[MT_MAX_GROUP_ORDER];
        bool reached = false;
        for (int s = 0; s < size; s++) {
            if (R->D.double_coset_of[seen_from(X, support[s], d->y)] != R->double_coset[j])
                continue;
            if (!reached)
                MT_ZERO(chi, d->stabilizer.order);
            reached = true;
            add_terms(chi, R, d, i, support[s], j);
        }
        if (reached)
            MT_TRY(decompose(&sum, ring, d, chi));
    }
    MT_ENSURE(sum.missing == 0);
    mt_summand *summands;
    MT_NEW(summands, arena, sum.count);
    MT_COPY(summands, sum.summands, sum.count);
    *product = (mt_fusion){.count = sum.count, .summands = summands};
    return MT_OK;
}

mt_status mt_fusion_ring_units(const mt_group **units, mt_arena *arena, const mt_fusion_ring *ring)
{
    MT_SCRATCH(scratch);
    int *simples, order = 0;
    mt_element *number, *table;
    MT_NEW(simples, &scratch, ring->rank);
    MT_NEW(number, &scratch, ring->rank);
    for (int i = 0; i < ring->rank; i++)
        if (ring->dimensions[i] == 1) {
            number[i] = (mt_element)order;
            simples[order++] = i;
        }
    MT_NEW(table, &scratch, order * order);
    for (int k = 0; k < order * order; k++) {
        mt_fusion product;
        MT_TRY(mt_fusion_ring_product(&product, &scratch, ring, simples[k / order],
                                      simples[k % order]));
        table[k] = number[product.summands[0].simple];
    }
    return mt_group_from_table(units, arena, order, table);
}
