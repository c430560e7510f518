/* Keeps the orbits of Aut(G) on H^3 with the group: as a compact table, from which the coordinates
 * of representatives are written out when they are asked for. A copy of a group of the catalogue
 * has the same coordinates, and so shares the table. */
#include "cohomology/orbits.h"

#include "group/group.h"

/* Below this order paths take little memory, and one table with paths serves every question. */
enum { LEAST_ORDER_WITHOUT_PATHS = 128 };

/* A refusal may have taken seconds, so it is remembered too. */
typedef struct {
    const mt_orbit_table *table;
    const char *refusal;
} table_or_refusal;

static mt_status build_table(const void **value, mt_arena *arena, const void *G, int64_t with_paths)
{
    MT_SCRATCH(attempt);
    table_or_refusal *result;
    MT_NEW(result, arena, 1);
    *value = result;
    const mt_status status = mt_orbit_table_build(&result->table, &attempt, G, with_paths != 0);
    if (status == MT_LIMIT)
        return mt_format(&result->refusal, arena, "%s", mt_error_message());
    mt_arena_adopt(arena, &attempt);
    return status;
}

static mt_status kept_table(const mt_orbit_table **table, const mt_group *G, bool with_paths)
{
    const mt_identification *id;
    const void *value;
    MT_TRY(mt_group_identify(&id, G));
    MT_TRY(mt_group_memo(&value, id->number != 0 ? id->from_catalogue.source : G, build_table,
                         with_paths || G->order < LEAST_ORDER_WITHOUT_PATHS));
    const table_or_refusal *result = value;
    *table = result->table;
    return result->refusal != NULL ? MT_FAIL(MT_LIMIT, "%s", result->refusal) : MT_OK;
}

mt_status mt_group_orbit_table(const mt_orbit_table **table, const mt_group *G)
{
    return kept_table(table, G, false);
}

static int find_in_table(mt_element *a, const mt_orbit_table *table, const mt_class *c)
{
    mt_digit v[MT_VECTOR_ROOM];
    for (int j = 0; j < table->space.rank; j++)
        v[j] = (mt_digit)c->coordinates[j];
    return mt_orbit_table_find(a, v, table);
}

mt_status mt_class_find_orbit(int *orbit, mt_element *a, const mt_class *c)
{
    const mt_orbit_table *table;
    MT_TRY(kept_table(&table, c->cohomology->group, a != NULL));
    *orbit = find_in_table(a, table, c);
    return MT_OK;
}

/* ---- Representatives ---- */

enum { BLOCK = 256 }; /* so many are written out together */

typedef struct {
    const mt_orbit_table *table;
    const mt_cohomology *H;
    int count;
    mt_memo *memos; /* one for each block */
} block_list;

static void clear_blocks(void *data)
{
    const block_list *blocks = data;
    for (int i = 0; i < blocks->count; i++)
        mt_memo_clear(&blocks->memos[i]);
}

static mt_status build_block_list(const void **value, mt_arena *arena, const void *G, int64_t key)
{
    (void)key;
    block_list *blocks;
    MT_NEW(blocks, arena, 1);
    MT_TRY(mt_group_orbit_table(&blocks->table, G));
    MT_TRY(mt_group_cohomology(&blocks->H, G, 3));
    blocks->count = (blocks->table->count + BLOCK - 1) / BLOCK;
    MT_NEW(blocks->memos, arena, blocks->count);
    *value = blocks;
    return mt_arena_defer(arena, clear_blocks, blocks);
}

static mt_status build_block(const void **value, mt_arena *arena, const void *owner, int64_t block)
{
    const mt_orbit_table *table = owner;
    const int64_t first = block * BLOCK, end = MT_MIN(first + BLOCK, table->count);
    mt_residue *coordinates;
    MT_NEW(coordinates, arena, (end - first) * table->space.rank);
    *value = coordinates;
    for (int64_t orbit = first; orbit < end; orbit++) {
        mt_digit v[MT_VECTOR_ROOM];
        mt_space_decode(v, &table->space, table->orbits[orbit].place);
        for (int j = 0; j < table->space.rank; j++)
            *coordinates++ = v[j];
    }
    return MT_OK;
}

mt_status mt_orbit_representative(mt_class *c, const mt_group *G, int orbit)
{
    const void *value;
    MT_TRY(mt_group_memo(&value, G, build_block_list, 0));
    const block_list *blocks = value;
    MT_ENSURE(orbit >= 0 && orbit < blocks->table->count);
    MT_TRY(mt_memo_get(&value, &blocks->memos[orbit / BLOCK], build_block, blocks->table,
                       orbit / BLOCK));
    const mt_residue *coordinates = value;
    *c = (mt_class){.cohomology = blocks->H,
                    .coordinates = coordinates + orbit % BLOCK * blocks->H->rank};
    return MT_OK;
}

/* ---- The public list ---- */

struct mt_orbits_private {
    const mt_orbit_table *table;
};

static mt_status build_list(const void **value, mt_arena *arena, const void *G, int64_t key)
{
    (void)key;
    struct mt_orbits_private *data;
    mt_orbits *list;
    mt_orbit *orbits;
    MT_NEW(data, arena, 1);
    MT_TRY(mt_group_orbit_table(&data->table, G));
    MT_NEW(list, arena, 1);
    MT_NEW(orbits, arena, data->table->count);
    for (int i = 0; i < data->table->count; i++) {
        MT_POLL();
        MT_TRY(mt_orbit_representative(&orbits[i].representative, G, i));
        orbits[i].size = data->table->orbits[i].size;
    }
    *list = (mt_orbits){.cohomology = orbits[0].representative.cohomology,
                        .automorphisms = data->table->automorphisms,
                        .count = data->table->count,
                        .orbits = orbits,
                        .private_data = data};
    *value = list;
    return MT_OK;
}

mt_status mt_group_orbits(const mt_orbits **orbits, const mt_group *G)
{
    return mt_group_memo((const void **)orbits, G, build_list, 0);
}

int mt_orbits_find(const mt_orbits *orbits, const mt_class *c)
{
    return find_in_table(NULL, orbits->private_data->table, c);
}
