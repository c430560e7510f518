/* Classifications that are saved as they go, and that several machines can share.
 *
 * The categories of an order are dealt out to parts, and each finished part is one file in a
 * folder; morita(5) describes it. A part file that is damaged or foreign makes a call fail with a
 * message that names it. */
#ifndef MORITA_RUN_H
#define MORITA_RUN_H

#include <morita/equivalence.h>

/* Shard `index` of `count`, from 1. The whole run is {1, 1}. */
typedef struct {
    int index, count;
} mt_shard;

typedef struct {
    int parts;      /* of the order */
    int own_parts;  /* of the shard */
    int computed;   /* those of them that were not in the folder yet */
    int categories; /* in the shard's parts */
} mt_shard_report;

/* Computes and saves the missing parts of a shard. The folder is made if need be. */
mt_status mt_run_shard(mt_shard_report *report, const char *folder, int order, mt_shard shard);

/* What mt_classify gives, from the parts in the folder and the missing ones, which are computed
 * and saved. The folder is made if need be. */
mt_status mt_run_classify(mt_classification *result, mt_arena *arena, const char *folder,
                          int order);

/* What mt_classify gives, from the parts in the folder. Fails if any are missing, and says which.
 */
mt_status mt_run_merge(mt_classification *result, mt_arena *arena, const char *folder, int order);

/* The names in the folder, sorted, that are neither hidden nor parts of these orders. */
mt_status mt_run_other_files(int *count, const char *const **names, mt_arena *arena,
                             const char *folder, int first_order, int last_order);

#endif
