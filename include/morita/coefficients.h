/* H^k(G, A) for the coefficients A = C^x, Z and Z/m, with the trivial action or with the elements
 * outside a subgroup of index 2 acting by inversion. The types are called general, to tell them
 * from those of morita/cohomology.h, which are for C^x with the trivial action.
 *
 * With w(g) = -1 where g acts by inversion, and 1 elsewhere,
 *
 *   d mu(g,h,k) = w(g) mu(h,k) - mu(gh,k) + mu(g,hk) - mu(g,h), and likewise in other degrees.
 *
 * Values are given and returned as an mt_cochain. For C^x it is what it always is. For Z/m its
 * modulus is m, and its residues are the values. For Z its modulus is 0 and its values are
 * integers; read such a cochain with mt_cochain_at, and pass it to no other mt_cochain function. */
#ifndef MORITA_COEFFICIENTS_H
#define MORITA_COEFFICIENTS_H

#include <morita/cohomology.h>

#define MT_MAX_COEFFICIENT_MODULUS (1 << 20) /* the m of Z/m */
#define MT_MAX_GIVEN_DEGREE 4                /* of a cocycle that is given, or trivialised */
#define MT_MAX_GIVEN_VALUES (1 << 24)        /* of a cocycle that is checked */

/* ---- Coefficients ---- */

typedef enum {
    MT_COEFFICIENTS_CIRCLE,   /* C^x, written additively as Q/Z */
    MT_COEFFICIENTS_INTEGERS, /* Z */
    MT_COEFFICIENTS_RESIDUES  /* Z/m */
} mt_coefficient_kind;

/* Zeroed, it is C^x with the trivial action. Inversion does nothing to Z/2: there `unitary` is
 * remembered, and changes neither the classes nor their coordinates. */
typedef struct {
    mt_coefficient_kind kind;
    int64_t modulus;            /* the m >= 2 of Z/m, else 0 */
    const mt_subgroup *unitary; /* NULL, or of index 2: the other elements act by inversion */
} mt_coefficients;

/* "Z", "Z/m" (also "Z_m", "Z/mZ", "Cm" and, for a prime, "Fp" and "GF(p)") or "C^x" (also "U(1)",
 * "C^*" and "Q/Z"), with the trivial action. Signs may be pasted from LaTeX or a PDF. */
mt_status mt_coefficients_parse(mt_coefficients *A, const char *text);

/* Refuses a kind or a modulus that is out of range. */
mt_status mt_coefficients_check(const mt_coefficients *A);

/* "Z", "Z/m" or "C^x". The action is not written. */
mt_status mt_coefficients_text(const char **text, mt_arena *arena, const mt_coefficients *A);

/* ---- Cohomology and homology groups ---- */

/* H^degree(G, A) as the sum of the cyclic groups Z/invariants[j]. For C^x with the trivial action
 * the basis is that of mt_group_cohomology. The basis of H^(k+1)(G, Z) is the Bockstein of the
 * basis of H^k(G, C^x). */
typedef struct {
    const mt_group *group;
    int degree;
    mt_coefficients coefficients;
    int rank;
    const int *invariants; /* above 1, each dividing the next */
    const struct mt_general_cohomology_private *private_data;
} mt_general_cohomology;

/* For 1 <= degree <= MT_MAX_DEGREE. It lives as long as the group, and does not point into A. A
 * subgroup whose index is not 2 is refused with a list of those whose index is. */
mt_status mt_group_general_cohomology(const mt_general_cohomology **H, const mt_group *G,
                                      int degree, const mt_coefficients *A);

/* The number of classes, or 0 if it is 2^63 or more. */
uint64_t mt_general_cohomology_size(const mt_general_cohomology *H);

/* Whether the two are one group. They may differ in the unitary subgroup that Z/2 remembers. */
bool mt_general_cohomology_equal(const mt_general_cohomology *H, const mt_general_cohomology *K);

/* The invariants of H_degree(G, A), which live as long as the group. */
mt_status mt_group_homology(int *rank, const int **invariants, const mt_group *G, int degree,
                            const mt_coefficients *A);

/* ---- Classes ---- */

/* A class, and a cocycle that represents it. The sums and maps below apply to both. */
typedef struct {
    const mt_general_cohomology *cohomology;
    const mt_residue *coordinates;            /* coordinate j is mod invariants[j] */
    const struct mt_cocycle_formula *carried; /* NULL for the standard cocycle of the class */
} mt_general_class;

/* The class with these `rank` coordinates, which are reduced; zero if they are NULL. */
mt_status mt_general_class_from_coordinates(mt_general_class *result, mt_arena *arena,
                                            const mt_general_cohomology *H,
                                            const int64_t *coordinates);

/* The class of a cochain that is trusted to be a normalised cocycle, with integer values of at most
 * 2^31 in size for Z. Few of its values are read. */
mt_status mt_general_class_from_cocycle(mt_general_class *result, mt_arena *arena,
                                        const mt_general_cohomology *H, const mt_cochain *cocycle);

/* The same for any cochain. All its values are copied, checked against the cocycle identity, and
 * normalised by a coboundary. A normalised cocycle keeps its values. */
mt_status mt_general_class_from_values(mt_general_class *result, mt_arena *arena,
                                       const mt_general_cohomology *H, const mt_cochain *cochain);

/* A class of morita/cohomology.h, with a normalised cocycle in it, or NULL for the standard one. */
mt_status mt_general_class_from_class(mt_general_class *result, mt_arena *arena, const mt_class *c,
                                      const mt_cochain *cocycle);

/* The converse, for C^x with the trivial action. */
mt_status mt_general_class_to_class(mt_class *result, const mt_general_class *c);

/* The normalised cocycle that represents the class. MT_LIMIT if one value would take more than 4096
 * operations, or an integer value might pass 2^40; the standard cocycle never does. */
mt_status mt_general_class_cocycle(mt_cochain *cocycle, mt_arena *arena, const mt_general_class *c);

/* Whether the class is zero and, if so, a tabulated normalised mu whose coboundary is its cocycle.
 * In degree 1, mu is a constant. The table has at most 2^22 values. */
mt_status mt_general_class_trivialize(bool *trivial, mt_cochain *mu, mt_arena *arena,
                                      const mt_general_class *c);

/* Such a mu for the restriction to H, on the source of mt_subgroup_embed(H). If there is none, the
 * refusal gives the order of the restriction. */
mt_status mt_general_class_trivialize_on(mt_cochain *mu, mt_arena *arena, const mt_general_class *c,
                                         const mt_subgroup *H);

/* x a + y b, for classes of one cohomology group. */
mt_status mt_general_class_combine(mt_general_class *result, mt_arena *arena, int64_t x,
                                   const mt_general_class *a, int64_t y, const mt_general_class *b);

int mt_general_class_order(const mt_general_class *c);

/* Whether the classes are equal, whatever their cocycles. */
bool mt_general_class_equal(const mt_general_class *a, const mt_general_class *b);

/* ---- Maps ---- */

/* a*c on the source of a, which acts on the coefficients through a. This is restriction for an
 * embedding, and inflation for a projection. */
mt_status mt_general_class_pullback(mt_general_class *result, mt_arena *arena,
                                    const mt_general_class *c, const mt_homomorphism *a);

/* The matrix of a* on H. Row i holds the coordinates in `target` of the image of basis class i. */
mt_status mt_general_cohomology_induce(const mt_general_cohomology **target,
                                       const mt_residue **matrix, mt_arena *arena,
                                       const mt_general_cohomology *H, const mt_homomorphism *a);

/* The image with the coefficients B, under the reduction Z -> Z/m or Z/dm -> Z/m, or the inclusion
 * Z/m -> Z/dm, x -> dx, or Z/m -> C^x, x -> e(x/m). Both must have one action, unless one is Z/2.
 */
mt_status mt_general_class_convert(mt_general_class *result, mt_arena *arena,
                                   const mt_general_class *c, const mt_coefficients *B);

/* The Bockstein of a class with coefficients Z/m or C^x, one degree higher, with coefficients B = Z
 * or Z/d. Its cocycle is d(lift)/m, where the lift has the values 0, ..., m-1; for C^x it is
 * d(lift) for the lift to [0, 1). The actions must agree as for mt_general_class_convert. */
mt_status mt_general_class_bockstein(mt_general_class *result, mt_arena *arena,
                                     const mt_general_class *c, const mt_coefficients *B);

/* The cup product a(g_1, ..., g_p) w(g_1 ... g_p) b(g_(p+1), ...), where w is the action on the
 * coefficients of b. Z times A is A, and Z/m times Z/n is Z/gcd(m, n); the signs of the actions
 * multiply. C^x can be multiplied by Z alone. */
mt_status mt_general_class_cup(mt_general_class *result, mt_arena *arena, const mt_general_class *a,
                               const mt_general_class *b);

#endif
