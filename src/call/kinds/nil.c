/* The null value: nil in Lua, null in JSON, and a dash in a table. */
#include "call/kind.h"

static bool same(mt_value a, mt_value b)
{
    (void)a;
    (void)b;
    return true;
}

static mt_status spell(const char **text, mt_call *call, mt_value value, mt_spelling spelling)
{
    (void)call;
    (void)value;
    (void)spelling;
    *text = "-";
    return MT_OK;
}

MT_PLAIN_KIND(nil, .name = "nil", .numeric = true);
