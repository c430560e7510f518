/* Finds the Morita classes with given modular data. The dimensions give the order n of the group,
 * and every category of that order goes through tests of rising cost: the distribution of the
 * twists, the rank, being the first of its class, and the full comparison of compare.h.
 *
 * The first test needs no characters. If each simple object has the weight d^2, then an element g
 * of order o contributes the weight n/o to each of the o-th roots of e(pi_o(g)). */
#include <stdatomic.h>

#include <morita/equivalence.h>

#include "base/parallel.h"
#include "category/pi_table.h"
#include "centre/rank.h"
#include "equivalence/identify/compare.h"
#include "equivalence/identify/matches.h"

/* The real or the imaginary part of a twist. */
typedef struct {
    double part;
    int64_t weight;
} weighted;

typedef struct {
    const mt_given_modular_data *data;
    mt_normalised_data normalised;
    weighted *parts[2]; /* of the given twists, ascending: the real and the imaginary ones */
    bool conjugate;
    /* For each group NULL, or for each orbit whether it passed the first two tests. */
    bool **passed;
    int *orbit_counts;
    mt_arena *arenas; /* one for each group */
    mt_label *candidates;
    mt_match_list matches;
    atomic_bool too_coarse;
} search;

/* ---- The distribution of the twists ---- */

static int by_part(const void *left, const void *right, void *context)
{
    (void)context;
    return MT_COMPARE(((const weighted *)left)->part, ((const weighted *)right)->part);
}

/* Whether the weights of two ascending lists, which have one sum, can be paired within the reach.
 * On a line, pairing them in order is best. */
static bool are_close(const weighted *a, const weighted *b, int64_t sum, double reach)
{
    for (int64_t before_a = 0, before_b = 0; before_a < sum;) {
        if (fabs(a->part - b->part) > reach)
            return false;
        const int64_t after_a = before_a + a->weight, after_b = before_b + b->weight;
        if (after_a <= after_b) {
            before_a = after_a;
            a++;
        }
        if (after_b <= after_a) {
            before_b = after_b;
            b++;
        }
    }
    return true;
}

/* The elements of one order with one value of pi. */
typedef struct {
    int order, count;
    int pi; /* over the order */
} element_type;

static int sort_elements(element_type *types, const mt_group *G, const mt_conjugacy *classes,
                         const int *pi)
{
    int count = 0;
    for (int k = 0; k < classes->count; k++) {
        const int o = G->element_order[classes->representative[k]];
        int t = 0;
        while (t < count && (types[t].order != o || types[t].pi != pi[k]))
            t++;
        if (t == count)
            types[count++] = (element_type){.order = o, .pi = pi[k]};
        types[t].count += classes->size[k];
    }
    return count;
}

static mt_status twists_fit(bool *fit, const search *s, const mt_category *X)
{
    MT_SCRATCH(scratch);
    const int n = s->normalised.order;
    const mt_conjugacy *classes;
    int pi[MT_MAX_CATALOGUE_ORDER];
    element_type types[MT_MAX_CATALOGUE_ORDER];
    MT_TRY(mt_group_conjugacy(&classes, mt_category_group(X)));
    MT_TRY(mt_class_pi(pi, &X->omega));
    const int type_count = sort_elements(types, mt_category_group(X), classes, pi);
    int room = 0;
    for (int t = 0; t < type_count; t++)
        room += types[t].order;
    weighted *parts;
    MT_NEW(parts, &scratch, room);
    *fit = true;
    for (int imaginary = 0; imaginary < 2 && *fit; imaginary++) {
        int count = 0;
        for (const element_type *t = types; t < types + type_count; t++)
            for (int k = 0; k < t->order; k++) {
                const double complex twist = mt_turn(((double)t->pi / t->order + k) / t->order);
                parts[count++] = (weighted){.part = imaginary ? cimag(twist) : creal(twist),
                                            .weight = t->count * (n / t->order)};
            }
        mt_sort(parts, (size_t)count, sizeof *parts, by_part, NULL);
        *fit = are_close(parts, s->parts[imaginary], n * n,
                         s->normalised.twists.tolerance + MT_ROUNDING);
    }
    return MT_OK;
}

/* What rules out a group before its cohomology is computed. The twists are roots of unity whose
 * order divides the square of the exponent. And the sum of d^2 theta^m is n times a sum of roots of
 * unity, one for each solution of g^m = 1. */
static bool group_fits(const search *s, const mt_group *G)
{
    const mt_given_numbers *twists = &s->normalised.twists;
    const int n = G->order;
    const double angle_error = 2 * (twists->tolerance + MT_ROUNDING);
    bool exponent_seen = false;
    for (int m = 1; m <= n && !exponent_seen; m++) {
        if (n % m != 0)
            continue;
        int solutions = 0;
        for (int g = 0; g < n; g++)
            solutions += m % G->element_order[g] == 0;
        exponent_seen = solutions == n;
        double complex sum = 0;
        for (int i = 0; i < twists->count; i++) {
            const double turns = carg(mt_given_complex(twists->numbers[i])) / (2 * acos(-1.0));
            sum += pow(s->normalised.dims[i], 2) * mt_turn(m * turns);
            if (exponent_seen && cabs(mt_turn(m * m * turns) - 1) > m * m * angle_error)
                return false;
        }
        if (cabs(sum) / n > solutions + n * m * angle_error)
            return false;
    }
    return true;
}

/* ---- The search ---- */

/* The last groups of an order have the largest H^3, so they go first. */
static mt_status screen_group(void *data, int64_t index)
{
    const search *s = data;
    const int order = s->normalised.order, i = mt_catalogue_count(order) - 1 - (int)index;
    const mt_group *G;
    const mt_orbits *orbits;
    MT_TRY(mt_catalogue_group(&G, order, i + 1));
    if (!group_fits(s, G))
        return MT_OK;
    MT_TRY(mt_group_orbits(&orbits, G));
    MT_NEW(s->passed[i], &s->arenas[i], orbits->count);
    s->orbit_counts[i] = orbits->count;
    for (int k = 0; k < orbits->count; k++) {
        MT_POLL();
        const mt_category X = {.omega = orbits->orbits[k].representative};
        bool fit;
        int rank = 0;
        MT_TRY(twists_fit(&fit, s, &X));
        if (fit)
            MT_TRY(mt_centre_rank(&rank, &X));
        s->passed[i][k] = rank == s->data->rank;
    }
    return MT_OK;
}

static mt_status find_candidates(int64_t *count, mt_arena *arena, search *s)
{
    MT_SCRATCH(scratch);
    const int order = s->normalised.order, groups = mt_catalogue_count(order);
    MT_NEW(s->passed, &scratch, groups);
    MT_NEW(s->orbit_counts, &scratch, groups);
    MT_NEW(s->arenas, &scratch, groups);
    const mt_status status = mt_parallel_for("comparing twists", groups, screen_group, s);
    for (int i = 0; i < groups; i++)
        mt_arena_adopt(&scratch, &s->arenas[i]);
    MT_TRY(status);
    int64_t capacity = 0;
    for (int i = 0; i < groups; i++)
        for (int k = 0; k < s->orbit_counts[i]; k++)
            if (s->passed[i][k]) {
                MT_RESERVE(s->candidates, capacity, arena, *count + 1);
                s->candidates[(*count)++] =
                    (mt_label){.order = order, .group = i + 1, .orbit = k + 1};
            }
    return MT_OK;
}

static mt_status compare_candidate(void *data, int64_t index)
{
    MT_SCRATCH(scratch);
    search *s = data;
    const mt_label label = s->candidates[index];
    mt_category X;
    mt_label_list members;
    MT_TRY(mt_category_from_label(&X, label));
    MT_TRY(mt_morita_class(&members, &scratch, &X));
    if (mt_label_compare(members.labels[0], label) != 0)
        return MT_OK;
    mt_centre Z;
    mt_data_comparison comparison;
    int *simples;
    MT_NEW(simples, &scratch, s->data->rank);
    MT_TRY(mt_category_centre(&Z, &scratch, &X));
    MT_TRY(mt_given_compare(&comparison, simples, s->data, &s->normalised, s->conjugate, &Z));
    if (comparison.verdict == MT_DATA_TOO_COARSE)
        s->too_coarse = true;
    if (comparison.verdict != MT_DATA_AGREE)
        return MT_OK;
    const mt_match match = {.name = {.label = label, .module = 1}, .simples = simples};
    return mt_match_list_add(&s->matches, match, comparison.deviation);
}

static mt_status list_given_parts(search *s, mt_arena *arena)
{
    const mt_normalised_data *given = &s->normalised;
    for (int imaginary = 0; imaginary < 2; imaginary++) {
        weighted *parts;
        MT_NEW(parts, arena, given->twists.count);
        for (int i = 0; i < given->twists.count; i++) {
            const mt_given_number *twist = &given->twists.numbers[i];
            parts[i] = (weighted){.part = imaginary ? twist->imaginary : twist->real,
                                  .weight = (int64_t)given->dims[i] * given->dims[i]};
        }
        mt_sort(parts, (size_t)given->twists.count, sizeof *parts, by_part, NULL);
        s->parts[imaginary] = parts;
    }
    return MT_OK;
}

/* Unless S is real, at most one of S and its conjugate is modular together with T. */
static mt_status search_order(search *s)
{
    MT_SCRATCH(scratch);
    int64_t count = 0;
    MT_TRY(list_given_parts(s, &scratch));
    MT_TRY(find_candidates(&count, &scratch, s));
    s->conjugate = s->normalised.likely_conjugate;
    MT_TRY(mt_parallel_for("comparing modular data", count, compare_candidate, s));
    if (s->matches.count == 0 && !s->normalised.real) {
        s->conjugate = !s->conjugate;
        MT_TRY(mt_parallel_for("comparing modular data", count, compare_candidate, s));
    }
    if (s->too_coarse)
        return MT_FAIL(MT_INVALID, "the tolerance is too large to tell the values of a centre "
                                   "apart; give more digits, or a smaller tolerance");
    return MT_OK;
}

static bool are_valid(const mt_given_numbers *given)
{
    bool valid = given->count > 0 && given->tolerance >= 0 && given->tolerance < 1;
    for (int i = 0; i < given->count && valid; i++)
        valid = isfinite(given->numbers[i].real) && isfinite(given->numbers[i].imaginary) &&
                (given->tolerance > 0 || given->numbers[i].exact != NULL);
    return valid;
}

static mt_status check_data(const mt_given_modular_data *data)
{
    if (data->rank > MT_MAX_MODULAR_RANK)
        return MT_FAIL(MT_LIMIT, "the rank %d is past the limit of %d for modular data", data->rank,
                       MT_MAX_MODULAR_RANK);
    if (!are_valid(&data->values) || !are_valid(&data->twists) || data->twists.count != data->rank)
        return MT_FAIL(MT_INVALID, "modular data need finite numbers, one twist for each simple "
                                   "object, and exact values or a tolerance below 1");
    bool inside = true;
    for (int e = 0; e < data->rank * data->rank; e++)
        inside &= (uint32_t)data->entries[e] < (uint32_t)data->values.count;
    return inside ? MT_OK : MT_FAIL(MT_INVALID, "an entry of S is not among its values");
}

mt_status mt_identify_modular_data(mt_identified *result, mt_arena *arena,
                                   const mt_given_modular_data *data)
{
    MT_SCRATCH(scratch);
    MT_TRY(check_data(data));
    search s = {.data = data,
                .matches = {.arena = arena, .rank = data->rank, .lock = PTHREAD_MUTEX_INITIALIZER}};
    MT_TRY(mt_given_normalise(&s.normalised, &scratch, data));
    *result = (mt_identified){.order = s.normalised.order};
    const bool within_reach = result->order > 0 && mt_classify_check(result->order) == MT_OK;
    if (within_reach)
        MT_TRY(search_order(&s));
    mt_match_list_finish(result, &s.matches);
    if (result->count > 0) {
        result->conjugate = s.conjugate;
        result->rephased = s.normalised.rephased;
        return MT_OK;
    }
    MT_TRY(mt_given_explain(result, arena, data));
    if (result->order == 0 || within_reach || result->obstacles[0].kind != MT_NO_SUCH_CATEGORY)
        return MT_OK;
    const mt_status refusal = mt_classify_check(result->order);
    return MT_FAIL(refusal, "the data would belong to a group of order %d, and %s", result->order,
                   mt_error_message());
}
