/* A claim is a certificate that has been read but not yet checked: plain arrays, in the numbering
 * of its file. Only their sizes and the ranges of their entries are known to be right. */
#ifndef MT_IO_VERIFY_CLAIM_H
#define MT_IO_VERIFY_CLAIM_H

#include "base/base.h"

/* All values are numerators in [0, modulus), so a sum of eight cannot overflow. */
#define MT_MAX_CLAIM_MODULUS ((int64_t)1 << 59)

typedef struct {
    const char *name; /* "left" or "right" */
    int64_t *table;   /* [g][h], below n */
    int64_t *omega;   /* [g][h][k] */
} mt_claim_side;

typedef struct {
    int n, points; /* both tables have n rows */
    int64_t modulus;
    mt_claim_side left, right;
    int64_t *left_action, *right_action; /* [g][x] and [x][p], below `points` */
    int64_t *m, *c, *t;                  /* [g][h][x], [p][g][x] and [p][q][x] */
} mt_claim;

/* MT_INVALID, with the first condition that fails, unless the claim is a proof. */
mt_status mt_claim_check(const mt_claim *B);

#endif
