/* Compares given modular data with those of a centre, in two steps. First each given number is
 * replaced by a value of the centre: the equal one if it is exact, and else the nearest, which must
 * be within the tolerance. Both sides are then tables of integers, and centre/modular_data.h
 * seeks a relabelling between them. */
#include "equivalence/identify/compare.h"

#include "base/dictionary.h"
#include "centre/modular_data.h"

/* ---- From given numbers to values of the centre ---- */

typedef struct {
    double real, imaginary;
    int number;
    const mt_cyclotomic *exact;
} point;

typedef struct {
    const mt_given_numbers *given;
    int scale; /* the values are divided by it */
    bool conjugate;
    int count;
    point *points; /* the values, ascending by real part */
    bool failed, ambiguous;
    double deviation;
} rounding;

static int by_real_part(const void *left, const void *right, void *context)
{
    (void)context;
    return MT_COMPARE(((const point *)left)->real, ((const point *)right)->real);
}

static mt_status place_values(rounding *r, mt_arena *arena, const mt_cyclotomic *const *values)
{
    const mt_cyclotomic *factor;
    MT_TRY(mt_cyclotomic_from_rational(&factor, arena, 1, r->scale));
    MT_NEW(r->points, arena, r->count);
    for (int v = 0; v < r->count; v++) {
        point *p = &r->points[v];
        *p = (point){.number = v, .exact = values[v]};
        if (r->scale > 1)
            MT_TRY(mt_cyclotomic_multiply(&p->exact, arena, p->exact, factor));
        if (r->conjugate)
            MT_TRY(mt_cyclotomic_conjugate(&p->exact, arena, p->exact));
        MT_TRY(mt_cyclotomic_to_doubles(&p->real, &p->imaginary, p->exact));
    }
    mt_sort(r->points, (size_t)r->count, sizeof *r->points, by_real_part, NULL);
    return MT_OK;
}

/* The number of the value that x stands for, or -1. */
static int round_number(rounding *r, mt_given_number x)
{
    const bool exact = r->given->tolerance == 0;
    const double reach = r->given->tolerance + MT_ROUNDING;
    int low = 0, found = -1;
    for (int high = r->count; low < high;) {
        const int middle = (low + high) / 2;
        if (r->points[middle].real < x.real - reach)
            low = middle + 1;
        else
            high = middle;
    }
    double nearest = reach;
    for (const point *p = r->points + low; p < r->points + r->count && p->real <= x.real + reach;
         p++) {
        if (fabs(p->imaginary - x.imaginary) > reach)
            continue;
        const double distance = hypot(p->real - x.real, p->imaginary - x.imaginary);
        if (exact && mt_cyclotomic_equal(p->exact, x.exact))
            return p->number;
        if (exact || distance > reach)
            continue;
        r->ambiguous |= found >= 0;
        if (distance <= nearest) {
            nearest = distance;
            found = p->number;
        }
    }
    r->deviation = fmax(r->deviation, nearest);
    return found;
}

/* Gives the number of a value for each given number, unless r->failed is set. */
static mt_status round_numbers(int32_t **numbers, mt_arena *arena, rounding *r,
                               const mt_cyclotomic *const *values)
{
    MT_SCRATCH(scratch);
    MT_TRY(place_values(r, &scratch, values));
    MT_NEW(*numbers, arena, r->given->count);
    for (int i = 0; i < r->given->count && !r->failed; i++) {
        MT_POLL();
        (*numbers)[i] = round_number(r, r->given->numbers[i]);
        r->failed = (*numbers)[i] < 0;
    }
    r->points = NULL;
    return MT_OK;
}

/* ---- Relabelling ---- */

/* Side 0 is the given one, and side 1 the centre. */
typedef struct {
    const int *dims[2];
    const mt_phase *twists[2];
} sides;

/* A hash of the multiset of dimensions and twists. */
static uint64_t hash_simples(const sides *s, int side, int rank)
{
    uint64_t sum = 0;
    for (int i = 0; i < rank; i++)
        sum += mt_mix(mt_hash(&s->twists[side][i], sizeof(mt_phase)) + (uint64_t)s->dims[side][i]);
    return sum;
}

/* The given entry e stands for the value value_of[e] of S. */
static mt_status relabel(bool *found, int *map, const sides *s, const mt_s_matrix *S,
                         const int32_t *given_entries, const int32_t *value_of)
{
    MT_SCRATCH(scratch);
    int32_t *entries;
    MT_NEW(entries, &scratch, S->rank * S->rank);
    for (int i = 0; i < S->rank * S->rank; i++)
        entries[i] = value_of[given_entries[i]];
    mt_s_matrix given = *S;
    given.entries = entries;
    mt_modular_data a, b;
    MT_TRY(mt_modular_data_init(&a, &scratch, &given, s->twists[0]));
    MT_TRY(mt_modular_data_init(&b, &scratch, S, s->twists[1]));
    return mt_modular_data_match(found, map, &scratch, &a, &b);
}

/* ---- The comparison ---- */

/* Sets the dimensions and twists of the centre's side and, unless r->failed is set, the twists of
 * the given side. */
static mt_status round_twists(sides *s, mt_arena *arena, rounding *r, const mt_centre *Z)
{
    mt_dictionary phases = {0};
    const mt_cyclotomic **roots;
    mt_phase *given, *twists;
    int *dims, number;
    MT_NEW(roots, arena, Z->row_count);
    MT_NEW(given, arena, Z->rank);
    MT_NEW(twists, arena, Z->rank);
    MT_NEW(dims, arena, Z->rank);
    for (int i = 0; i < Z->rank; i++) {
        twists[i] = Z->rows[Z->simples[i].row].twist;
        dims[i] = Z->rows[Z->simples[i].row].dimension;
        MT_TRY(mt_dictionary_add(&number, arena, &phases, &twists[i], sizeof *twists));
        if (roots[number] == NULL)
            MT_TRY(mt_cyclotomic_from_phase(&roots[number], arena, twists[i]));
    }
    int32_t *numbers;
    r->count = phases.count;
    MT_TRY(round_numbers(&numbers, arena, r, roots));
    for (int i = 0; i < Z->rank && !r->failed; i++)
        given[i] = *(const mt_phase *)phases.keys[numbers[i]].bytes;
    s->dims[1] = dims;
    s->twists[0] = given;
    s->twists[1] = twists;
    return MT_OK;
}

mt_status mt_given_compare(mt_data_comparison *result, int *simples,
                           const mt_given_modular_data *data, const mt_normalised_data *normalised,
                           bool conjugate, const mt_centre *Z)
{
    MT_SCRATCH(scratch);
    MT_ENSURE(Z->rank == data->rank);
    *result = (mt_data_comparison){.verdict = MT_DATA_DIFFER};
    sides s = {.dims = {normalised->dims}};
    rounding of_t = {.given = &normalised->twists, .scale = 1};
    MT_TRY(round_twists(&s, &scratch, &of_t, Z));
    if (of_t.failed)
        return MT_OK;
    if (hash_simples(&s, 0, Z->rank) != hash_simples(&s, 1, Z->rank) && !of_t.ambiguous)
        return MT_OK;

    mt_s_matrix S;
    MT_TRY(mt_centre_s_matrix(&S, &scratch, Z));
    rounding of_s = {.given = &data->values,
                     .scale = normalised->scale,
                     .conjugate = conjugate,
                     .count = S.value_count};
    int32_t *value_of;
    MT_TRY(round_numbers(&value_of, &scratch, &of_s, S.values));
    if (of_s.failed)
        return MT_OK;
    bool found;
    MT_TRY(relabel(&found, simples, &s, &S, data->entries, value_of));
    result->deviation = fmax(of_s.deviation, of_t.deviation);
    if (found || of_s.ambiguous || of_t.ambiguous)
        result->verdict = found ? MT_DATA_AGREE : MT_DATA_TOO_COARSE;
    return MT_OK;
}
