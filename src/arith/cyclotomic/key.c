/* The key of a number is its canonical form in memory, as long as that holds no pointer to a large
 * integer. Otherwise it is the number's text, which has no zero byte and so is no such form. */
#include "arith/cyclotomic/key.h"

#include "arith/cyclotomic/draft.h"

mt_status mt_cyclotomic_key(const void **bytes, size_t *size, mt_arena *arena,
                            const mt_cyclotomic *x)
{
    bool large = COEFF_IS_MPZ(x->denominator);
    for (int64_t i = 0; i < x->count; i++)
        large = large || COEFF_IS_MPZ(x->terms[i].coefficient);
    *bytes = x;
    *size = sizeof *x + (size_t)x->count * sizeof *x->terms;
    if (!large)
        return MT_OK;
    const char *text;
    MT_TRY(mt_cyclotomic_format(&text, arena, x, MT_CYCLOTOMIC_GAP));
    *bytes = text;
    *size = strlen(text);
    return MT_OK;
}
