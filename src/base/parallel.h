/* The parallel loop, and progress reports. */
#ifndef MT_BASE_PARALLEL_H
#define MT_BASE_PARALLEL_H

#include "base/base.h"

typedef mt_status mt_loop_body(void *data, int64_t index);

/* Runs body(data, i) for 0 <= i < count on all threads, handing the indices out in ascending order.
 * It stops at a failure, and returns the status and message of the least index that failed. A loop
 * inside another runs on its caller's thread alone. `task` names the loop in progress reports, or
 * is NULL for none. */
mt_status mt_parallel_for(const char *task, int64_t count, mt_loop_body *body, void *data);

/* Reports progress of work that is no parallel loop. Does nothing inside one. */
void mt_progress(const char *task, int64_t done, int64_t total);

#endif
