/* The file of one part of a run: a header that ties it to its run, a list of numbers and a
 * checksum. What the numbers mean is left to the format. */
#ifndef MT_IO_PART_FILE_H
#define MT_IO_PART_FILE_H

#include "io/file.h"

/* FNV-1a, a whole number at a time. */
#define MT_EMPTY_DIGEST UINT64_C(0xcbf29ce484222325)

static inline void mt_digest(uint64_t *state, uint64_t number)
{
    *state = (*state ^ number) * 0x100000001b3U;
}

/* How many parts share so many items. Most numbers of shards divide 60 and 720. */
static inline int mt_part_count(int items)
{
    return MT_MIN(items, items < 10000 ? 60 : 720);
}

typedef struct {
    const char *name;
    int newest;                    /* version */
    const char *const *list_names; /* the key of the numbers, for each version from 1 */
} mt_part_format;

typedef struct {
    const mt_part_format *format;
    int version, order, part, parts;
    uint64_t fingerprint; /* of the representatives that the labels stand for */
} mt_part_header;

typedef struct {
    mt_output *output;
    uint64_t checksum;
    int64_t count;
} mt_part_writer;

/* As mt_output_open and mt_output_commit. `shards` is the K of the shard I/K. */
mt_status mt_part_open(mt_part_writer *writer, mt_arena *arena, const char *path,
                       const mt_part_header *header, int shards);
void mt_part_put(mt_part_writer *writer, int number);
mt_status mt_part_commit(mt_part_writer *writer);

typedef struct {
    int shards;
    int64_t count;
    const int64_t *numbers;
} mt_part_contents;

/* Refuses bytes that are damaged or have another header. Messages go on from the file's name. */
mt_status mt_part_parse(mt_part_contents *contents, mt_arena *arena, const mt_part_header *expected,
                        const void *bytes, size_t size);

/* The refusal of a file whose fingerprint or length is not that of this run. */
mt_status mt_part_refuse_foreign(void);

#endif
