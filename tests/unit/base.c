/* Arenas, dictionaries, memos and the parallel loop. */
#include "base/dictionary.h"
#include "base/memo.h"
#include "base/parallel.h"
#include "support/check.h"

TEST(arena_refuses_impossible_sizes)
{
    MT_SCRATCH(arena);
    assert_null(mt_arena_alloc(&arena, INT64_MAX, 8));
    assert_null(mt_arena_alloc(&arena, -1, 1));
    assert_string_equal(mt_error_message(), "out of memory");
    assert_non_null(mt_arena_alloc(&arena, 0, 1));
}

static void count_call(void *counter)
{
    ++*(int *)counter;
}

TEST(adopted_cleanups_run_once)
{
    int calls = 0;
    mt_arena arena = {0}, other = {0};
    assert_ok(mt_arena_defer(&arena, count_call, &calls));
    assert_ok(mt_arena_defer(&other, count_call, &calls));
    mt_arena_adopt(&arena, &other);
    mt_arena_clear(&other);
    assert_int_equal(calls, 0);
    mt_arena_clear(&arena);
    assert_int_equal(calls, 2);
}

TEST(dictionary_numbers_keys_in_order)
{
    MT_SCRATCH(arena);
    mt_dictionary dictionary = {0};
    for (int i = 0; i < 3000; i++) {
        const int key = i % 1000 * 7;
        int number;
        assert_ok(mt_dictionary_add(&number, &arena, &dictionary, &key, sizeof key));
        assert_int_equal(number, i % 1000);
    }
    const int absent = 1;
    assert_int_equal(mt_dictionary_find(&dictionary, &absent, sizeof absent), -1);
}

static atomic_int builds;

static mt_status build_square(const void **value, mt_arena *arena, const void *owner, int64_t key)
{
    (void)owner;
    int64_t *square;
    MT_NEW(square, arena, 1);
    *square = key * key;
    *value = square;
    builds++;
    return MT_OK;
}

static mt_status ask_square(void *memo, int64_t index)
{
    const void *value;
    MT_TRY(mt_memo_get(&value, memo, build_square, NULL, index % 5));
    MT_ENSURE(*(const int64_t *)value == index % 5 * (index % 5));
    return MT_OK;
}

TEST(memo_builds_once_for_all_threads)
{
    mt_memo memo = {0};
    mt_set_threads(4);
    assert_ok(mt_parallel_for(NULL, 1000, ask_square, &memo));
    assert_int_equal(builds, 5);
    mt_memo_clear(&memo);
}

static mt_status fail_from_40(void *data, int64_t index)
{
    (void)data;
    return index < 40 ? MT_OK : MT_FAIL(MT_INVALID, "index %d.", (int)index);
}

TEST(loop_reports_its_first_failure)
{
    mt_set_threads(4);
    assert_refused(mt_parallel_for("test", 1000, fail_from_40, NULL), MT_INVALID, "index 40.");
    mt_cancel_request();
    assert_refused(mt_parallel_for(NULL, 10, fail_from_40, NULL), MT_CANCELLED, "interrupted");
    mt_cancel_clear();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(arena_refuses_impossible_sizes),
        cmocka_unit_test(adopted_cleanups_run_once),
        cmocka_unit_test(dictionary_numbers_keys_in_order),
        cmocka_unit_test(memo_builds_once_for_all_threads),
        cmocka_unit_test(loop_reports_its_first_failure),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
