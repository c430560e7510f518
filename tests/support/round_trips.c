#include "support/round_trips.h"

#include <math.h>

#include <morita/equivalence.h>

#include "support/check.h"
#include "support/random.h"

mt_label random_label(uint64_t *seed, int order)
{
    const int group = 1 + (int)mt_random(seed, mt_catalogue_count(order));
    const mt_orbits *orbits;
    assert_ok(mt_group_orbits(&orbits, small_group(order, group)));
    return (mt_label){
        .order = order, .group = group, .orbit = 1 + (int)mt_random(seed, orbits->count)};
}

static int *random_permutation(mt_arena *arena, uint64_t *seed, int size)
{
    int *images;
    TEST_NEW(images, arena, size);
    for (int i = 0; i < size; i++) {
        const int j = (int)mt_random(seed, i + 1);
        images[i] = images[j];
        images[j] = i;
    }
    return images;
}

typedef struct {
    mt_centre Z;
    mt_s_matrix S;
} centre_data;

static centre_data centre_of(mt_arena *arena, mt_label label)
{
    centre_data c;
    mt_category X;
    assert_ok(mt_category_from_label(&X, label));
    assert_ok(mt_category_centre(&c.Z, arena, &X));
    assert_ok(mt_centre_s_matrix(&c.S, arena, &c.Z));
    return c;
}

static mt_phase twist_of(const centre_data *c, int i)
{
    return c->Z.rows[c->Z.simples[i].row].twist;
}

static mt_given_number given_number(mt_arena *arena, const mt_cyclotomic *x,
                                    const mt_cyclotomic *factor, int places)
{
    mt_given_number number;
    assert_ok(mt_cyclotomic_multiply(&number.exact, arena, x, factor));
    assert_ok(mt_cyclotomic_to_doubles(&number.real, &number.imaginary, number.exact));
    const double unit = pow(10, places);
    return places == 0 ? number
                       : (mt_given_number){.real = round(number.real * unit) / unit,
                                           .imaginary = round(number.imaginary * unit) / unit};
}

static mt_given_modular_data disguised(mt_arena *arena, const centre_data *c, const int *original,
                                       modular_disguise how)
{
    const int rank = c->Z.rank;
    const mt_cyclotomic *scale, *phase, *x;
    mt_given_number *values, *twists;
    int32_t *entries;
    TEST_NEW(values, arena, c->S.value_count);
    TEST_NEW(twists, arena, rank);
    TEST_NEW(entries, arena, rank * rank);
    assert_ok(mt_cyclotomic_from_rational(&scale, arena, 1, how.unitary ? c->Z.group->order : 1));
    assert_ok(mt_cyclotomic_from_phase(&phase, arena, mt_phase_of(how.rephased, 3)));
    for (int v = 0; v < c->S.value_count; v++) {
        assert_ok(mt_cyclotomic_galois(&x, arena, c->S.values[v], how.conjugate ? -1 : 1));
        values[v] = given_number(arena, x, scale, how.places);
    }
    for (int i = 0; i < rank; i++) {
        assert_ok(mt_cyclotomic_from_phase(&x, arena, twist_of(c, original[i])));
        twists[i] = given_number(arena, x, phase, how.places);
        for (int j = 0; j < rank; j++)
            entries[i * rank + j] = c->S.entries[original[i] * rank + original[j]];
    }
    const double tolerance = how.places ? pow(10, -how.places) : 0;
    return (mt_given_modular_data){
        .rank = rank,
        .values = {.count = c->S.value_count, .numbers = values, .tolerance = tolerance},
        .entries = entries,
        .twists = {.count = rank, .numbers = twists, .tolerance = tolerance}};
}

static void assert_matching(const centre_data *c, const int *original, const mt_match *match)
{
    MT_SCRATCH(arena);
    const centre_data other = centre_of(&arena, match->name.label);
    const int rank = c->Z.rank;
    assert_int_equal(other.S.value_count, c->S.value_count);
    for (int v = 0; v < c->S.value_count; v++)
        assert_true(mt_cyclotomic_equal(other.S.values[v], c->S.values[v]));
    for (int i = 0; i < rank; i++) {
        const mt_phase a = twist_of(c, original[i]), b = twist_of(&other, match->simples[i]);
        bool same = MT_SAME(&a, &b, 1);
        for (int j = 0; j < rank; j++)
            same &= c->S.entries[original[i] * rank + original[j]] ==
                    other.S.entries[match->simples[i] * rank + match->simples[j]];
        require(same, "simple %d is matched wrongly in %s", i,
                mt_label_format(match->name.label).text);
    }
}

int assert_modular_round_trip(uint64_t *seed, mt_label label, modular_disguise how)
{
    MT_SCRATCH(arena);
    const centre_data c = centre_of(&arena, label);
    const int *original = random_permutation(&arena, seed, c.Z.rank);
    const mt_given_modular_data data = disguised(&arena, &c, original, how);
    mt_identified found;
    mt_category X;
    mt_label_list members;
    require(mt_identify_modular_data(&found, &arena, &data) == MT_OK, "%s: %s",
            mt_label_format(label).text, mt_error_message());
    assert_ok(mt_category_from_label(&X, label));
    assert_ok(mt_morita_class(&members, &arena, &X));
    bool listed = false, real = true;
    for (int k = 0; k < found.count; k++) {
        listed |= mt_label_compare(found.matches[k].name.label, members.labels[0]) == 0;
        assert_matching(&c, original, &found.matches[k]);
    }
    for (int v = 0; v < data.values.count; v++)
        real &= data.values.numbers[v].imaginary == 0;
    require(listed && found.conjugate == (how.conjugate && !real) && found.rephased == how.rephased,
            "%s, to %d places: %s", mt_label_format(label).text, how.places,
            found.count ? "other matches" : found.obstacles[0].text);
    return found.count;
}

static int *fusion_table(int *rank, mt_arena *arena, const mt_fusion_category *C)
{
    mt_fusion_ring ring;
    int *N;
    assert_ok(mt_fusion_ring_init(&ring, arena, &C->module));
    *rank = ring.rank;
    TEST_NEW(N, arena, ring.rank * ring.rank * ring.rank);
    for (int pair = 0; pair < ring.rank * ring.rank; pair++) {
        mt_fusion product;
        assert_ok(
            mt_fusion_ring_product(&product, arena, &ring, pair / ring.rank, pair % ring.rank));
        for (int k = 0; k < product.count; k++)
            N[pair * ring.rank + product.summands[k].simple] = product.summands[k].multiplicity;
    }
    return N;
}

static mt_fusion_category named(mt_arena *arena, mt_label label, int module)
{
    mt_category X;
    mt_fusion_category C;
    assert_ok(mt_category_from_label(&X, label));
    assert_ok(mt_fusion_category_from_number(&C, arena, &X, module));
    return C;
}

int assert_fusion_round_trip(uint64_t *seed, mt_label label, int module)
{
    MT_SCRATCH(arena);
    const mt_fusion_category C = named(&arena, label, module);
    int r, other_rank;
    const int *N = fusion_table(&r, &arena, &C), *image = random_permutation(&arena, seed, r);
    mt_given_rule *rules;
    TEST_NEW(rules, &arena, r * r * r);
    for (int e = 0; e < r * r * r; e++)
        rules[e] = (mt_given_rule){
            .a = image[e / r / r], .b = image[e / r % r], .c = image[e % r], .multiplicity = N[e]};
    mt_identified found;
    mt_fusion_name name;
    assert_ok(mt_identify_fusion_rules(
        &found, &arena, &(mt_given_fusion_rules){.rank = r, .count = r * r * r, .rules = rules}));
    assert_ok(mt_fusion_category_name(&name, &C));
    bool listed = false;
    for (const mt_match *m = found.matches; m < found.matches + found.count; m++) {
        MT_SCRATCH(scratch);
        listed |= MT_SAME(&m->name, &name, 1);
        const mt_fusion_category D = named(&scratch, m->name.label, m->name.module);
        const int *M = fusion_table(&other_rank, &scratch, &D), *to = m->simples;
        bool same = other_rank == r;
        for (const mt_given_rule *rule = rules; rule < rules + r * r * r && same; rule++)
            same = M[(to[rule->a] * r + to[rule->b]) * r + to[rule->c]] == rule->multiplicity;
        require(same, "%s is matched wrongly", mt_fusion_name_format(m->name).text);
    }
    require(listed, "%s@%d is not found", mt_label_format(label).text, module);
    return found.count;
}
