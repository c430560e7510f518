/* Reads the name of a group into a tree, by recursive descent. member.c reads the members.
 *
 *   name  = chain ["=" chain]
 *   chain = power {"x" power} | power (":" | "." | "wr") power
 *   power = atom ["^" number]
 *   atom  = member | "(" name ")"
 *
 * Authors differ on which sign binds more tightly, so a mixture needs brackets. */
#include "group/notation/name.h"

static mt_status scan_atom(const mt_name **name, mt_arena *arena, mt_scanner *s)
{
    MT_POLL();
    if (!mt_scan_accept(s, "("))
        return mt_member_scan(name, arena, s);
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
    MT_TRY(mt_scan_index(&m, s));
    if (m == 0)
        return MT_SCAN_FAIL(&before, "a power needs at least one factor");
    mt_factors factors = {0};
    for (; m > 0; m--)
        MT_TRY(mt_factors_add(&factors, *name, s->original));
    return mt_name_product(name, arena, &factors);
}

typedef struct {
    const char *token;
    mt_name_kind kind;
    bool reversed; /* the normal subgroup stands on the right */
} sign;

/* Passes over a sign if one is next. Returns it, or NULL. */
static const sign *accept_sign(mt_scanner *s)
{
    static const sign signs[] = {
        {.token = "|x", .kind = MT_NAME_SPLIT, .reversed = true},
        {.token = "x|", .kind = MT_NAME_SPLIT},
        {.token = ":", .kind = MT_NAME_SPLIT},
        {.token = ".", .kind = MT_NAME_EXTENSION},
        {.token = "wr", .kind = MT_NAME_WREATH},
        {.token = "\\wr", .kind = MT_NAME_WREATH},
        {.token = "≀", .kind = MT_NAME_WREATH},
        {.token = "x", .kind = MT_NAME_PRODUCT},
    };
    for (int i = 0; i < MT_LENGTH(signs); i++)
        if (mt_scan_accept(s, signs[i].token))
            return &signs[i];
    return NULL;
}

/* After the first factor, which is in `name`, and the first x. */
static mt_status scan_product(const mt_name **name, mt_arena *arena, mt_scanner *s)
{
    mt_factors factors = {0};
    MT_TRY(mt_factors_add(&factors, *name, s->original));
    for (;;) {
        MT_TRY(scan_power(name, arena, s));
        MT_TRY(mt_factors_add(&factors, *name, s->original));
        mt_scanner ahead = *s;
        const sign *next = accept_sign(&ahead);
        if (next == NULL || next->kind != MT_NAME_PRODUCT)
            return mt_name_product(name, arena, &factors);
        *s = ahead;
    }
}

static mt_status scan_chain(const mt_name **name, mt_arena *arena, mt_scanner *s)
{
    MT_TRY(scan_power(name, arena, s));
    const sign *first = accept_sign(s);
    if (first == NULL)
        return MT_OK;
    if (first->kind == MT_NAME_PRODUCT) {
        MT_TRY(scan_product(name, arena, s));
    } else {
        const mt_name *parts[2] = {*name, *name};
        MT_TRY(scan_power(&parts[!first->reversed], arena, s));
        MT_TRY(mt_name_join(name, arena, first->kind, parts));
    }
    mt_scan_peek(s);
    mt_scanner ahead = *s;
    const sign *next = accept_sign(&ahead);
    if (next != NULL && next->kind != MT_NAME_EXTENSION) /* a dot may be that of a file's name */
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
