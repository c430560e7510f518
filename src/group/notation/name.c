/* Reads the names of groups, in any letter case.
 *
 *   name  = chain ["=" chain]
 *   chain = power {"x" power} | power (":" | ".") power
 *   power = atom ["^" number]
 *   atom  = family parameters | order "." number | "[" order "," number "]" | "1" | "(" name ")"
 *
 * Authors differ on whether x or : binds more tightly, so a mixture needs brackets. */
#include "group/notation/name.h"

#include <strings.h>

static const struct {
    const char *spelling;
    mt_name_kind kind;
} families[] = {
    {"C", MT_NAME_CYCLIC},
    {"Z", MT_NAME_CYCLIC},
    {"CyclicGroup", MT_NAME_CYCLIC},
    {"D", MT_NAME_DIHEDRAL},
    {"DihedralGroup", MT_NAME_DIHEDRAL},
    {"Q", MT_NAME_QUATERNION},
    {"QuaternionGroup", MT_NAME_QUATERNION},
    {"DicyclicGroup", MT_NAME_QUATERNION},
    {"QD", MT_NAME_QUASIDIHEDRAL},
    {"SD", MT_NAME_QUASIDIHEDRAL},
    {"S", MT_NAME_SYMMETRIC},
    {"Sym", MT_NAME_SYMMETRIC},
    {"SymmetricGroup", MT_NAME_SYMMETRIC},
    {"A", MT_NAME_ALTERNATING},
    {"Alt", MT_NAME_ALTERNATING},
    {"AlternatingGroup", MT_NAME_ALTERNATING},
    {"GL", MT_NAME_GL},
    {"SL", MT_NAME_SL},
    {"PGL", MT_NAME_PGL},
    {"PSL", MT_NAME_PSL},
    {"SmallGroup", MT_NAME_SMALL_GROUP},
};

static mt_status make_member(const mt_name **result, mt_arena *arena, mt_name_kind kind, int64_t n,
                             int64_t q)
{
    mt_name *name;
    MT_NEW(name, arena, 1);
    *name = (mt_name){.kind = kind, .n = n, .q = q};
    *result = name;
    return mt_family_measure(name, arena);
}

/* The text of a name with parts. Equal neighbours in a product are written as a power. */
static mt_status spell(mt_name *name, mt_arena *arena)
{
    static const char *const signs[] = {" x ", " : ", " . "};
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
                         i > 0 ? signs[name->kind - MT_NAME_PRODUCT] : "", brackets ? "(" : "",
                         part->text, brackets ? ")" : "", power));
    }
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
    return spell(name, arena);
}

typedef struct {
    int count;
    const mt_name *parts[MT_MAX_GENERATORS];
} factors;

static mt_status add_factor(factors *f, const mt_name *name, const mt_scanner *s)
{
    const bool product = name->kind == MT_NAME_PRODUCT;
    for (int i = 0; i < (product ? name->count : 1); i++) {
        if (f->count == MT_MAX_GENERATORS) {
            int order = 1;
            for (int j = 0; j < f->count; j++)
                order = mt_order_product(order, f->parts[j]->order);
            return order == MT_TOO_LARGE ? mt_order_refuse(s->original) : mt_generators_refuse();
        }
        f->parts[f->count++] = product ? name->parts[i] : name;
    }
    return MT_OK;
}

static mt_status make_product(const mt_name **name, mt_arena *arena, const factors *f)
{
    *name = f->parts[0];
    return f->count == 1 ? MT_OK : make_compound(name, arena, MT_NAME_PRODUCT, f->count, f->parts);
}

/* 4, {4} or (4). */
static mt_status scan_index(int64_t *n, mt_scanner *s)
{
    const char *closer = mt_scan_accept(s, "{") ? "}" : mt_scan_accept(s, "(") ? ")" : "";
    MT_TRY(mt_scan_natural(n, s));
    return mt_scan_expect(s, closer);
}

/* (2,3), ([2,3]), [2,3] or _2(3). */
static mt_status scan_pair(int64_t *n, int64_t *q, mt_scanner *s)
{
    if (mt_scan_peek(s) != '(' && *s->at != '[') {
        if (!mt_is_digit(*s->at) && *s->at != '{')
            return MT_SCAN_FAIL(s, "expected two numbers in brackets");
        MT_TRY(scan_index(n, s));
        return scan_index(q, s);
    }
    const bool round = mt_scan_accept(s, "("), square = mt_scan_accept(s, "[");
    MT_TRY(mt_scan_natural(n, s));
    MT_TRY(mt_scan_expect(s, ","));
    MT_TRY(mt_scan_natural(q, s));
    MT_TRY(mt_scan_expect(s, square ? "]" : ""));
    return mt_scan_expect(s, round ? ")" : "");
}

static mt_status scan_parameters(const mt_name **name, mt_arena *arena, mt_scanner *s,
                                 mt_name_kind kind)
{
    int64_t n = 0, q = 0;
    const bool quotient = kind == MT_NAME_CYCLIC && mt_scan_accept(s, "/");
    const bool subscript = mt_scan_accept(s, "_");
    MT_TRY(kind >= MT_NAME_GL ? scan_pair(&n, &q, s) : scan_index(&n, s));
    if (quotient && !mt_scan_accept(s, "Z"))
        mt_scan_accept(s, "{Z}");
    mt_name *member;
    MT_NEW(member, arena, 1);
    *member = (mt_name){.kind = kind, .n = n, .q = q, .subscript = subscript};
    *name = member;
    return mt_family_measure(member, arena);
}

static mt_status scan_family(const mt_name **name, mt_arena *arena, mt_scanner *s)
{
    if (mt_scan_accept(s, "V4") || mt_scan_accept(s, "V_4")) {
        MT_TRY(make_member(name, arena, MT_NAME_CYCLIC, 2, 0));
        return make_product(name, arena, &(factors){2, {*name, *name}});
    }
    const char *word = s->at + (*s->at == '{');
    size_t length = 0;
    while (mt_is_letter(word[length]))
        length++;
    for (int i = 0; i < MT_LENGTH(families); i++)
        if (strlen(families[i].spelling) == length &&
            strncasecmp(word, families[i].spelling, length) == 0) {
            const bool braces = word > s->at;
            s->at = word + length;
            MT_TRY(mt_scan_expect(s, braces ? "}" : ""));
            return scan_parameters(name, arena, s, families[i].kind);
        }
    return MT_SCAN_FAIL(s, "expected a group such as 8.3, C4xC2, D8, Q16, S4, SL(2,3), C7:C3, "
                           "(1,2,3),(1,2) or <a,b | a^3, b^2, (a*b)^2>");
}

static mt_status scan_number(const mt_name **name, mt_arena *arena, mt_scanner *s)
{
    const mt_scanner before = *s;
    int64_t order, number;
    MT_TRY(mt_scan_natural(&order, s));
    if (s->at[0] != '.' || !mt_is_digit(s->at[1])) {
        if (order == 1)
            return make_member(name, arena, MT_NAME_CYCLIC, 1, 0);
        return MT_SCAN_FAIL(&before, "an order needs the group's number too, as in %lld.1",
                            (long long)order);
    }
    s->at++;
    MT_TRY(mt_scan_natural(&number, s));
    if (s->at[0] == '.' && mt_is_digit(s->at[1]))
        return MT_SCAN_FAIL(s, "this is the label of a category, whose group is %lld.%lld",
                            (long long)order, (long long)number);
    return make_member(name, arena, MT_NAME_SMALL_GROUP, order, number);
}

static mt_status scan_atom(const mt_name **name, mt_arena *arena, mt_scanner *s)
{
    MT_POLL();
    if (mt_is_digit(mt_scan_peek(s)))
        return scan_number(name, arena, s);
    if (*s->at == '[')
        return scan_parameters(name, arena, s, MT_NAME_SMALL_GROUP);
    if (!mt_scan_accept(s, "("))
        return scan_family(name, arena, s);
    MT_TRY(mt_scan_descend(s));
    MT_TRY(mt_name_scan(name, arena, s));
    s->depth--;
    return mt_scan_expect(s, ")");
}

static mt_status scan_power(const mt_name **name, mt_arena *arena, mt_scanner *s)
{
    MT_TRY(scan_atom(name, arena, s));
    if (!mt_scan_accept(s, "^"))
        return MT_OK;
    const mt_scanner before = *s;
    int64_t m;
    MT_TRY(scan_index(&m, s));
    if (m == 0)
        return MT_SCAN_FAIL(&before, "a power needs at least one factor");
    factors f = {0};
    for (; m > 0; m--)
        MT_TRY(add_factor(&f, *name, s));
    return make_product(name, arena, &f);
}

static mt_status scan_chain(const mt_name **name, mt_arena *arena, mt_scanner *s)
{
    const mt_name *pair[2];
    MT_TRY(scan_power(&pair[0], arena, s));
    const bool reversed = mt_scan_accept(s, "|x");
    const bool split = reversed || mt_scan_accept(s, ":") || mt_scan_accept(s, "x|");
    if (split || mt_scan_accept(s, ".")) {
        pair[1] = pair[0];
        MT_TRY(scan_power(&pair[!reversed], arena, s));
        MT_TRY(make_compound(name, arena, split ? MT_NAME_SPLIT : MT_NAME_EXTENSION, 2, pair));
    } else {
        factors f = {0};
        MT_TRY(add_factor(&f, pair[0], s));
        while (strncmp(s->at, "x|", 2) != 0 && mt_scan_accept(s, "x")) {
            MT_TRY(scan_power(&pair[1], arena, s));
            MT_TRY(add_factor(&f, pair[1], s));
            mt_scan_peek(s);
        }
        MT_TRY(make_product(name, arena, &f));
    }
    if (mt_scan_peek(s) != '\0' && strchr("xX:|", *s->at) != NULL)
        return MT_SCAN_FAIL(s, "brackets must show which product comes first, as in C2 x (C7:C3)");
    return MT_OK;
}

/* GAP gives an extension two names, "C2 . S4 = SL(2,3) . C2". The catalogue has the first. */
mt_status mt_name_scan(const mt_name **name, mt_arena *arena, mt_scanner *s)
{
    MT_TRY(scan_chain(name, arena, s));
    if ((*name)->kind != MT_NAME_EXTENSION || !mt_scan_accept(s, "="))
        return MT_OK;
    const mt_name *second;
    MT_TRY(scan_chain(&second, arena, s));
    return second->order == (*name)->order ? MT_OK
                                           : MT_SCAN_FAIL(s, "the two names differ in order");
}
