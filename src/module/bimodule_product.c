/* The relative tensor product of two bimodule categories (L1, psi1) and (L2, psi2), as a corner of
 * a twisted group algebra.
 *
 * Let T be the group of the triples (g,p,r) with (g,p) in L1 and (p,r) in L2, and let
 * u_a u_b = e(phi(a,b)) u_ab for phi = psi1 + psi2. This algebra, graded by (g,r), gives the
 * product. Its part of degree 1 belongs to the abelian group of the (1,p,1). Take there a largest
 * subgroup S on which the u_s commute, and a character u_s -> e(lambda(s)) of it. Then
 *
 *     f = 1/|S| sum of e(-lambda(s)) u_s
 *
 * is a primitive idempotent, and the f u_a f span a Morita equivalent algebra with at most one
 * dimension in each degree. Its degrees are the L of the product, and the arguments of its
 * structure constants, which are quadratic Gauss sums, are its psi. */
#include "arith/root_sum.h"
#include "cohomology/cochain.h"
#include "module/bimodule.h"

enum { MAX_TRIPLES = 1 << 25, VANISHES = -1 };

typedef struct {
    mt_element g, p, r;
} triple;

typedef struct {
    const mt_bimodule *B, *C;
    int64_t modulus, scale_B, scale_C;
    int size;           /* of S */
    mt_element *S;      /* its elements p */
    mt_residue *lambda; /* for each p, VANISHES outside S */
    int *chosen;        /* for each degree (g,r): 1 + the p of its basis vector f u f, or 0 */
    /* f u_a f is e(theta[a]) times the basis vector of its degree; or 0, if that is VANISHES. */
    mt_residue *theta;
    mt_status *failure;
} corner;

static triple times(const corner *c, triple a, triple b)
{
    return (triple){.g = mt_group_mul(c->B->left.group, a.g, b.g),
                    .p = mt_group_mul(c->B->right.group, a.p, b.p),
                    .r = mt_group_mul(c->C->right.group, a.r, b.r)};
}

static triple middle(mt_element p)
{
    return (triple){.p = p};
}

/* Not reduced. */
static int64_t phi(const corner *c, triple a, triple b)
{
    return c->scale_B * c->B->psi(c->B, (mt_element_pair){.left = a.g, .right = a.p},
                                  (mt_element_pair){.left = b.g, .right = b.p}) +
           c->scale_C * c->C->psi(c->C, (mt_element_pair){.left = a.p, .right = a.r},
                                  (mt_element_pair){.left = b.p, .right = b.r});
}

static mt_residue *theta_at(const corner *c, triple a)
{
    const mt_fibres *left = &c->B->left, *right = &c->C->right;
    return &c->theta[((int64_t)a.p * left->size + left->place[a.g]) * right->size +
                     right->place[a.r]];
}

static int *chosen_at(const corner *c, mt_element g, mt_element r)
{
    return &c->chosen[g * c->C->right.group->order + r];
}

/* ---- The idempotent ---- */

static bool commutes_with_S(const corner *c, mt_element p)
{
    for (int i = 1; i < c->size; i++) {
        const triple s = middle(c->S[i]);
        if (mt_mod(phi(c, s, middle(p)) - phi(c, middle(p), s), c->modulus) != 0)
            return false;
    }
    return true;
}

/* Adds p to S, keeping lambda(s) + lambda(t) = phi(s,t) + lambda(st). If p^k is the first power in
 * S, that determines k lambda(p); the modulus leaves room to divide by k. */
static mt_status extend_S(corner *c, mt_element p)
{
    const mt_group *G = c->B->right.group;
    const int old_size = c->size;
    int k = 1;
    mt_residue sum = 0;
    mt_element power = p;
    for (; c->lambda[power] == VANISHES; power = mt_group_mul(G, power, p), k++)
        sum = mt_mod(sum + phi(c, middle(power), middle(p)), c->modulus);
    sum = mt_mod(sum + c->lambda[power], c->modulus);
    MT_ENSURE(sum % k == 0);
    for (; c->size < k * old_size; c->size++) {
        const mt_element s = c->S[c->size - old_size], sp = mt_group_mul(G, s, p);
        c->S[c->size] = sp;
        c->lambda[sp] = mt_mod(c->lambda[s] + sum / k - phi(c, middle(s), middle(p)), c->modulus);
    }
    return MT_OK;
}

static mt_status choose_idempotent(corner *c, mt_arena *arena)
{
    const mt_fibres *shared = &c->B->right;
    int exponent = 1;
    for (int i = 0; i < shared->size; i++)
        if (c->C->left.point[shared->members[i]] == 0)
            exponent = (int)mt_lcm(exponent, shared->group->element_order[shared->members[i]]);
    /* The arguments of Gauss sums need eighth roots of unity, and extend_S divides by the orders of
     * elements. The modulus makes room for both. */
    MT_TRY(mt_modulus_lcm(&c->modulus, c->B->modulus, c->C->modulus));
    MT_TRY(mt_modulus_lcm(&c->modulus, c->modulus, exponent > 1 ? 8 : 1));
    MT_TRY(mt_modulus_product(&c->modulus, c->modulus, exponent));
    c->scale_B = c->modulus / c->B->modulus;
    c->scale_C = c->modulus / c->C->modulus;
    MT_NEW(c->S, arena, shared->size);
    MT_NEW(c->lambda, arena, shared->group->order);
    for (int p = 1; p < shared->group->order; p++)
        c->lambda[p] = VANISHES;
    c->size = 1;
    for (int i = 1; i < shared->size; i++) {
        const mt_element p = shared->members[i];
        if (c->C->left.point[p] == 0 && c->lambda[p] == VANISHES && commutes_with_S(c, p))
            MT_TRY(extend_S(c, p));
    }
    return MT_OK;
}

/* ---- The basis ---- */

/* f u_a f is not 0 exactly when u_a carries lambda to itself, wherever sa = at for s and t in S. */
static bool survives(const corner *c, triple a)
{
    const mt_group *G = c->B->right.group;
    for (int i = c->size - 1; i > 0; i--) {
        const mt_element s = c->S[i], t = mt_group_conjugate(G, G->inverse[a.p], s);
        if (c->lambda[t] != VANISHES &&
            mt_mod(c->lambda[s] - c->lambda[t] - phi(c, middle(s), a) + phi(c, a, middle(t)),
                   c->modulus) != 0)
            return false;
    }
    return true;
}

/* f u_sat f = e(lambda(s) + lambda(t) - phi(s,a) - phi(sa,t)) f u_a f, for s and t in S. */
static void fill_double_coset(const corner *c, triple a)
{
    for (int i = 0; i < c->size; i++) {
        const triple s = middle(c->S[i]), sa = times(c, s, a);
        if (*theta_at(c, sa) != VANISHES)
            continue;
        const int64_t start = c->lambda[s.p] - phi(c, s, a);
        for (int j = 0; j < c->size; j++) {
            const triple t = middle(c->S[j]);
            *theta_at(c, times(c, sa, t)) =
                mt_mod(start + c->lambda[t.p] - phi(c, sa, t), c->modulus);
        }
    }
}

static mt_status choose_basis(corner *c, mt_arena *arena)
{
    const mt_fibres *left = &c->B->left, *right = &c->C->right;
    const int n = left->group->order;
    const int64_t triples = (int64_t)n * left->size * right->size;
    if (triples > MAX_TRIPLES)
        return MT_FAIL(MT_LIMIT,
                       "a product of bimodule categories is past the limit of 2^25 terms");
    MT_NEW(c->chosen, arena, n * right->group->order);
    MT_NEW(c->theta, arena, triples);
    for (int64_t i = 0; i < triples; i++)
        c->theta[i] = VANISHES;
    for (mt_element p = 0; p < n; p++) {
        MT_POLL();
        for (int i = 0; c->C->left.point[p] >= 0 && i < left->size * right->size; i++) {
            const triple a = {.g = mt_fibres_over(left, c->B->right.point[p])[i / right->size],
                              .p = p,
                              .r = mt_fibres_over(right, c->C->left.point[p])[i % right->size]};
            if (*chosen_at(c, a.g, a.r) == 0 && survives(c, a)) {
                *chosen_at(c, a.g, a.r) = p + 1;
                fill_double_coset(c, a);
            }
        }
    }
    return MT_OK;
}

/* Every r is in some degree (g,r). Two lie over one point when they share their g. */
static mt_status find_points(mt_bimodule *product, mt_arena *arena, const corner *c)
{
    const mt_group *G = c->B->left.group, *R = c->C->right.group;
    int *left, *right, points = 0;
    MT_NEW(left, arena, G->order);
    MT_NEW(right, arena, R->order);
    for (int g = 0; g < G->order; g++)
        left[g] = -1;
    for (mt_element r = 0; r < R->order; r++) {
        right[r] = -1;
        for (mt_element g = 0; g < G->order; g++) {
            if (*chosen_at(c, g, r) == 0)
                continue;
            if (right[r] < 0)
                right[r] = left[g] < 0 ? points++ : left[g];
            left[g] = right[r];
        }
        MT_ENSURE(right[r] >= 0);
    }
    MT_TRY(mt_fibres_init(&product->left, arena, G, left));
    return mt_fibres_init(&product->right, arena, R, right);
}

/* ---- The structure constants ---- */

/* The argument of a sum z of roots of unity that is a positive number times a root of unity.
 * z / conj(z) gives it up to 1/2, and a sign decides. */
static mt_status gauss_argument(mt_residue *argument, int64_t modulus, int count,
                                const mt_root_term *terms)
{
    MT_SCRATCH(scratch);
    const mt_cyclotomic *z, *ratio, *turn, *zero;
    MT_TRY(mt_cyclotomic_from_roots(&z, &scratch, modulus, count, terms, 1));
    MT_ENSURE(!mt_cyclotomic_is_zero(z));
    MT_TRY(mt_cyclotomic_conjugate(&ratio, &scratch, z));
    MT_TRY(mt_cyclotomic_divide(&ratio, &scratch, z, ratio));
    bool is_root;
    mt_phase twice;
    MT_TRY(mt_cyclotomic_to_phase(&is_root, &twice, ratio));
    MT_ENSURE(is_root && modulus % (2 * twice.denominator) == 0);
    *argument = twice.numerator * (modulus / (2 * twice.denominator));
    MT_TRY(mt_cyclotomic_from_phase(&turn, &scratch, mt_phase_of(-*argument, modulus)));
    MT_TRY(mt_cyclotomic_multiply(&z, &scratch, z, turn));
    MT_TRY(mt_cyclotomic_from_rational(&zero, &scratch, 0, 1));
    int sign;
    MT_TRY(mt_cyclotomic_compare_real(&sign, z, zero));
    *argument += sign < 0 ? modulus / 2 : 0;
    return MT_OK;
}

/* f u_a f u_b f = 1/|S| sum over s of e(-lambda(s) + phi(a,s) + phi(as,b)) f u_asb f. */
static mt_status structure_constant(mt_residue *psi, const corner *c, triple a, triple b)
{
    MT_SCRATCH(scratch);
    mt_root_term *terms;
    MT_NEW(terms, &scratch, c->size);
    int count = 0;
    bool constant = true;
    for (int i = 0; i < c->size; i++) {
        const triple s = middle(c->S[i]), as = times(c, a, s);
        const mt_residue theta = *theta_at(c, times(c, as, b));
        if (theta == VANISHES)
            continue;
        const int64_t angle = theta - c->lambda[s.p] + phi(c, a, s) + phi(c, as, b);
        *psi = count == 0 ? mt_mod(angle, c->modulus) : *psi;
        terms[count] =
            (mt_root_term){.exponent = mt_mod(angle - *psi, c->modulus), .coefficient = 1};
        constant &= terms[count++].exponent == 0;
    }
    MT_ENSURE(count > 0);
    mt_residue argument = 0;
    if (!constant)
        MT_TRY(gauss_argument(&argument, c->modulus, count, terms));
    *psi = mt_mod(*psi + argument, c->modulus);
    return MT_OK;
}

static triple basis_triple(const corner *c, mt_element_pair degree)
{
    return (triple){.g = degree.left,
                    .p = (mt_element)(*chosen_at(c, degree.left, degree.right) - 1),
                    .r = degree.right};
}

static mt_residue product_rule(const mt_bimodule *product, mt_element_pair a, mt_element_pair b)
{
    const corner *c = product->data;
    mt_residue psi = 0;
    if (*c->failure != MT_OK)
        return 0;
    const mt_status status = structure_constant(&psi, c, basis_triple(c, a), basis_triple(c, b));
    if (*c->failure == MT_OK) /* a factor that is itself a product may have failed meanwhile */
        *c->failure = status;
    return *c->failure == MT_OK ? psi : 0;
}

mt_status mt_bimodule_product(mt_bimodule *product, mt_status *failure, mt_arena *arena,
                              const mt_bimodule *B, const mt_bimodule *C)
{
    MT_ENSURE(B->right.group == C->left.group);
    corner *c;
    MT_NEW(c, arena, 1);
    *c = (corner){.B = B, .C = C, .failure = failure};
    MT_TRY(choose_idempotent(c, arena));
    MT_TRY(choose_basis(c, arena));
    *product = (mt_bimodule){.modulus = c->modulus, .psi = product_rule, .data = c};
    return find_points(product, arena, c);
}

mt_status mt_bimodule_carry(int *index, const mt_module_list *list, const mt_bimodule *B,
                            const mt_module *M)
{
    MT_SCRATCH(scratch);
    mt_bimodule N, product;
    mt_status failure = MT_OK;
    MT_TRY(mt_bimodule_from_module(&N, &scratch, M));
    MT_TRY(mt_bimodule_product(&product, &failure, &scratch, B, &N));
    const mt_status status = mt_bimodule_find(index, list, &product);
    return failure != MT_OK ? failure : status;
}
