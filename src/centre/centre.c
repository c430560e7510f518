/* Finds the simple objects of the Drinfeld centre of Vec_G^omega. Each is a conjugacy class, with
 * representative g, and an irreducible alpha_g-projective character of the centraliser C(g). What
 * depends on the centralisers alone is computed once for each group, and serves all cocycles. */
#include "centre/centre.h"

#include "base/parallel.h"
#include "centre/centre_characters.h"

enum { PARALLEL_ORDER = 100 };

/* The shape of the centraliser for each class. Equal centralisers share their arrays. */
static mt_status build_shapes(const void **value, mt_arena *arena, const void *owner, int64_t key)
{
    (void)key;
    MT_SCRATCH(scratch);
    const mt_group *G = owner;
    const mt_conjugacy *classes;
    MT_TRY(mt_group_conjugacy(&classes, G));
    mt_shape *shapes;
    int *first;
    MT_NEW(shapes, arena, classes->count);
    MT_NEW(first, &scratch, classes->count);
    mt_dictionary seen = {0};
    for (int k = 0; k < classes->count; k++) {
        MT_POLL();
        if (k > 0 && classes->size[k] == 1) {
            shapes[k] = shapes[0];
            continue;
        }
        MT_SCRATCH(own);
        mt_subgroup C;
        MT_TRY(mt_subgroup_centralizer(&C, &own, G, classes->representative[k]));
        const int known = seen.count;
        int number;
        MT_TRY(mt_dictionary_add(&number, &scratch, &seen, C.elements,
                                 (size_t)C.order * sizeof *C.elements));
        if (number < known) {
            shapes[k] = shapes[first[number]];
            continue;
        }
        first[number] = k;
        mt_arena_adopt(arena, &own);
        MT_TRY(mt_shape_init(&shapes[k], arena, &C));
    }
    *value = shapes;
    return MT_OK;
}

/* alpha_g on the centraliser of g. It points into itself, so it must stay in place. */
typedef struct {
    const mt_cochain *omega;
    mt_element g;
    mt_cochain cochain;
    mt_multiplier multiplier;
} alpha_g;

static mt_residue alpha_rule(const mt_cochain *cochain, const mt_element *arguments)
{
    const alpha_g *alpha = cochain->data;
    return mt_alpha(alpha->omega, alpha->g, arguments[0], arguments[1]);
}

static void alpha_g_init(alpha_g *alpha, const mt_centre_private *centre, mt_element g)
{
    const mt_cochain *omega = &centre->omega;
    *alpha =
        (alpha_g){omega, g, .cochain = {omega->group, 2, omega->modulus, alpha_rule, alpha, NULL}};
    alpha->multiplier = mt_multiplier_of(centre->field, g == 0 ? NULL : &alpha->cochain);
}

mt_status mt_centre_for_classes(const mt_centre_private *centre, const char *task,
                                mt_status (*body)(void *, int64_t), void *data)
{
    if (centre->omega.group->order >= PARALLEL_ORDER)
        return mt_parallel_for(task, centre->classes->count, body, data);
    for (int k = 0; k < centre->classes->count; k++)
        MT_TRY(body(data, k));
    return MT_OK;
}

typedef struct {
    const mt_centre_private *centre;
    const mt_shape *shapes;
    mt_residue_table *tables;
    mt_arena *arenas; /* one for each class */
} character_job;

static mt_status find_characters(void *data, int64_t k)
{
    const character_job *job = data;
    alpha_g alpha;
    alpha_g_init(&alpha, job->centre, job->centre->classes->representative[k]);
    return mt_residue_table_init(&job->tables[k], &job->arenas[k], &job->shapes[k],
                                 &alpha.multiplier);
}

mt_status mt_centre_private_init(mt_centre_private *centre, mt_arena *arena, const mt_category *X)
{
    const mt_group *G = mt_category_group(X);
    character_job job = {.centre = centre};
    MT_TRY(mt_class_cocycle(&centre->omega, arena, &X->omega));
    MT_TRY(mt_group_prime_field(&centre->field, G, centre->omega.modulus));
    MT_TRY(mt_group_conjugacy(&centre->classes, G));
    MT_TRY(mt_group_memo((const void **)&job.shapes, G, build_shapes, 0));
    const int count = centre->classes->count;
    int *first;
    MT_NEW(first, arena, count + 1);
    MT_NEW(job.tables, arena, count);
    MT_NEW(job.arenas, arena, count);
    const mt_status status = mt_centre_for_classes(centre, "characters", find_characters, &job);
    for (int k = 0; k < count; k++) {
        mt_arena_adopt(arena, &job.arenas[k]);
        first[k + 1] = first[k] + job.tables[k].count;
    }
    centre->tables = job.tables;
    centre->first = first;
    return status;
}

/* ---- Characters on commuting pairs ---- */

mt_transport mt_centre_transport(const mt_cochain *omega, const mt_conjugacy *classes, mt_element h,
                                 mt_element x)
{
    const mt_element g = classes->representative[classes->class_of[h]], t = classes->conjugator[h];
    if (h == g)
        return (mt_transport){x, 0};
    const mt_element y = mt_group_conjugate(omega->group, omega->group->inverse[t], x);
    const mt_residue angle = mt_alpha(omega, g, x, t) - mt_alpha(omega, g, t, y);
    return (mt_transport){y, angle < 0 ? angle + omega->modulus : angle};
}

mt_status mt_centre_characters_init(mt_centre_characters *chi, mt_arena *arena, const mt_centre *Z)
{
    const mt_centre_private *centre = Z->private_data;
    mt_characters *characters;
    MT_NEW(characters, arena, centre->classes->count);
    for (int k = 0; k < centre->classes->count; k++) {
        alpha_g alpha;
        alpha_g_init(&alpha, centre, centre->classes->representative[k]);
        MT_TRY(mt_characters_lift(&characters[k], arena, &centre->tables[k], &alpha.multiplier));
    }
    *chi = (mt_centre_characters){.omega = &centre->omega,
                                  .classes = centre->classes,
                                  .first = centre->first,
                                  .characters = characters};
    return MT_OK;
}

int mt_centre_characters_value(mt_root_term *terms, const mt_centre_characters *chi, int simple,
                               mt_element h, mt_element x)
{
    const int k = chi->classes->class_of[h];
    if (simple < chi->first[k] || simple >= chi->first[k + 1])
        return 0;
    const mt_transport moved = mt_centre_transport(chi->omega, chi->classes, h, x);
    const int64_t order = chi->characters[k].root_order;
    const int count =
        mt_characters_value(terms, &chi->characters[k], simple - chi->first[k], moved.y);
    for (int j = 0; j < count && moved.angle != 0; j++)
        terms[j].exponent =
            (terms[j].exponent + moved.angle * (order / chi->omega->modulus)) % order;
    return count;
}
