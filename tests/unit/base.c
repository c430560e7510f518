/* Arenas, dictionaries, memos, sorting, searching in text and the parallel loop. */
#include "base/dictionary.h"
#include "base/memo.h"
#include "base/parallel.h"
#include "base/portable.h"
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

static int by_residue(const void *a, const void *b, void *modulus)
{
    return MT_COMPARE(*(const int *)a % *(int *)modulus, *(const int *)b % *(int *)modulus);
}

/* Rows of `width` equal numbers ascend at first, so a stable sort by residue leaves them ascending
 * within each residue. */
static void check_sort(bool in_place, int count, int width, uint64_t *seed)
{
    static int rows[3 * 700];
    int modulus = 1 + (int)mt_random(seed, 40), sum = 0;
    for (int i = 0; i < count; i++) {
        const int value = 100 * i + (int)mt_random(seed, 100);
        for (int k = 0; k < width; k++)
            rows[i * width + k] = value;
        sum += value;
    }
    (in_place ? mt_sort_in_place : mt_sort)(rows, count, width * sizeof *rows, by_residue,
                                            &modulus);
    for (int i = 0; i < count; i++) {
        const int *row = rows + i * width;
        const int order = i == 0 ? -1 : by_residue(row - width, row, &modulus);
        assert_true(order < 0 || (order == 0 && row[-width] < row[0]));
        assert_int_equal(row[0], row[width - 1]);
        sum -= row[0];
    }
    assert_int_equal(sum, 0);
}

TEST(sorting_is_stable)
{
    uint64_t seed = 1;
    for (int count = 0; count < 700; count += 1 + count / 8)
        for (int width = 1; width <= 3; width++) {
            check_sort(false, count, width, &seed);
            check_sort(true, count, width, &seed);
        }
}

TEST(characters_are_found_from_either_end)
{
    const char *text = "a|b|c";
    assert_ptr_equal(mt_find_or_end(text, '|'), text + 1);
    assert_ptr_equal(mt_find_or_end(text, 'x'), text + 5);
    assert_ptr_equal(mt_find_last(text, '|', 5), text + 3);
    assert_ptr_equal(mt_find_last(text, '|', 3), text + 1);
    assert_null(mt_find_last(text, 'a', 0));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(arena_refuses_impossible_sizes),
        cmocka_unit_test(adopted_cleanups_run_once),
        cmocka_unit_test(dictionary_numbers_keys_in_order),
        cmocka_unit_test(memo_builds_once_for_all_threads),
        cmocka_unit_test(loop_reports_its_first_failure),
        cmocka_unit_test(sorting_is_stable),
        cmocka_unit_test(characters_are_found_from_either_end),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
