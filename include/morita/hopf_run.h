/* Lists of Hopf algebras that are saved as they go, and that several machines can share, as run.h
 * does it for classifications. The Morita classes of a dimension are dealt out to the parts. */
#ifndef MORITA_HOPF_RUN_H
#define MORITA_HOPF_RUN_H

#include <morita/inventory.h>
#include <morita/run.h>

/* Computes and saves the missing parts of a shard. The folder is made if need be. The report's
 * `categories` counts the Morita classes in the shard's parts. */
mt_status mt_hopf_run_shard(mt_shard_report *report, const char *folder, int dimension,
                            mt_shard shard);

/* What mt_dimension_inventory gives for MT_LIST_HOPF_ALGEBRAS. The first computes and saves the
 * missing parts. The second fails if any are missing, and says which. */
mt_status mt_hopf_run(mt_inventory *result, mt_arena *arena, const char *folder, int dimension);
mt_status mt_hopf_run_merge(mt_inventory *result, mt_arena *arena, const char *folder,
                            int dimension);

/* The names in the folder, sorted, that are neither hidden nor parts of these dimensions. */
mt_status mt_hopf_run_other_files(int *count, const char *const **names, mt_arena *arena,
                                  const char *folder, int first, int last);

#endif
