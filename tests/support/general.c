#include "support/general.h"

#include "cohomology/cochain.h"
#include "group/normal.h"
#include "support/check.h"
#include "support/random.h"

mt_coefficients coefficients_on(const mt_group *G, const char *name, int action)
{
    mt_coefficients A;
    assert_ok(mt_coefficients_parse(&A, name));
    assert_ok(mt_group_sign_kernel(&A.unitary, G, action));
    return A;
}

int action_count(const mt_group *G)
{
    const mt_sign_characters *characters;
    assert_ok(mt_group_sign_characters(&characters, G));
    return 1 << characters->basis.count;
}

const mt_general_cohomology *general_cohomology(const mt_group *G, int degree, mt_coefficients A)
{
    const mt_general_cohomology *H;
    assert_ok(mt_group_general_cohomology(&H, G, degree, &A));
    return H;
}

mt_general_class random_general_class(mt_arena *arena, uint64_t *seed,
                                      const mt_general_cohomology *H)
{
    int64_t *coordinates;
    TEST_NEW(coordinates, arena, H->rank);
    for (int j = 0; j < H->rank; j++)
        coordinates[j] = mt_random(seed, H->invariants[j]);
    return (mt_general_class){.cohomology = H, .coordinates = coordinates};
}

void assert_represents(const mt_general_class *c)
{
    MT_SCRATCH(arena);
    const mt_general_cohomology *H = c->cohomology;
    mt_cochain cocycle, normalized;
    mt_general_class read;
    assert_ok(mt_general_class_cocycle(&cocycle, &arena, c));
    assert_ok(mt_general_class_from_values(&read, &arena, H, &cocycle));
    require(mt_general_class_equal(&read, c), "order %d, degree %d, kind %d, modulus %d",
            H->group->order, H->degree, H->coefficients.kind, (int)H->coefficients.modulus);
    assert_ok(mt_general_class_cocycle(&normalized, &arena, &read));
    mt_element g[MT_MAX_GIVEN_DEGREE] = {0};
    do
        assert_int_equal(mt_cochain_at(&cocycle, g), mt_cochain_at(&normalized, g));
    while (mt_next_tuple(g, H->degree, H->group->order));
}

const char *const coefficient_names[COEFFICIENT_NAMES] = {"C^x", "Z",    "Z/2",      "Z/3",
                                                          "Z/4", "Z/12", "Z/1048576"};

static const int samples[][2] = {{1, 1}, {2, 1}, {3, 1}, {4, 1}, {4, 2},  {6, 1},  {6, 2},
                                 {8, 2}, {8, 3}, {8, 4}, {9, 2}, {12, 1}, {12, 5}, {16, 4}};

const mt_group *random_group(uint64_t *seed, int largest_order)
{
    for (;;) {
        const int *id = samples[mt_random(seed, MT_LENGTH(samples))];
        if (id[0] <= largest_order)
            return small_group(id[0], id[1]);
    }
}

static mt_coefficients random_coefficients(uint64_t *seed, const mt_group *G)
{
    const char *name = coefficient_names[mt_random(seed, COEFFICIENT_NAMES)];
    return coefficients_on(G, name, (int)mt_random(seed, action_count(G)));
}

mt_general_class random_small_class(mt_arena *arena, uint64_t *seed, int degree)
{
    const mt_group *G = random_group(seed, degree == 4 ? 8 : 16);
    return random_general_class(arena, seed,
                                general_cohomology(G, degree, random_coefficients(seed, G)));
}
