/* The simple objects of the dual of a module category (H, mu). One is an orbit of H on the cosets,
 * that is a double coset HgH, with an irreducible character of the stabiliser S of y = gH. The
 * character is projective for m(.,.,x0) - m(.,.,y), and the dimension is [H:S] times its degree. */
#ifndef MT_MODULE_DOUBLE_COSETS_H
#define MT_MODULE_DOUBLE_COSETS_H

#include "character/character.h"
#include "module/modules.h"

typedef struct {
    int y;     /* the least coset in it */
    int first; /* the number of its first simple object */
    mt_subgroup stabilizer;
    mt_characters characters;
} mt_double_coset;

typedef struct {
    mt_module_cochain m;
    int count, rank;
    const mt_double_coset *double_cosets; /* by their least elements */
    const int *double_coset_of;           /* for each coset */
    const mt_element *carrier;            /* for each coset: an h in H that carries the y to it */
} mt_double_cosets;

mt_status mt_double_cosets_init(mt_double_cosets *D, mt_arena *arena, const mt_module *M);

/* m(g,h,x) - m(g,h,y), reduced. */
static inline mt_residue mt_module_cochain_between(const mt_module_cochain *m, mt_element g,
                                                   mt_element h, int x, int y)
{
    return mt_mod(mt_module_cochain_sum(m, g, h, x) - mt_module_cochain_sum(m, g, h, y),
                  m->modulus);
}

static inline int mt_double_coset_dimension(const mt_double_cosets *D, const mt_double_coset *d,
                                            int character)
{
    return D->m.cosets->size / d->stabilizer.order * d->characters.degrees[character];
}

#endif
