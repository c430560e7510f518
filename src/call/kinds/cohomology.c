/* The cohomology groups H^k(G, C^x), which are spelt as Z/2 x Z/4. They live as long as G. */
#include "call/results/cohomology.h"
#include "call/kind.h"

static bool same(mt_value a, mt_value b)
{
    return a.cohomology == b.cohomology;
}

static bool equal(mt_value a, mt_value b)
{
    return b.kind == a.kind && same(a, b);
}

static mt_status spell(const char **text, mt_call *call, mt_value value, mt_spelling spelling)
{
    (void)spelling;
    *text = mt_cohomology_text(call, value.cohomology);
    return MT_OK;
}

static const mt_group *group_of(mt_value value)
{
    return value.cohomology->group;
}

static mt_status keep(mt_value *value, mt_arena *arena, mt_call *call)
{
    (void)value;
    (void)arena;
    (void)call;
    return MT_OK;
}

MT_OBJECT_KIND(cohomology, .name = "cohomology", .acts_as_group = true);
