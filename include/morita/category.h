/* Pointed fusion categories Vec_G^omega, their centres and their module categories. */
#ifndef MORITA_CATEGORY_H
#define MORITA_CATEGORY_H

#include <morita/cohomology.h>

/* ---- Pointed categories ---- */

/* Invariants are computed from the class alone. The other fields remember what a user gave. */
typedef struct {
    mt_class omega;            /* of degree 3 */
    const mt_cochain *given;   /* the user's cocycle, normalised, or NULL for the standard one */
    const mt_element *listing; /* the elements in the user's order, or NULL for 0, 1, 2, ... */
    const char *const *names;  /* what the user calls listing[i], or NULL */
} mt_category;

static inline const mt_group *mt_category_group(const mt_category *X)
{
    return X->omega.cohomology->group;
}

/* The given cocycle, or else the standard one. */
mt_status mt_category_cocycle(mt_cochain *omega, mt_arena *arena, const mt_category *X);

/* The label 8.3.5 is {8, 3, 5}. All three are 0 where there is no label. */
typedef struct {
    int order, group, orbit;
} mt_label;

/* There is no label if the group is outside the catalogue or its orbits are past the limits. */
mt_status mt_category_label(mt_label *label, const mt_category *X);

/* The representative of the orbit, on the catalogue's group. It lives until the process ends. */
mt_status mt_category_from_label(mt_category *X, mt_label label);

typedef struct {
    char text[40];
} mt_label_text;

mt_label_text mt_label_format(mt_label label);
int mt_label_compare(mt_label a, mt_label b);

/* The length of the label that opens the text, with the spaces around it, or 0 if there is none.
 * A label is three numbers with dots between them; whether it names a category is not checked. */
size_t mt_label_length(const char *text);

/* pi_m(x) = sum of omega(x, x^k, x) for 0 <= k < m, extended to all m by pi_{m+o} = pi_m + pi_o,
 * where o is the order of x. */
mt_residue mt_cocycle_pi(const mt_cochain *omega, mt_element x, int64_t m);

/* The Frobenius-Schur exponent: the lcm over x of o times the order of pi_o(x). */
int64_t mt_cocycle_exponent(const mt_cochain *omega);

/* ---- The centre ---- */

/* The divisors of a Frobenius-Schur exponent. The indicators at these determine all others. */
typedef struct {
    int64_t exponent;
    int count;
    const int64_t *m; /* ascending */
} mt_divisors;

mt_status mt_divisors_of(mt_divisors *divisors, mt_arena *arena, int64_t exponent);

/* nu_m for any integer m, from the indicators of one simple object at the divisors. */
mt_status mt_indicator_at(const mt_cyclotomic **nu, mt_arena *arena, const mt_divisors *divisors,
                          const mt_cyclotomic *const *indicators, int64_t m);

/* The indicators of Vec_G^omega: nu_m(g) = e(pi_{-m}(g)) if g^m = 1, and else 0. */
typedef struct {
    mt_divisors divisors;
    const mt_cyclotomic *const *indicators; /* of g at divisor k: [g * divisors.count + k] */
} mt_pointed_indicators;

mt_status mt_category_indicators(mt_pointed_indicators *table, mt_arena *arena,
                                 const mt_category *X);

#define MT_MAX_CENTRE_RANK (1 << 20)

/* The simple objects that share a dimension, a twist and all indicators make one row. */
typedef struct {
    int dimension;
    mt_phase twist;
    const mt_cyclotomic *const *indicators; /* one for each divisor */
    int count;
} mt_centre_row;

/* A conjugacy class, and an irreducible projective character of the centraliser. */
typedef struct {
    mt_element element; /* the least of the class */
    int degree;         /* of the character */
    int row;
} mt_centre_simple;

/* The Drinfeld centre, for the standard cocycle of the class. Simple objects are ordered by their
 * classes and then by degree, and rows by their first simple objects. The unit is the first. */
typedef struct {
    const mt_group *group;
    int rank;
    const mt_centre_simple *simples;
    mt_divisors divisors;
    int row_count;
    const mt_centre_row *rows;
    const struct mt_centre_private *private_data;
} mt_centre;

mt_status mt_category_centre(mt_centre *Z, mt_arena *arena, const mt_category *X);

/* The rank of the centre of Vec_G, which is known long before the centre itself. */
mt_status mt_group_centre_rank(int *rank, const mt_group *G);

#define MT_MAX_MODULAR_RANK 4096

/* S, scaled so that its first row holds the dimensions. T is the list of twists. */
typedef struct {
    int rank;
    int value_count;
    const mt_cyclotomic *const *values; /* distinct, and ascending by mt_cyclotomic_compare */
    const int32_t *entries;             /* S_ij is values[entries[i * rank + j]] */
} mt_s_matrix;

mt_status mt_centre_s_matrix(mt_s_matrix *S, mt_arena *arena, const mt_centre *Z);

typedef struct {
    int simple, multiplicity;
} mt_summand;

typedef struct {
    int count;
    const mt_summand *summands; /* ascending, with positive multiplicities */
} mt_fusion;

/* The tensor product of the simple objects i and j, which are numbered from 0. */
mt_status mt_centre_fusion(mt_fusion *product, mt_arena *arena, const mt_centre *Z, int i, int j);

/* The invariants of centres that can tell two categories apart, the simplest first. */
typedef enum {
    MT_SEPARATED_BY_ORDER,
    MT_SEPARATED_BY_RANK,
    MT_SEPARATED_BY_DIMENSIONS,
    MT_SEPARATED_BY_TWISTS,     /* the pairs of a dimension and a twist */
    MT_SEPARATED_BY_INDICATORS, /* the rows of a dimension, a twist and the indicators */
    MT_SEPARATED_BY_MODULAR_DATA,
    MT_SEPARATED_BY_BORROMEAN_TENSOR, /* together with the modular data */
    MT_NOT_SEPARATED,                 /* all agree, though the last may be past its limits */
    MT_TOO_LARGE_TO_COMPARE /* those within the limits agree, and the modular data are past them */
} mt_separation;

/* ---- Module categories and their duals ---- */

/* The indecomposable module category (H, mu) over Vec_G^omega, with mu = mu0 + psi. Both are on the
 * source of mt_subgroup_embed(H), and d mu0 is the restriction of omega. */
typedef struct {
    const mt_cochain *omega;
    const mt_subgroup *subgroup;
    const mt_cochain *mu0;
    mt_class psi; /* of degree 2 */
} mt_module;

/* For the standard cocycle of X, with mu0 from mt_cochain_trivialize and psi = 0. Setting psi to
 * the other classes gives all module categories on H. Refused if omega is not trivial on H. */
mt_status mt_category_module(mt_module *M, mt_arena *arena, const mt_category *X,
                             const mt_subgroup *H);

/* The module category (H, mu) for a mu on a group with the table of mt_subgroup_embed(H)'s source.
 * Refused unless d mu is the restriction of the cocycle of mt_category_cocycle. It need not be
 * normalised. The result is carried over to the standard cocycle of X. */
mt_status mt_module_from_cochain(mt_module *M, mt_arena *arena, const mt_category *X,
                                 const mt_subgroup *H, const mt_cochain *mu);

mt_status mt_module_mu(mt_cochain *mu, mt_arena *arena, const mt_module *M);

#define MT_MAX_MODULE_PAIRS (1 << 19) /* of a class of subgroups, and a psi */

/* One from each equivalence class, in the order of mt_group_subgroups and then by the coordinates
 * of psi, which are the least in the class. The first is the regular module category. */
typedef struct {
    int count;
    const mt_module *modules;
    const struct mt_module_list_private *private_data;
} mt_module_list;

mt_status mt_category_modules(mt_module_list *list, mt_arena *arena, const mt_category *X);

/* Sets below[j], for each j in the list, to whether the algebra of module category j is Morita
 * equivalent to a graded subalgebra of that of module category i. */
mt_status mt_module_list_below(bool *below, const mt_module_list *list, int i);

/* The Hasse diagram of that order: covers[i * count + j] is whether j lies directly below i. */
mt_status mt_module_list_covers(const bool **covers, mt_arena *arena, const mt_module_list *list);

/* The Lagrangian algebra of M: the multiplicity of each simple object of Z. M and Z must come from
 * one category. */
mt_status mt_module_lagrangian(int *multiplicities, const mt_module *M, const mt_centre *Z);

/* A double coset HgH, and an irreducible projective character of the intersection of H and g>H. */
typedef struct {
    mt_element element; /* the least of the double coset */
    int degree;         /* of the character */
    int dimension;
    const mt_cyclotomic *const *indicators; /* one for each divisor */
} mt_gtc_simple;

/* The group-theoretical category C(G, omega, H, mu). Simple objects are ordered by their double
 * cosets and then by degree. The unit is the first. It is pointed if its rank is the order of G. */
typedef struct {
    int rank;
    const mt_gtc_simple *simples;
    mt_divisors divisors;
} mt_gtc;

/* The dual of Vec_G^omega with respect to M. */
mt_status mt_module_dual(mt_gtc *C, mt_arena *arena, const mt_module *M);

#endif
