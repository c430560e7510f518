/* Integers from 2^63 on, held as their decimal digits. They are numbers in JSON and GAP, and
 * strings in Lua. */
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

MT_PLAIN_KIND(digits, .name = "integer", .numeric = true);
