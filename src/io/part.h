/* The file of one part of a run. Of P parts, part k (from 1) holds the leaders of the categories
 * k - 1, k - 1 + P, ..., so that each part has its share of every group. */
#ifndef MT_IO_PART_H
#define MT_IO_PART_H

#include <morita/run.h>

#include "equivalence/census.h"

/* A census, and what ties a file to it. */
typedef struct {
    mt_census census;
    int parts;
    uint64_t fingerprint; /* of the representatives that the labels stand for */
} mt_run;

mt_status mt_run_init(mt_run *run, mt_arena *arena, int order);

/* The number of categories in a part. */
int mt_part_size(const mt_run *run, int part);

/* `shards` only serves to tell a user which shard is missing. */
mt_status mt_part_write(const char *path, const mt_run *run, int part, int shards);

/* Checks the bytes of a file, and enters its leaders. The message does not name the file. */
mt_status mt_part_decode(int *shards, mt_run *run, int part, const void *bytes, size_t size);

#endif
