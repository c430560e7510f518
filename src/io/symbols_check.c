/* Hands computed symbols to the check of io/verify/, which sees only their indices and values. */
#include <inttypes.h>

#include "io/verify/symbol_axioms.h"

typedef struct {
    const mt_symbols *symbols;
    mt_arena *arena;
    mt_scalars *scalars;
    mt_dictionary addresses; /* of the values that have been seen */
    int64_t id_capacity, count, capacity;
    int32_t *ids; /* for each address */
    mt_symbol_kind kind;
    mt_claimed_symbol *fetched;
} source;

static mt_status identify(int32_t *id, source *s, const mt_cyclotomic *value)
{
    const uintptr_t address = (uintptr_t)value;
    const int known = s->addresses.count;
    int number;
    MT_TRY(mt_dictionary_add(&number, s->arena, &s->addresses, &address, sizeof address));
    MT_RESERVE(s->ids, s->id_capacity, s->arena, number + 1);
    if (number == known)
        MT_TRY(mt_scalars_keep_exact(&s->ids[number], s->scalars, value));
    *id = s->ids[number];
    return MT_OK;
}

static mt_status take_symbol(void *data, const mt_symbol *symbol)
{
    source *s = data;
    MT_RESERVE(s->fetched, s->capacity, s->arena, s->count + 1);
    mt_claimed_symbol *claimed = &s->fetched[s->count++];
    for (int k = 0; k < MT_MAX_SYMBOL_INDICES; k++)
        claimed->index[k] = (uint16_t)symbol->index[k];
    if (s->kind != MT_SYMBOL_N)
        return identify(&claimed->value, s, symbol->value);
    int64_t multiplicity, denominator;
    MT_ENSURE(mt_cyclotomic_to_rational(&multiplicity, &denominator, symbol->value));
    claimed->value = (int32_t)multiplicity;
    return MT_OK;
}

static mt_status fetch(mt_claimed_list *list, void *data, mt_symbol_kind kind, const int *simples)
{
    source *s = data;
    mt_symbol_block block = {.count = kind == MT_SYMBOL_F ? 3 : 2};
    MT_COPY(block.simples, simples, block.count);
    s->kind = kind;
    s->count = 0;
    MT_TRY(mt_symbols_list(s->symbols, kind, block, take_symbol, s));
    *list = (mt_claimed_list){.count = s->count, .symbols = s->fetched};
    return MT_OK;
}

static mt_status admit(const mt_symbols *symbols, int64_t samples)
{
    if (samples < 0)
        return MT_FAIL(MT_INVALID, "the number of samples cannot be negative");
    if (symbols->rank > MT_MAX_CHECKED_RANK)
        return MT_FAIL(MT_LIMIT, "the rank %d is past the limit of %d for a check", symbols->rank,
                       MT_MAX_CHECKED_RANK);
    int64_t count = 0;
    if (samples == 0)
        MT_TRY(mt_symbols_count(&count, symbols));
    if (count > MT_MAX_CHECKED_SYMBOLS)
        return MT_FAIL(MT_LIMIT,
                       "there are %" PRId64 " F symbols, past the limit of %d for a complete check",
                       count, MT_MAX_CHECKED_SYMBOLS);
    return MT_OK;
}

mt_status mt_symbols_check(mt_symbols_verdict *result, const mt_symbols *symbols, int64_t samples,
                           uint64_t seed)
{
    MT_SCRATCH(scratch);
    source s = {.symbols = symbols, .arena = &scratch};
    MT_TRY(admit(symbols, samples));
    MT_TRY(mt_scalars_new(&s.scalars, &scratch, 0, symbols->root_order));
    MT_RESERVE(s.fetched, s.capacity, &scratch, 1);
    const mt_symbol_claim claim = {.rank = symbols->rank,
                                   .braided = symbols->braided,
                                   .normalised = true,
                                   .unitary = true,
                                   .scalars = s.scalars,
                                   .fetch = fetch,
                                   .data = &s};
    return mt_symbol_claim_check(result, &claim, samples, seed);
}
