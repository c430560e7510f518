/* Numbers distinct byte strings 0, 1, 2, ... in the order in which they first appear. */
#ifndef MT_BASE_DICTIONARY_H
#define MT_BASE_DICTIONARY_H

#include "base/base.h"

typedef struct {
    const void *bytes; /* aligned for any type */
    size_t size;
    uint64_t hash;
} mt_dictionary_key;

/* A zeroed dictionary is empty. */
typedef struct {
    int count;
    mt_dictionary_key *keys;
    int64_t capacity, bucket_count;
    int *buckets; /* 1 + the number of a key, or 0 */
} mt_dictionary;

/* The number of the key, or -1. Keys are compared in full. */
int mt_dictionary_find(const mt_dictionary *dictionary, const void *bytes, size_t size);

/* The number of the key; a new one is copied to the arena and gets the old count. */
mt_status mt_dictionary_add(int *number, mt_arena *arena, mt_dictionary *dictionary,
                            const void *bytes, size_t size);

#endif
