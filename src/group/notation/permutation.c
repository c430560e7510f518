/* Reads permutations in cycle notation, and lists the group that they generate by a breadth-first
 * search, which stops as soon as there are too many elements. */
#include "base/dictionary.h"
#include "group/notation/notation.h"

mt_status mt_parts_from_action(mt_group_parts *parts, mt_arena *arena, const mt_element *action)
{
    mt_element *table, *generators;
    MT_TRY(mt_table_from_action(&table, arena, parts->order, parts->generator_count, action));
    MT_NEW(generators, arena, parts->generator_count);
    for (int j = 0; j < parts->generator_count; j++)
        generators[j] = action[j * parts->order];
    parts->table = table;
    parts->generators = generators;
    return MT_OK;
}

bool mt_permutation_ahead(mt_scanner *s)
{
    if (mt_scan_peek(s) != '(')
        return false;
    const char *inside = s->at + 1 + strspn(s->at + 1, " ");
    const char *after = inside + strspn(inside, "0123456789 ");
    return *after == ')' || (after > inside && (*after == ',' || *after == '\0'));
}

/* In "(123)" each digit is a point. */
static mt_status scan_point(int *point, mt_scanner *s, bool compact)
{
    mt_scan_peek(s);
    const mt_scanner before = *s;
    int64_t n;
    if (compact)
        n = *s->at++ - '0';
    else
        MT_TRY(mt_scan_natural(&n, s));
    if (n == 0)
        return MT_SCAN_FAIL(&before, "points are numbered from 1");
    if (n > MT_MAX_POINT)
        return MT_FAIL(MT_LIMIT, "the point %lld is past the limit of %d on the degree",
                       (long long)n, MT_MAX_POINT);
    *point = (int)n - 1;
    return MT_OK;
}

/* Multiplies the product so far by one cycle. The product is held as its inverse, `preimage`, which
 * changes only at the points of the cycle. */
static mt_status scan_cycle(uint16_t *preimage, int *degree, mt_scanner *s)
{
    MT_TRY(mt_scan_expect(s, "("));
    const bool compact = s->at[strspn(s->at, "0123456789")] == ')';
    uint64_t seen[MT_MAX_POINT / 64] = {0};
    for (int first = -1, point; !mt_scan_accept(s, ")");) {
        if (first >= 0 && !mt_scan_accept(s, ",") && !mt_is_digit(*s->at))
            return MT_SCAN_FAIL(s, "expected ',' or ')'");
        const mt_scanner before = *s;
        MT_TRY(scan_point(&point, s, compact));
        if (seen[point / 64] >> (point % 64) & 1)
            return MT_SCAN_FAIL(&before, "the point %d is twice in one cycle", point + 1);
        seen[point / 64] |= (uint64_t)1 << (point % 64);
        *degree = MT_MAX(*degree, point + 1);
        first = first < 0 ? point : first;
        const uint16_t moved = preimage[first];
        preimage[first] = preimage[point];
        preimage[point] = moved;
    }
    return MT_OK;
}

mt_status mt_permutation_scan(uint16_t *image, int *degree, mt_scanner *s)
{
    uint16_t preimage[MT_MAX_POINT];
    for (int point = 0; point < MT_MAX_POINT; point++)
        preimage[point] = (uint16_t)point;
    do
        MT_TRY(scan_cycle(preimage, degree, s));
    while (mt_permutation_ahead(s));
    for (int point = 0; point < MT_MAX_POINT; point++)
        image[preimage[point]] = (uint16_t)point;
    return MT_OK;
}

/* Numbers the elements by their images of the first `tracked` points. products[x * count + j] is
 * element x times generator j. */
static mt_status find_elements(mt_dictionary *found, mt_element *products, mt_arena *arena,
                               const mt_generating_permutations *given)
{
    const size_t size = (size_t)given->tracked * sizeof *given->images;
    uint16_t product[MT_MAX_POINT];
    MT_ENSURE(given->tracked <= MT_MAX_POINT);
    for (int point = 0; point < given->tracked; point++)
        product[point] = (uint16_t)point;
    int number;
    MT_TRY(mt_dictionary_add(&number, arena, found, product, size));
    for (int x = 0; x < found->count && found->count < MT_TOO_LARGE; x++) {
        MT_POLL();
        const uint16_t *first = found->keys[x].bytes;
        for (int j = 0; j < given->count; j++) {
            for (int point = 0; point < given->tracked; point++)
                product[point] = given->images[j * given->degree + first[point]];
            MT_TRY(mt_dictionary_add(&number, arena, found, product, size));
            products[x * given->count + j] = (mt_element)number;
        }
    }
    return MT_OK;
}

mt_status mt_permutations_generate(mt_group_parts *parts, mt_arena *arena, const char *name,
                                   const mt_generating_permutations *given)
{
    MT_SCRATCH(scratch);
    const int count = given->count, degree = given->tracked == given->degree ? given->degree : 0;
    mt_dictionary found = {0};
    mt_element *products, *action;
    MT_NEW(products, &scratch, MT_MAX_GROUP_ORDER * count);
    MT_TRY(find_elements(&found, products, &scratch, given));
    const int n = found.count;
    if (n > MT_MAX_GROUP_ORDER)
        return mt_order_refuse(name);
    uint16_t *permutations;
    MT_NEW(permutations, arena, n * degree);
    MT_NEW(action, &scratch, n * count);
    for (int x = 0; x < n; x++) {
        MT_COPY(permutations + x * degree, found.keys[x].bytes, degree);
        for (int j = 0; j < count; j++)
            action[j * n + x] = products[x * count + j];
    }
    *parts = (mt_group_parts){.order = n,
                              .generator_count = count,
                              .name = name,
                              .degree = degree,
                              .permutations = permutations};
    return mt_parts_from_action(parts, arena, action);
}

mt_status mt_permutations_close(mt_group_parts *parts, mt_arena *arena, const char *name, int count,
                                int degree, const uint16_t *images)
{
    const mt_generating_permutations given = {
        .count = count, .degree = degree, .tracked = degree, .images = images};
    return mt_permutations_generate(parts, arena, name, &given);
}

mt_status mt_permutations_scan(mt_group_parts *parts, mt_arena *arena, mt_scanner *s)
{
    uint16_t *images = NULL;
    int64_t capacity = 0;
    int count = 0, degree = 1;
    do {
        if (count == MT_MAX_GENERATORS)
            return mt_generators_refuse();
        MT_RESERVE(images, capacity, arena, (count + 1) * MT_MAX_POINT);
        MT_TRY(mt_permutation_scan(images + count++ * MT_MAX_POINT, &degree, s));
    } while (mt_scan_accept(s, ",") || mt_scan_accept(s, ";"));
    for (int j = 1; j < count; j++)
        memmove(images + j * degree, images + j * MT_MAX_POINT, (size_t)degree * sizeof *images);
    return mt_permutations_close(parts, arena, s->start, count, degree, images);
}
