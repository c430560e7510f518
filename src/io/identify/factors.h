/* Common factors of S and T, as in S = 1/2 * [...], which the parsers of documents refuse. */
#ifndef MT_IO_IDENTIFY_FACTORS_H
#define MT_IO_IDENTIFY_FACTORS_H

#include "io/identify/blocks.h"

typedef struct mt_factor {
    const char *name, *text; /* of the block, and of the number */
    const struct mt_factor *next;
} mt_factor;

/* The text of a file without these factors, and with diag(a, b, ...) as a plain list. It is NULL
 * if the file has neither. */
mt_status mt_factors_remove(const char **text, const mt_factor **factors, mt_arena *arena,
                            const void *bytes, size_t size);

/* Gives each factor to its block. */
mt_status mt_factors_apply(mt_number_blocks found, const mt_factor *factors);

#endif
