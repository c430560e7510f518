/* Ordinary and projective characters of finite groups, exactly.
 *
 * A projective representation for the 2-cocycle alpha has rho(x) rho(y) = e(alpha(x,y)) rho(xy). */
#ifndef MORITA_CHARACTER_H
#define MORITA_CHARACTER_H

#include <morita/cohomology.h>

#define MT_MAX_CHARACTER_MODULUS ((int64_t)1 << 40)

/* The irreducible characters, at the representatives of the conjugacy classes. They are ordered by
 * degree and then by their eigenvalues, so the trivial character comes first if there is one. */
typedef struct {
    const mt_group *group;
    const mt_conjugacy *classes;
    const bool *regular; /* for each class; every character vanishes on the others */
    int count;           /* the number of regular classes */
    const int *degrees;
    const mt_cyclotomic *const *values; /* character i on class k: [i * classes->count + k] */
} mt_character_table;

/* alpha is a normalised 2-cocycle on G, or NULL for the ordinary characters. Elsewhere in a class,
 * chi(t>g) = chi(g) e(alpha(t>g,t) - alpha(t,g)). */
mt_status mt_group_characters(mt_character_table *table, mt_arena *arena, const mt_group *G,
                              const mt_cochain *alpha);

#endif
