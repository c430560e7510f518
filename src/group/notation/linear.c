/* Builds GL, SL, PGL, PSL and the Heisenberg groups as permutations of vectors or of lines. An
 * element of the field with q = p^k elements is a polynomial in a primitive root z, written as a
 * number in base p. A vector is a number in base q. The limit on the order leaves q <= 13 and at
 * most 169 vectors. */
#include "arith/integer.h"
#include "group/notation/construct.h"

enum { MAX_FIELD = 13, MAX_VECTORS = MAX_FIELD * MAX_FIELD, MAX_MATRICES = 20 };

typedef struct {
    int p, q;
    int power[MAX_FIELD], log[MAX_FIELD];
} field;

static int add(const field *F, int a, int b)
{
    int sum = 0;
    for (int place = 1; place < F->q; place *= F->p)
        sum += (a / place + b / place) % F->p * place;
    return sum;
}

static int multiply(const field *F, int a, int b)
{
    return a == 0 || b == 0 ? 0 : F->power[(F->log[a] + F->log[b]) % (F->q - 1)];
}

/* Lists the powers of z, where z^k = rest. True if z is a primitive root. */
static bool list_powers(field *F, int rest)
{
    int x = 1;
    for (int i = 0; i < F->q - 1; i++) {
        if (i > 0 && x <= 1)
            return false;
        F->power[i] = x;
        F->log[x] = i;
        const int carry = x * F->p / F->q;
        x = x * F->p % F->q;
        for (int c = 0; c < carry; c++)
            x = add(F, x, rest);
    }
    return x == 1;
}

static mt_status field_init(field *F, int q)
{
    MT_ENSURE(q >= 2 && q <= MAX_FIELD);
    *F = (field){.p = (int)mt_least_prime(q), .q = q};
    for (int rest = 1; !list_powers(F, rest); rest++)
        MT_ENSURE(rest < q - 1);
    return MT_OK;
}

typedef struct {
    field F;
    int n, vectors;
    bool projective;
    int count;
    uint16_t images[MAX_MATRICES * MAX_VECTORS];
} action;

/* The number of a vector; for lines, of its multiple whose first entry that is not 0 is 1. */
static int encode(const action *a, const int *v)
{
    int scale = 1, number = 0;
    for (int i = a->n - 1; a->projective && i >= 0; i--)
        if (v[i] != 0)
            scale = a->F.power[(a->F.q - 1 - a->F.log[v[i]]) % (a->F.q - 1)];
    for (int i = a->n - 1; i >= 0; i--)
        number = number * a->F.q + multiply(&a->F, scale, v[i]);
    return number;
}

/* The matrix that adds c times entry j to entry i or, for i = j, multiplies it by c. Vectors that
 * do not stand for their line stay fixed. */
static void add_matrix(action *a, int i, int j, int c)
{
    uint16_t *image = a->images + a->count++ * a->vectors;
    for (int x = 0; x < a->vectors; x++) {
        int v[3] = {0};
        for (int k = 0, rest = x; k < a->n; k++, rest /= a->F.q)
            v[k] = rest % a->F.q;
        const bool moves = encode(a, v) == x;
        v[i] = add(&a->F, i == j ? 0 : v[i], multiply(&a->F, c, v[j]));
        image[x] = (uint16_t)(moves ? encode(a, v) : x);
    }
}

mt_status mt_linear_build(const mt_group **G, mt_arena *arena, const mt_name *name)
{
    MT_ENSURE(name->n == 2 || (name->n == 3 && name->q == 2));
    const int q = (int)name->q, n = (int)name->n;
    action a = {.n = n,
                .vectors = n == 2 ? q * q : q * q * q,
                .projective = name->kind == MT_NAME_PGL || name->kind == MT_NAME_PSL};
    MT_TRY(field_init(&a.F, q));
    for (int i = 0; i < n; i++)
        for (int c = 1; c < q; c *= a.F.p)
            add_matrix(&a, i, (i + 1) % n, c);
    if (name->kind == MT_NAME_GL || name->kind == MT_NAME_PGL)
        add_matrix(&a, 0, 0, a.F.power[1 % (q - 1)]);
    return mt_permutation_model_build(G, arena, name, a.count, a.vectors, a.images);
}

/* The maps (x, y) -> (x + c, y) and (x, y) -> (x, y + c x) of the plane, for c in a set that
 * generates the ring under addition. */
mt_status mt_heisenberg_build(const mt_group **G, mt_arena *arena, const mt_name *name)
{
    const int q = (int)name->n, degree = q * q;
    const bool residues = name->kind == MT_NAME_HEISENBERG;
    MT_ENSURE(q <= MAX_FIELD);
    field F = {.p = q, .q = q}; /* adds as Z/q does */
    if (!residues)
        MT_TRY(field_init(&F, q));
    uint16_t images[MAX_MATRICES * MAX_VECTORS];
    int count = 0;
    for (int c = 1; c < q; c *= F.p, count += 2)
        for (int point = 0; point < degree; point++) {
            const int x = point % q, y = point / q, cx = residues ? x : multiply(&F, c, x);
            images[count * degree + point] = (uint16_t)(add(&F, x, c) + q * y);
            images[(count + 1) * degree + point] = (uint16_t)(x + q * add(&F, y, cx));
        }
    return mt_permutation_model_build(G, arena, name, count, degree, images);
}
