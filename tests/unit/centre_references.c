/* Twists and indicators against other people's: GAP's answers in tests/data/cases, and the tables
 * of Mignard and Schauenburg (arXiv:1708.06538). */
#include <glob.h>
#include <stdio.h>

#include <jansson.h>
#include <morita/io.h>

#include "support/centre_identities.h"
#include "support/check.h"

static bool is_number(const mt_cyclotomic *x, const char *text)
{
    MT_SCRATCH(scratch);
    const mt_cyclotomic *y;
    assert_ok(mt_cyclotomic_parse(&y, &scratch, text));
    return mt_cyclotomic_equal(x, y);
}

/* Whether the list begins nu_1, nu_2, ..., or with `doubling` nu_1, nu_2, nu_4, ... */
static bool has_indicators(const mt_divisors *divisors, const mt_cyclotomic *const *indicators,
                           const json_t *list, bool doubling)
{
    MT_SCRATCH(scratch);
    bool same = json_array_size(list) > 0;
    for (size_t k = 0; same && k < json_array_size(list); k++) {
        const mt_cyclotomic *nu;
        assert_ok(
            mt_indicator_at(&nu, &scratch, divisors, indicators, doubling ? 1 << k : (int)k + 1));
        same = is_number(nu, json_string_value(json_array_get(list, k)));
    }
    return same;
}

static json_int_t integer_at(const json_t *object, const char *key)
{
    return json_integer_value(json_object_get(object, key));
}

static bool has_row(const mt_centre *Z, int r, const json_t *simple, bool doubling)
{
    MT_SCRATCH(scratch);
    const mt_cyclotomic *twist;
    assert_ok(mt_cyclotomic_from_phase(&twist, &scratch, Z->rows[r].twist));
    return Z->rows[r].dimension == integer_at(simple, "dim") &&
           is_number(twist, json_string_value(json_object_get(simple, "twist"))) &&
           has_indicators(&Z->divisors, Z->rows[r].indicators,
                          json_object_get(simple, "indicators"), doubling);
}

/* Whether the centre has these simple objects. The paper's rows have a count, and powers of 2. */
static bool has_centre(const mt_category *X, const json_t *simples)
{
    MT_SCRATCH(arena);
    mt_centre Z;
    json_int_t *found;
    assert_ok(mt_category_centre(&Z, &arena, X));
    TEST_NEW(found, &arena, Z.row_count + 1);
    for (size_t i = 0; i < json_array_size(simples) && found[Z.row_count] == 0; i++) {
        const json_t *simple = json_array_get(simples, i);
        const json_int_t count = integer_at(simple, "count");
        int r = 0;
        while (r < Z.row_count && !has_row(&Z, r, simple, count > 0))
            r++;
        found[r] += MT_MAX(count, 1);
    }
    bool same = found[Z.row_count] == 0;
    for (int r = 0; r < Z.row_count; r++)
        same = same && found[r] == Z.rows[r].count;
    return same;
}

static json_t *load(const char *path)
{
    json_error_t error;
    json_t *json = json_load_file(path, 0, &error);
    require(json != NULL, "%s: %s", path, error.text);
    return json;
}

static void check_case(const char *path)
{
    MT_SCRATCH(arena);
    json_t *expected = load(path);
    const char *file;
    mt_category X;
    mt_pointed_indicators table;
    assert_ok(mt_format(&file, &arena, "%.*s.json", (int)(strstr(path, ".expected") - path), path));
    assert_ok(mt_category_read(&X, &arena, file));
    assert_ok(mt_category_indicators(&table, &arena, &X));
    assert_int_equal(table.divisors.exponent, integer_at(expected, "exponent"));
    require(has_centre(&X, json_object_get(expected, "simples")), "%s: the centre", file);
    for (int i = 0; i < mt_category_group(&X)->order; i++) {
        const int g = X.listing != NULL ? X.listing[i] : i;
        require(has_indicators(&table.divisors, table.indicators + g * table.divisors.count,
                               json_array_get(json_object_get(expected, "pointed"), i), false),
                "%s: element %d", file, i);
    }
    json_decref(expected);
}

TEST(every_case_gives_the_answers_of_gap)
{
    glob_t files;
    assert_int_equal(glob("tests/data/cases/*.expected.json", 0, NULL, &files), 0);
    assert_true(files.gl_pathc >= 16);
    for (size_t k = 0; k < files.gl_pathc; k++)
        check_case(files.gl_pathv[k]);
    globfree(&files);
}

static bool has_pointed_rows(const mt_category *X, const json_t *rows)
{
    MT_SCRATCH(arena);
    mt_pointed_indicators table;
    assert_ok(mt_category_indicators(&table, &arena, X));
    bool same = true;
    for (size_t r = 0; r < json_array_size(rows); r++) {
        const json_t *row = json_array_get(rows, r);
        int count = 0;
        for (int g = 0; g < mt_category_group(X)->order; g++)
            count += has_indicators(&table.divisors, table.indicators + g * table.divisors.count,
                                    json_object_get(row, "indicators"), false);
        same = same && count == integer_at(row, "count");
    }
    return same;
}

/* Each table of a centre belongs to the listed groups, in order, and to no other category. */
static void check_paper_table(const json_t *table)
{
    MT_SCRATCH(arena);
    const json_t *members = json_object_get(table, "members");
    mt_category *list;
    const int count = categories_of_order(&list, &arena, (int)integer_at(table, "order"));
    size_t found = 0;
    for (int i = 0; i < count; i++) {
        if (!has_centre(&list[i], json_object_get(table, "rows")))
            continue;
        const json_t *member = json_array_get(members, found++);
        mt_label label;
        assert_ok(mt_category_label(&label, &list[i]));
        assert_int_equal(label.group, integer_at(member, "group"));
        assert_true(has_pointed_rows(&list[i], json_object_get(member, "pointed")));
    }
    assert_int_equal(found, json_array_size(members));
}

TEST(the_tables_of_the_paper)
{
    json_t *file = load("tests/data/indicator_tables.json");
    const json_t *tables = json_object_get(file, "tables");
    assert_int_equal(json_array_size(tables), 3);
    for (size_t k = 0; k < json_array_size(tables); k++)
        check_paper_table(json_array_get(tables, k));
    json_decref(file);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_case_gives_the_answers_of_gap),
        cmocka_unit_test(the_tables_of_the_paper),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
