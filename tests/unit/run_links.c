/* Parts with links, which only the orders 128 and 192 use, on a small order. */
#include <stdio.h>
#include <unistd.h>

#include "io/file.h"
#include "io/part.h"
#include "support/check.h"

enum { ORDER = 32, PARTS = 7 };

static void start_run(mt_run *run, mt_arena *arena, bool with_links)
{
    assert_ok(mt_run_init(run, arena, ORDER));
    run->with_links = with_links;
    run->parts = PARTS;
}

static mt_bytes compute_part(mt_run *run, mt_arena *arena, int part)
{
    char path[] = P_tmpdir "/morita-test-XXXXXX";
    mt_bytes file;
    close(mkstemp(path));
    assert_ok(mt_part_compute(run, path, part, 3));
    assert_ok(mt_file_read(&file, arena, path, 1 << 20));
    unlink(path);
    return file;
}

TEST(the_links_of_all_parts_give_the_classes)
{
    MT_SCRATCH(arena);
    mt_run writer, reader;
    start_run(&writer, &arena, true);
    start_run(&reader, &arena, true);
    int categories = 0, shards;
    for (int part = PARTS; part >= 1; part--) {
        const mt_bytes file = compute_part(&writer, &arena, part);
        assert_non_null(strstr(file.bytes, "\"version\": 2"));
        assert_ok(mt_part_decode(&shards, &reader, part, file.bytes, file.size));
        assert_int_equal(shards, 3);
        categories += mt_part_size(&reader, part);
    }
    mt_classification merged, expected;
    mt_census_find_leaders(&reader.census);
    assert_ok(mt_census_classes(&merged, &arena, &reader.census));
    assert_ok(mt_classify(&expected, &arena, ORDER));
    assert_int_equal(categories, expected.category_count);
    assert_int_equal(merged.class_count, expected.class_count);
    for (int k = 0; k < merged.class_count; k++)
        assert_true(
            merged.classes[k].count == expected.classes[k].count &&
            MT_SAME(merged.classes[k].labels, expected.classes[k].labels, merged.classes[k].count));
}

TEST(damaged_and_foreign_links_are_refused)
{
    MT_SCRATCH(arena);
    mt_run run, with_leaders;
    int shards;
    start_run(&run, &arena, true);
    start_run(&with_leaders, &arena, false);
    const mt_bytes file = compute_part(&run, &arena, 1);
    assert_refused(mt_part_decode(&shards, &with_leaders, 1, file.bytes, file.size), MT_INVALID,
                   "foreign");
    assert_refused(mt_part_decode(&shards, &run, 2, file.bytes, file.size), MT_INVALID, "part 1");
    run.census.count = 10;
    assert_refused(mt_part_decode(&shards, &run, 1, file.bytes, file.size), MT_INVALID, "no link");
    char *digit = strchr(strchr(file.bytes, '['), ',') - 1;
    *digit = *digit == '1' ? '2' : '1';
    assert_refused(mt_part_decode(&shards, &run, 1, file.bytes, file.size), MT_INVALID, "checksum");
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_links_of_all_parts_give_the_classes),
                                       cmocka_unit_test(damaged_and_foreign_links_are_refused)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
