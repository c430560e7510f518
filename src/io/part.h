/* The file of one part of a classification, of which there are two kinds.
 *
 * In version 1, part k of P (from 1) holds the leaders of the categories k - 1, k - 1 + P, ... They
 * are known only when the whole order is classified, which takes seconds. In version 2, for the two
 * orders that take longer, it holds the links from the categories on the groups k, k + P, ... to
 * their neighbours, and the classes follow from the links of all parts. */
#ifndef MT_IO_PART_H
#define MT_IO_PART_H

#include <morita/run.h>

#include "equivalence/census.h"

/* A census, and what ties a file to it. */
typedef struct {
    mt_census census;
    int parts;
    uint64_t fingerprint; /* of the representatives that the labels stand for */
    bool with_links;      /* version 2 */
    bool classified;      /* in version 1: whether the leaders have been computed */
} mt_run;

mt_status mt_run_init(mt_run *run, mt_arena *arena, int order);

/* The number of categories in a part. */
int mt_part_size(const mt_run *run, int part);

/* Computes a part, enters it in the census, and writes it. Parts with links may be computed at the
 * same time. `shards` only serves to tell a user which shard is missing. */
mt_status mt_part_compute(mt_run *run, const char *path, int part, int shards);

/* Checks the bytes of a file, and enters it in the census. The message does not name the file. */
mt_status mt_part_decode(int *shards, mt_run *run, int part, const void *bytes, size_t size);

#endif
