/* Coloured link invariants, from the terms of the trace of a braid.
 *
 * The terms do not depend on the colours beyond their conjugacy classes. So they are found once for
 * each choice of classes, as a sum of roots of unity for each list of longitudes. The characters
 * are then summed out one component at a time, from the first. */
#include <inttypes.h>

#include "centre/centre.h"
#include "centre/centre_characters.h"
#include "centre/closure.h"

/* A root of unity with a coefficient, at a list of longitudes that lie in the centralisers. */
typedef struct {
    const mt_element *longitudes;
    mt_root_term root;
} summand;

typedef struct {
    int64_t count, capacity;
    summand *summands; /* sorted by their longitudes, from the last component to the first */
} summand_list;

typedef struct {
    mt_arena *arena; /* gets the values */
    mt_arena *scratch;
    mt_centre_characters chi;
    int components, rank;
    int64_t order; /* of the roots of unity */
    const mt_closure *closure;
    const int *colours; /* or NULL for all */
    int classes[MT_MAX_STRANDS];
    summand_list levels[MT_MAX_STRANDS + 1]; /* after 0, 1, ... components are summed out */
    /* The sum in hand: a coefficient for each angle, and the angles that have been touched. */
    int64_t *coefficients;
    bool *touched;
    int angle_count;
    mt_root_term *angles;
    mt_root_values distinct;
    int32_t *entries;
} link_job;

/* ---- The terms for one choice of classes ---- */

typedef struct {
    link_job *job;
    mt_arena *arena;
    mt_dictionary seen; /* the longitudes and then the phase of each summand */
} collector;

static mt_status collect(void *data, const mt_closure_term *term)
{
    collector *c = data;
    link_job *job = c->job;
    const int64_t modulus = job->chi.omega->modulus; /* divides |G|, so it fits in an element */
    mt_element key[MT_MAX_STRANDS + 1];
    int64_t phase = term->phase;
    for (int k = 0; k < job->components; k++) {
        const mt_transport moved = mt_centre_transport(job->chi.omega, job->chi.classes,
                                                       term->meridian[k], term->longitude[k]);
        key[k] = moved.y;
        phase += moved.angle;
    }
    key[job->components] = (mt_element)mt_mod(phase, modulus);
    summand_list *list = &job->levels[0];
    int number;
    MT_TRY(mt_dictionary_add(&number, c->arena, &c->seen, key,
                             (size_t)(job->components + 1) * sizeof *key));
    if (number == list->count) {
        MT_RESERVE(list->summands, list->capacity, job->scratch, list->count + 1);
        list->summands[list->count++] =
            (summand){.longitudes = c->seen.keys[number].bytes,
                      .root.exponent = key[job->components] * (job->order / modulus)};
    }
    list->summands[number].root.coefficient += term->weight;
    return MT_OK;
}

static int by_longitudes(const void *left, const void *right, void *components)
{
    const summand *a = left, *b = right;
    for (int k = *(const int *)components - 1; k >= 0; k--)
        if (a->longitudes[k] != b->longitudes[k])
            return MT_COMPARE(a->longitudes[k], b->longitudes[k]);
    return 0;
}

/* ---- Summing the characters out ---- */

/* The second half of the roots is folded onto the first. */
static mt_status add_product(link_job *job, mt_root_term a, mt_root_term b)
{
    int64_t angle = a.exponent + b.exponent, product;
    angle -= angle >= job->order ? job->order : 0;
    if (job->order % 2 == 0 && angle >= job->order / 2) {
        angle -= job->order / 2;
        b.coefficient = -b.coefficient;
    }
    if (!job->touched[angle])
        job->angles[job->angle_count++].exponent = angle;
    job->touched[angle] = true;
    if (__builtin_mul_overflow(a.coefficient, b.coefficient, &product) ||
        __builtin_add_overflow(job->coefficients[angle], product, &job->coefficients[angle]))
        return MT_FAIL(MT_LIMIT, "a coefficient of the link's value is past the limit of 2^63");
    return MT_OK;
}

/* Appends the sum in hand to a list, and starts again from zero. */
static mt_status take_sum(summand_list *list, link_job *job, const mt_element *longitudes)
{
    MT_RESERVE(list->summands, list->capacity, job->scratch, list->count + job->angle_count);
    for (int k = 0; k < job->angle_count; k++) {
        const mt_residue angle = job->angles[k].exponent;
        if (job->coefficients[angle] != 0)
            list->summands[list->count++] =
                (summand){.longitudes = longitudes,
                          .root = {.exponent = angle, .coefficient = job->coefficients[angle]}};
        job->coefficients[angle] = 0;
        job->touched[angle] = false;
    }
    job->angle_count = 0;
    return MT_OK;
}

/* Fills the next level, with character i on component c. */
static mt_status sum_out(link_job *job, int c, int i)
{
    const summand_list *from = &job->levels[c];
    summand_list *to = &job->levels[c + 1];
    const mt_characters *chi = &job->chi.characters[job->classes[c]];
    to->count = 0;
    for (int64_t k = 0; k < from->count; k++) {
        const summand *s = &from->summands[k];
        mt_root_term terms[MT_MAX_CHARACTER_DEGREE];
        const int count = mt_characters_value(terms, chi, i, s->longitudes[c]);
        for (int t = 0; t < count; t++)
            MT_TRY(add_product(job, s->root, terms[t]));
        if (k + 1 == from->count ||
            !MT_SAME(s->longitudes + c + 1, s[1].longitudes + c + 1, job->components - c - 1))
            MT_TRY(take_sum(to, job, s->longitudes));
    }
    return MT_OK;
}

static int by_exponent(const void *left, const void *right, void *unused)
{
    (void)unused;
    return MT_COMPARE(((const mt_root_term *)left)->exponent,
                      ((const mt_root_term *)right)->exponent);
}

static mt_status store_value(link_job *job, int64_t entry)
{
    const summand_list *last = &job->levels[job->components];
    for (int64_t k = 0; k < last->count; k++)
        job->angles[k] = last->summands[k].root;
    mt_sort(job->angles, (size_t)last->count, sizeof *job->angles, by_exponent, NULL);
    return mt_root_values_add(&job->entries[entry], &job->distinct, job->arena, job->scratch,
                              (int)last->count, job->angles);
}

/* `entry` numbers the colours of the components before c. */
static mt_status colour_from(link_job *job, int c, int64_t entry)
{
    if (c == job->components)
        return store_value(job, entry);
    MT_POLL();
    const int first = job->chi.first[job->classes[c]], end = job->chi.first[job->classes[c] + 1];
    for (int simple = first; simple < end; simple++) {
        if (job->colours != NULL && job->colours[c] != simple)
            continue;
        MT_TRY(sum_out(job, c, simple - first));
        MT_TRY(colour_from(job, c + 1, job->colours != NULL ? 0 : entry * job->rank + simple));
    }
    return MT_OK;
}

static mt_status colour_classes(link_job *job)
{
    MT_SCRATCH(scratch);
    collector c = {.job = job, .arena = &scratch};
    summand_list *terms = &job->levels[0];
    terms->count = 0;
    MT_TRY(mt_closure_terms(job->closure, job->classes, collect, &c));
    if (terms->count > 1)
        mt_sort(terms->summands, (size_t)terms->count, sizeof *terms->summands, by_longitudes,
                &job->components);
    return colour_from(job, 0, 0);
}

/* The arenas and the colours must be set. */
static mt_status start_job(link_job *job, const mt_centre *Z, const mt_braid *braid,
                           int64_t entry_count)
{
    mt_closure *closure;
    job->components = braid->component_count;
    job->rank = Z->rank;
    MT_TRY(mt_closure_init(&closure, job->scratch, &Z->private_data->omega, braid, NULL));
    MT_TRY(mt_closure_admit(closure, job->colours != NULL ? job->classes : NULL));
    MT_TRY(mt_centre_characters_init(&job->chi, job->scratch, Z));
    job->closure = closure;
    job->order = job->distinct.order = job->chi.characters[0].root_order;
    MT_NEW(job->coefficients, job->scratch, job->order);
    MT_NEW(job->touched, job->scratch, job->order);
    MT_NEW(job->angles, job->scratch, job->order);
    MT_NEW(job->entries, job->arena, entry_count);
    return MT_OK;
}

mt_status mt_centre_link(const mt_cyclotomic **value, mt_arena *arena, const mt_centre *Z,
                         const mt_braid *braid, const int *colours)
{
    MT_SCRATCH(scratch);
    link_job job = {.arena = arena, .scratch = &scratch, .colours = colours};
    for (int c = 0; c < braid->component_count; c++) {
        if (colours[c] < 0 || colours[c] >= Z->rank)
            return MT_FAIL(MT_INVALID, "the centre has only %d simple objects", Z->rank);
        job.classes[c] = Z->private_data->classes->class_of[Z->simples[colours[c]].element];
    }
    MT_TRY(start_job(&job, Z, braid, 1));
    MT_TRY(colour_classes(&job));
    MT_ENSURE(job.distinct.sums.count == 1);
    *value = job.distinct.values[0];
    return MT_OK;
}

mt_status mt_centre_link_table(mt_link_table *table, mt_arena *arena, const mt_centre *Z,
                               const mt_braid *braid)
{
    *table = (mt_link_table){
        .rank = Z->rank, .component_count = braid->component_count, .entry_count = 1};
    for (int c = 0; c < braid->component_count; c++)
        if ((table->entry_count *= Z->rank) > MT_MAX_LINK_VALUES)
            return MT_FAIL(MT_LIMIT,
                           "the link has %d^%d colourings, past the limit of %d; name the colours",
                           Z->rank, braid->component_count, MT_MAX_LINK_VALUES);
    MT_SCRATCH(scratch);
    link_job job = {.arena = arena, .scratch = &scratch};
    MT_TRY(start_job(&job, Z, braid, table->entry_count));
    int bounds[MT_MAX_STRANDS];
    for (int c = 0; c < MT_MAX_STRANDS; c++)
        bounds[c] = job.chi.classes->count;
    do
        MT_TRY(colour_classes(&job));
    while (mt_digits_advance(job.classes, bounds, braid->component_count));
    table->entries = job.entries;
    return mt_root_values_renumber(&table->value_count, &table->values, job.entries,
                                   table->entry_count, arena, &job.distinct);
}
