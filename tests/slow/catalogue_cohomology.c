/* Every group of the catalogue has its H^3 within the limits, and a class comes back from values.
 */
#include "base/parallel.h"
#include "support/check.h"
#include "support/random.h"

static mt_status check_group(void *order, int64_t index)
{
    MT_SCRATCH(arena);
    uint64_t seed = (uint64_t)index;
    const mt_group *G;
    const mt_cohomology *H;
    MT_TRY(mt_catalogue_group(&G, *(int *)order, (int)index + 1));
    MT_TRY(mt_group_cohomology(&H, G, 3));
    const mt_class c = random_class(&arena, &seed, G, 3);
    mt_cochain omega;
    mt_class again;
    MT_TRY(mt_class_cocycle(&omega, &arena, &c));
    MT_TRY(mt_class_from_cocycle(&again, &arena, &omega));
    MT_ENSURE(mt_class_equal(&c, &again));
    return MT_OK;
}

TEST(every_group_has_its_classes)
{
    for (int order = 1; order <= MT_MAX_CATALOGUE_ORDER; order++)
        assert_ok(mt_parallel_for(NULL, mt_catalogue_count(order), check_group, &order));
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_group_has_its_classes)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
