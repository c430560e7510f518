/* Square roots of positive cyclotomic numbers. */
#ifndef MT_ARITH_CYCLOTOMIC_SQUARE_ROOT_H
#define MT_ARITH_CYCLOTOMIC_SQUARE_ROOT_H

#include <morita/arith.h>

enum {
    MT_MAX_ROOT_RADICAND = 4096, /* the squarefree part of the rational factor */
    MT_MAX_ROOT_DEGREE = 128     /* of the field in which the rest of the root is sought */
};

/* The positive square root of a positive number q, or NULL if that root is not cyclotomic or is
 * past the limits above. The squarefree part may have only primes that divide 2n; any, for n = 0.
 */
mt_status mt_cyclotomic_positive_root(const mt_cyclotomic **root, mt_arena *arena,
                                      const mt_cyclotomic *q, int n);

#endif
