/* Reads one member of a family of groups, in any letter case: a word and its parameters, such as D8
 * or SL2(F5), or a name that starts with a number, such as 8.3, 2T or 2^{1+4}_+. The table
 * `families` gives, for each word, the function that reads what follows it. */
#include <strings.h>

#include "arith/integer.h"
#include "group/notation/name.h"

/* Reads the parameters of a member of the family `kind`. */
typedef mt_status parameter_reader(const mt_name **name, mt_arena *arena, mt_scanner *s,
                                   mt_name_kind kind);

static mt_status make_cyclic(const mt_name **name, mt_arena *arena, int64_t n)
{
    return mt_name_member(name, arena, (mt_name){.kind = MT_NAME_CYCLIC, .n = n});
}

/* Whether n = p^k for a prime p and k > 0, and if so which. Past the limit on the order, n is not
 * factored and counts as a prime: the group is then refused for its size. */
static bool is_prime_power(int64_t *p, int *k, int64_t n)
{
    *p = n < 2 || n > MT_MAX_GROUP_ORDER ? n : mt_least_prime(n);
    for (*k = 0; n > 1 && n % *p == 0; n /= *p)
        ++*k;
    return n == 1 && *k > 0;
}

/* ---- One number ---- */

/* 4, _4, _{4} or (4); and /4 or /4Z for a cyclic group. */
static mt_status scan_single(const mt_name **name, mt_arena *arena, mt_scanner *s,
                             mt_name_kind kind)
{
    mt_name member = {.kind = kind};
    const bool quotient = kind == MT_NAME_CYCLIC && mt_scan_accept(s, "/");
    member.written = mt_scan_accept(s, "_") ? MT_WRITTEN_SUBSCRIPT : MT_WRITTEN_PLAIN;
    MT_TRY(mt_scan_index(&member.n, s));
    if (quotient && !mt_scan_accept(s, "Z"))
        mt_scan_accept(s, "{Z}");
    return mt_name_member(name, arena, member);
}

/* Dih(n) has order 2n, and Dic(n) has order 4n. */
static mt_status scan_polygon(const mt_name **name, mt_arena *arena, mt_scanner *s,
                              mt_name_kind kind)
{
    int64_t n;
    mt_scan_accept(s, "_");
    const mt_scanner before = *s;
    MT_TRY(mt_scan_index(&n, s));
    if (n == 0)
        return MT_SCAN_FAIL(&before, "numbers start at 1");
    if (kind == MT_NAME_QUATERNION && n == 1)
        return make_cyclic(name, arena, 4);
    const int64_t order = n * (kind == MT_NAME_DIHEDRAL ? 2 : 4);
    return mt_name_member(name, arena,
                          (mt_name){.kind = kind, .n = order, .written = MT_WRITTEN_POLYGON});
}

/* The number of qubits is 1 if it is left out. */
static mt_status scan_qubits(const mt_name **name, mt_arena *arena, mt_scanner *s,
                             mt_name_kind kind)
{
    const char next = mt_scan_peek(s);
    if (mt_is_digit(next) || next == '_' || next == '(')
        return scan_single(name, arena, s, kind);
    return mt_name_member(name, arena, (mt_name){.kind = kind, .n = 1});
}

/* ---- Matrices over a ring ---- */

typedef struct {
    enum { RING_UNNAMED, RING_FIELD, RING_RESIDUES } kind;
    int64_t size;
} ring;

/* 5, F5, F_5, GF(5), Z5, Z/5 or Z/5Z. */
static mt_status scan_ring(ring *R, mt_scanner *s)
{
    R->kind = RING_UNNAMED;
    if (mt_scan_accept(s, "GF") || mt_scan_accept(s, "F") || mt_scan_accept(s, "{F}"))
        R->kind = RING_FIELD;
    else if (mt_scan_accept(s, "Z") || mt_scan_accept(s, "{Z}"))
        R->kind = RING_RESIDUES;
    const bool quotient = R->kind == RING_RESIDUES && mt_scan_accept(s, "/");
    mt_scan_accept(s, "_");
    MT_TRY(mt_scan_index(&R->size, s));
    if (quotient && !mt_scan_accept(s, "Z"))
        mt_scan_accept(s, "{Z}");
    return MT_OK;
}

/* A ring, perhaps in brackets. */
static mt_status scan_enclosed_ring(ring *R, mt_scanner *s)
{
    const bool round = mt_scan_accept(s, "(");
    MT_TRY(scan_ring(R, s));
    return mt_scan_expect(s, round ? ")" : "");
}

static mt_status scan_heisenberg(const mt_name **name, mt_arena *arena, mt_scanner *s,
                                 mt_name_kind kind)
{
    const mt_scanner before = *s;
    ring R;
    MT_TRY(scan_enclosed_ring(&R, s));
    int64_t p;
    int k;
    if (R.kind == RING_UNNAMED && is_prime_power(&p, &k, R.size) && k > 1)
        return MT_SCAN_FAIL(&before, "this may mean two groups: write He(Z/%d) or He(F%d)",
                            (int)R.size, (int)R.size);
    return mt_name_member(
        name, arena,
        (mt_name){.kind = R.kind == RING_FIELD ? MT_NAME_HEISENBERG_FIELD : kind, .n = R.size});
}

/* (2,3), ([2,3]), [2,3] or _2(3). The second number may be a ring. */
static mt_status scan_pair(int64_t *n, ring *R, mt_scanner *s)
{
    mt_scan_accept(s, "_");
    if (mt_scan_peek(s) != '(' && *s->at != '[') {
        if (!mt_is_digit(*s->at) && *s->at != '{')
            return MT_SCAN_FAIL(s, "expected two numbers in brackets");
        MT_TRY(mt_scan_index(n, s));
        return scan_enclosed_ring(R, s);
    }
    const bool round = mt_scan_accept(s, "("), square = mt_scan_accept(s, "[");
    MT_TRY(mt_scan_natural(n, s));
    MT_TRY(mt_scan_expect(s, ","));
    MT_TRY(scan_ring(R, s));
    MT_TRY(mt_scan_expect(s, square ? "]" : ""));
    return mt_scan_expect(s, round ? ")" : "");
}

static mt_status scan_two(const mt_name **name, mt_arena *arena, mt_scanner *s, mt_name_kind kind)
{
    const mt_scanner before = *s;
    int64_t n = 0, p;
    int k;
    ring R = {0};
    MT_TRY(scan_pair(&n, &R, s));
    if (kind == MT_NAME_SMALL_GROUP && R.kind != RING_UNNAMED)
        return MT_SCAN_FAIL(&before, "expected two numbers in brackets");
    if (R.kind == RING_RESIDUES && !(is_prime_power(&p, &k, R.size) && k == 1))
        return MT_SCAN_FAIL(&before, "Z/%lld is not a field; give generating permutations",
                            (long long)R.size);
    return mt_name_member(name, arena, (mt_name){.kind = kind, .n = n, .q = R.size});
}

/* ---- Abelian groups ---- */

/* ([2,4]), (2,4) or [2,4]: the orders of the cyclic factors. */
static mt_status scan_abelian(const mt_name **name, mt_arena *arena, mt_scanner *s,
                              mt_name_kind kind)
{
    const bool round = mt_scan_accept(s, "("), square = mt_scan_accept(s, "[");
    if (!round && !square)
        return MT_SCAN_FAIL(s, "expected the orders of the cyclic factors, as in ([2,4])");
    mt_factors factors = {0};
    while (!mt_scan_accept(s, square ? "]" : ")")) {
        mt_name factor = {.kind = kind};
        MT_TRY(mt_scan_expect(s, factors.count > 0 ? "," : ""));
        MT_TRY(mt_scan_natural(&factor.n, s));
        MT_TRY(mt_name_member(name, arena, factor));
        MT_TRY(mt_factors_add(&factors, *name, s->original));
    }
    MT_TRY(mt_scan_expect(s, round && square ? ")" : ""));
    return factors.count == 0 ? make_cyclic(name, arena, 1)
                              : mt_name_product(name, arena, &factors);
}

static mt_status make_elementary(const mt_name **name, mt_arena *arena, int64_t p, int rank)
{
    mt_factors factors = {0};
    MT_TRY(make_cyclic(name, arena, p));
    while (factors.count < rank)
        factors.parts[factors.count++] = *name;
    return mt_name_product(name, arena, &factors);
}

static mt_status scan_elementary(const mt_name **name, mt_arena *arena, mt_scanner *s,
                                 mt_name_kind kind)
{
    (void)kind;
    const mt_scanner before = *s;
    int64_t order, p;
    int rank;
    MT_TRY(mt_scan_index(&order, s));
    if (order == 1)
        return make_cyclic(name, arena, 1);
    if (!is_prime_power(&p, &rank, order))
        return MT_SCAN_FAIL(&before, "the order must be a prime power");
    return make_elementary(name, arena, p, rank);
}

/* ---- Extraspecial groups ---- */

/* The sign of the type, perhaps after _ and in braces or quotes. False if none is next. */
static bool accept_type(mt_name_kind *kind, mt_scanner *s)
{
    mt_scanner t = *s;
    mt_scan_accept(&t, "_");
    const char *closer = mt_scan_accept(&t, "{")    ? "}"
                         : mt_scan_accept(&t, "\"") ? "\""
                         : mt_scan_accept(&t, "'")  ? "'"
                                                    : "";
    const bool plus = mt_scan_accept(&t, "+") || mt_scan_accept(&t, "₊");
    if (!(plus || mt_scan_accept(&t, "-") || mt_scan_accept(&t, "₋")) ||
        !mt_scan_accept(&t, closer))
        return false;
    *kind = plus ? MT_NAME_EXTRASPECIAL_PLUS : MT_NAME_EXTRASPECIAL_MINUS;
    *s = t;
    return true;
}

/* GAP's (32,"+"), and for an odd prime also (27,9), with the exponent. */
static mt_status scan_extraspecial_call(const mt_name **name, mt_arena *arena, mt_scanner *s,
                                        mt_name_kind kind)
{
    int64_t order, p, exponent = 0;
    int k;
    MT_TRY(mt_scan_expect(s, "("));
    const mt_scanner at_order = *s;
    MT_TRY(mt_scan_natural(&order, s));
    if (order > MT_MAX_GROUP_ORDER)
        return mt_order_refuse(s->original);
    if (!is_prime_power(&p, &k, order) || k < 3 || k % 2 == 0)
        return MT_SCAN_FAIL(&at_order, "the order must be p^(1+2n) for a prime p, as 8, 27 or 32");
    const bool comma = mt_scan_accept(s, ",");
    const mt_scanner at_type = *s;
    if (!comma || !accept_type(&kind, s)) {
        if (comma && mt_is_digit(mt_scan_peek(s)))
            MT_TRY(mt_scan_natural(&exponent, s));
        if (p == 2 || (exponent != p && exponent != p * p))
            return MT_SCAN_FAIL(&at_type, "expected the type, \"+\" or \"-\"");
        kind = exponent == p ? MT_NAME_EXTRASPECIAL_PLUS : MT_NAME_EXTRASPECIAL_MINUS;
    }
    MT_TRY(mt_scan_expect(s, ")"));
    return mt_name_member(name, arena, (mt_name){.kind = kind, .n = k, .q = p});
}

/* After the prime p: ^{1+4}_+ or _+^{1+4}. */
static mt_status scan_extraspecial(const mt_name **name, mt_arena *arena, mt_scanner *s, int64_t p)
{
    mt_name member = {.q = p};
    const bool type_first = accept_type(&member.kind, s);
    MT_TRY(mt_scan_expect(s, "^"));
    const char *closer = mt_scan_accept(s, "{") ? "}" : mt_scan_accept(s, "(") ? ")" : "";
    if (!mt_scan_accept(s, "1") || !(mt_scan_accept(s, "+") || mt_scan_accept(s, "⁺^")))
        return MT_SCAN_FAIL(s, "expected an extraspecial group such as 2^{1+4}_+, or a power such "
                               "as C2^3");
    MT_TRY(mt_scan_natural(&member.n, s));
    member.n++;
    MT_TRY(mt_scan_expect(s, closer));
    if (!type_first && !accept_type(&member.kind, s))
        return MT_SCAN_FAIL(s, "there are two such groups: expected the type, _+ or _-");
    return mt_name_member(name, arena, member);
}

/* ---- The start of a member ---- */

/* The binary polyhedral groups, after the 2. The ATLAS calls two of them 2.A4 and 2.A5. */
static const mt_name *accept_binary(mt_scanner *s)
{
    static const mt_name groups[] = {
        {.text = "2T", .kind = MT_NAME_SL, .n = 2, .q = 3},
        {.text = "2O", .kind = MT_NAME_SMALL_GROUP, .n = 48, .q = 28},
        {.text = "2I", .kind = MT_NAME_SL, .n = 2, .q = 5},
        {.text = "2.A4", .kind = MT_NAME_SL, .n = 2, .q = 3},
        {.text = "2.A5", .kind = MT_NAME_SL, .n = 2, .q = 5},
    };
    for (int i = 0; i < MT_LENGTH(groups); i++)
        if (mt_scan_accept(s, groups[i].text + 1))
            return &groups[i];
    return NULL;
}

static mt_status scan_number(const mt_name **name, mt_arena *arena, mt_scanner *s)
{
    const mt_scanner before = *s;
    int64_t order, number;
    MT_TRY(mt_scan_natural(&order, s));
    if (s->at[0] != '.' || !mt_is_digit(s->at[1])) {
        if (order == 1)
            return make_cyclic(name, arena, 1);
        const mt_name *binary = order == 2 ? accept_binary(s) : NULL;
        if (binary != NULL)
            return mt_name_member(name, arena, *binary);
        mt_scanner ahead = *s;
        mt_name_kind type;
        if (accept_type(&type, &ahead) || mt_scan_peek(s) == '^')
            return scan_extraspecial(name, arena, s, order);
        if (*s->at == ':' || (*s->at == '.' && mt_is_letter(s->at[1])))
            return MT_SCAN_FAIL(&before, "a cyclic group needs its letter, as in C%lld",
                                (long long)order);
        return MT_SCAN_FAIL(&before, "an order needs the group's number too, as in %lld.1",
                            (long long)order);
    }
    s->at++;
    MT_TRY(mt_scan_natural(&number, s));
    if (s->at[0] == '.' && mt_is_digit(s->at[1]))
        return MT_SCAN_FAIL(s, "this is the label of a category, whose group is %lld.%lld",
                            (long long)order, (long long)number);
    return mt_name_member(name, arena,
                          (mt_name){.kind = MT_NAME_SMALL_GROUP, .n = order, .q = number});
}

static const struct {
    const char *word;
    mt_name_kind kind;
    parameter_reader *scan;
} families[] = {
    {.word = "C", .kind = MT_NAME_CYCLIC, .scan = scan_single},
    {.word = "Z", .kind = MT_NAME_CYCLIC, .scan = scan_single},
    {.word = "CyclicGroup", .kind = MT_NAME_CYCLIC, .scan = scan_single},
    {.word = "AbelianGroup", .kind = MT_NAME_CYCLIC, .scan = scan_abelian},
    {.word = "ElementaryAbelianGroup", .kind = MT_NAME_CYCLIC, .scan = scan_elementary},
    {.word = "D", .kind = MT_NAME_DIHEDRAL, .scan = scan_single},
    {.word = "DihedralGroup", .kind = MT_NAME_DIHEDRAL, .scan = scan_single},
    {.word = "Dih", .kind = MT_NAME_DIHEDRAL, .scan = scan_polygon},
    {.word = "Q", .kind = MT_NAME_QUATERNION, .scan = scan_single},
    {.word = "QuaternionGroup", .kind = MT_NAME_QUATERNION, .scan = scan_single},
    {.word = "DicyclicGroup", .kind = MT_NAME_QUATERNION, .scan = scan_single},
    {.word = "Dic", .kind = MT_NAME_QUATERNION, .scan = scan_polygon},
    {.word = "QD", .kind = MT_NAME_QUASIDIHEDRAL, .scan = scan_single},
    {.word = "SD", .kind = MT_NAME_QUASIDIHEDRAL, .scan = scan_single},
    {.word = "Delta", .kind = MT_NAME_DELTA, .scan = scan_single},
    {.word = "Δ", .kind = MT_NAME_DELTA, .scan = scan_single}, /* the Greek letter */
    {.word = "∆", .kind = MT_NAME_DELTA, .scan = scan_single}, /* its look-alike in PDF files */
    {.word = "S", .kind = MT_NAME_SYMMETRIC, .scan = scan_single},
    {.word = "Sym", .kind = MT_NAME_SYMMETRIC, .scan = scan_single},
    {.word = "SymmetricGroup", .kind = MT_NAME_SYMMETRIC, .scan = scan_single},
    {.word = "A", .kind = MT_NAME_ALTERNATING, .scan = scan_single},
    {.word = "Alt", .kind = MT_NAME_ALTERNATING, .scan = scan_single},
    {.word = "AlternatingGroup", .kind = MT_NAME_ALTERNATING, .scan = scan_single},
    {.word = "Pauli", .kind = MT_NAME_PAULI, .scan = scan_qubits},
    {.word = "He", .kind = MT_NAME_HEISENBERG, .scan = scan_heisenberg},
    {.word = "Heis", .kind = MT_NAME_HEISENBERG, .scan = scan_heisenberg},
    {.word = "Heisenberg", .kind = MT_NAME_HEISENBERG, .scan = scan_heisenberg},
    {.word = "ExtraspecialGroup",
     .kind = MT_NAME_EXTRASPECIAL_PLUS,
     .scan = scan_extraspecial_call},
    {.word = "GL", .kind = MT_NAME_GL, .scan = scan_two},
    {.word = "SL", .kind = MT_NAME_SL, .scan = scan_two},
    {.word = "PGL", .kind = MT_NAME_PGL, .scan = scan_two},
    {.word = "PSL", .kind = MT_NAME_PSL, .scan = scan_two},
    {.word = "SmallGroup", .kind = MT_NAME_SMALL_GROUP, .scan = scan_two},
    {.word = "SG", .kind = MT_NAME_SMALL_GROUP, .scan = scan_two},
};

mt_status mt_member_scan(const mt_name **name, mt_arena *arena, mt_scanner *s)
{
    if (mt_is_digit(mt_scan_peek(s)))
        return scan_number(name, arena, s);
    if (*s->at == '[')
        return scan_two(name, arena, s, MT_NAME_SMALL_GROUP);
    if (mt_scan_accept(s, "V4") || mt_scan_accept(s, "V_4"))
        return make_elementary(name, arena, 2, 2);
    if (mt_scan_accept(s, "Pauli")) /* it needs no number, so letters may follow: PaulixC2 */
        return scan_qubits(name, arena, s, MT_NAME_PAULI);
    const bool braces = *s->at == '{';
    const char *word = s->at + (braces || *s->at == '\\');
    size_t length = 0;
    while (mt_is_letter(word[length]))
        length++;
    for (int i = 0; i < MT_LENGTH(families); i++)
        if (strlen(families[i].word) == length &&
            strncasecmp(word, families[i].word, length) == 0) {
            s->at = word + length;
            MT_TRY(mt_scan_expect(s, braces ? "}" : ""));
            return families[i].scan(name, arena, s, families[i].kind);
        }
    return MT_SCAN_FAIL(s, "expected a group such as 8.3, C4xC2, D8, Q16, S4, SL(2,3), C7:C3, "
                           "(1,2,3),(1,2) or <a,b | a^3, b^2, (a*b)^2>");
}
