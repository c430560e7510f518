/* Makes the nodes of a name's tree. The parameters of a family are checked here, and each node gets
 * its order from a formula, so that a group past the limit is refused before it is built. */
#include "arith/integer.h"
#include "group/notation/construct.h"

/* ---- Members of families ---- */

/* base^exponent, or MT_TOO_LARGE. */
static int order_power(int64_t base, int64_t exponent)
{
    int order = 1;
    for (int64_t i = 0; i < exponent && base > 1 && order < MT_TOO_LARGE; i++)
        order = mt_order_product(order, base);
    return order;
}

static mt_status no_such_group(const mt_name *name, const char *reason)
{
    return MT_FAIL(MT_INVALID, "there is no group %s: %s", name->text, reason);
}

/* A size past the limit on the order is not factored. */
static mt_status check_field(const mt_name *name, int64_t q)
{
    if (q > MT_TOO_LARGE || (q >= 2 && mt_prime_part(q, mt_least_prime(q)) == q))
        return MT_OK;
    return no_such_group(name, "the size of a field is a prime power");
}

static mt_status measure_linear(mt_name *name)
{
    const int64_t q = name->q;
    MT_TRY(check_field(name, q));
    if (q > MT_TOO_LARGE || name->n > 3 || (name->n == 3 && q > 2)) {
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

static mt_status measure_extraspecial(mt_name *name)
{
    const int64_t p = name->q;
    name->order = order_power(p, name->n);
    if (p < 2 || (p < MT_TOO_LARGE && mt_least_prime(p) != p) || name->n < 3 || name->n % 2 == 0)
        return no_such_group(name, "the order of an extraspecial group is p^(1+2n) for a prime p");
    return MT_OK;
}

static mt_status measure_member(mt_name *name)
{
    const long long n = name->n;
    name->order = mt_order_product(n, 1);
    if (n == 0)
        return no_such_group(name, "numbers start at 1");
    switch (name->kind) {
    case MT_NAME_DIHEDRAL:
        if (n % 2 == 0)
            return MT_OK;
        return MT_FAIL(MT_INVALID,
                       "there is no group %s: as in GAP, the number is the order, so the "
                       "symmetries of the %lld-gon are D%lld",
                       name->text, n, 2 * n);
    case MT_NAME_QUATERNION:
        return n % 4 == 0 && n >= 8
                   ? MT_OK
                   : no_such_group(name, "the number is the order, 8, 12, 16, ...");
    case MT_NAME_QUASIDIHEDRAL:
        return (n & (n - 1)) == 0 && n >= 16
                   ? MT_OK
                   : no_such_group(name, "the number is the order, 16, 32, 64, ...");
    case MT_NAME_DELTA:
        return name->order == MT_TOO_LARGE || mt_delta_modulus(name->order) > 0
                   ? MT_OK
                   : no_such_group(name, "the number is the order, 3n^2 or 6n^2");
    case MT_NAME_SYMMETRIC:
    case MT_NAME_ALTERNATING:
        name->order = 1;
        for (int k = name->kind == MT_NAME_SYMMETRIC ? 2 : 3; k <= n && name->order < MT_TOO_LARGE;
             k++)
            name->order = mt_order_product(name->order, k);
        return MT_OK;
    case MT_NAME_PAULI:
        name->order = order_power(4, n + 1);
        return MT_OK;
    case MT_NAME_HEISENBERG:
    case MT_NAME_HEISENBERG_FIELD:
        name->order = order_power(n, 3);
        return name->kind == MT_NAME_HEISENBERG ? MT_OK : check_field(name, n);
    case MT_NAME_EXTRASPECIAL_PLUS:
    case MT_NAME_EXTRASPECIAL_MINUS:
        return measure_extraspecial(name);
    case MT_NAME_GL:
    case MT_NAME_SL:
    case MT_NAME_PGL:
    case MT_NAME_PSL:
        return measure_linear(name);
    case MT_NAME_SMALL_GROUP:
        return measure_small_group(name);
    default:
        return MT_OK;
    }
}

static mt_status spell_member(mt_name *name, mt_arena *arena)
{
    static const char *const starts[] = {[MT_NAME_CYCLIC] = "C",
                                         [MT_NAME_DIHEDRAL] = "D",
                                         [MT_NAME_QUATERNION] = "Q",
                                         [MT_NAME_QUASIDIHEDRAL] = "QD",
                                         [MT_NAME_DELTA] = "Delta(",
                                         [MT_NAME_SYMMETRIC] = "S",
                                         [MT_NAME_ALTERNATING] = "A",
                                         [MT_NAME_PAULI] = "Pauli(",
                                         [MT_NAME_HEISENBERG] = "He(Z/",
                                         [MT_NAME_HEISENBERG_FIELD] = "He(F",
                                         [MT_NAME_GL] = "GL(",
                                         [MT_NAME_SL] = "SL(",
                                         [MT_NAME_PGL] = "PGL(",
                                         [MT_NAME_PSL] = "PSL(",
                                         [MT_NAME_SMALL_GROUP] = "SmallGroup("};
    const long long n = name->n, q = name->q;
    const char *start = starts[name->kind];
    if (name->kind == MT_NAME_EXTRASPECIAL_PLUS || name->kind == MT_NAME_EXTRASPECIAL_MINUS)
        return mt_format(&name->text, arena, "%lld^(1+%lld)_%c", q, n - 1,
                         name->kind == MT_NAME_EXTRASPECIAL_PLUS ? '+' : '-');
    if (name->kind >= MT_NAME_GL)
        return mt_format(&name->text, arena, "%s%lld,%lld)", start, n, q);
    return mt_format(&name->text, arena, "%s%lld%s", start, n, strchr(start, '(') ? ")" : "");
}

mt_status mt_name_member(const mt_name **name, mt_arena *arena, mt_name member)
{
    mt_name *copy;
    MT_NEW(copy, arena, 1);
    *copy = member;
    *name = copy;
    if (copy->text == NULL)
        MT_TRY(spell_member(copy, arena));
    return measure_member(copy);
}

/* ---- Names with parts ---- */

/* Equal neighbours in a product are written as a power. */
static mt_status spell_compound(mt_name *name, mt_arena *arena)
{
    static const char *const signs[] = {[MT_NAME_PRODUCT] = " x ",
                                        [MT_NAME_WREATH] = " wr ",
                                        [MT_NAME_SPLIT] = " : ",
                                        [MT_NAME_EXTENSION] = " . "};
    name->text = "";
    for (int i = 0, run; i < name->count; i += run) {
        const mt_name *part = name->parts[i];
        for (run = 1; name->kind == MT_NAME_PRODUCT && i + run < name->count &&
                      strcmp(name->parts[i + run]->text, part->text) == 0;)
            run++;
        const bool brackets = strchr(part->text, ' ') != NULL;
        const char *power = "";
        if (run > 1)
            MT_TRY(mt_format(&power, arena, "^%d", run));
        MT_TRY(mt_format(&name->text, arena, "%.400s%s%s%.400s%s%s", name->text,
                         i > 0 ? signs[name->kind] : "", brackets ? "(" : "", part->text,
                         brackets ? ")" : "", power));
    }
    return MT_OK;
}

static bool is_cyclic_product(const mt_name *name)
{
    bool all = name->kind == MT_NAME_CYCLIC || name->kind == MT_NAME_PRODUCT;
    for (int i = 0; i < name->count; i++)
        all &= name->parts[i]->kind == MT_NAME_CYCLIC;
    return all;
}

/* N wr H needs an action of H. S_n and A_n have their n points, and an abelian group has only one
 * faithful transitive action, on itself. For other groups authors differ. */
static mt_status measure_wreath(mt_name *name)
{
    const mt_name *N = name->parts[0], *H = name->parts[1];
    const bool on_points = H->kind == MT_NAME_SYMMETRIC || H->kind == MT_NAME_ALTERNATING;
    if (!on_points && !is_cyclic_product(H))
        return MT_FAIL(MT_INVALID,
                       "%s does not say on which points %s acts: after wr comes Sn, An or a "
                       "product of cyclic groups; else give permutations",
                       name->text, H->text);
    name->order = mt_order_product(order_power(N->order, on_points ? H->n : H->order), H->order);
    return MT_OK;
}

static mt_status make_compound(const mt_name **result, mt_arena *arena, mt_name_kind kind,
                               int count, const mt_name *const *parts)
{
    mt_name *name;
    MT_NEW(name, arena, 1);
    *name = (mt_name){.kind = kind, .order = 1, .count = count};
    MT_NEW(name->parts, arena, count);
    MT_COPY(name->parts, parts, count);
    for (int i = 0; i < count; i++)
        name->order = mt_order_product(name->order, parts[i]->order);
    *result = name;
    MT_TRY(spell_compound(name, arena));
    return kind == MT_NAME_WREATH ? measure_wreath(name) : MT_OK;
}

mt_status mt_name_join(const mt_name **name, mt_arena *arena, mt_name_kind kind,
                       const mt_name *const parts[2])
{
    return make_compound(name, arena, kind, 2, parts);
}

mt_status mt_factors_add(mt_factors *factors, const mt_name *name, const char *whole)
{
    const bool product = name->kind == MT_NAME_PRODUCT;
    for (int i = 0; i < (product ? name->count : 1); i++) {
        if (factors->count == MT_MAX_GENERATORS) {
            int order = 1;
            for (int j = 0; j < factors->count; j++)
                order = mt_order_product(order, factors->parts[j]->order);
            return order == MT_TOO_LARGE ? mt_order_refuse(whole) : mt_generators_refuse();
        }
        factors->parts[factors->count++] = product ? name->parts[i] : name;
    }
    return MT_OK;
}

mt_status mt_name_product(const mt_name **name, mt_arena *arena, const mt_factors *factors)
{
    *name = factors->parts[0];
    if (factors->count == 1)
        return MT_OK;
    return make_compound(name, arena, MT_NAME_PRODUCT, factors->count, factors->parts);
}
