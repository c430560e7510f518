/* The public list of the orbits of Aut(G) on H^3. It is written out from an orbit table once for
 * each group, and kept with the group. */
#include "cohomology/orbits.h"

#include "cohomology/orbit_table.h"
#include "group/group.h"

struct mt_orbits_private {
    const mt_orbit_table *table;
};

static mt_status find_orbits(mt_orbits *result, mt_arena *arena, const mt_group *G)
{
    struct mt_orbits_private *data;
    MT_NEW(data, arena, 1);
    MT_TRY(mt_orbit_table_build(&data->table, arena, G, true));
    const mt_orbit_table *table = data->table;
    const mt_space *space = &table->space;
    mt_orbit *orbits;
    mt_residue *coordinates;
    MT_NEW(orbits, arena, table->count);
    MT_NEW(coordinates, arena, (int64_t)table->count * space->rank);
    for (int i = 0; i < table->count; i++, coordinates += space->rank) {
        mt_digit v[MT_VECTOR_ROOM];
        mt_space_decode(v, space, table->orbits[i].place);
        for (int j = 0; j < space->rank; j++)
            coordinates[j] = v[j];
        orbits[i] =
            (mt_orbit){.representative = {.cohomology = space->H, .coordinates = coordinates},
                       .size = table->orbits[i].size};
    }
    *result = (mt_orbits){.cohomology = space->H,
                          .automorphisms = table->automorphisms,
                          .count = table->count,
                          .orbits = orbits,
                          .private_data = data};
    return MT_OK;
}

/* A copy of a group of the catalogue has the same coordinates, and so shares its table. */
static mt_status borrow_orbits(mt_orbits *result, mt_arena *arena, const mt_group *G,
                               const mt_group *original)
{
    const mt_orbits *shared;
    MT_TRY(mt_group_orbits(&shared, original));
    *result = *shared;
    MT_TRY(mt_group_cohomology(&result->cohomology, G, 3));
    mt_orbit *orbits;
    MT_NEW(orbits, arena, shared->count);
    for (int i = 0; i < shared->count; i++) {
        orbits[i] = shared->orbits[i];
        orbits[i].representative.cohomology = result->cohomology;
    }
    result->orbits = orbits;
    return MT_OK;
}

/* A refusal may have taken seconds, so it is remembered too. */
typedef struct {
    mt_orbits orbits;
    const char *refusal;
} outcome;

static mt_status build_outcome(const void **value, mt_arena *arena, const void *owner, int64_t key)
{
    (void)key;
    MT_SCRATCH(attempt);
    const mt_group *G = owner;
    const mt_identification *id;
    MT_TRY(mt_group_identify(&id, G));
    outcome *result;
    MT_NEW(result, arena, 1);
    *value = result;
    const mt_status status =
        id->number != 0 && id->from_catalogue.source != G
            ? borrow_orbits(&result->orbits, &attempt, G, id->from_catalogue.source)
            : find_orbits(&result->orbits, &attempt, G);
    if (status == MT_LIMIT)
        return mt_format(&result->refusal, arena, "%s", mt_error_message());
    mt_arena_adopt(arena, &attempt);
    return status;
}

mt_status mt_group_orbits(const mt_orbits **orbits, const mt_group *G)
{
    const void *value;
    MT_TRY(mt_group_memo(&value, G, build_outcome, 0));
    const outcome *result = value;
    *orbits = &result->orbits;
    return result->refusal != NULL ? MT_FAIL(MT_LIMIT, "%s", result->refusal) : MT_OK;
}

int mt_orbits_carry(mt_element *a, const mt_orbits *orbits, const mt_class *c)
{
    mt_digit v[MT_VECTOR_ROOM];
    for (int j = 0; j < orbits->cohomology->rank; j++)
        v[j] = (mt_digit)c->coordinates[j];
    return mt_orbit_table_find(a, v, orbits->private_data->table);
}

int mt_orbits_find(const mt_orbits *orbits, const mt_class *c)
{
    return mt_orbits_carry(NULL, orbits, c);
}
