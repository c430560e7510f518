/* The matrices of an irreducible projective representation, from one matrix coefficient.
 *
 * The images rho(x) v of a vector span the representation, and the coefficient phi gives their
 * scalar products. Gram-Schmidt on them, with the pivots whose lengths have the simplest square
 * roots, gives an orthogonal basis and the first column of each matrix. The other columns follow
 * from rho(x) rho(g) = e(alpha(x,g)) rho(xg) for the pivots g. A monomial representation gets
 * monomial matrices. */
#include "character/representation.h"

#include "arith/integer.h"

enum { VECTORS_TRIED = 12 }; /* in the search for one that gives an orthonormal basis */

int64_t mt_representation_root_order(const mt_group *G, int64_t modulus)
{
    int64_t exponent = 1;
    for (int x = 1; x < G->order; x++)
        exponent = mt_lcm(exponent, G->element_order[x]);
    return exponent * modulus;
}

typedef struct {
    mt_pool *pool;
    mt_irreducibles *set;
    int degree;
    mt_pooled *phi;
    mt_pooled *residual; /* for each x: the squared distance of rho(x) v from the basis so far */
    mt_pooled *norms, **matrices;
    mt_element *pivots;
} builder;

static mt_element choose_pivot(const builder *b)
{
    const mt_subgroup *H = &b->set->H;
    mt_element best = 0;
    int least = MT_ROOT_OTHER + 1;
    for (int k = 0; k < H->order; k++)
        if (mt_pooled_is_one(b->residual[H->elements[k]]))
            return H->elements[k];
    for (int k = 0; k < H->order && least > MT_ROOT_OF_DIVISOR; k++) {
        const mt_element x = H->elements[k];
        if (mt_pooled_is_zero(b->residual[x]))
            continue;
        const int cost = (int)mt_pool_root_cost(b->pool, b->residual[x], H->parent->order);
        if (cost < least) {
            least = cost;
            best = x;
        }
    }
    return best;
}

/* <rho(g) v, rho(x) v> = e(-alpha(g, g^-1 x)) phi(g^-1 x), less its part in the first j vectors. */
static mt_pooled residual_product(const builder *b, int j, mt_element g, mt_element x)
{
    mt_pool *pool = b->pool;
    const mt_group *G = b->set->H.parent;
    const mt_element y = mt_group_mul(G, G->inverse[g], x);
    mt_pooled product = b->phi[y];
    if (!mt_pooled_is_zero(product))
        product = mt_pool_divide(pool, product, mt_irreducibles_multiplier(pool, b->set, g, y));
    for (int i = 0; i < j; i++) {
        if (mt_pooled_is_zero(b->matrices[g][i]))
            continue;
        const mt_pooled dual =
            mt_pool_multiply(pool, mt_pool_conjugate(pool, b->matrices[g][i]), b->norms[i]);
        product = mt_pool_subtract(pool, product, mt_pool_multiply(pool, dual, b->matrices[x][i]));
    }
    return product;
}

/* Chooses basis vector j, and writes row j of all first columns. A length that needs a prime
 * outside 2|G| is not divided out: each such prime would multiply the size of all later numbers. */
static mt_status add_basis_vector(builder *b, int j)
{
    mt_pool *pool = b->pool;
    const mt_subgroup *H = &b->set->H;
    const mt_element g = b->pivots[j] = choose_pivot(b);
    MT_POOL_POLL(pool);
    MT_ENSURE(!mt_pooled_is_zero(b->residual[g]));
    const mt_pooled length = mt_pool_square_root(pool, b->residual[g], H->parent->order);
    const bool scaled = !mt_pooled_is_zero(length);
    b->norms[j] = scaled ? mt_pooled_one : b->residual[g];
    const mt_pooled divisor = scaled ? length : b->norms[j];
    for (const mt_element *x = H->elements; x < H->elements + H->order; x++) {
        const mt_pooled entry = mt_pool_divide(pool, residual_product(b, j, g, *x), divisor);
        const mt_pooled part =
            mt_pool_multiply(pool, mt_pool_absolute_square(pool, entry), b->norms[j]);
        b->matrices[*x][j] = entry;
        b->residual[*x] = mt_pool_subtract(pool, b->residual[*x], part);
    }
    return pool->status;
}

/* Unless `whole`, it stops at the first vector whose length is not 1. */
static mt_status find_basis(bool *orthonormal, builder *b, int i, int choice, bool whole)
{
    const mt_subgroup *H = &b->set->H;
    MT_ZERO(b->phi, H->parent->order);
    MT_TRY(mt_matrix_coefficient(b->phi, b->pool, b->set, i, choice));
    for (int k = 0; k < H->order; k++)
        b->residual[H->elements[k]] = mt_pooled_one;
    *orthonormal = true;
    for (int j = 0; j < b->degree && (whole || *orthonormal); j++) {
        MT_TRY(add_basis_vector(b, j));
        *orthonormal = *orthonormal && mt_pooled_is_one(b->norms[j]);
    }
    return MT_OK;
}

/* With g the pivot of j, rho(x) b_j = (rho(x) rho(g) v - sum of rho(g)_i0 rho(x) b_i) / rho(g)_j0.
 */
static void fill_column(const builder *b, mt_element x, int j)
{
    mt_pool *pool = b->pool;
    const mt_element g = b->pivots[j];
    const mt_pooled *pivot = b->matrices[g];
    const mt_pooled *product = b->matrices[mt_group_mul(b->set->H.parent, x, g)];
    const mt_pooled multiplier = mt_irreducibles_multiplier(pool, b->set, x, g);
    mt_pooled *column = b->matrices[x] + j * b->degree;
    for (int row = 0; row < b->degree; row++)
        column[row] = mt_pool_multiply(pool, multiplier, product[row]);
    for (int i = 0; i < j; i++)
        for (int row = 0; row < b->degree && !mt_pooled_is_zero(pivot[i]); row++)
            column[row] = mt_pool_subtract(
                pool, column[row],
                mt_pool_multiply(pool, pivot[i], b->matrices[x][i * b->degree + row]));
    for (int row = 0; row < b->degree; row++)
        column[row] = mt_pool_divide(pool, column[row], pivot[j]);
}

mt_status mt_irreducible_init(mt_irreducible *rho, mt_arena *arena, mt_pool *pool,
                              mt_irreducibles *set, int i)
{
    MT_SCRATCH(scratch);
    const mt_subgroup *H = &set->H;
    const int degree = set->characters.degrees[i];
    builder b = {.pool = pool, .set = set, .degree = degree};
    mt_pooled *entries;
    MT_NEW(b.phi, &scratch, H->parent->order);
    MT_NEW(b.residual, &scratch, H->parent->order);
    MT_NEW(b.norms, arena, degree);
    MT_NEW(b.pivots, arena, degree);
    MT_NEW(b.matrices, arena, H->parent->order);
    MT_NEW(entries, arena, H->order * degree * degree);
    for (int k = 0; k < H->order; k++)
        b.matrices[H->elements[k]] = entries + k * degree * degree;
    bool orthonormal = false;
    for (int choice = 0; choice < VECTORS_TRIED && !orthonormal; choice++)
        MT_TRY(find_basis(&orthonormal, &b, i, choice, false));
    if (!orthonormal)
        MT_TRY(find_basis(&orthonormal, &b, i, 0, true));
    for (int k = 0; k < H->order; k++) {
        MT_POOL_POLL(pool);
        MT_ENSURE(mt_pooled_is_zero(b.residual[H->elements[k]]));
        for (int j = 1; j < degree; j++)
            fill_column(&b, H->elements[k], j);
    }
    MT_TRY(pool->status);
    *rho = (mt_irreducible){.degree = degree,
                            .norms = b.norms,
                            .pivots = b.pivots,
                            .matrices = (const mt_pooled *const *)b.matrices};
    return MT_OK;
}
