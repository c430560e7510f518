/* Restricts a cocycle to a subgroup, and writes the restriction as a coboundary. */
#include <morita/cohomology.h>

#include "base/base.h"
#include "cohomology/cochain.h"

mt_status mt_cochain_restrict(mt_cochain *restriction, mt_arena *arena, const mt_cochain *cocycle,
                              const mt_subgroup *H)
{
    mt_homomorphism *embedding;
    MT_NEW(embedding, arena, 1);
    MT_TRY(mt_subgroup_embed(embedding, arena, H));
    return mt_cochain_pullback(restriction, arena, cocycle, embedding);
}

mt_status mt_subgroup_trivialize(mt_cochain *mu, mt_arena *arena, const mt_cochain *cocycle,
                                 const mt_subgroup *H)
{
    mt_cochain restriction;
    MT_TRY(mt_cochain_restrict(&restriction, arena, cocycle, H));
    bool trivial;
    MT_TRY(mt_cochain_trivialize(&trivial, mu, arena, &restriction));
    if (trivial)
        return MT_OK;
    mt_class c;
    MT_TRY(mt_class_from_cocycle(&c, arena, &restriction));
    return mt_refuse_restriction(H, mt_class_order(&c));
}

mt_status mt_refuse_restriction(const mt_subgroup *H, int order)
{
    MT_SCRATCH(scratch);
    const char *text;
    MT_TRY(mt_subgroup_text(&text, &scratch, H));
    return MT_FAIL(MT_INVALID, "the cocycle is not trivial on %s: its restriction has order %d",
                   text, order);
}
