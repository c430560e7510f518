/* Cyclotomic numbers as keys of a dictionary. */
#ifndef MT_ARITH_CYCLOTOMIC_KEY_H
#define MT_ARITH_CYCLOTOMIC_KEY_H

#include <morita/arith.h>

/* Two numbers are equal exactly when these bytes are. They lie in x or in the arena. */
mt_status mt_cyclotomic_key(const void **bytes, size_t *size, mt_arena *arena,
                            const mt_cyclotomic *x);

#endif
