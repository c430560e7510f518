/* Expressions for GAP, such as Group([(1,2)]), that morita itself has written. GAP's format has
 * them as they are, and all else takes them for strings. */
#include "call/kind.h"

static bool same(mt_value a, mt_value b)
{
    return strcmp(a.string, b.string) == 0;
}

static mt_status spell(const char **text, mt_call *call, mt_value value, mt_spelling spelling)
{
    (void)call;
    (void)spelling;
    *text = value.string;
    return MT_OK;
}

MT_PLAIN_KIND(gap_code, .name = "string");
