/* Pins the coordinates of classes with other coefficients, which papers cite, through the values of
 * their standard cocycles. A failure here is a broken promise: mend the code, not the number. */
#include "support/check.h"
#include "support/general.h"
#include "support/random.h"

static uint64_t mix_in(uint64_t digest, uint64_t *seed, const mt_general_cohomology *H)
{
    MT_SCRATCH(arena);
    const mt_general_class c = random_general_class(&arena, seed, H);
    mt_cochain cocycle;
    assert_ok(mt_general_class_cocycle(&cocycle, &arena, &c));
    for (int trial = 0; trial < 16; trial++) {
        mt_element g[4];
        for (int i = 0; i < H->degree; i++)
            g[i] = (mt_element)mt_random(seed, H->group->order);
        digest = mt_mix(digest + 1 + (uint64_t)mt_cochain_at(&cocycle, g));
    }
    return digest;
}

TEST(coordinates_keep_their_meaning)
{
    static const char *const names[] = {"C^x", "Z", "Z/2", "Z/12"};
    uint64_t digest = 0, seed = 1;
    for (int order = 2; order <= 24; order++)
        for (int number = 1; number <= mt_catalogue_count(order); number++) {
            const mt_group *G = small_group(order, number);
            for (int action = 0; action < action_count(G); action++)
                for (int i = 0; i < 4 * MT_LENGTH(names); i++) {
                    const mt_coefficients A = coefficients_on(G, names[i / 4], action);
                    digest = mix_in(digest, &seed, general_cohomology(G, 1 + i % 4, A));
                }
        }
    assert_int_equal(digest, 0x3e189af19f4202acU);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(coordinates_keep_their_meaning)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
