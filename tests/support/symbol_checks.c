/* Recovers twists, S and second indicators from the symbols, in complex doubles. */
#include "support/symbol_checks.h"

#include "support/centre_identities.h"
#include "support/check.h"

bool check_axioms(const mt_symbols *symbols, int samples, uint64_t seed)
{
    mt_symbols_verdict result;
    assert_ok(mt_symbols_check(&result, symbols, samples, seed));
    require(result.verdict.valid, "%s", result.verdict.failure);
    return result.unitary;
}

typedef struct {
    mt_arena *arena;
    int64_t count, capacity;
    mt_symbol *symbols;
} symbol_list;

static mt_status append(void *data, const mt_symbol *symbol)
{
    symbol_list *list = data;
    MT_RESERVE(list->symbols, list->capacity, list->arena, list->count + 1);
    list->symbols[list->count++] = *symbol;
    return MT_OK;
}

static symbol_list listed(mt_arena *arena, const mt_symbols *symbols, mt_symbol_kind kind,
                          mt_symbol_block block)
{
    symbol_list list = {.arena = arena};
    assert_ok(mt_symbols_list(symbols, kind, block, append, &list));
    return list;
}

/* d_a times F for a, a, a, a at the unit, or 0 if a is not its own dual. */
static double complex second_indicator(const mt_symbols *symbols, int a)
{
    MT_SCRATCH(arena);
    const mt_symbol_block block = {.count = 4, .simples = {a, a, a, a}};
    const symbol_list F = listed(&arena, symbols, MT_SYMBOL_F, block);
    if (F.count == 0 || F.symbols[0].index[4] != 0)
        return 0;
    return symbols->dimensions[a] * complex_value(F.symbols[0].value);
}

static symbol_list braiding(mt_arena *arena, const mt_symbols *symbols, int a, int b)
{
    return listed(arena, symbols, MT_SYMBOL_R, (mt_symbol_block){.count = 2, .simples = {a, b}});
}

static double complex twist(const mt_symbols *symbols, int a)
{
    MT_SCRATCH(arena);
    const symbol_list R = braiding(&arena, symbols, a, a);
    double complex trace = 0;
    for (const mt_symbol *r = R.symbols; r < R.symbols + R.count; r++)
        if (r->index[3] == r->index[4])
            trace += symbols->dimensions[r->index[2]] * complex_value(r->value);
    return trace / symbols->dimensions[a];
}

static double complex double_braiding(const mt_symbols *symbols, int a, int b)
{
    MT_SCRATCH(arena);
    const symbol_list ab = braiding(&arena, symbols, a, b), ba = braiding(&arena, symbols, b, a);
    double complex trace = 0;
    for (const mt_symbol *r = ab.symbols; r < ab.symbols + ab.count; r++)
        for (const mt_symbol *s = ba.symbols; s < ba.symbols + ba.count; s++)
            if (r->index[2] == s->index[2] && r->index[3] == s->index[4] &&
                r->index[4] == s->index[3])
                trace += symbols->dimensions[r->index[2]] * complex_value(r->value) *
                         complex_value(s->value);
    return trace;
}

static void check_indicator(const mt_symbols *symbols, int a, const mt_divisors *divisors,
                            const mt_cyclotomic *const *indicators)
{
    MT_SCRATCH(arena);
    const mt_cyclotomic *nu;
    assert_ok(mt_indicator_at(&nu, &arena, divisors, indicators, 2));
    assert_true(nearly_equal(second_indicator(symbols, a), complex_value(nu)));
}

void check_centre_symbols(const mt_category *X, int samples, uint64_t *seed)
{
    MT_SCRATCH(arena);
    mt_centre Z;
    mt_s_matrix S;
    mt_symbols symbols;
    assert_ok(mt_category_centre(&Z, &arena, X));
    assert_ok(mt_centre_s_matrix(&S, &arena, &Z));
    assert_ok(mt_centre_symbols(&symbols, &arena, &Z));
    assert_int_equal(symbols.rank, Z.rank);
    check_axioms(&symbols, samples, mt_random(seed, 1000));
    for (int k = 0; k < (samples > 0 ? samples : Z.rank); k++) {
        const int a = samples > 0 ? (int)mt_random(seed, Z.rank) : k;
        const mt_centre_row *row = &Z.rows[Z.simples[a].row];
        assert_int_equal(symbols.dimensions[a], row->dimension);
        assert_true(nearly_equal(twist(&symbols, a),
                                 complex_root(row->twist.numerator, row->twist.denominator)));
        check_indicator(&symbols, a, &Z.divisors, row->indicators);
        for (int l = 0; l < (samples > 0 ? 1 : a + 1); l++) {
            const int b = samples > 0 ? (int)mt_random(seed, Z.rank) : l;
            assert_true(nearly_equal(conj(double_braiding(&symbols, a, b)),
                                     complex_value(S.values[S.entries[a * Z.rank + b]])));
        }
    }
}

void check_dual_symbols(const mt_module *M, int samples, uint64_t *seed)
{
    MT_SCRATCH(arena);
    mt_gtc C;
    mt_symbols symbols;
    assert_ok(mt_module_dual(&C, &arena, M));
    assert_ok(mt_module_dual_symbols(&symbols, &arena, M));
    assert_int_equal(symbols.rank, C.rank);
    assert_false(symbols.braided);
    check_axioms(&symbols, samples, mt_random(seed, 1000));
    for (int a = 0; a < C.rank; a++) {
        assert_int_equal(symbols.dimensions[a], C.simples[a].dimension);
        check_indicator(&symbols, a, &C.divisors, C.simples[a].indicators);
    }
}
