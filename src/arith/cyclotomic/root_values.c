/* Tables whose entries are sums of roots of unity, with few distinct sums: each is made a
 * cyclotomic number once, and the entries are then numbered by their values. */
#include "arith/root_sum.h"

mt_status mt_root_values_add(int *number, mt_root_values *known, mt_arena *arena, mt_arena *scratch,
                             int count, const mt_root_term *terms)
{
    const int old = known->sums.count;
    MT_TRY(mt_dictionary_add(number, scratch, &known->sums, terms, (size_t)count * sizeof *terms));
    if (*number < old)
        return MT_OK;
    MT_RESERVE(known->values, known->capacity, scratch, old + 1);
    return mt_cyclotomic_from_roots(&known->values[old], arena, known->order, count, terms, 1);
}

static int by_value(const void *left, const void *right, void *values)
{
    const mt_cyclotomic *const *v = values;
    return mt_cyclotomic_compare(v[*(const int *)left], v[*(const int *)right]);
}

mt_status mt_root_values_renumber(int *value_count, const mt_cyclotomic *const **values,
                                  int32_t *entries, int64_t entry_count, mt_arena *arena,
                                  const mt_root_values *known)
{
    MT_SCRATCH(scratch);
    const int lists = known->sums.count;
    int *order, *place, used = 0, count = 0;
    const mt_cyclotomic **sorted;
    MT_NEW(order, &scratch, lists);
    MT_NEW(place, &scratch, lists);
    MT_NEW(sorted, arena, lists);
    for (int64_t e = 0; e < entry_count; e++)
        place[entries[e]] = 1;
    for (int v = 0; v < lists; v++)
        if (place[v] != 0)
            order[used++] = v;
    mt_sort(order, (size_t)used, sizeof *order, by_value, known->values);
    for (int v = 0; v < used; v++) {
        const mt_cyclotomic *next = known->values[order[v]];
        if (v == 0 || !mt_cyclotomic_equal(next, sorted[count - 1]))
            sorted[count++] = next;
        place[order[v]] = count - 1;
    }
    for (int64_t e = 0; e < entry_count; e++)
        entries[e] = place[entries[e]];
    *value_count = count;
    *values = sorted;
    return MT_OK;
}
