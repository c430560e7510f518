/* Decides Morita equivalence by every means within the limits: the search for duals from either
 * side, and then the invariants of the centres, which can only refute it. */
#include <morita/equivalence.h>

#include "base/base.h"
#include "centre/borromean.h"
#include "centre/invariants.h"

/* For categories that the search has found inequivalent. */
static mt_status separate(mt_separation *separation, const mt_category *X, const mt_category *Y)
{
    MT_TRY(mt_separate(separation, X, Y));
    if (*separation != MT_NOT_SEPARATED)
        return MT_OK;
    bool separates;
    const mt_status status = mt_borromean_separates(&separates, X, Y);
    if (status == MT_OK && separates)
        *separation = MT_SEPARATED_BY_BORROMEAN_TENSOR;
    return status == MT_LIMIT ? MT_OK : status;
}

mt_status mt_decide(mt_comparison *result, mt_separation *separation, mt_certificate *certificate,
                    mt_arena *arena, const mt_category *X, const mt_category *Y)
{
    MT_SCRATCH(scratch);
    mt_status status = mt_compare(result, certificate, arena, X, Y);
    if (status == MT_LIMIT && certificate == NULL)
        status = mt_compare(result, NULL, arena, Y, X);
    *separation = MT_NOT_SEPARATED;
    if (status != MT_LIMIT) {
        MT_TRY(status);
        return result->morita_equivalent ? MT_OK : separate(separation, X, Y);
    }
    const char *refusal;
    MT_TRY(mt_format(&refusal, &scratch, "%s", mt_error_message()));
    *result = (mt_comparison){0};
    MT_TRY(mt_separate(separation, X, Y));
    const bool refuted = *separation != MT_NOT_SEPARATED && *separation != MT_TOO_LARGE_TO_COMPARE;
    return refuted ? MT_OK : MT_FAIL(MT_LIMIT, "%s", refusal);
}
