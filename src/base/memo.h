/* Values that are computed on first use and then shared by all threads. */
#ifndef MT_BASE_MEMO_H
#define MT_BASE_MEMO_H

#include <stdatomic.h>

#include "base/base.h"

/* A zeroed memo is empty. */
typedef struct mt_memo {
    _Atomic(struct mt_memo_slot *) slots;
} mt_memo;

/* Builds the value for (owner, key) in the arena. It may ask for other values of the same memo. */
typedef mt_status mt_memo_builder(const void **value, mt_arena *arena, const void *owner,
                                  int64_t key);

/* The value that `build` gives for `key`. It is built once, and lives as long as the memo; a failed
 * build leaves nothing behind and is tried again by the next call. Look-up is linear, so a memo
 * should hold few values. */
mt_status mt_memo_get(const void **value, mt_memo *memo, mt_memo_builder *build, const void *owner,
                      int64_t key);

void mt_memo_clear(mt_memo *memo);

#endif
