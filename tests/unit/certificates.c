/* Category files and certificates, written by morita and read back by Jansson. */
#include <stdio.h>
#include <unistd.h>

#include <jansson.h>
#include <morita/io.h>

#include "support/check.h"

static char path[] = P_tmpdir "/morita-test-XXXXXX";
static bool exhaustive;

static json_t *at(json_t *array, int i, int j)
{
    return json_array_get(json_array_get(array, i), j);
}

static json_t *part(json_t *category, const char *outer, const char *inner)
{
    return json_object_get(json_object_get(category, outer), inner);
}

static json_t *append_list(json_t *list)
{
    json_t *inner = json_array();
    json_array_append_new(list, inner);
    return inner;
}

/* A file as a user may have it: shuffled, and shifted by the coboundary of a random cochain. */
static json_t *user_file(uint64_t *seed, mt_label label, bool normalised)
{
    MT_SCRATCH(arena);
    mt_category X;
    mt_cochain omega;
    assert_ok(mt_category_from_label(&X, label));
    assert_ok(mt_category_cocycle(&omega, &arena, &X));
    const mt_group *G = omega.group;
    const int n = G->order, scale = 1 + (int)mt_random(seed, 5);
    const int64_t M = omega.modulus * scale;
    mt_element element[32] = {0}, place[32];
    int64_t mu[32][32];
    for (int i = 0; i < n; i++) {
        const int j = (int)mt_random(seed, i + 1);
        element[i] = element[j];
        element[j] = i;
        for (int k = 0; k < n; k++)
            mu[i][k] = normalised && i * k == 0 ? 0 : mt_random(seed, M);
    }
    for (int i = 0; i < n; i++)
        place[element[i]] = i;
    json_t *table = json_array(), *values = json_array();
    for (int i = 0; i < n; i++) {
        json_t *row = append_list(table), *plane = append_list(values);
        for (int j = 0; j < n; j++) {
            const mt_element g = element[i], h = element[j], gh = mt_group_mul(G, g, h);
            json_array_append_new(row, json_integer(place[gh]));
            json_t *line = append_list(plane);
            for (const mt_element *k = element; k < element + n; k++) {
                const int64_t d = mu[h][*k] - mu[gh][*k] + mu[g][mt_group_mul(G, h, *k)] - mu[g][h];
                const int64_t value = scale * mt_cochain_at3(&omega, g, h, *k) + d;
                json_array_append_new(line, json_integer(normalised ? (value + 2 * M) % M : value));
            }
        }
    }
    return json_pack("{s{so}s{sIso}}", "group", "table", table, "cocycle", "modulus", (json_int_t)M,
                     "values", values);
}

static mt_category read_category(mt_arena *arena, json_t *file)
{
    char *text = json_dumps(file, JSON_COMPACT);
    mt_category X;
    assert_ok(mt_category_decode(&X, arena, NULL, text, strlen(text), 0));
    free(text);
    return X;
}

static json_t *load(const char *file)
{
    json_error_t error;
    json_t *value = json_load_file(file, JSON_REJECT_DUPLICATES, &error);
    require(value != NULL, "%s: %s", file, error.text);
    return value;
}

static void assert_same_category(json_t *written, json_t *given, bool values_too)
{
    assert_string_equal(json_string_value(json_object_get(written, "format")), "morita-category");
    assert_int_equal(json_integer_value(json_object_get(written, "version")), 1);
    assert_true(json_equal(json_object_get(written, "group"), json_object_get(given, "group")));
    assert_true(!values_too ||
                json_equal(json_object_get(written, "cocycle"), json_object_get(given, "cocycle")));
}

/* Leaves the certificate at `path`. */
static void prove(uint64_t *seed, mt_label a, mt_label b)
{
    MT_SCRATCH(arena);
    const bool normalised = mt_random(seed, 2);
    json_t *left = user_file(seed, a, normalised), *right = user_file(seed, b, !normalised);
    const mt_category X = read_category(&arena, left), Y = read_category(&arena, right);
    mt_comparison result;
    mt_certificate certificate;
    mt_verdict verdict;
    assert_ok(mt_compare(&result, &certificate, &arena, &X, &Y));
    assert_true(result.morita_equivalent);
    assert_int_equal(result.tensor_equivalent, mt_label_compare(a, b) == 0);
    assert_ok(mt_certificate_write(path, &certificate));
    assert_ok(mt_certificate_verify(&verdict, path));
    require(verdict.valid, "%s: %s", mt_label_format(a).text, verdict.failure);
    json_t *proof = load(path);
    assert_same_category(json_object_get(proof, "left"), left, normalised);
    assert_same_category(json_object_get(proof, "right"), right, !normalised);
    json_decref(proof);
    json_decref(left);
    json_decref(right);
}

/* Each member with the next, so a class of one gives a tensor equivalence. Above order 12 only a
 * sample, unless the program has the argument --all. */
TEST(users_files_get_certificates_that_verify)
{
    uint64_t seed = 1;
    const int rarity = getenv("MORITA_SANITIZED") ? 200 : 40;
    for (int order = 1; order <= 31; order++) {
        MT_SCRATCH(arena);
        mt_classification c;
        assert_ok(mt_classify(&c, &arena, order));
        for (const mt_label_list *l = c.classes; l < c.classes + c.class_count; l++)
            for (int i = 0; i < l->count; i++)
                if (exhaustive || order <= 12 ||
                    mt_random(&seed, l->count > 1 ? rarity / 4 : 2 * rarity) == 0)
                    prove(&seed, l->labels[i], l->labels[(i + 1) % l->count]);
    }
}

TEST(saved_files_keep_order_values_and_label)
{
    uint64_t seed = 2;
    for (int orbit = 1; orbit <= 12; orbit++) {
        MT_SCRATCH(arena);
        json_t *given = user_file(&seed, (mt_label){8, 3, orbit}, orbit % 2);
        mt_category X = read_category(&arena, given);
        assert_ok(mt_category_write(path, &X));
        json_t *written = load(path);
        assert_same_category(written, given, orbit % 2);
        mt_label label;
        assert_ok(mt_category_read(&X, &arena, path));
        assert_ok(mt_category_label(&label, &X));
        assert_string_equal(mt_label_format(label).text,
                            mt_label_format((mt_label){8, 3, orbit}).text);
        json_decref(given);
        json_decref(written);
    }
}

static mt_status verify(mt_verdict *verdict, json_t *proof)
{
    char *text = json_dumps(proof, JSON_COMPACT);
    const mt_status status = mt_certificate_verify_bytes(verdict, text, strlen(text));
    free(text);
    return status;
}

static void assert_refuted(json_t *proof, const char *cause)
{
    mt_verdict verdict;
    assert_ok(verify(&verdict, proof));
    require(!verdict.valid && strstr(verdict.failure, cause), "not '%s' but '%s'", cause,
            verdict.failure);
}

/* Changes each integer in turn, within its range if that is below `bound`. */
static void change_each(json_t *proof, json_t *value, int64_t bound, const char *cause)
{
    for (size_t i = 0; i < json_array_size(value); i++)
        change_each(proof, json_array_get(value, i), bound, cause);
    if (!json_is_integer(value))
        return;
    const json_int_t old = json_integer_value(value);
    json_integer_set(value, (old + 1) % bound);
    assert_refuted(proof, cause);
    json_integer_set(value, old);
}

TEST(a_change_to_any_number_is_refused)
{
    json_t *proof = load("tests/data/files/certificate-version-1.json");
    mt_verdict verdict;
    assert_ok(verify(&verdict, proof));
    assert_true(verdict.valid);
    for (int side = 0; side < 2; side++) {
        json_t *category = json_object_get(proof, side ? "right" : "left");
        change_each(proof, part(category, "group", "table"), 4,
                    side ? "right table is not a group" : "left table is not a group");
        change_each(proof, part(category, "cocycle", "values"), INT64_MAX,
                    side ? "right cocycle identity" : "left cocycle identity");
        change_each(proof, part(category, "cocycle", "modulus"), INT64_MAX, "identity");
    }
    change_each(proof, json_object_get(proof, "modulus"), INT64_MAX, "identity");
    change_each(proof, json_object_get(proof, "left_action"), 2, "action");
    change_each(proof, json_object_get(proof, "right_action"), 2, "action");
    change_each(proof, json_object_get(proof, "m"), INT64_MAX, "identity (1)");
    change_each(proof, json_object_get(proof, "c"), INT64_MAX, "identity (2)");
    change_each(proof, json_object_get(proof, "t"), INT64_MAX, "identity (3)");
    json_decref(proof);
}

#define ZERO1 "[[[0],[0]],[[0],[0]]]"
#define ZERO2 "[[[0,0],[0,0]],[[0,0],[0,0]]]"
#define VEC_C2 \
    "{\"group\":{\"table\":[[0,1],[1,0]]},\"cocycle\":{\"modulus\":1,\"values\":" ZERO2 "}}"

/* Rep(C2) = Vec_C2, written by hand, with some of its keys replaced. */
static json_t *toric_code(const char *changes)
{
    json_t *proof = json_loads(
        "{\"format\":\"morita-certificate\",\"version\":1,\"left\":" VEC_C2 ",\"right\":" VEC_C2
        ",\"modulus\":2,\"left_action\":[[0],[0]],\"right_action\":[[0,0]],\"m\":" ZERO1
        ",\"c\":[[[0],[0]],[[0],[-1]]],\"t\":" ZERO1 "}",
        0, NULL);
    assert_int_equal(json_object_update_new(proof, json_loads(changes, 0, NULL)), 0);
    return proof;
}

/* Each of these breaks one condition, and keeps all those before it. */
TEST(each_condition_is_needed)
{
    static const char *const rows[][2] = {
        {"{\"c\":" ZERO1 "}", "not invertible: 2 elements"},
        {"{\"left_action\":[[0,1],[0,1]],\"right_action\":[[0,1],[1,0]],\"m\":" ZERO2
         ",\"c\":" ZERO2 ",\"t\":" ZERO2 "}",
         "not transitive"},
        {"{\"left_action\":[[0,0],[0,0]],\"right_action\":[[0,1],[1,0]],\"m\":" ZERO2
         ",\"c\":" ZERO2 ",\"t\":" ZERO2 "}",
         "do not commute"},
        {"{\"c\":[[[0],[1]],[[0],[0]]]}", "identity (3)"},
        {"{\"right\":{\"group\":{\"table\":[[0,1],[1,0]]},\"cocycle\":{\"modulus\":2,\"values\":"
         "[[[0,0],[0,0]],[[0,0],[0,1]]]}}}",
         "identity (4)"},
        {"{\"right\":{\"group\":{\"table\":[[0,1],[1,1]]},\"cocycle\":{\"modulus\":1,"
         "\"values\":" ZERO2 "}}}",
         "1 has no inverse"},
        {"{\"right\":{\"group\":{\"table\":[[0,0],[0,0]]},\"cocycle\":{\"modulus\":1,"
         "\"values\":" ZERO2 "}}}",
         "no identity"},
        {"{\"right\":{\"group\":{\"table\":[[0]]},\"cocycle\":{\"modulus\":1,\"values\":[[[0]]]}}}",
         "different orders"},
        {"{\"left_action\":[[0],[1]]}", "not from 0 to 0"},
        {"{\"right_action\":[]}", "no rows"},
        {"{\"m\":" ZERO2 "}", "a list in 'm' has 2 entries, not 1"},
        {"{\"modulus\":0}", "'modulus' holds 0"},
        {"{\"t\":[[[0],[0]],[[0],[0.5]]]}", "no integer"},
        {"{\"T\":" ZERO1 "}", "'t' is given twice"},
        {"{\"left\":{}}", "'group' is missing"},
    };
    for (int i = 0; i < MT_LENGTH(rows); i++) {
        json_t *proof = toric_code(rows[i][0]);
        assert_refuted(proof, rows[i][1]);
        json_decref(proof);
    }
}

TEST(large_numbers_do_not_overflow_and_other_files_get_no_verdict)
{
    mt_verdict verdict;
    json_t *proof = toric_code("{\"modulus\":576460752303423488}");
    json_t *value = json_array_get(at(json_object_get(proof, "c"), 1, 1), 0);
    json_integer_set(value, 3LL << 58);
    assert_ok(verify(&verdict, proof));
    assert_true(verdict.valid);
    json_integer_set(value, (3LL << 58) + 1);
    assert_refuted(proof, "identity (2)");
    json_integer_set(part(json_object_get(proof, "left"), "cocycle", "modulus"), 999999937);
    assert_refused(verify(&verdict, proof), MT_LIMIT, "limit of 2^59");
    json_integer_set(json_object_get(proof, "version"), 2);
    assert_refused(verify(&verdict, proof), MT_INVALID, "version 2");
    assert_refused(verify(&verdict, json_object_get(proof, "left")), MT_INVALID,
                   "not a certificate");
    assert_false(verdict.valid);
    json_decref(proof);
}

int main(int count, char **arguments)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(users_files_get_certificates_that_verify),
        cmocka_unit_test(saved_files_keep_order_values_and_label),
        cmocka_unit_test(a_change_to_any_number_is_refused),
        cmocka_unit_test(each_condition_is_needed),
        cmocka_unit_test(large_numbers_do_not_overflow_and_other_files_get_no_verdict),
    };
    exhaustive = count > 1 && strcmp(arguments[1], "--all") == 0;
    close(mkstemp(path));
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    unlink(path);
    return failures;
}
