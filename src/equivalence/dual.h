/* The pointed dual (G', omega') of the module category (A, mu).
 *
 * With beta_y(g,h,x) = m(g,h,xy) - m(g,h,x), an element p of G' is a coset y and a function c0 on A
 * with c0(a) + c0(b) - c0(ab) = beta_y(a,b,x0). One solution b_y is fixed for each y, and
 * p = y |A| + chi stands for c0 = b_y + chi. */
#ifndef MT_EQUIVALENCE_DUAL_H
#define MT_EQUIVALENCE_DUAL_H

#include <morita/equivalence.h>

#include "equivalence/abelian.h"

typedef struct {
    const mt_abelian_normal *A;
    const mt_module_cochain *m;
    int64_t modulus;     /* of b, c and omega': that of m times the exponent of A */
    const mt_residue *b; /* [y][a] */
    const mt_element *table;
} mt_dual;

/* beta_y(a,b,x0) - beta_y(b,a,x0) for two places in A, over the modulus of m. The dual is pointed
 * exactly when this always vanishes. */
mt_residue mt_dual_obstruction(const mt_module_cochain *m, mt_element a, mt_element b, int y);

/* For a dual that is pointed. */
mt_status mt_dual_init(mt_dual *dual, mt_arena *arena, const mt_abelian_normal *A,
                       const mt_module_cochain *m);

/* y_p. */
static inline int mt_dual_coset(const mt_dual *dual, mt_element p)
{
    return p / dual->A->cosets.size;
}

/* c_p(g,x). */
mt_residue mt_dual_c(const mt_dual *dual, mt_element p, mt_element g, int x);

/* omega', carried to K by the isomorphism that sends k to image[k] in G'. */
mt_status mt_dual_cocycle(mt_cochain *omega, mt_arena *arena, const mt_dual *dual,
                          const mt_group *K, const mt_element *image);

/* The class of omega' on the catalogue's copy of G', which has the given number; or, outside the
 * catalogue, on G' itself, with the number 0. Also the isomorphism from that group to G'. */
typedef struct {
    int number;
    mt_class omega;
    const mt_element *image;
} mt_dual_class;

mt_status mt_dual_identify(mt_dual_class *result, mt_arena *arena, const mt_dual *dual);

#endif
