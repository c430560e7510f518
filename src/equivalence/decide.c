/* Decides Morita equivalence by every means within the limits: the search for duals from either
 * side, and then the invariants of the centres, which can only refute it. */
#include <morita/equivalence.h>

#include "base/base.h"
#include "centre/invariants.h"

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
        return result->morita_equivalent ? MT_OK : mt_separate(separation, X, Y);
    }
    const char *refusal;
    MT_TRY(mt_format(&refusal, &scratch, "%s", mt_error_message()));
    *result = (mt_comparison){0};
    MT_TRY(mt_separate(separation, X, Y));
    const bool refuted = *separation != MT_NOT_SEPARATED && *separation != MT_TOO_LARGE_TO_COMPARE;
    return refuted ? MT_OK : MT_FAIL(MT_LIMIT, "%s", refusal);
}
