/* The whole proof that a certificate is an invertible bimodule category, as morita(5) states it.
 * Every condition is tested at every point. Nothing here knows how the certificate was found. */
#include "io/verify/claim.h"

#include <stdlib.h>

#define REQUIRE(condition, ...)                      \
    do {                                             \
        if (!(condition))                            \
            return MT_FAIL(MT_INVALID, __VA_ARGS__); \
    } while (0)

/* The arrays of the claim B, as functions. */
#define MUL(side, g, h) ((side)->table[(g)*B->n + (h)])
#define OMEGA(side, g, h, k) ((side)->omega[((g)*B->n + (h)) * B->n + (k)])
#define GX(g, x) (B->left_action[(g)*B->points + (x)])
#define XP(x, p) (B->right_action[(x)*B->n + (p)])
#define M(g, h, x) (B->m[((g)*B->n + (h)) * B->points + (x)])
#define C(p, g, x) (B->c[((p)*B->n + (g)) * B->points + (x)])
#define T(p, q, x) (B->t[((p)*B->n + (q)) * B->points + (x)])

/* Equality in Q/Z. The usual cases need no division, and are tested without a branch. */
static inline bool equal(const mt_claim *B, int64_t a, int64_t b)
{
    const int64_t d = llabs(a - b);
    const int usual = (d == 0) + (d == B->modulus) + (d == 2 * B->modulus);
    return usual != 0 || d % B->modulus == 0;
}

/* Associativity, a left identity and left inverses make a group. */
static mt_status check_group(int *identity, const mt_claim *B, const mt_claim_side *G)
{
    for (int g = 0; g < B->n; g++)
        for (int h = 0; h < B->n; h++)
            for (int k = 0; k < B->n; k++)
                REQUIRE(
                    MUL(G, MUL(G, g, h), k) == MUL(G, g, MUL(G, h, k)),
                    "the %s table is not a group: (gh)k = g(hk) fails at (g, h, k) = (%d, %d, %d)",
                    G->name, g, h, k);
    *identity = -1;
    for (int e = 0; e < B->n; e++) {
        bool neutral = true;
        for (int g = 0; g < B->n; g++)
            neutral &= MUL(G, e, g) == g;
        *identity = neutral ? e : *identity;
    }
    REQUIRE(*identity >= 0, "the %s table is not a group: it has no identity", G->name);
    for (int g = 0; g < B->n; g++) {
        bool invertible = false;
        for (int h = 0; h < B->n; h++)
            invertible |= MUL(G, h, g) == *identity;
        REQUIRE(invertible, "the %s table is not a group: %d has no inverse", G->name, g);
    }
    return MT_OK;
}

static mt_status check_cocycle(const mt_claim *B, const mt_claim_side *G)
{
    for (int g = 0; g < B->n; g++) {
        MT_POLL();
        for (int h = 0; h < B->n; h++)
            for (int k = 0; k < B->n; k++)
                for (int l = 0; l < B->n; l++)
                    REQUIRE(
                        equal(B,
                              OMEGA(G, h, k, l) + OMEGA(G, g, MUL(G, h, k), l) + OMEGA(G, g, h, k),
                              OMEGA(G, MUL(G, g, h), k, l) + OMEGA(G, g, h, MUL(G, k, l))),
                        "the %s cocycle identity fails at (g, h, k, l) = (%d, %d, %d, %d)", G->name,
                        g, h, k, l);
    }
    return MT_OK;
}

static mt_status check_actions(const mt_claim *B, int left_identity, int right_identity)
{
    for (int x = 0; x < B->points; x++) {
        REQUIRE(GX(left_identity, x) == x, "left_action: 1x = x fails at x = %d", x);
        REQUIRE(XP(x, right_identity) == x, "right_action: x1 = x fails at x = %d", x);
        bool reached = false;
        for (int a = 0; a < B->n; a++) {
            reached |= GX(a, 0) == x;
            for (int b = 0; b < B->n; b++) {
                REQUIRE(GX(MUL(&B->left, a, b), x) == GX(a, GX(b, x)),
                        "left_action: (gh)x = g(hx) fails at (g, h, x) = (%d, %d, %d)", a, b, x);
                REQUIRE(XP(x, MUL(&B->right, a, b)) == XP(XP(x, a), b),
                        "right_action: x(pq) = (xp)q fails at (x, p, q) = (%d, %d, %d)", x, a, b);
                REQUIRE(
                    XP(GX(a, x), b) == GX(a, XP(x, b)),
                    "the actions do not commute: (gx)p = g(xp) fails at (g, x, p) = (%d, %d, %d)",
                    a, x, b);
            }
        }
        REQUIRE(reached, "left_action is not transitive: no g takes 0 to %d", x);
    }
    return MT_OK;
}

/* Each of the four identities takes three elements and a point. */
typedef bool predicate(const mt_claim *B, int64_t, int64_t, int64_t, int64_t x);

static bool identity_1(const mt_claim *B, int64_t g, int64_t h, int64_t k, int64_t x)
{
    const int64_t gh = MUL(&B->left, g, h), hk = MUL(&B->left, h, k);
    return equal(B, M(h, k, x) - M(gh, k, x) + M(g, hk, x) - M(g, h, GX(k, x)),
                 OMEGA(&B->left, g, h, k));
}

static bool identity_2(const mt_claim *B, int64_t p, int64_t g, int64_t h, int64_t x)
{
    const int64_t gh = MUL(&B->left, g, h);
    return equal(B, C(p, h, x) - C(p, gh, x) + C(p, g, GX(h, x)), M(g, h, XP(x, p)) - M(g, h, x));
}

static bool identity_3(const mt_claim *B, int64_t p, int64_t q, int64_t g, int64_t x)
{
    const int64_t pq = MUL(&B->right, p, q);
    return equal(B, C(p, g, x) + C(q, g, XP(x, p)) - C(pq, g, x), T(p, q, GX(g, x)) - T(p, q, x));
}

static bool identity_4(const mt_claim *B, int64_t p, int64_t q, int64_t r, int64_t x)
{
    const int64_t pq = MUL(&B->right, p, q), qr = MUL(&B->right, q, r);
    return equal(B, T(p, q, x) + T(pq, r, x) - T(p, qr, x) - T(q, r, XP(x, p)),
                 OMEGA(&B->right, p, q, r));
}

static inline mt_status check_identity(const mt_claim *B, predicate *holds, const char *statement,
                                       const char *arguments)
{
    for (int a = 0; a < B->n; a++) {
        MT_POLL();
        for (int b = 0; b < B->n; b++)
            for (int c = 0; c < B->n; c++)
                for (int x = 0; x < B->points; x++)
                    REQUIRE(holds(B, a, b, c, x), "identity %s fails at %s = (%d, %d, %d, %d)",
                            statement, arguments, a, b, c, x);
    }
    return MT_OK;
}

/* Exactly one p acts as the identity functor: it fixes 0, and c_p(a,0) = 0 whenever a fixes 0. */
static mt_status check_invertible(const mt_claim *B)
{
    int count = 0;
    for (int p = 0; p < B->n; p++) {
        bool trivial = XP(0, p) == 0;
        for (int a = 0; a < B->n; a++)
            trivial &= GX(a, 0) != 0 || C(p, a, 0) == 0;
        count += trivial;
    }
    REQUIRE(count == 1,
            "the bimodule is not invertible: %d elements p, and not one, fix x0 with "
            "c_p(a,x0) = 0 on its stabiliser",
            count);
    return MT_OK;
}

mt_status mt_claim_check(const mt_claim *B)
{
    int left_identity, right_identity;
    MT_TRY(check_group(&left_identity, B, &B->left));
    MT_TRY(check_group(&right_identity, B, &B->right));
    MT_TRY(check_cocycle(B, &B->left));
    MT_TRY(check_cocycle(B, &B->right));
    MT_TRY(check_actions(B, left_identity, right_identity));
    MT_TRY(check_identity(B, identity_1,
                          "(1) m(h,k,x) - m(gh,k,x) + m(g,hk,x) - m(g,h,kx) = omega(g,h,k)",
                          "(g, h, k, x)"));
    MT_TRY(check_identity(B, identity_2,
                          "(2) c_p(h,x) - c_p(gh,x) + c_p(g,hx) = m(g,h,xp) - m(g,h,x)",
                          "(p, g, h, x)"));
    MT_TRY(check_identity(B, identity_3,
                          "(3) c_p(g,x) + c_q(g,xp) - c_pq(g,x) = t(p,q,gx) - t(p,q,x)",
                          "(p, q, g, x)"));
    MT_TRY(check_identity(B, identity_4,
                          "(4) t(p,q,x) + t(pq,r,x) - t(p,qr,x) - t(q,r,xp) = omega'(p,q,r)",
                          "(p, q, r, x)"));
    return check_invertible(B);
}
