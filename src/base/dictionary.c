/* The dictionary, as a hash table with open addressing and linear probing, at most half full. */
#include "base/dictionary.h"

uint64_t mt_hash(const void *bytes, size_t size)
{
    const unsigned char *next = bytes;
    uint64_t hash = size;
    for (; size >= 8; size -= 8, next += 8) {
        uint64_t word;
        memcpy(&word, next, 8);
        hash = (hash ^ word) * 0x9e3779b97f4a7c15U;
        hash ^= hash >> 32;
    }
    for (; size > 0; size--)
        hash = (hash ^ *next++) * 0x100000001b3U;
    return mt_mix(hash);
}

/* The bucket that holds the key, or the empty one where it belongs. */
static int *probe(const mt_dictionary *dictionary, mt_dictionary_key key)
{
    const uint64_t mask = (uint64_t)dictionary->bucket_count - 1;
    for (uint64_t i = key.hash;; i++) {
        int *bucket = &dictionary->buckets[i & mask];
        if (*bucket == 0)
            return bucket;
        const mt_dictionary_key *held = &dictionary->keys[*bucket - 1];
        if (held->hash == key.hash && held->size == key.size &&
            memcmp(held->bytes, key.bytes, key.size) == 0)
            return bucket;
    }
}

int mt_dictionary_find(const mt_dictionary *dictionary, const void *bytes, size_t size)
{
    if (dictionary->count == 0)
        return -1;
    return *probe(dictionary,
                  (mt_dictionary_key){.bytes = bytes, .size = size, .hash = mt_hash(bytes, size)}) -
           1;
}

static mt_status enlarge(mt_dictionary *dictionary, mt_arena *arena)
{
    if (dictionary->count >= 1 << 29)
        return MT_FAIL(MT_NO_MEMORY, "out of memory");
    const int64_t bucket_count = MT_MAX(16, 4 * dictionary->bucket_count);
    int *buckets;
    MT_NEW(buckets, arena, bucket_count);
    dictionary->buckets = buckets;
    dictionary->bucket_count = bucket_count;
    for (int i = 0; i < dictionary->count; i++)
        *probe(dictionary, dictionary->keys[i]) = i + 1;
    return MT_OK;
}

mt_status mt_dictionary_add(int *number, mt_arena *arena, mt_dictionary *dictionary,
                            const void *bytes, size_t size)
{
    if (2 * (int64_t)dictionary->count >= dictionary->bucket_count)
        MT_TRY(enlarge(dictionary, arena));
    mt_dictionary_key key = {.bytes = bytes, .size = size, .hash = mt_hash(bytes, size)};
    int *bucket = probe(dictionary, key);
    if (*bucket == 0) {
        unsigned char *copy;
        MT_NEW(copy, arena, (int64_t)size);
        key.bytes = memcpy(copy, bytes, size);
        MT_RESERVE(dictionary->keys, dictionary->capacity, arena, dictionary->count + 1);
        dictionary->keys[dictionary->count++] = key;
        *bucket = dictionary->count;
    }
    *number = *bucket - 1;
    return MT_OK;
}
