/* Groups that map onto a given group: the extension that a class of degree 2 describes, and the
 * smallest groups on which a class of degree 3 becomes trivial. */
#ifndef MORITA_EXTENSION_H
#define MORITA_EXTENSION_H

#include <morita/coefficients.h>

/* A group E of pairs (x, g) with (x, g)(y, h) = (x + w(g) y + alpha(g,h), gh), for a cocycle alpha
 * with values in Z/m and the action w. If the catalogue holds E, it has the table and the
 * generators of the catalogue's group. Otherwise its generators are the (0, g) for those of G, and
 * (1, 1). */
typedef struct {
    mt_homomorphism projection; /* from E onto G */
    mt_element kernel;          /* (1, 1), which generates the kernel */
    const mt_element *lifts;    /* (0, g), for each g in G */
} mt_extension;

/* The extension of a class of H^2(G, Z/m), with its cocycle. It is central if the action is
 * trivial. */
mt_status mt_general_class_extension(mt_extension *extension, mt_arena *arena,
                                     const mt_general_class *c);

typedef struct {
    int count;                   /* 0 if there is none up to the largest order */
    const mt_homomorphism *maps; /* onto G, from groups of the catalogue of one order, by number */
    int64_t order_divisor;       /* |G| times the order of the class: it divides any such order */
} mt_trivializing_extensions;

/* The smallest groups of the catalogue, up to `largest_order`, with a map onto G along which the
 * class of degree 3 pulls back to zero; and one such map for each. */
mt_status mt_class_trivializing_extensions(mt_trivializing_extensions *extensions, mt_arena *arena,
                                           const mt_class *omega, int largest_order);

#endif
