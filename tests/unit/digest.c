/* Pins labels and coordinates, which papers cite. A group's digest covers its table and generators,
 * seeded values of the standard cocycles of the basis classes in each degree, and its orbits.
 *
 * A failure here is a broken promise: mend the code, and leave the data alone. With an argument,
 * this prints the lines for the groups up to that order. */
#include <inttypes.h>
#include <stdio.h>

#include "support/check.h"
#include "support/random.h"

enum { LINE = 100 };

static void absorb(uint64_t *digest, int64_t number)
{
    *digest = (*digest ^ (uint64_t)number) * 0x100000001b3U;
    *digest ^= *digest >> 32;
}

static void absorb_basis(uint64_t *digest, const mt_group *G, int degree)
{
    const mt_cohomology *H;
    assert_ok(mt_group_cohomology(&H, G, degree));
    for (int j = 0; j < H->rank; j++) {
        MT_SCRATCH(arena);
        mt_residue *coordinates;
        TEST_NEW(coordinates, &arena, H->rank);
        coordinates[j] = 1;
        mt_cochain cocycle;
        assert_ok(mt_class_cocycle(&cocycle, &arena, &(mt_class){H, coordinates}));
        absorb(digest, H->invariants[j]);
        for (int sample = 0; sample < 500; sample++) {
            mt_element arguments[MT_MAX_DEGREE];
            for (int i = 0; i < degree; i++) {
                absorb(digest, i);
                arguments[i] = (mt_element)(*digest % (uint64_t)G->order);
            }
            absorb(digest, mt_cochain_at(&cocycle, arguments));
        }
    }
}

static void describe(char *line, int order, int number)
{
    const mt_group *G = small_group(order, number);
    uint64_t digest = 1;
    for (int i = 0; i < order * order; i++)
        absorb(&digest, G->table[i]);
    for (int s = 0; s < G->generator_count; s++)
        absorb(&digest, G->generators[s]);
    for (int degree = 1; degree <= (order <= 16 ? 6 : 3); degree++)
        absorb_basis(&digest, G, degree);
    const mt_orbits *orbits;
    assert_ok(mt_group_orbits(&orbits, G));
    for (int i = 0; i < orbits->count; i++) {
        absorb(&digest, (int64_t)orbits->orbits[i].size);
        for (int j = 0; j < orbits->cohomology->rank; j++)
            absorb(&digest, orbits->orbits[i].representative.coordinates[j]);
    }
    snprintf(line, LINE, "%d.%d %d %016" PRIx64 "\n", order, number, orbits->count, digest);
}

TEST(labels_and_coordinates_are_those_released)
{
    FILE *file = fopen("tests/data/digests.txt", "r");
    require(file != NULL, "no data");
    for (int order = 1; order <= (getenv("MORITA_SANITIZED") ? 40 : 100); order++)
        for (int number = 1; number <= mt_catalogue_count(order); number++) {
            char line[LINE], pinned[LINE];
            describe(line, order, number);
            require(fgets(pinned, sizeof pinned, file) != NULL, "nothing is pinned for %s", line);
            assert_string_equal(line, pinned);
        }
    fclose(file);
}

int main(int argc, char **argv)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(labels_and_coordinates_are_those_released)};
    if (argc == 1)
        return cmocka_run_group_tests(tests, NULL, NULL);
    for (int order = 1; order <= strtol(argv[1], NULL, 10); order++)
        for (int number = 1; number <= mt_catalogue_count(order); number++) {
            char line[LINE];
            describe(line, order, number);
            fputs(line, stdout);
        }
    return 0;
}
