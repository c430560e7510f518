/* Pins labels and coordinates, which papers cite, up to order 100; tests/slow/digest.c has the
 * rest. A failure here is a broken promise: mend the code, and leave the data alone. */
#include "support/digest.h"

#include <stdio.h>

#include "support/check.h"
#include "support/random.h"

TEST(labels_and_coordinates_are_those_released)
{
    FILE *file = fopen("tests/data/digests.txt", "r");
    require(file != NULL, "no data");
    for (int order = 1; order <= (getenv("MORITA_SANITIZED") ? 40 : 100); order++)
        for (int number = 1; number <= mt_catalogue_count(order); number++) {
            char line[DIGEST_LINE], pinned[DIGEST_LINE];
            assert_ok(digest_line(line, order, number));
            require(fgets(pinned, sizeof pinned, file) != NULL, "nothing is pinned for %s", line);
            assert_string_equal(line, pinned);
        }
    fclose(file);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(labels_and_coordinates_are_those_released)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
