/* The families of groups, at any order within the limit. Cyclic groups keep their
 * generator, and symmetric and alternating groups their permutations. Any other member that the
 * catalogue holds is the catalogue's group. */
#include "arith/integer.h"
#include "group/notation/name.h"

static mt_status measure_linear(mt_name *name)
{
    const int64_t q = name->q;
    if (q > MT_TOO_LARGE) {
        name->order = MT_TOO_LARGE;
        return MT_OK;
    }
    if (q < 2 || mt_prime_part(q, mt_least_prime(q)) != q)
        return MT_FAIL(MT_INVALID, "there is no group %s: the size of a field is a prime power",
                       name->text);
    if (name->n > 3 || (name->n == 3 && q > 2)) {
        name->order = MT_TOO_LARGE;
        return MT_OK;
    }
    int64_t order = 1; /* of SL(n,q) */
    for (int64_t i = 2, power = q; i <= name->n; i++, power *= q)
        order *= power * (power * q - 1);
    if (name->kind == MT_NAME_PSL)
        order /= mt_gcd(name->n, q - 1);
    name->order = mt_order_product(order, name->kind == MT_NAME_GL ? q - 1 : 1);
    return MT_OK;
}

static mt_status measure_small_group(mt_name *name)
{
    if (name->n > MT_MAX_CATALOGUE_ORDER)
        return MT_FAIL(MT_LIMIT,
                       "%s is past the catalogue's limit of order %d; give the group by name, "
                       "permutations or a presentation",
                       name->text, MT_MAX_CATALOGUE_ORDER);
    const int count = mt_catalogue_count(name->order);
    if (name->q < 1 || name->q > count)
        return MT_FAIL(MT_INVALID, "there is no group %lld.%lld: order %d has %d group%s",
                       (long long)name->n, (long long)name->q, name->order, count,
                       count == 1 ? "" : "s");
    return MT_OK;
}

mt_status mt_family_measure(mt_name *name, mt_arena *arena)
{
    static const char *const letters[] = {"C",  "D",  "Q",   "QD",  "S",         "A",
                                          "GL", "SL", "PGL", "PSL", "SmallGroup"};
    const long long n = name->n;
    const mt_name_kind kind = name->kind;
    MT_TRY(kind < MT_NAME_GL ? mt_format(&name->text, arena, "%s%lld", letters[kind], n)
                             : mt_format(&name->text, arena, "%s(%lld,%lld)", letters[kind], n,
                                         (long long)name->q));
    name->order = mt_order_product(n, 1);
    if (n == 0)
        return MT_FAIL(MT_INVALID, "there is no group %s: numbers start at 1", name->text);
    if (kind == MT_NAME_DIHEDRAL && n % 2 != 0)
        return MT_FAIL(MT_INVALID,
                       "there is no group %s: as in GAP, the number is the order, so the "
                       "symmetries of the %lld-gon are D%lld",
                       name->text, n, 2 * n);
    if (kind == MT_NAME_QUATERNION && (n % 4 != 0 || n < 8))
        return MT_FAIL(MT_INVALID, "there is no group %s: the number is the order, 8, 12, 16, ...",
                       name->text);
    if (kind == MT_NAME_QUASIDIHEDRAL && ((n & (n - 1)) != 0 || n < 16))
        return MT_FAIL(MT_INVALID, "there is no group %s: the number is the order, 16, 32, 64, ...",
                       name->text);
    if (kind == MT_NAME_SYMMETRIC || kind == MT_NAME_ALTERNATING) {
        name->order = 1;
        for (int k = kind == MT_NAME_SYMMETRIC ? 2 : 3; k <= n && name->order < MT_TOO_LARGE; k++)
            name->order = mt_order_product(name->order, k);
    }
    if (kind == MT_NAME_SMALL_GROUP)
        return measure_small_group(name);
    return kind >= MT_NAME_GL ? measure_linear(name) : MT_OK;
}

/* The catalogue's group if it has one, so that all that is known of that is shared. */
static mt_status adopt(const mt_group **G, mt_arena *arena, const mt_group_parts *parts)
{
    if (parts->order > MT_MAX_CATALOGUE_ORDER)
        return mt_group_assemble(G, arena, parts);
    int number;
    mt_element image[MT_MAX_CATALOGUE_ORDER];
    MT_TRY(mt_catalogue_identify_table(&number, image, parts->order, parts->table));
    return mt_catalogue_group(G, parts->order, number);
}

/* The element a^i b^j is i + m j, and a^i b^j a = a^(i + r^j) b^j. */
mt_status mt_metacyclic_build(const mt_group **G, mt_arena *arena, const char *name, int m, int k,
                              int s, int r)
{
    MT_SCRATCH(scratch);
    const int n = m * k;
    mt_element *action;
    MT_NEW(action, &scratch, 2 * n);
    for (int j = 0, twist = 1; j < k; j++, twist = twist * r % m)
        for (int i = 0; i < m; i++) {
            action[i + m * j] = (mt_element)((i + twist) % m + m * j);
            action[n + i + m * j] = (mt_element)(j + 1 < k ? i + m * (j + 1) : (i + s) % m);
        }
    mt_group_parts parts = {.order = n, .generator_count = 2, .name = name};
    MT_TRY(mt_parts_from_action(&parts, &scratch, action));
    return adopt(G, arena, &parts);
}

/* The element i is a^i. */
static mt_status build_cyclic(const mt_group **G, mt_arena *arena, const mt_name *name)
{
    MT_SCRATCH(scratch);
    mt_element *action;
    MT_NEW(action, &scratch, name->order);
    for (int i = 0; i < name->order; i++)
        action[i] = (mt_element)((i + 1) % name->order);
    mt_group_parts parts = {.order = name->order, .generator_count = 1, .name = name->text};
    MT_TRY(mt_parts_from_action(&parts, &scratch, action));
    return mt_group_assemble(G, arena, &parts);
}

/* The cycle (first, ..., last), on points from 0. */
static void set_cycle(uint16_t *image, int degree, int first, int last)
{
    for (int point = 0; point < degree; point++)
        image[point] = (uint16_t)(point < first || point > last ? point
                                  : point == last               ? first
                                                                : point + 1);
}

/* GAP's generators: (1,...,n) and (1,2); or the longest even cycle from 1, and (n-2,n-1,n). */
static mt_status build_on_points(const mt_group **G, mt_arena *arena, const mt_name *name)
{
    MT_SCRATCH(scratch);
    const int n = (int)name->n;
    const bool even = name->kind == MT_NAME_ALTERNATING;
    uint16_t images[2 * 6];
    MT_ENSURE(2 * n <= MT_LENGTH(images));
    set_cycle(images, n, 0, even && n % 2 == 0 ? n - 2 : n - 1);
    const int count = name->order == 1 ? 0 : name->order <= 3 ? 1 : 2;
    if (count == 2)
        set_cycle(images + n, n, even ? n - 3 : 0, even ? n - 1 : 1);
    mt_group_parts parts;
    MT_TRY(mt_permutations_close(&parts, &scratch, name->text, count, n, images));
    MT_ENSURE(parts.order == name->order);
    return mt_group_assemble(G, arena, &parts);
}

static mt_status build_linear(const mt_group **G, mt_arena *arena, const mt_name *name)
{
    if (name->n == 1)
        return build_cyclic(G, arena, name);
    MT_SCRATCH(scratch);
    mt_group_parts parts;
    MT_TRY(mt_linear_parts(&parts, &scratch, name));
    MT_ENSURE(parts.order == name->order);
    return adopt(G, arena,
                 &(mt_group_parts){.order = parts.order, .table = parts.table, .name = name->text});
}

mt_status mt_family_build(const mt_group **G, mt_arena *arena, const mt_name *name)
{
    const int half = name->order / 2;
    switch (name->kind) {
    case MT_NAME_CYCLIC:
        return build_cyclic(G, arena, name);
    case MT_NAME_DIHEDRAL:
        return mt_metacyclic_build(G, arena, name->text, half, 2, 0, half - 1);
    case MT_NAME_QUATERNION:
        return mt_metacyclic_build(G, arena, name->text, half, 2, half / 2, half - 1);
    case MT_NAME_QUASIDIHEDRAL:
        return mt_metacyclic_build(G, arena, name->text, half, 2, 0, half / 2 - 1);
    case MT_NAME_SYMMETRIC:
    case MT_NAME_ALTERNATING:
        return build_on_points(G, arena, name);
    case MT_NAME_SMALL_GROUP:
        return mt_catalogue_group(G, name->order, (int)name->q);
    default:
        return build_linear(G, arena, name);
    }
}
